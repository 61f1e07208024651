(** * Each description gives its own semigroup, or the right error *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.
From Numsg Require Import Theory.Residues Theory.Listing Theory.Generated.
From Numsg Require Import Fast.Lists Fast.ListsProof Fast.Sort Fast.SortProof Fast.Table Fast.TableProof.
From Numsg Require Import Fast.Doubling Fast.DoublingProof Fast.Apery Fast.AperyProof Fast.BandProof.
From Numsg Require Import Fast.Structure Fast.StructureProof Fast.Estimates Fast.EstimatesProof.
From Numsg Require Import Fast.Census Fast.CensusProof Fast.Build.
Import ListNotations.
Local Open Scope N_scope.

Definition right_outcome (bounds : limits) (c : case) (o : outcome) : Prop :=
  match o with
  | Built t atoms => represents t atoms (case_set c)
  | Failed e => right_answer every_name (past_limit bounds) c (Error e)
  end.

Lemma has_zero_first_spec : forall P l, lists P l -> Bool.reflect (P 0) (has_zero_first l).
Proof.
  intros P l [Hl Hin]. apply Bool.iff_reflect. rewrite <- Hin. destruct l as [|x l]; [easy|].
  cbn [has_zero_first]. rewrite N.eqb_eq. split; [|now left]. intros Hx%(hd_le _ 0 _ Hl). simpl in Hx. lia.
Qed.

Lemma without_zero_spec : forall P l, lists P l -> lists (fun x => P x /\ x <> 0) (without_zero l).
Proof.
  intros P [|a l] [Hl Hin]; [apply lists_none; intros x [[]%Hin _]|].
  pose proof (proj1 (sorted_cons _ _ _) Hl) as [Hrest Ha]. cbn [without_zero].
  destruct (N.eqb_spec a 0); (split; [assumption|]); intros x; rewrite <- Hin; specialize (Ha x).
  all: simpl; intuition lia.
Qed.

(** ** Generators *)

Lemma gcd_test : forall l, Bool.reflect (coprime l) (fold_left N.gcd l 0 =? 1).
Proof.
  intros l. apply Bool.iff_reflect. rewrite N.eqb_eq, fold_symmetric; auto using N.gcd_assoc, N.gcd_comm.
  apply coprime_gcd_of.
Qed.

Lemma generators_tabulate : forall (S : set) m others, numerical_semigroup S -> spec_multiplicity S m ->
  ascending others -> (forall x, S x <-> generated (m :: others) x) -> forall alarm,
  match table_of_generators m alarm others with
  | Some t => tabulates (finish m t) S
  | None => alarmed m alarm (generated (m :: others))
  end.
Proof.
  intros S m others HS Hmult Hothers Hsame alarm.
  pose proof (table_of_generators_spec m (proj2 (proj1 Hmult)) alarm others Hothers) as Ht.
  destruct (table_of_generators _ _ _) as [t|]; [|exact Ht].
  apply finish_spec; [apply HS|exact Hmult|apply HS|apply Ht|]. intros x. rewrite Hsame. apply Ht.
Qed.

Lemma long_list_past_limit : forall bounds c q l k, In q (case_ask c) -> right_value c q (Naturals l) ->
  max_list bounds / weight (case_description c) < k -> k <= size l -> past_limit bounds c MaxList.
Proof.
  intros bounds c q l k Hq Hl Hlong Hk. exists (size l). split; [left; exists q, l; auto|].
  assert (Hweight : weight (case_description c) <> 0).
  { unfold weight. destruct (case_description c) as [g|g|g]; [generalize (N.log2 (largest g) / 256); destruct (_ <? _)|..]; lia. }
  rewrite N.mul_comm. apply (N.lt_le_trans _ _ _ (N.mul_succ_div_gt _ _ Hweight)), N.mul_le_mono_l. lia.
Qed.

Lemma from_generators_spec : forall bounds c l, case_description c = ByGenerators l ->
  right_outcome bounds c (from_generators bounds (weight (ByGenerators l)) c l).
Proof.
  intros bounds [d ask n members] l Hd. cbn [case_description] in Hd. subst d.
  unfold from_generators. destruct (without_zero_spec _ _ (sort_spec l)) as [Hsorted Hin].
  destruct (without_zero (sort l)) as [|m others].
  { intros Hcoprime. enough (0 = 1) by easy. apply Hcoprime. intros a Ha.
    destruct (N.eq_dec a 0) as [->|Ha0]; [apply N.divide_refl|]. now destruct (proj2 (Hin a)). }
  destruct (gcd_test l) as [HS%coprime_semigroup|Hnot]; [|exact Hnot].
  pose proof (generated_spans l _ Hin) as Hspans.
  assert (Hmult : spec_multiplicity (generated l) m).
  { apply generated_multiplicity. split; [apply Hin, in_eq|]. intros y Hy%Hin. exact (hd_le _ 0 y Hsorted Hy). }
  assert (Hsame : forall x, generated l x <-> generated (m :: others) x).
  { intros x. split; intros Hx; apply (generated_within _ _ _ Hx); [|apply Hspans]. intros a Ha.
    destruct (N.eq_dec a 0) as [->|Ha0]; [constructor|now apply generated_in, Hin]. }
  pose proof (proj2 (proj1 Hmult)) as Hm. pose proof (proj1 (StronglySorted_inv Hsorted)) as Hothers.
  pose proof (generators_tabulate _ m others HS Hmult Hothers Hsame) as Htable.
  assert (exists t, tabulates t (generated l)) as [whole Hwhole].
  { specialize (Htable (fun _ _ => false)). destruct (table_of_generators _ _ _); [eauto|].
    now destruct Htable as (d & pending & _ & Hfalse). }
  destruct (N.ltb_spec (max_multiplicity bounds) (m * weight (ByGenerators l))).
  { exists m. split; assumption. }
  set (c := Case _ ask n members). set (limit := max_list bounds / _).
  destruct (evidently_too_much _ _ _ _ _) eqn:Hwork.
  { exact (evidently_too_much_spec bounds c m _ _ _ Hmult Hsorted Hspans Hwork). }
  destruct (evidently_too_long _ _ _ _) eqn:Hlong.
  { unfold evidently_too_long in Hlong. destruct (needed_member c); [easy|].
    apply existsb_exists in Hlong as (q & Hq & Hlong%N.ltb_lt).
    destruct (evident_length_spec c whole m others q Hwhole Hmult Hothers Hsame) as (long & Hvalue & Hlength); [lia|].
    exact (long_list_past_limit bounds c q long _ Hq Hvalue Hlong Hlength). }
  specialize (Htable (length_alarm limit c m)). destruct (table_of_generators _ _ _); [now apply atoms_among_spec|].
  destruct Htable as (d & pending & Hright & [_ Halarm]%andb_prop).
  apply (seen_too_long_spec c m Hm whole Hwhole) in Halarm as (q & long & Hq & Hvalue & Hlength).
  - exact (long_list_past_limit bounds c q long _ Hq Hvalue Hlength (N.le_refl _)).
  - intros x Hx. exact (iff_trans (Hsame x) (Hright x Hx)).
Qed.

(** ** Sets that are given by a list *)

Section FromApery.
  Variables (S : set) (m : N) (apery : list N).
  Hypotheses (Hzero : S 0) (Hmult : spec_multiplicity S m) (Hapery : spec_apery S m apery).
  Hypotheses (Hcofinite : exists c, forall x, c <= x -> S x) (Hstep : forall x, S x -> S (x + m)).
  Let Hm : m <> 0 := proj2 (proj1 Hmult).
  Hypothesis Hdecide : forall x, S x \/ ~ S x.

  Lemma table_of_entries_spec : tabulates (finish m (table_of_entries m apery)) S.
  Proof.
    destruct (sort_by_residue_spec m apery) as [Hin Hsorted].
    assert (Hentries : entries (table_of_entries m apery) = map (fun w => (w mod m, w)) (sort_by_residue m apery)).
    { unfold table_of_entries. rewrite reverse_spec, <- fold_left_rev_right, rev_involutive.
      clear. induction (sort_by_residue m apery); simpl; congruence. }
    assert (Hleast : forall w x, In w apery -> S x -> x mod m = w mod m -> w <= x).
    { intros w x [_ Hw]%Hapery. now apply apery_least. }
    apply finish_spec; auto; unfold well_formed, reaches; rewrite Hentries; [split|intros x; split].
    - apply sorted_unmap with (f := fst). rewrite map_map. apply Hsorted. intros x y Hx Hy Hsame.
      apply N.le_antisymm; apply Hleast; auto; now apply Hapery.
    - now intros r w (x & [= <- <-] & _)%in_map_iff.
    - intros Hx. destruct (apery_in_class S m x Hdecide Hm Hx) as (w & Hw%Hapery & Hsame).
      exists w. split; [|now apply Hleast]. rewrite <- Hsame. now apply (in_map (fun w => (w mod m, w))), Hin.
    - intros (w & (v & [= Hsame ->] & [Hw _]%Hin%Hapery)%in_map_iff & Hle).
      destruct (same_residue w x m Hm Hsame Hle) as [k ->]. now apply steps.
  Qed.

  Lemma candidates_span : spans S (sort (m :: without_zero apery)).
  Proof.
    destruct (sort_spec (m :: without_zero apery)) as [_ Hin].
    destruct (without_zero_spec _ _ Hapery) as [_ Hentry]. split.
    - intros g [<-|Hg%Hentry]%Hin; [apply Hmult|tauto].
    - intros x Hx Hx0. destruct (Hdecide (x - m)) as [Hless|Hgap].
      + exists m. rewrite Hin. repeat split; [now left|now apply Hmult|exact Hless].
      + exists x. rewrite Hin, N.sub_diag. repeat split; [right; apply Hentry; tauto|easy..].
  Qed.

  Lemma from_apery_spec : forall bounds c, case_set c = S ->
    (~ numerical_semigroup S -> not_a_semigroup c) -> right_outcome bounds c (from_apery bounds m apery).
  Proof.
    intros bounds c Hc Hinvalid. unfold from_apery. pose proof table_of_entries_spec as Ht.
    pose proof candidates_span as Hspans. pose proof (proj1 (sort_spec (m :: without_zero apery))) as Hsorted.
    destruct (evidently_too_much _ _ _ _ _) eqn:Hwork.
    - revert Hwork. apply evidently_too_much_spec; now rewrite ?Hc.
    - pose proof (closed_under_spec Ht _ Hsorted Hspans apery) as Hclosed.
      specialize (Hclosed (lists_ext _ _ _ Hapery (fun w => iff_sym (entry_iff Ht w)))).
      destruct (closed_under _ _ _); [|now apply Hinvalid; rewrite <- Hclosed].
      cbn [right_outcome]. rewrite Hc. apply atoms_among_spec; tauto.
  Qed.
End FromApery.

Lemma first_missing_spec : forall l x, ascending l -> (forall y, In y l -> x <= y) ->
  least (fun y => ~ In y l /\ x <= y) (first_missing x l).
Proof.
  induction l as [|a l IH]; intros x Hl Hx; [now repeat split|].
  apply sorted_cons in Hl as [Hl Ha]. cbn [first_missing]. destruct (N.eqb_spec a x) as [->|Hne].
  - destruct (IH (N.succ x) Hl) as [[Hout Hle] Hleast]; [intros y Hy%Ha; lia|]. split.
    + split; [intros [Heq|Hin]; [lia|auto]|lia].
    + intros y [Hy Hxy]. apply Hleast. simpl in Hy. split; [tauto|lia].
  - specialize (Hx a (in_eq _ _)). repeat split; [intros [Heq|Hin%Ha]; lia|easy..].
Qed.

Lemma from_gaps_spec : forall bounds c l, case_description c = ByGaps l ->
  right_outcome bounds c (from_gaps bounds l).
Proof.
  intros bounds [d ask n members] l Hd. cbn [case_description] in Hd. subst d. unfold from_gaps.
  pose proof (sort_spec l) as Hgaps. set (S := fun x => ~ In x l).
  destruct (has_zero_first_spec _ _ Hgaps) as [Hzero|Hzero]; [intros HS; now apply (has_zero _ HS)|].
  destruct (first_missing_spec (sort l) 1) as [[Hout Hm] Hleast]; [apply Hgaps|..].
  { intros y Hy%Hgaps. destruct y; [easy|lia]. }
  set (m := first_missing 1 (sort l)) in *. rewrite (proj2 Hgaps) in Hout.
  assert (Hmult : spec_multiplicity S m).
  { split; [split; [exact Hout|lia]|]. intros y [Hy Hy0]. apply Hleast. rewrite (proj2 Hgaps). split; [easy|lia]. }
  destruct (N.ltb_spec (max_multiplicity bounds) m); [exists m; split; [exact Hmult|simpl; lia]|].
  assert (Hdecide : forall x, In x l \/ ~ In x l) by (intros x; destruct (in_dec N.eq_dec x l); auto).
  destruct (difference_spec _ _ 0 m _ _ Hgaps Hgaps) as [_ Hloose]. rewrite maximum_spec.
  destruct (N.leb_spec m (largest (difference 0 m (sort l) (sort l)))) as [Hle|Hlt].
  - intros HS. destruct (difference 0 m (sort l) (sort l)) as [|a r]; [simpl in Hle; lia|].
    destruct (proj1 (Hloose _) (largest_in (a :: r) ltac:(easy))) as [[_ Hgap] Hless]. rewrite N.sub_0_r in Hgap.
    apply (has_sums _ HS (largest (a :: r) - m) m); [intros Hin; tauto|exact Hout|now rewrite N.sub_add].
  - apply (from_apery_spec S); auto.
    + apply (lists_cons _ _ _ _ (difference_spec _ _ m 0 _ _ Hgaps Hgaps)); [lia|].
      intros x. rewrite N.sub_0_r. unfold S. pose proof (N.le_0_l x) as Hx.
      destruct (N.eq_dec 0 x) as [<-|Hx0]; [intuition lia|].
      assert (~ In x l -> m <= x) by (intros Hin; apply Hmult; auto). destruct (Hdecide (x - m)); tauto.
    + exists (N.succ (largest l)). intros x Hx Hin%largest_ge. lia.
    + intros x Hx Hin. enough (x + m <= largest (difference 0 m (sort l) (sort l))) by lia.
      apply largest_ge, Hloose. rewrite N.sub_0_r, N.add_sub. split; [split; [lia|exact Hin]|now intros [_ Hgap]].
    + intros x. unfold S. destruct (Hdecide x); tauto.
Qed.

Lemma small_multiplicity_spec : forall l, In 0 l ->
  spec_multiplicity (described (BySmallElements l)) (hd 1 (without_zero (sort l))).
Proof.
  intros l Hzero. destruct (without_zero_spec _ _ (sort_spec l)) as [Hsorted Hin].
  assert (Htop : In (largest l) l) by (apply largest_in; now intros ->).
  destruct (without_zero (sort l)) as [|m rest]; simpl.
  - split; [|lia]. split; [right|easy]. specialize (Hin (largest l)). simpl in Hin. intuition lia.
  - destruct (proj1 (Hin m) (in_eq _ _)) as [Hm Hm0]. split; [auto|]. intros y [[Hy|Hy] Hy0].
    + now apply (hd_le _ 0 y Hsorted), Hin.
    + apply largest_ge in Hm. lia.
Qed.

Lemma from_small_elements_spec : forall bounds c l, case_description c = BySmallElements l ->
  right_outcome bounds c (from_small_elements bounds l).
Proof.
  intros bounds [d ask n members] l Hd. cbn [case_description] in Hd. subst d. unfold from_small_elements.
  pose proof (sort_spec l) as Hsmall. set (S := described (BySmallElements l)).
  destruct (has_zero_first_spec _ _ Hsmall) as [Hzero|Hzero].
  2: { intros HS. destruct (has_zero _ HS); [easy|lia]. }
  pose proof (small_multiplicity_spec l Hzero) as Hmult. set (m := hd 1 _) in *.
  destruct (N.ltb_spec (max_multiplicity bounds) m); [exists m; split; [exact Hmult|simpl; lia]|].
  rewrite rev_append_rev, reverse_spec, rev_involutive, progression_range, maximum_spec.
  set (longer := sort l ++ _). assert (Hlonger : lists (fun x => S x /\ x <= largest l + m) longer).
  { eapply lists_ext; [apply (lists_app _ _ _ _ Hsmall (range_lists _ _)); intros x y Hx%largest_ge; lia|].
    intros x. pose proof (largest_ge l x). unfold S. simpl. intuition lia. }
  assert (Hdecide : forall x, S x \/ ~ S x).
  { intros x. unfold S. simpl. destruct (in_dec N.eq_dec x l), (N.lt_decidable (largest l) x); tauto. }
  destruct (difference_spec _ _ m 0 _ _ Hsmall Hlonger) as [_ Hloose].
  destruct (difference m 0 (sort l) longer) as [|x rest].
  - apply (from_apery_spec S); auto; [now left|..].
    + apply (lists_ext _ _ _ (difference_spec _ _ 0 m _ _ Hlonger Hlonger)). intros x. rewrite N.sub_0_r.
      destruct (N.le_gt_cases x (largest l + m)); [intuition lia|].
      assert (m <= x /\ S (x - m)) by (split; [|right]; lia). intuition lia.
    + exists (N.succ (largest l)). intros x Hx. right. lia.
    + intros x [Hx|Hx]; [|right; lia]. destruct (Hdecide (x + m)) as [|Hgap]; [assumption|].
      destruct (proj2 (Hloose (x + m))). rewrite N.add_sub, N.sub_0_r. split; [split; [lia|exact Hx]|tauto].
  - intros HS. destruct (proj1 (Hloose x) (in_eq _ _)) as [[Hle Hx] []]. rewrite N.sub_0_r.
    split; [lia|]. split; [|apply largest_ge in Hx; lia].
    rewrite <- (N.sub_add m x Hle). apply (has_sums _ HS); [now left|apply Hmult].
Qed.

Lemma build_spec : forall bounds c,
  right_outcome bounds c (build bounds (weight (case_description c)) c).
Proof.
  intros bounds c. unfold build. destruct (case_description c) eqn:Hd.
  - now apply from_generators_spec.
  - now apply from_gaps_spec.
  - now apply from_small_elements_spec.
Qed.
