(** * A numerical semigroup as the set of its gaps

    The search holds a semigroup as one number, whose bits are the gaps. Equal semigroups are then
    equal numbers, so listing a family is enumerating a finite set of numbers. *)

From Coq Require Import Bool List NArith Permutation Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Spec.Conditions Lib.Residues Lib.Listing.
From Numsg Require Import Lib.Lists Lib.BitSets.
From Numsg Require Import Lib.Enumerations Lib.BitAlgebra Theory.Generated Theory.Bounds Theory.Families.
From Numsg Require Import Theory.Conditions Families.Merge.
Import ListNotations.
Local Open Scope N_scope.

Definition conductor_after (gaps : N) : N := if gaps =? 0 then 0 else N.log2 gaps + 1.

(** The minimal generators, as bits. None is above the conductor plus a non-zero member. *)
Definition generator_bits (gaps : N) : N :=
  let c := conductor_after gaps in
  let nonzero_up_to top := without (all_below (top + 1)) (N.lor gaps (single 0)) in
  let top := c + lowest (nonzero_up_to (c + 1)) in
  let members := nonzero_up_to top in
  fold_range (fun s left => if N.testbit gaps s then left else without left (N.shiftl members s)) 1 (top / 2) members.

Definition generators_of (gaps : N) : list N := elements (generator_bits gaps).

(** The minimal generators of each semigroup, in lexicographic order. *)
Definition listing_of (semigroups : list N) : list (list N) := sort_lists (mapped generators_of semigroups).

(** ** Proofs *)

Definition complement (gaps : N) : set := fun x => ~ has_bit gaps x.

Lemma not_complement : forall gaps x, ~ complement gaps x <-> has_bit gaps x.
Proof. intros gaps x. unfold complement. destruct (has_bit_or_not gaps x); tauto. Qed.

Lemma complement_decidable : forall gaps, decidable_set (complement gaps).
Proof. intros gaps x. unfold complement. destruct (has_bit_or_not gaps x); tauto. Qed.

Lemma complement_gaps : forall gaps, spec_gaps (complement gaps) (elements gaps).
Proof. intros gaps. apply (lists_ext _ _ _ (elements_spec gaps)). intros x. symmetry. apply not_complement. Qed.

Lemma complement_genus : forall gaps g, spec_genus (complement gaps) g <-> bit_count gaps = g.
Proof.
  intros gaps g. assert (Hgenus : spec_genus (complement gaps) (bit_count gaps)).
  { exists (elements gaps). split; [apply complement_gaps|now rewrite size_elements]. }
  split; [now apply counts_unique|now intros <-].
Qed.

Definition has_conductor (gaps c : N) : Prop := (forall x, has_bit gaps x -> x < c) /\ (c <> 0 -> has_bit gaps (c - 1)).

Lemma conductor_after_spec : forall gaps, has_conductor gaps (conductor_after gaps).
Proof.
  intros gaps. unfold conductor_after. destruct (N.eqb_spec gaps 0) as [->|Hgaps]; [easy|]. split.
  - intros x Hx%(proj1 (log2_le_iff gaps _) (N.le_refl _)). lia.
  - intros _. rewrite N.add_sub. now apply N.bit_log2.
Qed.

Lemma complement_conductor : forall gaps c, spec_conductor (complement gaps) c <-> has_conductor gaps c.
Proof.
  assert (Hconductor : forall gaps c, has_conductor gaps c -> spec_conductor (complement gaps) c).
  { intros gaps c [Hbelow Hlast]. split; [intros x Hx Hgap%Hbelow; lia|]. intros b Hb. apply N.nlt_ge. intros Hlt.
    apply (Hb (c - 1)), Hlast; lia. }
  intros gaps c. split; [|apply Hconductor]. intros Hc.
  rewrite (least_unique _ _ _ Hc (Hconductor _ _ (conductor_after_spec gaps))). apply conductor_after_spec.
Qed.

