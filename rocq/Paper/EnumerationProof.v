(** [lgen] enumerates exactly the descending index lists, shortest first, so [mgen] enumerates
    every linear combination of the generators. *)

From Coq Require Import Arith Lia List Sorted Wf_nat.
From Numsg.Paper Require Import Lists Definitions Monoid Generators.
Import ListNotations.

Lemma gelist_nil : forall m, gelist m [].
Proof. split; constructor. Qed.

Lemma gelist_cons : forall m h t, gelist m (h :: t) <-> hd 0 t <= h <= m /\ gelist m t.
Proof.
  intros m h t. unfold gelist. rewrite Forall_cons_iff. split.
  - intros [[Ht Hhd]%Sorted_inv [Hh Hall]]. repeat split; auto. destruct Hhd; simpl; lia.
  - intros ([Hhd Hh] & Ht & Hall). repeat split; auto. constructor; [easy|]. now destruct t; constructor.
Qed.

(** * [next] *)

Lemma next_low : forall m h t, h < m -> next m (h :: t) = h + 1 :: t.
Proof. intros m h t Hh. simpl. now destruct (Nat.ltb_spec h m); [|lia]. Qed.

(** The third rule of [next] is never used. *)
Lemma next_not_nil : forall m l, next m l <> [].
Proof.
  induction l as [|h t IH]; simpl; [easy|]. destruct (h <? m); [easy|]. now destruct (next m t).
Qed.

Lemma next_high : forall m h t, m <= h -> next m (h :: t) = hd 0 (next m t) :: next m t.
Proof.
  intros m h t Hh. pose proof (next_not_nil m t). simpl.
  destruct (Nat.ltb_spec h m); [lia|]. now destruct (next m t).
Qed.

Lemma next_repeat : forall l m n k, k < m ->
  next m (repeat m n ++ k :: l) = repeat (k + 1) (n + 1) ++ l.
Proof.
  intros l m n k Hk. rewrite (Nat.add_1_r n). induction n as [|n IH]; [now apply next_low|].
  cbn [repeat app]. now rewrite next_high, IH.
Qed.

Lemma gelist_next : forall m l, gelist m l -> gelist m (next m l).
Proof.
  induction l as [|h t IH].
  - intros Hnil. apply gelist_cons. simpl. split; [lia|easy].
  - intros [Hh Ht]%gelist_cons. destruct (le_lt_dec m h).
    + rewrite next_high by easy. specialize (IH Ht). apply gelist_cons. split; [|easy].
      destruct (next m t); [|apply gelist_cons in IH]; simpl; lia.
    + rewrite next_low by easy. apply gelist_cons. split; [lia|easy].
Qed.

(** A list grows only by starting again from zeros. *)
Lemma next_cases : forall m l, length (next m l) = length l \/ next m l = repeat 0 (S (length l)).
Proof.
  induction l as [|h t IH]; [now right|]. destruct (le_lt_dec m h).
  - rewrite next_high by easy. destruct IH as [IH| ->]; [left; simpl; lia|now right].
  - rewrite next_low by easy. now left.
Qed.

Lemma length_next : forall m l, length (next m l) = length l \/ length (next m l) = length l + 1.
Proof.
  intros m l. destruct (next_cases m l) as [E| ->]; [now left|right]. rewrite repeat_length. lia.
Qed.

(** An index list read as a numeral, least significant digit first. [next] increases it. *)
Fixpoint rank (m : nat) (l : list nat) : nat :=
  match l with
  | [] => 0
  | h :: t => h + 1 + (m + 1) * rank m t
  end.

(** Each step of the enumeration raises the rank. *)
Lemma rank_next : forall m l, gelist m l -> rank m l < rank m (next m l).
Proof.
  induction l as [|h t IH]; [simpl; lia|]. intros [Hh Ht%IH]%gelist_cons.
  destruct (le_lt_dec m h); [rewrite next_high by easy|rewrite next_low by easy]; simpl; nia.
Qed.

(** The rank is bounded by the length of the list. *)
Lemma rank_bound : forall m l, gelist m l -> rank m l < 2 ^ ((m + 1) * length l).
Proof.
  induction l as [|h t IH].
  - intros _. rewrite Nat.mul_0_r. simpl. lia.
  - intros [Hh Ht%IH]%gelist_cons. cbn [length rank]. rewrite Nat.mul_succ_r, Nat.pow_add_r.
    pose proof (Nat.pow_gt_lin_r 2 (m + 1) (le_n 2)). nia.
Qed.

(** Every index list but the empty one comes after another. *)
Lemma next_onto : forall m t h, gelist m (h :: t) -> exists l, gelist m l /\ next m l = h :: t.
Proof.
  intros m t. induction t as [|x t IH]; intros h [Hh Ht]%gelist_cons; simpl in Hh.
  - destruct h as [|h]; [now exists []|]. exists [h].
    rewrite gelist_cons, next_low, Nat.add_1_r by lia. simpl. intuition lia.
  - destruct (Nat.eq_dec h x) as [->|Hne].
    + destruct (IH x Ht) as (l & Hl & El). exists (m :: l). rewrite next_high, El by easy.
      split; [|easy]. apply gelist_cons. split; [|easy].
      destruct l; [|apply gelist_cons in Hl]; simpl; lia.
    + exists (h - 1 :: x :: t). rewrite next_low by lia. split; [|f_equal; lia].
      apply gelist_cons. simpl. split; [lia|easy].
