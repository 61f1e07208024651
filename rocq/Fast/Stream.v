(** * Lists that are computed as they are read

    An answer may hold tens of millions of numbers. The driver prints such a list
    a chunk at a time, so that it is never in memory as a whole. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Case Fast.Lists.
Import ListNotations.

Inductive stream : Type :=
| Done
| Chunk (numbers : list N) (rest : unit -> stream).

Fixpoint drain (s : stream) (acc : list N) : list N :=
  match s with
  | Done => reverse acc
  | Chunk numbers rest => drain (rest tt) (rev_append numbers acc)
  end.

(** The chunks, one after the other. *)
Definition to_list (s : stream) : list N := drain s [].

(** A value, or a list of naturals as a stream. *)
Inductive item : Type :=
| Whole (v : value)
| Streamed (s : stream).

(** An answer as the driver receives it. *)
Inductive reply : Type :=
| Items (items : list item)
| Rejection (e : error).

Definition value_of (i : item) : value :=
  match i with
  | Whole v => v
  | Streamed s => Naturals (to_list s)
  end.

(** The answer that the driver prints for a reply. *)
Definition answer_of (r : reply) : answer :=
  match r with
  | Items items => Values (map value_of items)
  | Rejection e => Error e
  end.
