(** * The minimal presentation is a presentation, and none is smaller

    Relations within a class follow from those of smaller members. So a presentation has only to
    connect the classes of each Betti element, and that takes one pair fewer than there are classes. *)

From Coq Require Import Bool List NArith Sorted Relations Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Listing Theory.Factorizations.
From Numsg Require Import Theory.Classes.
Import ListNotations.
Local Open Scope N_scope.

Local Notation plus := (entrywise N.add).
Local Notation vector_eq_dec := (list_eq_dec N.eq_dec).

(** ** Sums of vectors *)

Lemma plus_spec : forall y w a, length w = length y ->
  length (plus y w) = length y /\ dot (plus y w) a = dot y a + dot w a /\ forall i, uses w i -> uses (plus y w) i.
Proof.
  induction y as [|j y IH]; intros [|k w] a Hlength; try easy. injection Hlength as Hlength.
  destruct (IH w (tl a) Hlength) as (Hsame & Hdot & Huses). split; [simpl; congruence|]. split.
  - destruct a; cbn [entrywise dot tl] in *; lia.
  - intros [|i]; [unfold uses; simpl; lia|apply Huses].
Qed.

Lemma plus_zeros : forall y, plus y (repeat 0 (length y)) = y.
Proof. induction y as [|j y IH]; [reflexivity|]. simpl. now rewrite IH, N.add_0_r. Qed.

Lemma add_term_plus : forall y w i, add_term i (plus y w) = plus y (add_term i w).
Proof. induction y as [|j y IH]; intros [|k w] [|i]; cbn [entrywise add_term]; now rewrite ?IH, ?N.add_assoc. Qed.

(** ** Counting edges *)

(** Distinct points that [edges] connect are at most one more than the edges. To be connected is to be
    merged by every map that merges the ends of each edge. *)
Lemma connected_size : forall {E : Type} (edges : list E) (from to : E -> list N) (points : list (list N)), NoDup points ->
  (forall f : list N -> list N, (forall e, In e edges -> f (from e) = f (to e)) ->
     forall u v, In u points -> In v points -> f u = f v) ->
  (length points <= length edges + 1)%nat.
Proof.
  induction edges as [|e edges IH]; intros from to points Hdistinct Hconnected.
  - destruct points as [|u [|v points]]; simpl; try lia. apply NoDup_cons_iff in Hdistinct as [[] _].
    left. apply (Hconnected (fun w => w)); simpl; tauto.
  - set (merge := fun w => if vector_eq_dec w (to e) then from e else w).
    set (others := filter (fun w => if vector_eq_dec w (to e) then false else true) points).
    assert (Hlength : (length points <= length (to e :: others))%nat).
    { apply NoDup_incl_length; [exact Hdistinct|]. intros w Hw. simpl. unfold others. rewrite filter_In.
      destruct (vector_eq_dec w (to e)); auto. }
    enough (length others <= length edges + 1)%nat by (simpl in *; lia).
    apply (IH (fun e => merge (from e)) (fun e => merge (to e))); [now apply NoDup_filter|].
    intros f Hf u v [Hu Hue]%filter_In [Hv Hve]%filter_In.
    replace u with (merge u) by (unfold merge; now destruct (vector_eq_dec u (to e))).
    replace v with (merge v) by (unfold merge; now destruct (vector_eq_dec v (to e))).
    apply (Hconnected (fun w => f (merge w))); [|exact Hu|exact Hv]. intros d [<-|Hd]; [|auto].
    unfold merge. now destruct (vector_eq_dec (from e) (to e)), (vector_eq_dec (to e) (to e)).
Qed.

Lemma finite_choice : forall (R : list N -> list N -> Prop) l, (forall z, In z l -> exists r, R z r) ->
  exists f, forall z, In z l -> R z (f z).
Proof.
  intros R. induction l as [|y l IH]; intros Hall; [now exists (fun z => z)|].
  destruct (Hall y (in_eq _ _)) as [r Hr], IH as [f Hf]; [auto with datatypes|].
  exists (fun z => if vector_eq_dec z y then r else f z). intros z Hz.
  destruct (vector_eq_dec z y) as [->|Hne]; [exact Hr|]. destruct Hz as [->|]; [easy|auto].
Qed.

(** A list of vectors has no repeat. *)
Lemma lex_sorted_NoDup : forall l, StronglySorted lex_lt l -> NoDup l.
Proof.
  induction l as [|z l IH]; intros Hl; constructor; apply sorted_cons in Hl as [Hl Hz]; auto.
  intros Hlt%Hz. exact (lex_asym z z Hlt Hlt).
Qed.

