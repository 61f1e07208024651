(** * From a description to its semigroup

    Generators are valid if they are coprime, and their table waits until it is asked for.
    Gaps and small elements give their Apéry set at once, as a difference of two sorted
    lists; what costs time there is the check that they describe a semigroup. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Residues Lib.Listing Lib.Lists.
From Numsg Require Import Lib.Sort Theory.Generated Theory.AperySets Fast.Table.ListTable Fast.Table.ListIndex.
From Numsg Require Import Fast.Table.PartialTable Fast.Table.Doubling Fast.Table.AperyTable Fast.Table.Minimality.
From Numsg Require Import Fast.Shared Fast.Table.WorkLimit.
Import ListNotations.
Local Open Scope N_scope.

(** A numerical semigroup, or why there is none. *)
Inductive outcome : Type :=
| Built (s : semigroup)
| Failed (e : error).

Definition without_zero (l : list N) : list N :=
  match l with
  | x :: rest => if x =? 0 then rest else l
  | [] => []
  end.

Definition tabulate_generators (bounds : limits) (m : N) (others : list N) : tabulation + limit :=
  if past_work_limit (max_work bounds) m (length_of others) (maximum others) (m :: others) then inr MaxWork
  else let t := finish m (table_of_generators m others) in inl (tabulate t (minimal_among t (m :: others))).

Definition from_generators (bounds : limits) (weight : N) (l : list N) : outcome :=
  match without_zero (sort l), fold_left N.gcd l 0 =? 1 with
  | m :: others, true =>
      if max_multiplicity bounds <? m * weight then Failed (TooLarge MaxMultiplicity)
      else Built (Semigroup m (m :: others) (delay (fun _ => tabulate_generators bounds m others)))
  | _, _ => Failed NotCoprime
  end.

Definition list_of_entries (m : N) (entries : list N) : table :=
  fold_left (fun t w => Entry (w mod m) w t) (reverse (sort_by_residue m entries)) Empty.

(** From the ascending Apéry set of a set that holds 0 and is closed under adding [m].
    With a conductor of at most [2m] there is no sum to check, and the only work is
    to find out which entries from [2m] on are minimal generators. *)
Definition from_apery (bounds : limits) (m : N) (entries : list N) : outcome :=
  let t := finish m (in_list m (list_of_entries m entries)) in
  let candidates := sort (m :: without_zero entries) in
  let scans := if conductor_of t <=? m + m then length_of (filtered (N.leb (m + m)) entries) else m in
  if past_work_limit (max_work bounds) m scans m candidates then Failed (TooLarge MaxWork)
  else let atoms := minimal_among t candidates in
       if closed_under t atoms entries then Built (Semigroup m atoms (Delayed (inl (tabulate t atoms))))
       else Failed NotASemigroup.

(** The least number from [x] on that an ascending list of such numbers lacks. *)
Fixpoint first_missing (x : N) (l : list N) : N :=
  match l with
  | y :: rest => if y =? x then first_missing (N.succ x) rest else x
  | [] => x
  end.

Definition has_zero_first (l : list N) : bool := match l with x :: _ => x =? 0 | [] => false end.

Definition from_gaps (bounds : limits) (l : list N) : outcome :=
  let gaps := sort l in
  if has_zero_first gaps then Failed NotASemigroup
  else let m := first_missing 1 gaps in
       if max_multiplicity bounds <? m then Failed (TooLarge MaxMultiplicity)
       else if m <=? maximum (difference 0 m gaps gaps) then Failed NotASemigroup
       else from_apery bounds m (0 :: difference m 0 gaps gaps).

Definition from_small_elements (bounds : limits) (l : list N) : outcome :=
  let small := sort l in
  if has_zero_first small then
    let m := hd 1 (without_zero small) in
    if max_multiplicity bounds <? m then Failed (TooLarge MaxMultiplicity)
    else let longer := rev_append (reverse small) (range_of (N.succ (maximum l)) m) in
         match difference m 0 small longer with
         | [] => from_apery bounds m (difference 0 m longer longer)
         | _ :: _ => Failed NotASemigroup
         end
  else Failed NotASemigroup.

Definition build (bounds : limits) (weight : N) (d : description) : outcome :=
  match d with
  | ByGenerators l => from_generators bounds weight l
  | ByGaps l => from_gaps bounds l
  | BySmallElements l => from_small_elements bounds l
  end.

(** ** Proofs *)

Definition right_outcome (bounds : limits) (c : case) (o : outcome) : Prop :=
  match o with
  | Built s => semigroup_of bounds s c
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

(** *** Generators *)

Lemma gcd_test : forall l, Bool.reflect (coprime l) (fold_left N.gcd l 0 =? 1).
Proof.
  intros l. apply Bool.iff_reflect. rewrite N.eqb_eq, fold_symmetric; auto using N.gcd_assoc, N.gcd_comm.
  apply coprime_gcd_of.
Qed.

Lemma from_generators_spec : forall bounds c l, case_description c = ByGenerators l ->
  right_outcome bounds c (from_generators bounds (weight (ByGenerators l)) l).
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
  destruct (N.ltb_spec (max_multiplicity bounds) (m * weight (ByGenerators l))).
  { exists m. split; assumption. }
  split; try assumption. cbn [the_tabulation force delay]. unfold tabulate_generators.
  destruct (past_work_limit _ _ _ _ _) eqn:Hwork.
  { revert Hwork. now apply (past_work_limit_spec bounds (Case (ByGenerators l) ask n members)). }
  apply tabulate_spec, minimal_among_spec; try assumption.
  destruct (table_of_generators_spec m (proj2 (proj1 Hmult)) others) as [Hformed Hreaches].
  apply finish_spec; [apply HS|exact Hmult|apply HS|exact Hformed|]. intros x. exact (iff_trans (Hsame x) (Hreaches x)).
Qed.

(** *** Sets that are given by a list *)

Section FromApery.
  Variables (S : set) (m : N) (apery : list N).
  Hypotheses (Hzero : S 0) (Hmult : spec_multiplicity S m) (Hapery : spec_apery S m apery).
  Hypotheses (Hcofinite : exists c, forall x, c <= x -> S x) (Hstep : forall x, S x -> S (x + m)).
  Let Hm : m <> 0 := proj2 (proj1 Hmult).
  Hypothesis Hdecide : forall x, S x \/ ~ S x.

  Lemma table_of_entries_spec : tabulates (finish m (in_list m (list_of_entries m apery))) S.
  Proof.
    destruct (sort_by_residue_spec m apery) as [Hin Hsorted].
    assert (Hentries : entries (list_of_entries m apery) = map (fun w => (w mod m, w)) (sort_by_residue m apery)).
    { unfold list_of_entries. rewrite reverse_spec, <- fold_left_rev_right, rev_involutive.
      clear. induction (sort_by_residue m apery); simpl; congruence. }
    assert (Hleast : forall w x, In w apery -> S x -> x mod m = w mod m -> w <= x).
    { intros w x [_ Hw]%Hapery. now apply apery_least. }
    enough (well_formed m (list_of_entries m apery) /\ forall x, S x <-> reaches m (list_of_entries m apery) x) as [Hformed HS].
    { apply finish_spec; auto. split; [exact Hformed|now apply index_of_spec]. }
    unfold well_formed, reaches. rewrite Hentries. split; [split|intros x; split].
    - apply sorted_unmap with (f := fst). rewrite map_map. apply Hsorted. intros x y Hx Hy Hsame.
      apply N.le_antisymm; apply Hleast; auto; now apply Hapery.
    - now intros r w (x & [= <- <-] & _)%in_map_iff.
    - intros Hx. destruct (apery_in_class S m x Hdecide Hm Hx) as (w & Hw%Hapery & Hsame).
      exists w. split; [|now apply Hleast]. rewrite <- Hsame. now apply (in_map (fun w => (w mod m, w))), Hin.
    - intros (w & (v & [= Hsame ->] & [Hw _]%Hin%Hapery)%in_map_iff & Hle).
      destruct (same_residue w x m Hm Hsame Hle) as [k ->]. now apply closed_under_steps.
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
    destruct (past_work_limit _ _ _ _ _) eqn:Hwork.
    - revert Hwork. apply past_work_limit_spec; now rewrite ?Hc.
    - pose proof (closed_under_spec Ht _ Hsorted Hspans apery) as Hclosed.
      specialize (Hclosed (lists_ext _ _ _ Hapery (fun w => iff_sym (entry_iff Ht w)))).
      destruct (closed_under _ _ _); [|now apply Hinvalid; rewrite <- Hclosed].
      pose proof (minimal_among_spec Ht _ Hsorted Hspans (proj1 Hclosed eq_refl)) as Hrep.
      split; cbn [the_tabulation force]; rewrite ?Hc; auto using tabulate_spec; apply Hrep.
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
  rewrite rev_append_rev, reverse_spec, rev_involutive, range_of_spec, maximum_spec.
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

(** Each description gives its own semigroup, or the right error. *)
Lemma build_spec : forall bounds c,
  right_outcome bounds c (build bounds (weight (case_description c)) (case_description c)).
Proof.
  intros bounds c. unfold build. destruct (case_description c) eqn:Hd.
  - now apply from_generators_spec.
  - now apply from_gaps_spec.
  - now apply from_small_elements_spec.
Qed.
