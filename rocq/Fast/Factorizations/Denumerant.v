(** * The factorizations of one number, and their count

    The count comes from [Halving.v], which lists no factorization. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Lib.Residues.
From Numsg Require Import Lib.Listing Lib.Lists Lib.Stream Theory.Factorizations Theory.Atoms Theory.Values Fast.Table.AperyTable.
From Numsg Require Import Fast.Table.Minimality Fast.Shared Fast.Method Fast.InvariantWork.
From Numsg Require Import Fast.Factorizations.Halving Fast.Factorizations.SumSets Fast.Factorizations.Enumeration.
From Numsg Require Import Lib.BoundedSearch Fast.Factorizations.FewFactorizations Fast.Factorizations.LeastOfClass.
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

Definition listing (a : list N) (n count : N) : result :=
  Computed (count * length_of a) (VectorStream (fun _ => enumerate (suffix_sums n a) n)).

Definition factorizations_result (c : case) (t : tabulation) : result :=
  listing (the_atoms t) (n_of c t) (denumerant (the_atoms t) (n_of c t)).

(** Past its row of [invariant_work], [listing] is still quick if the count is small, and is never run if
    the count is past the limit on lists. Otherwise the factorizations are searched for, and sorted. *)
Definition try_factorizations (bounds : limits) (c : case) (t : tabulation) : attempt result :=
  let a := the_atoms t in
  let n := n_of c t in
  let within work := work <=? max_work bounds in
  let search (_ : unit) :=
    and_then (search_factorizations (the_table t) a n (steps_for Factorizations bounds c t)) (fun l steps =>
      if steps <? length_of l * length_of l then None
      else Some (whole (encode (NestedShape NaturalsShape) (sort_vectors l)), steps)) in
  if within (work_of Factorizations c t) then None
  else if within (work_of Denumerant c t / 4) && within (10 * length_of a * n) then
    let count := denumerant a n in
    if (max_list bounds <? count * length_of a) || within (10 * count * (n / modulus (the_table t)))
    then Some (listing a n count, 0) else search tt
  else search tt.

Lemma factorizations_right : forall {c t}, tabulation_of t (case_set c) ->
  right_value c Factorizations (encode (NestedShape NaturalsShape) (all_factorizations (the_atoms t) (n_of c t))).
Proof.
  intros c t Ht. apply (stands_for_iff (NestedShape NaturalsShape)). eexists. split; [reflexivity|].
  exists (n_of c t). split; [apply (n_of_spec Ht)|apply (factorizations_spec Ht)].
Qed.

Lemma listing_spec : forall bounds c t, tabulation_of t (case_set c) ->
  right_result bounds c Factorizations (factorizations_result c t).
Proof.
  intros bounds c t Ht. pose proof (spans_nonzero (represents_spans _ _ _ Ht)) as Ha.
  cbn [factorizations_result listing right_result value_of]. rewrite enumerate_spec by easy.
  split; [apply (factorizations_right Ht)|].
  rewrite denumerant_spec, length_of_spec by exact Ha. symmetry. apply nested_size.
  intros z [Hlength _]%(all_factorizations_spec _ _ Ha). cbn [value_size]. unfold size. now rewrite Hlength.
Qed.

Lemma try_factorizations_correct : attempts Factorizations try_factorizations.
Proof.
  intros bounds c t Ht. unfold try_factorizations. cbv zeta. set (search := and_then _ _).
  enough (yields (right_result bounds c Factorizations) search).
  { destruct (_ <=? _); [easy|]. destruct (_ && _); [destruct (_ || _)|]; try assumption. now apply yields_some, listing_spec. }
  eapply and_then_spec; [apply (search_factorizations_spec Ht)|]. intros l steps Hl. cbv beta in Hl.
  destruct (steps <? _); [easy|]. apply yields_some, whole_spec.
  rewrite (lists_vectors_unique (factorization (the_atoms t) (n_of c t)) (sort_vectors l)
             (all_factorizations (the_atoms t) (n_of c t))); [apply (factorizations_right Ht)|..].
  - unfold lists_vectors. setoid_rewrite <- Hl. apply (sort_vectors_spec (length (the_atoms t))). now intros z [Hz _]%Hl.
  - apply all_factorizations_spec, (spans_nonzero (represents_spans _ _ _ Ht)).
Qed.

#[export] Instance factorizations_method : method Factorizations :=
  trying_first _ try_factorizations_correct
    (on_table_within_work _ _ (fun bounds c t Ht _ _ => listing_spec bounds c t Ht) factorizations_unique).
