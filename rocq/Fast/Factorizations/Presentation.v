(** * The Betti elements, and the invariants that are found at them

    [Betti.v] has the algorithms. *)

From Coq Require Import Bool List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Lib.Listing.
From Numsg Require Import Lib.Lists Theory.Factorizations Theory.Values Fast.Table.AperyTable Fast.Table.Minimality.
From Numsg Require Import Fast.Shared Fast.Method Fast.InvariantWork Fast.Factorizations.Betti.
From Numsg Require Import Lib.BoundedSearch Fast.Table.EmbeddingDimension Fast.Factorizations.BettiElements.
Local Open Scope N_scope.

(** ** The Betti elements *)

Lemma the_betti_spec : forall {t S}, tabulation_of t S -> lists (betti_element (the_atoms t)) (force (the_betti t)).
Proof. intros t S Ht. rewrite (tabulation_betti _ _ Ht). apply (betti_elements_spec Ht). Qed.

(** Runs a search at the Betti elements, if they are within the limit on work. *)
Definition at_betti {A : Type} (q : name) (search : apery_table -> list N -> list N -> N -> attempt A) (f : A -> value)
    (bounds : limits) (c : case) (t : tabulation) : attempt result :=
  if max_work bounds <? work_of BettiElements c t then None
  else and_then (search (the_table t) (the_atoms t) (force (the_betti t)) (steps_for q bounds c t))
                (fun x steps => Some (whole (f x), steps)).

Definition betti_elements_result (c : case) (t : tabulation) : result :=
  whole (Naturals (force (the_betti t))).

Lemma betti_elements_correct : reads BettiElements betti_elements_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. exists (the_atoms t).
  split; [apply (represents_atoms _ _ _ Ht)|apply (the_betti_spec Ht)].
Qed.

Lemma betti_elements_unique : determined BettiElements.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ a b Ha Hb). exact (lists_unique _ _ _ Hx Hy). Qed.

#[export] Instance betti_elements_method : method BettiElements := on_table_within_work _ _ betti_elements_correct betti_elements_unique.

(** ** The minimal presentation *)

Definition minimal_presentation_result (c : case) (t : tabulation) : result :=
  whole (encode (NestedShape (NestedShape NaturalsShape))
                (minimal_presentation (the_table t) (the_atoms t) (force (the_betti t)))).

Lemma minimal_presentation_correct : reads MinimalPresentation minimal_presentation_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec, (stands_for_iff (NestedShape (NestedShape NaturalsShape))).
  eexists. split; [reflexivity|apply (minimal_presentation_right Ht (the_betti_spec Ht))].
Qed.

Lemma minimal_presentation_unique : determined MinimalPresentation.
Proof.
  intros c x y (a & l & u & Ha & Hl & Hu & ->) (b & r & v & Hb & Hr & Hv & ->).
  destruct (lists_unique _ a b Ha Hb), (lists_unique _ l r Hl Hr). f_equal.
  exact (Forall2_unique _ l u v (fun x => lists_vectors_unique _) Hu Hv).
Qed.

Lemma presentation_search_correct : attempts MinimalPresentation
  (at_betti MinimalPresentation search_presentation (encode (NestedShape (NestedShape NaturalsShape)))).
Proof.
  intros bounds c t Ht. unfold at_betti. destruct (_ <? _); [easy|].
  eapply and_then_spec; [apply (search_presentation_spec Ht (the_betti_spec Ht))|]. intros p steps Hp.
  apply yields_some, whole_spec, (stands_for_iff (NestedShape (NestedShape NaturalsShape))). now exists p.
Qed.

#[export] Instance minimal_presentation_method : method MinimalPresentation :=
  trying_first _ presentation_search_correct
    (on_table_within_work _ _ minimal_presentation_correct minimal_presentation_unique).

(** ** Complete intersections *)

Definition is_complete_intersection_result (c : case) (t : tabulation) : result :=
  whole (Boolean (relation_count (the_table t) (the_atoms t) (force (the_betti t)) + 1 =? length_of (the_atoms t))).

Lemma is_complete_intersection_correct : reads IsCompleteIntersection is_complete_intersection_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. do 2 eexists. split; [exact (embedding_dimension_spec Ht)|].
  split; [exact (minimal_presentation_right Ht (the_betti_spec Ht))|].
  rewrite (relation_count_spec Ht (the_betti_spec Ht)). apply N.eqb_eq.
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
  whole (Natural (catenary_degree (the_table t) (the_atoms t) (force (the_betti t)))).

Lemma catenary_degree_correct : reads CatenaryDegree catenary_degree_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. exists (the_atoms t).
  split; [apply (represents_atoms _ _ _ Ht)|apply (catenary_degree_spec Ht (the_betti_spec Ht))].
Qed.

Lemma catenary_degree_unique : determined CatenaryDegree.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ a b Ha Hb). exact (least_unique _ _ _ Hx Hy). Qed.

Lemma catenary_search_correct : attempts CatenaryDegree (at_betti CatenaryDegree search_catenary_degree Natural).
Proof.
  intros bounds c t Ht. unfold at_betti. destruct (_ <? _); [easy|].
  eapply and_then_spec; [apply (search_catenary_degree_spec Ht (the_betti_spec Ht))|]. intros d steps Hd.
  apply yields_some, whole_spec. exists (the_atoms t). split; [apply (represents_atoms _ _ _ Ht)|exact Hd].
Qed.

#[export] Instance catenary_degree_method : method CatenaryDegree :=
  trying_first _ catenary_search_correct (on_table_within_work _ _ catenary_degree_correct catenary_degree_unique).
