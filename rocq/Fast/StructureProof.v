(** * Minimal generators, the test for closure, and pseudo-Frobenius numbers *)

From Coq Require Import List NArith ZArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Theory.Residues Theory.Listing Theory.Generated.
From Numsg Require Import Fast.Lists Fast.ListsProof Fast.Sort Fast.SortProof.
From Numsg Require Import Fast.Apery Fast.AperyProof Fast.Structure.
Import ListNotations.
Local Open Scope N_scope.

(** [t] and [atoms] are the table and the minimal generators of the numerical semigroup [S]. *)
Record represents (t : apery_table) (atoms : list N) (S : set) : Prop := {
  represents_table : tabulates t S;
  represents_semigroup : numerical_semigroup S;
  represents_atoms : spec_minimal_generators S atoms;
  represents_spans : spans S atoms
}.

Lemma le_half : forall g a, g <= a / 2 <-> g + g <= a.
Proof.
  intros g a. destruct (division a 2) as [Ha Hr]; [easy|]. revert Ha Hr. generalize (a / 2), (a mod 2). lia.
Qed.

Section Atoms.
  Context {t : apery_table} {S : set} (Ht : tabulates t S).
  Variable candidates : list N.
  Hypotheses (Hsorted : ascending candidates) (Hspans : spans S candidates).
  Local Notation atoms := (atoms_among t candidates).

  Lemma atoms_listed :
    lists (fun a => In a candidates /\ forall g, In g candidates -> g + g <= a -> ~ S (a - g)) atoms.
  Proof.
    unfold atoms_among. rewrite filtered_spec. split; [now apply sorted_filter|]. intros a.
    rewrite filter_In, all_up_to_spec by exact Hsorted. apply and_iff_compat_l.
    split; intros Hall g Hg Hle%le_half; specialize (Hall g Hg Hle); now destruct (member_spec Ht (a - g)).
  Qed.

  Lemma atom_or_sum : forall a, In a candidates ->
    In a atoms \/ exists g, S g /\ S (a - g) /\ g <> 0 /\ g < a.
  Proof.
    intros a Ha. unfold atoms_among. rewrite filtered_spec, filter_In.
    destruct (all_up_to _ _ _) eqn:Htest; [now left|right].
    apply all_up_to_false in Htest as (g & [Hg Hg0]%Hspans & Hle%le_half & Hrest).
    exists g. destruct (member_spec Ht (a - g)); [|easy]. repeat split; auto. lia.
  Qed.

  Lemma atom_member : forall a, In a atoms -> S a /\ a <> 0.
  Proof. intros a [Ha _]%atoms_listed. now apply Hspans. Qed.

  Lemma atoms_minimal : numerical_semigroup S -> spec_minimal_generators S atoms.
  Proof.
    intros HS. apply (lists_ext _ _ _ atoms_listed). intros a. split.
    - intros [[Ha Ha0]%Hspans Hnone]. repeat split; auto.
      assert (Hparts : forall y z, S y -> S z -> y <> 0 -> y <= z -> a <> y + z).
      { intros y z Hy Hz Hy0 Hle ->. destruct (span_part _ _ Hspans y Hy Hy0) as (g & Hg & Hgy & Hrest).
        apply (Hnone g Hg); [lia|]. replace (y + z - g) with (y - g + z) by lia. now apply HS. }
      intros (y & z & Hy & Hz & Hy0 & Hz0 & Hsum).
      destruct (N.le_ge_cases y z); [apply (Hparts y z)|apply (Hparts z y)]; auto. lia.
    - intros (Ha & Ha0 & Hnone).
      assert (Hwhole : forall g, In g candidates -> S (a - g) -> a <= g).
      { intros g [Hg Hg0]%Hspans Hrest. destruct (N.le_gt_cases a g); [assumption|].
        destruct Hnone. exists g, (a - g). repeat split; auto; lia. }
      split.
      + destruct (span_part _ _ Hspans a Ha Ha0) as (g & Hg & Hle & Hrest).
        now rewrite (N.le_antisymm a g (Hwhole g Hg Hrest) Hle).
      + intros g Hg Hle Hrest. specialize (Hwhole g Hg Hrest). lia.
  Qed.

  Lemma atoms_among_spec : numerical_semigroup S -> represents t atoms S.
  Proof.
    intros HS. split; auto using atoms_minimal. split; [exact atom_member|].
    induction x as [x IH] using strong_induction. intros Hx Hx0.
    destruct (span_part _ _ Hspans x Hx Hx0) as (a & Ha & Hax & Hrest).
    destruct (atom_or_sum a Ha) as [Hatom|(h & Hh & Hah & Hh0 & Hlt)]; [eauto|].
    destruct (IH h) as (g & Hg & Hgh & Hhg); auto; [lia|]. exists g. repeat split; [exact Hg|lia|].
    replace (x - g) with (x - a + (a - h) + (h - g)) by lia. auto using (has_sums _ HS).
  Qed.

  Lemma closed_under_spec : forall entries, lists (fun w => least_like t w = w) entries ->
    closed_under t atoms entries = true <-> numerical_semigroup S.
  Proof.
    intros entries [Hentries Hin]. unfold closed_under. rewrite all_up_to_spec by apply atoms_listed. split.
    2: { intros HS g [Hg _]%atom_member _. apply all_up_to_spec; [exact Hentries|].
         intros w <-%Hin _. apply (member_iff Ht), HS; [apply (least_like_member Ht)|exact Hg]. }
    intros Hclosed. assert (Hatom : forall g y, In g atoms -> S y -> S (g + y)).
    { intros g y Hg Hy. destruct (N.le_gt_cases (conductor_of t) (g + y)); [now apply (past_conductor Ht)|].
      destruct (member_above_entry Ht y Hy) as [k Hk]. rewrite Hk, N.add_assoc, (N.add_comm g).
      apply (member_shift Ht), (member_iff Ht). specialize (Hclosed g Hg).
      rewrite all_up_to_spec in Hclosed by exact Hentries.
      apply Hclosed; [lia|apply Hin, (least_like_twice Ht)|lia]. }
    split; [apply Ht| |exists (conductor_of t); apply (past_conductor Ht)].
    induction x as [x IH] using strong_induction. intros y Hx Hy.
    destruct (N.eq_dec x 0) as [->|Hx0]; [exact Hy|].
    destruct (span_part _ _ Hspans x Hx Hx0) as (a & Ha & Hax & Hrest).
    destruct (span_members _ _ Hspans a Ha) as [_ Ha0].
    assert (Hothers : S (x - a + y)) by (apply IH; auto; lia).
    destruct (atom_or_sum a Ha) as [Hg|(h & Hh & Hah & Hh0 & Hlt)].
    - replace (x + y) with (a + (x - a + y)) by lia. auto.
    - replace (x + y) with (h + (a - h + (x - a + y))) by lia. apply IH; [lia|exact Hh|]. apply IH; auto. lia.
  Qed.
