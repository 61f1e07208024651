(** * Irreducible semigroups

    With [F] the Frobenius number, a semigroup is irreducible exactly when one of [x] and [F - x]
    is a member for every [x] but [F / 2]. *)

From Coq Require Import List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Lib.Listing.
Local Open Scope N_scope.

Definition reducible (S : set) : Prop :=
  exists T U, larger_semigroup S T /\ larger_semigroup S U /\ forall x, S x <-> T x /\ U x.

Section Irreducible.
  Variables (S : set) (c : N).
  Hypotheses (HS : numerical_semigroup S) (Hc : spec_conductor S c) (Hdecide : forall x, S x \/ ~ S x).
  Local Notation F := (Z.of_N c - 1)%Z.

  Let past : forall x, c <= x -> S x := proj1 Hc.

  Let gap_below : forall x, ~ S x -> x < c.
  Proof. intros x Hx. destruct (N.le_gt_cases c x); [destruct Hx|]; auto. Qed.

  Lemma frobenius_is_gap : forall f, c = f + 1 -> ~ S f.
  Proof.
    intros f Hf Hmember. enough (c <= f) by lia. apply Hc. intros x Hx.
    destruct (N.eq_dec x f) as [->|]; [exact Hmember|apply past; lia].
  Qed.

  (** Adjoining a number above [F / 2] takes only its sums with members. *)
  Lemma adjoin_large_gap : forall g, ~ S g -> c <= g + g ->
    larger_semigroup S (fun x => S x \/ exists s, S s /\ x = g + s).
  Proof.
    intros g Hg Hlarge. split; [split|split].
    - left. apply HS.
    - intros x y [Hx|(s & Hs & ->)] [Hy|(u & Hu & ->)].
      + left. now apply HS.
      + right. exists (x + u). split; [now apply HS|lia].
      + right. exists (s + y). split; [now apply HS|lia].
      + left. apply past. lia.
    - exists c. auto.
    - intros x Hx. now left.
    - exists g. split; [right; exists 0; split; [apply HS|lia]|exact Hg].
  Qed.

  Lemma unequal_gaps_reducible : forall x y, ~ S x -> ~ S y -> c = x + y + 1 -> y < x -> reducible S.
  Proof.
    intros x y Hx Hy Hsum Hlt. do 2 eexists.
    split; [apply (adjoin_large_gap x Hx); lia|].
    split; [apply (adjoin_large_gap (x + y) (frobenius_is_gap _ Hsum)); lia|].
    intros z. split; [auto|]. intros [[Hz|(s & Hs & Hzs)] [Hz'|(u & _ & Hzu)]]; try assumption.
    apply past. assert (s <> y) by now intros ->. lia.
  Qed.

  Lemma larger_holds_frobenius : forall T, (forall x, (2 * x <> F)%Z -> mirrored S F x) ->
    larger_semigroup S T -> exists f, c = f + 1 /\ T f.
  Proof.
    intros T Hmirrored (HT & Hsubset & x & Hx & Hgap). pose proof (gap_below x Hgap) as Hlt.
    exists (x + (c - 1 - x)). split; [lia|]. apply (has_sums _ HT); [exact Hx|].
    destruct (N.eq_dec (c - 1 - x) x) as [->|Hne]; [exact Hx|]. apply Hsubset.
    specialize (Hmirrored (Z.of_N x) ltac:(lia)). unfold mirrored in Hmirrored.
    rewrite (has_integer_of_N S (Z.of_N x) x), (has_integer_of_N S _ (c - 1 - x)) in Hmirrored by lia. tauto.
  Qed.

  (** The criterion. *)
  Lemma irreducible_iff : ~ reducible S <-> forall x, (2 * x <> F)%Z -> mirrored S F x.
  Proof.
    split.
    - intros Hirreducible x Hx. unfold mirrored.
      assert (Hlarge : forall z, (F < z)%Z -> has_integer S z) by (intros z Hz; split; [|apply past]; lia).
      destruct (Z.lt_ge_cases x 0); [right; split; [intros []|apply Hlarge]; lia|].
      destruct (Z.lt_ge_cases F x); [left; split; [apply Hlarge|intros []]; lia|].
      set (u := Z.to_N x). set (v := Z.to_N (F - x)).
      rewrite (has_integer_of_N S x u), (has_integer_of_N S _ v) by lia.
      destruct (Hdecide u) as [Hu|Hu], (Hdecide v) as [Hv|Hv]; auto; exfalso.
      + apply (frobenius_is_gap (u + v)); [lia|now apply HS].
      + apply Hirreducible. destruct (N.lt_ge_cases u v).
        * apply (unequal_gaps_reducible v u Hv Hu); lia.
        * apply (unequal_gaps_reducible u v Hu Hv); lia.
    - intros Hmirrored (T & U & HT & HU & Hboth).
      destruct (larger_holds_frobenius T Hmirrored HT) as (f & Hf & HTf).
      destruct (larger_holds_frobenius U Hmirrored HU) as (g & Hg & HUg).
      replace g with f in HUg by lia. now apply (frobenius_is_gap f Hf), Hboth.
  Qed.
End Irreducible.
