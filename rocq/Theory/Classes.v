(** * The classes of factorizations

    The graph of [x] has the generators [g] for which [x - g] is a member, and an edge where
    [x - g - h] is one. Its components are the classes of the factorizations of [x], so those are
    found by tests of membership alone. *)

From Coq Require Import Bool List NArith Permutation Relations Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Residues Lib.Components Theory.Generated.
From Numsg Require Import Theory.Factorizations.
Import ListNotations.
Local Open Scope N_scope.

(** The generators in each class of factorizations of [x], given a test of membership. *)
Definition classes (member : N -> bool) (a : list N) (x : N) : list (list N) :=
  let below := fun y => if y <=? x then member (x - y) else false in
  components (fun g h => below (g + h)) (filter below a).

(** [g] is a term of [z]. *)
Definition occurs (a z : list N) (g : N) : Prop := exists i, uses z i /\ nth i a 0 = g.

(** [z] is a factorization of [x] with a term in [C]. *)
Definition in_class (a : list N) (x : N) (C z : list N) : Prop :=
  factorization a x z /\ exists g, In g C /\ occurs a z g.

(** A chain can be read backwards, if its steps can. *)
Lemma joined_sym : forall (close : list N -> list N -> Prop) a x y z,
  (forall u v, close u v -> close v u) -> joined close a x y z -> joined close a x z y.
Proof.
  intros close a x y z Hsym. induction 1 as [y z (Hy & Hz & Hclose)| |]; [apply rt_step; auto|apply rt_refl|eapply rt_trans; eauto].
Qed.

(** A chain from a factorization ends at one. *)
Lemma joined_factorization : forall close a x y z, joined close a x y z -> factorization a x y -> factorization a x z.
Proof. induction 1; tauto. Qed.

(** Being in one class is symmetric. *)
Lemma same_class_sym : forall a x y z, same_class a x y z -> same_class a x z y.
Proof. intros a x y z. apply joined_sym. intros u v (i & Hu & Hv). eauto. Qed.

(** It is transitive. *)
Lemma same_class_trans : forall a x u v w, same_class a x u v -> same_class a x v w -> same_class a x u w.
Proof. intros a x u v w. apply rt_trans. Qed.

