(** * Sorting

    A merge sort in constant stack that drops repeats. It starts from the
    ascending runs of its input, and does not copy a list that is sorted already. *)

From Coq Require Import List NArith.
From Numsg Require Import Fast.Lists.
Import ListNotations.
Local Open Scope N_scope.

Fixpoint merge (xs ys acc : list N) {struct xs} : list N :=
  match xs with
  | [] => rev_append acc ys
  | x :: xs' =>
      (fix along (ys acc : list N) {struct ys} : list N :=
         match ys with
         | [] => rev_append acc xs
         | y :: ys' =>
             if y <? x then along ys' (y :: acc)
             else merge xs' (if x =? y then ys' else ys) (x :: acc)
         end) ys acc
  end.

(** The stack counts in binary: place [i] is empty or holds [2^i] runs, merged. *)
Fixpoint push (run : list N) (stack : list (list N)) : list (list N) :=
  match stack with
  | [] => [run]
  | [] :: rest => run :: rest
  | other :: rest => [] :: push (merge other run []) rest
  end.

(** [last :: run] is the current run, latest entry first. *)
Fixpoint merge_runs (l : list N) (last : N) (run : list N) (stack : list (list N)) : list N :=
  match l with
  | [] => fold_left (fun all other => merge other all []) stack (rev_append run [last])
  | x :: rest =>
      if last <? x then merge_runs rest x (last :: run) stack
      else merge_runs rest x [] (push (rev_append run [last]) stack)
  end.

Fixpoint ascends (l : list N) : bool :=
  match l with
  | x :: (y :: _) as rest => if x <? y then ascends rest else false
  | _ => true
  end.

Definition sort (l : list N) : list N :=
  match l with
  | [] => []
  | x :: rest => if ascends l then l else merge_runs rest x [] []
  end.

(** The entries in the order of their residues modulo [n]. The residue is put in
    front of each as a leading digit, and taken off again. *)
Definition sort_by_residue (n : N) (l : list N) : list N :=
  let radix := N.succ (maximum l) in
  mapped (fun key => key mod radix) (sort (mapped (fun x => x + x mod n * radix) l)).
