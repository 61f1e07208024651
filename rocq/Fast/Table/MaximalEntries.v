(** * The maximal entries of the table

    An entry [w] is maximal when no other entry is [w] plus a member. These entries, less the
    multiplicity, are the pseudo-Frobenius numbers. It is enough to try the minimal generators. *)

From Coq Require Import Bool List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Lib.Listing Lib.Lists Lib.Stream Lib.BitPlanes Theory.Generated.
From Numsg Require Import Fast.Table.PlaneTable Fast.Table.AperyTable Fast.Table.Minimality.
Import ListNotations.
Local Open Scope N_scope.

(** The residues whose entry [w] has [w + g - m] a member for each [g] of [gs], as the tree of a mask. *)
Definition passing (m : N) (xs : planes) (gs : list N) : lane_tree :=
  tree_of m [fold_left (fun mask g => N.land mask (overshoots m g xs)) gs (first_lanes m)].

(** The entries at the residues in [marks] that also pass for each of the ascending [gs]. *)
Definition also_passing (t : apery_table) (marks : lane_tree) (gs : list N) : list N :=
  let passes w := all_up_to (largest_entry t - w) (fun g => member t (w + g - modulus t)) gs in
  to_list (sorted_values (fun r => if marked marks r then passes (apery_element t r) else false)
                         (apery_element t) (modulus t)).

(** The entries [w] for which [w - m] is a pseudo-Frobenius number. The planes test one generator
    on all entries at once. If the largest generator leaves few, those are tested one by one. *)
Definition maximal_entries (t : apery_table) (atoms : list N) : list N :=
  let m := modulus t in
  match stored t with
  | AsList _ => also_passing t (tree_of m [first_lanes m]) atoms
  | AsPlanes xs _ =>
      let survivors := passing m xs (firstn 1 (reverse atoms)) in
      if (if 16 <? length_of atoms then 32 * fold_range (fun r k => k + tree_lane survivors r) 0 m 0 <? m else false)
      then also_passing t survivors atoms
      else also_passing t (passing m xs atoms) []
  end.

(** ** Proofs *)

