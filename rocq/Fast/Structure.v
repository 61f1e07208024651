(** * Minimal generators, pseudo-Frobenius numbers and symmetry

    Each is a test of the table's entries against the minimal generators. A test
    stops at its first failure, and skips the sums that are past the conductor. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Fast.Lists Fast.Sort Fast.Table Fast.Apery.
Import ListNotations.
Local Open Scope N_scope.

(** The minimal generators, out of an ascending list of non-zero members that holds
    them all. A sum has a minimal generator of at most half its size as a part. *)
Definition atoms_among (t : apery_table) (candidates : list N) : list N :=
  filtered (fun a => all_up_to (a / 2) (fun g => negb (member t (a - g))) candidates) candidates.

(** Whether each of [atoms] takes each of the ascending [entries] to a member. *)
Definition closed_under (t : apery_table) (atoms entries : list N) : bool :=
  let c := conductor_of t in
  all_up_to c (fun g => all_up_to (c - g) (fun w => member t (w + g)) entries) atoms.

(** The entries [w] for which [w - m] is a pseudo-Frobenius number. *)
Definition maximal_entries (t : apery_table) (atoms : list N) : list N :=
  let maximal w := all_up_to (peak t - w) (fun g => member t (w + g - modulus t)) atoms in
  sort (fold_table (fun acc _ w => if maximal w then w :: acc else acc) (classes t) []).

Definition pseudo_frobenius_of (t : apery_table) (atoms : list N) : list Z :=
  mapped (fun w => (Z.of_N w - Z.of_N (modulus t))%Z) (maximal_entries t atoms).

(** The positive pseudo-Frobenius numbers whose doubles are members. *)
Definition special_gaps_of (t : apery_table) (atoms : list N) : list N :=
  mapped (fun w => w - modulus t)
    (filtered (fun w => if modulus t <=? w then member t (2 * (w - modulus t)) else false)
              (maximal_entries t atoms)).

(** Whether the Frobenius number minus [x] is a member for every non-member [x] but
    its half. It is enough to try the largest such [x] of each class. *)
Definition mirrors (t : apery_table) : bool :=
  let image w := if w + w =? peak t + modulus t then peak t - w + modulus t else peak t - w in
  fold_table (fun (so_far : bool) _ w => if so_far then member t (image w) else false) (classes t) true.

Definition odd_conductor (t : apery_table) : bool := conductor_of t mod 2 =? 1.

Definition is_symmetric_of (t : apery_table) : bool := if odd_conductor t then false else mirrors t.

Definition is_pseudo_symmetric_of (t : apery_table) : bool :=
  if odd_conductor t then mirrors t else false.

Definition wilf_number_of (t : apery_table) (atoms : list N) : Z :=
  let c := conductor_of t in
  (Z.of_N (length_of atoms * count_band t (members_below c)) - Z.of_N c)%Z.
