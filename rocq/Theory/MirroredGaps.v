(** * The genus of an irreducible numerical semigroup

    Of [x] and the Frobenius number less [x], at least one is a gap. So twice the genus is the
    conductor plus the number of [x] for which both are, and the conductor and the genus together
    say whether a semigroup is symmetric, pseudo-symmetric or neither. *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Lib.Listing Theory.Irreducible.
Import ListNotations.
Local Open Scope N_scope.

Section MirroredGaps.
  Variables (S : set) (is_gap : N -> bool) (c g : N).
  Hypotheses (HS : numerical_semigroup S) (Hgap : forall x, S x <-> is_gap x <> true).
  Hypotheses (Hc : spec_conductor S c) (Hg : spec_genus S g).
  Local Notation F := (Z.of_N c - 1)%Z.

  Let decide : forall x, S x \/ ~ S x.
  Proof. intros x. rewrite Hgap. destruct (is_gap x); [right|left]; auto; easy. Qed.

  Let is_gap_iff : forall x, is_gap x = true <-> ~ S x.
  Proof. intros x. rewrite Hgap. destruct (is_gap x); intuition easy. Qed.

  Let never_both : forall x, x < c -> S x -> ~ S (c - 1 - x).
  Proof.
    intros x Hx Hmember Hrest. apply (frobenius_is_gap S c Hc (c - 1)); [lia|].
    replace (c - 1) with (x + (c - 1 - x)) by lia. now apply HS.
  Qed.

  Let paired : list N := filter (fun x => is_gap x && is_gap (c - 1 - x)) (range 0 c).

  Let in_paired : forall x, In x paired <-> x < c /\ ~ S x /\ ~ S (c - 1 - x).
  Proof. intros x. unfold paired. rewrite filter_In, in_range, andb_true_iff, !is_gap_iff. intuition lia. Qed.

  Lemma twice_genus : 2 * g = c + size paired.
  Proof.
    assert (Hcount : g = size (filter is_gap (range 0 c))).
    { apply (counts_unique _ _ _ Hg). eexists. split; [|reflexivity].
      apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists 0 c))). intros x. rewrite is_gap_iff.
      pose proof (proj1 Hc x). destruct (N.le_gt_cases c x); intuition lia. }
    enough (size (filter is_gap (range 0 c)) + size (filter (fun x => is_gap (c - 1 - x)) (range 0 c)) =
            size (range 0 c) + size paired) as Hsum by (rewrite count_mirrored, size_range in Hsum; lia).
    assert (Hbelow : Forall (fun x => x < c) (range 0 c)) by (apply Forall_forall; intros x Hx%in_range; lia).
    unfold paired. clear Hcount in_paired paired. induction Hbelow as [|x l Hx _ IH]; [reflexivity|]. cbn [filter].
    pose proof (never_both x Hx) as Hone. rewrite !Hgap in Hone.
    destruct (is_gap x), (is_gap (c - 1 - x)); cbn [andb]; rewrite !size_cons; [lia..|now destruct Hone].
  Qed.

  (** The integers that are not mirrored are the paired gaps. *)
  Lemma mirrored_iff : forall z, mirrored S F z <-> forall x, In x paired -> z <> Z.of_N x.
  Proof.
    intros z. unfold mirrored.
    destruct (Z.lt_ge_cases z 0) as [Hlow|Hlow]; [|destruct (Z.lt_ge_cases F z) as [Hhigh|Hhigh]].
    - split; [lia|]. intros _. right. split; [intros [Hz _]; lia|]. split; [|apply Hc]; lia.
    - split; [intros _ x Hx%in_paired; lia|]. intros _. left. split; [|intros [Hz _]; lia]. split; [|apply Hc]; lia.
    - rewrite (has_integer_of_N S z (Z.to_N z)), (has_integer_of_N S (F - z) (c - 1 - Z.to_N z)) by lia. split.
      + intros Hone x Hx%in_paired ->. rewrite N2Z.id in Hone. tauto.
      + intros Hnone. specialize (Hnone (Z.to_N z)). rewrite in_paired, Z2N.id in Hnone by exact Hlow.
        assert (Hz : Z.to_N z < c) by lia. pose proof (never_both _ Hz).
        destruct (decide (Z.to_N z)), (decide (c - 1 - Z.to_N z)); tauto.
  Qed.

  Lemma all_mirrored_iff : (forall z, mirrored S F z) <-> 2 * g = c.
  Proof.
    setoid_rewrite mirrored_iff. rewrite twice_genus. clear in_paired. destruct paired as [|x l].
    - split; [intros _; apply N.add_0_r|easy].
    - rewrite size_cons. split; [|lia]. intros Hnone. destruct (Hnone (Z.of_N x) x); [now left|reflexivity].
  Qed.

  Lemma nearly_all_mirrored_iff : (forall z, (2 * z <> F)%Z -> mirrored S F z) <-> 2 * g = c \/ 2 * g = c + 1.
  Proof.
    setoid_rewrite mirrored_iff. rewrite twice_genus.
    assert (Hdistinct : NoDup paired) by apply NoDup_filter, ascending_NoDup, range_lists.
    assert (Hmirror : forall x, In x paired -> x < c /\ In (c - 1 - x) paired).
    { intros x. rewrite !in_paired. intros (Hx & Hone & Hother). replace (c - 1 - (c - 1 - x)) with x by lia.
      intuition lia. }
    clear in_paired. destruct paired as [|x [|y l]]; rewrite ?size_cons; change (size []) with 0.
    - split; [lia|easy].
    - split; [lia|]. intros _ z Hz ? [<-|[]]. destruct (Hmirror x) as [Hx [Hsame|[]]]; [now left|lia].
    - split; [|lia]. intros Hnone. apply NoDup_cons_iff in Hdistinct as [Hnew _]. simpl In in *.
      pose proof (fun Hz => Hnone (Z.of_N x) Hz x (or_introl eq_refl)).
      pose proof (fun Hz => Hnone (Z.of_N y) Hz y (or_intror (or_introl eq_refl))). destruct Hnew. left. lia.
  Qed.

  Let frobenius_iff : forall f, spec_frobenius S f <-> f = F.
  Proof. intros f. split; [intros (d & Hd & ->); now rewrite (least_unique _ _ _ Hc Hd)|now exists c]. Qed.

  Lemma symmetric_genus : spec_is_symmetric S true <-> 2 * g = c.
  Proof.
    rewrite <- all_mirrored_iff. split; [intros (f & ->%frobenius_iff & Hall); now apply Hall|].
    intros Hall. exists F. now rewrite frobenius_iff.
  Qed.

  Lemma pseudo_symmetric_genus : spec_is_pseudo_symmetric S true <-> 2 * g = c + 1.
  Proof.
    split.
    - intros (f & ->%frobenius_iff & [Hall _]). destruct (Hall eq_refl) as (h & Hh & Hothers).
      enough (2 * g = c \/ 2 * g = c + 1) by lia. apply nearly_all_mirrored_iff. intros z Hz. apply Hothers. lia.
    - intros Hgenus. exists F. rewrite frobenius_iff. repeat split. intros _. exists (Z.of_N g - 1)%Z. split; [lia|].
      intros z Hz. apply nearly_all_mirrored_iff; lia.
  Qed.

  Lemma irreducible_genus : spec_is_irreducible S true <-> 2 * g = c \/ 2 * g = c + 1.
  Proof.
    rewrite <- nearly_all_mirrored_iff, <- (irreducible_iff S c HS Hc decide). unfold spec_is_irreducible, reducible.
    tauto.
  Qed.
End MirroredGaps.
