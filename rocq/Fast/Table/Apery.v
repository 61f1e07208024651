(** * Apéry sets and Kunz coordinates

    The table is the Apéry set at the multiplicity. At any other [n], the Apéry set is an interval
    in each residue class modulo the multiplicity. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Residues Lib.Listing Lib.Lists.
From Numsg Require Import Lib.Sort Lib.Stream Theory.AperySets Fast.Table.AperyTable Fast.Table.Intervals.
From Numsg Require Import Fast.Table.Minimality Fast.Shared Fast.Method.
Import ListNotations.
Local Open Scope N_scope.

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

Section Table.
  Context {t : apery_table} {S : set} (Ht : tabulates t S).
  Local Notation m := (modulus t).
  Local Notation W := (apery_element t).

  Lemma in_apery_intervals : forall n x, in_intervals (t := t) (apery_intervals t n) x <-> S x /\ ~ (n <= x /\ S (x - n)).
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

  Lemma apery_spec : forall n, spec_apery S n (to_list (apery_of t n)).
  Proof.
    intros n. unfold apery_of. destruct (N.eqb_spec n m) as [->|_]; [|apply (intervals_spec Ht), in_apery_intervals].
    apply (lists_ext _ _ _ (sorted_values_spec _ _ _)). intros w.
    rewrite <- (entry_iff Ht), <- (in_entries Ht), in_map_iff.
    split; intros (r & Hr); exists r; rewrite in_range in *; intuition lia.
  Qed.

  Lemma apery_size : forall n, count_intervals t (apery_intervals t n) = size (to_list (apery_of t n)).
  Proof.
    intros n. apply (counts_unique _ _ _ (count_intervals_spec Ht _ _ (in_apery_intervals n))).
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
End Table.

(** ** The methods *)

Definition base_of (c : case) (t : apery_table) : N :=
  match case_n c with Some n => n | None => modulus t end.

Lemma base_of_spec : forall {c t}, tabulates t (case_set c) -> apery_base c (base_of c t).
Proof. intros c t Ht. unfold apery_base, base_of. destruct (case_n c); [reflexivity|apply Ht]. Qed.

Lemma apery_base_unique : forall c n k, apery_base c n -> apery_base c k -> n = k.
Proof. intros c n k. unfold apery_base. destruct (case_n c); [congruence|apply least_unique]. Qed.

Definition apery_result (c : case) (t : tabulation) : result :=
  let t := the_table t in
  let n := base_of c t in
  Computed (count_intervals t (apery_intervals t n)) (NaturalStream (fun _ => apery_of t n)).

Lemma apery_correct : reads Apery apery_result.
Proof.
  intros bounds c t Ht _ _. split; [|apply (apery_size Ht)].
  eexists. split; [exact (base_of_spec Ht)|apply (apery_spec Ht)].
Qed.

Lemma apery_unique : determined Apery.
Proof.
  intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (apery_base_unique _ a b Ha Hb).
  exact (lists_unique _ _ _ Hx Hy).
Qed.

#[export] Instance apery_method : method Apery := on_table _ _ apery_correct apery_unique.

Definition apery_by_residue_result (c : case) (t : tabulation) : result :=
  let n := base_of c (the_table t) in Computed n (NaturalStream (fun _ => apery_by_residue_of (the_table t) n)).

Lemma apery_by_residue_correct : reads AperyByResidue apery_by_residue_result.
Proof.
  intros bounds c t Ht Hn Hq. set (n := base_of c (the_table t)).
  assert (case_set c n /\ n <> 0) as [Hmember Hn0].
  { unfold n_not_member in Hn. unfold n, base_of. destruct (case_n c) as [given|]; [|apply (table_multiplicity _ _ Ht)].
    split; [destruct (member_spec Ht given); [assumption|exfalso]|intros Hzero]; eauto 6. }
  pose proof (apery_by_residue_spec Ht n Ht Hmember Hn0) as Hlist.
  split; [exists n; split; [exact (base_of_spec Ht)|exact Hlist]|symmetry; apply Hlist].
Qed.

Lemma apery_by_residue_unique : determined AperyByResidue.
Proof.
  intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (apery_base_unique _ a b Ha Hb).
  exact (residue_lists_unique _ _ _ _ Hx Hy).
Qed.

#[export] Instance apery_by_residue_method : method AperyByResidue := on_table _ _ apery_by_residue_correct apery_by_residue_unique.

Definition kunz_coordinates_result (c : case) (t : tabulation) : result :=
  Computed (modulus (the_table t) - 1) (NaturalStream (fun _ => kunz_coordinates_of (the_table t))).

Lemma kunz_coordinates_correct : reads KunzCoordinates kunz_coordinates_result.
Proof.
  intros bounds c t Ht _ _. split; [exact (kunz_coordinates_spec Ht)|]. cbn [value_of value_size].
  unfold kunz_coordinates_of. now rewrite stream_range_spec, size_map, size_range.
Qed.

Lemma kunz_coordinates_unique : determined KunzCoordinates.
Proof.
  intros c x y (m & a & Hm & Ha & ->) (n & b & Hn & Hb & ->). destruct (least_unique _ m n Hm Hn).
  now rewrite (residue_lists_unique _ _ _ _ Ha Hb).
Qed.

#[export] Instance kunz_coordinates_method : method KunzCoordinates := on_table _ _ kunz_coordinates_correct kunz_coordinates_unique.
