(** * Sets that are an interval in each residue class

    The gaps, the members below a bound and every Apéry set are such sets. The table gives
    the ends of each interval, from which the set is counted, or listed by [Columns]. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Lib.Listing Lib.Lists Lib.Stream Lib.Columns.
From Numsg Require Import Fast.Table.AperyTable.
Import ListNotations.
Local Open Scope N_scope.

(** The [x] with [lower r w <= x < upper r w], for the residue [r] of [x] and its entry [w]. *)
Record intervals : Type := Intervals { lower : N -> N -> N; upper : N -> N -> N }.

(** The first row in which column [r] has reached [x]. *)
Definition row_reaching (m r x : N) : N := (x + (m - N.succ r)) / m.

Definition column_of (m : N) (b : intervals) (r w : N) : column :=
  Column r (row_reaching m r (lower b r w)) (row_reaching m r (upper b r w)).

Definition list_intervals (t : apery_table) (b : intervals) : stream N :=
  let m := modulus t in
  list_columns m (fold_range (fun r => cons (column_of m b r (apery_element t r))) 0 m []).

Definition count_intervals (t : apery_table) (b : intervals) : N :=
  let m := modulus t in
  fold_range (fun r k => let c := column_of m b r (apery_element t r) in k + (stop_row c - first_row c)) 0 m 0.

Definition members_below (bound : N) : intervals := Intervals (fun _ w => w) (fun _ _ => bound).

(** ** Proofs *)

(** Column [r] has reached [x] from that row on. *)
Lemma row_reaching_spec : forall m r x k, r < m -> row_reaching m r x <= k <-> x <= r + k * m.
Proof.
  intros m r x k Hr. unfold row_reaching. destruct (division (x + (m - N.succ r)) m) as [Hx Hlt]; [lia|].
  revert Hx Hlt. generalize ((x + (m - N.succ r)) / m), ((x + (m - N.succ r)) mod m). nia.
Qed.

Section Listing.
  Context {t : apery_table} {S : set} (Ht : tabulates t S).
  Local Notation m := (modulus t).
  Local Notation W := (apery_element t).

  Definition in_intervals (b : intervals) (x : N) : Prop :=
    lower b (x mod m) (W x) <= x < upper b (x mod m) (W x).

  Definition intervals_columns (b : intervals) : list column :=
    map (fun r => column_of m b r (W r)) (range 0 m).

  Lemma intervals_ordered : forall b, ordered m (intervals_columns b).
  Proof.
    intros b. split.
    - apply (sorted_map N.lt); [apply range_lists|auto].
    - intros c (r & <- & Hr%in_range)%in_map_iff. apply Hr.
  Qed.

  Lemma intervals_cells : forall b x, cells m (intervals_columns b) (fun _ => True) x <-> in_intervals b x.
  Proof.
    intros b x. assert (Hcell : forall r k, r < m ->
      first_row (column_of m b r (W r)) <= k < stop_row (column_of m b r (W r)) <-> in_intervals b (r + k * m)).
    { intros r k Hr. unfold in_intervals. cbn [column_of first_row stop_row].
      now rewrite residue_of, (apery_element_shift Ht), !N.lt_nge, !row_reaching_spec. }
    split.
    - intros (c & k & (r & <- & Hr%in_range)%in_map_iff & -> & Hk & _). now apply Hcell.
    - intros Hx. destruct (division x m (modulus_nonzero Ht)) as [Hdiv Hr].
      exists (column_of m b (x mod m) (W (x mod m))), (x / m). split; [|split; [exact Hdiv|]].
      + apply (in_map (fun r => column_of m b r (W r))), in_range. split; [apply N.le_0_l|easy].
      + now rewrite Hcell, <- Hdiv.
  Qed.

  (** The intervals are listed in ascending order, and counted exactly. *)
  Lemma intervals_spec : forall b (P : set), (forall x, in_intervals b x <-> P x) ->
    lists P (to_list (list_intervals t b)) /\ count_intervals t b = size (to_list (list_intervals t b)).
  Proof.
    intros b P HP. unfold list_intervals, count_intervals.
    rewrite (fold_range_map (fun r => column_of m b r (W r))), fold_range_spec.
    fold (intervals_columns b). pose proof (list_columns_spec m _ (intervals_ordered b)) as Hl. split.
    - apply (lists_ext _ _ _ Hl). intros x. now rewrite intervals_cells.
    - rewrite (cells_count m _ _ (intervals_ordered b) Hl). unfold intervals_columns.
      now rewrite fold_right_map.
  Qed.

  (** The count is that of the set that the intervals hold. *)
  Lemma count_intervals_spec : forall b (P : set), (forall x, in_intervals b x <-> P x) -> counts P (count_intervals t b).
  Proof. intros b P HP. eexists. exact (intervals_spec b P HP). Qed.

  (** These intervals hold the members below the bound. *)
  Lemma in_members_below : forall bound x, in_intervals (members_below bound) x <-> S x /\ x < bound.
  Proof. intros bound x. now rewrite (table_member _ _ Ht). Qed.
End Listing.
