(** * Lists in constant stack

    The standard [map], [filter], [length] and [++] use stack in proportion to
    the list, and the oracle's lists have tens of millions of entries. *)

From Coq Require Import List NArith.
Import ListNotations.
Local Open Scope N_scope.

Definition reverse {A : Type} (l : list A) : list A := rev_append l [].

Definition mapped {A B : Type} (f : A -> B) (l : list A) : list B :=
  reverse (fold_left (fun acc x => f x :: acc) l []).

Definition filtered {A : Type} (p : A -> bool) (l : list A) : list A :=
  reverse (fold_left (fun acc x => if p x then x :: acc else acc) l []).

Definition length_of {A : Type} (l : list A) : N := fold_left (fun k _ => N.succ k) l 0.

Definition maximum (l : list N) : N := fold_left N.max l 0.

(** [a], [a + step], ... ([k] terms), in front of [acc]. *)
Definition progression (step a k : N) (acc : list N) : list N :=
  snd (N.iter k (fun '(x, l) => let y := x - step in (y, y :: l)) (a + k * step, acc)).

(** Whether [p] holds for those entries of an ascending list that are at most [bound]. *)
Fixpoint all_up_to (bound : N) (p : N -> bool) (l : list N) : bool :=
  match l with
  | [] => true
  | x :: rest => if bound <? x then true else if p x then all_up_to bound p rest else false
  end.

(** The rest of an ascending list from its first [y] with [x <= y + b]. *)
Fixpoint catch_up (b x : N) (ys : list N) : list N :=
  match ys with
  | y :: rest => if y + b <? x then catch_up b x rest else ys
  | [] => []
  end.

Fixpoint difference_onto (a b : N) (xs ys acc : list N) : list N :=
  match xs with
  | [] => reverse acc
  | x :: rest =>
      let ys := catch_up b (x + a) ys in
      let found := match ys with y :: _ => y + b =? x + a | [] => false end in
      difference_onto a b rest ys (if found then acc else x + a :: acc)
  end.

(** The numbers of [xs + a] that are not in [ys + b], for ascending lists. *)
Definition difference (a b : N) (xs ys : list N) : list N := difference_onto a b xs ys [].
