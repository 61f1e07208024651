(** * Covering the standard points with boxes

    A box that lies above a leading point is dropped, and one that no leading point reaches is kept.
    Any other is cut in two at a coordinate of a leading point.

    All that is proved is that no standard point is lost. That the boxes are disjoint and hold
    nothing else follows later, from their volume. So the choice of a cut needs no proof, and neither
    does the choice of the leading points that each half still needs. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Lists Staircase.Points Staircase.Boxes.
Import ListNotations.
Local Open Scope N_scope.

(** The parts of [b] in which coordinate [i] is below [t], and is not. *)
Fixpoint cut_box (i : nat) (t : N) (b : box) : box * box :=
  match b, i with
  | [], _ => ([], [])
  | (low, extent) :: b, O => ((low, t - 1 - low) :: b, (t, low + extent - t) :: b)
  | side :: b, S i => let (lower, upper) := cut_box i t b in (side :: lower, side :: upper)
  end.

(** ** The choice of a cut *)

(** In how many coordinates [lead] is past [corner], and their sum. *)
Fixpoint excess (lead corner : point) (count sum : N) : N * N :=
  match lead, corner with
  | a :: lead, low :: corner =>
      if low <? a then excess lead corner (N.succ count) (sum + a) else excess lead corner count sum
  | _, _ => (count, sum)
  end.

(** The leading point with the least excess. No other makes it redundant within the box, and one
    that is past the corner in one coordinate only shortens the box. *)
Fixpoint nearest_lead (corner best : point) (score : N * N) (leads : list point) : point :=
  match leads with
  | [] => best
  | lead :: rest =>
      let (count, sum) := excess lead corner 0 0 in
      if (if count =? fst score then sum <? snd score else count <? fst score)
      then nearest_lead corner lead (count, sum) rest
      else nearest_lead corner best score rest
  end.

(** The first coordinate in which [lead] is past [corner], and its value. *)
Fixpoint first_excess (lead corner : point) (i : nat) : nat * N :=
  match lead, corner with
  | a :: lead, low :: corner => if low <? a then (i, a) else first_excess lead corner (S i)
  | _, _ => (i, 0)
  end.

Definition pivot (corner lead : point) (others : list point) : nat * N :=
  first_excess (nearest_lead corner lead (excess lead corner 0 0) others) corner O.

(** ** The boxes *)

(** The work that is still allowed, and the boxes so far. *)
Definition progress : Type := N * list box.

(** One visit to a box, which pays for its memory too. *)
Definition visit_cost (b : box) (leads : list point) : N := length_of b * (length_of leads + 300).

(** [None] if the work or the depth runs out. *)
Fixpoint cover_box (depth : nat) (b : box) (leads : list point) (so_far : progress) : option progress :=
  let (work, boxes) := so_far in
  let cost := visit_cost b leads in
  let corner := bottom b in
  if work <? cost then None
  else if above_some leads corner then Some (work - cost, boxes)
  else match leads, depth with
       | [], _ => Some (work - cost, b :: boxes)
       | _ :: _, O => None
       | lead :: others, S depth =>
           let (i, t) := pivot corner lead others in
           let (lower, upper) := cut_box i t b in
           match cover_box depth lower (filtered (fun l => nth i l 0 <? t) leads) (work - cost, boxes) with
           | Some so_far => cover_box depth upper leads so_far
           | None => None
           end
       end.

(** Each cut settles one coordinate of one leading point, which bounds the depth. *)
Definition cover (work m : N) (w : list N) (leads : list point) : option (list box) :=
  let whole := map (fun _ => (0, m - 1)) w in
  let corner := top whole in
  option_map snd (cover_box (N.to_nat (length_of w * length_of leads)) whole
                            (filtered (fun lead => above lead corner) leads) (work, [])).

(** ** Proofs *)

Lemma cut_box_spec : forall b x, within b x -> forall i t,
  within (fst (cut_box i t b)) x \/ within (snd (cut_box i t b)) x.
Proof.
  induction 1 as [|[low extent] c b x Hc Hx IH]; intros [|i] t; cbn [cut_box fst snd] in *; try (left; now constructor).
  - destruct (N.lt_ge_cases c t); [left|right]; (constructor; [cbn [fst snd]; lia|exact Hx]).
  - specialize (IH i t). destruct (cut_box i t b), IH; [left|right]; now constructor.
Qed.

Lemma fewer_leads : forall p leads x, above_some leads x = false -> above_some (filtered p leads) x = false.
Proof.
  intros p leads x. unfold above_some. rewrite <- !not_true_iff_false, !some_spec, filtered_spec.
  intros Hnone (lead & [Hlead _]%filter_In & Habove). eauto.
Qed.

Lemma cover_box_spec : forall depth b leads start stop, cover_box depth b leads start = Some stop ->
  incl (snd start) (snd stop) /\
  forall x, within b x -> above_some leads x = false -> exists kept, In kept (snd stop) /\ within kept x.
Proof.
  assert (Hdropped : forall b leads x, above_some leads (bottom b) = true -> within b x -> above_some leads x = true).
  { intros b leads x (lead & Hlead & Habove)%some_spec Hx. apply some_spec. eauto using above_bottom. }
  induction depth as [|depth IH]; intros b leads [work boxes] stop; cbn [cover_box].
  all: destruct (work <? _); [easy|]; destruct (above_some leads (bottom b)) eqn:Habove.
  1, 3: intros [= <-]; split; [apply incl_refl|]; intros x Hx; now rewrite (Hdropped b leads x).
  all: destruct leads as [|lead others]; try easy.
  1, 2: intros [= <-]; split; [apply incl_tl, incl_refl|]; intros x Hx _; exists b; split; [now left|exact Hx].
  destruct (pivot _ _ _) as [i t]. pose proof (fun x Hx => cut_box_spec b x Hx i t) as Hcut.
  destruct (cut_box i t b) as [lower upper]. destruct (cover_box depth lower _ _) as [middle|] eqn:Hlower; [|easy].
  apply IH in Hlower as [Hstart Hlower]. intros [Hmiddle Hupper]%IH. split; [exact (incl_tran Hstart Hmiddle)|].
  intros x [Hx|Hx]%Hcut Hstandard; [|now apply Hupper].
  destruct (Hlower x Hx (fewer_leads _ _ _ Hstandard)) as (kept & Hkept & Hwithin). eauto.
Qed.

(** Every standard point is in one of the boxes. *)
Lemma cover_spec : forall work m w leads boxes x, cover work m w leads = Some boxes ->
  is_standard m w leads x = true -> In x (flat_map points_of boxes).
Proof.
  intros work m w leads boxes x. unfold cover. destruct (cover_box _ _ _ _) as [stop|] eqn:Hcover; [|easy].
  intros [= <-] (Hstandard & Hlength & Hsmall)%is_standard_spec. apply cover_box_spec in Hcover as [_ Hcover].
  destruct (Hcover x) as (b & Hb & Hx%in_points_of); [|now apply fewer_leads|apply in_flat_map; eauto].
  clear Hcover Hstandard. revert x Hlength Hsmall. induction w as [|a w IH]; intros [|c x]; try easy; [constructor|].
  intros [= Hlength] [Hc%N.ltb_lt Hsmall]%andb_prop. constructor; [cbn [fst snd]; lia|now apply IH].
Qed.
