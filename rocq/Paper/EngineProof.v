(** The paper engine gives a right answer to every case. *)

From Coq Require Import Arith Bool Lia List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.
From Numsg.Paper Require Import Lists Definitions Monoid Invariants InvariantsProof AperyProof.
From Numsg.Paper Require Import Generators GeneratorsProof Bridge Engine.
Import ListNotations.

(** [distinct] keeps the entries of its list. *)
Lemma in_distinct : forall l, same (fun x => In x (distinct l)) (fun x => In x l).
Proof.
  intros l x. unfold distinct. rewrite in_sort_unique, <- fold_left_rev_right, (in_rev l).
  induction (rev l) as [|h t IH]; [easy|]. simpl. rewrite IH.
  assert (N.to_nat h = x <-> h = N.of_nat x) by lia. tauto.
Qed.

Lemma largest_distinct : forall l, largest l = N.of_nat (list_max (distinct l)).
Proof.
  intros l. assert (Hle : forall b, (largest l <= b)%N <-> Forall (fun x => (x <= b)%N) l).
  { intros b. induction l as [|h t IH]; simpl; [split; [constructor|lia]|].
    rewrite Forall_cons_iff, <- IH. lia. }
  apply N.le_antisymm.
  - apply Hle, Forall_forall. intros x. rewrite <- (N2Nat.id x). intros Hx%in_distinct%list_max_ge. lia.
  - enough (list_max (distinct l) <= N.to_nat (largest l)) by lia.
    apply list_max_le, Forall_forall. intros x Hx%in_distinct.
    apply (proj1 (Forall_forall _ _) (proj1 (Hle _) (N.le_refl _))) in Hx. lia.
Qed.

(** * Checking a list of gaps *)

Lemma disjoint_spec : forall l r, ascending l -> ascending r ->
  disjoint l r = true <-> forall z, In z l -> ~ In z r.
Proof.
  induction l as [|x l IHl]; induction r as [|y r IHr]; intros Hxl Hyr; try (simpl; tauto).
  destruct (proj1 (ascending_cons _ _) Hxl) as [Hl Hx], (proj1 (ascending_cons _ _) Hyr) as [Hr Hy].
  change (disjoint (x :: l) (y :: r))
    with (if x =? y then false else if x <=? y then disjoint l (y :: r) else disjoint (x :: l) r).
  destruct (Nat.eqb_spec x y) as [<-|Hne]; [|destruct (Nat.leb_spec x y)].
  - split; [easy|]. intros Hall. destruct (Hall x); now left.
  - rewrite IHl by easy. split; intros Hall z; [|intros Hz; apply Hall; now right].
    intros [<-|Hz]; [intros [E|Hin%Hy]; lia|auto].
  - rewrite IHr by easy. split; intros Hall z Hz; [|intros Hin; apply (Hall z Hz); now right].
    intros [<-|Hin]; [destruct Hz as [E|Hin%Hx]; lia|now apply (Hall z)].
Qed.

Lemma is_gaps_list_spec : forall gaps, ascending gaps ->
  is_gaps_list gaps = true <-> submonoid (fun x => ~ In x gaps).
Proof.
  intros gaps Hasc. unfold is_gaps_list. rewrite andb_true_iff, forallb_forall.
  assert (Hsmall : forall x, In x (small_elements gaps) <-> x <= conductor gaps /\ ~ In x gaps).
  { intros x. unfold small_elements. rewrite in_without, in_seq. intuition lia. }
  assert (Hshift : forall x, ascending (map (fun y => x + y) (small_elements gaps))).
  { intros x. apply ascending_map; [lia|apply ascending_filter, ascending_seq]. }
  split.
  - intros [Hzero Hsums]. split; [now destruct (mem_spec 0 gaps)|]. intros x y Hx Hy Hsum.
    pose proof (gap_lt_conductor _ _ Hsum). revert Hsum.
    apply (disjoint_spec _ _ (Hshift x) Hasc); [apply Hsums|apply in_map]; apply Hsmall; split; easy || lia.
  - intros [Hzero Hsums]. split; [now destruct (mem_spec 0 gaps)|]. intros x [_ Hx]%Hsmall.
    apply disjoint_spec; auto. intros z (y & <- & [_ Hy]%Hsmall)%in_map_iff. auto.
Qed.

(** [gaps] represents the set [S] of [Spec], which is so a numerical semigroup. *)
Definition represents (gaps : list nat) (S : set) : Prop :=
  exists M, same M S /\ numerical_semigroup M gaps.

Lemma checked_spec : forall gaps S, ascending gaps -> same (fun x => ~ In x gaps) S ->
  match checked gaps with
  | inl result => represents result S
  | inr e => e = NotASemigroup /\ ~ Semigroup.numerical_semigroup S
  end.
Proof.
  intros gaps S Hasc Hsame. pose proof (is_gaps_list_spec gaps Hasc) as Hcheck. unfold checked.
  destruct (is_gaps_list gaps).
  - exists (fun x => ~ In x gaps). split; [easy|]. split; [now apply Hcheck|easy..].
  - split; [easy|]. now intros HS%(submonoid_bridge _ _ Hsame)%Hcheck.
