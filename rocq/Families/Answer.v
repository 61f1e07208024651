(** * The answer to a case that gives a family *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Family Spec.Conditions Lib.Listing Lib.Lists Lib.Enumerations.
From Numsg Require Import Lib.BitAlgebra Lib.LowerSets Theory.Conditions Families.GapSets Families.Search.
From Numsg Require Import Families.Extent.
Import ListNotations.
Local Open Scope N_scope.

Notation is_valid_family := Extent.is_valid_family.

Definition counting : collector N := Collector (fun _ => N.succ) (Some N.add) (fun _ => false).

Definition entries_of (gaps : N) : N := bit_count (generator_bits gaps).

(** It keeps the semigroups, and how many minimal generators they have in all. *)
Definition listing (most : N) : collector (list N * N) :=
  Collector (fun gaps '(l, entries) => (gaps :: l, entries_of gaps + entries)) None
    (fun '(_, entries) => most <? entries).

Definition is_listing (q : family_name) : bool := match q with Semigroups => true | Count => false end.

Section Answer.
  Variables (bounds : family_limits) (max_steps : N) (conditions : list condition) (ask : list family_name).

  Definition values_from (count : N) (semigroups : list (list N)) : family_reply :=
    FamilyValues (map (fun q => if is_listing q then SemigroupsAre semigroups else CountIs count) ask).

  (** The reply is [refusal] if the steps go over their limit. *)
  Definition searched (top : N) (limit : option N) (refusal : family_reply) : family_reply :=
    match ask with
    | [] => FamilyValues []
    | _ :: _ =>
        if existsb is_listing ask then
          let (steps, collected) := search (listing (max_listed bounds)) limit conditions top ([], 0) in
          if is_over limit steps then refusal
          else if max_listed bounds <? snd collected then FamilyTooLarge MaxListed
          else values_from (length_of (fst collected)) (listing_of (fst collected))
        else
          let (steps, count) := search counting limit conditions top 0 in
          if is_over limit steps then refusal else values_from count []
    end.

  (** Past the limits, a single condition is refused at once, and several get [max_steps] steps. *)
  Definition conditions_answer : family_reply :=
    match extent_of bounds (max_steps / 10000) conditions, conditions with
    | Unbounded, _ => FamilyNotCoprime
    | Within top, _ => searched top None FamilyNotCoprime
    | Past limit (Some top), _ :: _ :: _ => searched top (Some max_steps) (FamilyTooLarge limit)
    | Past limit _, _ => FamilyTooLarge limit
    end.
End Answer.

Definition family_answer (bounds : family_limits) (F : family) (ask : list family_name) : family_reply :=
  conditions_answer bounds 0 [condition_of F] ask.

(** ** Proofs *)

Section Correct.
  Variables (conditions : list condition) (top : N).
  Hypothesis Htop : conductors_within conditions top.

  Lemma counting_spec : forall limit, let (steps, count) := search counting limit conditions top 0 in
    is_over limit steps = false -> exists l, enumerates (solutions conditions) l /\ count = size l.
  Proof.
    intros limit.
    destruct (search_spec counting limit conditions (fun l k => k = size l)) with (top := top) (empty := 0)
      as (l & Hcount & _ & _ & Hall); auto.
    - intros G l k ->. now rewrite size_cons.
    - intros add more l k [= <-] ->. now rewrite size_app.
    - destruct (search _ _ _ _ _) as [steps count]. intros Hover. exists l. split; [apply Hall, orb_false_intro|]; easy.
  Qed.

  Lemma listing_spec : forall limit most,
    let (steps, collected) := search (listing most) limit conditions top ([], 0) in
    is_over limit steps = false ->
    if most <? snd collected then exists ls, lists_semigroups (meeting conditions) ls /\ most < size (concat ls)
    else enumerates (solutions conditions) (fst collected).
  Proof.
    intros limit most.
    destruct (search_spec (listing most) limit conditions (fun l a => a = (l, sum_of entries_of l)))
      with (top := top) (empty := (@nil N, 0)) as (l & Hfound & Hdistinct & Honly & Hall);
      auto; [now intros G l a ->|easy|].
    destruct (search _ _ _ _ _) as [steps collected]. simpl in Hfound. subst collected. intros Hover.
    unfold stopped in Hall. simpl in *. rewrite Hover in Hall.
    destruct (N.ltb_spec most (sum_of entries_of l)) as [Hlong|_]; [|auto].
    pose proof (counting_spec None) as Hwhole. destruct (search _ _ _ _ _). destruct (Hwhole eq_refl) as (r & Hr & _).
    exists (listing_of r). split; [now apply listing_of_spec|]. rewrite (listing_entries _ _ Hr).
    apply (N.lt_le_trans _ _ _ Hlong), sum_of_incl; [exact Hdistinct|]. intros G HG. now apply Hr, Honly.
  Qed.

  Lemma values_from_spec : forall ask l ls, enumerates (solutions conditions) l ->
    (existsb is_listing ask = true -> ls = listing_of l) ->
    Forall2 (right_conditions_value conditions) ask
      (map (fun q => if is_listing q then SemigroupsAre ls else CountIs (size l)) ask).
  Proof.
    intros ask l ls Hl.
    induction ask as [|[] ask IH]; intros Hls; constructor; simpl in *; auto using enumeration_counts.
    rewrite Hls by reflexivity. now apply listing_of_spec.
  Qed.

  Lemma searched_spec : forall bounds ask limit refusal, (exists F, bounded_by conditions F) ->
    (limit <> None -> right_conditions_answer bounds conditions ask refusal) ->
    right_conditions_answer bounds conditions ask (searched bounds conditions ask top limit refusal).
  Proof.
    intros bounds ask limit refusal Hbounded Hrefusal. unfold searched.
    destruct ask as [|q rest]; [now split|]. set (ask := q :: rest) in *. destruct (existsb is_listing ask) eqn:Hask.
    - pose proof (listing_spec limit (max_listed bounds)) as Hlisting. destruct (search _ _ _ _ _) as [steps collected].
      destruct (is_over limit steps) eqn:Hover; [apply Hrefusal; now intros ->|]. specialize (Hlisting eq_refl).
      destruct (_ <? _); (split; [exact Hbounded|]).
      + split; [|exact Hlisting]. now apply existsb_exists in Hask as ([] & Hin & Hname).
      + rewrite length_of_spec. now apply values_from_spec.
    - pose proof (counting_spec limit) as Hcounting. destruct (search _ _ _ _ _) as [steps count].
      destruct (is_over limit steps) eqn:Hover; [apply Hrefusal; now intros ->|].
      destruct (Hcounting eq_refl) as (l & Hl & ->).
      split; [exact Hbounded|]. apply values_from_spec; congruence.
  Qed.
End Correct.

(** Every answer is right. *)
Lemma conditions_answer_spec : forall bounds max_steps conditions ask,
  right_conditions_answer bounds conditions ask (conditions_answer bounds max_steps conditions ask).
Proof.
  intros bounds max_steps conditions ask. unfold conditions_answer.
  pose proof (extent_of_spec bounds (max_steps / 10000) conditions) as Hextent.
  destruct (extent_of _ _ _) as [|top|limit top]; [intros [F HF]; exact (Hextent F HF)| |].
  { destruct Hextent as [Hbounded Htop]. now apply searched_spec. }
  destruct Hextent as (Hone & Hall & Htop).
  assert (Hrefusal : right_conditions_answer bounds conditions ask (FamilyTooLarge limit)).
  { split; [destruct Hone as (F & HF & _); now exists F|]. destruct limit; try now split.
    now destruct Hone as (F & _ & [] & _). }
  destruct top as [top|]; [|exact Hrefusal]. destruct conditions as [|? [|? ?]]; [exact Hrefusal..|].
  apply searched_spec; auto. apply Hrefusal.
Qed.

Lemma family_answer_spec : forall bounds F ask, right_family_answer bounds F ask (family_answer bounds F ask).
Proof. intros bounds F ask. apply right_answer_one, conditions_answer_spec. Qed.
