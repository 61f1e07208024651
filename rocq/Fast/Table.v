(** * The table of least known members

    For a modulus [m], a table holds the least member known so far of each
    residue class, in the order of the residues. A class with no known member has
    no entry, so a table that is mostly empty is cheap. A [pass] improves a table
    by adding one member to all its entries, and an [index] finds an entry in
    logarithmic time. *)

From Coq Require Import List NArith.
Import ListNotations.
Local Open Scope N_scope.

(** A list of pairs, but in one block of memory for each entry instead of two. *)
Inductive table : Type :=
| Empty
| Entry (residue member : N) (rest : table).

Fixpoint fold_table {A : Type} (f : A -> N -> N -> A) (t : table) (acc : A) : A :=
  match t with
  | Empty => acc
  | Entry r w rest => fold_table f rest (f acc r w)
  end.

(** [t] reversed, in front of [acc]. *)
Fixpoint flip (t acc : table) : table :=
  match t with
  | Empty => acc
  | Entry r w rest => flip rest (Entry r w acc)
  end.

(** The entries from residue [k] on. *)
Fixpoint from (k : N) (t : table) : table :=
  match t with
  | Empty => Empty
  | Entry r _ rest => if r <? k then from k rest else t
  end.

(** ** Passes *)

(** A table and a place in it: the entries passed, latest first, and those ahead. *)
Inductive cursor : Type := Cursor (behind ahead : table).

(** Moves on to residue [k], and offers [v] as its member. *)
Fixpoint offer (k v : N) (behind ahead : table) : cursor :=
  match ahead with
  | Empty => Cursor (Entry k v behind) Empty
  | Entry r w rest =>
      if r =? k then Cursor (Entry r (N.min w v) behind) rest
      else if r <? k then offer k v (Entry r w behind) rest
      else Cursor (Entry k v behind) ahead
  end.

(** Offers each member of [source] below residue [stop], plus [s]. [turn] gives
    the residue of the sum. In a full table that residue is always the next one, and
    the first step of [offer] is written out for that case to save building a cursor. *)
Fixpoint offer_all (turn : N -> N) (stop s : N) (source behind ahead : table) : cursor :=
  match source with
  | Empty => Cursor behind ahead
  | Entry r w rest =>
      if r <? stop then
        let k := turn r in
        match ahead with
        | Entry next old later =>
            if next =? k then offer_all turn stop s rest (Entry next (N.min old (w + s)) behind) later
            else let (behind, ahead) := offer k (w + s) behind ahead in
                 offer_all turn stop s rest behind ahead
        | Empty => offer_all turn stop s rest (Entry k (w + s) behind) Empty
        end
      else Cursor behind ahead
  end.

(** The entrywise minimum of [t] and [t + s]. The sums whose residues wrap round
    past [m] come first. *)
Definition pass (m s : N) (t : table) : table :=
  let up := s mod m in
  let down := m - up in
  let (behind, ahead) := offer_all (fun r => r - down) m s (from down t) Empty t in
  let (behind, ahead) := offer_all (fun r => r + up) down s t behind ahead in
  flip behind ahead.

(** ** Indexes *)

(** A search tree whose leaves point into the table. *)
Inductive index : Type :=
| Leaf (suffix : table)
| Node (split : N) (low high : index).

Fixpoint skip (k : nat) (t : table) : table :=
  match k, t with
  | S k, Entry _ _ rest => skip k rest
  | _, _ => t
  end.

(** An index of the first [4 * 2^depth] entries, and the entries after those. *)
Fixpoint index_prefix (depth : nat) (t : table) : index * table :=
  match depth with
  | O => (Leaf t, skip 4 t)
  | S depth =>
      let (low, rest) := index_prefix depth t in
      match rest with
      | Empty => (low, Empty)
      | Entry split _ _ =>
          let (high, rest) := index_prefix depth rest in (Node split low high, rest)
      end
  end.

Definition index_of (m : N) (t : table) : index := fst (index_prefix (N.to_nat (N.log2 m)) t).

(** The entries from residue [k] on. *)
Fixpoint seek (k : N) (i : index) : table :=
  match i with
  | Leaf t => from k t
  | Node split low high => seek k (if k <? split then low else high)
  end.

(** Whether [x] has reached the entry for its residue. *)
Definition known (m : N) (i : index) (x : N) : bool :=
  let k := x mod m in
  match seek k i with
  | Entry r w _ => if r =? k then w <=? x else false
  | Empty => false
  end.
