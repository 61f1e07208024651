(** * Prefixes of numerical semigroups

    A prefix says which of the numbers below [undecided] are members. The next number can always
    be a member, and can be a gap unless it is a sum of two non-zero members. With every later
    number as a member, a prefix is a numerical semigroup: its [completion].

    Sets of numbers are held as the bits of one number. *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Lib.Residues Lib.Listing Lib.Lists Lib.BitSets.
From Numsg Require Import Theory.Families.
Import ListNotations.
Local Open Scope N_scope.

Record prefix : Type := Prefix {
  undecided : N;
  gap_bits : N;
  gap_count : N;
  (** The non-zero members below [undecided], and the sums of two of them. *)
  member_bits : N;
  sum_bits : N
}.

Definition empty_prefix : prefix := Prefix 1 0 0 0 0.

Definition with_bit (bits x : N) : N := N.lor bits (N.shiftl 1 x).

Definition with_member (p : prefix) : prefix :=
  let x := undecided p in
  let members := with_bit (member_bits p) x in
  Prefix (N.succ x) (gap_bits p) (gap_count p) members (N.lor (sum_bits p) (N.shiftl members x)).

Definition with_gap (p : prefix) : prefix :=
  let x := undecided p in
  Prefix (N.succ x) (with_bit (gap_bits p) x) (N.succ (gap_count p)) (member_bits p) (sum_bits p).

(** Whether the next number is a sum, and so has to be a member. *)
Definition next_is_sum (p : prefix) : bool := N.testbit (sum_bits p) (undecided p).

Definition prefix_gaps (p : prefix) : list N := filter (N.testbit (gap_bits p)) (range_of 0 (undecided p)).

(** The minimal generators of the completion. They are below twice [undecided]. *)
Definition prefix_generators (p : prefix) : list N :=
  let q := Nat.iter (N.to_nat (undecided p)) with_member p in
  filter (N.testbit (N.lxor (member_bits q) (N.land (member_bits q) (sum_bits q)))) (range_of 0 (undecided q)).

(** ** Proofs *)

Definition has_bit (bits : N) : set := fun x => N.testbit bits x = true.

Definition completion (p : prefix) : set := fun x => ~ has_bit (gap_bits p) x.

Record valid_prefix (p : prefix) : Prop := {
  zero_decided : 0 < undecided p;
  gaps_decided : forall x, has_bit (gap_bits p) x -> 0 < x < undecided p;
  gaps_counted : counts (has_bit (gap_bits p)) (gap_count p);
  member_bits_spec : forall x, has_bit (member_bits p) x <-> 0 < x < undecided p /\ completion p x;
  sum_bits_spec : forall x, has_bit (sum_bits p) x <->
    exists y z, has_bit (member_bits p) y /\ has_bit (member_bits p) z /\ x = y + z;
  sums_not_gaps : forall x, has_bit (sum_bits p) x -> completion p x
}.

(** [S] has the members and the gaps that [p] has decided. *)
Definition starts (p : prefix) (S : set) : Prop := forall x, x < undecided p -> (S x <-> completion p x).

Lemma has_bit_decidable : forall bits, decidable_set (has_bit bits).
Proof. intros bits x. unfold has_bit. destruct (N.testbit bits x); [now left|now right]. Qed.

Lemma has_bit_lor : forall a b x, has_bit (N.lor a b) x <-> has_bit a x \/ has_bit b x.
Proof. intros a b x. unfold has_bit. now rewrite N.lor_spec, orb_true_iff. Qed.

Lemma has_bit_shiftl : forall a k x, has_bit (N.shiftl a k) x <-> k <= x /\ has_bit a (x - k).
Proof. exact shifted_bit. Qed.

Lemma has_bit_with_bit : forall bits x y, has_bit (with_bit bits x) y <-> has_bit bits y \/ y = x.
Proof.
  intros bits x y. unfold with_bit. rewrite has_bit_lor. unfold has_bit at 2.
  rewrite one_bit. split; intros [|]; auto.
Qed.

Lemma empty_prefix_valid : valid_prefix empty_prefix.
Proof.
  split; unfold completion, has_bit; simpl; try easy.
  - exists []. split; [now apply lists_none|reflexivity].
  - intros x. split; [easy|lia].
  - intros x. split; [easy|now intros (y & z & Hy & _)].
Qed.

(** Every set that holds 0 starts with the empty prefix. *)
Lemma empty_prefix_starts : forall S : set, S 0 -> starts empty_prefix S.
Proof. intros S Hzero x Hx. simpl in Hx. replace x with 0 by lia. now split. Qed.

Section Valid.
  Variable p : prefix.
  Hypothesis Hp : valid_prefix p.

  (** The undecided numbers are in the completion. *)
  Lemma completion_from : forall x, undecided p <= x -> completion p x.
  Proof. intros x Hx Hgap%(gaps_decided p Hp). lia. Qed.

  Lemma completion_zero : completion p 0.
  Proof. intros Hgap%(gaps_decided p Hp). lia. Qed.

  (** The completion is a numerical semigroup. *)
  Lemma completion_semigroup : numerical_semigroup (completion p).
  Proof.
    split; [exact completion_zero| |exists (undecided p); exact completion_from]. intros x y Hx Hy.
    destruct (N.eq_dec x 0) as [->|Hx0]; [exact Hy|].
    destruct (N.eq_dec y 0) as [->|Hy0]; [now rewrite N.add_0_r|].
    destruct (N.le_gt_cases (undecided p) (x + y)) as [Hle|Hlt]; [now apply completion_from|].
    apply (sums_not_gaps p Hp), (sum_bits_spec p Hp). exists x, y. rewrite !(member_bits_spec p Hp). repeat split; auto; lia.
  Qed.

  Lemma completion_gap : forall x, has_bit (gap_bits p) x <-> ~ completion p x.
  Proof. intros x. unfold completion. destruct (has_bit_decidable (gap_bits p) x); tauto. Qed.

  (** Its genus is the number of gaps so far. *)
  Lemma completion_genus : spec_genus (completion p) (gap_count p).
  Proof.
    destruct (gaps_counted p Hp) as (l & Hl & ->). exists l. split; [|reflexivity].
    exact (lists_ext _ _ _ Hl completion_gap).
  Qed.

  Lemma prefix_gaps_spec : spec_gaps (completion p) (prefix_gaps p).
  Proof.
    unfold prefix_gaps. rewrite range_of_spec. apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))).
    intros x. rewrite <- completion_gap. pose proof (gaps_decided p Hp x) as Hx. unfold has_bit in *.
    split; [tauto|]. intros Hgap. specialize (Hx Hgap). split; [lia|exact Hgap].
  Qed.

  Lemma with_member_valid : valid_prefix (with_member p).
  Proof.
    pose proof (zero_decided p Hp) as Hzero. pose proof (completion_from _ (N.le_refl _)) as Hnext.
    split; unfold completion in *; simpl; [lia|intros x Hx%(gaps_decided p Hp); lia|apply Hp|..]; intros x.
    - rewrite has_bit_with_bit, (member_bits_spec p Hp). unfold completion. split.
      + intros [[Hx Hmember]| ->]; (split; [lia|assumption]).
      + intros [Hx Hmember]. destruct (N.eq_dec x (undecided p)); [now right|left; split; [lia|assumption]].
    - rewrite has_bit_lor, has_bit_shiftl, (sum_bits_spec p Hp). setoid_rewrite has_bit_with_bit. split.
      + intros [(y & z & Hy & Hz & ->)|[Hle Hrest]]; [exists y, z; auto|].
        exists (undecided p), (x - undecided p). repeat split; auto. lia.
      + intros (y & z & [Hy| ->] & Hz & ->).
        * destruct Hz as [Hz| ->]; [left; eauto|right]. rewrite N.add_sub. split; [lia|auto].
        * right. rewrite N.add_comm, N.add_sub. split; [lia|exact Hz].
    - rewrite has_bit_lor, has_bit_shiftl. intros [Hx|[Hx _]]; [now apply (sums_not_gaps p Hp)|now apply completion_from].
  Qed.

  Lemma with_gap_completion : forall x, completion (with_gap p) x <-> completion p x /\ x <> undecided p.
  Proof. intros x. unfold completion. simpl. rewrite has_bit_with_bit. tauto. Qed.

  Lemma with_gap_valid : next_is_sum p = false -> valid_prefix (with_gap p).
  Proof.
    intros Hfree. pose proof (zero_decided p Hp) as Hzero. split; [simpl; lia| | | |apply Hp|].
    - intros x [Hx%(gaps_decided p Hp)| ->]%has_bit_with_bit; simpl; lia.
    - simpl. destruct (gaps_counted p Hp) as (l & Hl & ->). exists (l ++ [undecided p]).
      split; [|rewrite size_app; change (size [undecided p]) with 1; lia].
      eapply lists_ext; [apply (lists_app _ _ _ _ Hl (lists_one _))|intros x; now rewrite has_bit_with_bit].
      intros x y Hx%(gaps_decided p Hp) ->. lia.
    - intros x. rewrite with_gap_completion. simpl. rewrite (member_bits_spec p Hp).
      split; [intros [Hx Hmember]|intros (Hx & Hmember & Hne)]; repeat split; auto; lia.
    - intros x Hx. apply with_gap_completion. split; [now apply (sums_not_gaps p Hp)|]. intros ->.
      unfold next_is_sum, has_bit in *. simpl in Hx. congruence.
  Qed.

  Variable S : set.

  Lemma starts_with_member : starts (with_member p) S <-> starts p S /\ S (undecided p).
  Proof.
    pose proof (completion_from _ (N.le_refl _)) as Hnext. unfold starts. simpl.
    change (completion (with_member p)) with (completion p). split.
    - intros HS. split; [intros x Hx|]; apply HS; auto; lia.
    - intros [HS Hmember] x Hx. destruct (N.eq_dec x (undecided p)) as [->|Hne]; [tauto|apply HS; lia].
  Qed.

  Lemma starts_with_gap : starts (with_gap p) S <-> starts p S /\ ~ S (undecided p).
  Proof.
    unfold starts. setoid_rewrite with_gap_completion. simpl. split.
    - intros HS. split; [intros x Hx|]; rewrite HS by lia; [|tauto]. split; [tauto|split; [assumption|lia]].
    - intros [HS Hgap] x Hx. destruct (N.eq_dec x (undecided p)) as [->|Hne]; [tauto|]. rewrite HS by lia. tauto.
  Qed.

  Hypothesis Hstarts : starts p S.

  (** The gaps so far are gaps of every set that starts with the prefix. *)
  Lemma starts_gap : forall x, has_bit (gap_bits p) x -> ~ S x.
  Proof. intros x Hx Hmember. apply Hstarts in Hmember; [exact (Hmember Hx)|]. now apply (gaps_decided p Hp). Qed.

  (** The sums so far are those of its non-zero members, as far as the next number. *)
  Lemma starts_sums : forall x, x <= undecided p ->
    has_bit (sum_bits p) x <-> exists y z, S y /\ S z /\ y <> 0 /\ z <> 0 /\ x = y + z.
  Proof.
    intros x Hx. rewrite (sum_bits_spec p Hp). setoid_rewrite (member_bits_spec p Hp). split.
    - intros (y & z & [Hy Sy] & [Hz Sz] & ->). exists y, z. rewrite (Hstarts y), (Hstarts z) by lia. repeat split; auto; lia.
    - intros (y & z & Sy & Sz & Hy & Hz & ->). exists y, z. rewrite <- (Hstarts y), <- (Hstarts z) by lia. repeat split; auto; lia.
  Qed.

  (** A set with no further gap is the completion. *)
  Lemma starts_completion : (forall x, undecided p <= x -> S x) -> same_set S (completion p).
  Proof.
    intros Hrest x. destruct (N.le_gt_cases (undecided p) x) as [Hle|Hlt]; [|now apply Hstarts].
    split; intros _; [now apply completion_from|now apply Hrest].
  Qed.

  (** The genus counts the gaps so far, and any later one. *)
  Lemma starts_genus : forall g, spec_genus S g ->
    gap_count p <= g /\ forall x, undecided p <= x -> ~ S x -> gap_count p < g.
  Proof.
    intros g (gaps & [_ Hgaps] & ->). destruct (gaps_counted p Hp) as (l & [Hsorted Hl] & ->).
    apply ascending_NoDup in Hsorted.
    assert (Hincl : incl l gaps) by (intros x Hx; now apply Hgaps, starts_gap, Hl).
    split; [now apply size_incl|]. intros x Hx Hgap. apply N.le_succ_l. rewrite <- (size_cons x).
    apply size_incl; [|apply incl_cons; [now apply Hgaps|exact Hincl]].
    constructor; [|exact Hsorted]. rewrite Hl. now apply completion_from.
  Qed.

  Hypothesis HS : numerical_semigroup S.

  (** A semigroup holds the sums so far. *)
  Lemma starts_sum : forall x, has_bit (sum_bits p) x -> S x.
  Proof.
    intros x (y & z & Hy%(member_bits_spec p Hp) & Hz%(member_bits_spec p Hp) & ->)%(sum_bits_spec p Hp).
    apply HS; apply Hstarts; tauto.
  Qed.

  (** Once the members outnumber the gaps by two, a semigroup has no further gap. *)
  Lemma starts_no_more_gaps : decidable_set S -> 2 * gap_count p + 2 <= undecided p -> same_set S (completion p).
  Proof.
    intros Hdecidable Hfar. apply starts_completion. intros x. induction x as [x IH] using strong_induction.
    intros Hx. destruct (Hdecidable x) as [|Hgap]; [assumption|].
    destruct (gaps_counted p Hp) as (l & [_ Hl] & Hcount).
    enough (Hbound : x < 2 * size (x :: l)) by (rewrite size_cons in Hbound; lia).
    apply (gap_below_twice S x _ HS Hgap). intros a Ha Hnot.
    destruct (N.eq_dec x a) as [|Hne]; [now left|right]. apply Hl, completion_gap.
    destruct (N.le_gt_cases (undecided p) a) as [Hle|Hlt]; [|now rewrite <- (Hstarts a Hlt)].
    destruct Hnot. apply IH; lia.
  Qed.
