(** * Minimal generators, pseudo-Frobenius numbers and symmetry

    Each is a test of the table's entries against the minimal generators. A test
    stops at its first failure, and skips the sums that are past the conductor. *)

From Coq Require Import Bool List NArith ZArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Theory.Residues Theory.Listing Theory.Generated.
From Numsg Require Import Fast.Lists Fast.Sort Fast.Stream Fast.BitPlanes Fast.PlaneTable Fast.Table Fast.Intervals.
Import ListNotations.
Local Open Scope N_scope.

(** The minimal generators, out of an ascending list of non-zero members that holds
    them all. A sum has a minimal generator of at most half its size as a part. *)
Definition minimal_among (t : apery_table) (candidates : list N) : list N :=
  filtered (fun a => all_up_to (a / 2) (fun g => negb (member t (a - g))) candidates) candidates.

(** Whether each of [atoms] takes each of the ascending [entries] to a member. *)
Definition closed_under (t : apery_table) (atoms entries : list N) : bool :=
  let c := conductor_of t in
  all_up_to c (fun g => all_up_to (c - g) (fun w => member t (w + g)) entries) atoms.

(** The residues whose entry [w] has [w + g - m] a member for each [g] of [gs], as the tree of a mask. *)
Definition passing (m : N) (xs : planes) (gs : list N) : lane_tree :=
  tree_of m [fold_left (fun mask g => N.land mask (overshoots m g xs)) gs (first_lanes m)].

(** The entries at the residues in [marks] that also pass for each of the ascending [gs]. *)
Definition also_passing (t : apery_table) (marks : lane_tree) (gs : list N) : list N :=
  let passes w := all_up_to (largest_entry t - w) (fun g => member t (w + g - modulus t)) gs in
  to_list (sorted_values (fun r => marked marks r && passes (apery_element t r)) (apery_element t) (modulus t)).

(** The entries [w] for which [w - m] is a pseudo-Frobenius number. The planes test one generator
    on all entries at once. If the largest generator leaves few, those are tested one by one. *)
Definition maximal_entries (t : apery_table) (atoms : list N) : list N :=
  let m := modulus t in
  match stored t with
  | AsList _ => also_passing t (tree_of m [first_lanes m]) atoms
  | AsPlanes xs _ =>
      let survivors := passing m xs (firstn 1 (reverse atoms)) in
      if (16 <? length_of atoms) && (256 * fold_range (fun r k => k + tree_lane survivors r) 0 m 0 <? m)
      then also_passing t survivors atoms
      else also_passing t (passing m xs atoms) []
  end.

Definition pseudo_frobenius_of (t : apery_table) (atoms : list N) : list Z :=
  mapped (fun w => (Z.of_N w - Z.of_N (modulus t))%Z) (maximal_entries t atoms).

(** The positive pseudo-Frobenius numbers whose doubles are members. *)
Definition special_gaps_of (t : apery_table) (atoms : list N) : list N :=
  mapped (fun w => w - modulus t)
    (filtered (fun w => if modulus t <=? w then member t (2 * (w - modulus t)) else false)
              (maximal_entries t atoms)).

(** Whether the Frobenius number minus [x] is a member for every non-member [x] but
    its half. It is enough to try the largest such [x] of each class. *)
Definition all_mirrored (t : apery_table) : bool :=
  let image w := if w + w =? largest_entry t + modulus t then largest_entry t - w + modulus t else largest_entry t - w in
  fold_range (fun r so_far => so_far && member t (image (apery_element t r))) 0 (modulus t) true.

Definition odd_conductor (t : apery_table) : bool := conductor_of t mod 2 =? 1.

Definition is_symmetric_of (t : apery_table) : bool := if odd_conductor t then false else all_mirrored t.

Definition is_pseudo_symmetric_of (t : apery_table) : bool :=
  if odd_conductor t then all_mirrored t else false.

