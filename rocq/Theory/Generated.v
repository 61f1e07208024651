(** * Generators

    A list generates a numerical semigroup exactly when it is coprime. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Lib.Residues.
Local Open Scope N_scope.

(** A generator is generated. *)
Lemma generated_in : forall l a, In a l -> generated l a.
Proof. intros l a Ha. rewrite <- (N.add_0_r a). repeat constructor. exact Ha. Qed.

(** Sums are generated. *)
Lemma generated_plus : forall l x y, generated l x -> generated l y -> generated l (x + y).
Proof.
  intros l x y Hx Hy. induction Hx as [|a x Ha _ IH]; [exact Hy|].
  rewrite <- N.add_assoc. now constructor.
Qed.

(** Multiples are generated. *)
Lemma generated_times : forall l k x, generated l x -> generated l (k * x).
Proof.
  intros l k x Hx. induction k as [|k IH] using N.peano_ind; [constructor|].
  rewrite N.mul_succ_l. now apply generated_plus.
Qed.

(** What generates the generators generates all their sums. *)
Lemma generated_within : forall l r x,
  generated l x -> (forall a, In a l -> generated r a) -> generated r x.
Proof.
  intros l r x Hx Hlr. induction Hx as [|a x Ha _ IH]; [constructor|].
  apply generated_plus; auto.
Qed.

(** More generators generate more. *)
Lemma generated_incl : forall l r x, generated l x -> incl l r -> generated r x.
Proof. intros l r x Hx Hlr. apply (generated_within l); auto using generated_in. Qed.

(** A sum splits into copies of the first generator and a sum of the others. *)
Lemma generated_cons : forall a l x,
  generated (a :: l) x <-> exists k y, generated l y /\ x = k * a + y.
Proof.
  intros a l x. split.
  - induction 1 as [|b x Hb _ (k & y & Hy & ->)]; [exists 0, 0; split; constructor|].
    destruct Hb as [<-|Hb].
    + exists (k + 1), y. split; [exact Hy|lia].
    + exists k, (b + y). split; [now constructor|lia].
  - intros (k & y & Hy & ->). apply generated_plus.
    + apply generated_times, generated_in, in_eq.
    + apply (generated_incl l); auto with datatypes.
Qed.

(** No generators give only 0. *)
Lemma generated_nil : forall x, generated nil x -> x = 0.
Proof. now destruct 1. Qed.

Lemma generated_divide : forall l d x,
  (forall a, In a l -> (d | a)) -> generated l x -> (d | x).
Proof. intros l d x Hd. induction 1; auto using N.divide_0_r, N.divide_add_r. Qed.

(** A non-zero sum of generators is a non-zero generator plus a sum. *)
Lemma generated_step : forall l x, x <> 0 ->
  generated l x <-> Exists (fun a => 0 < a <= x /\ generated l (x - a)) l.
Proof.
  intros l x Hx. rewrite Exists_exists. split.
  - induction 1 as [|a y Ha Hy IH]; [easy|]. destruct (N.eq_dec a 0) as [->|Ha0]; [now apply IH|].
    exists a. replace (a + y - a) with y by lia. repeat split; auto; lia.
  - intros (a & Ha & Hle & Hrest). replace x with (a + (x - a)) by lia. now constructor.
Qed.

(** Whether a number is generated can be decided. *)
Lemma generated_decidable : forall l, decidable_set (generated l).
Proof.
  intros l x. induction x as [x IH] using strong_induction.
  destruct (N.eq_dec x 0) as [->|Hx]; [left; constructor|]. rewrite (generated_step l x Hx).
  generalize l at 2 4. intros r. induction r as [|a r IHr]; [right; inversion 1|]. rewrite Exists_cons.
  assert (Hcases : 0 < a <= x \/ ~ 0 < a <= x) by lia. destruct Hcases as [Ha|Ha]; [|tauto].
  destruct (IH (x - a)); [lia|tauto..].
Qed.

(** The minimal generators of a numerical semigroup generate it. *)
Lemma minimal_generators_generate : forall S l,
  numerical_semigroup S -> spec_minimal_generators S l -> same_set S (generated l).
Proof.
  intros S l HS [_ Hl] x. split.
  - induction x as [x IH] using strong_induction. intros Hx.
    destruct (generated_decidable l x) as [|Hnot]; [assumption|]. apply generated_in, Hl.
    split; [exact Hx|]. split; [intros ->; apply Hnot; constructor|].
    intros (y & z & Hy & Hz & Hy0 & Hz0 & ->). apply Hnot, generated_plus; apply IH; auto; lia.
  - induction 1 as [|a x Ha _ IH]; [apply HS|]. apply HS; [apply Hl, Ha|exact IH].
Qed.

(** [l] holds non-zero members of [S], and one of them is a part of every other. *)
Record spans (S : set) (l : list N) : Prop := {
  span_members : forall g, In g l -> S g /\ g <> 0;
  span_part : forall x, S x -> x <> 0 -> exists g, In g l /\ g <= x /\ S (x - g)
}.

(** The non-zero generators span what they generate. *)
Lemma generated_spans : forall l r, (forall a, In a r <-> In a l /\ a <> 0) -> spans (generated l) r.
Proof.
  intros l r Hr. split; [intros g [Hg Hg0]%Hr; auto using generated_in|].
  induction 1 as [|a x Ha Hx IH]; [easy|]. destruct (N.eq_dec a 0) as [->|Ha0]; [exact IH|].
  intros _. exists a. rewrite Hr. replace (a + x - a) with x by lia. repeat split; auto. lia.
Qed.

(** The least non-zero generator is the multiplicity. *)
Lemma generated_multiplicity : forall l m,
  least (fun a => In a l /\ a <> 0) m -> spec_multiplicity (generated l) m.
Proof.
  intros l m [[Hin Hm] Hleast]. split; [auto using generated_in|].
  intros y [Hy Hy0]. induction Hy as [|a x Ha _ IH]; [easy|].
  destruct (N.eq_dec a 0) as [->|Ha0]; [now apply IH|]. specialize (Hleast a (conj Ha Ha0)). lia.
Qed.

(** The generators of a numerical semigroup are coprime. *)
Lemma semigroup_coprime : forall l, numerical_semigroup (generated l) -> coprime l.
Proof.
  intros l [_ _ [c Hc]] d Hd. apply N.divide_1_r, (N.divide_add_cancel_r d c).
  all: apply (generated_divide l); auto; apply Hc; lia.
Qed.

(** The greatest common divisor of a list. *)
Definition gcd_of (l : list N) : N := fold_right N.gcd 0 l.

Lemma divide_gcd_of : forall d l, (d | gcd_of l) <-> forall a, In a l -> (d | a).
Proof.
  intros d l. rewrite <- Forall_forall. induction l as [|a l IH]; simpl.
  - split; auto using N.divide_0_r.
  - rewrite Forall_cons_iff, <- IH. split; [|intros [Ha Hl]; now apply N.gcd_greatest].
    split; eauto using N.divide_trans, N.gcd_divide_l, N.gcd_divide_r.
Qed.

(** Coprime numbers are those whose greatest common divisor is 1. *)
Lemma coprime_gcd_of : forall l, coprime l <-> gcd_of l = 1.
Proof.
  intros l. split.
  - intros Hl. apply Hl, divide_gcd_of, N.divide_refl.
  - intros Hl d Hd. apply N.divide_1_r. rewrite <- Hl. now apply divide_gcd_of.
Qed.

(** Bézout's identity, with the negative terms moved to the other side. *)
Lemma gcd_is_difference : forall l, exists x, generated l x /\ generated l (x + gcd_of l).
Proof.
  induction l as [|a l (x & Hx & Hxg)]; [exists 0; split; constructor|]. simpl.
  destruct (N.gcd_bezout a (gcd_of l)) as [(u & v & Huv)|(u & v & Huv)].
  - exists (v * (x + gcd_of l)). split; apply generated_cons.
    + exists 0, (v * (x + gcd_of l)). auto using generated_times.
    + exists u, (v * x). split; [now apply generated_times|lia].
  - exists (v * a + u * x). split; apply generated_cons.
    + exists v, (u * x). auto using generated_times.
    + exists 0, (u * (x + gcd_of l)). split; [now apply generated_times|lia].
Qed.

(** Coprime numbers generate a numerical semigroup. *)
Lemma coprime_semigroup : forall l, coprime l -> numerical_semigroup (generated l).
Proof.
  intros l Hl. split; [constructor|apply generated_plus|].
  destruct (gcd_is_difference l) as (a & Ha & Hb). apply coprime_gcd_of in Hl. rewrite Hl in Hb.
  exists (a * a). intros x Hx. destruct (N.eq_dec a 0) as [->|Ha0].
  - rewrite <- (N.mul_1_r x). now apply generated_times.
  - destruct (division x a Ha0) as [Hdiv Hr]. revert Hdiv Hr. generalize (x mod a), (x / a).
    intros r q Hdiv Hr. assert (Hrq : r <= q) by nia.
    replace x with ((q - r) * a + r * (a + 1)) by nia.
    apply generated_plus; now apply generated_times.
Qed.