Qed.

(** * [lgen] *)

(** [lgen m] gives only descending lists with no element above [m]. *)
Theorem lgen_correct : forall m n, gelist m (lgen m n).
Proof. induction n; simpl; auto using gelist_nil, gelist_next. Qed.

(** [lgen m] gives all of them: a list's predecessor has a lower rank, so it came earlier. *)
Theorem lgen_complete : forall m l, gelist m l -> exists n, lgen m n = l.
Proof.
  intros m l. induction l as [l IH] using (induction_ltof1 _ (rank m)). intros Hl.
  destruct l as [|h t]; [now exists 0|]. destruct (next_onto m t h Hl) as (before & Hbefore & E).
  rewrite <- E in *. destruct (IH before (rank_next m before Hbefore) Hbefore) as [n <-].
  now exists (S n).
Qed.

Lemma length_lgen_le : forall m n k, n <= k -> length (lgen m n) <= length (lgen m k).
Proof. induction 1 as [|k _ IH]; [easy|]. simpl. pose proof (length_next m (lgen m k)). lia. Qed.

(** * The steps of the paper's own proof of [lgen_complete], which here follow from it *)

(** The paper's |l|_{>=0..n}. *)
Definition profile (n : nat) (l : list nat) : list nat := map (fun i => count_ge i l) (seq 0 (n + 1)).

(** The paper's S_k. *)
Definition bump_last (k : list nat) : list nat := removelast k ++ [last k 0 + 1].

(** The paper's A^m_n(k): every index list with the profile [k] is generated. *)
Definition le_length_eq_lgen (m n : nat) (k : list nat) : Prop :=
  forall l, gelist m l -> profile n l = k -> exists x, lgen m x = l.

Corollary le_length_0_lgen : forall m n k l, n <= m -> le_length_eq_lgen m n k ->
  gelist m l -> profile n l = bump_last k -> count_ge (n + 1) l = 0 -> exists x, lgen m x = l.
Proof. auto using lgen_complete. Qed.

Corollary le_length_eq_impl : forall m n k,
  le_length_eq_lgen m (m - n) k -> le_length_eq_lgen m (m - n) (bump_last k).
Proof. unfold le_length_eq_lgen. auto using lgen_complete. Qed.

(** * [mgen] *)

(** The first index adds its generator to the sum. *)
Lemma sum_at_cons : forall a i l, sum_at a (i :: l) = nth i a 0 + sum_at a l.
Proof. reflexivity. Qed.

Lemma gelist_insert : forall a m i l, i <= m -> gelist m l ->
  exists r, gelist m r /\ hd 0 r = Nat.max i (hd 0 l) /\ sum_at a r = nth i a 0 + sum_at a l.
Proof.
  intros a m i l Hi. induction l as [|h t IH]; intros Hl.
  - exists [i]. rewrite gelist_cons. simpl. intuition lia.
  - destruct (le_lt_dec h i).
    + exists (i :: h :: t). rewrite (gelist_cons m i). simpl. intuition lia.
    + apply gelist_cons in Hl as [Hh Ht]. destruct (IH Ht) as (r & Hr & Ehd & Esum).
      exists (h :: r). rewrite gelist_cons, !sum_at_cons. simpl. intuition lia.
Qed.

(** [mgen a] gives only linear combinations of [a]. *)
Lemma mgen_correct : forall a n, span a (mgen a n).
Proof.
  intros a n. unfold mgen. destruct (span_submonoid a) as [Hzero Hsums].
  induction (lgen (length a - 1) n) as [|i l IH]; [easy|]. apply Hsums; [|easy].
  destruct (nth_in_or_default i a 0) as [Hin| ->]; [now apply span_generator|easy].
Qed.

(** It gives all of them. The paper asks that [a] be non-empty and free of zeros; any list will do. *)
Theorem mgen_complete : forall a x, span a x -> exists n, mgen a n = x.
Proof.
  intros a x Hx.
  enough (exists l, gelist (length a - 1) l /\ sum_at a l = x) as (l & [n <-]%lgen_complete & E)
    by now exists n.
  revert x Hx. apply combination_induction; [exists []; auto using gelist_nil|].
  intros g x (i & Hi & <-)%(In_nth _ _ 0) (l & Hl & <-).
  destruct (gelist_insert a (length a - 1) i l) as (r & Hr & _ & E); [lia|easy|now exists r].
Qed.

Lemma nth_limit_le_mgen : forall a k, length (lgen (length a - 1) k) * list_min a <= mgen a k.
Proof.
  intros a k. unfold mgen. destruct (lgen_correct (length a - 1) k) as [_ Hall].
  induction Hall as [|i l Hi _ IH]; [easy|]. rewrite sum_at_cons. cbn [length].
  enough (list_min a <= nth i a 0) by lia.
  destruct a as [|g a]; [apply Nat.le_0_l|]. apply list_min_le, nth_In. simpl in *. lia.
Qed.

(** Every member below [min a] times the length of the [k]-th list comes before step [k]. *)
Theorem mgen_complete_lt : forall a k x,
  span a x -> x < length (lgen (length a - 1) k) * list_min a -> exists n, n < k /\ mgen a n = x.
Proof.
  intros a k x [n <-]%mgen_complete Hlt. exists n. split; [|easy].
  apply Nat.nle_gt. intros Hle%(length_lgen_le (length a - 1)).
  pose proof (nth_limit_le_mgen a n). nia.
Qed.
