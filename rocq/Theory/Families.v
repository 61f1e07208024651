(** * Facts about families that need no algorithm

    The minimal generators determine a semigroup, so a family has one list, which holds each of
    its semigroups exactly once. *)

From Coq Require Import List NArith ZArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Lib.Residues Lib.Listing Theory.Generated.
Import ListNotations.
Local Open Scope N_scope.

Section SameSet.
  Variables S T : set.
  Hypothesis Hsame : same_set S T.

  Lemma same_set_sym : same_set T S.
  Proof. intros x. symmetry. apply Hsame. Qed.

  (** Equal sets have the same minimal generators. *)
  Lemma same_minimal_generators : forall l, spec_minimal_generators S l -> spec_minimal_generators T l.
  Proof.
    intros l Hl. apply (lists_ext _ _ _ Hl). intros x. unfold minimal_generator.
    unfold same_set in Hsame. now setoid_rewrite Hsame.
  Qed.

  (** They belong to the same families. *)
  Lemma same_family : forall F, in_family F S -> in_family F T.
  Proof.
    unfold same_set in Hsame. intros F [[Hzero Hsums [c Hc]] HF]. split.
    - split; [now apply Hsame|intros x y; rewrite <- !Hsame; apply Hsums|].
      exists c. intros x Hx. now apply Hsame, Hc.
    - destruct F as [g|f|l].
      + destruct HF as (l & Hl & ->). exists l. split; [|reflexivity].
        apply (lists_ext _ _ _ Hl). intros x. now rewrite Hsame.
      + destruct HF as (b & Hb & Hf). exists b. split; [|exact Hf].
        unfold spec_conductor, least in *. now setoid_rewrite <- Hsame.
      + intros x Hx. now apply Hsame, HF.
  Qed.
End SameSet.

(** A gap [y] is below twice the number of gaps up to it, since [a] or [y - a] is one for each [a]. *)
Lemma gap_below_twice : forall S y l, numerical_semigroup S -> ~ S y ->
  (forall a, a <= y -> ~ S a -> In a l) -> y < 2 * size l.
Proof.
  intros S y l HS Hy Hl.
  assert (Hincl : incl (range 0 (y + 1)) (l ++ map (N.sub y) l)).
  { intros a Ha%in_range. apply in_or_app. destruct (in_dec N.eq_dec a l) as [|Hout]; [now left|right].
    apply in_map_iff. exists (y - a). split; [lia|]. apply Hl; [lia|]. intros Hrest.
    apply Hout, Hl; [lia|]. intros Hmember. apply Hy. replace y with (a + (y - a)) by lia. now apply HS. }
  apply size_incl in Hincl; [|apply ascending_NoDup, range_lists].
  rewrite size_range, size_app, size_map in Hincl. lia.
Qed.

Lemma precedes_trans : forall a b c, precedes a b -> precedes b c -> precedes a c.
Proof.
  induction a as [|x a IH]; intros [|y b] [|z c]; simpl; try tauto.
  intros [Hxy|[-> Hab]] [Hyz|[-> Hbc]]; [left; lia..|right; eauto].
Qed.

Lemma precedes_irrefl : forall a, ~ precedes a a.
Proof. induction a as [|x a IH]; simpl; [tauto|]. intros [Hx|[_ Ha]]; [lia|tauto]. Qed.

(** A list of a family holds the minimal generators of each of its semigroups. *)
Lemma listed_generators : forall F ls S l,
  lists_family F ls -> in_family F S -> spec_minimal_generators S l -> In l ls.
Proof.
  intros F ls S l Hls HS Hl. pose proof (minimal_generators_generate S l (proj1 HS) Hl) as Hsame.
  destruct (listed_all F ls Hls (generated l)) as (r & Hr & Hlr);
    [apply generated_decidable|now apply (same_family S)|].
  replace l with r; [exact Hr|]. apply (lists_unique (minimal_generator (generated r))).
  - now apply (listed_only F ls).
  - now apply (same_minimal_generators _ _ Hlr), (same_minimal_generators S).
Qed.

(** A family has at most one list. *)
Lemma lists_family_unique : forall F ls rs, lists_family F ls -> lists_family F rs -> ls = rs.
Proof.
  assert (Hincl : forall F ls rs l, lists_family F ls -> lists_family F rs -> In l ls -> In l rs).
  { intros F ls rs l Hls Hrs [Hin Hl]%(listed_only F ls Hls). now apply (listed_generators F rs (generated l)). }
  intros F ls rs Hls Hrs. apply (sorted_unique precedes); [|apply Hls|apply Hrs|split; now apply (Hincl F)].
  intros a b Hab Hba. exact (precedes_irrefl a (precedes_trans _ _ _ Hab Hba)).
Qed.

(** Each semigroup of a family stands at exactly one position of its list. *)
Lemma listed_once : forall F ls S, lists_family F ls -> decidable_set S -> in_family F S ->
  exists! i, exists l, nth_error ls i = Some l /\ same_set S (generated l).
Proof.
  intros F ls S Hls Hdecidable HS. destruct (listed_all F ls Hls S Hdecidable HS) as (l & Hl & Hsame).
  destruct (In_nth_error _ _ Hl) as [i Hi]. exists i. split; [now exists l|]. intros j (r & Hj & Hr).
  assert (Hdistinct : NoDup ls).
  { generalize (listed_in_order F ls Hls). clear. induction ls as [|a ls IH]; [constructor|].
    intros [Hsorted Ha]%sorted_cons. constructor; auto. intros Hin. exact (precedes_irrefl a (Ha a Hin)). }
  apply (proj1 (NoDup_nth_error ls) Hdistinct); [apply nth_error_Some; congruence|].
  rewrite Hi, Hj. f_equal. apply (lists_unique (minimal_generator S)).
  - now apply (same_minimal_generators _ _ (same_set_sym _ _ Hsame)), (listed_only F ls).
  - apply (same_minimal_generators _ _ (same_set_sym _ _ Hr)), (listed_only F ls Hls).
    exact (nth_error_In _ _ Hj).
Qed.

(** Each of the two questions about a family has at most one right value. *)
Lemma right_family_value_unique : forall F q u v,
  right_family_value F q u -> right_family_value F q v -> u = v.
Proof.
  intros F [] [j|ls] [k|rs]; simpl; try tauto.
  - intros (ls & Hls & ->) (rs & Hrs & ->). now rewrite (lists_family_unique F ls rs).
  - intros Hls Hrs. now rewrite (lists_family_unique F ls rs).
Qed.
