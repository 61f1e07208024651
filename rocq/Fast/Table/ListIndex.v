(** * An index of a list table, and a pass on it

    The index finds an entry in logarithmic time. A pass looks up two entries for each residue. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Lib.Residues Lib.Listing Lib.Lists Fast.Table.ListTable.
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

Definition find_entry (i : index) (k : N) : option N :=
  match seek k i with
  | Entry r w _ => if r =? k then Some w else None
  | Empty => None
  end.

(** Whether [x] has reached the entry for its residue. *)
Definition known (m : N) (i : index) (x : N) : bool :=
  match find_entry i (x mod m) with Some w => w <=? x | None => false end.

(** The entrywise minimum of a table and its sum with [s]. *)
Definition pass (m s : N) (i : index) : table :=
  let back := m - s mod m in
  table_from m (fun r => match find_entry i r, find_entry i ((r + back) mod m) with
                         | Some w, Some u => Some (N.min w (u + s))
                         | None, Some u => Some (u + s)
                         | own, None => own
                         end).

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

Lemma find_entry_spec : forall m i t k w, well_formed m t -> indexes i t ->
  find_entry i k = Some w <-> In (k, w) (entries t).
Proof.
  intros m i t k w [Ht _] Hi. unfold find_entry. rewrite Hi. split.
  - pose proof (from_spec k t Ht) as Hfrom. destruct (from k t) as [|r v rest]; [easy|].
    destruct (N.eqb_spec r k) as [->|]; [|easy]. intros [= ->]. eapply proj1, filter_In. rewrite <- Hfrom. now left.
  - intros [rest ->]%(from_entry _ _ _ Ht). now rewrite N.eqb_refl.
Qed.

(** The table reaches every number that it is said to know. *)
Lemma known_sound : forall m i t x, well_formed m t -> indexes i t -> known m i x = true -> reaches m t x.
Proof.
  intros m i t x Ht Hi. unfold known. destruct (find_entry _ _) as [w|] eqn:Hw; [|easy].
  intros Hle%N.leb_le. exists w. now rewrite <- (find_entry_spec m i).
Qed.

(** A pass gives the entrywise minimum of the table and its shift. *)
Lemma pass_spec : forall m s i t, m <> 0 -> well_formed m t -> indexes i t -> passed m s t (pass m s i).
Proof.
  intros m s i t Hm Ht Hi. unfold pass. set (back := m - s mod m). set (f := fun r => _).
  destruct (table_from_spec m f) as [Hsorted Hin]. pose proof (fun k w => find_entry_spec m i t k w Ht Hi) as Hfind.
  assert (Hleft : forall x y, (x mod m + y) mod m = (x + y) mod m).
  { intros x y. now rewrite (residue_add (x mod m)), (N.mod_small (x mod m)), <- residue_add by auto using N.mod_lt. }
  assert (Hcycle : forall x, (x + s + back) mod m = x mod m).
  { intros x. rewrite <- (residue_add_multiple x (s / m + 1) m Hm). f_equal. unfold back.
    generalize (division s m Hm). generalize (s mod m), (s / m). lia. }
  assert (Hfrom : forall r w, In (r, w) (entries (table_from m f)) ->
    r = w mod m /\ (holds m t w \/ exists u, holds m t u /\ w = u + s)).
  { intros r w [Hr Hw]%Hin. revert Hw. unfold f, holds.
    destruct (find_entry i r) as [v|] eqn:Hv, (find_entry i (_ mod m)) as [u|] eqn:Hu; [apply N.min_case|..|easy].
    all: intros [= <-]; try (apply Hfind in Hv; rewrite <- (proj2 Ht _ _ Hv); tauto).
    all: apply Hfind in Hu; split; [|right; exists u; now rewrite <- (proj2 Ht _ _ Hu)].
    all: now rewrite <- Hleft, <- (proj2 Ht _ _ Hu), Hleft, N.add_shuffle0, Hcycle, N.mod_small. }
  split; [split; [exact Hsorted|apply Hfrom]|]. split; [intros w; apply Hfrom|].
  intros u Hu%Hfind. unfold reaches. setoid_rewrite Hin. unfold f. rewrite (Hleft (u + s)), Hcycle, Hu.
  clear Hu. split; [destruct (find_entry i ((u mod m + back) mod m))|destruct (find_entry i ((u + s) mod m))].
  all: eexists; (split; [split; [now apply N.mod_lt|reflexivity]|]); clear; lia.
Qed.