End Atoms.

Lemma has_integer_of_N : forall (S : set) z x, z = Z.of_N x -> has_integer S z <-> S x.
Proof. intros S z x ->. unfold has_integer. rewrite N2Z.id. intuition lia. Qed.

Section PseudoFrobenius.
  Context {t : apery_table} {atoms : list N} {S : set} (Hrep : represents t atoms S).
  Local Notation m := (modulus t).
  Local Notation W := (least_like t).
  Let Ht : tabulates t S := represents_table _ _ _ Hrep.
  Let HS : numerical_semigroup S := represents_semigroup _ _ _ Hrep.

  Definition maximal (w : N) : Prop := W w = w /\ forall s, S s -> s <> 0 -> S (w + s - m).

  Lemma maximal_entries_spec : lists maximal (maximal_entries t atoms).
  Proof.
    unfold maximal_entries. apply (lists_ext _ _ _ (sort_spec _)). intros w.
    set (test := fun w => all_up_to (peak t - w) (fun g => member t (w + g - m)) atoms).
    rewrite (fold_classes Ht), <- (fold_left_map (fun acc w => if test w then w :: acc else acc) W).
    rewrite in_rev, <- reverse_spec. fold (filtered test (map W (range 0 m))).
    rewrite filtered_spec, filter_In, (in_entries Ht). apply and_iff_compat_l.
    unfold test. rewrite all_up_to_spec by apply Hrep. pose proof (represents_spans _ _ _ Hrep) as Hspans. split.
    - intros Hall s Hs Hs0. destruct (span_part _ _ Hspans s Hs Hs0) as (g & Hg & Hle & Hrest).
      assert (Hmg : m <= g) by (apply (modulus_least Ht); now apply Hspans).
      replace (w + s - m) with (w + g - m + (s - g)) by lia. apply HS; [|exact Hrest].
      destruct (N.le_gt_cases g (peak t - w)); [now apply (member_iff Ht), Hall|].
      apply (past_conductor Ht). unfold conductor_of. lia.
    - intros Hall g [Hg Hg0]%Hspans _. now apply (member_iff Ht), Hall.
  Qed.

  Lemma maximal_iff : forall w, let x := (Z.of_N w - Z.of_N m)%Z in
    maximal w <-> ~ has_integer S x /\ forall s, S s -> s <> 0 -> has_integer S (x + Z.of_N s).
  Proof.
    intros w x. unfold maximal. rewrite (entry_iff Ht).
    assert (Hx : has_integer S x <-> m <= w /\ S (w - m)).
    { unfold has_integer. replace (Z.to_N x) with (w - m) by lia. intuition lia. }
    assert (Hsum : forall s, S s -> s <> 0 -> has_integer S (x + Z.of_N s) <-> S (w + s - m)).
    { intros s Hs Hs0. apply has_integer_of_N. pose proof (modulus_least Ht s Hs Hs0). lia. }
    rewrite Hx. destruct (table_multiplicity _ _ Ht) as [[Hm Hm0] _]. split.
    - intros [[_ Hgap] Hall]. split; [exact Hgap|]. intros s Hs Hs0. apply Hsum; auto.
    - intros [Hgap Hall]. repeat split; [rewrite <- (N.add_sub w m)|exact Hgap|intros s Hs Hs0]; apply Hsum; auto.
  Qed.

  Lemma pseudo_frobenius_spec : spec_pseudo_frobenius S (pseudo_frobenius_of t atoms).
  Proof.
    unfold pseudo_frobenius_of. rewrite mapped_spec. destruct maximal_entries_spec as [Hsorted Hin].
    split; [apply (sorted_map N.lt); [exact Hsorted|lia]|]. intros x. rewrite in_map_iff. split.
    - now intros (w & <- & Hw%Hin%maximal_iff).
    - intros Hx. destruct (table_multiplicity _ _ Ht) as [[Hm Hm0] _].
      destruct (proj2 Hx m Hm Hm0) as [Hpositive _]. exists (Z.to_N (x + Z.of_N m)).
      rewrite Hin, (maximal_iff _), Z2N.id, Z.add_simpl_r by exact Hpositive. now split.
  Qed.

  Lemma type_spec : spec_type S (length_of (maximal_entries t atoms)).
  Proof.
    eexists. split; [exact pseudo_frobenius_spec|].
    unfold pseudo_frobenius_of. now rewrite mapped_spec, size_map, length_of_spec.
  Qed.

  Lemma special_gap_iff : forall x,
    maximal (x + m) /\ S (2 * x) <-> ~ S x /\ numerical_semigroup (fun y => S y \/ y = x).
  Proof.
    intros x. rewrite (maximal_iff _), (has_integer_of_N S _ x) by lia.
    assert (Hsum : forall s, has_integer S (Z.of_N (x + m) - Z.of_N m + Z.of_N s) <-> S (x + s)).
    { intros s. apply has_integer_of_N. lia. }
    setoid_rewrite Hsum. replace (2 * x) with (x + x) by lia. split.
    - intros [[Hgap Hall] Hdouble]. split; [exact Hgap|].
      assert (Hplus : forall s, S s -> S (x + s) \/ x + s = x).
      { intros s Hs. destruct (N.eq_dec s 0); [right; lia|auto]. }
      split; [left; apply HS| |exists (conductor_of t); left; now apply (past_conductor Ht)].
      intros y z [Hy| ->] [Hz| ->]; auto using (has_sums _ HS). rewrite N.add_comm. auto.
    - intros [Hgap Hlarger]. assert (Hx0 : x <> 0) by (intros ->; apply Hgap, HS).
      assert (Hplus : forall s, S s \/ s = x -> s <> 0 -> S (x + s)).
      { intros s Hs Hs0. destruct (has_sums _ Hlarger x s); auto. lia. }
      auto.
  Qed.

  Lemma special_gaps_spec : spec_special_gaps S (special_gaps_of t atoms).
  Proof.
    unfold special_gaps_of. rewrite mapped_spec, filtered_spec.
    assert (Hkept : lists (fun w => maximal w /\ m <= w /\ S (2 * (w - m)))
      (filter (fun w => if m <=? w then member t (2 * (w - m)) else false) (maximal_entries t atoms))).
    { apply (lists_ext _ _ _ (lists_filter _ _ _ maximal_entries_spec)). intros w.
      now rewrite <- Bool.andb_lazy_alt, Bool.andb_true_iff, N.leb_le, (member_iff Ht). }
    destruct Hkept as [Hsorted Hin]. split.
    - apply (sorted_map N.lt); [exact Hsorted|]. intros v w (_ & Hv & _)%Hin _. lia.
    - intros x. rewrite <- special_gap_iff, in_map_iff. split.
      + intros (w & <- & (Hw & Hle & Hdouble)%Hin). now rewrite N.sub_add.
      + intros [Hx Hdouble]. exists (x + m). rewrite Hin, N.add_sub. auto using N.le_add_l.
  Qed.
End PseudoFrobenius.