Section Generators.
  Variable a : list N.
  Hypotheses (Hnonzero : nonzero a) (Hdistinct : NoDup a).
  Local Notation S := (generated a).

  Lemma occurs_precedes : forall x z g, factorization a x z -> occurs a z g -> In g a /\ precedes S g x.
  Proof.
    intros x z g Hz (i & Hi & <-). destruct (remove_term a x z i Hz Hi) as (y & _ & Hindex & Hle & Hy).
    repeat split; [now apply nth_In|exact Hle|apply generated_factorization; eauto].
  Qed.

  Lemma add_generator : forall x y g, In g a -> g <= x -> factorization a (x - g) y ->
    exists z, factorization a x z /\ occurs a z g /\ terms z = terms y + 1 /\ forall h, occurs a y h -> occurs a z h.
  Proof.
    intros x y g (i & Hi & <-)%(In_nth _ _ 0) Hle Hy. destruct (restore_term a x y i Hi Hle Hy) as (Hz & Huses & Hterms).
    exists (add_term i y). split; [exact Hz|]. split; [now exists i|]. split; [exact Hterms|].
    intros h (j & Hj & Hh). exists j. rewrite add_term_uses by now rewrite (proj1 Hy). auto.
  Qed.

  Lemma precedes_occurs : forall x g, In g a -> precedes S g x -> exists z, factorization a x z /\ occurs a z g.
  Proof.
    intros x g Hg [Hle [y Hy]%generated_factorization]. destruct (add_generator x y g Hg Hle Hy) as (z & Hz & Hoccurs & _). eauto.
  Qed.

  Lemma two_terms : forall x z g h, factorization a x z -> occurs a z g -> occurs a z h -> g = h \/ precedes S (g + h) x.
  Proof.
    intros x z g h Hz (i & Hi & <-) (j & Hj & <-). destruct (remove_term a x z i Hz Hi) as (y & -> & Hindex & Hle & Hy).
    apply add_term_uses in Hj as [->|Hj]; [now left|right|now rewrite (proj1 Hy)].
    destruct (occurs_precedes _ y (nth j a 0) Hy) as (_ & Hle' & Hrest); [now exists j|].
    split; [lia|now rewrite N.sub_add_distr].
  Qed.

  Lemma common_term : forall x y z g, factorization a x y -> factorization a x z ->
    occurs a y g -> occurs a z g -> same_class a x y z.
  Proof.
    intros x y z g Hy Hz (i & Hi & Hig) (j & Hj & <-). apply rt_step. split; [exact Hy|]. split; [exact Hz|].
    apply NoDup_nth in Hig as ->; [eauto|exact Hdistinct|rewrite <- (proj1 Hy)|rewrite <- (proj1 Hz)]; now apply uses_index.
  Qed.

  (** An edge of the graph joins the factorizations that use its ends. *)
  Lemma edge_same_class : forall x y z g h, factorization a x y -> factorization a x z ->
    occurs a y g -> occurs a z h -> precedes S (g + h) x -> same_class a x y z.
  Proof.
    intros x y z g h Hy Hz Hg Hh [Hle Hrest]. rewrite N.sub_add_distr in Hrest.
    destruct (precedes_occurs (x - g) h) as (u & Hu & Huh); [apply (occurs_precedes x z h Hz Hh)|split; [lia|exact Hrest]|].
    destruct (add_generator x u g) as (v & Hv & Hvg & _ & Hvh); [apply (occurs_precedes x y g Hy Hg)|lia|exact Hu|].
    apply (same_class_trans a x y v z); [apply (common_term x y v g)|apply (common_term x v z h)]; auto.
  Qed.

  (** A Betti element is not 0. *)
  Lemma betti_nonzero : forall x, betti_element a x -> x <> 0.
  Proof.
    intros x (y & z & Hy & Hz & Hapart) ->. apply Hapart.
    rewrite (factorization_zero a y Hnonzero Hy), (factorization_zero a z Hnonzero Hz). apply rt_refl.
  Qed.

  Lemma some_term : forall x z, x <> 0 -> factorization a x z -> exists g, occurs a z g.
  Proof. intros x z Hx Hz. destruct (uses_some a x z Hz Hx) as [i Hi]. now exists (nth i a 0), i. Qed.

  Section Membership.
    Variable member : N -> bool.
    Hypothesis Hmember : forall x, member x = true <-> S x.

    Let below_iff : forall y x, (if y <=? x then member (x - y) else false) = true <-> precedes S y x.
    Proof. intros y x. unfold precedes. destruct (N.leb_spec y x); rewrite ?Hmember; intuition (easy || lia). Qed.

    (** The classes hold the generators that can be taken from [x]. *)
    Lemma in_classes : forall x g, (exists C, In C (classes member a x) /\ In g C) <-> In g a /\ precedes S g x.
    Proof. intros x g. unfold classes. now rewrite <- in_components, filter_In, below_iff. Qed.

    (** Each factorization is in some class. *)
    Lemma class_of : forall x z, x <> 0 -> factorization a x z -> exists C, In C (classes member a x) /\ in_class a x C z.
    Proof.
      intros x z Hx Hz. destruct (some_term x z Hx Hz) as [g Hg].
      destruct (proj2 (in_classes x g) (occurs_precedes x z g Hz Hg)) as (C & HC & Hin). unfold in_class. eauto 6.
    Qed.

    (** Each class has a factorization. *)
    Lemma class_inhabited : forall x C, In C (classes member a x) -> exists z, in_class a x C z.
    Proof.
      intros x [|g C] HC; [now apply components_nonempty in HC|].
      destruct (proj1 (in_classes x g)) as [Hg Hprecedes]; [eauto using in_eq|].
      destruct (precedes_occurs x g Hg Hprecedes) as (z & Hz & Hoccurs). unfold in_class. eauto 6 using in_eq.
    Qed.

    Lemma class_terms : forall x C z h, In C (classes member a x) -> in_class a x C z -> occurs a z h -> In h C.
    Proof.
      intros x C z h HC (Hz & g & Hg & Hzg) Hzh. destruct (two_terms x z g h Hz Hzg Hzh) as [<-|Hedge]; [exact Hg|].
      eapply components_closed; [|exact HC|exact Hg| |now apply below_iff].
      - intros u v. cbv beta. now rewrite (N.add_comm u v).
      - rewrite filter_In, below_iff. now apply (occurs_precedes x z).
    Qed.

    (** The factorizations in a class are those that chains join to any one of them. *)
    Lemma in_class_iff : forall x C y z, In C (classes member a x) -> in_class a x C y ->
      in_class a x C z <-> same_class a x y z.
    Proof.
      intros x C y z HC Hy. split.
      - destruct Hy as (Hy & g & Hg & Hyg). intros (Hz & h & Hh & Hzh).
        set (R := fun g h => exists u v, factorization a x u /\ factorization a x v /\ occurs a u g /\ occurs a v h /\ same_class a x u v).
        assert (R g h) as (u & v & Hu & Hv & Hug & Hvh & Huv).
        2: { apply (same_class_trans a x y u z); [|apply (same_class_trans a x u v z)]; eauto using common_term. }
        refine (components_connected _ R _ _ _ _ C g h HC Hg Hh); clear - Hdistinct below_iff.
        + intros g h (u & v & Huv). exists v, u. intuition auto using same_class_sym.
        + intros g h k (u & v & Hu & Hv & Hug & Hvh & Huv) (v' & w & Hv' & Hw & Hv'h & Hwk & Hv'w). exists u, w.
          pose proof (common_term x v v' h Hv Hv' Hvh Hv'h). eauto 8 using same_class_trans.
        + intros g h. rewrite !filter_In, !below_iff. intros [Hg Hgx] [Hh Hhx] Hedge.
          destruct (precedes_occurs x g Hg Hgx) as (u & Hu & Hug), (precedes_occurs x h Hh Hhx) as (v & Hv & Hvh).
          exists u, v. do 4 (split; [assumption|]). destruct Hedge as [<-|Hedge]; eauto using common_term, edge_same_class.
      - intros Hyz. induction Hyz as [u v (Hu & Hv & i & Hui & Hvi)| |]; auto.
        split; [exact Hv|]. exists (nth i a 0). split; [apply (class_terms x C u)|]; auto; now exists i.
    Qed.

    (** The classes are distinct, and no factorization is in two. *)
    Lemma classes_disjoint : forall x, NoDup (classes member a x) /\
      forall C D z, In C (classes member a x) -> In D (classes member a x) -> in_class a x C z -> in_class a x D z -> C = D.
    Proof.
      intros x. destruct (distinct_parts (classes member a x)) as [Hnodup Hapart]; [|apply components_nonempty|].
      { unfold classes. rewrite components_partition. now apply NoDup_filter. }
      split; [exact Hnodup|]. intros C D z HC HD HzC (_ & g & Hg & Hzg). apply (Hapart C D g); eauto using class_terms.
    Qed.

    (** A Betti element is a number with two or more components. *)
    Lemma betti_classes : forall x, betti_element a x <-> (2 <= length (classes member a x))%nat.
    Proof.
      intros x. split.
      - intros Hx. pose proof (betti_nonzero x Hx) as Hx0. destruct Hx as (y & z & Hy & Hz & Hapart).
        destruct (class_of x y Hx0 Hy) as (C & HC & HyC), (class_of x z Hx0 Hz) as (D & HD & HzD).
        rewrite <- (in_class_iff x C y z HC HyC) in Hapart.
        destruct (classes member a x) as [|E [|F rest]]; [easy| |simpl; lia]. now destruct HC as [<-|[]], HD as [<-|[]].
      - intros Htwo. destruct (classes_disjoint x) as [Hnodup Hapart].
        assert (exists C D, In C (classes member a x) /\ In D (classes member a x) /\ C <> D) as (C & D & HC & HD & Hne).
        { destruct (classes member a x) as [|C [|D rest]]; simpl in Htwo; try lia. exists C, D.
          apply NoDup_cons_iff in Hnodup as [Hnew _]. simpl in *. intuition congruence. }
        destruct (class_inhabited x C HC) as [y Hy], (class_inhabited x D HD) as [z Hz]. exists y, z.
        split; [apply Hy|]. split; [apply Hz|]. rewrite <- (in_class_iff x C y z HC Hy). eauto.
    Qed.

    (** A Betti element is a generator plus an element of the Apéry set at any generator [m]. *)
    Lemma betti_above_apery : forall x m, In m a -> betti_element a x ->
      exists g, In g a /\ precedes S g x /\ ~ precedes S m (x - g).
    Proof.
      intros x m Hm Hx. pose proof (betti_nonzero x Hx) as Hx0. destruct Hx as (y & z & Hy & Hz & Hapart).
      assert (Hcases : forall u, factorization a x u -> (exists g, In g a /\ precedes S g x /\ ~ precedes S m (x - g)) \/
                                 exists v, factorization a x v /\ occurs a v m /\ same_class a x u v).
      { intros u Hu. destruct (some_term x u Hx0 Hu) as [g Hug]. destruct (occurs_precedes x u g Hu Hug) as [Hg Hgx].
        destruct (iff_reflect _ _ (iff_sym (below_iff m (x - g)))) as [[Hle Hrest]|]; [right|eauto]. destruct Hgx as [Hgx _].
        destruct (precedes_occurs x m Hm) as (v & Hv & Hvm).
        { split; [lia|]. replace (x - m) with (g + (x - g - m)) by lia. now constructor. }
        exists v. do 2 (split; [assumption|]). apply (edge_same_class x u v g m); auto. split; [lia|now rewrite N.sub_add_distr]. }
      destruct (Hcases y Hy) as [|(u & Hu & Hum & Hyu)], (Hcases z Hz) as [|(v & Hv & Hvm & Hzv%same_class_sym)]; auto.
      destruct Hapart. pose proof (common_term x u v m Hu Hv Hum Hvm). eauto using same_class_trans.
    Qed.
  End Membership.

  (** There is a test of membership. *)
  Lemma membership_decidable : exists member : N -> bool, forall x, member x = true <-> S x.
  Proof.
    exists (fun x => match all_factorizations a x with [] => false | _ => true end). intros x.
    rewrite generated_factorization. setoid_rewrite <- (proj2 (all_factorizations_spec a x Hnonzero)).
    destruct (all_factorizations a x); split; [easy|now intros []|eauto using in_eq|easy].
  Qed.

  (** Two factorizations are in one class or not. *)
  Lemma same_class_decidable : forall x y z, factorization a x y -> factorization a x z ->
    same_class a x y z \/ ~ same_class a x y z.
  Proof.
    intros x y z Hy Hz. destruct (N.eq_dec x 0) as [->|Hx].
    { left. rewrite (factorization_zero a y Hnonzero Hy), (factorization_zero a z Hnonzero Hz). apply rt_refl. }
    destruct membership_decidable as [member Hmember].
    destruct (class_of member Hmember x y Hx Hy) as (C & HC & HyC), (class_of member Hmember x z Hx Hz) as (D & HD & HzD).
    rewrite <- (in_class_iff member Hmember x C y z HC HyC).
    destruct (list_eq_dec N.eq_dec C D) as [->|Hne]; [now left|right]. intros HzC.
    now apply Hne, (proj2 (classes_disjoint member Hmember x) C D z).
  Qed.

  (** To relate all factorizations of all members, by a preorder that a common term preserves, it is
      enough to relate the classes of each Betti element. *)
  Lemma betti_induction : forall R : N -> list N -> list N -> Prop,
    (forall x z, R x z z) -> (forall x u v w, R x u v -> R x v w -> R x u w) ->
    (forall x y z i, (i < length a)%nat -> R x y z -> R (x + nth i a 0) (add_term i y) (add_term i z)) ->
    (forall x y z, betti_element a x -> factorization a x y -> factorization a x z ->
       exists u v, same_class a x y u /\ R x u v /\ same_class a x v z) ->
    forall x y z, factorization a x y -> factorization a x z -> R x y z.
  Proof.
    intros R Hrefl Htrans Hadd Hbetti. induction x as [x IH] using strong_induction.
    assert (Hwithin : forall y z, same_class a x y z -> R x y z).
    { induction 1 as [y z (Hy & Hz & i & Hyi & Hzi)| |]; eauto.
      destruct (remove_term a x y i Hy Hyi) as (u & -> & Hi & Hle & Hu), (remove_term a x z i Hz Hzi) as (v & -> & _ & _ & Hv).
      rewrite <- (N.sub_add _ _ Hle). apply Hadd, IH; auto. pose proof (Hnonzero _ (nth_In a 0 Hi)). lia. }
    intros y z Hy Hz. destruct (same_class_decidable x y z Hy Hz) as [|Hapart]; [auto|].
    destruct (Hbetti x y z) as (u & v & Hyu & Huv & Hvz); [now exists y, z|eauto 6..].
  Qed.
End Generators.
