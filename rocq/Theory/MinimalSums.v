(** * Minimal sums, omega primality and the tame degree

    A sum of generators is minimal for the generator [g] when it is a member after [g] is taken away,
    and that fails once any of its terms is left out. Both invariants are reached at such sums. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Residues Lib.Listing Theory.Generated.
From Numsg Require Import Theory.Factorizations Theory.Atoms Theory.Lengths.
Import ListNotations.
Local Open Scope N_scope.

(** The sums over some of the generators are the factorizations that use no other. *)
Lemma has_length_within : forall a r x k, incl r a ->
  has_length r x k <-> exists z, factorization a x z /\ terms z = k /\ forall j, uses z j -> In (nth j a 0) r.
Proof.
  intros a r x k Hincl. split.
  - revert x k. apply has_length_induction.
    + destruct (proj2 (has_length_zero a 0) eq_refl) as (z & Hz & Hterms). exists z. repeat (split; [assumption|]).
      intros j Hj. destruct (remove_term _ _ _ _ Hz Hj) as (y & -> & Hindex & _ & Hy & _). rewrite add_term_terms in Hterms; lia.
    + intros g x k Hg _ (z & Hz & <- & Hused). destruct (In_nth a g 0 (Hincl g Hg)) as (i & Hi & <-).
      rewrite <- (proj1 Hz) in Hi. exists (add_term i z). rewrite add_term_factorization.
      split; [exact Hz|]. split; [now apply add_term_terms|]. intros j [->|Hj]%add_term_uses; auto.
  - revert x. induction k as [k IH] using strong_induction. intros x (z & Hz & <- & Hused).
    destruct (uses_or_zero z) as [[j Hj]|Hzero].
    2: { rewrite <- (proj2 Hz), Hzero. destruct (zeros_spec (length z) a) as [-> ->]. now apply has_length_zero. }
    destruct (remove_term _ _ _ _ Hz Hj) as (y & -> & Hindex & Hle & Hy). rewrite <- (proj1 Hy) in Hindex.
    rewrite add_term_terms in * by exact Hindex. apply has_length_succ. exists (nth j a 0). repeat (split; [solve [auto]|]).
    apply IH; [lia|]. exists y. repeat (split; [easy|]). intros i Hi. apply Hused, add_term_uses; auto.
Qed.

Lemma below_refl : forall z, Forall2 N.le z z.
Proof. induction z; constructor; auto using N.le_refl. Qed.

Lemma below_add_term : forall y z, Forall2 N.le y z -> forall i, Forall2 N.le y (add_term i z).
Proof. induction 1; intros [|i]; constructor; auto; lia. Qed.

(** Some of the terms of [z] are all of them, or leave one out. *)
Lemma below_cases : forall y z, Forall2 N.le y z -> y = z \/ exists j w, z = add_term j w /\ uses z j /\ Forall2 N.le y w.
Proof.
  induction 1 as [|u v y z Hle Hrest IH]; [now left|]. destruct (N.eq_dec u v) as [->|Hne].
  - destruct IH as [->|(j & w & -> & Hj & Hw)]; [now left|right]. exists (S j), (v :: w). auto.
  - right. exists O, (v - 1 :: z). unfold uses. simpl. repeat split; [f_equal|..|constructor]; auto; lia.
Qed.

Lemma below_dot : forall y z, Forall2 N.le y z -> forall a, exists w, generated a w /\ dot z a = dot y a + w.
Proof.
  induction 1 as [|u v y z Hle _ IH]; intros [|g a]; try (exists 0; split; now constructor).
  destruct (IH a) as (w & Hw & Hsum). exists ((v - u) * g + w). split; [apply generated_cons; eauto|simpl; nia].
Qed.

Section MinimalSums.
  Context {S : set} {a : list N} (HS : numerical_semigroup S) (Hatoms : spec_minimal_generators S a) (Hspans : spans S a).
  Hypothesis Hdecide : forall x, S x \/ ~ S x.

  Definition minimal_sum (g x : N) (z : list N) : Prop :=
    factorization a x z /\ precedes S g x /\ forall j, uses z j -> ~ precedes S (g + nth j a 0) x.

  (** [x] is a minimal sum of [k] terms for [g], and not [g] itself. *)
  Definition minimal_length (g x k : N) : Prop := x <> g /\ exists z, minimal_sum g x z /\ terms z = k.

  Let has_factorization : forall x, S x <-> exists z, factorization a x z := member_factorization HS Hspans.

  Lemma precedes_add : forall g h x, precedes S (g + h) x <-> h <= x /\ precedes S g (x - h).
  Proof. intros g h x. unfold precedes. replace (x - h - g) with (x - (g + h)) by lia. intuition lia. Qed.

  Lemma used_precedes : forall g x w j, g <= x -> factorization a (x - g) w -> uses w j -> precedes S (g + nth j a 0) x.
  Proof.
    intros g x w j Hle Hw Hj. destruct (remove_term _ _ _ _ Hw Hj) as (y & _ & _ & Hfits & Hy).
    split; [lia|]. rewrite N.sub_add_distr. apply has_factorization. eauto.
  Qed.

  Lemma some_term_or_none : forall P : set, (forall h, P h \/ ~ P h) -> forall z l,
    (exists j, uses z j /\ P (nth j l 0)) \/ forall j, uses z j -> ~ P (nth j l 0).
  Proof.
    intros P HP. unfold uses. induction z as [|k z IH]; intros l; [right; now intros []|].
    assert (Hnth : forall j, nth (Datatypes.S j) l 0 = nth j (tl l) 0) by (destruct l; now intros []).
    destruct (IH (tl l)) as [(j & Hj)|Hnone]; [left; exists (Datatypes.S j); now rewrite Hnth|].
    destruct (N.eq_dec k 0), (HP (nth O l 0)); try (left; now exists O).
    all: right; intros [|j]; [easy|rewrite Hnth; apply Hnone].
  Qed.

  (** Every sum that [g] precedes is a minimal one with more terms added. *)
  Lemma minimal_sum_induction : forall g (P : N -> list N -> Prop), (forall x z, minimal_sum g x z -> P x z) ->
    (forall x z j, (j < length a)%nat -> factorization a x z -> P x z -> P (x + nth j a 0) (add_term j z)) ->
    forall x z, precedes S g x -> factorization a x z -> P x z.
  Proof.
    intros g P Hminimal Hstep. induction x as [x IH] using strong_induction. intros z Hx Hz.
    destruct (some_term_or_none (fun h => precedes S (g + h) x)) with (z := z) (l := a) as [(j & Hj & Hless)|Hnone].
    - intros h. unfold precedes. destruct (Hdecide (x - (g + h))), (N.le_decidable (g + h) x); tauto.
    - destruct (remove_term _ _ _ _ Hz Hj) as (y & -> & Hindex & Hle & Hy). rewrite <- (N.sub_add _ x Hle).
      pose proof (spans_nonzero Hspans _ (nth_In a 0 Hindex)) as Hnonzero.
      apply Hstep; auto. apply IH; [lia|now apply precedes_add|exact Hy].
    - now apply Hminimal.
  Qed.

  (** A minimal generator has only the factorization with one term. *)
  Lemma atom_factorization : forall i z, (i < length a)%nat -> factorization a (nth i a 0) z -> uses z i /\ terms z = 1.
  Proof.
    intros i z Hi Hz. destruct (proj1 (proj2 Hatoms _) (nth_In a 0 Hi)) as (_ & Hnonzero & Hnone).
    destruct (uses_some _ _ _ Hz Hnonzero) as [j Hj]. destruct (remove_term _ _ _ _ Hz Hj) as (y & -> & Hindex & Hle & Hy).
    destruct (N.eq_dec (nth j a 0) (nth i a 0)) as [Hsame|Hne].
    - apply (NoDup_nth a 0) in Hsame as ->; auto; [|apply ascending_NoDup, Hatoms]. split; [exact Hj|].
      rewrite add_term_terms by now rewrite (proj1 Hy). rewrite N.sub_diag in Hy.
      now rewrite (factorization_zero a y (spans_nonzero Hspans) Hy), (proj2 (zeros_spec _ a)).
    - destruct Hnone. exists (nth j a 0), (nth i a 0 - nth j a 0).
      destruct (span_members _ _ Hspans _ (nth_In a 0 Hindex)). repeat split; auto; [apply has_factorization; eauto|lia..].
  Qed.

  (** A minimal sum has no part that [g] precedes but itself. *)
  Lemma minimal_sum_whole : forall g x z y, minimal_sum g x z -> Forall2 N.le y z -> precedes S g (dot y a) -> y = z.
  Proof.
    intros g x z y ([Hlength <-] & _ & Hminimal) [|(j & w & -> & Hj & Hbelow)]%below_cases [Hle Hy]; [assumption|].
    destruct (Hminimal j Hj). rewrite add_term_length in Hlength. rewrite add_term_dot by exact Hlength.
    destruct (below_dot _ _ Hbelow a) as (u & Hu%(spans_generate HS Hspans) & ->). split; [lia|].
    replace (_ - _) with (dot y a - g + u) by lia. now apply HS.
  Qed.

  (** Omega primality is the greatest length of a minimal sum. *)
  Lemma omega_bound_iff : forall d, a <> [] ->
    omega_bound S a d <-> 1 <= d /\ forall g x k, In g a -> minimal_length g x k -> k <= d.
  Proof.
    intros d Ha. split.
    - intros Hbound. split.
      + pose proof (largest_in a Ha) as Hg. destruct (span_members _ _ Hspans _ Hg) as [[z Hz]%has_factorization Hg0].
        destruct (Hbound _ (largest a) z Hg) as (y & Hbelow & Hterms & Hle & _); [|exact Hz|].
        { split; [lia|]. rewrite N.sub_diag. apply HS. }
        assert (Hempty : forall y a, terms y = 0 -> dot y a = 0).
        { clear. induction y as [|k y IH]; intros [|g a]; try easy. rewrite terms_cons. intros [-> Hy]%N.eq_add_0. now apply IH. }
        specialize (Hempty y a). lia.
      + intros g x k Hg (_ & z & Hz & <-). destruct (Hbound g x z Hg) as (y & Hbelow & Hterms & Hy); [apply Hz..|].
        now rewrite <- (minimal_sum_whole g x z y).
    - intros [Hone Hall] g x z Hg. revert x z. apply minimal_sum_induction.
      + intros x z Hz. exists z. split; [apply below_refl|]. pose proof Hz as (Hfactorization & Hx & _).
        rewrite (proj2 Hfactorization). split; [|exact Hx]. destruct (N.eq_dec x g) as [->|Hne].
        * destruct (In_nth a g 0 Hg) as (i & Hi & <-). now rewrite (proj2 (atom_factorization i z Hi Hfactorization)).
        * apply (Hall g x _ Hg). split; eauto.
      + intros x z j _ _ (y & Hbelow & Hy). eauto using below_add_term.
  Qed.

  (** A minimal sum shares no term with a factorization that uses the generator. *)
  Lemma minimal_sum_disjoint : forall i x z y, x <> nth i a 0 -> minimal_sum (nth i a 0) x z ->
    factorization a x y -> uses y i -> forall j, uses z j -> ~ uses y j.
  Proof.
    intros i x z y Hne (Hz & _ & Hminimal) Hy Hi j Hzj.
    destruct (remove_term _ _ _ _ Hy Hi) as (w & -> & Hindex & Hle & Hw).
    intros [->|Hwj]%add_term_uses; [..|now rewrite (proj1 Hw)]; [|now apply (Hminimal j Hzj), (used_precedes _ _ w)].
    destruct (remove_term _ _ _ _ Hz Hzj) as (u & -> & _ & _ & Hu). destruct (uses_some _ _ _ Hu) as [k Hk]; [lia|].
    apply (Hminimal k); [apply add_term_uses; [now rewrite (proj1 Hu)|now right]|now apply (used_precedes _ _ u)].
  Qed.

  (** The tame degree bounds the length of each minimal sum, and of the shortest equal sum that uses the generator. *)
  Lemma tame_bound_iff : forall d, tame_bound S a d <->
    forall g x k, In g a -> minimal_length g x k -> k <= d /\ exists j, j < d /\ has_length a (x - g) j.
  Proof.
    intros d. split.
    - intros Hbound g x k (i & Hi & <-)%(In_nth _ _ 0) (Hne & z & Hz & <-).
      destruct (Hbound i x z Hi) as (y & Hy & Huses & Hdistance); [apply Hz..|].
      rewrite distance_disjoint in Hdistance by now apply (minimal_sum_disjoint i x).
      destruct (remove_term _ _ _ _ Hy Huses) as (w & -> & _ & _ & Hw).
      rewrite add_term_terms in Hdistance by now rewrite (proj1 Hw).
      split; [lia|]. exists (terms w). split; [lia|now exists w].
    - intros Hall i x z Hi. revert x z. apply minimal_sum_induction.
      + intros x z Hz. pose proof Hz as (Hfactorization & [Hle _] & _). destruct (N.eq_dec x (nth i a 0)) as [->|Hne].
        * exists z. split; [exact Hfactorization|]. split; [now apply atom_factorization|]. unfold distance.
          replace (entrywise N.min z z) with z; [lia|]. clear. induction z; simpl; rewrite ?N.min_id; congruence.
        * destruct (Hall _ x (terms z) (nth_In a 0 Hi)) as (Hterms & j & Hj & w & Hw & <-); [split; eauto|].
          exists (add_term i w). destruct (restore_term a x w i Hi Hle Hw) as (Hy & Huses & Hlength).
          repeat (split; [assumption|]). unfold distance. lia.
      + intros x z j Hj [Hz _] (y & Hy & Huses & Hdistance). exists (add_term j y). pose proof (proj1 Hy) as Hlength.
        rewrite add_term_factorization, add_term_uses, distance_add_term by congruence. auto.
  Qed.

  (** The minimal sums of [x] are its sums over the generators [h] for which [x - g - h] is no member. *)
  Lemma minimal_length_iff : forall g x k r, (forall h, In h r <-> In h a /\ ~ precedes S (g + h) x) ->
    minimal_length g x k <-> (x <> g /\ precedes S g x) /\ has_length r x k.
  Proof.
    intros g x k r Hr. rewrite (has_length_within a r) by now intros h [Hh _]%Hr. split.
    - intros (Hne & z & (Hz & Hx & Hminimal) & Hterms). split; [easy|]. exists z. repeat (split; [assumption|]).
      intros j Hj. apply Hr. split; [|auto]. apply nth_In. rewrite <- (proj1 Hz). now apply uses_index.
    - intros ([Hne Hx] & z & Hz & Hterms & Hused). split; [exact Hne|]. exists z. split; [|exact Hterms].
      repeat (split; [assumption|]). intros j Hj. now apply Hr, Hused.
  Qed.

  (** A minimal sum is at most two generators past the conductor. *)
  Lemma minimal_length_bound : forall c g x k, (forall y, c <= y -> S y) -> In g a -> minimal_length g x k ->
    g < x <= c + 2 * largest a /\ has_length a x k.
  Proof.
    intros c g x k Hc Hg%largest_ge (Hne & z & (Hz & [Hle _] & Hminimal) & Hterms). split; [|now exists z].
    destruct (uses_some _ _ _ Hz) as [j Hj]; [lia|].
    assert (Hterm : nth j a 0 <= largest a) by (apply largest_ge, nth_In; rewrite <- (proj1 Hz); now apply uses_index).
    destruct (N.le_gt_cases x (c + 2 * largest a)); [lia|]. destruct (Hminimal j Hj). split; [|apply Hc]; lia.
  Qed.
End MinimalSums.
