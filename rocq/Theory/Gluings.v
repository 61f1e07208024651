(** * Gluing keeps a semigroup symmetric, and its generators few

    Two lists of generators are glued when their least common sum divides every other. A semigroup
    that is glued together from single generators is symmetric, and its multiplicity is at least
    [2 ^ (e - 1)], for the embedding dimension [e]. Telescopic semigroups are made in this way. *)

From Coq Require Import List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Lib.Residues Lib.Listing Theory.Generated.
From Numsg Require Import Theory.Atoms.
Import ListNotations.
Local Open Scope Z_scope.

(** The sum of [f] over some terms. *)
Definition total (f : N -> Z) (terms : list N) : Z := fold_right (fun g rest => f g + rest) 0 terms.

Notation value := (total Z.of_N).

Lemma total_app : forall f u v, total f (u ++ v) = total f u + total f v.
Proof. induction u as [|g u IH]; intros v; simpl; [|rewrite IH]; lia. Qed.

Lemma value_nonnegative : forall u, 0 <= value u.
Proof. induction u; simpl; lia. Qed.

Lemma value_repeat : forall g k, value (repeat g k) = Z.of_nat k * Z.of_N g.
Proof. induction k as [|k IH]; cbn [repeat total fold_right] in *; [|fold (value (repeat g k))]; lia. Qed.

Definition is_sum (A : list N) (x : Z) : Prop := exists u, incl u A /\ value u = x.

Lemma is_sum_iff : forall A x, is_sum A x <-> has_integer (generated A) x.
Proof.
  intros A x. split.
  - intros (u & Hu & <-). split; [apply value_nonnegative|]. induction u as [|g u IH]; [constructor|].
    apply incl_cons_inv in Hu as [Hg Hu]. simpl. rewrite Z2N.inj_add, N2Z.id by (apply value_nonnegative || lia).
    constructor; auto.
  - intros [Hx Hsum]. rewrite <- (Z2N.id x Hx). induction Hsum as [|g y Hg _ (u & Hu & Hy)]; [now exists []|].
    exists (g :: u). split; [now apply incl_cons|simpl; lia].
Qed.

Lemma is_sum_of_N : forall A x, is_sum A (Z.of_N x) <-> generated A x.
Proof. intros A x. rewrite is_sum_iff. now apply has_integer_of_N. Qed.

Lemma sum_nonnegative : forall A x, is_sum A x -> 0 <= x.
Proof. intros A x (u & _ & <-). apply value_nonnegative. Qed.

Lemma sum_plus : forall A B C x y, incl A C -> incl B C -> is_sum A x -> is_sum B y -> is_sum C (x + y).
Proof.
  intros A B C x y HA HB (u & Hu & <-) (v & Hv & <-). exists (u ++ v). split; [|apply total_app].
  apply incl_app; eapply incl_tran; eassumption.
Qed.

Lemma sum_plus_multiple : forall A x D k, is_sum A x -> is_sum A D -> 0 <= k -> is_sum A (x + k * D).
Proof.
  intros A x D k Hx HD. revert k. apply natlike_ind; [now rewrite Z.add_0_r|]. intros k _ IH.
  rewrite Z.mul_succ_l, Z.add_assoc. apply (sum_plus A A); auto using incl_refl.
Qed.

(** The sums of [A] are multiples of [d]. Among those they are symmetric, and [f] is the largest that is missing. *)
Record symmetric_sums (A : list N) (d f : Z) : Prop := {
  divisor_positive : 0 < d;
  divides_last : (d | f);
  divides_generators : forall g, In g A -> (d | Z.of_N g);
  last_missing : ~ is_sum A f;
  one_of_two : forall x, (d | x) -> is_sum A x \/ is_sum A (f - x);
  generators_large : forall g, In g A -> 2 ^ Z.of_nat (length A) * d <= 2 * Z.of_N g
}.

Definition glued (A : list N) : Prop := exists d f, symmetric_sums A d f.

