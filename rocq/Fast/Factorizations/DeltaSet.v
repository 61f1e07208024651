(** * The delta set

    Let [least y] be the least length of [y] over the numbers [g - m]. Then [k] is a length of
    [r + n * m] exactly when [q + least (r + q * m) <= n] for [q = n - k]. So one sequence for each
    residue [r] holds all its sets of lengths, and two lengths are neighbours where their positions
    have only higher values between them. [Theory.LengthGaps] bounds the positions that matter. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Lib.Residues Lib.Listing.
From Numsg Require Import Lib.Lists Lib.Stream Lib.MonotoneStack Theory.Factorizations Theory.LengthGaps.
From Numsg Require Import Fast.Factorizations.Recurrence Fast.Table.AperyTable Fast.Table.Minimality.
From Numsg Require Import Fast.Table.ExtremeGenerators Fast.Shared Fast.Method Fast.InvariantWork.
Import ListNotations.
Local Open Scope N_scope.

(** The state of one residue class: how many values it has had, its stack, and the latest differences. *)
Record class_state : Type := ClassState { arrived : N; class_stack : stack; latest : list N }.

(** A value from [cap] up stands for a number that has no length. *)
Definition class_step (cap least : N) (c : class_state) : class_state :=
  let q := arrived c in
  let v := q + least in
  ClassState (q + 1) (Pushed q v (pop_to v (class_stack c))) (if v <? cap then distances cap q v (class_stack c) else []).

Definition with_bits (l : list N) (bits : N) : N :=
  fold_left (fun bits d => if N.testbit bits d then bits else N.lor bits (N.shiftl 1 d)) l bits.

(** The differences that occur at an excess below [count], as a bit set. *)
Definition difference_bits (m count : N) (excesses : list N) : N :=
  let cap := 2 * count in
  fold_entries (fun _ c => with_bits (latest c))
               (pass (class_step cap) (ClassState 0 Bottom []) m (least_lengths cap count excesses)) 0 0.

(** For the least minimal generator, the largest, and all but the least. *)
Definition delta_set_of (m top : N) (others : list N) : list N :=
  let bits := difference_bits m ((top - m) * top) (mapped (fun g => g - m) others) in
  filtered (N.testbit bits) (range_of 0 (N.log2 bits + 1)).

(** ** Proofs *)

Lemma with_bits_spec : forall l bits d, N.testbit (with_bits l bits) d = true <-> N.testbit bits d = true \/ In d l.
Proof.
  unfold with_bits. induction l as [|k l IH]; intros bits d; cbn [fold_left In]; [tauto|]. rewrite IH.
  destruct (N.testbit bits k) eqn:Hk; [clear IH; intuition (subst; auto)|].
  rewrite N.lor_spec, orb_true_iff, N.shiftl_1_l, N.pow2_bits_eqb, N.eqb_eq. tauto.
Qed.

(** A table is a function. *)
Lemma tabulated_function : forall (R : N -> N -> Prop) count s, tabulated R 0 count s ->
  exists f, tabulated (fun y v => v = f y) 0 count s /\ forall y, y < count -> R y (f y).
Proof.
  intros R count s. unfold tabulated. pose proof (range_lists 0 count) as [Hrange%ascending_NoDup Hin]. intros Hs.
  enough (exists f, Forall2 (fun y v => v = f y) (range 0 count) (to_list s) /\ forall y, In y (range 0 count) -> R y (f y))
    as (f & Hf & HR) by (exists f; split; [exact Hf|intros y Hy; apply HR, Hin; lia]).
  clear Hin. induction Hs as [|x v l vs Hv _ IH]; [now exists (fun y => y)|].
  apply NoDup_cons_iff in Hrange as [Hx (f & Hf & HR)%IH]. exists (fun y => if y =? x then v else f y). split.
  - constructor; [now rewrite N.eqb_refl|]. clear - Hf Hx. induction Hf as [|y w l ws -> _ IH]; constructor; [|auto with datatypes].
    destruct (N.eqb_spec y x) as [->|]; [destruct Hx; apply in_eq|reflexivity].
  - intros y Hy. destruct (N.eqb_spec y x) as [->|]; [exact Hv|]. destruct Hy; [congruence|auto].
Qed.

Section Classes.
  Variables (m count : N) (excesses : list N) (least : N -> N).
  Local Notation cap := (2 * count).
  Hypotheses (Hm : m <> 0) (Hnonzero : nonzero excesses) (Hleast : forall y, y < count -> shortest cap excesses y (least y)).

  Definition height (r q : N) : N := q + least (r + q * m).

  (** Position [q] of the class [r] sees the one [d] before it, and both have lengths. *)
  Definition seen (r q d : N) : Prop :=
    height r q < cap /\ exists p, q = p + d /\ height r p < cap /\ sees (height r) p q.

  Definition state_at (y : N) (c : class_state) : Prop :=
    exists r q, r < m /\ y = r + q * m /\ arrived c = q + 1 /\ stack_after (height r) (q + 1) (class_stack c) /\
      forall d, In d (latest c) <-> seen r q d.

  Lemma class_step_spec : forall r c, r < m -> stack_after (height r) (arrived c) (class_stack c) ->
    state_at (r + arrived c * m) (class_step cap (least (r + arrived c * m)) c).
  Proof.
    intros r [q s old] Hr Hs. exists r, q. cbn [class_step arrived class_stack latest] in *. fold (height r q).
    repeat (split; [easy|]). split; [now apply stack_step|]. intros d. unfold seen.
    destruct (N.ltb_spec (height r q) cap); [rewrite (distances_spec _ _ _ _ _ Hs); tauto|]. split; [easy|lia].
  Qed.

  Lemma difference_bits_spec : tabulated (fun y v => v = least y) 0 count (least_lengths cap count excesses) ->
    forall d, N.testbit (difference_bits m count excesses) d = true <-> exists r q, r < m /\ r + q * m < count /\ seen r q d.
  Proof.
    intros Htable d. unfold difference_bits.
    apply (fold_entries_spec state_at
      (fun y bits => N.testbit bits d = true <-> exists r q, r < m /\ r + q * m < y /\ seen r q d) _ count 0).
    - revert Htable. apply pass_spec; [exact Hm|..].
      + intros y v Hy ->. rewrite <- (N.add_0_r y). apply (class_step_spec y (ClassState 0 Bottom []) Hy), stack_start.
      + intros y v c Hle -> (r & q & Hr & Hy & Hq & Hs & _). rewrite <- Hq in Hs.
        replace y with (r + arrived c * m) by (rewrite Hq; lia). now apply class_step_spec.
    - intros y c bits _ (r & q & Hr & -> & _ & _ & Hlatest) Hbits. rewrite with_bits_spec, Hbits, Hlatest. split.
      + intros [(u & p & Hu & Hlt & Hseen)|Hseen]; [exists u, p|exists r, q]; (split; [assumption|split; [lia|exact Hseen]]).
      + intros (u & p & Hu & Hlt & Hseen). destruct (N.lt_ge_cases (u + p * m) (r + q * m)); [left; eauto|right].
        destruct (N.div_mod_unique m p q u r Hu Hr) as [<- <-]; [lia|exact Hseen].
    - split; [easy|]. intros (r & q & _ & Hlt & _). lia.
  Qed.

  Lemma least_is_length : forall y k, y < count -> least y <= k -> least y < cap -> has_length (0 :: excesses) y k.
  Proof.
    intros y k Hy Hk Hcap. destruct (proj1 (Hleast y Hy _ Hcap) (N.le_refl _)) as (j & Hj & Hlength).
    apply has_length_padded. exists j. split; [lia|exact Hlength].
  Qed.

  Lemma least_le_length : forall y k, y < count -> has_length (0 :: excesses) y k -> least y <= k /\ least y <= y.
  Proof.
    intros y k Hy (j & Hj & Hlength)%has_length_padded. assert (Hshort : j * 1 <= y).
    { apply (has_length_bounds excesses 1 (largest excesses)); [|exact Hlength].
      intros g Hg. split; [apply Hnonzero in Hg; lia|now apply largest_ge]. }
    enough (least y <= j) by lia. apply (Hleast y Hy); [lia|eauto using N.le_refl].
  Qed.

  Lemma seen_is_gap : forall r q d, r + q * m < count -> seen r q d -> exists y k, excess_gap (0 :: excesses) m y k d.
  Proof.
    intros r q d Hcount (Hq & p & -> & Hp & Hlt & Hbetween). unfold height in *.
    set (n := N.max (p + least (r + p * m)) (p + d + least (r + (p + d) * m))).
    assert (Hshift : forall i, r + p * m + i * m = r + (p + i) * m) by (intros; ring).
    exists (r + p * m), (n - (p + d)). split; [lia|]. rewrite Hshift. do 2 (split; [apply least_is_length; lia|]).
    intros i Hi. rewrite Hshift. intros [Hle _]%least_le_length; [specialize (Hbetween (p + i)); lia|].
    clear - Hcount Hi. nia.
  Qed.

  Lemma gap_is_seen : forall y k d, y + d * m < count -> excess_gap (0 :: excesses) m y k d ->
    exists r q, r < m /\ r + q * m < count /\ seen r q d.
  Proof.
    intros y k d Hcount (Hd & Hlong & Hshort & Hnone). destruct (division y m Hm) as [Hy Hr]. revert Hy Hr.
    generalize (y mod m), (y / m). intros r p -> Hr.
    assert (Hshift : forall i, r + p * m + i * m = r + (p + i) * m) by (intros; ring). rewrite Hshift in Hcount, Hshort.
    apply least_le_length in Hlong, Hshort; [|lia..]. assert (Hfew : p + d < count) by (clear - Hcount Hm; nia).
    exists r, (p + d). repeat (split; [assumption|]). unfold seen, sees, height. split; [lia|]. exists p.
    repeat (split; [lia|]). intros q Hq. assert (exists i, q = p + i) as [i ->] by (exists (q - p); lia).
    assert (Hwithin : r + (p + i) * m < count) by (clear - Hcount Hq; nia).
    destruct (N.lt_ge_cases (k + d - i) (least (r + (p + i) * m))); [lia|].
    destruct (N.le_gt_cases cap (least (r + (p + i) * m))); [lia|].
    destruct (Hnone i); [lia|]. rewrite Hshift. now apply least_is_length.
  Qed.
End Classes.

(** It is the delta set. *)
Lemma delta_set_spec : forall S m top others, spec_minimal_generators S (m :: others) -> m <> 0 -> In top (m :: others) ->
  (forall g, In g (m :: others) -> m <= g <= top) -> spec_delta_set S (delta_set_of m top others).
Proof.
  intros S m top others Hatoms Hm Htop Hbounds. exists (m :: others). split; [exact Hatoms|]. unfold delta_set_of.
  rewrite filtered_spec, range_of_spec, mapped_spec. set (excesses := map _ others). set (count := (top - m) * top).
  assert (Hnonzero : nonzero excesses).
  { intros h (g & <- & Hg)%in_map_iff. apply (proj1 (sorted_cons _ _ _) (proj1 Hatoms)) in Hg. lia. }
  assert (Hexcesses : map (fun g => g - m) (m :: others) = 0 :: excesses) by (cbn [map]; now rewrite N.sub_diag).
  destruct (tabulated_function _ _ _ (least_lengths_spec (2 * count) count _ Hnonzero)) as (least & Htable & Hleast).
  apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))). intros d. set (bits := difference_bits _ _ _).
  transitivity (N.testbit bits d = true).
  { split; [tauto|]. intros Hd. split; [|exact Hd]. destruct (N.le_gt_cases d (N.log2 bits)); [lia|].
    now rewrite N.bits_above_log2 in Hd. }
  unfold bits. rewrite (difference_bits_spec m count excesses least), (length_gap_excess _ m), Hexcesses by (assumption || apply Hbounds).
  split; [intros (r & q & _ & Hlt & Hseen); now apply (seen_is_gap m count excesses least) in Hseen|].
  intros (y & k & Hgap). apply (early_gap _ (top - m)) in Hgap as (z & j & Hgap & Hearly).
  - apply (gap_is_seen m count excesses least) in Hgap; auto. specialize (Hbounds top Htop). unfold count. nia.
  - apply in_eq.
  - rewrite <- Hexcesses. now apply (in_map (fun g => g - m)).
  - rewrite <- Hexcesses. intros h (g & <- & Hg%Hbounds)%in_map_iff. lia.
  - exact Hm.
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
