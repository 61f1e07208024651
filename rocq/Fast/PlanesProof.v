(** * What each operation on planes does to one lane *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Theory.Residues Theory.Sums Fast.Planes.
Import ListNotations.
Local Open Scope N_scope.

(** Takes bit [r] of every logical operation, and tries each value of the bits that remain. *)
Ltac by_bits :=
  repeat (rewrite N.lxor_spec || rewrite N.land_spec || rewrite N.lor_spec || rewrite N.bits_0);
  repeat match goal with |- context [N.testbit ?x ?r] => destruct (N.testbit x r) end;
  cbn [xorb andb orb negb N.b2n].

Lemma first_lanes_spec : forall k r, N.testbit (first_lanes k) r = (r <? k).
Proof.
  intros k r. unfold first_lanes. rewrite <- N.pred_sub. fold (N.ones k).
  destruct (N.ltb_spec r k); [now apply N.ones_spec_low|now apply N.ones_spec_high].
Qed.

Lemma lane_times_spec : forall r xs, N.shiftr (lane_times (N.shiftl 1 r) xs) r = lane xs r.
Proof.
  intros r xs. rewrite N.shiftl_1_l, N.shiftr_div_pow2.
  enough (lane_times (2 ^ r) xs = lane xs r * 2 ^ r) as -> by now apply N.div_mul, N.pow_nonzero.
  induction xs as [|x xs IH]; [reflexivity|]. cbn [lane_times lane].
  enough (N.land x (2 ^ r) = if N.testbit x r then 2 ^ r else 0) as -> by (by_bits; lia).
  apply N.bits_inj. intros i. rewrite N.land_spec, N.pow2_bits_eqb.
  destruct (N.testbit x r) eqn:Hbit; rewrite ?N.pow2_bits_eqb, ?N.bits_0.
  all: destruct (N.eqb_spec r i) as [<-|]; [now rewrite Hbit|apply andb_false_r].
Qed.

Lemma lane_low_bit : forall xs r, lane xs r = lane (hd 0 xs :: tl xs) r.
Proof. now intros [|x xs] r. Qed.

Lemma lane_under : forall x xs r, lane (under x xs) r = lane (x :: xs) r.
Proof. intros x [|y xs] r; [|reflexivity]. cbn [under]. now destruct (N.eqb_spec x 0) as [->|]. Qed.

Lemma lane_map : forall f xs r source, (forall x, N.testbit (f x) r = N.testbit x source) ->
  lane (map f xs) r = lane xs source.
Proof. intros f xs r source Hf. induction xs as [|x xs IH]; [reflexivity|]. cbn [map lane]. now rewrite Hf, IH. Qed.

Lemma constant_spec : forall m k r, r < m -> lane (constant (first_lanes m) k) r = k.
Proof.
  intros m [|k] r Hr%N.ltb_lt; [reflexivity|]. cbn [constant].
  induction k as [k IH|k IH|]; cbn [spread lane]; rewrite ?first_lanes_spec, ?Hr; by_bits; lia.
Qed.

Lemma increment_spec : forall xs carry r, lane (increment xs carry) r = lane xs r + N.b2n (N.testbit carry r).
Proof.
  induction xs as [|x xs IH]; intros carry r; cbn [increment]; rewrite ?lane_under; cbn [lane]; rewrite ?IH.
  all: by_bits; lia.
Qed.

Lemma add_spec : forall xs ys carry r,
  lane (add xs ys carry) r = lane xs r + lane ys r + N.b2n (N.testbit carry r).
Proof.
  induction xs as [|x xs IH]; intros ys carry r; [apply increment_spec|].
  destruct ys as [|y ys]; cbn [add]; [rewrite increment_spec|]; cbn [lane]; rewrite ?IH; by_bits; lia.
Qed.

Lemma less_with_tie : forall xs ys tie r,
  N.testbit (less xs ys tie) r = true <-> lane xs r < lane ys r + N.b2n (N.testbit tie r).
Proof.
  induction xs as [|x xs IH]; intros ys tie r; cbn [less].
  - revert tie. induction ys as [|y ys IH]; intros tie; cbn [fold_left]; rewrite ?IH; cbn [lane].
    all: by_bits; intuition (lia || discriminate).
  - rewrite IH, (lane_low_bit ys). cbn [lane]. by_bits; lia.
Qed.

Lemma less_spec : forall xs ys r, N.testbit (less xs ys 0) r = (lane xs r <? lane ys r).
Proof. intros xs ys r. apply eq_true_iff_eq. rewrite less_with_tie, N.ltb_lt. by_bits. lia. Qed.

Lemma only_spec : forall mask xs r, lane (only mask xs) r = if N.testbit mask r then lane xs r else 0.
Proof.
  intros mask xs r. unfold only. induction xs as [|x xs IH]; [now by_bits|].
  cbn [fold_right]. rewrite lane_under. cbn [lane]. rewrite IH. now by_bits.
Qed.

Lemma choose_spec : forall mask xs ys r,
  lane (choose mask xs ys) r = if N.testbit mask r then lane ys r else lane xs r.
Proof.
  intros mask. induction xs as [|x xs IH]; intros ys r; [apply only_spec|].
  cbn [choose]. rewrite lane_under, (lane_low_bit ys). cbn [lane]. rewrite IH. now by_bits.
Qed.

Lemma lesser_spec : forall xs ys r, lane (lesser xs ys) r = N.min (lane xs r) (lane ys r).
Proof.
  intros xs ys r. unfold lesser. rewrite choose_spec, less_spec.
  destruct (N.ltb_spec (lane ys r) (lane xs r)); lia.
Qed.

(** The lane that a rotation brings to [r]. *)
Definition origin (m up r : N) : N := if r <? up then r + (m - up) else r - up.

Lemma rotate_spec : forall m up x r, r < m ->
  N.testbit (rotate (rotation_by m up) x) r = N.testbit x (origin m up r).
Proof.
  intros m k x r Hr. unfold rotate, origin. cbn [rotation_by up down staying wrapped].
  rewrite N.lor_spec, N.land_spec, N.shiftr_spec', first_lanes_spec. destruct (N.ltb_spec r k) as [Hlt|Hle].
  - now rewrite N.shiftl_spec_low, andb_true_r.
  - rewrite N.shiftl_spec_high', N.land_spec, first_lanes_spec, (proj2 (N.ltb_lt _ _)) by lia. now by_bits.
Qed.

Lemma low_lanes_spec : forall k xs r, lane (low_lanes k xs) r = if r <? k then lane xs r else 0.
Proof. intros k xs r. unfold low_lanes. now rewrite only_spec, first_lanes_spec. Qed.

Lemma high_lanes_spec : forall k xs r, lane (high_lanes k xs) r = lane xs (r + k).
Proof. intros k xs r. apply lane_map. intros x. apply N.shiftr_spec'. Qed.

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

Lemma total_spec : forall m xs, m <> 0 -> total m xs = sum_below m (lane xs).
Proof.
  intros m xs Hm. unfold total. rewrite total_of_spec.
  - apply sum_below_ext. intros r Hr%N.ltb_lt. now rewrite low_lanes_spec, Hr.
  - rewrite Nat2N.inj_succ, N2Nat.id. apply N.lt_le_incl, N.log2_spec. lia.
  - intros r Hr%N.ltb_ge. now rewrite low_lanes_spec, Hr.
Qed.
