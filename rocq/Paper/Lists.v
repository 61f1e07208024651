(** The operations on lists of naturals that the paper takes for granted: membership, removal,
    the least element, and sorting without duplicates. *)

From Coq Require Import Arith Bool Lia List Sorted.
Import ListNotations.

(** Sorted upwards and free of duplicates: the paper's L_<. *)
Definition ascending (l : list nat) : Prop := StronglySorted lt l.

(** [l] is the set [P], written in ascending order. *)
Definition lists (l : list nat) (P : nat -> Prop) : Prop :=
  ascending l /\ forall x, In x l <-> P x.

(** How many elements are at least [i]: the paper's |l|_{>=i}. *)
Definition count_ge (i : nat) (l : list nat) : nat := length (filter (fun x => i <=? x) l).

Definition mem (x : nat) (l : list nat) : bool := existsb (fun y => x =? y) l.

(** [l] with the elements of [unwanted] removed. *)
Definition without (unwanted l : list nat) : list nat := filter (fun x => negb (mem x unwanted)) l.

(** The least element, and 0 for the empty list. *)
Definition list_min (l : list nat) : nat := fold_right Init.Nat.min (hd 0 l) l.

(** Merges two ascending lists, keeping a common element once. *)
Fixpoint union (l : list nat) : list nat -> list nat :=
  fix with_l (r : list nat) : list nat :=
    match l, r with
    | [], _ => r
    | _, [] => l
    | x :: l', y :: r' =>
        if x =? y then x :: union l' r' else if x <=? y then x :: union l' r else y :: with_l r'
    end.

(** The pending runs of a merge sort, as the digits of a binary counter; [[]] is the digit 0. *)
Fixpoint push (run : list nat) (runs : list (list nat)) : list (list nat) :=
  match runs with
  | [] => [run]
  | [] :: rest => run :: rest
  | other :: rest => [] :: push (union run other) rest
  end.

(** The paper's Sort followed by RmDups. Its depth of recursion is the length of the result,
    however long the argument is. *)
Definition sort_unique (l : list nat) : list nat :=
  fold_right union [] (fold_left (fun runs x => push [x] runs) l []).

(** * Ascending lists *)

Lemma ascending_nil : ascending [].
Proof. constructor. Qed.

(** A list ascends when its tail does and its head is below the tail. *)
Lemma ascending_cons : forall x l, ascending (x :: l) <-> ascending l /\ forall y, In y l -> x < y.
Proof.
  intros x l. rewrite <- Forall_forall. split.
  - apply StronglySorted_inv.
  - intros [Hl Hx]. now constructor.
Qed.

(** Two lists ascend together when each does and the first is below the second. *)
Lemma ascending_app : forall l r,
  ascending (l ++ r) <-> ascending l /\ ascending r /\ forall x y, In x l -> In y r -> x < y.
Proof.
  induction l as [|h l IH]; intros r; simpl.
  - pose proof ascending_nil. tauto.
  - rewrite !ascending_cons, IH. setoid_rewrite in_app_iff. split.
    + intros [(Hl & Hr & Hlr) Hh]. repeat split; auto. intros x y [<-|Hx] Hy; auto.
    + intros ([Hl Hh] & Hr & Hlr). repeat split; auto. intros y [Hy|Hy]; auto.
Qed.

(** A range ascends. *)
Lemma ascending_seq : forall n start, ascending (seq start n).
Proof.
  induction n as [|n IH]; intros start; [constructor|].
  apply ascending_cons. split; [apply IH|]. intros y Hy. apply in_seq in Hy. lia.
Qed.

(** Filtering keeps the order. *)
Lemma ascending_filter : forall f l, ascending l -> ascending (filter f l).
Proof.
  induction l as [|h l IH]; simpl; [easy|]. intros [Hl Hh]%ascending_cons.
  destruct (f h); [|auto]. apply ascending_cons. split; [auto|]. intros y [Hy _]%filter_In. auto.
Qed.

(** So does an increasing map. *)
Lemma ascending_map : forall f l,
  (forall x y, x < y -> f x < f y) -> ascending l -> ascending (map f l).
Proof.
  intros f l Hf. induction l as [|h l IH]; simpl; [easy|]. intros [Hl Hh]%ascending_cons.
  apply ascending_cons. split; [auto|]. intros y (x & <- & Hx)%in_map_iff. auto.
Qed.

(** The head of an ascending list is its least entry. *)
Lemma ascending_hd : forall l x, ascending l -> In x l -> hd 0 l <= x.
Proof.
  intros [|h l] x; [easy|]. intros [_ Hh]%ascending_cons [<-|Hx%Hh]; simpl; lia.
Qed.

Lemma ascending_NoDup : forall l, ascending l -> NoDup l.
Proof.
  induction l as [|h l IH]; [constructor|]. intros [Hl Hh]%ascending_cons.
  constructor; [intros Hin%Hh; lia|auto].
Qed.

(** A set has one ascending list at most. *)
Lemma lists_unique : forall l r P, lists l P -> lists r P -> l = r.
Proof.
  intros l r P [Hl Il] [Hr Ir].
  assert (Hsame : forall x, In x l <-> In x r) by (intros x; now rewrite Il, Ir).
  clear Il Ir. revert r Hr Hsame. induction l as [|x l IH]; intros [|y r] Hr Hsame.
  - reflexivity.
  - destruct (proj2 (Hsame y)). now left.
  - destruct (proj1 (Hsame x)). now left.
  - assert (x = y) as <-.
    { apply Nat.le_antisymm; [apply (ascending_hd _ y Hl)|apply (ascending_hd _ x Hr)];
        apply Hsame; now left. }
    apply ascending_cons in Hl as [Hl Hxl], Hr as [Hr Hxr]. f_equal. apply IH; auto.
    intros z. specialize (Hsame z). specialize (Hxl z). specialize (Hxr z). simpl in Hsame.
    split; intros Hz; [specialize (Hxl Hz)|specialize (Hxr Hz)];
      assert (x <> z) by lia; tauto.
Qed.

(** * Membership, removal and extremes *)

(** [mem] decides membership. *)
Lemma mem_spec : forall x l, reflect (In x l) (mem x l).
Proof.
  intros x l. apply iff_reflect. unfold mem. rewrite existsb_exists. split.
  - intros Hx. exists x. now rewrite Nat.eqb_refl.
  - now intros (y & Hy & ->%Nat.eqb_eq).
Qed.

(** [without] removes exactly the unwanted entries. *)
Lemma in_without : forall unwanted l x, In x (without unwanted l) <-> In x l /\ ~ In x unwanted.
Proof.
  intros unwanted l x. unfold without. rewrite filter_In.
  destruct (mem_spec x unwanted); simpl; intuition discriminate.
Qed.

(** No entry is below the minimum. *)
Lemma list_min_le : forall l x, In x l -> list_min l <= x.
Proof.
  intros l x. unfold list_min. generalize (hd 0 l) as d.
  induction l as [|h l IH]; intros d; simpl; [easy|]. intros [->|Hx%(IH d)]; lia.
Qed.

(** The minimum is an entry. *)
Lemma list_min_in : forall l, l <> [] -> In (list_min l) l.
Proof.
  assert (Hfold : forall d l, In (fold_right Init.Nat.min d l) (d :: l)).
  { intros d. induction l as [|h l IH]; simpl in *; [auto|].
    destruct (Nat.min_dec h (fold_right Nat.min d l)) as [E|E];
      change Init.Nat.min with Nat.min in *; rewrite E; tauto. }
  intros [|h l] Hl; [easy|]. destruct (Hfold h (h :: l)) as [E|Hin]; [now left|exact Hin].
Qed.

(** No entry is above the maximum. *)
Lemma list_max_ge : forall l x, In x l -> x <= list_max l.
Proof. intros l. apply Forall_forall, list_max_le, le_n. Qed.

(** The maximum is an entry. *)
Lemma list_max_in : forall l, l <> [] -> In (list_max l) l.
Proof.
  induction l as [|h [|k l] IH]; intros Hl; [easy|left; simpl; lia|].
  change (list_max (h :: k :: l)) with (Nat.max h (list_max (k :: l))).
  destruct (Nat.max_dec h (list_max (k :: l))) as [-> | ->]; [now left|right; now apply IH].
Qed.

(** The last entry of an ascending list is its maximum. *)
Lemma ascending_last : forall l, ascending l -> last l 0 = list_max l.
Proof.
  induction l as [|h [|k l] IH]; [easy|simpl; lia|]. intros [Hl Hh]%ascending_cons.
  change (last (k :: l) 0 = Nat.max h (list_max (k :: l))). rewrite (IH Hl).
  specialize (Hh k (or_introl eq_refl)). simpl. lia.
Qed.

(** If every entry is counted, each is at least [i]. *)
Lemma count_ge_all : forall i l, count_ge i l = length l -> forall x, In x l -> i <= x.
Proof.
  assert (Hle : forall i l, count_ge i l <= length l).
  { intros i. unfold count_ge. induction l as [|h l IH]; simpl; [|destruct (i <=? h); simpl]; lia. }
  intros i. induction l as [|h l IH]; [easy|]. specialize (Hle i l). unfold count_ge in *. simpl.
  destruct (Nat.leb_spec i h); simpl; [|lia]. intros [= E] x [<-|Hx]; auto.
Qed.

(** The converse. *)
Lemma count_ge_length : forall i l, (forall x, In x l -> i <= x) -> count_ge i l = length l.
Proof.
  intros i. unfold count_ge. induction l as [|h l IH]; simpl; intros Hall; [easy|].
  rewrite leb_correct by auto. simpl. auto.
Qed.

(** * Sorting *)

Lemma union_cons : forall x l y r,
  union (x :: l) (y :: r) =
  if x =? y then x :: union l r else if x <=? y then x :: union l (y :: r) else y :: union (x :: l) r.
Proof. reflexivity. Qed.

Lemma in_union : forall l r z, In z (union l r) <-> In z l \/ In z r.
Proof.
  induction l as [|x l IHl]; induction r as [|y r IHr]; intros z; try (simpl; tauto).
  rewrite union_cons. destruct (Nat.eqb_spec x y) as [<-|_]; [|destruct (x <=? y)];
    cbn [In]; rewrite ?IHl, ?IHr; simpl; tauto.
Qed.

Lemma ascending_union : forall l r, ascending l -> ascending r -> ascending (union l r).
Proof.
  induction l as [|x l IHl]; induction r as [|y r IHr]; intros Hxl Hyr; try assumption.
  destruct (proj1 (ascending_cons _ _) Hxl) as [Hl Hx], (proj1 (ascending_cons _ _) Hyr) as [Hr Hy].
  rewrite union_cons. destruct (Nat.eqb_spec x y); [|destruct (Nat.leb_spec x y)];
    apply ascending_cons; (split; [auto|]); intros z Hz%in_union;
    specialize (Hx z); specialize (Hy z); simpl in Hz; intuition lia.
Qed.

Lemma push_spec : forall runs run, ascending run -> Forall ascending runs ->
  Forall ascending (push run runs) /\
  forall x, In x (concat (push run runs)) <-> In x run \/ In x (concat runs).
Proof.
  induction runs as [|other rest IH]; intros run Hrun Hruns.
  - split; [now constructor|]. intros x. apply in_app_iff.
  - apply Forall_cons_iff in Hruns as [Hother Hrest]. destruct other as [|y other].
    + split; [now constructor|]. intros x. apply in_app_iff.
    + destruct (IH (union run (y :: other))) as [Hall Hin]; auto using ascending_union.
      split; [constructor; auto using ascending_nil|]. intros x.
      cbn [push concat]. rewrite !in_app_iff, Hin, in_union. simpl. tauto.
Qed.

Lemma sort_unique_spec : forall l, lists (sort_unique l) (fun x => In x l).
Proof.
  assert (Hmerge : forall runs, Forall ascending runs ->
            lists (fold_right union [] runs) (fun x => In x (concat runs))).
  { induction 1 as [|run runs Hrun _ [Hasc Hin]]; simpl; [split; [constructor|easy]|].
    split; [now apply ascending_union|]. intros x. now rewrite in_union, in_app_iff, Hin. }
  assert (Hpush : forall l runs, Forall ascending runs ->
            lists (fold_right union [] (fold_left (fun runs x => push [x] runs) l runs))
                  (fun x => In x l \/ In x (concat runs))).
  { induction l as [|h l IH]; intros runs Hruns; simpl.
    - destruct (Hmerge runs Hruns) as [Hasc Hin]. split; [easy|]. intros x. rewrite Hin. tauto.
    - destruct (push_spec runs [h] (ascending_seq 1 h) Hruns) as [Hall Hpushed].
      destruct (IH _ Hall) as [Hasc Hin]. split; [easy|]. intros x.
      rewrite Hin, Hpushed. simpl. tauto. }
  intros l. destruct (Hpush l [] (Forall_nil _)) as [Hasc Hin]. split; [easy|].
  intros x. unfold sort_unique. rewrite Hin. simpl. tauto.
Qed.

(** The sorted list ascends. *)
Lemma ascending_sort_unique : forall l, ascending (sort_unique l).
Proof. apply sort_unique_spec. Qed.

(** Sorting keeps the entries. *)
Lemma in_sort_unique : forall l x, In x (sort_unique l) <-> In x l.
Proof. apply sort_unique_spec. Qed.