Lemma glued_one : forall g, g <> 0%N -> glued [g].
Proof.
  intros g Hg. assert (Hmultiple : forall k, 0 <= k -> is_sum [g] (k * Z.of_N g)).
  { intros k Hk. exists (repeat g (Z.to_nat k)). split; [intros h ->%repeat_spec; now left|rewrite value_repeat; lia]. }
  exists (Z.of_N g), (- Z.of_N g).
  split; [lia|exists (-1); lia|intros h [<-|[]]; reflexivity|intros Hsum%sum_nonnegative; lia| |].
  - intros x [k ->]. destruct (Z.le_gt_cases 0 k); [left; auto|right].
    replace (_ - _) with ((- 1 - k) * Z.of_N g) by lia. apply Hmultiple. lia.
  - intros h [<-|[]]. change (2 ^ Z.of_nat (length [g])) with 2. lia.
Qed.

Section OnePart.
  Context {A : list N} {d f : Z} (HA : symmetric_sums A d f).

  Lemma divides_sums : forall x, is_sum A x -> (d | x).
  Proof.
    intros x (u & Hu & <-). induction u as [|g u IH]; [apply Z.divide_0_r|]. apply incl_cons_inv in Hu as [Hg Hu].
    apply Z.divide_add_r; [now apply HA|auto].
  Qed.

  Lemma sums_past_last : forall x, (d | x) -> f < x -> is_sum A x.
  Proof. intros x [Hx|Hrest%sum_nonnegative]%(one_of_two A d f HA) Hlt; [exact Hx|lia]. Qed.

  (** In steps of a sum [D], any multiple of [d] reaches a first sum. *)
  Lemma first_sum : forall D x, 0 < D -> is_sum A D -> (d | x) ->
    exists k, is_sum A (x + k * D) /\ is_sum A (f - (x + k * D) + D).
  Proof.
    intros D x Hpositive HD%divides_sums Hx.
    assert (Hone : forall k, is_sum A (x + k * D) \/ is_sum A (f - (x + k * D)))
      by (intros k; apply HA, Z.divide_add_r, Z.divide_mul_r; assumption).
    assert (Hfrom : forall n k, is_sum A (f - (x + k * D)) -> f - (x + k * D) < Z.of_nat n ->
      exists k, is_sum A (x + k * D) /\ is_sum A (f - (x + k * D) + D)).
    { induction n as [|n IH]; intros k Hk Hn; [apply sum_nonnegative in Hk; lia|].
      destruct (Hone (k + 1)) as [Hnext|Hnext]; [exists (k + 1)|apply (IH (k + 1) Hnext); lia].
      split; [exact Hnext|]. now replace (_ + D) with (f - (x + k * D)) by lia. }
    set (k := - Z.abs x - 1). destruct (Hone k) as [Hk%sum_nonnegative|Hk]; [nia|].
    apply (Hfrom (Z.to_nat (f - (x + k * D) + 1)) k Hk). lia.
  Qed.

  (** A sum that is no generator has two terms or more. *)
  Lemma proper_sum_large : forall D, 0 < D -> is_sum A D -> (forall g, In g A -> Z.of_N g <> D) ->
    2 ^ Z.of_nat (length A) * d <= D.
  Proof.
    intros D Hpositive ([|g [|h u]] & Hu & <-) Hnew; [easy|destruct (Hnew g); [apply Hu; now left|simpl; lia]|].
    pose proof (generators_large A d f HA g (Hu g (in_eq _ _))).
    pose proof (generators_large A d f HA h (Hu h (in_cons _ _ _ (in_eq _ _)))). pose proof (value_nonnegative u).
    simpl. lia.
  Qed.
End OnePart.

(** [D] is a sum of both lists that divides every other, and no generator. *)
Record gluing (A B : list N) (D : Z) : Prop := {
  degree_positive : 0 < D;
  degree_left : is_sum A D;
  degree_right : is_sum B D;
  degree_divides : forall x, is_sum A x -> is_sum B x -> (D | x);
  degree_new : forall g, In g A \/ In g B -> Z.of_N g <> D
}.

Lemma gluing_sym : forall A B D, gluing A B D -> gluing B A D.
Proof. intros A B D [? ? ? ? Hnew]. split; auto. intros g Hg. apply Hnew. tauto. Qed.

