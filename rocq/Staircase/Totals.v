(** * The conductor, the genus and symmetry, from the boxes

    The conductor comes from the largest weight, and the genus from the sum of the weights. Together
    they decide symmetry: twice the genus exceeds the conductor by the number of gaps [x] whose
    mirror image, the Frobenius number less [x], is a gap too. *)

From Coq Require Import Bool List NArith ZArith Permutation Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Lib.Residues Lib.Listing Lib.Lists Lib.PlaneTotals Lib.Columns.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Intervals Fast.Table.Membership Fast.Table.Symmetry.
From Numsg Require Import Staircase.Points Staircase.Boxes Staircase.Check.
Import ListNotations.
Local Open Scope N_scope.

Definition stair_conductor (s : staircase) : N :=
  N.succ (maximum (mapped (fun b => weigh (stair_weights s) (top b)) (stair_boxes s))) - stair_modulus s.

(** Selmer's formula. *)
Definition stair_genus (s : staircase) : N :=
  let m := stair_modulus s in
  (sum_over (double_weight (stair_weights s)) (stair_boxes s) + m - m * m) / (2 * m).

(** ** Proofs *)

Lemma sum_over_permutation : forall l r : list N, Permutation l r -> sum_over (fun x => x) l = sum_over (fun x => x) r.
Proof. induction 1; rewrite ?sum_over_cons; lia. Qed.

Section Table.
  Context {t : apery_table} {S : set} (Ht : tabulates t S) (HS : numerical_semigroup S).
  Local Notation m := (modulus t).
  Local Notation W := (apery_element t).
  Local Notation c := (conductor_of t).
  Local Notation F := (Z.of_N (conductor_of t) - 1)%Z.

  Lemma sum_of_entries : 2 * sum_over W (range 0 m) + m = genus_of t * (2 * m) + m * m.
  Proof.
    rewrite (genus_of_count Ht). unfold count_intervals. rewrite fold_range_sum, N.add_0_r.
    cbn [column_of gap_intervals lower upper stop_row first_row].
    set (gaps := fun r => row_reaching m r (W r) - row_reaching m r 0).
    assert (Hclass : forall r, r < m -> W r = r + gaps r * m).
    { intros r Hr. unfold gaps. destruct (division (W r) m (modulus_nonzero Ht)) as [Hq _].
      rewrite (table_residue _ _ Ht), N.mod_small in Hq by exact Hr. revert Hq. generalize (W r / m). intros q Hq.
      assert (row_reaching m r 0 = 0) as -> by (apply N.le_0_r, row_reaching_spec; lia).
      pose proof (proj1 (row_reaching_spec m r (W r) _ Hr) (N.le_refl _)) as Hreached.
      assert (Hrow : row_reaching m r (W r) <= q) by (apply row_reaching_spec; lia).
      rewrite N.sub_0_r. apply (N.mul_le_mono_r _ _ m) in Hrow. lia. }
    enough (Hpart : forall k, k <= m -> 2 * sum_over W (range 0 k) + k = sum_below k gaps * (2 * m) + k * k) by now apply Hpart.
    clearbody gaps. induction k as [|k IH] using N.peano_ind; intros Hk; [reflexivity|].
    rewrite range_succ, sum_over_app, sum_below_succ, sum_over_cons, N.add_0_l, Hclass by lia.
    change (sum_over W []) with 0. lia.
  Qed.

  (** The gaps whose mirror image is a gap. *)
  Let unmatched : list N := filter (fun x => negb (member t x) && negb (member t (c - 1 - x))) (range 0 c).

  Lemma member_integer : forall z x, z = Z.of_N x -> has_integer S z <-> member t x = true.
  Proof. intros z x Hz. now rewrite (member_iff Ht), (has_integer_of_N S z x). Qed.

  Lemma not_both_members : forall x, x < c -> member t x && member t (c - 1 - x) = false.
  Proof.
    intros x Hx. apply not_true_iff_false. intros [Hleft Hright]%andb_prop.
    apply (never_both Ht HS (Z.of_N x)); [now apply (member_integer _ x)|].
    apply (member_integer _ (c - 1 - x)); [lia|exact Hright].
  Qed.

  Lemma unmatched_size : 2 * genus_of t = c + size unmatched.
  Proof.
    assert (Hgenus : genus_of t = size (filter (fun x => negb (member t x)) (range 0 c))).
    { apply (counts_unique _ _ _ (genus_spec Ht)). eexists. split; [|reflexivity].
      apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))). intros x.
      pose proof (past_conductor Ht x) as Hpast. destruct (member_spec Ht x); simpl; [intuition discriminate|].
      destruct (N.le_gt_cases c x); intuition lia. }
    pose proof (count_mirrored (fun x => negb (member t x)) c) as Hmirrored. rewrite <- Hgenus in Hmirrored.
    enough (Hsum : forall l, (forall x, In x l -> x < c) ->
      size (filter (fun x => negb (member t x)) l) + size (filter (fun x => negb (member t (c - 1 - x))) l) =
      size l + size (filter (fun x => negb (member t x) && negb (member t (c - 1 - x))) l)).
    { specialize (Hsum (range 0 c) (fun x Hx => proj2 (proj1 (in_range 0 c x) Hx))).
      rewrite size_range in Hsum. fold unmatched in Hsum. lia. }
    clear Hgenus Hmirrored. induction l as [|x l IH]; intros Hl; [reflexivity|]. cbn [filter].
    pose proof (not_both_members x (Hl x (in_eq _ _))) as Hboth. specialize (IH (fun y Hy => Hl y (in_cons _ _ _ Hy))).
    destruct (member t x), (member t (c - 1 - x)); [easy|..]; cbn [negb andb]; rewrite !size_cons; lia.
  Qed.

  Lemma mirrored_or_unmatched : forall z, mirrored S F z <-> ~ In z (map Z.of_N unmatched).
  Proof.
    intros z. unfold mirrored, unmatched. rewrite in_map_iff. setoid_rewrite filter_In. setoid_rewrite in_range.
    assert (Hlarge : forall y, (F < y)%Z -> has_integer S y) by (split; [|apply (past_conductor Ht)]; lia).
    assert (Hnegative : forall y, (y < 0)%Z -> ~ has_integer S y) by (intros y Hy [Hpositive _]; lia).
    destruct (Z.lt_ge_cases z 0) as [Hlow|Hlow]; [|destruct (Z.lt_ge_cases F z) as [Hhigh|Hhigh]].
    - split; [intros _ (x & Hx & _); lia|]. right. split; [now apply Hnegative|apply Hlarge; lia].
    - split; [intros _ (x & Hx & Hrange & _); lia|]. left. split; [now apply Hlarge|apply Hnegative; lia].
    - assert (exists x, z = Z.of_N x) as [x ->] by (exists (Z.to_N z); lia).
      pose proof (not_both_members x ltac:(lia)) as Hboth.
      rewrite (member_integer (Z.of_N x) x), (member_integer (F - Z.of_N x) (c - 1 - x)) by lia. split.
      + intros Hone (y & ->%N2Z.inj & _ & Hneither). destruct (member t x), (member t (c - 1 - x)); try easy. now destruct Hone.
      + intros Hnot. destruct (member t x) eqn:Hx, (member t (c - 1 - x)) eqn:Hy; [easy|now left|now right|].
        destruct Hnot. exists x. rewrite Hx, Hy. repeat split; lia.
  Qed.

  (** Symmetry is to have the least genus that the conductor allows. *)
  Lemma symmetric_by_genus : spec_is_symmetric S (2 * genus_of t =? c).
  Proof.
    exists F. split; [exact (frobenius_spec Ht)|]. rewrite N.eqb_eq, unmatched_size. setoid_rewrite mirrored_or_unmatched.
    destruct unmatched as [|x l].
    - split; [now intros _ z|intros _; apply N.add_0_r].
    - rewrite size_cons. split; [lia|]. intros Hnone. destruct (Hnone (Z.of_N x)). now left.
  Qed.

  (** Pseudo-symmetry is to have one unmatched gap, which is then its own image. *)
  Lemma pseudo_symmetric_by_genus : spec_is_pseudo_symmetric S (2 * genus_of t =? c + 1).
  Proof.
    exists F. split; [exact (frobenius_spec Ht)|]. rewrite N.eqb_eq, unmatched_size.
    assert (Hdistinct : NoDup unmatched) by apply NoDup_filter, ascending_NoDup, range_lists.
    pose proof unmatched_size as Hsize. pose proof mirrored_or_unmatched as Hiff. split.
    - destruct unmatched as [|x [|y l]]; rewrite ?size_cons; [change (size []) with 0; lia| |lia]. intros _.
      cbn [map In] in Hiff. exists (Z.of_N x). split; [|intros z Hz; apply Hiff; lia].
      destruct (Z.eq_dec F (2 * Z.of_N x)) as [|Hother]; [assumption|exfalso].
      apply (proj1 (Hiff (Z.of_N x))); [|now left]. pose proof (proj2 (Hiff (F - Z.of_N x)%Z) ltac:(lia)) as Himage.
      unfold mirrored in *. replace (F - (F - Z.of_N x))%Z with (Z.of_N x) in Himage by lia. tauto.
    - intros (h & Hh & Hall). enough (size unmatched <= size [Z.to_N h]) by (change (size [Z.to_N h]) with 1 in *; lia).
      apply size_incl; [exact Hdistinct|]. intros x Hx. left.
      destruct (Z.eq_dec (Z.of_N x) h) as [|Hother%Hall%Hiff]; [lia|]. now destruct Hother; apply in_map.
  Qed.
