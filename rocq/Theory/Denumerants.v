(** * The number of factorizations

    [coefficient a] is the series [1 / ∏ (1 - x^g)] over the [g] of [a]. Its exponent is an integer,
    so that a shift needs no test. *)

From Coq Require Import List NArith ZArith Permutation Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Theory.Factorizations.
Import ListNotations.
Local Open Scope Z_scope.

Definition coefficient (a : list N) (x : Z) : N :=
  if x <? 0 then 0%N else size (all_factorizations a (Z.to_N x)).

Lemma coefficient_negative : forall a x, x < 0 -> coefficient a x = 0%N.
Proof. intros a x Hx%Z.ltb_lt. unfold coefficient. now rewrite Hx. Qed.

Lemma coefficient_nil : forall x, coefficient [] x = if x =? 0 then 1%N else 0%N.
Proof. now intros [|x|x]. Qed.

Lemma coefficient_cons : forall g a x, nonzero (g :: a) ->
  coefficient (g :: a) x = (coefficient a x + coefficient (g :: a) (x - Z.of_N g))%N.
Proof.
  intros g a x Ha. unfold coefficient.
  destruct (Z.ltb_spec x 0), (Z.ltb_spec (x - Z.of_N g) 0); try lia.
  all: rewrite (split_factorizations g a (Z.to_N x) Ha), size_app, !size_map.
  all: destruct (N.leb_spec g (Z.to_N x)); try lia; do 3 f_equal; lia.
Qed.

Lemma exponent_induction : forall P : Z -> Prop,
  (forall x, x < 0 -> P x) -> (forall x, (forall y, y < x -> P y) -> P x) -> forall x, P x.
Proof.
  intros P Hnegative Hstep x. destruct (Z.lt_ge_cases x 0) as [|Hx]; [auto|].
  revert x Hx. apply Z_lt_induction. intros x IH. apply Hstep.
  intros y Hy. destruct (Z.lt_ge_cases y 0); auto.
Qed.

(** The recurrence determines the series. *)
Lemma coefficient_unique : forall g a (f : Z -> N), nonzero (g :: a) ->
  (forall x, x < 0 -> f x = 0%N) -> (forall x, f x = (coefficient a x + f (x - Z.of_N g)%Z)%N) ->
  forall x, f x = coefficient (g :: a) x.
Proof.
  intros g a f Ha Hnegative Hstep. pose proof (Ha g (in_eq _ _)) as Hg. apply exponent_induction.
  - intros x Hx. now rewrite Hnegative, coefficient_negative.
  - intros x IH. rewrite Hstep, (coefficient_cons g a x Ha), IH by lia. reflexivity.
Qed.

Lemma coefficient_swap : forall g h a x, nonzero (g :: h :: a) ->
  coefficient (g :: h :: a) x = coefficient (h :: g :: a) x.
Proof.
  intros g h a x Hgh. destruct (nonzero_cons _ _ Hgh) as [Hg Hha].
  assert (Hhg : nonzero (h :: g :: a)) by (intros k Hk; apply Hgh; simpl in *; tauto).
  destruct (nonzero_cons _ _ Hhg) as [Hh Hga]. revert x. apply exponent_induction.
  { intros x Hx. now rewrite !coefficient_negative. }
  intros x IH. rewrite (coefficient_cons g _ x), (coefficient_cons h _ x Hhg) by exact Hgh.
  rewrite (coefficient_cons h a x Hha), (coefficient_cons g a x Hga), IH, <- (IH (x - Z.of_N h)) by lia.
  rewrite (coefficient_cons h _ (x - Z.of_N g) Hhg), (coefficient_cons g _ (x - Z.of_N h) Hgh), IH by lia.
  replace (x - Z.of_N h - Z.of_N g) with (x - Z.of_N g - Z.of_N h); lia.
Qed.

Lemma nonzero_permutation : forall a b, Permutation a b -> nonzero a -> nonzero b.
Proof. intros a b Hab Ha g Hg. apply Ha. now rewrite Hab. Qed.

(** The order of the generators does not matter. *)
Lemma coefficient_permutation : forall a b, Permutation a b -> nonzero a ->
  forall x, coefficient a x = coefficient b x.
Proof.
  induction 1 as [|g a b Hab IH|g h a|a b c Hab IHab _ IHbc]; intros Ha.
  - reflexivity.
  - apply coefficient_unique; [eauto using nonzero_permutation|apply coefficient_negative|].
    intros x. rewrite <- IH by apply (nonzero_cons _ _ Ha). now apply coefficient_cons.
  - intros x. now apply coefficient_swap.
  - intros x. rewrite IHab, IHbc; eauto using nonzero_permutation.
Qed.

(** [1 / (1 - x^g)] is [(1 + x^g) / (1 - x^2g)]. *)
Lemma coefficient_double : forall g a, nonzero (g :: a) -> forall x,
  (coefficient (2 * g :: a) x + coefficient (2 * g :: a) (x - Z.of_N g))%N = coefficient (g :: a) x.
Proof.
  intros g a Ha. apply coefficient_unique; [exact Ha|intros x Hx; rewrite !coefficient_negative; lia|].
  intros x. rewrite (coefficient_cons _ a x).
  - replace (x - Z.of_N (2 * g)) with (x - Z.of_N g - Z.of_N g); lia.
  - apply nonzero_cons in Ha as [Hg Ha]. intros h [<-|Hh]; [lia|auto].
Qed.

Lemma nonzero_doubles : forall a, nonzero (map (N.mul 2) a) <-> nonzero a.
Proof.
  intros a. split; [intros Ha g Hg%(in_map (N.mul 2))%Ha|intros Ha g (h & <- & Hh%Ha)%in_map_iff]; lia.
Qed.

(** Even generators give a series in [x^2]. *)
Lemma coefficient_doubles : forall a, nonzero a -> forall x,
  coefficient (map (N.mul 2) a) (2 * x) = coefficient a x /\
  coefficient (map (N.mul 2) a) (2 * x + 1) = 0%N.
Proof.
  induction a as [|g a IHa]; intros Ha; cbn [map].
  { intros x. rewrite !coefficient_nil.
    destruct (Z.eqb_spec (2 * x) 0), (Z.eqb_spec x 0), (Z.eqb_spec (2 * x + 1) 0); lia. }
  destruct (nonzero_cons _ _ Ha) as [Hg Hrest]. pose proof (proj2 (nonzero_doubles _) Ha) as Hdoubles.
  cbn [map] in Hdoubles.
  apply exponent_induction; [intros x Hx; rewrite !coefficient_negative; lia|]. intros x IH.
  rewrite (coefficient_cons g a x Ha), (coefficient_cons _ _ (2 * x) Hdoubles).
  rewrite (coefficient_cons _ _ (2 * x + 1) Hdoubles).
  replace (2 * x + 1 - Z.of_N (2 * g)) with (2 * (x - Z.of_N g) + 1) by lia.
  replace (2 * x - Z.of_N (2 * g)) with (2 * (x - Z.of_N g)) by lia.
  specialize (IHa Hrest x). specialize (IH (x - Z.of_N g)). lia.
Qed.