Lemma has_conductor_unique : forall gaps c d, has_conductor gaps c -> has_conductor gaps d -> c = d.
Proof. intros gaps c d Hc%complement_conductor Hd%complement_conductor. exact (least_unique _ _ _ Hc Hd). Qed.

Lemma conductor_after_le : forall gaps top, (forall x, has_bit gaps x -> x < top) -> conductor_after gaps <= top.
Proof.
  intros gaps top Htop. pose proof (proj2 (conductor_after_spec gaps)) as Hlast.
  specialize (Htop (conductor_after gaps - 1)).
  destruct (N.eq_dec (conductor_after gaps) 0); intuition lia.
Qed.

Lemma conductor_within_twice_genus : forall gaps g,
  numerical_semigroup (complement gaps) -> spec_genus (complement gaps) g ->
  conductor_after gaps <= 2 * g.
Proof.
  intros gaps g HS Hg. apply conductor_after_le. intros x Hx%not_complement. exact (gap_below_twice_genus HS g x Hg Hx).
Qed.

(** Every numerical semigroup is held by some number. *)
Lemma gaps_exist : forall S, numerical_semigroup S -> decidable_set S -> exists gaps, same_set S (complement gaps).
Proof.
  intros S [_ _ [c Hc]] Hdecidable.
  assert (Hbelow : forall b, exists gaps, forall x, has_bit gaps x <-> x < b /\ ~ S x).
  { induction b as [|b [gaps IH]] using N.peano_ind; [exists 0; intros x; bits; lia|].
    destruct (Hdecidable b); [exists gaps|exists (N.lor gaps (single b))]; intros x; bits; rewrite IH.
    all: destruct (N.eq_dec b x) as [<-|]; intuition lia. }
  destruct (Hbelow c) as [gaps Hgaps]. exists gaps. intros x. unfold complement. rewrite Hgaps.
  destruct (Hdecidable x), (N.le_gt_cases c x); intuition.
Qed.

Lemma generators_of_spec : forall gaps, spec_minimal_generators (complement gaps) (generators_of gaps).
Proof.
  intros gaps. apply (lists_ext _ _ _ (elements_spec _)). intros x. fold (has_bit (generator_bits gaps) x).
  unfold generator_bits. destruct (conductor_after_spec gaps) as [Hbelow _]. set (c := conductor_after gaps) in *.
  assert (Hnonzero : forall top y,
    has_bit (without (all_below (top + 1)) (N.lor gaps (single 0))) y <-> 0 < y <= top /\ complement gaps y).
  { intros top y. unfold complement. bits. intuition lia. }
  set (m := lowest _). assert (Hm : 0 < m <= c + 1 /\ complement gaps m).
  { apply Hnonzero, lowest_spec. intros Hnone. specialize (Hnonzero (c + 1) (c + 1)).
    rewrite Hnone, has_bit_zero in Hnonzero.
    apply Hnonzero. split; [|intros Hgap%Hbelow]; lia. }
  pose proof (Hnonzero (c + m)) as Hmembers. pose proof (division (c + m) 2 ltac:(easy)) as Hhalf.
  rewrite fold_range_spec.
  set (members := without (all_below (c + m + 1)) _) in *. revert Hhalf. generalize ((c + m) / 2) ((c + m) mod 2).
  intros half parity Hhalf.
  clearbody members m c. clear Hnonzero. transitivity
    (has_bit members x /\ forall s, In s (range 1 half) -> complement gaps s -> ~ (s <= x /\ has_bit members (x - s))).
  { induction (range 1 half) as [|s l IH]; simpl; [tauto|]. unfold complement in *.
    destruct (N.testbit gaps s) eqn:Hs; bits; rewrite IH; clear IH Hmembers.
    - split; intros [Hx Hall]; (split; [exact Hx|]); [intros t [<-|Ht]; [easy|]|]; auto.
    - split; [intros [[Hx Hall] Hnew]; split; [exact Hx|]; intros t [<-|Ht]; auto|].
      intros [Hx Hall]. repeat split; auto. apply Hall; [now left|congruence]. }
  setoid_rewrite Hmembers. setoid_rewrite in_range. split.
  - intros [[Hx Hmember] Hsums]. split; [exact Hmember|]. split; [lia|]. intros (y & z & Hy & Hz & Hy0 & Hz0 & ->).
    destruct (N.le_gt_cases y z); [apply (Hsums y); [lia|exact Hy|]; rewrite N.add_comm, N.add_sub|].
    + repeat split; auto; lia.
    + apply (Hsums z); [lia|exact Hz|]. rewrite N.add_sub. repeat split; auto; lia.
  - intros (Hmember & Hx & Hsums). repeat split; auto; [lia| |].
    + apply N.nlt_ge. intros Hlarge. apply Hsums. exists m, (x - m).
      repeat split; try lia; [apply Hm|intros Hgap%Hbelow; lia].
    + intros s Hs Hsmember (Hle & Hrest & Hrmember). apply Hsums. exists s, (x - s). repeat split; auto; lia.
