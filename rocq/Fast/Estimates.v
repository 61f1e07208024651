(** * Sizes that are evident without the table

    Lower bounds, with which a case that is far past a limit is refused at once. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Case Fast.Lists.
Import ListNotations.
Local Open Scope N_scope.

Definition non_multiples (m : N) (l : list N) : list N := filtered (fun x => negb (x mod m =? 0)) l.

(** A lower bound on the embedding dimension, from an ascending list of generators.
    If [a] is the first that [m] does not divide, those of its kind below [a + m]
    are minimal. *)
Definition evident_atoms (m : N) (generators : list N) : N :=
  let others := non_multiples m generators in
  let bound := hd 0 others + m in
  length_of (filtered (fun x => x <? bound) others).

(** The binomial coefficient that counts the choices of at most [j] terms out of [l],
    with repeats. *)
Definition choices (j : N) (l : list N) : N :=
  fst (fold_left (fun '(ways, d) _ => (ways * (j + d) / d, N.succ d)) l (1, 1)).

Definition greatest_residue (m : N) (l : list N) : N := maximum (mapped (fun x => x mod m) l).

(** Below [(j + 1) * a], where [a] is the least of [others], a member is a multiple of [m] plus
    at most [j] of [others]. If those sums lie in [classes] residue classes, the rest hold gaps. *)
Definition gaps_below (m : N) (others : list N) (j classes : N) : N :=
  (m - classes) * (N.succ j * hd 0 others / m).

(** A lower bound on the genus: the best [gaps_below] for a growing [j]. The classes are few if
    the generators are few, or their residues small. A small table is quicker to build than to estimate. *)
Definition evident_gaps (m : N) (generators : list N) : N :=
  if m <? 1024 then 0
  else let others := non_multiples m generators in
       let few := length_of others <? 64 in
       let widest := greatest_residue m others in
       let classes j := if few then N.min (choices j others) (N.succ (j * widest)) else N.succ (j * widest) in
       let step '(best, j) := (N.max best (gaps_below m others j (classes j)), N.succ (j + j / 4)) in
       fst (N.iter (4 * N.log2 m) step (0, 0)).

(** A lower bound on the number of small elements, from one on the conductor. The sums
    [i * m + j * a] below it are distinct while [j] is less than the order of [a] modulo [m]. *)
Definition evident_members (m a conductor : N) : N :=
  conductor / (2 * m) * N.min (N.succ (conductor / (2 * a))) (m / N.gcd m a).

(** A lower bound on the length of the list that [q] names, for the multiplicity [m] and
    the ascending other generators. *)
Definition evident_length (m : N) (others : list N) (q : name) : N :=
  match q with
  | Gaps => evident_gaps m others
  | SmallElements => evident_members m (hd m (non_multiples m others)) (evident_gaps m others)
  | _ => 0
  end.
