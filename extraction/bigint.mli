(** The arithmetic of the extracted code: Zarith's [Z], made total in the way that Rocq's is. *)

type t = Z.t

val zero : t
val one : t
val to_string : t -> string
val neg : t -> t
val sub : t -> t -> t
val is_odd : t -> bool
val equal : t -> t -> bool
val lt : t -> t -> bool
val gt : t -> t -> bool
val leq : t -> t -> bool
val min : t -> t -> t
val max : t -> t -> t

(** {1 On natural numbers}

    As in Rocq, [x / 0 = 0], [x mod 0 = x] and [log2 0 = 0]. *)

val succ : t -> t
val add : t -> t -> t
val sub_or_zero : t -> t -> t
val mul : t -> t -> t
val div : t -> t -> t
val rem : t -> t -> t
val gcd : t -> t -> t
val log2 : t -> t
val popcount : t -> t
val logand : t -> t -> t
val logor : t -> t -> t
val logxor : t -> t -> t
val testbit : t -> t -> bool
val shift_right : t -> t -> t

val shift_left : t -> t -> t
(** Raises [Out_of_memory] if the result is too long to hold. *)
