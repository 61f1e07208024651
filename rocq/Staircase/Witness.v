(** * Witnesses

    A witness is hints as plain data, in the form in which a case or a certificate holds them. Its
    reading needs no proof, since the check assumes nothing of hints. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Lib.Lists Staircase.Points Staircase.Check.
Import ListNotations.
Local Open Scope N_scope.

(** A vector stands for the relation that leads with its positive part and trails with its negative
    part. The points may come in any order. *)
Record witness : Type := Witness {
  witness_generators : list N;
  witness_vectors : list (list Z);
  witness_points : list (list N)
}.

Definition relation_of (v : list Z) : exchange := (mapped Z.to_N v, mapped (fun z => Z.to_N (0 - z)) v).

(** Points by the bits of their residues, so that many members do not take quadratic time. *)
Inductive point_tree : Type :=
| PointLeaf (points : list point)
| PointFork (bit : N) (clear set : point_tree).

(** Each fork is at a bit in which two residues differ, so [depth] need only pass their length. *)
Fixpoint point_tree_of (depth : nat) (entries : list (N * point)) : point_tree :=
  let first := match entries with (r, _) :: _ => r | [] => 0 end in
  let differing := fold_left (fun bits entry => N.lor bits (N.lxor first (fst entry))) entries 0 in
  match depth, differing =? 0 with
  | S depth, false =>
      let bit := N.log2 differing in
      PointFork bit (point_tree_of depth (filtered (fun entry => negb (N.testbit (fst entry) bit)) entries))
                    (point_tree_of depth (filtered (fun entry => N.testbit (fst entry) bit) entries))
  | _, _ => PointLeaf (mapped snd entries)
  end.

Fixpoint points_at (tree : point_tree) (r : N) : list point :=
  match tree with
  | PointLeaf points => points
  | PointFork bit clear set => points_at (if N.testbit r bit then set else clear) r
  end.

Definition hints_of (given : witness) : hints :=
  let m := hd 1 (witness_generators given) in
  let w := tl (witness_generators given) in
  let points := if max_dimension <? length_of w then [] else witness_points given in
  let tree := point_tree_of (N.to_nat (N.log2 m + 1)) (mapped (fun p => (weigh w p mod m, p)) points) in
  Hints (witness_generators given) (mapped relation_of (witness_vectors given)) (fun x => points_at tree (x mod m)).
