(** * The finished table

    With an entry for every residue modulo the multiplicity, the table is the Apéry set, and
    decides membership. Nothing here needs the set to be closed under addition, so these facts
    also serve to find out whether it is. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Lib.Residues Lib.Listing Lib.Lists Lib.BitPlanes.
From Numsg Require Import Lib.PlaneTotals Fast.Table.ListTable Fast.Table.ListIndex Fast.Table.PlaneTable.
From Numsg Require Import Fast.Table.PartialTable.
Import ListNotations.
Local Open Scope N_scope.

(** The entries, in the form in which they were built. *)
Inductive storage : Type :=
| AsPlanes (xs : planes) (tree : lane_tree)
| AsList (i : index).

Record apery_table : Type := AperyTable { modulus : N; stored : storage; largest_entry : N }.

Definition entry (m : N) (s : storage) (r : N) : N :=
  match s with
  | AsPlanes _ tree => r + tree_lane tree r * m
  | AsList i => match seek r i with Entry _ w _ => w | Empty => 0 end
  end.

Definition finish (m : N) (d : partial_table) : apery_table :=
  let s := match d with
           | InPlanes t => AsPlanes (quotients t) (tree_of m (quotients t))
           | InList _ i => AsList i
           end in
  AperyTable m s match s with
                 | AsPlanes xs _ => entry m s (N.log2 (greatest_lanes (first_lanes m) xs))
                 | AsList _ => fold_range (fun r => N.max (entry m s r)) 0 m 0
                 end.

(** The least member that is congruent to [x]. *)
Definition apery_element (t : apery_table) (x : N) : N := entry (modulus t) (stored t) (x mod modulus t).

Definition member (t : apery_table) (x : N) : bool := apery_element t x <=? x.

Definition conductor_of (t : apery_table) : N := N.succ (largest_entry t) - modulus t.

(** ** Proofs *)

(** [t] holds the least member of [S] in each class modulo the multiplicity, and [S]
    has all of the class from there on. *)
Record tabulates (t : apery_table) (S : set) : Prop := {
  table_zero : S 0;
  table_multiplicity : spec_multiplicity S (modulus t);
  table_residue : forall x, apery_element t x mod modulus t = x mod modulus t;
  table_member : forall x, S x <-> apery_element t x <= x;
  table_planes : forall xs tree r, stored t = AsPlanes xs tree -> r < modulus t ->
    apery_element t r = r + lane xs r * modulus t;
  table_largest_entry : largest_entry t = largest (map (apery_element t) (range 0 (modulus t)))
}.

(** A table that reaches exactly the members of a cofinite set tabulates it. *)
Lemma finish_spec : forall (S : set) m d,
  S 0 -> spec_multiplicity S m -> (exists c, forall x, c <= x -> S x) ->
  valid m d -> (forall x, S x <-> reaches m (table_of m d) x) -> tabulates (finish m d) S.
Proof.
  intros S m d Hzero Hmult [c Hc] Hvalid HS. pose proof (proj2 (proj1 Hmult)) as Hm.
  pose proof (valid_formed m Hm d Hvalid) as Hformed.
  assert (Hlookup : forall x w, In (x mod m, w) (entries (table_of m d)) -> apery_element (finish m d) x = w).
  { intros x w Hw. unfold apery_element. destruct d as [t|t i]; cbn [finish stored modulus entry].
    - apply in_list_of_planes in Hw as (_ & _ & ->); [now rewrite tree_of_spec|exact Hm].
    - rewrite (proj2 Hvalid). now destruct (from_entry _ _ t (proj1 Hformed) Hw) as [rest ->]. }
  assert (Hfull : forall x, In (x mod m, apery_element (finish m d) x) (entries (table_of m d))).
  { intros x. destruct (proj1 (HS (x + c * m))) as (w & Hw & _); [apply Hc; nia|].
    rewrite residue_add_multiple in Hw by exact Hm. now rewrite (Hlookup x w). }
  split; auto.
  - intros x. symmetry. apply Hformed, Hfull.
  - intros x. rewrite HS. split; [now intros (w & ->%Hlookup & Hle)|]. intros Hle. eexists. eauto.
  - intros xs tree r Hstored Hr. unfold apery_element. rewrite N.mod_small by exact Hr.
    destruct d as [t|t i]; [|easy]. injection Hstored as <- _. cbn [finish stored entry]. now rewrite tree_of_spec.
  - rewrite (map_ext_in _ (entry m (stored (finish m d)))).
    + destruct d as [t|t i]; [|unfold largest; rewrite fold_right_map; apply fold_range_spec].
      destruct (last_greatest_lane m (quotients t) Hm) as [Hr Hall]. cbn [finish stored largest_entry modulus].
      apply largest_is; [apply in_map, in_range; lia|]. intros w (r & <- & [_ Hlt]%in_range)%in_map_iff.
      cbn [entry]. rewrite !tree_of_spec. now apply Hall.
    + intros r Hr%in_range. unfold apery_element. now rewrite N.mod_small.
Qed.

Section Table.
  Context {t : apery_table} {S : set} (Ht : tabulates t S).
  Local Notation m := (modulus t).
  Local Notation W := (apery_element t).

  (** The modulus is the multiplicity, so it is not 0. *)
  Lemma modulus_nonzero : m <> 0.
  Proof. apply (table_multiplicity _ _ Ht). Qed.

  (** No non-zero member is below the modulus. *)
  Lemma modulus_least : forall x, S x -> x <> 0 -> m <= x.
  Proof. intros x Hx Hx0. now apply (table_multiplicity _ _ Ht). Qed.

  (** A number belongs to the set exactly when it has reached the entry for its residue. *)
  Lemma member_spec : forall x, Bool.reflect (S x) (member t x).
  Proof. intros x. apply Bool.iff_reflect. unfold member. rewrite N.leb_le. apply Ht. Qed.

  (** The same, as an equivalence. *)
  Lemma member_iff : forall x, member t x = true <-> S x.
  Proof. intros x. symmetry. apply Bool.reflect_iff, member_spec. Qed.

  (** The entry depends only on the residue. *)
  Lemma apery_element_same : forall x y, x mod m = y mod m -> W x = W y.
  Proof. intros x y Hsame. unfold apery_element. now rewrite Hsame. Qed.

  (** Adding a multiple of the modulus leaves the entry as it is. *)
  Lemma apery_element_shift : forall x k, W (x + k * m) = W x.
  Proof. intros x k. apply apery_element_same, residue_add_multiple, modulus_nonzero. Qed.

  Lemma apery_element_mod : forall x, W (x mod m) = W x.
  Proof. intros x. apply apery_element_same, N.mod_small, N.mod_lt, modulus_nonzero. Qed.

  (** An entry is its own entry. *)
  Lemma apery_element_twice : forall x, W (W x) = W x.
  Proof. intros x. apply apery_element_same, Ht. Qed.

  (** Every entry is a member. *)
  Lemma apery_element_member : forall x, S (W x).
  Proof. intros x. apply Ht. now rewrite apery_element_twice. Qed.

  (** A member plus a multiple of the modulus is a member. *)
  Lemma member_shift : forall x k, S x -> S (x + k * m).
  Proof. intros x k. rewrite !(table_member _ _ Ht), apery_element_shift. lia. Qed.

  (** Every member is its entry plus a multiple of the modulus. *)
  Lemma member_above_entry : forall x, S x -> exists k, x = W x + k * m.
  Proof. intros x Hx. apply same_residue; [apply modulus_nonzero|apply Ht|now apply Ht]. Qed.

  Lemma gap_below_entry : forall x, ~ S x <-> x + m <= W x.
  Proof.
    intros x. rewrite (table_member _ _ Ht). pose proof modulus_nonzero as Hm. split; [|lia].
    intros Hx. apply same_residue_lt; [exact Hm|symmetry; apply Ht|lia].
  Qed.

  (** The entries are the Apéry set at the multiplicity. *)
  Lemma entry_iff : forall w, W w = w <-> S w /\ ~ (m <= w /\ S (w - m)).
  Proof.
    intros w. pose proof modulus_nonzero as Hm. rewrite !(table_member _ _ Ht).
    pose proof (same_residue_lt (W w) w m Hm (table_residue _ _ Ht w)) as Hstep.
    destruct (N.le_gt_cases m w) as [Hle|Hgt]; [|lia].
    rewrite (apery_element_same (w - m) w) by now apply residue_sub_modulus. lia.
  Qed.

  (** The entries are the numbers that are their own entry. *)
  Lemma in_entries : forall w, In w (map W (range 0 m)) <-> W w = w.
  Proof.
    intros w. rewrite in_map_iff. split; [intros (r & <- & _); apply apery_element_twice|].
    intros Hw. exists (w mod m). rewrite apery_element_mod, in_range.
    repeat split; [exact Hw|apply N.le_0_l|apply N.mod_lt, modulus_nonzero].
  Qed.

  (** The largest entry is an entry, and no other exceeds it. *)
  Lemma largest_entry_spec : W (largest_entry t) = largest_entry t /\ forall x, W x <= largest_entry t.
  Proof.
    rewrite (table_largest_entry _ _ Ht). split.
    - apply in_entries, largest_in. intros Hnil.
      pose proof (proj2 (in_entries _) (apery_element_twice 0)) as Hin. now rewrite Hnil in Hin.
    - intros x. apply largest_ge, in_entries, apery_element_twice.
  Qed.

  (** The Frobenius number is the largest entry less the modulus. *)
  Lemma conductor_largest_entry : conductor_of t + m = largest_entry t + 1.
  Proof.
    pose proof modulus_nonzero as Hm. pose proof (proj2 largest_entry_spec (m - 1)) as Hlargest_entry.
    destruct (division (W (m - 1)) m Hm) as [Hlast _].
    rewrite (table_residue _ _ Ht), N.mod_small in Hlast by lia.
    revert Hlast. generalize (W (m - 1) / m * m). unfold conductor_of. lia.
  Qed.

  (** Every number from the conductor on is a member. *)
  Lemma past_conductor : forall x, conductor_of t <= x -> S x.
  Proof.
    intros x Hx. destruct (member_spec x) as [|Hgap%gap_below_entry]; [assumption|].
    pose proof conductor_largest_entry. pose proof (proj2 largest_entry_spec x). lia.
  Qed.

  (** No smaller number has that property. *)
  Lemma conductor_of_spec : spec_conductor S (conductor_of t).
  Proof.
    split; [exact past_conductor|]. intros b Hb. pose proof conductor_largest_entry as Hc.
    destruct (proj1 (entry_iff _) (proj1 largest_entry_spec)) as [_ Hgap].
    destruct (N.le_gt_cases (conductor_of t) b); [assumption|].
    destruct Hgap. split; [|apply Hb]; lia.
  Qed.
End Table.
