(** * The minimal generators generate the semigroup *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations.
From Numsg Require Import Theory.Residues Theory.Generated Theory.Factorizations.
Local Open Scope N_scope.

Section Spanning.
  Context {S : set} {a : list N} (HS : numerical_semigroup S) (Ha : spans S a).

  (** A spanning list has no 0. *)
  Lemma spans_nonzero : nonzero a.
  Proof. intros g Hg. now apply Ha. Qed.

  (** A spanning list generates the semigroup. *)
  Lemma spans_generate : forall x, S x <-> generated a x.
  Proof.
    intros x. split.
    - induction x as [x IH] using strong_induction. intros Hx. destruct (N.eq_dec x 0) as [->|Hx0]; [constructor|].
      destruct (span_part _ _ Ha x Hx Hx0) as (g & Hg & Hle & Hrest). pose proof (spans_nonzero g Hg).
      replace x with (g + (x - g)) by lia. constructor; [exact Hg|]. apply IH; [lia|exact Hrest].
    - induction 1 as [|g x Hg _ IH]; apply HS; [now apply Ha|exact IH].
  Qed.

  (** The members are the numbers that have a factorization. *)
  Lemma member_factorization : forall x, S x <-> exists z, factorization a x z.
  Proof. intros x. now rewrite spans_generate, generated_factorization. Qed.
End Spanning.
