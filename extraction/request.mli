(** From the JSON of one line to a case. *)

type content =
  | Blank
  | Case of Extracted.case * Extracted.witness option
  | Family of Extracted.condition list * Extracted.family_name list
  | Malformed of string
  | Too_large of string  (** The line is past the reading limit that the text names. *)

type t = { id : string option; content : content }

val read : unit -> t
(** Reads the current line of {!Input}, up to its end or to where it stops being JSON or passes a
    limit. A line that is JSON but no case is read to its end, since its id may come last. *)
