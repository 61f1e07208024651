(** * Doubling finds the least sum in each residue class

    Throughout, every sum of the generators seen so far is an entry of the table
    plus a sum of [m] and the shifts still to come. At the end no shift is of any
    use, which leaves an entry plus a multiple of [m]. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Theory.Residues Theory.Listing Theory.Generated.
From Numsg Require Import Fast.Table Fast.TableProof Fast.Draft Fast.DraftProof Fast.Doubling.
Import ListNotations.
Local Open Scope N_scope.

(** Below each of [pending], the table of [d] reaches the members of [S] and nothing else. *)
Definition right_below (m : N) (S : set) (d : draft) (pending : list N) : Prop :=
  forall x, (forall s, In s pending -> x < s) -> S x <-> reaches m (table_of m d) x.

Section Doubling.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.
  Variable alarm : draft -> list N -> bool.

  Record invariant (seen : list N) (t : draft) (shifts : list N) : Prop := {
    draft_valid : valid m t;
    table_sound : forall w, holds m (table_of m t) w -> generated (m :: seen) w;
    shifts_sound : forall s, In s shifts -> generated (m :: seen) s;
    covers : forall x, generated (m :: seen) x ->
      exists u v, holds m (table_of m t) u /\ generated (m :: shifts) v /\ x = u + v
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
    invariant seen t shifts -> reaches m (table_of m t) x -> generated (m :: seen) x.
  Proof.
    intros seen t shifts x [Hwf Hsound _ _] Hx. apply reaches_iff in Hx as (w & k & Hw & ->); auto using valid_formed.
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
    invariant seen t (s :: shifts) -> invariant seen (draft_pass m s t) (s + s :: shifts).
  Proof.
    intros seen t s shifts [Hwf Hsound Hshifts Hcovers].
    destruct (draft_pass_spec m m_nonzero s t Hwf) as (Hvalid & Hwf' & Hfrom & Hreaches). split; auto.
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
    change (try_shift m (t, done) a) with (if spent m t a then (t, done) else (draft_pass m a t, a + a :: done)).
    destruct (spent m t a) eqn:Hspent.
    - destruct (IH t done) as [Hkept Hfrom].
      + apply (drop_keeps _ _ a _ Hinv). right. unfold spent in Hspent.
        destruct (N.leb_spec m a) as [Hle|]; [|easy]. split; [exact Hle|].
        apply (reaches_sound _ _ _ _ Hinv), draft_known_sound; [exact m_nonzero|apply Hinv|exact Hspent].
      + split; [exact Hkept|]. intros s Hs. apply Hfrom in Hs as [Hs|(b & Hb & ->)]; eauto using in_cons.
    - destruct (IH (draft_pass m a t) (a + a :: done)) as [Hkept Hfrom].
      + apply (reorder _ _ _ _ (pass_keeps _ _ _ _ Hinv)). intros s.
        fold (todo ++ done). simpl. rewrite !in_app_iff. simpl. tauto.
      + split; [exact Hkept|]. intros s Hs.
        apply Hfrom in Hs as [[<-|Hs]|(b & Hb & ->)]; eauto using in_cons, in_eq.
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

  Lemma start_invariant : invariant [] first_draft [].
  Proof.
    split; [exact I| |easy|].
    - intros w ->%first_draft_spec; [constructor|exact m_nonzero].
    - intros x Hx. exists 0, x. repeat split; [now apply first_draft_spec|exact Hx].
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

  Lemma small_sum : forall l large x, generated (l ++ large) x -> (forall a, In a large -> x < a) -> generated l x.
  Proof.
    intros l large x Hx. induction Hx as [|a x [Ha|Ha]%in_app_or _ IH]; intros Hlarge; [constructor| |].
    - constructor; [exact Ha|]. apply IH. intros b Hb%Hlarge. lia.
    - apply Hlarge in Ha. lia.
  Qed.

  Lemma invariant_right_below : forall seen later t shifts, invariant seen t shifts -> ascending later ->
    right_below m (generated (m :: rev seen ++ later)) t (firstn 1 later ++ shifts).
  Proof.
    intros seen later t shifts Hinv Hlater x Hpending. split; intros Hx.
    - apply (small_sum (m :: rev seen)) in Hx.
      + destruct (covers _ _ _ Hinv x) as (u & v & Hu & Hv & ->).
        { apply (generated_incl _ _ _ Hx). intros a. simpl. now rewrite <- in_rev. }
        apply (small_sum [m]) in Hv; [|intros s Hs; specialize (Hpending s (in_or_app _ _ _ (or_intror Hs))); lia].
        apply generated_cons in Hv as (k & y & ->%generated_nil & ->).
        apply reaches_iff; [exact m_nonzero|apply valid_formed, Hinv; exact m_nonzero|]. exists u, k. split; [exact Hu|lia].
      + intros a Ha. apply (N.lt_le_trans _ (hd 0 later)); [|now apply hd_le].
        apply Hpending. destruct later; [easy|now left].
    - apply (generated_incl _ _ _ (reaches_sound _ _ _ _ Hinv Hx)). intros a. simpl. rewrite in_app_iff, <- in_rev. tauto.
  Qed.

  (** The alarm went off on a true view of [S]. *)
  Definition alarmed (S : set) : Prop := exists t pending, right_below m S t pending /\ alarm t pending = true.

  Lemma rounds_keep : forall seen later k p, invariant seen (fst p) (snd p) -> ascending later ->
    match rounds m alarm k later p with
    | Some q => invariant seen (fst q) (snd q) /\
                forall s, In s (snd q) -> exists a, In a (snd p) /\ s = 2 ^ N.of_nat k * a
    | None => alarmed (generated (m :: rev seen ++ later))
    end.
  Proof.
    intros seen later. induction k as [|k IH]; intros [t shifts] Hinv Hlater; cbn [rounds fst snd] in *.
    all: destruct (alarm _ _) eqn:Halarm; [do 2 eexists; split; [|exact Halarm]; now apply invariant_right_below|].
    - split; [exact Hinv|]. intros s Hs. exists s. split; [exact Hs|symmetry; apply N.mul_1_l].
    - destruct (try_shifts_keep seen shifts t []) as [Hround Hdoubled]; [now rewrite app_nil_r|].
      specialize (IH (round m (t, shifts)) Hround Hlater). destruct shifts as [|first shifts]; [easy|].
      destruct (rounds _ _ k _ _) as [q|]; [|exact IH]. split; [apply IH|].
      intros s Hs. apply IH in Hs as (b & Hb & ->). apply Hdoubled in Hb as [[]|(a & Ha & ->)].
      exists a. rewrite Nat2N.inj_succ, N.pow_succ_r'. split; [exact Ha|lia].
  Qed.

  Lemma add_generators_keeps : forall later seen level p, invariant seen (fst p) (snd p) -> ascending later ->
    match add_generators m alarm later level p with
    | Some q => right_below m (generated (m :: rev seen ++ later)) (fst q) [] /\ valid m (fst q)
    | None => alarmed (generated (m :: rev seen ++ later))
    end.
  Proof.
    induction later as [|a later IH]; intros seen level p Hinv Hlater; cbn [add_generators].
    - pose proof (rounds_keep seen [] (S (N.to_nat (N.log2 m))) p Hinv Hlater) as Hrounds.
      destruct (rounds _ _ _ _ _) as [q|]; [|exact Hrounds]. destruct Hrounds as [Hq Hlarge].
      rewrite Nat2N.inj_succ, N2Nat.id in Hlarge. split; [|apply Hq].
      apply (invariant_right_below seen [] _ []); [|exact Hlater].
      apply (large_shifts_drop _ _ (2 ^ N.succ (N.log2 m)) (snd q)); [apply N.lt_le_incl, N.log2_spec; lia|exact Hq|].
      intros s (a & Ha & ->)%Hlarge. exists a. split; [exact (shifts_sound _ _ _ Hinv a Ha)|reflexivity].
    - set (risen := if _ <=? level then _ else _).
      assert (Hrisen : match risen with
                       | Some q => invariant seen (fst q) (snd q)
                       | None => alarmed (generated (m :: rev seen ++ a :: later))
                       end).
      { pose proof (rounds_keep seen _ (N.to_nat (N.log2 a - level)) p Hinv Hlater) as Hrounds.
        subst risen. destruct (_ <=? level); [exact Hinv|]. destruct (rounds _ _ _ _ _); apply Hrounds. }
      destruct risen as [[t shifts]|]; [|exact Hrisen]. cbn [fst snd] in *.
      replace (rev seen ++ a :: later) with (rev (a :: seen) ++ later) by (symmetry; apply (app_assoc _ [a])).
      apply IH; [|now apply StronglySorted_inv in Hlater]. destruct (draft_known m t a) eqn:Hknown.
      + apply (redundant_generator_keeps _ _ _ _ Hrisen), (reaches_sound _ _ _ _ Hrisen).
        apply draft_known_sound; [exact m_nonzero|apply Hrisen|exact Hknown].
      + now apply pass_keeps, new_generator_keeps.
  Qed.

  Lemma table_of_generators_spec : forall others, ascending others ->
    match table_of_generators m alarm others with
    | Some t => well_formed m t /\ forall x, generated (m :: others) x <-> reaches m t x
    | None => alarmed (generated (m :: others))
    end.
  Proof.
    intros others Hothers. unfold table_of_generators.
    pose proof (add_generators_keeps others [] (N.log2 m) (first_draft, []) start_invariant Hothers) as Hadded.
    destruct (add_generators _ _ _ _ _) as [q|]; [|exact Hadded]. destruct Hadded as [Hright Hvalid].
    split; [now apply valid_formed|]. intros x. now apply Hright.
  Qed.
End Doubling.
