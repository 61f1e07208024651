(** * The multiplicity sequence, in runs

    The multiplicity stays [m] for as many blow-ups as [m] goes into the least generator that it does
    not divide. Those are taken at once, as in Euclid's algorithm, so the cost does not grow with the
    conductor. The runs then give the Arf closure. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Structure Lib.Residues Lib.Listing Lib.Lists Lib.Folds.
From Numsg Require Import Lib.Sort Lib.Stream Theory.Generated Theory.Atoms Theory.Arf.
Import ListNotations.
Local Open Scope N_scope.

(** A multiplicity, and how many times it is repeated. *)
Definition runs : Type := list (N * N).

(** The runs before the last 1, for [m] and larger generators [others]. Each run lowers [m]. *)
Fixpoint runs_from (fuel : nat) (m : N) (others : list N) : runs :=
  match fuel, sort (filtered (fun a => negb (a mod m =? 0)) others) with
  | S fuel, a :: rest =>
      let k := a / m in (m, k) :: runs_from fuel (a mod m) (m :: mapped (fun g => g - k * m) rest)
  | _, _ => []
  end.

Definition runs_of (m : N) (generators : list N) : runs := runs_from (N.to_nat m) m generators.

Fixpoint stream_repeat (x : N) (count : nat) (after : unit -> stream N) : stream N :=
  match count with
  | O => after tt
  | S count => Next x (fun _ => stream_repeat x count after)
  end.

Fixpoint stream_runs (rs : runs) : stream N :=
  match rs with
  | [] => Next 1 (fun _ => Done)
  | (d, k) :: rest => stream_repeat d (N.to_nat k) (fun _ => stream_runs rest)
  end.

Definition sequence_size (rs : runs) : N := fold_right (fun r total => snd r + total) 1 rs.

(** Whether [x] is a partial sum of the sequence. *)
Fixpoint in_closure (rs : runs) (x : N) : bool :=
  match rs with
  | [] => true
  | (d, k) :: rest => let span := k * d in if x <? span then x mod d =? 0 else in_closure rest (x - span)
  end.

(** [fold_right] over the partial sums that are at most [m] past the start of their run, each plus [base].
    The Apéry set of the closure at [m] is among them. *)
Fixpoint fold_early {A : Type} (f : N -> A -> A) (m : N) (rs : runs) (base : N) (acc : A) : A :=
  match rs with
  | [] => fold_range f base m acc
  | (d, k) :: rest =>
      fold_range (fun j => f (base + j * d)) 0 (N.min k (m / d + 1)) (fold_early f m rest (base + k * d) acc)
  end.

(** The minimal generators of the closure, whose multiplicity is [m]. *)
Definition closure_generators (m : N) (rs : runs) : list N :=
  sort (m :: fold_early (fun x l => if x <=? m then l else if in_closure rs (x - m) then l else x :: l) m rs 0 []).

(** Whether [p] holds for those early partial sums. *)
Definition all_early (p : N -> bool) (m : N) (rs : runs) : bool :=
  fold_early (fun x (so_far : bool) => if so_far then p x else false) m rs 0 true.

(** ** Proofs *)

Fixpoint sequence (rs : runs) : list N :=
  match rs with
  | [] => [1]
  | (d, k) :: rest => repeat d (N.to_nat k) ++ sequence rest
  end.

(** The stream is the sequence. *)
Lemma stream_runs_spec : forall rs, to_list (stream_runs rs) = sequence rs.
Proof.
  induction rs as [|[d k] rs IH]; [reflexivity|]. cbn [stream_runs sequence].
  induction (N.to_nat k) as [|n IHn]; [exact IH|]. cbn [stream_repeat]. now rewrite to_list_next, IHn.
Qed.

(** Its size is found without listing it. *)
Lemma sequence_size_spec : forall rs, sequence_size rs = size (sequence rs).
Proof.
  induction rs as [|[d k] rs IH]; [reflexivity|]. cbn [sequence]. rewrite size_app, <- IH.
  unfold size. now rewrite repeat_length, N2Nat.id.
Qed.

Lemma least_generator : forall m l, m <> 0 -> (forall a, In a l -> m <= a) -> spec_multiplicity (generated (m :: l)) m.
Proof.
  intros m l Hm Hl. apply generated_multiplicity. split; [split; [apply in_eq|exact Hm]|].
  intros a [[<-|Ha] _]; [lia|auto].
Qed.

(** [k] blow-ups at one multiplicity. *)
Lemma run_of_blow_ups : forall m tail k l, 1 < m -> (forall a, In a l -> k * m <= a) -> numerical_semigroup (generated (m :: l)) ->
  (numerical_semigroup (generated (m :: map (fun a => a - k * m) l)) ->
   spec_multiplicity_sequence (generated (m :: map (fun a => a - k * m) l)) tail) ->
  spec_multiplicity_sequence (generated (m :: l)) (repeat m (N.to_nat k) ++ tail).
Proof.
  intros m tail k. induction k as [|k IH] using N.peano_ind; intros l Hm Hl HS Htail.
  { rewrite (map_ext _ (fun a => a)), map_id in Htail by (intros; lia). auto. }
  assert (Hlarge : forall a, In a l -> m <= a) by (intros a Ha%Hl; lia).
  rewrite N2Nat.inj_succ. split; [apply least_generator; [lia|exact Hlarge]|].
  destruct (N.eqb_spec m 1); [lia|]. pose proof (blow_up_generated m l Hlarge) as Hsame.
  eapply multiplicity_sequence_ext; [apply IH|symmetry; apply Hsame]; [exact Hm|..].
  - intros g (a & <- & Ha%Hl)%in_map_iff. lia.
  - exact (semigroup_ext _ _ (blow_up_semigroup _ m HS) Hsame).
  - rewrite map_map, (map_ext _ (fun a => a - N.succ k * m)) by (intros; lia). exact Htail.
Qed.

Lemma drop_multiples : forall m l r, m <> 0 -> (forall a, In a r <-> In a l /\ a mod m <> 0) ->
  forall x, generated (m :: r) x <-> generated (m :: l) x.
Proof.
  intros m l r Hm Hr x. split; intros Hx; apply (generated_within _ _ _ Hx); intros a [<-|Ha].
  1, 3: apply generated_in, in_eq.
  - now apply generated_in, in_cons, Hr.
  - destruct (N.eq_dec (a mod m) 0) as [Hmultiple|]; [|now apply generated_in, in_cons, Hr].
    rewrite (proj1 (division a m Hm)), Hmultiple. apply generated_times, generated_in, in_eq.
Qed.

Lemma runs_from_spec : forall fuel m others, 0 < m <= N.of_nat fuel -> (forall a, In a others -> m <= a) ->
  numerical_semigroup (generated (m :: others)) ->
  spec_multiplicity_sequence (generated (m :: others)) (sequence (runs_from fuel m others)).
Proof.
  induction fuel as [|fuel IH]; intros m others Hfuel Hlarge HS; [lia|]. assert (Hm : m <> 0) by lia.
  cbn [runs_from]. set (l := sort _). assert (Hl : lists (fun a => In a others /\ a mod m <> 0) l).
  { apply (lists_ext _ _ _ (sort_spec _)). intros a. now rewrite filtered_spec, filter_In, negb_true_iff, N.eqb_neq. }
  clearbody l. destruct Hl as [Hsorted Hin]. pose proof (drop_multiples m others l Hm Hin) as Hsame.
  apply (multiplicity_sequence_ext _ (generated (m :: l))); [|exact Hsame].
  apply (semigroup_ext _ (generated (m :: l))) in HS; [|symmetry; apply Hsame]. destruct l as [|a rest].
  { assert (m = 1) as -> by (apply (semigroup_coprime _ HS); intros a [<-|[]]; apply N.divide_refl).
    split; [now apply least_generator|reflexivity]. }
  destruct (proj1 (Hin a) (in_eq _ _)) as [_ Hr0]. destruct (division a m Hm) as [Ha Hr].
  pose proof (fun g => hd_le _ 0 g Hsorted) as Hleast. cbn [hd sequence] in *. rewrite mapped_spec.
  revert Ha Hr Hr0. generalize (a mod m), (a / m). intros r k Ha Hr Hr0. clear Hin Hsame.
  apply run_of_blow_ups; [lia|intros g Hg%Hleast; lia|exact HS|]. cbn [map]. replace (a - k * m) with r by lia.
  assert (Hswap : forall l x, generated (r :: m :: l) x <-> generated (m :: r :: l) x).
  { intros l x. split; intros Hx; apply (generated_incl _ _ _ Hx); intros g; simpl; tauto. }
  intros Hnext. eapply multiplicity_sequence_ext; [apply IH|apply Hswap]; [lia|..].
  - intros g [<-|(b & <- & Hb%(in_cons a)%Hleast)%in_map_iff]; lia.
  - apply (semigroup_ext _ _ Hnext). symmetry. apply Hswap.
Qed.

(** The runs are those of the multiplicity sequence. *)
Lemma runs_of_spec : forall S m l, numerical_semigroup S -> spec_multiplicity S m -> spans S l ->
  spec_multiplicity_sequence S (sequence (runs_of m l)).
Proof.
  intros S m l HS [[Hm Hm0] Hleast] Hspans. assert (Hsame : forall x, generated (m :: l) x <-> S x).
  { intros x. split; [apply (generated_subset S _ HS); intros a [<-|Ha]; [exact Hm|now apply Hspans]|].
    intros Hx%(spans_generate HS Hspans). apply (generated_incl _ _ _ Hx), incl_tl, incl_refl. }
  eapply multiplicity_sequence_ext; [apply runs_from_spec|exact Hsame]; [lia|..].
  - intros a Ha. now apply Hleast, Hspans.
  - apply (semigroup_ext _ _ HS). symmetry. apply Hsame.
Qed.

Lemma in_closure_run : forall d k rs x, in_closure ((d, k) :: rs) x = true <->
  (exists j, j < k /\ x = j * d /\ d <> 0) \/ k * d <= x /\ in_closure rs (x - k * d) = true.
Proof.
  intros d k rs x. cbn [in_closure]. destruct (N.ltb_spec x (k * d)) as [Hlt|Hle].
  - assert (Hd : d <> 0) by lia. rewrite N.eqb_eq. split.
    + intros Hmultiple. left. exists (x / d). destruct (division x d Hd) as [Hx _]. rewrite Hmultiple in Hx.
      revert Hx. generalize (x / d). clear Hmultiple. intros j ->. repeat split; [nia|exact Hd].
    + intros [(j & _ & -> & _)|]; [apply (residue_of 0)|]; lia.
  - split; [auto|]. intros [(j & Hj & -> & Hd)|]; [nia|tauto].
Qed.

Lemma in_closure_zero : forall rs, in_closure rs 0 = true.
Proof.
  induction rs as [|[d k] rs IH]; [reflexivity|]. cbn [in_closure]. destruct (0 <? k * d); [now destruct d|exact IH].
Qed.

Lemma in_closure_spec : forall rs x, partial_sums (sequence rs) x <-> in_closure rs x = true.
Proof.
  induction rs as [|[d k] rs IH]; [simpl; intuition lia|]. cbn [sequence].
  induction k as [|k IHk] using N.peano_ind; intros x.
  { cbn [in_closure]. destruct (N.ltb_spec x (0 * d)); [lia|]. rewrite N.sub_0_r. apply IH. }
  rewrite N2Nat.inj_succ. cbn [repeat app partial_sums]. rewrite IHk.
  destruct (N.eq_dec x 0) as [->|Hx]; [rewrite !in_closure_zero; tauto|].
  rewrite !in_closure_run. replace (x - d - k * d) with (x - N.succ k * d) by lia. split.
  - intros [|[Hle [(j & Hj)|[Hfar Hrest]]]]; [easy|left; exists (j + 1); lia|right; split; [lia|exact Hrest]].
  - intros [(j & Hj)|[Hfar Hrest]]; right; [|split; [|right; split; [|exact Hrest]]; lia].
    destruct j as [|j _] using N.peano_ind; [lia|]. split; [|left; exists j]; lia.
Qed.

(** The numbers that [fold_early] visits. *)
Definition early (m : N) (rs : runs) (base : N) : list N := fold_early cons m rs base [].

Lemma early_cons : forall m d k rs base,
  early m ((d, k) :: rs) base = map (fun j => base + j * d) (range 0 (N.min k (m / d + 1))) ++ early m rs (base + k * d).
Proof. intros. unfold early. cbn [fold_early]. rewrite fold_range_spec. induction (range _ _); simpl; congruence. Qed.

Lemma fold_early_spec : forall {A : Type} (f : N -> A -> A) m rs base acc,
  fold_early f m rs base acc = fold_right f acc (early m rs base).
Proof.
  intros A f m. induction rs as [|[d k] rs IH]; intros base acc.
  - change (early m [] base) with (range_of base m). rewrite range_of_spec. apply fold_range_spec.
  - rewrite early_cons, fold_right_app, fold_right_map, <- IH. apply fold_range_spec.
Qed.

Lemma early_sound : forall m rs base x, In x (early m rs base) -> exists y, x = base + y /\ in_closure rs y = true.
Proof.
  intros m. induction rs as [|[d k] rs IH]; intros base x.
  - change (early m [] base) with (range_of base m). rewrite range_of_spec, in_range.
    exists (x - base). split; [lia|reflexivity].
  - rewrite early_cons. intros [(j & <- & [_ Hj]%in_range)%in_map_iff|(y & -> & Hy)%IH]%in_app_or.
    + exists (j * d). split; [reflexivity|]. destruct (N.eq_dec d 0) as [->|Hd]; [rewrite N.mul_0_r; apply in_closure_zero|].
      apply in_closure_run. left. exists j. revert Hj. generalize (m / d). lia.
    + exists (k * d + y). split; [lia|]. apply in_closure_run. right. split; [lia|]. now rewrite N.add_comm, N.add_sub.
Qed.

(** Where adding [m] keeps a member, a run that is longer than [m] has a step that divides [m]. *)
Lemma early_complete : forall m rs base y, (forall z, in_closure rs z = true -> in_closure rs (z + m) = true) ->
  in_closure rs y = true -> In (base + y) (early m rs base) \/ m <= y /\ in_closure rs (y - m) = true.
Proof.
  intros m. induction rs as [|[d k] rs IH]; intros base y Hstep Hy.
  { change (early m [] base) with (range_of base m). rewrite range_of_spec, in_range. simpl. lia. }
  rewrite early_cons, in_app_iff. apply in_closure_run in Hy as [(j & Hj & -> & Hd)|[Hle Hy]].
  - destruct (N.le_gt_cases j (m / d)) as [Hearly|Hlate].
    { left. left. apply (in_map (fun j => base + j * d)), in_range. revert Hearly. generalize (m / d). lia. }
    assert (Hfar : m < j * d) by (generalize (division m d Hd), Hlate; generalize (m / d), (m mod d); clear; nia).
    clear Hlate. right. split; [lia|]. specialize (Hstep 0 (in_closure_zero _)).
    apply in_closure_run in Hstep as [(i & _ & Hi & _)|[Hpast _]]; [|nia].
    apply in_closure_run. left. exists (j - i). rewrite N.mul_sub_distr_r. lia.
  - assert (Hlater : forall z, in_closure ((d, k) :: rs) (z + k * d) = in_closure rs z).
    { intros z. cbn [in_closure]. destruct (N.ltb_spec (z + k * d) (k * d)); [lia|now rewrite N.add_sub]. }
    destruct (IH (base + k * d) (y - k * d)) as [Hin|[Hfar Hless]]; [|exact Hy|..].
    + intros z. rewrite <- !Hlater, N.add_shuffle0. apply Hstep.
    + left. right. now replace (base + y) with (base + k * d + (y - k * d)) by lia.
    + right. split; [lia|]. rewrite <- Hless, <- Hlater. f_equal. lia.
Qed.

Section Closure.
  Variables (S : set) (m : N) (rs : runs).
  Hypotheses (HS : numerical_semigroup S) (Hm : spec_multiplicity S m) (Hrs : spec_multiplicity_sequence S (sequence rs)).
  Let T : set := fun x => in_closure rs x = true.

  Let HT : arf_closure S T := arf_closure_ext _ _ _ (partial_sums_closure _ S HS Hrs) (in_closure_spec rs).

  Lemma closure_multiplicity : spec_multiplicity T m.
  Proof.
    split; [split; [apply (proj1 (proj2 (proj2 HT)))|]; apply Hm|]. intros x [Hx%in_closure_spec Hx0]. clear HT.
    destruct (sequence rs) as [|n rest]; [easy|]. rewrite (least_unique _ m n Hm (proj1 Hrs)). simpl in Hx. tauto.
  Qed.

  Lemma closure_early : forall x, T x -> In x (early m rs 0) \/ m <= x /\ T (x - m).
  Proof.
    intros x. apply (early_complete m rs 0 x). intros z Hz. apply (has_sums T); [apply HT|exact Hz|apply closure_multiplicity].
  Qed.

  (** They are the minimal generators of the Arf closure. *)
  Lemma closure_generators_spec : spec_arf_closure S (closure_generators m rs).
  Proof.
    exists T. split; [exact HT|]. apply (lists_ext _ _ _ (sort_spec _)). intros x.
    rewrite (arf_minimal_generator T m x (proj1 (proj2 HT)) closure_multiplicity), fold_early_spec. cbn [In].
    set (kept := fold_right _ _ _).
    assert (In x kept <-> In x (early m rs 0) /\ m < x /\ ~ T (x - m)) as ->.
    { unfold kept, T. clear. induction (early m rs 0) as [|y l IH]; simpl; [tauto|].
      destruct (N.leb_spec y m); [|destruct (in_closure rs (y - m)) eqn:Hy]; simpl; rewrite IH; clear IH.
      all: intuition (subst; lia || congruence || auto). }
    split; (intros [Hx|Hx]; [now left|]).
    - destruct Hx as ((y & -> & Hy)%early_sound & Hlt & Hgap). right. repeat split; [lia|exact Hy|tauto].
    - destruct Hx as (Hx0 & Hx & Hgap). pose proof (proj2 closure_multiplicity x (conj Hx Hx0)) as Hle.
      destruct (N.eq_dec m x); [now left|right]. destruct (closure_early x Hx); [|tauto]. repeat split; [easy|lia|tauto].
  Qed.

  (** A semigroup is Arf exactly when it holds the early partial sums. *)
  Lemma all_early_spec : forall p, (forall x, p x = true <-> S x) -> spec_is_arf S (all_early p m rs).
  Proof.
    intros p Hp. unfold spec_is_arf, all_early. rewrite fold_early_spec, fold_all, forallb_forall. split.
    - intros Hall. assert (Hclosed : subset T S).
      { intros x. induction x as [x IH] using strong_induction. intros [Hx%Hall%Hp|[Hle Hx]]%closure_early; [exact Hx|].
        destruct Hm as [[Hmember Hm0] _]. rewrite <- (N.sub_add m x Hle). apply HS; [apply IH; [lia|exact Hx]|exact Hmember]. }
      destruct HT as (_ & Harf & Hholds & _). intros x y z Hx Hy Hz Horder. apply Hclosed, Harf; auto.
    - intros Harf x (y & -> & Hy)%early_sound. apply Hp. destruct HT as (_ & _ & _ & Hleast). now apply (Hleast S).
  Qed.
End Closure.
