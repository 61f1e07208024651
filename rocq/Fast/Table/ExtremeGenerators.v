(** * The least and the largest minimal generator *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Lib.Listing Lib.Lists Theory.Generated Theory.Atoms.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality.
Import ListNotations.
Local Open Scope N_scope.

Section Extremes.
  Context {t : apery_table} {atoms : list N} {S : set} (Hrep : represents t atoms S).

  (** Every minimal generator lies between the multiplicity and the largest. *)
  Lemma atoms_between : forall g, In g atoms -> modulus t <= g <= maximum atoms.
  Proof.
    intros g Hg. rewrite maximum_spec. split; [|now apply largest_ge].
    apply (modulus_least Hrep); now apply (span_members _ _ (represents_spans _ _ _ Hrep)).
  Qed.

  (** The multiplicity is a minimal generator. *)
  Lemma modulus_is_atom : In (modulus t) atoms.
  Proof. apply (represents_atoms _ _ _ Hrep), multiplicity_is_atom, (table_multiplicity _ _ Hrep). Qed.

  (** So is the largest. *)
  Lemma maximum_is_atom : In (maximum atoms) atoms.
  Proof. rewrite maximum_spec. apply largest_in. intros Hnil. generalize modulus_is_atom. now rewrite Hnil. Qed.

  (** The multiplicity comes first. *)
  Lemma atoms_start : atoms = modulus t :: tl atoms.
  Proof.
    pose proof (hd_le _ 0 _ (proj1 (represents_atoms _ _ _ Hrep)) modulus_is_atom) as Hle.
    generalize modulus_is_atom, atoms_between. clear Hrep. destruct atoms as [|g rest]; [easy|]. intros _ Hbetween.
    specialize (Hbetween g (in_eq _ _)). cbn [hd tl] in *. f_equal. lia.
  Qed.
End Extremes.
