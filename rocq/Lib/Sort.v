(** * Sorting

    A merge sort in constant stack that drops repeats. It starts from the
    ascending runs of its input, and does not copy a list that is sorted already. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Lib.Listing Lib.Lists.
Import ListNotations.
Local Open Scope N_scope.

Fixpoint merge (xs ys acc : list N) {struct xs} : list N :=
  match xs with
  | [] => rev_append acc ys
  | x :: xs' =>
      (fix along (ys acc : list N) {struct ys} : list N :=
         match ys with
         | [] => rev_append acc xs
         | y :: ys' =>
             if y <? x then along ys' (y :: acc)
             else merge xs' (if x =? y then ys' else ys) (x :: acc)
         end) ys acc
  end.

(** The stack counts in binary: place [i] is empty or holds [2^i] runs, merged. *)
Fixpoint push (run : list N) (stack : list (list N)) : list (list N) :=
  match stack with
  | [] => [run]
  | [] :: rest => run :: rest
  | other :: rest => [] :: push (merge other run []) rest
  end.

(** [last :: run] is the current run, latest entry first. *)
Fixpoint merge_runs (l : list N) (last : N) (run : list N) (stack : list (list N)) : list N :=
  match l with
  | [] => fold_left (fun all other => merge other all []) stack (rev_append run [last])
  | x :: rest =>
      if last <? x then merge_runs rest x (last :: run) stack
      else merge_runs rest x [] (push (rev_append run [last]) stack)
  end.

Fixpoint ascends (l : list N) : bool :=
  match l with
  | x :: (y :: _) as rest => if x <? y then ascends rest else false
  | _ => true
  end.

Definition sort (l : list N) : list N :=
  match l with
  | [] => []
  | x :: rest => if ascends l then l else merge_runs rest x [] []
  end.

(** The entries in the order of their residues modulo [n]. The residue is put in
    front of each as a leading digit, and taken off again. *)
Definition sort_by_residue (n : N) (l : list N) : list N :=
  let radix := N.succ (maximum l) in
  mapped (fun key => key mod radix) (sort (mapped (fun x => x + x mod n * radix) l)).

(** ** Proofs *)

Lemma merge_onto : forall xs ys acc, ascending xs -> ascending ys ->
  exists l, merge xs ys acc = rev_append acc l /\ lists (fun z => In z xs \/ In z ys) l.
