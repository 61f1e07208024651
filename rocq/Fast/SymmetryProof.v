(** * Symmetry and pseudo-symmetry *)

From Coq Require Import List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Theory.Residues Theory.Listing.
From Numsg Require Import Fast.Apery Fast.AperyProof Fast.Structure Fast.StructureProof.
Local Open Scope N_scope.

Lemma fold_all : forall (p : N -> bool) l,
  fold_left (fun (so_far : bool) x => if so_far then p x else false) l true = forallb p l.
Proof.
  intros p. induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, forallb_app, IH. simpl. now rewrite Bool.andb_true_r.
Qed.

Section Symmetry.
  Context {t : apery_table} {S : set} (Ht : tabulates t S) (HS : numerical_semigroup S).
  Local Notation m := (modulus t).
  Local Notation W := (least_like t).
  Local Notation F := (Z.of_N (conductor_of t) - 1)%Z.

  Lemma frobenius_spec : spec_frobenius S F.
  Proof. exists (conductor_of t). split; [apply (conductor_of_spec Ht)|reflexivity]. Qed.

  (** Every integer is an entry plus a multiple of [m], whose sign says if it is a member. *)
  Lemma integer_place : forall x : Z, exists w q, W w = w /\ x = (Z.of_N w + q * Z.of_N m)%Z.
  Proof.
    intros x. pose proof (modulus_nonzero Ht) as Hm. set (j := Z.abs_N x + conductor_of t).
    assert (Hy : exists y, conductor_of t <= y /\ Z.of_N y = (x + Z.of_N j * Z.of_N m)%Z).
    { exists (Z.to_N (x + Z.of_N j * Z.of_N m)). assert (j <= j * m) by nia. lia. }
    destruct Hy as (y & Hy%(past_conductor Ht) & Hxy). destruct (member_above_entry Ht y Hy) as [k Hk].
    exists (W y), (Z.of_N k - Z.of_N j)%Z. split; [apply (least_like_twice Ht)|]. clearbody j. lia.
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
    intros x [Hx0 Hx] [Hy0 Hy]. pose proof (conductor_peak Ht) as Hc.
    assert (HF : has_integer S F).
    { apply (has_integer_of_N S F (Z.to_N x + Z.to_N (F - x))); [lia|now apply HS]. }
    apply (place_member (peak t) (-1)) in HF; [lia|apply (peak_spec Ht)|lia].
  Qed.

  Lemma mirrors_spec : mirrors t = true <-> forall x, (2 * x <> F)%Z -> mirrored S F x.
  Proof.
    pose proof (conductor_peak Ht) as Hc. pose proof (modulus_nonzero Ht) as Hm.
    assert (Hpeak : forall w, W w = w -> w <= peak t) by (intros w <-; apply (peak_spec Ht)).
    set (image := fun w => if w + w =? peak t + m then peak t - w + m else peak t - w). unfold mirrors.
    rewrite (fold_classes Ht), <- (fold_left_map (fun (b : bool) w => if b then member t (image w) else false) W).
    rewrite fold_all, forallb_forall. setoid_rewrite (in_entries Ht). setoid_rewrite (member_iff Ht).
    unfold image. split.
    - intros Hall x Hx. destruct (integer_place x) as (w & q & Hw & Hq).
      pose proof (place_member w q x Hw Hq) as Hmember. pose proof (never_both x) as Hboth.
      destruct (Z.le_gt_cases 0 q) as [|Hnegative]; [left; tauto|right]. split; [rewrite Hmember; lia|].
      specialize (Hall w Hw). apply Hpeak in Hw. clear Hmember Hboth Hpeak.
      destruct (N.eqb_spec (w + w) (peak t + m)) as [Hhalf|_].
      + assert (Hq2 : (q <> -1)%Z) by (intros ->; lia).
        apply (member_shift Ht _ (Z.to_N (- q - 2))) in Hall. revert Hall. apply has_integer_of_N. nia.
      + apply (member_shift Ht _ (Z.to_N (- q - 1))) in Hall. revert Hall. apply has_integer_of_N. nia.
    - intros Hall w Hw. assert (Hbelow : forall q, (q < 0)%Z -> let x := (Z.of_N w + q * Z.of_N m)%Z in
        (2 * x <> F)%Z -> has_integer S (F - x)).
      { intros q Hq x [[Hx _]|[_ Hx]]%Hall; [|exact Hx]. apply (place_member w q x Hw eq_refl) in Hx. lia. }
      apply Hpeak in Hw. destruct (N.eqb_spec (w + w) (peak t + m)).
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
    exists F. split; [exact frobenius_spec|]. unfold is_symmetric_of.
    destruct odd_conductor_spec as [h Hh]. destruct (odd_conductor t).
    - split; [easy|]. intros Hall. specialize (Hall h). unfold mirrored in Hall.
      replace (F - h)%Z with h in Hall by lia. tauto.
    - rewrite mirrors_spec. split; intros Hall x; [apply Hall; lia|auto].
  Qed.

  Lemma is_pseudo_symmetric_spec : spec_is_pseudo_symmetric S (is_pseudo_symmetric_of t).
  Proof.
    exists F. split; [exact frobenius_spec|]. unfold is_pseudo_symmetric_of.
    destruct odd_conductor_spec as [h Hh]. destruct (odd_conductor t).
    - rewrite mirrors_spec. split.
      + intros Hall. exists h. split; [exact Hh|]. intros x Hx. apply Hall. lia.
      + intros (k & Hk & Hall) x Hx. apply Hall. lia.
    - split; [easy|]. intros (k & Hk & _). lia.
  Qed.
End Symmetry.