Qed.

Lemma generated_gaps_spec : forall a,
  match generated_gaps a with
  | Some gaps => coprime a /\ numerical_semigroup (span a) gaps
  | None => ~ coprime a
  end.
Proof.
  intros a. unfold generated_gaps.
  destruct (Nat.eqb_spec (fold_right Nat.gcd 0 a) 1) as [_|Hgcd]; [apply gaps_of_spec|].
  intros Hcoprime. apply Hgcd, Hcoprime. clear. induction a as [|h a IH]; [easy|].
  intros x [<-|Hx%IH]; [apply Nat.gcd_divide_l|]. exact (Nat.divide_trans _ _ _ (Nat.gcd_divide_r _ _) Hx).
Qed.

Lemma described_gaps_spec : forall exceeds c,
  match described_gaps (case_description c) (distinct (entries (case_description c))) with
  | inl gaps => represents gaps (case_set c)
  | inr e => right_answer core_name exceeds c (Error e)
  end.
Proof.
  intros exceeds [[l|l|l] ask n members]; cbn [case_description described_gaps entries].
  - pose proof (generated_gaps_spec (distinct l)) as Hspec. destruct (generated_gaps (distinct l)).
    + exists (span (distinct l)). split; [apply span_bridge, in_distinct|easy].
    + now intros Hcoprime%(coprime_bridge _ _ (in_distinct l)).
  - assert (Hsame : same (fun x => ~ In x (distinct l)) (described (ByGaps l))).
    { intros x. simpl. now rewrite (in_distinct l x). }
    apply checked_spec in Hsame; [|apply ascending_sort_unique].
    destruct (checked _); [easy|]. now destruct Hsame as [-> Hnot].
  - assert (Hsame : same (fun x => ~ In x (gaps_of_small (distinct l))) (described (BySmallElements l))).
    { intros x. simpl. rewrite in_gaps_of_small, (in_distinct l x), largest_distinct.
      apply or_iff_compat_l. lia. }
    apply checked_spec in Hsame; [|apply ascending_filter, ascending_seq].
    destruct (checked _); [easy|]. now destruct Hsame as [-> Hnot].
Qed.

(** * The values *)

Section Values.
  Variables (c : case) (M : nat -> Prop) (gaps : list nat).
  Hypotheses (Hsame : same M (case_set c)) (HM : numerical_semigroup M gaps).

  Lemma base_spec : apery_base c (N.of_nat (base c gaps)).
  Proof.
    unfold apery_base, base. destruct (case_n c); [apply N2Nat.id|].
    now apply (multiplicity_bridge M), multiplicity_min.
  Qed.

  Lemma bad_base_spec : bad_base c gaps = true <-> In AperyByResidue (case_ask c) /\ In (base c gaps) (0 :: gaps).
  Proof.
    unfold bad_base. rewrite <- andb_lazy_alt, andb_true_iff, existsb_exists, <- (reflect_iff _ _ (mem_spec _ _)).
    apply and_iff_compat_r. split; [now intros ([] & Hq & E)|eauto].
  Qed.

  Lemma bad_base_not_member : bad_base c gaps = true <-> n_not_member c.
  Proof.
    rewrite bad_base_spec. apply and_iff_compat_l. unfold base. cbn [In].
    rewrite (gap_iff _ _ HM). destruct (case_n c) as [n|].
    - rewrite (Hsame _), N2Nat.id. assert (0 = N.to_nat n <-> n = 0%N) by lia.
      split; [exists n; tauto|intros (given & [= <-] & Hbad); tauto].
    - destruct (multiplicity_min _ _ HM) as [[Hm Hpos] _].
      split; [intros [E|Hout]; [now symmetry in E|easy]|now intros (given & E & _)].
  Qed.

  Lemma paper_value_spec : forall q, In q (case_ask c) -> bad_base c gaps = false ->
    match paper_value c gaps q with
    | Some v => core_name q = true /\ right_value c q v
    | None => core_name q = false
    end.
  Proof.
    intros q Hq Hbase. pose proof (conductor_bridge _ _ Hsame _ (conductor_spec _ _ HM)) as Hconductor.
    assert (Hgaps : spec_gaps (case_set c) (map N.of_nat gaps)).
    { apply (gaps_bridge _ _ Hsame). split; [apply HM|apply (gap_iff _ _ HM)]. }
    assert (Hsmall : right_value c SmallElements (naturals (small_elements gaps))).
    { now apply (small_elements_bridge M), small_elements_spec. }
    assert (Hapery : right_value c Apery (naturals (apery gaps (base c gaps)))).
    { eexists. split; [apply base_spec|]. apply (apery_bridge _ _ Hsame).
      split; [apply (apery_ascends _ _ HM)|apply (apery_spec _ _ HM)]. }
    assert (Hresidues : In AperyByResidue (case_ask c) ->
      right_value c AperyByResidue (naturals (apery_2 (small_elements gaps) (base c gaps)))).
    { intros Hasked. assert (Hpos : base c gaps <> 0).
      { intros E. rewrite (proj2 bad_base_spec) in Hbase; [easy|]. split; [easy|now left]. }
      eexists. split; [apply base_spec|]. apply (by_residue_bridge _ _ Hsame); [easy|].
      intros i. now apply find_mod_spec; [apply small_elements_spec|]. }
    assert (Hmultiplicity : spec_multiplicity (case_set c) (N.of_nat (multiplicity gaps))).
    { now apply (multiplicity_bridge M), multiplicity_min. }
    assert (Hfrobenius : spec_frobenius (case_set c) (frobenius gaps)).
    { eexists. split; [exact Hconductor|]. unfold frobenius. lia. }
    assert (Hgenus : spec_genus (case_set c) (N.of_nat (length gaps))).
    { eexists. split; [exact Hgaps|]. unfold size. now rewrite map_length. }
    destruct q; try reflexivity; (split; [reflexivity|]); assumption || exact (Hresidues Hq).
  Qed.

  Lemma paper_values_spec : forall ask, incl ask (case_ask c) -> bad_base c gaps = false ->
    match paper_values c gaps ask with
    | Some values => forallb core_name ask = true /\ Forall2 (right_value c) ask values
    | None => forallb core_name ask = false
    end.
  Proof.
    induction ask as [|q ask IH]; [now split|]. intros [Hq Hask]%incl_cons_inv Hbase.
    specialize (IH Hask Hbase). pose proof (paper_value_spec q Hq Hbase) as Hvalue. simpl.
    destruct (paper_value c gaps q); [destruct Hvalue as [-> Hvalue]|now rewrite Hvalue].
    destruct (paper_values c gaps ask); [|easy]. split; [|constructor]; easy.
  Qed.

  Lemma answer_from_gaps_spec : forall exceeds,
    right_answer core_name exceeds c (answer_from_gaps c gaps).
  Proof.
    intros exceeds. assert (HS : Semigroup.numerical_semigroup (case_set c)).
    { apply (semigroup_bridge M _ Hsame (conductor gaps)); [apply HM|now apply conductor_spec]. }
    pose proof bad_base_not_member as Hbad. pose proof (paper_values_spec _ (incl_refl _)) as Hvalues.
    unfold answer_from_gaps. destruct (bad_base c gaps); [simpl; tauto|].
    assert (~ n_not_member c) by now intros Hn%Hbad.
    destruct (paper_values c gaps (case_ask c)); simpl; tauto.
  Qed.
