(** * Ascending lists and the sets that they list *)

From Coq Require Import Bool List NArith ZArith Sorted Lia.
From Numsg Require Import Spec.Semigroup.
Import ListNotations.
Local Open Scope N_scope.

Notation ascending := (StronglySorted N.lt).

Section Sorted.
  Context {A : Type} (R : A -> A -> Prop).

  (** A list is sorted when its tail is and its head comes before the tail. *)
  Lemma sorted_cons : forall a l,
    StronglySorted R (a :: l) <-> StronglySorted R l /\ forall x, In x l -> R a x.
  Proof.
    intros a l. rewrite <- Forall_forall. split; [apply StronglySorted_inv|].
    intros [Hl Ha]. now constructor.
  Qed.

  (** Two sorted lists, one before the other, join to a sorted list. *)
  Lemma sorted_app : forall l r,
    StronglySorted R l -> StronglySorted R r -> (forall x y, In x l -> In y r -> R x y) ->
    StronglySorted R (l ++ r).
  Proof.
    induction l as [|a l IH]; intros r Hl Hr Hlr; [exact Hr|].
    apply sorted_cons in Hl as [Hl Ha]. apply sorted_cons. split.
    - apply IH; auto with datatypes.
    - intros x Hx. apply in_app_or in Hx as [Hx|Hx]; auto with datatypes.
  Qed.

  (** Filtering keeps the order. *)
  Lemma sorted_filter : forall p l, StronglySorted R l -> StronglySorted R (filter p l).
  Proof.
    induction l as [|a l IH]; intros Hl; [constructor|].
    apply sorted_cons in Hl as [Hl Ha]. simpl. destruct (p a); auto.
    apply sorted_cons. split; auto. intros x Hx. apply filter_In in Hx. now apply Ha.
  Qed.

  (** So does an increasing map. *)
  Lemma sorted_map : forall {B : Type} (Q : B -> B -> Prop) (f : A -> B) l,
    StronglySorted R l -> (forall x y, In x l -> In y l -> R x y -> Q (f x) (f y)) ->
    StronglySorted Q (map f l).
  Proof.
    induction l as [|a l IH]; intros Hl Hf; [constructor|].
    apply sorted_cons in Hl as [Hl Ha]. simpl. constructor; [auto with datatypes|].
    apply Forall_forall. intros y Hy. apply in_map_iff in Hy as (x & <- & Hx).
    auto with datatypes.
  Qed.

  (** A strict order sorts a set in one way only. *)
  Lemma sorted_unique : (forall x y, R x y -> ~ R y x) -> forall l r,
    StronglySorted R l -> StronglySorted R r -> (forall x, In x l <-> In x r) -> l = r.
  Proof.
    intros Hstrict. induction l as [|a l IH]; intros [|b r] Hl Hr Hsame; [reflexivity|..].
    - destruct (proj2 (Hsame b)). now left.
    - destruct (proj1 (Hsame a)). now left.
    - apply sorted_cons in Hl as [Hl Ha]. apply sorted_cons in Hr as [Hr Hb].
      assert (a = b) as <-.
      { destruct (proj1 (Hsame a) (in_eq _ _)) as [|Har]; auto.
        destruct (proj2 (Hsame b) (in_eq _ _)) as [|Hbl]; auto.
        destruct (Hstrict a b); auto. }
      f_equal. apply IH; auto. intros x. split; intros Hx.
      + destruct (proj1 (Hsame x) (in_cons _ _ _ Hx)) as [<-|]; auto. destruct (Hstrict a a); auto.
      + destruct (proj2 (Hsame x) (in_cons _ _ _ Hx)) as [<-|]; auto. destruct (Hstrict a a); auto.
  Qed.
End Sorted.

(** A list whose keys ascend is sorted by key. *)
Lemma sorted_unmap : forall {A : Type} (f : A -> N) l,
  ascending (map f l) -> StronglySorted (fun x y => f x < f y) l.
Proof.
  induction l as [|a l IH]; intros Hl; [constructor|].
  apply sorted_cons in Hl as [Hl Ha]. apply sorted_cons. split; [auto|].
  intros x Hx. now apply Ha, in_map.
Qed.

(** An ascending list has no repeat. *)
Lemma ascending_NoDup : forall l, ascending l -> NoDup l.
Proof.
  induction l as [|a l IH]; intros Hl; constructor; apply sorted_cons in Hl as [Hl Ha]; auto.
  intros Hin. apply Ha in Hin. lia.
Qed.

