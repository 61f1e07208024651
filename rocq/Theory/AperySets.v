(** * Apéry sets and residue classes *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Lib.Residues Lib.Listing.
Import ListNotations.
Local Open Scope N_scope.

(** A list with the residues in turn, each at its least member, is the Apéry set by residue. *)
Lemma by_residue_intro : forall (S : set) n l, map (fun x => x mod n) l = range 0 n ->
  (forall x y, In x l -> S x /\ (S y -> y mod n = x mod n -> x <= y)) -> spec_apery_by_residue S n l.
Proof.
  intros S n l Hresidues Hleast.
  assert (Hsize : size l = n) by now rewrite <- (size_map (fun x => x mod n)), Hresidues, size_range.
  split; [exact Hsize|]. intros i Hi. set (x := nth (N.to_nat i) l 0).
  assert (Hin : In x l) by (apply nth_In; unfold size in Hsize; lia).
  assert (Hx : x mod n = i).
  { unfold x. rewrite <- (map_nth (fun x => x mod n)), Hresidues, N.mod_small by lia.
    rewrite <- (map_id (range 0 n)). now apply nth_map_range. }
  split; [split; [now apply (Hleast x 0)|exact Hx]|]. intros y [Hy Hyi]. apply Hleast; congruence.
Qed.

(** A set that is closed under adding [n] is closed under adding its multiples. *)
Lemma closed_under_steps : forall (S : set) n x k, (forall y, S y -> S (y + n)) -> S x -> S (x + k * n).
Proof.
  intros S n x k Hstep Hx. induction k as [|k IH] using N.peano_ind; [now rewrite N.add_0_r|].
  rewrite N.mul_succ_l, N.add_assoc. auto.
Qed.

(** Taking [n] away for as long as that leaves a member ends in the Apéry set. *)
Lemma apery_in_class : forall (S : set) n x, (forall y, S y \/ ~ S y) -> n <> 0 -> S x ->
  exists w, (S w /\ ~ (n <= w /\ S (w - n))) /\ w mod n = x mod n.
Proof.
  intros S n x Hdecide Hn. induction x as [x IH] using strong_induction. intros Hx.
  destruct (N.le_gt_cases n x) as [Hle|Hgt]; [destruct (Hdecide (x - n)) as [Hless|Hgap]|].
  - rewrite <- (residue_sub_modulus x n Hn Hle). apply IH; [lia|exact Hless].
  - exists x. tauto.
  - exists x. repeat split; [exact Hx|lia].
Qed.

(** In a set that is closed under adding [n], the Apéry set has the least member of each class. *)
Lemma apery_least : forall (S : set) n w x, n <> 0 -> (forall y, S y -> S (y + n)) ->
  ~ (n <= w /\ S (w - n)) -> S x -> x mod n = w mod n -> w <= x.
Proof.
  intros S n w x Hn Hstep Hw Hx Hsame. destruct (N.le_gt_cases w x) as [|Hlt]; [assumption|].
  destruct (same_residue x w n Hn Hsame) as [k ->]; [lia|]. clear Hsame.
  destruct k as [|k _] using N.peano_ind; [lia|]. destruct Hw. split; [lia|].
  replace (x + N.succ k * n - n) with (x + k * n) by lia. now apply closed_under_steps.
Qed.

(** A set has at most one Apéry set by residue at [n]. *)
Lemma residue_lists_unique : forall S n l r,
  spec_apery_by_residue S n l -> spec_apery_by_residue S n r -> l = r.
Proof.
  intros S n l r [Hsl Hl] [Hsr Hr]. unfold size in *. apply (nth_ext _ _ 0 0); [lia|].
  intros i Hi. rewrite <- (Nat2N.id i). eapply least_unique; [apply Hl|apply Hr]; lia.
Qed.
