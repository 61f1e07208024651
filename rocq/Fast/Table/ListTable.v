(** * A table as a list

    For a modulus [m], a table holds the least member known so far of each
    residue class, in the order of the residues. A class with no known member has
    no entry, so a table that is mostly empty is cheap.
    This form serves for very long numbers, and for a case that gives its gaps or small elements. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Lib.Residues Lib.Listing Lib.Lists.
Import ListNotations.
Local Open Scope N_scope.

(** A list of pairs, but in one block of memory for each entry instead of two. *)
Inductive table : Type :=
| Empty
| Entry (residue member : N) (rest : table).

(** The entries from residue [k] on. *)
Fixpoint from (k : N) (t : table) : table :=
  match t with
  | Empty => Empty
  | Entry r _ rest => if r <? k then from k rest else t
  end.

(** The table with the entry [f r], if any, for each residue [r]. *)
Definition table_from (m : N) (f : N -> option N) : table :=
  fold_range (fun r rest => match f r with Some w => Entry r w rest | None => rest end) 0 m Empty.

(** ** Proofs *)

Fixpoint entries (t : table) : list (N * N) :=
  match t with
  | Empty => []
  | Entry r w rest => (r, w) :: entries rest
  end.

Notation by_residue := (StronglySorted (fun e f : N * N => fst e < fst f)).

(** The residues ascend, and each is that of its member. *)
Definition well_formed (m : N) (t : table) : Prop :=
  by_residue (entries t) /\ forall r w, In (r, w) (entries t) -> r = w mod m.

Definition holds (m : N) (t : table) (w : N) : Prop := In (w mod m, w) (entries t).

(** [x] is an entry plus a multiple of [m]. *)
Definition reaches (m : N) (t : table) (x : N) : Prop :=
  exists w, In (x mod m, w) (entries t) /\ w <= x.

(** It has those entries, in the order of the residues. *)
Lemma table_from_spec : forall m f, by_residue (entries (table_from m f)) /\
  forall r w, In (r, w) (entries (table_from m f)) <-> r < m /\ f r = Some w.
Proof.
  intros m f. unfold table_from. rewrite fold_range_spec. set (add := fun (r : N) (rest : table) => _).
  assert (Hin : forall l r w, In (r, w) (entries (fold_right add Empty l)) <-> In r l /\ f r = Some w).
  { induction l as [|k l IH]; intros r w; [simpl; tauto|]. cbn [fold_right]. unfold add at 1.
    destruct (f k) eqn:Hk; cbn [entries In]; rewrite IH; intuition (subst; congruence || (left; congruence)). }
  split; [|intros r w; rewrite Hin, in_range; intuition lia].
  induction (proj1 (range_lists 0 m)) as [|k l _ IH Hk]; [constructor|]. rewrite Forall_forall in Hk.
  cbn [fold_right]. unfold add at 1. destruct (f k); [|exact IH]. apply sorted_cons. split; [exact IH|].
  now intros [r w] [Hr%Hk _]%Hin.
Qed.

(** [from] keeps the entries from that residue on. *)
Lemma from_spec : forall k t, by_residue (entries t) ->
  entries (from k t) = filter (fun e => k <=? fst e) (entries t).
Proof.
  induction t as [|r w t IH]; intros Ht; [reflexivity|]. apply sorted_cons in Ht as [Ht Hr].
  simpl in *. rewrite N.ltb_antisym. destruct (N.leb_spec k r) as [Hle|]; simpl; auto.
  rewrite (filter_all _ true); auto. intros e He. apply Hr in He. apply N.leb_le. lia.
Qed.

(** [after] is the entrywise minimum of [t] and [t + s]: it reaches each old entry and
    its sum with [s], and holds nothing else. *)
Definition passed (m s : N) (t after : table) : Prop :=
  well_formed m after /\
  (forall w, holds m after w -> holds m t w \/ exists u, holds m t u /\ w = u + s) /\
  (forall u, holds m t u -> reaches m after u /\ reaches m after (u + s)).

(** A table reaches its entries plus the multiples of [m]. *)
Lemma reaches_iff : forall m t x, m <> 0 -> well_formed m t ->
  reaches m t x <-> exists w k, holds m t w /\ x = w + k * m.
Proof.
  intros m t x Hm [_ Hres]. unfold holds. split.
  - intros (w & Hw & Hle). pose proof (Hres _ _ Hw) as Hsame.
    destruct (same_residue w x m) as [k Hk]; auto. exists w, k. now rewrite <- Hsame.
  - intros (w & k & Hw & ->). exists w. rewrite residue_add_multiple by exact Hm. split; [easy|lia].
Qed.

(** With a number, a table reaches the rest of its residue class. *)
Lemma reaches_shift : forall m t x k, m <> 0 -> reaches m t x -> reaches m t (x + k * m).
Proof. intros m t x k Hm (w & Hw & Hle). exists w. rewrite residue_add_multiple by exact Hm. split; [easy|lia]. Qed.
