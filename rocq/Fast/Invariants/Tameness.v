(** * The elasticity, the delta set, omega primality and the tame degree

    Each says how far the factorizations of one member can be from one another. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Case Theory.Listing Theory.Lengths.
From Numsg Require Import Fast.Lists Fast.Table Fast.Minimality Fast.Extremes Fast.DeltaSet Fast.MinimalSumSearch.
From Numsg Require Import Fast.Shared Fast.Method Fast.InvariantWork.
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

Definition elasticity_method : method Elasticity := on_table _ _ elasticity_correct (fun _ => elasticity_unique _).

(** ** The delta set *)

Definition delta_set_result (c : case) (t : tabulation) : result :=
  whole (Naturals (delta_set_of (modulus (the_table t)) (maximum (the_atoms t)) (tl (the_atoms t)))).

Lemma delta_set_correct : reads DeltaSet delta_set_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec, delta_set_spec; rewrite <- ?(atoms_start Ht).
  - exact (represents_atoms _ _ _ Ht).
  - exact (modulus_nonzero Ht).
  - exact (maximum_is_atom Ht).
  - exact (atoms_between Ht).
Qed.

Lemma delta_set_unique : determined DeltaSet.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ _ _ Ha Hb). exact (lists_unique _ _ _ Hx Hy). Qed.

Definition delta_set_method : method DeltaSet := on_table_within_work _ _ delta_set_correct delta_set_unique.

(** ** Omega primality *)

Definition omega_primality_result (c : case) (t : tabulation) : result :=
  whole (Natural (omega_primality_of (the_table t) (the_atoms t))).

Lemma omega_primality_correct : reads OmegaPrimality omega_primality_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (omega_primality_spec Ht). Qed.

Lemma omega_primality_unique : determined OmegaPrimality.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ _ _ Ha Hb). exact (least_unique _ _ _ Hx Hy). Qed.

Definition omega_primality_method : method OmegaPrimality :=
  on_table_within_work _ _ omega_primality_correct omega_primality_unique.

(** ** The tame degree *)

Definition tame_degree_result (c : case) (t : tabulation) : result := whole (Natural (tame_degree_of (the_table t) (the_atoms t))).

Lemma tame_degree_correct : reads TameDegree tame_degree_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (tame_degree_spec Ht). Qed.

Lemma tame_degree_unique : determined TameDegree.
Proof. intros c x y (a & Ha & Hx) (b & Hb & Hy). destruct (lists_unique _ _ _ Ha Hb). exact (least_unique _ _ _ Hx Hy). Qed.

Definition tame_degree_method : method TameDegree := on_table_within_work _ _ tame_degree_correct tame_degree_unique.
