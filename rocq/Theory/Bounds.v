(** * Bounds on a semigroup and its factorizations

    They are far from sharp, and serve to show that small cases are in the guaranteed range. *)

From Coq Require Import List NArith Relations Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Residues Lib.Listing Lib.Components.
From Numsg Require Import Theory.Generated Theory.Factorizations Theory.Classes Theory.Presentations Theory.LengthGaps.
Import ListNotations.
Local Open Scope N_scope.

(** ** The generators and the conductor *)

Section Semigroup.
  Context {S : set} (HS : numerical_semigroup S).

  (** A gap is below twice the genus, since of two numbers that add up to it one is a gap. *)
  Lemma gap_below_twice_genus : forall g x, spec_genus S g -> ~ S x -> x < 2 * g.
  Proof.
    intros g x (gaps & [_ Hgaps] & ->) Hx.
    enough (Hsize : size (range 0 (x + 1)) <= size (gaps ++ map (N.sub x) gaps)) by (rewrite size_range, size_app, size_map in Hsize; lia).
    apply size_incl; [apply ascending_NoDup, range_lists|]. intros y Hy%in_range. apply in_or_app.
    destruct (in_dec N.eq_dec y gaps) as [|Hmember]; [now left|right]. apply in_map_iff. exists (x - y). split; [lia|].
    apply Hgaps. intros Hrest. apply Hmember, Hgaps. intros HSy. apply Hx. replace x with (y + (x - y)) by lia. now apply HS.
  Qed.

  (** A minimal generator is below four times any positive bound on the genus. *)
  Lemma generator_below_genus : forall g bound x, spec_genus S g -> g <= bound -> bound <> 0 -> minimal_generator S x -> x < 4 * bound.
  Proof.
    intros g bound x Hg Hle Hbound (_ & _ & Hatom). apply N.nle_gt. intros Hlarge.
    enough (2 * bound < 2 * g) by lia. apply (gap_below_twice_genus g _ Hg). intros Hfirst.
    enough (x - 2 * bound < 2 * g) by lia. apply (gap_below_twice_genus g _ Hg). intros Hsecond.
    apply Hatom. exists (2 * bound), (x - 2 * bound). repeat split; auto; lia.
  Qed.

  Context {a : list N} (Ha : spec_minimal_generators S a).
  Let Hnonzero : nonzero a := proj1 (minimal_generators_distinct S a Ha).
  Let Hdistinct : NoDup a := proj2 (minimal_generators_distinct S a Ha).
  Let Hgenerate : forall x, S x <-> generated a x := minimal_generators_generate S a HS Ha.

  (** Membership is decidable. *)
  Lemma member_or_gap : forall x, S x \/ ~ S x.
  Proof. intros x. rewrite Hgenerate. apply generated_decidable. Qed.

  (** The minimal generators have distinct residues modulo any non-zero member. *)
  Lemma dimension_le_member : forall s, S s -> s <> 0 -> size a <= s.
  Proof.
    intros s Hs Hs0. apply (size_injective (fun g => g mod s)); [exact Hdistinct|intros; now apply N.mod_lt|].
    assert (Hordered : forall g h, In g a -> In h a -> g mod s = h mod s -> g <= h -> g = h).
    { intros g h (Hg & Hg0 & _)%Ha (_ & _ & Hatom)%Ha Hsame Hle. destruct (same_residue g h s Hs0 Hsame Hle) as [k ->]. clear Hsame.
      destruct (N.eq_dec (k * s) 0); [lia|]. destruct Hatom. exists g, (k * s). repeat split; auto.
      now apply Hgenerate, generated_times, Hgenerate. }
    intros g h Hg Hh Hsame. destruct (N.le_ge_cases g h); [|symmetry]; auto.
  Qed.

  (** So there are at most one more of them than there are gaps. *)
  Lemma dimension_le_genus : forall g, spec_genus S g -> size a <= g + 1.
  Proof.
    intros g (gaps & [_ Hgaps] & ->). enough (Hsize : size (range 1 (size a - 1)) <= size gaps) by (rewrite size_range in Hsize; lia).
    apply size_incl; [apply ascending_NoDup, range_lists|]. intros x Hx%in_range. apply Hgaps. intros Hle%dimension_le_member; lia.
  Qed.

  (** Every number from the square of the largest minimal generator on is a member. *)
  Lemma members_from_square : forall x, largest a * largest a <= x -> S x.
  Proof.
    intros x Hx. destruct (cofinite S HS) as [c Hc].
    assert (Htop : In (largest a) a).
    { apply largest_in. intros E. pose proof (Hc (c + 1) ltac:(lia)) as Hmember%Hgenerate.
      rewrite E in Hmember. apply generated_nil in Hmember. lia. }
    pose proof (Hnonzero _ Htop) as Htop0.
    pose proof (Hc (x + c * largest a) ltac:(nia)) as [z Hz]%Hgenerate%generated_factorization.
    destruct (remove_largest (0 :: a) (largest a)) with (n := c) (y := x) (k := terms z)
      as (_ & (j & _ & y & Hy & _)%has_length_padded); auto using in_eq, in_cons.
    - intros g [<-|Hg]; [lia|now apply largest_ge].
    - apply has_length_padded. exists (terms z). split; [lia|now exists z].
    - apply Hgenerate, generated_factorization. eauto.
  Qed.

  (** ** Betti elements and presentations *)

  (** A Betti element is below the conductor plus twice the largest minimal generator. *)
  Lemma betti_below : forall c x, (forall y, c <= y -> S y) -> betti_element a x -> x < c + 2 * largest a.
  Proof.
    intros c x Hc Hx. destruct (membership_decidable a Hnonzero) as [member Hmember].
    assert (Htop : In (largest a) a).
    { apply largest_in. intros E. apply (betti_nonzero a Hnonzero x Hx). destruct Hx as (y & _ & Hy & _).
      rewrite E in Hy. now apply factorization_nil in Hy. }
    destruct (betti_above_apery a Hnonzero Hdistinct member Hmember x _ Htop Hx) as (g & Hg%largest_ge & _ & Hapery).
    apply N.nle_gt. intros Hlarge. apply Hapery. split; [lia|]. apply Hgenerate, Hc. lia.
  Qed.

  Fixpoint first_used (z : list N) : nat :=
    match z with
    | 0 :: z => Datatypes.S (first_used z)
    | _ => O
    end.

  Lemma first_used_spec : forall z i, uses z i -> uses z (first_used z).
  Proof. induction z as [|[|k] z IH]; intros [|i]; try easy. apply IH. Qed.

  (** A member has no more classes than there are generators. *)
  Lemma few_classes : forall x l, x <> 0 -> lists_vectors (least_of_class a x) l -> size l <= size a.
  Proof.
    intros x l Hx [Hsorted Hin].
    assert (Hused : forall r, least_of_class a x r -> uses r (first_used r)).
    { intros r [Hr _]. destruct (uses_some a x r Hr Hx) as [i Hi]. now apply (first_used_spec r i). }
    apply (size_injective (fun r => N.of_nat (first_used r))); [now apply lex_sorted_NoDup| |].
    - intros r Hr%Hin. pose proof (uses_index _ _ (Hused r Hr)). destruct Hr as [[Hlength _] _]. unfold size. lia.
    - intros r s Hr%Hin Hs%Hin Hsame%Nat2N.inj. apply (least_of_class_unique a x r s Hr Hs), rt_step.
      split; [apply Hr|]. split; [apply Hs|]. exists (first_used r). split; [|rewrite Hsame]; auto.
  Qed.

  (** So each Betti element gives no more pairs than that. *)
  Lemma few_pairs : forall betti class_minima, (forall x, In x betti -> betti_element a x) ->
    Forall2 (fun x => lists_vectors (least_of_class a x)) betti class_minima ->
    size (flat_map paired_with_first class_minima) <= size betti * size a.
  Proof.
    intros betti class_minima Hbetti Hclass_minima. induction Hclass_minima as [|x l betti class_minima Hl _ IH]; [apply N.le_0_l|].
    apply few_classes in Hl; [|apply (betti_nonzero a Hnonzero), Hbetti, in_eq]. specialize (IH ltac:(auto using in_cons)).
    cbn [flat_map]. rewrite size_app, size_cons. destruct l; cbn [paired_with_first]; rewrite ?size_map, ?size_cons in *.
    - change (size []) with 0. lia.
    - lia.
  Qed.

  (** A difference of lengths is below twice the square of the largest minimal generator. *)
  Lemma length_gap_below : forall x d, length_gap a x d -> d < 2 * largest a * largest a.
  Proof.
    intros x d Hgap. destruct a as [|m rest] eqn:Ea.
    { destruct Hgap as (Hd & k & _ & (z & [-> _]%factorization_nil & Hterms) & _). simpl in Hterms. lia. }
    assert (Hleast : forall g, In g (m :: rest) -> m <= g) by (intros g; apply (hd_le (m :: rest) 0), Ha).
    pose proof (Hnonzero m (in_eq _ _)) as Hm. set (top := largest _).
    assert (Htop : In top (m :: rest)) by now apply largest_in.
    destruct (proj1 (length_gap_excess _ m d Hleast) (ex_intro _ x Hgap)) as (y & k & Hexcess).
    apply (early_gap _ (top - m)) in Hexcess as (z & _ & _ & Hbound); [|left; lia|now apply (in_map (fun g => g - m))| |exact Hm].
    - specialize (Hleast top Htop). clearbody top. clear - Hbound Hm Hleast. nia.
    - intros b (g & <- & Hg%largest_ge)%in_map_iff. fold top in Hg. lia.
  Qed.
