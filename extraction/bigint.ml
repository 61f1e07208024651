include Z

(* Zarith holds a number that fits an [int] as that [int]. Most numbers here do, and the functions
   below then spare a call into C. *)
let[@inline] small (x : t) = Obj.is_int (Obj.repr x)
let[@inline] word (x : t) : int = Obj.magic x
let[@inline] both x y = small x && small y

open Stdlib

let zero = of_int 0
let one = of_int 1
let[@inline] equal x y = if both x y then word x = word y else Z.equal x y
let[@inline] lt x y = if both x y then word x < word y else Z.lt x y
let[@inline] leq x y = if both x y then word x <= word y else Z.leq x y
let[@inline] min x y = if leq x y then x else y
let[@inline] max x y = if leq x y then y else x

(* A sum of two natural numbers has wrapped exactly when it is negative. *)
let[@inline] add x y =
  if both x y && word x lor word y lor (word x + word y) >= 0 then of_int (word x + word y)
  else Z.add x y

let[@inline] sub_or_zero x y =
  if leq x y then zero else if both x y then of_int (word x - word y) else Z.sub x y

let[@inline] div x y = if equal y zero then zero else Z.div x y
let[@inline] rem x y = if lt x y || equal y zero then x else Z.rem x y
let[@inline] succ x = add x one
let[@inline] logand x y = if both x y then of_int (word x land word y) else Z.logand x y
let[@inline] popcount x = of_int (Z.popcount x)
let log2 x = if equal x zero then zero else of_int (Z.log2 x)

(* Zarith counts bits with an [int]. No number in memory has a bit past those. *)
let testbit x i = fits_int i && Z.testbit x (to_int i)

let[@inline] shift_right x i =
  if both x i && word i < Sys.int_size then of_int (word x asr word i)
  else if fits_int i then Z.shift_right x (to_int i)
  else zero

let shift_left x i =
  if equal x zero then zero
  else if lt i (of_int Sys.max_string_length) then Z.shift_left x (to_int i)
  else raise Out_of_memory
