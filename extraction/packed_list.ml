(* A chunk is a run of codes, each in groups of 7 bits, lowest first, with the eighth bit set on all
   but the last. For a number that is [d] above the word before it, or above 0 at the start, the
   code is [2d + 1]; for one that is [d] below, [2d]. The code 0 opens a number too long for that:
   its length in bytes follows as a code, and then those bytes. *)
type t = { mutable full : string list; chunk : Buffer.t; mutable last : int }

let chunk_bytes = 1 lsl 16
let largest_word = max_int / 2
let create () = { full = []; chunk = Buffer.create 64; last = 0 }

let rec write chunk code =
  if code < 128 then Buffer.add_char chunk (Char.unsafe_chr code)
  else (
    Buffer.add_char chunk (Char.unsafe_chr (code land 127 lor 128));
    write chunk (code lsr 7))

let close_chunk packed =
  packed.full <- Buffer.contents packed.chunk :: packed.full;
  Buffer.clear packed.chunk;
  packed.last <- 0

let push_bytes packed bytes =
  if Buffer.length packed.chunk >= chunk_bytes then close_chunk packed;
  write packed.chunk 0;
  write packed.chunk (String.length bytes);
  Buffer.add_string packed.chunk bytes

let push_word packed word =
  if word > largest_word then push_bytes packed (Z.to_bits (Z.of_int word))
  else (
    if Buffer.length packed.chunk >= chunk_bytes then close_chunk packed;
    let step = word - packed.last in
    packed.last <- word;
    write packed.chunk (if step >= 0 then (2 * step) + 1 else -2 * step))

let push packed number =
  if Z.fits_int number then push_word packed (Z.to_int number) else push_bytes packed (Z.to_bits number)

(* The numbers of a chunk, in front of [later]. *)
let unpack later chunk =
  let at = ref 0 in
  let rec code () =
    let byte = Char.code chunk.[!at] in
    incr at;
    if byte < 128 then byte else byte - 128 + (code () lsl 7)
  in
  let rec numbers last reversed =
    if !at = String.length chunk then List.rev_append reversed later
    else
      match code () with
      | 0 ->
          let length = code () in
          at := !at + length;
          numbers last (Z.of_bits (String.sub chunk (!at - length) length) :: reversed)
      | code ->
          let word = if code land 1 = 1 then last + (code / 2) else last - (code / 2) in
          numbers word (Z.of_int word :: reversed)
  in
  numbers 0 []

let finish packed =
  close_chunk packed;
  let chunks = packed.full in
  packed.full <- [];
  List.fold_left unpack [] chunks
