(** * The estimates are lower bounds *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.
From Numsg Require Import Theory.Residues Theory.Listing Theory.Generated.
From Numsg Require Import Fast.Lists Fast.ListsProof Fast.Estimates.
Import ListNotations.
Local Open Scope N_scope.

Lemma non_multiples_spec : forall m l, ascending l ->
  lists (fun x => In x l /\ x mod m <> 0) (non_multiples m l).
Proof.
  intros m l Hl. unfold non_multiples. rewrite filtered_spec. split; [now apply sorted_filter|].
  intros x. now rewrite filter_In, Bool.negb_true_iff, N.eqb_neq.
Qed.

Lemma evident_atoms_spec : forall S m l, spec_multiplicity S m -> ascending l -> spans S l ->
  has_minimal_generators S (evident_atoms m l).
Proof.
  intros S m l [[_ Hm] Hleast] Hl Hspans. unfold evident_atoms. rewrite length_of_spec, filtered_spec.
  destruct (non_multiples_spec m l Hl) as [Hsorted Hin]. set (others := non_multiples m l) in *.
  assert (Hsum : forall y z, y mod m = 0 -> (y + z) mod m = z mod m).
  { intros y z Hy. rewrite residue_add, Hy by exact Hm. now apply N.mod_small, N.mod_lt. }
  assert (Hfirst : forall x, S x -> x mod m <> 0 -> hd 0 others <= x).
  { induction x as [x IH] using strong_induction. intros Hx Hres.
    destruct (span_part _ _ Hspans x Hx) as (g & Hg & Hle & Hrest).
    { intros ->. apply Hres, N.mod_small. lia. }
    destruct (N.eq_dec (g mod m) 0) as [Hmultiple|Hother].
    - apply Hspans in Hg as [_ Hg]. transitivity (x - g); [|lia]. apply IH; [lia|exact Hrest|].
      now rewrite <- (Hsum g _ Hmultiple), N.add_comm, N.sub_add.
    - transitivity g; [|exact Hle]. now apply hd_le, Hin. }
  eexists. split; [|split; [reflexivity|]]; [now apply ascending_NoDup, sorted_filter|].
  intros x [[[Hx Hx0]%Hspans Hres]%Hin Hlt%N.ltb_lt]%filter_In. repeat split; auto.
  intros (y & z & Hy & Hz & Hy0 & Hz0 & ->).
  pose proof (Hleast y (conj Hy Hy0)). pose proof (Hleast z (conj Hz Hz0)).
  destruct (N.eq_dec (y mod m) 0) as [Hmultiple|Hother].
  - rewrite Hsum in Hres by exact Hmultiple. apply Hfirst in Hres; [lia|exact Hz].
  - apply Hfirst in Hother; [lia|exact Hy].
Qed.

(** The number of choices of at most [j] out of [d] things, by Pascal's rule. *)
Fixpoint pascal (d : nat) : nat -> N :=
  fix along (j : nat) : N :=
    match d, j with
    | S fewer, S i => pascal fewer j + along i
    | _, _ => 1
    end.

Lemma pascal_rule : forall d j, pascal (S d) (S j) = pascal d (S j) + pascal (S d) j.
Proof. reflexivity. Qed.

Lemma pascal_edge : forall k, pascal 0 k = 1 /\ pascal k 0 = 1.
Proof. now destruct k. Qed.

Lemma pascal_step : forall d j,
  pascal (S d) j * N.of_nat (S d) = pascal d j * (N.of_nat j + N.of_nat (S d)).
Proof.
  assert (Hacross : forall d,
    (forall j, pascal d (S j) * N.of_nat (S j) = pascal d j * (N.of_nat j + N.of_nat (S d))) ->
    forall j, pascal (S d) j * N.of_nat (S d) = pascal d j * (N.of_nat j + N.of_nat (S d))).
  { intros d Hdown. induction j as [|j IH]; [now rewrite !(proj2 (pascal_edge _))|].
    rewrite pascal_rule. specialize (Hdown j). rewrite !Nat2N.inj_succ in *. lia. }
  intros d. apply Hacross. induction d as [|d IH]; intros j; [rewrite !(proj1 (pascal_edge _)); lia|].
  rewrite pascal_rule. specialize (Hacross d IH j). specialize (IH j). rewrite !Nat2N.inj_succ in *. lia.
Qed.

Lemma choices_spec : forall j l, choices (N.of_nat j) l = pascal (length l) j.
Proof.
  intros j l. unfold choices. set (step := fun '(ways, d) (_ : N) => _).
  enough (fold_left step l (1, 1) = (pascal (length l) j, N.of_nat (S (length l)))) as -> by reflexivity.
  induction l as [|a l IH] using rev_ind; [now destruct j|].
  rewrite fold_left_app, IH, app_length, PeanoNat.Nat.add_1_r. cbn [fold_left step].
  now rewrite <- pascal_step, N.div_mul, <- Nat2N.inj_succ.
Qed.

Lemma short_sums : forall a l j, (forall g, In g l -> a <= g) ->
  exists sums, size sums = pascal (length l) j /\
    forall x, generated l x -> x < N.succ (N.of_nat j) * a -> In x sums.
Proof.
  intros a. induction l as [|g l IHl]; intros j Hl.
  { exists [0]. split; [now destruct j|]. intros x ->%generated_nil _. now left. }
  induction j as [|j (with_g & Hsize & Hwith)].
  { exists [0]. split; [reflexivity|]. intros x [|h y Hh%Hl _] Hlt; [now left|lia]. }
  destruct (IHl (S j)) as (without_g & Hsize' & Hwithout); [auto with datatypes|].
  exists (without_g ++ map (N.add g) with_g). split; [now rewrite size_app, size_map, Hsize, Hsize'|].
  intros x (k & y & Hy & ->)%generated_cons Hlt. apply in_or_app.
  destruct k as [|k _] using N.peano_ind; [left; now apply Hwithout|right].
  apply in_map_iff. exists (k * g + y). split; [lia|]. apply Hwith; [apply generated_cons; eauto|].
  specialize (Hl g (in_eq _ _)). rewrite Nat2N.inj_succ in Hlt. lia.
Qed.

(** Each sum of at most [j] of [others] is a multiple of [m] above one of [classes] numbers. *)
Definition sums_lie_in (m : N) (others : list N) (j classes : N) : Prop :=
  exists sums, size sums = classes /\
    forall x, generated others x -> x < N.succ j * hd 0 others -> exists s k, In s sums /\ x = s + k * m.

Lemma sums_by_choices : forall m others j, ascending others -> sums_lie_in m others j (choices j others).
Proof.
  intros m others j Hsorted.
  destruct (short_sums (hd 0 others) others (N.to_nat j)) as (sums & Hsize & Hsums); [auto using hd_le|].
  rewrite <- choices_spec in Hsize. rewrite N2Nat.id in *. exists sums. split; [exact Hsize|].
  intros x Hx Hlt. exists x, 0. split; [now apply Hsums|lia].
Qed.

Lemma greatest_residue_spec : forall m l x, In x l -> x mod m <= greatest_residue m l.
Proof.
  intros m l x Hx. unfold greatest_residue. rewrite maximum_spec, mapped_spec.
  now apply largest_ge, (in_map (fun x => x mod m)).
Qed.

Lemma sums_by_residues : forall m others j, m <> 0 -> ascending others ->
  sums_lie_in m others j (N.succ (j * greatest_residue m others)).
Proof.
  intros m others j Hm Hsorted. pose proof (greatest_residue_spec m others) as Hwidest.
  revert Hwidest. generalize (greatest_residue m others). intros widest Hwidest.
  eexists. split; [apply (size_range 0)|]. intros x Hx Hlt.
  assert (exists i s k, i * hd 0 others <= x /\ s <= i * widest /\ x = s + k * m) as (i & s & k & Hi & Hs & Hsum).
  { clear Hlt. induction Hx as [|g x Hg _ (i & s & k & Hsum)]; [exists 0, 0, 0; lia|].
    exists (i + 1), (s + g mod m), (k + g / m). pose proof (hd_le _ 0 _ Hsorted Hg). apply Hwidest in Hg.
    destruct (division g m Hm) as [Hdiv _]. revert Hg Hdiv. generalize (g mod m), (g / m). lia. }
  exists s, k. split; [apply in_range|exact Hsum]. assert (Hterms : i <= j) by (clear - Hi Hlt; nia).
  apply (N.mul_le_mono_r _ _ widest) in Hterms. lia.
Qed.

Lemma gaps_below_spec : forall (S : set) m others j classes gaps, m <> 0 -> sums_lie_in m others j classes ->
  (forall x, S x -> generated (m :: others) x) -> spec_gaps S gaps -> gaps_below m others j classes <= size gaps.
Proof.
  intros S m others j classes gaps Hm (sums & <- & Hsums) HS [_ Hgaps]. unfold gaps_below.
  destruct (division (N.succ j * hd 0 others) m Hm) as [Hbound _]. revert Hbound.
  generalize (N.succ j * hd 0 others / m), ((N.succ j * hd 0 others) mod m). intros h r Hbound.
  set (members := map (fun p => fst p + snd p * m) (list_prod sums (range 0 h))).
  assert (Hcover : size (range 0 (h * m)) <= size (gaps ++ members)).
  { apply size_incl; [apply ascending_NoDup, range_lists|]. intros x Hx%in_range. apply in_or_app.
    destruct (in_dec N.eq_dec x members) as [|Hout]; [now right|left].
    apply Hgaps. intros (k & y & Hy & ->)%HS%generated_cons. apply Hout, in_map_iff.
    destruct (Hsums y Hy) as (s & i & Hs & ->); [lia|].
    exists (s, k + i). split; [cbn [fst snd]; lia|]. apply in_prod; [exact Hs|apply in_range; clear - Hx; nia]. }
  assert (Hmembers : size members = size sums * h).
  { rewrite <- (size_range 0 h). unfold members. rewrite size_map. unfold size. rewrite prod_length. lia. }
  rewrite size_range, size_app, Hmembers in Hcover. rewrite N.mul_sub_distr_r. lia.
Qed.

Lemma evident_gaps_spec : forall (S : set) m l gaps, m <> 0 -> ascending l ->
  (forall x, S x -> generated (m :: l) x) -> spec_gaps S gaps -> evident_gaps m l <= size gaps.
Proof.
  intros S m l gaps Hm Hl HS Hgaps. unfold evident_gaps. destruct (m <? 1024); [lia|].
  destruct (non_multiples_spec m l Hl) as [Hsorted Hin].
  apply N.iter_invariant with (Inv := fun p => fst p <= size gaps); [|apply N.le_0_l].
  intros [best j] Hbest. apply N.max_lub; [exact Hbest|]. apply (gaps_below_spec S); auto.
  { destruct (_ <? 64); [apply N.min_case|]; auto using sums_by_choices, sums_by_residues. }
  intros x Hx%HS. apply (generated_within _ _ _ Hx). intros a [<-|Ha]; [apply generated_in, in_eq|].
  destruct (N.eq_dec (a mod m) 0) as [Hmultiple|Hother]; [|now apply generated_in, in_cons, Hin].
  rewrite (proj1 (division a m Hm)), Hmultiple. apply generated_times, generated_in, in_eq.
Qed.

Lemma same_sum : forall m a i j k l, m <> 0 -> i * m + j * a = k * m + l * a ->
  j <= l < m / N.gcd m a -> j = l.
Proof.
  intros m a i j k l Hm Hsum Hl. destruct (N.eq_dec j l) as [|Hne]; [assumption|exfalso].
  assert (Hdivides : (m | N.gcd ((l - j) * m) ((l - j) * a))).
  { apply N.gcd_greatest; [now exists (l - j)|exists (i - k)]. rewrite !N.mul_sub_distr_r. lia. }
  rewrite N.gcd_mul_mono_l in Hdivides.
  assert (Hgcd : N.gcd m a <> 0) by now intros Hzero%N.gcd_eq_0_l.
  destruct (division m _ Hgcd) as [Horder _]. revert Hl Hgcd Horder Hdivides.
  generalize (m / N.gcd m a), (m mod N.gcd m a). generalize (N.gcd m a). clear Hsum.
  intros g order r Hl Hg Horder Hdivides. apply N.divide_pos_le in Hdivides; [|apply N.mul_pos_pos; lia].
  assert ((l - j) * g < order * g) by (apply N.mul_lt_mono_pos_r; lia). lia.
Qed.

Lemma grid_distinct : forall m a across up, m <> 0 -> up <= m / N.gcd m a ->
  exists l, NoDup l /\ size l = across * up /\
    forall x, In x l -> exists i j, i < across /\ j < up /\ x = i * m + j * a.
Proof.
  intros m a across up Hm. induction up as [|up IH] using N.peano_ind; intros Hup.
  { exists []. repeat split; [constructor|now rewrite N.mul_0_r|easy]. }
  destruct IH as (l & Hdistinct & Hsize & Hl); [lia|].
  exists (map (fun i => i * m + up * a) (range 0 across) ++ l). repeat split.
  - apply distinct_app; [apply ascending_NoDup, (sorted_map N.lt); [apply range_lists|clear - Hm; nia]|easy|].
    intros x (k & <- & _)%in_map_iff (i & j & _ & Hj & Hsum)%Hl. symmetry in Hsum. apply same_sum in Hsum; lia.
  - rewrite size_app, size_map, size_range. lia.
  - intros x [(i & <- & Hi%in_range)%in_map_iff|(i & j & Hx)%Hl]%in_app_or; [exists i, up|exists i, j]; lia.
Qed.

Lemma evident_members_spec : forall (S : set) m a bound small, m <> 0 -> a <> 0 ->
  (forall i j, S (i * m + j * a)) -> (forall c, spec_conductor S c -> bound <= c) ->
  spec_small_elements S small -> evident_members m a bound <= size small.
Proof.
  intros S m a bound small Hm Ha HS Hbound (c & Hc%Hbound & _ & Hsmall). unfold evident_members.
  destruct (grid_distinct m a (bound / (2 * m)) _ Hm (N.le_min_r (N.succ (bound / (2 * a))) _))
    as (l & Hdistinct & <- & Hl).
  apply size_incl; [exact Hdistinct|]. intros x (i & j & Hi & [Hj _]%N.min_glb_lt_iff & ->)%Hl.
  apply Hsmall. split; [apply HS|]. assert (Hhalf : forall d k, d <> 0 -> k <= bound / (2 * d) -> 2 * (k * d) <= bound).
  { intros d k Hd Hk. destruct (division bound (2 * d)) as [Hdiv _]; [lia|]. revert Hk Hdiv.
    generalize (bound / (2 * d)), (bound mod (2 * d)). clear. nia. }
  pose proof (Hhalf m i Hm (N.lt_le_incl _ _ Hi)). apply N.lt_succ_r, (Hhalf a j Ha) in Hj. lia.
Qed.

Lemma genus_le_conductor : forall S gaps c, spec_gaps S gaps -> spec_conductor S c -> size gaps <= c.
Proof.
  intros S gaps c [Hsorted Hgaps] [Hc _]. rewrite <- (size_range 0 c).
  apply size_incl; [now apply ascending_NoDup|]. intros x Hx%Hgaps. apply in_range.
  specialize (Hc x). destruct (N.le_gt_cases c x); [tauto|lia].
Qed.

Lemma evident_length_spec : forall c m others q gaps small, m <> 0 -> ascending others ->
  (forall x, case_set c x <-> generated (m :: others) x) ->
  spec_gaps (case_set c) gaps -> spec_small_elements (case_set c) small ->
  evident_length m others q <> 0 ->
  exists l, right_value c q (Naturals l) /\ evident_length m others q <= size l.
Proof.
  intros c m others q gaps small Hm Hsorted HS Hgaps Hsmall Hpositive.
  pose proof (evident_gaps_spec _ m others gaps Hm Hsorted (fun x => proj1 (HS x)) Hgaps) as Hgenus.
  destruct q; try (destruct Hpositive; reflexivity); [exists gaps|exists small]; split; try assumption.
  cbn [evident_length]. set (a := hd m _). assert (Ha : In a (m :: others) /\ a <> 0).
  { subst a. destruct (non_multiples_spec m others Hsorted) as [_ Hin].
    destruct (non_multiples m others) as [|a rest]; [auto using in_eq|].
    destruct (proj1 (Hin a) (in_eq _ _)) as [Ha Hres]. split; [now right|]. cbn [hd].
    intros ->. apply Hres, N.mod_small. lia. }
  apply (evident_members_spec (case_set c)); [exact Hm|apply Ha| | |exact Hsmall].
  - intros i j. apply HS, generated_plus; apply generated_times, generated_in; [apply in_eq|apply Ha].
  - intros bound Hbound. exact (N.le_trans _ _ _ Hgenus (genus_le_conductor _ _ _ Hgaps Hbound)).
Qed.
