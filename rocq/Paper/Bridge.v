(** The paper's words, on [nat], mean what the words of [Spec] mean on [N]. *)

From Coq Require Import Arith Lia List NArith Sorted ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants.
From Numsg.Paper Require Import Lists Definitions Monoid.
Import ListNotations.

(** [M] and [S] are the same set. *)
Definition same (M : nat -> Prop) (S : set) : Prop := forall x, M x <-> S (N.of_nat x).

Lemma all_of_nat : forall P : N -> Prop, (forall x, P (N.of_nat x)) -> forall x, P x.
Proof. intros P HP x. now rewrite <- N2Nat.id. Qed.

Lemma in_of_nat : forall l x, In (N.of_nat x) (map N.of_nat l) <-> In x l.
Proof. intros l x. split; [|apply in_map]. now intros (y & ->%Nat2N.inj & Hy)%in_map_iff. Qed.

Lemma of_nat_mod : forall x n, n <> 0 -> N.of_nat (x mod n) = (N.of_nat x mod N.of_nat n)%N.
Proof.
  intros x n Hn. pose proof (Nat.div_mod x n Hn). pose proof (Nat.mod_upper_bound x n Hn).
  apply (N.mod_unique _ _ (N.of_nat (x / n))); lia.
Qed.

(** A list of a set of [nat] lists the same set of [N]. *)
Lemma lists_bridge : forall l P Q, lists l P -> same P Q -> Semigroup.lists Q (map N.of_nat l).
Proof.
  intros l P Q [Hasc Hin] Hsame. split.
  - clear Hin. induction Hasc as [|h t _ IH Hh]; constructor; [easy|].
    apply Forall_map. revert Hh. apply Forall_impl. lia.
  - apply all_of_nat. intros x. now rewrite in_of_nat, Hin.
Qed.

Lemma least_bridge : forall x P Q, least P x -> same P Q -> Semigroup.least Q (N.of_nat x).
Proof.
  intros x P Q [Hx Hleast] Hsame. split; [now apply Hsame|].
  apply (all_of_nat (fun y => Q y -> (N.of_nat x <= y)%N)). intros y Hy%Hsame%Hleast. lia.
Qed.

Section Generators.
  Variables (a : list nat) (l : list N).
  Hypothesis Hsame : same (fun x => In x a) (fun x => In x l).

  (** Both sides mean the same by "generated". *)
  Lemma span_bridge : same (span a) (generated l).
  Proof.
    intros x. split.
    - revert x. apply combination_induction; [constructor|]. intros g x Hg%Hsame Hx.
      rewrite Nat2N.inj_add. now constructor.
    - rewrite <- (Nat2N.id x) at 2. induction 1 as [|g y Hg _ IH]; [apply span_submonoid|].
      rewrite N2Nat.inj_add. apply span_submonoid; [|easy].
      apply span_generator, Hsame. now rewrite N2Nat.id.
  Qed.

  (** Both sides mean the same by "coprime". *)
  Lemma coprime_bridge : coprime a <-> Semigroup.coprime l.
  Proof.
    split; intros Hcoprime d Hd.
    - enough (N.to_nat d = 1) by lia. apply Hcoprime. intros x [k Ek]%Hsame%Hd.
      exists (N.to_nat k). lia.
    - enough (N.of_nat d = 1%N) by lia. apply Hcoprime. intros x. rewrite <- (N2Nat.id x).
      intros [k Ek]%Hsame%Hd. exists (N.of_nat k). lia.
  Qed.
End Generators.

Section Semigroup.
  Variables (M : nat -> Prop) (S : set).
  Hypothesis Hsame : same M S.

  (** A numerical semigroup of [Spec] is a submonoid. *)
  Lemma submonoid_bridge : Semigroup.numerical_semigroup S -> submonoid M.
  Proof.
    intros [Hzero Hsums _]. split; [now apply Hsame|]. intros x y Hx%Hsame Hy%Hsame.
    apply Hsame. rewrite Nat2N.inj_add. auto.
  Qed.

  (** The paper's conductor meets the specification. *)
  Lemma conductor_bridge : forall c, is_conductor M c -> spec_conductor S (N.of_nat c).
  Proof.
    intros c Hc. apply (least_bridge _ _ _ Hc). intros b. split; intros Hb x Hx.
    - rewrite <- (N2Nat.id x). apply Hsame, Hb. lia.
    - apply Hsame, Hb. lia.
  Qed.

  (** A submonoid with a conductor is a numerical semigroup of [Spec]. *)
  Lemma semigroup_bridge : forall c, submonoid M -> is_conductor M c -> Semigroup.numerical_semigroup S.
  Proof.
    intros c [Hzero Hsums] [Hc _]%conductor_bridge. split; [now apply (Hsame 0)| |eauto].
    intros x y. rewrite <- (N2Nat.id x), <- (N2Nat.id y), <- Nat2N.inj_add.
    intros Hx%Hsame Hy%Hsame. apply Hsame. auto.
  Qed.

  (** The paper's multiplicity meets the specification. *)
  Lemma multiplicity_bridge : forall m, is_multiplicity M m -> spec_multiplicity S (N.of_nat m).
  Proof. intros m Hm. apply (least_bridge _ _ _ Hm). intros x. rewrite (Hsame x). intuition lia. Qed.

  (** The paper's small elements meet the specification. *)
  Lemma small_elements_bridge : forall l, is_small_elements M l -> spec_small_elements S (map N.of_nat l).
  Proof.
    intros l (c & Hc%conductor_bridge & Hl). exists (N.of_nat c). split; [easy|].
    apply (lists_bridge _ _ _ Hl). intros x. rewrite (Hsame x). intuition lia.
  Qed.

  (** A list of the non-members meets the specification of the gaps. *)
  Lemma gaps_bridge : forall l, lists l (fun x => ~ M x) -> spec_gaps S (map N.of_nat l).
  Proof. intros l Hl. apply (lists_bridge _ _ _ Hl). intros x. now rewrite (Hsame x). Qed.

  (** The paper's Apéry set meets the specification. *)
  Lemma apery_bridge : forall n l, lists l (apery_set M n) -> spec_apery S (N.of_nat n) (map N.of_nat l).
  Proof.
    intros n l Hl. apply (lists_bridge _ _ _ Hl). intros x. unfold apery_set.
    rewrite (Hsame x), (Hsame (x - n)), Nat2N.inj_sub.
    assert (n <= x <-> (N.of_nat n <= N.of_nat x)%N) by lia. tauto.
  Qed.

  (** The least members of the residue classes, in turn, meet the specification. *)
  Lemma by_residue_bridge : forall n w, n <> 0 -> (forall i, least_congruent M n i (w i)) ->
    spec_apery_by_residue S (N.of_nat n) (map N.of_nat (map w (seq 0 n))).
  Proof.
    intros n w Hn Hw. split; [unfold size; now rewrite !map_length, seq_length|]. intros i Hi.
    rewrite map_map, (nth_indep _ _ (N.of_nat (w 0))) by (rewrite map_length, seq_length; lia).
    rewrite (map_nth (fun x => N.of_nat (w x))), seq_nth by lia.
    apply (least_bridge _ _ _ (Hw _)). intros x.
    rewrite (Hsame x), <- of_nat_mod, (Nat.mod_small (0 + N.to_nat i)) by lia. intuition lia.
  Qed.
End Semigroup.
