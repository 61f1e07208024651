(** * Lists in constant stack

    The standard [map], [filter], [length] and [++] use stack in proportion to
    the list, and the oracle's lists have tens of millions of entries. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing.
Import ListNotations.
Local Open Scope N_scope.

Definition reverse {A : Type} (l : list A) : list A := rev_append l [].

Definition mapped {A B : Type} (f : A -> B) (l : list A) : list B :=
  reverse (fold_left (fun acc x => f x :: acc) l []).

Definition filtered {A : Type} (p : A -> bool) (l : list A) : list A :=
  reverse (fold_left (fun acc x => if p x then x :: acc else acc) l []).

Definition length_of {A : Type} (l : list A) : N := fold_left (fun k _ => N.succ k) l 0.

Definition maximum (l : list N) : N := fold_left N.max l 0.

(** Over the [count] numbers below [stop]. [N.of_nat count] would cost the kernel [count] steps each time. *)
Fixpoint fold_down {A : Type} (f : N -> A -> A) (stop : N) (count : nat) (acc : A) : A :=
  match count with
  | O => acc
  | S count => let r := stop - 1 in fold_down f r count (f r acc)
  end.

(** [fold_right] over the [k] numbers from [a] on, with no list of them. *)
Definition fold_range {A : Type} (f : N -> A -> A) (a k : N) (acc : A) : A :=
  fold_down f (a + k) (N.to_nat k) acc.

Definition range_of (a k : N) : list N := fold_range cons a k [].

(** Whether [p] holds for those entries of an ascending list that are at most [bound]. *)
Fixpoint all_up_to (bound : N) (p : N -> bool) (l : list N) : bool :=
  match l with
  | [] => true
  | x :: rest => if bound <? x then true else if p x then all_up_to bound p rest else false
  end.

(** The rest of an ascending list from its first [y] with [x <= y + b]. *)
Fixpoint catch_up (b x : N) (ys : list N) : list N :=
  match ys with
  | y :: rest => if y + b <? x then catch_up b x rest else ys
  | [] => []
  end.

Fixpoint difference_onto (a b : N) (xs ys acc : list N) : list N :=
  match xs with
  | [] => reverse acc
  | x :: rest =>
      let ys := catch_up b (x + a) ys in
      let found := match ys with y :: _ => y + b =? x + a | [] => false end in
      difference_onto a b rest ys (if found then acc else x + a :: acc)
  end.

(** The numbers of [xs + a] that are not in [ys + b], for ascending lists. *)
Definition difference (a b : N) (xs ys : list N) : list N := difference_onto a b xs ys [].

(** ** Proofs *)

(** It is [rev]. *)
Lemma reverse_spec : forall {A : Type} (l : list A), reverse l = rev l.
Proof. intros A l. symmetry. apply rev_alt. Qed.

(** It is [map]. *)
Lemma mapped_spec : forall {A B : Type} (f : A -> B) l, mapped f l = map f l.
Proof.
  intros A B f l. unfold mapped. rewrite reverse_spec.
  induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, map_app. simpl. now rewrite IH.
Qed.

(** It is [filter]. *)
Lemma filtered_spec : forall {A : Type} (p : A -> bool) l, filtered p l = filter p l.
Proof.
  intros A p l. unfold filtered. rewrite reverse_spec.
  induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, filter_app. simpl. destruct (p x); simpl; now rewrite IH, ?app_nil_r.
Qed.

(** It is [size]. *)
Lemma length_of_spec : forall {A : Type} (l : list A), length_of l = size l.
Proof.
  intros A l. unfold length_of. induction l as [|x l IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, size_app, <- IH. symmetry. apply N.add_1_r.
Qed.

(** It is [largest]. *)
Lemma maximum_spec : forall l, maximum l = largest l.
Proof. intros l. apply fold_symmetric; lia. Qed.

(** It is [fold_right] over the range. *)
Lemma fold_range_spec : forall {A : Type} (f : N -> A -> A) a k acc,
  fold_range f a k acc = fold_right f acc (range a k).
Proof.
  intros A f a. unfold fold_range. induction k as [|k IH] using N.peano_ind; intros acc; [reflexivity|].
  rewrite N2Nat.inj_succ, range_succ, fold_right_app. cbn [fold_down].
  replace (a + N.succ k - 1) with (a + k) by lia. apply IH.
Qed.

(** A map before a fold can be done within it. *)
Lemma fold_right_map : forall {A B C : Type} (f : C -> A -> A) (g : B -> C) acc l,
  fold_right f acc (map g l) = fold_right (fun x => f (g x)) acc l.
Proof. induction l; simpl; congruence. Qed.

(** Folding [cons] over a range maps it. *)
Lemma fold_range_map : forall {A : Type} (f : N -> A) a k,
  fold_range (fun r => cons (f r)) a k [] = map f (range a k).
Proof. intros A f a k. rewrite fold_range_spec. induction (range a k); simpl; congruence. Qed.

(** It is [range]. *)
Lemma range_of_spec : forall a k, range_of a k = range a k.
Proof. intros a k. rewrite <- (map_id (range a k)). apply (fold_range_map (fun r => r)). Qed.

(** On an ascending list, it tests every entry up to the bound. *)
Lemma all_up_to_spec : forall bound p l, ascending l ->
  all_up_to bound p l = true <-> forall x, In x l -> x <= bound -> p x = true.
Proof.
  induction l as [|a l IH]; intros Hl; simpl; [easy|].
  apply sorted_cons in Hl as [Hl Ha]. destruct (N.ltb_spec bound a) as [Hpast|Hwithin].
  - split; [|easy]. intros _ x [->|Hx]; [|apply Ha in Hx]; lia.
  - destruct (p a) eqn:Hp.
    + rewrite (IH Hl). split; [intros Hall x [<-|Hx]|]; auto.
    + split; [easy|]. intros Hall. rewrite <- Hp. auto.
Qed.

(** Where it fails, some entry up to the bound fails. *)
Lemma all_up_to_false : forall bound p l,
  all_up_to bound p l = false -> exists x, In x l /\ x <= bound /\ p x = false.
Proof.
  induction l as [|a l IH]; simpl; [easy|]. destruct (N.ltb_spec bound a); [easy|].
  destruct (p a) eqn:Hp; [|eauto]. intros (x & Hx & Hrest)%IH. eauto.
Qed.

Lemma catch_up_spec : forall b x ys, ascending ys ->
  lists (fun y => In y ys /\ x <= y + b) (catch_up b x ys).
Proof.
  induction ys as [|y ys IH]; intros Hys; simpl; [split; simpl; tauto|].
  pose proof (proj1 (sorted_cons _ _ _) Hys) as [Hrest Hy].
  destruct (N.ltb_spec (y + b) x) as [Hlt|Hle].
  - apply (lists_ext _ _ _ (IH Hrest)). intuition lia.
  - split; [exact Hys|]. intros z. specialize (Hy z). simpl. intuition lia.
Qed.

Lemma difference_onto_spec : forall a b xs ys acc, ascending xs -> ascending ys ->
  difference_onto a b xs ys acc =
  rev acc ++ filter (fun x => negb (existsb (fun y => y + b =? x) ys)) (map (fun x => x + a) xs).
Proof.
  induction xs as [|x xs IH]; intros ys acc Hxs Hys; simpl; [now rewrite reverse_spec, app_nil_r|].
  apply sorted_cons in Hxs as [Hxs Hx]. destruct (catch_up_spec b (x + a) ys Hys) as [Hzs Hin].
  rewrite IH by assumption. set (zs := catch_up b (x + a) ys) in *. clearbody zs.
  assert (Hsame : forall z, x + a <= z ->
    existsb (fun y => y + b =? z) ys = existsb (fun y => y + b =? z) zs).
  { intros z Hz. apply Bool.eq_true_iff_eq. rewrite !existsb_exists.
    split; intros (y & Hy); exists y; rewrite Hin, N.eqb_eq in *; intuition lia. }
  rewrite (filter_ext_in _ (fun z => negb (existsb (fun y => y + b =? z) ys))).
  2: { intros z Hz. apply in_map_iff in Hz as (u & <- & Hu). apply Hx in Hu. now rewrite Hsame by lia. }
  rewrite (Hsame (x + a)) by lia. destruct zs as [|z zs]; simpl; [now rewrite <- app_assoc|].
  destruct (N.eqb_spec (z + b) (x + a)) as [|Hne]; [reflexivity|].
  destruct (existsb (fun y => y + b =? x + a) zs) eqn:Hfound; simpl; [|now rewrite <- app_assoc].
  apply existsb_exists in Hfound as (y & Hy & Heq). apply N.eqb_eq in Heq.
  apply sorted_cons in Hzs as [_ Hz]. apply Hz in Hy. destruct (proj1 (Hin z) (in_eq _ _)). lia.
Qed.

(** It lists the difference of the two shifted sets. *)
Lemma difference_spec : forall P Q a b xs ys, lists P xs -> lists Q ys ->
  lists (fun x => (a <= x /\ P (x - a)) /\ ~ (b <= x /\ Q (x - b))) (difference a b xs ys).
Proof.
  intros P Q a b xs ys [Hxs HP] [Hys HQ]. unfold difference. rewrite difference_onto_spec by assumption.
  split; [apply sorted_filter, (sorted_map N.lt); [assumption|lia]|]. intros x. simpl.
  rewrite filter_In, Bool.negb_true_iff, <- Bool.not_true_iff_false, existsb_exists, in_map_iff.
  assert (Hshift : forall c l, (exists y, y + c = x /\ In y l) <-> c <= x /\ In (x - c) l).
  { intros c l. split.
    - intros (y & <- & Hy). rewrite N.add_sub. split; [lia|exact Hy].
    - intros [Hc Hx]. exists (x - c). split; [lia|exact Hx]. }
  rewrite <- HP, <- HQ, <- !Hshift. setoid_rewrite N.eqb_eq. now setoid_rewrite (and_comm (In _ ys)).
Qed.