End Table.

Section Staircase.
  Context {s : staircase} {t : apery_table} {S : set} (Hs : staircase_of s t S).

  (** The heaviest top gives the conductor of the table. *)
  Lemma stair_conductor_spec : stair_conductor s = conductor_of t.
  Proof.
    unfold stair_conductor, conductor_of. rewrite maximum_spec, mapped_spec, (stair_same_modulus _ _ _ Hs). do 2 f_equal.
    destruct (largest_entry_spec Hs) as [(b & x & Hb & Hx & Hweight)%(entry_in_box Hs) Hlargest].
    assert (Htops : forall b, In b (stair_boxes s) -> weigh (stair_weights s) (top b) <= largest_entry t).
    { intros b' Hb'. rewrite <- (proj2 (entry_in_box Hs (weigh _ (top b')))); eauto using top_within. }
    symmetry. apply largest_is; [|intros y (b' & <- & Hb')%in_map_iff; auto].
    apply in_map_iff. exists b. split; [|exact Hb].
    apply N.le_antisymm; [auto|]. rewrite <- Hweight. now apply top_heaviest.
  Qed.

  (** The sum over the boxes gives the genus of the table. *)
  Lemma stair_genus_spec : stair_genus s = genus_of t.
  Proof.
    pose proof (sum_over_permutation _ _ (entries_are_weights Hs)) as Hsum. rewrite !sum_over_map in Hsum.
    change (sum_over (apery_element t) (range 0 (modulus t)) =
            sum_over (weigh (stair_weights s)) (flat_map points_of (stair_boxes s))) in Hsum.
    unfold stair_genus. rewrite <- weigh_all_points, <- Hsum, (stair_same_modulus _ _ _ Hs), (sum_of_entries Hs), N.add_sub.
    apply N.div_mul. pose proof (modulus_nonzero Hs). lia.
  Qed.
End Staircase.
