(** * A table in bit planes

    Lane [r] holds the quotient by [m] of the least known member of residue [r]. A pass is
    a dozen logical operations for each plane, where a list takes a step for each residue. *)

From Coq Require Import List NArith.
From Numsg Require Import Fast.Table Fast.Planes.
Import ListNotations.
Local Open Scope N_scope.

(** [present] is the mask of the residues that have a known member. *)
Record sliced : Type := Sliced { present : N; quotients : planes }.

(** The quotients of the members that [xs] stands for, each plus [s]. *)
Definition moved_on (m s : N) (xs : planes) : planes :=
  let turn := rotation_by m (s mod m) in
  add (map (rotate turn) xs) (constant (first_lanes m) (s / m)) (wrapped turn).

Definition sliced_pass (m s : N) (t : sliced) : sliced :=
  let offered := rotate (rotation_by m (s mod m)) (present t) in
  let offers := moved_on m s (quotients t) in
  let either := N.lor (present t) offered in
  let taken := N.lor (N.lxor either (present t)) (N.land offered (less offers (quotients t) 0)) in
  Sliced either (choose taken (quotients t) offers).

Definition sliced_known (m : N) (t : sliced) (x : N) : bool :=
  if N.testbit (present t) (x mod m) then lane (quotients t) (x mod m) <=? x / m else false.

(** ** From planes to a list *)

(** The entries for the first [count] lanes, whose residues start at [base], in front of [acc]. *)
Fixpoint read_lanes (m base : N) (t : sliced) (count : nat) (acc : table) : table :=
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
Fixpoint unpack (m : N) (depth : nat) (base width : N) (t : sliced) (acc : table) : table :=
  match depth with
  | O => read_lanes m base t (N.to_nat width) acc
  | S depth =>
      if present t =? 0 then acc else
      let half := width / 2 in
      let high := Sliced (N.shiftr (present t) half) (high_lanes half (quotients t)) in
      let acc := unpack m depth (base + half) (width - half) high acc in
      unpack m depth base half (Sliced (N.land (present t) (first_lanes half)) (low_lanes half (quotients t))) acc
  end.

Definition unsliced (m : N) (t : sliced) : table := unpack m (N.to_nat (N.log2 m - 4)) 0 m t Empty.
