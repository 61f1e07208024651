(** Cases that give a family. *)

val name_of_string : string -> Extracted.family_name option

val answer :
  Engine.t ->
  Extracted.family_limits ->
  id:string option ->
  Extracted.family ->
  Extracted.family_name list ->
  unit
(** Writes the answer line. *)
