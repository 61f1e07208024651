(** A bound on the conductor, from which the number of rounds of Algorithm 1 follows. The paper
    leaves that number to the caller. *)

From Coq Require Import Arith Lia List ZArith.
From Numsg.Paper Require Import Lists Definitions Monoid.
Import ListNotations.

Section Bound.
  Variables (M : nat -> Prop) (m top : nat).
  Hypotheses (HM : submonoid M) (Hm : m <> 0).

  (** Every multiple of [d] is congruent modulo [m] to a member of at most [(m / d - 1) * top]. *)
  Definition covers (d : nat) : Prop :=
    forall x : Z, (Z.of_nat d | x)%Z ->
      exists w, M w /\ (Z.of_nat m | x - Z.of_nat w)%Z /\ (w + top) * d <= m * top.

  Lemma covers_m : covers m.
  Proof. intros x Hx. exists 0. rewrite Z.sub_0_r. repeat split; [apply HM|easy|lia]. Qed.

  (** Fewer than [d / gcd d b] copies of [b] reach each class modulo [d] that [b] reaches at all. *)
  Lemma few_copies : forall d b e (x : Z), d <> 0 -> d = e * Nat.gcd d b ->
    (Z.of_nat (Nat.gcd d b) | x)%Z -> exists j, j < e /\ (Z.of_nat d | x - Z.of_nat (j * b))%Z.
  Proof.
    intros d b e x Hd Ed [q ->]. destruct (Nat.gcd_divide_r d b) as [b' Eb].
    destruct (Nat.gcd_bezout_pos d b) as (u & v & Ebezout); [lia|].
    set (g := Nat.gcd d b) in *. clearbody g. set (t := (- q * Z.of_nat v)%Z).
    assert (He : (0 < Z.of_nat e)%Z) by nia. pose proof (Z.mod_pos_bound t _ He).
    exists (Z.to_nat (t mod Z.of_nat e)). split; [lia|].
    exists (q * Z.of_nat u + t / Z.of_nat e * Z.of_nat b')%Z.
    rewrite Nat2Z.inj_mul, Z2Nat.id, Z.mod_eq by lia.
    assert (Eg : (Z.of_nat g = Z.of_nat u * Z.of_nat d - Z.of_nat v * Z.of_nat b)%Z) by lia.
    rewrite Eg at 1. generalize (t / Z.of_nat e)%Z. intros k. unfold t.
    rewrite Ed, Eb, !Nat2Z.inj_mul. ring.
  Qed.

  Lemma covers_gcd : forall d b, d <> 0 -> M b -> b <= top -> covers d -> covers (Nat.gcd d b).
  Proof.
    intros d b Hd Hb Htop Hcovers x Hx. destruct (Nat.gcd_divide_l d b) as [e Ed].
    destruct (few_copies d b e x Hd Ed Hx) as (j & Hj & (w & Hw & Hcongruent & Hsize)%Hcovers).
    exists (j * b + w). repeat split.
    - now apply has_multiples.
    - now rewrite Nat2Z.inj_add, Z.sub_add_distr.
    - set (g := Nat.gcd d b) in *. clearbody g.
      assert (Hle : j * b + w + top <= (w + top) * e) by nia.
      apply (Nat.mul_le_mono_r _ _ g) in Hle. subst d. lia.
  Qed.

  Lemma covers_list : forall a, (forall b, In b a -> M b /\ b <= top) ->
    exists d, d <> 0 /\ covers d /\ forall b, In b a -> Nat.divide d b.
  Proof.
    induction a as [|b a IH]; intros Ha; [exists m; now pose proof covers_m|].
    destruct IH as (d & Hd & Hcovers & Hdivides); [simpl in Ha; auto|].
    destruct (Ha b (or_introl eq_refl)). exists (Nat.gcd d b). repeat split.
    - now intros E%Nat.gcd_eq_0_l.
    - now apply covers_gcd.
    - intros c [<-|Hc]; [apply Nat.gcd_divide_r|].
      apply (Nat.divide_trans _ d); auto using Nat.gcd_divide_l.
  Qed.
End Bound.

(** With coprime generators, of which [m] is one and none is above [top], every number from
    [(m - 1) * top] on is a member. *)
Lemma conductor_bound : forall a m top,
  coprime a -> In m a -> m <> 0 -> (forall b, In b a -> b <= top) ->
  forall x, (m - 1) * top <= x -> span a x.
Proof.
  intros a m top Hcoprime Hin Hm Htop x Hx.
  destruct (covers_list (span a) m top (span_submonoid a) Hm a) as (d & _ & Hcovers & ->%Hcoprime);
    [auto using span_generator|].
  destruct (Hcovers (Z.of_nat x) (Z.divide_1_l _)) as (w & Hw & [k Ek] & Hsize).
  assert (w <= x) by nia. assert (0 <= k)%Z by nia. replace x with (Z.to_nat k * m + w) by nia.
  apply has_multiples; auto using span_submonoid, span_generator.
Qed.

(** Conversely, a common divisor of the generators divides two consecutive members. *)
Lemma cofinite_coprime : forall a c, (forall x, c <= x -> span a x) -> coprime a.
Proof.
  intros a c Hc d Hd. assert (Hall : forall x, span a x -> Nat.divide d x).
  { apply combination_induction; auto using Nat.divide_0_r, Nat.divide_add_r. }
  apply Nat.divide_1_r, (Nat.divide_add_cancel_r d c); apply Hall, Hc; lia.
Qed.
