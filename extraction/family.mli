(** Cases that give a family. *)

type limits = { bounds : Extracted.family_limits; max_steps : Z.t }

val name_of_string : string -> Extracted.family_name option

val answer :
  Engine.t -> limits -> id:string option -> Extracted.condition list -> Extracted.family_name list -> unit
(** Writes the answer line. *)