(** A list of a set lists any set with the same elements. *)
Lemma lists_ext : forall (P Q : set) l, lists P l -> (forall x, P x <-> Q x) -> lists Q l.
Proof. intros P Q l [Hl Hin] HPQ. split; auto. intros x. now rewrite Hin. Qed.

(** A set has at most one list. *)
Lemma lists_unique : forall P l r, lists P l -> lists P r -> l = r.
Proof.
  intros P l r [Hl Hinl] [Hr Hinr]. apply (sorted_unique N.lt); auto; [lia|].
  intros x. now rewrite Hinl, Hinr.
Qed.

(** So has a set of integers. *)
Lemma lists_integers_unique : forall P l r, lists_integers P l -> lists_integers P r -> l = r.
Proof.
  intros P l r [Hl Hinl] [Hr Hinr]. apply (sorted_unique Z.lt); auto; [lia|].
  intros x. now rewrite Hinl, Hinr.
Qed.

(** Filtering lists a subset. *)
Lemma lists_filter : forall P p l, lists P l -> lists (fun x => P x /\ p x = true) (filter p l).
Proof.
  intros P p l [Hl Hin]. split; [now apply sorted_filter|]. intros x. now rewrite filter_In, Hin.
Qed.

(** Two sets, one below the other, are listed in turn. *)
Lemma lists_app : forall (P Q : set) l r,
  lists P l -> lists Q r -> (forall x y, P x -> Q y -> x < y) ->
  lists (fun x => P x \/ Q x) (l ++ r).
Proof.
  intros P Q l r [Hl Hinl] [Hr Hinr] Hlt. split.
  - apply sorted_app; auto. intros x y. rewrite Hinl, Hinr. apply Hlt.
  - intros x. now rewrite in_app_iff, Hinl, Hinr.
Qed.

(** A number below a set is listed first. *)
Lemma lists_cons : forall (P Q : set) a l,
  lists P l -> (forall x, P x -> a < x) -> (forall x, a = x \/ P x <-> Q x) -> lists Q (a :: l).
Proof.
  intros P Q a l [Hl Hin] Ha HQ. split.
  - apply sorted_cons. split; auto. intros x Hx. now apply Ha, Hin.
  - intros x. simpl. now rewrite Hin.
Qed.

Lemma lists_one : forall a, lists (fun x => x = a) [a].
Proof. intros a. split; [repeat constructor|]. simpl. intuition. Qed.

(** The empty list lists the empty set. *)
Lemma lists_none : forall P : set, (forall x, ~ P x) -> lists P [].
Proof. intros P HP. split; [constructor|]. intros x. split; [easy|apply HP]. Qed.

(** The head of an ascending list is its least entry. *)
Lemma hd_le : forall l d x, ascending l -> In x l -> hd d l <= x.
Proof.
  intros [|a l] d x Hl Hx; [easy|]. apply sorted_cons in Hl as [_ Ha].
  destruct Hx as [->|Hx%Ha]; simpl; lia.
Qed.

(** A non-negative integer is in a set as the natural number is. *)
Lemma has_integer_of_N : forall (S : set) z x, z = Z.of_N x -> has_integer S z <-> S x.
Proof. intros S z x ->. unfold has_integer. rewrite N2Z.id. intuition lia. Qed.

(** A set has at most one least element. *)
Lemma least_unique : forall P x y, least P x -> least P y -> x = y.
Proof. intros P x y [Hx Hlex] [Hy Hley]. apply N.le_antisymm; auto. Qed.

(** A set that holds the numbers from [x] on has the least element [x]. *)
Lemma least_of_bounds : forall (P : set) x, (forall d, x <= d <-> P d) -> least P x.
Proof. intros P x HP. split; [apply HP, N.le_refl|apply HP]. Qed.

(** A set has at most one count. *)
Lemma counts_unique : forall P j k, counts P j -> counts P k -> j = k.
Proof. intros P j k (l & Hl & ->) (r & Hr & ->). f_equal. now apply (lists_unique P). Qed.

Lemma size_cons : forall {A : Type} (a : A) l, size (a :: l) = N.succ (size l).
Proof. intros A a l. apply Nat2N.inj_succ. Qed.

(** Joining lists adds their sizes. *)
Lemma size_app : forall {A : Type} (l r : list A), size (l ++ r) = size l + size r.
Proof. intros A l r. unfold size. rewrite app_length. lia. Qed.

(** A map keeps the size. *)
Lemma size_map : forall {A B : Type} (f : A -> B) l, size (map f l) = size l.
Proof. intros A B f l. unfold size. now rewrite map_length. Qed.

