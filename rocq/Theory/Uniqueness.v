(** * A case has one right answer

    The specification leaves an engine no choice, apart from refusing. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Semigroup Spec.Case Lib.Listing Theory.Generated.
Local Open Scope N_scope.

Lemma invalid_cases : forall c,
  (not_coprime c -> ~ not_a_semigroup c /\ ~ numerical_semigroup (case_set c)) /\
  (not_a_semigroup c -> ~ numerical_semigroup (case_set c)).
Proof.
  intros c. unfold not_coprime, not_a_semigroup, case_set.
  destruct (case_description c) as [l|l|l]; [|tauto..].
  pose proof (semigroup_coprime l) as Hl. simpl. tauto.
Qed.

(** If each invariant has one value, two engines that support a case and do not refuse it agree. *)
Lemma right_answer_unique : (forall c q u v, right_value c q u -> right_value c q v -> u = v) ->
  forall supports1 supports2 exceeds1 exceeds2 c a b,
  right_answer supports1 exceeds1 c a -> right_answer supports2 exceeds2 c b ->
  ~ refusal a -> ~ refusal b -> a <> Error Unsupported -> b <> Error Unsupported -> a = b.
Proof.
  intros right_value_unique supports1 supports2 exceeds1 exceeds2 c a b Ha Hb Hra Hrb Hua Hub.
  pose proof (invalid_cases c) as Hinvalid. unfold refusal in *.
  destruct a as [u|[]]; try solve [easy|exfalso; eauto];
    destruct b as [v|[]]; try solve [easy|exfalso; eauto]; simpl in Ha, Hb; try tauto.
  f_equal. apply (Forall2_unique _ (case_ask c) u v (right_value_unique c)); tauto.
Qed.

(** An engine that knows every invariant never answers [Unsupported]. *)
Lemma every_name_supported : forall exceeds c a,
  right_answer every_name exceeds c a -> a <> Error Unsupported.
Proof.
  intros exceeds c a Ha ->. destruct Ha as (_ & _ & Hnames).
  now rewrite (proj2 (forallb_forall _ _)) in Hnames.
Qed.
