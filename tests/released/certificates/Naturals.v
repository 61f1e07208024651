(** A certificate, written by numsg-harness 0.1.0.

    The words of the theorem are defined in numsg's Spec/Semigroup.v and
    Spec/Invariants.v. Its proof runs numsg's proved algorithm in the kernel. *)

From Numsg Require Import Certificate Spec.Semigroup Spec.Invariants.
Local Open Scope N_scope.

Definition S : set := generated [1].

Theorem results :
  numerical_semigroup S /\
  spec_gaps S [] /\
  spec_small_elements S [0] /\
  spec_apery S 1 [0] /\
  spec_apery_by_residue S 1 [0] /\
  spec_multiplicity S 1 /\
  spec_conductor S 0 /\
  spec_frobenius S (-1) /\
  spec_genus S 0 /\
  spec_contains S [0] [true] /\
  spec_minimal_generators S [1] /\
  spec_embedding_dimension S 1 /\
  spec_pseudo_frobenius S [-1]%Z /\
  spec_type S 1 /\
  spec_special_gaps S [] /\
  spec_kunz_coordinates S [] /\
  spec_is_symmetric S true /\
  spec_is_pseudo_symmetric S false /\
  spec_wilf_number S 0.
Proof. certify. Qed.

Print Assumptions results.
