(** * A table in bit planes

    Lane [r] holds the quotient by [m] of the least known member of residue [r]. A pass is
    a dozen logical operations for each plane, where a list takes a step for each residue. *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Theory.Residues Theory.Listing Fast.ListTable Fast.BitPlanes.
Import ListNotations.
Local Open Scope N_scope.

(** [present] is the mask of the residues that have a known member. *)
Record plane_table : Type := PlaneTable { present : N; quotients : planes }.

(** The quotients of the members that [xs] stands for, each plus [s]. *)
Definition shifted_planes (m s : N) (xs : planes) : planes :=
  let turn := rotation_by m (s mod m) in
  add (map (rotate turn) xs) (constant (first_lanes m) (s / m)) (wrapped turn).

Definition planes_pass (m s : N) (t : plane_table) : plane_table :=
  let offered := rotate (rotation_by m (s mod m)) (present t) in
  let offers := shifted_planes m s (quotients t) in
  let either := N.lor (present t) offered in
  let taken := N.lor (N.lxor either (present t)) (N.land offered (less offers (quotients t) 0)) in
  PlaneTable either (choose taken (quotients t) offers).

Definition planes_known (m : N) (t : plane_table) (x : N) : bool :=
  if N.testbit (present t) (x mod m) then lane (quotients t) (x mod m) <=? x / m else false.

(** ** From planes to a list *)

(** The entries for the first [count] lanes, whose residues start at [base], in front of [acc]. *)
Fixpoint read_lanes (m base : N) (t : plane_table) (count : nat) (acc : table) : table :=
  match count with
  | O => acc
  | S count =>
      let i := N.of_nat count in
      let r := base + i in
      let quotient := N.shiftr (lane_times (N.shiftl 1 i) (quotients t)) i in
      read_lanes m base t count (if N.testbit (present t) i then Entry r (r + quotient * m) acc else acc)
  end.

(** The same for [width] lanes. The kernel reaches a bit in time proportional to its
    place, so long planes are halved first. *)
Fixpoint unpack (m : N) (depth : nat) (base width : N) (t : plane_table) (acc : table) : table :=
  match depth with
  | O => read_lanes m base t (N.to_nat width) acc
  | S depth =>
      if present t =? 0 then acc else
      let half := width / 2 in
      let high := PlaneTable (N.shiftr (present t) half) (high_lanes half (quotients t)) in
      let acc := unpack m depth (base + half) (width - half) high acc in
      unpack m depth base half (PlaneTable (N.land (present t) (first_lanes half)) (low_lanes half (quotients t))) acc
  end.

Definition list_of_planes (m : N) (t : plane_table) : table := unpack m (N.to_nat (N.log2 m - 4)) 0 m t Empty.

(** ** Proofs *)

Section PlaneTable.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.

  Section Unpacking.
    Variable whole : plane_table.

    Definition entries_between (base width : N) : list (N * N) :=
      map (fun r => (r, r + lane (quotients whole) r * m)) (filter (N.testbit (present whole)) (range base width)).

    (** The first [width] lanes of [t] are those of [whole] from [base] on. *)
    Definition window (base width : N) (t : plane_table) : Prop := forall i, i < width ->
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

    Lemma list_of_planes_entries : entries (list_of_planes m whole) = entries_between 0 m.
    Proof. unfold list_of_planes. rewrite unpack_spec; [apply app_nil_r|easy]. Qed.
  End Unpacking.

  Lemma in_list_of_planes : forall t r w, In (r, w) (entries (list_of_planes m t)) <->
    r < m /\ N.testbit (present t) r = true /\ w = r + lane (quotients t) r * m.
  Proof.
    intros t r w. rewrite list_of_planes_entries. unfold entries_between. rewrite in_map_iff. split.
    - now intros (k & [= -> <-] & [Hr%in_range Hpresent]%filter_In).
    - intros (Hr & Hpresent & ->). exists r. rewrite filter_In, in_range. repeat split; (assumption || lia).
  Qed.

  Lemma list_of_planes_formed : forall t, well_formed m (list_of_planes m t).
  Proof.
    intros t. split.
    - rewrite list_of_planes_entries. apply (sorted_map N.lt); [apply sorted_filter, range_lists|auto].
    - intros r w (Hr & _ & ->)%in_list_of_planes. now rewrite residue_of.
  Qed.

  Lemma list_of_planes_holds : forall t r, r < m -> N.testbit (present t) r = true ->
    holds m (list_of_planes m t) (r + lane (quotients t) r * m).
  Proof. intros t r Hr Hpresent. unfold holds. rewrite residue_of by exact Hr. now apply in_list_of_planes. Qed.

  Lemma list_of_planes_reaches : forall t r i, r < m ->
    reaches m (list_of_planes m t) (r + i * m) <-> N.testbit (present t) r = true /\ lane (quotients t) r <= i.
  Proof.
    intros t r i Hr. unfold reaches. rewrite residue_of by exact Hr. split.
    - intros (w & (_ & Hpresent & ->)%in_list_of_planes & Hle). split; [exact Hpresent|nia].
    - intros [Hpresent Hle]. eexists. split; [now apply in_list_of_planes|nia].
  Qed.

  Lemma planes_known_sound : forall t x, planes_known m t x = true -> reaches m (list_of_planes m t) x.
  Proof.
    intros t x Hknown. destruct (division x m m_nonzero) as [Hx Hr]. rewrite Hx. apply list_of_planes_reaches; [exact Hr|].
    unfold planes_known in Hknown. destruct (N.testbit _ _); [|easy]. now apply N.leb_le in Hknown.
  Qed.

  Lemma shifted_planes_spec : forall s xs r, r < m -> let from := origin m (s mod m) r in
    from < m /\ r + lane (shifted_planes m s xs) r * m = from + lane xs from * m + s.
  Proof.
    intros s xs r Hr. unfold shifted_planes.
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
  Lemma planes_pass_lane : forall s t r, r < m ->
    let own := N.testbit (present t) r in
    let offered := N.testbit (present t) (origin m (s mod m) r) in
    let offer := lane (shifted_planes m s (quotients t)) r in
    N.testbit (present (planes_pass m s t)) r = own || offered /\
    lane (quotients (planes_pass m s t)) r =
      if offered then if own then N.min offer (lane (quotients t) r) else offer else lane (quotients t) r.
  Proof.
    intros s t r Hr. unfold planes_pass. cbn [present quotients].
    rewrite choose_spec, !N.lor_spec, N.lxor_spec, N.land_spec, N.lor_spec, less_spec, rotate_spec by exact Hr.
    split; [reflexivity|]. destruct (N.ltb_spec (lane (shifted_planes m s (quotients t)) r) (lane (quotients t) r)).
    all: by_bits; lia.
  Qed.

  Lemma planes_pass_spec : forall s t, passed m s (list_of_planes m t) (list_of_planes m (planes_pass m s t)).
  Proof.
    intros s t. split; [apply list_of_planes_formed|]. split.
    - intros w (Hr & Hpresent & Hw)%in_list_of_planes. revert Hr Hpresent Hw. generalize (w mod m). intros r Hr.
      destruct (planes_pass_lane s t r Hr) as [-> ->], (shifted_planes_spec s (quotients t) r Hr) as [Hfrom Hoffer].
      pose proof (list_of_planes_holds t r Hr) as Hown. pose proof (list_of_planes_holds t _ Hfrom) as Hoffered.
      destruct (N.testbit _ r), (N.testbit _ (origin _ _ _)); [apply N.min_case|..]; intros Hpresent ->; eauto; easy.
    - intros u (Hr & Hpresent & Hu)%in_list_of_planes. revert Hr Hpresent Hu. generalize (u mod m).
      intros r Hr Hpresent ->. split.
      + apply list_of_planes_reaches; [exact Hr|]. destruct (planes_pass_lane s t r Hr) as [-> ->].
        rewrite Hpresent. split; [reflexivity|by_bits; lia].
      + destruct (origin_onto (s mod m) r (N.mod_lt s m m_nonzero) Hr) as (target & Htarget & <-).
        destruct (shifted_planes_spec s (quotients t) target Htarget) as [_ <-].
        apply list_of_planes_reaches; [exact Htarget|]. destruct (planes_pass_lane s t target Htarget) as [-> ->].
        rewrite Hpresent. split; [apply orb_true_r|by_bits; lia].
  Qed.
End PlaneTable.
