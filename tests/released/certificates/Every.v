(** A certificate, written by numsg-harness 0.1.0.

    The words of the theorem are defined in numsg's Spec/Semigroup.v and
    Spec/Invariants.v. Its proof runs numsg's proved algorithm in the kernel. *)

From Numsg Require Import Certificate Spec.Semigroup Spec.Invariants.
Local Open Scope N_scope.

Definition S : set := generated [6; 9; 20].

Theorem results :
  numerical_semigroup S /\
  spec_gaps S [1; 2; 3; 4; 5; 7; 8; 10; 11; 13; 14; 16; 17; 19; 22; 23; 25;
    28; 31; 34; 37; 43] /\
  spec_small_elements S [0; 6; 9; 12; 15; 18; 20; 21; 24; 26; 27; 29; 30;
    32; 33; 35; 36; 38; 39; 40; 41; 42; 44] /\
  spec_apery S 9 [0; 6; 12; 20; 26; 32; 40; 46; 52] /\
  spec_apery_by_residue S 9 [0; 46; 20; 12; 40; 32; 6; 52; 26] /\
  spec_multiplicity S 6 /\
  spec_conductor S 44 /\
  spec_frobenius S 43 /\
  spec_genus S 22 /\
  spec_contains S [43; 44] [false; true] /\
  spec_minimal_generators S [6; 9; 20] /\
  spec_embedding_dimension S 3 /\
  spec_pseudo_frobenius S [43]%Z /\
  spec_type S 1 /\
  spec_special_gaps S [43] /\
  spec_kunz_coordinates S [8; 3; 1; 6; 4] /\
  spec_is_symmetric S true /\
  spec_is_pseudo_symmetric S false /\
  spec_wilf_number S 22.
Proof. certify. Qed.

Print Assumptions results.
