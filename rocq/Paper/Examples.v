(** Every worked example of the paper, in its order, and two of our own. *)

From Coq Require Import List ZArith.
From Numsg.Paper Require Import Lists Invariants Generators EnumerationProof.
Import ListNotations.

Definition generators : list nat := [4; 7; 10].
Definition gaps : list nat := [1; 2; 3; 5; 6; 9; 13].
Definition small : list nat := [0; 4; 7; 8; 10; 11; 12; 14].

(** * Section 2 *)

Example notation : 0 :: 1 :: 2 :: [] = [0; 1; 2] /\ [0; 1; 2] ++ [5; 4; 8] = [0; 1; 2; 5; 4; 8].
Proof. now split. Qed.

Example find_gap_stops : find_gap 1 [1; 2; 5] = 3.
Proof. reflexivity. Qed.

Example find_gap_steps :
  [find_gap 1 [1; 2; 3; 7]; find_gap 2 [2; 3; 7]; find_gap 3 [3; 7]; find_gap 4 [7]] = [4; 4; 4; 4].
Proof. reflexivity. Qed.

Example multiplicity_of_gaps : find_gap 1 gaps = 4.
Proof. reflexivity. Qed.

Example apery_at_4 :
  seq 0 4 = [0; 1; 2; 3] /\
  map (fun g => g + 4) gaps = [5; 6; 7; 9; 10; 13; 17] /\
  apery gaps 4 = [0; 7; 10; 17].
Proof. repeat split. Qed.

Example apery_2_at_4 :
  small_elements gaps = small /\
  find_mod small 4 0 = 0 /\ find_mod small 4 2 = 10 /\ find_mod small 4 3 = 7 /\
  find_mod small 4 1 = 17 /\
  apery_2 small 4 = [0; 17; 10; 7].
Proof. repeat split. Qed.

(** * Section 3 *)

Example index_list_of_45 : sum_at generators [2; 2; 2; 1; 0; 0] = 45.
Proof. reflexivity. Qed.

Example next_derivation :
  next 3 [1; 0] = [2; 0] /\ next 3 [3; 1; 0] = [2; 2; 0] /\ next 3 [3; 3; 1; 0] = [2; 2; 2; 0].
Proof. repeat split. Qed.

Example next_chain :
  map (next 3) [[3; 3; 1]; [2; 2; 2]; [3; 2; 2]; [3; 3; 2]; [3; 3; 3]]
  = [[2; 2; 2]; [3; 2; 2]; [3; 3; 2]; [3; 3; 3]; [0; 0; 0; 0]].
Proof. reflexivity. Qed.

Example lgen_table :
  map (lgen 2) (seq 0 12)
  = [[]; [0]; [1]; [2]; [0; 0]; [1; 0]; [2; 0]; [1; 1]; [2; 1]; [2; 2]; [0; 0; 0]; [1; 0; 0]].
Proof. reflexivity. Qed.

(** The paper's x is 53. *)
Example profile_table :
  map (fun x => (lgen 3 x, profile 3 (lgen 3 x))) (seq 53 4)
  = [([3; 3; 2; 0], [4; 3; 3; 2]);
     ([3; 3; 3; 0], [4; 3; 3; 3]);
     ([1; 1; 1; 1], [4; 4; 0; 0]);
     ([2; 1; 1; 1], [4; 4; 1; 0])].
Proof. reflexivity. Qed.

Example mgen_is_not_monotonic : mgen generators 3 = 10 /\ mgen generators 4 = 8.
Proof. now split. Qed.

(** [se] and [l] at the end of round [i] of Algorithm 1. *)
Fixpoint after_round (i : nat) : list nat * list nat :=
  match i with
  | 0 => ([], [])
  | S before => let '(se, l) := after_round before in round generators i se l
  end.

(** The paper's list lacks 12, which its pseudocode adds in this round as [i * m]. *)
Example third_round :
  fst (after_round 3) = [0; 4; 7; 8; 10; 11; 12; 14; 17; 20] /\
  find_seq (fst (after_round 3)) 4 12 = None.
Proof. now vm_compute. Qed.

Example fourth_round :
  fst (after_round 4) = [0; 4; 7; 8; 10; 11; 12; 14; 15; 16; 17; 18; 20; 21; 24; 27; 30] /\
  find_seq (fst (after_round 4)) 4 16 = Some 7.
Proof. now vm_compute. Qed.

(** The loop runs while [i < n], so the fourth round needs [n = 5]. *)
Example algorithm_1 :
  small_els_as_printed generators 4 = None /\
  small_els_as_printed generators 5 = Some small /\
  gaps_of_small small = gaps.
Proof. now vm_compute. Qed.

Example members_below_8 :
  lgen 2 5 = [1; 0] /\
  length (lgen 2 5) * list_min generators = 8 /\
  map (mgen generators) (seq 0 5) = [0; 4; 7; 10; 8].
Proof. repeat split. Qed.

(** * Beyond the paper *)

(** As printed, Algorithm 1 loses the multiples of a first generator that is not the least: here
    it loses 7. *)
Example order_matters_as_printed :
  small_els_as_printed [7; 4; 10] 11 = Some [0; 4; 8; 10; 11; 12; 14] /\
  small_elements_of [7; 4; 10] = Some small.
Proof. now vm_compute. Qed.

Example frobenius_is_an_integer : frobenius gaps = 13%Z /\ frobenius [] = (-1)%Z.
Proof. now split. Qed.