(** A list with no repeat is no longer than one that holds it. *)
Lemma size_incl : forall l r : list N, NoDup l -> incl l r -> size l <= size r.
Proof. intros l r Hl Hincl. pose proof (NoDup_incl_length Hl Hincl). unfold size. lia. Qed.

(** A test splits a list in two. *)
Lemma size_filter : forall {A : Type} (p : A -> bool) l,
  size (filter p l) + size (filter (fun x => negb (p x)) l) = size l.
Proof.
  induction l as [|a l IH]; [reflexivity|].
  cbn [filter]. destruct (p a); cbn [negb]; rewrite !size_cons; lia.
Qed.

(** No entry is above the largest. *)
Lemma largest_ge : forall l x, In x l -> x <= largest l.
Proof.
  induction l as [|a l IH]; simpl; [easy|]. intros x [->|Hx]; [|apply IH in Hx]; lia.
Qed.

(** The largest is an entry. *)
Lemma largest_in : forall l, l <> [] -> In (largest l) l.
Proof.
  induction l as [|a [|b l] IH]; intros Hl; [easy|left; simpl; lia|].
  change (largest (a :: b :: l)) with (N.max a (largest (b :: l))).
  destruct (N.max_dec a (largest (b :: l))) as [-> | ->]; [now left|right; now apply IH].
Qed.

(** An entry that no other exceeds is the largest. *)
Lemma largest_is : forall l x, In x l -> (forall y, In y l -> y <= x) -> x = largest l.
Proof. intros l x Hx Hall. apply N.le_antisymm; [now apply largest_ge|apply Hall, largest_in; now intros ->]. Qed.

(** A bound on the entries bounds the largest. *)
Lemma largest_le : forall l bound, (forall x, In x l -> x <= bound) -> largest l <= bound.
Proof. intros [|x l] bound Hall; [apply N.le_0_l|now apply Hall, largest_in]. Qed.

(** The [k] numbers from [a] on. *)
Definition range (a k : N) : list N := map (fun i => a + N.of_nat i) (seq 0 (N.to_nat k)).

(** A range grows at its end. *)
Lemma range_succ : forall a k, range a (N.succ k) = range a k ++ [a + k].
Proof.
  intros a k. unfold range. rewrite N2Nat.inj_succ, seq_S, map_app. simpl. now rewrite N2Nat.id.
Qed.

(** A range lists an interval. *)
Lemma range_lists : forall a k, lists (fun x => a <= x < a + k) (range a k).
Proof.
  intros a. induction k as [|k IH] using N.peano_ind.
  - split; [constructor|]. simpl. lia.
  - rewrite range_succ. eapply lists_ext; [apply (lists_app _ _ _ _ IH (lists_one _))|]; simpl; lia.
Qed.

(** Its entries are those of the interval. *)
Lemma in_range : forall a k x, In x (range a k) <-> a <= x < a + k.
Proof. intros a k. apply range_lists. Qed.

(** It has [k] entries. *)
Lemma size_range : forall a k, size (range a k) = k.
Proof. intros a k. unfold size, range. rewrite map_length, seq_length. lia. Qed.

(** Entry [i] of a mapped range is the value at [i]. *)
Lemma nth_map_range : forall (f : N -> N) k i, i < k -> nth (N.to_nat i) (map f (range 0 k)) 0 = f i.
Proof.
  intros f k i Hi. unfold range. rewrite map_map. set (g := fun j => f (0 + N.of_nat j)).
  rewrite (nth_indep _ 0 (g 0%nat)) by (rewrite map_length, seq_length; lia).
  rewrite map_nth, seq_nth by lia. unfold g. f_equal. lia.
Qed.

(** A range splits in two. *)
Lemma range_add : forall a j k, range a (j + k) = range a j ++ range (a + j) k.
Proof.
  intros a j k. apply (lists_unique _ _ _ (range_lists _ _)).
  eapply lists_ext; [apply (lists_app _ _ _ _ (range_lists _ _) (range_lists _ _))|]; simpl; lia.
Qed.

(** A range starts with its first number. *)
Lemma range_cons : forall a k, range a (N.succ k) = a :: range (a + 1) k.
Proof. intros a k. rewrite <- N.add_1_l, range_add. unfold range at 1. simpl. now rewrite N.add_0_r. Qed.

(** ** Counting *)

(** A map that is injective on a list makes no repeat. *)
Lemma NoDup_map_in : forall {A B : Type} (f : A -> B) l, NoDup l ->
  (forall x y, In x l -> In y l -> f x = f y -> x = y) -> NoDup (map f l).
