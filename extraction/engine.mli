(** The two extracted engines, and their errors in words. *)

(** When the fast engine tries a staircase before its table. *)
type staircase = Always | With_witness | Never

type t = Fast of Extracted.limits * staircase | Paper of { max_work : Z.t }

val reply : t -> Extracted.witness option -> Extracted.case -> Extracted.reply

val past : string -> Z.t -> string -> string
(** The message that a quantity is past its limit, which a flag raises. *)

val explain : t -> witnessed:bool -> Extracted.error -> string * string
(** The error's code and its message. *)
