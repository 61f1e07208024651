(** * Pseudo-Frobenius numbers, the type, and special gaps

    All three come from the maximal entries of the table, which a case computes once. *)

From Coq Require Import List NArith ZArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Lib.Lists Theory.AperySets.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.MaximalEntries Fast.Shared Fast.Method.
Import ListNotations.
Local Open Scope N_scope.

Definition pseudo_frobenius_of (t : apery_table) (entries : list N) : list Z :=
  mapped (fun w => (Z.of_N w - Z.of_N (modulus t))%Z) entries.

(** The special gaps are the positive pseudo-Frobenius numbers whose doubles are members. *)
Definition special_gaps_of (t : apery_table) (entries : list N) : list N :=
  mapped (fun w => w - modulus t)
    (filtered (fun w => if modulus t <=? w then member t (2 * (w - modulus t)) else false) entries).

Section Table.
  Context {t : apery_table} {atoms : list N} {S : set} (Hrep : represents t atoms S).
  Local Notation m := (modulus t).
  Local Notation maximal := (@maximal t S).
  Let Ht : tabulates t S := Hrep.
  Let HS : numerical_semigroup S := Hrep.

  Lemma maximal_iff : forall w, let x := (Z.of_N w - Z.of_N m)%Z in
    maximal w <-> ~ has_integer S x /\ forall s, S s -> s <> 0 -> has_integer S (x + Z.of_N s).
  Proof.
    intros w x. unfold MaximalEntries.maximal. rewrite (entry_iff Ht).
    assert (Hx : has_integer S x <-> m <= w /\ S (w - m)).
    { unfold has_integer. replace (Z.to_N x) with (w - m) by lia. intuition lia. }
    assert (Hsum : forall s, S s -> s <> 0 -> has_integer S (x + Z.of_N s) <-> S (w + s - m)).
    { intros s Hs Hs0. apply has_integer_of_N. pose proof (modulus_least Ht s Hs Hs0). lia. }
    rewrite Hx. destruct (table_multiplicity _ _ Ht) as [[Hm Hm0] _]. split.
    - intros [[_ Hgap] Hall]. split; [exact Hgap|]. intros s Hs Hs0. apply Hsum; auto.
    - intros [Hgap Hall]. repeat split; [rewrite <- (N.add_sub w m)|exact Hgap|intros s Hs Hs0]; apply Hsum; auto.
  Qed.

  Lemma pseudo_frobenius_spec : spec_pseudo_frobenius S (pseudo_frobenius_of t (maximal_entries t atoms)).
  Proof.
    unfold pseudo_frobenius_of. rewrite mapped_spec. destruct (maximal_entries_spec Hrep) as [Hsorted Hin].
    split; [apply (sorted_map N.lt); [exact Hsorted|lia]|]. intros x. rewrite in_map_iff. split.
    - now intros (w & <- & Hw%Hin%maximal_iff).
    - intros Hx. destruct (table_multiplicity _ _ Ht) as [[Hm Hm0] _].
      destruct (proj2 Hx m Hm Hm0) as [Hpositive _]. exists (Z.to_N (x + Z.of_N m)).
      rewrite Hin, (maximal_iff _), Z2N.id, Z.add_simpl_r by exact Hpositive. now split.
  Qed.

  Lemma type_spec : spec_type S (length_of (maximal_entries t atoms)).
  Proof.
    eexists. split; [exact pseudo_frobenius_spec|].
    unfold pseudo_frobenius_of. now rewrite mapped_spec, size_map, length_of_spec.
  Qed.

  Lemma special_gap_iff : forall x,
    maximal (x + m) /\ S (2 * x) <-> ~ S x /\ numerical_semigroup (fun y => S y \/ y = x).
  Proof.
    intros x. rewrite (maximal_iff _), (has_integer_of_N S _ x) by lia.
    assert (Hsum : forall s, has_integer S (Z.of_N (x + m) - Z.of_N m + Z.of_N s) <-> S (x + s)).
    { intros s. apply has_integer_of_N. lia. }
    setoid_rewrite Hsum. replace (2 * x) with (x + x) by lia. split.
    - intros [[Hgap Hall] Hdouble]. split; [exact Hgap|].
      assert (Hplus : forall s, S s -> S (x + s) \/ x + s = x).
      { intros s Hs. destruct (N.eq_dec s 0); [right; lia|auto]. }
      split; [left; apply HS| |exists (conductor_of t); left; now apply (past_conductor Ht)].
      intros y z [Hy| ->] [Hz| ->]; auto using (has_sums _ HS). rewrite N.add_comm. auto.
    - intros [Hgap Hlarger]. assert (Hx0 : x <> 0) by (intros ->; apply Hgap, HS).
      assert (Hplus : forall s, S s \/ s = x -> s <> 0 -> S (x + s)).
      { intros s Hs Hs0. destruct (has_sums _ Hlarger x s); auto. lia. }
      auto.
  Qed.

  Lemma special_gaps_spec : spec_special_gaps S (special_gaps_of t (maximal_entries t atoms)).
  Proof.
    unfold special_gaps_of. rewrite mapped_spec, filtered_spec.
    assert (Hkept : lists (fun w => maximal w /\ m <= w /\ S (2 * (w - m)))
      (filter (fun w => if m <=? w then member t (2 * (w - m)) else false) (maximal_entries t atoms))).
    { apply (lists_ext _ _ _ (lists_filter _ _ _ (maximal_entries_spec Hrep))). intros w.
      now rewrite <- Bool.andb_lazy_alt, Bool.andb_true_iff, N.leb_le, (member_iff Ht). }
    destruct Hkept as [Hsorted Hin]. split.
    - apply (sorted_map N.lt); [exact Hsorted|]. intros v w (_ & Hv & _)%Hin _. lia.
    - intros x. rewrite <- special_gap_iff, in_map_iff. split.
      + intros (w & <- & (Hw & Hle & Hdouble)%Hin). now rewrite N.sub_add.
      + intros [Hx Hdouble]. exists (x + m). rewrite Hin, N.add_sub. auto using N.le_add_l.
  Qed.
