(** * The Hilbert numerator, as a sparse polynomial

    The Hilbert series times [1 - x^m] is the sum of [x^w] over the Apéry set. Each further factor
    is one merge of the list of terms with a shifted copy. *)

From Coq Require Import List NArith ZArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Lib.Listing Lib.Lists.
Import ListNotations.
Local Open Scope N_scope.

(** The exponents, ascending, each with its non-zero coefficient. *)
Definition polynomial : Type := list (N * Z).

(** [xs] less [ys], after the reverse of [acc]. *)
Fixpoint subtract (xs ys acc : polynomial) {struct ys} : polynomial :=
  match ys with
  | [] => rev_append acc xs
  | (k, d) :: ys' =>
      (fix along (xs acc : polynomial) {struct xs} : polynomial :=
         match xs with
         | [] => subtract [] ys' ((k, 0 - d)%Z :: acc)
         | (j, c) :: xs' =>
             if j <? k then along xs' ((j, c) :: acc)
             else if k <? j then subtract xs ys' ((k, 0 - d)%Z :: acc)
             else subtract xs' ys' match (c - d)%Z with Z0 => acc | _ => (k, c - d)%Z :: acc end
         end) xs acc
  end.

Definition times_binomial (p : polynomial) (a : N) : polynomial :=
  subtract p (mapped (fun term => (fst term + a, snd term)) p) [].

(** From the Apéry set at the multiplicity, and the other minimal generators. *)
Definition numerator_terms (apery others : list N) : list (list Z) :=
  mapped (fun term => [Z.of_N (fst term); snd term]) (fold_left times_binomial others (mapped (fun w => (w, 1%Z)) apery)).

(** ** Proofs *)

(** [p] has the non-zero terms of the series [f] from the exponent [low] on. *)
Fixpoint terms_from (low : N) (f : N -> Z) (p : polynomial) : Prop :=
  match p with
  | [] => forall n, low <= n -> f n = 0%Z
  | (k, c) :: rest => low <= k /\ c = f k /\ c <> 0%Z /\ (forall n, low <= n < k -> f n = 0%Z) /\ terms_from (k + 1) f rest
  end.

Lemma terms_from_ext : forall p low f g, terms_from low f p -> (forall n, low <= n -> g n = f n) -> terms_from low g p.
Proof.
  induction p as [|[k c] p IH]; intros low f g; [intros Hf Hsame n Hn; rewrite Hsame; auto|].
  intros (Hk & Hc & Hc0 & Hzero & Hrest) Hsame. repeat split; [exact Hk|now rewrite Hsame|exact Hc0|..].
  - intros n Hn. rewrite Hsame by lia. auto.
  - apply (IH _ f); [exact Hrest|]. intros n Hn. apply Hsame. lia.
Qed.

Lemma terms_from_lower : forall p low high f, terms_from high f p -> low <= high ->
  (forall n, low <= n < high -> f n = 0%Z) -> terms_from low f p.
Proof.
  intros [|[k c] p] low high f Hp Hle Hzero; [|destruct Hp as (Hk & Hc & Hc0 & Hp & Hrest); repeat split; auto; [lia|]].
  all: intros n Hn; destruct (N.lt_ge_cases n high); [apply Hzero|apply Hp]; lia.
Qed.

(** A polynomial whose first exponent is above [k] is 0 up to [k]. *)
Lemma terms_from_raise : forall p low k f, terms_from low f p -> low <= k -> k < hd (k + 1) (map fst p) ->
  terms_from (k + 1) f p /\ forall n, low <= n <= k -> f n = 0%Z.
Proof.
  intros [|[j c] p] low k f Hp Hle Hlt; cbn [map hd fst] in Hlt; [split; intros n Hn; apply Hp; lia|].
  destruct Hp as (Hj & Hc & Hc0 & Hp & Hrest). repeat split; auto; [lia|..]; intros n Hn; apply Hp; lia.
Qed.

