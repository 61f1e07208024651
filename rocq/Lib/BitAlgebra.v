(** * Union, difference, size and least element of sets that are held as bits *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Lib.BitSets Lib.Enumerations.
Import ListNotations.
Local Open Scope N_scope.

Definition single (x : N) : N := N.shiftl 1 x.

(** The numbers below [bound]. *)
Definition all_below (bound : N) : N := single bound - 1.

Definition without (a b : N) : N := N.lxor a (N.land a b).

Definition lowest (bits : N) : N := N.log2 (N.lxor bits (bits - 1)).

Fixpoint ones_in (p : positive) : N :=
  match p with
  | xH => 1
  | xO p => ones_in p
  | xI p => N.succ (ones_in p)
  end.

Definition bit_count (bits : N) : N := match bits with 0 => 0 | Npos p => ones_in p end.

(** ** Membership *)

Definition has_bit (bits : N) : set := fun x => N.testbit bits x = true.

Lemma has_bit_or_not : forall bits x, has_bit bits x \/ ~ has_bit bits x.
Proof. intros bits x. unfold has_bit. destruct (N.testbit bits x); [now left|now right]. Qed.

Lemma bits_ext : forall a b, (forall x, has_bit a x <-> has_bit b x) -> a = b.
Proof. intros a b Hsame. apply N.bits_inj. intros x. apply eq_true_iff_eq, Hsame. Qed.

Lemma has_bit_zero : forall x, has_bit 0 x <-> False.
Proof. easy. Qed.

Lemma has_bit_single : forall k x, has_bit (single k) x <-> k = x.
Proof. exact one_bit. Qed.

Lemma has_bit_all_below : forall bound x, has_bit (all_below bound) x <-> x < bound.
Proof. intros bound x. unfold all_below. rewrite N.sub_1_r. apply N.ones_spec_iff. Qed.

Lemma has_bit_lor : forall a b x, has_bit (N.lor a b) x <-> has_bit a x \/ has_bit b x.
Proof. intros a b x. unfold has_bit. now rewrite N.lor_spec, orb_true_iff. Qed.

Lemma has_bit_land : forall a b x, has_bit (N.land a b) x <-> has_bit a x /\ has_bit b x.
Proof. intros a b x. unfold has_bit. now rewrite N.land_spec, andb_true_iff. Qed.

Lemma has_bit_without : forall a b x, has_bit (without a b) x <-> has_bit a x /\ ~ has_bit b x.
Proof.
  intros a b x. unfold has_bit, without. rewrite N.lxor_spec, N.land_spec.
  destruct (N.testbit a x), (N.testbit b x); simpl; intuition discriminate.
Qed.

Lemma has_bit_shiftl : forall a k x, has_bit (N.shiftl a k) x <-> k <= x /\ has_bit a (x - k).
Proof. exact shifted_bit. Qed.

Lemma has_bit_shiftr : forall a k x, has_bit (N.shiftr a k) x <-> has_bit a (x + k).
Proof. intros a k x. unfold has_bit. now rewrite N.shiftr_spec'. Qed.

(** Rewrites membership in a compound set, in the goal. *)
Ltac bits := repeat first
  [ rewrite has_bit_without | rewrite has_bit_lor | rewrite has_bit_land | rewrite has_bit_single
  | rewrite has_bit_all_below | rewrite has_bit_shiftl | rewrite has_bit_shiftr | rewrite has_bit_zero ].

Lemma is_empty_spec : forall bits, reflect (forall x, ~ has_bit bits x) (bits =? 0).
Proof.
  intros bits. destruct (N.eqb_spec bits 0) as [->|Hbits]; constructor; [easy|].
  intros Hnone. exact (Hnone _ (N.bit_log2 bits Hbits)).
Qed.

Lemma in_elements : forall bits x, In x (elements bits) <-> has_bit bits x.
Proof. intros bits. apply elements_spec. Qed.

Lemma lowest_spec : forall bits, bits <> 0 -> least (has_bit bits) (lowest bits).
Proof.
  unfold lowest, least, has_bit. intros bits. induction bits as [|a IH|a _] using N.binary_ind; [easy|..]; intros Hbits.
  - rewrite N.double_spec in *. destruct IH as [Hin Hleast]; [lia|].
    assert (Hxor : N.lxor (2 * a) (2 * a - 1) = 2 * N.lxor a (a - 1) + 1).
    { replace (2 * a - 1) with (N.succ_double (a - 1)) by lia. rewrite <- N.succ_double_spec, <- N.double_spec.
      now destruct a, (_ - 1). }
    rewrite Hxor, N.log2_succ_double by (apply N.neq_0_lt_0; intros Hsame%N.lxor_eq; lia).
    split; [now rewrite N.double_bits_succ|]. intros y. destruct y as [|y _] using N.peano_ind.
    + now rewrite N.testbit_even_0.
    + rewrite N.double_bits_succ. intros Hy%Hleast. lia.
  - replace (N.succ_double a - 1) with (N.double a) by lia.
    replace (N.lxor _ _) with (N.succ_double (N.lxor a a)) by now destruct a.
    rewrite N.lxor_nilpotent. split; [now destruct a|intros y _; apply N.le_0_l].
Qed.

(** ** Size *)

Lemma bit_count_counts : forall bits, counts (has_bit bits) (bit_count bits).
Proof.
  assert (Hshift : forall a l, lists (has_bit a) l -> lists (fun x => 0 < x /\ has_bit a (x - 1)) (map N.succ l)).
  { intros a l [Hsorted Hl]. split; [apply (sorted_map N.lt); [exact Hsorted|lia]|]. intros x.
    rewrite in_map_iff, <- Hl.
    split; [intros (y & <- & Hy); replace (N.succ y - 1) with y by lia|intros [Hx Hin]; exists (x - 1)]; split; auto;
      lia. }
  intros bits. induction bits as [|a (l & Hl%Hshift & Hsize)|a (l & Hl%Hshift & Hsize)] using N.binary_ind.
  - exists []. split; [now apply lists_none|reflexivity].
  - exists (map N.succ l). rewrite size_map, <- Hsize. split; [|now destruct a]. apply (lists_ext _ _ _ Hl). intros x.
    replace (N.double a) with (N.shiftl a 1) by now destruct a. bits. intuition lia.
  - exists (0 :: map N.succ l). rewrite size_cons, size_map, <- Hsize. split; [|now destruct a].
    apply (lists_cons _ _ _ _ Hl); [tauto|]. intros x.
    replace (N.succ_double a) with (N.lor (single 0) (N.shiftl a 1)) by now destruct a. bits. intuition lia.
Qed.

Lemma bit_count_size : forall bits l, enumerates (has_bit bits) l -> bit_count bits = size l.
Proof.
  intros bits l Hl. destruct (bit_count_counts bits) as (r & Hr%lists_enumerates & ->).
  now apply (enumerates_size (has_bit bits)).
Qed.

Lemma elements_enumerate : forall bits, enumerates (has_bit bits) (elements bits).
Proof. intros bits. apply lists_enumerates, elements_spec. Qed.

Lemma size_elements : forall bits, size (elements bits) = bit_count bits.
Proof. intros bits. symmetry. apply bit_count_size, elements_enumerate. Qed.

Lemma bit_count_lor : forall a b, (forall x, has_bit a x -> ~ has_bit b x) ->
  bit_count (N.lor a b) = bit_count a + bit_count b.
Proof.
  intros a b Hapart. rewrite <- (size_elements a), <- (size_elements b), <- size_app. apply bit_count_size.
  apply (enumerates_ext _ _ _ (enumerates_app _ _ _ _ (elements_enumerate a) (elements_enumerate b) Hapart)).
  intros x. now bits.
Qed.

Lemma bit_count_le : forall a b, (forall x, has_bit a x -> has_bit b x) -> bit_count a <= bit_count b.
Proof.
  intros a b Hsubset. rewrite <- !size_elements. apply size_incl; [apply elements_enumerate|].
  intros x. rewrite !in_elements. apply Hsubset.
Qed.

Lemma bit_count_lt : forall a b y, (forall x, has_bit a x -> has_bit b x) -> has_bit b y -> ~ has_bit a y ->
  bit_count a < bit_count b.
Proof.
  intros a b y Hsubset Hb Ha. rewrite <- !size_elements, <- N.le_succ_l, <- (size_cons y). apply size_incl.
  - constructor; [now rewrite in_elements|apply elements_enumerate].
  - intros x [<-|Hx%in_elements]; apply in_elements; auto.
Qed.

Lemma bit_count_shiftl : forall a k, bit_count (N.shiftl a k) = bit_count a.
Proof.
  intros a k. induction k as [|k IH] using N.peano_ind; [now rewrite N.shiftl_0_r|].
  rewrite N.shiftl_succ_r, <- IH. now destruct (N.shiftl a k).
Qed.

Lemma bit_count_all_below : forall bound, bit_count (all_below bound) = bound.
Proof.
  intros bound. rewrite <- (size_range 0 bound) at 2. apply bit_count_size.
  apply (enumerates_ext _ _ _ (lists_enumerates _ _ (range_lists 0 bound))). intros x. bits. lia.
Qed.
