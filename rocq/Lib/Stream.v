(** * Lists that are computed as they are read

    An answer may hold tens of millions of numbers. The driver prints such a list
    an entry at a time, so that it is never in memory as a whole. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Lib.Lists Lib.Sort.
Import ListNotations.
Local Open Scope N_scope.

Inductive stream (A : Type) : Type :=
| Done
| Next (x : A) (rest : unit -> stream A).
Arguments Done {A}.
Arguments Next {A}.

Fixpoint drain {A : Type} (s : stream A) (acc : list A) : list A :=
  match s with
  | Done => reverse acc
  | Next x rest => drain (rest tt) (x :: acc)
  end.

(** The list that a stream stands for. *)
Definition to_list {A : Type} (s : stream A) : list A := drain s [].

Lemma drain_spec : forall {A : Type} (s : stream A) acc, drain s acc = rev acc ++ to_list s.
Proof.
  induction s as [|x rest IH]; intros acc; unfold to_list; simpl.
  - now rewrite reverse_spec, app_nil_r.
  - rewrite !IH. simpl. now rewrite <- app_assoc.
Qed.

(** [to_list] takes the entries one by one. *)
Lemma to_list_next : forall {A : Type} (x : A) rest, to_list (Next x rest) = x :: to_list (rest tt).
Proof. intros A x rest. apply (drain_spec (rest tt) [x]). Qed.

Fixpoint stream_map {A B : Type} (f : A -> B) (l : list A) : stream B :=
  match l with
  | [] => Done
  | x :: rest => Next (f x) (fun _ => stream_map f rest)
  end.

(** It is [map]. *)
Lemma stream_map_spec : forall {A B : Type} (f : A -> B) l, to_list (stream_map f l) = map f l.
Proof. induction l as [|x l IH]; [reflexivity|]. cbn [stream_map map]. now rewrite to_list_next, IH. Qed.

Fixpoint stream_from (f : N -> N) (a : N) (count : nat) : stream N :=
  match count with
  | O => Done
  | S count => Next (f a) (fun _ => stream_from f (a + 1) count)
  end.

Definition stream_range (f : N -> N) (a k : N) : stream N := stream_from f a (N.to_nat k).

(** It gives [f] of the [k] numbers from [a] on. *)
Lemma stream_range_spec : forall f k a, to_list (stream_range f a k) = map f (range a k).
Proof.
  intros f. unfold stream_range. induction k as [|k IH] using N.peano_ind; intros a; [reflexivity|].
  rewrite N2Nat.inj_succ, range_cons. cbn [stream_from map]. now rewrite to_list_next, IH.
Qed.

Fixpoint kept_from (keep : N -> bool) (a : N) (count : nat) : stream N :=
  match count with
  | O => Done
  | S count => if keep a then Next a (fun _ => kept_from keep (a + 1) count) else kept_from keep (a + 1) count
  end.

(** It filters the [k] numbers from [a] on. *)
Lemma kept_from_spec : forall keep k a, to_list (kept_from keep a (N.to_nat k)) = filter keep (range a k).
Proof.
  intros keep. induction k as [|k IH] using N.peano_ind; intros a; [reflexivity|].
  rewrite N2Nat.inj_succ, range_cons. cbn [kept_from filter]. destruct (keep a); now rewrite ?to_list_next, IH.
Qed.

(** ** Sorting many numbers

    Short blocks are sorted as lists, and merged as they are read. That keeps one copy of the
    numbers in memory, where a merge of lists makes two at each level. *)

Fixpoint merge_streams (xs : stream N) : stream N -> stream N :=
  fix along (ys : stream N) : stream N :=
    match xs, ys with
    | Done, _ => ys
    | _, Done => xs
    | Next x xs', Next y ys' =>
        if y <? x then Next y (fun _ => along (ys' tt))
        else Next x (fun _ => merge_streams (xs' tt) (if x =? y then ys' tt else ys))
    end.

Lemma merge_streams_spec : forall xs ys, ascending (to_list xs) -> ascending (to_list ys) ->
  lists (fun z => In z (to_list xs) \/ In z (to_list ys)) (to_list (merge_streams xs ys)).
Proof.
  induction xs as [|x xs IHx]; [intros [|y ys] _ Hys; (split; [exact Hys|]); simpl; tauto|].
  induction ys as [|y ys IHy]; intros Hxs Hys; [split; [exact Hxs|]; simpl; tauto|].
  specialize (IHy tt Hxs). pose proof (IHx tt (Next y ys)) as IHwhole. specialize (IHx tt (ys tt)).
  cbn [merge_streams] in *. rewrite !to_list_next in *.
  apply sorted_cons in Hxs as [Hxs' Hx]. pose proof (proj1 (sorted_cons _ _ _) Hys) as [Hys' Hy].
  destruct (N.ltb_spec y x) as [Hlt|Hle]; [|destruct (N.eqb_spec x y) as [Heq|Hne]]; rewrite to_list_next.
  1: apply (lists_cons _ _ _ _ (IHy Hys')).
  3: apply (lists_cons _ _ _ _ (IHx Hxs' Hys')).
  5: apply (lists_cons _ _ _ _ (IHwhole Hxs' Hys)).
  all: intros z; specialize (Hx z); specialize (Hy z); clear IHx IHy IHwhole; simpl; intuition lia.
Qed.

Section SortedValues.
  Variables (keep : N -> bool) (f : N -> N).

  Fixpoint sorted_blocks (depth : nat) (a k : N) : stream N :=
    match depth with
    | O => stream_map (fun x => x) (sort (fold_range (fun r l => if keep r then f r :: l else l) a k []))
    | S depth => let half := k / 2 in merge_streams (sorted_blocks depth a half) (sorted_blocks depth (a + half) (k - half))
    end.

  Definition sorted_values (k : N) : stream N := sorted_blocks (N.to_nat (N.log2 k - 11)) 0 k.

  (** It lists [f r] for the [r] below [k] that are kept. *)
  Lemma sorted_values_spec : forall k,
    lists (fun x => exists r, r < k /\ keep r = true /\ f r = x) (to_list (sorted_values k)).
  Proof.
    assert (Hblocks : forall depth a k,
      lists (fun x => In x (map f (filter keep (range a k)))) (to_list (sorted_blocks depth a k))).
    { induction depth as [|depth IH]; intros a k; cbn [sorted_blocks].
      - rewrite stream_map_spec, map_id, fold_range_spec. apply (lists_ext _ _ _ (sort_spec _)). intros x.
        induction (range a k) as [|r l IH]; [easy|]. simpl. destruct (keep r); simpl; tauto.
      - assert (Hhalf : k / 2 <= k) by (apply N.div_le_upper_bound; lia). revert Hhalf. generalize (k / 2).
        intros half Hhalf. eapply lists_ext; [apply merge_streams_spec; apply IH|]. intros x. cbv beta.
        rewrite !(proj2 (IH _ _)), <- in_app_iff, <- map_app, <- filter_app, <- range_add.
        now replace (half + (k - half)) with k by lia. }
    intros k. apply (lists_ext _ _ _ (Hblocks _ 0 k)). intros x. rewrite in_map_iff.
    split; intros (r & Hr); exists r; rewrite filter_In, in_range in *; intuition lia.
  Qed.
End SortedValues.
