(** * The table of a list of generators

    Passes by [a], [2a], [4a], ... add any number of copies of the generator [a].
    The doubling stops at a shift [s] once [s - m] is a member, because a sum that
    uses [s] is then not the least of its residue class.

    The shifts of all generators are taken together, in rounds of about equal
    size. So the entries stay short for as long as they can, and the table already
    holds a redundant generator when its turn comes, which then costs no pass.

    The generators less than [m] above the second cannot make one another redundant, and get
    their first passes at once. Those that no sum needs twice ([Theory.SubsetSums]) get no other. *)

From Coq Require Import Bool List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Lib.Listing Lib.Lists Theory.Generated Theory.SubsetSums.
From Numsg Require Import Fast.Table.ListTable Fast.Table.PartialTable.
Import ListNotations.
Local Open Scope N_scope.

Section Doubling.
  Variable m : N.

  (** A table, and the next shift of each generator that is still doubling. *)
  Definition progress : Type := partial_table * list N.

  Definition apply_shift (p : progress) (s : N) : progress :=
    let (d, shifts) := p in (partial_pass m s d, s + s :: shifts).

  Definition useless (d : partial_table) (s : N) : bool := if m <=? s then partial_known m d (s - m) else false.

  Definition try_shift (p : progress) (s : N) : progress := if useless (fst p) s then p else apply_shift p s.

  Definition round (p : progress) : progress := let (d, shifts) := p in fold_left try_shift shifts (d, []).

  Fixpoint rounds (k : nat) (p : progress) : progress :=
    match k, snd p with
    | S k, _ :: _ => rounds k (round p)
    | _, _ => p
    end.

  (** Every shift whose logarithm is at most [level] has had its turn. A shift is useless at
      the latest when it has grown [m]-fold, which bounds the last rounds. *)
  Fixpoint add_generators (later : list N) (level : N) (p : progress) : progress :=
    match later with
    | [] => rounds (S (N.to_nat (N.log2 m))) p
    | a :: rest =>
        let goal := N.log2 a in
        let p := rounds (N.to_nat (goal - level)) p in
        add_generators rest goal (if partial_known m (fst p) a then p else apply_shift p a)
    end.

  (** Whether [2a] is one of the first [later] generators plus a known member. The search stops
      while it is still cheaper than a pass. *)
  Definition finds_exchange (d : partial_table) (a : N) (later : list N) : bool :=
    negb (all_up_to (a + a) (fun b => negb ((a <? b) && partial_known m d (a + a - b)))
                    (firstn (S (N.to_nat (m / 1024))) later)).

  Fixpoint needed_doubles (d : partial_table) (group acc : list N) : list N :=
    match group with
    | [] => acc
    | a :: later => needed_doubles d later (if finds_exchange d a later then acc else a + a :: acc)
    end.

  Definition first_passes (group : list N) : progress :=
    let d := fold_left (fun d a => partial_pass m a d) group only_zero in (d, needed_doubles d group []).

  (** The least sum of [m] and the ascending [others] in each residue class. *)
  Definition table_of_generators (others : list N) : partial_table :=
    let second := hd m others in
    let early a := a <? second + m in
    fst (add_generators (filtered (fun a => negb (early a)) others) (N.log2 second)
                        (first_passes (filtered early others))).
End Doubling.

(** ** Proofs

    Throughout, every sum of the generators seen so far is an entry of the table
    plus a sum of [m] and the shifts still to come. At the end no shift is of any
    use, which leaves an entry plus a multiple of [m]. *)

