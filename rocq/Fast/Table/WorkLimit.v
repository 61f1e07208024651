(** * The limit on work

    Building and testing a table costs about the multiplicity times the embedding dimension.
    A lower bound on the embedding dimension, read from the generators, lets a case far past
    that limit be refused before the work starts. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Residues Lib.Listing Lib.Lists.
From Numsg Require Import Lib.Sort Theory.Generated.
Import ListNotations.
Local Open Scope N_scope.

Definition non_multiples (m : N) (l : list N) : list N := filtered (fun x => negb (x mod m =? 0)) l.

(** A lower bound on the embedding dimension, from ascending generators. Let [a] be the least
    that [m] does not divide. The generators below [2a] are no sums of two such, so each non-zero
    residue among them has a minimal generator. Only those below [a + span] are counted. *)
Definition dimension_bound (m span : N) (generators : list N) : N :=
  let others := non_multiples m generators in
  let a := hd 0 others in
  length_of (sort (mapped (fun x => x mod m) (filtered (fun x => x <? a + N.min span a) others))).

(** [most] is a cheap upper bound, which spares most cases the count. The test is
    whether [m] times the lesser of [most] and [dimension_bound] is above [limit]. *)
Definition past_work_limit (limit m most span : N) (generators : list N) : bool :=
  if limit <? m * most then limit <? m * dimension_bound m span generators else false.

Lemma non_multiples_spec : forall m l, ascending l ->
  lists (fun x => In x l /\ x mod m <> 0) (non_multiples m l).
Proof.
  intros m l Hl. unfold non_multiples. rewrite filtered_spec. split; [now apply sorted_filter|].
  intros x. now rewrite filter_In, Bool.negb_true_iff, N.eqb_neq.
Qed.

Lemma first_found : forall p l x, ascending l -> In x l -> p x = true ->
  least (fun y => In y l /\ p y = true) (hd 0 (filter p l)).
Proof.
  intros p l x Hl Hx Hp. split.
  - apply filter_In. pose proof (proj2 (filter_In p x l) (conj Hx Hp)) as Hin. destruct (filter p l); [easy|apply in_eq].
  - intros y Hy%filter_In. now apply hd_le; [apply sorted_filter|].
Qed.

Section Atoms.
  Variables (S : set) (m : N) (l : list N).
  Hypotheses (Hm : m <> 0) (Hl : ascending l) (Hspans : spans S l).
  Let a := hd 0 (non_multiples m l).

  Let add_multiple : forall y z, y mod m = 0 -> (y + z) mod m = z mod m.
  Proof. intros y z Hy. rewrite residue_add, Hy by exact Hm. now apply N.mod_small, N.mod_lt. Qed.

  Lemma early_member : forall x, S x -> x mod m <> 0 ->
    a <= x /\ (x < a + a -> exists g, In g l /\ g <= x /\ g mod m = x mod m).
  Proof.
    induction x as [x IH] using strong_induction. intros Hx Hres.
    destruct (span_part _ _ Hspans x Hx) as (g & Hg & Hle & Hrest); [intros ->; apply Hres, N.mod_small; lia|].
    assert (Hless : x - g < x) by (apply Hspans in Hg as [_ Hg]; clear - Hg Hle; lia).
    specialize (IH _ Hless Hrest). destruct (N.eq_dec (g mod m) 0) as [Hmultiple|Hother].
    - rewrite <- (add_multiple g _ Hmultiple), (N.add_comm g), N.sub_add in IH by exact Hle.
      destruct (IH Hres) as [Ha Hearly]. split; [lia|]. intros Hlt.
      destruct Hearly as (h & Hh & Hbelow & Hsame); [lia|]. exists h. repeat split; [exact Hh|lia|exact Hsame].
    - assert (Ha : a <= g) by (apply hd_le; now apply (non_multiples_spec m l Hl)).
      split; [lia|]. intros Hlt. exists g. repeat split; [exact Hg|exact Hle|].
      destruct (N.eq_dec ((x - g) mod m) 0) as [Hmultiple|[Hfar _]%IH]; [|lia].
      now rewrite <- (add_multiple _ g Hmultiple), N.sub_add.
  Qed.

  Definition first_in_class (r : N) : N := hd 0 (filter (fun g => g mod m =? r) l).

  Lemma first_in_class_spec : forall g, In g l -> g mod m <> 0 -> g < a + a ->
    minimal_generator S (first_in_class (g mod m)) /\ first_in_class (g mod m) mod m = g mod m.
  Proof.
    intros g Hg Hres Hlt. unfold first_in_class.
    destruct (first_found (fun x => x mod m =? g mod m) l g Hl Hg (N.eqb_refl _)) as [[Hx Hsame%N.eqb_eq] Hleast].
    set (x := hd 0 (filter _ l)) in *. clearbody x. pose proof (Hleast g (conj Hg (N.eqb_refl _))) as Hxg.
    split; [|exact Hsame]. split; [now apply Hspans|]. split; [now apply Hspans|].
    assert (Hpart : forall y z, S z -> y <> 0 -> x = y + z -> y mod m <> 0).
    { intros y z Hz Hy0 Hsum Hmultiple. rewrite Hsum, add_multiple in Hsame by exact Hmultiple.
      destruct (early_member z Hz) as [_ (h & Hh & Hle & Hclass)]; [congruence|lia|].
      enough (x <= h) by lia. apply Hleast. split; [exact Hh|apply N.eqb_eq; congruence]. }
    intros (y & z & Hy & Hz & Hy0 & Hz0 & Hsum).
    destruct (early_member y Hy (Hpart y z Hz Hy0 Hsum)) as [Hay _].
    destruct (early_member z Hz (Hpart z y Hy Hz0 ltac:(lia))) as [Haz _]. lia.
  Qed.

  Lemma dimension_bound_spec : forall span, has_minimal_generators S (dimension_bound m span l).
  Proof.
    intros span. unfold dimension_bound. fold a. rewrite length_of_spec, mapped_spec, filtered_spec.
    set (early := map _ _). destruct (sort_spec early) as [Hsorted Hin].
    assert (Hfirst : forall r, In r (sort early) -> minimal_generator S (first_in_class r) /\ first_in_class r mod m = r).
    { intros r (g & <- & [[Hg Hres]%(non_multiples_spec m l Hl) Hlt%N.ltb_lt]%filter_In)%Hin%in_map_iff.
      apply first_in_class_spec; [exact Hg|exact Hres|clear - Hlt; lia]. }
    exists (map first_in_class (sort early)). split; [|split; [now rewrite size_map|]].
    - apply (NoDup_map_inv (fun x => x mod m)). rewrite map_map, (map_ext_in _ (fun r => r)), map_id by apply Hfirst.
      now apply ascending_NoDup.
    - now intros x (r & <- & Hr%Hfirst)%in_map_iff.
  Qed.
End Atoms.

(** A case that fails the test is past the limit on work. *)
Lemma past_work_limit_spec : forall bounds c m most span l,
  spec_multiplicity (case_set c) m -> ascending l -> spans (case_set c) l ->
  past_work_limit (max_work bounds) m most span l = true -> past_limit bounds c MaxWork.
Proof.
  intros bounds c m most span l Hmult Hl Hspans [_ Hwork%N.ltb_lt]%andb_prop.
  left. exists m, (dimension_bound m span l). pose proof (proj2 (proj1 Hmult)) as Hm. auto using dimension_bound_spec.
Qed.