Section Maximal.
  Context {t : apery_table} {atoms : list N} {S : set} (Hrep : represents t atoms S).
  Local Notation m := (modulus t).
  Local Notation W := (apery_element t).
  Let Ht : tabulates t S := represents_table _ _ _ Hrep.
  Let HS : numerical_semigroup S := represents_semigroup _ _ _ Hrep.

  (** [w] is an entry, and no non-zero member added to it gives another. *)
  Definition maximal (w : N) : Prop := W w = w /\ forall s, S s -> s <> 0 -> S (w + s - m).

  Let Hspans : spans S atoms := represents_spans _ _ _ Hrep.

  Let atom_large : forall g, In g atoms -> m <= g.
  Proof. intros g [Hg Hg0]%Hspans. now apply (modulus_least Ht). Qed.

  Lemma overshoots_iff : forall xs tree g r, stored t = AsPlanes xs tree -> m <= g -> r < m ->
    N.testbit (overshoots m g xs) r = true <-> S (W r + g - m).
  Proof.
    intros xs tree g r Hstored Hg Hr. pose proof (modulus_nonzero Ht) as Hm.
    destruct (overshoots_spec m Hm g xs r Hr) as (target & k & Htarget & Hsum & ->).
    rewrite (table_member _ _ Ht), (apery_element_same (W r + g - m) target).
    - rewrite N.ltb_lt, !(table_planes _ _ Ht xs tree _ Hstored) by assumption. clear - Hsum Hm Hg Htarget. nia.
    - rewrite residue_sub_modulus, (table_planes _ _ Ht xs tree r Hstored Hr), Hsum by lia.
      now apply residue_add_multiple.
  Qed.

  (** [marks] holds the residues that pass for each of [gs]. *)
  Definition marks_for (marks : lane_tree) (gs : list N) : Prop :=
    forall r, r < m -> marked marks r = true <-> forall g, In g gs -> S (W r + g - m).

  Lemma passing_spec : forall xs tree gs, stored t = AsPlanes xs tree -> incl gs atoms ->
    marks_for (passing m xs gs) gs.
  Proof.
    intros xs tree gs Hstored Hgs r Hr. unfold passing. rewrite marked_spec, <- Forall_forall.
    induction gs as [|g gs IH] using rev_ind; [cbn [fold_left]; rewrite first_lanes_spec, N.ltb_lt; now split|].
    apply incl_app_inv in Hgs as [Hgs [Hg%atom_large _]%incl_cons_inv]. rewrite fold_left_app. cbn [fold_left].
    rewrite N.land_spec, andb_true_iff, (IH Hgs), (overshoots_iff xs tree), Forall_app, Forall_cons_iff by assumption.
    intuition.
  Qed.

  Lemma maximal_by_atoms : forall w, maximal w <-> W w = w /\ forall g, In g atoms -> S (w + g - m).
  Proof.
    intros w. apply and_iff_compat_l. split; [intros Hall g [Hg Hg0]%Hspans; auto|].
    intros Hall s Hs Hs0. destruct (span_part _ _ Hspans s Hs Hs0) as (g & Hg & Hle & Hrest).
    pose proof (atom_large g Hg) as Hlarge. replace (w + s - m) with (w + g - m + (s - g)) by lia.
    apply HS; auto.
  Qed.

  Lemma also_passing_spec : forall marks done gs, marks_for marks done -> ascending gs ->
    (forall g, In g atoms <-> In g done \/ In g gs) -> lists maximal (also_passing t marks gs).
  Proof.
    intros marks done gs Hmarks Hgs Hatoms. apply (lists_ext _ _ _ (sorted_values_spec _ _ _)). intros w.
    rewrite maximal_by_atoms, <- (in_entries Ht), in_map_iff. setoid_rewrite <- andb_lazy_alt.
    setoid_rewrite andb_true_iff. split.
    - intros (r & Hr & [Hmarked Hpasses] & <-). split; [exists r; rewrite in_range; split; [easy|lia]|].
      rewrite all_up_to_spec in Hpasses by exact Hgs. intros g [Hg|Hg]%Hatoms; [now apply Hmarks|].
      destruct (N.le_gt_cases g (largest_entry t - W r)); [now apply (member_iff Ht), Hpasses|].
      apply (past_conductor Ht). unfold conductor_of. lia.
    - intros [(r & <- & [_ Hr]%in_range) Hall]. exists r. repeat split; [exact Hr|apply Hmarks|apply all_up_to_spec]; auto.
      + intros g Hg. apply Hall, Hatoms. now left.
      + intros g Hg _. apply (member_iff Ht), Hall, Hatoms. now right.
  Qed.

  (** The list has exactly the maximal entries, in ascending order. *)
  Lemma maximal_entries_spec : lists maximal (maximal_entries t atoms).
  Proof.
    assert (Hsorted : ascending atoms) by apply Hrep.
    assert (Hlast : incl (firstn 1 (reverse atoms)) atoms).
    { intros g Hg. rewrite in_rev, <- reverse_spec, <- (firstn_skipn 1). apply in_or_app. now left. }
    unfold maximal_entries. destruct (stored t) as [xs tree|i] eqn:Hstored; [destruct (if 16 <? _ then _ else false)|].
    - apply (also_passing_spec _ _ _ (passing_spec xs tree _ Hstored Hlast) Hsorted). intuition.
    - apply (also_passing_spec _ _ _ (passing_spec xs tree _ Hstored (incl_refl _))); [constructor|simpl; tauto].
    - apply (also_passing_spec _ []); [|exact Hsorted|simpl; tauto].
      intros r Hr. now rewrite marked_spec, first_lanes_spec, N.ltb_lt.
  Qed.
End Maximal.
