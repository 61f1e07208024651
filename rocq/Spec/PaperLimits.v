(** * When the paper engine may refuse *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits.

(** The largest generator, the largest gap or small element, and the largest [n]. They keep the
    quadratic steps short and every recursion within an 8 MB stack. *)
Definition paper_max_generator : N := 128.
Definition paper_max_entry : N := 10000.
Definition paper_max_n : N := 100000.

(** The default limit on [index_lists]. Four generators up to 70 need 1,150,626. *)
Definition paper_max_work : N := 1200000.

(** The binomial coefficient C(g + k, k): how many index lists over [k] generators have a length of
    at most [g], the last round that Algorithm 1 can need. *)
Fixpoint index_lists (g : N) (k : nat) : N :=
  match k with
  | 0 => 1
  | S fewer => index_lists g fewer * (g + N.of_nat k) / N.of_nat k
  end.

Definition entries (d : description) : list N :=
  match d with ByGenerators l | ByGaps l | BySmallElements l => l end.

Definition entry_limit (d : description) : N :=
  match d with ByGenerators _ => paper_max_generator | _ => paper_max_entry end.

(** When the paper engine may refuse: a number is too large, or the enumeration may be too long. *)
Definition past_paper_limit (work : N) (c : case) (l : limit) : Prop :=
  let d := case_description c in
  match l with
  | MaxMultiplicity => False
  | MaxList =>
      (exists x, In x (entries d) /\ (entry_limit d < x)%N) \/
      (exists n, asks_apery_at c n /\ (paper_max_n < n)%N)
  | MaxWork =>
      exists a g k, d = ByGenerators a /\ In g a /\ (forall x, In x a -> (x <= g)%N) /\
        counts (fun x => In x a /\ x <> 0%N) k /\ (work < index_lists g (N.to_nat k))%N
  end.

(** ** The range in which it must answer *)

Local Open Scope N_scope.

(** [d] is one of the three forms of what [a] generates, in any order and with any repeats. *)
Definition form_of (a : list N) (d : description) : Prop :=
  match d with
  | ByGenerators l => incl l (0 :: a)
  | ByGaps l => coprime a /\ forall x, In x l -> ~ generated a x
  | BySmallElements l => coprime a /\ exists c, spec_conductor (generated a) c /\ forall x, In x l -> x <= c
  end.

(** At most four generators, none above 70, in any form, with [n] at most 100,000. *)
Definition paper_sized (c : case) : Prop :=
  (exists a, (length a <= 4)%nat /\ (forall x, In x a -> x <= 70) /\ form_of a (case_description c)) /\
  forall n, case_n c = Some n -> n <= 100000.