Section TwoParts.
  Context {A B : list N} {d1 f1 d2 f2 D : Z}.
  Hypotheses (HA : symmetric_sums A d1 f1) (HB : symmetric_sums B d2 f2) (HD : gluing A B D).

  Lemma degree_divides_multiples : forall x, (d1 | x) -> (d2 | x) -> (D | x).
  Proof.
    intros x H1 H2. destruct HD as [Hpositive Hleft%(divides_sums HA) Hright%(divides_sums HB) Hdivides _].
    set (k := Z.abs x + Z.abs f1 + Z.abs f2 + 1). apply (Z.divide_add_cancel_r _ (k * D)); [apply Z.divide_factor_r|].
    assert (k <= k * D) by (apply Z.le_mul_diag_r; lia).
    apply Hdivides; [apply (sums_past_last HA)|apply (sums_past_last HB)]; auto using Z.divide_add_r, Z.divide_mul_r;
      lia.
  Qed.

  Lemma glued_generators_large : forall g, In g A -> 2 ^ Z.of_nat (length A + length B) * Z.gcd d1 d2 <= 2 * Z.of_N g.
  Proof.
    intros g Hg%(generators_large A d1 f1 HA). pose proof (divisor_positive _ _ _ HA).
    pose proof (divisor_positive _ _ _ HB).
    pose proof (Z.gcd_nonneg d1 d2). destruct (Z.gcd_divide_l d1 d2) as [k Hk].
    destruct (Z.gcd_divide_r d1 d2) as [j Hj].
    set (d := Z.gcd d1 d2) in *. clearbody d. assert (0 < k) by nia.
    assert (Hle : D <= k * d2).
    { apply Z.divide_pos_le, degree_divides_multiples; [nia|exists j; subst d1 d2; lia|apply Z.divide_factor_r]. }
    assert (Hlarge : 2 ^ Z.of_nat (length B) * d2 <= D)
      by (apply (proper_sum_large HB); try apply HD; intros h Hh; apply HD; now right).
    rewrite Nat2Z.inj_add, Z.pow_add_r, <- Z.mul_assoc by lia. eapply Z.le_trans; [|exact Hg].
    apply Z.mul_le_mono_nonneg_l; [apply Z.pow_nonneg; lia|]. subst d1. apply Z.mul_le_mono_nonneg_r; nia.
  Qed.
End TwoParts.

Lemma glued_union : forall A B C D, glued A -> glued B -> gluing A B D ->
  (forall g, In g C <-> In g A \/ In g B) -> length C = (length A + length B)%nat -> glued C.
