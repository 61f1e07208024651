(** * The answer to a case that gives a family *)

From Coq Require Import List NArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Family Lib.Lists Theory.Generated Families.Search Families.Pruning.
Local Open Scope N_scope.

Definition is_valid_family (F : family) : bool :=
  match F with
  | Containing l => fold_left N.gcd l 0 =? 1
  | OfGenus _ | OfFrobenius _ => true
  end.

(** The search for a family, or the limit that the family is past. *)
Definition search_for (bounds : family_limits) (F : family) : search + family_limit :=
  match F with
  | OfGenus g => if max_genus bounds <? g then inr MaxGenus else inl (genus_search g)
  | OfFrobenius f => if max_frobenius bounds <? f then inr MaxFrobenius else inl (frobenius_search f)
  | Containing l =>
      if forallb (fun a => (a =? 0) || (max_frobenius bounds + 1 <? a)) l then inr MaxFrobenius
      else match generated_prefix l (max_contained_genus bounds) with
           | Some base => inl (containing_search base)
           | None => inr MaxContainedGenus
           end
  end.

Definition is_listing (q : family_name) : bool := match q with Semigroups => true | Count => false end.

Definition search_value (s : search) (q : family_name) : family_value :=
  match q with
  | Count => CountIs (search_count s)
  | Semigroups => SemigroupsAre (search_list s)
  end.

Definition family_answer (bounds : family_limits) (F : family) (ask : list family_name) : family_reply :=
  if is_valid_family F then
    match search_for bounds F with
    | inr limit => FamilyTooLarge limit
    | inl s =>
        if if existsb is_listing ask then max_listed bounds <? search_entries s else false
        then FamilyTooLarge MaxListed
        else FamilyValues (map (search_value s) ask)
    end
  else FamilyNotCoprime.

(** ** Proofs *)

Lemma is_valid_family_spec : forall F, reflect (valid_family F) (is_valid_family F).
Proof.
  intros [g|f|l]; [now constructor..|]. apply iff_reflect. simpl.
  rewrite coprime_gcd_of, N.eqb_eq, fold_symmetric; [reflexivity|apply N.gcd_assoc|apply N.gcd_comm].
Qed.

Lemma search_for_spec : forall bounds F ask, valid_family F ->
  match search_for bounds F with
  | inl s => searches s F
  | inr limit => past_family_limit bounds F ask limit
  end.
Proof.
  intros bounds [g|f|l] ask Hvalid; cbn [search_for].
  - destruct (N.ltb_spec (max_genus bounds) g); [assumption|apply genus_search_spec].
  - destruct (N.ltb_spec (max_frobenius bounds) f); [assumption|apply frobenius_search_spec].
  - destruct (forallb _ l) eqn:Hall.
    + intros a Ha. rewrite forallb_forall in Hall. rewrite <- N.eqb_eq, <- N.ltb_lt. now apply orb_prop, Hall.
    + pose proof (generated_prefix_spec l (max_contained_genus bounds) Hvalid) as Hbase.
      destruct (generated_prefix l _) as [base|]; [now apply containing_search_spec|exact Hbase].
Qed.

(** Every answer is right. *)
Lemma family_answer_spec : forall bounds F ask, right_family_answer bounds F ask (family_answer bounds F ask).
Proof.
  intros bounds F ask. unfold family_answer. destruct (is_valid_family_spec F) as [Hvalid|Hinvalid]; [|exact Hinvalid].
  pose proof (search_for_spec bounds F ask Hvalid) as Hs. destruct (search_for bounds F) as [s|limit]; [|now split].
  destruct (existsb is_listing ask && (max_listed bounds <? search_entries s)) eqn:Hlong.
  all: unfold andb in Hlong; rewrite Hlong; split; [exact Hvalid|].
  - apply andb_prop in Hlong as [([] & Hasked & Hlisting)%existsb_exists Hlong%N.ltb_lt]; [easy|].
    split; [exact Hasked|]. exists (search_list s). rewrite <- search_entries_spec. auto using search_list_spec.
  - clear Hlong. induction ask as [|[] ask IH]; constructor; simpl; auto using search_count_spec, search_list_spec.
Qed.
