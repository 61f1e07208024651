(** Facts about submonoids, linear combinations and congruences that the paper uses in passing. *)

From Coq Require Import Arith Lia List.
From Numsg.Paper Require Import Lists Definitions.
Import ListNotations.

(** A set has at most one least element. *)
Lemma least_unique : forall P x y, least P x -> least P y -> x = y.
Proof. intros P x y [Px Hx] [Py Hy]. apply Nat.le_antisymm; auto. Qed.

(** A member plus a multiple of a member is a member. *)
Lemma has_multiples : forall M k n x, submonoid M -> M n -> M x -> M (k * n + x).
Proof.
  intros M k n x HM Hn Hx. induction k as [|k IH]; [easy|].
  simpl. rewrite <- Nat.add_assoc. now apply has_sums.
Qed.

(** A multiple of a member is a member. *)
Lemma has_multiple : forall M k n, submonoid M -> M n -> M (k * n).
Proof. intros M k n HM Hn. rewrite <- Nat.add_0_r. now apply has_multiples, has_zero. Qed.

(** [m] consecutive members, with [m] a member, make every later number a member. *)
Lemma run_fills : forall M m c, submonoid M -> M m -> m <> 0 ->
  (forall j, j < m -> M (c + j)) -> forall x, c <= x -> M x.
Proof.
  intros M m c HM Hm Hpos Hrun x Hx. pose proof (Nat.div_mod (x - c) m Hpos).
  replace x with ((x - c) / m * m + (c + (x - c) mod m)) by lia.
  apply has_multiples; auto using Nat.mod_upper_bound.
Qed.

(** * Linear combinations *)

(** Induction on a combination, one generator at a time. *)
Lemma combination_induction : forall A P : nat -> Prop,
  P 0 -> (forall a x, A a -> P x -> P (a + x)) -> forall d, combination A d -> P d.
Proof.
  intros A P Hzero Hstep d (terms & Hterms & ->).
  induction Hterms as [|[k a] terms Ha _ IH]; [easy|]. simpl in *.
  induction k as [|k IHk]; [easy|]. simpl. rewrite <- Nat.add_assoc. auto.
Qed.

Lemma combination_submonoid : forall A, submonoid (combination A).
Proof.
  intros A. split; [now exists []|]. intros x y (s & Hs & ->) (t & Ht & ->).
  exists (s ++ t). now rewrite Forall_app, map_app, list_sum_app.
Qed.

Lemma combination_element : forall (A : nat -> Prop) a, A a -> combination A a.
Proof. intros A a Ha. exists [(1, a)]. split; [now constructor|simpl; lia]. Qed.

(** [combination A] is the least submonoid that contains [A]. *)
Lemma combination_least : forall A M : nat -> Prop,
  submonoid M -> (forall a, A a -> M a) -> forall d, combination A d -> M d.
Proof. intros A M [Hzero Hsums] HA. apply combination_induction; auto. Qed.

(** The span of a list is a submonoid. *)
Lemma span_submonoid : forall a, submonoid (span a).
Proof. intros a. apply combination_submonoid. Qed.

(** It holds each generator. *)
Lemma span_generator : forall a x, In x a -> span a x.
Proof. intros a x. apply (combination_element (fun x => In x a)). Qed.

(** More generators span more. *)
Lemma span_incl : forall a b, (forall x, In x a -> x <> 0 -> In x b) -> forall x, span a x -> span b x.
Proof.
  intros a b Hab. apply combination_least; [apply span_submonoid|]. intros x Hx.
  destruct (Nat.eq_dec x 0) as [->|Hpos]; [apply span_submonoid|auto using span_generator].
Qed.

(** * Congruences *)

(** Adding a multiple of [n] keeps the residue. *)
Lemma mod_add_multiple : forall k n x, n <> 0 -> (k * n + x) mod n = x mod n.
Proof.
  intros k n x Hn. symmetry. pose proof (Nat.div_mod x n Hn).
  apply (Nat.mod_unique _ _ (k + x / n)); [now apply Nat.mod_upper_bound|lia].
Qed.

(** Congruent numbers differ by a multiple of [n]. *)
Lemma congruent_steps : forall n x y, n <> 0 -> x <= y -> x mod n = y mod n -> exists k, y = k * n + x.
Proof.
  intros n x y Hn Hle Hmod. exists (y / n - x / n).
  pose proof (Nat.div_mod x n Hn). pose proof (Nat.div_mod y n Hn).
  rewrite Nat.mul_sub_distr_r. lia.
Qed.
