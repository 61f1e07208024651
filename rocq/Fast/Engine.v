(** * The fast engine

    Builds the table of a case, checks the lengths of the lists that it asks for,
    and reads each name from the table. *)

From Coq Require Import List NArith ZArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Theory.Listing.
From Numsg Require Import Fast.Lists Fast.Stream Fast.Table Fast.Intervals Fast.Structure Fast.Build.
Import ListNotations.
Local Open Scope N_scope.

Definition base_of (c : case) (t : apery_table) : N :=
  match case_n c with Some n => n | None => modulus t end.

Definition evaluate (c : case) (t : apery_table) (atoms : list N) (q : name) : item :=
  match q with
  | Gaps => Streamed (fun _ => list_intervals t gap_intervals)
  | SmallElements => Streamed (fun _ => list_intervals t (small_intervals t))
  | Apery => Streamed (fun _ => apery_of t (base_of c t))
  | AperyByResidue => Streamed (fun _ => apery_by_residue_of t (base_of c t))
  | Multiplicity => Whole (Natural (modulus t))
  | Conductor => Whole (Natural (conductor_of t))
  | Frobenius => Whole (Integer (Z.of_N (conductor_of t) - 1))
  | Genus => Whole (Natural (count_intervals t gap_intervals))
  | Contains => Whole (Booleans (mapped (member t) (case_members c)))
  | MinimalGenerators => Whole (Naturals atoms)
  | EmbeddingDimension => Whole (Natural (length_of atoms))
  | PseudoFrobenius => Whole (Integers (pseudo_frobenius_of t atoms))
  | SemigroupType => Whole (Natural (length_of (maximal_entries t atoms)))
  | SpecialGaps => Whole (Naturals (special_gaps_of t atoms))
  | KunzCoordinates => Streamed (fun _ => kunz_coordinates_of t)
  | IsSymmetric => Whole (Boolean (is_symmetric_of t))
  | IsPseudoSymmetric => Whole (Boolean (is_pseudo_symmetric_of t))
  | WilfNumber => Whole (Integer (wilf_number_of t atoms))
  end.

(** The length of a list that can be longer than the table, and otherwise 0. *)
Definition planned_length (c : case) (t : apery_table) (q : name) : N :=
  match q with
  | Gaps => count_intervals t gap_intervals
  | SmallElements => count_intervals t (small_intervals t)
  | Apery => count_intervals t (apery_intervals t (base_of c t))
  | _ => 0
  end.

(** [weight], in constant stack. *)
Definition weight_of (d : description) : N :=
  match d with
  | ByGenerators l => let bits := N.log2 (maximum l) in if bits <? 63 then 1 else 3 + bits / 256
  | _ => 1
  end.

Definition asks (c : case) (p : name -> bool) : bool := existsb p (case_ask c).

Definition takes_n (q : name) : bool := match q with Apery | AperyByResidue => true | _ => false end.

(** An Apéry set has at least [n] elements, so a huge [n] is refused unseen. *)
Definition given_n (c : case) : N :=
  match case_n c with Some n => if asks c takes_n then n else 0 | None => 0 end.

Definition is_by_residue (q : name) : bool := match q with AperyByResidue => true | _ => false end.

(** The number that must be a member for [c] to have an answer. *)
Definition needed_member (c : case) : option N := if existsb is_by_residue (case_ask c) then case_n c else None.

Definition n_is_refused (c : case) (t : apery_table) : bool :=
  match needed_member c with
  | Some n => (n =? 0) || negb (member t n)
  | None => false
  end.

Definition fast_reply (bounds : limits) (c : case) : reply :=
  let weight := weight_of (case_description c) in
  let too_long k := max_list bounds <? k * weight in
  if too_long (given_n c) then Rejection (TooLarge MaxList)
  else match build bounds weight (case_description c) with
       | Failed e => Rejection e
       | Built t atoms =>
           if n_is_refused c t then Rejection NNotMember
           else if asks c (fun q => too_long (planned_length c t q)) then Rejection (TooLarge MaxList)
           else Items (map (evaluate c t atoms) (case_ask c))
       end.

(** ** Proofs *)

Lemma Forall2_map_self : forall {A B : Type} (R : A -> B -> Prop) (f : A -> B) l,
  (forall x, In x l -> R x (f x)) -> Forall2 R l (map f l).
Proof. induction l; intros Hall; constructor; auto with datatypes. Qed.

Lemma weight_of_spec : forall d, weight_of d = weight d.
Proof.
  intros [l|l|l]; [|reflexivity..]. unfold weight_of, weight. rewrite maximum_spec.
  destruct (N.eq_0_gt_0_cases (largest l)) as [->|Hpositive]; [reflexivity|].
  enough ((N.log2 (largest l) <? 63) = (largest l <? 2 ^ 63)) as -> by reflexivity.
  apply eq_true_iff_eq. rewrite !N.ltb_lt. symmetry. now apply N.log2_lt_pow2.
Qed.

