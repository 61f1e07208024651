(** * Symmetry and pseudo-symmetry

    The parity of the Frobenius number says which of the two is possible. One test, on the
    largest non-member of each residue class, then decides it. *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Residues Lib.Listing Lib.Lists.
From Numsg Require Import Lib.Folds Fast.Table.AperyTable Fast.Table.Minimality Fast.Shared Fast.Method.
From Numsg Require Import Fast.Table.Membership.
Import ListNotations.
Local Open Scope N_scope.

(** Whether the Frobenius number minus [x] is a member for every non-member [x] but
    its half. It is enough to try the largest such [x] of each class. *)
Definition all_mirrored (t : apery_table) : bool :=
  let image w := if w + w =? largest_entry t + modulus t then largest_entry t - w + modulus t else largest_entry t - w in
  fold_range (fun r (so_far : bool) => if so_far then member t (image (apery_element t r)) else false)
             0 (modulus t) true.

Definition odd_conductor (t : apery_table) : bool := conductor_of t mod 2 =? 1.

Definition is_symmetric_of (t : apery_table) : bool := if odd_conductor t then false else all_mirrored t.

Definition is_pseudo_symmetric_of (t : apery_table) : bool :=
  if odd_conductor t then all_mirrored t else false.

Section Symmetry.
  Context {t : apery_table} {S : set} (Ht : tabulates t S) (HS : numerical_semigroup S).
  Local Notation m := (modulus t).
  Local Notation W := (apery_element t).
  Local Notation F := (Z.of_N (conductor_of t) - 1)%Z.

  (** Every integer is an entry plus a multiple of [m], whose sign says if it is a member. *)
  Lemma integer_place : forall x : Z, exists w q, W w = w /\ x = (Z.of_N w + q * Z.of_N m)%Z.
  Proof.
    intros x. pose proof (modulus_nonzero Ht) as Hm. set (j := Z.abs_N x + conductor_of t).
    assert (Hy : exists y, conductor_of t <= y /\ Z.of_N y = (x + Z.of_N j * Z.of_N m)%Z).
    { exists (Z.to_N (x + Z.of_N j * Z.of_N m)). assert (j <= j * m) by nia. lia. }
    destruct Hy as (y & Hy%(past_conductor Ht) & Hxy). destruct (member_above_entry Ht y Hy) as [k Hk].
    exists (W y), (Z.of_N k - Z.of_N j)%Z. split; [apply (apery_element_twice Ht)|]. clearbody j. lia.
  Qed.

  Lemma place_member : forall w q x, W w = w -> x = (Z.of_N w + q * Z.of_N m)%Z ->
    has_integer S x <-> (0 <= q)%Z.
  Proof.
    intros w q x Hw Hx. apply (entry_iff Ht) in Hw as [Hw Hgap]. destruct (Z.le_gt_cases 0 q) as [Hq|Hq].
    - rewrite (has_integer_of_N S x (w + Z.to_N q * m)) by nia. split; auto using (member_shift Ht).
    - split; [|lia]. intros [Hpositive Hmember]. destruct Hgap.
      assert (Hback : w = Z.to_N x + Z.to_N (- q - 1) * m + m) by nia.
      rewrite Hback, N.add_sub. split; [apply N.le_add_l|now apply (member_shift Ht)].
  Qed.

  Lemma never_both : forall x, has_integer S x -> ~ has_integer S (F - x).
  Proof.
    intros x [Hx0 Hx] [Hy0 Hy]. pose proof (conductor_largest_entry Ht) as Hc.
    assert (HF : has_integer S F).
    { apply (has_integer_of_N S F (Z.to_N x + Z.to_N (F - x))); [lia|now apply HS]. }
    apply (place_member (largest_entry t) (-1)) in HF; [lia|apply (largest_entry_spec Ht)|lia].
  Qed.

  Lemma all_mirrored_spec : all_mirrored t = true <-> forall x, (2 * x <> F)%Z -> mirrored S F x.
  Proof.
    pose proof (conductor_largest_entry Ht) as Hc. pose proof (modulus_nonzero Ht) as Hm.
    assert (Hlargest_entry : forall w, W w = w -> w <= largest_entry t) by (intros w <-; apply (largest_entry_spec Ht)).
    set (image := fun w => if w + w =? largest_entry t + m then largest_entry t - w + m else largest_entry t - w). unfold all_mirrored.
    rewrite fold_range_spec, <- (fold_right_map (fun w (b : bool) => if b then member t (image w) else false) W).
    rewrite fold_all, forallb_forall. setoid_rewrite (in_entries Ht). setoid_rewrite (member_iff Ht).
    unfold image. split.
    - intros Hall x Hx. destruct (integer_place x) as (w & q & Hw & Hq).
      pose proof (place_member w q x Hw Hq) as Hmember. pose proof (never_both x) as Hboth.
      destruct (Z.le_gt_cases 0 q) as [|Hnegative]; [left; tauto|right]. split; [rewrite Hmember; lia|].
      specialize (Hall w Hw). apply Hlargest_entry in Hw. clear Hmember Hboth Hlargest_entry.
      destruct (N.eqb_spec (w + w) (largest_entry t + m)) as [Hhalf|_].
      + assert (Hq2 : (q <> -1)%Z) by (intros ->; lia).
        apply (member_shift Ht _ (Z.to_N (- q - 2))) in Hall. revert Hall. apply has_integer_of_N. nia.
      + apply (member_shift Ht _ (Z.to_N (- q - 1))) in Hall. revert Hall. apply has_integer_of_N. nia.
    - intros Hall w Hw. assert (Hbelow : forall q, (q < 0)%Z -> let x := (Z.of_N w + q * Z.of_N m)%Z in
        (2 * x <> F)%Z -> has_integer S (F - x)).
      { intros q Hq x [[Hx _]|[_ Hx]]%Hall; [|exact Hx]. apply (place_member w q x Hw eq_refl) in Hx. lia. }
      apply Hlargest_entry in Hw. destruct (N.eqb_spec (w + w) (largest_entry t + m)).
      + eapply has_integer_of_N; [|apply (Hbelow (-2)%Z)]; lia.
      + eapply has_integer_of_N; [|apply (Hbelow (-1)%Z)]; lia.
  Qed.

  Lemma odd_conductor_spec : exists h, F = (if odd_conductor t then 2 * h else 2 * h + 1)%Z.
  Proof.
    unfold odd_conductor. destruct (division (conductor_of t) 2) as [Hc Hr]; [easy|].
    revert Hc Hr. generalize (conductor_of t / 2), (conductor_of t mod 2). intros h r Hc Hr.
    destruct (N.eqb_spec r 1); [exists (Z.of_N h)|exists (Z.of_N h - 1)%Z]; lia.
  Qed.

  Lemma is_symmetric_spec : spec_is_symmetric S (is_symmetric_of t).
  Proof.
    exists F. split; [exact (frobenius_spec Ht)|]. unfold is_symmetric_of.
    destruct odd_conductor_spec as [h Hh]. destruct (odd_conductor t).
    - split; [easy|]. intros Hall. specialize (Hall h). unfold mirrored in Hall.
      replace (F - h)%Z with h in Hall by lia. tauto.
    - rewrite all_mirrored_spec. split; intros Hall x; [apply Hall; lia|auto].
  Qed.

  Lemma is_pseudo_symmetric_spec : spec_is_pseudo_symmetric S (is_pseudo_symmetric_of t).
  Proof.
    exists F. split; [exact (frobenius_spec Ht)|]. unfold is_pseudo_symmetric_of.
    destruct odd_conductor_spec as [h Hh]. destruct (odd_conductor t).
    - rewrite all_mirrored_spec. split.
      + intros Hall. exists h. split; [exact Hh|]. intros x Hx. apply Hall. lia.
      + intros (k & Hk & Hall) x Hx. apply Hall. lia.
    - split; [easy|]. intros (k & Hk & _). lia.
  Qed.
End Symmetry.

(** ** The methods *)

Definition is_symmetric_result (c : case) (t : tabulation) : result := whole (Boolean (is_symmetric_of (the_table t))).

Lemma is_symmetric_correct : reads IsSymmetric is_symmetric_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (is_symmetric_spec Ht Ht). Qed.

Lemma is_symmetric_unique : determined IsSymmetric.
Proof.
  intros c x y (f & Hf & Hx) (g & Hg & Hy). destruct (frobenius_unique c f g Hf Hg).
  apply eq_true_iff_eq. now rewrite Hx, Hy.
Qed.

#[export] Instance is_symmetric_method : method IsSymmetric := on_table _ _ is_symmetric_correct is_symmetric_unique.

Definition is_pseudo_symmetric_result (c : case) (t : tabulation) : result :=
  whole (Boolean (is_pseudo_symmetric_of (the_table t))).

Lemma is_pseudo_symmetric_correct : reads IsPseudoSymmetric is_pseudo_symmetric_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (is_pseudo_symmetric_spec Ht Ht). Qed.

Lemma is_pseudo_symmetric_unique : determined IsPseudoSymmetric.
Proof.
  intros c x y (f & Hf & Hx) (g & Hg & Hy). destruct (frobenius_unique c f g Hf Hg).
  apply eq_true_iff_eq. now rewrite Hx, Hy.
Qed.

#[export] Instance is_pseudo_symmetric_method : method IsPseudoSymmetric := on_table _ _ is_pseudo_symmetric_correct is_pseudo_symmetric_unique.
