(** The names in [ask], as the protocol spells them. *)

val all : string list
val of_string : string -> Extracted.name option
val to_string : Extracted.name -> string

val default : Extracted.name list
(** What a case with no [ask] asks for. *)