Qed.

Lemma generators_generate : forall gaps, numerical_semigroup (complement gaps) ->
  same_set (complement gaps) (generated (generators_of gaps)).
Proof. intros gaps HS. apply minimal_generators_generate; [exact HS|apply generators_of_spec]. Qed.

(** The sets of gaps of the semigroups that meet the conditions. *)
Definition solutions (conditions : list condition) : set := fun gaps => meeting conditions (complement gaps).

Section Listing.
  Variables (conditions : list condition) (l : list N).
  Hypothesis Hl : enumerates (solutions conditions) l.

  Lemma solution_of : forall S, decidable_set S -> meeting conditions S ->
    exists gaps, In gaps l /\ same_set S (complement gaps).
  Proof.
    intros S Hdecidable HS. destruct (gaps_exist S (proj1 HS) Hdecidable) as [gaps Hsame]. exists gaps.
    split; [now apply Hl, (same_meeting S)|exact Hsame].
  Qed.

  Lemma listing_of_sorts : Permutation (listing_of l) (map generators_of l) /\ in_order (listing_of l).
  Proof.
    unfold listing_of. rewrite mapped_spec. apply sort_lists_spec, NoDup_map_in; [apply Hl|].
    intros a b [Ha _]%Hl [Hb _]%Hl Hsame. apply bits_ext. intros x.
    now rewrite <- !not_complement, (generators_generate a Ha x), (generators_generate b Hb x), Hsame.
  Qed.

  Lemma listing_of_spec : lists_semigroups (meeting conditions) (listing_of l).
  Proof.
    destruct listing_of_sorts as [Hsame Hsorted]. split; [exact Hsorted| |].
    - intros r. rewrite Hsame, in_map_iff. intros (gaps & <- & Hgaps%Hl).
      pose proof (generators_generate gaps (proj1 Hgaps)) as Hgenerated.
      split; [exact (same_meeting _ _ _ Hgenerated Hgaps)|].
      apply (same_minimal_generators _ _ Hgenerated), generators_of_spec.
    - intros S Hdecidable HS. destruct (solution_of S Hdecidable HS) as (gaps & Hin & HSgaps).
      exists (generators_of gaps). split; [rewrite Hsame; now apply in_map|]. intros x. rewrite (HSgaps x).
      now apply generators_generate, Hl.
  Qed.

  Lemma enumeration_counts : counts_semigroups (meeting conditions) (size l).
  Proof.
    exists (listing_of l). split; [exact listing_of_spec|]. unfold size.
    now rewrite (proj1 listing_of_sorts), map_length.
  Qed.

  Lemma listing_entries : size (concat (listing_of l)) = sum_of (fun gaps => bit_count (generator_bits gaps)) l.
  Proof.
    transitivity (size (concat (map generators_of l))).
    - generalize (proj1 listing_of_sorts). induction 1; simpl; rewrite ?size_app; lia.
    - clear Hl. induction l as [|gaps r IH]; [reflexivity|]. simpl. now rewrite size_app, IH, <- size_elements.
  Qed.
End Listing.
