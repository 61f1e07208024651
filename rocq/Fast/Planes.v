(** * Many numbers side by side, as bit planes

    Plane [i] is one long number, whose bit [r] is bit [i] of the number in lane [r].
    A logical operation on planes then works on all lanes at once, a machine word of
    them at each step. A set of lanes is a single such number, a mask. *)

From Coq Require Import List NArith.
Import ListNotations.
Local Open Scope N_scope.

(** The least significant plane comes first, and missing planes are 0. *)
Definition planes : Type := list N.

Fixpoint lane (xs : planes) (r : N) : N :=
  match xs with
  | [] => 0
  | x :: rest => let high := lane rest r in N.b2n (N.testbit x r) + (high + high)
  end.

(** [lane xs r * bit], where [bit] is [2 ^ r]. On short planes this is the quicker. *)
Fixpoint lane_times (bit : N) (xs : planes) : N :=
  match xs with
  | [] => 0
  | x :: rest => let high := lane_times bit rest in N.land x bit + (high + high)
  end.

(** The mask of the lanes below [k]. *)
Definition first_lanes (k : N) : N := N.shiftl 1 k - 1.

(** Puts a plane under others. A zero plane on top is left out. *)
Definition under (x : N) (xs : planes) : planes :=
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
  | [] => under carry []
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
Definition only (mask : N) (xs : planes) : planes := fold_right (fun x => under (N.land x mask)) [] xs.

(** [ys] in the lanes of [mask], and [xs] in the others. *)
Fixpoint choose (mask : N) (xs ys : planes) : planes :=
  match xs with
  | [] => only mask ys
  | x :: xs => under (N.lxor x (N.land (N.lxor x (hd 0 ys)) mask)) (choose mask xs (tl ys))
  end.

Definition lesser (xs ys : planes) : planes := choose (less ys xs 0) xs ys.

(** Moves each of [m] lanes [up] places on, and the last [up] of them round to the start. *)
Record rotation : Type := Rotation { up : N; down : N; staying : N; wrapped : N }.

Definition rotation_by (m up : N) : rotation := Rotation up (m - up) (first_lanes (m - up)) (first_lanes up).

Definition rotate (turn : rotation) (x : N) : N :=
  N.lor (N.shiftl (N.land x (staying turn)) (up turn)) (N.land (N.shiftr x (down turn)) (wrapped turn)).

(** The lanes below [k], and those from [k] on moved down to 0. *)
Definition low_lanes (k : N) (xs : planes) : planes := only (first_lanes k) xs.
Definition high_lanes (k : N) (xs : planes) : planes := map (fun x => N.shiftr x k) xs.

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
