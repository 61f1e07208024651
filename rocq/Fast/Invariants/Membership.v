(** * The multiplicity, the conductor, the gaps and the members

    Each is read off the table: a residue class has gaps below its entry, and members from there on. *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.
From Numsg Require Import Theory.Listing Theory.Uniqueness.
From Numsg Require Import Fast.Lists Fast.Stream Fast.Table Fast.Intervals Fast.Minimality Fast.Shared Fast.Method.
Import ListNotations.
Local Open Scope N_scope.

(** ** The multiplicity, which needs no table *)

Lemma multiplicity_correct : forall bounds c s, semigroup_of bounds s c ->
  right_result bounds c Multiplicity (whole (Natural (the_multiplicity s))).
Proof. intros bounds c s Hs. apply whole_spec, Hs. Qed.

Definition multiplicity_method : method Multiplicity :=
  Method Multiplicity (fun _ _ s => whole (Natural (the_multiplicity s)))
         (fun bounds c s Hs _ _ => multiplicity_correct bounds c s Hs) (fun c => least_unique _).

(** ** The conductor *)

Definition conductor_result (c : case) (t : tabulation) : result := whole (Natural (conductor_of (the_table t))).

Lemma conductor_correct : reads Conductor conductor_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (conductor_of_spec Ht). Qed.

Lemma conductor_unique : determined Conductor.
Proof. intros c. apply least_unique. Qed.

Definition conductor_method : method Conductor := on_table _ _ conductor_correct conductor_unique.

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

Definition frobenius_method : method Frobenius := on_table _ _ frobenius_correct frobenius_unique.

(** ** The gaps *)

Definition gap_intervals : intervals := Intervals (fun _ _ => 0) (fun _ w => w).

Lemma in_gap_intervals : forall {t S}, tabulates t S -> forall x, in_intervals (t := t) gap_intervals x <-> ~ S x.
Proof. intros t S Ht x. rewrite (table_member _ _ Ht). unfold in_intervals. simpl. lia. Qed.

Definition listed (t : apery_table) (b : intervals) : result :=
  Computed (count_intervals t b) (NaturalStream (fun _ => list_intervals t b)).

Definition gaps_result (c : case) (t : tabulation) : result := listed (the_table t) gap_intervals.

Lemma gaps_correct : reads Gaps gaps_result.
Proof. intros bounds c t Ht _ _. exact (intervals_spec Ht _ _ (in_gap_intervals Ht)). Qed.

Lemma gaps_unique : determined Gaps.
Proof. intros c. apply lists_unique. Qed.

Definition gaps_method : method Gaps := on_table _ _ gaps_correct gaps_unique.

(** ** The genus *)

Definition genus_result (c : case) (t : tabulation) : result :=
  whole (Natural (count_intervals (the_table t) gap_intervals)).

Lemma genus_correct : reads Genus genus_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (count_intervals_spec Ht), (in_gap_intervals Ht). Qed.

Lemma genus_unique : determined Genus.
Proof. intros c. apply counts_unique. Qed.

Definition genus_method : method Genus := on_table _ _ genus_correct genus_unique.

(** ** The small elements *)

Definition small_elements_result (c : case) (t : tabulation) : result :=
  listed (the_table t) (members_below (N.succ (conductor_of (the_table t)))).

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

Definition small_elements_method : method SmallElements := on_table _ _ small_elements_correct small_elements_unique.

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

Definition contains_method : method Contains := on_table _ _ contains_correct contains_unique.
