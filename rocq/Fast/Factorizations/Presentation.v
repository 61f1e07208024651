(** * The Betti elements, and the invariants that are found at them

    [Betti.v] has the algorithms. *)

From Coq Require Import Bool List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Lib.Listing.
From Numsg Require Import Lib.Lists Theory.Factorizations Theory.Values Fast.Table.AperyTable Fast.Table.Minimality.
From Numsg Require Import Fast.Shared Fast.Method Fast.InvariantWork Fast.Factorizations.Betti.
From Numsg Require Import Fast.Table.EmbeddingDimension.
Local Open Scope N_scope.

(** ** The Betti elements *)

Definition betti_elements_result (c : case) (t : tabulation) : result :=
  whole (Naturals (betti_elements (the_table t) (the_atoms t))).

Lemma betti_elements_correct : reads BettiElements betti_elements_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. exists (the_atoms t).
  split; [apply (represents_atoms _ _ _ Ht)|apply (betti_elements_spec Ht)].
Qed.

Lemma betti_elements_unique : determined BettiElements.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ a b Ha Hb). exact (lists_unique _ _ _ Hx Hy). Qed.

#[export] Instance betti_elements_method : method BettiElements := on_table_within_work _ _ betti_elements_correct betti_elements_unique.

(** ** The minimal presentation *)

Definition minimal_presentation_result (c : case) (t : tabulation) : result :=
  whole (encode (NestedShape (NestedShape NaturalsShape)) (minimal_presentation (the_table t) (the_atoms t))).

Lemma minimal_presentation_correct : reads MinimalPresentation minimal_presentation_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec, (stands_for_iff (NestedShape (NestedShape NaturalsShape))).
  eexists. split; [reflexivity|apply (minimal_presentation_right Ht)].
Qed.

Lemma minimal_presentation_unique : determined MinimalPresentation.
Proof.
  intros c x y (a & l & u & Ha & Hl & Hu & ->) (b & r & v & Hb & Hr & Hv & ->).
  destruct (lists_unique _ a b Ha Hb), (lists_unique _ l r Hl Hr). f_equal.
  exact (Forall2_unique _ l u v (fun x => lists_vectors_unique _) Hu Hv).
Qed.

#[export] Instance minimal_presentation_method : method MinimalPresentation :=
  on_table_within_work _ _ minimal_presentation_correct minimal_presentation_unique.

(** ** Complete intersections *)

Definition is_complete_intersection_result (c : case) (t : tabulation) : result :=
  whole (Boolean (relation_count (the_table t) (the_atoms t) + 1 =? length_of (the_atoms t))).

Lemma is_complete_intersection_correct : reads IsCompleteIntersection is_complete_intersection_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. do 2 eexists. split; [exact (embedding_dimension_spec Ht)|].
  split; [exact (minimal_presentation_right Ht)|]. rewrite (relation_count_spec Ht). apply N.eqb_eq.
Qed.

Lemma is_complete_intersection_unique : determined IsCompleteIntersection.
Proof.
  intros c x y (e & p & He & Hp & Hx) (d & q & Hd & Hq & Hy). apply eq_true_iff_eq.
  now rewrite Hx, Hy, (counts_unique _ _ _ He Hd), (minimal_presentation_unique c p q Hp Hq).
Qed.

#[export] Instance is_complete_intersection_method : method IsCompleteIntersection :=
  on_table_within_work _ _ is_complete_intersection_correct is_complete_intersection_unique.

(** ** The catenary degree *)

Definition catenary_degree_result (c : case) (t : tabulation) : result :=
  whole (Natural (catenary_degree (the_table t) (the_atoms t))).

Lemma catenary_degree_correct : reads CatenaryDegree catenary_degree_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. exists (the_atoms t).
  split; [apply (represents_atoms _ _ _ Ht)|apply (catenary_degree_spec Ht)].
Qed.

Lemma catenary_degree_unique : determined CatenaryDegree.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ a b Ha Hb). exact (least_unique _ _ _ Hx Hy). Qed.

#[export] Instance catenary_degree_method : method CatenaryDegree :=
  on_table_within_work _ _ catenary_degree_correct catenary_degree_unique.
