(** * Invariants of structure

    Irreducibility, almost symmetry, telescopic generators, the fundamental gaps and Eliahou's number.
    None of them costs more for a larger conductor, apart from writing a list. *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Spec.Case Spec.Limits Lib.Residues Lib.Listing.
From Numsg Require Import Lib.Lists Theory.Generated Theory.Irreducible Fast.Table.AperyTable Fast.Table.Intervals.
From Numsg Require Import Fast.Table.Minimality Fast.Structure.Telescopic Fast.Shared Fast.Method Fast.Table.Membership.
From Numsg Require Import Fast.Table.PseudoFrobenius Fast.Table.Symmetry.
Import ListNotations.
Local Open Scope N_scope.

(** ** Irreducibility *)

Definition is_irreducible_result (c : case) (t : tabulation) : result := whole (Boolean (all_mirrored (the_table t))).

Lemma is_irreducible_correct : reads IsIrreducible is_irreducible_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. apply (iff_trans (all_mirrored_spec Ht Ht)). symmetry.
  apply (irreducible_iff _ _ Ht (conductor_of_spec Ht)). intros x. destruct (member_spec Ht x); auto.
Qed.

(** A statement has one truth value. *)
Lemma same_truth : forall (P : Prop) x y, (x = true <-> P) -> (y = true <-> P) -> x = y.
Proof. intros P x y Hx Hy. apply eq_true_iff_eq. tauto. Qed.

#[export] Instance is_irreducible_method : method IsIrreducible := on_table _ _ is_irreducible_correct (fun _ => same_truth _).

(** ** Almost symmetry *)

Definition is_almost_symmetric_result (c : case) (t : tabulation) : result :=
  whole (Boolean (2 * genus_of (the_table t) + 1 =? conductor_of (the_table t) + length_of (force (the_maximal t)))).

Lemma is_almost_symmetric_correct : reads IsAlmostSymmetric is_almost_symmetric_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. rewrite (tabulation_maximal _ _ Ht). do 3 eexists.
  split; [exact (genus_spec Ht)|]. split; [exact (frobenius_spec Ht)|]. split; [exact (type_spec Ht)|].
  rewrite N.eqb_eq. lia.
Qed.

Lemma is_almost_symmetric_unique : determined IsAlmostSymmetric.
Proof.
  intros c x y (g & f & k & Hg & Hf & Hk & Hx) (g' & f' & k' & Hg' & Hf' & Hk' & Hy).
  destruct (counts_unique _ _ _ Hg Hg'), (frobenius_unique c _ _ Hf Hf'), (type_unique c _ _ Hk Hk').
  exact (same_truth _ x y Hx Hy).
Qed.

#[export] Instance is_almost_symmetric_method : method IsAlmostSymmetric :=
  on_table _ _ is_almost_symmetric_correct is_almost_symmetric_unique.

(** ** Telescopic generators *)

Definition is_telescopic_result (c : case) (t : tabulation) : result := whole (Boolean (is_telescopic_list (the_atoms t))).

Lemma is_telescopic_correct : reads IsTelescopic is_telescopic_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. eexists. split; [exact (represents_atoms _ _ _ Ht)|].
  apply is_telescopic_list_spec. now intros [_ Hzero]%(span_members _ _ (represents_spans _ _ _ Ht)).
Qed.

Lemma is_telescopic_unique : determined IsTelescopic.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ _ _ Ha Hb). exact (same_truth _ x y Hx Hy). Qed.

#[export] Instance is_telescopic_method : method IsTelescopic := on_table _ _ is_telescopic_correct is_telescopic_unique.

(** ** The fundamental gaps *)

(** In one residue class, [2x] and [3x] are members from some point on, and [x] is a gap up to its entry. *)
Definition fundamental_intervals (t : apery_table) : intervals :=
  Intervals (fun r _ => N.max (row_reaching 2 0 (apery_element t (2 * r))) (row_reaching 3 0 (apery_element t (3 * r))))
            (fun _ w => w).

Lemma in_fundamental_intervals : forall {t S}, tabulates t S ->
  forall x, in_intervals (t := t) (fundamental_intervals t) x <-> ~ S x /\ S (2 * x) /\ S (3 * x).
Proof.
  intros t S Ht x. rewrite !(table_member _ _ Ht). unfold in_intervals. cbn [fundamental_intervals lower upper].
  assert (Hclass : forall k, apery_element t (k * (x mod modulus t)) = apery_element t (k * x)).
  { intros k. rewrite <- (apery_element_shift Ht _ (k * (x / modulus t))). f_equal.
    rewrite (proj1 (division x _ (modulus_nonzero Ht))) at 3. ring. }
  rewrite !Hclass, N.max_lub_iff, !row_reaching_spec, !(N.mul_comm x) by easy. lia.
Qed.

Definition fundamental_gaps_result (c : case) (t : tabulation) : result :=
  let t := the_table t in
  Computed (count_intervals t (fundamental_intervals t)) (NaturalStream (fun _ => list_intervals t (fundamental_intervals t))).

Lemma fundamental_gaps_correct : reads FundamentalGaps fundamental_gaps_result.
Proof. intros bounds c t Ht _ _. exact (intervals_spec Ht _ _ (in_fundamental_intervals Ht)). Qed.

#[export] Instance fundamental_gaps_method : method FundamentalGaps :=
  on_table _ _ fundamental_gaps_correct (fun _ => lists_unique _).

(** ** Eliahou's number *)

Definition eliahou_number_result (c : case) (t : tabulation) : result :=
  let m := modulus (the_table t) in
  let conductor := conductor_of (the_table t) in
  let early := length_of (filtered (fun x => x <? conductor) (the_atoms t)) in
  let late := length_of (filtered (fun x => (conductor <=? x) && (x <? conductor + m)) (the_atoms t)) in
  let q := (conductor + m - 1) / m in
  whole (Integer (Z.of_N (early * (conductor - genus_of (the_table t)) + q * m) - Z.of_N (q * (m - late) + conductor))).

Lemma eliahou_number_correct : reads EliahouNumber eliahou_number_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. rewrite !length_of_spec, !filtered_spec.
  pose proof (represents_atoms _ _ _ Ht) as Hatoms. do 5 eexists.
  split; [exact (conductor_of_spec Ht)|]. split; [exact (table_multiplicity _ _ Ht)|].
  split; [|split; [exact (members_below_conductor Ht)|split; [exact (count_outside _ _ _ _ Hatoms)|reflexivity]]].
  eexists. split; [|reflexivity]. apply (lists_ext _ _ _ (lists_filter _ _ _ Hatoms)). intros x. now rewrite N.ltb_lt.
Qed.

Lemma eliahou_number_unique : determined EliahouNumber.
Proof.
  intros c x y (a & m & p & k & d & Ha & Hm & Hp & Hk & Hd & ->) (a' & m' & p' & k' & d' & Ha' & Hm' & Hp' & Hk' & Hd' & ->).
  destruct (least_unique _ _ _ Ha Ha'), (least_unique _ _ _ Hm Hm').
  now rewrite (counts_unique _ _ _ Hp Hp'), (counts_unique _ _ _ Hk Hk'), (counts_unique _ _ _ Hd Hd').
Qed.

#[export] Instance eliahou_number_method : method EliahouNumber := on_table _ _ eliahou_number_correct eliahou_number_unique.
