(** * A table in bit planes

    Lane [r] holds the quotient by [m] of the least known member of residue [r]. A pass by [s]
    improves the table with the sums of its entries and [s]:

<<
    offers = the quotients rotated by s mod m, plus s / m, plus 1 in the lanes that wrapped round
    taken  = the lanes with an offer, and with no entry or a larger one
    table  = offers in the lanes taken, and the old quotients in the others
>>

    That is a dozen logical operations for each plane, where a list takes a step for each residue.
    The proofs compare the planes with the list of their entries. *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Lib.Residues Lib.Listing Lib.Lists Lib.BitPlanes Fast.Table.ListTable.
Import ListNotations.
Local Open Scope N_scope.

(** [present] is the mask of the residues that have a known member. *)
Record plane_table : Type := PlaneTable { present : N; quotients : planes }.

(** In the lanes of [mask], the quotients of the members that [xs] stands for, each plus [s].
    [turn] is the rotation by the residue of [s], and [rows] its quotient. A lane that wraps
    round gains one more row. *)
Definition shifted_planes (turn : rotation) (rows mask : N) (xs : planes) : planes :=
  add (map (rotate turn) xs) (constant mask rows) (wrapped turn).

Definition planes_pass (m s : N) (t : plane_table) : plane_table :=
  let turn := rotation_by m (s mod m) in
  let offered := rotate turn (present t) in
  let offers := shifted_planes turn (s / m) offered (quotients t) in
  let either := N.lor (present t) offered in
  let taken := N.lor (N.lxor either (present t)) (N.land offered (less offers (quotients t) 0)) in
  PlaneTable either (choose taken (quotients t) offers).

Definition planes_known (m : N) (t : plane_table) (x : N) : bool :=
  if N.testbit (present t) (x mod m) then lane (quotients t) (x mod m) <=? x / m else false.

(** In a full table, the mask of the residues whose entry plus [s] is above the entry for that sum. *)
Definition overshoots (m s : N) (xs : planes) : N :=
  let sums := shifted_planes (rotation_by m (s mod m)) (s / m) (first_lanes m) xs in
  rotate (rotation_by m (m - s mod m)) (less xs sums 0).

Definition list_of_planes (m : N) (t : plane_table) : table :=
  let residues := tree_of m [present t] in
  let rows := tree_of m (quotients t) in
  table_from m (fun r => if marked residues r then Some (r + tree_lane rows r * m) else None).

(** ** Proofs *)

Section PlaneTable.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.

  (** The list has an entry for each lane that is present. *)
  Lemma in_list_of_planes : forall t r w, In (r, w) (entries (list_of_planes m t)) <->
    r < m /\ N.testbit (present t) r = true /\ w = r + lane (quotients t) r * m.
  Proof using m_nonzero.
    intros t r w. unfold list_of_planes. rewrite (proj2 (table_from_spec _ _)), marked_spec, tree_of_spec.
    destruct (N.testbit (present t) r); intuition congruence.
  Qed.

  (** The list is in the order of the residues. *)
  Lemma list_of_planes_formed : forall t, well_formed m (list_of_planes m t).
  Proof.
    intros t. split; [apply table_from_spec|]. intros r w (Hr & _ & ->)%in_list_of_planes. now rewrite residue_of.
  Qed.

  (** The list holds the member that a lane stands for. *)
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

  (** The table reaches every number that it is said to know. *)
  Lemma planes_known_sound : forall t x, planes_known m t x = true -> reaches m (list_of_planes m t) x.
  Proof.
    intros t x Hknown. destruct (division x m m_nonzero) as [Hx Hr]. rewrite Hx. apply list_of_planes_reaches; [exact Hr|].
    unfold planes_known in Hknown. destruct (N.testbit _ _); [|easy]. now apply N.leb_le in Hknown.
  Qed.

  Lemma shifted_planes_spec : forall s mask xs r, r < m -> let from := origin m (s mod m) r in
    from < m /\ (N.testbit mask r = true ->
      r + lane (shifted_planes (rotation_by m (s mod m)) (s / m) mask xs) r * m = from + lane xs from * m + s).
  Proof.
    intros s mask xs r Hr. unfold shifted_planes. destruct (division s m m_nonzero) as [Hs Hup].
    revert Hs Hup. generalize (s mod m), (s / m). intros k rows Hs Hk.
    split; [unfold origin; destruct (N.ltb_spec r k); lia|]. intros Hmask.
    rewrite add_spec, constant_spec, (lane_map _ _ _ _ (fun x => rotate_spec m _ x r Hr)) by exact Hmask.
    cbn [rotation_by wrapped]. rewrite first_lanes_spec. unfold origin.
    destruct (N.ltb_spec r k); cbn [N.b2n]; lia.
  Qed.

  Lemma origin_back : forall k r, k < m -> r < m ->
    origin m (m - k) r < m /\ origin m k (origin m (m - k) r) = r.
  Proof.
    intros k r Hk Hr. unfold origin. destruct (N.ltb_spec r (m - k)).
    - destruct (N.ltb_spec (r + (m - (m - k))) k); lia.
    - destruct (N.ltb_spec (r - (m - k)) k); lia.
  Qed.

  (** The bit for [r] compares the quotient of its entry plus [s] with the table's own. *)
  Lemma overshoots_spec : forall s xs r, r < m -> exists target k, target < m /\
    r + lane xs r * m + s = target + k * m /\ N.testbit (overshoots m s xs) r = (lane xs target <? k).
  Proof.
    intros s xs r Hr. unfold overshoots. rewrite rotate_spec, less_spec by exact Hr.
    destruct (origin_back (s mod m) r (N.mod_lt s m m_nonzero) Hr) as [Htarget Hback].
    destruct (shifted_planes_spec s (first_lanes m) xs _ Htarget) as [_ Hsum]. rewrite Hback in Hsum.
    do 2 eexists. split; [exact Htarget|]. split; [|reflexivity].
    symmetry. apply Hsum. rewrite first_lanes_spec. now apply N.ltb_lt.
  Qed.

  Local Notation offered_by s t := (rotate (rotation_by m (s mod m)) (present t)).
  Local Notation offers_of s t := (shifted_planes (rotation_by m (s mod m)) (s / m) (offered_by s t) (quotients t)).

  (** After a pass a lane has the lesser of its own entry and the one offered, of those that exist. *)
  Lemma planes_pass_lane : forall s t r, r < m ->
    let own := N.testbit (present t) r in
    let offered := N.testbit (present t) (origin m (s mod m) r) in
    let offer := lane (offers_of s t) r in
    N.testbit (present (planes_pass m s t)) r = own || offered /\
    lane (quotients (planes_pass m s t)) r =
      if offered then if own then N.min offer (lane (quotients t) r) else offer else lane (quotients t) r.
  Proof.
    intros s t r Hr. unfold planes_pass. cbn [present quotients].
    rewrite choose_spec, !N.lor_spec, N.lxor_spec, N.land_spec, N.lor_spec, less_spec, rotate_spec by exact Hr.
    split; [reflexivity|]. destruct (N.ltb_spec (lane (offers_of s t) r) (lane (quotients t) r)).
    all: by_bits; lia.
  Qed.

  (** A pass gives the entrywise minimum of the table and its shift. *)
  Lemma planes_pass_spec : forall s t, passed m s (list_of_planes m t) (list_of_planes m (planes_pass m s t)).
  Proof.
    intros s t. split; [apply list_of_planes_formed|]. split.
    - intros w (Hr & Hpresent & Hw)%in_list_of_planes. revert Hr Hpresent Hw. generalize (w mod m). intros r Hr.
      destruct (planes_pass_lane s t r Hr) as [-> ->], (shifted_planes_spec s (offered_by s t) (quotients t) r Hr) as [Hfrom Hoffer].
      rewrite rotate_spec in Hoffer by exact Hr.
      pose proof (list_of_planes_holds t r Hr) as Hown. pose proof (list_of_planes_holds t _ Hfrom) as Hoffered.
      destruct (N.testbit _ r), (N.testbit _ (origin _ _ _)); [apply N.min_case|..]; intros Hpresent ->;
        rewrite ?(Hoffer eq_refl); eauto; easy.
    - intros u (Hr & Hpresent & Hu)%in_list_of_planes. revert Hr Hpresent Hu. generalize (u mod m).
      intros r Hr Hpresent ->. split.
      + apply list_of_planes_reaches; [exact Hr|]. destruct (planes_pass_lane s t r Hr) as [-> ->].
        rewrite Hpresent. split; [reflexivity|by_bits; lia].
      + destruct (origin_back (s mod m) r (N.mod_lt s m m_nonzero) Hr) as [Htarget Hback].
        revert Htarget Hback. generalize (origin m (m - s mod m) r). intros target Htarget <-.
        destruct (shifted_planes_spec s (offered_by s t) (quotients t) target Htarget) as [_ Hoffer].
        rewrite <- Hoffer by now rewrite rotate_spec.
        apply list_of_planes_reaches; [exact Htarget|]. destruct (planes_pass_lane s t target Htarget) as [-> ->].
        rewrite Hpresent. split; [apply orb_true_r|by_bits; lia].
  Qed.
End PlaneTable.
