(** * Finite sets of numbers, listed in any order *)

From Coq Require Import List NArith Permutation Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing.
Import ListNotations.
Local Open Scope N_scope.

(** [l] holds the elements of [P], once each. *)
Definition enumerates (P : set) (l : list N) : Prop := NoDup l /\ forall x, In x l <-> P x.

Lemma lists_enumerates : forall P l, lists P l -> enumerates P l.
Proof. intros P l [Hsorted%ascending_NoDup Hl]. now split. Qed.

Lemma enumerates_ext : forall (P Q : set) l, enumerates P l -> (forall x, P x <-> Q x) -> enumerates Q l.
Proof. intros P Q l [Hdistinct Hl] Hsame. split; [exact Hdistinct|]. intros x. now rewrite Hl. Qed.

Lemma enumerates_size : forall P l r, enumerates P l -> enumerates P r -> size l = size r.
Proof.
  intros P l r [Hl Hin] [Hr Hin']. unfold size. f_equal. apply Permutation_length, NoDup_Permutation; auto.
  intros x. now rewrite Hin, Hin'.
Qed.

Lemma NoDup_append : forall l r : list N, NoDup l -> NoDup r -> (forall x, In x l -> ~ In x r) -> NoDup (l ++ r).
Proof.
  induction 1 as [|a l Ha Hl IH]; intros Hr Hapart; [exact Hr|]. simpl in *. constructor; [|auto].
  intros [Hin|Hin]%in_app_or; [easy|]. apply (Hapart a); auto.
Qed.

Lemma enumerates_app : forall (P Q : set) l r, enumerates P l -> enumerates Q r -> (forall x, P x -> ~ Q x) ->
  enumerates (fun x => P x \/ Q x) (l ++ r).
Proof.
  intros P Q l r [Hl HP] [Hr HQ] Hapart. split; [|intros x; now rewrite in_app_iff, HP, HQ].
  apply NoDup_append; auto. intros x. rewrite HP, HQ. apply Hapart.
Qed.

(** The image under a function that has the inverse [g]. *)
Lemma enumerates_map : forall (P Q : set) (f g : N -> N) l, enumerates P l ->
  (forall x, P x -> Q (f x) /\ g (f x) = x) -> (forall y, Q y -> P (g y) /\ f (g y) = y) -> enumerates Q (map f l).
Proof.
  intros P Q f g l [Hl HP] Hf Hg. split.
  - apply NoDup_map_in; [exact Hl|]. intros x y [_ Hx]%HP%Hf [_ Hy]%HP%Hf Hsame. congruence.
  - intros y. rewrite in_map_iff. split; [now intros (x & <- & Hx%HP%Hf)|].
    intros [Hy%HP Hback]%Hg. now exists (g y).
Qed.

Lemma enumerates_filter : forall P p l, enumerates P l -> enumerates (fun x => P x /\ p x = true) (filter p l).
Proof. intros P p l [Hl HP]. split; [now apply NoDup_filter|]. intros x. now rewrite filter_In, HP. Qed.

(** ** Sums *)

Definition sum_of {A : Type} (f : A -> N) (l : list A) : N := fold_right (fun x total => f x + total) 0 l.

Lemma sum_of_app : forall {A : Type} (f : A -> N) l r, sum_of f (l ++ r) = sum_of f l + sum_of f r.
Proof. induction l as [|x l IH]; intros r; simpl; [|rewrite IH]; lia. Qed.

Lemma sum_of_map : forall (f g : N -> N) k l, (forall x, In x l -> f (g x) = k * f x) ->
  sum_of f (map g l) = k * sum_of f l.
Proof. induction l as [|x l IH]; intros Hl; simpl in *; [|rewrite IH, Hl by auto]; lia. Qed.

Lemma sum_of_incl : forall {A : Type} (f : A -> N) l r, NoDup l -> incl l r -> sum_of f l <= sum_of f r.
Proof.
  intros A f l r Hl. revert r. induction Hl as [|x l Hx _ IH]; intros r Hincl; [apply N.le_0_l|].
  apply incl_cons_inv in Hincl as [(before & after & ->)%in_split Hincl].
  specialize (IH (before ++ after)). rewrite sum_of_app in *. simpl.
  enough (Hrest : incl l (before ++ after)) by (apply IH in Hrest; lia).
  intros y Hy. apply in_or_app. destruct (in_app_or _ _ _ (Hincl y Hy)) as [|[->|]]; tauto.
Qed.

(** In base [2 ^ k], digit [d] of a sum of fewer than [2 ^ k] powers counts those of exponent [d]. *)
Lemma digit_of_sum : forall (exponent : N -> N) k d l, size l < 2 ^ k ->
  (sum_of (fun x => 2 ^ (k * exponent x)) l / 2 ^ (k * d)) mod 2 ^ k = size (filter (fun x => exponent x =? d) l).
Proof.
  intros exponent k d l Hfew. set (base := 2 ^ k) in *. set (unit := 2 ^ (k * d)).
  assert (Hunit : unit <> 0) by now apply N.pow_nonzero.
  assert (Hparts : exists low high, low * base <= size l * unit /\
    sum_of (fun x => 2 ^ (k * exponent x)) l = low + (size (filter (fun x => exponent x =? d) l) + high * base) * unit).
  { clear Hfew. induction l as [|x l (low & high & Hlow & Hsum)]; [now exists 0, 0|].
    cbn [sum_of fold_right filter]. fold (sum_of (fun x => 2 ^ (k * exponent x)) l). rewrite Hsum, size_cons.
    destruct (N.eqb_spec (exponent x) d) as [->|[Hless|Hmore]%N.lt_gt_cases].
    - exists low, high. rewrite size_cons. fold unit. lia.
    - exists (2 ^ (k * exponent x) + low), high. enough (2 ^ (k * exponent x) * base <= unit) by lia.
      unfold base, unit. rewrite <- N.pow_add_r. apply N.pow_le_mono_r; nia.
    - exists low, (2 ^ (k * (exponent x - d - 1)) + high).
      replace (k * exponent x) with (k * (exponent x - d - 1) + k + k * d) by nia.
      rewrite !N.pow_add_r. fold base unit. lia. }
  destruct Hparts as (low & high & Hlow & ->). pose proof (size_filter (fun x => exponent x =? d) l) as Hsizes.
  cbv beta in Hsizes.
  assert (Hsmall : low < unit) by (clearbody base unit; apply (N.mul_lt_mono_pos_r base); nia).
  rewrite N.div_add, N.div_small, N.add_0_l, N.mod_add by (assumption || lia). apply N.mod_small. lia.
Qed.