End Semigroup.

(** ** The number of factorizations *)

(** [(t + 1) (t + 2) ... (t + k)]. *)
Fixpoint rising (k : nat) (t : N) : N :=
  match k with
  | O => 1
  | S k => (t + 1) * rising k (t + 1)
  end.

Lemma rising_last : forall k t, rising (S k) t = rising k t * (t + N.of_nat k + 1).
Proof.
  induction k as [|k IH]; intros t; [cbn [rising]; lia|].
  change (rising (S (S k)) t) with ((t + 1) * rising (S k) (t + 1)). rewrite IH, Nat2N.inj_succ. cbn [rising]. lia.
Qed.

(** Over [k + 1] generators of at least [low], a number below [(t + 1) * low] has no more factorizations
    than there are ways to choose [k] of [t + k] things. *)
Lemma few_factorizations : forall low a g x t, low <> 0 -> (forall h, In h (g :: a) -> low <= h) -> x < (t + 1) * low ->
  size (all_factorizations (g :: a) x) * rising (length a) 0 <= rising (length a) t.
Proof.
  intros low. induction a as [|h a IH]; intros g x t Hlow Ha.
  all: pose proof (fun u Hu => proj2 (N.neq_0_lt_0 u) (N.lt_le_trans 0 low u ltac:(lia) (Ha u Hu))) as Hnonzero.
  all: pose proof (Ha g (in_eq _ _)) as Hg.
  - intros _. destruct (all_factorizations_spec [g] x Hnonzero) as [Hsorted Hin]. cbn [length rising]. rewrite N.mul_1_r.
    apply (size_injective (fun _ => 0)); [now apply lex_sorted_NoDup|lia|].
    intros [|j [|]] [|k [|]] [Hy Hj]%Hin [Hz Hk]%Hin _; try easy. cbn [dot] in *. f_equal. nia.
  - pose proof (fun x t => IH h x t Hlow (fun u Hu => Ha u (in_cons _ _ _ Hu))) as Hrest. clear IH.
    cbn [length]. rewrite (rising_last _ 0). set (k := length a) in *.
    revert x. induction t as [|t IHt] using N.peano_ind; intros x Hx; rewrite (split_factorizations _ _ _ Hnonzero), size_app, !size_map.
    all: specialize (Hrest x _ Hx); apply (N.mul_le_mono_r _ _ (N.of_nat k + 1)) in Hrest.
    + rewrite (proj2 (N.leb_gt g x)), rising_last by lia. change (size []) with 0. lia.
    + specialize (IHt (x - g) ltac:(lia)). rewrite rising_last. cbn [rising] in IHt. rewrite (N.add_1_r t) in IHt.
      destruct (g <=? x); [|change (size []) with 0]; lia.
Qed.