Section Generators.
  Variable a : list N.
  Hypotheses (Hnonzero : nonzero a) (Hdistinct : NoDup a).

  (** ** The least factorization of a class *)

  Lemma least_of_class_exists : forall x z, factorization a x z -> exists r, least_of_class a x r /\ same_class a x z r.
  Proof.
    intros x z Hz. destruct (all_factorizations_spec a x Hnonzero) as [Hsorted Hin].
    assert (Hall : forall y, same_class a x z y -> In y (all_factorizations a x)).
    { intros y Hy. apply Hin. exact (joined_factorization _ _ _ _ _ Hy Hz). }
    pose proof (fun y => proj1 (Hin y)) as Honly. clear Hin.
    induction (all_factorizations a x) as [|r l IH]; [destruct (Hall z); apply rt_refl|].
    apply sorted_cons in Hsorted as [Hsorted Hfirst]. pose proof (Honly r (in_eq _ _)) as Hr.
    destruct (same_class_decidable a Hnonzero Hdistinct x z r Hz Hr) as [Hzr|Hapart].
    - exists r. split; [split; [exact Hr|]|exact Hzr]. intros y Hry Hlt. apply (lex_asym y r Hlt).
      destruct (Hall y (same_class_trans _ _ _ _ _ Hzr Hry)) as [->|]; auto.
    - apply IH; auto using in_cons. intros y Hy. now destruct (Hall y Hy) as [->|].
  Qed.

  (** A class has only one least factorization. *)
  Lemma least_of_class_unique : forall x r s, least_of_class a x r -> least_of_class a x s -> same_class a x r s -> r = s.
  Proof.
    intros x r s [[Hr _] Hrleast] [[Hs _] Hsleast] Hrs. destruct (lex_total r s) as [Hlt|[|Hlt]]; [congruence| |assumption|].
    - now destruct (Hsleast r (same_class_sym _ _ _ _ Hrs)).
    - now destruct (Hrleast s Hrs).
  Qed.

  (** ** Every relation follows *)

  Lemma follows_add_term : forall p y z i, follows_from p y z -> follows_from p (add_term i y) (add_term i z).
  Proof.
    intros p y z i. induction 1 as [u v (y & z & w & Hpair & Hlength & -> & ->)| | |].
    - apply rst_step. exists y, z, (add_term i w). now rewrite add_term_length, !add_term_plus.
    - apply rst_refl.
    - now apply rst_sym.
    - eapply rst_trans; eauto.
  Qed.

  Lemma class_minima_present : forall betti class_minima, lists (betti_element a) betti ->
    Forall2 (fun x => lists_vectors (least_of_class a x)) betti class_minima -> presentation a (flat_map paired_with_first class_minima).
  Proof.
    intros betti class_minima [_ Hbetti] [Hclass_minima Hback]%Forall2_entries. set (p := flat_map _ _). split.
    { intros pair (l & (x & _ & _ & Hl)%Hback & Hpair)%in_flat_map. destruct l as [|first later]; [easy|].
      apply in_map_iff in Hpair as (r & <- & Hr). exists x, first, r. split; [reflexivity|]. split; apply Hl; simpl; auto. }
    apply (betti_induction a Hnonzero Hdistinct (fun _ => follows_from p)); auto using follows_add_term.
    - intros _ z. apply rst_refl.
    - intros _ u v w. apply rst_trans.
    - intros x y z (l & Hl & _ & Hin)%Hbetti%Hclass_minima Hy Hz.
      destruct (least_of_class_exists x y Hy) as (r & Hr%Hin & Hyr), (least_of_class_exists x z Hz) as (s & Hs%Hin & Hzs).
      exists r, s. split; [exact Hyr|]. split; [|now apply same_class_sym]. destruct l as [|first later]; [easy|].
      enough (Hfirst : forall u, In u (first :: later) -> follows_from p first u).
      { apply (rst_trans _ _ r first s); [apply rst_sym|]; now apply Hfirst. }
      intros u [<-|Hu]; [apply rst_refl|apply rst_step]. exists first, u, (repeat 0 (length first)).
      split; [apply in_flat_map; exists (first :: later); split; [exact Hl|now apply (in_map (fun r => [first; r]))]|].
      rewrite repeat_length, plus_zeros. repeat split. replace (length first) with (length u); [now rewrite plus_zeros|].
      transitivity (length a); [|symmetry]; apply Hin; simpl; auto.
  Qed.

  (** ** No fewer pairs do *)

  Definition degree (pair : list (list N)) : N := dot (hd [] pair) a.

  (** What is constant on the classes of [x], and on the pairs of a presentation at [x], is constant. *)
  Lemma constant_on_factorizations : forall q x (f : list N -> list N), presentation a q ->
    (forall y z, factorization a x y -> same_class a x y z -> f y = f z) ->
    (forall y z, In [y; z] q -> degree [y; z] = x -> f y = f z) ->
    forall y z, factorization a x y -> factorization a x z -> f y = f z.
  Proof.
    intros q x f [Hpairs Hall] Hclass Hedge y z Hy Hz.
    enough (Hboth : factorization a x y \/ factorization a x z -> factorization a x y /\ factorization a x z /\ f y = f z) by tauto.
    specialize (Hall x y z Hy Hz). clear Hy Hz.
    induction Hall as [u v (y & z & w & Hpair & Hlength & -> & ->)| | |]; [|intuition congruence..].
    destruct (Hpairs _ Hpair) as (d & y' & z' & [= <- <-] & [Hylength Hydot] & [Hzlength Hzdot]).
    destruct (plus_spec y w a Hlength) as (Hyw & Hywdot & Hyuses), (plus_spec z w a) as (Hzw & Hzwdot & Hzuses); [congruence|].
    intros Heither. assert (factorization a x (plus y w) /\ factorization a x (plus z w)) as [Hy Hz].
    { unfold factorization in *. intuition congruence. }
    do 2 (split; [assumption|]). destruct (uses_or_zero w) as [[i Hi]|Hzero].
    - apply Hclass; [exact Hy|]. apply rt_step. do 2 (split; [assumption|]). exists i. auto.
    - assert (Ey : plus y w = y) by now rewrite Hzero, Hlength, plus_zeros.
      assert (Ez : plus z w = z) by now rewrite Hzero, Hlength, Hylength, <- Hzlength, plus_zeros.
      rewrite Ey, Ez in *. apply Hedge; [exact Hpair|apply Hy].
  Qed.

  Lemma pairs_at : forall q x l pairs, presentation a q -> lists_vectors (least_of_class a x) l ->
    (forall pair, In pair q -> degree pair = x -> In pair pairs) -> (length (paired_with_first l) <= length pairs)%nat.
  Proof.
    intros q x l pairs Hq [Hsorted Hl] Hpairs.
    enough (length l <= length pairs + 1)%nat by (destruct l; simpl in *; rewrite ?map_length; lia).
    pose proof (proj2 (all_factorizations_spec a x Hnonzero)) as Hall.
    destruct (finite_choice (fun z r => least_of_class a x r /\ same_class a x z r) (all_factorizations a x)) as [class_minimum Hclass_minimum].
    { intros z Hz%Hall. now apply least_of_class_exists. }
    assert (Hsame : forall z r, factorization a x z -> least_of_class a x r -> same_class a x z r -> class_minimum z = r).
    { intros z r [Hleast Hz%same_class_sym]%Hall%Hclass_minimum Hr Hzr. apply (least_of_class_unique x); eauto using same_class_trans. }
    apply (connected_size pairs (fun pair => class_minimum (nth 0 pair [])) (fun pair => class_minimum (nth 1 pair [])));
      [now apply lex_sorted_NoDup|].
    intros f Hf u v Hu%Hl Hv%Hl.
    rewrite <- (Hsame u u (proj1 Hu) Hu (rt_refl _ _ _)), <- (Hsame v v (proj1 Hv) Hv (rt_refl _ _ _)).
    apply (constant_on_factorizations q x (fun z => f (class_minimum z)) Hq); [| |apply Hu|apply Hv].
    - intros y z Hy Hyz. f_equal. destruct (Hclass_minimum z) as [Hleast Hz]; [apply Hall, (joined_factorization _ _ _ _ _ Hyz Hy)|].
      eauto using same_class_trans.
    - intros y z Hpair Hdegree. apply (Hf [y; z]). auto.
  Qed.

  Lemma class_minima_fewest : forall q betti class_minima, presentation a q -> NoDup betti ->
    Forall2 (fun x => lists_vectors (least_of_class a x)) betti class_minima ->
    forall pairs, (forall pair, In pair q -> In (degree pair) betti -> In pair pairs) ->
    size (flat_map paired_with_first class_minima) <= size pairs.
  Proof.
    intros q betti class_minima Hq Hbetti. induction 1 as [|x l betti class_minima Hl _ IH]; intros pairs Hpairs; [apply N.le_0_l|].
    apply NoDup_cons_iff in Hbetti as [Hx Hbetti]. cbn [flat_map].
    rewrite size_app, <- (size_filter (fun pair => degree pair =? x) pairs). apply N.add_le_mono.
    - enough (length (paired_with_first l) <= length (filter (fun pair => (degree pair =? x)%N) pairs))%nat by (unfold size; lia).
      apply (pairs_at q x l _ Hq Hl). intros pair Hpair <-. apply filter_In. auto using in_eq, N.eqb_refl.
    - apply (IH Hbetti). intros pair Hpair Hdegree. rewrite filter_In, negb_true_iff, N.eqb_neq. split; [auto using in_cons|congruence].
  Qed.
End Generators.

(** The minimal generators are distinct, and none is 0. *)
Lemma minimal_generators_distinct : forall S a, spec_minimal_generators S a -> nonzero a /\ NoDup a.
Proof. intros S a [Hsorted Hin]. split; [intros g Hg; now apply Hin|now apply ascending_NoDup]. Qed.

(** What [spec_minimal_presentation] describes is a presentation, and no other has fewer pairs. *)
Lemma minimal_presentation_spec : forall S a p, spec_minimal_generators S a -> spec_minimal_presentation S p ->
  presentation a p /\ forall q, presentation a q -> size p <= size q.
Proof.
  intros S a p Ha (b & betti & class_minima & Hb & Hbetti & Hclass_minima & ->). destruct (lists_unique _ a b Ha Hb).
  destruct (minimal_generators_distinct S a Ha) as [Hnonzero Hdistinct]. split; [now apply (class_minima_present a Hnonzero Hdistinct betti)|].
  intros q Hq. apply (class_minima_fewest a Hnonzero Hdistinct q betti); auto. apply ascending_NoDup, Hbetti.
Qed.
