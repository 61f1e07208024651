(** * Doubling finds the least sum in each residue class

    Throughout, every sum of the generators seen so far is an entry of the table
    plus a sum of [m] and the shifts still to come. At the end no shift is of any
    use, which leaves an entry plus a multiple of [m]. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Theory.Residues Theory.Generated.
From Numsg Require Import Fast.ListsProof Fast.Table Fast.TableProof Fast.Doubling.
Import ListNotations.
Local Open Scope N_scope.

Section Doubling.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.

  Record invariant (seen : list N) (t : table) (shifts : list N) : Prop := {
    table_formed : well_formed m t;
    table_sound : forall w, holds m t w -> generated (m :: seen) w;
    shifts_sound : forall s, In s shifts -> generated (m :: seen) s;
    covers : forall x, generated (m :: seen) x ->
      exists u v, holds m t u /\ generated (m :: shifts) v /\ x = u + v
  }.

  Lemma multiple_generated : forall l k, generated (m :: l) (k * m).
  Proof. intros l k. apply generated_times, generated_in, in_eq. Qed.

  Lemma generated_second : forall s l x,
    generated (m :: s :: l) x <-> exists k y, generated (m :: l) y /\ x = k * s + y.
  Proof.
    intros s l x. rewrite <- generated_cons.
    split; intros Hx; apply (generated_incl _ _ _ Hx); intros a; simpl; tauto.
  Qed.

  Lemma reaches_sound : forall seen t shifts x,
    invariant seen t shifts -> reaches m t x -> generated (m :: seen) x.
  Proof.
    intros seen t shifts x [Hwf Hsound _ _] Hx. apply reaches_iff in Hx as (w & k & Hw & ->); auto.
    auto using generated_plus, multiple_generated.
  Qed.

  Lemma reorder : forall seen t l r,
    invariant seen t l -> (forall s, In s l <-> In s r) -> invariant seen t r.
  Proof.
    intros seen t l r [Hwf Hsound Hshifts Hcovers] Hlr. split; auto.
    - intros s Hs. now apply Hshifts, Hlr.
    - intros x Hx. destruct (Hcovers x Hx) as (u & v & Hu & Hv & ->). exists u, v.
      repeat split; auto. apply (generated_incl _ _ _ Hv). intros a. simpl. now rewrite Hlr.
  Qed.

  (** A pass takes the lowest bit of the number of copies of [s]. *)
  Lemma pass_keeps : forall seen t s shifts,
    invariant seen t (s :: shifts) -> invariant seen (pass m s t) (s + s :: shifts).
  Proof.
    intros seen t s shifts [Hwf Hsound Hshifts Hcovers].
    destruct (pass_spec m s t m_nonzero Hwf) as (Hwf' & Hfrom & Hreaches). split; auto.
    - intros w Hw. apply Hfrom in Hw as [Hw|(u & Hu & ->)]; auto using generated_plus, in_eq.
    - intros a [<-|Ha]; auto using generated_plus with datatypes.
    - intros x Hx. destruct (Hcovers x Hx) as (u & v & Hu & Hv & ->).
      apply generated_second in Hv as (k & y & Hy & ->).
      destruct (Hreaches u Hu) as [Heven Hodd]. destruct (N.Even_or_Odd k) as [[h ->]|[h ->]].
      1: apply reaches_iff in Heven as (w & j & Hw & Heq); auto.
      2: apply reaches_iff in Hodd as (w & j & Hw & Heq); auto.
      all: exists w, (h * (s + s) + (y + j * m)); repeat split; [exact Hw| |lia].
      all: apply generated_second; eauto using generated_plus, multiple_generated.
  Qed.

  Lemma drop_keeps : forall seen t s shifts, invariant seen t (s :: shifts) ->
    s = 0 \/ (m <= s /\ generated (m :: seen) (s - m)) -> invariant seen t shifts.
  Proof.
    intros seen t s shifts [Hwf Hsound Hshifts Hcovers] Hspent. split; auto with datatypes.
    induction x as [x IH] using strong_induction. intros Hx.
    destruct (Hcovers x Hx) as (u & v & Hu & Hv & ->).
    apply generated_second in Hv as (k & y & Hy & ->).
    destruct Hspent as [->|[Hle Hless]]; [exists u, y; repeat split; auto; lia|].
    destruct k as [|k _] using N.peano_ind; [now exists u, y|].
    destruct (IH (u + (s - m) + k * s + y)) as (u' & v' & Hu' & Hv' & Heq); [lia|..].
    - repeat apply generated_plus; auto using generated_times, in_eq.
      apply (generated_within _ _ _ Hy). intros a [<-|Ha]; auto using generated_in with datatypes.
    - exists u', (m + v'). repeat split; [exact Hu'|constructor; auto using in_eq|lia].
  Qed.

  Lemma try_shifts_keep : forall seen todo t done, invariant seen t (todo ++ done) ->
    let p := fold_left (try_shift m) todo (t, done) in
    invariant seen (fst p) (snd p) /\
    forall s, In s (snd p) -> In s done \/ exists a, In a todo /\ s = a + a.
  Proof.
    intros seen. induction todo as [|a todo IH]; intros t done Hinv; [simpl; auto|].
    cbn [fold_left].
    change (try_shift m (t, done) a) with (if spent m t a then (t, done) else (pass m a t, a + a :: done)).
    destruct (spent m t a) eqn:Hspent.
    - destruct (IH t done) as [Hkept Hfrom].
      + apply (drop_keeps _ _ a _ Hinv). right. unfold spent in Hspent.
        destruct (N.leb_spec m a) as [Hle|]; [|easy]. split; [exact Hle|].
        apply (reaches_sound _ _ _ _ Hinv), (known_sound m (Leaf t)); [apply Hinv|easy..].
      + split; [exact Hkept|]. intros s Hs. apply Hfrom in Hs as [Hs|(b & Hb & ->)]; eauto using in_cons.
    - destruct (IH (pass m a t) (a + a :: done)) as [Hkept Hfrom].
      + apply (reorder _ _ _ _ (pass_keeps _ _ _ _ Hinv)). intros s.
        fold (todo ++ done). simpl. rewrite !in_app_iff. simpl. tauto.
      + split; [exact Hkept|]. intros s Hs.
        apply Hfrom in Hs as [[<-|Hs]|(b & Hb & ->)]; eauto using in_cons, in_eq.
  Qed.

  Lemma rounds_keep : forall seen k p, invariant seen (fst p) (snd p) ->
    let q := N.iter k (round m) p in
    invariant seen (fst q) (snd q) /\ forall s, In s (snd q) -> exists a, In a (snd p) /\ s = 2 ^ k * a.
  Proof.
    intros seen. induction k as [|k IH] using N.peano_ind; intros [t shifts] Hinv.
    - split; [exact Hinv|]. intros s Hs. exists s. now rewrite N.mul_1_l.
    - destruct (try_shifts_keep seen shifts t []) as [Hround Hdoubled]; [now rewrite app_nil_r|].
      rewrite iter_succ. destruct (IH _ Hround) as [Hkept Hfrom]. split; [exact Hkept|].
      intros s Hs. apply Hfrom in Hs as (b & Hb & ->). apply Hdoubled in Hb as [[]|(a & Ha & ->)].
      exists a. rewrite N.pow_succ_r'. split; [exact Ha|lia].
  Qed.

  Lemma new_generator_keeps : forall seen t shifts a,
    invariant seen t shifts -> invariant (a :: seen) t (a :: shifts).
  Proof.
    intros seen t shifts a [Hwf Hsound Hshifts Hcovers].
    assert (Hmore : forall x, generated (m :: seen) x -> generated (m :: a :: seen) x).
    { intros x Hx. apply generated_second. now exists 0, x. }
    split; auto.
    - intros s [<-|Hs]; auto using generated_in with datatypes.
    - intros x Hx. apply generated_second in Hx as (k & y & Hy & ->).
      destruct (Hcovers y Hy) as (u & v & Hu & Hv & ->). exists u, (k * a + v).
      repeat split; [exact Hu|apply generated_second; eauto|lia].
  Qed.

  Lemma redundant_generator_keeps : forall seen t shifts a,
    invariant seen t shifts -> generated (m :: seen) a -> invariant (a :: seen) t shifts.
  Proof.
    intros seen t shifts a Hinv Ha.
    destruct (new_generator_keeps _ _ _ a Hinv) as [Hwf Hsound Hshifts _]. split; auto using in_cons.
    intros x Hx. apply generated_second in Hx as (k & y & Hy & ->).
    apply Hinv. auto using generated_plus, generated_times.
  Qed.

  Definition stage_invariant (seen : list N) (now : stage) : Prop :=
    invariant seen (fst (reached now)) (snd (reached now)) /\
    indexes (reached_index now) (fst (reached now)).

  Lemma stage_of_keeps : forall seen level p,
    invariant seen (fst p) (snd p) -> stage_invariant seen (stage_of m level p).
  Proof. intros seen level p Hinv. split; [exact Hinv|apply index_of_spec, Hinv]. Qed.

  Lemma add_generator_keeps : forall seen now a,
    stage_invariant seen now -> stage_invariant (a :: seen) (add_generator m now a).
  Proof.
    intros seen now a Hnow. unfold add_generator.
    assert (Hrisen : stage_invariant seen (rise m now (N.log2 a))).
    { destruct now as [level p i]. unfold rise. destruct (N.log2 a <=? level); [exact Hnow|].
      apply stage_of_keeps, rounds_keep, Hnow. }
    destruct (rise m now (N.log2 a)) as [level [t shifts] i], Hrisen as [Hinv Hi].
    cbn [reached reached_index fst snd] in *. destruct (known m i a) eqn:Hknown.
    - split; [|exact Hi]. apply (redundant_generator_keeps _ _ _ _ Hinv).
      apply (reaches_sound _ _ _ _ Hinv), (known_sound m i); [apply Hinv|easy..].
    - now apply stage_of_keeps, pass_keeps, new_generator_keeps.
  Qed.

  Lemma start_invariant : invariant [] (Entry 0 0 Empty) [].
  Proof.
    assert (Hzero : 0 mod m = 0) by (apply N.mod_small; lia). unfold holds. split.
    - split; [repeat constructor|]. now intros r w [[= <- <-]|[]].
    - intros w [[= _ <-]|[]]. constructor.
    - easy.
    - intros x Hx. exists 0, x. repeat split; [left; now rewrite Hzero|exact Hx].
  Qed.

  Lemma large_shifts_drop : forall seen t k shifts, m <= k -> invariant seen t shifts ->
    (forall s, In s shifts -> exists a, generated (m :: seen) a /\ s = k * a) -> invariant seen t [].
  Proof.
    intros seen t k shifts Hk. induction shifts as [|s shifts IH]; intros Hinv Hlarge; [exact Hinv|].
    apply IH; auto with datatypes. apply (drop_keeps _ _ s _ Hinv).
    destruct (Hlarge s (in_eq _ _)) as (a & Ha & ->).
    destruct (N.eq_dec a 0) as [->|Ha0]; [left; lia|right]. split; [nia|].
    replace (k * a - m) with ((k - m) * a + (a - 1) * m) by nia.
    auto using generated_plus, generated_times, multiple_generated.
  Qed.

  Lemma table_of_generators_spec : forall others,
    well_formed m (table_of_generators m others) /\
    forall x, generated (m :: others) x <-> reaches m (table_of_generators m others) x.
  Proof.
    intros others. unfold table_of_generators. set (last := fold_left _ _ _).
    assert (Hlast : stage_invariant (rev others) last).
    { subst last. induction others as [|a others IH] using rev_ind.
      - apply stage_of_keeps, start_invariant.
      - rewrite fold_left_app, rev_unit. now apply add_generator_keeps. }
    destruct Hlast as [Hlast _].
    destruct (rounds_keep _ (N.succ (N.log2 m)) _ Hlast) as [Hinv Hlarge].
    apply (large_shifts_drop _ _ (2 ^ N.succ (N.log2 m))) in Hinv.
    - split; [apply Hinv|]. intros x. transitivity (generated (m :: rev others) x).
      { split; intros Hx; apply (generated_incl _ _ _ Hx); intros a; simpl; now rewrite <- in_rev. }
      split; [|apply (reaches_sound _ _ _ _ Hinv)]. intros Hx.
      destruct (covers _ _ _ Hinv x Hx) as (u & v & Hu & Hv & ->).
      apply generated_cons in Hv as (k & y & Hy & ->). apply generated_nil in Hy as ->.
      apply reaches_iff; [exact m_nonzero|apply Hinv|]. exists u, k. split; [exact Hu|lia].
    - apply N.lt_le_incl, N.log2_spec. lia.
    - intros s Hs. apply Hlarge in Hs as (a & Ha & ->). exists a. split; [exact (shifts_sound _ _ _ Hlast a Ha)|reflexivity].
  Qed.
End Doubling.
