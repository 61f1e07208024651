(** * Where the differences of lengths occur

    A sum of [k] generators is [k * m] plus its excess, a sum of [k] of the numbers [g - m]. With [b]
    the largest of those, an excess of [b * b] or more can be written with [b] as a term. So every
    difference of neighbouring lengths occurs at an excess below [b * b + b * m]. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Residues Lib.Listing Theory.Factorizations.
From Numsg Require Import Theory.Lengths.
Import ListNotations.
Local Open Scope N_scope.

(** Terms that are 0 only add to the length. *)
Lemma has_length_padded : forall l y k, has_length (0 :: l) y k <-> exists j, j <= k /\ has_length l y j.
Proof.
  intros l y k. split.
  - revert y k. apply has_length_induction; [exists 0; now rewrite has_length_zero|].
    intros g y k [<-|Hg] _ (j & Hj & Hy); [exists j; rewrite N.add_0_r|exists (j + 1)]; (split; [lia|auto using has_length_add]).
  - intros (j & Hj & z & [Hlength Hdot] & Hterms). exists (k - j :: z). rewrite terms_cons. repeat split; simpl; lia.
Qed.

(** The lengths of [x] over [a], from its excesses. *)
Lemma has_length_excess : forall a m x k, (forall g, In g a -> m <= g) ->
  has_length a x k <-> exists y, x = y + k * m /\ has_length (map (fun g => g - m) a) y k.
Proof.
  intros a m x k Ha. split.
  - revert x k. apply has_length_induction; [exists 0; now rewrite has_length_zero|].
    intros g x k Hg _ (y & -> & Hy). exists (y + (g - m)). split; [specialize (Ha g Hg); lia|].
    apply has_length_add; [now apply (in_map (fun g => g - m))|exact Hy].
  - intros (y & -> & Hy). revert y k Hy. apply has_length_induction; [now apply has_length_zero|].
    intros h y k (g & <- & Hg)%in_map_iff _ IH. replace (_ + _ * m) with (y + k * m + g) by (specialize (Ha g Hg); lia).
    now apply has_length_add.
Qed.

(** The lengths [k] and [k + d] are neighbours, and [y] is the excess of the longer. *)
Definition excess_gap (l : list N) (m y k d : N) : Prop :=
  d <> 0 /\ has_length l y (k + d) /\ has_length l (y + d * m) k /\
  forall i, 0 < i < d -> ~ has_length l (y + i * m) (k + d - i).

(** Those are all the differences of neighbouring lengths. *)
Lemma length_gap_excess : forall a m d, (forall g, In g a -> m <= g) ->
  (exists x, length_gap a x d) <-> exists y k, excess_gap (map (fun g => g - m) a) m y k d.
Proof.
  intros a m d Ha. unfold length_gap. setoid_rewrite (fun x k => has_length_excess a m x k Ha). split.
  - intros (x & Hd & k & (z & Hx & Hz) & (y & -> & Hy) & Hnone). exists y, k. repeat (split; [assumption|]).
    split; [now replace (y + d * m) with z by lia|]. intros i Hi Hbetween. apply (Hnone (k + d - i)); [lia|].
    exists (y + i * m). split; [|exact Hbetween]. rewrite <- N.add_assoc, <- N.mul_add_distr_r. do 2 f_equal. lia.
  - intros (y & k & Hd & Hlong & Hshort & Hnone). exists (y + (k + d) * m). split; [exact Hd|]. exists k.
    split; [exists (y + d * m); split; [lia|exact Hshort]|]. split; [eauto|]. intros j Hj (z & Hsum & Hz).
    assert (exists i, k + d = j + i) as [i Hi] by (exists (k + d - j); lia). rewrite Hi in Hsum.
    apply (Hnone i); [lia|]. replace (k + d - i) with j by lia. now replace (y + i * m) with z by lia.
Qed.

Section Excess.
  Variables (l : list N) (b : N).
  Hypotheses (Hzero : In 0 l) (Hb : In b l) (Hlargest : forall g, In g l -> g <= b).

  Let at_most : forall y k, has_length l y k -> y <= k * b.
  Proof. intros y k Hy. apply (has_length_bounds l 0 b); [|exact Hy]. auto using N.le_0_l. Qed.

  (** [y] is [b] and a sum of [k - 1] terms. *)
  Definition uses_largest (y k : N) : Prop := exists z j, has_length l z j /\ y = z + b /\ k = j + 1.

  (** Some of the [k] terms of [y] have a sum with the residue [r] modulo [b]. *)
  Definition has_part (y k r : N) : Prop :=
    exists u i v j, has_length l u i /\ has_length l v j /\ y = u + v /\ k = i + j /\ u mod b = r.

  Lemma part_exchange : forall y k g, b <> 0 -> In g l -> g <> 0 -> has_part y k ((y + g) mod b) -> uses_largest (y + g) (k + 1).
  Proof.
    intros y k g Hb0 Hg Hg0 (u & i & v & j & Hu & Hv & -> & -> & Hsame).
    destruct (same_residue u (u + v + g) b Hb0 Hsame) as [n Hn]; [lia|]. clear Hsame.
    destruct n as [|n _] using N.peano_ind; [lia|]. pose proof (at_most _ _ (has_length_add l g v j Hg Hv)) as Hfew.
    assert (Hnj : n <= j) by nia. exists (u + n * b + (j - n) * 0), (i + n + (j - n)).
    split; [auto using has_length_copies|lia].
  Qed.

  (** The partial sums of the non-zero terms have distinct residues, or some terms add up to copies of [b]. *)
  Lemma partial_residues : b <> 0 -> forall y k, has_length l y k -> uses_largest y k \/
    exists rs, NoDup rs /\ y + b <= size rs * b /\ forall r, In r rs -> has_part y k r.
  Proof.
    intros Hb0. pose proof (proj2 (has_length_zero l 0) eq_refl) as Hnone.
    assert (Hwhole : forall y k, has_length l y k -> has_part y k (y mod b)).
    { intros y k Hy. exists y, k, 0, 0. now rewrite !N.add_0_r. }
    apply has_length_induction.
    { right. exists [0 mod b]. split; [now repeat constructor|]. split; [change (size _) with 1; lia|]. intros r [<-|[]]. auto. }
    intros g y k Hg Hy [(z & j & Hz & -> & ->)|(rs & Hrs & Hsize & Hparts)].
    { left. exists (z + g), (j + 1). split; [now apply has_length_add|lia]. }
    assert (Hold : forall r, In r rs -> has_part (y + g) (k + 1) r).
    { intros r (u & i & v & j & Hu & Hv & -> & -> & Hr)%Hparts. exists u, i, (v + g), (j + 1).
      rewrite !N.add_assoc. auto 6 using has_length_add. }
    destruct (N.eq_dec g 0) as [->|Hg0]; [right; exists rs; repeat split; [exact Hrs|lia|exact Hold]|].
    destruct (in_dec N.eq_dec ((y + g) mod b) rs) as [Hin%Hparts|Hout]; [left; now apply part_exchange|right].
    exists ((y + g) mod b :: rs). split; [now constructor|]. rewrite size_cons. split; [specialize (Hlargest g Hg); lia|].
    intros r [<-|Hr]; auto using has_length_add.
  Qed.

  Lemma large_uses_largest : forall y k, b <> 0 -> has_length l y k -> b * b <= y -> uses_largest y k.
  Proof.
    intros y k Hb0 [|(rs & Hrs & Hsize & Hparts)]%(partial_residues Hb0) Hlarge; [assumption|].
    enough (size rs <= b) by nia. rewrite <- (size_range 0 b). apply (size_incl _ _ Hrs).
    intros r (u & _ & _ & _ & _ & _ & _ & _ & <-)%Hparts. apply in_range. split; [apply N.le_0_l|now apply N.mod_lt].
  Qed.

  Lemma remove_largest : forall n y k, b <> 0 -> has_length l (y + n * b) k -> b * b <= y -> n <= k /\ has_length l y (k - n).
  Proof.
    induction n as [|n IH] using N.peano_ind; intros y k Hb0 Hy Hlarge.
    { rewrite N.add_0_r in Hy. rewrite N.sub_0_r. auto using N.le_0_l. }
    destruct (large_uses_largest _ k Hb0 Hy) as (z & j & Hz & Hsum & ->); [lia|].
    replace z with (y + n * b) in Hz by lia. replace (j + 1 - N.succ n) with (j - n) by lia.
    destruct (IH y j Hb0 Hz Hlarge). split; [lia|assumption].
  Qed.

  (** If both ends of a gap use [b], it occurs without that term too. *)
  Lemma gap_less_largest : forall m y k d, excess_gap l m y k d -> uses_largest y (k + d) -> uses_largest (y + d * m) k ->
    exists z j, y = z + b /\ excess_gap l m z j d.
  Proof.
    intros m y k d (Hd & _ & _ & Hnone) (z & i & Hz & -> & Hi) (u & j & Hu & Hsum & ->). exists z, j.
    repeat split; [exact Hd|now replace (j + d) with i by lia|now replace (z + d * m) with u by lia|].
    intros n Hn Hbetween%(has_length_add l b _ _ Hb). apply (Hnone n Hn). rewrite N.add_shuffle0.
    now replace (j + 1 + d - n) with (j + d - n + 1) by lia.
  Qed.

  (** Every difference occurs below the bound. *)
  Lemma early_gap : forall m d y k, m <> 0 -> excess_gap l m y k d ->
    exists z j, excess_gap l m z j d /\ z + d * m < b * b + b * m.
  Proof.
    intros m d y. induction y as [y IH] using strong_induction. intros k Hm Hgap. pose proof Hgap as (Hd & Hlong & Hshort & Hnone).
    assert (Hb0 : b <> 0) by (apply at_most in Hshort; nia).
    destruct (N.lt_ge_cases (y + d * m) (b * b + b * m)) as [|Hlate]; [eauto|]. destruct (N.le_gt_cases (b * b) y) as [Hlarge|Hsmall].
    - destruct (gap_less_largest m y k d Hgap) as (z & j & -> & Hless); [apply large_uses_largest; auto; lia..|].
      apply (IH z ltac:(lia) j Hm Hless).
    - (* [m] copies of the largest generator make [m + b] copies of the least, which gives a length in between. *)
      assert (exists i, d = i + b /\ 0 < i) as (i & -> & Hi) by (exists (d - b); clear - Hlate Hsmall; nia).
      replace (y + (i + b) * m) with (y + i * m + m * b) in Hshort by lia.
      apply remove_largest in Hshort as [Hle Hless]; [|exact Hb0|lia]. destruct (Hnone i); [lia|].
      apply (has_length_copies l 0 (m + b) _ _ Hzero) in Hless. rewrite N.mul_0_r, N.add_0_r in Hless.
      now replace (k + (i + b) - i) with (k - m + (m + b)) by lia.
  Qed.
End Excess.