Section Values.
  Variables (c : case) (t : apery_table) (atoms : list N).
  Hypothesis Hrep : represents t atoms (case_set c).
  Let Ht : tabulates t (case_set c) := represents_table _ _ _ Hrep.
  Let HS : numerical_semigroup (case_set c) := represents_semigroup _ _ _ Hrep.

  Lemma base_of_spec : apery_base c (base_of c t).
  Proof. unfold apery_base, base_of. destruct (case_n c); [reflexivity|apply Ht]. Qed.

  Lemma n_is_refused_spec : reflect (n_not_member c) (n_is_refused c t).
  Proof.
    apply iff_reflect. unfold n_not_member, n_is_refused, needed_member.
    assert (Hasked : In AperyByResidue (case_ask c) <-> existsb is_by_residue (case_ask c) = true).
    { rewrite existsb_exists. split; [eauto|now intros ([] & Hq & Hname)]. }
    rewrite Hasked. destruct (existsb _ _); [|now split].
    destruct (case_n c) as [n|]; [|split; [now intros (_ & n & Hn & _)|easy]].
    rewrite orb_true_iff, N.eqb_eq, negb_true_iff, <- not_true_iff_false, (member_iff Ht).
    split; [now intros (_ & k & [= <-] & Hn)|eauto].
  Qed.

  Lemma base_member : ~ n_not_member c -> In AperyByResidue (case_ask c) ->
    case_set c (base_of c t) /\ base_of c t <> 0.
  Proof.
    unfold n_not_member, base_of. intros Hn Hq. destruct (case_n c) as [n|]; [|apply Ht].
    split; [destruct (member_spec Ht n); [assumption|exfalso]|intros Hzero]; eauto 6.
  Qed.

  Lemma embedding_dimension_spec : spec_embedding_dimension (case_set c) (length_of atoms).
  Proof. exists atoms. split; [apply Hrep|apply length_of_spec]. Qed.

  Lemma evaluate_spec : forall q, ~ n_not_member c -> In q (case_ask c) ->
    right_value c q (value_of (evaluate c t atoms q)).
  Proof.
    intros q Hn Hq. destruct q; cbn [evaluate value_of right_value].
    - exact (gaps_spec Ht).
    - exact (small_elements_spec Ht).
    - eexists. split; [exact base_of_spec|apply (apery_spec Ht)].
    - eexists. split; [exact base_of_spec|]. apply (apery_by_residue_spec Ht _ HS); now apply base_member.
    - apply Ht.
    - exact (conductor_of_spec Ht).
    - exact (frobenius_spec Ht).
    - exact (count_intervals_spec Ht _ _ (in_gap_intervals Ht)).
    - rewrite mapped_spec. apply Forall2_map_self. intros x _. apply (member_iff Ht).
    - apply Hrep.
    - exact embedding_dimension_spec.
    - exact (pseudo_frobenius_spec Hrep).
    - exact (type_spec Hrep).
    - exact (special_gaps_spec Hrep).
    - exact (kunz_coordinates_spec Ht).
    - exact (is_symmetric_spec Ht HS).
    - exact (is_pseudo_symmetric_spec Ht HS).
    - do 3 eexists. split; [exact embedding_dimension_spec|]. split; [exact (conductor_of_spec Ht)|].
      split; [exact (count_intervals_spec Ht _ _ (in_members_below Ht _))|reflexivity].
  Qed.

  Lemma planned_length_spec : forall q, ~ n_not_member c -> In q (case_ask c) ->
    planned_length c t q <> 0 -> answer_has_list c (planned_length c t q).
  Proof.
    intros q Hn Hq Hlength. pose proof (evaluate_spec q Hn Hq) as Hvalue. exists q.
    destruct q; try now destruct Hlength.
    all: eexists; split; [exact Hq|]; split; [exact Hvalue|apply (count_intervals_size Ht) || apply (apery_size Ht)].
  Qed.
End Values.

Lemma given_n_spec : forall c, given_n c <> 0 -> asks_apery_at c (given_n c).
Proof.
  intros c. unfold given_n, asks_apery_at. destruct (case_n c) as [n|]; [|easy].
  destruct (asks c takes_n) eqn:Hask; [|easy]. apply existsb_exists in Hask as ([] & Hq & Hname); easy || auto.
Qed.

Lemma fast_reply_spec : forall bounds c,
  right_answer every_name (past_limit bounds) c (answer_of (fast_reply bounds c)).
Proof.
  intros bounds c. unfold fast_reply. rewrite weight_of_spec.
  destruct (N.ltb_spec (max_list bounds) (given_n c * weight (case_description c))) as [Hlong|_].
  { exists (given_n c). split; [right; apply given_n_spec; lia|exact Hlong]. }
  pose proof (build_spec bounds c) as Hbuild. destruct (build _ _ _) as [t atoms|e]; [|exact Hbuild].
  pose proof (represents_semigroup _ _ _ Hbuild) as HS.
  destruct (n_is_refused_spec c t atoms Hbuild) as [Hn|Hn]; [now split|].
  destruct (asks c (fun q => _ <? _)) eqn:Hlong.
  - apply existsb_exists in Hlong as (q & Hq & Hlong%N.ltb_lt). exists (planned_length c t q).
    split; [left; apply (planned_length_spec c t atoms); auto; lia|exact Hlong].
  - split; [exact HS|]. split; [exact Hn|]. split; [now apply forallb_forall|].
    rewrite map_map. apply Forall2_map_self. intros q. now apply evaluate_spec.
Qed.

Lemma guaranteed_within_limits : forall c l, guaranteed c -> ~ past_limit default_limits c l.
Proof.
  intros c l [Hmult Hn Hwork Hlists Hgenerators]. unfold past_limit.
  assert (weight (case_description c) = 1) as ->.
  { destruct (case_description c) as [g|g|g]; [|reflexivity..]. unfold weight.
    now rewrite (proj2 (N.ltb_lt _ _) (Hgenerators g eq_refl)). }
  destruct l; cbn [default_limits max_multiplicity max_list max_work].
  - intros (m & Hm%Hmult & Hpast). lia.
  - intros (k & [Hk%Hlists|[Hk%Hn _]] & Hpast); lia.
  - intros (m & k & Hm & Hk & Hpast). specialize (Hwork m k Hm Hk). lia.
Qed.
