(** The cases that the paper engine never refuses. *)

From Coq Require Import Arith Lia List NArith Sorted.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.
From Numsg Require Lib.Listing.
From Numsg.Paper Require Lists Definitions Termination.
From Numsg.Paper Require Import Bridge Engine EngineProof.
Import ListNotations.
Local Open Scope N_scope.

(** They are defined in [Spec/], and may be cited from here too. *)
Notation form_of := PaperLimits.form_of.
Notation paper_sized := PaperLimits.paper_sized.

Lemma members_from_4900 : forall a, coprime a -> (forall x, In x a -> x <= 70) ->
  forall x, 4900 <= x -> generated a x.
Proof.
  intros a Hcoprime%(coprime_bridge _ _ (in_distinct a)) Hle x Hx.
  set (g := list_max (distinct a)).
  assert (Hpos : g <> 0%nat).
  { intros E. discriminate (Hcoprime 0%nat). intros y Hy%Lists.list_max_ge. exists 0%nat. lia. }
  assert (Hg : In g (distinct a)) by (apply Lists.list_max_in; intros E; subst g; now rewrite E in Hpos).
  rewrite <- (N2Nat.id x). apply (span_bridge _ _ (in_distinct a)).
  apply (Termination.conductor_bound _ g g); auto; [apply Lists.list_max_ge|].
  apply in_distinct, Hle in Hg. nia.
Qed.

Lemma few_index_lists : forall g k, g <= 70 -> (k <= 4)%nat -> index_lists g k <= paper_max_work.
Proof.
  intros g k Hg Hk. assert (Hall : forallb (fun g => forallb (fun k =>
    index_lists (N.of_nat g) k <=? paper_max_work) (seq 0 5)) (seq 0 71) = true) by now vm_compute.
  rewrite forallb_forall in Hall. specialize (Hall (N.to_nat g)). rewrite forallb_forall, N2Nat.id in Hall.
  apply N.leb_le, Hall; apply in_seq; lia.
Qed.

Lemma entries_fit : forall a d, (forall x, In x a -> x <= 70) -> form_of a d ->
  forall x, In x (entries d) -> x <= entry_limit d.
Proof.
  intros a [l|l|l] Hle Hform x Hx; simpl in *; unfold paper_max_generator, paper_max_entry.
  - apply Hform in Hx as [<-|Hx%Hle]; lia.
  - destruct Hform as [Hcoprime Hgaps]. apply N.nlt_ge. intros Hlt.
    apply (Hgaps x Hx), members_from_4900; [easy..|lia].
  - destruct Hform as (Hcoprime & c & [_ Hleast] & Hsmall). apply Hsmall in Hx.
    specialize (Hleast 4900 (members_from_4900 a Hcoprime Hle)). lia.
Qed.

(** With its default limit the paper engine answers every such case. *)
Theorem paper_answers_paper_sized : forall c, paper_sized c -> ~ refusal (paper_answer paper_max_work c).
Proof.
  intros c [(a & Hfour & Hle & Hform) Hn] [limit E].
  pose proof (paper_answer_correct paper_max_work c) as Hpast. rewrite E in Hpast.
  destruct limit; simpl in Hpast.
  - easy.
  - destruct Hpast as [(x & Hx%(entries_fit a) & Hlt)|(n & [En%Hn _] & Hlt)]; try easy;
      unfold paper_max_n in *; lia.
  - destruct Hpast as (l & g & k & El & Hg & _ & (nonzero & [Hsorted Hin] & ->) & Hwork).
    rewrite El in Hform. apply N.lt_nge in Hwork. apply Hwork, few_index_lists.
    + apply Hform in Hg as [<-|Hg%Hle]; lia.
    + enough (length nonzero <= length a)%nat by (unfold size; lia).
      apply NoDup_incl_length; [now apply Listing.ascending_NoDup|].
      intros x [[<-|Hx]%Hform Hpos]%Hin; easy.
Qed.
