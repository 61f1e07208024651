(** * What a yes-or-no invariant says of the open numbers

    These deductions only shorten the search, which still tests each semigroup that it reaches. An
    invariant needs none. *)

From Coq Require Import Bool List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Spec.Case Spec.Family Spec.Conditions.
From Numsg Require Import Lib.Residues Lib.Listing Lib.BitSets Lib.BitAlgebra Theory.Generated Theory.Families.
From Numsg Require Import Fast.Structure.Telescopic Families.GapSets Families.Node Families.Properties.
Import ListNotations.
Local Open Scope N_scope.

Section Pruning.
  Variables c all : N.

  (** An Arf semigroup holds [2 x - y] for its members [x >= y]. *)
  Definition arf_members (n : node) : list N :=
    let add x found := N.lor found (N.shiftl (N.shiftr (mirror n) (c - 1 - x)) x) in
    elements (without (N.land (fold_right add 0 (elements (members n))) all) (members n)).

  Fixpoint leading_multiples (d : N) (l : list N) : list N :=
    match l with
    | x :: rest => if x mod d =? 0 then x :: leading_multiples d rest else []
    | [] => []
    end.

  (** In a telescopic semigroup, the greatest common divisor of the smaller members does not divide
      the next minimal generator. *)
  Definition telescopic_gaps (n : node) : list N :=
    let open := open_numbers all n in
    let d := gcd_of (elements (N.land (members n) (all_below (lowest open)))) in
    if d =? 0 then [] else leading_multiples d (elements open).

  Definition deduce (n : node) (q : name) : node :=
    match q with
    | IsArf => assume c all n (arf_members n) []
    | IsTelescopic => assume c all n [] (telescopic_gaps n)
    | _ => n
    end.

  (** ** Proofs *)

  Hypothesis Hall : all = all_below c.

  Section Node.
    Variables (n : node) (G : N).
    Hypotheses (Hn : valid_node c n) (HG : fits c n G).

    Let Hsame : same_set (complement G) (generated (generators_of G)) := generators_generate G (fits_semigroup c n G HG).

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

    Lemma telescopic_generator : satisfies (complement G) IsTelescopic -> forall x d, minimal_generator (complement G) x ->
      (forall k, (forall y, y < x -> complement G y -> (k | y)) -> (k | d)) -> ~ (d | x).
    Proof.
      intros (l & Hl & [Htelescopic _])%(satisfies_iff _ _ _ (generators_of_spec G)) x d Hx Hd Hdivides.
      apply (same_minimal_generators _ _ (same_set_sym _ _ Hsame)) in Hl.
      pose proof (minimal_generators_generate _ _ (fits_semigroup c n G HG) Hl) as Hgenerated.
      destruct (in_split x l) as (before & after & Hsplit); [now apply Hl|].
      assert (Hbefore : forall a, In a before <-> In a l /\ a < x).
      { generalize (proj1 Hl). rewrite Hsplit. clear. induction before as [|b before IH]; intros [Hsorted Hleast]%sorted_cons a; simpl.
        - specialize (Hleast a). intuition lia.
        - rewrite (IH Hsorted). specialize (Hleast x (in_elt _ _ _)). intuition lia. }
      assert (Hgcd : (gcd_of before | x)).
      { apply (N.divide_trans _ d); [apply Hd|exact Hdivides]. intros y Hy Hmember%Hgenerated.
        induction Hmember as [|a y Ha _ IH]; [apply N.divide_0_r|].
        apply N.divide_add_r; [apply gcd_of_divides, Hbefore; split; [exact Ha|]|apply IH]; lia. }
      assert (Hnonzero : gcd_of before <> 0).
      { intros Hzero. rewrite Hzero in Hgcd. exact (proj1 (proj2 Hx) (N.divide_0_l _ Hgcd)). }
      specialize (Htelescopic eq_refl before x after Hsplit ltac:(now intros ->)). cbv zeta in Htelescopic. fold (gcd_of before) in Htelescopic.
      rewrite N.gcd_comm, (proj1 (N.divide_gcd_iff' _ _) Hgcd), generated_quotients, exact_quotient in Htelescopic
        by auto using gcd_of_divides.
      enough (Hin : In x before) by (apply Hbefore in Hin; lia). apply minimal_generator_given.
      split; [exact Htelescopic|]. split; [apply Hx|]. intros (y & z & Hy & Hz & Hsum). apply Hx. exists y, z.
      split; [|split; [|exact Hsum]]; apply Hgenerated, (generated_incl before); auto; now intros a Ha%Hbefore.
    Qed.

    Lemma leading_multiples_spec : forall d l x, d <> 0 -> ascending l -> In x (leading_multiples d l) ->
      In x l /\ forall y, In y l -> y <= x -> (d | y).
    Proof.
      intros d l x Hd. induction l as [|a l IH]; [easy|]. intros [Hsorted Hleast]%sorted_cons. simpl.
      destruct (a mod d =? 0) eqn:Ha; [apply divides_iff in Ha; [|exact Hd]|easy]. intros [<-|[Hx Hl]%(IH Hsorted)].
      - split; [now left|]. intros y [<-|Hy%Hleast] Hle; [exact Ha|lia].
      - split; [now right|]. intros y [<-|Hy]; auto.
    Qed.

    Lemma telescopic_gaps_spec : satisfies (complement G) IsTelescopic -> forall x, In x (telescopic_gaps n) -> has_bit G x.
    Proof.
      intros Htelescopic x. unfold telescopic_gaps. set (open := open_numbers all n). set (d := gcd_of _).
      destruct (N.eqb_spec d 0) as [|Hd]; [easy|]. intros [Hx Hmultiples]%leading_multiples_spec; [|exact Hd|apply elements_spec].
      setoid_rewrite in_elements in Hmultiples. apply in_elements in Hx.
      enough (Hgaps : forall y, has_bit open y -> y <= x -> has_bit G y) by now apply Hgaps.
      intros y. induction y as [y IH] using strong_induction. intros Hy Hle. apply not_complement. intros Hmember.
      pose proof (proj1 (has_bit_open c all Hall n y) Hy) as (Hlt & Hnew & _).
      assert (Hknown : forall z, z < y -> complement G z -> has_bit (members n) z).
      { intros z Hz Hin. destruct (has_bit_or_not (members n) z) as [|Hout]; [assumption|]. destruct Hin.
        destruct (has_bit_or_not (gaps n) z); [now apply HG|]. apply IH; [lia| |lia]. apply (has_bit_open c all Hall). intuition lia. }
      apply (telescopic_generator Htelescopic y d); [| |auto].
      - split; [exact Hmember|]. split; [intros ->; apply Hnew, Hn; lia|]. intros (a & b & Ha & Hb & Ha0 & Hb0 & ->).
        apply Hnew, Hn; [apply Hknown; [lia|assumption]..|exact Hlt].
      - intros k Hk. apply divide_gcd_of. intros a. rewrite in_elements. bits. intros [Ha Hsmall].
        apply Hk; [|now apply (fits_members c n G HG)]. apply (N.lt_le_trans _ _ _ Hsmall), lowest_spec; [|exact Hy].
        intros Hempty. now rewrite Hempty in Hy.
    Qed.
  End Node.

  Lemma deduce_spec : forall n q, valid_node c n -> refines c n (deduce n q) (fun G => satisfies (complement G) q).
  Proof.
    intros n q Hn.
    assert (Hassume : forall ms gs, (forall G, fits c n G -> satisfies (complement G) q -> agrees ms gs G) ->
      refines c n (assume c all n ms gs) (fun G => satisfies (complement G) q)).
    { intros ms gs Hagrees. destruct (assume_spec c all Hall n ms gs Hn) as [[Hvalid Hextends Hkeeps] _]. split; auto. }
    destruct q; try (now apply refines_refl); apply Hassume; intros G HG Hq; split; try easy.
    - now apply telescopic_gaps_spec.
    - now apply arf_members_spec.
  Qed.

  Lemma deduce_all_spec : forall tests n, valid_node c n ->
    refines c n (fold_left deduce tests n) (fun G => forall q, In q tests -> satisfies (complement G) q).
  Proof.
    induction tests as [|q tests IH]; intros n Hn; [now apply refines_refl|]. pose proof (deduce_spec n q Hn) as Hfirst.
    apply (refines_trans _ _ _ _ _ _ _ Hfirst (IH _ (refined_valid _ _ _ _ Hfirst))). simpl. auto.
  Qed.
End Pruning.
