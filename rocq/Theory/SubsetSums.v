(** * Generators that are needed at most once

    If [2a = b + c] for a larger generator [b] and a member [c], then no sum needs two copies
    of [a]. That is so for all but the ends of an interval or an arithmetic sequence. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Theory.Generated.
Import ListNotations.
Local Open Scope N_scope.

(** [u] is a sum of entries of [l], each used at most once. *)
Fixpoint subset_sum (l : list N) (u : N) : Prop :=
  match l with
  | [] => u = 0
  | a :: rest => subset_sum rest u \/ exists v, subset_sum rest v /\ u = v + a
  end.

(** A subset sum is a sum. *)
Lemma subset_sum_generated : forall l r u, incl l r -> subset_sum l u -> generated r u.
Proof.
  induction l as [|a l IH]; intros r u; [intros _ ->; constructor|].
  intros [Ha Hl]%incl_cons_inv [Hu|(v & Hv & ->)]; auto using generated_plus, generated_in.
Qed.

Lemma subset_sum_toggle : forall g l u, In g l -> subset_sum l u ->
  subset_sum l (u + g) \/ exists v, subset_sum l v /\ u = v + g.
Proof.
  intros g. induction l as [|a l IH]; intros u; [easy|]. cbn [subset_sum].
  intros [->|Hg] [Hu|(v & Hv & ->)]; [eauto|eauto|..].
  - destruct (IH u Hg Hu) as [Hsum|(w & Hw & ->)]; eauto.
  - destruct (IH v Hg Hv) as [Hsum|(w & Hw & ->)].
    + left. right. exists (v + g). split; [exact Hsum|lia].
    + right. exists (w + a). split; [eauto|lia].
Qed.

(** Two copies of [a] can be exchanged for a larger entry of [l] and a member. *)
Definition exchanges (m : N) (l : list N) (a : N) : Prop :=
  exists b c, In b l /\ a < b /\ generated (m :: l) c /\ a + a = b + c.

(** Every member is a subset sum plus a sum of [m] and [doubles], if those hold the double of each
    generator that has no exchange. *)
Lemma subset_sums_suffice : forall m l doubles, (forall s, In s doubles -> generated (m :: l) s) ->
  (forall a, In a l -> In (a + a) doubles \/ exchanges m l a) ->
  forall x, generated (m :: l) x -> exists u v, subset_sum l u /\ generated (m :: doubles) v /\ x = u + v.
Proof.
  intros m l doubles Hdoubles Hall. induction x as [x IH] using strong_induction. intros Hx.
  assert (x = 0 \/ exists y g, In g (m :: l) /\ g <> 0 /\ generated (m :: l) y /\ x = y + g) as [->|(y & Hy)].
  { clear - Hx. induction Hx as [|a x Ha Hx IH]; [now left|]. destruct (N.eq_dec a 0) as [->|Ha0]; [exact IH|].
    right. exists x, a. auto using N.add_comm. }
  { exists 0, 0. repeat split; [clear; induction l; simpl; auto|constructor]. }
  (* Each exchange makes the last term [g] larger, and so [y] smaller. *)
  induction y as [y IHy] using strong_induction. destruct Hy as (g & Hg & Hg0 & Hy & Hsum).
  destruct (IH y) as (u & v & Hu & Hv & ->); [lia|exact Hy|]. destruct Hg as [<-|Hg].
  { exists u, (m + v). repeat split; [exact Hu|constructor; auto using in_eq|lia]. }
  destruct (subset_sum_toggle g l u Hg Hu) as [Hmore|(w & Hw & ->)].
  { exists (u + g), v. repeat split; [exact Hmore|exact Hv|lia]. }
  destruct (Hall g Hg) as [Hdouble|(b & c & Hb & Hlt & Hc & Hexchange)].
  - exists w, (g + g + v). repeat split; [exact Hw|constructor; auto using in_cons|lia].
  - apply (IHy (c + w + v)); [lia|]. exists b. repeat split; [now right|lia| |lia].
    repeat apply generated_plus; [exact Hc|apply (subset_sum_generated l); auto with datatypes|].
    apply (generated_within _ _ _ Hv). intros a [<-|Ha]; auto using generated_in, in_eq.
Qed.
