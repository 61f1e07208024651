(** * The minimal sums, one at a time

    The search for a generator [g] adds the generators after the multiplicity to a sum, until [g] can
    be taken from it. At each sum, the table says how many copies of the multiplicity do the same. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Residues Lib.Listing Lib.Lists Lib.Sort.
From Numsg Require Import Lib.BoundedSearch Theory.Factorizations Theory.Atoms Theory.MinimalSums.
From Numsg Require Import Fast.Table.AperyTable Fast.Table.Minimality Fast.Table.ExtremeGenerators.
From Numsg.Fast.Factorizations Require Import BettiElements FewFactorizations MinimalSumSearch.
Import ListNotations.
Local Open Scope N_scope.

(** The fewest copies of the multiplicity after which [g] can be taken from [y]. *)
Definition copies_to_take (t : apery_table) (g y : N) : N :=
  (apery_element t (y + g * (modulus t - 1)) + g - y) / modulus t.

Definition is_minimal_sum (t : apery_table) (a : list N) (g x : N) (z : list N) : bool :=
  can_take t x g && forallb (fun h => negb (can_take t x (g + h))) (used z a) && negb (x =? g).

(** The [x - g] and the length, for each minimal sum [x] of [g]. *)
Definition search_for_generator (t : apery_table) (a : list N) (g steps : N) : attempt (list (N * N)) :=
  search_sums (fun y _ => negb (can_take t y g))
              (fun chosen y =>
                 let k := copies_to_take t g y in
                 let z := k :: reverse chosen in
                 let x := k * modulus t + y in
                 if is_minimal_sum t a g x z then [(x - g, terms z)] else [])
              10 (N.to_nat (sum_bound t a / modulus t + 1)) (tl a) steps.

Definition search_minimal_sums (t : apery_table) (a : list N) (steps : N) : attempt (list (N * N)) :=
  and_then (attempt_all (search_for_generator t a) a steps)
           (fun found steps => Some (fold_right (@rev_append _) [] found, steps)).

Definition search_omega_primality (t : apery_table) (a : list N) (steps : N) : attempt N :=
  and_then (search_minimal_sums t a steps) (fun sums steps => Some (N.max 1 (maximum (mapped snd sums)), steps)).

Definition search_tame_degree (t : apery_table) (a : list N) (steps : N) : attempt N :=
  let past_shortest y steps := and_then (search_factorizations t a y steps) (fun l steps => Some (shortest l + 1, steps)) in
  and_then (search_minimal_sums t a steps) (fun sums steps =>
  and_then (attempt_maximum past_shortest (sort (mapped fst sums)) steps) (fun short steps =>
  Some (N.max (maximum (mapped snd sums)) short, steps))).

(** ** Proofs *)

Section Table.
  Context {t : apery_table} {a : list N} {S : set} (Ht : represents t a S).
  Local Notation m := (modulus t).
  Local Notation minimal_sum := (@minimal_sum S a).
  Local Notation minimal_rest := (@minimal_rest a S).

  Let Htake : forall x g, precedes S g x <-> can_take t x g = true := fun x g => reflect_iff _ _ (can_take_spec Ht x g).

  Lemma is_minimal_sum_spec : forall g x z, factorization a x z ->
    is_minimal_sum t a g x z = true <-> minimal_sum g x z /\ x <> g.
  Proof.
    intros g x z Hz. unfold is_minimal_sum, MinimalSums.minimal_sum.
    rewrite !andb_true_iff, negb_true_iff, N.eqb_neq, forallb_forall, <- Htake. apply and_iff_compat_r.
    setoid_rewrite (fun h => used_spec z a h (proj1 Hz)). setoid_rewrite negb_true_iff.
    setoid_rewrite <- not_true_iff_false. setoid_rewrite <- Htake. split.
    - intros [Hx Hall]. do 2 (split; [assumption|]). intros j Hj. apply Hall. now exists j.
    - intros (_ & Hx & Hall). split; [exact Hx|]. intros h (j & Hj & <-). auto.
  Qed.

  Lemma copies_to_take_spec : forall g y k z, minimal_sum g (k * m + y) (k :: z) -> copies_to_take t g y = k.
  Proof.
    intros g y k z (_ & [Hle Hx] & Hminimal). pose proof (modulus_nonzero Ht) as Hm. unfold copies_to_take.
    rewrite <- (apery_element_shift Ht _ k). replace (y + g * (m - 1) + k * m) with (k * m + y - g + g * m) by nia.
    rewrite (apery_element_shift Ht). destruct (member_above_entry Ht _ Hx) as [j Hj].
    pose proof (apery_element_member Ht (k * m + y - g)) as Hw. set (w := apery_element t _) in *. clearbody w.
    destruct (N.eq_dec k 0) as [->|Hk]; [apply N.div_small; lia|].
    destruct j as [|j _] using N.peano_ind; [replace (w + g - y) with (k * m) by lia; now apply N.div_mul|].
    destruct (Hminimal O Hk). rewrite (atoms_start Ht). cbn [nth]. split; [lia|].
    replace (k * m + y - (g + m)) with (w + j * m) by lia. now apply (member_shift Ht).
  Qed.

  Lemma minimal_sum_allowed : forall g x k z, minimal_sum g x (k :: z) -> allows (fun y _ => negb (can_take t y g)) 0 z (tl a).
  Proof.
    intros g x k z ([Hlength Hsum] & _ & Hminimal). rewrite (atoms_start Ht) in Hlength, Hsum, Hminimal.
    injection Hlength as Hlength. cbn [dot] in Hsum. apply (allows_intro _ _ _ _ Hlength).
    intros y h w (j & Hj & Hh)%(used_spec _ _ _ Hlength) Hw Hparts.
    destruct (can_take t y g) eqn:Hy; [apply Htake in Hy as [Hle Hy]|reflexivity].
    destruct (Hminimal (Datatypes.S j) Hj). cbn [nth]. rewrite Hh. split; [lia|].
    replace (x - (g + h)) with (y - g + (k * m + w)) by lia. apply (has_sums S Ht); [exact Hy|].
    apply (member_iff Ht), (member_generated Ht). rewrite (atoms_start Ht). apply Generated.generated_cons. eauto.
  Qed.

  Lemma search_for_generator_spec : forall g steps,
    yields (fun l => forall y k, In (y, k) l <-> @minimal_length S a g (y + g) k) (search_for_generator t a g steps).
  Proof.
    intros g steps l fewer Hl%search_sums_spec y k. rewrite Hl. clear Hl. cbv zeta.
    assert (Hcons : forall x j z, factorization a x (j :: z) <-> length z = length (tl a) /\ j * m + dot z (tl a) = x).
    { intros x j z. rewrite (atoms_start Ht) at 1. unfold factorization. simpl. lia. }
    split.
    - intros (z & Hz%allows_length & Hin). rewrite reverse_spec, rev_involutive in Hin.
      destruct (is_minimal_sum _ _ _ _ _) eqn:Hminimal; [|easy]. destruct Hin as [[= <- <-]|[]].
      apply is_minimal_sum_spec in Hminimal as [Hminimal Hne]; [|now apply Hcons].
      rewrite N.sub_add by apply Hminimal. split; [exact Hne|]. eexists. split; [exact Hminimal|reflexivity].
    - intros (Hne & [|j z] & Hz & <-); [destruct Hz as [[Hz _] _]; now rewrite (atoms_start Ht) in Hz|].
      exists z. split; [exact (minimal_sum_allowed _ _ _ _ Hz)|]. destruct (proj1 (Hcons _ _ _) (proj1 Hz)) as [_ Hsum].
      rewrite reverse_spec, rev_involutive, (copies_to_take_spec g _ j z), Hsum, N.add_sub by now rewrite Hsum.
      rewrite (proj2 (is_minimal_sum_spec g _ _ (proj1 Hz))) by easy. apply in_eq.
  Qed.

  Lemma search_minimal_sums_spec : forall steps,
    yields (fun l => forall y k, In (y, k) l <-> minimal_rest y k) (search_minimal_sums t a steps).
  Proof.
    intros steps. eapply and_then_spec; [apply attempt_all_spec; intros g fewer _; apply search_for_generator_spec|].
    intros found fewer Hfound. apply yields_some. intros y k. unfold MinimalSumSearch.minimal_rest.
    rewrite <- Exists_exists. revert Hfound. generalize (@minimal_length S a). intros P. clear.
    induction 1 as [|g l rest found Hl _ IH]; cbn [fold_right]; [now rewrite Exists_nil|].
    now rewrite rev_append_rev, in_app_iff, <- in_rev, Exists_cons, Hl, IH.
  Qed.

  Lemma longest_listed : forall l, (forall y k, In (y, k) l <-> minimal_rest y k) -> @longest a S (maximum (mapped snd l)).
  Proof.
    intros l Hl d. rewrite mapped_spec, maximum_le. setoid_rewrite <- Hl.
    split; [intros Hall y k; apply Hall|intros Hall [y k]; apply Hall].
  Qed.

  (** If the search ends, it gives the omega primality. *)
  Lemma search_omega_primality_spec : forall steps, yields (spec_omega_primality S) (search_omega_primality t a steps).
  Proof.
    intros steps. eapply and_then_spec; [apply search_minimal_sums_spec|]. intros l fewer Hl.
    now apply yields_some, (omega_from_longest Ht), longest_listed.
  Qed.

  (** If the search ends, it gives the tame degree. *)
  Lemma search_tame_degree_spec : forall steps, yields (spec_tame_degree S) (search_tame_degree t a steps).
  Proof.
    intros steps. eapply and_then_spec; [apply search_minimal_sums_spec|]. intros l fewer Hl. cbv beta in Hl.
    assert (Hrests : forall y, In y (sort (mapped fst l)) <-> exists k, minimal_rest y k).
    { intros y. rewrite (proj2 (sort_spec _)), mapped_spec, in_map_iff. setoid_rewrite <- Hl.
      split; [intros ([u k] & <- & Hk); eauto|intros [k Hk]; now exists (y, k)]. }
    eapply and_then_spec; [apply (attempt_maximum_spec (fun y d => exists j, j < d /\ has_length a y j))|].
    2: { intros short fewest Hshort. apply yields_some, (tame_from_longest Ht _ _ _ (longest_listed l Hl) Hrests Hshort). }
    intros y fewest [k [_ [z Hz]]%(rest_is_member Ht)]%Hrests.
    eapply and_then_spec; [apply (search_factorizations_spec Ht)|]. intros all rest Hall. apply yields_some. intros d.
    pose proof (shortest_spec all z (d - 1) (proj2 (Hall z) Hz)) as Hshortest. split.
    - intros Hd. destruct (proj1 Hshortest) as (u & Hu%Hall & Hle); [lia|]. exists (terms u). split; [lia|now exists u].
    - intros (j & Hj & u & Hu%Hall & <-). enough (shortest all <= d - 1) by lia. apply Hshortest. exists u. split; [exact Hu|lia].
  Qed.
End Table.
