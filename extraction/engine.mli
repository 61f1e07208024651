(** The two extracted engines, and their errors in words. *)

type t = Fast of Extracted.limits | Paper of { max_work : Z.t }

val reply : t -> Extracted.case -> Extracted.reply

val explain : t -> Extracted.error -> string * string
(** The error's code and its message. *)