Section Subtract.
  Variables f g : N -> Z.
  Let h (n : N) : Z := (f n - g n)%Z.

  Let extends (low : N) (acc result : polynomial) : Prop := exists p, result = rev_append acc p /\ terms_from low h p.

  Lemma extends_term : forall low k c acc result, extends (k + 1) ((k, c) :: acc) result -> low <= k -> c = h k ->
    c <> 0%Z -> (forall n, low <= n < k -> h n = 0%Z) -> extends low acc result.
  Proof. intros low k c acc result (p & -> & Hp) Hk Hc Hc0 Hzero. now exists ((k, c) :: p). Qed.

  Lemma subtract_spec : forall ys xs acc low, terms_from low f xs -> terms_from low g ys -> extends low acc (subtract xs ys acc).
  Proof.
    induction ys as [|[k d] ys IHy].
    { intros xs acc low Hf Hg. exists xs. split; [reflexivity|]. apply (terms_from_ext _ _ _ _ Hf).
      intros n Hn. unfold h. rewrite (Hg n Hn). lia. }
    assert (Hright : forall xs acc low, terms_from low f xs -> terms_from low g ((k, d) :: ys) ->
      k < hd (k + 1) (map fst xs) -> extends low acc (subtract xs ys ((k, 0 - d)%Z :: acc))).
    { intros xs acc low Hf (Hk & Hd & Hd0 & Hg & Hys) Hlt. destruct (terms_from_raise xs low k f Hf Hk Hlt) as [Hxs Hzero].
      apply (extends_term low k (0 - d)); [now apply IHy|exact Hk|unfold h; rewrite Hzero; lia|lia|].
      intros n Hn. unfold h. rewrite Hzero, Hg; lia. }
    induction xs as [|[j c] xs IHx]; intros acc low Hf Hg; [apply Hright; auto; simpl; lia|].
    cbn [subtract] in *. destruct (N.ltb_spec j k) as [Hlt|Hle]; [|destruct (N.ltb_spec k j); [now apply Hright|]].
    all: destruct Hf as (Hj & Hc & Hc0 & Hf & Hxs).
    - destruct (terms_from_raise _ low j g Hg Hj Hlt) as [Hys Hzero].
      apply (extends_term low j c); [now apply IHx|exact Hj|unfold h; rewrite Hzero; lia|exact Hc0|].
      intros n Hn. unfold h. rewrite Hzero, Hf; lia.
    - assert (j = k) as -> by lia. destruct Hg as (_ & Hd & _ & Hg & Hys).
      assert (Hzero : forall n, low <= n < k -> h n = 0%Z) by (intros n Hn; unfold h; now rewrite Hf, Hg).
      assert (Hvalue : (c - d)%Z = h k) by now subst. destruct (c - d)%Z; [|eapply extends_term; [apply IHy|..]; easy..].
      destruct (IHy xs acc _ Hxs Hys) as (p & -> & Hp). exists p. split; [reflexivity|].
      apply (terms_from_lower _ _ _ _ Hp); [lia|]. intros n Hn. destruct (N.eq_dec n k) as [->|]; [easy|apply Hzero; lia].
  Qed.
End Subtract.

Lemma terms_from_shift : forall a f g p low, (forall n, a <= n -> g n = f (n - a)) -> terms_from low f p ->
  terms_from (low + a) g (map (fun term => (fst term + a, snd term)) p).
Proof.
  intros a f g p low Hg. revert low. induction p as [|[k c] p IH]; intros low.
  - intros Hf n Hn. rewrite Hg by lia. apply Hf. lia.
  - intros (Hk & Hc & Hc0 & Hf & Hrest). cbn [map fst snd terms_from]. rewrite Hg, N.add_sub, N.add_shuffle0 by lia.
    repeat split; auto; [lia|]. intros n Hn. rewrite Hg by lia. apply Hf. lia.
Qed.

Lemma times_binomial_spec : forall f p a, terms_from 0 f p -> terms_from 0 (times_one_minus a f) (times_binomial p a).
Proof.
  intros f p a Hp. unfold times_binomial. rewrite mapped_spec. set (g := fun n => if n <? a then 0%Z else f (n - a)).
  edestruct (subtract_spec f g) as (r & -> & Hr); [exact Hp|..].
  - apply (terms_from_lower _ 0 (0 + a)); [apply (terms_from_shift a f); [|exact Hp]|lia|].
    all: intros n Hn; unfold g; destruct (N.ltb_spec n a); easy || lia.
  - apply (terms_from_ext _ _ _ _ Hr). intros n _. unfold times_one_minus, g. destruct (n <? a); lia.
Qed.

Lemma terms_from_lists : forall f p low, terms_from low f p ->
  lists (fun n => low <= n /\ f n <> 0%Z) (map fst p) /\ forall term, In term p -> snd term = f (fst term).
