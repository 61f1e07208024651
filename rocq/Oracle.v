(** * The oracle

    One function from a case to an answer for each engine, and what is proved of
    them. [Spec/] defines every word in these statements. The paper engine's
    function is [paper_answer], and its theorem is [paper_answer_correct]. *)

From Coq Require Import List NArith.
From Numsg Require Export Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Spec.SmallCases.
From Numsg Require Import Theory.Uniqueness Theory.Presentations Theory.SmallCases Fast.Method Fast.Engine.
From Numsg Require Import Staircase.Witness Staircase.Reply.
From Numsg Require Paper.Engine Paper.EngineProof.
From Numsg Require Export Spec.Family Spec.Conditions.
From Numsg Require Theory.Conditions Families.Answer.

Notation paper_answer := Paper.Engine.paper_answer.
Notation paper_max_work := Paper.Engine.paper_max_work.
Notation family_answer := Families.Answer.family_answer.
Notation conditions_answer := Families.Answer.conditions_answer.

(** The fast engine, which answers from a staircase if it can check one, and otherwise from the table.
    With no witness it searches for the staircase itself. The driver calls [witnessed_reply], and prints
    each stream in it as the list that [answer_of] makes of it. *)
Definition witnessed_answer (bounds : limits) (given : option witness) (c : case) : answer :=
  answer_of (witnessed_reply bounds given c).

Definition fast_answer (bounds : limits) (c : case) : answer := witnessed_answer bounds None c.

(** The table alone, for which the driver calls [fast_reply]. *)
Definition table_answer (bounds : limits) (c : case) : answer := answer_of (fast_reply bounds c).

(** The specification leaves no choice: apart from a refusal, a case has one right answer. *)
Theorem right_answer_is_unique : forall exceeds c a b,
  right_answer every_name exceeds c a -> right_answer every_name exceeds c b ->
  ~ refusal a -> ~ refusal b -> a = b.
Proof.
  intros exceeds c a b Ha Hb Hra Hrb.
  eapply (right_answer_unique right_value_unique); eauto using every_name_supported.
Qed.

(** On every case, with any witness or with none, the fast engine gives the right values or the
    right error, and it refuses only past its limits. *)
Theorem witnessed_answer_correct : forall bounds given c,
  right_answer every_name (past_limit bounds) c (witnessed_answer bounds given c).
Proof. exact witnessed_reply_spec. Qed.

(** The same, for a case with no witness. *)
Theorem fast_answer_correct : forall bounds c,
  right_answer every_name (past_limit bounds) c (fast_answer bounds c).
Proof. intros bounds. exact (witnessed_answer_correct bounds None). Qed.

(** The same, for the table alone. *)
Theorem table_answer_correct : forall bounds c,
  right_answer every_name (past_limit bounds) c (table_answer bounds c).
Proof. exact fast_reply_spec. Qed.

(** With the default limits it refuses no case in the guaranteed range. *)
Theorem fast_answers_whole_range : forall c,
  must_answer c -> ~ refusal (fast_answer default_limits c).
Proof.
  intros c Hc [l Hrefused]. apply (guaranteed_within_limits c l Hc).
  pose proof (fast_answer_correct default_limits c) as Hright. now rewrite Hrefused in Hright.
Qed.

(** So it refuses none in the part of that range where [n] is small. *)
Theorem fast_answers_guaranteed_range : forall c,
  guaranteed c -> ~ refusal (fast_answer default_limits c).
Proof.
  intros c [Hm Hn Hwork Hlists Hgenerators Hinvariants]. apply fast_answers_whole_range.
  split; try assumption.
  - intros n Hsmall%Hn. now apply (N.le_lt_trans _ _ _ Hsmall).
  - now intros n [Hsmall%Hn _].
Qed.

(** A small case is in that range, whatever it asks, unless a list in its answer is too long. *)
Theorem small_cases_are_guaranteed : forall c,
  small_case c -> (forall k, answer_has_list c k -> (k <= 5 * 10 ^ 7)%N) -> guaranteed c.
