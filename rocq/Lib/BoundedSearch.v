(** * A search over sums, within a number of steps

    It chooses a count for one number after another, and adds a term only where a test allows that.
    Its cost is hard to foresee, so it gives up when its steps run out. *)

From Coq Require Import List NArith Setoid Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Listing Lib.Lists.
Import ListNotations.
Local Open Scope N_scope.

(** A result with the steps that are left, or [None] if they ran out. *)
Definition attempt (A : Type) : Type := option (A * N).

(** Any result of [r] satisfies [P]. *)
Definition yields {A : Type} (P : A -> Prop) (r : attempt A) : Prop :=
  forall x steps, r = Some (x, steps) -> P x.

Definition and_then {A B : Type} (r : attempt A) (f : A -> N -> attempt B) : attempt B :=
  match r with
  | Some (x, steps) => f x steps
  | None => None
  end.

Lemma yields_some : forall {A : Type} (P : A -> Prop) x steps, P x -> yields P (Some (x, steps)).
Proof. now intros A P x steps Hx y left [= <- _]. Qed.

Lemma and_then_spec : forall {A B : Type} P (Q : B -> Prop) (r : attempt A) f, yields P r ->
  (forall x steps, P x -> yields Q (f x steps)) -> yields Q (and_then r f).
Proof. intros A B P Q [[x steps]|] f Hr Hf; [now apply Hf, (Hr x steps)|easy]. Qed.

(** [map], with the steps shared by all entries. *)
Fixpoint attempt_all {A B : Type} (f : A -> N -> attempt B) (l : list A) (steps : N) : attempt (list B) :=
  match l with
  | [] => Some ([], steps)
  | x :: l => and_then (f x steps) (fun y steps =>
              and_then (attempt_all f l steps) (fun ys steps => Some (y :: ys, steps)))
  end.

Lemma attempt_all_spec : forall {A B : Type} (R : A -> B -> Prop) f l,
  (forall x steps, In x l -> yields (R x) (f x steps)) ->
  forall steps, yields (Forall2 R l) (attempt_all f l steps).
Proof.
  intros A B R f. induction l as [|x l IH]; intros Hf steps; [now apply yields_some|].
  apply (and_then_spec (R x)); [apply Hf, in_eq|]. intros y fewer Hy.
  apply (and_then_spec (Forall2 R l)); [auto using in_cons|]. intros ys fewest Hys. apply yields_some. auto.
Qed.

Lemma maximum_le : forall {A : Type} (f : A -> N) l d, maximum (map f l) <= d <-> forall x, In x l -> f x <= d.
Proof.
  intros A f l d. rewrite maximum_spec. split.
  - intros Hle x Hx%(in_map f)%largest_ge. lia.
  - intros Hall. apply largest_le. intros y (x & <- & Hx)%in_map_iff. auto.
Qed.

(** The largest of the results. *)
Definition attempt_maximum {A : Type} (f : A -> N -> attempt N) (l : list A) (steps : N) : attempt N :=
  fold_left (fun r x => and_then r (fun d steps => and_then (f x steps) (fun k steps => Some (N.max d k, steps))))
            l (Some (0, steps)).

(** Where each result is the least bound of a kind, the largest is the least bound of all kinds. *)
Lemma attempt_maximum_spec : forall {A : Type} (P : A -> N -> Prop) f l steps,
  (forall x steps, In x l -> yields (fun k => forall d, k <= d <-> P x d) (f x steps)) ->
  yields (fun k => forall d, k <= d <-> forall x, In x l -> P x d) (attempt_maximum f l steps).
Proof.
  intros A P f l steps. unfold attempt_maximum. induction l as [|x l IH] using rev_ind; intros Hf.
  { apply yields_some. split; [easy|lia]. }
  rewrite fold_left_app. eapply and_then_spec; [apply IH; auto with datatypes|]. intros j fewer Hj.
  eapply and_then_spec; [apply Hf; auto with datatypes|]. intros k fewest Hk. apply yields_some. intros d.
  rewrite N.max_lub_iff, (Hj d), (Hk d). split; [intros [Hl Hx] y [Hy|[<-|[]]]%in_app_or|]; auto with datatypes.
Qed.

