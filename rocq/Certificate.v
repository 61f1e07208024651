(** * Certificates

    The tactic [certify] proves a statement of the form

<<
    numerical_semigroup S /\ spec_frobenius S 43 /\ spec_apery S 6 [...] /\ ...
>>

    where [S] is [generated] by a list of numerals. It reads the statement as a
    case and an answer, and leaves the kernel to compute that the fast engine
    gives that answer. The Apéry sets of one statement must be taken at one
    number, and it may have one [spec_contains].

    [certify_with (Witness generators vectors points)] does the same with a witness, which
    the engine needs for more than three minimal generators that are too large for a table.

    [certify_family] proves [counts_semigroups (meeting conditions) k] or
    [lists_semigroups (meeting conditions) ls], of [Spec.Conditions], by computing the oracle's answer.

    A certificate needs lists and numerals, so this file exports them. *)

From Coq Require Export List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Theory.Values.
From Numsg Require Spec.Family Spec.Conditions Oracle.
From Numsg Require Export Staircase.Witness.
Export ListNotations.

(** [right_value], with the case's own number written out. *)
Definition claim (c : case) (q : name) (v : value) : Prop :=
  stands_for (row_shape (row_of q))
    match row_meaning (row_of q), case_n c with
    | AtN spec, Some n => spec (case_set c) n
    | d, _ => means c d
    end v.

(** [first] and the claim for each invariant, as one conjunction. *)
Fixpoint claims (c : case) (first : Prop) (ask : list name) (values : list value) : Prop :=
  match ask, values with
  | q :: ask, v :: values => first /\ claims c (claim c q v) ask values
  | _, _ => first
  end.

Lemma right_value_claim : forall c q v, right_value c q v -> claim c q v.
Proof.
  intros c q v (x & -> & Hx)%stands_for_iff. apply stands_for_iff. exists x. split; [reflexivity|].
  destruct (row_meaning (row_of q)); try exact Hx. destruct (case_n c) as [n|] eqn:En; [|exact Hx].
  destruct Hx as (k & Hk & Hx). unfold apery_base in Hk. rewrite En in Hk. now subst k.
Qed.

(** What the fast engine answers is true, in the words of [Spec]. *)
Theorem witnessed_answers_are_claims : forall bounds given c values,
  Oracle.witnessed_answer bounds given c = Values values ->
  claims c (numerical_semigroup (case_set c)) (case_ask c) values.
Proof.
  intros bounds given c values E. pose proof (Oracle.witnessed_answer_correct bounds given c) as Hright.
  rewrite E in Hright. destruct Hright as (Hfirst & _ & _ & Hvalues). clear E.
  revert Hfirst. generalize (numerical_semigroup (case_set c)).
  induction Hvalues as [|q v ask values Hv _ IH]; intros first Hfirst; [exact Hfirst|].
  split; [exact Hfirst|]. now apply IH, right_value_claim.
Qed.

(** The same, with no witness. *)
Theorem answers_are_claims : forall bounds c values, Oracle.fast_answer bounds c = Values values ->
  claims c (numerical_semigroup (case_set c)) (case_ask c) values.
Proof. intros bounds. exact (witnessed_answers_are_claims bounds None). Qed.

(** The limits on families for a certificate, which no search that ends would reach. *)
Definition certificate_limits : Family.family_limits := (Family.FamilyLimits (2 ^ 64) (2 ^ 64) (2 ^ 64) (2 ^ 64))%N.

(** What the oracle answers about conditions is true, in the words of [Spec]. *)
Theorem conditions_answers_are_claims : forall bounds max_steps conditions q v,
  Oracle.conditions_answer bounds max_steps conditions [q] = Family.FamilyValues [v] ->
  Conditions.right_conditions_value conditions q v.
Proof.
  intros bounds max_steps conditions q v E.
  pose proof (Oracle.conditions_answer_correct bounds max_steps conditions [q]) as Hright.
  rewrite E in Hright. destruct Hright as [_ Hvalues]. now inversion Hvalues.
Qed.

(** * Reading a statement

    A mistake here could only make [certify] fail. *)

(** The first of [names] whose definition heads [claim], and the value that is claimed. *)
Ltac find_name names claim :=
  lazymatch names with
  | ?q :: ?others =>
      lazymatch eval cbv [row_of] in (row_of q) with
      | Row ?s (_ ?spec) =>
          let found x := let v := eval cbv [encode map] in (encode s x) in constr:((q, v)) in
          lazymatch claim with
          | spec _ ?x => found x
          | spec _ _ ?x => found x
          | _ => find_name others claim
          end
      end
  | [] => fail "no invariant is defined by" claim
  end.

Ltac name_and_value claim := let names := eval cbv in all_names in find_name names claim.

Ltac names_and_values statement :=
  lazymatch statement with
  | ?claim /\ ?rest =>
      let head := name_and_value claim in
      let tail := names_and_values rest in constr:(head :: tail)
  | _ => let only := name_and_value statement in constr:([only])
  end.

(** The first argument of the type [T] that a claim takes after its set, if there is one. *)
Ltac argument_of T statement :=
  match statement with
  | ?claim /\ ?rest => lazymatch argument_of T claim with None => argument_of T rest | ?some => some end
  | _ _ ?x _ => constr:(@Some T x)
  | _ => constr:(@None T)
  end.

Ltac certify_given given :=
  lazymatch goal with
  | |- numerical_semigroup ?S /\ ?statement =>
      let generators := lazymatch eval hnf in S with generated ?l => l end in
      let pairs := names_and_values statement in
      let ask := eval lazy [map fst] in (map fst pairs) in
      let values := eval lazy [map snd] in (map snd pairs) in
      let n := argument_of N statement in
      let members := lazymatch argument_of (list N) statement with Some ?l => l | None => constr:(@nil N) end in
      refine (witnessed_answers_are_claims default_limits given (Case (ByGenerators generators) ask n members) values _);
      vm_cast_no_check (eq_refl (Values values))
  end.

Ltac certify := certify_given (@None witness).

Ltac certify_with w := certify_given (@Some witness w).

Ltac certify_family :=
  let by_computation conditions q v :=
    refine (conditions_answers_are_claims certificate_limits 0%N conditions q v _);
    vm_cast_no_check (eq_refl (Family.FamilyValues [v])) in
  lazymatch goal with
  | |- Conditions.counts_semigroups (Conditions.meeting ?conditions) ?k =>
      by_computation conditions Family.Count (Family.CountIs k)
  | |- Conditions.lists_semigroups (Conditions.meeting ?conditions) ?ls =>
      by_computation conditions Family.Semigroups (Family.SemigroupsAre ls)
  end.
