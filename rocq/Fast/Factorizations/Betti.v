(** * A minimal presentation and the catenary degree, from the Betti elements

    Each has two methods. One searches for all factorizations of each Betti element, and gives up if
    there are many. The other uses sets of sums, and costs more as the Betti elements grow. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Listing Lib.Lists Lib.BitSets.
From Numsg Require Import Theory.Generated Theory.Factorizations Theory.Atoms Theory.Classes Theory.Presentations.
From Numsg Require Import Theory.Catenary Fast.Table.AperyTable Fast.Table.Minimality Fast.Factorizations.SumSets.
From Numsg Require Import Lib.BoundedSearch Fast.Factorizations.BettiElements Fast.Factorizations.Enumeration.
From Numsg Require Import Fast.Factorizations.FewFactorizations Fast.Factorizations.LeastOfClass.
Import ListNotations.
Local Open Scope N_scope.

(** The number of pairs in a minimal presentation. *)
Definition relation_count (t : apery_table) (a betti : list N) : N :=
  fold_right (fun x k => size (classes (member t) a x) - 1 + k) 0 betti.

(** Those of the factorizations [l] that are in the class [C]. *)
Definition of_class (a : list N) (l : list (list N)) (C : list N) : list (list N) :=
  filtered (fun z => existsb (fun g => existsb (N.eqb g) C) (used z a)) l.

Definition search_presentation (t : apery_table) (a betti : list N) (steps : N) : attempt (list (list (list N))) :=
  let minima x steps := and_then (search_factorizations t a x steps) (fun l steps =>
                          Some (class_minima (member t) (fun C => first_of (of_class a l C)) a x, steps)) in
  and_then (attempt_all minima betti steps) (fun firsts steps => Some (flat_map paired_with_first firsts, steps)).

Definition search_catenary_degree (t : apery_table) (a betti : list N) (steps : N) : attempt N :=
  attempt_maximum (fun x steps => and_then (search_factorizations t a x steps) (fun l steps =>
                     Some (maximum (map (fun C => shortest (of_class a l C)) (classes (member t) a x)), steps)))
                  betti steps.

Definition minimal_presentation (t : apery_table) (a betti : list N) : list (list (list N)) :=
  let sums := suffix_sums (maximum betti) a in
  flat_map paired_with_first (map (fun x => class_minima (member t) (class_minimum sums a x) a x) betti).

(** Goes through the sums of [k] terms, of [k + 1] and so on, until each of the [pending] lists has
    had an entry among them. *)
Fixpoint rounds_needed (mask : N) (a : list N) (fuel : nat) (k layer : N) (pending : list (list N)) : N :=
  match pending, fuel with
  | [], _ | _, O => k
  | _, S fuel => rounds_needed mask a fuel (k + 1) (next_layer mask a layer)
                               (filtered (fun ys => negb (existsb (N.testbit layer) ys)) pending)
  end.

(** The least length in a class of [x] is 1 more than the least length of any [x - g], for its generators [g]. *)
Definition catenary_degree (t : apery_table) (a betti : list N) : N :=
  let bound := maximum betti in
  rounds_needed (mask_up_to bound) a (N.to_nat (bound + 1)) 0 1
                (flat_map (fun x => map (map (N.sub x)) (classes (member t) a x)) betti).

(** ** Proofs *)

(** Each list has an entry up to [bound] with a length from [k] to [d - 1]. *)
Definition reached (a : list N) (bound k : N) (pending : list (list N)) (d : N) : Prop :=
  k <= d /\ forall ys, In ys pending -> exists y j, In y ys /\ y <= bound /\ k <= j < d /\ has_length a y j.

Lemma rounds_needed_spec : forall a bound fuel k layer pending, holds_up_to bound (fun x => has_length a x k) layer ->
  reached a bound k pending (k + N.of_nat fuel) ->
  least (reached a bound k pending) (rounds_needed (mask_up_to bound) a fuel k layer pending).
Proof.
  intros a bound. induction fuel as [|fuel IH]; intros k layer pending Hlayer Hfuel.
  { rewrite N.add_0_r in Hfuel. destruct pending; (split; [exact Hfuel|now intros d []]). }
  destruct pending as [|first others] eqn:Epending; [split; [now split|now intros d []]|].
  cbn [rounds_needed]. rewrite <- Epending in *. rewrite filtered_spec. set (waiting := filter _ pending).
  assert (Hstep : forall d, reached a bound k pending d <-> reached a bound (k + 1) waiting d).
  { intros d. split; intros [Hd Hall].
    - split; [destruct (Hall first) as (y & j & Hj); [rewrite Epending; apply in_eq|lia]|].
      intros ys [(y & j & Hy & Hbound & Hj & Hlength)%Hall Hwaits]%filter_In. exists y, j.
      destruct (N.eq_dec j k) as [->|]; [|repeat split; auto; lia].
      rewrite (proj2 (existsb_exists _ _)) in Hwaits; [easy|]. exists y. split; [exact Hy|now apply Hlayer].
    - split; [lia|]. intros ys Hys. destruct (existsb (N.testbit layer) ys) eqn:Hfound.
      + apply existsb_exists in Hfound as (y & Hy & [Hbound Hlength]%Hlayer). exists y, k. repeat split; auto; lia.
      + destruct (Hall ys) as (y & j & Hy & Hbound & Hj & Hlength); [apply filter_In; now rewrite Hfound|].
        exists y, j. repeat split; auto; lia. }
  destruct (IH (k + 1) _ waiting (next_layer_spec _ _ _ _ Hlayer)) as [Hreached Hleast].
  - apply Hstep. now replace (k + 1 + N.of_nat fuel) with (k + N.of_nat (S fuel)) by lia.
  - split; [now apply Hstep|]. intros d Hd%Hstep. auto.
Qed.

Section Table.
  Context {t : apery_table} {a betti : list N} {S : set} (Ht : represents t a S) (Hlist : lists (betti_element a) betti).

  Let Hnonzero : nonzero a := atoms_nonzero Ht.
  Let Hdistinct : NoDup a := atoms_distinct Ht.
  Let Hmember : forall x, member t x = true <-> generated a x := member_generated Ht.

  Lemma listed_nonzero : forall x, In x betti -> x <> 0.
  Proof. intros x Hx. now apply (betti_nonzero a Hnonzero), Hlist. Qed.

  Lemma class_minima_at : forall x, In x betti ->
    let l := class_minima (member t) (class_minimum (suffix_sums (maximum betti) a) a x) a x in
    lists_vectors (least_of_class a x) l /\ length l = length (classes (member t) a x).
  Proof.
    intros x Hx. apply class_minima_spec; auto using listed_nonzero. intros C HC.
    apply (class_minimum_spec (member t)); auto using listed_nonzero. rewrite maximum_spec. now apply largest_ge.
  Qed.

  (** It is the minimal presentation. *)
  Lemma minimal_presentation_right : spec_minimal_presentation S (minimal_presentation t a betti).
  Proof.
    exists a, betti. eexists. split; [apply Ht|]. split; [exact Hlist|]. split; [|reflexivity].
    generalize class_minima_at. generalize (maximum betti). intros bound. clear.
    induction betti as [|x l IH]; intros Hall; constructor; [apply Hall, in_eq|apply IH; intros y Hy; apply Hall, in_cons, Hy].
  Qed.

  (** It counts the pairs. *)
  Lemma relation_count_spec : relation_count t a betti = size (minimal_presentation t a betti).
  Proof.
    unfold relation_count, minimal_presentation.
    generalize (fun x Hx => proj2 (class_minima_at x Hx)). generalize (maximum betti). intros bound. clear.
    induction betti as [|x l IH]; intros Hall; [reflexivity|]. cbn [fold_right map flat_map].
    rewrite size_app, IH by auto using in_cons. f_equal. unfold size. rewrite <- (Hall x (in_eq _ _)).
    destruct (class_minima _ _ _ x); cbn [paired_with_first length]; rewrite ?map_length; lia.
  Qed.

  Lemma of_class_spec : forall x l C z, (forall y, In y l <-> factorization a x y) ->
    In z (of_class a l C) <-> in_class a x C z.
  Proof.
    intros x l C z Hl. unfold of_class, in_class. rewrite filtered_spec, filter_In, Hl, existsb_exists.
    split; intros (Hz & g & Hg); (split; [exact Hz|]); exists g; rewrite (used_spec z a g (proj1 Hz)), existsb_exists in *.
    - now destruct Hg as (Hg & h & Hh & <-%N.eqb_eq).
    - split; [apply Hg|]. exists g. now rewrite N.eqb_refl.
  Qed.

  (** If the search ends, it gives the minimal presentation. *)
  Lemma search_presentation_spec : forall steps, yields (spec_minimal_presentation S) (search_presentation t a betti steps).
  Proof.
    intros steps. eapply and_then_spec; [apply (attempt_all_spec (fun x => lists_vectors (least_of_class a x)))|].
    2: { intros firsts fewer Hfirsts. apply yields_some. exists a, betti, firsts. split; [apply Ht|auto]. }
    intros x fewer Hx. apply (and_then_spec _ _ _ _ (search_factorizations_spec Ht x fewer)). intros l fewest Hl.
    apply yields_some, class_minima_spec; auto using listed_nonzero. intros C [z Hz]%(class_inhabited a _ Hmember).
    pose proof (fun z => of_class_spec x l C z Hl) as Hclass. unfold least_vector. setoid_rewrite <- Hclass.
    apply (first_of_spec (length a) _ z); [intros y Hy%Hclass; apply Hy|now apply Hclass].
  Qed.

  (** If the search ends, it gives the catenary degree. *)
  Lemma search_catenary_degree_spec : forall steps, yields (least (catenary_bound a)) (search_catenary_degree t a betti steps).
  Proof.
    intros steps k fewer Hk. apply least_of_bounds. intros d. rewrite (catenary_bound_iff a Hnonzero Hdistinct).
    set (short := fun x d => forall z, factorization a x z -> exists y, same_class a x z y /\ terms y <= d).
    rewrite (fun Heach => attempt_maximum_spec short _ betti steps Heach k fewer Hk d).
    { unfold short. setoid_rewrite (proj2 Hlist). split; auto. }
    clear steps k fewer d Hk. intros x steps Hx%listed_nonzero.
    apply (and_then_spec _ _ _ _ (search_factorizations_spec Ht x steps)). intros l fewer Hl. apply yields_some. intros d.
    assert (Hclass : forall C z, In C (classes (member t) a x) -> in_class a x C z ->
                     shortest (of_class a l C) <= d <-> exists y, same_class a x z y /\ terms y <= d).
    { intros C z HC Hz. rewrite (shortest_spec _ z) by now apply (of_class_spec x).
      setoid_rewrite (fun y => of_class_spec x l C y Hl).
      now setoid_rewrite (fun y => in_class_iff a Hdistinct _ Hmember x C z y HC Hz). }
    rewrite maximum_le. split.
    - intros Hall z (C & HC & Hz)%(class_of a _ Hmember x z Hx). now apply (Hclass C z HC Hz), Hall.
    - intros Hall C HC. destruct (class_inhabited a _ Hmember x C HC) as [z Hz]. apply (Hclass C z HC Hz), Hall, Hz.
  Qed.

  (** It is the catenary degree. *)
  Lemma catenary_degree_spec : least (catenary_bound a) (catenary_degree t a betti).
  Proof.
    unfold catenary_degree. rewrite maximum_spec. set (bound := largest _). set (pending := flat_map _ _).
    pose proof (proj2 Hlist) as Hbetti.
    assert (Hsame : forall d, reached a bound 0 pending d <->
              forall x z, betti_element a x -> factorization a x z -> exists y, same_class a x z y /\ terms y <= d).
    { intros d. split.
      - intros [_ Hall] x z Hx Hz. destruct (class_of a _ Hmember x z (betti_nonzero a Hnonzero x Hx) Hz) as (C & HC & HzC).
        destruct (Hall (map (N.sub x) C)) as (w & j & (g & <- & HgC)%in_map_iff & _ & Hj & y & Hy & <-).
        { apply in_flat_map. exists x. split; [now apply Hbetti|now apply in_map]. }
        destruct (proj1 (in_classes a _ Hmember x g)) as (Hg & Hle & _); [eauto|].
        destruct (add_generator a x y g Hg Hle Hy) as (u & Hu & Hug & Hterms & _). exists u. split; [|lia].
        apply (in_class_iff a Hdistinct _ Hmember x C z u HC HzC). split; eauto.
      - intros Hshort. split; [lia|]. intros ys (x & Hx & (C & <- & HC)%in_map_iff)%in_flat_map.
        destruct (class_inhabited a _ Hmember x C HC) as [z Hz].
        destruct (Hshort x z (proj1 (Hbetti x) Hx) (proj1 Hz)) as (u & Hzu & Hterms).
        apply (in_class_iff a Hdistinct _ Hmember x C z u HC Hz) in Hzu as (Hu & g & Hg & i & Hi & <-).
        destruct (remove_term a x u i Hu Hi) as (y & -> & Hindex & _ & Hy).
        rewrite add_term_terms in Hterms by now rewrite (proj1 Hy). apply largest_ge in Hx. fold bound in Hx.
        exists (x - nth i a 0), (terms y). split; [now apply in_map|]. repeat split; try lia. now exists y. }
    destruct (rounds_needed_spec a bound (N.to_nat (bound + 1)) 0 1 pending (first_layer_spec _ _)) as [Hreached Hleast].
    - apply Hsame. intros x z Hx%Hbetti%largest_ge Hz. exists z. split; [apply Relation_Operators.rt_refl|].
      pose proof (terms_le a x z Hnonzero Hz). fold bound in Hx. lia.
    - pose proof (catenary_bound_iff a Hnonzero Hdistinct) as Hbound.
      split; [now apply Hbound, Hsame|]. intros d Hd. now apply Hleast, Hsame, Hbound.
  Qed.
End Table.
