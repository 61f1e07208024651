let max_entries = 4_000_000
let max_bytes = 1 lsl 28

type reader = { start : int; mutable entries : int; mutable usable : bool }

let failing = { Extracted.witness_generators = []; witness_vectors = []; witness_points = [] }

let pass_over reader ~depth =
  reader.usable <- false;
  Json.skip ~depth

let number read reader ~depth =
  match Json.token () with
  | '-' | '0' .. '9' -> read ()
  | _ ->
      pass_over reader ~depth;
      None

let list entry reader ~depth =
  let kept = ref [] in
  if Json.token () <> '[' then pass_over reader ~depth
  else
    Json.list (fun () ->
        reader.entries <- reader.entries + 1;
        if reader.entries > max_entries || Input.column () - reader.start > max_bytes then
          reader.usable <- false;
        match entry reader ~depth:(depth + 1) with
        | Some x when reader.usable -> kept := x :: !kept
        | _ -> reader.usable <- false);
  List.rev !kept

let rows read = list (fun reader ~depth -> Some (list (number read) reader ~depth))

let read () =
  let reader = { start = Input.column (); entries = 0; usable = true } in
  let witness = ref failing in
  let member = function
    | "generators" ->
        witness := { !witness with witness_generators = list (number Json.natural) reader ~depth:2 }
    | "vectors" -> witness := { !witness with witness_vectors = rows Json.integer reader ~depth:2 }
    | "points" -> witness := { !witness with witness_points = rows Json.natural reader ~depth:2 }
    | _ -> pass_over reader ~depth:2
  in
  if Json.token () = '{' then Json.members member else pass_over reader ~depth:1;
  if reader.usable then !witness else failing
