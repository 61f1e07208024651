(** * The search through all prefixes

    From the empty prefix, the search makes the next number a member and then, unless it is a sum,
    a gap. A [verdict] ends each branch: no wanted semigroup starts with the prefix, or its
    completion is the only one. The results are joined as the recursion returns, so a count
    needs memory only for the current branch. *)

From Coq Require Import List NArith Sorted Permutation Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Lib.Listing Lib.Lists Theory.Families.
From Numsg Require Import Theory.Generated Families.Prefix Families.Merge.
Import ListNotations.
Local Open Scope N_scope.

Inductive verdict : Type := NoneWanted | CompletionWanted | GoOn.

(** The verdict on each prefix, and the number before which every branch ends. *)
Record search : Type := Search { verdict_on : prefix -> verdict; search_depth : N }.

Section Fold.
  Context {A : Type} (s : search) (none : A) (one : prefix -> A) (both : A -> A -> A).

  Fixpoint fold_from (fuel : nat) (p : prefix) : A :=
    match verdict_on s p, fuel with
    | CompletionWanted, _ => one p
    | GoOn, S fuel =>
        if next_is_sum p then fold_from fuel (with_member p)
        else both (fold_from fuel (with_member p)) (fold_from fuel (with_gap p))
    | _, _ => none
    end.

  Definition fold_search : A := fold_from (N.to_nat (search_depth s)) empty_prefix.
End Fold.

Definition search_count (s : search) : N := fold_search s 0 (fun _ => 1) N.add.

(** How many numbers there are in [search_list]. *)
Definition search_entries (s : search) : N := fold_search s 0 (fun p => length_of (prefix_generators p)) N.add.

Definition search_list (s : search) : list (list N) := fold_search s [] (fun p => [prefix_generators p]) merge_lists.

(** Whether [test] holds of the minimal generators and the gaps of each semigroup. *)
Definition search_all (s : search) (test : list N -> list N -> bool) : bool :=
  fold_search s true (fun p => test (prefix_generators p) (prefix_gaps p)) andb.

(** ** Proofs *)

(** The verdicts of [s] are right for the family [F]. *)
Definition searches (s : search) (F : family) : Prop := forall p, valid_prefix p ->
  match verdict_on s p with
  | NoneWanted => forall S, decidable_set S -> in_family F S -> ~ starts p S
  | CompletionWanted => in_family F (completion p) /\
      forall S, decidable_set S -> in_family F S -> starts p S -> same_set S (completion p)
  | GoOn => undecided p <= search_depth s
  end.