Proof.
  induction 1 as [|x l Hx _ IH]; intros Hinjective; constructor; [|auto with datatypes].
  intros (y & Hsame & Hy)%in_map_iff. apply Hx. now rewrite <- (Hinjective y x) by (simpl; auto).
Qed.

(** A list that maps injectively below a bound is no longer than the bound. *)
Lemma size_injective : forall {A : Type} (f : A -> N) l bound, NoDup l -> (forall x, In x l -> f x < bound) ->
  (forall x y, In x l -> In y l -> f x = f y -> x = y) -> size l <= bound.
Proof.
  intros A f l bound Hl Hbelow Hinjective. rewrite <- (size_map f), <- (size_range 0 bound).
  apply size_incl; [now apply NoDup_map_in|]. intros y (x & <- & Hx%Hbelow)%in_map_iff. apply in_range. lia.
Qed.

(** Distinct numbers below a bound are no more than the bound. *)
Lemma size_below : forall l bound, NoDup l -> (forall x, In x l -> x < bound) -> size l <= bound.
Proof. intros l bound Hl Hbelow. now apply (size_injective (fun x => x)). Qed.

(** A range may be counted from its other end. *)
Lemma count_mirrored : forall (p : N -> bool) n,
  size (filter (fun x => p (n - 1 - x)) (range 0 n)) = size (filter p (range 0 n)).
Proof.
  intros p n. enough (Hany : forall a, size (filter (fun x => p (a + n - 1 - x)) (range a n)) = size (filter p (range 0 n))) by apply (Hany 0).
  induction n as [|n IH] using N.peano_ind; intros a; [reflexivity|].
  rewrite range_cons, (range_succ 0), filter_app, size_app, <- (IH (a + 1)). cbn [filter].
  replace (a + N.succ n - 1 - a) with (0 + n) by lia. replace (a + 1 + n) with (a + N.succ n) by lia.
  destruct (p (0 + n)); rewrite ?size_cons; change (size []) with 0; lia.
Qed.

(** How many numbers of a range are outside a set. *)
Lemma count_outside : forall P l a k, lists P l ->
  counts (fun x => a <= x < a + k /\ ~ P x) (k - size (filter (fun x => (a <=? x) && (x <? a + k)) l)).
Proof.
  intros P l a k Hl. set (p := fun x => if in_dec N.eq_dec x l then true else false).
  assert (Hp : forall x, p x = true <-> P x) by (intros x; rewrite <- (proj2 Hl); unfold p; now destruct (in_dec _ _ _)).
  exists (filter (fun x => negb (p x)) (range a k)). split.
  - apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists a k))). intros x.
    now rewrite negb_true_iff, <- not_true_iff_false, Hp.
  - pose proof (size_filter p (range a k)) as Hsizes. rewrite size_range in Hsizes.
    replace (filter _ l) with (filter p (range a k)); [lia|].
    apply (lists_unique _ _ _ (lists_filter _ _ _ (range_lists a k))), (lists_ext _ _ _ (lists_filter _ _ _ Hl)).
    intros x. rewrite Hp, andb_true_iff, N.leb_le, N.ltb_lt. tauto.
Qed.

(** A test that is constant keeps all or nothing. *)
Lemma filter_all : forall {A : Type} (p : A -> bool) (b : bool) l,
  (forall x, In x l -> p x = b) -> filter p l = if b then l else [].
Proof.
  induction l as [|a l IH]; intros Hp; simpl; [now destruct b|].
  rewrite IH, Hp by auto with datatypes. now destruct b.
Qed.

(** ** Lists that are related entry by entry *)

(** Each entry of either list has a partner in the other. *)
Lemma Forall2_entries : forall {A B : Type} (R : A -> B -> Prop) l r, Forall2 R l r ->
  (forall x, In x l -> exists y, In y r /\ R x y) /\ (forall y, In y r -> exists x, In x l /\ R x y).
Proof.
  induction 1 as [|x y l r Hxy _ [Hl Hr]]; [easy|]. split.
  - intros u [<-|(v & Hv & Huv)%Hl]; eauto using in_eq, in_cons.
  - intros v [<-|(u & Hu & Huv)%Hr]; eauto using in_eq, in_cons.
Qed.

(** A relation with at most one value for each entry has at most one list of values. *)
Lemma Forall2_unique : forall {A B : Type} (R : A -> B -> Prop) l u v,
  (forall a x y, R a x -> R a y -> x = y) -> Forall2 R l u -> Forall2 R l v -> u = v.
Proof.
  intros A B R l u v HR Hu. revert v.
  induction Hu; intros v Hv; inversion Hv; subst; f_equal; eauto.
Qed.
