(** * The multiplicity, the conductor, the gaps and the members

    Each is read off the table: a residue class has gaps below its entry, and members from there on. *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Lib.Lists Lib.Stream.
From Numsg Require Import Lib.BitPlanes Lib.PlaneTotals Lib.Columns Fast.Table.AperyTable Fast.Table.Intervals.
From Numsg Require Import Fast.Table.Minimality Fast.Shared Fast.Method.
Import ListNotations.
Local Open Scope N_scope.

(** ** The multiplicity, which needs no table *)

#[export] Instance multiplicity_method : method Multiplicity :=
  Method Multiplicity (fun _ _ s => whole (Natural (the_multiplicity s)))
         (fun bounds c s Hs _ _ => whole_spec bounds c Multiplicity (Natural _) (right_multiplicity _ _ _ Hs))
         (fun _ => least_unique _).

(** ** The conductor *)

Definition conductor_result (c : case) (t : tabulation) : result := whole (Natural (conductor_of (the_table t))).

Lemma conductor_correct : reads Conductor conductor_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (conductor_of_spec Ht). Qed.

#[export] Instance conductor_method : method Conductor := on_table _ _ conductor_correct (fun _ => least_unique _).

(** ** The Frobenius number *)

(** It is the conductor less 1. *)
Lemma frobenius_spec : forall {t S}, tabulates t S -> spec_frobenius S (Z.of_N (conductor_of t) - 1).
Proof. intros t S Ht. exists (conductor_of t). split; [apply (conductor_of_spec Ht)|reflexivity]. Qed.

Definition frobenius_result (c : case) (t : tabulation) : result :=
  whole (Integer (Z.of_N (conductor_of (the_table t)) - 1)).

Lemma frobenius_correct : reads Frobenius frobenius_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (frobenius_spec Ht). Qed.

(** A set has at most one Frobenius number. *)
Lemma frobenius_unique : determined Frobenius.
Proof. intros c x y (a & Ha & ->) (b & Hb & ->). now rewrite (least_unique _ a b Ha Hb). Qed.

#[export] Instance frobenius_method : method Frobenius := on_table _ _ frobenius_correct frobenius_unique.

(** ** The gaps *)

Definition gap_intervals : intervals := Intervals (fun _ _ => 0) (fun _ w => w).

Lemma in_gap_intervals : forall {t S}, tabulates t S -> forall x, in_intervals (t := t) gap_intervals x <-> ~ S x.
Proof. intros t S Ht x. rewrite (table_member _ _ Ht). unfold in_intervals. simpl. lia. Qed.

(** A residue class has as many gaps as the quotient of its entry. *)
Definition genus_of (t : apery_table) : N :=
  match stored t with
  | AsPlanes xs _ => total (modulus t) xs
  | AsList _ => count_intervals t gap_intervals
  end.

Lemma genus_of_count : forall {t S}, tabulates t S -> genus_of t = count_intervals t gap_intervals.
Proof.
  intros t S Ht. unfold genus_of. destruct (stored t) as [xs tree|i] eqn:Hstored; [|reflexivity].
  unfold count_intervals. rewrite fold_range_sum, N.add_0_r, total_spec by apply (modulus_nonzero Ht).
  apply sum_below_ext. intros r Hr. cbn [column_of gap_intervals lower upper stop_row first_row].
  rewrite (table_planes _ _ Ht xs tree r Hstored Hr).
  assert (row_reaching (modulus t) r 0 = 0) as -> by (apply N.le_0_r, row_reaching_spec; lia).
  rewrite N.sub_0_r. apply N.le_antisymm; [|now apply row_reaching_spec].
  pose proof (proj1 (row_reaching_spec _ r (r + lane xs r * modulus t) _ Hr) (N.le_refl _)) as Hrow. nia.
Qed.

(** It is the number of gaps. *)
Lemma genus_spec : forall {t S}, tabulates t S -> spec_genus S (genus_of t).
Proof. intros t S Ht. rewrite (genus_of_count Ht). apply (count_intervals_spec Ht), (in_gap_intervals Ht). Qed.

(** Below the conductor, every number but the gaps is a member. *)
Lemma members_below_conductor : forall {t S}, tabulates t S ->
  counts (fun x => S x /\ x < conductor_of t) (conductor_of t - genus_of t).
Proof.
  intros t S Ht. pose proof (size_filter (member t) (range 0 (conductor_of t))) as Hsizes.
  rewrite size_range in Hsizes. exists (filter (member t) (range 0 (conductor_of t))). split.
  - apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))). intros x. rewrite (member_iff Ht). intuition lia.
  - enough (genus_of t = size (filter (fun x => negb (member t x)) (range 0 (conductor_of t)))) by lia.
    apply (counts_unique _ _ _ (genus_spec Ht)). eexists. split; [|reflexivity].
    apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))). intros x.
    pose proof (past_conductor Ht x) as Hpast. destruct (member_spec Ht x); simpl; [intuition discriminate|].
    destruct (N.le_gt_cases (conductor_of t) x); intuition lia.
