open Extracted

let boolean b = Output.text (if b then "true" else "false")

(* Writes a comma each time but the first. *)
let[@inline] separate started = if !started then Output.char ',' else started := true

let rec entries write started = function
  | Done -> ()
  | Next (x, rest) ->
      separate started;
      write x;
      entries write started (rest ())

let stream write contents =
  Output.char '[';
  entries write (ref false) contents;
  Output.char ']'

let list write l = stream write (stream_map Fun.id l)

let rec value = function
  | Natural x | Integer x -> Output.integer x
  | Boolean b -> boolean b
  | Naturals l | Integers l -> list Output.integer l
  | Booleans l -> list boolean l
  | Nested l -> list value l

let item = function
  | Whole v -> value v
  | NaturalStream start -> stream Output.integer (start ())
  | BooleanStream start -> stream boolean (start ())
  | VectorStream start -> stream (list Output.integer) (start ())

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

let family ~id values =
  line ~id (fun key ->
      List.iter
        (function
          | CountIs count ->
              key "count";
              Output.integer count
          | SemigroupsAre semigroups ->
              key "semigroups";
              list (list Output.integer) semigroups)
        values)

let error ~id ~code message =
  line ~id (fun key ->
      key "error";
      Output.string code;
      key "message";
      Output.string message)
