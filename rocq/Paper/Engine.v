(** The paper's algorithms as an engine: a function from a case to its answer.

    Every form of a case is turned into the list of gaps, from which the paper reads everything
    else. The limits are checked first and on [N], so no large number is ever made a [nat]. *)

From Coq Require Import Arith Bool List NArith.
From Numsg Require Import Spec.Semigroup Spec.Case Spec.Limits.
From Numsg Require Export Spec.PaperLimits.
From Numsg.Paper Require Import Lists Invariants Generators.
Import ListNotations.

(** * The limits *)

(** They are defined in [Spec/], and may be cited from here too. *)
Notation paper_max_generator := PaperLimits.paper_max_generator.
Notation paper_max_entry := PaperLimits.paper_max_entry.
Notation paper_max_n := PaperLimits.paper_max_n.
Notation paper_max_work := PaperLimits.paper_max_work.
Notation past_paper_limit := PaperLimits.past_paper_limit.

Definition is_apery (q : name) : bool := match q with Apery | AperyByResidue => true | _ => false end.

Definition numbers_fit (c : case) : bool :=
  let d := case_description c in
  forallb (fun x => (x <=? entry_limit d)%N) (entries d) &&
  match case_n c with
  | Some n => (n <=? paper_max_n)%N || negb (existsb is_apery (case_ask c))
  | None => true
  end.

(** [l] is [distinct (entries d)], here and below. *)
Definition work_fits (work : N) (d : description) (l : list nat) : bool :=
  match d, normalise l with
  | ByGenerators _, (_ :: _) as a => (index_lists (N.of_nat (list_max a)) (length a) <=? work)%N
  | _, _ => true
  end.

(** * From a description to gaps *)

Definition distinct (l : list N) : list nat :=
  sort_unique (fold_left (fun seen x => N.to_nat x :: seen) l []).

(** Two ascending lists have no common element. *)
Fixpoint disjoint (l : list nat) : list nat -> bool :=
  fix from_l (r : list nat) : bool :=
    match l, r with
    | x :: l', y :: r' => if x =? y then false else if x <=? y then disjoint l' r else from_l r'
    | _, _ => true
    end.

(** 0 is no gap, and neither is a sum of two small elements. *)
Definition is_gaps_list (gaps : list nat) : bool :=
  let small := small_elements gaps in
  negb (mem 0 gaps) && forallb (fun x => disjoint (map (fun y => x + y) small) gaps) small.

Definition checked (gaps : list nat) : list nat + error :=
  if is_gaps_list gaps then inl gaps else inr NotASemigroup.

(** Algorithm 1 would reject a common divisor too, but only after its last round. *)
Definition generated_gaps (a : list nat) : option (list nat) :=
  if fold_right Nat.gcd 0 a =? 1 then gaps_of a else None.

Definition described_gaps (d : description) (l : list nat) : list nat + error :=
  match d with
  | ByGenerators _ => match generated_gaps l with Some gaps => inl gaps | None => inr NotCoprime end
  | ByGaps _ => checked l
  | BySmallElements _ => checked (gaps_of_small l)
  end.

(** * From gaps to the answer *)

Definition base (c : case) (gaps : list nat) : nat :=
  match case_n c with Some n => N.to_nat n | None => multiplicity gaps end.

Definition bad_base (c : case) (gaps : list nat) : bool :=
  if existsb (fun q => match q with AperyByResidue => true | _ => false end) (case_ask c)
  then mem (base c gaps) (0 :: gaps)
  else false.

Definition naturals (l : list nat) : value := Naturals (map N.of_nat l).

Definition paper_value (c : case) (gaps : list nat) (q : name) : option value :=
  match q with
  | Gaps => Some (naturals gaps)
  | SmallElements => Some (naturals (small_elements gaps))
  | Apery => Some (naturals (apery gaps (base c gaps)))
  | AperyByResidue => Some (naturals (apery_2 (small_elements gaps) (base c gaps)))
  | Multiplicity => Some (Natural (N.of_nat (multiplicity gaps)))
  | Conductor => Some (Natural (N.of_nat (conductor gaps)))
  | Frobenius => Some (Integer (frobenius gaps))
  | Genus => Some (Natural (N.of_nat (length gaps)))
  | _ => None
  end.

Fixpoint paper_values (c : case) (gaps : list nat) (ask : list name) : option (list value) :=
  match ask with
  | [] => Some []
  | q :: rest =>
      match paper_value c gaps q, paper_values c gaps rest with
      | Some v, Some values => Some (v :: values)
      | _, _ => None
      end
  end.

Definition answer_from_gaps (c : case) (gaps : list nat) : answer :=
  if bad_base c gaps then Error NNotMember
  else match paper_values c gaps (case_ask c) with
       | Some values => Values values
       | None => Error Unsupported
       end.

Definition paper_answer (work : N) (c : case) : answer :=
  let d := case_description c in
  if numbers_fit c then
    let l := distinct (entries d) in
    if work_fits work d l then
      match described_gaps d l with
      | inl gaps => answer_from_gaps c gaps
      | inr e => Error e
      end
    else Error (TooLarge MaxWork)
  else Error (TooLarge MaxList).
