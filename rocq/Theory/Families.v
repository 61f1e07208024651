(** * Facts about families that need no algorithm

    Equal sets belong to the same families, and the order of a family's list is strict. *)

From Coq Require Import List NArith ZArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Lib.Listing.
Import ListNotations.
Local Open Scope N_scope.

Section SameSet.
  Variables S T : set.
  Hypothesis Hsame : same_set S T.

  Lemma same_set_sym : same_set T S.
  Proof. intros x. symmetry. apply Hsame. Qed.

  (** Equal sets have the same minimal generators. *)
  Lemma same_minimal_generators : forall l, spec_minimal_generators S l -> spec_minimal_generators T l.
  Proof.
    intros l Hl. apply (lists_ext _ _ _ Hl). intros x. unfold minimal_generator.
    unfold same_set in Hsame. now setoid_rewrite Hsame.
  Qed.

  Lemma same_semigroup : numerical_semigroup S -> numerical_semigroup T.
  Proof.
    unfold same_set in Hsame. intros [Hzero Hsums [c Hc]].
    split; [now apply Hsame|intros x y; rewrite <- !Hsame; apply Hsums|]. exists c. intros x Hx. now apply Hsame, Hc.
  Qed.

  Lemma same_genus : forall g, spec_genus S g -> spec_genus T g.
  Proof.
    intros g (l & Hl & ->). exists l. split; [|reflexivity]. apply (lists_ext _ _ _ Hl). intros x.
    now rewrite (Hsame x).
  Qed.

  Lemma same_conductor : forall c, spec_conductor S c -> spec_conductor T c.
  Proof. unfold same_set in Hsame. unfold spec_conductor, least. now setoid_rewrite Hsame. Qed.

  (** They belong to the same families. *)
  Lemma same_family : forall F, in_family F S -> in_family F T.
  Proof.
    intros F [HS HF]. split; [now apply same_semigroup|]. destruct F as [g|f|l].
    - now apply same_genus.
    - destruct HF as (c & Hc%same_conductor & Hf). now exists c.
    - intros x Hx. now apply Hsame, HF.
  Qed.
End SameSet.

Lemma precedes_trans : forall a b c, precedes a b -> precedes b c -> precedes a c.
Proof.
  induction a as [|x a IH]; intros [|y b] [|z c]; simpl; try tauto.
  intros [Hxy|[-> Hab]] [Hyz|[-> Hbc]]; [left; lia..|right; eauto].
Qed.

Lemma precedes_irrefl : forall a, ~ precedes a a.
Proof. induction a as [|x a IH]; simpl; [tauto|]. intros [Hx|[_ Ha]]; [lia|tauto]. Qed.
