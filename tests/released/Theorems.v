(** The theorems of release 0.1.0, under the names by which other developments use them. *)

Require Numsg.Certificate.
Check @Numsg.Certificate.answers_are_claims.

Require Numsg.Oracle.
Check @Numsg.Oracle.right_answer_is_unique.
Check @Numsg.Oracle.fast_answer_correct.
Check @Numsg.Oracle.fast_answers_guaranteed_range.
Check @Numsg.Oracle.engines_agree.

Require Numsg.Paper.AperyProof.
Check @Numsg.Paper.AperyProof.apery_spec.
Check @Numsg.Paper.AperyProof.apery_spec_2.
Check @Numsg.Paper.AperyProof.apery_2_correct.
Check @Numsg.Paper.AperyProof.apery_generates.
Check @Numsg.Paper.AperyProof.apery_with_n_generates.

Require Numsg.Paper.EngineProof.
Check @Numsg.Paper.EngineProof.paper_answer_correct.

Require Numsg.Paper.EnumerationProof.
Check @Numsg.Paper.EnumerationProof.lgen_correct.
Check @Numsg.Paper.EnumerationProof.lgen_complete.
Check @Numsg.Paper.EnumerationProof.le_length_0_lgen.
Check @Numsg.Paper.EnumerationProof.le_length_eq_impl.
Check @Numsg.Paper.EnumerationProof.mgen_complete.
Check @Numsg.Paper.EnumerationProof.mgen_complete_lt.

Require Numsg.Paper.Equivalence.
Check @Numsg.Paper.Equivalence.gaps_of_consecutive_spec.
Check @Numsg.Paper.Equivalence.numerical_semigroup_2.

Require Numsg.Paper.FindSeqProof.
Check @Numsg.Paper.FindSeqProof.find_seq_spec.

Require Numsg.Paper.GeneratorsProof.
Check @Numsg.Paper.GeneratorsProof.small_els_as_printed_correct.
Check @Numsg.Paper.GeneratorsProof.small_els_correct.
Check @Numsg.Paper.GeneratorsProof.small_elements_terminates.
Check @Numsg.Paper.GeneratorsProof.small_elements_of_spec.
Check @Numsg.Paper.GeneratorsProof.gaps_of_spec.

Require Numsg.Paper.InvariantsProof.
Check @Numsg.Paper.InvariantsProof.multiplicity_min.
Check @Numsg.Paper.InvariantsProof.conductor_spec.
Check @Numsg.Paper.InvariantsProof.frobenius_spec.
Check @Numsg.Paper.InvariantsProof.small_elements_spec.
Check @Numsg.Paper.InvariantsProof.gaps_of_small_spec.

Require Numsg.Paper.Range.
Check @Numsg.Paper.Range.paper_answers_paper_sized.

(** The theorems about the oracle keep their statements too. *)
Import Numsg.Oracle.

Check right_answer_is_unique : forall exceeds c a b,
  right_answer every_name exceeds c a -> right_answer every_name exceeds c b ->
  ~ refusal a -> ~ refusal b -> a = b.

Check fast_answer_correct : forall bounds c,
  right_answer every_name (past_limit bounds) c (fast_answer bounds c).

Check fast_answers_guaranteed_range : forall c,
  guaranteed c -> ~ refusal (fast_answer default_limits c).

Check engines_agree : forall bounds work c,
  ~ refusal (fast_answer bounds c) -> ~ refusal (paper_answer work c) ->
  paper_answer work c <> Error Unsupported ->
  fast_answer bounds c = paper_answer work c.
