(** * Small cases are in the guaranteed range *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Spec.Case Spec.Limits Spec.SmallCases.
From Numsg Require Import Lib.Listing Theory.Values Theory.Factorizations Theory.Atoms Theory.Presentations.
From Numsg Require Import Theory.Bounds.
Import ListNotations.
Local Open Scope N_scope.

Lemma small_generator : forall S x, small_semigroup S -> minimal_generator S x -> x <= 100.
Proof.
  intros S x [HS [(g & Hg & Hle)|(a & Ha & _ & Htop)]] Hx.
  - pose proof (generator_below_genus HS g 12 x Hg Hle). intuition lia.
  - apply Ha, largest_ge in Hx. lia.
Qed.

(** Bounds on the embedding dimension, the minimal generators and the conductor. *)
Lemma small_measures : forall S a, small_semigroup S -> spec_minimal_generators S a ->
  exists c, (forall x, c <= x -> S x) /\
    (size a <= 5 /\ largest a <= 100 /\ c <= 10000 \/ size a <= 13 /\ largest a <= 47 /\ c <= 24).
Proof.
  intros S a [HS [(g & Hg & Hle)|(b & Hb & He & Htop)]] Ha.
  - exists 24. split; [|right; repeat split; [|apply largest_le|lia]].
    + intros x Hx. destruct (member_or_gap HS Ha x) as [|Hgap%(gap_below_twice_genus HS g x Hg)]; [assumption|lia].
    + pose proof (dimension_le_genus HS Ha g Hg). lia.
    + intros x Hx%Ha. pose proof (generator_below_genus HS g 12 x Hg Hle). intuition lia.
  - destruct (lists_unique _ a b Ha Hb). exists 10000. split; [|lia]. intros x Hx. apply (members_from_square HS Ha). nia.
Qed.

Lemma small_base : forall c n, small_case c -> apery_base c n -> n <= 500.
Proof.
  intros c n [Hsmall Hn _]. unfold apery_base. destruct (case_n c) as [given|]; [intros ->; auto|].
  intros Hm%multiplicity_is_atom%(small_generator _ _ Hsmall). lia.
Qed.

(** ** Work *)

Lemma div_le_any : forall x y bound, x <= bound -> x / y <= bound.
Proof.
  intros x y bound Hx. destruct (N.eq_dec y 0) as [->|Hy]; [destruct x; apply N.le_0_l|]. apply N.div_le_upper_bound; nia.
Qed.

(** Proves [x <= ?bound] for a formula [x], from bounds on its variables. *)
Ltac upper_bound :=
  lazymatch goal with
  | |- _ + _ <= _ => apply N.add_le_mono; upper_bound
  | |- _ * _ <= _ => apply N.mul_le_mono; upper_bound
  | |- _ - _ <= _ => eapply N.le_trans; [apply N.le_sub_l|upper_bound]
  | |- _ / N.pos _ <= _ => apply N.div_le_mono; [discriminate|upper_bound]
  | |- _ / _ <= _ => apply div_le_any; upper_bound
  | |- _ ^ _ <= _ => apply N.pow_le_mono_r; [discriminate|upper_bound]
  | |- N.log2 _ <= _ => apply N.log2_le_mono; upper_bound
  | |- N.min _ _ <= _ => apply N.min_le_compat; upper_bound
  | |- _ => eassumption || apply N.le_refl
  end.

Lemma small_formulas : forall q m e top conductor n, m <= 100 -> n <= 500 ->
  e <= 5 /\ top <= 100 /\ conductor <= 10000 \/ e <= 13 /\ top <= 47 /\ conductor <= 24 ->
  invariant_work q m e top conductor n <= 10 ^ 10.
Proof.
  intros q m e top conductor n Hm Hn [(He & Htop & Hconductor)|(He & Htop & Hconductor)].
  all: destruct q; cbv beta iota zeta delta [invariant_work]; (eapply N.le_trans; [upper_bound|now vm_compute]).
Qed.

(** A small case is in the guaranteed range, if the lists in its answer are short. *)
Lemma small_case_guaranteed : forall c, small_case c -> (forall k, answer_has_list c k -> k <= 5 * 10 ^ 7) -> guaranteed c.
Proof.
  intros c Hc Hlists. pose proof Hc as [Hsmall Hn Hgenerators].
  assert (Hmultiplicity : forall m, spec_multiplicity (case_set c) m -> m <= 100).
  { intros m Hm%multiplicity_is_atom. exact (small_generator _ _ Hsmall Hm). }
  split; [intros m Hm%Hmultiplicity; lia|intros n Hle%Hn; lia| |exact Hlists|exact Hgenerators|].
  - intros m k Hm%Hmultiplicity (l & Hl & -> & Hatoms). enough (size l <= 101) by nia.
    apply (size_below _ _ Hl). intros x Hx%Hatoms%(small_generator _ _ Hsmall). lia.
  - intros w (q & m & a & conductor & n & _ & Hm%Hmultiplicity & Ha & Hconductor & Hle%(small_base _ _ Hc) & ->).
    destruct (small_measures _ a Hsmall Ha) as (bound & Hbound%Hconductor & Hmeasures). apply small_formulas; lia.
Qed.

(** ** Lists *)

Lemma few_generators_short : forall S a n, numerical_semigroup S -> spec_minimal_generators S a -> size a <= 5 -> n <= 500 ->
  size (all_factorizations a n) * size a <= 5 * 10 ^ 7.
Proof.
  intros S a n HS Ha He Hn.
  assert (Hlow : forall g, In g a -> size a <= g) by (intros g (Hg & Hg0 & _)%Ha; now apply (dimension_le_member HS Ha)).
  destruct a as [|g rest]; [rewrite N.mul_0_r; apply N.le_0_l|].
  pose proof (few_factorizations (size (g :: rest)) rest g n (500 / size (g :: rest))) as Hfew.
  specialize (fun H0 => Hfew H0 Hlow). revert Hfew He. generalize (size (all_factorizations (g :: rest) n)). intros count.
  unfold size. cbn [length]. destruct (length rest) as [|[|[|[|[|more]]]]]; [..|intros _; lia].
  all: set (e := N.of_nat _); set (t := 500 / e); set (low := rising _ 0); set (high := rising _ t).
  all: vm_compute in e, t, low, high; subst e t low high; lia.
Qed.

Section Lists.
  Context {S : set} {a : list N} (Hsmall : small_semigroup S) (Ha : spec_minimal_generators S a).

  Lemma short_betti : forall l, lists (betti_element a) l -> size l <= 10200.
  Proof.
    intros l [Hsorted Hin]. destruct (small_measures S a Hsmall Ha) as (c & Hc & Hmeasures).
    apply size_below; [now apply ascending_NoDup|]. intros x Hx%Hin%(betti_below (proj1 Hsmall) Ha c x Hc). lia.
  Qed.

  Lemma short_presentation : forall p, spec_minimal_presentation S p ->
    value_size (encode (NestedShape (NestedShape NaturalsShape)) p) <= 5 * 10 ^ 7.
  Proof.
    intros p Hp. destruct (minimal_presentation_spec S a p Ha Hp) as [[Hpairs _] _]. cbn [encode]. rewrite (nested_size _ (2 * size a)).
    2: { intros pair (x & y & z & -> & [Hy _] & [Hz _])%Hpairs. cbn [value_size map fold_right]. unfold size. lia. }
    destruct Hp as (b & betti & class_minima & Hb & Hbetti & Hclass_minima & ->). destruct (lists_unique _ a b Ha Hb).
    pose proof (few_pairs Ha betti class_minima (fun x => proj1 (proj2 Hbetti x)) Hclass_minima) as Hfew. apply short_betti in Hbetti.
    assert (He : size a <= 13) by (destruct (small_measures S a Hsmall Ha) as (c & _ & Hmeasures); lia).
    eapply N.le_trans; [apply N.mul_le_mono_r, Hfew|]. eapply N.le_trans; [upper_bound|now vm_compute].
  Qed.

  Lemma short_delta_set : forall l, lists (fun d => exists x, length_gap a x d) l -> size l <= 20000.
  Proof.
    intros l [Hsorted Hin]. apply size_below; [now apply ascending_NoDup|]. intros d [x Hx%(length_gap_below (proj1 Hsmall) Ha)]%Hin.
    assert (largest a <= 100) by (destruct (small_measures S a Hsmall Ha) as (c & _ & Hmeasures); lia). nia.
  Qed.
End Lists.

(** Of the invariants of factorizations, only the factorizations themselves can make a long list in a small case. *)
Lemma small_case_lists : forall c k, small_case c -> incl (case_ask c) factorization_names ->
  ~ asks_too_many_factorizations c -> answer_has_list c k -> k <= 5 * 10 ^ 7.
Proof.
  intros c k Hc Hask Hfew (HS & q & v & Hq & Hlimited & (l & -> & Hl)%stands_for_iff & ->).
  pose proof (small_case_set c Hc) as Hsmall.
  destruct (Hask q Hq) as [<-|[<-|[<-|[<-|[<-|[<-|[<-|[<-|[<-|[<-|[]]]]]]]]]]]; try discriminate Hlimited.
  - destruct Hl as (n & Hn & Hl). pose proof Hl as (a & Ha & Hall). cbn [row_of row_shape encode]. rewrite (nested_size _ (size a)).
    2: { intros z [Hlength _]%Hall. cbn [value_size]. unfold size. now rewrite Hlength. }
    destruct (N.le_gt_cases (size a) 5) as [He|He].
    + rewrite (lists_vectors_unique _ _ _ Hall (all_factorizations_spec a n (proj1 (minimal_generators_distinct _ a Ha)))).
      apply (few_generators_short _ a n HS Ha He), (small_base c n Hc Hn).
    + apply N.nlt_ge. intros Hlong. apply Hfew. split; [exact Hq|]. exists (size a), n, (size l).
      split; [now exists a|]. split; [exact Hn|]. split; [now exists l|auto].
  - destruct Hl as (n & Hn%(small_base c n Hc) & a & [Ha _]%minimal_generators_distinct & Hsorted & Hin).
    apply (size_below l); [now apply ascending_NoDup|]. intros j (z & Hz%(terms_le a n z Ha) & <-)%Hin. lia.
  - destruct Hl as (a & Ha & Hl). now apply (N.le_trans _ _ _ (short_betti Hsmall Ha l Hl)).
  - pose proof Hl as (a & _ & _ & Ha & _). exact (short_presentation Hsmall Ha l Hl).
  - destruct Hl as (a & Ha & Hl). now apply (N.le_trans _ _ _ (short_delta_set Hsmall Ha l Hl)).
Qed.
