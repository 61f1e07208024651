(** The value of a case's key [witness]. *)

val read : unit -> Extracted.witness
(** Reads any JSON value. One that is no witness, or is too long to keep, gives a witness that fails
    the check, so the key never makes a case malformed. *)
