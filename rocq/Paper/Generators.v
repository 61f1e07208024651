(** The paper's section 3: from generators to small elements, by enumerating every sum.
    The proofs are in [EnumerationProof], [FindSeqProof], [Termination] and [GeneratorsProof]. *)

From Coq Require Import Arith Bool List.
From Numsg.Paper Require Import Lists Invariants.
Import ListNotations.

(** * The enumeration *)

(** The multiplicity index list after [l], for indices up to [m]. *)
Fixpoint next (m : nat) (l : list nat) : list nat :=
  match l with
  | [] => [0]
  | h :: t =>
      if h <? m then h + 1 :: t
      else match next m t with
           | [] => []
           | x :: t' => x :: x :: t'
           end
  end.

Fixpoint lgen (m n : nat) : list nat :=
  match n with
  | 0 => []
  | S x => next m (lgen m x)
  end.

(** The linear combination of [a] that an index list stands for. *)
Definition sum_at (a indices : list nat) : nat := list_sum (map (fun i => nth i a 0) indices).

Definition mgen (a : list nat) (n : nat) : nat := sum_at a (lgen (length a - 1) n).

(** * Algorithm 1 *)

(** The loop of Consecutive-Values, with [s] the part of the list from index [i] on. *)
Fixpoint scan (s : list nat) (m limit expected count i : nat) : option nat :=
  match s with
  | [] => None
  | x :: rest =>
      if (x =? expected) || (x <=? limit) then
        let count := if x =? expected then count + 1 else 1 in
        if count =? m then Some (i + 1 - m) else scan rest m limit (x + 1) count (i + 1)
      else None
  end.

(** Consecutive-Values: the index of the first element, at most [limit], from which [s] holds [m]
    consecutive numbers. [None] is the paper's -1. *)
Definition find_seq (s : list nat) (m limit : nat) : option nat := scan s m limit 0 0 0.

(** "while [test] do [body]", for up to 2^[depth] iterations. *)
Fixpoint while {State : Type} (depth : nat) (test : State -> bool) (body : State -> State)
    (s : State) : State :=
  if test s then
    match depth with
    | 0 => body s
    | S d => while d test body (while d test body s)
    end
  else s.

(** The inner loop of Small-Elements: adds to [se] the sum of each index list from [l] on that is
    shorter than [i]. The depth always suffices ([add_shorter_spec]). *)
Definition add_shorter (a : list nat) (i : nat) (se l : list nat) : list nat * list nat :=
  let last_index := length a - 1 in
  while ((last_index + 1) * i)
    (fun '(_, l) => length l <? i)
    (fun '(se, l) => (sum_at a l :: se, next last_index l))
    (se, l).

(** One round of the outer loop, up to its test. *)
Definition round (a : list nat) (i : nat) (se l : list nat) : list nat * list nat :=
  let '(se, l) := add_shorter a i se l in
  (sort_unique (i * list_min a :: se), next (length a - 1) l).

(** The outer loop, from round [i], with [remaining] rounds to go. *)
Fixpoint rounds (a : list nat) (remaining i : nat) (se l : list nat) : option (list nat) :=
  match remaining with
  | 0 => None
  | S remaining =>
      let '(se, l) := round a i se l in
      match find_seq se (list_min a) (i * list_min a) with
      | Some p => Some (firstn (p + 1) se)
      | None => rounds a remaining (i + 1) se l
      end
  end.

(** Small-Elements as the paper prints it: the rounds 1 to [n - 1]. It writes [i * min a] for the
    sum of [i] copies of the first generator, so it needs the least generator to come first. *)
Definition small_els_as_printed (a : list nat) (n : nat) : option (list nat) :=
  rounds a (n - 1) 1 [] [].

(** * Any generators, and no bound to choose *)

(** The distinct non-zero generators, in ascending order. *)
Definition normalise (a : list nat) : list nat := without [0] (sort_unique a).

Definition small_els (a : list nat) (n : nat) : option (list nat) :=
  small_els_as_printed (normalise a) n.

(** The small elements of what [a] generates. The result is [None] exactly when the generators are
    not coprime ([small_elements_of_spec]). *)
Definition small_elements_of (a : list nat) : option (list nat) := small_els a (list_max a + 1).

Definition gaps_of (a : list nat) : option (list nat) :=
  option_map gaps_of_small (small_elements_of a).
