(** A list that is still being read.

    It may turn out to be endless, so until its end is seen it is kept as bytes: about one for each
    gap or small element, where a list takes 24. Memory is then also taken in large pieces, whose
    lack raises [Out_of_memory]. A lack of room for small ones would end the program. *)

type t

val create : unit -> t

val push_word : t -> int -> unit
(** Appends a natural number. *)

val push : t -> Z.t -> unit
(** Appends a natural number of any size. *)

val finish : t -> Z.t list
(** The numbers, in the order in which they came. *)
