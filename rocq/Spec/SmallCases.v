(** * Small cases

    The guaranteed range is stated in terms of work. These cases are a part of it that is easier to
    recognise. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case.
Import ListNotations.
Local Open Scope N_scope.

(** The genus is at most 12, or there are at most five minimal generators and none is above 100. *)
Definition small_semigroup (S : set) : Prop :=
  numerical_semigroup S /\
  ((exists g, spec_genus S g /\ g <= 12) \/
   (exists a, spec_minimal_generators S a /\ size a <= 5 /\ largest a <= 100)).

(** A small semigroup, at an [n] of at most 500, with no redundant generator of 64 bits or more. *)
Record small_case (c : case) : Prop := {
  small_case_set : small_semigroup (case_set c);
  small_case_n : forall n, case_n c = Some n -> n <= 500;
  small_case_generators : forall l, case_description c = ByGenerators l -> largest l < 2 ^ 63
}.

(** The invariants of [Spec/Factorizations.v]. *)
Definition factorization_names : list name :=
  [Factorizations; Denumerant; LengthSet; BettiElements; MinimalPresentation; IsCompleteIntersection;
   CatenaryDegree; TameDegree; OmegaPrimality; DeltaSet].

(** [c] asks for the list of factorizations, over more than five generators, and that list holds
    more than 5 * 10^7 numbers. *)
Definition asks_too_many_factorizations (c : case) : Prop :=
  In Factorizations (case_ask c) /\
  exists e n k, spec_embedding_dimension (case_set c) e /\ apery_base c n /\ spec_denumerant (case_set c) n k /\
    5 < e /\ 5 * 10 ^ 7 < k * e.
