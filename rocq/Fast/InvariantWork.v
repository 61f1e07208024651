(** * Methods with a limit on their own work

    [invariant_work] needs only a few numbers that come with the table, so a refusal comes before
    any of the work. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Lib.Lists.
From Numsg Require Import Lib.BoundedSearch Fast.Table.AperyTable Fast.Table.Minimality Fast.Shared Fast.Method.
Local Open Scope N_scope.

(** The case's own [n], or else the multiplicity. *)
Definition n_of (c : case) (t : tabulation) : N :=
  match case_n c with Some n => n | None => modulus (the_table t) end.

(** It is the [n] of the specification. *)
Lemma n_of_spec : forall {c t}, tabulation_of t (case_set c) -> apery_base c (n_of c t).
Proof. intros c t Ht. unfold apery_base, n_of. destruct (case_n c); [reflexivity|apply (table_multiplicity _ _ Ht)]. Qed.

Lemma one_n : forall c m n, apery_base c m -> apery_base c n -> m = n.
Proof. intros c m n. unfold apery_base. destruct (case_n c); [congruence|apply least_unique]. Qed.

Definition work_of (q : name) (c : case) (t : tabulation) : N :=
  invariant_work q (modulus (the_table t)) (length_of (the_atoms t)) (maximum (the_atoms t))
                 (conductor_of (the_table t)) (n_of c t).

Definition within_work (q : name) (f : case -> tabulation -> result) (bounds : limits) (c : case) (s : semigroup) : result :=
  with_table s (fun t => if max_work bounds <? work_of q c t then Refused MaxWork else f c t).

Lemma within_work_spec : forall q f, reads q f -> forall bounds c s, semigroup_of bounds s c ->
  ~ n_not_member c -> In q (case_ask c) -> right_result bounds c q (within_work q f bounds c s).
Proof.
  intros q f Hf bounds c s Ht%right_tabulation Hn Hq. unfold within_work, with_table.
  destruct (force _) as [t|l]; [|exact Ht]. destruct (N.ltb_spec (max_work bounds) (work_of q c t)) as [Hpast|]; [|auto].
  right. exists (work_of q c t). split; [|exact Hpast]. unfold work_of. rewrite length_of_spec, maximum_spec.
  exists q, (modulus (the_table t)), (the_atoms t), (conductor_of (the_table t)), (n_of c t).
  pose proof (table_multiplicity _ _ Ht). pose proof (represents_atoms _ _ _ Ht).
  pose proof (conductor_of_spec Ht). pose proof (n_of_spec Ht). tauto.
Qed.

(** [on_table], for an invariant that has a row in [invariant_work]. *)
Definition on_table_within_work (q : name) (f : case -> tabulation -> result) (correct : reads q f) :
    determined q -> method q :=
  Method q (within_work q f) (within_work_spec q f correct).

(** ** Methods that are tried first

    Some methods are far quicker on most cases than any formula can promise. Such a method may give
    up, and then one with a row in [invariant_work] takes over. *)

(** The steps for an attempt. They take less time than the method that follows may. *)
Definition steps_for (q : name) (bounds : limits) (c : case) (t : tabulation) : N :=
  N.min (work_of q c t) (2 * max_work bounds) / 1000.

(** Any result of [f] is right. *)
Definition attempts (q : name) (f : limits -> case -> tabulation -> attempt result) : Prop :=
  forall bounds c t, tabulation_of t (case_set c) -> yields (right_result bounds c q) (f bounds c t).

Definition run_after {q : name} (f : limits -> case -> tabulation -> attempt result) (other : method q)
    (bounds : limits) (c : case) (s : semigroup) : result :=
  with_table s (fun t => match f bounds c t with Some (r, _) => r | None => run q other bounds c s end).

Lemma run_after_spec : forall q f (other : method q), attempts q f -> forall bounds c s, semigroup_of bounds s c ->
  ~ n_not_member c -> In q (case_ask c) -> right_result bounds c q (run_after f other bounds c s).
Proof.
  intros q f other Hf bounds c s Hs Hn Hq. pose proof (right_tabulation _ _ _ Hs) as Ht. unfold run_after, with_table.
  destruct (force _) as [t|l]; [|exact Ht]. specialize (Hf bounds c t Ht).
  destruct (f bounds c t) as [[r steps]|]; [now apply (Hf r steps)|now apply run_correct].
Qed.

Definition trying_first {q : name} f (correct : attempts q f) (other : method q) : method q :=
  Method q (run_after f other) (run_after_spec q f other correct) (value_determined q other).
