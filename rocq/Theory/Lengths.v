(** * Lengths of sums

    Facts about [has_length] that need no vector, and the elasticity. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Structure Lib.Listing.
From Numsg Require Import Theory.Factorizations.
Import ListNotations.
Local Open Scope N_scope.

(** One term more. *)
Lemma has_length_add : forall a g x k, In g a -> has_length a x k -> has_length a (x + g) (k + 1).
Proof. intros a g x k Hg Hx. apply has_length_succ. exists g. rewrite N.add_sub. auto using N.le_add_l. Qed.

(** Induction on the terms of a sum. *)
Lemma has_length_induction : forall a (P : N -> N -> Prop), P 0 0 ->
  (forall g x k, In g a -> has_length a x k -> P x k -> P (x + g) (k + 1)) ->
  forall x k, has_length a x k -> P x k.
Proof.
  intros a P Hzero Hstep x k. revert x. induction k as [|k IH] using N.peano_ind; intros x.
  - now intros ->%has_length_zero.
  - rewrite <- N.add_1_r. intros (g & Hg & Hle & Hrest)%has_length_succ. rewrite <- (N.sub_add g x Hle). auto.
Qed.

(** [n] copies of a generator more. *)
Lemma has_length_copies : forall a g n x k, In g a -> has_length a x k -> has_length a (x + n * g) (k + n).
Proof.
  intros a g n x k Hg Hx. induction n as [|n IH] using N.peano_ind; [now rewrite !N.add_0_r|].
  rewrite N.mul_succ_l, <- N.add_1_r, !N.add_assoc. now apply has_length_add.
Qed.

(** A multiple of a generator. *)
Lemma has_length_multiple : forall a g n, In g a -> has_length a (n * g) n.
Proof. intros a g n Hg. now apply (has_length_copies a g n 0 0), has_length_zero. Qed.

(** ** The elasticity *)

(** It is the largest minimal generator over the least. *)
Lemma elasticity_spec : forall S a m top, spec_minimal_generators S a -> m <> 0 -> In m a -> In top a ->
  (forall g, In g a -> m <= g <= top) -> spec_elasticity S [top / N.gcd top m; m / N.gcd top m].
Proof.
  intros S a m top Ha Hm0 Hm Htop Hbounds. exists a. do 2 eexists. split; [exact Ha|]. split; [reflexivity|].
  assert (Hd : N.gcd top m <> 0) by now intros Hzero%N.gcd_eq_0_r. split; [now apply N.gcd_div_gcd|].
  destruct (N.gcd_divide_l top m) as [p Hp], (N.gcd_divide_r top m) as [q Hq]. revert Hd Hp Hq.
  generalize (N.gcd top m). intros d Hd -> ->. rewrite !N.div_mul by exact Hd. split.
  - exists (p * (q * d)), p, q. split; [specialize (Hbounds _ Hm); apply N.neq_mul_0; lia|]. split; [now apply has_length_multiple|].
    split; [|reflexivity]. replace (p * (q * d)) with (q * (p * d)) by ring. now apply has_length_multiple.
  - intros x j k _ Hj Hk. apply (has_length_bounds a _ _ _ _ Hbounds) in Hj, Hk. apply (N.mul_le_mono_pos_r _ _ d); lia.
Qed.

(** A set has at most one. *)
Lemma elasticity_unique : forall S l r, spec_elasticity S l -> spec_elasticity S r -> l = r.
Proof.
  intros S l r (a & p & q & Ha & -> & Hpq & Hreached & Hbound) (b & u & v & Hb & -> & Huv & Hreached' & Hbound').
  destruct (lists_unique _ _ _ Ha Hb).
  assert (Hle : forall p q u v, (exists x j k, x <> 0 /\ has_length a x j /\ has_length a x k /\ j * q = p * k) ->
    (forall x j k, x <> 0 -> has_length a x j -> has_length a x k -> j * v <= u * k) -> p * v <= u * q).
  { clear. intros p q u v (x & j & k & Hx & Hj & Hk & Hratio) Hbound. specialize (Hbound x j k Hx Hj Hk).
    assert (Hk0 : k <> 0) by (intros ->; now apply has_length_zero in Hk).
    apply (N.mul_le_mono_pos_r _ _ k); [lia|]. apply (N.mul_le_mono_r _ _ q) in Hbound.
    apply (f_equal (N.mul v)) in Hratio. lia. }
  assert (Hsame : p * v = u * q) by (apply N.le_antisymm; auto). clear - Hpq Huv Hsame.
  f_equal; [|f_equal]; apply N.divide_antisym.
  - apply (N.gauss p q); [exists v; lia|exact Hpq].
  - apply (N.gauss u v); [exists q; lia|exact Huv].
  - apply (N.gauss q p); [exists u; lia|now rewrite N.gcd_comm].
  - apply (N.gauss v u); [exists p; lia|now rewrite N.gcd_comm].
Qed.
