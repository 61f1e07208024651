open Extracted

let boolean b = Output.text (if b then "true" else "false")

(* Writes a comma each time but the first. *)
let[@inline] separate started = if !started then Output.char ',' else started := true

let rec elements write started = function
  | [] -> ()
  | x :: rest ->
      separate started;
      write x;
      elements write started rest

let rec entries write started = function
  | Done -> ()
  | Next (x, rest) ->
      separate started;
      write x;
      entries write started (rest ())

let list write contents =
  Output.char '[';
  write (ref false) contents;
  Output.char ']'

let item = function
  | Whole (Natural x | Integer x) -> Output.integer x
  | Whole (Boolean b) -> boolean b
  | Whole (Naturals l | Integers l) -> list (elements Output.integer) l
  | Whole (Booleans l) -> list (elements boolean) l
  | Streamed stream -> list (entries Output.integer) (stream ())

(* [write] gets a function that writes the next key. *)
let line ~id write =
  let started = ref false in
  let key name =
    separate started;
    Output.string name;
    Output.char ':'
  in
  Output.char '{';
  Option.iter
    (fun id ->
      key "id";
      Output.string id)
    id;
  write key;
  Output.text "}\n"

let items ~id names items =
  line ~id (fun key ->
      List.iter2
        (fun name value ->
          key (Names.to_string name);
          item value)
        names items)

let error ~id ~code message =
  line ~id (fun key ->
      key "error";
      Output.string code;
      key "message";
      Output.string message)
