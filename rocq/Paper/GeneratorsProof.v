(** Algorithm 1 is right, and for coprime generators it ends within as many rounds as the largest
    generator. *)

From Coq Require Import Arith Lia List.
From Numsg.Paper Require Import Lists Definitions Monoid Invariants InvariantsProof.
From Numsg.Paper Require Import Generators EnumerationProof FindSeqProof Termination.
Import ListNotations.

(** The usual rule for a loop: it keeps its invariant, and ends if its measure fits the depth. *)
Lemma while_spec : forall State test body (invariant : State -> Prop) (measure : State -> nat),
  (forall s, invariant s -> test s = true -> invariant (body s) /\ measure (body s) < measure s) ->
  forall depth s, invariant s -> measure s <= 2 ^ depth ->
  invariant (while depth test body s) /\ test (while depth test body s) = false.
Proof.
  intros State test body invariant measure Hstep.
  assert (Hrun : forall depth s, invariant s -> let r := while depth test body s in
            invariant r /\ (test r = true -> measure r + 2 ^ depth <= measure s)).
  { induction depth as [|d IH]; intros s Hs; simpl; destruct (test s) eqn:Es;
      try (split; [easy|congruence]).
    - destruct (Hstep s Hs Es). split; [easy|lia].
    - destruct (IH s Hs) as [Hhalf Hfirst]. destruct (IH _ Hhalf) as [Hend Hsecond].
      split; [easy|]. intros Etest. destruct (test (while d test body s)) eqn:Ehalf; [intuition lia|].
      revert Etest Ehalf. generalize (while d test body s). intros r Etest Ehalf.
      destruct d; simpl in Etest; rewrite Ehalf in Etest; congruence. }
  intros depth s Hs Hmeasure. destruct (Hrun depth s Hs) as [Hend Hless]. split; [easy|].
  destruct (test (while depth test body s)) eqn:Etest; [|easy].
  destruct (Hstep _ Hend Etest). specialize (Hless eq_refl). lia.
Qed.

Lemma firstn_ascending : forall s p c, ascending s -> nth_error s p = Some c ->
  lists (firstn (p + 1) s) (fun x => In x s /\ x <= c).
Proof.
  intros s p c Hs (before & after & -> & <-)%nth_error_split. rewrite firstn_app_2. simpl.
  apply ascending_app in Hs as (Hbefore & [_ Hafter]%ascending_cons & Hlt). split.
  - apply ascending_app. repeat split; [easy|apply (ascending_seq 1)|].
    intros x y Hx [<-|[]]. apply Hlt; simpl; auto.
  - intros x. rewrite !in_app_iff. specialize (Hlt x c). specialize (Hafter x). simpl in *.
    intuition lia.
Qed.