End Valid.

(** [prefix_generators] gives the minimal generators of the completion. *)
Lemma prefix_generators_spec : forall p, valid_prefix p -> spec_minimal_generators (completion p) (prefix_generators p).
Proof.
  intros p Hp. unfold prefix_generators. set (q := Nat.iter _ _ _).
  assert (Hq : valid_prefix q /\ completion q = completion p /\
               undecided q = undecided p + N.of_nat (N.to_nat (undecided p))).
  { subst q. induction (N.to_nat (undecided p)) as [|k (Hvalid & Hsame & Hnext)]; [simpl; split; [exact Hp|split; [reflexivity|lia]]|].
    change (Nat.iter (S k) with_member p) with (with_member (Nat.iter k with_member p)).
    split; [now apply with_member_valid|]. split; [exact Hsame|]. cbn [with_member undecided]. lia. }
  clearbody q. destruct Hq as (Hq & Hsame & Hnext). pose proof (zero_decided p Hp) as Hzero.
  assert (Hstarts : starts q (completion p)) by now rewrite <- Hsame.
  assert (Hbit : forall x, has_bit (N.lxor (member_bits q) (N.land (member_bits q) (sum_bits q))) x <->
                           has_bit (member_bits q) x /\ ~ has_bit (sum_bits q) x).
  { intros x. unfold has_bit. rewrite N.lxor_spec, N.land_spec.
    destruct (N.testbit (member_bits q) x), (N.testbit (sum_bits q) x); simpl; split; easy || tauto. }
  rewrite range_of_spec. apply (lists_ext _ _ _ (lists_filter _ _ _ (range_lists _ _))). intros x.
  rewrite (Hbit x : N.testbit _ x = true <-> _), (member_bits_spec q Hq), Hsame. split.
  - intros (_ & [Hx Hmember] & Hsum). rewrite (starts_sums q Hq _ Hstarts) in Hsum by lia. repeat split; auto. lia.
  - intros (Hmember & Hx & Hsum). assert (Hlt : x < undecided q).
    { apply N.nle_gt. intros Hle. apply Hsum. exists (undecided p), (x - undecided p).
      split; [|split]; [apply (completion_from p Hp)..|]; lia. }
    rewrite (starts_sums q Hq _ Hstarts) by lia. repeat split; auto; lia.
Qed.
