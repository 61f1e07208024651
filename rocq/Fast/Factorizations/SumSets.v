(** * Sets of sums, as the bits of one number

    Adding a generator to every number of a set is one shift. Each set is right up to a bound,
    and empty above it. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.BitSets Theory.Generated Theory.Factorizations.
Import ListNotations.
Local Open Scope N_scope.

(** The bits of [bits] are the elements of [P] up to [bound]. *)
Definition holds_up_to (bound : N) (P : set) (bits : N) : Prop :=
  forall x, N.testbit bits x = true <-> x <= bound /\ P x.

Lemma only_zero : forall bound (P : set), (forall x, P x <-> x = 0) -> holds_up_to bound P 1.
Proof. intros bound P HP x. rewrite HP. destruct x; simpl; intuition (lia || easy). Qed.

(** ** The sums of exactly [k] terms *)

(** 1 is the layer of no terms. *)
Lemma first_layer_spec : forall bound a, holds_up_to bound (fun x => has_length a x 0) 1.
Proof. intros bound a. apply only_zero, has_length_zero. Qed.

Definition next_layer (mask : N) (a : list N) (layer : N) : N :=
  N.land (fold_left (fun bits g => N.lor bits (N.shiftl layer g)) a 0) mask.

(** It leads from the sums of [k] terms to those of [k + 1]. *)
Lemma next_layer_spec : forall bound a k layer, holds_up_to bound (fun x => has_length a x k) layer ->
  holds_up_to bound (fun x => has_length a x (k + 1)) (next_layer (mask_up_to bound) a layer).
Proof.
  intros bound a k layer Hlayer x. unfold next_layer. rewrite N.land_spec, andb_true_iff, mask_up_to_spec, has_length_succ.
  assert (Hfold : forall l bits, N.testbit (fold_left (fun bits g => N.lor bits (N.shiftl layer g)) l bits) x =
                                 N.testbit bits x || existsb (fun g => N.testbit (N.shiftl layer g) x) l).
  { induction l as [|g l IH]; intros bits; cbn [fold_left existsb]; [now rewrite orb_false_r|].
    now rewrite IH, N.lor_spec, orb_assoc. }
  rewrite Hfold, N.bits_0, orb_false_l, existsb_exists. split.
  - intros [(g & Hg & [Hle [_ Hrest]%Hlayer]%shifted_bit) Hx]. eauto.
  - intros (Hx & g & Hg & Hle & Hrest). split; [|exact Hx]. exists g. rewrite shifted_bit, (Hlayer (x - g)). intuition lia.
Qed.

(** ** The sums of any number of terms *)

(** Adds [g], [2g], [4g] and so on, each at most once. *)
Fixpoint add_multiples (mask : N) (doublings : nat) (g bits : N) : N :=
  match doublings with
  | O => bits
  | S doublings => add_multiples mask doublings (g + g) (N.lor bits (N.land (N.shiftl bits g) mask))
  end.

Lemma add_multiples_spec : forall bound doublings g P bits, holds_up_to bound P bits ->
  holds_up_to bound (fun x => exists k y, k < 2 ^ N.of_nat doublings /\ P y /\ x = k * g + y)
              (add_multiples (mask_up_to bound) doublings g bits).
Proof.
  intros bound. induction doublings as [|doublings IH]; intros g P bits Hbits x; cbn [add_multiples].
  - rewrite (Hbits x). apply and_iff_compat_l. change (2 ^ N.of_nat 0) with 1. split; [now exists 0, x|].
    intros (k & y & ->%N.lt_1_r & Hy & ->). exact Hy.
  - etransitivity; [apply (IH (g + g) (fun x => P x \/ (g <= x /\ P (x - g))))|].
    { intros y. rewrite N.lor_spec, N.land_spec, orb_true_iff, andb_true_iff, shifted_bit, mask_up_to_spec.
      rewrite (Hbits y), (Hbits (y - g)). intuition lia. }
    apply and_iff_compat_l. rewrite Nat2N.inj_succ, N.pow_succ_r'. generalize (2 ^ N.of_nat doublings). intros limit. split.
    + intros (k & y & Hk & [Hy|[Hle Hy]] & ->); [exists (2 * k), y|exists (2 * k + 1), (y - g)]; repeat split; auto; lia.
    + intros (k & y & Hk & Hy & ->). destruct (N.Even_or_Odd k) as [[j ->]|[j ->]]; [exists j, y|exists j, (y + g)].
      all: rewrite ?N.add_sub; intuition lia.
Qed.

(** Each generator with the sums of those after it, and the sums of all. *)
Fixpoint suffix_sums_within (bound mask : N) (a : list N) : list (N * N) * N :=
  match a with
  | [] => ([], 1)
  | g :: a =>
      let (later, bits) := suffix_sums_within bound mask a in
      ((g, bits) :: later, if bound <? g then bits else add_multiples mask (N.to_nat (N.log2 (bound / g) + 1)) g bits)
  end.

Definition suffix_sums (bound : N) (a : list N) : list (N * N) * N := suffix_sums_within bound (mask_up_to bound) a.

(** [levels] pairs each generator of [a] with the sums, up to [bound], of those after it. *)
Fixpoint suffixes_of (bound : N) (a : list N) (levels : list (N * N)) : Prop :=
  match a, levels with
  | [], [] => True
  | g :: a, (h, bits) :: levels => h = g /\ holds_up_to bound (generated a) bits /\ suffixes_of bound a levels
  | _, _ => False
  end.

(** Both parts are right. *)
Lemma suffix_sums_spec : forall bound a, nonzero a ->
  suffixes_of bound a (fst (suffix_sums bound a)) /\ holds_up_to bound (generated a) (snd (suffix_sums bound a)).
Proof.
  intros bound. unfold suffix_sums. induction a as [|g a IH]; cbn [suffix_sums_within].
  { split; [exact I|]. apply only_zero. split; [apply generated_nil|intros ->; constructor]. }
  intros [Hg [Hlater Hbits]%IH]%nonzero_cons. destruct (suffix_sums_within _ _ a) as [later bits]. cbn [fst snd] in *.
  split; [now split|]. intros x. rewrite generated_cons. destruct (N.ltb_spec bound g) as [Hlt|_].
  - rewrite (Hbits x). split; intros [Hx Hsum]; (split; [exact Hx|]); [now exists 0, x|].
    destruct Hsum as (k & y & Hy & ->). now replace k with 0 by nia.
  - rewrite (add_multiples_spec _ _ _ _ _ Hbits x), N2Nat.id. split; intros (Hx & k & y & Hsum); (split; [exact Hx|]).
    all: exists k, y; try tauto. split; [|exact Hsum].
    assert (Hk : k <= bound / g) by (apply N.div_le_lower_bound; lia). apply N.log2_le_mono in Hk.
    destruct (N.eq_0_gt_0_cases k) as [->|Hpositive]; [now apply N.neq_0_lt_0, N.pow_nonzero|].
    apply N.log2_lt_pow2; [exact Hpositive|]. rewrite N.add_1_r. now apply N.lt_succ_r.
Qed.
