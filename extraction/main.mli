(** The program numsg-oracle: JSON in, one call to the extracted code, JSON out. *)
