(** * Hints for up to three minimal generators

    Nothing here is proved or trusted: [Check.v] judges the result, and a mistake could only cause
    a refusal. Every loop takes a number of steps that is linear in the digits.

    For generators [m < b < c] the standard points form an L. It has the relations [l b ≡ y c] and
    [h c ≡ z b] and their sum, where [l h - z y = m]. Rødseth's continued fraction finds them. *)

From Coq Require Import List NArith.
From Numsg Require Import Lib.Lists Lib.Sort Staircase.Points Staircase.Check.
Import ListNotations.
Local Open Scope N_scope.

(** Enough for Euclid's algorithm, or for the continued fraction, on numbers up to [m]. *)
Definition steps_for (m : N) : nat := N.to_nat (4 * N.log2 m + 8).

(** Euclid's algorithm, two divisions at a time, with [r ≡ -u a] and [r' ≡ u' a] modulo [m]. *)
Fixpoint inverse_from (fuel : nat) (m r u r' u' : N) : N :=
  match fuel with
  | O => 0
  | S fuel =>
      if r' =? 0 then m - u
      else let u := u + r / r' * u' in
           let r := r mod r' in
           if r =? 0 then u' else inverse_from fuel m r u (r' mod r) (u' + r' / r * u)
  end.

(** The least [k] with [k a ≡ x] modulo [m], for any [x] that has one. *)
Definition divide_modulo (m a : N) : N -> N :=
  let d := N.gcd m a in
  let n := m / d in
  let inverse := inverse_from (steps_for n) n n 0 ((a / d) mod n) 1 in
  fun x => (x / d * inverse) mod n.

Record l_shape : Type := LShape { l_long : N; l_rise : N; l_back : N; l_high : N }.

(** [e] is [l b - y c], and [f] is [z b - h c] or 0 if that is negative, which ends the search. A run of
    quotients 2, which can be as long as [m / 3], adds the same difference each time, and is taken in one step. *)
Fixpoint continued_fraction (fuel : nat) (l y e z h f : N) : l_shape :=
  match fuel, f =? 0 with
  | S fuel, false =>
      let q := (l + z - 1) / z in
      if q =? 2 then
        let dz := l - z in
        let dh := h - y in
        let df := e - f in
        let more := N.min (z / dz - 1) ((f - 1) / df) in
        let z := z - more * dz in
        let h := h + more * dh in
        let f := f - more * df in
        continued_fraction fuel z h f (z - dz) (h + dh) (f - df)
      else continued_fraction fuel z h f (q * z - l) (q * h - y) (q * f - e)
  | _, _ => LShape l y z h
  end.

(** The L lies where the determinant of a point with [d = (l - z, h - y)] is between [-m] and [m].
    Two lines along [d] in that strip hold the class of [(p, q)]; these are their lowest points. *)
Definition lowest_points (m : N) (shape : l_shape) (p q : N) : list point :=
  let (l, y, z, h) := shape in
  let dp := l - z in
  let dq := h - y in
  let lowest := fun n =>
    let p := p + n * l * (dp - 1) in
    let q := q + n * y + n * l * dq in
    let k := N.min (p / dp) (q / dq) in
    [p - k * dp; q - k * dq] in
  let n := (p * dq - q * dp) / m in
  [lowest n; lowest (N.succ n)].

Definition hints_for_three (m b c : N) : hints :=
  let d := N.gcd m b in
  let over_b := divide_modulo m b in
  let over_c := divide_modulo d c in
  let start := over_b (d * c) in
  let shape := continued_fraction (steps_for m) (m / d) 0 (m / d * b) start d (start * b - d * c) in
  let (l, y, z, h) := shape in
  Hints [m; b; c] [([l; 0], [0; y]); ([0; h], [z; 0]); ([l - z; h - y], [0; 0])]
        (fun x => let q := over_c x in lowest_points m shape (over_b (x + (m - 1) * q * c) + m / d) q).

Definition hints_for_two (m b : N) : hints :=
  let over_b := divide_modulo m b in Hints [m; b] [] (fun x => [[over_b x]]).

(** The hints for the first three generators that are no sums of earlier ones. *)
Definition search (l : list N) : hints :=
  match filtered (N.ltb 0) (sort l) with
  | [] => Hints [] [] (fun _ => [])
  | m :: others =>
      match filtered (fun g => 0 <? g mod m) others with
      | [] => Hints [m] [] (fun _ => [[]])
      | b :: others =>
          let two := hints_for_two m b in
          match find (fun g => negb (is_reached m [b] (hinted_points two) g)) others with
          | None => two
          | Some c => hints_for_three m b c
          end
      end
  end.