Definition wilf_number_of (t : apery_table) (atoms : list N) : Z :=
  let c := conductor_of t in
  (Z.of_N (length_of atoms * count_intervals t (members_below c)) - Z.of_N c)%Z.

(** ** Proofs *)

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
  Local Notation atoms := (minimal_among t candidates).

  Lemma atoms_listed :
    lists (fun a => In a candidates /\ forall g, In g candidates -> g + g <= a -> ~ S (a - g)) atoms.
  Proof.
    unfold minimal_among. rewrite filtered_spec. split; [now apply sorted_filter|]. intros a.
    rewrite filter_In, all_up_to_spec by exact Hsorted. apply and_iff_compat_l.
    split; intros Hall g Hg Hle%le_half; specialize (Hall g Hg Hle); now destruct (member_spec Ht (a - g)).
  Qed.

  Lemma atom_or_sum : forall a, In a candidates ->
    In a atoms \/ exists g, S g /\ S (a - g) /\ g <> 0 /\ g < a.
  Proof.
    intros a Ha. unfold minimal_among. rewrite filtered_spec, filter_In.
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

  Lemma minimal_among_spec : numerical_semigroup S -> represents t atoms S.
  Proof.
    intros HS. split; auto using atoms_minimal. split; [exact atom_member|].
    induction x as [x IH] using strong_induction. intros Hx Hx0.
    destruct (span_part _ _ Hspans x Hx Hx0) as (a & Ha & Hax & Hrest).
    destruct (atom_or_sum a Ha) as [Hatom|(h & Hh & Hah & Hh0 & Hlt)]; [eauto|].
    destruct (IH h) as (g & Hg & Hgh & Hhg); auto; [lia|]. exists g. repeat split; [exact Hg|lia|].
    replace (x - g) with (x - a + (a - h) + (h - g)) by lia. auto using (has_sums _ HS).
  Qed.

  Lemma closed_under_spec : forall entries, lists (fun w => apery_element t w = w) entries ->
    closed_under t atoms entries = true <-> numerical_semigroup S.
  Proof.
    intros entries [Hentries Hin]. unfold closed_under. rewrite all_up_to_spec by apply atoms_listed. split.
    2: { intros HS g [Hg _]%atom_member _. apply all_up_to_spec; [exact Hentries|].
         intros w <-%Hin _. apply (member_iff Ht), HS; [apply (apery_element_member Ht)|exact Hg]. }
    intros Hclosed. assert (Hatom : forall g y, In g atoms -> S y -> S (g + y)).
    { intros g y Hg Hy. destruct (N.le_gt_cases (conductor_of t) (g + y)); [now apply (past_conductor Ht)|].
      destruct (member_above_entry Ht y Hy) as [k Hk]. rewrite Hk, N.add_assoc, (N.add_comm g).
      apply (member_shift Ht), (member_iff Ht). specialize (Hclosed g Hg).
      rewrite all_up_to_spec in Hclosed by exact Hentries.
      apply Hclosed; [lia|apply Hin, (apery_element_twice Ht)|lia]. }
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
  Local Notation W := (apery_element t).
  Let Ht : tabulates t S := represents_table _ _ _ Hrep.
  Let HS : numerical_semigroup S := represents_semigroup _ _ _ Hrep.

  Definition maximal (w : N) : Prop := W w = w /\ forall s, S s -> s <> 0 -> S (w + s - m).

  Let Hspans : spans S atoms := represents_spans _ _ _ Hrep.

  Let atom_large : forall g, In g atoms -> m <= g.
  Proof. intros g [Hg Hg0]%Hspans. now apply (modulus_least Ht). Qed.

  Lemma overshoots_iff : forall xs tree g r, stored t = AsPlanes xs tree -> m <= g -> r < m ->
    N.testbit (overshoots m g xs) r = true <-> S (W r + g - m).
  Proof.
    intros xs tree g r Hstored Hg Hr. pose proof (modulus_nonzero Ht) as Hm.
    destruct (overshoots_spec m Hm g xs r Hr) as (target & k & Htarget & Hsum & ->).
    rewrite (table_member _ _ Ht), (apery_element_same (W r + g - m) target).
    - rewrite N.ltb_lt, !(table_planes _ _ Ht xs tree _ Hstored) by assumption. clear - Hsum Hm Hg Htarget. nia.
    - rewrite residue_sub_modulus, (table_planes _ _ Ht xs tree r Hstored Hr), Hsum by lia.
      now apply residue_add_multiple.
  Qed.

  (** [marks] holds the residues that pass for each of [gs]. *)
  Definition marks_for (marks : lane_tree) (gs : list N) : Prop :=
    forall r, r < m -> marked marks r = true <-> forall g, In g gs -> S (W r + g - m).

  Lemma passing_spec : forall xs tree gs, stored t = AsPlanes xs tree -> incl gs atoms ->
    marks_for (passing m xs gs) gs.
  Proof.
    intros xs tree gs Hstored Hgs r Hr. unfold passing. rewrite marked_spec, <- Forall_forall.
    induction gs as [|g gs IH] using rev_ind; [cbn [fold_left]; rewrite first_lanes_spec, N.ltb_lt; now split|].
    apply incl_app_inv in Hgs as [Hgs [Hg%atom_large _]%incl_cons_inv]. rewrite fold_left_app. cbn [fold_left].
    rewrite N.land_spec, andb_true_iff, (IH Hgs), (overshoots_iff xs tree), Forall_app, Forall_cons_iff by assumption.
    intuition.
  Qed.

  Lemma maximal_by_atoms : forall w, maximal w <-> W w = w /\ forall g, In g atoms -> S (w + g - m).
  Proof.
    intros w. apply and_iff_compat_l. split; [intros Hall g [Hg Hg0]%Hspans; auto|].
    intros Hall s Hs Hs0. destruct (span_part _ _ Hspans s Hs Hs0) as (g & Hg & Hle & Hrest).
    pose proof (atom_large g Hg) as Hlarge. replace (w + s - m) with (w + g - m + (s - g)) by lia.
    apply HS; auto.
  Qed.

  Lemma also_passing_spec : forall marks done gs, marks_for marks done -> ascending gs ->
    (forall g, In g atoms <-> In g done \/ In g gs) -> lists maximal (also_passing t marks gs).
  Proof.
    intros marks done gs Hmarks Hgs Hatoms. apply (lists_ext _ _ _ (sorted_values_spec _ _ _)). intros w.
    rewrite maximal_by_atoms, <- (in_entries Ht), in_map_iff. setoid_rewrite andb_true_iff. split.
    - intros (r & Hr & [Hmarked Hpasses] & <-). split; [exists r; rewrite in_range; split; [easy|lia]|].
      rewrite all_up_to_spec in Hpasses by exact Hgs. intros g [Hg|Hg]%Hatoms; [now apply Hmarks|].
      destruct (N.le_gt_cases g (largest_entry t - W r)); [now apply (member_iff Ht), Hpasses|].
      apply (past_conductor Ht). unfold conductor_of. lia.
    - intros [(r & <- & [_ Hr]%in_range) Hall]. exists r. repeat split; [exact Hr|apply Hmarks|apply all_up_to_spec]; auto.
      + intros g Hg. apply Hall, Hatoms. now left.
      + intros g Hg _. apply (member_iff Ht), Hall, Hatoms. now right.
  Qed.

  Lemma maximal_entries_spec : lists maximal (maximal_entries t atoms).
  Proof.
    assert (Hsorted : ascending atoms) by apply Hrep.
    assert (Hlast : incl (firstn 1 (reverse atoms)) atoms).
    { intros g Hg. rewrite in_rev, <- reverse_spec, <- (firstn_skipn 1). apply in_or_app. now left. }
    unfold maximal_entries. destruct (stored t) as [xs tree|i] eqn:Hstored; [destruct (_ && _)|].
    - apply (also_passing_spec _ _ _ (passing_spec xs tree _ Hstored Hlast) Hsorted). intuition.
    - apply (also_passing_spec _ _ _ (passing_spec xs tree _ Hstored (incl_refl _))); [constructor|simpl; tauto].
    - apply (also_passing_spec _ []); [|exact Hsorted|simpl; tauto].
      intros r Hr. now rewrite marked_spec, first_lanes_spec, N.ltb_lt.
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

