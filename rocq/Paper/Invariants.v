(** The paper's section 2: the invariants of a numerical semigroup, from the list of its gaps.
    The proofs are in [InvariantsProof], [AperyProof] and [Equivalence]. *)

From Coq Require Import Arith List ZArith.
From Numsg.Paper Require Import Lists.
Import ListNotations.

Definition conductor (gaps : list nat) : nat :=
  match gaps with [] => 0 | _ => list_max gaps + 1 end.

Definition frobenius (gaps : list nat) : Z := (Z.of_nat (conductor gaps) - 1)%Z.

Definition small_elements (gaps : list nat) : list nat := without gaps (seq 0 (conductor gaps + 1)).

(** The way back: the numbers up to the last small element, less the small elements. *)
Definition gaps_of_small (small : list nat) : list nat := without small (seq 0 (list_max small + 1)).

(** The first number from [x] on at which [l] stops counting upwards. *)
Fixpoint find_gap (x : nat) (l : list nat) : nat :=
  match l with
  | [] => x
  | h :: t => if h =? x then find_gap (x + 1) t else x
  end.

Definition multiplicity (gaps : list nat) : nat := find_gap 1 gaps.

(** The first Apéry algorithm, for any [n]. *)
Definition apery (gaps : list nat) (n : nat) : list nat :=
  without gaps (seq 0 n ++ map (fun g => g + n) gaps).

(** The first element of [l] that is congruent to [a] modulo [n], or else the first such number
    after the last element of [l]. *)
Definition find_mod (l : list nat) (n a : nat) : nat :=
  let residue := a mod n in
  match find (fun x => x mod n =? residue) l with
  | Some x => x
  | None => let start := last l 0 + 1 in start + (residue + n - start mod n) mod n
  end.

(** The second Apéry algorithm, from the small elements, for a non-zero member [n]. *)
Definition apery_2 (small : list nat) (n : nat) : list nat := map (find_mod small n) (seq 0 n).

(** The gaps of a submonoid, from a test of membership and two members [a] and [a + 1]. *)
Definition gaps_of_consecutive {M : nat -> Prop} (decide : forall x, {M x} + {~ M x}) (a : nat)
  : list nat :=
  filter (fun x => if decide x then false else true) (seq 0 ((a - 1) * (a + 1))).
