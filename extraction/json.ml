open Input

exception Not_json of string
exception Too_deep

let max_depth = 64
let max_entries = 60_000_000
let max_digits = 10_000
let max_string_bytes = 1 lsl 20
let not_json format = Printf.ksprintf (fun cause -> raise (Not_json cause)) format
let past_limit format = Printf.ksprintf (fun limit -> raise (Limit limit)) format

let rec token_after_space () =
  match peek () with
  | ' ' | '\t' | '\r' ->
      advance ();
      token_after_space ()
  | c -> c

let[@inline] token () = match peek () with c when c > ' ' -> c | _ -> token_after_space ()

let expected wanted =
  let found =
    match peek () with
    | '\n' -> "the end of the line"
    | ' ' .. '~' as c -> Printf.sprintf "%C" c
    | c -> Printf.sprintf "the byte 0x%02x" (Char.code c)
  in
  not_json "expected %s at byte %d, found %s" wanted (column ()) found

let eat c =
  let found = peek () = c in
  if found then advance ();
  found

let literal word = String.iter (fun c -> if not (eat c) then expected ("`" ^ word ^ "`")) word

let entries close entry =
  let rec from count =
    if count = max_entries then
      past_limit "a list in the case has more entries than the limit of %d" max_entries;
    entry ();
    match token () with
    | ',' ->
        advance ();
        from (count + 1)
    | c when c = close -> advance ()
    | _ -> expected (Printf.sprintf "`,` or `%c`" close)
  in
  advance ();
  if token () = close then advance () else from 0

let list item = entries ']' item

(* Strings *)

let code_unit () =
  literal "u";
  let digit _ =
    match peek () with
    | ('0' .. '9' | 'a' .. 'f' | 'A' .. 'F') as c ->
        advance ();
        c
    | _ -> expected "a hexadecimal digit"
  in
  int_of_string ("0x" ^ String.init 4 digit)

let unicode_escape () =
  let start = column () - 1 in
  let first = code_unit () in
  let second = if first land 0xFC00 = 0xD800 && eat '\\' then code_unit () else 0 in
  if second land 0xFC00 = 0xDC00 then
    Uchar.of_int (0x10000 + ((first - 0xD800) lsl 10) + (second - 0xDC00))
  else if Uchar.is_valid first then Uchar.of_int first
  else not_json "the escape at byte %d is half a character" start

let escape text =
  match String.index_opt "\"\\/bfnrt" (peek ()) with
  | Some i ->
      advance ();
      Buffer.add_char text "\"\\/\b\012\n\r\t".[i]
  | None when peek () = 'u' -> Buffer.add_utf_8_uchar text (unicode_escape ())
  | None -> expected "an escape"

(* OCaml 4.13 can encode UTF-8 but not decode it. So decode with no checks, and see whether encoding
   gives the same bytes again. *)
let is_utf_8 s =
  let again = Buffer.create (String.length s) in
  let append code c = (code lsl 6) lor (Char.code c land 0x3F) in
  try
    while Buffer.length again < String.length s do
      let at = Buffer.length again in
      let more = match s.[at] with '\xF0' .. '\xFF' -> 3 | '\xE0' .. '\xEF' -> 2 | '\xC0' .. '\xDF' -> 1 | _ -> 0 in
      let first = Char.code s.[at] land if more = 0 then 0x7F else 0x3F lsr more in
      Buffer.add_utf_8_uchar again (Uchar.of_int (String.fold_left append first (String.sub s (at + 1) more)))
    done;
    String.equal (Buffer.contents again) s
  with Invalid_argument _ -> false

let string () =
  let start = column () and text = Buffer.create 16 in
  advance ();
  while not (eat '"') do
    let c = peek () in
    if c < ' ' then expected "the rest of a string";
    advance ();
    if c = '\\' then escape text else Buffer.add_char text c;
    if Buffer.length text > max_string_bytes then
      past_limit "the string at byte %d is longer than the limit of %d bytes" start max_string_bytes
  done;
  let text = Buffer.contents text in
  if is_utf_8 text then text else not_json "the string at byte %d is not UTF-8" start

let members member =
  entries '}' (fun () ->
      if token () <> '"' then expected "a key in double quotes";
      let key = string () in
      if token () = ':' then advance () else expected "`:`";
      member key)

(* Numbers *)

let digit_buffer = Bytes.create max_digits

(* [short] is the value of the digits so far, and is used only if they are few. *)
let rec digits_after count short =
  match peek () with
  | '0' .. '9' as c ->
      if count = max_digits then
        past_limit "the number at byte %d has more digits than the limit of %d"
          (column () - count) max_digits;
      Bytes.set digit_buffer count c;
      advance ();
      digits_after (count + 1) ((short * 10) + Char.code c - Char.code '0')
  | _ when count = 0 -> expected "a digit"
  | _ when count <= word_digits -> Z.of_int short
  | _ -> Z.of_string_base 10 (Bytes.sub_string digit_buffer 0 count)

let digits () = digits_after 0 0

let[@inline] short_natural () =
  ignore (token ());
  short_number ()

(* The sign and the digits, unless there is a fraction or an exponent. *)
let signed () =
  let negative = eat '-' in
  let whole = if eat '0' then Z.zero else digits () in
  let fraction = eat '.' in
  if fraction then ignore (digits ());
  let exponent = eat 'e' || eat 'E' in
  if exponent then (
    ignore (eat '+' || eat '-');
    ignore (digits ()));
  if fraction || exponent then None else Some (negative, whole)

let natural () = match signed () with Some (false, whole) -> Some whole | _ -> None
let integer () = Option.map (fun (negative, whole) -> if negative then Z.neg whole else whole) (signed ())

let rec skip ~depth =
  match token () with
  | ('[' | '{') when depth = max_depth -> raise Too_deep
  | '[' -> list (fun () -> skip ~depth:(depth + 1))
  | '{' -> members (fun _ -> skip ~depth:(depth + 1))
  | '"' -> ignore (string ())
  | '-' | '0' .. '9' -> if short_natural () < 0 then ignore (natural ())
  | 't' -> literal "true"
  | 'f' -> literal "false"
  | 'n' -> literal "null"
  | _ -> expected "a value"
