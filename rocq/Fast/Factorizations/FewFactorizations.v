(** * Factorizations by tests of membership

    The search takes from [x] the generators after the first two, and only while a member is left. A
    congruence then gives the counts of the first two. The steps do not depend on the size of the numbers. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Residues Lib.Listing Lib.Lists Lib.BoundedSearch.
From Numsg Require Import Theory.Generated Theory.Factorizations Theory.Classes Fast.Table.AperyTable.
From Numsg Require Import Fast.Table.Minimality Fast.Table.ExtremeGenerators Fast.Factorizations.BettiElements.
Import ListNotations.
Local Open Scope N_scope.

(** Euclid's algorithm, for the inverse of [s] modulo [p]. Its result is checked, so it needs no proof. *)
Fixpoint inverse (rounds : nat) (p r u s v : N) : N :=
  match rounds with
  | O => u
  | S rounds => if s =? 0 then u else inverse rounds p s v (r mod s) ((u + r / s * (p - v)) mod p)
  end.

(** The factorizations of [x], in no particular order. *)
Definition search_factorizations (t : apery_table) (a : list N) (x steps : N) : attempt (list (list N)) :=
  match a with
  | m :: g :: others =>
      let d := N.gcd m g in
      let period := m / d in
      let u := inverse (N.to_nat (2 * N.log2 m + 4)) period period 0 (g / d) 1 in
      let complete chosen y j :=
        let k := (x - y - j * g) / m in
        if k * m + j * g + y =? x then [k :: j :: reverse chosen] else [] in
      let at_sum chosen y :=
        let first := (u * ((x - y) / d)) mod period in
        if (x - y <? first * g) || negb ((x - y - first * g) mod m =? 0) then []
        else fold_range (fun i => app (complete chosen y (first + i * period))) 0 ((x - y) / (period * g) + 1) [] in
      if ((u * (g / d)) mod period =? 1) && (x / (period * g) * length_of a <? steps)
      then search_sums (fun y h => can_take t x (y + h)) at_sum (length_of a) (N.to_nat (x / m + 1)) others steps
      else None
  | _ => None
  end.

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

(** The count of [g] in a sum of [m] and [g] is known modulo [m / gcd m g]. *)
Lemma second_count : forall m g u k j, m <> 0 -> let d := N.gcd m g in (u * (g / d)) mod (m / d) = 1 ->
  m / d <> 0 /\ (u * ((k * m + j * g) / d)) mod (m / d) = j mod (m / d).
Proof.
  intros m g u k j Hm d. assert (Hd : d <> 0) by now intros Hzero%N.gcd_eq_0_l.
  generalize (exact_quotient d m Hd (N.gcd_divide_l m g)), (exact_quotient d g Hd (N.gcd_divide_r m g)).
  generalize (m / d), (g / d). clearbody d. intros p h <- <- Hinverse. assert (Hp : p <> 0) by lia. split; [exact Hp|].
  replace (k * (p * d) + j * (h * d)) with ((k * p + j * h) * d) by ring. rewrite N.div_mul by exact Hd.
  destruct (division (u * h) p Hp) as [Hproduct _]. rewrite Hinverse in Hproduct.
  rewrite <- (residue_add_multiple j (u * k + j * (u * h / p)) p Hp). f_equal.
  transitivity (u * k * p + j * (u * h)); [ring|]. rewrite Hproduct at 1. ring.
Qed.

Lemma search_factorizations_spec : forall {t a S}, represents t a S -> forall x steps,
  yields (fun l => forall z, In z l <-> factorization a x z) (search_factorizations t a x steps).
Proof.
  intros t a S Ht x steps. generalize (can_take_generated Ht x), (atoms_nonzero Ht). clear Ht.
  destruct a as [|m [|g others]]; [easy..|]. intros Htake [Hm [Hg _]%nonzero_cons]%nonzero_cons.
  cbv beta iota zeta delta [search_factorizations]. set (u := inverse _ _ _ _ _ _). clearbody u.
  destruct (N.eqb_spec ((u * (g / N.gcd m g)) mod (m / N.gcd m g)) 1) as [Hinverse|]; [|easy].
  destruct (_ && _); [|easy]. intros l fewer Hl%search_sums_spec z. rewrite Hl. clear Hl.
  assert (Hfold : forall (f : N -> list (list N)) n, In z (fold_range (fun i => app (f i)) 0 n []) <->
                                                     exists i, In i (range 0 n) /\ In z (f i)).
  { intros f n. rewrite fold_range_spec. apply in_flat_map. }
  split.
  - intros (y & Hy%allows_length & Hz). destruct (_ || _); [easy|]. apply Hfold in Hz as (i & _ & Hz).
    destruct (_ =? x) eqn:Hsum; [apply N.eqb_eq in Hsum|easy]. destruct Hz as [<-|[]].
    rewrite reverse_spec, rev_involutive. split; cbn [length dot]; [congruence|now rewrite N.add_assoc].
  - destruct z as [|k [|j y]]; [now intros []..|]. intros [[= Hlength] Hsum]. cbn [dot] in Hsum. exists y. split.
    { apply (allows_intro _ _ _ _ Hlength). intros v h w _ Hw Hv. apply Htake. split; [lia|].
      apply generated_cons. exists k, (j * g + w). split; [apply generated_cons; eauto|lia]. }
    replace (x - dot y others) with (k * m + j * g) by lia.
    destruct (second_count m g u k j Hm Hinverse) as [Hp ->]. set (p := m / _) in *. clear Hinverse.
    assert (m | p * g) as [h Hperiod].
    { unfold p. assert (Hd : N.gcd m g <> 0) by now intros Hzero%N.gcd_eq_0_l.
      generalize (exact_quotient _ m Hd (N.gcd_divide_l m g)), (N.gcd_divide_r m g).
      generalize (m / N.gcd m g). generalize (N.gcd m g). intros d q <- [h ->]. exists h. ring. }
    clearbody p.
    destruct (division j p Hp) as [Hj _]. revert Hj. generalize (j mod p), (j / p). intros first i Hj.
    rewrite (proj2 (N.ltb_ge _ _)), (proj2 (divides_iff _ _ Hm)); [|exists (k + i * h); nia|nia]. apply Hfold. exists i. split.
    + apply in_range. enough (i <= (k * m + j * g) / (p * g)) by lia. apply N.div_le_lower_bound; nia.
    + rewrite <- Hj, N.add_sub, N.div_mul, <- N.add_assoc, Hsum, N.eqb_refl, reverse_spec, rev_involutive by exact Hm.
      apply in_eq.
Qed.
