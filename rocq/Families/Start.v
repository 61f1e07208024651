(** * The node from which the search for one conductor starts

    Once the conductor is fixed, most conditions come down to some members, some gaps and a genus.
    The others are yes-or-no invariants, which are left to be tested. *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Family Spec.Conditions Lib.Residues.
From Numsg Require Import Lib.Listing Lib.Lists Lib.BitAlgebra Lib.LowerSets Theory.Families Theory.MirroredGaps.
From Numsg Require Import Families.GapSets Families.Node Families.Properties Families.Pruning.
Import ListNotations.
Local Open Scope N_scope.

(** The conductor and the genus decide three invariants, which so need no test. *)
Definition test_of (condition : condition) : list name :=
  match condition with
  | Satisfies (IsSymmetric | IsPseudoSymmetric | IsIrreducible) => []
  | Satisfies q => [q]
  | _ => []
  end.

Definition tests_of (conditions : list condition) : list name := flat_map test_of conditions.

(** What a condition asks of a semigroup of a given conductor, apart from its test. *)
Inductive demand : Type :=
| Impossible
| Numbers (new_members new_gaps : list N)
| GenusOf (g : N).

Section Conductor.
  Variables c all : N.

  Definition demand_of (condition : condition) : demand :=
    match condition with
    | GenusIs g => GenusOf g
    | FrobeniusIs f => if f + 1 =? c then Numbers [] [] else Impossible
    | MultiplicityIs m => if (m =? 0) || (c + 1 <? m) then Impossible else Numbers [m] (range_of 1 (m - 1))
    | HasMembers l => Numbers l []
    | HasGaps l => Numbers [] l
    | Satisfies (IsSymmetric | IsCompleteIntersection | IsTelescopic) =>
        if c mod 2 =? 0 then GenusOf (c / 2) else Impossible
    | Satisfies IsPseudoSymmetric => if c mod 2 =? 0 then Impossible else GenusOf (c / 2 + 1)
    | Satisfies IsIrreducible => GenusOf (c / 2 + c mod 2)
    | Satisfies _ => Numbers [] []
    end.

  (** The node, and the genus if that is fixed. *)
  Fixpoint start (conditions : list condition) : option (node * option N) :=
    match conditions with
    | [] => Some (root c all, None)
    | condition :: rest =>
        match demand_of condition, start rest with
        | Numbers ms gs, Some (n, genus) =>
            if forallb (fun x => x <? c) gs then Some (assume c all n ms gs, genus) else None
        | GenusOf g, Some (n, None) => Some (n, Some g)
        | GenusOf g, Some (n, Some other) => if g =? other then Some (n, Some g) else None
        | _, _ => None
        end
    end.

  (** ** Proofs *)

  Definition meets_demand (d : demand) (G : N) : Prop :=
    match d with
    | Impossible => False
    | Numbers ms gs => agrees ms gs G
    | GenusOf g => bit_count G = g
    end.

  Section Semigroup.
    Variable G : N.
    Hypotheses (HS : numerical_semigroup (complement G)) (Hc : has_conductor G c).

    Lemma genus_of_irreducibles :
      (satisfies (complement G) IsSymmetric <-> 2 * bit_count G = c) /\
      (satisfies (complement G) IsPseudoSymmetric <-> 2 * bit_count G = c + 1) /\
      (satisfies (complement G) IsIrreducible <-> 2 * bit_count G = c \/ 2 * bit_count G = c + 1).
    Proof.
      rewrite !(satisfies_iff _ _ _ (generators_of_spec G)). pose proof (generators_generate G HS) as Hsame.
      pose proof (same_semigroup _ _ Hsame HS) as HT. pose proof (same_set_sym _ _ Hsame) as Hgap.
      pose proof (same_conductor _ _ Hsame c (proj2 (complement_conductor G c) Hc)) as Hconductor.
      pose proof (same_genus _ _ Hsame _ (proj2 (complement_genus G _) eq_refl)) as Hgenus.
      split; [|split]; [eapply symmetric_genus|eapply pseudo_symmetric_genus|eapply irreducible_genus]; eauto;
        exact Hgap.
    Qed.

    Lemma multiplicity_demand : forall m,
      spec_multiplicity (complement G) m <-> meets_demand (demand_of (MultiplicityIs m)) G.
    Proof.
      intros m. simpl. destruct (N.eqb_spec m 0) as [->|Hm]; [split; [now intros [[_ Hzero] _]|easy]|].
      destruct (N.ltb_spec (c + 1) m) as [Hlarge|_]; simpl.
      - split; [|easy]. intros [_ Hleast]. enough (m <= c + 1) by lia. apply Hleast. split; [intros Hgap%Hc|]; lia.
      - unfold agrees. rewrite range_of_spec. setoid_rewrite in_range. split.
        + intros [[Hmember _] Hleast]. split; [now intros x [<-|[]]|]. intros x Hx. apply not_complement. intros Hin.
          enough (m <= x) by lia. apply Hleast. split; [exact Hin|lia].
        + intros [Hmember Hgaps]. split; [split; [apply Hmember; now left|exact Hm]|]. intros x [Hx Hzero].
          apply N.nlt_ge. intros Hlt. apply Hx, Hgaps. lia.
    Qed.

    Lemma demand_of_spec : forall condition, meets (complement G) condition <->
      meets_demand (demand_of condition) G /\ forall q, In q (test_of condition) -> satisfies (complement G) q.
    Proof.
      assert (Hnothing : agrees [] [] G) by now split.
      assert (Huntested : forall P Q : Prop, (P <-> Q) -> P <-> Q /\ forall q, In q [] -> satisfies (complement G) q)
        by (simpl; tauto).
      intros [g|f|m|l|l|q]; [apply Huntested..|].
      - apply complement_genus.
      - apply complement_conductor in Hc. simpl. destruct (N.eqb_spec (f + 1) c).
        + split; [easy|]. exists c. split; [exact Hc|lia].
        + split; [|easy]. intros (d & Hd & Hf). pose proof (least_unique _ _ _ Hc Hd). lia.
      - apply multiplicity_demand.
      - unfold meets_demand, demand_of, agrees. simpl. unfold complement. tauto.
      - unfold meets_demand, demand_of, agrees. simpl. setoid_rewrite not_complement. tauto.
      - destruct genus_of_irreducibles as (Hsymmetric & Hpseudo & Hirreducible).
        pose proof (division c 2 ltac:(easy)) as Hparity.
        pose proof (implies_symmetric G HS q) as Hglued. rewrite Hsymmetric in Hglued.
        assert (Htested : forall P : Prop, (satisfies (complement G) q -> P) ->
          satisfies (complement G) q <-> P /\ forall r, In r [q] -> satisfies (complement G) r).
        { intros P HP. split; [intros Hq; split; [auto|now intros r [<-|[]]]|intros [_ Hq]; apply Hq; now left]. }
        destruct q; cbn [meets demand_of test_of]; try (apply Htested; intros _; exact Hnothing).
        all: (apply Htested; intros Hgenus%(Hglued eq_refl)) ||
             (apply Huntested; rewrite ?Hsymmetric, ?Hpseudo, ?Hirreducible).
        all: clear Hglued Htested Hsymmetric Hpseudo Hirreducible; revert Hparity; generalize (c / 2) (c mod 2).
        all: intros half parity Hparity; destruct (N.eqb_spec parity 0); cbn [meets_demand]; lia.
    Qed.
  End Semigroup.

  Hypothesis Hall : all = all_below c.

  Definition meets_demands (conditions : list condition) (G : N) : Prop :=
    numerical_semigroup (complement G) /\ has_conductor G c /\
      Forall (fun condition => meets_demand (demand_of condition) G) conditions.

  Lemma solutions_iff : forall conditions G, solutions conditions G /\ has_conductor G c <->
    meets_demands conditions G /\ forall q, In q (tests_of conditions) -> satisfies (complement G) q.
  Proof.
    intros conditions G. unfold meets_demands, tests_of. rewrite Forall_forall. setoid_rewrite in_flat_map. split.
    - intros [[HS Hmeets] Hc]. setoid_rewrite (demand_of_spec G HS Hc) in Hmeets.
      split; [split; [exact HS|split; [exact Hc|apply Hmeets]]|]. intros q (condition & Hin & Hq).
      now apply (Hmeets condition).
    - intros [(HS & Hc & Hdemands) Htests]. split; [split; [exact HS|]|exact Hc]. intros condition Hin.
      apply (demand_of_spec G HS Hc). split; eauto.
  Qed.

  Lemma start_spec : forall conditions,
    match start conditions with
    | Some (n, genus) => valid_node c n /\ forall G, fits c n G /\ has_size genus G <-> meets_demands conditions G
    | None => forall G, ~ meets_demands conditions G
    end.
  Proof.
    induction conditions as [|condition rest IH]; cbn [start].
    { split; [now apply root_valid|]. intros G. rewrite (root_fits c all Hall). unfold meets_demands.
    rewrite Forall_forall. simpl. tauto. }
    assert (Hcons : forall G, meets_demands (condition :: rest) G <->
      meets_demands rest G /\ meets_demand (demand_of condition) G).
    { intros G. unfold meets_demands. rewrite Forall_cons_iff. tauto. }
    destruct (start rest) as [[n genus]|];
      [destruct IH as [Hn IH]|destruct (demand_of condition); now intros G [HG%IH _]%Hcons].
    setoid_rewrite <- IH in Hcons. destruct (demand_of condition) as [|ms gs|g]; cbn [meets_demand] in Hcons.
    - now intros G HG%Hcons.
    - destruct (assume_spec c all Hall n ms gs Hn) as [[Hvalid Hextends Hkeeps] Hagrees].
      pose proof (forallb_forall (fun x => x <? c) gs) as Hbelow. setoid_rewrite N.ltb_lt in Hbelow.
      destruct (forallb _ gs).
      + split; [exact Hvalid|]. intros G. rewrite Hcons. pose proof (extends_fits c _ _ G Hextends).
        specialize (Hagrees (proj1 Hbelow eq_refl) G). specialize (Hkeeps G). tauto.
      + intros G [[HG _] [_ Hgaps]]%Hcons. enough (false = true) by easy. apply Hbelow. intros x Hx.
        now apply HG, Hgaps.
    - destruct genus as [other|]; [destruct (N.eqb_spec g other)|]; try split; auto; intros G; rewrite Hcons; simpl;
        intuition congruence.
  Qed.
End Conductor.
