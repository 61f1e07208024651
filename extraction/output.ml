let capacity = 65536
let buffer = Bytes.create capacity
let length = ref 0

let flush () =
  output stdout buffer 0 !length;
  length := 0;
  Stdlib.flush stdout

let[@inline] char c =
  if !length = capacity then flush ();
  Bytes.set buffer !length c;
  incr length

let text s = String.iter char s

let string s =
  let escaped = function
    | '"' -> text "\\\""
    | '\\' -> text "\\\\"
    | '\b' -> text "\\b"
    | '\012' -> text "\\f"
    | '\n' -> text "\\n"
    | '\r' -> text "\\r"
    | '\t' -> text "\\t"
    | c when c < ' ' -> text (Printf.sprintf "\\u%04x" (Char.code c))
    | c -> char c
  in
  char '"';
  String.iter escaped s;
  char '"'

(* The numbers below 10,000 as four digits each. Long lists spend their time here. *)
let groups =
  let digit i = i / 4 / [| 1000; 100; 10; 1 |].(i mod 4) mod 10 in
  Bytes.init 40_000 (fun i -> Char.chr (Char.code '0' + digit i))

(* Writes the last [digits] digits of the group [n], and up to three spare bytes after them. *)
let[@inline] group n digits =
  Bytes.set_int32_ne buffer !length (Bytes.get_int32_ne groups ((4 * n) + 4 - digits));
  length := !length + digits

let rec natural n =
  if n < 10_000 then group n (if n < 10 then 1 else if n < 100 then 2 else if n < 1000 then 3 else 4)
  else
    let high = n / 10_000 in
    natural high;
    group (n - (high * 10_000)) 4

let integer z =
  match Z.to_int z with
  | n when n >= 0 ->
      if !length > capacity - 24 then flush ();
      natural n
  | _ | (exception Z.Overflow) -> text (Z.to_string z)
