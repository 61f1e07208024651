open Extracted

(* [Extracted] has a [Z] of its own. *)
let decimal = Bigint.to_string

type staircase = Always | With_witness | Never
type t = Fast of limits * staircase | Paper of { max_work : Bigint.t }

let reply engine witness case =
  match (engine, witness) with
  | Fast (limits, Never), _ | Fast (limits, With_witness), None -> fast_reply limits case
  | Fast (limits, (Always | With_witness)), _ -> witnessed_reply limits witness case
  | Paper { max_work }, _ -> (
      match paper_answer max_work case with
      | Values values -> Items (List.map (fun value -> Whole value) values)
      | Error error -> Rejection error)

let past what limit flag =
  Printf.sprintf "%s is past the limit of %s; %s raises it" what (decimal limit) flag

let refusal engine limit =
  let weighted = " (weighted, where a generator has over 63 bits)" in
  match (engine, limit) with
  | Fast (limits, Always), MaxMultiplicity when Bigint.equal limits.max_multiplicity Bigint.zero ->
      "the case needs a table, and --method lattice builds none"
  | Fast (limits, _), MaxMultiplicity ->
      past ("the multiplicity" ^ weighted) limits.max_multiplicity "--max-multiplicity"
  | Fast (limits, _), MaxList -> past ("the length of a list" ^ weighted) limits.max_list "--max-list"
  | Fast (limits, _), MaxWork ->
      past "the work (the multiplicity times the embedding dimension, or that of an invariant)"
        limits.max_work "--max-work"
  | Paper { max_work }, MaxWork -> past "the number of index lists to enumerate" max_work "--max-work"
  | Paper _, (MaxMultiplicity | MaxList) ->
      Printf.sprintf
        "a number is past the paper engine's limit: %s for a generator, %s for a gap or small \
         element, %s for n"
        (decimal paper_max_generator) (decimal paper_max_entry) (decimal paper_max_n)

(* What else could have answered a case that the table refuses. *)
let no_staircase engine ~witnessed limit =
  match (engine, limit) with
  | Fast (_, (Always | With_witness)), (MaxMultiplicity | MaxWork) when witnessed ->
      ". The witness is passed over: it fails the check, takes more than --max-work, or does not \
       serve all that is asked"
  | Fast (_, Always), MaxMultiplicity ->
      ". Some invariants need no table; for more than three minimal generators they need a witness, \
       from `numsg witness`"
  | _ -> ""

let explain engine ~witnessed = function
  | NotCoprime ->
      ( "not_coprime",
        "the generators' greatest common divisor is not 1, so there are infinitely many gaps" )
  | NotASemigroup -> ("not_a_semigroup", "the set lacks 0 or is not closed under addition")
  | NNotMember -> ("n_not_member", "apery_by_residue needs n to be a non-zero member")
  | Unsupported -> ("unsupported", "the paper engine answers only the eight core names")
  | TooLarge limit -> ("too_large", refusal engine limit ^ no_staircase engine ~witnessed limit)
