(** * The search for each kind of family *)

From Coq Require Import List NArith ZArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Family Lib.Listing Theory.Generated Theory.Families.
From Numsg Require Import Families.Prefix Families.Search.
Local Open Scope N_scope.

(** No semigroup that starts with such a prefix has a further gap. *)
Definition has_all_gaps (p : prefix) : bool := 2 * gap_count p + 2 <=? undecided p.

Definition genus_search (g : N) : search := {|
  verdict_on p := if gap_count p =? g then CompletionWanted
             else if (g <? gap_count p) || has_all_gaps p then NoneWanted else GoOn;
  search_depth := 2 * g
|}.

Definition frobenius_search (f : N) : search := {|
  verdict_on p := if undecided p <=? f then if N.testbit (sum_bits p) f then NoneWanted else GoOn
             else if N.testbit (gap_bits p) f && (N.shiftr (gap_bits p) (f + 1) =? 0)
                  then CompletionWanted else NoneWanted;
  search_depth := f
|}.

(** For the semigroups that contain the completion of [base]. *)
Definition containing_search (base : prefix) : search := {|
  verdict_on p := if N.land (gap_bits p) (gap_bits base) =? gap_bits p
             then if undecided p <? undecided base then GoOn else CompletionWanted
             else NoneWanted;
  search_depth := undecided base
|}.

Fixpoint follow (generators : list N) (most : N) (fuel : nat) (p : prefix) : option prefix :=
  if most <? gap_count p then None
  else if has_all_gaps p then Some p
  else match fuel with
       | O => None
       | S fuel => follow generators most fuel
           (if next_is_sum p || existsb (N.eqb (undecided p)) generators then with_member p else with_gap p)
       end.

(** A prefix whose completion is what the generators generate, unless that has more than [most] gaps. *)
Definition generated_prefix (generators : list N) (most : N) : option prefix :=
  follow generators most (N.to_nat (2 * most + 1)) empty_prefix.

(** ** Proofs *)

Lemma genus_search_spec : forall g, searches (genus_search g) (OfGenus g).
Proof.
  intros g p Hp. cbn [verdict_on search_depth genus_search]. unfold has_all_gaps.
  destruct (N.eqb_spec (gap_count p) g) as [<-|Hne].
  { split; [split; [now apply completion_semigroup|now apply completion_genus]|].
    intros S Hdecidable [_ Hgenus] Hstarts. apply (starts_completion p Hp S Hstarts). intros x Hx.
    destruct (Hdecidable x) as [|Hgap]; [assumption|].
    pose proof (proj2 (starts_genus p Hp S Hstarts _ Hgenus) x Hx Hgap). lia. }
  destruct (N.ltb_spec g (gap_count p)) as [Hmany|Hfew]; cbn [orb].
  { intros S _ [_ Hgenus] Hstarts. pose proof (proj1 (starts_genus p Hp S Hstarts _ Hgenus)). lia. }
  destruct (N.leb_spec (2 * gap_count p + 2) (undecided p)) as [Hfar|Hnear]; [|lia].
  intros S Hdecidable HS Hstarts. pose proof (starts_no_more_gaps p Hp S Hstarts (proj1 HS) Hdecidable Hfar) as Hsame.
  exact (Hne (counts_unique _ _ _ (completion_genus p Hp) (proj2 (same_family _ _ Hsame _ HS)))).
Qed.

Lemma frobenius_iff : forall S f, decidable_set S -> spec_frobenius S (Z.of_N f) <-> ~ S f /\ forall x, f < x -> S x.
Proof.
  intros S f Hdecidable. split.
  - intros (c & [Hfrom Hleast] & Hc). assert (Habove : forall x, f < x -> S x) by (intros x Hx; apply Hfrom; lia).
    split; [|exact Habove]. intros Hf. enough (c <= f) by lia. apply Hleast. intros x Hx.
    destruct (N.eq_dec x f) as [->|Hne]; [exact Hf|apply Habove; lia].
  - intros [Hf Habove]. exists (f + 1). split; [|lia]. split; [intros x Hx; apply Habove; lia|].
    intros b Hb. destruct (N.le_gt_cases b f) as [Hle|Hlt]; [destruct Hf; now apply Hb|lia].
Qed.

Lemma shiftr_zero_iff : forall bits f, N.shiftr bits (f + 1) = 0 <-> forall x, f < x -> ~ has_bit bits x.
Proof.
  intros bits f. unfold has_bit. split.
  - intros Hzero x Hx. replace x with (x - (f + 1) + (f + 1)) by lia. now rewrite <- N.shiftr_spec', Hzero.
  - intros Hnone. apply N.bits_inj_0. intros x. rewrite N.shiftr_spec'. apply not_true_is_false, Hnone. lia.
Qed.

