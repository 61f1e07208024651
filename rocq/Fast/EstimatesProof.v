(** * The estimates are lower bounds *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.
From Numsg Require Import Theory.Residues Theory.Listing Theory.Generated Theory.Density.
From Numsg Require Import Fast.Lists Fast.ListsProof Fast.Sort Fast.SortProof Fast.Apery Fast.AperyProof Fast.BandProof.
From Numsg Require Import Fast.Sparse Fast.SparseProof Fast.Estimates.
Import ListNotations.
Local Open Scope N_scope.

(** ** Minimal generators *)

Lemma first_found : forall p l x, ascending l -> In x l -> p x = true ->
  least (fun y => In y l /\ p y = true) (hd 0 (filter p l)).
Proof.
  intros p l x Hl Hx Hp. split.
  - apply filter_In. pose proof (proj2 (filter_In p x l) (conj Hx Hp)) as Hin. destruct (filter p l); [easy|apply in_eq].
  - intros y Hy%filter_In. now apply hd_le; [apply sorted_filter|].
Qed.

Section Atoms.
  Variables (S : set) (m : N) (l : list N).
  Hypotheses (Hm : m <> 0) (Hl : ascending l) (Hspans : spans S l).
  Let a := hd 0 (non_multiples m l).

  Let add_multiple : forall y z, y mod m = 0 -> (y + z) mod m = z mod m.
  Proof. intros y z Hy. rewrite residue_add, Hy by exact Hm. now apply N.mod_small, N.mod_lt. Qed.

  Lemma early_member : forall x, S x -> x mod m <> 0 ->
    a <= x /\ (x < a + a -> exists g, In g l /\ g <= x /\ g mod m = x mod m).
  Proof.
    induction x as [x IH] using strong_induction. intros Hx Hres.
    destruct (span_part _ _ Hspans x Hx) as (g & Hg & Hle & Hrest); [intros ->; apply Hres, N.mod_small; lia|].
    assert (Hless : x - g < x) by (apply Hspans in Hg as [_ Hg]; clear - Hg Hle; lia).
    specialize (IH _ Hless Hrest). destruct (N.eq_dec (g mod m) 0) as [Hmultiple|Hother].
    - rewrite <- (add_multiple g _ Hmultiple), (N.add_comm g), N.sub_add in IH by exact Hle.
      destruct (IH Hres) as [Ha Hearly]. split; [lia|]. intros Hlt.
      destruct Hearly as (h & Hh & Hbelow & Hsame); [lia|]. exists h. repeat split; [exact Hh|lia|exact Hsame].
    - assert (Ha : a <= g) by (apply hd_le; now apply (non_multiples_spec m l Hl)).
      split; [lia|]. intros Hlt. exists g. repeat split; [exact Hg|exact Hle|].
      destruct (N.eq_dec ((x - g) mod m) 0) as [Hmultiple|[Hfar _]%IH]; [|lia].
      now rewrite <- (add_multiple _ g Hmultiple), N.sub_add.
  Qed.

  Definition first_in_class (r : N) : N := hd 0 (filter (fun g => g mod m =? r) l).

  Lemma first_in_class_spec : forall g, In g l -> g mod m <> 0 -> g < a + a ->
    minimal_generator S (first_in_class (g mod m)) /\ first_in_class (g mod m) mod m = g mod m.
  Proof.
    intros g Hg Hres Hlt. unfold first_in_class.
    destruct (first_found (fun x => x mod m =? g mod m) l g Hl Hg (N.eqb_refl _)) as [[Hx Hsame%N.eqb_eq] Hleast].
    set (x := hd 0 (filter _ l)) in *. clearbody x. pose proof (Hleast g (conj Hg (N.eqb_refl _))) as Hxg.
    split; [|exact Hsame]. split; [now apply Hspans|]. split; [now apply Hspans|].
    assert (Hpart : forall y z, S z -> y <> 0 -> x = y + z -> y mod m <> 0).
    { intros y z Hz Hy0 Hsum Hmultiple. rewrite Hsum, add_multiple in Hsame by exact Hmultiple.
      destruct (early_member z Hz) as [_ (h & Hh & Hle & Hclass)]; [congruence|lia|].
      enough (x <= h) by lia. apply Hleast. split; [exact Hh|apply N.eqb_eq; congruence]. }
    intros (y & z & Hy & Hz & Hy0 & Hz0 & Hsum).
    destruct (early_member y Hy (Hpart y z Hz Hy0 Hsum)) as [Hay _].
    destruct (early_member z Hz (Hpart z y Hy Hz0 ltac:(lia))) as [Haz _]. lia.
  Qed.

  Lemma evident_atoms_spec : forall span, has_minimal_generators S (evident_atoms m span l).
  Proof.
    intros span. unfold evident_atoms. fold a. rewrite length_of_spec, mapped_spec, filtered_spec.
    set (early := map _ _). destruct (sort_spec early) as [Hsorted Hin].
    assert (Hfirst : forall r, In r (sort early) -> minimal_generator S (first_in_class r) /\ first_in_class r mod m = r).
    { intros r (g & <- & [[Hg Hres]%(non_multiples_spec m l Hl) Hlt%N.ltb_lt]%filter_In)%Hin%in_map_iff.
      apply first_in_class_spec; [exact Hg|exact Hres|clear - Hlt; lia]. }
    exists (map first_in_class (sort early)). split; [|split; [now rewrite size_map|]].
    - apply (NoDup_map_inv (fun x => x mod m)). rewrite map_map, (map_ext_in _ (fun r => r)), map_id by apply Hfirst.
      now apply ascending_NoDup.
    - now intros x (r & <- & Hr%Hfirst)%in_map_iff.
  Qed.
End Atoms.

Lemma evidently_too_much_spec : forall bounds c m most span l,
  spec_multiplicity (case_set c) m -> ascending l -> spans (case_set c) l ->
  evidently_too_much (max_work bounds) m most span l = true -> past_limit bounds c MaxWork.
Proof.
  intros bounds c m most span l Hmult Hl Hspans [_ Hwork%N.ltb_lt]%andb_prop.
  exists m, (evident_atoms m span l). pose proof (proj2 (proj1 Hmult)) as Hm. auto using evident_atoms_spec.
Qed.

(** ** Gaps and the conductor *)

Lemma gaps_in_spec : forall (S : set) m s gaps, m <> 0 -> sparse m S s -> spec_gaps S gaps -> gaps_in m s <= size gaps.
Proof.
  intros S m s gaps Hm (classes & Hsize & Hclasses) [_ Hgaps]. unfold gaps_in.
  destruct (division (reach s) m Hm) as [Hbound _]. revert Hbound.
  generalize (reach s / m), (reach s mod m). intros h r Hbound.
  set (members := map (fun p => fst p + snd p * m) (list_prod classes (range 0 h))).
  assert (Hcover : size (range 0 (h * m)) <= size (gaps ++ members)).
  { apply size_incl; [apply ascending_NoDup, range_lists|]. intros x Hx%in_range. apply in_or_app.
    destruct (in_dec N.eq_dec x members) as [|Hout]; [now right|left].
    apply Hgaps. intros Hclass%Hclasses; [|lia]. apply Hout, in_map_iff.
    destruct (division x m Hm) as [Hdiv _]. revert Hclass Hdiv. generalize (x mod m), (x / m). intros i k Hclass ->.
    exists (i, k). split; [reflexivity|]. apply in_prod; [exact Hclass|apply in_range; clear - Hx; nia]. }
  unfold members in Hcover. rewrite size_app, size_map, size_pairs, !size_range, Hsize in Hcover.
  rewrite N.mul_sub_distr_r. lia.
Qed.

Lemma conductor_past_spec : forall (S : set) m s c, m <> 0 -> sparse m S s -> spec_conductor S c -> conductor_past m s <= c.
Proof.
  intros S m s c Hm (classes & Hsize & Hclasses) [Hc _]. unfold conductor_past.
  destruct (N.ltb_spec (occupied s) m) as [Hfew|_]; [|apply N.le_0_l].
  destruct (division (reach s) m Hm) as [Hbound _]. revert Hbound.
  generalize (reach s / m), (reach s mod m). intros h r Hbound. apply N.le_ngt. intros Hlow.
  enough (Hall : size (range 0 m) <= size classes) by (rewrite size_range in Hall; lia).
  apply size_incl; [apply ascending_NoDup, range_lists|]. intros i Hi%in_range.
  rewrite <- (residue_of i (h - 1) m) by lia. apply Hclasses; [apply Hc; lia|clear - Hi Hlow Hbound; nia].
Qed.

Lemma best_stretch : forall (S : set) m others bound k, m <> 0 -> ascending others ->
  (forall x, S x -> generated (m :: others) x) -> (forall s, sparse m S s -> bound s <= k) ->
  (if m <? 1024 then 0 else maximum (map bound (stretches m others))) <= k.
Proof.
  intros S m others bound k Hm Hsorted HS Hbound. destruct (m <? 1024); [apply N.le_0_l|]. rewrite maximum_spec.
  pose proof (largest_in (map bound (stretches m others)) ltac:(easy)) as (s & <- & Hs)%in_map_iff.
  apply stretches_spec in Hs as (classes & Hsize & Hclasses); [|assumption..]. apply Hbound. exists classes. auto.
Qed.

(** ** Small elements *)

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

Lemma members_by_grid_spec : forall (S : set) m a bound small, m <> 0 -> a <> 0 ->
  (forall i j, S (i * m + j * a)) -> (forall c, spec_conductor S c -> bound <= c) ->
  spec_small_elements S small -> members_by_grid m a bound <= size small.
Proof.
  intros S m a bound small Hm Ha HS Hbound (c & Hc%Hbound & _ & Hsmall). unfold members_by_grid.
  destruct (grid_distinct m a (bound / (2 * m)) _ Hm (N.le_min_r (N.succ (bound / (2 * a))) _))
    as (l & Hdistinct & <- & Hl).
  apply size_incl; [exact Hdistinct|]. intros x (i & j & Hi & [Hj _]%N.min_glb_lt_iff & ->)%Hl.
  apply Hsmall. split; [apply HS|]. assert (Hhalf : forall d k, d <> 0 -> k <= bound / (2 * d) -> 2 * (k * d) <= bound).
  { intros d k Hd Hk. destruct (division bound (2 * d)) as [Hdiv _]; [lia|]. revert Hk Hdiv.
    generalize (bound / (2 * d)), (bound mod (2 * d)). clear. nia. }
  pose proof (Hhalf m i Hm (N.lt_le_incl _ _ Hi)). apply N.lt_succ_r, (Hhalf a j Ha) in Hj. lia.
Qed.

Lemma members_by_density_spec : forall (S : set) t others bound small, tabulates t S ->
  (forall x, S x <-> generated (modulus t :: others) x) -> bound <= conductor_of t ->
  spec_small_elements S small -> members_by_density (modulus t) others bound <= size small.
Proof.
  intros S t others bound small Ht HS Hbound (c & Hc & _ & Hsmall).
  rewrite (least_unique _ _ _ Hc (conductor_of_spec Ht)) in Hsmall.
  pose proof (conductor_peak Ht) as Hpeak. pose proof (modulus_nonzero Ht) as Hm.
  unfold members_by_density. rewrite length_of_spec. apply N.le_sub_le_add_r.
  apply N.div_le_upper_bound; [lia|]. transitivity (peak t); [lia|].
  apply (few_generators_many_small_elements _ others (least_like t)) with (c := conductor_of t).
  - exact Hm.
  - intros x. rewrite <- HS. apply Ht.
  - apply (peak_spec Ht).
  - apply Ht.
  - apply least_like_same.
  - lia.
  - intros x Hx%HS Hle. now apply Hsmall.
Qed.

(** [t] only shows that the lists exist. *)
Lemma evident_length_spec : forall c t m others q, tabulates t (case_set c) -> spec_multiplicity (case_set c) m ->
  ascending others -> (forall x, case_set c x <-> generated (m :: others) x) -> evident_length m others q <> 0 ->
  exists l, right_value c q (Naturals l) /\ evident_length m others q <= size l.
Proof.
  intros c t m others q Ht Hmult Hsorted HS Hpositive. pose proof (proj2 (proj1 Hmult)) as Hm.
  pose proof (fun bound k => best_stretch _ m others bound k Hm Hsorted (fun x => proj1 (HS x))) as Hbest.
  pose proof (gaps_spec Ht) as Hgaps. pose proof (small_elements_spec Ht) as Hsmall.
  destruct q; try (destruct Hpositive; reflexivity); eexists; (split; [eassumption|]); cbn [evident_length].
  { apply Hbest. intros s Hs. now apply (gaps_in_spec (case_set c)). }
  set (bound := if m <? 1024 then _ else _). assert (Hbound : forall k, spec_conductor (case_set c) k -> bound <= k).
  { intros k Hk. apply Hbest. intros s Hs. now apply (conductor_past_spec (case_set c)). }
  clearbody bound. apply N.max_lub.
  - set (a := hd m _). assert (Ha : In a (m :: others) /\ a <> 0).
    { subst a. destruct (non_multiples_spec m others Hsorted) as [_ Hin].
      destruct (non_multiples m others) as [|a rest]; [auto using in_eq|].
      destruct (proj1 (Hin a) (in_eq _ _)) as [Ha Hres]. split; [now right|]. cbn [hd].
      intros ->. apply Hres, N.mod_small. lia. }
    apply (members_by_grid_spec (case_set c)); [exact Hm|apply Ha| |exact Hbound|exact Hsmall].
    intros i j. apply HS, generated_plus; apply generated_times, generated_in; [apply in_eq|apply Ha].
  - rewrite (least_unique _ _ _ Hmult (table_multiplicity _ _ Ht)) in *.
    apply (members_by_density_spec (case_set c)); auto using conductor_of_spec.
Qed.
