(** * Factorizations by tests of membership

    The search takes from [x] only the generators after the multiplicity, and only while a member is
    left. Its steps do not depend on the size of the numbers, and are few where the factorizations are. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Listing Lib.Lists Lib.BoundedSearch.
From Numsg Require Import Theory.Generated Theory.Factorizations Theory.Classes Fast.Table.AperyTable.
From Numsg Require Import Fast.Table.Minimality Fast.Table.ExtremeGenerators Fast.Factorizations.BettiElements.
Import ListNotations.
Local Open Scope N_scope.

(** The factorizations of [x], in no particular order. *)
Definition search_factorizations (t : apery_table) (a : list N) (x steps : N) : attempt (list (list N)) :=
  let m := modulus t in
  search_sums (fun y g => can_take t x (y + g))
              (fun chosen y => if (x - y) / m * m + y =? x then [(x - y) / m :: reverse chosen] else [])
              (length_of a) (N.to_nat (x / m + 1)) (tl a) steps.

(** The generators that [z] uses. *)
Fixpoint used (z a : list N) : list N :=
  match z, a with
  | k :: z, g :: a => if k =? 0 then used z a else g :: used z a
  | _, _ => []
  end.

(** The least length of the vectors, if there are any. *)
Definition shortest (l : list (list N)) : N := fold_left (fun k z => N.min k (terms z)) l (terms (hd [] l)).

(** ** Proofs *)

Lemma used_spec : forall z a g, length z = length a -> In g (used z a) <-> occurs a z g.
Proof.
  unfold occurs, uses. induction z as [|k z IH]; intros [|h a] g Hlength; try discriminate; cbn [used].
  { split; [easy|now intros ([|i] & Hi & _)]. }
  injection Hlength as Hlength.
  transitivity ((k <> 0 /\ h = g) \/ In g (used z a)); [destruct (N.eqb_spec k 0); simpl; tauto|].
  rewrite (IH a g Hlength). split; [intros [Hk|[i Hi]]; [now exists O|now exists (S i)]|intros [[|i] Hi]; eauto].
Qed.

Lemma shortest_spec : forall l z d, In z l -> shortest l <= d <-> exists y, In y l /\ terms y <= d.
Proof.
  intros l z d Hz. unfold shortest. assert (Hfirst : In (hd [] l) l) by (destruct l; [easy|apply in_eq]).
  enough (forall k, fold_left (fun k z => N.min k (terms z)) l k <= d <-> k <= d \/ Exists (fun y => terms y <= d) l)
    as -> by (rewrite Exists_exists; intuition eauto).
  clear. induction l as [|y l IH]; intros k; cbn [fold_left]; [rewrite Exists_nil|rewrite IH, Exists_cons, N.min_le_iff]; tauto.
Qed.

(** A test allows a vector if it allows each term at the sum of any of the others. *)
Lemma allows_intro : forall allowed z a start, length z = length a ->
  (forall y g w, In g (used z a) -> generated a w -> y + g + w = start + dot z a -> allowed y g = true) ->
  allows allowed start z a.
Proof.
  intros allowed. induction z as [|k z IH]; intros [|g a] start Hlength Hall; try easy.
  injection Hlength as Hlength. cbn [used dot] in Hall. split.
  - intros j Hj. apply (Hall _ g ((k - j - 1) * g + dot z a)); [destruct (N.eqb_spec k 0); [lia|apply in_eq]| |nia].
    apply generated_factorization. exists (k - j - 1 :: z). split; simpl; congruence.
  - apply (IH a _ Hlength). intros y h w Hh Hw Hsum. apply (Hall y h w); [destruct (k =? 0); auto using in_cons| |lia].
    apply generated_cons. now exists 0, w.
Qed.

Lemma search_factorizations_spec : forall {t a S}, represents t a S -> forall x steps,
  yields (fun l => forall z, In z l <-> factorization a x z) (search_factorizations t a x steps).
Proof.
  intros t a S Ht x steps l left Hl%search_sums_spec z. rewrite Hl. clear Hl.
  pose proof (can_take_generated Ht x) as Htake. rewrite (atoms_start Ht) in Htake.
  replace (factorization a) with (factorization (modulus t :: tl a)) by now rewrite <- (atoms_start Ht). split.
  - intros (y & Hy%allows_length & Hz). destruct (N.eqb_spec ((x - dot y (tl a)) / modulus t * modulus t + dot y (tl a)) x); [|easy].
    destruct Hz as [<-|[]]. rewrite reverse_spec, rev_involutive. split; [simpl; congruence|assumption].
  - destruct z as [|k y]; [now intros []|]. intros [[= Hlength] Hsum]. cbn [dot] in Hsum. exists y. split.
    + apply (allows_intro _ _ _ _ Hlength). intros u g w _ Hw Hu. apply Htake. split; [lia|].
      apply generated_cons. exists k, w. split; [exact Hw|lia].
    + replace (x - dot y (tl a)) with (k * modulus t) by lia.
      rewrite N.div_mul, Hsum, N.eqb_refl, reverse_spec, rev_involutive by apply (modulus_nonzero Ht). apply in_eq.
Qed.
