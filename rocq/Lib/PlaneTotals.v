(** * The sum and the maximum of all lanes

    Both are found on the planes as a whole, which is many times quicker than reading each lane. *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Lib.Residues Lib.Listing Lib.Lists Lib.BitPlanes.
Import ListNotations.
Local Open Scope N_scope.

(** The sum of the lanes below [width], by adding the upper half to the lower until one is left. *)
Fixpoint total_of (depth : nat) (width : N) (xs : planes) : N :=
  match depth with
  | O => lane xs 0
  | S depth =>
      let half := (width + 1) / 2 in total_of depth half (add (low_lanes half xs) (high_lanes half xs) 0)
  end.

Definition total (m : N) (xs : planes) : N := total_of (S (N.to_nat (N.log2 m))) m (low_lanes m xs).

(** The lanes of [mask] that hold the greatest number among them. *)
Definition greatest_lanes (mask : N) (xs : planes) : N :=
  fold_right (fun x best => let better := N.land best x in if better =? 0 then best else better) mask xs.

(** ** Proofs *)

(** [f 0 + ... + f (k - 1)]. *)
Definition sum_below (k : N) (f : N -> N) : N := N.peano_rect _ 0 (fun r sum => sum + f r) k.

Lemma sum_below_succ : forall k f, sum_below (N.succ k) f = sum_below k f + f k.
Proof. intros k f. apply (N.peano_rect_succ (fun _ => N)). Qed.

Lemma sum_below_add : forall k f g h, (forall r, r < k -> f r = g r + h r) ->
  sum_below k f = sum_below k g + sum_below k h.
Proof.
  intros k f g h. induction k as [|k IH] using N.peano_ind; intros Hf; [reflexivity|].
  rewrite !sum_below_succ, IH, Hf; [lia..|]. intros r Hr. apply Hf. lia.
Qed.

(** Equal terms have equal sums. *)
Lemma sum_below_ext : forall k f g, (forall r, r < k -> f r = g r) -> sum_below k f = sum_below k g.
Proof.
  intros k f g. induction k as [|k IH] using N.peano_ind; intros Hf; [reflexivity|].
  rewrite !sum_below_succ, IH, Hf; [lia..|]. intros r Hr. apply Hf. lia.
Qed.

Lemma sum_below_split : forall j k f, sum_below (j + k) f = sum_below j f + sum_below k (fun r => f (r + j)).
Proof.
  intros j k f. induction k as [|k IH] using N.peano_ind; [cbn; now rewrite !N.add_0_r|].
  rewrite N.add_succ_r, !sum_below_succ, IH, (N.add_comm k j). lia.
Qed.

Lemma sum_below_zeros : forall j k f, j <= k -> (forall r, j <= r -> f r = 0) -> sum_below k f = sum_below j f.
Proof.
  intros j k f Hle Hzero. replace k with (j + (k - j)) by lia. generalize (k - j). intros more.
  induction more as [|more IH] using N.peano_ind; [now rewrite N.add_0_r|].
  rewrite N.add_succ_r, sum_below_succ, Hzero; lia.
Qed.

(** A sum by [fold_range] is [sum_below]. *)
Lemma fold_range_sum : forall f k acc, fold_range (fun r sum => sum + f r) 0 k acc = sum_below k f + acc.
Proof.
  intros f k acc. rewrite fold_range_spec. revert acc. induction k as [|k IH] using N.peano_ind; [reflexivity|].
  intros acc. rewrite range_succ, fold_right_app, IH, sum_below_succ. simpl. lia.
Qed.

Lemma total_of_spec : forall depth width xs, width <= 2 ^ N.of_nat depth ->
  (forall r, width <= r -> lane xs r = 0) -> total_of depth width xs = sum_below width (lane xs).
Proof.
  induction depth as [|depth IH]; intros width xs Hwidth Hzero; cbn [total_of].
  { now rewrite <- (sum_below_zeros width 1). }
  rewrite Nat2N.inj_succ, N.pow_succ_r' in Hwidth. destruct (division (width + 1) 2) as [Hhalf Hodd]; [easy|].
  revert Hhalf Hodd. generalize ((width + 1) / 2), ((width + 1) mod 2). intros half odd Hhalf Hodd.
  rewrite IH, <- (sum_below_zeros width (half + half)), sum_below_split; try (lia || exact Hzero).
  1: apply sum_below_add.
  all: intros r Hr; rewrite add_spec, low_lanes_spec, high_lanes_spec; by_bits; destruct (N.ltb_spec r half); try lia.
  rewrite Hzero; lia.
Qed.

(** [total] is the sum of the first [m] lanes. *)
Lemma total_spec : forall m xs, m <> 0 -> total m xs = sum_below m (lane xs).
Proof.
  intros m xs Hm. unfold total. rewrite total_of_spec.
  - apply sum_below_ext. intros r Hr%N.ltb_lt. now rewrite low_lanes_spec, Hr.
  - rewrite Nat2N.inj_succ, N2Nat.id. apply N.lt_le_incl, N.log2_spec. lia.
  - intros r Hr%N.ltb_ge. now rewrite low_lanes_spec, Hr.
Qed.

Lemma greatest_lanes_spec : forall mask xs, mask <> 0 -> let best := greatest_lanes mask xs in
  best <> 0 /\ forall r, N.testbit best r = true -> N.testbit mask r = true /\
    forall s, N.testbit mask s = true -> if N.testbit best s then lane xs s = lane xs r else lane xs s < lane xs r.
Proof.
  intros mask xs Hmask. induction xs as [|x xs [Hsome IH]]; cbn [greatest_lanes fold_right lane].
  { repeat split; auto. now intros s ->. }
  fold (greatest_lanes mask xs). set (best := greatest_lanes mask xs) in *.
  destruct (N.eqb_spec (N.land best x) 0) as [Hnone|Hbetter]; (split; [assumption|]); intros r Hr.
  - destruct (IH r Hr) as [Hin Hall]. split; [exact Hin|]. intros s Hs%Hall. revert Hs.
    generalize (f_equal (fun n => N.testbit n r) Hnone), (f_equal (fun n => N.testbit n s) Hnone).
    rewrite !N.land_spec, Hr. by_bits; (discriminate || lia).
  - rewrite N.land_spec in Hr. apply andb_prop in Hr as [[Hin Hall]%IH ->]. split; [exact Hin|].
    intros s Hs%Hall. revert Hs. by_bits; lia.
Qed.

(** Among the first [m] lanes, the last of the greatest stands for the largest number. *)
Lemma last_greatest_lane : forall m xs, m <> 0 -> let r := N.log2 (greatest_lanes (first_lanes m) xs) in
  r < m /\ forall s, s < m -> s + lane xs s * m <= r + lane xs r * m.
Proof.
  intros m xs Hm. destruct (greatest_lanes_spec (first_lanes m) xs) as [Hsome Hbest].
  { intros Hzero. pose proof (first_lanes_spec m 0) as Hbit. rewrite Hzero in Hbit. now destruct m. }
  destruct (Hbest _ (N.bit_log2 _ Hsome)) as [Hr Hall]. rewrite first_lanes_spec, N.ltb_lt in Hr.
  split; [exact Hr|]. intros s Hs. specialize (Hall s). rewrite first_lanes_spec, N.ltb_lt in Hall.
  specialize (Hall Hs). destruct (N.testbit _ s) eqn:Hbit; [|clear - Hall Hs; nia].
  rewrite Hall. apply N.add_le_mono_r, N.nlt_ge. intros Habove%N.bits_above_log2. congruence.
Qed.
