(** The bytes of the current line of standard input, read in pieces. Standard output is flushed
    before each wait for input. *)

exception Limit of string
(** The line is past the limit that the text names. *)

val peek : unit -> char
(** The next byte, left unread. It is ['\n'] at the end of the line and of the input. *)

val advance : unit -> unit
(** Passes the byte that [peek] gave, which must not be ['\n']. *)

val column : unit -> int
(** The place of the next byte in its line, counted from 1. *)

val next_line : unit -> bool
(** Passes the rest of the line and its ending. False if the input ends first. *)
