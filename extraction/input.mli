(** The bytes of the current line of standard input, read in pieces. Standard output is flushed
    before each wait for input. *)

exception Limit of string
(** The line is past the limit that the text names. *)

val peek : unit -> char
(** The next byte, left unread. It is ['\n'] at the end of the line and of the input. *)

val advance : unit -> unit
(** Passes the byte that [peek] gave, which must not be ['\n']. *)

val word_digits : int
(** Any number of this many digits fits in an [int], whose width is 63 bits or 31. *)

val short_number : unit -> int
(** Reads the number that starts here, if it has at most [word_digits] digits and no leading zero,
    and a comma or a closing bracket after it has already come. Otherwise -1, and nothing is read. *)

val column : unit -> int
(** The place of the next byte in its line, counted from 1. *)

val next_line : unit -> bool
(** Passes the rest of the line and its ending. False if the input ends first. *)
