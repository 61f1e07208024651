(** * The elasticity, omega primality and the tame degree

    Each says how far the factorizations of one member can be from one another. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Case Lib.Listing Lib.Lists Theory.Lengths Fast.Table.AperyTable Fast.Table.Minimality.
From Numsg Require Import Fast.Table.ExtremeGenerators Fast.Factorizations.MinimalSumSearch Fast.Shared Fast.Method.
From Numsg Require Import Spec.Limits Lib.BoundedSearch Fast.InvariantWork Fast.Factorizations.FewMinimalSums.
Import ListNotations.
Local Open Scope N_scope.

(** ** The elasticity *)

Definition elasticity_result (c : case) (t : tabulation) : result :=
  let m := modulus (the_table t) in
  let top := maximum (the_atoms t) in
  let d := N.gcd top m in whole (Naturals [top / d; m / d]).

Lemma elasticity_correct : reads Elasticity elasticity_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec.
  exact (elasticity_spec _ _ _ _ (represents_atoms _ _ _ Ht) (modulus_nonzero Ht) (modulus_is_atom Ht)
           (maximum_is_atom Ht) (atoms_between Ht)).
Qed.

#[export] Instance elasticity_method : method Elasticity := on_table _ _ elasticity_correct (fun _ => elasticity_unique _).

(** ** Omega primality *)

Definition by_search (q : name) (search : apery_table -> list N -> N -> attempt N)
    (bounds : limits) (c : case) (t : tabulation) : attempt result :=
  and_then (search (the_table t) (the_atoms t) (steps_for q bounds c t)) (fun k steps => Some (whole (Natural k), steps)).

Lemma omega_search_correct : attempts OmegaPrimality (by_search OmegaPrimality search_omega_primality).
Proof.
  intros bounds c t Ht. eapply and_then_spec; [apply (search_omega_primality_spec Ht)|].
  intros k steps Hk. now apply yields_some, whole_spec.
Qed.

Definition omega_primality_result (c : case) (t : tabulation) : result :=
  whole (Natural (omega_primality_of (the_table t) (the_atoms t))).

Lemma omega_primality_correct : reads OmegaPrimality omega_primality_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (omega_primality_spec Ht). Qed.

Lemma omega_primality_unique : determined OmegaPrimality.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ _ _ Ha Hb). exact (least_unique _ _ _ Hx Hy). Qed.

#[export] Instance omega_primality_method : method OmegaPrimality :=
  trying_first _ omega_search_correct (on_table_within_work _ _ omega_primality_correct omega_primality_unique).

(** ** The tame degree *)

Definition tame_degree_result (c : case) (t : tabulation) : result := whole (Natural (tame_degree_of (the_table t) (the_atoms t))).

Lemma tame_degree_correct : reads TameDegree tame_degree_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (tame_degree_spec Ht). Qed.

Lemma tame_degree_unique : determined TameDegree.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ _ _ Ha Hb). exact (least_unique _ _ _ Hx Hy). Qed.

Lemma tame_search_correct : attempts TameDegree (by_search TameDegree search_tame_degree).
Proof.
  intros bounds c t Ht. eapply and_then_spec; [apply (search_tame_degree_spec Ht)|].
  intros k steps Hk. now apply yields_some, whole_spec.
Qed.

#[export] Instance tame_degree_method : method TameDegree :=
  trying_first _ tame_search_correct (on_table_within_work _ _ tame_degree_correct tame_degree_unique).