Section Correct.
  Variables (s : search) (F : family).
  Hypothesis Hsearches : searches s F.

  Let leaves : nat -> prefix -> list prefix := fold_from s [] (fun p => [p]) (@app prefix).
  Let listing : nat -> prefix -> list (list N) := fold_from s [] (fun p => [prefix_generators p]) merge_lists.

  Lemma leaves_sound : forall fuel p q, valid_prefix p -> In q (leaves fuel p) ->
    valid_prefix q /\ in_family F (completion q) /\ starts p (completion q).
  Proof.
    induction fuel as [|fuel IH]; intros p q Hp; pose proof (Hsearches p Hp) as Hverdict; simpl.
    all: destruct (verdict_on s p); try easy; try (intros [<-|[]]; now split; [|split]).
    assert (Hmember : In q (leaves fuel (with_member p)) ->
                      valid_prefix q /\ in_family F (completion q) /\ starts p (completion q)).
    { intros Hq%IH; [|now apply with_member_valid]. rewrite starts_with_member in Hq by exact Hp. tauto. }
    destruct (next_is_sum p) eqn:Hsum; [exact Hmember|]. intros [Hq|Hq]%in_app_or; [now apply Hmember|].
    apply IH in Hq; [|now apply with_gap_valid]. rewrite starts_with_gap in Hq. tauto.
  Qed.

  Lemma leaves_complete : forall S, decidable_set S -> in_family F S -> forall fuel p,
    valid_prefix p -> search_depth s < undecided p + N.of_nat fuel -> starts p S ->
    exists q, In q (leaves fuel p) /\ same_set S (completion q).
  Proof.
    intros S Hdecidable HS.
    induction fuel as [|fuel IH]; intros p Hp Hfuel Hstarts; pose proof (Hsearches p Hp) as Hverdict; simpl.
    all: destruct (verdict_on s p); [now destruct (Hverdict S)|exists p; split; [now left|now apply Hverdict]|].
    { lia. }
    destruct (Hdecidable (undecided p)) as [Hmember|Hgap].
    - destruct (IH (with_member p)) as (q & Hq & Hsame);
        [now apply with_member_valid|simpl; lia|now apply starts_with_member|].
      exists q. split; [|exact Hsame]. destruct (next_is_sum p); [exact Hq|apply in_or_app; now left].
    - destruct (next_is_sum p) eqn:Hsum; [destruct Hgap; now apply (starts_sum p Hp S Hstarts (proj1 HS))|].
      destruct (IH (with_gap p)) as (q & Hq & Hsame); [now apply with_gap_valid|simpl; lia|now apply starts_with_gap|].
      exists q. split; [apply in_or_app; now right|exact Hsame].
  Qed.

  Lemma listing_leaves : forall fuel p, Permutation (listing fuel p) (map prefix_generators (leaves fuel p)).
  Proof.
    induction fuel as [|fuel IH]; intros p; simpl; destruct (verdict_on s p); try reflexivity.
    destruct (next_is_sum p); [apply IH|]. now rewrite merge_lists_permutation, map_app, !IH.
  Qed.

  Lemma listing_sound : forall fuel p l, valid_prefix p -> In l (listing fuel p) ->
    in_family F (generated l) /\ spec_minimal_generators (generated l) l /\ starts p (generated l).
  Proof.
    intros fuel p l Hp Hl. apply (Permutation_in _ (listing_leaves fuel p)), in_map_iff in Hl as (q & <- & Hq).
    apply leaves_sound in Hq as (Hq & Hfamily & Hstarts); [|exact Hp].
    pose proof (prefix_generators_spec q Hq) as Hgenerators.
    pose proof (minimal_generators_generate _ _ (proj1 Hfamily) Hgenerators) as Hsame.
    split; [now apply (same_family _ _ Hsame)|]. split; [now apply (same_minimal_generators _ _ Hsame)|].
    intros x Hx. rewrite <- (Hsame x). now apply Hstarts.
  Qed.

  (** The two branches of a prefix share no semigroup, so merging keeps the order strict. *)
  Lemma listing_sorted : forall fuel p, valid_prefix p -> StronglySorted precedes (listing fuel p).
  Proof.
    induction fuel as [|fuel IH]; intros p Hp; simpl; destruct (verdict_on s p); try solve [repeat constructor].
    pose proof (with_member_valid p Hp) as Hmember. destruct (next_is_sum p) eqn:Hsum; [now apply IH|].
    pose proof (with_gap_valid p Hp Hsum) as Hgap. apply merge_lists_sorted; [now apply IH..|].
    intros l Hleft%(listing_sound _ _ _ Hmember) Hright%(listing_sound _ _ _ Hgap).
    rewrite (starts_with_member p Hp) in Hleft. rewrite starts_with_gap in Hright. tauto.
  Qed.

  Lemma search_reaches : forall S, decidable_set S -> in_family F S ->
    exists q, In q (leaves (N.to_nat (search_depth s)) empty_prefix) /\ valid_prefix q /\ same_set S (completion q).
  Proof.
    intros S Hdecidable HS.
    destruct (leaves_complete S Hdecidable HS (N.to_nat (search_depth s)) _ empty_prefix_valid) as (q & Hq & Hsame);
      [cbn [undecided empty_prefix]; lia|apply empty_prefix_starts, HS|].
    exists q. split; [exact Hq|]. split; [apply (leaves_sound _ _ _ empty_prefix_valid Hq)|exact Hsame].
  Qed.

  (** The search lists the family. *)
  Lemma search_list_spec : lists_family F (search_list s).
  Proof.
    split; [apply listing_sorted, empty_prefix_valid|intros l Hl%(listing_sound _ _ _ empty_prefix_valid); tauto|].
    intros S Hdecidable HS. destruct (search_reaches S Hdecidable HS) as (q & Hin & Hq & Hsame).
    exists (prefix_generators q). split.
    - now apply (Permutation_in _ (Permutation_sym (listing_leaves _ _))), in_map.
    - intros x. rewrite (Hsame x).
      apply minimal_generators_generate; [now apply completion_semigroup|now apply prefix_generators_spec].
  Qed.

  (** A measure of lists that merging adds up can be taken without the list. *)
  Lemma fold_measure : forall (measure : list (list N) -> N) one,
    measure [] = 0 -> (forall p, one p = measure [prefix_generators p]) ->
    (forall xs ys, measure (merge_lists xs ys) = measure xs + measure ys) ->
    fold_search s 0 one N.add = measure (search_list s).
  Proof.
    intros measure one Hnone Hone Hboth. unfold search_list, fold_search. generalize empty_prefix.
    induction (N.to_nat (search_depth s)) as [|fuel IH]; intros p; simpl; destruct (verdict_on s p); auto.
    destruct (next_is_sum p); now rewrite ?Hboth, !IH.
  Qed.

  (** The search counts the family. *)
  Lemma search_count_spec : counts_family F (search_count s).
  Proof.
    exists (search_list s). split; [exact search_list_spec|]. apply fold_measure; try reflexivity.
    intros xs ys. rewrite <- size_app. unfold size. now rewrite merge_lists_permutation.
  Qed.

  Lemma search_entries_spec : search_entries s = size (concat (search_list s)).
  Proof.
    apply (fold_measure (fun ls => size (concat ls))); [reflexivity|..].
    - intros p. simpl. now rewrite app_nil_r, length_of_spec.
    - intros xs ys. rewrite <- size_app, <- concat_app. generalize (merge_lists_permutation xs ys).
      induction 1; simpl; rewrite ?size_app; lia.
  Qed.

  (** A test that passes in the search passes on every semigroup of the family. *)
  Lemma search_all_spec : forall test, search_all s test = true -> forall S generators gaps,
    in_family F S -> spec_minimal_generators S generators -> spec_gaps S gaps -> test generators gaps = true.
  Proof.
    intros test Hall S generators gaps HS Hgenerators Hgaps.
    assert (Hdecidable : decidable_set S).
    { intros x. rewrite (minimal_generators_generate S _ (proj1 HS) Hgenerators x). apply generated_decidable. }
    destruct (search_reaches S Hdecidable HS) as (q & Hin & Hq & Hsame).
    rewrite (lists_unique _ _ _ (same_minimal_generators _ _ Hsame _ Hgenerators) (prefix_generators_spec q Hq)).
    rewrite (lists_unique _ gaps _ (lists_ext _ _ _ Hgaps (fun x => not_iff_compat (Hsame x))) (prefix_gaps_spec q Hq)).
    revert Hall Hin. unfold search_all, fold_search. generalize empty_prefix.
    induction (N.to_nat (search_depth s)) as [|fuel IH]; intros p; simpl; destruct (verdict_on s p); try easy.
    1-2: now intros Htest [<-|[]].
    destruct (next_is_sum p); [apply IH|]. intros [Hleft Hright]%andb_prop [Hin|Hin]%in_app_or; eauto.
  Qed.
End Correct.
