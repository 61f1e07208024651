(** * Pairs of positions with only higher values between them

    The values of a sequence arrive one by one. A stack holds the positions whose value is below all
    later ones, so each position is pushed and popped once. *)

From Coq Require Import Bool List NArith Lia.
Import ListNotations.
Local Open Scope N_scope.

(** Positions with their values, the latest first. *)
Inductive stack : Type :=
| Bottom
| Pushed (position value : N) (below : stack).

(** The stack without its values from [v] up. *)
Fixpoint pop_to (v : N) (s : stack) : stack :=
  match s with
  | Pushed _ u below => if u <? v then s else pop_to v below
  | Bottom => Bottom
  end.

(** The distances from position [q], with the value [v], to those that it sees and whose values are below [cap]. *)
Fixpoint distances (cap q v : N) (s : stack) : list N :=
  match s with
  | Pushed p u below =>
      let further := if v <? u then distances cap q v below else [] in
      if u <? cap then q - p :: further else further
  | Bottom => []
  end.

(** ** Proofs *)

Section Sequence.
  Variable f : N -> N.

  (** Every value between the positions [p] and [q] is above both of theirs. *)
  Definition sees (p q : N) : Prop := p < q /\ forall i, p < i < q -> f p < f i /\ f q < f i.

  (** [s] starts at the last position before [n] with a value below [low], and goes on likewise from there. *)
  Fixpoint descends (n low : N) (s : stack) : Prop :=
    match s with
    | Bottom => forall i, i < n -> low <= f i
    | Pushed p u below => p < n /\ u = f p /\ u < low /\ (forall i, p < i < n -> low <= f i) /\ descends p u below
    end.

  (** [s] is the stack after [n] values. *)
  Definition stack_after (n : N) (s : stack) : Prop := exists high, forall low, high <= low -> descends n low s.

  (** The stack starts empty. *)
  Lemma stack_start : stack_after 0 Bottom.
  Proof. exists 0. simpl. lia. Qed.

  Lemma pop_to_spec : forall q v s n low, descends n low s -> v <= low -> n <= q -> (forall i, n <= i < q -> v <= f i) ->
    descends q v (pop_to v s).
  Proof.
    intros q v. induction s as [|p u below IH]; intros n low Hs Hv Hn Hlater; cbn [pop_to].
    { intros i Hi. specialize (Hs i). specialize (Hlater i). lia. }
    destruct Hs as (Hp & Hu & Hlow & Hbetween & Hbelow).
    assert (Hall : forall i, p < i < q -> v <= f i) by (intros i Hi; specialize (Hbetween i); specialize (Hlater i); lia).
    destruct (N.ltb_spec u v); [repeat split; auto; lia|]. apply (IH p u); auto; [lia|].
    intros i Hi. destruct (N.eq_dec i p) as [->|]; [|apply Hall]; lia.
  Qed.

  (** The next value pops those that it hides, and is pushed. *)
  Lemma stack_step : forall q s, stack_after q s -> stack_after (q + 1) (Pushed q (f q) (pop_to (f q) s)).
  Proof.
    intros q s [high Hs]. exists (f q + 1). intros low Hlow. repeat split; try lia.
    apply (pop_to_spec q _ s q (high + f q)); [apply Hs|..]; lia.
  Qed.

  Lemma distances_below : forall cap q d s n low, descends n low s -> f q < low -> n <= q -> (forall i, n <= i < q -> low <= f i) ->
    In d (distances cap q (f q) s) <-> exists p, q = p + d /\ p < n /\ f p < low /\ f p < cap /\ sees p q.
  Proof.
    intros cap q d. induction s as [|r u below IH]; intros n low Hs Hv Hn Hlater; cbn [distances].
    { split; [easy|]. intros (p & _ & Hp%Hs & Hlow & _). lia. }
    destruct Hs as (Hr & -> & Hlow & Hbetween & Hbelow). set (further := if f q <? f r then _ else _).
    assert (Hall : forall i, r < i < q -> low <= f i) by (intros i Hi; specialize (Hbetween i); specialize (Hlater i); lia).
    assert (Hfurther : In d further <-> exists p, q = p + d /\ p < r /\ f p < cap /\ sees p q).
    { unfold further. destruct (N.ltb_spec (f q) (f r)) as [Hlt|Hge].
      - rewrite (IH r (f r) Hbelow Hlt); [|lia|intros i Hi; destruct (N.eq_dec i r) as [->|]; [|specialize (Hall i)]; lia].
        split; intros (p & Hp); exists p; [tauto|]. enough (f p < f r) by tauto. apply Hp. lia.
      - split; [easy|]. intros (p & _ & Hp & _ & _ & Hsees). specialize (Hsees r). lia. }
    transitivity (f r < cap /\ q - r = d \/ In d further).
    { clear. destruct (N.ltb_spec (f r) cap); simpl; intuition lia. }
    rewrite Hfurther. clear IH Hfurther further. split.
    - intros [[Hcap Hd]|(p & Hd & Hp & Hcap & Hsees)].
      + exists r. repeat (split; [lia|]). intros i Hi%Hall. lia.
      + exists p. pose proof (proj2 Hsees r) as Habove. do 4 (split; [lia|]). exact Hsees.
    - intros (p & Hd & Hp & Hplow & Hcap & Hsees). destruct (N.lt_trichotomy p r) as [|[->|]]; [eauto 6|left; lia|].
      specialize (Hbetween p). lia.
  Qed.

  (** The stack gives the distance to each position that the next one sees. *)
  Lemma distances_spec : forall cap q s d, stack_after q s ->
    In d (distances cap q (f q) s) <-> exists p, q = p + d /\ f p < cap /\ sees p q.
  Proof.
    intros cap q s d [high Hs]. rewrite (distances_below cap q d s q (high + f q + cap + 1)); [|apply Hs|..]; try lia.
    split; intros (p & Hp); exists p; [tauto|]. destruct Hp as (Hd & Hcap & Hsees). pose proof (proj1 Hsees) as Hlt.
    do 4 (split; [lia|]). exact Hsees.
  Qed.
End Sequence.
