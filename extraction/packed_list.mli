(** A list of numbers that is still being read, packed into bytes.

    A plain list would not do. It takes 24 bytes an entry, twice over while it is reversed, so a
    line at the limit on entries would need 2.9 GB; and OCaml ends the program when small blocks
    run out, where a lack of large ones raises [Out_of_memory]. Here a gap or a small element
    takes about one byte until the list is seen to end. *)

type t

val create : unit -> t

val push_word : t -> int -> unit
(** Appends a natural number. *)

val push : t -> Z.t -> unit
(** Appends a natural number of any size. *)

val finish : t -> Z.t list
(** The numbers, in the order in which they came. *)
