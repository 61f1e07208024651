(** * The Betti elements, from the table

    Take the least generator [g] of a class of [x] that is not the first. Then [x - g] is an entry of
    the table from which no smaller generator can be taken, while one can be taken from [x]. Only the
    numbers that pass this test have their classes computed. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Residues Lib.Listing Lib.Lists Lib.Sort.
From Numsg Require Import Theory.Factorizations Theory.Atoms Theory.Classes Theory.Presentations.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.ExtremeGenerators.
Import ListNotations.
Local Open Scope N_scope.

(** Whether [x - g] is a member. *)
Definition can_take (t : apery_table) (x g : N) : bool := if g <=? x then member t (x - g) else false.

(** Puts onto [found] each [w + g] that passes the test. *)
Fixpoint add_candidates (t : apery_table) (w : N) (smaller larger found : list N) : list N :=
  match larger with
  | [] => found
  | g :: larger =>
      let found := if existsb (can_take t (w + g)) smaller then w + g :: found else found in
      if can_take t w g then found else add_candidates t w (g :: smaller) larger found
  end.

Definition is_betti (t : apery_table) (a : list N) (x : N) : bool :=
  match classes (member t) a x with _ :: _ :: _ => true | _ => false end.

Definition betti_elements (t : apery_table) (a : list N) : list N :=
  let m := modulus t in
  filtered (is_betti t a) (sort (fold_range (fun r => add_candidates t (apery_element t r) [m] (tl a)) 0 m [])).

(** ** Proofs *)

Lemma can_take_spec : forall {t S}, tabulates t S -> forall x g, reflect (precedes S g x) (can_take t x g).
Proof.
  intros t S Ht x g. apply iff_reflect. unfold precedes, can_take.
  destruct (N.leb_spec g x); rewrite ?(member_iff Ht); intuition (easy || lia).
Qed.

Lemma add_candidates_keeps : forall t w x larger smaller found,
  In x found -> In x (add_candidates t w smaller larger found).
Proof.
  intros t w x. induction larger as [|g larger IH]; intros smaller found Hx; [exact Hx|].
  cbn [add_candidates]. destruct (existsb _ _), (can_take t w g); auto using in_cons.
Qed.

Lemma add_candidates_spec : forall t w g k larger smaller found, ascending larger -> In g larger ->
  (forall h, In h larger -> h < g -> can_take t w h = false) ->
  In k smaller \/ In k larger -> k < g -> can_take t (w + g) k = true ->
  In (w + g) (add_candidates t w smaller larger found).
Proof.
  intros t w g k. induction larger as [|h larger IH]; [easy|].
  intros smaller found [Hlarger Hh]%sorted_cons [->|Hg] Hnone Hk Hlt Htake; cbn [add_candidates].
  - rewrite (proj2 (existsb_exists _ _)); [destruct (can_take t w g); auto using add_candidates_keeps, in_eq|].
    exists k. destruct Hk as [|[|Hk%Hh]]; [easy|lia..].
  - rewrite (Hnone h) by auto using in_eq. apply IH; auto using in_cons. simpl in *. tauto.
Qed.

Section Table.
  Context {t : apery_table} {a : list N} {S : set} (Ht : represents t a S).

  Lemma atoms_nonzero : nonzero a.
  Proof. apply (minimal_generators_distinct S a (represents_atoms _ _ _ Ht)). Qed.

  Lemma atoms_distinct : NoDup a.
  Proof. apply (minimal_generators_distinct S a (represents_atoms _ _ _ Ht)). Qed.

  Lemma member_generated : forall x, member t x = true <-> generated a x.
  Proof. intros x. rewrite (member_iff Ht). apply (spans_generate Ht (represents_spans _ _ _ Ht)). Qed.

  Lemma can_take_generated : forall x g, can_take t x g = true <-> precedes (generated a) g x.
  Proof.
    intros x g. rewrite <- (reflect_iff _ _ (can_take_spec Ht x g)). unfold precedes.
    now rewrite <- member_generated, (member_iff Ht).
  Qed.

  (** Each class has a generator with no smaller neighbour. *)
  Lemma least_generator : forall x g y, factorization a x y -> occurs a y g ->
    exists z k, same_class a x y z /\ factorization a x z /\ occurs a z k /\
                forall h, In h a -> h < k -> can_take t (x - k) h = false.
  Proof.
    intros x. induction g as [g IH] using strong_induction. intros y Hy Hg.
    destruct (find (fun h => (h <? g) && can_take t (x - g) h) a) as [h|] eqn:Hfound.
    - apply find_some in Hfound as [Hh [Hlt%N.ltb_lt [Hle Hrest]%can_take_generated]%andb_prop].
      destruct (occurs_precedes a x y g Hy Hg) as (Hga & Hgx & _).
      destruct (precedes_occurs a x h Hh) as (u & Hu & Huh).
      { split; [lia|]. replace (x - h) with (g + (x - g - h)) by lia. now constructor. }
      destruct (IH h Hlt u Hu Huh) as (z & k & Huz & Hz). exists z, k. split; [|exact Hz].
      apply (same_class_trans a x y u z); [|exact Huz]. apply (edge_same_class a atoms_distinct x y u g h); auto.
      split; [lia|now rewrite N.sub_add_distr].
    - exists y, g. split; [apply Relation_Operators.rt_refl|]. do 2 (split; [assumption|]).
      intros h Hh Hlt%N.ltb_lt. apply (find_none _ _ Hfound) in Hh. now rewrite Hlt in Hh.
  Qed.

  Lemma betti_passes_test : forall x, betti_element a x -> exists w g k, x = w + g /\ In g a /\ S w /\
    (forall h, In h a -> h < g -> can_take t w h = false) /\ In k a /\ k < g /\ can_take t x k = true.
  Proof.
    intros x Hx. pose proof (betti_nonzero a atoms_nonzero x Hx) as Hx0. destruct Hx as (y & z & Hy & Hz & Hapart).
    destruct (some_term a x y Hx0 Hy) as [g0 (u & g & Hyu & Hu & Hug & Hg)%(least_generator x g0 y Hy)].
    destruct (some_term a x z Hx0 Hz) as [k0 (v & k & Hzv%same_class_sym & Hv & Hvk & Hk)%(least_generator x k0 z Hz)].
    destruct (occurs_precedes a x u g Hu Hug) as [Hga Hgx], (occurs_precedes a x v k Hv Hvk) as [Hka Hkx].
    setoid_rewrite can_take_generated. setoid_rewrite (spans_generate Ht (represents_spans _ _ _ Ht)).
    destruct (N.lt_trichotomy k g) as [Hlt|[->|Hlt]]; [exists (x - g), g, k| |exists (x - k), k, g].
    2: { destruct Hapart. pose proof (common_term a atoms_distinct x u v g Hu Hv Hug Hvk). eauto using same_class_trans. }
    all: unfold precedes in *; split; [lia|tauto].
  Qed.

  (** It lists the Betti elements. *)
  Lemma betti_elements_spec : lists (betti_element a) (betti_elements t a).
  Proof.
    assert (Htest : forall x, is_betti t a x = true <-> betti_element a x).
    { intros x. rewrite (betti_classes a atoms_nonzero atoms_distinct _ member_generated). unfold is_betti.
      destruct (classes _ _ _) as [|C [|D rest]]; simpl; split; easy || lia. }
    unfold betti_elements. rewrite filtered_spec, fold_range_spec.
    apply (lists_ext _ _ _ (lists_filter _ _ _ (sort_spec _))). intros x. rewrite Htest. split; [easy|].
    intros Hx. split; [|exact Hx]. apply betti_passes_test in Hx as (w & g & k & -> & Hg & Hw & Hnone & Hk & Hlt & Htake).
    assert (Hm : modulus t < g) by (apply (atoms_between Ht) in Hk; lia).
    assert (In w (map (apery_element t) (range 0 (modulus t)))) as (r & <- & Hr)%in_map_iff.
    { apply (in_entries Ht), (entry_iff Ht). split; [exact Hw|].
      specialize (Hnone _ (modulus_is_atom Ht) Hm). now destruct (can_take_spec Ht w (modulus t)). }
    pose proof (proj1 (represents_atoms _ _ _ Ht)) as Hsorted. rewrite (atoms_start Ht) in Hsorted, Hg, Hk, Hnone.
    induction (range 0 (modulus t)) as [|s l IH]; [easy|]. cbn [fold_right].
    destruct Hr as [->|Hr]; [|auto using add_candidates_keeps]. apply sorted_cons in Hsorted as [Hsorted _].
    apply (add_candidates_spec _ _ g k); auto using in_cons; [destruct Hg; [lia|easy]|simpl in *; tauto].
  Qed.
End Table.
