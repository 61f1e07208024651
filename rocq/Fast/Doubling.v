(** * The table of a list of generators

    Passes by [a], [2a], [4a], ... add any number of copies of the generator [a].
    The doubling stops at a shift [s] once [s - m] is a member, because a sum that
    uses [s] is then not the least of its residue class.

    The shifts of all generators are taken together, in rounds of about equal
    size. So the entries stay short for as long as they can, and the table already
    holds a redundant generator when its turn comes, which then costs no pass.

    Below the least shift or generator still to come, the table is already right.
    Between rounds an [alarm] sees the table and those numbers, and may stop the work. *)

From Coq Require Import List NArith.
From Numsg Require Import Fast.Table Fast.Draft.
Import ListNotations.
Local Open Scope N_scope.

Section Doubling.
  Variable m : N.
  Variable alarm : draft -> list N -> bool.

  (** A table, and the next shift of each generator that is still doubling. *)
  Definition progress : Type := draft * list N.

  Definition apply_shift (p : progress) (s : N) : progress :=
    let (d, shifts) := p in (draft_pass m s d, s + s :: shifts).

  Definition spent (d : draft) (s : N) : bool := if m <=? s then draft_known m d (s - m) else false.

  Definition try_shift (p : progress) (s : N) : progress := if spent (fst p) s then p else apply_shift p s.

  Definition round (p : progress) : progress := let (d, shifts) := p in fold_left try_shift shifts (d, []).

  (** Up to [k] rounds, before the ascending generators [later]. [None] is a raised alarm. *)
  Fixpoint rounds (k : nat) (later : list N) (p : progress) : option progress :=
    if alarm (fst p) (firstn 1 later ++ snd p) then None
    else match k, snd p with
         | S k, _ :: _ => rounds k later (round p)
         | _, _ => Some p
         end.

  (** Every shift whose logarithm is at most [level] has had its turn. A shift is spent at
      the latest when it has grown [m]-fold, which bounds the last rounds. *)
  Fixpoint add_generators (later : list N) (level : N) (p : progress) : option progress :=
    match later with
    | [] => rounds (S (N.to_nat (N.log2 m))) [] p
    | a :: rest =>
        let goal := N.log2 a in
        match (if goal <=? level then Some p else rounds (N.to_nat (goal - level)) later p) with
        | Some p => add_generators rest goal (if draft_known m (fst p) a then p else apply_shift p a)
        | None => None
        end
    end.

  (** The least sum of [m] and the ascending [others] in each residue class. *)
  Definition table_of_generators (others : list N) : option table :=
    option_map (fun p => table_of m (fst p)) (add_generators others (N.log2 m) (first_draft, [])).
End Doubling.