Section Search.
  (** [allowed y g] says whether the sum [y] may take the term [g]. [at_sum] is given each vector of
      counts, in reverse, with its sum. A call costs three steps, and each result [price] more. *)
  Context {A : Type} (allowed : N -> N -> bool) (at_sum : list N -> N -> list A) (price : N) (most : nat).

  Fixpoint each_count (deeper : N -> N -> list A -> N -> attempt (list A)) (g : N) (counts : nat)
      (k y : N) (found : list A) (steps : N) : attempt (list A) :=
    match counts with
    | O => None
    | S counts =>
        match deeper k y found steps with
        | Some (found, steps) as r =>
            if allowed y g then each_count deeper g counts (k + 1) (y + g) found steps else r
        | None => None
        end
    end.

  Fixpoint search_from (a chosen : list N) (y : N) (found : list A) (steps : N) : attempt (list A) :=
    if steps =? 0 then None
    else match a with
         | [] => let new := at_sum chosen y in Some (new ++ found, steps - 3 - price * length_of new)
         | g :: a => each_count (fun k => search_from a (k :: chosen)) g most 0 y found (steps - 1)
         end.

  (** It also gives up at a count of [most]. *)
  Definition search_sums (a : list N) (steps : N) : attempt (list A) := search_from a [] 0 [] steps.

  (** The test allows each term of [z] in turn, from the sum [y] on. *)
  Fixpoint allows (y : N) (z a : list N) : Prop :=
    match z, a with
    | [], [] => True
    | k :: z, g :: a => (forall j, j < k -> allowed (y + j * g) g = true) /\ allows (y + k * g) z a
    | _, _ => False
    end.

  Lemma allows_length : forall z a y, allows y z a -> length z = length a.
  Proof. induction z as [|k z IH]; intros [|g a] y; try easy. intros [_ Hz%IH]. simpl. congruence. Qed.

  Let adds (P : A -> Prop) (found more : list A) : Prop := forall v, In v more <-> In v found \/ P v.

  Lemma each_count_spec : forall deeper g y (P : N -> A -> Prop),
    (forall k found steps, yields (adds (P k) found) (deeper k (y + k * g) found steps)) ->
    forall counts k found steps,
    yields (adds (fun v => exists n, k <= n /\ (forall j, k <= j < n -> allowed (y + j * g) g = true) /\ P n v) found)
           (each_count deeper g counts k (y + k * g) found steps).
  Proof.
    intros deeper g y P Hdeeper. induction counts as [|counts IH]; intros k found steps; [easy|].
    cbn [each_count]. specialize (Hdeeper k found steps). destruct (deeper _ _ _ _) as [[more left]|]; [|easy].
    specialize (Hdeeper more left eq_refl). replace (y + k * g + g) with (y + (k + 1) * g) by lia.
    assert (Hnone : forall j, k <= j < k -> allowed (y + j * g) g = true) by lia.
    destruct (allowed (y + k * g) g) eqn:Hk.
    - intros all rest Hall%IH v. rewrite (Hall v), (Hdeeper v), or_assoc. apply or_iff_compat_l. split.
      + intros [Hv|(n & Hn & Hsteps & Hv)]; [now exists k|]. exists n. split; [lia|]. split; [|exact Hv].
        intros j Hj. destruct (N.eq_dec j k) as [->|]; [exact Hk|apply Hsteps; lia].
      + intros (n & Hn & Hsteps & Hv). destruct (N.eq_dec n k) as [->|]; [now left|right].
        exists n. split; [lia|]. split; [|exact Hv]. intros j Hj. apply Hsteps. lia.
    - apply yields_some. intros v. rewrite (Hdeeper v). apply or_iff_compat_l. split; [now exists k|].
      intros (n & Hn & Hsteps & Hv). destruct (N.eq_dec n k) as [->|]; [exact Hv|]. rewrite Hsteps in Hk; [easy|lia].
  Qed.

  Lemma search_from_spec : forall a chosen y found steps,
    yields (adds (fun v => exists z, allows y z a /\ In v (at_sum (rev_append z chosen) (y + dot z a))) found)
           (search_from a chosen y found steps).
  Proof.
    induction a as [|g a IH]; intros chosen y found steps; cbn [search_from]; (destruct (steps =? 0); [easy|]).
    - apply yields_some. intros v. rewrite in_app_iff, or_comm. apply or_iff_compat_l.
      split; [exists []|intros ([|] & [] & Hv)]; simpl in *; now rewrite N.add_0_r in *.
    - intros more left Hmore v. rewrite <- (N.add_0_r y) in Hmore.
      rewrite (each_count_spec _ g y _ (fun k => IH (k :: chosen) (y + k * g)) most 0 _ _ _ _ Hmore v).
      apply or_iff_compat_l. split.
      + intros (k & _ & Hk & z & Hz & Hv). exists (k :: z). cbn [allows dot]. rewrite N.add_assoc.
        repeat split; try assumption. intros j Hj. apply Hk. lia.
      + intros ([|k z] & Hz & Hv); [easy|]. destruct Hz as [Hk Hz]. cbn [dot] in Hv. rewrite N.add_assoc in Hv.
        exists k. split; [lia|]. split; [intros j Hj; now apply Hk|eauto].
  Qed.

  (** It finds the results at exactly the vectors that the test allows. *)
  Lemma search_sums_spec : forall a steps,
    yields (fun found => forall v, In v found <-> exists z, allows 0 z a /\ In v (at_sum (rev z) (dot z a)))
           (search_sums a steps).
  Proof.
    intros a steps found left Hfound%search_from_spec v. rewrite (Hfound v). setoid_rewrite rev_alt. simpl. tauto.
  Qed.
End Search.
