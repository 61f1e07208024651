(** * Telescopic sequences

    The generators are tested in turn, up to the first failure. Let [d] be the greatest common divisor
    of those before [a], and [c = d / gcd a d]. The test is that [c * a] is a sum of them. From then on
    no sum needs [c] copies of [a], and divisibility by [d] leaves one number of copies to try. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Structure Lib.Residues Lib.Listing Lib.Lists Lib.Folds Theory.Generated.
Import ListNotations.
Local Open Scope N_scope.

Definition copies_needed (a d : N) : N := d / N.gcd a d.

(** Whether [x] is a sum of [passed], a telescopic sequence with its latest entry first. *)
Fixpoint is_sum_of (passed : list N) (x : N) : bool :=
  match passed with
  | [] => x =? 0
  | [a] => x mod a =? 0
  | a :: earlier =>
      let d := gcd_of earlier in
      let fits y := if y <=? x then if (x - y) mod d =? 0 then is_sum_of earlier (x - y) else false else false in
      fold_range (fun k (found : bool) => if found then true else fits (k * a)) 0 (copies_needed a d) false
  end.

Fixpoint telescopic_after (passed later : list N) : bool :=
  match later with
  | [] => true
  | a :: later =>
      if is_sum_of passed (copies_needed a (gcd_of passed) * a) then telescopic_after (a :: passed) later else false
  end.

Definition is_telescopic_list (l : list N) : bool := telescopic_after [] l.

(** ** Proofs *)

Lemma gcd_of_divides : forall l a, In a l -> (gcd_of l | a).
Proof. intros l. apply divide_gcd_of, N.divide_refl. Qed.

Lemma gcd_of_nonzero : forall l, l <> [] -> ~ In 0 l -> gcd_of l <> 0.
Proof. intros [|a l] Hl Hzero; [easy|]. intros ->%N.gcd_eq_0_l. apply Hzero, in_eq. Qed.

Lemma copies_needed_spec : forall a d, d <> 0 -> copies_needed a d <> 0 /\ copies_needed a d * a = a / N.gcd a d * d.
Proof.
  intros a d Hd. unfold copies_needed. assert (Hg : N.gcd a d <> 0) by now intros Hzero%N.gcd_eq_0_r.
  generalize (exact_quotient _ _ Hg (N.gcd_divide_l a d)), (exact_quotient _ _ Hg (N.gcd_divide_r a d)).
  generalize (a / N.gcd a d), (d / N.gcd a d). generalize (N.gcd a d). intros g u v <- <-. split; [lia|ring].
Qed.

Lemma generated_quotients : forall l d x, d <> 0 -> (forall a, In a l -> (d | a)) ->
  generated (map (fun g => g / d) l) x <-> generated l (x * d).
Proof.
  intros l d x Hd Hl. split.
  - induction 1 as [|q x (a & <- & Ha)%in_map_iff _ IH]; [constructor|].
    rewrite N.mul_add_distr_r, exact_quotient by auto. now constructor.
  - intros Hx. rewrite <- (N.div_mul x d Hd). induction Hx as [|a y Ha _ IH]; [constructor|].
    rewrite <- (exact_quotient d a), N.div_add_l by auto. constructor; [now apply (in_map (fun g => g / d))|exact IH].
Qed.

(** [a] passes its test after the generators [passed]. *)
Definition passes (passed : list N) (a : N) : Prop := generated passed (copies_needed a (gcd_of passed) * a).

Lemma passes_iff : forall before a, before <> [] -> ~ In 0 before ->
  passes (rev before) a <-> generated (map (fun g => g / gcd_of before) before) (a / N.gcd a (gcd_of before)).
Proof.
  intros before a Hbefore Hzero. pose proof (gcd_of_nonzero _ Hbefore Hzero) as Hd. unfold passes.
  assert (gcd_of (rev before) = gcd_of before) as ->.
  { apply N.divide_antisym; apply divide_gcd_of; intros g Hg; apply gcd_of_divides; now rewrite <- in_rev in *. }
  rewrite (generated_quotients _ _ _ Hd (gcd_of_divides before)), (proj2 (copies_needed_spec a _ Hd)).
  split; intros Hx; apply (generated_incl _ _ _ Hx); intros g; now rewrite <- in_rev.
Qed.

(** [is_sum_of] is right for these generators. *)
Definition decided (passed : list N) : Prop := forall x, is_sum_of passed x = true <-> generated passed x.

Lemma decided_cons : forall a passed, ~ In 0 (a :: passed) -> decided passed -> passes passed a -> decided (a :: passed).
Proof.
  intros a passed [Ha Hzero]%not_in_cons IH Hpasses x. rewrite generated_cons. destruct passed as [|b rest].
  { cbn [is_sum_of]. rewrite divides_iff by auto. split.
    - intros [k ->]. exists k, 0. split; [constructor|lia].
    - intros (k & y & ->%generated_nil & ->). exists k. lia. }
  assert (Hd : gcd_of (b :: rest) <> 0) by now apply gcd_of_nonzero.
  change (is_sum_of (a :: b :: rest) x) with
    (fold_range (fun k (found : bool) => if found then true else if k * a <=? x then
       if (x - k * a) mod gcd_of (b :: rest) =? 0 then is_sum_of (b :: rest) (x - k * a) else false else false)
       0 (copies_needed a (gcd_of (b :: rest))) false).
  set (passed := b :: rest) in *. clearbody passed. rewrite fold_range_spec, fold_any, existsb_exists. split.
  - intros (k & _ & [Hle%N.leb_le [_ Hrest%IH]%andb_prop]%andb_prop). exists k, (x - k * a). split; [exact Hrest|lia].
  - intros (k & y & Hy & ->). unfold passes in Hpasses. destruct (copies_needed_spec a _ Hd) as [Hc _].
    set (c := copies_needed _ _) in *. destruct (division k c Hc) as [Hk Hr]. revert Hk Hr.
    generalize (k mod c), (k / c). intros r q -> Hr. exists r. split; [apply in_range; lia|].
    assert (Hrest : generated passed (q * (c * a) + y)) by auto using generated_plus, generated_times.
    rewrite (proj2 (N.leb_le _ _)) by lia. replace (_ - r * a) with (q * (c * a) + y) by lia.
    rewrite (proj2 (divides_iff _ _ Hd)); [now apply IH|]. exact (generated_divide _ _ _ (gcd_of_divides _) Hrest).
Qed.

Lemma telescopic_after_spec : forall later passed, ~ In 0 later -> ~ In 0 passed -> decided passed ->
  telescopic_after passed later = true <->
  forall before a after, later = before ++ a :: after -> passes (rev before ++ passed) a.
Proof.
  induction later as [|b later IH]; intros passed Hlater Hpassed Hdecided; [split; [now intros _ []|easy]|].
  apply not_in_cons in Hlater as [Hb Hlater]. assert (Hzero : ~ In 0 (b :: passed)) by now apply not_in_cons.
  cbn [telescopic_after]. rewrite <- andb_lazy_alt, andb_true_iff, (Hdecided _). split.
  - intros [Hfirst Hrest] [|g before] a after [= <- Hsplit]; [exact Hfirst|]. cbn [rev]. rewrite <- app_assoc.
    revert Hsplit. apply (IH (b :: passed)); auto using decided_cons.
  - intros Hall. pose proof (Hall [] b later eq_refl) as Hfirst. split; [exact Hfirst|].
    apply IH; auto using decided_cons. intros before a after ->.
    specialize (Hall (b :: before) a after eq_refl). cbn [rev] in Hall. now rewrite <- app_assoc in Hall.
Qed.

(** The test decides whether a list of non-zero numbers is telescopic. *)
Lemma is_telescopic_list_spec : forall l, ~ In 0 l -> is_telescopic_list l = true <-> telescopic l.
Proof.
  intros l Hl. unfold is_telescopic_list. rewrite telescopic_after_spec; auto.
  2: { intros x. cbn [is_sum_of]. rewrite N.eqb_eq. split; [intros ->; constructor|apply generated_nil]. }
  split; intros Hall before a after ->; specialize (Hall before a after eq_refl); rewrite app_nil_r in *.
  - intros Hbefore. apply passes_iff; auto with datatypes.
  - destruct before as [|b before]; [constructor|]. apply passes_iff; [easy|auto with datatypes|now apply Hall].
Qed.