(** ** Proofs *)

Lemma fold_all : forall (p : N -> bool) l, fold_right (fun x so_far => so_far && p x) true l = forallb p l.
Proof. intros p. induction l as [|x l IH]; [reflexivity|]. simpl. now rewrite IH, andb_comm. Qed.

Section Symmetry.
  Context {t : apery_table} {S : set} (Ht : tabulates t S) (HS : numerical_semigroup S).
  Local Notation m := (modulus t).
  Local Notation W := (apery_element t).
  Local Notation F := (Z.of_N (conductor_of t) - 1)%Z.

  Lemma frobenius_spec : spec_frobenius S F.
  Proof. exists (conductor_of t). split; [apply (conductor_of_spec Ht)|reflexivity]. Qed.

  (** Every integer is an entry plus a multiple of [m], whose sign says if it is a member. *)
  Lemma integer_place : forall x : Z, exists w q, W w = w /\ x = (Z.of_N w + q * Z.of_N m)%Z.
  Proof.
    intros x. pose proof (modulus_nonzero Ht) as Hm. set (j := Z.abs_N x + conductor_of t).
    assert (Hy : exists y, conductor_of t <= y /\ Z.of_N y = (x + Z.of_N j * Z.of_N m)%Z).
    { exists (Z.to_N (x + Z.of_N j * Z.of_N m)). assert (j <= j * m) by nia. lia. }
    destruct Hy as (y & Hy%(past_conductor Ht) & Hxy). destruct (member_above_entry Ht y Hy) as [k Hk].
    exists (W y), (Z.of_N k - Z.of_N j)%Z. split; [apply (apery_element_twice Ht)|]. clearbody j. lia.
  Qed.

  Lemma place_member : forall w q x, W w = w -> x = (Z.of_N w + q * Z.of_N m)%Z ->
    has_integer S x <-> (0 <= q)%Z.
  Proof.
    intros w q x Hw Hx. apply (entry_iff Ht) in Hw as [Hw Hgap]. destruct (Z.le_gt_cases 0 q) as [Hq|Hq].
    - rewrite (has_integer_of_N S x (w + Z.to_N q * m)) by nia. split; auto using (member_shift Ht).
    - split; [|lia]. intros [Hpositive Hmember]. destruct Hgap.
      assert (Hback : w = Z.to_N x + Z.to_N (- q - 1) * m + m) by nia.
      rewrite Hback, N.add_sub. split; [apply N.le_add_l|now apply (member_shift Ht)].
  Qed.

  Lemma never_both : forall x, has_integer S x -> ~ has_integer S (F - x).
  Proof.
    intros x [Hx0 Hx] [Hy0 Hy]. pose proof (conductor_largest_entry Ht) as Hc.
    assert (HF : has_integer S F).
    { apply (has_integer_of_N S F (Z.to_N x + Z.to_N (F - x))); [lia|now apply HS]. }
    apply (place_member (largest_entry t) (-1)) in HF; [lia|apply (largest_entry_spec Ht)|lia].
  Qed.

  Lemma all_mirrored_spec : all_mirrored t = true <-> forall x, (2 * x <> F)%Z -> mirrored S F x.
  Proof.
    pose proof (conductor_largest_entry Ht) as Hc. pose proof (modulus_nonzero Ht) as Hm.
    assert (Hlargest_entry : forall w, W w = w -> w <= largest_entry t) by (intros w <-; apply (largest_entry_spec Ht)).
    set (image := fun w => if w + w =? largest_entry t + m then largest_entry t - w + m else largest_entry t - w). unfold all_mirrored.
    rewrite fold_range_spec, <- (fold_right_map (fun w so_far => so_far && member t (image w)) W).
    rewrite fold_all, forallb_forall. setoid_rewrite (in_entries Ht). setoid_rewrite (member_iff Ht).
    unfold image. split.
    - intros Hall x Hx. destruct (integer_place x) as (w & q & Hw & Hq).
      pose proof (place_member w q x Hw Hq) as Hmember. pose proof (never_both x) as Hboth.
      destruct (Z.le_gt_cases 0 q) as [|Hnegative]; [left; tauto|right]. split; [rewrite Hmember; lia|].
      specialize (Hall w Hw). apply Hlargest_entry in Hw. clear Hmember Hboth Hlargest_entry.
      destruct (N.eqb_spec (w + w) (largest_entry t + m)) as [Hhalf|_].
      + assert (Hq2 : (q <> -1)%Z) by (intros ->; lia).
        apply (member_shift Ht _ (Z.to_N (- q - 2))) in Hall. revert Hall. apply has_integer_of_N. nia.
      + apply (member_shift Ht _ (Z.to_N (- q - 1))) in Hall. revert Hall. apply has_integer_of_N. nia.
    - intros Hall w Hw. assert (Hbelow : forall q, (q < 0)%Z -> let x := (Z.of_N w + q * Z.of_N m)%Z in
        (2 * x <> F)%Z -> has_integer S (F - x)).
      { intros q Hq x [[Hx _]|[_ Hx]]%Hall; [|exact Hx]. apply (place_member w q x Hw eq_refl) in Hx. lia. }
      apply Hlargest_entry in Hw. destruct (N.eqb_spec (w + w) (largest_entry t + m)).
      + eapply has_integer_of_N; [|apply (Hbelow (-2)%Z)]; lia.
      + eapply has_integer_of_N; [|apply (Hbelow (-1)%Z)]; lia.
  Qed.

  Lemma odd_conductor_spec : exists h, F = (if odd_conductor t then 2 * h else 2 * h + 1)%Z.
  Proof.
    unfold odd_conductor. destruct (division (conductor_of t) 2) as [Hc Hr]; [easy|].
    revert Hc Hr. generalize (conductor_of t / 2), (conductor_of t mod 2). intros h r Hc Hr.
    destruct (N.eqb_spec r 1); [exists (Z.of_N h)|exists (Z.of_N h - 1)%Z]; lia.
  Qed.

  Lemma is_symmetric_spec : spec_is_symmetric S (is_symmetric_of t).
  Proof.
    exists F. split; [exact frobenius_spec|]. unfold is_symmetric_of.
    destruct odd_conductor_spec as [h Hh]. destruct (odd_conductor t).
    - split; [easy|]. intros Hall. specialize (Hall h). unfold mirrored in Hall.
      replace (F - h)%Z with h in Hall by lia. tauto.
    - rewrite all_mirrored_spec. split; intros Hall x; [apply Hall; lia|auto].
  Qed.

  Lemma is_pseudo_symmetric_spec : spec_is_pseudo_symmetric S (is_pseudo_symmetric_of t).
  Proof.
    exists F. split; [exact frobenius_spec|]. unfold is_pseudo_symmetric_of.
    destruct odd_conductor_spec as [h Hh]. destruct (odd_conductor t).
    - rewrite all_mirrored_spec. split.
      + intros Hall. exists h. split; [exact Hh|]. intros x Hx. apply Hall. lia.
      + intros (k & Hk & Hall) x Hx. apply Hall. lia.
    - split; [easy|]. intros (k & Hk & _). lia.
  Qed.
End Symmetry.
