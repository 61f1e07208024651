(** The names of the invariants in the protocol. The list of invariants is Rocq's, and one that has
    no name here fails the build. *)

val all : string list
val yes_or_no : string list
val of_string : string -> Extracted.name option
val to_string : Extracted.name -> string

val default : Extracted.name list
(** What a case with no [ask] asks for. *)