Lemma frobenius_search_spec : forall f, searches (frobenius_search f) (OfFrobenius f).
Proof.
  intros f p Hp. cbn [verdict_on search_depth frobenius_search]. destruct (N.leb_spec (undecided p) f) as [Hle|Hpast].
  { destruct (N.testbit (sum_bits p) f) eqn:Hsum; [|exact Hle].
    intros S Hdecidable [HS [Hf _]%(frobenius_iff S f Hdecidable)] Hstarts. exact (Hf (starts_sum p Hp S Hstarts HS f Hsum)). }
  destruct (_ && _) eqn:Htest.
  - apply andb_prop in Htest as [Hgap Habove%N.eqb_eq]. rewrite shiftr_zero_iff in Habove. split.
    + split; [now apply completion_semigroup|]. apply frobenius_iff; [|split; [now apply completion_gap|exact Habove]].
      intros x. unfold completion. destruct (has_bit_decidable (gap_bits p) x); tauto.
    + intros S Hdecidable [_ [_ Hrest]%(frobenius_iff S f Hdecidable)] Hstarts.
      apply (starts_completion p Hp S Hstarts). intros x Hx. apply Hrest. lia.
  - intros S Hdecidable [_ [Hf Hrest]%(frobenius_iff S f Hdecidable)] Hstarts.
    apply not_true_iff_false in Htest. apply Htest, andb_true_iff. split.
    + apply completion_gap. now rewrite <- (Hstarts f Hpast).
    + apply N.eqb_eq, shiftr_zero_iff. intros x Hx Hgap. exact (starts_gap p Hp S Hstarts x Hgap (Hrest x Hx)).
Qed.

Lemma land_subset_iff : forall a b, N.land a b = a <-> forall x, has_bit a x -> has_bit b x.
Proof.
  intros a b. unfold has_bit. split.
  - intros <- x. rewrite N.land_spec, andb_true_iff. tauto.
  - intros Hsubset. apply N.bits_inj. intros x. rewrite N.land_spec. specialize (Hsubset x).
    destruct (N.testbit a x); [now apply Hsubset|reflexivity].
Qed.

Lemma containing_search_spec : forall l base, valid_prefix base -> same_set (generated l) (completion base) ->
  searches (containing_search base) (Containing l).
Proof.
  intros l base Hbase Hsame p Hp. cbn [verdict_on search_depth containing_search].
  destruct (N.eqb_spec (N.land (gap_bits p) (gap_bits base)) (gap_bits p)) as [Hsubset|Hnot].
  - destruct (N.ltb_spec (undecided p) (undecided base)) as [Hlt|Hle]; [lia|]. rewrite land_subset_iff in Hsubset. split.
    + split; [now apply completion_semigroup|]. intros x Hx%Hsame Hgap. exact (Hx (Hsubset x Hgap)).
    + intros S _ [_ Hcontains] Hstarts. apply (starts_completion p Hp S Hstarts). intros x Hx.
      apply Hcontains, Hsame, (completion_from base Hbase). lia.
  - intros S _ [_ Hcontains] Hstarts. apply Hnot, land_subset_iff. intros x Hgap. apply completion_gap.
    intros Hx%Hsame%Hcontains. exact (starts_gap p Hp S Hstarts x Hgap Hx).
Qed.

(** The next number is generated exactly when it is a sum or a generator. *)
Lemma next_generated : forall l p, valid_prefix p -> starts p (generated l) ->
  next_is_sum p || existsb (N.eqb (undecided p)) l = true <-> generated l (undecided p).
Proof.
  intros l p Hp Hstarts. pose proof (zero_decided p Hp) as Hzero.
  rewrite orb_true_iff, existsb_exists, (starts_sums p Hp _ Hstarts _ (N.le_refl _) : next_is_sum p = true <-> _). split.
  - intros [(y & z & Hy & Hz & _ & _ & ->)|(a & Ha & ->%N.eqb_eq)]; [now apply generated_plus|now apply generated_in].
  - intros (a & Ha & Hle & Hrest)%generated_step%Exists_exists; [|lia].
    destruct (N.eqb (undecided p) a) eqn:Heq; [right; now exists a|left]. apply N.eqb_neq in Heq.
    exists a, (undecided p - a). repeat split; auto using generated_in; lia.
Qed.

Lemma generated_prefix_spec : forall l most, coprime l ->
  match generated_prefix l most with
  | Some base => valid_prefix base /\ same_set (generated l) (completion base)
  | None => forall g, spec_genus (generated l) g -> most < g
  end.
Proof.
  intros l most Hl%coprime_semigroup. unfold generated_prefix.
  assert (Hfuel : 2 * most + 2 <= undecided empty_prefix + N.of_nat (N.to_nat (2 * most + 1)))
    by (cbn [undecided empty_prefix]; lia).
  revert Hfuel. generalize empty_prefix_valid, (empty_prefix_starts _ (generated_zero l)). generalize empty_prefix.
  induction (N.to_nat (2 * most + 1)) as [|fuel IH]; intros p Hp Hstarts Hfuel; cbn [follow]; unfold has_all_gaps.
  all: destruct (N.ltb_spec most (gap_count p)) as [Hmany|Hfew];
    [intros g [Hg _]%(starts_genus p Hp _ Hstarts); lia|].
  all: destruct (N.leb_spec (2 * gap_count p + 2) (undecided p)) as [Hfar|Hnear];
    [split; [exact Hp|exact (starts_no_more_gaps p Hp _ Hstarts Hl (generated_decidable l) Hfar)]|].
  - lia.
  - pose proof (next_generated l p Hp Hstarts) as Hnext. destruct (_ || _) eqn:Htest; apply IH.
    + now apply with_member_valid.
    + apply starts_with_member; tauto.
    + cbn [undecided with_member]. lia.
    + apply orb_false_iff in Htest. now apply with_gap_valid.
    + apply starts_with_gap. now rewrite <- Hnext.
    + cbn [undecided with_gap]. lia.
Qed.
