(** * A semigroup with few generators has many small elements

    With [e] generators and the multiplicity [m], the conductor is at most [e] times
    the number of small elements plus [m]. This is a form of Zhai's inequality.

    An Apéry element is at most the sum, over the generators, of what can be taken from it
    in copies of each. Taking copies from one Apéry element leaves another, which lies
    that far below the largest. So the Apéry set cannot crowd near its top. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Theory.Residues Theory.Listing Theory.Generated Theory.Sums.
Local Open Scope N_scope.

Lemma steps_that_fit : forall k g room, sum_below k (fun i => N.b2n (N.succ i * g <=? room)) * g <= N.min (k * g) room.
Proof.
  intros k g room. induction k as [|k IH] using N.peano_ind; [apply N.le_0_l|].
  rewrite sum_below_succ. destruct (N.leb_spec (N.succ k * g) room); cbn [N.b2n]; lia.
Qed.

Section Density.
  (** [W x] is the least member that is congruent to [x]. *)
  Variables (m : N) (others : list N) (W : N -> N) (top : N).
  Let S := generated (m :: others).
  Hypotheses (Hm : m <> 0) (Hmember : forall x, S x <-> W x <= x) (Htop : forall x, W x <= top).
  Hypotheses (Hresidue : forall x, W x mod m = x mod m) (Hsame : forall x y, x mod m = y mod m -> W x = W y).

  Let period : forall x k, W (x + k * m) = W x.
  Proof. intros x k. now apply Hsame, residue_add_multiple. Qed.

  (** 1 if the Apéry element of the class [r], less [s], is a member. *)
  Definition can_lose (s r : N) : N := N.b2n (W (r + (m - 1) * s) + s <=? W r).

  Definition removable (g r : N) : N := sum_below top (fun i => can_lose (N.succ i * g) r) * g.

  Definition slack : N := sum_below m (fun r => top - W r).

  Lemma can_lose_spec : forall s r y, S y -> W r = s + y -> can_lose s r = 1.
  Proof.
    intros s r y Hy%Hmember Hsum. unfold can_lose. rewrite (Hsame _ y).
    - destruct (N.leb_spec (W y + s) (W r)); [reflexivity|lia].
    - rewrite residue_add, <- (Hresidue r), <- residue_add, <- (residue_add_multiple y s m) by exact Hm.
      f_equal. clear - Hm Hsum. nia.
  Qed.

  Lemma removable_spec : forall g r k y, S g -> S y -> W r = k * g + y -> k * g <= removable g r.
  Proof.
    intros g r k y Hg Hy Hsum. destruct (N.eq_dec g 0) as [->|Hg0]; [lia|]. apply N.mul_le_mono_r.
    assert (Hk : k <= top) by (pose proof (Htop r) as Hr; clear - Hr Hsum Hg0; nia).
    rewrite <- (N.sub_add k top Hk), N.add_comm, sum_below_split.
    rewrite (sum_below_ext k _ (fun _ => 1)), sum_below_constant; [lia|]. intros i Hi.
    apply (can_lose_spec _ r ((k - N.succ i) * g + y)); [|clear - Hi Hsum; nia].
    apply generated_plus; [now apply generated_times|exact Hy].
  Qed.

  Lemma removable_total : forall g, sum_below m (removable g) <= slack.
  Proof.
    intros g. transitivity (sum_below m (fun r => sum_below top (fun i => N.b2n (N.succ i * g <=? top - W r)) * g)).
    2: { apply sum_below_le. intros r _. exact (N.le_trans _ _ _ (steps_that_fit _ _ _) (N.le_min_r _ _)). }
    unfold removable. rewrite !sum_below_times, !(sum_below_swap m). apply N.mul_le_mono_r, sum_below_le.
    intros i _. generalize (N.succ i * g). intros s. rewrite <- (sum_below_rotate m _ s).
    - apply sum_below_le. intros r _. unfold can_lose.
      replace (r + s + (m - 1) * s) with (r + s * m) by (clear - Hm; nia). rewrite period.
      pose proof (Htop (r + s)) as Hr.
      destruct (N.leb_spec (W r + s) (W (r + s))), (N.leb_spec s (top - W r)); cbn [N.b2n]; lia.
    - intros r. unfold can_lose. rewrite <- (period r 1), <- (period (r + (m - 1) * s) 1), N.mul_1_l.
      now rewrite (N.add_shuffle0 r m).
  Qed.

  (** [bound r] is above every part of the Apéry element of the class [r] that [l] generates. *)
  Lemma parts_total : forall l, incl l (m :: others) -> exists bound, sum_below m bound <= size l * slack /\
    forall r x y, generated l x -> S y -> W r = x + y -> x <= bound r.
  Proof.
    induction l as [|g l IH]; intros Hl.
    { exists (fun _ => 0). rewrite sum_below_constant. split; [lia|now intros r x y ->%generated_nil]. }
    apply incl_cons_inv in Hl as [Hg%generated_in Hl]. destruct (IH Hl) as (bound & Htotal & Hbound).
    exists (fun r => removable g r + bound r). split.
    - rewrite (sum_below_add m _ (removable g) bound), size_cons by reflexivity.
      pose proof (removable_total g) as Hremovable. lia.
    - intros r x y (k & z & Hz & ->)%generated_cons Hy Hsum. apply N.add_le_mono.
      + apply (removable_spec g r k (z + y)); [exact Hg| |lia].
        apply generated_plus; [now apply (generated_incl l)|exact Hy].
      + apply (Hbound r z (k * g + y)); [exact Hz| |lia]. apply generated_plus; [now apply generated_times|exact Hy].
  Qed.

  Lemma top_from_slack : m * top <= N.succ (size others) * slack.
  Proof.
    destruct (parts_total others (incl_tl m (incl_refl _))) as (bound & Htotal & Hbound).
    rewrite <- sum_below_constant, (sum_below_add m _ W (fun r => top - W r)) by (intros r _; specialize (Htop r); lia).
    fold slack. enough (sum_below m W <= sum_below m bound) by lia. apply sum_below_le. intros r _.
    assert (Hleast : W (W r) = W r) by apply Hsame, Hresidue.
    assert (S (W r)) as (k & x & Hx & Hsum)%generated_cons by (apply Hmember; lia).
    transitivity x; [|apply (Hbound r x (k * m)); [exact Hx|apply generated_times, generated_in, in_eq|lia]].
    rewrite <- Hleast, Hsum, N.add_comm, period. apply Hmember, (generated_incl others); auto with datatypes.
  Qed.

  Lemma slack_from_small_elements : forall c small, top < c + m ->
    (forall x, S x -> x <= c -> In x small) -> slack <= (size small + m) * m.
  Proof.
    intros c small Hc Hsmall. set (cells r := (c + m - W r) / m).
    assert (Hcells : forall r, cells r * m + W r <= c + m < (cells r + 1) * m + W r).
    { intros r. destruct (division (c + m - W r) m Hm) as [Hdiv Hr]. fold (cells r) in Hdiv.
      revert Hdiv Hr. generalize ((c + m - W r) mod m). specialize (Htop r). lia. }
    clearbody cells. transitivity (sum_below m (fun r => cells r + 1) * m).
    { rewrite <- sum_below_times. apply sum_below_le. intros r _. specialize (Hcells r). lia. }
    apply N.mul_le_mono_r. rewrite (sum_below_add m _ cells (fun _ => 1)), sum_below_constant by reflexivity.
    enough (sum_below m cells <= size small) by lia.
    rewrite (sum_below_ext m cells (fun r => W r / m + cells r - W r / m)) by (intros r _; generalize (W r / m); lia).
    apply cells_in_list. intros r i Hr. destruct (division (W r) m Hm) as [Hdiv _].
    rewrite Hresidue, N.mod_small in Hdiv by exact Hr. revert Hdiv. generalize (W r / m). intros row Hdiv Hi.
    specialize (Hcells r). apply Hsmall; [apply Hmember; rewrite period|]; clear - Hdiv Hi Hcells; nia.
  Qed.

  Lemma few_generators_many_small_elements : forall c small, top < c + m ->
    (forall x, S x -> x <= c -> In x small) -> top <= N.succ (size others) * (size small + m).
  Proof.
    intros c small Hc Hsmall. apply (N.mul_le_mono_pos_l _ _ m); [lia|].
    apply (N.le_trans _ _ _ top_from_slack). rewrite (N.mul_comm m), <- N.mul_assoc.
    now apply N.mul_le_mono_l, (slack_from_small_elements c).
  Qed.
End Density.
