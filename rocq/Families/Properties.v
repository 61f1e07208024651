(** * Invariants of the semigroups that a search finds

    The fast engine computes them, under limits that are chosen to let the case through. So every
    yes-or-no invariant can be a condition, and none is refused. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Spec.Family Spec.Conditions.
From Numsg Require Import Lib.Listing Lib.Lists Lib.Enumerations Theory.Generated Theory.Atoms Theory.Uniqueness.
From Numsg Require Import Theory.Families Fast.Method Fast.Engine Families.GapSets.
Import ListNotations.
Local Open Scope N_scope.

Definition case_of (l : list N) (ask : list name) : case := Case (ByGenerators l) ask None [].

(** The values of invariants that are no lists and take at most [work]. *)
Definition values_of (l : list N) (ask : list name) (work : N) : list value :=
  let top := maximum l in
  let bounds := Limits (top * weight_of (ByGenerators l)) 0 (N.max (top * length_of l) work) in
  match answer_of (fast_reply bounds (case_of l ask)) with
  | Values values => values
  | Error _ => []
  end.

Definition genus_and_conductor (l : list N) : N * N :=
  match values_of l [Genus; Conductor] 0 with
  | [Natural g; Natural c] => (g, c)
  | _ => (0, 0)
  end.

Definition is_yes_or_no (q : name) : bool := match row_shape (row_of q) with BooleanShape => true | _ => false end.

(** The work for [q], from the minimal generators and the conductor. *)
Definition work_for (l : list N) (c : N) (q : name) : N :=
  invariant_work q (hd 0 l) (length_of l) (maximum l) c (hd 0 l).

Definition has_property (l : list N) (c : N) (q : name) : bool :=
  if is_yes_or_no q then match values_of l [q] (work_for l c q) with [Boolean b] => b | _ => false end else false.

(** ** Proofs *)

Lemma values_of_spec : forall l ask work, numerical_semigroup (generated l) ->
  (forall q, In q ask -> size_is_limited q = false) -> (forall k, asks_work (case_of l ask) k -> k <= work) ->
  Forall2 (right_value (case_of l ask)) ask (values_of l ask work).
Proof.
  intros l ask work HS Hshort Hwork. unfold values_of. rewrite maximum_spec, length_of_spec, weight_of_spec.
  set (bounds := Limits _ _ _). pose proof (fast_reply_spec bounds (case_of l ask)) as Hright.
  assert (Hm : forall m, spec_multiplicity (generated l) m -> m <= largest l)
    by now intros m Hm%multiplicity_is_atom%minimal_generator_given%largest_ge.
  destruct (answer_of _) as [values|e]; [apply Hright|exfalso]. destruct e as [| | | |[]].
  - now apply Hright, semigroup_coprime.
  - exact Hright.
  - now destruct Hright as (_ & _ & k & Hk & _).
  - now apply every_name_supported in Hright.
  - destruct Hright as (m & Hle%Hm & Hpast). cbn [bounds max_multiplicity case_of case_description] in Hpast. nia.
  - destruct Hright as (k & [(_ & q & v & Hq%Hshort & Hlong & _)|[Hk _]] & _); [congruence|easy].
  - cbn [right_answer past_limit bounds max_work] in Hright.
    destruct Hright as [(m & k & Hle%Hm & (r & Hdistinct & -> & Hr) & Hpast)|(k & Hk%Hwork & Hpast)]; [|lia].
    assert (size r <= size l) by (apply size_incl; [exact Hdistinct|now intros x Hx%Hr%minimal_generator_given]). nia.
Qed.

Lemma genus_and_conductor_spec : forall l, coprime l ->
  let (g, c) := genus_and_conductor l in spec_genus (generated l) g /\ spec_conductor (generated l) c.
Proof.
  intros l HS%coprime_semigroup. unfold genus_and_conductor.
  assert (Hvalues : Forall2 (right_value (case_of l [Genus; Conductor])) [Genus; Conductor]
                           (values_of l [Genus; Conductor] 0)).
  { apply values_of_spec; [exact HS|now intros q [<-|[<-|[]]]|].
    now intros k (q & m & a & c & n & [<-|[<-|[]]] & _ & _ & _ & _ & ->). }
  inversion Hvalues as [|? g ? ? Hg Hrest]. inversion Hrest as [|? c ? ? Hc Hnone]. inversion Hnone. now destruct g, c.
Qed.

Lemma is_yes_or_no_spec : forall q,
  if is_yes_or_no q then size_is_limited q = false else forall c b, ~ right_value c q (Boolean b).
Proof.
  intros q. unfold is_yes_or_no, size_is_limited, right_value. destruct (row_of q) as [A [] meaning]; simpl; auto.
  now destruct meaning.
Qed.

Lemma satisfies_iff : forall S l q,
  spec_minimal_generators S l -> satisfies S q <-> right_value (case_of l [q]) q (Boolean true).
Proof. intros S l q Hl. split; [intros (r & Hr & Hq); now rewrite (lists_unique _ _ _ Hl Hr)|now exists l]. Qed.

Lemma has_property_spec : forall G c q, numerical_semigroup (complement G) -> has_conductor G c ->
  has_property (generators_of G) c q = true <-> satisfies (complement G) q.
Proof.
  intros G c q HS Hc%complement_conductor. pose proof (generators_of_spec G) as Hl. rewrite (satisfies_iff _ _ q Hl).
  pose proof (generators_generate G HS) as Hsame. set (l := generators_of G) in *. clearbody l.
  apply (same_minimal_generators _ _ Hsame) in Hl. apply (same_conductor _ _ Hsame) in Hc.
  apply (same_semigroup _ _ Hsame) in HS.
  unfold has_property. pose proof (is_yes_or_no_spec q) as Hshape.
  destruct (is_yes_or_no q); [|split; [easy|now intros Hq%Hshape]].
  assert (Hvalues : Forall2 (right_value (case_of l [q])) [q] (values_of l [q] (work_for l c q))).
  { apply values_of_spec; [exact HS|now intros ? [<-|[]]|].
    intros k (? & m & a & d & n & [<-|[]] & Hm & Ha & Hd & Hn & ->).
    unfold work_for. rewrite length_of_spec, maximum_spec.
    destruct (lists_unique _ _ _ Hl Ha), (least_unique _ _ _ Hc Hd), (least_unique _ _ _ Hm Hn).
    enough (hd 0 l = m) as -> by apply N.le_refl. pose proof (proj2 (proj2 Hl m) (multiplicity_is_atom _ _ Hm)) as Hin.
    apply N.le_antisymm; [apply hd_le; [apply Hl|exact Hin]|]. destruct l as [|a l]; [easy|].
    destruct (proj1 (proj2 Hl a)) as (Hmember & Hzero & _); [now left|now apply Hm]. }
  inversion Hvalues as [|? v ? ? Hv Hnone]. inversion Hnone. split.
  - destruct v; try easy. now intros ->.
  - intros Htrue. now rewrite (right_value_unique _ _ _ _ Hv Htrue).
Qed.
