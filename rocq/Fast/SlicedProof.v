(** * A table in planes behaves as the list that it unpacks to *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Theory.Residues Theory.Listing.
From Numsg Require Import Fast.Table Fast.TableProof Fast.Planes Fast.PlanesProof Fast.Sliced.
Import ListNotations.
Local Open Scope N_scope.

Section Sliced.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.

  Section Unpacking.
    Variable whole : sliced.

    Definition entries_between (base width : N) : list (N * N) :=
      map (fun r => (r, r + lane (quotients whole) r * m)) (filter (N.testbit (present whole)) (range base width)).

    (** The first [width] lanes of [t] are those of [whole] from [base] on. *)
    Definition window (base width : N) (t : sliced) : Prop := forall i, i < width ->
      N.testbit (present t) i = N.testbit (present whole) (base + i) /\
      lane (quotients t) i = lane (quotients whole) (base + i).

    Lemma entries_between_add : forall base j k,
      entries_between base (j + k) = entries_between base j ++ entries_between (base + j) k.
    Proof. intros base j k. unfold entries_between. now rewrite range_add, filter_app, map_app. Qed.

    Lemma read_lanes_spec : forall base t count acc, window base (N.of_nat count) t ->
      entries (read_lanes m base t count acc) = entries_between base (N.of_nat count) ++ entries acc.
    Proof.
      intros base t. induction count as [|count IH]; intros acc Ht; [reflexivity|].
      cbn [read_lanes]. rewrite IH by (intros i Hi; apply Ht; lia). rewrite lane_times_spec.
      destruct (Ht (N.of_nat count)) as [-> ->]; [lia|].
      unfold entries_between. rewrite Nat2N.inj_succ, range_succ, filter_app, map_app, <- app_assoc.
      cbn [filter]. now destruct (N.testbit _ (base + _)).
    Qed.

    Lemma unpack_spec : forall depth base width t acc, window base width t ->
      entries (unpack m depth base width t acc) = entries_between base width ++ entries acc.
    Proof.
      induction depth as [|depth IH]; intros base width t acc Ht; cbn [unpack].
      { rewrite read_lanes_spec; now rewrite N2Nat.id. }
      destruct (N.eqb_spec (present t) 0) as [Hnone|_].
      { unfold entries_between. rewrite (filter_all _ false); [reflexivity|]. intros r Hr%in_range.
        replace r with (base + (r - base)) by lia. destruct (Ht (r - base)) as [<- _]; [lia|now rewrite Hnone]. }
      assert (Hhalf : width / 2 <= width) by (apply N.div_le_upper_bound; lia).
      revert Hhalf. generalize (width / 2). intros half Hhalf. rewrite !IH.
      - rewrite app_assoc, <- entries_between_add. do 2 f_equal. lia.
      - intros i Hi. cbn [present quotients]. rewrite N.shiftr_spec', high_lanes_spec.
        replace (base + half + i) with (base + (i + half)) by lia. apply Ht. lia.
      - intros i Hi. cbn [present quotients].
        rewrite N.land_spec, first_lanes_spec, low_lanes_spec, (proj2 (N.ltb_lt _ _) Hi), andb_true_r. apply Ht. lia.
    Qed.

    Lemma unsliced_entries : entries (unsliced m whole) = entries_between 0 m.
    Proof. unfold unsliced. rewrite unpack_spec; [apply app_nil_r|easy]. Qed.
  End Unpacking.

  Lemma in_unsliced : forall t r w, In (r, w) (entries (unsliced m t)) <->
    r < m /\ N.testbit (present t) r = true /\ w = r + lane (quotients t) r * m.
  Proof.
    intros t r w. rewrite unsliced_entries. unfold entries_between. rewrite in_map_iff. split.
    - now intros (k & [= -> <-] & [Hr%in_range Hpresent]%filter_In).
    - intros (Hr & Hpresent & ->). exists r. rewrite filter_In, in_range. repeat split; (assumption || lia).
  Qed.

  Lemma unsliced_formed : forall t, well_formed m (unsliced m t).
  Proof.
    intros t. split.
    - rewrite unsliced_entries. apply (sorted_map N.lt); [apply sorted_filter, range_lists|auto].
    - intros r w (Hr & _ & ->)%in_unsliced. now rewrite residue_of.
  Qed.

  Lemma unsliced_holds : forall t r, r < m -> N.testbit (present t) r = true ->
    holds m (unsliced m t) (r + lane (quotients t) r * m).
  Proof. intros t r Hr Hpresent. unfold holds. rewrite residue_of by exact Hr. now apply in_unsliced. Qed.

  Lemma unsliced_reaches : forall t r i, r < m ->
    reaches m (unsliced m t) (r + i * m) <-> N.testbit (present t) r = true /\ lane (quotients t) r <= i.
  Proof.
    intros t r i Hr. unfold reaches. rewrite residue_of by exact Hr. split.
    - intros (w & (_ & Hpresent & ->)%in_unsliced & Hle). split; [exact Hpresent|nia].
    - intros [Hpresent Hle]. eexists. split; [now apply in_unsliced|nia].
  Qed.

  Lemma sliced_known_sound : forall t x, sliced_known m t x = true -> reaches m (unsliced m t) x.
  Proof.
    intros t x Hknown. destruct (division x m m_nonzero) as [Hx Hr]. rewrite Hx. apply unsliced_reaches; [exact Hr|].
    unfold sliced_known in Hknown. destruct (N.testbit _ _); [|easy]. now apply N.leb_le in Hknown.
  Qed.

  Lemma moved_on_spec : forall s xs r, r < m -> let from := origin m (s mod m) r in
    from < m /\ r + lane (moved_on m s xs) r * m = from + lane xs from * m + s.
  Proof.
    intros s xs r Hr. unfold moved_on.
    rewrite add_spec, constant_spec, (lane_map _ _ _ _ (fun x => rotate_spec m _ x r Hr)) by exact Hr.
    cbn [rotation_by wrapped]. rewrite first_lanes_spec. destruct (division s m m_nonzero) as [Hs Hup].
    revert Hs Hup. generalize (s mod m), (s / m). intros k rows Hs Hk. unfold origin.
    destruct (N.ltb_spec r k); cbn [N.b2n]; lia.
  Qed.

  Lemma origin_onto : forall k r, k < m -> r < m -> exists target, target < m /\ origin m k target = r.
  Proof.
    intros k r Hk Hr. unfold origin. destruct (N.lt_ge_cases (r + k) m); [exists (r + k)|exists (r + k - m)].
    all: destruct (N.ltb_spec (r + k) k), (N.ltb_spec (r + k - m) k); lia.
  Qed.

  (** After a pass a lane has the lesser of its own entry and the one offered, of those that exist. *)
  Lemma sliced_pass_lane : forall s t r, r < m ->
    let own := N.testbit (present t) r in
    let offered := N.testbit (present t) (origin m (s mod m) r) in
    let offer := lane (moved_on m s (quotients t)) r in
    N.testbit (present (sliced_pass m s t)) r = own || offered /\
    lane (quotients (sliced_pass m s t)) r =
      if offered then if own then N.min offer (lane (quotients t) r) else offer else lane (quotients t) r.
  Proof.
    intros s t r Hr. unfold sliced_pass. cbn [present quotients].
    rewrite choose_spec, !N.lor_spec, N.lxor_spec, N.land_spec, N.lor_spec, less_spec, rotate_spec by exact Hr.
    split; [reflexivity|]. destruct (N.ltb_spec (lane (moved_on m s (quotients t)) r) (lane (quotients t) r)).
    all: by_bits; lia.
  Qed.

  Lemma sliced_pass_spec : forall s t, passed m s (unsliced m t) (unsliced m (sliced_pass m s t)).
  Proof.
    intros s t. split; [apply unsliced_formed|]. split.
    - intros w (Hr & Hpresent & Hw)%in_unsliced. revert Hr Hpresent Hw. generalize (w mod m). intros r Hr.
      destruct (sliced_pass_lane s t r Hr) as [-> ->], (moved_on_spec s (quotients t) r Hr) as [Hfrom Hoffer].
      pose proof (unsliced_holds t r Hr) as Hown. pose proof (unsliced_holds t _ Hfrom) as Hoffered.
      destruct (N.testbit _ r), (N.testbit _ (origin _ _ _)); [apply N.min_case|..]; intros Hpresent ->; eauto; easy.
    - intros u (Hr & Hpresent & Hu)%in_unsliced. revert Hr Hpresent Hu. generalize (u mod m).
      intros r Hr Hpresent ->. split.
      + apply unsliced_reaches; [exact Hr|]. destruct (sliced_pass_lane s t r Hr) as [-> ->].
        rewrite Hpresent. split; [reflexivity|by_bits; lia].
      + destruct (origin_onto (s mod m) r (N.mod_lt s m m_nonzero) Hr) as (target & Htarget & <-).
        destruct (moved_on_spec s (quotients t) target Htarget) as [_ <-].
        apply unsliced_reaches; [exact Htarget|]. destruct (sliced_pass_lane s t target Htarget) as [-> ->].
        rewrite Hpresent. split; [apply orb_true_r|by_bits; lia].
  Qed.
End Sliced.
