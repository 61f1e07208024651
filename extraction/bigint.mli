(** The part of Zarith's [Z] that the extracted code uses. *)

type t = Z.t

val zero : t
val one : t
val of_int : int -> t
val fits_int : t -> bool
val to_int : t -> int
val to_string : t -> string
val succ : t -> t
val neg : t -> t
val add : t -> t -> t
val sub : t -> t -> t
val mul : t -> t -> t
val div : t -> t -> t
val rem : t -> t -> t
val gcd : t -> t -> t
val log2 : t -> int
val logand : t -> t -> t
val logor : t -> t -> t
val logxor : t -> t -> t
val testbit : t -> int -> bool
val shift_left : t -> int -> t
val shift_right : t -> int -> t
val is_odd : t -> bool
val equal : t -> t -> bool
val lt : t -> t -> bool
val gt : t -> t -> bool
val leq : t -> t -> bool
val min : t -> t -> t
val max : t -> t -> t
