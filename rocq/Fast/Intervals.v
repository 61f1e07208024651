(** * Sets that are an interval in each residue class

    The gaps, the members below a bound and every Apéry set are such sets. The table gives
    the ends of each interval, from which the set is counted, or listed by [Columns]. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Theory.Residues Theory.Listing Theory.Generated.
From Numsg Require Import Fast.Lists Fast.Sort Fast.Stream Fast.Columns Fast.ListTable Fast.Table.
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

Definition gap_intervals : intervals := Intervals (fun _ _ => 0) (fun _ w => w).

Definition members_below (bound : N) : intervals := Intervals (fun _ w => w) (fun _ _ => bound).

Definition small_intervals (t : apery_table) : intervals := members_below (N.succ (conductor_of t)).

(** A member [x] is in the Apéry set at [n] until [x - n] reaches its own entry. *)
Definition apery_intervals (t : apery_table) (n : N) : intervals :=
  let back := modulus t - n mod modulus t in
  Intervals (fun _ w => w)
       (if n =? modulus t then fun _ w => w + n else fun r _ => apery_element t (r + back) + n).

(** At the multiplicity the Apéry set is the table's entries, and sorting them is the quicker. *)
Definition apery_of (t : apery_table) (n : N) : stream N :=
  if n =? modulus t then sorted_values (fun _ => true) (apery_element t) n
  else list_intervals t (apery_intervals t n).

(** The first member among [x], [x + n], ... in at most [steps] steps. *)
Fixpoint first_member (t : apery_table) (n : N) (steps : nat) (x : N) : N :=
  match steps with
  | O => x
  | S steps => if member t x then x else first_member t n steps (x + n)
  end.

(** Where the conductor is a few times [n], each residue is searched. Otherwise the Apéry set is sorted. *)
Definition apery_by_residue_of (t : apery_table) (n : N) : stream N :=
  if n =? modulus t then stream_range (apery_element t) 0 n
  else if conductor_of t <=? 24 * n then stream_range (first_member t n (N.to_nat 24)) 0 n
  else stream_map (fun w => w) (sort_by_residue n (to_list (apery_of t n))).

Definition kunz_coordinates_of (t : apery_table) : stream N :=
  stream_range (fun r => (apery_element t r - r) / modulus t) 1 (modulus t - 1).

(** ** Proofs *)

Lemma row_reaching_spec : forall m r x k, r < m -> row_reaching m r x <= k <-> x <= r + k * m.
Proof.
  intros m r x k Hr. unfold row_reaching. destruct (division (x + (m - N.succ r)) m) as [Hx Hlt]; [lia|].
  revert Hx Hlt. generalize ((x + (m - N.succ r)) / m), ((x + (m - N.succ r)) mod m). nia.
Qed.

Lemma by_residue_intro : forall (S : set) n l, map (fun x => x mod n) l = range 0 n ->
  (forall x y, In x l -> S x /\ (S y -> y mod n = x mod n -> x <= y)) -> spec_apery_by_residue S n l.
Proof.
  intros S n l Hresidues Hleast.
  assert (Hsize : size l = n) by now rewrite <- (size_map (fun x => x mod n)), Hresidues, size_range.
  split; [exact Hsize|]. intros i Hi. set (x := nth (N.to_nat i) l 0).
  assert (Hin : In x l) by (apply nth_In; unfold size in Hsize; lia).
  assert (Hx : x mod n = i).
  { unfold x. rewrite <- (map_nth (fun x => x mod n)), Hresidues, N.mod_small by lia.
    rewrite <- (map_id (range 0 n)). now apply nth_map_range. }
  split; [split; [now apply (Hleast x 0)|exact Hx]|]. intros y [Hy Hyi]. apply Hleast; congruence.
Qed.

Lemma steps : forall (S : set) n x k, (forall y, S y -> S (y + n)) -> S x -> S (x + k * n).
Proof.
  intros S n x k Hstep Hx. induction k as [|k IH] using N.peano_ind; [now rewrite N.add_0_r|].
  rewrite N.mul_succ_l, N.add_assoc. auto.
Qed.

(** Taking [n] away for as long as that leaves a member ends in the Apéry set. *)
Lemma apery_in_class : forall (S : set) n x, (forall y, S y \/ ~ S y) -> n <> 0 -> S x ->
  exists w, (S w /\ ~ (n <= w /\ S (w - n))) /\ w mod n = x mod n.
Proof.
  intros S n x Hdecide Hn. induction x as [x IH] using strong_induction. intros Hx.
  destruct (N.le_gt_cases n x) as [Hle|Hgt]; [destruct (Hdecide (x - n)) as [Hless|Hgap]|].
  - rewrite <- (residue_sub_modulus x n Hn Hle). apply IH; [lia|exact Hless].
  - exists x. tauto.
  - exists x. repeat split; [exact Hx|lia].
Qed.

(** In a set that is closed under adding [n], the Apéry set has the least member of each class. *)
Lemma apery_least : forall (S : set) n w x, n <> 0 -> (forall y, S y -> S (y + n)) ->
  ~ (n <= w /\ S (w - n)) -> S x -> x mod n = w mod n -> w <= x.
Proof.
  intros S n w x Hn Hstep Hw Hx Hsame. destruct (N.le_gt_cases w x) as [|Hlt]; [assumption|].
  destruct (same_residue x w n Hn Hsame) as [k ->]; [lia|]. clear Hsame.
  destruct k as [|k _] using N.peano_ind; [lia|]. destruct Hw. split; [lia|].
  replace (x + N.succ k * n - n) with (x + k * n) by lia. now apply steps.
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

  Lemma count_intervals_spec : forall b (P : set), (forall x, in_intervals b x <-> P x) -> counts P (count_intervals t b).
  Proof. intros b P HP. eexists. exact (intervals_spec b P HP). Qed.

  Lemma count_intervals_size : forall b, count_intervals t b = size (to_list (list_intervals t b)).
  Proof. intros b. now apply (intervals_spec b (in_intervals b)). Qed.

  Lemma in_gap_intervals : forall x, in_intervals gap_intervals x <-> ~ S x.
  Proof. intros x. rewrite (table_member _ _ Ht). unfold in_intervals. simpl. lia. Qed.

  Lemma in_members_below : forall bound x, in_intervals (members_below bound) x <-> S x /\ x < bound.
  Proof. intros bound x. now rewrite (table_member _ _ Ht). Qed.

  Lemma in_apery_intervals : forall n x, in_intervals (apery_intervals t n) x <-> S x /\ ~ (n <= x /\ S (x - n)).
  Proof.
    intros n x. pose proof (modulus_nonzero Ht) as Hm. rewrite !(table_member _ _ Ht).
    unfold in_intervals. cbn [apery_intervals lower upper]. destruct (N.le_gt_cases n x) as [Hle|Hgt].
    2: destruct (n =? m); lia.
    destruct (N.eqb_spec n m) as [->|_].
    - rewrite (apery_element_same (x - m) x) by now apply residue_sub_modulus. lia.
    - enough (W (x mod m + (m - n mod m)) = W (x - n)) as -> by lia.
      rewrite <- (apery_element_shift Ht _ (x / m)), <- (apery_element_shift Ht (x - n) (n / m + 1)). f_equal.
      generalize (division x m Hm), (division n m Hm).
      generalize (x mod m), (x / m), (n mod m), (n / m). lia.
  Qed.

  Lemma gaps_spec : spec_gaps S (to_list (list_intervals t gap_intervals)).
  Proof. apply intervals_spec, in_gap_intervals. Qed.

  Lemma small_elements_spec : spec_small_elements S (to_list (list_intervals t (small_intervals t))).
  Proof.
    exists (conductor_of t). split; [apply (conductor_of_spec Ht)|]. apply intervals_spec.
    intros x. unfold small_intervals. now rewrite in_members_below, N.lt_succ_r.
  Qed.

  Lemma apery_spec : forall n, spec_apery S n (to_list (apery_of t n)).
  Proof.
    intros n. unfold apery_of. destruct (N.eqb_spec n m) as [->|_]; [|apply intervals_spec, in_apery_intervals].
    apply (lists_ext _ _ _ (sorted_values_spec _ _ _)). intros w.
    rewrite <- (entry_iff Ht), <- (in_entries Ht), in_map_iff.
    split; intros (r & Hr); exists r; rewrite in_range in *; intuition lia.
  Qed.

  Lemma apery_size : forall n, count_intervals t (apery_intervals t n) = size (to_list (apery_of t n)).
  Proof.
    intros n. apply (counts_unique _ _ _ (count_intervals_spec _ _ (in_apery_intervals n))).
    eexists. split; [apply apery_spec|reflexivity].
  Qed.

  Lemma entries_by_residue : spec_apery_by_residue S m (map W (range 0 m)).
  Proof.
    apply by_residue_intro.
    - rewrite map_map. rewrite <- (map_id (range 0 m)) at 2. apply map_ext_in.
      intros r Hr%in_range. rewrite (table_residue _ _ Ht). now apply N.mod_small.
    - intros x y Hx%(in_entries Ht). rewrite <- Hx at 1. split; [apply (apery_element_member Ht)|].
      intros Hy Hsame. rewrite <- Hx, <- (apery_element_same y x Hsame). now apply Ht.
  Qed.

  Lemma kunz_coordinates_spec : spec_kunz_coordinates S (to_list (kunz_coordinates_of t)).
  Proof.
    exists m, (map W (range 0 m)). split; [apply Ht|]. split; [exact entries_by_residue|].
    unfold kunz_coordinates_of. rewrite stream_range_spec. unfold range at 1.
    rewrite <- seq_shift, !map_map. replace (N.to_nat (m - 1)) with (N.to_nat m - 1)%nat by lia.
    apply map_ext_in. intros i Hi%in_seq. replace (Datatypes.S i) with (N.to_nat (1 + N.of_nat i)) by lia.
    now rewrite nth_map_range, N2Nat.id by lia.
  Qed.

  Lemma first_member_spec : forall n steps x, n <> 0 -> conductor_of t <= x + N.of_nat steps * n ->
    least (fun y => S y /\ y mod n = x mod n /\ x <= y) (first_member t n steps x).
  Proof.
    intros n count. induction count as [|count IH]; intros x Hn Hfar; cbn [first_member].
    { repeat split; [apply (past_conductor Ht)|..]; easy || lia. }
    destruct (member_spec Ht x) as [Hx|Hx]; [now repeat split|].
    destruct (IH (x + n) Hn) as [(Hmember & Hsame & Hle) Hleast]; [lia|].
    rewrite residue_add_modulus in * by exact Hn. split; [repeat split; auto; clear - Hle; lia|].
    intros y (Hy & Hclass & Hxy). apply Hleast. repeat split; auto. apply same_residue_lt; auto.
    apply N.le_neq. split; [exact Hxy|now intros ->].
  Qed.

  Lemma apery_by_residue_spec : forall n, numerical_semigroup S -> S n -> n <> 0 ->
    spec_apery_by_residue S n (to_list (apery_by_residue_of t n)).
  Proof.
    intros n HS Hn Hn0. unfold apery_by_residue_of. destruct (N.eqb_spec n m) as [->|_].
    { rewrite stream_range_spec. exact entries_by_residue. }
    destruct (N.leb_spec (conductor_of t) (24 * n)) as [Hlow|_].
    { rewrite stream_range_spec. split; [now rewrite size_map, size_range|]. intros i Hi.
      rewrite nth_map_range by exact Hi.
      destruct (first_member_spec n (N.to_nat 24) i Hn0) as [(Hmember & Hsame & _) Hleast]; [lia|].
      rewrite (N.mod_small i n Hi) in *. split; [now split|]. intros y [Hy <-]. apply Hleast.
      repeat split; [exact Hy|]. destruct (division y n Hn0) as [Hdivision _].
      rewrite Hdivision at 2. apply N.le_add_r. }
    rewrite stream_map_spec, map_id.
    destruct (apery_spec n) as [_ Hl]. set (l := to_list _) in *.
    destruct (sort_by_residue_spec n l) as [Hin Hsorted].
    assert (Hleast : forall x y, In x l -> S y -> y mod n = x mod n -> x <= y).
    { intros x y [_ Hx]%Hl. apply apery_least; auto using (has_sums _ HS). }
    apply by_residue_intro; [|intros x y Hx%Hin; split; [now apply Hl|now apply Hleast]].
    eapply lists_unique; [split|apply range_lists].
    - apply Hsorted. intros x y Hx Hy Hsame. apply N.le_antisymm; apply Hleast; auto; now apply Hl.
    - intros r. rewrite in_map_iff. split.
      + intros (x & <- & _). split; [apply N.le_0_l|now apply N.mod_lt].
      + intros [_ Hr]. destruct (apery_in_class S n (r + conductor_of t * n)) as (w & Hw & Hsame).
        * intros y. destruct (member_spec Ht y); auto.
        * exact Hn0.
        * apply (past_conductor Ht). nia.
        * exists w. now rewrite Hin, Hl, Hsame, residue_of.
  Qed.
End Listing.
