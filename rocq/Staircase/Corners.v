(** * Minimal generators and maximal entries, from the staircase

    A generator is minimal exactly when its unit point is standard, since any other point of that
    weight comes before it.

    A maximal entry of the table is the weight of the top of a box. A top is maximal when each step up
    from it leaves the Apéry set. A relation with a lighter trailing point shows that at once. Where
    only relations between equal weights apply, the hints must hold the standard point of the class. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Lib.Residues Lib.Listing Lib.Lists Lib.Sort Theory.Generated.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.MaximalEntries Staircase.Points Staircase.Boxes.
From Numsg Require Import Staircase.Check.
Import ListNotations.
Local Open Scope N_scope.

(** Each generator, and [x] with one more of it. *)
Fixpoint successors (w : list N) (x : point) : list (N * point) :=
  match w with
  | [] => []
  | a :: w => (a, hd 0 x + 1 :: tl x) :: map (fun next => (fst next, hd 0 x :: snd next)) (successors w (tl x))
  end.

Definition origin (w : list N) : point := map (fun _ => 0) w.

Definition stair_atoms (s : staircase) : list N :=
  let w := stair_weights s in
  stair_modulus s :: map fst (filter (fun next => standard s (snd next)) (successors w (origin w))).

(** The entries of [l] that pass a test, onto [acc] in reverse, unless the test fails to decide one. *)
Fixpoint passing_onto {A : Type} (test : A -> option bool) (l acc : list A) : option (list A) :=
  match l with
  | [] => Some acc
  | x :: rest =>
      match test x with
      | Some passed => passing_onto test rest (if passed then x :: acc else acc)
      | None => None
      end
  end.

(** Whether the weight of [x] is in the Apéry set. *)
Definition weighs_entry (s : staircase) (strict : list point) (x : point) : option bool :=
  if above_some strict x then Some false
  else let y := weigh (stair_weights s) x in option_map (N.eqb y) (locate s y).

Definition is_maximal_top (s : staircase) (strict : list point) (b : box) : option bool :=
  let next := map snd (successors (stair_weights s) (top b)) in
  if some (standard s) next then Some false
  else option_map (fun entries => match entries with [] => true | _ :: _ => false end)
                  (passing_onto (weighs_entry s strict) next []).

(** The leading points that outweigh their trailing points. *)
Definition strict_leads (s : staircase) : list point :=
  let w := stair_weights s in
  mapped fst (filtered (fun r => weigh w (snd r) <? weigh w (fst r)) (stair_relations s)).

Definition stair_maximal (s : staircase) : option (list N) :=
  option_map (fun boxes => sort (mapped (fun b => weigh (stair_weights s) (top b)) boxes))
             (passing_onto (is_maximal_top s (strict_leads s)) (stair_boxes s) []).

(** ** Proofs *)

Lemma successors_generators : forall w x, map fst (successors w x) = w.
Proof. induction w as [|a w IH]; intros x; [reflexivity|]. cbn [successors map fst]. rewrite map_map. f_equal. apply IH. Qed.

Lemma successors_weigh : forall w x a y, In (a, y) (successors w x) -> weigh w y = weigh w x + a.
Proof.
  induction w as [|g w IH]; intros x a y; [easy|].
  assert (weigh (g :: w) x = hd 0 x * g + weigh w (tl x)) as -> by now destruct x, w.
  intros [[= <- <-]|([b z] & [= <- <-] & Hz%IH)%in_map_iff]; cbn [weigh]; lia.
Qed.

Lemma successor_exists : forall w x a, In a w <-> exists y, In (a, y) (successors w x).
Proof.
  intros w x a. rewrite <- (successors_generators w x) at 1. rewrite in_map_iff.
  split; [intros ([b y] & <- & Hy); now exists y|intros [y Hy]; now exists (a, y)].
Qed.

Lemma passing_onto_spec : forall {A : Type} (P : A -> Prop) test l acc kept,
  (forall x b, In x l -> test x = Some b -> b = true <-> P x) -> passing_onto test l acc = Some kept ->
  forall x, In x kept <-> In x acc \/ In x l /\ P x.
Proof.
  intros A P test. induction l as [|y l IH]; intros acc kept Htest; cbn [passing_onto]; [intros [= <-]; simpl; tauto|].
  destruct (test y) as [b|] eqn:Hy; [|easy]. apply Htest in Hy; [|now left]. intros Hkept x.
  rewrite (IH _ _ (fun x b Hx => Htest x b (in_cons _ _ _ Hx)) Hkept). clear IH Htest Hkept.
  assert (Hsame : y = x -> P x <-> b = true) by (intros <-; tauto). clear Hy. destruct b; simpl; intuition discriminate.
Qed.

(** *** Unit points *)

Lemma weigh_origin : forall w, weigh w (origin w) = 0.
Proof. now induction w. Qed.

Lemma light_point : forall w x n, (forall a, In a w -> n < a) -> length x = length w -> weigh w x <= n -> x = origin w.
Proof.
  induction w as [|a w IH]; intros [|c x] n Hw; try easy. cbn [weigh origin map]. intros [= Hx] Hlight.
  pose proof (Hw a (in_eq _ _)) as Ha. f_equal; [nia|]. apply (IH x n); auto with datatypes. lia.
Qed.

(** [g] is a smaller generator plus a sum of generators. *)
Definition reducible (w : list N) (g : N) : Prop := exists a y, In a w /\ a < g /\ generated w y /\ g = a + y.

Lemma unit_or_reducible : forall w g u x, ascending w -> ~ In 0 w -> In (g, u) (successors w (origin w)) ->
  length x = length w -> weigh w x = g -> x = u \/ reducible w g.
Proof.
  induction w as [|a w IH]; intros g u [|c x]; try easy.
  intros [Hw Ha]%sorted_cons [Ha0 Hw0]%not_in_cons Hunit [= Hx]. cbn [successors origin map hd tl weigh] in *.
  destruct Hunit as [[= <- <-]|([b v] & [= <- <-] & Hv)%in_map_iff]; intros Hweight.
  - left. rewrite (light_point w x a Ha Hx) in * by lia. rewrite weigh_origin in Hweight. f_equal. nia.
  - assert (Hb : a < b) by (apply Ha, (successor_exists w (origin w)); eauto).
    destruct c as [|c _] using N.peano_ind.
    + destruct (IH b v x Hw Hw0 Hv Hx Hweight) as [->|(h & y & Hh & Hless & Hy & Hsum)]; [now left|right].
      exists h, y. repeat split; auto with datatypes. apply (generated_incl w); auto with datatypes.
    + right. exists a, (weigh (a :: w) (c :: x)). repeat split; [now left|exact Hb|apply weigh_generated|cbn [weigh]; lia].
Qed.

Lemma reducible_earlier : forall w g u, ascending w -> In (g, u) (successors w (origin w)) -> reducible w g ->
  exists x, length x = length w /\ weigh w x = g /\ earlier x u = true.
Proof.
  induction w as [|a w IH]; intros g u Hsorted Hunit (h & y & Hh & Hless & Hy & Hsum); [easy|].
  pose proof (hd_le _ 0 h Hsorted Hh) as Hleast. apply sorted_cons in Hsorted as [Hw _].
  cbn [successors origin map hd tl] in *.
  destruct Hunit as [[= <- <-]|([b v] & [= <- <-] & Hv)%in_map_iff]; [lia|].
  apply generated_cons in Hy as (c & z & Hz & ->).
  assert (Hsome : forall k r, k <> 0 -> generated w r -> b = k * a + r ->
            exists x, length x = length (a :: w) /\ weigh (a :: w) x = b /\ earlier x (0 :: v) = true).
  { intros k r Hk (x & Hx & <-)%generated_weigh ->. exists (k :: x). cbn [length]. rewrite Hx. now destruct k. }
  destruct Hh as [<-|Hh]; [apply (Hsome (c + 1) z); [lia|exact Hz|lia]|].
  destruct (N.eq_dec c 0) as [->|Hc]; [|apply (Hsome c (h + z)); [exact Hc|now constructor|lia]].
  destruct (IH b v Hw Hv) as (x & Hx & Hweight & Hearlier); [now exists h, z|].
  exists (0 :: x). cbn [length]. now rewrite Hx.
Qed.

Section Staircase.
  Context {s : staircase} {t : apery_table} {S : set} (Hs : staircase_of s t S).
  Local Notation m := (modulus t).
  Local Notation w := (stair_weights s).
  Local Notation W := (apery_element t).
  Let Hsorted : ascending w := proj1 (proj1 (sorted_cons _ _ _) (stair_ascends _ _ _ Hs)).
  Let Hm : S m /\ m <> 0 := proj1 (table_multiplicity _ _ Hs).

  Lemma generator_member : forall a, In a w -> S a /\ a <> 0.
  Proof. intros a Ha. split; [now apply (generated_member Hs), generated_in|]. apply (weights_large Hs) in Ha. lia. Qed.

  Lemma first_part : forall y, S y -> y <> 0 -> exists a z, In a (m :: w) /\ S z /\ y = a + z.
  Proof.
    intros y Hy%(stair_generates _ _ _ Hs). induction Hy as [|a z Ha Hz _]; [easy|]. intros _.
    exists a, z. now rewrite (stair_generates _ _ _ Hs).
  Qed.

  Lemma standard_unit_minimal : forall g u, In (g, u) (successors w (origin w)) -> standard s u = true -> minimal_generator S g.
  Proof.
    intros g u Hunit Hu. destruct (generator_member g) as [Hg Hg0]; [apply (successor_exists w (origin w)); eauto|].
    pose proof (successors_weigh _ _ _ _ Hunit) as Hweight. rewrite weigh_origin, N.add_0_l in Hweight.
    pose proof (standard_entry Hs u Hu) as Hentry. rewrite Hweight in Hentry.
    repeat split; [exact Hg|exact Hg0|]. intros (y & z & Hy & Hz & Hy0 & Hz0 & Hsum).
    destruct (first_part y Hy Hy0) as (a & r & Ha & Hr & ->).
    destruct (proj1 (member_weigh Hs (r + z))) as (k & x & _ & Hrest); [now apply (has_sums _ Hs)|].
    destruct Ha as [<-|Ha]; [enough (k + 1 = 0) by lia; apply (entry_lightest Hs g x); [exact Hentry|lia]|].
    assert (k = 0) as ->.
    { destruct (generated_weigh w (a + weigh w x)) as (x' & _ & Hx'); [constructor; auto using weigh_generated|].
      apply (entry_lightest Hs g x'); [exact Hentry|lia]. }
    destruct (reducible_earlier w g u Hsorted Hunit) as (p & Hp & Hsame & Hearlier).
    { exists a, (weigh w x). repeat split; [exact Ha|lia|apply weigh_generated|lia]. }
    destruct (standard_before Hs p Hp) as (q & Hq & Horder & Hqp); [now rewrite Hsame|].
    assert (Hbefore : before w p u) by (right; split; [congruence|exact Hearlier]).
    rewrite (standard_unique Hs q u Hq Hu) in Horder by congruence.
    apply (before_irreflexive w u). destruct Horder as [<-|Horder]; eauto using before_transitive.
  Qed.

  Lemma minimal_standard_unit : forall g u, In (g, u) (successors w (origin w)) -> minimal_generator S g -> standard s u = true.
  Proof.
    intros g u Hunit (Hg & _ & Hminimal).
    assert (Hlarge : m < g) by (apply (weights_large Hs), (successor_exists w (origin w)); eauto).
    destruct (entry_standard Hs g) as (x & Hx & Hweight).
    { apply (entry_iff Hs). split; [exact Hg|]. intros [_ Hless]. apply Hminimal. exists m, (g - m). intuition lia. }
    destruct (unit_or_reducible w g u x Hsorted) as [<-|(a & y & [Ha Ha0]%generator_member & Hless & Hy & Hsum)]; auto.
    - now intros [_ Hzero]%generator_member.
    - now apply is_standard_spec in Hx.
    - destruct Hminimal. exists a, y. apply (generated_member Hs) in Hy. intuition lia.
  Qed.

  (** The modulus and the generators with a standard unit point are the minimal generators. *)
  Lemma stair_atoms_spec : spec_minimal_generators S (stair_atoms s).
  Proof.
    unfold stair_atoms. rewrite (stair_same_modulus _ _ _ Hs).
    apply (lists_cons (fun g => In g w /\ minimal_generator S g)); [split|now intros g [Hg%(weights_large Hs) _]|].
    - apply (sorted_map (fun x y => fst x < fst y)); [|easy]. apply sorted_filter, sorted_unmap. now rewrite successors_generators.
    - intros g. rewrite in_map_iff, (successor_exists w (origin w)). split.
      + intros ([a u] & <- & [Hunit Hu]%filter_In). eauto using standard_unit_minimal.
      + intros [[u Hunit] Hg]. exists (g, u). rewrite filter_In. eauto using minimal_standard_unit.
    - intros g. split.
      + intros [<-|[_ Hg]]; [|exact Hg]. repeat split; [apply Hm..|]. intros (y & z & Hy & Hz & Hy0 & Hz0 & Hsum).
        pose proof (modulus_least Hs y Hy Hy0). lia.
      + intros Hg. pose proof Hg as (Hmember & Hg0 & Hminimal). destruct (first_part g Hmember Hg0) as (a & z & Ha & Hz & ->).
        destruct (N.eq_dec z 0) as [->|Hz0]; [rewrite N.add_0_r in *; destruct Ha; auto|].
        destruct Hminimal. exists a, z. destruct Ha as [<-|Ha%generator_member]; tauto.
  Qed.

  (** *** Maximal entries *)

  Lemma maximal_by_generators : forall y, @maximal t S y <-> W y = y /\ forall a, In a w -> W (y + a) <> y + a.
  Proof.
    intros y. split; intros [Hy Hall]; (split; [exact Hy|]).
    - intros a Ha [_ Hentry]%(entry_iff Hs). pose proof (weights_large Hs a Ha). destruct (generator_member a Ha).
      apply Hentry. split; [lia|auto].
    - apply (entry_iff Hs) in Hy as [Hy _]. intros x Hx Hx0. destruct (first_part x Hx Hx0) as (a & z & [<-|Ha] & Hz & ->).
      + replace (y + (m + z) - m) with (y + z) by lia. now apply (has_sums _ Hs).
      + pose proof (weights_large Hs a Ha). replace (y + (a + z) - m) with (y + a - m + z) by lia.
        apply (has_sums _ Hs); [|exact Hz]. destruct (member_spec Hs (y + a - m)) as [|Hgap]; [assumption|].
        destruct (Hall a Ha). apply (entry_iff Hs). split; [|tauto]. apply (has_sums _ Hs); [exact Hy|now apply generator_member].
  Qed.

  Lemma weighs_entry_spec : forall x b, weighs_entry s (strict_leads s) x = Some b -> b = true <-> W (weigh w x) = weigh w x.
  Proof.
    intros x b. unfold weighs_entry, strict_leads. rewrite mapped_spec, filtered_spec. destruct (above_some _ x) eqn:Habove.
    - intros [= <-]. split; [easy|]. intros Hentry.
      apply some_spec in Habove as (lead & (r & <- & [Hr Hstrict%N.ltb_lt]%filter_In)%in_map_iff & Habove).
      apply (proj1 (forallb_forall _ _) (stair_related _ _ _ Hs)) in Hr.
      destruct (relation_spec m w r x (proj2 Hm) Hr Habove) as (y & k & _ & _ & Hk & Htie).
      specialize (Htie (entry_lightest Hs _ y k Hentry Hk)). lia.
    - destruct (locate s _) as [y|] eqn:Hy; [|easy]. intros [= <-]. rewrite N.eqb_eq, (locate_spec Hs _ _ Hy). now split.
  Qed.

  Lemma is_maximal_top_spec : forall b answer, In b (stair_boxes s) -> is_maximal_top s (strict_leads s) b = Some answer ->
    answer = true <-> @maximal t S (weigh w (top b)).
  Proof.
    intros b answer Hb. unfold is_maximal_top. set (next := map snd (successors w (top b))).
    assert (@maximal t S (weigh w (top b)) <-> forall x, In x next -> W (weigh w x) <> weigh w x) as ->.
    { rewrite maximal_by_generators. split.
      - intros [_ Hall] x ([a y] & <- & Hnext)%in_map_iff. cbn [snd]. rewrite (successors_weigh _ _ _ _ Hnext).
        apply Hall, (successor_exists w (top b)). eauto.
      - intros Hall. split; [apply (entry_in_box Hs); eauto using top_within|].
        intros a [y Hnext]%(successor_exists w (top b)). rewrite <- (successors_weigh _ _ _ _ Hnext).
        exact (Hall y (in_map snd _ _ Hnext)). }
    destruct (some (standard s) next) eqn:Hstandard.
    - intros [= <-]. split; [easy|]. apply some_spec in Hstandard as (x & Hx & Hentry%(standard_entry Hs)).
      intros Hall. now destruct (Hall x Hx).
    - destruct (passing_onto _ next []) as [entries|] eqn:Hentries; [|easy]. intros [= <-].
      pose proof (passing_onto_spec _ _ _ _ _ (fun x b _ => weighs_entry_spec x b) Hentries) as Hin. destruct entries as [|y l].
      + split; [|easy]. intros _ x Hx Hentry. apply (Hin x). auto.
      + split; [easy|]. intros Hall. destruct (proj1 (Hin y) (in_eq _ _)) as [[]|[Hy Hentry]]. now destruct (Hall y Hy).
  Qed.

  (** A list that comes back is that of the maximal entries. *)
  Lemma stair_maximal_spec : forall l, stair_maximal s = Some l -> lists (@maximal t S) l.
  Proof.
    intros l. unfold stair_maximal. destruct (passing_onto _ _ _) as [boxes|] eqn:Hboxes; [|easy]. intros [= <-].
    pose proof (passing_onto_spec _ _ _ _ _ is_maximal_top_spec Hboxes) as Hin.
    apply (lists_ext _ _ _ (sort_spec _)). intros y. rewrite mapped_spec, in_map_iff. split.
    - now intros (b & <- & [[]|[_ Hb]]%Hin).
    - intros Hy. destruct (proj1 (maximal_by_generators y) Hy) as [(b & x & Hb & Hx & <-)%(entry_in_box Hs) Hall].
      destruct (below_top b x Hx w) as [Htop|(a & z & Ha & Hz & Hweight)].
      + exists b. rewrite Hin, <- Htop. auto.
      + destruct (Hall a Ha). apply (entry_in_box Hs). eauto.
  Qed.
End Staircase.
