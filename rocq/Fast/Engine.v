(** * The fast engine

    It checks the description of a case, runs the method of each invariant that is asked for, and
    holds each result to the limit on lists. It knows nothing else of any method. *)

From Coq Require Import List NArith ZArith Bool Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Lib.Lists Theory.Values.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.Build Fast.Shared Fast.Method.
From Numsg.Fast.Table Require Import Apery EmbeddingDimension Membership PseudoFrobenius Symmetry.
From Numsg.Fast.Factorizations Require Import DeltaSet Denumerant LengthSet Presentation Tameness.
From Numsg.Fast.Structure Require Import ArfClosure HilbertNumerator Invariants.
Import ListNotations.
Local Open Scope N_scope.

(** Each invariant's method is an instance, in one of the files above. *)
Definition method_of (q : name) : method q := ltac:(destruct q; exact _).

(** [weight], in constant stack. *)
Definition weight_of (d : description) : N :=
  match d with
  | ByGenerators l => let bits := N.log2 (maximum l) in if bits <? 63 then 1 else 3 + bits / 256
  | _ => 1
  end.

Definition takes_n (q : name) : bool := match q with Apery | AperyByResidue => true | _ => false end.

(** An Apéry set has at least [n] elements, so a huge [n] is refused at once. *)
Definition given_n (c : case) : N :=
  match case_n c with Some n => if existsb takes_n (case_ask c) then n else 0 | None => 0 end.

Definition is_by_residue (q : name) : bool := match q with AperyByResidue => true | _ => false end.

(** The number that must be a member for [c] to have an answer. *)
Definition needed_member (c : case) : option N := if existsb is_by_residue (case_ask c) then case_n c else None.

(** The error, if any, that the case's own [n] causes. *)
Definition check_n (c : case) (s : semigroup) : option error :=
  match needed_member c with
  | None => None
  | Some n =>
      match force (the_tabulation s) with
      | inl t => if (n =? 0) || negb (member (the_table t) n) then Some NNotMember else None
      | inr l => Some (TooLarge l)
      end
  end.

Definition too_long (bounds : limits) (weight k : N) : bool := max_list bounds <? k * weight.

(** The items for [ask], or the first refusal. *)
Fixpoint run_all (bounds : limits) (weight : N) (c : case) (s : semigroup) (ask : list name) : list item + limit :=
  match ask with
  | [] => inl []
  | q :: rest =>
      match run q (method_of q) bounds c s with
      | Refused l => inr l
      | Computed k i =>
          if size_is_limited q && too_long bounds weight k then inr MaxList
          else match run_all bounds weight c s rest with
               | inl items => inl (i :: items)
               | inr l => inr l
               end
      end
  end.

Definition fast_reply (bounds : limits) (c : case) : reply :=
  let weight := weight_of (case_description c) in
  if too_long bounds weight (given_n c) then Rejection (TooLarge MaxList)
  else match build bounds weight (case_description c) with
       | Failed e => Rejection e
       | Built s =>
           match check_n c s with
           | Some e => Rejection e
           | None => match run_all bounds weight c s (case_ask c) with
                     | inl items => Items items
                     | inr l => Rejection (TooLarge l)
                     end
           end
       end.

(** ** Proofs *)

Lemma weight_of_spec : forall d, weight_of d = weight d.
Proof.
  intros [l|l|l]; [|reflexivity..]. unfold weight_of, weight. rewrite maximum_spec.
  destruct (N.eq_0_gt_0_cases (largest l)) as [->|Hpositive]; [reflexivity|].
  enough ((N.log2 (largest l) <? 63) = (largest l <? 2 ^ 63)) as -> by reflexivity.
  apply eq_true_iff_eq. rewrite !N.ltb_lt. symmetry. now apply N.log2_lt_pow2.
Qed.

Lemma given_n_spec : forall c, given_n c <> 0 -> asks_apery_at c (given_n c).
Proof.
  intros c. unfold given_n, asks_apery_at. destruct (case_n c) as [n|]; [|easy].
  destruct (existsb takes_n (case_ask c)) eqn:Hask; [|easy]. apply existsb_exists in Hask as ([] & Hq & Hname); easy || auto.
Qed.

Section Case.
  Variables (bounds : limits) (c : case) (s : semigroup).
  Hypothesis Hs : semigroup_of bounds s c.

  Lemma check_n_spec :
    match check_n c s with
    | Some e => right_answer every_name (past_limit bounds) c (Error e)
    | None => ~ n_not_member c
    end.
  Proof.
    assert (Hneeded : n_not_member c <-> exists n, needed_member c = Some n /\ (n = 0 \/ ~ case_set c n)).
    { unfold n_not_member, needed_member.
      assert (In AperyByResidue (case_ask c) <-> existsb is_by_residue (case_ask c) = true) as ->.
      { rewrite existsb_exists. split; [eauto|now intros ([] & Hq & Hname)]. }
      destruct (existsb _ _); [tauto|]. split; [easy|now intros (n & Hn & _)]. }
    unfold check_n. destruct (needed_member c) as [n|]; [|now intros (n & Hn & _)%Hneeded].
    pose proof (right_tabulation _ _ _ Hs) as Ht. destruct (force _) as [t|l]; [|exact Ht].
    destruct (N.eqb_spec n 0), (member_spec Ht n); try (split; [apply Hs|apply Hneeded; eauto]).
    intros (k & [= <-] & Hbad)%Hneeded. tauto.
  Qed.

  Lemma run_all_spec : ~ n_not_member c -> forall ask, incl ask (case_ask c) ->
    match run_all bounds (weight (case_description c)) c s ask with
    | inl items => Forall2 (right_value c) ask (map value_of items)
    | inr l => past_limit bounds c l
    end.
  Proof.
    intros Hn. induction ask as [|q ask IH]; [constructor|]. intros [Hq Hrest%IH]%incl_cons_inv. cbn [run_all].
    pose proof (run_correct q (method_of q) bounds c s Hs Hn Hq) as Hresult.
    destruct (run q _ _ _ _) as [k i|l]; [destruct Hresult as [Hvalue Hsize]|exact Hresult].
    destruct (_ && _) eqn:Hlong.
    - apply andb_prop in Hlong as [Hlimited Hlong%N.ltb_lt]. exists k. split; [left|nia].
      split; [apply Hs|]. now exists q, (value_of i).
    - destruct (run_all _ _ _ _ ask); [now constructor|exact Hrest].
  Qed.
End Case.

(** The reply stands for a right answer. *)
Lemma fast_reply_spec : forall bounds c,
  right_answer every_name (past_limit bounds) c (answer_of (fast_reply bounds c)).
Proof.
  intros bounds c. unfold fast_reply, too_long. rewrite weight_of_spec.
  destruct (N.ltb_spec (max_list bounds) (given_n c * weight (case_description c))) as [Hlong|_].
  { exists (given_n c). split; [right; apply given_n_spec; lia|exact Hlong]. }
  pose proof (build_spec bounds c) as Hs. destruct (build _ _ _) as [s|e]; [|exact Hs].
  pose proof (check_n_spec bounds c s Hs) as Hn. destruct (check_n c s) as [e|]; [exact Hn|].
  pose proof (run_all_spec bounds c s Hs Hn _ (incl_refl _)) as Hall. destruct (run_all _ _ _ _ _); [|exact Hall].
  split; [apply Hs|]. split; [exact Hn|]. split; [now apply forallb_forall|exact Hall].
Qed.

(** Each invariant has at most one right value, since its method holds a proof of that. *)
Lemma right_value_unique : forall c q u v, right_value c q u -> right_value c q v -> u = v.
Proof.
  intros c q u v (x & -> & Hx)%stands_for_iff (y & -> & Hy)%stands_for_iff.
  now rewrite (value_determined q (method_of q) c x y Hx Hy).
Qed.

(** No case in the guaranteed range is past a default limit. *)
Lemma guaranteed_within_limits : forall c l, must_answer c -> ~ past_limit default_limits c l.
Proof.
  intros c l [Hmult _ Hn Hwork Hlists Hgenerators Hinvariants]. unfold past_limit.
  assert (weight (case_description c) = 1) as ->.
  { destruct (case_description c) as [g|g|g]; [|reflexivity..]. unfold weight.
    now rewrite (proj2 (N.ltb_lt _ _) (Hgenerators g eq_refl)). }
  destruct l; cbn [default_limits max_multiplicity max_list max_work].
  - intros (m & Hm%Hmult & Hpast). lia.
  - intros (k & [Hk%Hlists|Hk%Hn] & Hpast); lia.
  - intros [(m & k & Hm & Hk & Hpast)|(k & Hk%Hinvariants & Hpast)]; [specialize (Hwork m k Hm Hk)|]; lia.
Qed.
