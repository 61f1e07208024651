(** * The staircase check

    It takes hints from anywhere, and accepts them if the standard points fit in boxes of total
    volume [m]. Each of the [m] residue classes has its least member at a standard point, so the
    boxes then hold those points once each, and nothing else: their weights are the Apéry set.

    The proofs speak of the semigroup's table, which exists however large it is, and is never built. *)

From Coq Require Import Bool List NArith Permutation Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Lib.Residues Lib.Listing Lib.Lists Lib.Sort Theory.Generated.
From Numsg Require Import Fast.Table.Doubling Fast.Table.AperyTable Fast.Table.Minimality Staircase.Points.
From Numsg Require Import Staircase.Boxes Staircase.Cover.
Import ListNotations.
Local Open Scope N_scope.

(** Generators that should suffice, in ascending order; relations among them; and for a number,
    points among which the standard point of its class should be. Nothing is assumed of any. *)
Record hints : Type := Hints {
  hinted_generators : list N;
  hinted_relations : list exchange;
  hinted_points : N -> list point
}.

Record staircase : Type := Staircase {
  stair_modulus : N;
  stair_weights : list N;
  stair_relations : list exchange;
  stair_leads : list point;
  stair_boxes : list box;
  stair_points : N -> list point
}.

(** A point takes stack in proportion to its length. *)
Definition max_dimension : N := 1000.

(** One of [points] shows that [m] and [w] generate [x]. *)
Definition is_reached (m : N) (w : list N) (points : N -> list point) (x : N) : bool :=
  if some (N.eqb x) (0 :: m :: w) then true
  else some (fun p => let y := weigh w p in (y <=? x) && (y mod m =? x mod m)) (points x).

(** [m] and [w] ascend, and generate the same numerical semigroup as [l]. *)
Definition is_basis (l : list N) (m : N) (w : list N) (points : N -> list point) : bool :=
  ascends (0 :: m :: w) && (gcd_of (m :: w) =? 1) && forallb (fun g => some (N.eqb g) l) (m :: w) &&
  forallb (is_reached m w points) l.

Definition check_staircase (work : N) (l : list N) (h : hints) : option staircase :=
  match hinted_generators h with
  | [] => None
  | m :: w =>
      if max_dimension <? length_of w then None
      else if is_basis l m w (hinted_points h) && forallb (is_relation m w) (hinted_relations h) then
        let leads := mapped fst (hinted_relations h) in
        match cover work m w leads with
        | Some boxes =>
            if sum_over volume boxes =? m then Some (Staircase m w (hinted_relations h) leads boxes (hinted_points h))
            else None
        | None => None
        end
      else None
  end.

Definition standard (s : staircase) (x : point) : bool :=
  is_standard (stair_modulus s) (stair_weights s) (stair_leads s) x.

(** The least member that is congruent to [x], if the hints hold its point. *)
Definition locate (s : staircase) (x : N) : option N :=
  let m := stair_modulus s in
  let w := stair_weights s in
  option_map (weigh w) (find (fun p => if weigh w p mod m =? x mod m then standard s p else false) (stair_points s x)).

(** ** Proofs *)

(** [s] has passed the check for the semigroup [S], whose table is [t]. *)
Record staircase_of (s : staircase) (t : apery_table) (S : set) : Prop := {
  stair_table :> tabulates t S;
  stair_semigroup :> numerical_semigroup S;
  stair_same_modulus : stair_modulus s = modulus t;
  stair_generates : forall x, S x <-> generated (modulus t :: stair_weights s) x;
  stair_ascends : ascending (modulus t :: stair_weights s);
  stair_related : forallb (is_relation (modulus t) (stair_weights s)) (stair_relations s) = true;
  stair_leading : stair_leads s = map fst (stair_relations s);
  stair_covers : forall x, standard s x = true -> In x (flat_map points_of (stair_boxes s));
  stair_volume : sum_over volume (stair_boxes s) = modulus t
}.

Lemma some_equal : forall x l, some (N.eqb x) l = true -> In x l.
Proof. now intros x l (y & Hy & ->%N.eqb_eq)%some_spec. Qed.

Lemma is_reached_spec : forall m w points x, m <> 0 -> is_reached m w points x = true -> generated (m :: w) x.
Proof.
  intros m w points x Hm. unfold is_reached. destruct (some (N.eqb x) _) eqn:Hin.
  - intros _. apply some_equal in Hin as [<-|Hin]; [constructor|now apply generated_in].
  - intros (p & _ & [Hle%N.leb_le Hsame%N.eqb_eq]%andb_prop)%some_spec.
    destruct (same_residue _ _ m Hm Hsame Hle) as [k Hk]. apply generated_cons.
    exists k, (weigh w p). split; [apply weigh_generated|now rewrite N.add_comm].
Qed.

Lemma is_basis_spec : forall l m w points, is_basis l m w points = true ->
  ascending (0 :: m :: w) /\ coprime (m :: w) /\ forall x, generated l x <-> generated (m :: w) x.
Proof.
  intros l m w points. unfold is_basis. rewrite !andb_true_iff, ascends_spec, N.eqb_eq, <- coprime_gcd_of, !forallb_forall.
  intros [[[Hsorted Hcoprime] Hamong] Hreached]. split; [exact Hsorted|split; [exact Hcoprime|]].
  apply sorted_cons in Hsorted as [_ Hm]. specialize (Hm m (in_eq _ _)).
  intros x. split; intros Hx; apply (generated_within _ _ _ Hx); intros a Ha.
  - apply (is_reached_spec m w points); [lia|auto].
  - auto using generated_in, some_equal.
Qed.

Lemma table_exists : forall (S : set) m w, ascending (0 :: m :: w) -> coprime (m :: w) ->
  (forall x, S x <-> generated (m :: w) x) -> exists t atoms, represents t atoms S /\ modulus t = m.
Proof.
  intros S m w [Hsorted Hpositive]%sorted_cons [Hzero Hsums [c Hc]]%coprime_semigroup Hsame.
  assert (HS : numerical_semigroup S).
  { split; [now apply Hsame| |exists c; intros x Hx; now apply Hsame, Hc]. intros x y. rewrite !Hsame. apply Hsums. }
  assert (Hnonzero : forall a, In a (m :: w) -> a <> 0) by (intros a Ha%Hpositive; lia).
  assert (Hmult : spec_multiplicity S m).
  { unfold spec_multiplicity, least. setoid_rewrite Hsame. apply generated_multiplicity.
    split; [auto with datatypes|]. intros y [Hy _]. exact (hd_le _ 0 y Hsorted Hy). }
  assert (Hspans : spans S (m :: w)).
  { destruct (generated_spans (m :: w) (m :: w)) as [Hmembers Hpart]; [intros a; split; [auto|tauto]|].
    split; setoid_rewrite Hsame; assumption. }
  exists (finish m (table_of_generators m w)). eexists. split; [|reflexivity].
  apply minimal_among_spec; try eassumption.
  destruct (table_of_generators_spec m (proj2 (proj1 Hmult)) w) as [Hformed Hreaches].
  apply finish_spec; [apply HS|exact Hmult|apply HS|exact Hformed|]. intros x. exact (iff_trans (Hsame x) (Hreaches x)).
Qed.

(** Whatever the hints, a staircase that passes is one of the semigroup that [l] generates. *)
Lemma check_staircase_spec : forall work l h s, check_staircase work l h = Some s ->
  exists t atoms, represents t atoms (generated l) /\ staircase_of s t (generated l).
Proof.
  intros work l h s. unfold check_staircase. destruct (hinted_generators h) as [|m w]; [easy|].
  destruct (max_dimension <? _); [easy|]. destruct (_ && _) eqn:Hvalid; [|easy].
  apply andb_prop in Hvalid as [(Hsorted & Hcoprime & Hsame)%is_basis_spec Hrelated].
  destruct (cover _ _ _ _) as [boxes|] eqn:Hcover; [|easy].
  destruct (N.eqb_spec (sum_over volume boxes) m) as [Hvolume|]; [|easy]. intros [= <-].
  destruct (table_exists _ m w Hsorted Hcoprime Hsame) as (t & atoms & Ht & <-). exists t, atoms.
  apply sorted_cons in Hsorted as [Hsorted _].
  split; [exact Ht|]. split; try assumption; [apply Ht..|reflexivity|apply mapped_spec|].
  intros x. now apply (cover_spec work).
Qed.

Section Staircase.
  Context {s : staircase} {t : apery_table} {S : set} (Hs : staircase_of s t S).
  Local Notation m := (modulus t).
  Local Notation w := (stair_weights s).
  Local Notation W := (apery_element t).
  Local Notation points := (flat_map points_of (stair_boxes s)).

  (** The other generators are past the modulus. *)
  Lemma weights_large : forall a, In a w -> m < a.
  Proof. apply (sorted_cons N.lt), Hs. Qed.

  (** The members are the weights, and what multiples of the modulus make of them. *)
  Lemma member_weigh : forall y, S y <-> exists k x, length x = length w /\ y = weigh w x + k * m.
  Proof.
    intros y. rewrite (stair_generates _ _ _ Hs), generated_cons. split.
    - intros (k & z & (x & Hx & <-)%generated_weigh & ->). exists k, x. split; [exact Hx|lia].
    - intros (k & x & _ & ->). exists k, (weigh w x). split; [apply weigh_generated|lia].
  Qed.

  (** What the other generators generate is a member. *)
  Lemma generated_member : forall y, generated w y -> S y.
  Proof. intros y Hy. apply (stair_generates _ _ _ Hs), (generated_incl w); auto with datatypes. Qed.

  (** An entry of the table is not a weight plus a positive multiple of the modulus. *)
  Lemma entry_lightest : forall y x k, W y = y -> y = weigh w x + k * m -> k = 0.
  Proof.
    intros y x k Hy ->. rewrite (apery_element_shift Hs) in Hy. pose proof (modulus_nonzero Hs) as Hm.
    pose proof (proj1 (table_member _ _ Hs _) (generated_member _ (weigh_generated w x))) as Hle. nia.
  Qed.

  (** A point whose weight is an entry has a standard point of that weight, no later than itself. *)
  Lemma standard_before : forall x, length x = length w -> W (weigh w x) = weigh w x ->
    exists y, standard s y = true /\ (y = x \/ before w y x) /\ weigh w y = weigh w x.
  Proof.
    intros x Hx Hentry. assert (Hw : ~ In 0 w) by (intros Hzero%weights_large; lia).
    destruct (standard_point m w _ (modulus_nonzero Hs) Hw (stair_related _ _ _ Hs) x Hx) as (y & k & Hy & Horder & Hk).
    exists y. unfold standard. rewrite (stair_same_modulus _ _ _ Hs), (stair_leading _ _ _ Hs).
    rewrite (entry_lightest _ y k Hentry Hk) in Hk. repeat split; [exact Hy|exact Horder|lia].
  Qed.

  (** Each entry is the weight of a standard point. *)
  Lemma entry_standard : forall y, W y = y -> exists x, standard s x = true /\ weigh w x = y.
  Proof.
    intros y Hy. destruct (proj1 (member_weigh y)) as (k & x & Hx & Hk); [now apply (entry_iff Hs)|].
    rewrite (entry_lightest y x k Hy Hk), N.add_0_r in Hk. subst y.
    destruct (standard_before x Hx Hy) as (z & Hz & _ & Hweight). eauto.
  Qed.

  Lemma entries_distinct : NoDup (map W (range 0 m)).
  Proof.
    apply (NoDup_map_inv (fun y => y mod m)). rewrite map_map, (map_ext_in _ (fun r => r)), map_id.
    - apply ascending_NoDup, range_lists.
    - intros r Hr%in_range. rewrite (table_residue _ _ Hs). apply N.mod_small. lia.
  Qed.

  (** The weights in the boxes are the entries of the table, once each. *)
  Lemma entries_are_weights : Permutation (map W (range 0 m)) (map (weigh w) points).
  Proof.
    apply NoDup_Permutation_bis; [exact entries_distinct| |].
    - enough (size (map (weigh w) points) = size (map W (range 0 m))) by (unfold size in *; lia).
      rewrite !size_map, size_range, size_all_points. apply Hs.
    - intros y (x & Hx & <-)%(in_entries Hs)%entry_standard. now apply in_map, Hs.
  Qed.

  (** The same, for one number. *)
  Lemma entry_in_box : forall y, W y = y <-> exists b x, In b (stair_boxes s) /\ within b x /\ weigh w x = y.
  Proof.
    intros y. rewrite <- (in_entries Hs). split.
    - intros (x & Hy & (b & Hb & Hx%in_points_of)%in_flat_map)%(Permutation_in _ entries_are_weights)%in_map_iff. eauto.
    - intros (b & x & Hb & Hx%in_points_of & <-). apply (Permutation_in _ (Permutation_sym entries_are_weights)).
      apply in_map, in_flat_map. eauto.
  Qed.

  (** The weight of a standard point is an entry. *)
  Lemma standard_entry : forall x, standard s x = true -> W (weigh w x) = weigh w x.
  Proof. intros x (b & Hb & Hx%in_points_of)%(stair_covers _ _ _ Hs)%in_flat_map. apply entry_in_box. eauto. Qed.

  (** No two standard points weigh the same. *)
  Lemma standard_unique : forall x y, standard s x = true -> standard s y = true -> weigh w x = weigh w y -> x = y.
  Proof.
    intros x y Hx%(stair_covers _ _ _ Hs) Hy%(stair_covers _ _ _ Hs) Hsame.
    pose proof (Permutation_NoDup entries_are_weights entries_distinct) as Hdistinct.
    induction points as [|z l IH]; [easy|]. apply NoDup_cons_iff in Hdistinct as [Hz Hl].
    destruct Hx as [->|Hx], Hy as [->|Hy]; auto; destruct Hz; [rewrite Hsame|rewrite <- Hsame]; now apply in_map.
  Qed.

  (** What is located is the entry of the table. *)
  Lemma locate_spec : forall x y, locate s x = Some y -> W x = y.
  Proof.
    intros x y. unfold locate. destruct (find _ _) as [p|] eqn:Hp; [|easy]. intros [= <-].
    apply find_some in Hp as [_ Hp]. rewrite (stair_same_modulus _ _ _ Hs) in Hp.
    destruct (N.eqb_spec (weigh w p mod m) (x mod m)) as [Hsame|]; [|easy].
    rewrite <- (standard_entry p Hp). now apply apery_element_same.
  Qed.
End Staircase.
