(** * Sizes that are evident without the table

    Lower bounds, with which a case that is far past a limit is refused at once. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Case Fast.Lists Fast.Sort Fast.Sparse.
Import ListNotations.
Local Open Scope N_scope.

(** A lower bound on the embedding dimension, from an ascending list of generators. If [a] is
    the first that [m] does not divide, each class that has one of its kind below [2a] has a
    minimal generator. Only those less than [span] above [a] are looked at. *)
Definition evident_atoms (m span : N) (generators : list N) : N :=
  let others := non_multiples m generators in
  let a := hd 0 others in
  length_of (sort (mapped (fun x => x mod m) (filtered (fun x => x <? a + N.min span a) others))).

(** Whether [m] times the lesser of [most] and [evident_atoms] is above [limit]. *)
Definition evidently_too_much (limit m most span : N) (generators : list N) : bool :=
  if limit <? m * most then limit <? m * evident_atoms m span generators else false.

(** In each whole row of a stretch, the classes that are not occupied hold gaps. *)
Definition gaps_in (m : N) (s : stretch) : N := (m - occupied s) * (reach s / m).

Definition conductor_past (m : N) (s : stretch) : N := if occupied s <? m then (reach s / m - 1) * m else 0.

(** A lower bound on the number of small elements, from one on the conductor. The sums
    [i * m + j * a] below it are distinct while [j] is less than the order of [a] modulo [m]. *)
Definition members_by_grid (m a conductor : N) : N :=
  conductor / (2 * m) * N.min (N.succ (conductor / (2 * a))) (m / N.gcd m a).

(** Another, by [Theory.Density]. *)
Definition members_by_density (m : N) (others : list N) (conductor : N) : N :=
  conductor / N.succ (length_of others) - m.

(** A lower bound on the length of the list that [q] names, for the multiplicity [m] and
    the ascending other generators. A small table is quicker to build than to estimate. *)
Definition evident_length (m : N) (others : list N) (q : name) : N :=
  let best bound := if m <? 1024 then 0 else maximum (map (bound m) (stretches m others)) in
  match q with
  | Gaps => best gaps_in
  | SmallElements =>
      let c := best conductor_past in
      N.max (members_by_grid m (hd m (non_multiples m others)) c) (members_by_density m others c)
  | _ => 0
  end.
