(** * The delta set

    Let [least y] be the least length of [y] over the numbers [g - m]. A member with the excess [y] at
    the length [k] has the length [k - i] exactly when the height [i + least (y + i * m)] is at most
    [k]. So [d] is a difference where two heights [d] apart have only greater ones between them. If
    both ends use the largest generator, the same difference occurs without it. So it is enough to
    look both ways from each sum that the table of least lengths lists. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Lib.Residues Lib.Listing.
From Numsg Require Import Lib.Lists Lib.BitSets Theory.Factorizations Theory.LengthGaps.
From Numsg Require Import Fast.Factorizations.LeastLengths Fast.Table.AperyTable Fast.Table.Minimality.
From Numsg Require Import Fast.Table.ExtremeGenerators Fast.Shared Fast.Method Fast.InvariantWork.
Import ListNotations.
Local Open Scope N_scope.

(** ** New minima of a sequence *)

Section Scan.
  (** No height from [i] on is below [floor i]. *)
  Variables (height floor : N -> N) (own last : N).

  (** Adds to the bit set [found] each position from [i] to [last] whose height is a new minimum,
      for as long as the [lowest] so far is above [own]. *)
  Fixpoint new_minima (fuel : nat) (i lowest found : N) : N :=
    match fuel with
    | O => found
    | S fuel =>
        if (last <? i) || (lowest <=? N.max own (floor i)) then found
        else let h := height i in
             if h <? lowest then new_minima fuel (i + 1) h (if N.testbit found i then found else N.lor found (N.shiftl 1 i))
             else new_minima fuel (i + 1) lowest found
    end.

  Definition new_minimum (i lowest d : N) : Prop :=
    i <= d <= last /\ N.max own (height d) < lowest /\ forall j, i <= j < d -> N.max own (height d) < height j.

  Lemma new_minimum_step : forall i lowest d, i <= last -> own < lowest ->
    new_minimum i lowest d <-> i = d /\ height i < lowest \/ new_minimum (i + 1) (N.min (height i) lowest) d.
  Proof.
    intros i lowest d Hi Hown. unfold new_minimum. split.
    - intros (Hd & Hlow & Hbetween). destruct (N.eq_dec i d) as [->|]; [lia|right].
      pose proof (Hbetween i). repeat split; try lia. intros j Hj. apply Hbetween. lia.
    - intros [[-> Hlow]|(Hd & Hlow & Hbetween)]; repeat split; try lia.
      intros j Hj. destruct (N.eq_dec i j) as [->|]; [|apply Hbetween]; lia.
  Qed.

  Lemma new_minima_spec : (forall i j, i <= j -> floor i <= height j) -> forall d fuel i lowest found, last < i + N.of_nat fuel ->
    N.testbit (new_minima fuel i lowest found) d = true <-> N.testbit found d = true \/ new_minimum i lowest d.
  Proof.
    intros Hfloor d. induction fuel as [|fuel IH]; intros i lowest found Hfuel; cbn [new_minima].
    { split; [now left|]. intros [|[Hd _]]; [assumption|lia]. }
    destruct (_ || _) eqn:Hstop.
    { split; [now left|]. intros [|(Hd & Hlow & _)]; [assumption|]. specialize (Hfloor i d).
      rewrite orb_true_iff, N.ltb_lt, N.leb_le in Hstop. lia. }
    rewrite orb_false_iff, N.ltb_ge, N.leb_gt in Hstop. rewrite new_minimum_step by lia.
    destruct (N.ltb_spec (height i) lowest) as [Hnew|Hold]; rewrite IH by lia; clear IH.
    - rewrite N.min_l by lia. destruct (N.testbit found i) eqn:Hi; [intuition (subst; auto)|].
      rewrite N.lor_spec, orb_true_iff, one_bit. tauto.
    - rewrite N.min_r by lia. apply N.nlt_ge in Hold. tauto.
  Qed.
End Scan.

(** ** The differences at one excess *)

Section Differences.
  (** Only the excesses below [count] matter. A height of [2 * count] or more stands for no length. *)
  Variables (m b count : N) (least : N -> N) (fuel : nat).

  (** Adds the differences for which [y] is the excess of the longer length, and of the shorter. *)
  Definition differences_at (found y : N) : N :=
    let q := y / m in
    new_minima (fun i => q - i + least (y - i * m)) (fun _ => 0) (q + least y) q fuel 1 (2 * count)
      (new_minima (fun i => i + least (y + i * m)) (fun i => i + (y + i * m) / b) (least y) ((count - 1 - y) / m)
                  fuel 1 (2 * count) found).

  Variable parts : list N.
  Hypotheses (Hm : m <> 0) (Hfuel : count <= N.of_nat fuel) (Hfloor : forall y z, y <= z -> y / b <= least z).
  Hypothesis Hshort : forall y k, has_length parts y k -> k <= y.
  Hypothesis Hleast : forall y k, y < count -> k < 2 * count -> least y <= k <-> has_length (0 :: parts) y k.

  Definition gap_at (y d : N) : Prop := y + d * m < count /\ exists k, excess_gap (0 :: parts) m y k d.

  Lemma least_le_length : forall y k, y < count -> has_length (0 :: parts) y k -> least y <= k /\ least y <= y.
  Proof.
    intros y k Hy (j & Hj & Hlength)%has_length_padded. pose proof (Hshort y j Hlength).
    enough (least y <= j) by lia. apply Hleast, has_length_padded; [lia..|eauto using N.le_refl].
  Qed.

  (** The heights may be counted from any [c]. *)
  Lemma gap_heights : forall c y d, y + d * m < count -> c + d <= count -> gap_at y d <->
    let level := c + N.max (least y) (d + least (y + d * m)) in
    d <> 0 /\ level < 2 * count /\ forall i, 0 < i < d -> level < c + i + least (y + i * m).
  Proof.
    intros c y d Hcount Hc. assert (Hbetween : forall i, i < d -> y + i * m < count) by (clear - Hcount; nia). split.
    - intros (_ & k & Hd & Hlong%least_le_length & Hshorter%least_le_length & Hnone); [|lia..].
      repeat split; [exact Hd|lia|]. intros i Hi. apply N.nle_gt. intros Hlow. apply (Hnone i Hi).
      assert (Hlength : has_length (0 :: parts) (y + i * m) (least (y + i * m))) by (apply Hleast; [apply Hbetween|..]; lia).
      apply has_length_padded in Hlength as (j & Hj & Hlength). apply has_length_padded. exists j. split; [lia|exact Hlength].
    - intros (Hd & Hcap & Hhigher). split; [exact Hcount|]. exists (N.max (least y) (d + least (y + d * m)) - d).
      repeat split; [exact Hd|apply Hleast; lia..|]. intros i Hi [Hlow _]%least_le_length; [|now apply Hbetween].
      specialize (Hhigher i Hi). lia.
  Qed.

  Lemma differences_at_spec : forall found y d, y < count ->
    N.testbit (differences_at found y) d = true <->
    (N.testbit found d = true \/ gap_at y d) \/ exists z, y = z + d * m /\ gap_at z d.
  Proof.
    intros found y d Hy. unfold differences_at.
    pose proof (fun k => le_quotient y m k Hm) as Hback. pose proof (fun k => le_quotient (count - 1 - y) m k Hm) as Hahead.
    revert Hback Hahead. generalize (y / m), ((count - 1 - y) / m). intros q last Hback Hahead.
    assert (Hq : q < count) by (specialize (Hback q); clear - Hback Hy Hm; nia).
    assert (Hlast : last < count) by (specialize (Hahead last); clear - Hahead Hy Hm; nia).
    rewrite !new_minima_spec; [|intros i j Hij; apply N.add_le_mono, Hfloor; clear - Hij; nia|lia|intros; apply N.le_0_l|lia].
    specialize (Hback d). specialize (Hahead d). clear Hfloor. unfold new_minimum.
    apply Morphisms_Prop.or_iff_morphism; [apply or_iff_compat_l|]; split.
    - intros (Hd & Hcap & Hhigher). apply (gap_heights 0); [lia..|]. repeat split; [lia..|]. intros i Hi. apply Hhigher. lia.
    - intros Hgap. pose proof (proj1 Hgap) as Hcount. apply (gap_heights 0) in Hgap as (Hd & Hcap & Hhigher); [|lia..].
      repeat split; [lia..|]. intros i Hi. apply Hhigher. lia.
    - intros (Hd & Hcap & Hhigher). assert (exists z, y = z + d * m) as [z ->] by (exists (y - d * m); lia).
      rewrite N.add_sub in *. exists z. split; [reflexivity|]. apply (gap_heights (q - d)); [lia..|]. repeat split; [lia..|].
      intros i Hi. specialize (Hhigher (d - i)).
      replace (z + d * m - (d - i) * m) with (z + i * m) in Hhigher by (clear - Hi; nia). lia.
    - intros (z & -> & Hgap). apply (gap_heights (q - d)) in Hgap as (Hd & Hcap & Hhigher); [|lia..].
      rewrite N.add_sub. repeat split; [lia..|]. intros i Hi. specialize (Hhigher (d - i)).
      replace (z + d * m - i * m) with (z + (d - i) * m) by (clear - Hi; nia). lia.
  Qed.

  Lemma all_differences_spec : forall (sums : list (N * N)) d, (forall y k, In (y, k) sums -> y < count) ->
    N.testbit (fold_left (fun found sum => differences_at found (fst sum)) sums 0) d = true <->
    exists z k, gap_at z d /\ (In (z, k) sums \/ In (z + d * m, k) sums).
  Proof.
    intros sums d. induction sums as [|[y j] sums IH] using rev_ind; intros Hsums; [split; [easy|now intros (z & k & _ & [])]|].
    rewrite fold_left_app. cbn [fold_left fst]. rewrite differences_at_spec, IH by eauto with datatypes. clear. split.
    - intros [[(z & k & Hz & [|])|Hy]|(z & -> & Hz)]; [exists z, k|exists z, k|exists y, j|exists z, j]; auto 6 with datatypes.
    - intros (z & k & Hz & [[|[[= -> ->]|[]]]%in_app_or|[|[[= -> ->]|[]]]%in_app_or]); eauto 8.
  Qed.
End Differences.

(** ** The whole set *)

(** For the least minimal generator, the largest, and all but the least. *)
Definition delta_set_of (m top : N) (others : list N) : list N :=
  let b := largest_excess m top in
  let count := (top - m) * top in
  let t := tabulate_lengths (excesses m others) b count in
  let add := differences_at m b count (least_length b t (2 * count)) (N.to_nat count) in
  elements (fold_left (fun found sum => add found (fst sum)) (snd t) 0).

(** Every difference occurs with one end at a sum of the list. *)
Lemma listed_gap : forall parts m b count, b <> 0 -> (forall p, In p parts -> 0 < p <= b) -> In b parts ->
  forall d y, gap_at m count parts y d -> let sums := snd (tabulate_lengths parts b count) in
  exists z k, gap_at m count parts z d /\ (In (z, k) sums \/ In (z + d * m, k) sums).
Proof.
  intros parts m b count Hb Hparts Hlargest d y. induction y as [y IH] using strong_induction.
  intros Hy. pose proof Hy as (Hcount & k & Hgap).
  pose proof (listed_or_uses_largest parts b count Hb Hparts (fun _ => Hlargest)) as Hlisted.
  destruct (Hlisted y (k + d)) as [[j Hj]|Hlong]; [lia|apply Hgap|exists y, j; auto|].
  destruct (Hlisted (y + d * m) k) as [[j Hj]|Hshort]; [lia|apply Hgap|exists y, j; auto|].
  destruct (gap_less_largest _ b (in_cons _ _ _ Hlargest) m y k d Hgap Hlong Hshort) as (z & j & -> & Hz).
  apply (IH z); [lia|]. split; [lia|now exists j].
Qed.

(** It is the delta set. *)
Lemma delta_set_spec : forall S m top others, spec_minimal_generators S (m :: others) -> m <> 0 -> In top (m :: others) ->
  (forall g, In g (m :: others) -> m <= g <= top) -> spec_delta_set S (delta_set_of m top others).
Proof.
  intros S m top others Hatoms Hm Htop Hbounds. exists (m :: others). split; [exact Hatoms|]. unfold delta_set_of.
  destruct (excesses_spec m top others (proj1 Hatoms) Htop Hbounds) as (Hexcesses & Hb & Hparts & Hlargest).
  set (parts := excesses m others) in *. set (b := largest_excess m top) in *. set (count := (top - m) * top).
  assert (Hcount : count <> 0 -> In b parts).
  { intros Hcount. apply Hlargest. intros ->. unfold count in Hcount. now rewrite N.sub_diag in Hcount. }
  apply (lists_ext _ _ _ (elements_spec _)). intros d.
  rewrite (all_differences_spec _ _ _ _ _ parts), (length_gap_excess _ m), Hexcesses.
  - split; [intros (z & _ & [_ Hgap] & _); now exists z|]. intros (y & k & Hgap).
    apply (early_gap _ (top - m)) in Hgap as (z & j & Hgap & Hearly); [|apply in_eq|rewrite <- Hexcesses..|exact Hm].
    + assert (Hz : z + d * m < count) by (specialize (Hbounds top Htop); unfold count; clear - Hbounds Hearly; nia).
      apply (listed_gap parts m b count Hb Hparts ltac:(apply Hcount; lia) d z). split; [exact Hz|now exists j].
    + now apply (in_map (fun g => g - m)).
    + intros h (g & <- & Hg%Hbounds)%in_map_iff. lia.
  - apply Hbounds.
  - exact Hm.
  - lia.
  - intros y z Hle. apply N.div_le_mono; [exact Hb|lia].
  - intros y k Hy%(parts_bounds parts b); [lia|assumption..].
  - intros y k. apply least_length_spec; [assumption..|]. intros Hlt. apply Hcount. lia.
  - intros y k. now apply listed_below.
Qed.

(** ** The method *)

Definition delta_set_result (c : case) (t : tabulation) : result :=
  whole (Naturals (delta_set_of (modulus (the_table t)) (maximum (the_atoms t)) (tl (the_atoms t)))).

Lemma delta_set_correct : reads DeltaSet delta_set_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec, delta_set_spec; rewrite <- ?(atoms_start Ht).
  - exact (represents_atoms _ _ _ Ht).
  - exact (modulus_nonzero Ht).
  - exact (maximum_is_atom Ht).
  - exact (atoms_between Ht).
Qed.

Lemma delta_set_unique : determined DeltaSet.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ _ _ Ha Hb). exact (lists_unique _ _ _ Hx Hy). Qed.

#[export] Instance delta_set_method : method DeltaSet := on_table_within_work _ _ delta_set_correct delta_set_unique.
