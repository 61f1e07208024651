(** * Betti elements, a minimal presentation and the catenary degree, from the table

    Each Betti element is an entry of the table plus a generator, and its classes need only tests
    of membership. The rest is work at the Betti elements alone. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Listing Lib.Lists Lib.Sort Lib.BitSets.
From Numsg Require Import Theory.Generated Theory.Factorizations Theory.Atoms Theory.Classes Theory.Presentations.
From Numsg Require Import Theory.Catenary Fast.Table.AperyTable Fast.Table.Minimality Fast.Factorizations.SumSets.
From Numsg Require Import Fast.Factorizations.LeastOfClass.
Import ListNotations.
Local Open Scope N_scope.

Definition is_betti (t : apery_table) (a : list N) (x : N) : bool :=
  match classes (member t) a x with _ :: _ :: _ => true | _ => false end.

Definition betti_elements (t : apery_table) (a : list N) : list N :=
  sort (fold_range (fun r found => filter (is_betti t a) (map (N.add (apery_element t r)) a) ++ found) 0 (modulus t) []).

(** The number of pairs in a minimal presentation. *)
Definition relation_count (t : apery_table) (a : list N) : N :=
  fold_right (fun x k => size (classes (member t) a x) - 1 + k) 0 (betti_elements t a).

Definition minimal_presentation (t : apery_table) (a : list N) : list (list (list N)) :=
  let betti := betti_elements t a in
  let sums := suffix_sums (maximum betti) a in
  flat_map paired_with_first (map (class_minima (member t) sums a) betti).

(** Goes through the sums of [k] terms, of [k + 1] and so on, until each of the [pending] lists has
    had an entry among them. *)
Fixpoint rounds_needed (mask : N) (a : list N) (fuel : nat) (k layer : N) (pending : list (list N)) : N :=
  match pending, fuel with
  | [], _ | _, O => k
  | _, S fuel => rounds_needed mask a fuel (k + 1) (next_layer mask a layer)
                               (filtered (fun ys => negb (existsb (N.testbit layer) ys)) pending)
  end.

(** The least length in a class of [x] is 1 more than the least length of any [x - g], for its generators [g]. *)
Definition catenary_degree (t : apery_table) (a : list N) : N :=
  let betti := betti_elements t a in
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
  Context {t : apery_table} {a : list N} {S : set} (Ht : represents t a S).

  Let Hnonzero : nonzero a := proj1 (minimal_generators_distinct S a (represents_atoms _ _ _ Ht)).
  Let Hdistinct : NoDup a := proj2 (minimal_generators_distinct S a (represents_atoms _ _ _ Ht)).

  Let Hgenerated : forall x, S x <-> generated a x := spans_generate Ht (represents_spans _ _ _ Ht).

  Let Hmember : forall x, member t x = true <-> generated a x.
  Proof. intros x. now rewrite (member_iff Ht). Qed.

  (** A Betti element is an entry of the table plus a generator. *)
  Lemma betti_from_entry : forall x, betti_element a x -> exists w g, apery_element t w = w /\ In g a /\ x = w + g.
  Proof.
    intros x Hx.
    assert (Hm : In (modulus t) a) by apply (represents_atoms _ _ _ Ht), multiplicity_is_atom, (table_multiplicity _ _ Ht).
    destruct (betti_above_apery a Hnonzero Hdistinct _ Hmember x _ Hm Hx) as (g & Hg & [Hle Hrest] & Hapery).
    exists (x - g), g. split; [|split; [exact Hg|lia]]. apply (entry_iff Ht). now rewrite !Hgenerated.
  Qed.

  (** It lists the Betti elements. *)
  Lemma betti_elements_spec : lists (betti_element a) (betti_elements t a).
  Proof.
    assert (Htest : forall x, is_betti t a x = true <-> betti_element a x).
    { intros x. rewrite (betti_classes a Hnonzero Hdistinct _ Hmember). unfold is_betti.
      destruct (classes _ _ _) as [|C [|D rest]]; simpl; split; easy || lia. }
    apply (lists_ext _ _ _ (sort_spec _)). intros x. rewrite fold_range_spec.
    change (In x (flat_map (fun r => filter (is_betti t a) (map (N.add (apery_element t r)) a)) (range 0 (modulus t))) <->
            betti_element a x).
    rewrite in_flat_map. split; [now intros (r & _ & [_ Hx%Htest]%filter_In)|]. intros Hx.
    destruct (betti_from_entry x Hx) as (w & g & (r & <- & Hr)%(in_entries Ht)%in_map_iff & Hg & ->).
    exists r. rewrite filter_In, Htest. auto using in_map.
  Qed.

  Let class_minima_at : forall x, In x (betti_elements t a) ->
    let l := class_minima (member t) (suffix_sums (maximum (betti_elements t a)) a) a x in
    lists_vectors (least_of_class a x) l /\ length l = length (classes (member t) a x).
  Proof.
    intros x Hx. apply (class_minima_spec _ _ _ _ Hnonzero Hdistinct Hmember); [rewrite maximum_spec; now apply largest_ge|].
    now apply (betti_nonzero a Hnonzero), betti_elements_spec.
  Qed.

  (** It is the minimal presentation. *)
  Lemma minimal_presentation_right : spec_minimal_presentation S (minimal_presentation t a).
  Proof.
    exists a, (betti_elements t a). eexists. split; [apply Ht|]. split; [apply betti_elements_spec|]. split; [|reflexivity].
    generalize class_minima_at. generalize (maximum (betti_elements t a)). intros bound. clear class_minima_at.
    induction (betti_elements t a) as [|x l IH]; intros Hall; constructor; [apply Hall, in_eq|apply IH; intros y Hy; apply Hall, in_cons, Hy].
  Qed.

  (** It counts the pairs. *)
  Lemma relation_count_spec : relation_count t a = size (minimal_presentation t a).
  Proof.
    unfold relation_count, minimal_presentation.
    generalize (fun x Hx => proj2 (class_minima_at x Hx)). generalize (maximum (betti_elements t a)). intros bound. clear class_minima_at.
    induction (betti_elements t a) as [|x l IH]; intros Hall; [reflexivity|]. cbn [fold_right map flat_map].
    rewrite size_app, IH by auto using in_cons. f_equal. unfold size. rewrite <- (Hall x (in_eq _ _)).
    destruct (class_minima _ _ _ x); cbn [paired_with_first length]; rewrite ?map_length; lia.
  Qed.

  (** It is the catenary degree. *)
  Lemma catenary_degree_spec : least (catenary_bound a) (catenary_degree t a).
  Proof.
    unfold catenary_degree. rewrite maximum_spec. set (bound := largest _). set (pending := flat_map _ _).
    pose proof (proj2 betti_elements_spec) as Hbetti.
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
