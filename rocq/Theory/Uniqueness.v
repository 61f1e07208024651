(** * A case has one right answer

    The specification leaves an engine no choice, apart from refusing. *)

From Coq Require Import List NArith ZArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case.
From Numsg Require Import Theory.Listing Theory.Generated.
Local Open Scope N_scope.

Lemma Forall2_unique : forall {A B : Type} (R : A -> B -> Prop) l u v,
  (forall a x y, R a x -> R a y -> x = y) -> Forall2 R l u -> Forall2 R l v -> u = v.
Proof.
  intros A B R l u v HR Hu. revert v.
  induction Hu; intros v Hv; inversion Hv; subst; f_equal; eauto.
Qed.

Lemma apery_base_unique : forall c n k, apery_base c n -> apery_base c k -> n = k.
Proof.
  intros c n k. unfold apery_base. destruct (case_n c); [congruence|apply least_unique].
Qed.

Lemma frobenius_unique : forall S f g, spec_frobenius S f -> spec_frobenius S g -> f = g.
Proof. intros S f g (c & Hc & ->) (d & Hd & ->). now rewrite (least_unique _ c d Hc Hd). Qed.

Lemma apery_by_residue_unique : forall S n l r,
  spec_apery_by_residue S n l -> spec_apery_by_residue S n r -> l = r.
Proof.
  intros S n l r [Hsl Hl] [Hsr Hr]. unfold size in *. apply (nth_ext _ _ 0 0); [lia|].
  intros i Hi. rewrite <- (Nat2N.id i). eapply least_unique; [apply Hl|apply Hr]; lia.
Qed.

Lemma right_value_unique : forall c q u v, right_value c q u -> right_value c q v -> u = v.
Proof.
  intros c q u v Hu Hv.
  destruct q, u; try contradiction Hu; destruct v; try contradiction Hv; f_equal; simpl in Hu, Hv.
  - exact (lists_unique _ _ _ Hu Hv).
  - destruct Hu as (a & Ha & Hu), Hv as (b & Hb & Hv).
    destruct (least_unique _ a b Ha Hb). exact (lists_unique _ _ _ Hu Hv).
  - destruct Hu as (a & Ha & Hu), Hv as (b & Hb & Hv).
    destruct (apery_base_unique _ a b Ha Hb). exact (lists_unique _ _ _ Hu Hv).
  - destruct Hu as (a & Ha & Hu), Hv as (b & Hb & Hv).
    destruct (apery_base_unique _ a b Ha Hb). exact (apery_by_residue_unique _ _ _ _ Hu Hv).
  - exact (least_unique _ _ _ Hu Hv).
  - exact (least_unique _ _ _ Hu Hv).
  - exact (frobenius_unique _ _ _ Hu Hv).
  - exact (counts_unique _ _ _ Hu Hv).
  - refine (Forall2_unique _ _ _ _ _ Hu Hv). intros x a b Ha Hb. apply eq_true_iff_eq. tauto.
  - exact (lists_unique _ _ _ Hu Hv).
  - exact (counts_unique _ _ _ Hu Hv).
  - exact (lists_integers_unique _ _ _ Hu Hv).
  - destruct Hu as (a & Ha & ->), Hv as (b & Hb & ->).
    now rewrite (lists_integers_unique _ _ _ Ha Hb).
  - exact (lists_unique _ _ _ Hu Hv).
  - destruct Hu as (m & a & Hm & Ha & ->), Hv as (n & b & Hn & Hb & ->).
    destruct (least_unique _ m n Hm Hn). now rewrite (apery_by_residue_unique _ _ _ _ Ha Hb).
  - destruct Hu as (f & Hf & Hu), Hv as (g & Hg & Hv).
    destruct (frobenius_unique _ f g Hf Hg). apply eq_true_iff_eq. now rewrite Hu, Hv.
  - destruct Hu as (f & Hf & Hu), Hv as (g & Hg & Hv).
    destruct (frobenius_unique _ f g Hf Hg). apply eq_true_iff_eq. now rewrite Hu, Hv.
  - destruct Hu as (e & a & j & He & Ha & Hj & ->), Hv as (d & b & k & Hd & Hb & Hk & ->).
    destruct (least_unique _ a b Ha Hb).
    now rewrite (counts_unique _ _ _ He Hd), (counts_unique _ _ _ Hj Hk).
Qed.

Lemma invalid_cases : forall c,
  (not_coprime c -> ~ not_a_semigroup c /\ ~ numerical_semigroup (case_set c)) /\
  (not_a_semigroup c -> ~ numerical_semigroup (case_set c)).
Proof.
  intros c. unfold not_coprime, not_a_semigroup, case_set.
  destruct (case_description c) as [l|l|l]; [|tauto..].
  pose proof (semigroup_coprime l) as Hl. simpl. tauto.
Qed.

(** Two engines that know the same names of a case, and do not refuse it, agree. *)
Lemma right_answer_unique : forall supports1 supports2 exceeds1 exceeds2 c a b,
  right_answer supports1 exceeds1 c a -> right_answer supports2 exceeds2 c b ->
  ~ refusal a -> ~ refusal b -> a <> Error Unsupported -> b <> Error Unsupported -> a = b.
Proof.
  intros supports1 supports2 exceeds1 exceeds2 c a b Ha Hb Hra Hrb Hua Hub.
  pose proof (invalid_cases c) as Hinvalid. unfold refusal in *.
  destruct a as [u|[]]; try solve [easy|exfalso; eauto];
    destruct b as [v|[]]; try solve [easy|exfalso; eauto]; simpl in Ha, Hb; try tauto.
  f_equal. apply (Forall2_unique _ (case_ask c) u v (right_value_unique c)); tauto.
Qed.

Lemma every_name_supported : forall exceeds c a,
  right_answer every_name exceeds c a -> a <> Error Unsupported.
Proof.
  intros exceeds c a Ha ->. destruct Ha as (_ & _ & Hnames).
  now rewrite (proj2 (forallb_forall _ _)) in Hnames.
Qed.
