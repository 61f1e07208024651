(** * What the invariants of a case share

    An invariant is given the multiplicity and generators of a numerical semigroup, and a table
    that is built only if some invariant asks for it, and then only once. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Theory.Generated.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.MaximalEntries.
From Numsg Require Import Fast.Factorizations.BettiElements.
Import ListNotations.
Local Open Scope N_scope.

(** A value that is computed when it is first forced. Both the kernel and the extracted code
    remember the result of a co-fixpoint. *)
CoInductive lazy (A : Type) : Type := Delayed (x : A).
Arguments Delayed {A}.

Local Set Warnings "-non-recursive".
CoFixpoint delay {A : Type} (f : unit -> A) : lazy A := Delayed (f tt).

Definition force {A : Type} (l : lazy A) : A := let (x) := l in x.

(** The table, the minimal generators, the maximal entries, and the Betti elements. *)
Record tabulation : Type := Tabulation {
  the_table : apery_table;
  the_atoms : list N;
  the_maximal : lazy (list N);
  the_betti : lazy (list N)
}.

Definition tabulate (t : apery_table) (atoms : list N) : tabulation :=
  Tabulation t atoms (delay (fun _ => maximal_entries t atoms)) (delay (fun _ => betti_elements t atoms)).

(** The generators ascend, and need not be minimal. In place of the table there may be the limit
    that forbids building it. *)
Record semigroup : Type := Semigroup {
  the_multiplicity : N;
  the_generators : list N;
  the_tabulation : lazy (tabulation + limit)
}.

Record tabulation_of (t : tabulation) (S : set) : Prop := {
  tabulation_represents :> represents (the_table t) (the_atoms t) S;
  tabulation_maximal : force (the_maximal t) = maximal_entries (the_table t) (the_atoms t);
  tabulation_betti : force (the_betti t) = betti_elements (the_table t) (the_atoms t)
}.

(** [s] is the semigroup of the case [c]. *)
Record semigroup_of (bounds : limits) (s : semigroup) (c : case) : Prop := {
  is_semigroup : numerical_semigroup (case_set c);
  right_multiplicity : spec_multiplicity (case_set c) (the_multiplicity s);
  generators_ascend : ascending (the_generators s);
  generators_span : spans (case_set c) (the_generators s);
  right_tabulation : match force (the_tabulation s) with
                     | inl t => tabulation_of t (case_set c)
                     | inr l => past_limit bounds c l
                     end
}.

(** A table and its minimal generators give a tabulation. *)
Lemma tabulate_spec : forall t atoms S, represents t atoms S -> tabulation_of (tabulate t atoms) S.
Proof. now split. Qed.