End Table.

(** ** The methods *)

Definition pseudo_frobenius_result (c : case) (t : tabulation) : result :=
  whole (Integers (pseudo_frobenius_of (the_table t) (force (the_maximal t)))).

Lemma pseudo_frobenius_correct : reads PseudoFrobenius pseudo_frobenius_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. rewrite (tabulation_maximal _ _ Ht).
  exact (pseudo_frobenius_spec Ht).
Qed.

#[export] Instance pseudo_frobenius_method : method PseudoFrobenius :=
  on_table _ _ pseudo_frobenius_correct (fun _ => lists_integers_unique _).

Definition type_result (c : case) (t : tabulation) : result := whole (Natural (length_of (force (the_maximal t)))).

Lemma type_correct : reads SemigroupType type_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. rewrite (tabulation_maximal _ _ Ht).
  exact (type_spec Ht).
Qed.

Lemma type_unique : determined SemigroupType.
Proof. intros c x y (a & Ha & ->) (b & Hb & ->). now rewrite (lists_integers_unique _ _ _ Ha Hb). Qed.

#[export] Instance type_method : method SemigroupType := on_table _ _ type_correct type_unique.

Definition special_gaps_result (c : case) (t : tabulation) : result :=
  whole (Naturals (special_gaps_of (the_table t) (force (the_maximal t)))).

Lemma special_gaps_correct : reads SpecialGaps special_gaps_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. rewrite (tabulation_maximal _ _ Ht).
  exact (special_gaps_spec Ht).
Qed.

#[export] Instance special_gaps_method : method SpecialGaps := on_table _ _ special_gaps_correct (fun _ => lists_unique _).
