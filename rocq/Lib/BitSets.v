(** * Sets of numbers, as the bits of one number *)

From Coq Require Import Bool NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Lib.Lists.
Local Open Scope N_scope.

(** The set of one number. *)
Lemma one_bit : forall k j, N.testbit (N.shiftl 1 k) j = true <-> k = j.
Proof. intros k j. now rewrite N.shiftl_1_l, N.pow2_bits_eqb, N.eqb_eq. Qed.

(** A shift adds [g] to every element. *)
Lemma shifted_bit : forall bits g x, N.testbit (N.shiftl bits g) x = true <-> g <= x /\ N.testbit bits (x - g) = true.
Proof.
  intros bits g x. destruct (N.le_gt_cases g x) as [Hle|Hgt].
  - rewrite N.shiftl_spec_high' by exact Hle. tauto.
  - rewrite N.shiftl_spec_low by exact Hgt. split; [easy|lia].
Qed.

(** The highest bit is the least bound on the bits. *)
Lemma log2_le_iff : forall bits d, N.log2 bits <= d <-> forall k, N.testbit bits k = true -> k <= d.
Proof.
  intros bits d. split.
  - intros Hle k Hk. destruct (N.le_gt_cases k d); [assumption|]. rewrite N.bits_above_log2 in Hk; [easy|lia].
  - intros Hall. destruct (N.eq_dec bits 0) as [->|Hbits]; [apply N.le_0_l|now apply Hall, N.bit_log2].
Qed.

(** The bits from 0 to [bound]. *)
Definition mask_up_to (bound : N) : N := N.shiftl 1 (bound + 1) - 1.

Lemma mask_up_to_spec : forall bound x, N.testbit (mask_up_to bound) x = true <-> x <= bound.
Proof. intros bound x. unfold mask_up_to. rewrite N.sub_1_r. fold (N.ones (bound + 1)). rewrite N.ones_spec_iff. lia. Qed.

Definition elements (bits : N) : list N := filtered (N.testbit bits) (range_of 0 (N.log2 bits + 1)).

(** It lists the set. *)
Lemma elements_spec : forall bits, lists (fun x => N.testbit bits x = true) (elements bits).
Proof.
  intros bits. unfold elements. rewrite filtered_spec, range_of_spec.
  apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))). intros x. split; [tauto|]. intros Hx.
  pose proof (proj1 (log2_le_iff bits _) (N.le_refl _) x Hx). split; [lia|exact Hx].
Qed.
