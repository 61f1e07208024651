(** * The factorizations of one number, their count and their lengths

    The count and the lengths come from recurrences, which list no factorization. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits.
From Numsg Require Import Theory.Residues Theory.Listing Theory.Factorizations Theory.Atoms Theory.LengthGaps Theory.Values.
From Numsg Require Import Fast.Lists Fast.Stream Fast.Table Fast.Minimality Fast.Shared Fast.Method Fast.InvariantWork.
From Numsg Require Import Fast.Recurrence Fast.Layers Fast.Enumeration.
Import ListNotations.
Local Open Scope N_scope.

Lemma one_n : forall c m n, apery_base c m -> apery_base c n -> m = n.
Proof. intros c m n. unfold apery_base. destruct (case_n c); [congruence|apply least_unique]. Qed.

(** ** The denumerant *)

Definition denumerant (a : list N) (n : N) : N := fold_entries (fun _ k _ => k) (denumerants (n + 1) a) 0 0.

Lemma denumerant_spec : forall a n, nonzero a -> denumerant a n = size (all_factorizations a n).
Proof.
  intros a n Ha.
  apply (fold_entries_spec _ (fun y k => y = n + 1 -> k = size (all_factorizations a n)) _ _ _ _ _ (denumerants_spec (n + 1) a Ha));
    [|lia|reflexivity].
  now intros y v _ _ -> _ ->%N.add_cancel_r.
Qed.

Lemma factorizations_spec : forall {t S}, tabulation_of t S -> forall n, spec_factorizations S n (all_factorizations (the_atoms t) n).
Proof.
  intros t S Ht n. exists (the_atoms t). split; [apply (represents_atoms _ _ _ Ht)|].
  apply all_factorizations_spec, (spans_nonzero (represents_spans _ _ _ Ht)).
Qed.

Lemma factorizations_unique : determined Factorizations.
Proof.
  intros c x y (m & Hm & a & Ha & Hx) (n & Hn & b & Hb & Hy). destruct (one_n c m n Hm Hn), (lists_unique _ a b Ha Hb).
  exact (lists_vectors_unique _ _ _ Hx Hy).
Qed.

Definition denumerant_result (c : case) (t : tabulation) : result := whole (Natural (denumerant (the_atoms t) (n_of c t))).

Lemma denumerant_correct : reads Denumerant denumerant_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. exists (n_of c t). split; [apply (n_of_spec Ht)|].
  eexists. split; [apply (factorizations_spec Ht)|apply denumerant_spec, (spans_nonzero (represents_spans _ _ _ Ht))].
Qed.

Lemma denumerant_unique : determined Denumerant.
Proof. intros c x y (m & Hm & l & Hl & ->) (n & Hn & r & Hr & ->). f_equal. apply (factorizations_unique c); simpl; eauto. Qed.

Definition denumerant_method : method Denumerant := on_table_within_work _ _ denumerant_correct denumerant_unique.

(** ** The factorizations *)

Definition factorizations_result (c : case) (t : tabulation) : result :=
  let a := the_atoms t in
  let n := n_of c t in
  Computed (denumerant a n * length_of a) (VectorStream (fun _ => enumerate (suffix_sums n a) n)).

Lemma factorizations_correct : reads Factorizations factorizations_result.
Proof.
  intros bounds c t Ht _ _. pose proof (spans_nonzero (represents_spans _ _ _ Ht)) as Ha.
  cbn [factorizations_result right_result value_of]. rewrite enumerate_spec by easy. split.
  - apply (stands_for_iff (NestedShape NaturalsShape)). eexists. split; [reflexivity|].
    exists (n_of c t). split; [apply (n_of_spec Ht)|apply (factorizations_spec Ht)].
  - rewrite denumerant_spec, length_of_spec by exact Ha. symmetry. apply nested_size.
    intros z [Hlength _]%(all_factorizations_spec _ _ Ha). cbn [value_size]. unfold size. now rewrite Hlength.
Qed.

Definition factorizations_method : method Factorizations := on_table_within_work _ _ factorizations_correct factorizations_unique.

(** ** The set of lengths

    [k] is a length of [n] exactly when [n - k m] is a sum of at most [k] of the generators less [m]. *)

Definition length_set (a : list N) (n : N) : list N :=
  let m := hd 0 a in
  fold_entries (fun y fewest found => if ((n - y) mod m =? 0) && (fewest <=? (n - y) / m) then (n - y) / m :: found else found)
               (least_lengths (n + 1) (n + 1) (mapped (fun g => g - m) (tl a))) 0 [].

Lemma shifted_lengths : forall m a n k, (forall g, In g a -> m < g) ->
  has_length (m :: a) n k <-> k * m <= n /\ exists j, j <= k /\ has_length (map (fun g => g - m) a) (n - k * m) j.
Proof.
  intros m a n k Ha. rewrite <- has_length_padded, (has_length_excess _ m) by (intros g [<-|Hg%Ha]; lia).
  cbn [map]. rewrite N.sub_diag. split; [intros (y & -> & Hy); rewrite N.add_sub; auto using N.le_add_l|].
  intros [Hle Hy]. exists (n - k * m). split; [lia|exact Hy].
Qed.

Lemma length_set_spec : forall m a n, m <> 0 -> (forall g, In g a -> m < g) -> lists (has_length (m :: a) n) (length_set (m :: a) n).
Proof.
  intros m a n Hm Ha. unfold length_set. cbn [hd tl]. rewrite mapped_spec.
  assert (Hshifted : nonzero (map (fun g => g - m) a)) by (intros b (g & <- & Hg%Ha)%in_map_iff; lia).
  apply (lists_ext (fun k => has_length (m :: a) n k /\ n - k * m < 0 + (n + 1))); [|intuition lia].
  apply (fold_entries_spec _ (fun y => lists (fun k => has_length (m :: a) n k /\ n - k * m < y)) _ _ _ _ _
                           (least_lengths_spec (n + 1) (n + 1) _ Hshifted)); [|apply lists_none; lia].
  intros y fewest found Hy Hfewest Hfound. destruct (division (n - y) m Hm) as [Hdivision _].
  assert (Hnew : forall k, has_length (m :: a) n k /\ n - k * m = y <->
                           ((n - y) mod m =? 0) && (fewest <=? (n - y) / m) = true /\ (n - y) / m = k).
  { intros k. rewrite (shifted_lengths m a n k Ha), andb_true_iff, N.eqb_eq, N.leb_le. split.
    - intros [[Hle Hsum] <-]. replace (n - (n - k * m)) with (0 + k * m) by (clear - Hle; lia).
      rewrite residue_of, N.add_0_l, N.div_mul by (clear - Hm; lia). repeat split. apply Hfewest; [clear - Hle Hm; nia|exact Hsum].
    - intros [[Hzero Hshort] Hk]. rewrite Hzero, Hk in *. clear Hzero Hk. replace (n - k * m) with y by lia.
      repeat split; [lia|]. apply Hfewest; [nia|exact Hshort]. }
  assert (Hsplit : forall k, n - k * m < y + 1 <-> n - k * m = y \/ n - k * m < y) by (clear; lia).
  clear Hdivision. revert Hnew. generalize ((n - y) / m). intros q. destruct (_ && _); intros Hnew.
  - apply (lists_cons _ _ _ _ Hfound).
    + intros k [_ Hk]. destruct (proj2 (Hnew q)) as [_ Hq]; [auto|]. clear - Hk Hq. nia.
    + intros k. specialize (Hnew k). rewrite Hsplit. tauto.
  - apply (lists_ext _ _ _ Hfound). intros k. specialize (Hnew k). rewrite Hsplit. intuition discriminate.
Qed.

Definition length_set_result (c : case) (t : tabulation) : result := whole (Naturals (length_set (the_atoms t) (n_of c t))).

Lemma length_set_correct : reads LengthSet length_set_result.
Proof.
  intros bounds c t Ht _ _. apply whole_spec. exists (n_of c t). split; [apply (n_of_spec Ht)|].
  pose proof (represents_atoms _ _ _ Ht) as Ha. exists (the_atoms t). split; [exact Ha|]. destruct Ha as [Hsorted Hin].
  pose proof (proj2 (Hin _) (multiplicity_is_atom _ _ (table_multiplicity _ _ Ht))) as Hnonempty.
  destruct (the_atoms t) as [|m a]; [easy|]. apply length_set_spec; [apply Hin, in_eq|now apply sorted_cons in Hsorted].
Qed.

Lemma length_set_unique : determined LengthSet.
Proof.
  intros c x y (m & Hm & a & Ha & Hx) (n & Hn & b & Hb & Hy). destruct (one_n c m n Hm Hn), (lists_unique _ a b Ha Hb).
  exact (lists_unique _ _ _ Hx Hy).
Qed.

Definition length_set_method : method LengthSet := on_table_within_work _ _ length_set_correct length_set_unique.
