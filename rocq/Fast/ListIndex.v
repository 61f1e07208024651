(** * Finding an entry of a list table in logarithmic time *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Theory.Listing Fast.ListTable.
Import ListNotations.
Local Open Scope N_scope.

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

(** ** Proofs *)

Definition indexes (i : index) (t : table) : Prop := forall k, seek k i = from k t.

(** A search for a residue from the first of [rest] on may start at [rest]. *)
Definition search_start (rest t : table) : Prop :=
  by_residue (entries rest) /\ incl (entries rest) (entries t) /\
  forall e k, In e (entries rest) -> fst e <= k -> from k rest = from k t.

Lemma search_start_refl : forall t, by_residue (entries t) -> search_start t t.
Proof. now repeat split. Qed.

Lemma search_start_trans : forall u v t, search_start u v -> search_start v t -> search_start u t.
Proof.
  intros u v t (Hu & Huv & Hfromu) (_ & Hvt & Hfromv). repeat split; eauto using incl_tran.
  intros e k He Hk. rewrite (Hfromu e); eauto.
Qed.

Lemma skip_search_start : forall k t, by_residue (entries t) -> search_start (skip k t) t.
Proof.
  induction k as [|k IH]; intros [|r w t] Ht; try now apply search_start_refl.
  apply sorted_cons in Ht as [Ht Hr]. apply (search_start_trans _ t _ (IH t Ht)).
  repeat split; [exact Ht|now right|]. intros e j He Hj. apply Hr in He. simpl in *.
  destruct (N.ltb_spec r j); [reflexivity|lia].
Qed.

Lemma index_prefix_spec : forall depth t, by_residue (entries t) ->
  indexes (fst (index_prefix depth t)) t /\ search_start (snd (index_prefix depth t)) t.
Proof.
  induction depth as [|depth IH]; intros t Ht; [split; [easy|now apply (skip_search_start 4)]|].
  simpl. destruct (IH t Ht) as [Hlow Hrest].
  destruct (index_prefix depth t) as [low [|r w rest]]; [now split|]. cbn [fst snd] in *.
  destruct (IH _ (proj1 Hrest)) as [Hhigh Hlast].
  destruct (index_prefix depth (Entry r w rest)) as [high last]. cbn [fst snd] in *.
  split; [|eauto using search_start_trans]. intros k. simpl.
  destruct (N.ltb_spec k r) as [|Hle]; [apply Hlow|]. rewrite Hhigh.
  apply (proj2 (proj2 Hrest) (r, w)); [now left|exact Hle].
Qed.

(** A search of the index finds what a walk along the table would. *)
Lemma index_of_spec : forall m t, well_formed m t -> indexes (index_of m t) t.
Proof. intros m t [Ht _]. now apply index_prefix_spec. Qed.

(** A walk to a residue that has an entry stops at that entry. *)
Lemma from_entry : forall r w t, by_residue (entries t) -> In (r, w) (entries t) ->
  exists rest, from r t = Entry r w rest.
Proof.
  induction t as [|q v t IH]; intros Ht Hin; [easy|]. apply sorted_cons in Ht as [Ht Hq].
  simpl. destruct Hin as [[= -> ->]|Hin]; [rewrite N.ltb_irrefl; eauto|].
  rewrite (proj2 (N.ltb_lt q r) (Hq _ Hin)). auto.
Qed.

(** The table reaches every number that it is said to know. *)
Lemma known_sound : forall m i t x,
  well_formed m t -> indexes i t -> known m i x = true -> reaches m t x.
Proof.
  intros m i t x [Ht _] Hi. unfold known. rewrite Hi. pose proof (from_spec (x mod m) t Ht) as Hfrom.
  destruct (from (x mod m) t) as [|r w rest]; [easy|].
  destruct (N.eqb_spec r (x mod m)) as [->|]; [|easy]. rewrite N.leb_le. intros Hle. exists w.
  split; [|exact Hle]. eapply proj1, filter_In. rewrite <- Hfrom. now left.
Qed.