Proof. exact small_case_guaranteed. Qed.

(** So a small case gets every invariant of factorizations. The one exception is a list of the
    factorizations themselves that is too long, which takes more than five generators. *)
Theorem fast_answers_small_cases : forall c,
  small_case c -> incl (case_ask c) factorization_names -> ~ asks_too_many_factorizations c ->
  ~ refusal (fast_answer default_limits c).
Proof.
  intros c Hsmall Hask Hfew. apply fast_answers_guaranteed_range, (small_cases_are_guaranteed c Hsmall).
  intros k. now apply small_case_lists.
Qed.

(** The pairs of [minimal_presentation] are relations, and every relation among factorizations
    follows from them. *)
Theorem minimal_presentation_generates : forall S a p,
  spec_minimal_generators S a -> spec_minimal_presentation S p -> presentation a p.
Proof. intros S a p Ha Hp. apply (minimal_presentation_spec S a p Ha Hp). Qed.

(** No presentation has fewer pairs. *)
Theorem minimal_presentation_is_smallest : forall S a p q,
  spec_minimal_generators S a -> spec_minimal_presentation S p -> presentation a q -> (size p <= size q)%N.
Proof. intros S a p q Ha Hp. apply (minimal_presentation_spec S a p Ha Hp). Qed.

(** The paper's algorithms and the fast ones give the same answer to every case that
    neither refuses, as too large or for an invariant that it does not know. *)
Theorem engines_agree : forall bounds work c,
  ~ refusal (fast_answer bounds c) -> ~ refusal (paper_answer work c) ->
  paper_answer work c <> Error Unsupported ->
  fast_answer bounds c = paper_answer work c.
Proof.
  intros bounds work c Hfast Hpaper Hsupported. pose proof (fast_answer_correct bounds c) as Hright.
  eapply (right_answer_unique right_value_unique);
    eauto using Paper.EngineProof.paper_answer_correct, every_name_supported.
Qed.

(** For any conditions, the count and the list are right. A refusal is of a list that is too long, or
    else every family that bounds the conditions is past a limit. *)
Theorem conditions_answer_correct : forall bounds max_steps conditions ask,
  right_conditions_answer bounds conditions ask (conditions_answer bounds max_steps conditions ask).
Proof. exact Families.Answer.conditions_answer_spec. Qed.

(** Conditions have one right count and one right list. *)
Theorem right_conditions_value_is_unique : forall conditions q u v,
  right_conditions_value conditions q u -> right_conditions_value conditions q v -> u = v.
Proof. exact Theory.Conditions.right_conditions_value_unique. Qed.

(** That list has each semigroup that meets them at exactly one position. *)
Theorem each_solution_is_listed_once : forall conditions ls S,
  lists_semigroups (meeting conditions) ls -> decidable_set S -> meeting conditions S ->
  exists! i, exists l, nth_error ls i = Some l /\ same_set S (generated l).
Proof. exact Theory.Conditions.listed_once. Qed.

(** For a family of one condition, the count and the list are right, and a refusal is past a limit. *)
Theorem family_answer_correct : forall bounds F ask,
  right_family_answer bounds F ask (family_answer bounds F ask).
Proof. exact Families.Answer.family_answer_spec. Qed.

(** A family has one right count and one right list. *)
Theorem right_family_value_is_unique : forall F q u v,
  right_family_value F q u -> right_family_value F q v -> u = v.
Proof. intros F q u v. rewrite <- !Theory.Conditions.right_value_one. apply right_conditions_value_is_unique. Qed.

(** That list has each semigroup of the family at exactly one position. *)
Theorem each_semigroup_is_listed_once : forall F ls S,
  lists_family F ls -> decidable_set S -> in_family F S ->
  exists! i, exists l, nth_error ls i = Some l /\ same_set S (generated l).
Proof.
  intros F ls S. rewrite <- Theory.Conditions.listing_one, <- Theory.Conditions.meeting_one.
  apply each_solution_is_listed_once.
Qed.
