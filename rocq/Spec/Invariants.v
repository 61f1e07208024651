(** * The invariants of a numerical semigroup

    For each NAME that a case may ask for, [spec_NAME S v] says that [v] is that
    invariant of the semigroup [S]. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Semigroup.
Local Open Scope N_scope.

(** The least non-zero member. *)
Definition spec_multiplicity (S : set) (m : N) : Prop :=
  least (fun x => S x /\ x <> 0) m.

(** The least number from which on everything is a member. *)
Definition spec_conductor (S : set) (c : N) : Prop :=
  least (fun b => forall x, b <= x -> S x) c.

(** The conductor minus 1. *)
Definition spec_frobenius (S : set) (f : Z) : Prop :=
  exists c, spec_conductor S c /\ f = (Z.of_N c - 1)%Z.

(** The naturals outside [S]. *)
Definition spec_gaps (S : set) (l : list N) : Prop :=
  lists (fun x => ~ S x) l.

(** The number of gaps. *)
Definition spec_genus (S : set) (g : N) : Prop :=
  counts (fun x => ~ S x) g.

(** The members up to and including the conductor. *)
Definition spec_small_elements (S : set) (l : list N) : Prop :=
  exists c, spec_conductor S c /\ lists (fun x => S x /\ x <= c) l.

(** The members [x] for which [x - n] is negative or a gap. [n] is any natural
    number, a member or not. *)
Definition spec_apery (S : set) (n : N) (l : list N) : Prop :=
  lists (fun x => S x /\ ~ (n <= x /\ S (x - n))) l.

(** Entry [i] of [n] is the least member congruent to [i] modulo [n]. *)
Definition spec_apery_by_residue (S : set) (n : N) (l : list N) : Prop :=
  size l = n /\
  forall i, i < n -> least (fun x => S x /\ x mod n = i) (nth (N.to_nat i) l 0).

(** For each of [members] in turn, whether it is in [S]. *)
Definition spec_contains (S : set) (members : list N) (l : list bool) : Prop :=
  Forall2 (fun x b => b = true <-> S x) members l.

(** A non-zero member that is no sum of two non-zero members. *)
Definition minimal_generator (S : set) (x : N) : Prop :=
  S x /\ x <> 0 /\ ~ exists y z, S y /\ S z /\ y <> 0 /\ z <> 0 /\ x = y + z.

(** The non-zero members that are no sum of two non-zero members. *)
Definition spec_minimal_generators (S : set) (l : list N) : Prop :=
  lists (minimal_generator S) l.

(** The number of minimal generators. *)
Definition spec_embedding_dimension (S : set) (e : N) : Prop :=
  counts (minimal_generator S) e.

(** The integers outside [S] that every non-zero member takes into [S]. *)
Definition spec_pseudo_frobenius (S : set) (l : list Z) : Prop :=
  lists_integers
    (fun x => ~ has_integer S x /\
              forall s, S s -> s <> 0 -> has_integer S (x + Z.of_N s)) l.

(** The number of pseudo-Frobenius numbers. *)
Definition spec_type (S : set) (t : N) : Prop :=
  exists l, spec_pseudo_frobenius S l /\ t = size l.

(** The gaps whose addition to [S] leaves a numerical semigroup. *)
Definition spec_special_gaps (S : set) (l : list N) : Prop :=
  lists (fun x => ~ S x /\ numerical_semigroup (fun y => S y \/ y = x)) l.

(** [(w(i) - i) / m] for [i] from 1 to [m - 1], where [w(i)] is the least member
    congruent to [i] modulo the multiplicity [m]. *)
Definition spec_kunz_coordinates (S : set) (l : list N) : Prop :=
  exists m w, spec_multiplicity S m /\ spec_apery_by_residue S m w /\
    l = map (fun i => (nth i w 0 - N.of_nat i) / m) (seq 1 (N.to_nat m - 1)).

(** Exactly one of [x] and [f - x] is in [S]. *)
Definition mirrored (S : set) (f x : Z) : Prop :=
  (has_integer S x /\ ~ has_integer S (f - x)) \/
  (~ has_integer S x /\ has_integer S (f - x)).

(** Whether, for every integer [x], exactly one of [x] and the Frobenius number
    minus [x] is a member. *)
Definition spec_is_symmetric (S : set) (b : bool) : Prop :=
  exists f, spec_frobenius S f /\ (b = true <-> forall x, mirrored S f x).

(** Whether the Frobenius number is even, and the same holds for every integer
    but its half. *)
Definition spec_is_pseudo_symmetric (S : set) (b : bool) : Prop :=
  exists f, spec_frobenius S f /\
    (b = true <-> exists h, f = (2 * h)%Z /\ forall x, x <> h -> mirrored S f x).

(** The embedding dimension times the number of members below the conductor,
    minus the conductor. *)
Definition spec_wilf_number (S : set) (w : Z) : Prop :=
  exists e c k, spec_embedding_dimension S e /\ spec_conductor S c /\
    counts (fun x => S x /\ x < c) k /\ w = (Z.of_N (e * k) - Z.of_N c)%Z.

(** Whether the embedding dimension equals the multiplicity. *)
Definition spec_is_med (S : set) (b : bool) : Prop :=
  exists e m, spec_embedding_dimension S e /\ spec_multiplicity S m /\ (b = true <-> e = m).
