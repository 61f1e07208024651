(** * The multiplicity sequence, the Arf closure, and whether a semigroup is Arf

    All three come from the runs of the sequence. Only the last needs the table. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Spec.Case Spec.Limits Theory.Arf.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Structure.MultiplicitySequence Fast.Shared.
From Numsg Require Import Fast.Method Fast.Structure.Invariants.
Local Open Scope N_scope.

Definition runs_of_semigroup (s : semigroup) : runs := runs_of (the_multiplicity s) (the_generators s).

Lemma runs_of_semigroup_spec : forall {bounds s c}, semigroup_of bounds s c ->
  spec_multiplicity_sequence (case_set c) (sequence (runs_of_semigroup s)).
Proof. intros bounds s c Hs. apply runs_of_spec; apply Hs. Qed.

(** ** The multiplicity sequence *)

Definition multiplicity_sequence_result (s : semigroup) : result :=
  let rs := runs_of_semigroup s in Computed (sequence_size rs) (NaturalStream (fun _ => stream_runs rs)).

Lemma multiplicity_sequence_correct : forall bounds c s, semigroup_of bounds s c ->
  right_result bounds c MultiplicitySequence (multiplicity_sequence_result s).
Proof.
  intros bounds c s Hs. cbn [multiplicity_sequence_result right_result value_of]. rewrite stream_runs_spec.
  split; [exact (runs_of_semigroup_spec Hs)|apply sequence_size_spec].
Qed.

#[export] Instance multiplicity_sequence_method : method MultiplicitySequence :=
  Method MultiplicitySequence (fun _ _ => multiplicity_sequence_result)
         (fun bounds c s Hs _ _ => multiplicity_sequence_correct bounds c s Hs)
         (fun c l r => multiplicity_sequence_unique l r _).

(** ** The Arf closure *)

Definition arf_closure_result (s : semigroup) : result :=
  whole (Naturals (closure_generators (the_multiplicity s) (runs_of_semigroup s))).

Lemma arf_closure_correct : forall bounds c s, semigroup_of bounds s c ->
  right_result bounds c ArfClosure (arf_closure_result s).
Proof. intros bounds c s Hs. apply whole_spec, closure_generators_spec; [apply Hs..|exact (runs_of_semigroup_spec Hs)]. Qed.

#[export] Instance arf_closure_method : method ArfClosure :=
  Method ArfClosure (fun _ _ => arf_closure_result) (fun bounds c s Hs _ _ => arf_closure_correct bounds c s Hs)
         (fun _ => arf_closure_unique _).

(** ** Arf semigroups *)

Definition is_arf_result (c : case) (t : tabulation) : result :=
  let m := modulus (the_table t) in whole (Boolean (all_early (member (the_table t)) m (runs_of m (the_atoms t)))).

Lemma is_arf_correct : reads IsArf is_arf_result.
Proof.
  intros bounds c t Ht _ _. pose proof (table_multiplicity _ _ Ht) as Hm. apply whole_spec.
  exact (all_early_spec _ _ _ Ht Hm (runs_of_spec _ _ _ Ht Hm (represents_spans _ _ _ Ht)) _ (member_iff Ht)).
Qed.

#[export] Instance is_arf_method : method IsArf := on_table _ _ is_arf_correct (fun _ => same_truth _).