Proof.
  induction xs as [|x xs IHx]; [intros ys acc _ Hys; exists ys; repeat split; simpl; tauto|].
  induction ys as [|y ys IHy]; intros acc Hxs Hys; [exists (x :: xs); repeat split; simpl; tauto|].
  pose proof (proj1 (sorted_cons _ _ _) Hxs) as [Hxs' Hx].
  pose proof (proj1 (sorted_cons _ _ _) Hys) as [Hys' Hy].
  simpl merge in *. destruct (N.ltb_spec y x) as [Hlt|Hle]; [|destruct (N.eqb_spec x y) as [Heq|Hne]].
  1: destruct (IHy (y :: acc) Hxs Hys') as (l & -> & Hl); exists (y :: l).
  2: destruct (IHx ys (x :: acc) Hxs' Hys') as (l & -> & Hl); exists (x :: l).
  3: destruct (IHx (y :: ys) (x :: acc) Hxs' Hys) as (l & -> & Hl); exists (x :: l).
  all: split; [reflexivity|]; apply (lists_cons _ _ _ _ Hl); intros z.
  all: specialize (Hx z); specialize (Hy z); clear IHx IHy; simpl; intuition lia.
Qed.

Lemma merge_spec : forall xs ys, ascending xs -> ascending ys ->
  lists (fun z => In z xs \/ In z ys) (merge xs ys []).
Proof. intros xs ys Hxs Hys. now destruct (merge_onto xs ys [] Hxs Hys) as (l & -> & Hl). Qed.

Lemma push_spec : forall stack run, ascending run -> Forall ascending stack ->
  Forall ascending (push run stack) /\
  forall z, In z (concat (push run stack)) <-> In z run \/ In z (concat stack).
Proof.
  induction stack as [|other stack IH]; intros run Hrun Hstack.
  - split; [now repeat constructor|]. intros z. apply in_app_iff.
  - apply Forall_cons_iff in Hstack as [Hother Hstack].
    destruct (merge_spec other run Hother Hrun) as [Hmerged Hin].
    destruct (IH _ Hmerged Hstack) as [Hpushed Hall]. destruct other as [|x other].
    + split; [now constructor|]. intros z. apply in_app_iff.
    + split; [constructor; [constructor|exact Hpushed]|]. intros z. cbn [push concat].
      rewrite !in_app_iff, Hall, Hin. simpl. tauto.
Qed.

Lemma merge_all_spec : forall stack run, ascending run -> Forall ascending stack ->
  lists (fun z => In z run \/ In z (concat stack))
        (fold_left (fun all other => merge other all []) stack run).
Proof.
  induction stack as [|other stack IH]; intros run Hrun Hstack; [split; simpl; tauto|].
  apply Forall_cons_iff in Hstack as [Hother Hstack].
  destruct (merge_spec other run Hother Hrun) as [Hmerged Hin].
  apply (lists_ext _ _ _ (IH _ Hmerged Hstack)). intros z. simpl. rewrite in_app_iff, Hin. tauto.
Qed.

Lemma merge_runs_spec : forall l last run stack,
  ascending (rev run ++ [last]) -> (forall z, In z run -> z < last) -> Forall ascending stack ->
  lists (fun z => In z l \/ In z (rev run ++ [last]) \/ In z (concat stack))
        (merge_runs l last run stack).
Proof.
  induction l as [|x l IH]; intros last run stack Hrun Hlast Hstack; simpl; rewrite rev_append_rev.
  - apply (lists_ext _ _ _ (merge_all_spec _ _ Hrun Hstack)). tauto.
  - destruct (N.ltb_spec last x) as [Hlt|_].
    + assert (Hx : forall z, In z (last :: run) -> z < x).
      { intros z [<-|Hz]; [|apply Hlast in Hz]; lia. }
      eapply lists_ext; [apply IH; auto|intros z; simpl; rewrite !in_app_iff; simpl; tauto].
      apply sorted_app; [exact Hrun|repeat constructor|].
      intros y z Hy [<-|[]]. now apply Hx, in_rev.
    + destruct (push_spec stack _ Hrun Hstack) as [Hpushed Hin].
      eapply lists_ext; [apply IH; [repeat constructor|easy|exact Hpushed]|].
      intros z. simpl. rewrite Hin. tauto.
Qed.

Lemma ascends_spec : forall l, ascends l = true <-> ascending l.
Proof.
  induction l as [|x [|y l] IH]; [split; constructor|split; repeat constructor|].
  change (ascends (x :: y :: l)) with (if x <? y then ascends (y :: l) else false).
  rewrite sorted_cons. destruct (N.ltb_spec x y) as [Hlt|Hle].
  - rewrite IH. split; [|tauto]. intros Hl. split; [exact Hl|].
    apply sorted_cons in Hl as [_ Hy]. intros z [<-|Hz]; [|apply Hy in Hz]; lia.
  - split; [easy|]. intros [_ Hx]. specialize (Hx y (in_eq _ _)). lia.
Qed.

(** The result has the same entries, ascending and once each. *)
Lemma sort_spec : forall l, lists (fun z => In z l) (sort l).
Proof.
  intros [|x l]; [split; [constructor|easy]|]. unfold sort. destruct (ascends (x :: l)) eqn:Hl.
  - split; [now apply ascends_spec|easy].
  - eapply lists_ext; [apply merge_runs_spec; now repeat constructor|]. simpl. tauto.
Qed.

(** The entries stay the same, and their residues ascend if they are distinct. *)
Lemma sort_by_residue_spec : forall n l,
  (forall x, In x (sort_by_residue n l) <-> In x l) /\
  ((forall x y, In x l -> In y l -> x mod n = y mod n -> x = y) ->
   ascending (map (fun x => x mod n) (sort_by_residue n l))).
Proof.
  intros n l. unfold sort_by_residue. rewrite !mapped_spec, maximum_spec.
  assert (Hradix : forall x, In x l -> x < N.succ (largest l)).
  { intros x Hx. apply largest_ge in Hx. lia. }
  revert Hradix. generalize (N.succ (largest l)). intros radix Hradix.
  destruct (sort_spec (map (fun x => x + x mod n * radix) l)) as [Hkeys Hin].
  setoid_rewrite in_map_iff in Hin. split.
  - intros x. rewrite in_map_iff. split.
    + intros (key & <- & Hkey). apply Hin in Hkey as (y & <- & Hy). rewrite residue_of; auto.
    + intros Hx. exists (x + x mod n * radix). rewrite Hin, residue_of; eauto.
  - intros Hdistinct. rewrite map_map. apply (sorted_map N.lt); [exact Hkeys|].
    intros j k Hj Hk. apply Hin in Hj as (x & <- & Hx). apply Hin in Hk as (y & <- & Hy).
    rewrite !residue_of by auto. generalize (Hdistinct x y Hx Hy), (Hradix x Hx), (Hradix y Hy).
    generalize (x mod n), (y mod n). clear. intros r s Hsame Hx Hy Hlt.
    destruct (N.lt_trichotomy r s) as [|[Heq|Hgt]]; [assumption|specialize (Hsame Heq)|]; nia.
Qed.
