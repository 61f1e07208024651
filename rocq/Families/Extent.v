(** * The largest conductor that some conditions allow, and whether they are past the limits *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Spec.Conditions Lib.Listing Lib.BitAlgebra.
From Numsg Require Import Theory.Generated Theory.Conditions Families.GapSets Families.Properties.
Import ListNotations.
Local Open Scope N_scope.

Definition is_valid_family (F : family) : bool :=
  match F with
  | Containing l => fold_left N.gcd l 0 =? 1
  | OfGenus _ | OfFrobenius _ => true
  end.

Definition family_of (c : condition) : option family :=
  match c with
  | GenusIs g => Some (OfGenus g)
  | FrobeniusIs f => Some (OfFrobenius f)
  | HasMembers l => Some (Containing l)
  | _ => None
  end.

(** Whether some condition makes the family finite. *)
Definition is_bounded (conditions : list condition) : bool :=
  existsb (fun c => match family_of c with Some F => is_valid_family F | None => false end) conditions.

(** [top] is a bound on the conductors. Past the limits it may be too costly to find. *)
Inductive extent : Type :=
| Unbounded
| Within (top : N)
| Past (limit : family_limit) (top : option N).

Section Extent.
  (** Past the limits, the conductor of given members is still found up to the multiplicity [most_tabulated]. *)
  Variables (bounds : family_limits) (most_tabulated : N).

  Definition multiplicity_above (most : N) (l : list N) : bool := forallb (fun a => (a =? 0) || (most <? a)) l.

  Definition extent_of_family (F : family) : extent :=
    match F with
    | OfGenus g => if max_genus bounds <? g then Past MaxGenus (Some (2 * g)) else Within (2 * g)
    | OfFrobenius f => if max_frobenius bounds <? f then Past MaxFrobenius (Some (f + 1)) else Within (f + 1)
    | Containing l =>
        if multiplicity_above (max_frobenius bounds + 1) l then
          Past MaxFrobenius (if multiplicity_above most_tabulated l then None else Some (snd (genus_and_conductor l)))
        else let (g, c) := genus_and_conductor l in
             if max_contained_genus bounds <? g then Past MaxContainedGenus (Some c) else Within c
    end.

  Definition extent_of_condition (c : condition) : extent :=
    match family_of c with
    | Some F => if is_valid_family F then extent_of_family F else Unbounded
    | None => Unbounded
    end.

  Definition lower (top : N) (other : option N) : N := match other with Some t => N.min top t | None => top end.

  Definition both (a b : extent) : extent :=
    match a, b with
    | Unbounded, e | e, Unbounded => e
    | Within s, Within t => Within (N.min s t)
    | Within s, Past _ t | Past _ t, Within s => Within (lower s t)
    | Past limit (Some s), Past _ t => Past limit (Some (lower s t))
    | Past limit None, Past _ t => Past limit t
    end.

  Definition extent_of (conditions : list condition) : extent :=
    fold_right (fun c => both (extent_of_condition c)) Unbounded conditions.

  (** ** Proofs *)

  Lemma is_valid_family_spec : forall F, reflect (valid_family F) (is_valid_family F).
  Proof.
    intros [g|f|l]; [now constructor..|]. apply iff_reflect. simpl.
    rewrite coprime_gcd_of, N.eqb_eq, fold_symmetric; [reflexivity|apply N.gcd_assoc|apply N.gcd_comm].
  Qed.

  (** [e] is right for the semigroups in [P], which the families in [bounding] bound. *)
  Definition right_extent (bounding : family -> Prop) (P : set) (e : extent) : Prop :=
    let within top := forall G, P G -> conductor_after G <= top in
    match e with
    | Unbounded => forall F, ~ bounding F
    | Within top => (exists F, bounding F) /\ within top
    | Past limit top =>
        (exists F, bounding F /\ past_family_limit bounds F [] limit) /\
        (forall F, bounding F -> exists other, past_family_limit bounds F [] other) /\
        match top with Some top => within top | None => True end
    end.

  Lemma right_extent_ext : forall (A B : family -> Prop) (P Q : set) e, right_extent A P e ->
    (forall F, A F <-> B F) -> (forall G, Q G -> P G) -> right_extent B Q e.
  Proof. intros A B P Q [|top|limit [top|]] He Hsame HQ; simpl in *; setoid_rewrite <- Hsame; intuition. Qed.

  Lemma both_spec : forall A B P a b, right_extent A P a -> right_extent B P b ->
    right_extent (fun F => A F \/ B F) P (both a b).
  Proof.
    intros A B P [|s|limit [s|]] [|t|other [t|]]; simpl; try setoid_rewrite N.min_glb_iff; firstorder.
  Qed.

  Lemma extent_of_family_spec : forall F, valid_family F ->
    right_extent (eq F) (fun G => in_family F (complement G)) (extent_of_family F).
  Proof.
    intros F Hvalid. set (P := fun G => _).
    assert (Hpast : forall limit top, past_family_limit bounds F [] limit ->
      (forall t G, top = Some t -> P G -> conductor_after G <= t) ->
      right_extent (eq F) P (Past limit top)).
    { intros limit top Hlimit Htop. split; [now exists F|]. split; [intros ? <-; now exists limit|destruct top; auto]. }
    assert (Hwithin : forall top, (forall G, P G -> conductor_after G <= top) -> right_extent (eq F) P (Within top))
      by (split; [now exists F|assumption]).
    destruct F as [g|f|l]; cbn [extent_of_family].
    - assert (Htop : forall G, P G -> conductor_after G <= 2 * g)
        by (intros G [HS Hg]; now apply conductor_within_twice_genus).
      destruct (N.ltb_spec (max_genus bounds) g); [apply Hpast; [assumption|intros t G [= <-]]|]; auto.
    - assert (Htop : forall G, P G -> conductor_after G <= f + 1).
      { intros G [_ (c & [Hc _]%complement_conductor & Hf)]. apply conductor_after_le. intros x Hx%Hc. lia. }
      destruct (N.ltb_spec (max_frobenius bounds) f); [apply Hpast; [assumption|intros t G [= <-]]|]; auto.
    - pose proof (genus_and_conductor_spec l Hvalid) as Hsizes. destruct (genus_and_conductor l) as [g c].
      destruct Hsizes as [Hg Hc].
      assert (Htop : forall G, P G -> conductor_after G <= c).
      { intros G [_ Hl]. apply conductor_after_le. intros x Hx. apply N.nle_gt. intros Hmember%(proj1 Hc)%Hl.
        exact (Hmember Hx). }
      destruct (multiplicity_above (max_frobenius bounds + 1) l) eqn:Hlarge.
      + apply Hpast; [|destruct (multiplicity_above most_tabulated l); intros t G [= <-]; auto].
        intros a Ha. rewrite <- N.eqb_eq, <- N.ltb_lt. exact (orb_prop _ _ (proj1 (forallb_forall _ _) Hlarge a Ha)).
      + destruct (N.ltb_spec (max_contained_genus bounds) g); [apply Hpast; [|intros t G [= <-]]|]; auto.
        intros other Hother. now destruct (counts_unique _ _ _ Hg Hother).
  Qed.

  Lemma extent_of_condition_spec : forall c,
    right_extent (bounded_by [c]) (solutions [c]) (extent_of_condition c).
  Proof.
    assert (Hfamily : forall F, right_extent (bounded_by [condition_of F]) (solutions [condition_of F])
                                  (if is_valid_family F then extent_of_family F else Unbounded)).
    { intros F. destruct (is_valid_family_spec F) as [Hvalid|Hinvalid]; [|now intros ? [_ Hvalid]%bounded_by_one].
      apply (right_extent_ext _ _ _ _ _ (extent_of_family_spec F Hvalid)); [|intros G; apply meeting_one].
      intros other. rewrite bounded_by_one. intuition. }
    intros [g|f|m|l|l|q];
      [apply (Hfamily (OfGenus g))|apply (Hfamily (OfFrobenius f))| |apply (Hfamily (Containing l))| |].
    all: now intros [] [[Hsame|[]] _].
  Qed.

  Lemma extent_of_spec : forall conditions,
    right_extent (bounded_by conditions) (solutions conditions) (extent_of conditions).
  Proof.
    induction conditions as [|c rest IH]; [now intros F [[] _]|].
    apply (right_extent_ext (fun F => bounded_by [c] F \/ bounded_by rest F) _ (solutions (c :: rest)));
      [|unfold bounded_by; simpl; tauto|auto].
    apply both_spec; [apply (right_extent_ext _ _ _ _ _ (extent_of_condition_spec c))|
                      apply (right_extent_ext _ _ _ _ _ IH)]; try easy.
    all: intros G [HS Hmeets]; split; [exact HS|]; simpl in *; intuition.
  Qed.
End Extent.
