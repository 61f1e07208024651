(** The command line. *)

type command = Serve of Engine.t * Family.limits | Help | Version

val version : string
val help : string

val parse : string list -> (command, string) result
(** From the arguments after the program's name. *)
