(** * The minimal generators generate the semigroup *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Residues Theory.Generated.
From Numsg Require Import Theory.Factorizations.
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

(** The multiplicity is a minimal generator. *)
Lemma multiplicity_is_atom : forall S m, spec_multiplicity S m -> minimal_generator S m.
Proof.
  intros S m [[Hm Hm0] Hleast]. do 2 (split; [assumption|]). intros (y & z & Hy & Hz & Hy0 & Hz0 & Hsum).
  specialize (Hleast y (conj Hy Hy0)). lia.
Qed.

(** A minimal generator is in every part of the generators that has it as a sum. *)
Lemma minimal_generator_among : forall a A x, minimal_generator (generated a) x -> incl A a -> generated A x -> In x A.
Proof.
  intros a A x (_ & Hzero & Hsums) HA Hx.
  apply generated_step, Exists_exists in Hx as (g & Hg & Hle & Hrest); [|exact Hzero].
  destruct (N.eq_dec g x) as [<-|Hne]; [exact Hg|]. destruct Hsums. exists g, (x - g).
  repeat split; eauto using generated_in, generated_incl; lia.
Qed.

(** So it is among any generators. *)
Lemma minimal_generator_given : forall l x, minimal_generator (generated l) x -> In x l.
Proof. intros l x Hx. apply (minimal_generator_among l); [exact Hx|apply incl_refl|apply Hx]. Qed.

(** A factorization is no longer than its sum. *)
Lemma terms_le : forall a x z, nonzero a -> factorization a x z -> terms z <= x.
Proof.
  induction a as [|g a IH]; intros x z; [now intros _ [-> ->]%factorization_nil|].
  intros [Hg Ha]%nonzero_cons (k & y & -> & Hle & Hy%(IH _ _ Ha))%factorization_cons. rewrite terms_cons. nia.
Qed.
