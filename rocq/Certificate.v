(** * Certificates

    The tactic [certify] proves a statement of the form

<<
    numerical_semigroup S /\ spec_frobenius S 43 /\ spec_apery S 6 [...] /\ ...
>>

    where [S] is [generated] by a list of numerals. It reads the statement as a
    case and an answer, and leaves the kernel to compute that the fast engine
    gives that answer. The Apéry sets of one statement must be taken at one
    number, and it may have one [spec_contains].

    A certificate needs lists and numerals, so this file exports them. *)

From Coq Require Export List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.
From Numsg Require Oracle.
Export ListNotations.

(** [right_value], with the case's own number written out. *)
Definition claim (c : case) (q : name) (v : value) : Prop :=
  match q, v, case_n c with
  | Apery, Naturals l, Some n => spec_apery (case_set c) n l
  | AperyByResidue, Naturals l, Some n => spec_apery_by_residue (case_set c) n l
  | _, _, _ => right_value c q v
  end.

(** [first] and the claim for each name, as one conjunction. *)
Fixpoint claims (c : case) (first : Prop) (ask : list name) (values : list value) : Prop :=
  match ask, values with
  | q :: ask, v :: values => first /\ claims c (claim c q v) ask values
  | _, _ => first
  end.

Lemma right_value_claim : forall c q v, right_value c q v -> claim c q v.
Proof.
  intros c q v Hv. unfold claim. destruct q; try exact Hv; destruct v; try exact Hv;
    destruct (case_n c) as [n|] eqn:En; try exact Hv;
    destruct Hv as (k & Hk & Hl); unfold apery_base in Hk; rewrite En in Hk; now subst k.
Qed.

(** What the fast engine answers is true, in the words of [Spec]. *)
Theorem answers_are_claims : forall bounds c values, Oracle.fast_answer bounds c = Values values ->
  claims c (numerical_semigroup (case_set c)) (case_ask c) values.
Proof.
  intros bounds c values E. pose proof (Oracle.fast_answer_correct bounds c) as Hright.
  rewrite E in Hright. destruct Hright as (Hfirst & _ & _ & Hvalues). clear E.
  revert Hfirst. generalize (numerical_semigroup (case_set c)).
  induction Hvalues as [|q v ask values Hv _ IH]; intros first Hfirst; [exact Hfirst|].
  split; [exact Hfirst|]. now apply IH, right_value_claim.
Qed.

(** * Reading a statement

    A mistake here could only make [certify] fail. *)

Ltac name_and_value claim :=
  lazymatch claim with
  | spec_gaps _ ?l => constr:((Gaps, Naturals l))
  | spec_small_elements _ ?l => constr:((SmallElements, Naturals l))
  | spec_apery _ _ ?l => constr:((Apery, Naturals l))
  | spec_apery_by_residue _ _ ?l => constr:((AperyByResidue, Naturals l))
  | spec_multiplicity _ ?x => constr:((Multiplicity, Natural x))
  | spec_conductor _ ?x => constr:((Conductor, Natural x))
  | spec_frobenius _ ?z => constr:((Frobenius, Integer z))
  | spec_genus _ ?x => constr:((Genus, Natural x))
  | spec_contains _ _ ?l => constr:((Contains, Booleans l))
  | spec_minimal_generators _ ?l => constr:((MinimalGenerators, Naturals l))
  | spec_embedding_dimension _ ?x => constr:((EmbeddingDimension, Natural x))
  | spec_pseudo_frobenius _ ?l => constr:((PseudoFrobenius, Integers l))
  | spec_type _ ?x => constr:((SemigroupType, Natural x))
  | spec_special_gaps _ ?l => constr:((SpecialGaps, Naturals l))
  | spec_kunz_coordinates _ ?l => constr:((KunzCoordinates, Naturals l))
  | spec_is_symmetric _ ?b => constr:((IsSymmetric, Boolean b))
  | spec_is_pseudo_symmetric _ ?b => constr:((IsPseudoSymmetric, Boolean b))
  | spec_wilf_number _ ?z => constr:((WilfNumber, Integer z))
  end.

Ltac names_and_values statement :=
  lazymatch statement with
  | ?claim /\ ?rest =>
      let head := name_and_value claim in
      let tail := names_and_values rest in constr:(head :: tail)
  | _ => let only := name_and_value statement in constr:([only])
  end.

Ltac base_of statement :=
  lazymatch statement with
  | context [spec_apery _ ?n] => constr:(Some n)
  | context [spec_apery_by_residue _ ?n] => constr:(Some n)
  | _ => constr:(@None N)
  end.

Ltac members_of statement :=
  lazymatch statement with
  | context [spec_contains _ ?members] => members
  | _ => constr:(@nil N)
  end.

Ltac certify :=
  lazymatch goal with
  | |- numerical_semigroup ?S /\ ?statement =>
      let generators := lazymatch eval hnf in S with generated ?l => l end in
      let pairs := names_and_values statement in
      let ask := eval lazy [map fst] in (map fst pairs) in
      let values := eval lazy [map snd] in (map snd pairs) in
      let n := base_of statement in
      let members := members_of statement in
      refine (answers_are_claims default_limits (Case (ByGenerators generators) ask n members) values _);
      vm_cast_no_check (eq_refl (Values values))
  end.
