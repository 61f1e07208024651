(** * Sorting lists of lists in lexicographic order, by merging, with little stack *)

From Coq Require Import List NArith Sorted Permutation Lia.
From Numsg Require Import Spec.Semigroup Spec.Family Lib.Listing Lib.Lists Theory.Families.
Import ListNotations.
Local Open Scope N_scope.

Fixpoint comes_before (a b : list N) : bool :=
  match a, b with
  | _, [] => false
  | [], _ :: _ => true
  | x :: a, y :: b => if x =? y then comes_before a b else x <? y
  end.

Fixpoint merge_lists_onto (xs ys acc : list (list N)) {struct xs} : list (list N) :=
  match xs with
  | [] => rev_append acc ys
  | x :: xs' =>
      (fix along (ys acc : list (list N)) : list (list N) :=
         match ys with
         | [] => rev_append acc xs
         | y :: ys' => if comes_before y x then along ys' (y :: acc) else merge_lists_onto xs' ys (x :: acc)
         end) ys acc
  end.

Definition merge_lists (xs ys : list (list N)) : list (list N) := merge_lists_onto xs ys [].

(** Sorts the first [2 ^ depth] entries, and gives the others too. *)
Fixpoint sort_first (depth : nat) (l : list (list N)) : list (list N) * list (list N) :=
  match l, depth with
  | [], _ => ([], [])
  | x :: rest, O => ([x], rest)
  | _, S depth =>
      let (xs, rest) := sort_first depth l in
      let (ys, rest) := sort_first depth rest in (merge_lists xs ys, rest)
  end.

Definition sort_lists (l : list (list N)) : list (list N) := fst (sort_first (N.to_nat (N.log2 (length_of l) + 1)) l).

(** ** Proofs *)

Lemma comes_before_spec : forall a b, if comes_before a b then precedes a b else a = b \/ precedes b a.
Proof.
  induction a as [|x a IH]; intros [|y b]; simpl; auto. destruct (N.eqb_spec x y) as [->|Hne].
  - specialize (IH b). destruct (comes_before a b); [tauto|]. destruct IH as [->|]; tauto.
  - destruct (N.ltb_spec x y); [now left|right; left; lia].
Qed.

Notation in_order := (StronglySorted precedes).

Lemma in_order_cons : forall x y xs ys l, Permutation l (xs ++ y :: ys) ->
  in_order (x :: xs) -> in_order (y :: ys) -> precedes x y -> in_order l -> in_order (x :: l).
Proof.
  intros x y xs ys l Hl [_ Hx]%sorted_cons [_ Hy]%sorted_cons Hxy Hsorted. apply sorted_cons. split; [exact Hsorted|].
  intros z [Hz|[<-|Hz]]%(Permutation_in _ Hl)%in_app_or; eauto using precedes_trans.
Qed.

Lemma merge_lists_onto_spec : forall xs ys acc, exists l,
  merge_lists_onto xs ys acc = rev_append acc l /\ Permutation l (xs ++ ys) /\
  (in_order xs -> in_order ys -> (forall z, In z xs -> ~ In z ys) -> in_order l).
Proof.
  induction xs as [|x xs IHx]; [intros ys acc; now exists ys|].
  induction ys as [|y ys IHy]; intros acc; [exists (x :: xs); now rewrite app_nil_r|].
  cbn [merge_lists_onto] in *. pose proof (comes_before_spec y x) as Horder. destruct (comes_before y x).
  - destruct (IHy (y :: acc)) as (l & -> & Hl & Hsorted). exists (y :: l).
    split; [reflexivity|]. split; [now apply Permutation_cons_app|]. intros Hxs Hys Hdisjoint.
    apply (in_order_cons y x ys xs); auto; [rewrite Hl; apply Permutation_app_comm|].
    apply Hsorted; [exact Hxs|now apply sorted_cons in Hys|]. intros z Hz Hin. apply (Hdisjoint z Hz). now right.
  - destruct (IHx (y :: ys) (x :: acc)) as (l & -> & Hl & Hsorted). exists (x :: l).
    split; [reflexivity|]. split; [now apply perm_skip|]. intros Hxs Hys Hdisjoint.
    destruct Horder as [->|Horder]; [destruct (Hdisjoint x); now left|].
    apply (in_order_cons x y xs ys); auto.
    apply Hsorted; [now apply sorted_cons in Hxs|exact Hys|]. intros z Hz. apply Hdisjoint. now right.
