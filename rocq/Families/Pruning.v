(** * What some yes-or-no invariants imply

    These deductions only shorten the search, which still tests each semigroup that it reaches. An
    invariant needs none. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Spec.Case Spec.Family Spec.Conditions.
From Numsg Require Import Lib.Listing Lib.BitSets Lib.BitAlgebra Theory.Generated Theory.Families.
From Numsg Require Import Theory.Gluings Theory.CompleteIntersections Families.GapSets Families.Node.
From Numsg Require Import Families.Properties.
Import ListNotations.
Local Open Scope N_scope.

(** ** Gluings *)

Definition implies_glued (q : name) : bool :=
  match q with IsCompleteIntersection | IsTelescopic => true | _ => false end.

(** Whether there are too many minimal generators, given as bits, for one of the tests to pass. *)
Definition too_many_generators (tests : list name) (generators : N) : bool :=
  existsb implies_glued tests && (N.log2 (lowest generators) + 1 <? bit_count generators).

Section Glued.
  Variable G : N.
  Hypothesis HS : numerical_semigroup (complement G).

  Let Hsame : same_set (complement G) (generated (generators_of G)) := generators_generate G HS.

  Lemma implies_glued_spec : forall q, implies_glued q = true -> satisfies (complement G) q -> glued (generators_of G).
  Proof.
    intros q Hq Htrue%(satisfies_iff _ _ _ (generators_of_spec G)).
    pose proof (same_minimal_generators _ _ Hsame _ (generators_of_spec G)) as Hminimal.
    destruct q; try discriminate; [now apply complete_intersection_glued|].
    destruct Htrue as (l & Hl & [Htelescopic _]). destruct (lists_unique _ _ _ Hminimal Hl).
    apply telescopic_glued; auto.
    intros Hnone. destruct (cofinite _ HS) as [c Hc]. enough (c + 1 = 0) by lia. apply generated_nil. rewrite <- Hnone.
    apply Hsame, Hc. lia.
  Qed.

  Lemma implies_symmetric : forall q,
    implies_glued q = true -> satisfies (complement G) q -> satisfies (complement G) IsSymmetric.
  Proof.
    intros q Hq Hglued%(implies_glued_spec q Hq). apply (satisfies_iff _ _ _ (generators_of_spec G)).
    exact (glued_symmetric _ (same_semigroup _ _ Hsame HS) Hglued).
  Qed.

  Lemma few_enough_generators : forall tests, (forall q, In q tests -> satisfies (complement G) q) ->
    too_many_generators tests (generator_bits G) = false.
  Proof.
    intros tests Htests. apply not_true_is_false.
    intros [(q & Hin%Htests & Hq)%existsb_exists Hmany%N.ltb_lt]%andb_prop.
    apply N.lt_nge in Hmany. apply Hmany.
    destruct (N.eq_dec (generator_bits G) 0) as [->|[Hlowest _]%lowest_spec]; [easy|].
    rewrite <- size_elements.
    apply (glued_few_generators _ (same_semigroup _ _ Hsame HS) (implies_glued_spec q Hq Hin)).
    now apply in_elements.
  Qed.
End Glued.

(** ** Members that a node must gain *)

Section Pruning.
  Variables c all : N.

  (** An Arf semigroup holds [2 x - y] for its members [x >= y]. *)
  Definition arf_members (n : node) : list N :=
    let add x found := N.lor found (N.shiftl (N.shiftr (mirror n) (c - 1 - x)) x) in
    elements (without (N.land (fold_right add 0 (elements (members n))) all) (members n)).

  Definition deduce (n : node) (q : name) : node :=
    match q with
    | IsArf => assume c all n (arf_members n) []
    | _ => n
    end.

  (** The steps that [deduce] counts for, in those of a plain node. *)
  Definition deduction_steps (q : name) : N := match q with IsArf => c / 8 | _ => 0 end.

  Hypothesis Hall : all = all_below c.

  Section Node.
    Variables (n : node) (G : N).
    Hypotheses (Hn : valid_node c n) (HG : fits c n G).

    Let Hsame : same_set (complement G) (generated (generators_of G)) :=
      generators_generate G (fits_semigroup c n G HG).

    Lemma arf_members_spec : satisfies (complement G) IsArf -> forall z, In z (arf_members n) -> ~ has_bit G z.
    Proof.
      intros [Harf _]%(satisfies_iff _ _ _ (generators_of_spec G)) z. unfold arf_members. rewrite in_elements. bits.
      intros [[Hz _] _]. pose proof (fun x => proj1 (in_elements (members n) x)) as Hmembers.
      induction (elements (members n)) as [|x l IH]; [easy|]. simpl in Hz, Hmembers. revert Hz. bits.
      intros [Hz|[Hle [Hlt Hy]%(mirror_spec c n Hn)]]; [auto|].
      assert (Hx : has_bit (members n) x) by auto. pose proof (members_below c n Hn x Hx).
      apply Hsame. replace z with (x + x - (c - 1 - (z - x + (c - 1 - x)))) at 1 by lia.
      apply (Harf eq_refl); [now apply Hsame, (fits_members c n G HG)..|lia].
    Qed.
  End Node.

  Lemma deduce_spec : forall n q, valid_node c n -> refines c n (deduce n q) (fun G => satisfies (complement G) q).
  Proof.
    intros n q Hn.
    assert (Hassume : forall ms gs, (forall G, fits c n G -> satisfies (complement G) q -> agrees ms gs G) ->
      refines c n (assume c all n ms gs) (fun G => satisfies (complement G) q)).
    { intros ms gs Hagrees. destruct (assume_spec c all Hall n ms gs Hn) as [[Hvalid Hextends Hkeeps] _]. split; auto. }
    destruct q; try (now apply refines_refl); apply Hassume; intros G HG Hq; split; [now apply arf_members_spec|easy].
  Qed.

  Lemma deduce_all_spec : forall tests n, valid_node c n ->
    refines c n (fold_left deduce tests n) (fun G => forall q, In q tests -> satisfies (complement G) q).
  Proof.
    induction tests as [|q tests IH]; intros n Hn; [now apply refines_refl|]. pose proof (deduce_spec n q Hn) as Hfirst.
    apply (refines_trans _ _ _ _ _ _ _ Hfirst (IH _ (refined_valid _ _ _ _ Hfirst))). simpl. auto.
  Qed.
End Pruning.
