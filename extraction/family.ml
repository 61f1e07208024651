open Extracted

type limits = { bounds : family_limits; max_steps : Bigint.t }

let name_of_string = function "count" -> Some Count | "semigroups" -> Some Semigroups | _ -> None

let refusal { bounds; max_steps } conditions limit =
  let past what most flag =
    Engine.past what most flag
    ^
    match conditions with
    | [ _ ] -> ""
    | _ ->
        Printf.sprintf ". The other conditions do not bring the search within %s steps; --max-steps raises that"
          (Bigint.to_string max_steps)
  in
  match limit with
  | MaxGenus -> past "the genus" bounds.max_genus "--max-genus"
  | MaxFrobenius when List.exists (function FrobeniusIs _ -> true | _ -> false) conditions ->
      past "the Frobenius number" bounds.max_frobenius "--max-frobenius"
  | MaxFrobenius -> past "the multiplicity less 1" bounds.max_frobenius "--max-frobenius"
  | MaxContainedGenus ->
      past "the genus of the contained semigroup" bounds.max_contained_genus "--max-contained-genus"
  | MaxListed -> Engine.past "the number of entries in semigroups" bounds.max_listed "--max-list"

let answer engine limits ~id conditions ask =
  let reject error =
    let code, message = Engine.explain engine ~witnessed:false error in
    Response.error ~id ~code message
  in
  match engine with
  | Engine.Paper _ -> reject (if is_bounded conditions then Unsupported else NotCoprime)
  | Fast _ -> (
      match conditions_answer limits.bounds limits.max_steps conditions ask with
      | FamilyValues values -> Response.family ~id values
      | FamilyNotCoprime -> reject NotCoprime
      | FamilyTooLarge limit -> Response.error ~id ~code:"too_large" (refusal limits conditions limit)
      | exception Out_of_memory ->
          Response.error ~id ~code:"too_large" "the computation does not fit in the memory left")