Proof.
  intros A B C D (d1 & f1 & HA) (d2 & f2 & HB) HD HC Hlength. exists (Z.gcd d1 d2), (f1 + f2 + D).
  pose proof (fun x => Z.divide_trans _ _ x (Z.gcd_divide_l d1 d2)) as H1.
  pose proof (fun x => Z.divide_trans _ _ x (Z.gcd_divide_r d1 d2)) as H2.
  assert (Hplus : forall x y z, is_sum A x -> is_sum B y -> z = x + y -> is_sum C z).
  { intros x y z Hx Hy ->. apply (sum_plus A B); auto; intros g; rewrite HC; tauto. }
  split.
  - pose proof (Z.gcd_nonneg d1 d2). pose proof (Z.gcd_eq_0_l d1 d2). pose proof (divisor_positive _ _ _ HA). lia.
  - repeat apply Z.divide_add_r; [apply H1, HA|apply H2, HB|apply H1, (divides_sums HA), HD].
  - intros g [Hg|Hg]%HC; [apply H1, HA|apply H2, HB]; exact Hg.
  - intros (u & Hu & Hvalue). assert (Hparts : exists x y, is_sum A x /\ is_sum B y /\ value u = x + y).
    { clear Hvalue. induction u as [|g u IH]; [exists 0, 0; repeat split; now exists []|].
      apply incl_cons_inv in Hu as [[Hg|Hg]%HC Hu]; destruct (IH Hu) as (? & ? & (v & Hv & <-) & (w & Hw & <-) & Hsum).
      - exists (value (g :: v)), (value w). repeat split; [exists (g :: v)|exists w|simpl; lia]; auto using incl_cons.
      - exists (value v), (value (g :: w)). repeat split; [exists v|exists (g :: w)|simpl; lia]; auto using incl_cons. }
    destruct Hparts as (x & y & Hx & Hy & Hsum). destruct (degree_divides_multiples HA HB HD (f1 - x)) as [k Hk].
    + apply Z.divide_sub_r; [apply HA|now apply (divides_sums HA)].
    + replace (f1 - x) with (y - f2 - D) by lia.
      repeat apply Z.divide_sub_r; [now apply (divides_sums HB)|apply HB|apply (divides_sums HB), HD].
    + destruct (Z.le_gt_cases 0 k); [apply (last_missing _ _ _ HA); replace f1 with (x + k * D) by lia|
                                     apply (last_missing _ _ _ HB); replace f2 with (y + (- 1 - k) * D) by lia].
      all: apply sum_plus_multiple; [assumption|apply HD|lia].
  - intros x [n Hn]. destruct (Z.gcd_bezout d1 d2 _ eq_refl) as (i & j & Hbezout).
    destruct (first_sum HA D (n * i * d1)) as (k & Hfirst & Hmirror); [apply HD..|apply Z.divide_factor_r|].
    rewrite <- Hbezout in Hn. destruct (one_of_two _ _ _ HB (n * j * d2 - k * D)) as [Hy|Hy].
    + apply Z.divide_sub_r; [apply Z.divide_factor_r|apply Z.divide_mul_r, (divides_sums HB), HD].
    + left. apply (Hplus _ _ _ Hfirst Hy). lia.
    + right. apply (Hplus _ _ _ Hmirror Hy). lia.
  - rewrite Hlength. intros g [Hg|Hg]%HC; [exact (glued_generators_large HA HB HD g Hg)|].
    rewrite Nat.add_comm, Z.gcd_comm. exact (glued_generators_large HB HA (gluing_sym _ _ _ HD) g Hg).
Qed.

(** Disjoint lists of minimal generators have no generator among their common sums. *)
Lemma common_sum_new : forall a A B D, spec_minimal_generators (generated a) a -> incl A a -> incl B a ->
  (forall g, In g A -> ~ In g B) -> is_sum A D -> is_sum B D -> forall g, In g A \/ In g B -> Z.of_N g <> D.
Proof.
  intros a A B D [_ Ha] HA HB Hapart Hleft Hright g Hg <-. rewrite is_sum_of_N in Hleft, Hright.
  assert (Hminimal : minimal_generator (generated a) g) by (apply Ha; destruct Hg; auto).
  apply (Hapart g); now apply (minimal_generator_among a).
Qed.

(** ** The numerical semigroup of glued generators *)

Section Whole.
  Variable a : list N.
  Hypotheses (HS : numerical_semigroup (generated a)) (Hglued : glued a).

  Lemma glued_coprime : exists f, symmetric_sums a 1 f.
  Proof.
    destruct Hglued as (d & f & Ha). exists f. replace 1 with d; [exact Ha|]. destruct (cofinite _ HS) as [c Hc].
    apply Z.divide_1_r_nonneg; [destruct Ha; lia|]. replace 1 with (Z.of_N (c + 1) - Z.of_N c) by lia.
    apply Z.divide_sub_r; apply (divides_sums Ha), is_sum_of_N, Hc; lia.
  Qed.

  Lemma glued_symmetric : spec_is_symmetric (generated a) true.
  Proof.
    destruct glued_coprime as [f Ha]. pose proof (fun x => one_of_two _ _ _ Ha x (Z.divide_1_l x)) as Hone.
    assert (Hf : -1 <= f) by (destruct (Hone (-1)) as [Hsum%sum_nonnegative|Hsum%sum_nonnegative]; lia).
    exists f. split.
    - exists (Z.to_N (f + 1)). split; [split|lia].
      + intros x Hx. apply is_sum_of_N, (sums_past_last Ha); [apply Z.divide_1_l|lia].
      + intros b Hb. apply N.nlt_ge. intros Hlt. apply (last_missing _ _ _ Ha), is_sum_iff. split; [|apply Hb]; lia.
    - split; [intros _ x|easy]. unfold mirrored. rewrite <- !is_sum_iff.
      enough (~ (is_sum a x /\ is_sum a (f - x))) by (specialize (Hone x); tauto). intros [Hx Hrest].
      apply (last_missing _ _ _ Ha). replace f with (x + (f - x)) by lia. apply (sum_plus a a); auto using incl_refl.
  Qed.

  Lemma glued_few_generators : forall g, In g a -> (size a <= N.log2 g + 1)%N.
  Proof.
    destruct glued_coprime as [f Ha]. intros g Hg%(generators_large _ _ _ Ha). rewrite <- nat_N_Z in Hg.
    fold (size a) in Hg.
    assert (Hpower : (2 ^ size a <= 2 * g)%N) by (apply N2Z.inj_le; rewrite N2Z.inj_pow; lia).
    pose proof (N.pow_nonzero 2 (size a)). apply N.log2_le_pow2 in Hpower as Hlog; [|lia].
    rewrite N.log2_double in Hlog; lia.
  Qed.
