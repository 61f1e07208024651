(** * Cases and their right answers

    A case describes a set and asks for some of its invariants. [right_answer]
    says what an engine may reply; each engine's theorem is that it always does. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Structure.
Local Open Scope N_scope.

(** The three ways to give a set. *)
Inductive description : Type :=
| ByGenerators (l : list N)
| ByGaps (l : list N)
| BySmallElements (l : list N).

(** The set that a description stands for. *)
Definition described (d : description) : set :=
  match d with
  | ByGenerators l => generated l
  | ByGaps l => fun x => ~ In x l
  | BySmallElements l => fun x => In x l \/ largest l < x
  end.

(** The invariants that a case may ask for. *)
Inductive name : Type :=
| Gaps | SmallElements | Apery | AperyByResidue
| Multiplicity | Conductor | Frobenius | Genus
| Contains | MinimalGenerators | EmbeddingDimension | PseudoFrobenius | SemigroupType
| SpecialGaps | KunzCoordinates | IsSymmetric | IsPseudoSymmetric | WilfNumber
| IsMed
| Factorizations | Denumerant | LengthSet | BettiElements | MinimalPresentation
| IsCompleteIntersection | CatenaryDegree
| TameDegree | OmegaPrimality | Elasticity | DeltaSet | HilbertNumerator
| IsIrreducible | IsAlmostSymmetric | IsTelescopic | IsArf | ArfClosure | MultiplicitySequence
| FundamentalGaps | EliahouNumber.

Record case : Type := Case {
  case_description : description;
  case_ask : list name;
  case_n : option N;
  case_members : list N
}.

(** A number, a truth value, or a list of values. A list of lists is [Nested]. *)
Inductive value : Type :=
| Natural (x : N)
| Integer (z : Z)
| Boolean (b : bool)
| Naturals (l : list N)
| Integers (l : list Z)
| Booleans (l : list bool)
| Nested (l : list value).

(** The kinds of size that an engine may limit. *)
Inductive limit : Type := MaxMultiplicity | MaxList | MaxWork.

Inductive error : Type :=
| NotCoprime | NotASemigroup | NNotMember | Unsupported | TooLarge (l : limit).

(** One value for each invariant that was asked for, in order, or one error. *)
Inductive answer : Type :=
| Values (values : list value)
| Error (e : error).

(** The set of a case. *)
Definition case_set (c : case) : set := described (case_description c).

(** The [n] of an invariant that takes one, as the Apéry sets do: the case's own, or else
    the multiplicity. *)
Definition apery_base (c : case) (n : N) : Prop :=
  match case_n c with
  | Some given => n = given
  | None => spec_multiplicity (case_set c) n
  end.

(** How a value of the type [A] is written as a [value]. *)
Inductive shape : Type -> Type :=
| NaturalShape : shape N
| IntegerShape : shape Z
| BooleanShape : shape bool
| NaturalsShape : shape (list N)
| IntegersShape : shape (list Z)
| BooleansShape : shape (list bool)
| NestedShape {A : Type} (entry : shape (list A)) : shape (list (list A)).

(** The values of [l] stand for a list that has the property [P], where [stands_for] says that of one value. *)
Fixpoint all_stand_for {A : Type} (stands_for : (A -> Prop) -> value -> Prop) (P : list A -> Prop)
    (l : list value) : Prop :=
  match l with
  | nil => P nil
  | v :: rest => stands_for (fun x => all_stand_for stands_for (fun xs => P (x :: xs)) rest) v
  end.

(** [v] has the shape [s], and what it stands for has the property [P]. *)
Fixpoint stands_for {A : Type} (s : shape A) : (A -> Prop) -> value -> Prop :=
  match s with
  | NaturalShape => fun P v => match v with Natural x => P x | _ => False end
  | IntegerShape => fun P v => match v with Integer z => P z | _ => False end
  | BooleanShape => fun P v => match v with Boolean b => P b | _ => False end
  | NaturalsShape => fun P v => match v with Naturals l => P l | _ => False end
  | IntegersShape => fun P v => match v with Integers l => P l | _ => False end
  | BooleansShape => fun P v => match v with Booleans l => P l | _ => False end
  | NestedShape entry => fun P v => match v with Nested l => all_stand_for (stands_for entry) P l | _ => False end
  end.

(** An invariant's definition, and the argument that it takes from a case: none, [n], or [members]. *)
Inductive meaning (A : Type) : Type :=
| OfSet (spec : set -> A -> Prop)
| AtN (spec : set -> N -> A -> Prop)
| OnMembers (spec : set -> list N -> A -> Prop).
Arguments OfSet {A}.
Arguments AtN {A}.
Arguments OnMembers {A}.

(** [x] meets the definition [d] in the case [c]. *)
Definition means {A : Type} (c : case) (d : meaning A) (x : A) : Prop :=
  match d with
  | OfSet spec => spec (case_set c) x
  | AtN spec => exists n, apery_base c n /\ spec (case_set c) n x
  | OnMembers spec => spec (case_set c) (case_members c) x
  end.

Record invariant_row : Type := Row { row_type : Type; row_shape : shape row_type; row_meaning : meaning row_type }.
Arguments Row {row_type}.

(** The shape, the argument and the definition of each invariant. *)
Definition row_of (q : name) : invariant_row :=
  match q with
  | Gaps => Row NaturalsShape (OfSet spec_gaps)
  | SmallElements => Row NaturalsShape (OfSet spec_small_elements)
  | Apery => Row NaturalsShape (AtN spec_apery)
  | AperyByResidue => Row NaturalsShape (AtN spec_apery_by_residue)
  | Multiplicity => Row NaturalShape (OfSet spec_multiplicity)
  | Conductor => Row NaturalShape (OfSet spec_conductor)
  | Frobenius => Row IntegerShape (OfSet spec_frobenius)
  | Genus => Row NaturalShape (OfSet spec_genus)
  | Contains => Row BooleansShape (OnMembers spec_contains)
  | MinimalGenerators => Row NaturalsShape (OfSet spec_minimal_generators)
  | EmbeddingDimension => Row NaturalShape (OfSet spec_embedding_dimension)
  | PseudoFrobenius => Row IntegersShape (OfSet spec_pseudo_frobenius)
  | SemigroupType => Row NaturalShape (OfSet spec_type)
  | SpecialGaps => Row NaturalsShape (OfSet spec_special_gaps)
  | KunzCoordinates => Row NaturalsShape (OfSet spec_kunz_coordinates)
  | IsSymmetric => Row BooleanShape (OfSet spec_is_symmetric)
  | IsPseudoSymmetric => Row BooleanShape (OfSet spec_is_pseudo_symmetric)
  | WilfNumber => Row IntegerShape (OfSet spec_wilf_number)
  | IsMed => Row BooleanShape (OfSet spec_is_med)
  | Factorizations => Row (NestedShape NaturalsShape) (AtN spec_factorizations)
  | Denumerant => Row NaturalShape (AtN spec_denumerant)
  | LengthSet => Row NaturalsShape (AtN spec_length_set)
  | BettiElements => Row NaturalsShape (OfSet spec_betti_elements)
  | MinimalPresentation => Row (NestedShape (NestedShape NaturalsShape)) (OfSet spec_minimal_presentation)
  | IsCompleteIntersection => Row BooleanShape (OfSet spec_is_complete_intersection)
  | CatenaryDegree => Row NaturalShape (OfSet spec_catenary_degree)
  | TameDegree => Row NaturalShape (OfSet spec_tame_degree)
  | OmegaPrimality => Row NaturalShape (OfSet spec_omega_primality)
  | Elasticity => Row NaturalsShape (OfSet spec_elasticity)
  | DeltaSet => Row NaturalsShape (OfSet spec_delta_set)
  | HilbertNumerator => Row (NestedShape IntegersShape) (OfSet spec_hilbert_numerator)
  | IsIrreducible => Row BooleanShape (OfSet spec_is_irreducible)
  | IsAlmostSymmetric => Row BooleanShape (OfSet spec_is_almost_symmetric)
  | IsTelescopic => Row BooleanShape (OfSet spec_is_telescopic)
  | IsArf => Row BooleanShape (OfSet spec_is_arf)
  | ArfClosure => Row NaturalsShape (OfSet spec_arf_closure)
  | MultiplicitySequence => Row NaturalsShape (OfSet spec_multiplicity_sequence)
  | FundamentalGaps => Row NaturalsShape (OfSet spec_fundamental_gaps)
  | EliahouNumber => Row IntegerShape (OfSet spec_eliahou_number)
  end.

(** [v] is the value of the invariant [q] in the case [c]. *)
Definition right_value (c : case) (q : name) (v : value) : Prop :=
  stands_for (row_shape (row_of q)) (means c (row_meaning (row_of q))) v.

(** The case gives generators, and they have a common divisor other than 1. *)
Definition not_coprime (c : case) : Prop :=
  match case_description c with
  | ByGenerators l => ~ coprime l
  | _ => False
  end.

(** The case gives gaps or small elements, and not those of a numerical semigroup. *)
Definition not_a_semigroup (c : case) : Prop :=
  match case_description c with
  | ByGenerators _ => False
  | _ => ~ numerical_semigroup (case_set c)
  end.

(** The case asks for the Apéry set by residue at zero or at a gap. *)
Definition n_not_member (c : case) : Prop :=
  In AperyByResidue (case_ask c) /\
  exists n, case_n c = Some n /\ (n = 0 \/ ~ case_set c n).

(** [a] is a right answer to [c] from an engine that knows the invariants for which
    [supports] holds, and may refuse a case that [exceeds] one of its limits.
    The other rows exclude one another, so a case has one right answer apart
    from a refusal. *)
Definition right_answer (supports : name -> bool) (exceeds : case -> limit -> Prop)
    (c : case) (a : answer) : Prop :=
  match a with
  | Error (TooLarge l) => exceeds c l
  | Error NotCoprime => not_coprime c
  | Error NotASemigroup => not_a_semigroup c
  | Error NNotMember => numerical_semigroup (case_set c) /\ n_not_member c
  | Error Unsupported =>
      numerical_semigroup (case_set c) /\ ~ n_not_member c /\
      forallb supports (case_ask c) = false
  | Values values =>
      numerical_semigroup (case_set c) /\ ~ n_not_member c /\
      forallb supports (case_ask c) = true /\
      Forall2 (right_value c) (case_ask c) values
  end.

(** The answer is [too_large]. *)
Definition refusal (a : answer) : Prop := exists l, a = Error (TooLarge l).

(** The fast engine knows every invariant. *)
Definition every_name (_ : name) : bool := true.

(** The paper engine knows these eight, and no later one. *)
Definition core_name (q : name) : bool :=
  match q with
  | Gaps | SmallElements | Apery | AperyByResidue
  | Multiplicity | Conductor | Frobenius | Genus => true
  | _ => false
  end.