Qed.

Definition gaps_result (c : case) (t : tabulation) : result :=
  Computed (genus_of (the_table t)) (NaturalStream (fun _ => list_intervals (the_table t) gap_intervals)).

Lemma gaps_correct : reads Gaps gaps_result.
Proof.
  intros bounds c t Ht _ _. unfold gaps_result. rewrite (genus_of_count Ht).
  exact (intervals_spec Ht _ _ (in_gap_intervals Ht)).
Qed.

#[export] Instance gaps_method : method Gaps := on_table _ _ gaps_correct (fun _ => lists_unique _).

(** ** The genus *)

Definition genus_result (c : case) (t : tabulation) : result := whole (Natural (genus_of (the_table t))).

Lemma genus_correct : reads Genus genus_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (genus_spec Ht). Qed.

#[export] Instance genus_method : method Genus := on_table _ _ genus_correct (fun _ => counts_unique _).

(** ** The small elements *)

Definition small_elements_result (c : case) (t : tabulation) : result :=
  let small := members_below (N.succ (conductor_of (the_table t))) in
  Computed (count_intervals (the_table t) small) (NaturalStream (fun _ => list_intervals (the_table t) small)).

Lemma small_elements_correct : reads SmallElements small_elements_result.
Proof.
  intros bounds c t Ht _ _. set (conductor := conductor_of (the_table t)).
  destruct (intervals_spec Ht _ _ (in_members_below Ht (N.succ conductor))) as [Hlist Hsize].
  split; [|exact Hsize]. exists conductor. split; [apply (conductor_of_spec Ht)|].
  apply (lists_ext _ _ _ Hlist). intros x. now rewrite N.lt_succ_r.
Qed.

Lemma small_elements_unique : determined SmallElements.
Proof.
  intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (least_unique _ a b Ha Hb).
  exact (lists_unique _ _ _ Hx Hy).
Qed.

#[export] Instance small_elements_method : method SmallElements := on_table _ _ small_elements_correct small_elements_unique.

(** ** Membership *)

Definition contains_result (c : case) (t : tabulation) : result :=
  Computed (length_of (case_members c)) (BooleanStream (fun _ => stream_map (member (the_table t)) (case_members c))).

Lemma contains_correct : reads Contains contains_result.
Proof.
  intros bounds c t Ht _ _. cbn [contains_result right_result value_of value_size].
  rewrite stream_map_spec, size_map. split; [|apply length_of_spec]. cbn. unfold spec_contains.
  induction (case_members c); constructor; [apply (member_iff Ht)|assumption].
Qed.

Lemma contains_unique : determined Contains.
Proof. intros c x y. apply Forall2_unique. intros n a b Ha Hb. apply eq_true_iff_eq. tauto. Qed.

#[export] Instance contains_method : method Contains := on_table _ _ contains_correct contains_unique.
