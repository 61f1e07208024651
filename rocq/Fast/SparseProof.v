(** * Each stretch is as sparse as it says *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Theory.Residues Theory.Listing Theory.Generated.
From Numsg Require Import Fast.Lists Fast.ListsProof Fast.Sparse.
Import ListNotations.
Local Open Scope N_scope.

Definition sparse (m : N) (S : set) (s : stretch) : Prop :=
  exists classes, size classes = occupied s /\ forall x, S x -> x < reach s -> In (x mod m) classes.

Lemma non_multiples_spec : forall m l, ascending l ->
  lists (fun x => In x l /\ x mod m <> 0) (non_multiples m l).
Proof.
  intros m l Hl. unfold non_multiples. rewrite filtered_spec. split; [now apply sorted_filter|].
  intros x. now rewrite filter_In, Bool.negb_true_iff, N.eqb_neq.
Qed.

(** The number of choices of at most [j] out of [d] things, by Pascal's rule. *)
Fixpoint pascal (d : nat) : nat -> N :=
  fix along (j : nat) : N :=
    match d, j with
    | S fewer, S i => pascal fewer j + along i
    | _, _ => 1
    end.

Lemma pascal_rule : forall d j, pascal (S d) (S j) = pascal d (S j) + pascal (S d) j.
Proof. reflexivity. Qed.

Lemma pascal_edge : forall k, pascal 0 k = 1 /\ pascal k 0 = 1.
Proof. now destruct k. Qed.

Lemma pascal_step : forall d j,
  pascal (S d) j * N.of_nat (S d) = pascal d j * (N.of_nat j + N.of_nat (S d)).
Proof.
  assert (Hacross : forall d,
    (forall j, pascal d (S j) * N.of_nat (S j) = pascal d j * (N.of_nat j + N.of_nat (S d))) ->
    forall j, pascal (S d) j * N.of_nat (S d) = pascal d j * (N.of_nat j + N.of_nat (S d))).
  { intros d Hdown. induction j as [|j IH]; [now rewrite !(proj2 (pascal_edge _))|].
    rewrite pascal_rule. specialize (Hdown j). rewrite !Nat2N.inj_succ in *. lia. }
  intros d. apply Hacross. induction d as [|d IH]; intros j; [rewrite !(proj1 (pascal_edge _)); lia|].
  rewrite pascal_rule. specialize (Hacross d IH j). specialize (IH j). rewrite !Nat2N.inj_succ in *. lia.
Qed.

Lemma choices_spec : forall j l, choices (N.of_nat j) l = pascal (length l) j.
Proof.
  intros j l. unfold choices. set (step := fun '(ways, d) (_ : N) => _).
  enough (fold_left step l (1, 1) = (pascal (length l) j, N.of_nat (S (length l)))) as -> by reflexivity.
  induction l as [|a l IH] using rev_ind; [now destruct j|].
  rewrite fold_left_app, IH, app_length, PeanoNat.Nat.add_1_r. cbn [fold_left step].
  now rewrite <- pascal_step, N.div_mul, <- Nat2N.inj_succ.
Qed.

Lemma short_sums : forall a l j, (forall g, In g l -> a <= g) ->
  exists sums, size sums = pascal (length l) j /\
    forall x, generated l x -> x < N.succ (N.of_nat j) * a -> In x sums.
Proof.
  intros a. induction l as [|g l IHl]; intros j Hl.
  { exists [0]. split; [now destruct j|]. intros x ->%generated_nil _. now left. }
  induction j as [|j (with_g & Hsize & Hwith)].
  { exists [0]. split; [reflexivity|]. intros x [|h y Hh%Hl _] Hlt; [now left|lia]. }
  destruct (IHl (S j)) as (without_g & Hsize' & Hwithout); [auto with datatypes|].
  exists (without_g ++ map (N.add g) with_g). split; [now rewrite size_app, size_map, Hsize, Hsize'|].
  intros x (k & y & Hy & ->)%generated_cons Hlt. apply in_or_app.
  destruct k as [|k _] using N.peano_ind; [left; now apply Hwithout|right].
  apply in_map_iff. exists (k * g + y). split; [lia|]. apply Hwith; [apply generated_cons; eauto|].
  specialize (Hl g (in_eq _ _)). rewrite Nat2N.inj_succ in Hlt. lia.
Qed.

Lemma size_pairs : forall l r : list N, size (list_prod l r) = size l * size r.
Proof. intros l r. unfold size. rewrite prod_length. lia. Qed.

Section ShortSums.
  Variables (m : N) (others : list N).
  Hypotheses (Hm : m <> 0) (Hsorted : ascending others).

  Definition sums_lie_in (j classes : N) : Prop :=
    sparse m (generated others) (Stretch (N.succ j * hd 0 others) classes).

  Lemma sums_anywhere : forall j, sums_lie_in j m.
  Proof.
    intros j. exists (range 0 m). split; [apply size_range|]. intros x _ _. apply in_range.
    split; [apply N.le_0_l|now apply N.mod_lt].
  Qed.

  Lemma sums_by_choices : forall j, sums_lie_in j (choices j others).
  Proof.
    intros j. destruct (short_sums (hd 0 others) others (N.to_nat j)) as (sums & Hsize & Hsums); [auto using hd_le|].
    rewrite <- choices_spec in Hsize. rewrite N2Nat.id in *. exists (map (fun x => x mod m) sums).
    split; [now rewrite size_map|]. intros x Hx Hlt. now apply (in_map (fun x => x mod m)), Hsums.
  Qed.

  Lemma steps_needed_spec : forall a d steps, steps_needed m a d others = Some steps ->
    forall g, In g others -> exists t, t <= steps /\ (a + t * d) mod m = g mod m.
  Proof.
    intros a d steps. unfold steps_needed. destruct (forallb _ _) eqn:Hall; [|easy]. intros [= <-] g Hg.
    eexists. split; [|exact (proj1 (N.eqb_eq _ _) (proj1 (forallb_forall _ _) Hall g Hg))].
    rewrite maximum_spec, mapped_spec. apply largest_ge, in_map_iff. eauto.
  Qed.

  Lemma sums_by_steps : forall j a d, sums_lie_in j (classes_in_steps m j a (steps_needed m a d others)).
  Proof.
    intros j a d. destruct (steps_needed m a d others) as [steps|] eqn:Hsteps; [|apply sums_anywhere].
    exists (map (fun p => (fst p * a + snd p * d) mod m)
                (list_prod (range 0 (if a =? 0 then 1 else N.succ j)) (range 0 (N.succ (j * steps))))).
    split; [now rewrite size_map, size_pairs, !size_range|]. cbn [reach]. intros x Hx Hlt.
    assert (exists i t, i * hd 0 others <= x /\ t <= i * steps /\ (i * a + t * d) mod m = x mod m) as (i & t & Hi & Ht & <-).
    { clear Hlt. induction Hx as [|g x Hg _ (i & t & Hi & Ht & Hx)]; [now exists 0, 0|].
      destruct (steps_needed_spec a d steps Hsteps g Hg) as (more & Hmore & Hsame). apply (hd_le _ 0 _ Hsorted) in Hg.
      exists (i + 1), (t + more). rewrite (residue_add g x), <- Hx, <- Hsame, <- residue_add by exact Hm.
      clear Hx Hsame. repeat split; [lia..|f_equal; lia]. }
    assert (Hterms : i <= j) by (clear - Hi Hlt; nia). pose proof (N.mul_le_mono_r _ _ steps Hterms) as Hfar.
    apply in_map_iff. exists (if a =? 0 then 0 else i, t). rewrite in_prod_iff, !in_range. cbn [fst snd].
    destruct (N.eqb_spec a 0) as [->|_]; (split; [f_equal|]; lia).
  Qed.

  Lemma short_sum_stretches_spec : Forall (sparse m (generated others)) (short_sum_stretches m others).
  Proof.
    unfold short_sum_stretches. apply N.iter_invariant with (Inv := fun p => Forall _ (snd p)); [|constructor].
    intros [j l] Hl. constructor; [|exact Hl].
    cbn [map fold_right]. change (sparse _ _ (Stretch _ ?k)) with (sums_lie_in j k).
    do 4 (apply N.min_case; [apply sums_by_steps|]). destruct (_ <? 64); [apply sums_by_choices|apply sums_anywhere].
  Qed.
End ShortSums.

(** Each of [counts] covers the sums of [l] up to its weight. *)
Fixpoint counted (grain : N) (l counts : list N) : Prop :=
  match counts with
  | [] => True
  | count :: lighter => counted grain l lighter /\
      exists sums, size sums = count /\ forall x, generated l x -> x < size counts * grain -> In x sums
  end.

Lemma counted_nth : forall grain l counts i, counted grain l counts ->
  exists sums, size sums = nth i counts 0 /\
    forall x, generated l x -> x + N.of_nat i * grain < size counts * grain -> In x sums.
Proof.
  intros grain l. induction counts as [|count lighter IH]; intros i Hcounts.
  { exists []. split; [now destruct i|]. change (size (@nil N)) with 0. lia. }
  destruct Hcounts as [Hlighter Hfirst], i as [|i];
    [destruct Hfirst as (sums & Hsize & Hsums)|destruct (IH i Hlighter) as (sums & Hsize & Hsums)].
  all: exists sums; split; [exact Hsize|]; intros x Hx Hlt; apply Hsums; [exact Hx|]; rewrite size_cons in *; lia.
Qed.

Lemma with_term_spec : forall grain l g extra counts, N.of_nat (S extra) * grain <= g -> counted grain l counts ->
  size (with_term extra counts) = size counts /\ counted grain (g :: l) (with_term extra counts).
Proof.
  intros grain l g extra counts Hg. induction counts as [|count lighter IH]; [easy|].
  intros [[Hlength Hlighter]%IH (without_g & <- & Hwithout)]. cbn [with_term counted]. rewrite !size_cons, Hlength in *.
  repeat split; [exact Hlighter|]. destruct (counted_nth _ _ _ extra Hlighter) as (with_g & <- & Hwith).
  exists (without_g ++ map (N.add g) with_g). split; [now rewrite size_app, size_map|].
  intros x (k & y & Hy & ->)%generated_cons Hlt. apply in_or_app.
  destruct k as [|k _] using N.peano_ind; [left; now apply Hwithout|right].
  apply in_map_iff. exists (k * g + y). split; [lia|]. apply Hwith; [apply generated_cons; eauto|].
  rewrite Hlength. rewrite Nat2N.inj_succ in Hg. lia.
Qed.

Lemma weighed_spec : forall grain depth l, grain <> 0 -> (forall g, In g l -> grain <= g) ->
  counted grain l (weighed grain depth l).
Proof.
  intros grain depth l Hgrain. induction l as [|g l IH]; intros Hl; cbn [weighed fold_right].
  - induction depth as [|depth IH]; [easy|]. split; [exact IH|]. exists [0]. split; [reflexivity|].
    intros x ->%generated_nil _. now left.
  - apply with_term_spec; [|auto with datatypes]. rewrite Nat2N.inj_succ, N2Nat.id.
    destruct (division g grain Hgrain) as [Hg Hr]. specialize (Hl g (in_eq _ _)). revert Hg Hr.
    generalize (g mod grain), (g / grain). intros r q Hg Hr. destruct (N.eq_dec q 0) as [->|Hq]; [lia|].
    replace (N.succ (q - 1)) with q; lia.
Qed.

Lemma light_sum_stretches_spec : forall m l, ascending l -> Forall (sparse m (generated l)) (light_sum_stretches m l).
Proof.
  intros m l Hsorted. unfold light_sum_stretches. destruct (division (N.succ (hd 0 l)) 2) as [Hhalf _]; [easy|].
  revert Hhalf. generalize (N.succ (hd 0 l) / 2), (N.succ (hd 0 l) mod 2), (N.to_nat 128). intros grain r depth Hhalf.
  destruct (N.eqb_spec grain 0) as [|Hgrain]; [constructor|]. destruct (orb _ _); [constructor|].
  assert (Hcounts : counted grain l (weighed grain depth l)).
  { apply weighed_spec; [exact Hgrain|]. intros g Hg%(hd_le _ 0 _ Hsorted). lia. }
  induction (weighed grain depth l) as [|count lighter IH]; constructor; [|apply IH, Hcounts].
  destruct Hcounts as (_ & sums & Hsize & Hsums). exists (map (fun x => x mod m) sums). rewrite size_map, length_of_spec.
  split; [exact Hsize|]. intros x Hx Hlt. now apply (in_map (fun x => x mod m)), Hsums.
Qed.

Lemma divisor_stretch_spec : forall m l, m <> 0 -> forall rest d, ascending rest -> (d | m) ->
  (forall g, In g l -> (d | g) \/ In g rest) -> sparse m (generated l) (divisor_stretch m d rest).
Proof.
  intros m l Hm. induction rest as [|b rest IH]; intros d Hsorted Hd Hl; cbn [divisor_stretch].
  { exists []. split; [reflexivity|]. cbn [reach]. lia. }
  destruct (_ =? 1).
  - destruct Hd as [k Hd]. exists (map (fun i => i * d) (range 0 k)). cbn [reach occupied].
    split; [rewrite size_map, size_range, Hd, N.div_mul; lia|]. intros x Hx Hlt.
    assert (d | x) as [q ->].
    { induction Hx as [|g x [Hg|Hg%(hd_le _ 0 _ Hsorted)]%Hl _ IHx]; [apply N.divide_0_r| |cbn [hd] in Hg; lia].
      apply N.divide_add_r; [exact Hg|apply IHx; lia]. }
    destruct (division q k) as [Hq Hr]; [lia|]. revert Hq Hr. generalize (q mod k), (q / k). intros r h -> Hr.
    apply in_map_iff. exists r. split; [|apply in_range; lia].
    rewrite <- (residue_of (r * d) h m) by (clear - Hr Hd Hm; nia). f_equal. lia.
  - apply IH; [now apply sorted_cons in Hsorted|exact (N.divide_trans _ _ _ (N.gcd_divide_l d b) Hd)|].
    intros g [Hg|[<-|Hg]]%Hl; eauto using N.divide_trans, N.gcd_divide_l, N.gcd_divide_r.
Qed.

Lemma stretches_spec : forall m l s, m <> 0 -> ascending l -> In s (stretches m l) -> sparse m (generated (m :: l)) s.
Proof.
  intros m l s Hm Hl Hs. destruct (non_multiples_spec m l Hl) as [Hsorted Hin].
  assert (sparse m (generated (non_multiples m l)) s) as (classes & Hsize & Hclasses).
  { destruct Hs as [<-|Hs]; [apply divisor_stretch_spec; auto using N.divide_refl|].
    revert s Hs. apply Forall_forall, Forall_app. auto using short_sum_stretches_spec, light_sum_stretches_spec. }
  exists classes. split; [exact Hsize|]. intros x Hx Hlt.
  assert (generated (m :: non_multiples m l) x) as (k & y & Hy & ->)%generated_cons.
  { apply (generated_within _ _ _ Hx). intros a [<-|Ha]; [apply generated_in, in_eq|].
    destruct (N.eq_dec (a mod m) 0) as [Hmultiple|Hother]; [|now apply generated_in, in_cons, Hin].
    rewrite (proj1 (division a m Hm)), Hmultiple. apply generated_times, generated_in, in_eq. }
  rewrite N.add_comm, residue_add_multiple by exact Hm. apply Hclasses; [exact Hy|lia].
Qed.
