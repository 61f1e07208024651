(** * Cases and their right answers

    A case describes a set and asks for some of its invariants. [right_answer]
    says what an engine may reply; each engine's theorem is that it always does. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants.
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

(** What a case may ask for. *)
Inductive name : Type :=
| Gaps | SmallElements | Apery | AperyByResidue
| Multiplicity | Conductor | Frobenius | Genus
| Contains | MinimalGenerators | EmbeddingDimension | PseudoFrobenius | SemigroupType
| SpecialGaps | KunzCoordinates | IsSymmetric | IsPseudoSymmetric | WilfNumber.

Record case : Type := Case {
  case_description : description;
  case_ask : list name;
  case_n : option N;
  case_members : list N
}.

Inductive value : Type :=
| Natural (x : N)
| Integer (z : Z)
| Boolean (b : bool)
| Naturals (l : list N)
| Integers (l : list Z)
| Booleans (l : list bool).

(** The kinds of size that an engine may limit. *)
Inductive limit : Type := MaxMultiplicity | MaxList | MaxWork.

Inductive error : Type :=
| NotCoprime | NotASemigroup | NNotMember | Unsupported | TooLarge (l : limit).

(** One value for each name that was asked for, in order, or one error. *)
Inductive answer : Type :=
| Values (values : list value)
| Error (e : error).

(** The set of a case. *)
Definition case_set (c : case) : set := described (case_description c).

(** The number at which the two Apéry names are taken: the case's own, or else
    the multiplicity. *)
Definition apery_base (c : case) (n : N) : Prop :=
  match case_n c with
  | Some given => n = given
  | None => spec_multiplicity (case_set c) n
  end.

(** [v] is the value of the name [q] in the case [c]. *)
Definition right_value (c : case) (q : name) (v : value) : Prop :=
  let S := case_set c in
  match q, v with
  | Gaps, Naturals l => spec_gaps S l
  | SmallElements, Naturals l => spec_small_elements S l
  | Apery, Naturals l => exists n, apery_base c n /\ spec_apery S n l
  | AperyByResidue, Naturals l => exists n, apery_base c n /\ spec_apery_by_residue S n l
  | Multiplicity, Natural m => spec_multiplicity S m
  | Conductor, Natural x => spec_conductor S x
  | Frobenius, Integer f => spec_frobenius S f
  | Genus, Natural g => spec_genus S g
  | Contains, Booleans l => spec_contains S (case_members c) l
  | MinimalGenerators, Naturals l => spec_minimal_generators S l
  | EmbeddingDimension, Natural e => spec_embedding_dimension S e
  | PseudoFrobenius, Integers l => spec_pseudo_frobenius S l
  | SemigroupType, Natural t => spec_type S t
  | SpecialGaps, Naturals l => spec_special_gaps S l
  | KunzCoordinates, Naturals l => spec_kunz_coordinates S l
  | IsSymmetric, Boolean b => spec_is_symmetric S b
  | IsPseudoSymmetric, Boolean b => spec_is_pseudo_symmetric S b
  | WilfNumber, Integer w => spec_wilf_number S w
  | _, _ => False
  end.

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

(** [a] is a right answer to [c] from an engine that knows the names for which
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

(** The fast engine knows every name. *)
Definition every_name (_ : name) : bool := true.

(** The paper engine knows the eight core names. *)
Definition core_name (q : name) : bool :=
  match q with
  | Gaps | SmallElements | Apery | AperyByResidue
  | Multiplicity | Conductor | Frobenius | Genus => true
  | _ => false
  end.
