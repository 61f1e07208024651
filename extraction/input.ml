exception Limit of string

let max_line_bytes = 1 lsl 32
let buffer = Bytes.create 65536
let at = ref 0
let stop = ref 0

(* The place in the buffer where the line starts; negative once that has been overwritten. *)
let line_start = ref 0

(* Input that has ended is not read again, since a terminal would wait for more. *)
let ended = ref false
let column () = !at - !line_start + 1
let advance () = incr at

let refill () =
  Output.flush ();
  line_start := !line_start - !stop;
  at := 0;
  stop := if !ended then 0 else input stdin buffer 0 (Bytes.length buffer);
  ended := !stop = 0

let[@inline never] peek_further () =
  if column () - 1 > max_line_bytes then
    raise (Limit (Printf.sprintf "the line is longer than the limit of %d bytes" max_line_bytes));
  refill ();
  if !ended then '\n' else Bytes.get buffer 0

let[@inline] peek () = if !at < !stop then Bytes.get buffer !at else peek_further ()

let word_digits = if Sys.int_size >= 63 then 18 else 9

let rec word_from start i value =
  if i = !stop then -1
  else
    match Bytes.get buffer i with
    | '0' .. '9' as c -> word_from start (i + 1) ((value * 10) + Char.code c - Char.code '0')
    | (',' | ']') when i = start + 1 || (i > start && i <= start + word_digits && Bytes.get buffer start <> '0') ->
        at := i;
        value
    | _ -> -1

let[@inline] short_number () = word_from !at !at 0

let rec next_line () =
  if !at = !stop then (
    refill ();
    (not !ended) && next_line ())
  else (
    incr at;
    if Bytes.get buffer (!at - 1) <> '\n' then next_line ()
    else (
      line_start := !at;
      true))
