(** * The set of lengths

    [k] is a length of [n] exactly when [n - k m] is a sum of at most [k] of the generators less [m].
    That is one look-up for each [k] from [n / top] to [n / m]. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Lib.Residues.
From Numsg Require Import Lib.Listing Lib.Lists Lib.Stream Theory.Factorizations Theory.LengthGaps.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.ExtremeGenerators Fast.Shared.
From Numsg Require Import Fast.Method Fast.InvariantWork Fast.Factorizations.LeastLengths.
Import ListNotations.
Local Open Scope N_scope.

(** Those of the [k] numbers from [a] on that are kept. *)
Definition filtered_range (keep : N -> bool) (a k : N) : result :=
  Computed (fold_range (fun x total => if keep x then N.succ total else total) a k 0)
           (NaturalStream (fun _ => kept_from keep a (N.to_nat k))).

Lemma filtered_range_spec : forall bounds c q keep a k, right_value c q (Naturals (filter keep (range a k))) ->
  right_result bounds c q (filtered_range keep a k).
Proof.
  intros bounds c q keep a k Hright. cbn [filtered_range right_result value_of value_size].
  rewrite kept_from_spec, fold_range_spec. split; [exact Hright|]. clear.
  induction (range a k) as [|x l IH]; [reflexivity|]. cbn [fold_right filter]. destruct (keep x); now rewrite ?size_cons, IH.
Qed.

(** No length of [n] is less. *)
Definition first_length (top n : N) : N := (n + (top - 1)) / top.

Definition lengths_table (m top : N) (others : list N) (n : N) : length_table :=
  tabulate_lengths (excesses m others) (largest_excess m top) (n - first_length top n * m + 1).

Definition is_length (m top n : N) (t : length_table) (k : N) : bool :=
  least_length (largest_excess m top) t (k + 1) (n - k * m) <=? k.

Lemma is_length_spec : forall m top others n, m <> 0 -> ascending (m :: others) -> In top (m :: others) ->
  (forall g, In g (m :: others) -> m <= g <= top) ->
  lists (has_length (m :: others) n)
        (filter (is_length m top n (lengths_table m top others n))
                (range (first_length top n) (n / m + 1 - first_length top n))).
Proof.
  intros m top others n Hm Hsorted Htop Hbounds.
  destruct (excesses_spec m top others Hsorted Htop Hbounds) as (Hexcesses & Hb & Hparts & Hlargest).
  apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))). intros k. unfold is_length, lengths_table.
  assert (Hfirst : forall j, first_length top n <= j <-> n <= j * top).
  { specialize (Hbounds top Htop). intros j. apply rounded_up_le. lia. }
  assert (Hlast : k < n / m + 1 <-> k * m <= n) by now rewrite N.add_1_r, N.lt_succ_r, le_quotient.
  revert Hfirst Hlast. generalize (first_length top n), (n / m). intros first last Hfirst Hlast.
  set (found := least_length _ _ _ _).
  assert (Hlookup : first <= k -> k * m <= n -> found <= k <-> has_length (m :: others) n k).
  { intros Hk%(N.mul_le_mono_r _ _ m) Hle. unfold found.
    rewrite least_length_spec, (has_length_excess (m :: others) m), Hexcesses;
      [|apply Hbounds|exact Hb|exact Hparts| |lia..].
    - split; [exists (n - k * m); split; [lia|assumption]|]. intros (y & -> & Hy). now rewrite N.add_sub.
    - intros Hcount. apply Hlargest. intros ->. specialize (Hfirst first). lia. }
  rewrite N.leb_le. split; [intros [Hk Hlength]; apply Hlookup; [lia..|exact Hlength]|].
  intros Hlength. destruct (has_length_bounds _ m top n k Hbounds Hlength) as [Hle Hk%Hfirst]. split; [lia|now apply Hlookup].
Qed.

Definition length_set_result (c : case) (t : tabulation) : result :=
  let m := modulus (the_table t) in
  let top := maximum (the_atoms t) in
  let n := n_of c t in
  let first := first_length top n in
  filtered_range (is_length m top n (lengths_table m top (tl (the_atoms t)) n)) first (n / m + 1 - first).

Lemma length_set_correct : reads LengthSet length_set_result.
Proof.
  intros bounds c t Ht _ _. apply filtered_range_spec. exists (n_of c t). split; [apply (n_of_spec Ht)|].
  pose proof (represents_atoms _ _ _ Ht) as Ha. exists (the_atoms t). split; [exact Ha|].
  rewrite (atoms_start Ht) at 1. apply is_length_spec; rewrite <- ?(atoms_start Ht).
  - exact (modulus_nonzero Ht).
  - apply Ha.
  - exact (maximum_is_atom Ht).
  - exact (atoms_between Ht).
Qed.

Lemma length_set_unique : determined LengthSet.
Proof.
  intros c x y (m & Hm & a & Ha & Hx) (n & Hn & b & Hb & Hy). destruct (one_n c m n Hm Hn), (lists_unique _ a b Ha Hb).
  exact (lists_unique _ _ _ Hx Hy).
Qed.

#[export] Instance length_set_method : method LengthSet := on_table_within_work _ _ length_set_correct length_set_unique.
