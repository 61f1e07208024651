(** * Residues

    The facts about [mod] that the proofs use. The standard library has renamed
    its own between versions, so these come from Euclidean division alone. *)

From Coq Require Import NArith Lia.
Local Open Scope N_scope.

(** Division with remainder. *)
Lemma division : forall x m, m <> 0 -> x = x mod m + x / m * m /\ x mod m < m.
Proof.
  intros x m Hm. split; [|now apply N.mod_lt].
  rewrite N.add_comm, N.mul_comm. apply N.div_mod'.
Qed.

(** How many times [m] fits in [x]. *)
Lemma le_quotient : forall x m k, m <> 0 -> k <= x / m <-> k * m <= x.
Proof. intros x m k Hm. generalize (division x m Hm). generalize (x / m), (x mod m). nia. Qed.

(** A quotient that is rounded up. *)
Lemma rounded_up_le : forall x m k, m <> 0 -> (x + (m - 1)) / m <= k <-> x <= k * m.
Proof. intros x m k Hm. generalize (division (x + (m - 1)) m Hm). generalize ((x + (m - 1)) / m), ((x + (m - 1)) mod m). nia. Qed.

(** The residue of [r + k * m] is [r]. *)
Lemma residue_of : forall r k m, r < m -> (r + k * m) mod m = r.
Proof. intros r k m Hr. symmetry. apply (N.mod_unique _ _ k); lia. Qed.

(** Adding a multiple of the modulus keeps the residue. *)
Lemma residue_add_multiple : forall x k m, m <> 0 -> (x + k * m) mod m = x mod m.
Proof.
  intros x k m Hm. destruct (division x m Hm) as [Hx Hr].
  rewrite <- (residue_of (x mod m) (x / m + k) m Hr). f_equal. lia.
Qed.

(** So does adding the modulus. *)
Lemma residue_add_modulus : forall x m, m <> 0 -> (x + m) mod m = x mod m.
Proof. intros x m Hm. rewrite <- (residue_add_multiple x 1 m Hm). f_equal. lia. Qed.

(** So does subtracting it. *)
Lemma residue_sub_modulus : forall x m, m <> 0 -> m <= x -> (x - m) mod m = x mod m.
Proof. intros x m Hm Hx. rewrite <- (residue_add_modulus (x - m) m Hm). f_equal. lia. Qed.

(** The residue of a sum depends only on those of its terms. *)
Lemma residue_add : forall x y m, m <> 0 -> (x + y) mod m = (x mod m + y mod m) mod m.
Proof.
  intros x y m Hm. destruct (division x m Hm) as [Hx _], (division y m Hm) as [Hy _].
  rewrite <- (residue_add_multiple (x mod m + y mod m) (x / m + y / m) m Hm). f_equal. lia.
Qed.

(** Congruent numbers differ by a multiple of the modulus. *)
Lemma same_residue : forall x y m,
  m <> 0 -> x mod m = y mod m -> x <= y -> exists k, y = x + k * m.
Proof.
  intros x y m Hm Hsame Hle. destruct (division x m Hm) as [Hx _], (division y m Hm) as [Hy _].
  exists (y / m - x / m). revert Hx Hy. rewrite Hsame.
  generalize (x / m), (y / m), (y mod m). nia.
Qed.

(** Distinct congruent numbers are at least the modulus apart. *)
Lemma same_residue_lt : forall x y m, m <> 0 -> x mod m = y mod m -> x < y -> x + m <= y.
Proof.
  intros x y m Hm Hsame Hlt.
  destruct (same_residue x y m Hm Hsame) as [k ->]; [lia|]. clear Hsame.
  destruct (N.eq_dec k 0) as [->|Hk]; nia.
Qed.

(** A remainder of 0 tests divisibility. *)
Lemma divides_iff : forall d x, d <> 0 -> (x mod d =? 0) = true <-> (d | x).
Proof.
  intros d x Hd. rewrite N.eqb_eq. split.
  - intros Hx. exists (x / d). destruct (division x d Hd) as [Hdivision _]. now rewrite Hx in Hdivision.
  - intros [k ->]. apply (residue_of 0). lia.
Qed.

(** Division by a divisor is exact. *)
Lemma exact_quotient : forall d x, d <> 0 -> (d | x) -> x / d * d = x.
Proof. intros d x Hd [k ->]. now rewrite N.div_mul. Qed.

(** Course-of-values induction. *)
Lemma strong_induction : forall P : N -> Prop,
  (forall x, (forall y, y < x -> P y) -> P x) -> forall x, P x.
Proof. exact (well_founded_ind N.lt_wf_0). Qed.