Qed.

(** A merge has the entries of both lists. *)
Lemma merge_lists_permutation : forall xs ys, Permutation (merge_lists xs ys) (xs ++ ys).
Proof. intros xs ys. unfold merge_lists. now destruct (merge_lists_onto_spec xs ys []) as (l & -> & Hl & _). Qed.

(** Two sorted lists with no entry in common merge to a sorted list. *)
Lemma merge_lists_sorted : forall xs ys,
  in_order xs -> in_order ys -> (forall z, In z xs -> ~ In z ys) -> in_order (merge_lists xs ys).
Proof. intros xs ys. unfold merge_lists. now destruct (merge_lists_onto_spec xs ys []) as (l & -> & _ & Hl). Qed.

Lemma NoDup_parts : forall l r : list (list N), NoDup (l ++ r) -> NoDup r /\ forall x, In x l -> ~ In x r.
Proof.
  induction l as [|a l IH]; intros r; [now split|]. intros [Ha [Hr Hapart]%IH]%NoDup_cons_iff. split; [exact Hr|].
  intros x [<-|Hx]; [|auto]. intros Hin. apply Ha, in_or_app. now right.
Qed.

Lemma sort_first_spec : forall depth l, NoDup l -> let (sorted, rest) := sort_first depth l in
  Permutation (sorted ++ rest) l /\ in_order sorted /\ (rest = [] \/ size sorted = 2 ^ N.of_nat depth).
Proof.
  induction depth as [|depth IH]; intros [|x l] Hl; cbn [sort_first];
    try solve [repeat split; auto; repeat constructor].
  pose proof (IH _ Hl) as Hfirst. destruct (sort_first depth (x :: l)) as [xs later].
  destruct Hfirst as (Hall & Hxs & Hfull).
  rewrite <- Hall in Hl. destruct (NoDup_parts _ _ Hl) as [Hlater%IH Hapart].
  destruct (sort_first depth later) as [ys rest]. destruct Hlater as (Hlater & Hys & Hfull').
  split; [now rewrite merge_lists_permutation, <- app_assoc, Hlater|]. split.
  - apply merge_lists_sorted; auto. intros z Hz Hin. apply (Hapart z Hz). rewrite <- Hlater. auto using in_or_app.
  - destruct Hfull as [->|Hfull]; [left; now apply Permutation_sym, Permutation_nil, app_eq_nil in Hlater|].
    destruct Hfull' as [|Hfull']; [now left|right]. unfold size. rewrite merge_lists_permutation.
    fold (size (xs ++ ys)). rewrite size_app, Nat2N.inj_succ, N.pow_succ_r'. lia.
Qed.

(** Sorting distinct lists puts them in strict order. *)
Lemma sort_lists_spec : forall l, NoDup l -> Permutation (sort_lists l) l /\ in_order (sort_lists l).
Proof.
  intros l Hl. unfold sort_lists. rewrite length_of_spec.
  pose proof (sort_first_spec (N.to_nat (N.log2 (size l) + 1)) l Hl) as Hsorted.
  destruct (sort_first _ l) as [sorted rest]. destruct Hsorted as (Hall & Hsorted & [->|Hfull]).
  - now rewrite app_nil_r in Hall.
  - exfalso. assert (Hsize : size (sorted ++ rest) = size l) by (unfold size; now rewrite Hall).
    rewrite size_app, Hfull, N2Nat.id, N.add_1_r in Hsize.
    pose proof (N.pow_nonzero 2 (N.succ (N.log2 (size l)))). pose proof (N.log2_spec (size l)). lia.
Qed.
