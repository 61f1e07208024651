(** * The table of a list of generators

    Passes by [a], [2a], [4a], ... add any number of copies of the generator [a].
    The doubling stops at a shift [s] once [s - m] is a member, because a sum that
    uses [s] is then not the least of its residue class.

    The shifts of all generators are taken together, in rounds of about equal
    size. So the table stays sparse for as long as it can, and already holds a
    redundant generator when its turn comes, which then costs no pass. *)

From Coq Require Import List NArith.
From Numsg Require Import Fast.Table.
Import ListNotations.
Local Open Scope N_scope.

(** A table, and the next shift of each generator that is still doubling. *)
Definition progress : Type := table * list N.

Definition apply_shift (m : N) (p : progress) (s : N) : progress :=
  let (t, shifts) := p in (pass m s t, s + s :: shifts).

Definition spent (m : N) (t : table) (s : N) : bool :=
  if m <=? s then known m (Leaf t) (s - m) else false.

Definition try_shift (m : N) (p : progress) (s : N) : progress :=
  if spent m (fst p) s then p else apply_shift m p s.

Definition round (m : N) (p : progress) : progress :=
  let (t, shifts) := p in fold_left (try_shift m) shifts (t, []).

(** Every shift whose logarithm is at most [level] has had its turn. *)
Record stage : Type := Stage { level : N; reached : progress; reached_index : index }.

Definition stage_of (m level : N) (p : progress) : stage := Stage level p (index_of m (fst p)).

Definition rise (m : N) (now : stage) (goal : N) : stage :=
  let (level, p, _) := now in
  if goal <=? level then now else stage_of m goal (N.iter (goal - level) (round m) p).

Definition add_generator (m : N) (now : stage) (a : N) : stage :=
  let now := rise m now (N.log2 a) in
  if known m (reached_index now) a then now
  else stage_of m (level now) (apply_shift m (reached now) a).

(** The least sum of [m] and [others] in each residue class. Any order of
    [others] is right, and ascending order is fast. A shift is spent at the latest
    when it has grown [m]-fold, which bounds the last rounds. *)
Definition table_of_generators (m : N) (others : list N) : table :=
  let start := stage_of m (N.log2 m) (Entry 0 0 Empty, []) in
  fst (N.iter (N.succ (N.log2 m)) (round m) (reached (fold_left (add_generator m) others start))).
