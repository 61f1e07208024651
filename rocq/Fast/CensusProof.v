(** * What a census counts is in the list *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Theory.Residues Theory.Sums.
From Numsg Require Import Fast.Planes Fast.PlanesProof Fast.Sliced Fast.SlicedProof Fast.Draft Fast.DoublingProof.
From Numsg Require Import Fast.AperyProof Fast.BandProof Fast.Census.
Import ListNotations.
Local Open Scope N_scope.

Section Rows.
  Variables (S : set) (m rows : N).
  Hypothesis m_nonzero : m <> 0.

  (** [first] tells the members from the gaps in the first [rows] rows. *)
  Definition shows (first : planes) : Prop := forall r, r < m ->
    lane first r <= rows /\ forall i, i < rows -> S (r + i * m) <-> lane first r <= i.

  Lemma first_rows_spec : forall t pending, right_below m S (InPlanes t) pending ->
    (forall s, In s pending -> rows * m <= s) -> shows (first_rows m rows t).
  Proof.
    intros t pending Hright Hpending r Hr. unfold first_rows.
    rewrite choose_spec, N.land_spec, less_spec, constant_spec by exact Hr. split.
    - destruct (N.ltb_spec (lane (quotients t) r) rows); by_bits; lia.
    - intros i Hi. rewrite (Hright (r + i * m)) by (intros s Hs%Hpending; nia).
      cbn [table_of]. rewrite unsliced_reaches by assumption.
      destruct (N.ltb_spec (lane (quotients t) r) rows); by_bits; intuition (lia || discriminate).
  Qed.

  Lemma cells_between_spec : forall lower upper l,
    (forall r i, r < m -> lane lower r <= i < lane upper r -> In (r + i * m) l) -> cells_between m lower upper <= size l.
  Proof.
    intros lower upper l Hl%cells_in_list. unfold cells_between. rewrite !total_spec by exact m_nonzero.
    rewrite (sum_below_add m (lane upper) (fun r => lane upper r - lane lower r) (lane (lesser upper lower))); [lia|].
    intros r _. rewrite lesser_spec. lia.
  Qed.

  Variable first : planes.
  Hypothesis first_shows : shows first.

  Lemma gap_below_first : forall r i, r < m -> i < lane first r -> ~ S (r + i * m).
  Proof. intros r i Hr Hi. destruct (first_shows r Hr) as [Hrows Hmember]. rewrite Hmember; lia. Qed.

  Lemma gaps_seen_spec : forall l, spec_gaps S l -> total m first <= size l.
  Proof.
    intros l [_ Hl]. rewrite total_spec, (sum_below_ext m _ (fun r => lane first r - 0)) by (intros; lia).
    apply cells_in_list. intros r i Hr Hi. now apply Hl, gap_below_first.
  Qed.

  Lemma small_elements_seen_spec : forall l, spec_small_elements S l -> small_elements_seen m rows first <= size l.
  Proof.
    intros l (c & [Hc _] & _ & Hl). unfold small_elements_seen.
    pose proof (N.mod_lt (N.log2 (greatest_lanes (first_lanes m) first)) m m_nonzero) as Hlast.
    revert Hlast. generalize (N.log2 (greatest_lanes (first_lanes m) first) mod m). intros last Hlast.
    set (bound := if _ =? 0 then _ else _). assert (Hbound : bound <= c + 1 /\ bound <= rows * m).
    { subst bound. destruct (N.eqb_spec (lane first last) 0); [lia|].
      destruct (N.le_gt_cases c (last + (lane first last - 1) * m)) as [Hmember%Hc|]; [|lia].
      apply gap_below_first in Hmember; [easy|exact Hlast|lia]. }
    clearbody bound. apply cells_between_spec. intros r i Hr Hi.
    destruct (moved_on_spec m m_nonzero bound [] r Hr) as [Hfrom Hmoved]. cbn [lane] in Hmoved.
    assert (Hbelow : r + i * m < bound) by nia. apply Hl. split; [apply first_shows; nia|lia].
  Qed.

  Lemma apery_seen_spec : forall n l, spec_apery S n l -> apery_seen m rows n first <= size l.
  Proof.
    intros n l [_ Hl]. apply cells_between_spec. intros r i Hr. rewrite lesser_spec, constant_spec by exact Hr.
    intros [Hfirst [Hi Hrows]%N.min_glb_lt_iff]. apply Hl. split; [now apply first_shows|]. intros [Hn Hmember].
    destruct (moved_on_spec m m_nonzero n first r Hr) as [Hfrom Hmoved].
    revert Hfrom Hmoved. generalize (origin m (n mod m) r). intros from Hfrom Hmoved.
    set (back := lane (moved_on m n first) r - i).
    assert (Hback : r + i * m - n + back * m = from + lane first from * m) by (subst back; nia).
    assert (Hsteps : 0 < back <= lane first from) by (split; [subst back; lia|clearbody back; nia]).
    apply (gap_below_first from (lane first from - back)); [exact Hfrom|lia|].
    replace (from + _) with (r + i * m - n); [exact Hmember|]. clearbody back. clear - Hback Hsteps. nia.
  Qed.
End Rows.

Lemma rows_below_pending : forall m pending enough s, m <> 0 -> In s pending ->
  fold_left (fun rows s => N.min rows (s / m)) pending enough * m <= s.
Proof.
  intros m pending enough s Hm. induction pending as [|a pending IH] using rev_ind; [easy|].
  rewrite fold_left_app. cbn [fold_left]. rewrite <- N.mul_min_distr_r, N.min_le_iff.
  intros [Hs|[->|[]]]%in_app_or; [left; auto|right]. rewrite N.mul_comm. now apply N.mul_div_le.
Qed.

(** [whole] only shows that the lists exist. *)
Lemma seen_too_long_spec : forall c m, m <> 0 -> forall whole, tabulates whole (case_set c) ->
  forall limit d pending, seen_too_long m limit (case_n c) (case_ask c) d pending = true ->
  right_below m (case_set c) d pending ->
  exists q l, In q (case_ask c) /\ right_value c q (Naturals l) /\ limit < size l.
Proof.
  intros c m Hm whole Hwhole limit [t|] pending; [|easy]. unfold seen_too_long. set (rows := fold_left _ _ _).
  destruct (_ <=? limit); [easy|]. intros (q & Hq & Hlong%N.ltb_lt)%existsb_exists Hright.
  apply (first_rows_spec _ m rows Hm) in Hright; [|intros s Hs; now apply rows_below_pending].
  exists q. destruct q; cbn [length_seen right_value] in *; try lia.
  - pose proof (gaps_spec Hwhole) as Hl. eexists. repeat split; [exact Hq|apply Hl..|].
    now apply (N.lt_le_trans _ _ _ Hlong), (gaps_seen_spec (case_set c) m rows).
  - pose proof (small_elements_spec Hwhole) as Hl. eexists. split; [exact Hq|]. split; [exact Hl|].
    now apply (N.lt_le_trans _ _ _ Hlong), (small_elements_seen_spec (case_set c)).
  - unfold apery_base. destruct (case_n c) as [n|]; [destruct (sliced_known m t n)|]; try lia.
    pose proof (apery_spec Hwhole n) as Hl. eexists. split; [exact Hq|]. split; [eauto|].
    now apply (N.lt_le_trans _ _ _ Hlong), (apery_seen_spec (case_set c)).
Qed.
