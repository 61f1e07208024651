(** * The set of lengths

    [k] is a length of [n] exactly when [n - k m] is a sum of at most [k] of the generators less [m]. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Lib.Residues.
From Numsg Require Import Lib.Listing Lib.Lists Lib.Stream Theory.Factorizations Theory.Atoms Theory.LengthGaps.
From Numsg Require Import Theory.Values Fast.Table.AperyTable Fast.Table.Minimality Fast.Shared Fast.Method.
From Numsg Require Import Fast.InvariantWork Fast.Factorizations.Recurrence.
Import ListNotations.
Local Open Scope N_scope.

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

#[export] Instance length_set_method : method LengthSet := on_table_within_work _ _ length_set_correct length_set_unique.
