(** Both Apéry algorithms are right, and the Apéry set generates the semigroup. *)

From Coq Require Import Arith Lia List.
From Numsg.Paper Require Import Lists Definitions Monoid Invariants InvariantsProof.
Import ListNotations.

(** * [find_mod] *)

Lemma find_least : forall f l x, ascending l -> find f l = Some x ->
  least (fun y => In y l /\ f y = true) x.
Proof.
  intros f l x Hl Hfind. split; [now apply find_some|].
  induction l as [|h l IH]; [easy|]. apply ascending_cons in Hl as [Hl Hh]. simpl in Hfind.
  destruct (f h) eqn:Efh; intros y [[<-|Hy] Hfy]; try congruence.
  - injection Hfind as <-. easy.
  - injection Hfind as <-. apply Hh in Hy. lia.
  - auto.
Qed.

(** The closed form in [find_mod] is the first number from [start] on with the right residue. *)
Lemma next_congruent : forall n start residue, residue < n ->
  least (fun x => start <= x /\ x mod n = residue) (start + (residue + n - start mod n) mod n).
Proof.
  intros n start residue Hr. assert (Hn : n <> 0) by lia.
  pose proof (Nat.div_mod start n Hn) as Estart. pose proof (Nat.mod_upper_bound start n Hn).
  set (d := residue + n - start mod n).
  pose proof (Nat.div_mod d n Hn) as Ed. pose proof (Nat.mod_upper_bound d n Hn).
  assert (Hmod : (start + d mod n) mod n = residue).
  { rewrite <- (mod_add_multiple (d / n)) by easy. symmetry.
    apply (Nat.mod_unique _ _ (start / n + 1)); lia. }
  split; [lia|]. intros y [Hy Ey]. destruct (le_lt_dec (start + d mod n) y); [easy|].
  destruct (congruent_steps n y (start + d mod n)) as [[|k] Ek]; lia.
Qed.

(** On the small elements, [find_mod] gives the least member in a residue class. *)
Lemma find_mod_spec : forall M small n a, is_small_elements M small -> n <> 0 ->
  least_congruent M n a (find_mod small n a).
Proof.
  intros M small n a Hsmall Hn. pose proof (small_elements_members M small Hsmall) as HM.
  assert (Hasc : ascending small) by (destruct Hsmall as (c & _ & Hl); apply Hl).
  unfold find_mod. destruct (find _ small) as [x|] eqn:Efind.
  - apply find_least in Efind as [[Hx Ex%Nat.eqb_eq] Hleast]; [|easy].
    split; [rewrite HM; auto|]. intros y [[Hy|Hy]%HM Ey].
    + apply Hleast. now rewrite Nat.eqb_eq.
    + apply list_max_ge in Hx. lia.
  - rewrite (ascending_last _ Hasc).
    destruct (next_congruent n (list_max small + 1) (a mod n)) as [[_ Ex] Hleast];
      [now apply Nat.mod_upper_bound|].
    split; [split; [apply HM; lia|easy]|]. intros y [[Hy|Hy]%HM Ey].
    + apply (find_none _ _ Efind), Nat.eqb_neq in Hy. easy.
    + apply Hleast. lia.
Qed.