Proof.
  intros f. induction p as [|[k c] p IH]; intros low.
  - intros Hf. split; [apply lists_none; intros n [Hn []]; auto|easy].
  - intros (Hk & Hc & Hc0 & Hf & [Hlist Hvalues]%IH). split; [|intros term [<-|Hterm]; auto].
    apply (lists_cons _ _ _ _ Hlist); cbn [fst]; [lia|]. intros n. specialize (Hf n).
    destruct (N.eq_dec k n) as [<-|]; lia.
Qed.

Lemma indicator_terms : forall f l low, ascending l -> (forall n, In n l -> low <= n /\ f n = 1%Z) ->
  (forall n, low <= n -> ~ In n l -> f n = 0%Z) -> terms_from low f (map (fun w => (w, 1%Z)) l).
Proof.
  intros f. induction l as [|w l IH]; intros low Hl Hone Hzero; [simpl; auto|].
  apply sorted_cons in Hl as [Hl Hw]. destruct (Hone w (in_eq _ _)) as [Hlow Hvalue]. repeat split; try easy.
  - intros n Hn. apply Hzero; [lia|]. intros [|Hin%Hw]; lia.
  - apply IH; [exact Hl|intros n Hn; split; [apply Hw in Hn; lia|now apply Hone, in_cons]|].
    intros n Hn Hout. apply Hzero; [lia|]. intros [|Hin]; [lia|auto].
Qed.

(** They are the terms of the Hilbert numerator. *)
Lemma numerator_terms_spec : forall S h m others apery, numerical_semigroup S -> hilbert_series S h ->
  spec_minimal_generators S (m :: others) -> spec_apery S m apery -> spec_hilbert_numerator S (numerator_terms apery others).
Proof.
  intros S h m others apery HS Hh Hatoms [Hsorted Hin]. unfold numerator_terms. rewrite !mapped_spec.
  assert (Hfirst : terms_from 0 (times_one_minus m h) (map (fun w => (w, 1%Z)) apery)).
  { assert (Hstep : forall n, m <= n -> S (n - m) -> S n).
    { intros n Hle Hn. rewrite <- (N.sub_add m n Hle). apply HS; [exact Hn|apply Hatoms, in_eq]. }
    apply indicator_terms; [exact Hsorted|..]; intros n; rewrite Hin; unfold times_one_minus; specialize (Hstep n).
    all: destruct (Hh n) as [[Hn ->]|[Hn ->]], (Hh (n - m)) as [[Hless ->]|[Hless ->]], (N.ltb_spec n m) as [Hlt%N.lt_nge|].
    all: pose proof (N.le_0_l n); simpl; tauto. }
  assert (Hall : forall f p, terms_from 0 f p ->
    terms_from 0 (fold_left (fun f a => times_one_minus a f) others f) (fold_left times_binomial others p)).
  { clear. induction others; simpl; auto using times_binomial_spec. }
  apply Hall, terms_from_lists in Hfirst as [Hlist Hvalues]. exists h, (m :: others). eexists.
  split; [exact Hh|]. split; [exact Hatoms|]. cbn [fold_left]. split; [apply (lists_ext _ _ _ Hlist); lia|].
  rewrite map_map. apply map_ext_in. now intros term ->%Hvalues.
Qed.

(** A set has at most one Hilbert numerator. *)
Lemma hilbert_numerator_unique : forall S p r, spec_hilbert_numerator S p -> spec_hilbert_numerator S r -> p = r.
Proof.
  intros S p r (f & a & js & Hf & Ha & Hjs & ->) (g & b & ks & Hg & Hb & Hks & ->). destruct (lists_unique _ _ _ Ha Hb).
  assert (Hsame : forall n, fold_left (fun f a => times_one_minus a f) a f n = fold_left (fun f a => times_one_minus a f) a g n).
  { assert (Hfg : forall n, f n = g n) by (intros n; destruct (Hf n) as [[? ->]|[? ->]], (Hg n) as [[? ->]|[? ->]]; easy).
    clear - Hfg. revert f g Hfg. induction a as [|x a IH]; intros f g Hfg; [exact Hfg|].
    apply IH. intros n. unfold times_one_minus. now rewrite !Hfg. }
  assert (js = ks) as -> by (apply (lists_unique _ _ _ Hjs), (lists_ext _ _ _ Hks); intros n; now rewrite Hsame).
  apply map_ext. intros n. now rewrite Hsame.
Qed.
