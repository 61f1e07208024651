(** * The Hilbert numerator *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Spec.Case Spec.Limits Lib.Lists Lib.Stream.
From Numsg Require Import Theory.Values Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.ExtremeGenerators.
From Numsg Require Import Fast.Structure.Polynomials Fast.Shared Fast.Method Fast.InvariantWork Fast.Table.Apery.
Import ListNotations.
Local Open Scope N_scope.

Definition hilbert_numerator_result (c : case) (t : tabulation) : result :=
  let terms := numerator_terms (to_list (apery_of (the_table t) (modulus (the_table t)))) (tl (the_atoms t)) in
  Computed (length_of terms * 2) (Whole (Nested (mapped Integers terms))).

Lemma hilbert_numerator_correct : reads HilbertNumerator hilbert_numerator_result.
Proof.
  intros bounds c t Ht _ _. unfold hilbert_numerator_result. set (terms := numerator_terms _ _).
  assert (Hterms : spec_hilbert_numerator (case_set c) terms).
  { apply (numerator_terms_spec _ (fun n => if member (the_table t) n then 1%Z else 0%Z) (modulus (the_table t))).
    - exact Ht.
    - intros n. destruct (member_spec Ht n); auto.
    - rewrite <- (atoms_start Ht). exact (represents_atoms _ _ _ Ht).
    - apply (apery_spec Ht). }
  clearbody terms. rewrite mapped_spec, length_of_spec. split; [apply stands_for_iff; now exists terms|].
  destruct Hterms as (h & a & exponents & _ & _ & _ & ->). induction exponents as [|n l IH]; [reflexivity|].
  cbn [map value_of value_size fold_right] in *. now rewrite <- IH, Listing.size_cons, N.mul_succ_l, N.add_comm.
Qed.

#[export] Instance hilbert_numerator_method : method HilbertNumerator :=
  on_table_within_work _ _ hilbert_numerator_correct (fun _ => hilbert_numerator_unique _).
