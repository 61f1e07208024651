(** * Finding the minimal sums

    A minimal sum [x] for [g] may use the generators [h] for which [x - g - h] is no member. The
    candidates [x], a bit set, are split by that test for one [h] after another. Each part that is
    not empty then has one list of generators, and meets its sums of [k] terms for each [k] in turn. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Listing Lib.Lists Lib.BitSets.
From Numsg Require Import Theory.Generated Theory.Factorizations Theory.Atoms Theory.MinimalSums Fast.Table.AperyTable.
From Numsg Require Import Fast.Table.Minimality Fast.Table.ExtremeGenerators Fast.Factorizations.SumSets.
From Numsg Require Import Lib.BoundedSearch Theory.LengthGaps Theory.Lengths Fast.Factorizations.LeastLengths.
Import ListNotations.
Local Open Scope N_scope.

(** Two bit sets: of the numbers that were found, and of their lengths. *)
Record found : Type := Found { found_sums : N; found_lengths : N }.

Definition nothing : found := Found 0 0.

Definition join (f h : found) : found :=
  Found (N.lor (found_sums f) (found_sums h)) (N.lor (found_lengths f) (found_lengths h)).

(** The [candidates] that are sums of [k] to [k + count - 1] terms of [usable], where [layer] has the sums of [k]. *)
Fixpoint meet_layers (mask : N) (usable : list N) (candidates : N) (count : nat) (k layer : N) (acc : found) : found :=
  match count with
  | O => acc
  | S count =>
      if layer =? 0 then acc
      else let hits := N.land layer candidates in
           meet_layers mask usable candidates count (k + 1) (next_layer mask usable layer)
                       (if hits =? 0 then acc else join acc (Found hits (N.shiftl 1 k)))
  end.

Section Search.
  (** [preceded] has the [x] for which [x - g] is a member. *)
  Variables (mask : N) (count : nat) (preceded : N).

  Fixpoint split_candidates (untested usable : list N) (candidates : N) : found :=
    if candidates =? 0 then nothing
    else match untested with
         | [] => meet_layers mask usable candidates count 0 1 nothing
         | h :: untested =>
             let barred := N.land candidates (N.shiftl preceded h) in
             join (split_candidates untested usable barred)
                  (split_candidates untested (h :: usable) (N.lxor candidates barred))
         end.
End Search.

Definition sum_bound (t : apery_table) (atoms : list N) : N := conductor_of t + 2 * maximum atoms.

(** The [x - g] and the lengths, for all minimal sums [x] of all generators [g]. *)
Definition minimal_sums (t : apery_table) (atoms : list N) : found :=
  let bound := sum_bound t atoms in
  let mask := mask_up_to bound in
  let members := snd (suffix_sums bound atoms) in
  let count := N.to_nat (bound / modulus t + 1) in
  let for_generator g :=
    let f := split_candidates mask count (N.shiftl members g) atoms [] (N.land (N.shiftl (N.lxor members 1) g) mask) in
    Found (N.shiftr (found_sums f) g) (found_lengths f) in
  fold_right (fun g => join (for_generator g)) nothing atoms.

Definition omega_primality_of (t : apery_table) (atoms : list N) : N :=
  N.max 1 (N.log2 (found_lengths (minimal_sums t atoms))).

Definition tame_degree_of (t : apery_table) (atoms : list N) : N :=
  let f := minimal_sums t atoms in
  let count := sum_bound t atoms + 1 in
  let table := tabulate_lengths atoms (maximum atoms) count in
  N.max (N.log2 (found_lengths f))
        (maximum (mapped (fun y => least_length (maximum atoms) table count y + 1) (elements (found_sums f)))).

(** ** Proofs *)

(** [f] has the numbers [x] and the lengths [k] for which [P x k] holds. *)
Definition finds (P : N -> N -> Prop) (f : found) : Prop :=
  (forall x, N.testbit (found_sums f) x = true <-> exists k, P x k) /\
  (forall k, N.testbit (found_lengths f) k = true <-> exists x, P x k).

Lemma finds_ext : forall (P Q : N -> N -> Prop) f, finds P f -> (forall x k, P x k <-> Q x k) -> finds Q f.
Proof. intros P Q f [Hsums Hlengths] Hsame. split; intros y; setoid_rewrite <- Hsame; auto. Qed.

Lemma finds_nothing : forall P : N -> N -> Prop, (forall x k, ~ P x k) -> finds P nothing.
Proof. intros P HP. split; intros y; (split; [easy|now intros [z Hz%HP]]). Qed.

Lemma finds_join : forall P Q f h, finds P f -> finds Q h -> finds (fun x k => P x k \/ Q x k) (join f h).
Proof.
  intros P Q f h [Hf Hf'] [Hh Hh']. split; intros y; cbn [join found_sums found_lengths].
  all: rewrite N.lor_spec, orb_true_iff, ?Hf, ?Hf', ?Hh, ?Hh'; split; [intros [[z Hz]|[z Hz]]|intros [z [Hz|Hz]]]; eauto.
Qed.

Lemma meet_layers_spec : forall bound usable candidates, (forall x, N.testbit candidates x = true -> x <= bound) ->
  forall count k layer acc, holds_up_to bound (fun x => has_length usable x k) layer ->
  finds (fun x j => (N.testbit candidates x = true /\ has_length usable x j) /\ j < k) acc ->
  finds (fun x j => (N.testbit candidates x = true /\ has_length usable x j) /\ j < k + N.of_nat count)
        (meet_layers (mask_up_to bound) usable candidates count k layer acc).
Proof.
  intros bound usable candidates Hbound. induction count as [|count IH]; intros k layer acc Hlayer Hacc; cbn [meet_layers].
  { now rewrite N.add_0_r. }
  destruct (N.eqb_spec layer 0) as [->|_].
  { assert (Hnone : forall j x, x <= bound -> ~ has_length usable x (k + j)).
    { induction j as [|j IHj] using N.peano_ind; intros x Hx; [rewrite N.add_0_r; intros Hk; now discriminate (proj2 (Hlayer x))|].
      rewrite <- N.add_1_r, N.add_assoc. intros (g & _ & _ & Hrest%IHj)%has_length_succ; [easy|lia]. }
    apply (finds_ext _ _ _ Hacc). intros x j. split; intros [[Hx Hj] Hlt]; (split; [easy|]); [lia|].
    destruct (N.lt_ge_cases j k); [assumption|]. destruct (Hnone (j - k) x); [auto|]. now replace (k + (j - k)) with j by lia. }
  replace (k + N.of_nat (S count)) with (k + 1 + N.of_nat count) by lia. apply IH; [now apply next_layer_spec|].
  set (hits := N.land layer candidates). set (P := fun x j => k = j /\ N.testbit hits x = true).
  assert (Hjoin : forall h, finds P h ->
    finds (fun x j => (N.testbit candidates x = true /\ has_length usable x j) /\ j < k + 1) (join acc h)).
  { intros h Hh. apply (finds_ext _ _ _ (finds_join _ _ _ _ Hacc Hh)). intros x j. unfold P, hits.
    rewrite N.land_spec, andb_true_iff, (Hlayer x). specialize (Hbound x). clear - Hbound.
    destruct (N.eq_dec k j) as [<-|]; intuition lia. }
  destruct (N.eqb_spec hits 0) as [Hzero|Hhits].
  - replace acc with (join acc nothing) by (destruct acc; unfold join; cbn; now rewrite !N.lor_0_r).
    apply Hjoin, finds_nothing. intros x j [_ Hx]. now rewrite Hzero in Hx.
  - apply Hjoin. unfold P. split; cbn [found_sums found_lengths]; [split; [eauto|now intros (j & _ & Hx)]|].
    intros j. rewrite one_bit. split; [eauto using N.bit_log2|now intros (x & Hj & _)].
Qed.

Lemma split_candidates_spec : forall bound count preceded untested usable candidates,
  (forall x, N.testbit candidates x = true -> x <= bound) ->
  finds (fun x k => (N.testbit candidates x = true /\
           has_length (rev_append (filter (fun h => negb (N.testbit (N.shiftl preceded h) x)) untested) usable) x k) /\
           k < N.of_nat count)
        (split_candidates (mask_up_to bound) count preceded untested usable candidates).
Proof.
  intros bound count preceded. induction untested as [|h untested IH]; intros usable candidates Hbound; cbn [split_candidates].
  all: destruct (N.eqb_spec candidates 0) as [->|_]; [apply finds_nothing; now intros x k [[Hx _] _]|].
  - apply (meet_layers_spec bound usable candidates Hbound count 0); [apply first_layer_spec|apply finds_nothing; lia].
  - eapply finds_ext; [apply finds_join; apply IH|]; intros x; specialize (Hbound x); cbn [filter]; cbv beta.
    all: rewrite ?N.lxor_spec, !N.land_spec; destruct (N.testbit candidates x), (N.testbit (N.shiftl preceded h) x).
    all: cbn [andb xorb negb rev_append]; clear IH; intuition discriminate.
Qed.

Section Table.
  Context {t : apery_table} {atoms : list N} {S : set} (Hrep : represents t atoms S).
  Local Notation bound := (sum_bound t atoms).
  Local Notation minimal_length := (@minimal_length S atoms).
  Let Hspans : spans S atoms := represents_spans _ _ _ Hrep.
  Let Hatoms : spec_minimal_generators S atoms := represents_atoms _ _ _ Hrep.

  Let decide : forall x, S x \/ ~ S x.
  Proof. intros x. destruct (member_spec Hrep x); auto. Qed.

  Lemma within_bound : forall g x k, In g atoms -> minimal_length g x k -> g < x <= bound /\ k <= bound / modulus t.
  Proof.
    intros g x k Hg Hk. destruct (minimal_length_bound _ g x k (past_conductor Hrep) Hg Hk) as [Hx Hlength].
    rewrite <- maximum_spec in Hx. split; [exact Hx|]. apply (has_length_bounds _ _ _ _ _ (atoms_between Hrep)) in Hlength.
    apply N.div_le_lower_bound; [exact (modulus_nonzero Hrep)|unfold sum_bound; lia].
  Qed.

  Lemma search_spec : forall g members, In g atoms -> holds_up_to bound S members ->
    finds (minimal_length g) (split_candidates (mask_up_to bound) (N.to_nat (bound / modulus t + 1)) (N.shiftl members g)
                                atoms [] (N.land (N.shiftl (N.lxor members 1) g) (mask_up_to bound))).
  Proof.
    intros g members Hg Hmembers. set (candidates := N.land _ _).
    assert (Hcandidates : forall x, N.testbit candidates x = true <-> x <= bound /\ x <> g /\ precedes S g x).
    { intros x. unfold candidates, precedes. rewrite N.land_spec, andb_true_iff, mask_up_to_spec, shifted_bit, N.lxor_spec.
      change (N.testbit 1 (x - g)) with (N.testbit (2 ^ 0) (x - g)). rewrite N.pow2_bits_eqb.
      destruct (N.eqb_spec 0 (x - g)) as [Hzero|Hne]; [|rewrite xorb_false_r, (Hmembers _); clear - Hne; intuition lia].
      rewrite <- Hzero, (proj2 (Hmembers 0)) by (split; [lia|apply Hrep]). clear - Hzero. simpl. lia. }
    eapply finds_ext; [apply split_candidates_spec; now intros x Hx%Hcandidates|]. intros x k. cbv beta.
    rewrite Hcandidates, N2Nat.id, N.add_1_r, N.lt_succ_r. pose proof (within_bound g x k Hg) as Hwithin.
    destruct (N.le_decidable x bound) as [Hx|Hx]; [|tauto]. set (usable := rev_append _ _).
    enough (minimal_length g x k <-> (x <> g /\ precedes S g x) /\ has_length usable x k) by tauto.
    apply minimal_length_iff. intros h. unfold usable, precedes.
    rewrite <- rev_alt, <- in_rev, filter_In, negb_true_iff, <- not_true_iff_false, N.shiftl_shiftl, shifted_bit, (Hmembers _).
    assert (Hless : x - (g + h) <= bound) by lia. clear - Hless. tauto.
  Qed.

  (** [y] plus some generator is a minimal sum of [k] terms for it. *)
  Definition minimal_rest (y k : N) : Prop := exists g, In g atoms /\ minimal_length g (y + g) k.

  Lemma every_minimal_sum : forall P : N -> N -> Prop,
    (forall g x k, In g atoms -> minimal_length g x k -> P (x - g) k) <-> forall y k, minimal_rest y k -> P y k.
  Proof.
    intros P. split; [intros Hall y k (g & Hg & Hk); rewrite <- (N.add_sub y g); auto|].
    intros Hall g x k Hg Hk. apply Hall. exists g. rewrite N.sub_add; [auto|]. now apply N.lt_le_incl, (within_bound g x k).
  Qed.

  (** [long] is the greatest length of a minimal sum. *)
  Definition longest (long : N) : Prop := forall d, long <= d <-> forall y k, minimal_rest y k -> k <= d.

  Lemma omega_from_longest : forall long, longest long -> spec_omega_primality S (N.max 1 long).
  Proof.
    intros long Hlong. exists atoms. split; [exact Hatoms|]. apply least_of_bounds. intros d.
    rewrite (omega_bound_iff Hrep Hatoms Hspans decide), N.max_lub_iff, (Hlong d) by now rewrite (atoms_start Hrep).
    now rewrite (every_minimal_sum (fun _ k => k <= d)).
  Qed.

  Lemma tame_from_longest : forall long short (rests : list N), longest long ->
    (forall y, In y rests <-> exists k, minimal_rest y k) ->
    (forall d, short <= d <-> forall y, In y rests -> exists j, j < d /\ has_length atoms y j) ->
    spec_tame_degree S (N.max long short).
  Proof.
    intros long short rests Hlong Hrests Hshort. exists atoms. split; [exact Hatoms|]. apply least_of_bounds. intros d.
    rewrite (tame_bound_iff Hrep Hatoms Hspans decide), N.max_lub_iff, (Hlong d), Hshort.
    rewrite (every_minimal_sum (fun y k => k <= d /\ exists j, j < d /\ has_length atoms y j)). setoid_rewrite Hrests.
    split; [intros [Hk Hy]; eauto 6|]. intros Hall. split; [apply Hall|]. intros y [k Hk]. now apply (Hall y k).
  Qed.

  Lemma rest_is_member : forall y k, minimal_rest y k -> y <= bound /\ exists z, factorization atoms y z.
  Proof.
    intros y k (g & Hg & Hk). split; [apply (within_bound g _ k Hg) in Hk; lia|].
    destruct Hk as (_ & z & (_ & [_ Hy] & _) & _). rewrite N.add_sub in Hy. now apply (member_factorization Hrep Hspans).
  Qed.

  Lemma minimal_sums_spec : finds minimal_rest (minimal_sums t atoms).
  Proof.
    unfold minimal_sums. cbv zeta. set (members := snd _). assert (Hmembers : holds_up_to bound S members).
    { intros x. rewrite (spans_generate Hrep Hspans). apply (suffix_sums_spec _ _ (spans_nonzero Hspans)). }
    set (step := fun g => join _).
    enough (forall l, incl l atoms -> finds (fun y k => exists g, In g l /\ minimal_length g (y + g) k) (fold_right step nothing l))
      by (unfold minimal_rest; auto using incl_refl).
    induction l as [|g l IH]; [intros _; apply finds_nothing; now intros x k (g & [] & _)|]. intros [Hg Hl%IH]%incl_cons_inv.
    eapply finds_ext; [apply (finds_join (fun y => minimal_length g (y + g))); [|exact Hl]|].
    - destruct (search_spec g members Hg Hmembers) as [Hsums Hlengths]. split; cbn [found_sums found_lengths].
      + intros y. now rewrite N.shiftr_spec'.
      + intros k. rewrite Hlengths. split; intros [x Hx]; [|eauto]. exists (x - g).
        rewrite N.sub_add; [exact Hx|]. now apply N.lt_le_incl, (within_bound g x k).
    - intros y k. simpl. split; [intros [Hk|(h & Hh & Hk)]|intros (h & [<-|Hh] & Hk)]; eauto.
  Qed.

  Lemma longest_spec : longest (N.log2 (found_lengths (minimal_sums t atoms))).
  Proof.
    intros d. rewrite log2_le_iff. setoid_rewrite (proj2 minimal_sums_spec). split; [eauto|]. intros Hall k [y Hy]. eauto.
  Qed.

  (** It is the omega primality. *)
  Lemma omega_primality_spec : spec_omega_primality S (omega_primality_of t atoms).
  Proof. apply omega_from_longest, longest_spec. Qed.

  (** It is the tame degree. *)
  Lemma tame_degree_spec : spec_tame_degree S (tame_degree_of t atoms).
  Proof.
    unfold tame_degree_of. set (rests := elements _). set (least := least_length _ _ _).
    assert (Hrests : forall y, In y rests <-> exists k, minimal_rest y k).
    { intros y. unfold rests. rewrite (proj2 (elements_spec _)). apply minimal_sums_spec. }
    apply (tame_from_longest _ _ rests longest_spec Hrests). intros d. rewrite mapped_spec, maximum_le.
    enough (Hone : forall y, In y rests -> least y + 1 <= d <-> exists j, j < d /\ has_length atoms y j)
      by (split; intros Hall y Hy; apply (Hone y Hy); auto).
    intros y [k [Hy [z Hz]]%rest_is_member]%Hrests. pose proof (spans_nonzero Hspans) as Hnonzero.
    assert (Hleast : forall n, n <= bound -> least y <= n <-> exists j, j <= n /\ has_length atoms y j).
    { intros n Hn. rewrite <- has_length_padded. apply least_length_spec; try lia; auto using (maximum_is_atom Hrep).
      all: intros g Hg; generalize (Hnonzero g Hg), (atoms_between Hrep g Hg); lia. }
    assert (Hshort : forall j, has_length atoms y j -> least y <= j <= bound).
    { intros j Hj. assert (j <= bound) by (destruct Hj as (u & Hu%(terms_le _ _ _ Hnonzero) & <-); lia).
      split; [apply Hleast|]; eauto using N.le_refl. }
    split; [|intros (j & Hlt & Hj%Hshort); lia]. intros Hd. specialize (Hshort (terms z) ltac:(now exists z)).
    destruct (proj1 (Hleast (least y) ltac:(lia)) (N.le_refl _)) as (j & Hj & Hlength). exists j. split; [lia|exact Hlength].
  Qed.
End Table.