Section Semigroup.
  Variables (M : nat -> Prop) (gaps : list nat).
  Hypothesis HM : numerical_semigroup M gaps.

  (** The first algorithm gives the Apéry set with respect to any [n]. *)
  Theorem apery_spec : forall n x, In x (apery gaps n) <-> apery_set M n x.
  Proof.
    intros n x. unfold apery, apery_set.
    rewrite in_without, in_app_iff, in_seq, in_map_iff, <- (member_iff _ _ HM), <- (gap_iff _ _ HM).
    split.
    - intros [[Hlt|(g & <- & Hg)] Hx]; (split; [easy|]); [lia|]. now rewrite Nat.add_sub.
    - intros [Hx Hgap]. split; [|easy].
      destruct (le_lt_dec n x); [right; exists (x - n); split; [lia|auto]|left; lia].
  Qed.

  (** The Apéry set comes out in ascending order. *)
  Lemma apery_ascends : forall n, ascending (apery gaps n).
  Proof.
    intros n. apply ascending_filter, ascending_app. repeat split.
    - apply ascending_seq.
    - apply ascending_map; [lia|apply HM].
    - intros x y Hx%in_seq (g & <- & _)%in_map_iff. lia.
  Qed.

  Variable n : nat.
  Hypotheses (Hn : M n) (Hpos : n <> 0).

  Lemma apery_set_least : forall x, apery_set M n x <-> least_congruent M n x x.
  Proof.
    intros x. split.
    - intros [Hx Hgap]. split; [easy|]. intros y [Hy Ey]. destruct (le_lt_dec x y); [easy|].
      destruct (congruent_steps n y x) as [[|k] Ek]; try lia.
      destruct Hgap; [lia|]. replace (x - n) with (k * n + y) by lia.
      apply has_multiples; [apply HM|easy..].
    - intros [[Hx _] Hleast]. split; [easy|]. intros Hle Hbelow.
      enough (x <= x - n) by lia. apply Hleast. split; [easy|].
      rewrite <- (mod_add_multiple 1) by easy. f_equal. lia.
  Qed.

  Lemma least_congruent_class : forall i j x,
    i mod n = j mod n -> least_congruent M n i x -> least_congruent M n j x.
  Proof. unfold least_congruent. now intros i j x ->. Qed.

  (** The Apéry set of a non-zero member is w(0), ..., w(n-1). *)
  Theorem apery_spec_2 : forall w : nat -> nat,
    (forall i, i < n -> least_congruent M n i (w i)) ->
    forall x, apery_set M n x <-> exists i, i < n /\ x = w i.
  Proof.
    intros w Hw x. rewrite apery_set_least. split.
    - intros Hx. pose proof (Nat.mod_upper_bound x n Hpos) as Hlt. exists (x mod n).
      split; [easy|]. apply (least_unique _ _ _ Hx), (least_congruent_class (x mod n)); auto.
      now apply Nat.mod_small.
    - intros (i & Hi%Hw & ->). apply (least_congruent_class i); [symmetry; apply Hi|easy].
  Qed.

  (** The second algorithm gives the Apéry set with respect to a non-zero member. *)
  Theorem apery_2_correct : forall small, is_small_elements M small ->
    forall x, In x (apery_2 small n) <-> apery_set M n x.
  Proof.
    intros small Hsmall x. rewrite (apery_spec_2 (find_mod small n)) by auto using find_mod_spec.
    unfold apery_2. rewrite in_map_iff. setoid_rewrite in_seq.
    split; intros [i Hi]; exists i; lia.
  Qed.

  (** Every member is, in exactly one way, a multiple of [n] plus an element of the Apéry set. *)
  Theorem apery_generates : forall a, M a ->
    exists! p : nat * nat, In (snd p) (apery gaps n) /\ a = fst p * n + snd p.
  Proof.
    intros a Ha. set (w := find_mod (small_elements gaps) n a).
    assert (Hw : least_congruent M n a w) by now apply find_mod_spec; [apply small_elements_spec|].
    destruct (congruent_steps n w a) as [k Ek]; [easy|now apply Hw|apply Hw|].
    exists (k, w). split.
    - split; [|easy]. apply apery_spec, apery_set_least, (least_congruent_class a); [|easy].
      symmetry. apply Hw.
    - intros [k' w'] [Hw'%apery_spec%apery_set_least Ek']. simpl in *.
      assert (w = w') as <-.
      { apply (least_unique _ _ _ Hw), (least_congruent_class w'); [|easy].
        rewrite Ek'. symmetry. now apply mod_add_multiple. }
      f_equal. nia.
  Qed.

  (** So the Apéry set, with [n], generates the semigroup and nothing more. *)
  Corollary apery_with_n_generates : forall a, M a <-> span (n :: apery gaps n) a.
  Proof.
    intros a. split.
    - intros ([k w] & [Hw ->] & _)%apery_generates.
      apply has_multiples; [apply span_submonoid|apply span_generator; simpl; auto..].
    - apply combination_least; [apply HM|]. intros x [<-|Hx%apery_spec]; [easy|apply Hx].
  Qed.
End Semigroup.
