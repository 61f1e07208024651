open Extracted

let name_of_string = function "count" -> Some Count | "semigroups" -> Some Semigroups | _ -> None

let refusal limits family limit =
  match (limit, family) with
  | MaxGenus, _ -> Engine.past "the genus" limits.max_genus "--max-genus"
  | MaxFrobenius, Containing _ ->
      Engine.past "the multiplicity less 1" limits.max_frobenius "--max-frobenius"
  | MaxFrobenius, _ -> Engine.past "the Frobenius number" limits.max_frobenius "--max-frobenius"
  | MaxContainedGenus, _ ->
      Engine.past "the genus of the contained semigroup" limits.max_contained_genus "--max-contained-genus"
  | MaxListed, _ -> Engine.past "the number of entries in semigroups" limits.max_listed "--max-list"

let answer engine limits ~id family ask =
  let reject error =
    let code, message = Engine.explain engine ~witnessed:false error in
    Response.error ~id ~code message
  in
  match engine with
  | Engine.Paper _ -> reject (if is_valid_family family then Unsupported else NotCoprime)
  | Fast _ -> (
      match family_answer limits family ask with
      | FamilyValues values -> Response.family ~id values
      | FamilyNotCoprime -> reject NotCoprime
      | FamilyTooLarge limit -> Response.error ~id ~code:"too_large" (refusal limits family limit))
