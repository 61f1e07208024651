(** Answer lines, as compact JSON with the id first. *)

val items : id:string option -> Extracted.name list -> Extracted.item list -> unit
(** Writes each name with its item. A stream is written as it is computed. *)

val family : id:string option -> Extracted.family_value list -> unit
(** Writes the values for a family. *)

val error : id:string option -> code:string -> string -> unit
(** Writes an error with its message. *)
