(** JSON on standard output, through one buffer. *)

val char : char -> unit

val text : string -> unit
(** Writes the bytes as they are. *)

val string : string -> unit
(** Writes a JSON string, with the fewest escapes. *)

val integer : Z.t -> unit
val flush : unit -> unit
