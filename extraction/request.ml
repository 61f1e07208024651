type content =
  | Blank
  | Case of Extracted.case * Extracted.witness option
  | Family of Extracted.condition list * Extracted.family_name list
  | Malformed of string
  | Too_large of string

type t = { id : string option; content : content }

(* A case as far as it has been read. *)
type fields = {
  mutable label : string option;
  mutable description : Extracted.description option;
  mutable ask : Extracted.name list;
  mutable family : Extracted.condition list option;
  mutable family_ask : Extracted.family_name list;
  mutable n : Z.t option;
  mutable members : Z.t list;
  mutable witness : Extracted.witness option;
  mutable seen : string list;
  mutable fault : string option;  (** The first one. *)
}

let keys =
  [ "generators"; "gaps"; "small_elements"; "family"; "ask"; "n"; "members"; "id"; "expect"; "note";
    "witness" ]

let malformed fields message = if fields.fault = None then fields.fault <- Some message

(* The start of a user's text, cut between two characters. *)
let excerpt text =
  let rec cut i = if Char.code text.[i] land 0xC0 = 0x80 then cut (i - 1) else String.sub text 0 i in
  "\"" ^ (if String.length text <= 40 then text else cut 40 ^ "...") ^ "\""

let broken fields rule column = malformed fields (Printf.sprintf "%s (at byte %d)" rule column)

(* Notes a value that does not belong where it stands, and passes over it. *)
let misplaced fields ~depth rule =
  broken fields rule (Input.column ());
  Json.skip ~depth

let natural fields ~depth key =
  match Json.token () with
  | '-' | '0' .. '9' ->
      let column = Input.column () in
      let number = Json.natural () in
      if Option.is_none number then
        broken fields (key ^ " takes natural numbers written in digits") column;
      number
  | _ ->
      misplaced fields ~depth (key ^ " takes natural numbers only");
      None

let naturals ?(depth = 2) fields key =
  let packed = Packed_list.create () in
  Json.list (fun () ->
      match Json.short_natural () with
      | -1 -> Option.iter (Packed_list.push packed) (natural fields ~depth key)
      | word -> Packed_list.push_word packed word);
  Packed_list.finish packed

let names fields =
  let asked = ref [] in
  Json.list (fun () ->
      if Json.token () <> '"' then misplaced fields ~depth:2 "ask must hold names in double quotes"
      else
        let text = Json.string () in
        match (Names.of_string text, Family.name_of_string text) with
        | Some name, _ -> if not (List.memq name !asked) then asked := name :: !asked
        | None, Some name ->
            if not (List.memq name fields.family_ask) then fields.family_ask <- fields.family_ask @ [ name ]
        | None, None ->
            malformed fields
              ("unknown name " ^ excerpt text ^ "; the names are " ^ String.concat ", " Names.all));
  List.rev !asked

let describe fields key form =
  if Option.is_some fields.description then
    malformed fields "a case holds only one of generators, gaps and small_elements";
  fields.description <- Some (form (naturals fields key))

let properties fields =
  let found = ref [] in
  Json.list (fun () ->
      if Json.token () <> '"' then misplaced fields ~depth:3 "where must hold names in double quotes"
      else
        let text = Json.string () in
        match Names.of_string text with
        | Some name when Extracted.is_yes_or_no name -> if not (List.memq name !found) then found := name :: !found
        | _ ->
            malformed fields
              (excerpt text ^ " in where is no yes-or-no invariant; those are "
              ^ String.concat ", " Names.yes_or_no));
  List.rev_map (fun name -> Extracted.Satisfies name) !found

let bounding_keys = [ "genus"; "frobenius"; "containing" ]
let family_keys = bounding_keys @ [ "multiplicity"; "avoiding"; "where" ]

(* The conditions that one key of a family gives. *)
let conditions fields key : Extracted.condition list =
  let number make = Option.to_list (Option.map make (natural fields ~depth:2 key)) in
  match (key, Json.token ()) with
  | "genus", _ -> number (fun g -> Extracted.GenusIs g)
  | "frobenius", _ -> number (fun f -> Extracted.FrobeniusIs f)
  | "multiplicity", _ -> number (fun m -> Extracted.MultiplicityIs m)
  | "containing", '[' -> [ HasMembers (naturals ~depth:3 fields key) ]
  | "avoiding", '[' -> ( match naturals ~depth:3 fields key with [] -> [] | gaps -> [ HasGaps gaps ])
  | "where", '[' -> properties fields
  | _ ->
      misplaced fields ~depth:2 (key ^ " must be a list");
      []

let family fields =
  let seen = ref [] and found = ref [] in
  Json.members (fun key ->
      if not (List.mem key family_keys) then
        misplaced fields ~depth:2
          ("unknown key " ^ excerpt key ^ " in family; the keys are " ^ String.concat ", " family_keys)
      else if List.mem key !seen then misplaced fields ~depth:2 (key ^ " is given twice")
      else (
        seen := key :: !seen;
        found := !found @ conditions fields key));
  if not (List.exists (fun key -> List.mem key bounding_keys) !seen) then
    malformed fields "family needs one of genus, frobenius and containing, or it would be infinite";
  fields.family <- Some !found

let value fields key =
  match (key, Json.token ()) with
  | ("expect" | "note"), _ -> Json.skip ~depth:1
  | "witness", _ -> fields.witness <- Some (Witness.read ())
  | "id", '"' -> fields.label <- Some (Json.string ())
  | "id", _ -> misplaced fields ~depth:1 "id must be a string"
  | "family", '{' -> family fields
  | "family", _ -> misplaced fields ~depth:1 "family must be an object"
  | "n", _ -> fields.n <- natural fields ~depth:1 key
  | "ask", '[' -> fields.ask <- names fields
  | "members", '[' -> fields.members <- naturals fields key
  | "generators", '[' -> describe fields key (fun l -> Extracted.ByGenerators l)
  | "gaps", '[' -> describe fields key (fun l -> Extracted.ByGaps l)
  | "small_elements", '[' -> describe fields key (fun l -> Extracted.BySmallElements l)
  | _ -> misplaced fields ~depth:1 (key ^ " must be a list")

let member fields key =
  let among = List.exists (String.equal key) in
  if not (among keys) then (
    malformed fields ("unknown key " ^ excerpt key ^ "; the keys are " ^ String.concat ", " keys);
    Json.skip ~depth:1)
  else if among fields.seen then (
    if key = "id" then fields.label <- None;
    misplaced fields ~depth:1 (key ^ " is given twice"))
  else (
    fields.seen <- key :: fields.seen;
    value fields key)

let line fields =
  match Json.token () with
  | '\n' -> Blank
  | '{' -> (
      Json.members (member fields);
      if Json.token () <> '\n' then Json.expected "the end of the line";
      match (fields.description, fields.family) with
      | None, None -> Malformed "a case needs one of generators, gaps and small_elements"
      | Some _, Some _ -> Malformed "a case holds a list or a family, not both"
      | None, Some family when not (List.mem "ask" fields.seen) -> Family (family, [ Count ])
      | None, Some _ when fields.ask <> [] -> Malformed "a family is asked only for count and semigroups"
      | None, Some family -> Family (family, fields.family_ask)
      | Some _, None when fields.family_ask <> [] -> Malformed "count and semigroups are asked only of a family"
      | Some case_description, None ->
          Case
            ( { case_description; case_ask = fields.ask; case_n = fields.n; case_members = fields.members },
              fields.witness ))
  | _ -> Json.expected "a case, which opens with `{`,"

let read () =
  let fields =
    {
      label = None;
      description = None;
      ask = Names.default;
      family = None;
      family_ask = [];
      n = None;
      members = [];
      witness = None;
      seen = [];
      fault = None;
    }
  in
  let unless_faulty content =
    let content = match fields.fault with Some fault -> Malformed fault | None -> content in
    { id = fields.label; content }
  in
  match line fields with
  | content -> unless_faulty content
  | exception Json.Not_json cause -> { id = None; content = Malformed ("not JSON: " ^ cause) }
  | exception Json.Too_deep ->
      unless_faulty
        (Malformed
           (Printf.sprintf "lists and objects are nested deeper than the limit of %d" Json.max_depth))
  | exception Input.Limit limit -> unless_faulty (Too_large limit)
  | exception Out_of_memory -> unless_faulty (Too_large "the case does not fit in the memory left")