End Whole.

(** ** Telescopic generators *)

Lemma telescopic_glued : forall a, spec_minimal_generators (generated a) a -> a <> [] -> telescopic a -> glued a.
Proof.
  intros a Ha Hsome Htelescopic. assert (Hnonzero : forall g, In g a -> g <> 0%N) by (intros g Hg%Ha; apply Hg).
  enough (Hprefixes : forall before after, a = before ++ after -> before <> [] -> glued before)
    by (apply (Hprefixes a []); [now rewrite app_nil_r|exact Hsome]).
  induction before as [|g before IH] using rev_ind; [easy|]. intros after Hsplit _. rewrite <- app_assoc in Hsplit.
  simpl in Hsplit.
  assert (Hg : In g a) by (rewrite Hsplit; apply in_elt).
  assert (Hbefore : incl before a) by (rewrite Hsplit; apply incl_appl, incl_refl).
  destruct (list_eq_dec N.eq_dec before []) as [->|Hmore]; [now apply glued_one, Hnonzero|].
  specialize (Htelescopic before g after Hsplit Hmore). cbv zeta in Htelescopic. fold (gcd_of before) in Htelescopic.
  pose proof (proj1 (divide_gcd_of _ before) (N.divide_refl _)) as Hdivides. set (d := gcd_of before) in *.
  assert (Hd : d <> 0%N).
  { intros Hzero. destruct before as [|h rest]; [easy|].
    apply (Hnonzero h), N.divide_0_l; [|rewrite <- Hzero]; auto using in_eq. }
  assert (Hleft : is_sum before (Z.of_N (N.lcm d g))).
  { apply is_sum_of_N. unfold N.lcm. rewrite N.gcd_comm, N.mul_comm.
    induction Htelescopic as [|? x (h & <- & Hh)%in_map_iff _ IHx]; [constructor|].
    rewrite N.mul_add_distr_r, exact_quotient by auto. now constructor. }
  assert (Hright : is_sum [g] (Z.of_N (N.lcm d g))).
  { apply is_sum_of_N. destruct (N.divide_lcm_r d g) as [k ->]. apply generated_times, generated_in, in_eq. }
  apply (glued_union before [g] _ (Z.of_N (N.lcm d g)));
    [now apply (IH _ Hsplit)|now apply glued_one, Hnonzero| |intros h; apply in_app_iff|apply app_length].
  split; [pose proof (N.lcm_eq_0 d g); specialize (Hnonzero g Hg); lia|exact Hleft|exact Hright| |].
  - intros x [Hx Hsum]%is_sum_iff [_ Hmultiple]%is_sum_iff.
    destruct (N.lcm_least d g (Z.to_N x)) as [k Hk]; [..|exists (Z.of_N k); lia].
    + exact (generated_divide _ _ _ Hdivides Hsum).
    + apply (generated_divide [g]); [now intros h [<-|[]]|exact Hmultiple].
  - apply (common_sum_new a); auto; [now intros h [<-|[]]|]. intros h Hh [<-|[]].
    pose proof (ascending_NoDup _ (proj1 Ha)) as Hdistinct. rewrite Hsplit in Hdistinct.
    apply NoDup_remove_2 in Hdistinct. auto using in_or_app.
Qed.