End Values.

(** * The limits *)

Lemma numbers_fit_spec : forall work c, numbers_fit c = false -> past_paper_limit work c MaxList.
Proof.
  intros work c [Hentries|Hn]%andb_false_iff; [left|right].
  - induction (entries (case_description c)) as [|x l IH]; [easy|].
    apply andb_false_iff in Hentries as [Hx%N.leb_gt|(y & Hy & Hlt)%IH]; [exists x|exists y]; simpl; auto.
  - unfold asks_apery_at. destruct (case_n c) as [n|]; [|easy].
    apply orb_false_iff in Hn as [Hn%N.leb_gt (q & Hq & Eq)%negb_false_iff%existsb_exists].
    exists n. destruct q; easy || auto.
Qed.

Lemma work_fits_spec : forall work c,
  work_fits work (case_description c) (distinct (entries (case_description c))) = false ->
  past_paper_limit work c MaxWork.
Proof.
  intros work [[l|l|l] ask n members]; [|easy..]. unfold work_fits. cbn [case_description entries].
  pose proof (normalise_spec (distinct l)) as Ha. destruct (normalise (distinct l)) as [|h t]; [easy|].
  set (a := h :: t) in *. intros Hwork%N.leb_gt.
  exists l, (N.of_nat (list_max a)), (N.of_nat (length a)). rewrite Nat2N.id. repeat split; [..|easy].
  - now apply in_distinct, Ha, list_max_in.
  - intros x. rewrite <- (N2Nat.id x). intros Hx%in_distinct.
    destruct (Nat.eq_dec (N.to_nat x) 0); [lia|]. enough (N.to_nat x <= list_max a) by lia.
    now apply list_max_ge, Ha.
  - exists (map N.of_nat a). split; [|unfold size; now rewrite map_length].
    apply (lists_bridge _ _ _ Ha). intros x. rewrite (in_distinct l x). intuition lia.
Qed.

(** On every case the paper engine gives the right values or the right error, and it refuses only
    past its stated limits. *)
Theorem paper_answer_correct : forall work c,
  right_answer core_name (past_paper_limit work) c (paper_answer work c).
Proof.
  intros work c. unfold paper_answer.
  destruct (numbers_fit c) eqn:Enumbers; [|now apply numbers_fit_spec].
  destruct (work_fits _ _ _) eqn:Ework; [|now apply work_fits_spec].
  pose proof (described_gaps_spec (past_paper_limit work) c) as Hgaps.
  destruct (described_gaps _ _) as [gaps|e]; [|easy].
  destruct Hgaps as (M & Hsame & HM). now apply (answer_from_gaps_spec c M).
Qed.
