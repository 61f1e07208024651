(** * Many numbers side by side, as bit planes

    Rocq has no arrays, but it has long numbers, on which one logical operation treats a whole
    machine word of bits at a step. So a vector of [m] small numbers is stored transposed. Its
    places are called lanes, and plane [i] is the [m]-bit number whose bit [r] is bit [i] of lane [r]:

<<
                lane 3   lane 2   lane 1   lane 0
    numbers          5        2        3        0
    plane 0          1        0        1        0    = 10
    plane 1          0        1        1        0    =  6
    plane 2          1        0        0        0    =  8
>>

    A set of lanes is a single plane, called a mask. Arithmetic then runs as it does in a
    circuit, from the lowest plane up, in all lanes at once. With [x] and [y] the next planes:

<<
    add      sum = x xor y xor carry;  carry = where two of the three are set
    less     where x and y differ, answer = y;  elsewhere the answer so far stands
    choose   x xor ((x xor y) and mask)
    rotate   shift the plane up, and bring its top bits round to the bottom
>>

    Each costs a few operations on [m / 64] words for each plane. Each lemma says what an
    operation does to one lane, and is proved by trying the values of the bits. *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Lib.Residues.
Import ListNotations.
Local Open Scope N_scope.

(** The least significant plane comes first, and missing planes are 0. *)
Definition planes : Type := list N.

Fixpoint lane (xs : planes) (r : N) : N :=
  match xs with
  | [] => 0
  | x :: rest => let high := lane rest r in N.b2n (N.testbit x r) + (high + high)
  end.

(** The mask of the lanes below [k]. *)
Definition first_lanes (k : N) : N := N.shiftl 1 k - 1.

(** Puts a plane under others. A zero plane on top is left out. *)
Definition cons_plane (x : N) (xs : planes) : planes :=
  match xs with
  | [] => if x =? 0 then [] else [x]
  | _ => x :: xs
  end.

Fixpoint spread (mask : N) (k : positive) : planes :=
  match k with
  | xH => [mask]
  | xO high => 0 :: spread mask high
  | xI high => mask :: spread mask high
  end.

(** [k] in the lanes of [mask], and 0 in the others. *)
Definition constant (mask k : N) : planes := match k with N0 => [] | Npos k => spread mask k end.

(** Adds 1 in the lanes of [carry]. *)
Fixpoint increment (xs : planes) (carry : N) : planes :=
  match xs with
  | [] => cons_plane carry []
  | x :: rest => N.lxor x carry :: increment rest (N.land x carry)
  end.

Fixpoint add (xs ys : planes) (carry : N) : planes :=
  match xs, ys with
  | [], _ => increment ys carry
  | _, [] => increment xs carry
  | x :: xs, y :: ys =>
      let odd := N.lxor y carry in
      N.lxor x odd :: add xs ys (N.lor (N.land y carry) (N.land x odd))
  end.

(** The lanes in which [xs] is less than [ys], and those of [tie] in which they are equal. *)
Fixpoint less (xs ys : planes) (tie : N) : N :=
  match xs with
  | [] => fold_left N.lor ys tie
  | x :: xs => let y := hd 0 ys in less xs (tl ys) (N.lxor tie (N.land (N.lxor x y) (N.lxor tie y)))
  end.

(** [xs] in the lanes of [mask], and 0 in the others. *)
Definition only (mask : N) (xs : planes) : planes := fold_right (fun x => cons_plane (N.land x mask)) [] xs.

(** [ys] in the lanes of [mask], and [xs] in the others. *)
Fixpoint choose (mask : N) (xs ys : planes) : planes :=
  match xs with
  | [] => only mask ys
  | x :: xs => cons_plane (N.lxor x (N.land (N.lxor x (hd 0 ys)) mask)) (choose mask xs (tl ys))
  end.

(** Moves each of [m] lanes [up] places on, and the last [up] of them round to the start. *)
Record rotation : Type := Rotation { up : N; down : N; staying : N; wrapped : N }.

Definition rotation_by (m up : N) : rotation := Rotation up (m - up) (first_lanes (m - up)) (first_lanes up).

Definition rotate (turn : rotation) (x : N) : N :=
  N.lor (N.shiftl (N.land x (staying turn)) (up turn)) (N.land (N.shiftr x (down turn)) (wrapped turn)).

(** The lanes below [k], and those from [k] on moved down to 0. *)
Definition low_lanes (k : N) (xs : planes) : planes := only (first_lanes k) xs.
Definition high_lanes (k : N) (xs : planes) : planes := map (fun x => N.shiftr x k) xs.

(** ** Reading many lanes

    The kernel reaches a bit in time proportional to its place, and a machine must fetch one
    distant word for each plane. So planes that will be read often are halved again and again,
    until each piece fits a word. *)

(** A leaf has the lanes from [base] on, with its most significant plane first. *)
Inductive lane_tree : Type :=
| Narrow (base : N) (reversed : list N)
| Halves (split : N) (low high : lane_tree).

Fixpoint halve (depth : nat) (base width : N) (xs : planes) : lane_tree :=
  match depth, xs with
  | S depth, _ :: _ =>
      let half := width / 2 in
      Halves (base + half) (halve depth base half (low_lanes half xs))
             (halve depth (base + half) (width - half) (high_lanes half xs))
  | _, _ => Narrow base (rev_append xs [])
  end.

Definition tree_of (m : N) (xs : planes) : lane_tree := halve (N.to_nat (N.log2 (m / 31))) 0 m xs.

Fixpoint narrow_lane (reversed : list N) (r high : N) : N :=
  match reversed with
  | [] => high
  | x :: rest => narrow_lane rest r (N.land (N.shiftr x r) 1 + (high + high))
  end.

Fixpoint tree_lane (tree : lane_tree) (r : N) : N :=
  match tree with
  | Narrow base reversed => narrow_lane reversed (r - base) 0
  | Halves split low high => if r <? split then tree_lane low r else tree_lane high r
  end.

(** Whether lane [r] is set, in the tree of a single plane. *)
Definition marked (tree : lane_tree) (r : N) : bool := 0 <? tree_lane tree r.

(** ** Proofs *)

(** Takes bit [r] of every logical operation, and tries each value of the bits that remain. *)
Ltac by_bits :=
  repeat (rewrite N.lxor_spec || rewrite N.land_spec || rewrite N.lor_spec || rewrite N.bits_0);
  repeat match goal with |- context [N.testbit ?x ?r] => destruct (N.testbit x r) end;
  cbn [xorb andb orb negb N.b2n].

(** The mask has exactly the bits below [k]. *)
Lemma first_lanes_spec : forall k r, N.testbit (first_lanes k) r = (r <? k).
Proof.
  intros k r. unfold first_lanes. rewrite <- N.pred_sub. fold (N.ones k).
  destruct (N.ltb_spec r k); [now apply N.ones_spec_low|now apply N.ones_spec_high].
Qed.

Lemma lane_low_bit : forall xs r, lane xs r = lane (hd 0 xs :: tl xs) r.
Proof. now intros [|x xs] r. Qed.

Lemma lane_cons_plane : forall x xs r, lane (cons_plane x xs) r = lane (x :: xs) r.
Proof. intros x [|y xs] r; [|reflexivity]. cbn [cons_plane]. now destruct (N.eqb_spec x 0) as [->|]. Qed.

(** An operation that moves one bit of every plane moves that lane. *)
Lemma lane_map : forall f xs r source, (forall x, N.testbit (f x) r = N.testbit x source) ->
  lane (map f xs) r = lane xs source.
Proof. intros f xs r source Hf. induction xs as [|x xs IH]; [reflexivity|]. cbn [map lane]. now rewrite Hf, IH. Qed.

(** Each lane of the mask holds [k]. *)
Lemma constant_spec : forall mask k r, N.testbit mask r = true -> lane (constant mask k) r = k.
Proof.
  intros mask [|k] r Hr; [reflexivity|]. cbn [constant].
  induction k as [k IH|k IH|]; cbn [spread lane]; rewrite ?Hr; by_bits; lia.
Qed.

Lemma increment_spec : forall xs carry r, lane (increment xs carry) r = lane xs r + N.b2n (N.testbit carry r).
Proof.
  induction xs as [|x xs IH]; intros carry r; cbn [increment]; rewrite ?lane_cons_plane; cbn [lane]; rewrite ?IH.
  all: by_bits; lia.
Qed.

(** Each lane holds the sum of the two lanes and its carry. *)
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

(** A bit of the mask is set where the first lane is less than the second. *)
Lemma less_spec : forall xs ys r, N.testbit (less xs ys 0) r = (lane xs r <? lane ys r).
Proof. intros xs ys r. apply eq_true_iff_eq. rewrite less_with_tie, N.ltb_lt. by_bits. lia. Qed.

Lemma only_spec : forall mask xs r, lane (only mask xs) r = if N.testbit mask r then lane xs r else 0.
Proof.
  intros mask xs r. unfold only. induction xs as [|x xs IH]; [now by_bits|].
  cbn [fold_right]. rewrite lane_cons_plane. cbn [lane]. rewrite IH. now by_bits.
Qed.

(** The mask decides which of the two lanes is kept. *)
Lemma choose_spec : forall mask xs ys r,
  lane (choose mask xs ys) r = if N.testbit mask r then lane ys r else lane xs r.
Proof.
  intros mask. induction xs as [|x xs IH]; intros ys r; [apply only_spec|].
  cbn [choose]. rewrite lane_cons_plane, (lane_low_bit ys). cbn [lane]. rewrite IH. now by_bits.
Qed.

(** The lane that a rotation brings to [r]. *)
Definition origin (m up r : N) : N := if r <? up then r + (m - up) else r - up.

(** Bit [r] of a rotated plane comes from its origin. *)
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

Lemma narrow_lane_spec : forall r xs acc, narrow_lane (rev_append xs acc) r 0 = narrow_lane acc r (lane xs r).
Proof.
  intros r. induction xs as [|x xs IH]; intros acc; [reflexivity|]. cbn [rev_append lane]. rewrite IH.
  cbn [narrow_lane]. now rewrite N.testbit_spec', (N.land_ones _ 1), N.shiftr_div_pow2.
Qed.

(** The tree has the lanes of its planes. *)
Lemma tree_of_spec : forall m xs r, tree_lane (tree_of m xs) r = lane xs r.
Proof.
  enough (Hhalve : forall depth base width xs r, base <= r ->
    tree_lane (halve depth base width xs) r = lane xs (r - base)).
  { intros m xs r. unfold tree_of. now rewrite Hhalve, N.sub_0_r by apply N.le_0_l. }
  induction depth as [|depth IH]; intros base width xs r Hr; [apply (narrow_lane_spec _ xs [])|].
  destruct xs as [|x xs]; [reflexivity|]. cbn [halve tree_lane]. generalize (width / 2). intros half.
  destruct (N.ltb_spec r (base + half)); rewrite IH by assumption.
  - now rewrite low_lanes_spec, (proj2 (N.ltb_lt _ _)) by lia.
  - rewrite high_lanes_spec. f_equal. lia.
Qed.

(** The tree of a mask marks its bits. *)
Lemma marked_spec : forall m mask r, marked (tree_of m [mask]) r = N.testbit mask r.
Proof. intros m mask r. unfold marked. rewrite tree_of_spec. cbn [lane]. now by_bits. Qed.
