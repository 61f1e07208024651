type content = Blank | Case of Extracted.case | Malformed of string | Too_large of string
type t = { id : string option; content : content }

(* A case as far as it has been read. *)
type draft = {
  mutable label : string option;
  mutable description : Extracted.description option;
  mutable ask : Extracted.name list;
  mutable n : Z.t option;
  mutable members : Z.t list;
  mutable seen : string list;
  mutable fault : string option;  (** The first one. *)
}

let keys = [ "generators"; "gaps"; "small_elements"; "ask"; "n"; "members"; "id"; "expect"; "note" ]
let malformed draft message = if draft.fault = None then draft.fault <- Some message

(* The start of a user's text, cut between two characters. *)
let excerpt text =
  let rec cut i = if Char.code text.[i] land 0xC0 = 0x80 then cut (i - 1) else String.sub text 0 i in
  "\"" ^ (if String.length text <= 40 then text else cut 40 ^ "...") ^ "\""

let broken draft rule column = malformed draft (Printf.sprintf "%s (at byte %d)" rule column)

(* Notes a value that does not belong where it stands, and passes over it. *)
let misplaced draft ~depth rule =
  broken draft rule (Input.column ());
  Json.skip ~depth

let natural draft ~depth key =
  match Json.token () with
  | '-' | '0' .. '9' ->
      let column = Input.column () in
      let number = Json.natural () in
      if Option.is_none number then
        broken draft (key ^ " takes natural numbers written in digits") column;
      number
  | _ ->
      misplaced draft ~depth (key ^ " takes natural numbers only");
      None

let naturals draft key =
  let spool = Spool.create () in
  Json.list (fun () ->
      match Json.short_natural () with
      | -1 -> Option.iter (Spool.push spool) (natural draft ~depth:2 key)
      | word -> Spool.push_word spool word);
  Spool.finish spool

let names draft =
  let asked = ref [] in
  Json.list (fun () ->
      if Json.token () <> '"' then misplaced draft ~depth:2 "ask must hold names in double quotes"
      else
        let text = Json.string () in
        match Names.of_string text with
        | Some name -> if not (List.memq name !asked) then asked := name :: !asked
        | None ->
            malformed draft
              ("unknown name " ^ excerpt text ^ "; the names are " ^ String.concat ", " Names.all));
  List.rev !asked

let describe draft key form =
  if Option.is_some draft.description then
    malformed draft "a case holds only one of generators, gaps and small_elements";
  draft.description <- Some (form (naturals draft key))

let value draft key =
  match (key, Json.token ()) with
  | ("expect" | "note"), _ -> Json.skip ~depth:1
  | "id", '"' -> draft.label <- Some (Json.string ())
  | "id", _ -> misplaced draft ~depth:1 "id must be a string"
  | "n", _ -> draft.n <- natural draft ~depth:1 key
  | "ask", '[' -> draft.ask <- names draft
  | "members", '[' -> draft.members <- naturals draft key
  | "generators", '[' -> describe draft key (fun l -> Extracted.ByGenerators l)
  | "gaps", '[' -> describe draft key (fun l -> Extracted.ByGaps l)
  | "small_elements", '[' -> describe draft key (fun l -> Extracted.BySmallElements l)
  | _ -> misplaced draft ~depth:1 (key ^ " must be a list")

let member draft key =
  let among = List.exists (String.equal key) in
  if not (among keys) then (
    malformed draft ("unknown key " ^ excerpt key ^ "; the keys are " ^ String.concat ", " keys);
    Json.skip ~depth:1)
  else if among draft.seen then (
    if key = "id" then draft.label <- None;
    misplaced draft ~depth:1 (key ^ " is given twice"))
  else (
    draft.seen <- key :: draft.seen;
    value draft key)

let line draft =
  match Json.token () with
  | '\n' -> Blank
  | '{' -> (
      Json.members (member draft);
      if Json.token () <> '\n' then Json.expected "the end of the line";
      match draft.description with
      | None -> Malformed "a case needs one of generators, gaps and small_elements"
      | Some case_description ->
          Case
            { case_description; case_ask = draft.ask; case_n = draft.n; case_members = draft.members })
  | _ -> Json.expected "a case, which opens with `{`,"

let read () =
  let draft =
    {
      label = None;
      description = None;
      ask = Names.default;
      n = None;
      members = [];
      seen = [];
      fault = None;
    }
  in
  let unless_faulty content =
    let content = match draft.fault with Some fault -> Malformed fault | None -> content in
    { id = draft.label; content }
  in
  match line draft with
  | content -> unless_faulty content
  | exception Json.Not_json cause -> { id = None; content = Malformed ("not JSON: " ^ cause) }
  | exception Json.Too_deep ->
      unless_faulty
        (Malformed
           (Printf.sprintf "lists and objects are nested deeper than the limit of %d" Json.max_depth))
  | exception Input.Limit limit -> unless_faulty (Too_large limit)
  | exception Out_of_memory -> unless_faulty (Too_large "the case does not fit in the memory left")
