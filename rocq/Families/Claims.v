(** * Settling a claim for all numerical semigroups up to a genus

    Write the claim as a test of a semigroup's minimal generators and gaps, have the kernel
    compute [all_up_to_genus test g], and apply [all_up_to_genus_correct]. Wilf's conjecture is
    the example. *)

From Coq Require Import List NArith ZArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Lib.Listing Theory.Families Theory.Generated.
From Numsg Require Import Spec.Conditions Lib.BitSets Lib.BitAlgebra Theory.Bounds Families.GapSets Families.Search.
Import ListNotations.
Local Open Scope N_scope.

(** It keeps whether every semigroup so far has passed. *)
Definition testing (test : list N -> list N -> bool) : collector bool :=
  Collector (fun gaps so_far => so_far && test (generators_of gaps) (elements gaps)) None (fun _ => false).

Definition all_up_to_genus (test : list N -> list N -> bool) (most : N) : bool :=
  forallb (fun g => found (search (testing test) None [GenusIs g] (2 * g) true)) (range 0 (most + 1)).

(** If the computation gives [true], every numerical semigroup of at most that genus passes the test. *)
Theorem all_up_to_genus_correct : forall test most, all_up_to_genus test most = true ->
  forall S generators gaps, numerical_semigroup S -> spec_minimal_generators S generators -> spec_gaps S gaps ->
  size gaps <= most -> test generators gaps = true.
Proof.
  intros test most Hall S generators gaps HS Hgenerators Hgaps Hgenus.
  set (passes := fun G => test (generators_of G) (elements G) = true).
  destruct (search_spec (testing test) None [GenusIs (size gaps)] (fun l b => b = true -> Forall passes l))
    with (top := 2 * size gaps) (empty := true) as (l & Hpasses & _ & _ & Hl); try easy.
  - intros G l b Hb [Hbefore HG]%andb_prop. auto.
  - intros G [HG Hmeets]. apply conductor_within_twice_genus; [exact HG|exact (Hmeets _ (or_introl eq_refl))].
  - destruct (solution_of _ l (Hl eq_refl) S) as (G & Hin & Hsame).
    + intros x. exact (member_or_gap HS Hgenerators x).
    + split; [exact HS|]. intros c [<-|[]]. now exists gaps.
    + rewrite (lists_unique _ _ _ (same_minimal_generators _ _ Hsame _ Hgenerators) (generators_of_spec G)).
      rewrite (lists_unique _ gaps _ (lists_ext _ _ _ Hgaps (fun x => not_iff_compat (Hsame x))) (complement_gaps G)).
      apply (proj1 (Forall_forall passes l)); [|exact Hin]. apply Hpasses, (proj1 (forallb_forall _ _) Hall), in_range.
      lia.
Qed.

(** ** Wilf's conjecture *)

(** Wilf's conjecture holds for the numerical semigroups of genus at most [most]. *)
Definition wilf_up_to_genus (most : N) : Prop := forall S g w,
  numerical_semigroup S -> spec_genus S g -> g <= most -> spec_wilf_number S w -> (0 <= w)%Z.

Definition wilf_test (generators gaps : list N) : bool :=
  let c := largest (map N.succ gaps) in c <=? size generators * (c - size gaps).

Lemma conductor_from_gaps : forall S gaps c, decidable_set S -> spec_gaps S gaps -> spec_conductor S c ->
  c = largest (map N.succ gaps).
Proof.
  intros S gaps c Hdecidable [_ Hgaps] Hc. apply (least_unique _ _ _ Hc). split.
  - intros x Hx. destruct (Hdecidable x) as [|Hgap%Hgaps%(in_map N.succ)%largest_ge]; [assumption|lia].
  - intros b Hb. destruct gaps as [|first rest]; [apply N.le_0_l|].
    destruct (proj1 (in_map_iff _ _ _) (largest_in (map N.succ (first :: rest)) ltac:(easy))) as (x & <- & Hx%Hgaps).
    apply N.le_succ_l, N.nle_gt. intros Hle. now apply Hx, Hb.
Qed.

(** The conjecture up to a genus follows from a computation. *)
Theorem wilf_by_computation : forall most, all_up_to_genus wilf_test most = true -> wilf_up_to_genus most.
Proof.
  intros most Hall S g w HS (gaps & Hgaps & ->) Hgenus.
  intros (e & c & k & (generators & Hgenerators & ->) & Hc & (small & [_ Hsmall] & ->) & ->).
  assert (Hdecidable : decidable_set S).
  { intros x. rewrite (minimal_generators_generate S _ HS Hgenerators x). apply generated_decidable. }
  pose proof (all_up_to_genus_correct _ _ Hall S generators gaps HS Hgenerators Hgaps Hgenus) as Htest.
  unfold wilf_test in Htest. rewrite <- (conductor_from_gaps S gaps c Hdecidable Hgaps Hc) in Htest.
  assert (Hcover : size (range 0 c) <= size (small ++ gaps)).
  { apply size_incl; [apply ascending_NoDup, range_lists|]. intros x Hx%in_range.
    rewrite in_app_iff, Hsmall, (proj2 Hgaps). destruct (Hdecidable x); [left; split; [assumption|lia]|now right]. }
  rewrite size_range, size_app in Hcover. apply N.leb_le in Htest.
  pose proof (N.mul_le_mono_l (c - size gaps) (size small) (size generators)). lia.
Qed.

Theorem wilf_up_to_genus_7 : wilf_up_to_genus 7.
Proof. apply wilf_by_computation. vm_compute. reflexivity. Qed.
