(** * Lengths from an unfinished table

    A table that is right in its first rows tells how many gaps, small elements and Apéry
    elements lie in those rows. Where that is already past the limit, the rest of the table
    need not be built. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Case Fast.Planes Fast.Sliced Fast.Draft.
Import ListNotations.
Local Open Scope N_scope.

(** For each residue, the row of its first member, or [rows] if that is less. *)
Definition first_rows (m rows : N) (t : sliced) : planes :=
  let ceiling := constant (first_lanes m) rows in
  choose (N.land (present t) (less (quotients t) ceiling 0)) ceiling (quotients t).

(** The sum of [upper - lower] over the lanes where that is positive. *)
Definition cells_between (m : N) (lower upper : planes) : N := total m upper - total m (lesser upper lower).

(** The members up to the one after the last gap that [first] shows. *)
Definition small_elements_seen (m rows : N) (first : planes) : N :=
  let r := N.log2 (greatest_lanes (first_lanes m) first) mod m in
  let bound := if lane first r =? 0 then 0 else N.min (r + (lane first r - 1) * m + 2) (rows * m) in
  cells_between m first (moved_on m bound []).

Definition apery_seen (m rows n : N) (first : planes) : N :=
  cells_between m first (lesser (moved_on m n first) (constant (first_lanes m) rows)).

(** How much of the list that [q] names lies in the first [rows] rows. An Apéry set at a member
    has as many elements as that member says, and needs no count. *)
Definition length_seen (m rows : N) (n : option N) (t : sliced) (q : name) : N :=
  match q, n with
  | Gaps, _ => total m (first_rows m rows t)
  | SmallElements, _ => small_elements_seen m rows (first_rows m rows t)
  | Apery, Some n => if sliced_known m t n then 0 else apery_seen m rows n (first_rows m rows t)
  | _, _ => 0
  end.

(** Whether a list in [ask] is seen to have more than [limit] entries, in a table that is right
    below each of [pending]. Rows past [enough] would add nothing: no entry reaches them, and a
    list that does is too long already. *)
Definition seen_too_long (m limit : N) (n : option N) (ask : list name) (d : draft) (pending : list N) : bool :=
  match d with
  | InPlanes t =>
      let enough := N.shiftl 1 (N.of_nat (length (quotients t))) + match pending, n with
                                                                   | [], None => 0
                                                                   | _, _ => limit + 2
                                                                   end in
      let rows := fold_left (fun rows s => N.min rows (s / m)) pending enough in
      if rows * m <=? limit then false else existsb (fun q => limit <? length_seen m rows n t q) ask
  | InList _ _ => false
  end.
