(** * A table that is being built

    It starts in bit planes. Their number grows with the length of the entries, so a very
    long shift turns it into a list, where an entry costs only its own words. *)

From Coq Require Import NArith.
From Numsg Require Import Fast.Table Fast.Sliced.
Local Open Scope N_scope.

Inductive draft : Type :=
| InPlanes (t : sliced)
| InList (t : table) (i : index).

(** The table that knows only 0. *)
Definition first_draft : draft := InPlanes (Sliced 1 nil).

Definition table_of (m : N) (d : draft) : table :=
  match d with
  | InPlanes t => unsliced m t
  | InList t _ => t
  end.

Definition draft_pass (m s : N) (d : draft) : draft :=
  match d, N.log2 (s / m) <? 27 with
  | InPlanes t, true => InPlanes (sliced_pass m s t)
  | _, _ => let t := pass m s (table_of m d) in InList t (index_of m t)
  end.

Definition draft_known (m : N) (d : draft) (x : N) : bool :=
  match d with
  | InPlanes t => sliced_known m t x
  | InList _ i => known m i x
  end.
