(** * Recurrences over the generators

    The least length of [x] over [g :: a] follows from the same
    over [a] at [x], and over [g :: a] at [x - g]. Each generator is one pass over a stream of the
    values at 0, 1, 2 and so on, and keeps only its last [g] results. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Residues Lib.Listing Lib.Lists Lib.Stream.
From Numsg Require Import Theory.Factorizations.
Import ListNotations.
Local Open Scope N_scope.

(** [s] holds, for each of the [count] numbers from [x] on, a value that [R] relates to it. *)
Definition tabulated {A : Type} (R : N -> A -> Prop) (x count : N) (s : stream A) : Prop :=
  Forall2 R (range x count) (to_list s).

(** A stream with entries left starts with the value at its first number. *)
Lemma tabulated_succ : forall {A : Type} (R : N -> A -> Prop) x count s, tabulated R x (N.succ count) s ->
  exists v rest, s = Next v rest /\ R x v /\ tabulated R (x + 1) count (rest tt).
Proof.
  intros A R x count [|v rest]; unfold tabulated; rewrite range_cons, ?to_list_next; inversion 1; eauto.
Qed.

(** A stream with none left is done. *)
Lemma tabulated_zero : forall {A : Type} (R : N -> A -> Prop) x s, tabulated R x 0 s -> s = Done.
Proof. intros A R x [|v rest]; [easy|]. unfold tabulated. rewrite to_list_next. inversion 1. Qed.

Section Pass.
  Context {A B : Type} (step : A -> B -> B) (none : B) (g : N).

  (** [front] and the reverse of [back] are a queue of the latest results. *)
  Fixpoint pass_from (s : stream A) (x : N) (front back : list B) : stream B :=
    match s with
    | Done => Done
    | Next v rest =>
        let queue := if x <? g then (none :: front, back)
                     else match front with [] => (reverse back, []) | _ => (front, back) end in
        match queue with
        | (earlier :: front, back) =>
            let r := step v earlier in Next r (fun _ => pass_from (rest tt) (x + 1) front (r :: back))
        | _ => Done
        end
    end.

  (** Entry [x] is [step] of entry [x] of [s], and of its own entry [x - g] or else [none]. *)
  Definition pass (s : stream A) : stream B := pass_from s 0 [] [].

  Variables (P : N -> A -> Prop) (Q : N -> B -> Prop).
  Hypotheses (Hg : g <> 0) (Hearly : forall x v, x < g -> P x v -> Q x (step v none))
             (Hlate : forall x v w, g <= x -> P x v -> Q (x - g) w -> Q x (step v w)).

  Lemma pass_from_spec : forall count x s front back, tabulated P x count s ->
    Forall2 Q (range (x - g) (N.min x g)) (front ++ rev back) -> tabulated Q x count (pass_from s x front back).
  Proof.
    induction count as [|count IH] using N.peano_ind; intros x s front back; [intros ->%tabulated_zero _; constructor|].
    intros (v & rest & -> & Hv & Hrest)%tabulated_succ Hqueue. cbn [pass_from]. unfold tabulated. rewrite range_cons.
    assert (Hpush : forall w f b, Q x (step v w) -> Forall2 Q (range (x + 1 - g) (N.min x (g - 1))) (f ++ rev b) ->
      Forall2 Q (x :: range (x + 1) count)
        (to_list (Next (step v w) (fun _ => pass_from (rest tt) (x + 1) f (step v w :: b))))).
    { intros w f b Hw Hfb. rewrite to_list_next. constructor; [exact Hw|]. apply IH; [exact Hrest|].
      replace (N.min (x + 1) g) with (N.succ (N.min x (g - 1))) by lia. cbn [rev]. rewrite range_succ, app_assoc.
      apply Forall2_app; [exact Hfb|]. replace (x + 1 - g + N.min x (g - 1)) with x by lia. auto. }
    destruct (N.ltb_spec x g) as [Hlt|Hge].
    { apply Hpush; [auto|]. replace (x + 1 - g) with (x - g) by lia. now replace (N.min x (g - 1)) with (N.min x g) by lia. }
    replace (N.min x g) with (N.succ (N.min x (g - 1))) in Hqueue by lia. rewrite range_cons in Hqueue.
    replace (x - g + 1) with (x + 1 - g) in Hqueue by lia.
    destruct front as [|w front]; [rewrite reverse_spec; destruct (rev back) as [|w front]|]; inversion Hqueue.
    all: apply Hpush; cbn [rev]; rewrite ?app_nil_r; auto.
  Qed.

  (** If [step] leads from [P] at [x] and [Q] at [x - g] to [Q] at [x], a pass turns a table of [P] into one of [Q]. *)
  Lemma pass_spec : forall count s, tabulated P 0 count s -> tabulated Q 0 count (pass s).
  Proof. intros count s Hs. apply pass_from_spec; [exact Hs|]. rewrite N.min_0_l. constructor. Qed.
End Pass.

(** One pass for each generator below [count], from a table that has [first] at 0 and [none] elsewhere. *)
Definition passes (step : N -> N -> N) (first none count : N) (a : list N) : stream N :=
  fold_right (fun g s => if g <? count then pass step none g s else s)
             (stream_range (fun x => if x =? 0 then first else none) 0 count) a.

Lemma passes_spec : forall (R : list N -> N -> N -> Prop) step first none,
  (forall x, R [] x (if x =? 0 then first else none)) ->
  (forall g a x v, nonzero (g :: a) -> x < g -> R a x v -> R (g :: a) x v /\ R (g :: a) x (step v none)) ->
  (forall g a x v w, nonzero (g :: a) -> g <= x -> R a x v -> R (g :: a) (x - g) w -> R (g :: a) x (step v w)) ->
  forall count a, nonzero a -> tabulated (R a) 0 count (passes step first none count a).
Proof.
  intros R step first none Hnil Hearly Hlate count. induction a as [|g a IH]; intros Ha; cbn [passes fold_right].
  - unfold tabulated. rewrite stream_range_spec. induction (range 0 count); constructor; auto.
  - destruct (nonzero_cons g a Ha) as [Hg Htable%IH]. fold (passes step first none count a).
    destruct (N.ltb_spec g count) as [_|Hlarge]; [apply (pass_spec _ _ _ (R a)); auto; intros; now apply Hearly|].
    pose proof (fun x => proj1 (in_range 0 count x)) as Hbelow. clear IH. unfold tabulated in *.
    induction Htable as [|x v xs vs Hv _ IHxs]; constructor; [|apply IHxs; intros y Hy; apply Hbelow, in_cons, Hy].
    specialize (Hbelow x (in_eq _ _)). apply Hearly; auto; lia.
Qed.

(** ** The least length *)

(** [v] is the least length of [x], unless [x] has none below [cap]. *)
Definition shortest (cap : N) (a : list N) (x v : N) : Prop :=
  forall k, k < cap -> (v <= k <-> exists j, j <= k /\ has_length a x j).

Definition least_lengths (cap count : N) (a : list N) : stream N :=
  passes (fun v w => N.min v (w + 1)) 0 cap count a.

Lemma has_length_cons : forall g a x k, has_length (g :: a) x k <->
  has_length a x k \/ (g <= x /\ k <> 0 /\ has_length (g :: a) (x - g) (k - 1)).
Proof.
  intros g a x k. split.
  - intros (z & [(y & -> & Hy)|(Hle & y & -> & Hy)]%first_generator_cases & <-); [left; now exists y|right].
    rewrite add_term_terms by (rewrite (proj1 Hy); simpl; lia). repeat split; [exact Hle|lia|]. exists y. split; [exact Hy|lia].
  - intros [(y & Hy & <-)|(Hle & Hk & Hrest)].
    + exists (0 :: y). split; [apply first_generator_cases; eauto|reflexivity].
    + replace k with (k - 1 + 1) by lia. apply has_length_succ. eauto using in_eq.
Qed.

(** Entry [x] is the least length of [x]. *)
Lemma least_lengths_spec : forall cap count a, nonzero a -> tabulated (shortest cap a) 0 count (least_lengths cap count a).
Proof.
  intros cap. apply (passes_spec (shortest cap)).
  - intros x k Hk. destruct (N.eqb_spec x 0) as [->|Hx].
    + split; [|lia]. exists 0. now rewrite has_length_zero.
    + split; [lia|]. now intros (j & _ & z & [_ Hz]%factorization_nil & _).
  - intros g a x v _ Hlt Hv. split; intros k Hk; (transitivity (v <= k); [lia|]); rewrite (Hv k Hk).
    all: split; intros (j & Hj & Hlength); exists j; rewrite has_length_cons in *; intuition lia.
  - intros g a x v w _ Hle Hv Hw k Hk. rewrite N.min_le_iff, (Hv k Hk). specialize (Hw (k - 1) ltac:(lia)). split.
    + intros [(j & Hj & Hlength)|Hless]; [exists j; rewrite has_length_cons; auto|].
      destruct (proj1 Hw) as (j & Hj & Hlength); [lia|]. exists (j + 1). split; [lia|]. apply has_length_succ. eauto using in_eq.
    + intros (j & Hj & [Hlength|(_ & Hj0 & Hlength)]%has_length_cons); [eauto|right].
      enough (w <= k - 1) by lia. apply Hw. exists (j - 1). split; [lia|exact Hlength].
Qed.

(** ** Reading a table *)

(** [f] of each number and its entry in turn, from [x] on. *)
Fixpoint fold_entries {A B : Type} (f : N -> A -> B -> B) (s : stream A) (x : N) (acc : B) : B :=
  match s with
  | Done => acc
  | Next v rest => fold_entries f (rest tt) (x + 1) (f x v acc)
  end.

(** What each step carries from [x] to [x + 1] holds at the end. *)
Lemma fold_entries_spec : forall {A B : Type} (R : N -> A -> Prop) (I : N -> B -> Prop) f count x s acc,
  tabulated R x count s -> (forall y v b, x <= y < x + count -> R y v -> I y b -> I (y + 1) (f y v b)) ->
  I x acc -> I (x + count) (fold_entries f s x acc).
Proof.
  intros A B R I f. induction count as [|count IH] using N.peano_ind; intros x s acc.
  - intros ->%tabulated_zero _. now rewrite N.add_0_r.
  - intros (v & rest & -> & Hv & Hrest)%tabulated_succ Hstep Hacc. replace (x + N.succ count) with (x + 1 + count) by lia.
    cbn [fold_entries]. apply IH; [exact Hrest|intros y u b Hy|]; apply Hstep; auto; lia.
Qed.
