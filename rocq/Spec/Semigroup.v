(** * Numerical semigroups

    Sets of natural numbers, what makes one a numerical semigroup, and what it
    means for a list of numbers to generate one. *)

From Coq Require Import List NArith ZArith Sorted.
Local Open Scope N_scope.

(** A set of natural numbers is its membership predicate. *)
Definition set : Type := N -> Prop.

(** A numerical semigroup holds 0, is closed under addition, and lacks only
    finitely many numbers. *)
Record numerical_semigroup (S : set) : Prop := {
  has_zero : S 0;
  has_sums : forall x y, S x -> S y -> S (x + y);
  cofinite : exists c, forall x, c <= x -> S x
}.

(** The sums of the given numbers, each used any number of times. *)
Inductive generated (generators : list N) : set :=
| generated_zero : generated generators 0
| generated_add : forall a x,
    In a generators -> generated generators x -> generated generators (a + x).

(** No number but 1 divides them all. This fails for an empty list, and for
    zeros alone. *)
Definition coprime (numbers : list N) : Prop :=
  forall d, (forall a, In a numbers -> (d | a)) -> d = 1.

(** [S] as a set of integers. *)
Definition has_integer (S : set) (z : Z) : Prop := (0 <= z)%Z /\ S (Z.to_N z).

(** [x] is the least element of [P]. *)
Definition least (P : set) (x : N) : Prop := P x /\ forall y, P y -> x <= y.

(** [l] holds the elements of [P], once each, in ascending order. *)
Definition lists (P : set) (l : list N) : Prop :=
  StronglySorted N.lt l /\ forall x, In x l <-> P x.

(** The same for a set of integers. *)
Definition lists_integers (P : Z -> Prop) (l : list Z) : Prop :=
  StronglySorted Z.lt l /\ forall x, In x l <-> P x.

(** The length of a list. *)
Definition size {A : Type} (l : list A) : N := N.of_nat (length l).

(** [P] has exactly [k] elements. *)
Definition counts (P : set) (k : N) : Prop := exists l, lists P l /\ k = size l.

(** The largest entry of a list, or 0 where it has none. *)
Definition largest (l : list N) : N := fold_right N.max 0 l.
