(** * Families of numerical semigroups

    A case may give a family in place of one set, and ask for a list of its
    semigroups or for their number. [right_family_answer] says what an engine may reply. *)

From Coq Require Import List NArith ZArith Sorted.
From Numsg Require Import Spec.Semigroup Spec.Invariants.
Import ListNotations.
Local Open Scope N_scope.

Inductive family : Type :=
| OfGenus (g : N)
| OfFrobenius (f : N)
| Containing (generators : list N).

(** [S] is one of the family's semigroups. *)
Definition in_family (F : family) (S : set) : Prop :=
  numerical_semigroup S /\
  match F with
  | OfGenus g => spec_genus S g
  | OfFrobenius f => spec_frobenius S (Z.of_N f)
  | Containing l => forall x, generated l x -> S x
  end.

Definition same_set (S T : set) : Prop := forall x, S x <-> T x.

(** Each number is in [S] or is not. With the excluded middle, which this development does not
    assume, that is true of every set. *)
Definition decidable_set (S : set) : Prop := forall x, S x \/ ~ S x.

(** The strict lexicographic order, in which a list comes before its extensions. *)
Fixpoint precedes (a b : list N) : Prop :=
  match a, b with
  | _, [] => False
  | [], _ :: _ => True
  | x :: a, y :: b => x < y \/ (x = y /\ precedes a b)
  end.

(** [ls] holds the minimal generators of every semigroup of the family, and nothing else. Its
    order is strict, so no semigroup is there twice. *)
Record lists_family (F : family) (ls : list (list N)) : Prop := {
  listed_in_order : StronglySorted precedes ls;
  listed_only : forall l, In l ls -> in_family F (generated l) /\ spec_minimal_generators (generated l) l;
  listed_all : forall S, decidable_set S -> in_family F S -> exists l, In l ls /\ same_set S (generated l)
}.

(** The family has exactly [k] semigroups. *)
Definition counts_family (F : family) (k : N) : Prop := exists ls, lists_family F ls /\ k = size ls.

(** What a case may ask of a family. *)
Inductive family_name : Type := Count | Semigroups.

Inductive family_value : Type := CountIs (k : N) | SemigroupsAre (ls : list (list N)).

Definition right_family_value (F : family) (q : family_name) (v : family_value) : Prop :=
  match q, v with
  | Count, CountIs k => counts_family F k
  | Semigroups, SemigroupsAre ls => lists_family F ls
  | _, _ => False
  end.

Record family_limits : Type := FamilyLimits {
  max_genus : N;
  max_frobenius : N;
  max_contained_genus : N;
  max_listed : N
}.

Definition default_family_limits : family_limits := {|
  max_genus := 50;
  max_frobenius := 100;
  max_contained_genus := 200;
  max_listed := 60000000
|}.

Inductive family_limit : Type := MaxGenus | MaxFrobenius | MaxContainedGenus | MaxListed.

(** The case is past a limit. If the multiplicity of a semigroup is above [f], the family that
    contains it includes all of Frobenius number [f], so the limit on that applies. *)
Definition past_family_limit (bounds : family_limits) (F : family) (ask : list family_name)
    (limit : family_limit) : Prop :=
  match limit, F with
  | MaxGenus, OfGenus g => max_genus bounds < g
  | MaxFrobenius, OfFrobenius f => max_frobenius bounds < f
  | MaxFrobenius, Containing l => forall a, In a l -> a = 0 \/ max_frobenius bounds + 1 < a
  | MaxContainedGenus, Containing l => forall g, spec_genus (generated l) g -> max_contained_genus bounds < g
  | MaxListed, _ => In Semigroups ask /\ exists ls, lists_family F ls /\ max_listed bounds < size (concat ls)
  | _, _ => False
  end.

(** If the family is given by generators, they generate a numerical semigroup. *)
Definition valid_family (F : family) : Prop :=
  match F with
  | Containing l => coprime l
  | OfGenus _ | OfFrobenius _ => True
  end.

Inductive family_reply : Type :=
| FamilyValues (values : list family_value)
| FamilyNotCoprime
| FamilyTooLarge (limit : family_limit).

Definition right_family_answer (bounds : family_limits) (F : family) (ask : list family_name)
    (a : family_reply) : Prop :=
  match a with
  | FamilyValues values => valid_family F /\ Forall2 (right_family_value F) ask values
  | FamilyNotCoprime => ~ valid_family F
  | FamilyTooLarge limit => valid_family F /\ past_family_limit bounds F ask limit
  end.
