(** * The factorizations of one number, and their count

    The count comes from [Halving.v], which lists no factorization. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Lib.Residues.
From Numsg Require Import Lib.Listing Lib.Lists Lib.Stream Theory.Factorizations Theory.Atoms Theory.Values Fast.Table.AperyTable.
From Numsg Require Import Fast.Table.Minimality Fast.Shared Fast.Method Fast.InvariantWork.
From Numsg Require Import Fast.Factorizations.Halving Fast.Factorizations.SumSets Fast.Factorizations.Enumeration.
Import ListNotations.
Local Open Scope N_scope.

(** ** The denumerant *)

Lemma factorizations_spec : forall {t S}, tabulation_of t S -> forall n, spec_factorizations S n (all_factorizations (the_atoms t) n).
Proof.
  intros t S Ht n. exists (the_atoms t). split; [apply (represents_atoms _ _ _ Ht)|].
  apply all_factorizations_spec, (spans_nonzero (represents_spans _ _ _ Ht)).
Qed.

Lemma factorizations_unique : determined Factorizations.
Proof.
  intros c x y (m & Hm & a & Ha & Hx) (n & Hn & b & Hb & Hy). destruct (one_n c m n Hm Hn), (lists_unique _ a b Ha Hb).
  exact (lists_vectors_unique _ _ _ Hx Hy).
Qed.

Definition denumerant_result (c : case) (t : tabulation) : result := whole (Natural (denumerant (the_atoms t) (n_of c t))).

Lemma denumerant_correct : reads Denumerant denumerant_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. exists (n_of c t). split; [apply (n_of_spec Ht)|].
  eexists. split; [apply (factorizations_spec Ht)|apply denumerant_spec, (spans_nonzero (represents_spans _ _ _ Ht))].
Qed.

Lemma denumerant_unique : determined Denumerant.
Proof. intros c x y (m & Hm & l & Hl & ->) (n & Hn & r & Hr & ->). f_equal. apply (factorizations_unique c); simpl; eauto. Qed.

#[export] Instance denumerant_method : method Denumerant := on_table_within_work _ _ denumerant_correct denumerant_unique.

(** ** The factorizations *)

Definition factorizations_result (c : case) (t : tabulation) : result :=
  let a := the_atoms t in
  let n := n_of c t in
  Computed (denumerant a n * length_of a) (VectorStream (fun _ => enumerate (suffix_sums n a) n)).

Lemma factorizations_correct : reads Factorizations factorizations_result.
Proof.
  intros bounds c t Ht _ _. pose proof (spans_nonzero (represents_spans _ _ _ Ht)) as Ha.
  cbn [factorizations_result right_result value_of]. rewrite enumerate_spec by easy. split.
  - apply (stands_for_iff (NestedShape NaturalsShape)). eexists. split; [reflexivity|].
    exists (n_of c t). split; [apply (n_of_spec Ht)|apply (factorizations_spec Ht)].
  - rewrite denumerant_spec, length_of_spec by exact Ha. symmetry. apply nested_size.
    intros z [Hlength _]%(all_factorizations_spec _ _ Ha). cbn [value_size]. unfold size. now rewrite Hlength.
Qed.

#[export] Instance factorizations_method : method Factorizations := on_table_within_work _ _ factorizations_correct factorizations_unique.