Section LeastFirst.
  Variable a : list nat.
  Hypotheses (Hfirst : nth 0 a 0 = list_min a) (Hpos : list_min a <> 0).
  Let m : nat := list_min a.

  Lemma min_is_generator : In m a.
  Proof. apply list_min_in. intros E. now rewrite E in Hpos. Qed.

  (** The state in round [i]: [l] is some step's index list, [se] holds the sums of all the steps
      before it, and [l] has not passed the first list of length [i]. *)
  Definition reached (i : nat) (state : list nat * list nat) : Prop :=
    let '(se, l) := state in
    (length l < i \/ l = repeat 0 i) /\
    exists k, l = lgen (length a - 1) k /\ forall x, In x se <-> exists n, n < k /\ mgen a n = x.

  Lemma reached_step : forall i i' se se' l, reached i (se, l) -> length l < i' ->
    (forall x, In x se' <-> In x (sum_at a l :: se)) -> reached i' (se', next (length a - 1) l).
  Proof.
    intros i i' se se' l (_ & k & -> & Hse) Hlength Hse'. split.
    - destruct (next_cases (length a - 1) (lgen (length a - 1) k)) as [E| ->]; [lia|].
      rewrite repeat_length. apply Nat.le_lteq in Hlength as [Hlt| ->]; auto.
    - exists (S k). split; [easy|]. intros x. rewrite Hse'. simpl. rewrite Hse. split.
      + intros [<-|(n & Hn & <-)]; [exists k|exists n]; auto.
      + intros (n & Hn & <-). destruct (Nat.eq_dec n k) as [->|Hne]; [now left|right].
        exists n. split; [lia|easy].
  Qed.

  (** The inner loop runs to its end, which is the first list of length [i]. *)
  Lemma add_shorter_spec : forall i se l, reached i (se, l) ->
    reached i (add_shorter a i se l) /\ snd (add_shorter a i se l) = repeat 0 i.
  Proof.
    intros i se l Hreached. set (top := length a - 1).
    enough (reached i (add_shorter a i se l) /\
            (let '(_, l) := add_shorter a i se l in length l <? i) = false) as [Hend Htest].
    { split; [easy|]. destruct (add_shorter a i se l). apply Nat.ltb_ge in Htest.
      destruct Hend as [[Hlt|E] _]; [lia|easy]. }
    apply (while_spec _ (fun '(_, l) => length l <? i) _ (reached i)
             (fun state => 2 ^ ((top + 1) * i) - rank top (snd state))); [|easy|fold top; lia].
    clear se l Hreached. intros [se l] Hreached Hlength%Nat.ltb_lt.
    split; [now apply (reached_step i i se)|].
    assert (Hl : gelist top l) by (destruct Hreached as (_ & k & -> & _); apply lgen_correct).
    pose proof (rank_next top l Hl). pose proof (rank_bound top l Hl).
    assert (2 ^ ((top + 1) * length l) <= 2 ^ ((top + 1) * i)) by (apply Nat.pow_le_mono_r; nia).
    cbn [snd]. fold top. lia.
  Qed.

  Lemma sum_at_zeros : forall i, sum_at a (repeat 0 i) = i * m.
  Proof. induction i as [|i IH]; [easy|]. cbn [repeat]. now rewrite sum_at_cons, IH, Hfirst. Qed.

  (** [se] holds members only, and all those up to [limit]. *)
  Record exact_up_to (limit : nat) (se : list nat) : Prop := {
    se_ascends : ascending se;
    se_sound : forall x, In x se -> span a x;
    se_complete : forall x, span a x -> x <= limit -> In x se
  }.

  Lemma round_spec : forall i se l, reached i (se, l) ->
    reached (i + 1) (round a i se l) /\ exact_up_to (i * m) (fst (round a i se l)).
  Proof.
    intros i se l [Hreached El]%add_shorter_spec. unfold round. fold m.
    destruct (add_shorter a i se l) as [se' l']. cbn [fst snd] in *. subst l'. split.
    - apply (reached_step i _ se'); [easy|rewrite repeat_length; lia|].
      intros x. now rewrite in_sort_unique, sum_at_zeros.
    - destruct Hreached as (_ & k & Ek & Hse). split; [apply ascending_sort_unique|..];
        intros x; rewrite in_sort_unique; simpl; rewrite Hse.
      + intros [<-|(n & _ & <-)]; [|apply mgen_correct].
        apply has_multiple; auto using span_submonoid, span_generator, min_is_generator.
      + intros Hx [Hlt| ->]%Nat.le_lteq; [right|now left].
        apply mgen_complete_lt; [easy|]. now rewrite <- Ek, repeat_length.
  Qed.

  (** The first run begins at the conductor. *)
  Lemma first_run_small : forall limit se p, exact_up_to limit se ->
    first_run se m limit (Some p) -> is_small_elements (span a) (firstn (p + 1) se).
  Proof.
    intros limit se p [Hasc Hsound Hcomplete] (c & Ec & Hc & Hrun & Hleast). exists c. split; [split|].
    - apply (run_fills _ m); auto using span_submonoid, span_generator, min_is_generator.
    - intros b Hb. destruct (le_lt_dec c b); [easy|]. enough (c <= c - 1) by lia.
      apply Hleast. intros [|j] Hj; [apply Hcomplete; [apply Hb|]; lia|].
      replace (c - 1 + S j) with (c + j) by lia. apply Hrun. lia.
    - destruct (firstn_ascending se p c Hasc Ec) as [Hprefix Hin]. split; [easy|].
      intros x. rewrite Hin. split; intros [Hx Hle]; (split; [|easy]); [auto|apply Hcomplete; [easy|lia]].
  Qed.

  (** The outer loop gives the small elements, unless in none of its rounds did [m] consecutive
      members end by [i * m]. *)
  Lemma rounds_spec : forall remaining i se l, reached i (se, l) ->
    match rounds a remaining i se l with
    | Some small => is_small_elements (span a) small
    | None => forall r c, i <= r < i + remaining -> (forall x, c <= x -> span a x) -> r * m + 1 < c + m
    end.
  Proof.
    induction remaining as [|remaining IH]; intros i se l Hreached; [simpl; lia|].
    cbn [rounds]. fold m. apply round_spec in Hreached as [Hreached Hexact].
    destruct (round a i se l) as [se' l']. cbn [fst] in Hexact.
    pose proof (find_seq_spec se' m (i * m) (se_ascends _ _ Hexact) Hpos) as Hfind.
    destruct (find_seq se' m (i * m)) as [p|]; [now apply (first_run_small (i * m))|].
    apply IH in Hreached. destruct (rounds a remaining (i + 1) se' l'); [easy|].
    intros r c Hr Hc. destruct (Nat.eq_dec r i) as [->|Hne]; [|apply Hreached; [lia|easy]].
    apply Nat.nle_gt. intros Hle. enough (i * m < c) by (subst m; lia).
    apply Hfind. intros j Hj. apply Hexact; [apply Hc|]; lia.
  Qed.

  Lemma reached_start : reached 1 ([], []).
  Proof.
    split; [left; simpl; lia|]. exists 0. split; [easy|]. intros x. split; [easy|now intros (n & Hn & _)].
  Qed.

  (** With the least generator first, whatever Algorithm 1 returns is the list of small elements. *)
  Theorem small_els_as_printed_correct : forall n small,
    small_els_as_printed a n = Some small -> is_small_elements (span a) small.
  Proof.
    intros n small E. pose proof (rounds_spec (n - 1) 1 [] [] reached_start) as Hspec.
    unfold small_els_as_printed in E. now rewrite E in Hspec.
  Qed.

  Lemma small_els_as_printed_terminates : forall n,
    coprime a -> (forall b, In b a -> b < n) -> small_els_as_printed a n <> None.
  Proof.
    intros n Hcoprime Hn E. pose proof (rounds_spec (n - 1) 1 [] [] reached_start) as Hspec.
    unfold small_els_as_printed in E. rewrite E in Hspec. pose proof (Hn m min_is_generator).
    enough ((n - 1) * m + 1 < (m - 1) * (n - 1) + m) by (subst m; nia).
    apply Hspec; [subst m; lia|]. apply conductor_bound; auto using min_is_generator.
    intros b Hb%Hn. lia.
  Qed.
End LeastFirst.

(** * Generators in any order, with zeros and repeats *)

(** It lists the non-zero generators in ascending order. *)
Lemma normalise_spec : forall a, lists (normalise a) (fun x => In x a /\ x <> 0).
Proof.
  intros a. split; [apply ascending_filter, ascending_sort_unique|]. intros x.
  unfold normalise. rewrite in_without, in_sort_unique. simpl. intuition lia.
Qed.

Lemma span_normalise : forall a x, span (normalise a) x <-> span a x.
Proof.
  intros a x. destruct (normalise_spec a) as [_ Hin].
  split; apply span_incl; intros y; rewrite Hin; tauto.
Qed.

Lemma normalise_least_first : forall a, normalise a <> [] ->
  nth 0 (normalise a) 0 = list_min (normalise a) /\ list_min (normalise a) <> 0.
Proof.
  intros a Hmin%list_min_in. destruct (normalise_spec a) as [Hasc Hin]. split; [|now apply Hin].
  apply (ascending_hd _ _ Hasc) in Hmin as Hle. destruct (normalise a) as [|g rest]; [easy|].
  apply Nat.le_antisymm; [easy|]. apply list_min_le. now left.
Qed.

(** With no generator the run that is looked for has length 0, and is never found. *)
Lemma rounds_nil : forall remaining i se l, rounds [] remaining i se l = None.
Proof.
  assert (Hscan : forall s limit expected count i, scan s 0 limit expected count i = None).
  { induction s as [|x s IH]; intros limit expected count i; [easy|]. cbn [scan].
    rewrite IH, (Nat.add_1_r count). now destruct (x =? expected), (x <=? limit). }
  induction remaining as [|remaining IH]; intros i se l; [easy|]. cbn [rounds].
  destruct (round [] i se l). unfold find_seq. now rewrite Hscan.
Qed.

Lemma is_small_elements_ext : forall M M' small,
  (forall x, M x <-> M' x) -> is_small_elements M small -> is_small_elements M' small.
Proof.
  intros M M' small Hsame (c & Hc). exists c. unfold is_conductor, least, lists in *.
  now setoid_rewrite <- Hsame.
Qed.

(** For any generators and any bound, whatever [small_els] returns is the list of small elements. *)
Theorem small_els_correct : forall a n small,
  small_els a n = Some small -> is_small_elements (span a) small.
Proof.
  intros a n small E. destruct (normalise_least_first a) as [Hfirst Hpos].
  - intros Enil. unfold small_els, small_els_as_printed in E. now rewrite Enil, rounds_nil in E.
  - apply (is_small_elements_ext _ _ _ (span_normalise a)).
    now apply (small_els_as_printed_correct _ Hfirst Hpos n).
Qed.

(** For coprime generators, in any order, as many rounds as the largest of them suffice. *)
Theorem small_elements_terminates : forall a n, coprime a -> list_max a < n ->
  exists small, small_els a n = Some small /\ is_small_elements (span a) small.
Proof.
  intros a n Hcoprime Hn. destruct (small_els a n) as [small|] eqn:E; [eauto using small_els_correct|].
  destruct (normalise_spec a) as [_ Hin]. assert (Hcoprime' : coprime (normalise a)).
  { intros d Hd. apply Hcoprime. intros [|x] Hx; [apply Nat.divide_0_r|now apply Hd, Hin]. }
  destruct (normalise_least_first a) as [Hfirst Hpos].
  - intros Enil. rewrite Enil in Hcoprime'. now discriminate (Hcoprime' 0).
  - destruct (small_els_as_printed_terminates _ Hfirst Hpos n Hcoprime'); [|easy].
    intros b [Hb%list_max_ge _]%Hin. lia.
Qed.

(** So the algorithm is total: it finds the small elements, or the generators are not coprime. *)
Theorem small_elements_of_spec : forall a,
  match small_elements_of a with
  | Some small => coprime a /\ is_small_elements (span a) small
  | None => ~ coprime a
  end.
Proof.
  intros a. unfold small_elements_of. destruct (small_els a _) as [small|] eqn:E.
  - apply small_els_correct in E. split; [|easy]. destruct E as (c & [Hc _] & _).
    now apply (cofinite_coprime a c).
  - intros Hcoprime. destruct (small_elements_terminates a (list_max a + 1)) as (small & E' & _);
      [easy|lia|congruence].
Qed.

(** The same for the gaps, which represent the numerical semigroup that [a] generates. *)
Theorem gaps_of_spec : forall a,
  match gaps_of a with
  | Some gaps => coprime a /\ numerical_semigroup (span a) gaps
  | None => ~ coprime a
  end.
Proof.
  intros a. unfold gaps_of. pose proof (small_elements_of_spec a) as Hspec.
  destruct (small_elements_of a); [|easy]. destruct Hspec.
  split; auto using gaps_of_small_spec, span_submonoid.
Qed.
