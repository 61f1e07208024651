(** * Families that are given by conditions

    A case may give several conditions, and ask for the numerical semigroups that meet them all, or
    for their number. [right_conditions_answer] says what an engine may reply. *)

From Coq Require Import List NArith ZArith Sorted.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Family.
Import ListNotations.
Local Open Scope N_scope.

Inductive condition : Type :=
| GenusIs (g : N)
| FrobeniusIs (f : N)
| MultiplicityIs (m : N)
| HasMembers (l : list N)
| HasGaps (l : list N)
| Satisfies (q : name).

(** The invariant [q] has the value [true] in the case that gives the minimal generators of [S].
    That is never so unless [q] is a yes-or-no invariant. *)
Definition satisfies (S : set) (q : name) : Prop :=
  exists l, spec_minimal_generators S l /\ right_value (Case (ByGenerators l) [q] None []) q (Boolean true).

Definition meets (S : set) (c : condition) : Prop :=
  match c with
  | GenusIs g => spec_genus S g
  | FrobeniusIs f => spec_frobenius S (Z.of_N f)
  | MultiplicityIs m => spec_multiplicity S m
  | HasMembers l => forall x, In x l -> S x
  | HasGaps l => forall x, In x l -> ~ S x
  | Satisfies q => satisfies S q
  end.

(** [S] is a numerical semigroup that meets every condition. *)
Definition meeting (conditions : list condition) (S : set) : Prop :=
  numerical_semigroup S /\ forall c, In c conditions -> meets S c.

(** [ls] holds the minimal generators of every semigroup with the property [P], and nothing else.
    Its order is strict, so no semigroup is there twice. *)
Record lists_semigroups (P : set -> Prop) (ls : list (list N)) : Prop := {
  semigroups_in_order : StronglySorted precedes ls;
  semigroups_only : forall l, In l ls -> P (generated l) /\ spec_minimal_generators (generated l) l;
  semigroups_all : forall S, decidable_set S -> P S -> exists l, In l ls /\ same_set S (generated l)
}.

(** Exactly [k] semigroups have the property [P]. *)
Definition counts_semigroups (P : set -> Prop) (k : N) : Prop :=
  exists ls, lists_semigroups P ls /\ k = size ls.

Definition right_conditions_value (conditions : list condition) (q : family_name) (v : family_value) : Prop :=
  match q, v with
  | Count, CountIs k => counts_semigroups (meeting conditions) k
  | Semigroups, SemigroupsAre ls => lists_semigroups (meeting conditions) ls
  | _, _ => False
  end.

(** The condition that defines a family of [Spec.Family]. *)
Definition condition_of (F : family) : condition :=
  match F with
  | OfGenus g => GenusIs g
  | OfFrobenius f => FrobeniusIs f
  | Containing l => HasMembers l
  end.

(** One of the conditions keeps the semigroups within the finite family [F]. *)
Definition bounded_by (conditions : list condition) (F : family) : Prop :=
  In (condition_of F) conditions /\ valid_family F.

(** The conditions are past a limit: their list is too long, or every family that bounds them is
    past some limit, and one is past this one. *)
Definition past_conditions_limit (bounds : family_limits) (conditions : list condition)
    (ask : list family_name) (limit : family_limit) : Prop :=
  match limit with
  | MaxListed =>
      In Semigroups ask /\
      exists ls, lists_semigroups (meeting conditions) ls /\ max_listed bounds < size (concat ls)
  | MaxGenus | MaxFrobenius | MaxContainedGenus =>
      (exists F, bounded_by conditions F /\ past_family_limit bounds F [] limit) /\
      forall F, bounded_by conditions F -> exists other, past_family_limit bounds F [] other
  end.

Definition right_conditions_answer (bounds : family_limits) (conditions : list condition)
    (ask : list family_name) (a : family_reply) : Prop :=
  let bounded := exists F, bounded_by conditions F in
  match a with
  | FamilyValues values => bounded /\ Forall2 (right_conditions_value conditions) ask values
  | FamilyNotCoprime => ~ bounded
  | FamilyTooLarge limit => bounded /\ past_conditions_limit bounds conditions ask limit
  end.

(** Where it may refuse, the oracle first searches for this many steps, if there are several
    conditions. No theorem depends on the number. *)
Definition default_max_steps : N := 100000000.
