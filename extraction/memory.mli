(** The garbage collector's settings. *)

val tune : unit -> unit
(** Trades memory for speed while the heap is small, and speed for memory once it is large. *)
