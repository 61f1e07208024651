(** * The minimal generators, their number, and Wilf's number

    The minimal generators come with the table. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Lib.Lists.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Shared Fast.Method Fast.Table.Membership.
Import ListNotations.
Local Open Scope N_scope.

(** ** The minimal generators *)

Definition minimal_generators_result (c : case) (t : tabulation) : result := whole (Naturals (the_atoms t)).

Lemma minimal_generators_correct : reads MinimalGenerators minimal_generators_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (represents_atoms _ _ _ Ht). Qed.

#[export] Instance minimal_generators_method : method MinimalGenerators :=
  on_table _ _ minimal_generators_correct (fun _ => lists_unique _).

(** ** The embedding dimension *)

(** It is the length of the list of minimal generators. *)
Lemma embedding_dimension_spec : forall {t S}, tabulation_of t S -> spec_embedding_dimension S (length_of (the_atoms t)).
Proof. intros t S Ht. eexists. split; [apply (represents_atoms _ _ _ Ht)|apply length_of_spec]. Qed.

Definition embedding_dimension_result (c : case) (t : tabulation) : result := whole (Natural (length_of (the_atoms t))).

Lemma embedding_dimension_correct : reads EmbeddingDimension embedding_dimension_result.
Proof. intros bounds c t Ht _ _. apply whole_spec, (embedding_dimension_spec Ht). Qed.

#[export] Instance embedding_dimension_method : method EmbeddingDimension :=
  on_table _ _ embedding_dimension_correct (fun _ => counts_unique _).

(** ** Wilf's number *)

Definition wilf_number_result (c : case) (t : tabulation) : result :=
  let conductor := conductor_of (the_table t) in
  let below := conductor - genus_of (the_table t) in
  whole (Integer (Z.of_N (length_of (the_atoms t) * below) - Z.of_N conductor)).

Lemma wilf_number_correct : reads WilfNumber wilf_number_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. do 3 eexists.
  split; [exact (embedding_dimension_spec Ht)|]. split; [exact (conductor_of_spec Ht)|].
  split; [exact (members_below_conductor Ht)|reflexivity].
Qed.

Lemma wilf_number_unique : determined WilfNumber.
Proof.
  intros c x y (e & a & j & He & Ha & Hj & ->) (d & b & k & Hd & Hb & Hk & ->).
  destruct (least_unique _ a b Ha Hb). now rewrite (counts_unique _ _ _ He Hd), (counts_unique _ _ _ Hj Hk).
Qed.

#[export] Instance wilf_number_method : method WilfNumber := on_table _ _ wilf_number_correct wilf_number_unique.

(** ** Maximal embedding dimension *)

Definition is_med_result (c : case) (t : tabulation) : result :=
  whole (Boolean (length_of (the_atoms t) =? modulus (the_table t))).

Lemma is_med_correct : reads IsMed is_med_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. do 2 eexists.
  split; [exact (embedding_dimension_spec Ht)|]. split; [exact (table_multiplicity _ _ Ht)|apply N.eqb_eq].
Qed.

Lemma is_med_unique : determined IsMed.
Proof.
  intros c x y (e & m & He & Hm & Hx) (d & n & Hd & Hn & Hy). apply Bool.eq_true_iff_eq.
  now rewrite Hx, Hy, (counts_unique _ _ _ He Hd), (least_unique _ _ _ Hm Hn).
Qed.

#[export] Instance is_med_method : method IsMed := on_table _ _ is_med_correct is_med_unique.
