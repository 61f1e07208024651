(** * Finding the minimal generators, and testing that a set is closed under addition

    Both look up sums and differences in the table. A test stops at its first failure,
    and skips the sums that are past the conductor. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Lib.Residues Lib.Listing Lib.Lists Theory.Generated.
From Numsg Require Import Fast.Table.AperyTable.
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

(** ** Proofs *)

(** [t] and [atoms] are the table and the minimal generators (the atoms) of the numerical semigroup [S]. *)
Record represents (t : apery_table) (atoms : list N) (S : set) : Prop := {
  represents_table :> tabulates t S;
  represents_semigroup :> numerical_semigroup S;
  represents_atoms : spec_minimal_generators S atoms;
  represents_spans : spans S atoms
}.

Lemma le_half : forall g a, g <= a / 2 <-> g + g <= a.
Proof. intros g a. rewrite le_quotient; lia. Qed.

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

  (** In a numerical semigroup, the candidates that are kept are the minimal generators. *)
  Lemma minimal_among_spec : numerical_semigroup S -> represents t atoms S.
  Proof.
    intros HS. split; auto using atoms_minimal. split; [exact atom_member|].
    induction x as [x IH] using strong_induction. intros Hx Hx0.
    destruct (span_part _ _ Hspans x Hx Hx0) as (a & Ha & Hax & Hrest).
    destruct (atom_or_sum a Ha) as [Hatom|(h & Hh & Hah & Hh0 & Hlt)]; [eauto|].
    destruct (IH h) as (g & Hg & Hgh & Hhg); auto; [lia|]. exists g. repeat split; [exact Hg|lia|].
    replace (x - g) with (x - a + (a - h) + (h - g)) by lia. auto using (has_sums _ HS).
  Qed.

  (** The test passes exactly when the set is a numerical semigroup. *)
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
