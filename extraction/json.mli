(** The grammar of RFC 8259, over the current line of {!Input}.

    No library keeps the protocol: Jsonm reads every number as a float, and Yojson accepts comments
    and NaN, and puts no limit on a token or on nesting. Any function may raise {!Input.Limit}. *)

exception Not_json of string

exception Too_deep
(** Lists and objects are nested deeper than {!max_depth}. *)

val max_depth : int

val token : unit -> char
(** The next byte that is not white space, left unread. *)

val expected : string -> 'a
(** Raises [Not_json], for a line that does not go on with what the text names. *)

val list : (unit -> unit) -> unit
(** Reads the list that opens here, and has the function read each value. *)

val members : (string -> unit) -> unit
(** Reads the object that opens here, and has the function read the value of each key. *)

val string : unit -> string
(** Reads the string that opens here. *)

val short_natural : unit -> int
(** Reads a natural number if {!Input.short_number} can, as it nearly always can. Otherwise -1, and
    only white space is read. *)

val natural : unit -> Z.t option
(** Reads the number that starts here. [None] if it has a sign, a fraction or an exponent. *)

val integer : unit -> Z.t option
(** The same, but it may have a sign. *)

val skip : depth:int -> unit
(** Passes over any value that stands inside [depth] lists and objects. *)
