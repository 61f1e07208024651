(** * Answers from a staircase

    A case by generators that asks only for invariants that a staircase gives is tried here first,
    with its witness or else with the search. Any other case, and any on which the check fails, goes
    to the table. So a witness can turn a refusal into the right answer, and can change nothing else. *)

From Coq Require Import Bool List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Lib.Lists.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.MaximalEntries Fast.Shared Fast.Method.
From Numsg Require Import Fast.Engine Fast.Table.Membership Fast.Table.PseudoFrobenius Staircase.Check Staircase.Totals.
From Numsg Require Import Staircase.Corners Staircase.Search Staircase.Witness.
Import ListNotations.
Local Open Scope N_scope.

(** The results for all of [l], after [acc] reversed, if each has one. *)
Fixpoint all_results {A B : Type} (f : A -> option B) (l : list A) (acc : list B) : option (list B) :=
  match l with
  | [] => Some (reverse acc)
  | x :: rest => match f x with Some y => all_results f rest (y :: acc) | None => None end
  end.

Definition stair_member (s : staircase) (x : N) : option bool := option_map (fun y => y <=? x) (locate s x).

(** How a staircase gives an invariant, from the case's members and the maximal entries. *)
Definition reading : Type := staircase -> list N -> lazy (option (list N)) -> option value.

Definition always (f : staircase -> value) : option reading := Some (fun s _ _ => Some (f s)).

Definition of_maximal (f : N -> list N -> value) : option reading :=
  Some (fun s _ entries => option_map (f (stair_modulus s)) (force entries)).

Definition stair_wilf_number (s : staircase) : Z :=
  let c := stair_conductor s in Z.of_N (length_of (stair_atoms s) * (c - stair_genus s)) - Z.of_N c.

(** An invariant with no row here is left to the table. *)
Definition reading_of (q : name) : option reading :=
  match q with
  | Multiplicity => always (fun s => Natural (stair_modulus s))
  | Conductor => always (fun s => Natural (stair_conductor s))
  | Frobenius => always (fun s => Integer (Z.of_N (stair_conductor s) - 1))
  | Genus => always (fun s => Natural (stair_genus s))
  | Contains => Some (fun s members _ => option_map Booleans (all_results (stair_member s) members []))
  | MinimalGenerators => always (fun s => Naturals (stair_atoms s))
  | EmbeddingDimension => always (fun s => Natural (length_of (stair_atoms s)))
  | PseudoFrobenius => of_maximal (fun m l => Integers (mapped (fun w => (Z.of_N w - Z.of_N m)%Z) l))
  | SemigroupType => of_maximal (fun _ l => Natural (length_of l))
  | IsSymmetric => always (fun s => Boolean (2 * stair_genus s =? stair_conductor s))
  | IsPseudoSymmetric => always (fun s => Boolean (2 * stair_genus s =? stair_conductor s + 1))
  | WilfNumber => always (fun s => Integer (stair_wilf_number s))
  | _ => None
  end.

Definition has_reading (q : name) : bool := if reading_of q then true else false.

(** A list past the limit is left for the table to refuse. *)
Definition stair_value (bounds : limits) (c : case) (s : staircase) (entries : lazy (option (list N))) (q : name) : option value :=
  match reading_of q with
  | Some read =>
      match read s (case_members c) entries with
      | Some v => if size_is_limited q && (max_list bounds <? size_of v * weight_of (case_description c)) then None else Some v
      | None => None
      end
  | None => None
  end.

Definition stair_values (bounds : limits) (given : option witness) (c : case) : option (list value) :=
  match case_description c, forallb has_reading (case_ask c) with
  | ByGenerators l, true =>
      match check_staircase (max_work bounds) l match given with Some w => hints_of w | None => search l end with
      | Some s => all_results (stair_value bounds c s (delay (fun _ => stair_maximal s))) (case_ask c) []
      | None => None
      end
  | _, _ => None
  end.

(** The table takes less time and memory for each entry of a list, so it goes first if one is long. *)
Definition has_long_list (c : case) : bool :=
  match case_description c with
  | ByGenerators l => 100000 <? N.max (length_of l) (length_of (case_members c))
  | _ => false
  end.

Definition stair_reply (bounds : limits) (given : option witness) (c : case) (otherwise : unit -> reply) : reply :=
  match stair_values bounds given c with
  | Some values => Items (mapped Whole values)
  | None => otherwise tt
  end.

Definition witnessed_reply (bounds : limits) (given : option witness) (c : case) : reply :=
  if has_long_list c then
    match fast_reply bounds c with
    | Rejection (TooLarge l) => stair_reply bounds given c (fun _ => Rejection (TooLarge l))
    | r => r
    end
  else stair_reply bounds given c (fun _ => fast_reply bounds c).

(** ** Proofs *)

Lemma all_results_spec : forall {A B : Type} (R : A -> B -> Prop) f, (forall x y, f x = Some y -> R x y) ->
  forall l acc results, all_results f l acc = Some results -> exists r, results = rev acc ++ r /\ Forall2 R l r.
Proof.
  intros A B R f Hf. induction l as [|x l IH]; intros acc results; cbn [all_results].
  - intros [= <-]. exists []. now rewrite reverse_spec, app_nil_r.
  - destruct (f x) as [y|] eqn:Hy; [|easy]. intros (r & -> & Hr)%IH. exists (y :: r).
    cbn [rev]. rewrite <- app_assoc. auto.
Qed.

Section Case.
  Variables (c : case) (s : staircase) (t : apery_table) (atoms : list N).
  Hypotheses (Ht : represents t atoms (case_set c)) (Hs : staircase_of s t (case_set c)).

  Lemma stair_contains_spec : forall l, all_results (stair_member s) (case_members c) [] = Some l ->
    spec_contains (case_set c) (case_members c) l.
  Proof.
    intros l Hl. apply (all_results_spec (fun x b => b = true <-> case_set c x)) in Hl as (r & -> & Hr); [exact Hr|].
    intros x b. unfold stair_member. destruct (locate s x) as [y|] eqn:Hy; [|easy]. intros [= <-].
    rewrite <- (locate_spec Hs x y Hy). apply (member_iff Hs).
  Qed.

  Lemma stair_maximal_entries : forall l, stair_maximal s = Some l -> l = maximal_entries t atoms.
  Proof. intros l Hl. exact (lists_unique _ _ _ (stair_maximal_spec Hs l Hl) (maximal_entries_spec Ht)). Qed.

  Lemma stair_dimension_spec : spec_embedding_dimension (case_set c) (length_of (stair_atoms s)).
  Proof. eexists. split; [exact (stair_atoms_spec Hs)|apply length_of_spec]. Qed.

  Lemma stair_wilf_number_spec : spec_wilf_number (case_set c) (stair_wilf_number s).
  Proof.
    unfold stair_wilf_number. rewrite (stair_conductor_spec Hs), (stair_genus_spec Hs). do 3 eexists.
    split; [exact stair_dimension_spec|]. split; [exact (conductor_of_spec Hs)|].
    split; [exact (members_below_conductor Hs)|reflexivity].
  Qed.

  Lemma reading_of_spec : forall q read v, reading_of q = Some read ->
    read s (case_members c) (delay (fun _ => stair_maximal s)) = Some v -> right_value c q v.
  Proof.
    intros q read v. destruct q; try discriminate; intros [= <-]; cbn [force delay].
    all: rewrite ?(stair_conductor_spec Hs), ?(stair_genus_spec Hs), ?(stair_same_modulus _ _ _ Hs).
    all: try match goal with |- option_map _ ?found = _ -> _ => destruct found as [l|] eqn:Hl; [|easy] end.
    all: intros [= <-]; try rewrite (stair_maximal_entries l Hl).
    all: lazymatch goal with
         | |- right_value _ Multiplicity _ => exact (table_multiplicity _ _ Hs)
         | |- right_value _ Conductor _ => exact (conductor_of_spec Hs)
         | |- right_value _ Frobenius _ => exact (frobenius_spec Hs)
         | |- right_value _ Genus _ => exact (genus_spec Hs)
         | |- right_value _ Contains _ => exact (stair_contains_spec l Hl)
         | |- right_value _ MinimalGenerators _ => exact (stair_atoms_spec Hs)
         | |- right_value _ EmbeddingDimension _ => exact stair_dimension_spec
         | |- right_value _ PseudoFrobenius _ => exact (pseudo_frobenius_spec Ht)
         | |- right_value _ SemigroupType _ => exact (type_spec Ht)
         | |- right_value _ IsSymmetric _ => exact (symmetric_by_genus Hs Hs)
         | |- right_value _ IsPseudoSymmetric _ => exact (pseudo_symmetric_by_genus Hs Hs)
         | |- right_value _ WilfNumber _ => exact stair_wilf_number_spec
         end.
  Qed.
End Case.

(** Whatever the witness, values from a staircase are the right answer. *)
Lemma stair_values_spec : forall bounds given c values exceeds, stair_values bounds given c = Some values ->
  right_answer every_name exceeds c (Values values).
Proof.
  intros bounds given c values exceeds. unfold stair_values. destruct (case_description c) as [l|l|l] eqn:Hl; try easy.
  destruct (forallb has_reading _) eqn:Hask; [|easy].
  destruct (check_staircase _ l _) as [s|] eqn:Hs; [|easy]. apply check_staircase_spec in Hs as (t & atoms & Ht & Hs).
  replace (generated l) with (case_set c) in Ht, Hs by (unfold case_set; now rewrite Hl).
  intros Hvalues. split; [apply Hs|]. split; [|split; [now apply forallb_forall|]].
  - intros (q & _). rewrite forallb_forall in Hask. now apply Hask in q.
  - apply (all_results_spec (right_value c)) in Hvalues as (r & -> & Hr); [exact Hr|]. intros q v. unfold stair_value.
    destruct (reading_of q) as [read|] eqn:Hread; [|easy]. destruct (read s _ _) as [u|] eqn:Hu; [|easy].
    destruct (_ && _); [easy|]. intros [= <-]. exact (reading_of_spec c s t atoms Ht Hs q read u Hread Hu).
Qed.

(** The reply stands for a right answer. *)
Lemma witnessed_reply_spec : forall bounds given c,
  right_answer every_name (past_limit bounds) c (answer_of (witnessed_reply bounds given c)).
Proof.
  intros bounds given c. set (right := fun r => right_answer every_name (past_limit bounds) c (answer_of r)).
  assert (Hstair : forall otherwise, right (otherwise tt) -> right (stair_reply bounds given c otherwise)).
  { intros otherwise Hotherwise. unfold stair_reply, right.
    destruct (stair_values bounds given c) as [values|] eqn:Hvalues; [|exact Hotherwise].
    cbn [answer_of]. rewrite mapped_spec, map_map, map_id. exact (stair_values_spec _ _ _ _ _ Hvalues). }
  pose proof (fast_reply_spec bounds c) as Htable. unfold witnessed_reply.
  destruct (has_long_list c); [|now apply Hstair]. destruct (fast_reply bounds c) as [|[]]; try exact Htable. now apply Hstair.
Qed.
