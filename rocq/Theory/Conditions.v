(** * Facts about conditions that need no algorithm

    The minimal generators determine a semigroup, so conditions have one list, which holds each of
    their semigroups exactly once. A family of [Spec.Family] is the case of one condition. *)

From Coq Require Import List NArith ZArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Family Spec.Conditions.
From Numsg Require Import Lib.Listing Theory.Generated Theory.Families.
Import ListNotations.
Local Open Scope N_scope.

Lemma meets_condition_of : forall F S, numerical_semigroup S -> meets S (condition_of F) <-> in_family F S.
Proof.
  intros [g|f|l] S HS; unfold in_family; simpl; [tauto..|]. split.
  - intros Hl. split; [exact HS|]. intros x Hx. induction Hx; [apply HS|apply HS; auto].
  - intros [_ Hl] x Hx. now apply Hl, generated_in.
Qed.

(** Equal sets meet the same conditions. *)
Lemma same_meeting : forall S T conditions, same_set S T -> meeting conditions S -> meeting conditions T.
Proof.
  intros S T conditions Hsame [HS Hmeets].
  assert (Hfamily : forall F, meets S (condition_of F) -> in_family F T)
    by (intros F HF; now apply (same_family S), meets_condition_of).
  split; [now apply (Hfamily (Containing []))|]. intros [g|f|m|l|l|q] Hc%Hmeets.
  - now apply (Hfamily (OfGenus g)).
  - now apply (Hfamily (OfFrobenius f)).
  - unfold same_set in Hsame. simpl in *. unfold spec_multiplicity, least. now setoid_rewrite <- Hsame.
  - intros x Hx. now apply Hsame, Hc.
  - intros x Hx Hmember%Hsame. exact (Hc x Hx Hmember).
  - destruct Hc as (l & Hl & Hq). exists l. split; [now apply (same_minimal_generators S)|exact Hq].
Qed.

Section Listed.
  Variable conditions : list condition.
  Local Notation listing := (lists_semigroups (meeting conditions)).

  (** A list holds the minimal generators of each of its semigroups. *)
  Lemma listed_generators : forall ls S l,
    listing ls -> meeting conditions S -> spec_minimal_generators S l -> In l ls.
  Proof.
    intros ls S l Hls HS Hl. pose proof (minimal_generators_generate S l (proj1 HS) Hl) as Hsame.
    destruct (semigroups_all _ ls Hls (generated l)) as (r & Hr & Hlr);
      [apply generated_decidable|now apply (same_meeting S)|].
    replace l with r; [exact Hr|]. apply (lists_unique (minimal_generator (generated r))).
    - now apply (semigroups_only _ ls Hls).
    - now apply (same_minimal_generators _ _ Hlr), (same_minimal_generators S).
  Qed.

  (** There is at most one list. *)
  Lemma listing_unique : forall ls rs, listing ls -> listing rs -> ls = rs.
  Proof.
    assert (Hincl : forall ls rs l, listing ls -> listing rs -> In l ls -> In l rs).
    { intros ls rs l Hls Hrs [Hin Hl]%(semigroups_only _ ls Hls). now apply (listed_generators rs (generated l)). }
    intros ls rs Hls Hrs. apply (sorted_unique precedes); [|apply Hls|apply Hrs|split; now apply Hincl].
    intros a b Hab Hba. exact (precedes_irrefl a (precedes_trans _ _ _ Hab Hba)).
  Qed.

  (** Each semigroup stands at exactly one position of the list. *)
  Lemma listed_once : forall ls S, listing ls -> decidable_set S -> meeting conditions S ->
    exists! i, exists l, nth_error ls i = Some l /\ same_set S (generated l).
  Proof.
    intros ls S Hls Hdecidable HS. destruct (semigroups_all _ ls Hls S Hdecidable HS) as (l & Hl & Hsame).
    destruct (In_nth_error _ _ Hl) as [i Hi]. exists i. split; [now exists l|]. intros j (r & Hj & Hr).
    assert (Hdistinct : NoDup ls).
    { generalize (semigroups_in_order _ ls Hls). clear. induction ls as [|a ls IH]; [constructor|].
      intros [Hsorted Ha]%sorted_cons. constructor; auto. intros Hin. exact (precedes_irrefl a (Ha a Hin)). }
    apply (proj1 (NoDup_nth_error ls) Hdistinct); [apply nth_error_Some; congruence|].
    rewrite Hi, Hj. f_equal. apply (lists_unique (minimal_generator S)).
    - now apply (same_minimal_generators _ _ (same_set_sym _ _ Hsame)), (semigroups_only _ ls Hls).
    - apply (same_minimal_generators _ _ (same_set_sym _ _ Hr)), (semigroups_only _ ls Hls).
      exact (nth_error_In _ _ Hj).
  Qed.

  (** Each of the two questions has at most one right value. *)
  Lemma right_conditions_value_unique : forall q u v,
    right_conditions_value conditions q u -> right_conditions_value conditions q v -> u = v.
  Proof.
    intros [] [j|ls] [k|rs]; simpl; try tauto.
    - intros (ls & Hls & ->) (rs & Hrs & ->). now rewrite (listing_unique ls rs).
    - intros Hls Hrs. now rewrite (listing_unique ls rs).
  Qed.
End Listed.

(** ** One condition *)

Section OneCondition.
  Variable F : family.

  Lemma meeting_one : forall S, meeting [condition_of F] S <-> in_family F S.
  Proof.
    intros S. split.
    - intros [HS Hmeets]. apply meets_condition_of, Hmeets; [exact HS|now left].
    - intros HS. split; [apply HS|]. intros c [<-|[]]. apply meets_condition_of; [apply HS|exact HS].
  Qed.

  Lemma listing_one : forall ls, lists_semigroups (meeting [condition_of F]) ls <-> lists_family F ls.
  Proof.
    intros ls. split; intros [Horder Honly Hall]; (split; [exact Horder|intros l Hl%Honly|intros S Hdecidable HS]).
    - now rewrite <- meeting_one.
    - now apply Hall, meeting_one.
    - now rewrite meeting_one.
    - now apply Hall, meeting_one.
  Qed.

  Lemma right_value_one : forall q v, right_conditions_value [condition_of F] q v <-> right_family_value F q v.
  Proof.
    intros [] [k|ls]; simpl; try tauto; [|apply listing_one].
    unfold counts_semigroups, counts_family. now setoid_rewrite listing_one.
  Qed.

  Lemma bounded_by_one : forall G, bounded_by [condition_of F] G <-> G = F /\ valid_family F.
  Proof.
    intros G. split; [|intros [-> Hvalid]; split; [now left|exact Hvalid]].
    intros [[Hsame|[]] Hvalid]. now destruct F, G; inversion Hsame.
  Qed.

  Lemma right_answer_one : forall bounds ask a,
    right_conditions_answer bounds [condition_of F] ask a -> right_family_answer bounds F ask a.
  Proof.
    intros bounds ask [values| |limit]; simpl.
    - intros [[G [_ Hvalid]%bounded_by_one] Hvalues]. split; [exact Hvalid|].
      induction Hvalues; constructor; [now apply right_value_one|assumption].
    - intros Hnone Hvalid. apply Hnone. exists F. now apply bounded_by_one.
    - intros [[G [_ Hvalid]%bounded_by_one] Hpast]. split; [exact Hvalid|].
      destruct limit; [destruct Hpast as [(? & [-> _]%bounded_by_one & Hpast) _]; exact Hpast..|].
      simpl in *. now setoid_rewrite <- listing_one.
  Qed.
End OneCondition.
