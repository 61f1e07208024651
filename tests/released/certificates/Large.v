(** A certificate, written by numsg-harness 0.1.0.

    The words of the theorem are defined in numsg's Spec/Semigroup.v and
    Spec/Invariants.v. Its proof runs numsg's proved algorithm in the kernel. *)

From Numsg Require Import Certificate Spec.Semigroup Spec.Invariants.
Local Open Scope N_scope.

Definition S : set := generated [7; 100000000000000000001].

Theorem results :
  numerical_semigroup S /\
  spec_multiplicity S 7 /\
  spec_frobenius S 599999999999999999999 /\
  spec_genus S 300000000000000000000 /\
  spec_minimal_generators S [7; 100000000000000000001] /\
  spec_apery S 7 [0; 100000000000000000001; 200000000000000000002;
    300000000000000000003; 400000000000000000004; 500000000000000000005;
    600000000000000000006].
Proof. certify. Qed.

Print Assumptions results.
