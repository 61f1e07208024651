(** * Where a semigroup is evidently sparse

    Below some bound, the members may lie in only a few of the residue classes modulo the
    multiplicity [m]. The generators show this if they are few, or in steps, or mostly large,
    or if the first of them have a common divisor. *)

From Coq Require Import Bool List NArith.
From Numsg Require Import Fast.Lists.
Import ListNotations.
Local Open Scope N_scope.

(** The members below [reach] lie in at most [occupied] classes. *)
Record stretch : Type := Stretch { reach : N; occupied : N }.

Definition non_multiples (m : N) (l : list N) : list N := filtered (fun x => negb (x mod m =? 0)) l.

(** The binomial coefficient that counts the choices of at most [j] terms out of [l],
    with repeats. *)
Definition choices (j : N) (l : list N) : N :=
  fst (fold_left (fun '(ways, d) _ => (ways * (j + d) / d, N.succ d)) l (1, 1)).

(** The inverse of [d] modulo [m], where it has one, by Euclid's algorithm. Its use is checked. *)
Definition inverse (m d : N) : N :=
  let step '((r, u), (next, v)) :=
    if next =? 0 then ((r, u), (next, v)) else ((next, v), (r mod next, (u + (m - r / next) * v) mod m)) in
  snd (fst (N.iter (2 * N.succ (N.log2 m)) step ((m, 0), (d mod m, 1)))).

(** Each of [l] is congruent to [a + t * d] for some [t] up to this, or else it is [None]. *)
Definition steps_needed (m a d : N) (l : list N) : option N :=
  let u := inverse m d in
  let place x := if a =? 0 then (x * u) mod m else (x - a) / d in
  if forallb (fun x => (a + place x * d) mod m =? x mod m) l then Some (maximum (mapped place l)) else None.

(** The classes of the sums of at most [j] numbers that are up to [steps] steps from [a]. *)
Definition classes_in_steps (m j a : N) (steps : option N) : N :=
  match steps with
  | Some t => (if a =? 0 then 1 else N.succ j) * N.succ (j * t)
  | None => m
  end.

(** Below [(j + 1) * a], where [a] is the least of the ascending [others], a member is a multiple
    of [m] plus at most [j] of them. This gives a stretch for each of some growing [j]. *)
Definition short_sum_stretches (m : N) (others : list N) : list stretch :=
  let a := hd 0 others in
  let d := fold_left (fun d x => N.gcd d (x - a)) others 0 in
  let lines := map (fun '(a, d) => (a, steps_needed m a d others)) [(0, 1); (0, d); (0, m - d mod m); (a, d)] in
  let few := length_of others <? 64 in
  let classes j := fold_right (fun '(a, steps) => N.min (classes_in_steps m j a steps))
                              (if few then choices j others else m) lines in
  let step '(j, l) := (N.succ (j + j / 8), Stretch (N.succ j * a) (classes j) :: l) in
  snd (N.iter (6 * N.succ (N.log2 m)) step (0, [])).

(** From the numbers of sums that weigh at most [r], [r - 1], ... 0, the same with one more kind of
    term, which weighs [extra + 1]. *)
Fixpoint with_term (extra : nat) (counts : list N) : list N :=
  match counts with
  | [] => []
  | count :: lighter => let lighter := with_term extra lighter in count + nth extra lighter 0 :: lighter
  end.

Fixpoint by_weight (grain : N) (counts : list N) : list stretch :=
  match counts with
  | [] => []
  | count :: lighter => Stretch (length_of counts * grain) count :: by_weight grain lighter
  end.

Definition weighed (grain : N) (depth : nat) (l : list N) : list N :=
  fold_right (fun g => with_term (N.to_nat (g / grain - 1))) (repeat 1 depth) l.

(** Counts the sums by their size, in grains of half the least of the ascending [others]. That is
    worth its time only beside a large table. *)
Definition light_sum_stretches (m : N) (others : list N) : list stretch :=
  let grain := N.succ (hd 0 others) / 2 in
  if (grain =? 0) || (m <? 262144) || (4096 <? length_of others) then []
  else by_weight grain (weighed grain (N.to_nat 128) others).

(** The stretch below the generator that makes the ascending [others] coprime to [d], which divides [m]. *)
Fixpoint divisor_stretch (m d : N) (others : list N) : stretch :=
  match others with
  | [] => Stretch 0 0
  | b :: rest => if N.gcd d b =? 1 then Stretch b (m / d) else divisor_stretch m (N.gcd d b) rest
  end.

Definition stretches (m : N) (generators : list N) : list stretch :=
  let others := non_multiples m generators in
  divisor_stretch m m others :: short_sum_stretches m others ++ light_sum_stretches m others.
