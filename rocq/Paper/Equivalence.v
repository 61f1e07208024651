(** Three equivalent definitions of a numerical semigroup. *)

From Coq Require Import Arith Lia List ZArith.
From Numsg.Paper Require Import Lists Definitions Monoid Invariants InvariantsProof.

Section Submonoid.
  Variable M : nat -> Prop.
  Hypothesis HM : submonoid M.
  Variable decide : forall x, {M x} + {~ M x}.

  Lemma subgroup_differences : forall z,
    subgroup M z <-> exists x y, M x /\ M y /\ z = (Z.of_nat x - Z.of_nat y)%Z.
  Proof.
    intros z. destruct HM as [Hzero Hsums]. split.
    - induction 1 as [x Hx| |u v _ (x & y & Hx & Hy & ->) _ (x' & y' & Hx' & Hy' & ->)].
      + exists x, 0. repeat split; auto. lia.
      + now exists 0, 0.
      + exists (x + y'), (y + x'). repeat split; auto. lia.
    - intros (x & y & Hx & Hy & ->). auto using subgroup_sub, subgroup_member.
  Qed.

  Lemma consecutive_fill : forall a, M a -> M (a + 1) -> forall n, (a - 1) * (a + 1) <= n -> M n.
  Proof.
    intros a Ha Hnext n Hn. destruct (Nat.eq_dec a 0) as [->|Hpos].
    - rewrite <- Nat.mul_1_r. now apply has_multiple.
    - pose proof (Nat.div_mod n a Hpos). pose proof (Nat.mod_upper_bound n a Hpos).
      assert (n mod a <= n / a) by nia.
      replace n with ((n / a - n mod a) * a + n mod a * (a + 1)) by nia.
      now apply has_multiples, has_multiple.
  Qed.

  (** The constructive direction: the gaps, computed from two consecutive members. *)
  Theorem gaps_of_consecutive_spec : forall a, M a -> M (a + 1) ->
    numerical_semigroup M (gaps_of_consecutive decide a).
  Proof.
    intros a Ha Hnext. split; [easy|apply ascending_filter, ascending_seq|]. intros x.
    unfold gaps_of_consecutive. rewrite filter_In, in_seq. destruct (decide x) as [Hx|Hx].
    - intuition discriminate.
    - split; [easy|]. intros Hout. apply (consecutive_fill a Ha Hnext). lia.
  Qed.

  (** For a decidable submonoid it is the same to have finitely many gaps, to generate a subgroup
      that holds 1, and to hold two consecutive numbers. *)
  Theorem numerical_semigroup_2 :
    ((exists gaps, numerical_semigroup M gaps) <-> subgroup M 1%Z) /\
    (subgroup M 1%Z <-> exists a, M a /\ M (a + 1)).
  Proof.
    assert (Hgroup : subgroup M 1%Z <-> exists a, M a /\ M (a + 1)).
    { rewrite subgroup_differences. split.
      - intros (x & y & Hx & Hy & E). exists y. now replace (y + 1) with x by lia.
      - intros (a & Ha & Hnext). exists (a + 1), a. repeat split; auto. lia. }
    split; [|easy]. rewrite Hgroup. split.
    - intros [gaps Hgaps%conductor_spec]. exists (conductor gaps). split; apply Hgaps; lia.
    - intros (a & Ha & Hnext). eauto using gaps_of_consecutive_spec.
  Qed.
End Submonoid.