Section Proofs.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.

  Record invariant (seen : list N) (t : partial_table) (shifts : list N) : Prop := {
    partial_valid : valid m t;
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
    invariant seen t (s :: shifts) -> invariant seen (partial_pass m s t) (s + s :: shifts).
  Proof.
    intros seen t s shifts [Hwf Hsound Hshifts Hcovers].
    destruct (partial_pass_spec m m_nonzero s t Hwf) as (Hvalid & Hwf' & Hfrom & Hreaches). split; auto.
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
    intros seen t s shifts [Hwf Hsound Hshifts Hcovers] Huseless. split; auto with datatypes.
    induction x as [x IH] using strong_induction. intros Hx.
    destruct (Hcovers x Hx) as (u & v & Hu & Hv & ->).
    apply generated_second in Hv as (k & y & Hy & ->).
    destruct Huseless as [->|[Hle Hless]]; [exists u, y; repeat split; auto; lia|].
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
    change (try_shift m (t, done) a) with (if useless m t a then (t, done) else (partial_pass m a t, a + a :: done)).
    destruct (useless m t a) eqn:Huseless.
    - destruct (IH t done) as [Hkept Hfrom].
      + apply (drop_keeps _ _ a _ Hinv). right. unfold useless in Huseless.
        destruct (N.leb_spec m a) as [Hle|]; [|easy]. split; [exact Hle|].
        apply (reaches_sound _ _ _ _ Hinv), partial_known_sound; [exact m_nonzero|apply Hinv|exact Huseless].
      + split; [exact Hkept|]. intros s Hs. apply Hfrom in Hs as [Hs|(b & Hb & ->)]; eauto using in_cons.
    - destruct (IH (partial_pass m a t) (a + a :: done)) as [Hkept Hfrom].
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

  Lemma single_passes : forall l, let d := fold_right (partial_pass m) only_zero l in
    valid m d /\ (forall w, holds m (table_of m d) w -> subset_sum l w) /\
    forall u, subset_sum l u -> reaches m (table_of m d) u.
  Proof.
    induction l as [|a l (Hvalid & Hsound & Hreached)]; cbn [fold_right subset_sum].
    { split; [exact I|]. split; [apply (only_zero_spec m m_nonzero)|].
      intros u ->. exists 0. split; [now apply only_zero_spec|reflexivity]. }
    destruct (partial_pass_spec m m_nonzero a _ Hvalid) as (Hvalid' & _ & Hfrom & Hreaches).
    split; [exact Hvalid'|]. split; [intros w [Hw|(u & Hu & ->)]%Hfrom; eauto|].
    intros u [Hu|(v & Hu & ->)]; apply Hreached, reaches_iff in Hu as (w & k & Hw & ->); auto using valid_formed.
    all: rewrite ?(N.add_shuffle0 w _ a); now apply reaches_shift, Hreaches.
  Qed.

  Lemma needed_doubles_spec : forall d l, (forall c, partial_known m d c = true -> generated (m :: l) c) ->
    forall group acc, incl group l -> let doubles := needed_doubles m d group acc in
    incl acc doubles /\ (forall s, In s doubles -> In s acc \/ generated (m :: l) s) /\
    forall a, In a group -> In (a + a) doubles \/ exchanges m l a.
  Proof.
    intros d l Hknown. induction group as [|a later IH]; intros acc; [now repeat split; auto using incl_refl|].
    intros [Ha Hlater]%incl_cons_inv. cbn [needed_doubles]. destruct (finds_exchange m d a later) eqn:Hfound.
    - destruct (IH acc Hlater) as (Hacc & Hfrom & Hall). repeat split; auto. intros g [<-|Hg]; auto. right.
      apply negb_true_iff, all_up_to_false in Hfound as (b & Hb & Hle & [Hlt%N.ltb_lt Hc%Hknown]%negb_false_iff%andb_prop).
      exists b, (a + a - b). repeat split; [|exact Hlt|exact Hc|lia].
      apply Hlater. rewrite <- (firstn_skipn (S (N.to_nat (m / 1024))) later). apply in_or_app. now left.
    - destruct (IH (a + a :: acc) Hlater) as ([Hdouble Hacc]%incl_cons_inv & Hfrom & Hall). repeat split; auto.
      + intros s [[<-|Hs]|Hs]%Hfrom; auto using generated_plus, generated_in, in_cons.
      + intros g [<-|Hg]; auto.
  Qed.

  Lemma first_passes_invariant : forall group,
    invariant (rev group) (fst (first_passes m group)) (snd (first_passes m group)).
  Proof.
    intros group. unfold first_passes. cbn [fst snd]. rewrite <- fold_left_rev_right.
    destruct (single_passes (rev group)) as (Hvalid & Hsums & Hreached). set (d := fold_right _ _ _) in *.
    assert (Hsound : forall w, holds m (table_of m d) w -> generated (m :: rev group) w).
    { intros w Hw%Hsums. revert Hw. apply subset_sum_generated, incl_tl, incl_refl. }
    destruct (needed_doubles_spec d (rev group)) with (group := group) (acc := @nil N) as (_ & Hfrom & Hall).
    { intros c Hc%partial_known_sound; auto. apply reaches_iff in Hc as (w & k & Hw & ->); auto using valid_formed.
      auto using generated_plus, multiple_generated. }
    { intros a. apply in_rev. }
    assert (Hdoubles : forall s, In s (needed_doubles m d group []) -> generated (m :: rev group) s).
    { now intros s [[]|Hs]%Hfrom. }
    split; auto. intros x Hx.
    apply (subset_sums_suffice _ _ _ Hdoubles) in Hx as (u & v & Hu%Hreached & Hv & ->); [|intros a Ha%in_rev; auto].
    apply reaches_iff in Hu as (w & k & Hw & ->); auto using valid_formed.
    exists w, (k * m + v). repeat split; [exact Hw|auto using generated_plus, multiple_generated|lia].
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

  Lemma rounds_keep : forall seen k p, invariant seen (fst p) (snd p) ->
    let q := rounds m k p in
    invariant seen (fst q) (snd q) /\
    forall s, In s (snd q) -> exists a, In a (snd p) /\ s = 2 ^ N.of_nat k * a.
  Proof.
    intros seen. induction k as [|k IH]; intros [t shifts] Hinv; cbn [rounds fst snd] in *.
    - split; [exact Hinv|]. intros s Hs. exists s. split; [exact Hs|symmetry; apply N.mul_1_l].
    - destruct (try_shifts_keep seen shifts t []) as [Hround Hdoubled]; [now rewrite app_nil_r|].
      specialize (IH (round m (t, shifts)) Hround). destruct shifts as [|first shifts]; [easy|].
      split; [apply IH|]. intros s Hs. apply IH in Hs as (b & Hb & ->).
      apply Hdoubled in Hb as [[]|(a & Ha & ->)].
      exists a. rewrite Nat2N.inj_succ, N.pow_succ_r'. split; [exact Ha|lia].
  Qed.

  Lemma add_generators_keeps : forall later seen level p, invariant seen (fst p) (snd p) ->
    invariant (rev later ++ seen) (fst (add_generators m later level p)) [].
  Proof.
    induction later as [|a later IH]; intros seen level p Hinv; cbn [add_generators].
    - destruct (rounds_keep seen (S (N.to_nat (N.log2 m))) p Hinv) as [Hq Hlarge].
      rewrite Nat2N.inj_succ, N2Nat.id in Hlarge.
      eapply (large_shifts_drop _ _ (2 ^ N.succ (N.log2 m))); [apply N.lt_le_incl, N.log2_spec; lia|exact Hq|].
      intros s (a & Ha & ->)%Hlarge. exists a. split; [exact (shifts_sound _ _ _ Hinv a Ha)|reflexivity].
    - destruct (rounds_keep seen (N.to_nat (N.log2 a - level)) p Hinv) as [Hq _].
      destruct (rounds _ _ p) as [t shifts]. cbn [fst snd rev] in *. rewrite <- app_assoc.
      apply IH. destruct (partial_known m t a) eqn:Hknown.
      + apply (redundant_generator_keeps _ _ _ _ Hq), (reaches_sound _ _ _ _ Hq).
        apply partial_known_sound; [exact m_nonzero|apply Hq|exact Hknown].
      + now apply pass_keeps, new_generator_keeps.
  Qed.

  Lemma finished_reaches : forall seen t x, invariant seen t [] ->
    generated (m :: seen) x <-> reaches m (table_of m t) x.
  Proof.
    intros seen t x Hinv. split; [|exact (reaches_sound _ _ _ _ Hinv)].
    intros (u & v & Hu & (k & y & ->%generated_nil & ->)%generated_cons & ->)%(covers _ _ _ Hinv).
    apply reaches_iff; [exact m_nonzero|apply valid_formed, Hinv; exact m_nonzero|].
    exists u, k. split; [exact Hu|lia].
  Qed.

  (** The table reaches the sums of the generators, and nothing else. *)
  Lemma table_of_generators_spec : forall others, let d := table_of_generators m others in
    valid m d /\ forall x, generated (m :: others) x <-> reaches m (table_of m d) x.
  Proof.
    intros others. unfold table_of_generators. rewrite !filtered_spec.
    set (later := filter (fun a => negb _) others). set (group := filter _ others).
    pose proof (add_generators_keeps later _ (N.log2 (hd m others)) _ (first_passes_invariant group)) as Hinv.
    split; [apply Hinv|]. intros x. rewrite <- (finished_reaches _ _ x Hinv).
    split; intros Hx; apply (generated_incl _ _ _ Hx); intros a; cbn [In]; unfold later, group.
    all: rewrite in_app_iff, <- !in_rev, !filter_In; destruct (a <? _); simpl; tauto.
  Qed.
End Proofs.
