(** * Arf semigroups and blow-ups

    The Arf closure of a semigroup consists of the partial sums of its multiplicity sequence. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Lib.Listing Theory.Generated.
Import ListNotations.
Local Open Scope N_scope.

(** The order of [x] and [y] does not matter. *)
Lemma arf_sum : forall S x y z, arf S -> S x -> S y -> S z -> z <= x -> z <= y -> S (x + y - z).
Proof. intros S x y z HS Hx Hy Hz Hzx Hzy. destruct (N.le_ge_cases y x); [|rewrite N.add_comm]; auto. Qed.

Lemma arf_semigroup : forall S, arf S -> S 0 -> (exists c, forall x, c <= x -> S x) -> numerical_semigroup S.
Proof.
  intros S HS Hzero Hcofinite. split; auto. intros x y Hx Hy. rewrite <- (N.sub_0_r (x + y)).
  apply arf_sum; auto using N.le_0_l.
Qed.

(** A set with the same elements as a numerical semigroup is one. *)
Lemma semigroup_ext : forall S T : set, numerical_semigroup S -> (forall x, S x <-> T x) -> numerical_semigroup T.
Proof.
  intros S T [Hzero Hsums [c Hc]] Hsame. split; [now apply Hsame|intros x y; rewrite <- !Hsame; apply Hsums|].
  exists c. intros x Hx. now apply Hsame, Hc.
Qed.

(** A semigroup holds the sums of its members. *)
Lemma generated_subset : forall S l, numerical_semigroup S -> (forall a, In a l -> S a) -> subset (generated l) S.
Proof. intros S l HS Hl x Hx. induction Hx; apply HS; auto. Qed.

(** ** Blow-ups *)

Lemma blow_up_in : forall (S : set) m x, S (x + m) -> blow_up S m x.
Proof. intros S m x Hx. exists [x]. split; [now intros y [<-|[]]|apply generated_in, in_eq]. Qed.

(** A blow-up is a numerical semigroup. *)
Lemma blow_up_semigroup : forall S m, numerical_semigroup S -> numerical_semigroup (blow_up S m).
Proof.
  intros S m [_ _ [c Hc]]. split.
  - exists []. split; [easy|constructor].
  - intros x y (l & Hl & Hx) (r & Hr & Hy). exists (l ++ r). split; [intros z [Hz|Hz]%in_app_or; auto|].
    apply generated_plus; [apply (generated_incl l)|apply (generated_incl r)]; auto with datatypes.
  - exists c. intros x Hx. apply blow_up_in, Hc. lia.
Qed.

(** The blow-up keeps the least generator [m], and takes [m] from each of the others. *)
Lemma blow_up_generated : forall m l, (forall a, In a l -> m <= a) ->
  forall x, blow_up (generated (m :: l)) m x <-> generated (m :: map (fun a => a - m) l) x.
Proof.
  intros m l Hl x. set (r := m :: map _ l). split.
  - assert (Hless : forall a, In a (m :: l) -> m <= a /\ generated r (a - m)).
    { intros a [<-|Ha]; [rewrite N.sub_diag; split; [lia|constructor]|].
      split; [auto|]. apply generated_in, in_cons, (in_map (fun a => a - m)), Ha. }
    assert (Hgrows : forall y, generated (m :: l) y -> generated r y).
    { intros y Hy. apply (generated_within _ _ _ Hy). intros a [Hle Ha]%Hless.
      replace a with (m + (a - m)) by lia. constructor; [apply in_eq|exact Ha]. }
    intros (ys & Hys & Hx). apply (generated_within _ _ _ Hx). intros y Hy%Hys.
    remember (y + m) as z eqn:Hz. destruct Hy as [|a z [Hle Ha]%Hless Hrest].
    + replace y with 0 by lia. constructor.
    + replace y with (a - m + z) by lia. auto using generated_plus.
  - intros Hx. exists r. split; [|exact Hx]. intros y [<-|(a & <- & Ha)%in_map_iff].
    + auto using generated_plus, generated_in, in_eq.
    + rewrite N.sub_add by auto. now apply generated_in, in_cons.
Qed.

(** Sets with the same elements have the same sequence. *)
Lemma multiplicity_sequence_ext : forall l (S T : set), spec_multiplicity_sequence S l -> (forall x, S x <-> T x) ->
  spec_multiplicity_sequence T l.
Proof.
  induction l as [|m l IH]; intros S T; [easy|]. intros [[[Hm Hm0] Hleast] Hrest] Hsame. split.
  - split; [now rewrite <- Hsame|]. intros y. rewrite <- Hsame. apply Hleast.
  - destruct (m =? 1); [exact Hrest|]. apply (IH _ _ Hrest). intros x.
    split; intros (r & Hr & Hx); exists r; (split; [|exact Hx]); intros y Hy; now apply Hsame, Hr.
Qed.

(** A set has at most one. *)
Lemma multiplicity_sequence_unique : forall l r S,
  spec_multiplicity_sequence S l -> spec_multiplicity_sequence S r -> l = r.
Proof.
  induction l as [|m l IH]; intros [|n r] S; try easy. intros [Hm Hl] [Hn Hr].
  destruct (least_unique _ _ _ Hm Hn). f_equal. destruct (m =? 1); [congruence|eauto].
Qed.

(** ** The Arf closure *)

(** The partial sums of a list, and all that is past the last of them. *)
Fixpoint partial_sums (l : list N) (x : N) : Prop :=
  match l with
  | [] => True
  | m :: rest => x = 0 \/ m <= x /\ partial_sums rest (x - m)
  end.

(** A set with the same elements as the closure is the closure. *)
Lemma arf_closure_ext : forall S (T U : set), arf_closure S T -> (forall x, T x <-> U x) -> arf_closure S U.
Proof.
  intros S T U (HT & Harf & Hholds & Hleast) Hsame.
  assert (HU : arf U) by (intros x y z; rewrite <- !Hsame; apply Harf).
  split; [exact (semigroup_ext T U HT Hsame)|].
  split; [exact HU|]. split; [intros x Hx; now apply Hsame, Hholds|].
  intros V HV HarfV HSV x Hx%Hsame. now apply (Hleast V).
Qed.

(** The closure of [S] is 0 together with the closure of its blow-up, shifted by the multiplicity. *)
Lemma arf_closure_step : forall S m T, numerical_semigroup S -> spec_multiplicity S m ->
  arf_closure (blow_up S m) T -> arf_closure S (fun x => x = 0 \/ m <= x /\ T (x - m)).
Proof.
  intros S m T HS [[Hm _] Hmleast] (HT & Harf & Hholds & Hleast). set (shifted := fun x => _ \/ _).
  assert (Hshifted : arf shifted).
  { intros x y z Hx Hy Hz Horder. destruct (N.eq_dec y z) as [->|Hne]; [now rewrite N.add_sub|].
    destruct Hx as [|[Hmx Hx]]; [lia|]. destruct Hy as [|[Hmy Hy]]; [lia|]. right. split; [lia|].
    destruct Hz as [->|[Hmz Hz]].
    - replace (x + y - 0 - m) with (x - m + (y - m) + m) by lia.
      apply (has_sums _ HT); [now apply HT|]. now apply Hholds, blow_up_in, HS.
    - replace (x + y - z - m) with (x - m + (y - m) - (z - m)) by lia. apply Harf; auto. lia. }
  split; [|split; [exact Hshifted|split]].
  - apply arf_semigroup; [exact Hshifted|now left|]. destruct (cofinite _ HT) as [c Hc].
    exists (c + m). intros x Hx. right. split; [|apply Hc]; lia.
  - intros x Hx. destruct (N.eq_dec x 0) as [|Hx0]; [now left|right]. pose proof (Hmleast x (conj Hx Hx0)) as Hle.
    split; [exact Hle|]. apply Hholds, blow_up_in. now rewrite N.sub_add.
  - intros U HU HarfU HSU x [->|[Hle Hx]]; [apply HU|]. rewrite <- (N.sub_add m x Hle).
    assert (HarfV : arf (fun y => U (y + m))).
    { intros a b d Ha Hb Hd Horder. replace (a + b - d + m) with (a + m + (b + m) - (d + m)) by lia. apply HarfU; auto. lia. }
    assert (HV : numerical_semigroup (fun y => U (y + m))).
    { apply arf_semigroup; [exact HarfV|now apply HSU|]. destruct (cofinite _ HU) as [c Hc].
      exists c. intros y Hy. apply Hc. lia. }
    apply (Hleast _ HV HarfV); [|exact Hx]. intros y (l & Hl & Hy). apply (generated_subset _ l HV); auto.
Qed.

(** The partial sums of the multiplicity sequence are the Arf closure. *)
Lemma partial_sums_closure : forall l S, numerical_semigroup S -> spec_multiplicity_sequence S l ->
  arf_closure S (partial_sums l).
Proof.
  induction l as [|m l IH]; intros S HS; [easy|]. intros [Hm Hrest]. apply (arf_closure_step S m _ HS Hm).
  destruct (N.eqb_spec m 1) as [->|_]; [subst l|auto using blow_up_semigroup].
  split; [split; [easy..|now exists 0]|]. repeat split. intros U HU _ Hholds x _. rewrite <- (N.mul_1_r x).
  apply (generated_subset U [1] HU); [|apply generated_times, generated_in, in_eq].
  intros a [<-|[]]. apply Hholds, blow_up_in, HS; apply Hm.
Qed.

(** A set has at most one list of minimal generators for its closure. *)
Lemma arf_closure_unique : forall S l r, spec_arf_closure S l -> spec_arf_closure S r -> l = r.
Proof.
  assert (Hincl : forall S T U, arf_closure S T -> arf_closure S U -> subset T U).
  { intros S T U HT HU. apply HT; apply HU. }
  intros S l r (T & HT & Hl) (U & HU & Hr). apply (lists_unique _ _ _ Hl), (lists_ext _ _ _ Hr).
  pose proof (Hincl S T U HT HU) as HTU. pose proof (Hincl S U T HU HT) as HUT.
  intros x. split; intros (Hx & Hx0 & Hnone); (split; [auto|split; [exact Hx0|]]).
  all: intros (y & z & Hy & Hz & Hsum); apply Hnone; exists y, z; auto.
Qed.

(** The minimal generators of an Arf semigroup are its multiplicity and the rest of its Apéry set. *)
Lemma arf_minimal_generator : forall T m x, arf T -> spec_multiplicity T m ->
  minimal_generator T x <-> x = m \/ x <> 0 /\ T x /\ ~ (m <= x /\ T (x - m)).
Proof.
  intros T m x Harf [[Hm Hm0] Hleast].
  assert (Hsum : forall y z, T y -> T z -> y <> 0 -> z <> 0 -> m < y + z /\ T (y + z - m)).
  { intros y z Hy Hz Hy0 Hz0. split; [specialize (Hleast y (conj Hy Hy0)); lia|apply arf_sum; auto]. }
  split.
  - intros (Hx & Hx0 & Hnone). destruct (N.eq_dec x m); [now left|right]. repeat split; auto.
    intros [Hle Hless]. apply Hnone. exists m, (x - m). repeat split; auto; lia.
  - intros [->|(Hx0 & Hx & Hgap)]; repeat split; auto; intros (y & z & Hy & Hz & Hy0 & Hz0 & Heq).
    all: destruct (Hsum y z Hy Hz Hy0 Hz0) as [Hlt Hless].
    + lia.
    + subst x. apply Hgap. split; [lia|exact Hless].
Qed.
