(** * The finished table, and the core invariants

    With an entry for every residue modulo the multiplicity, the table is the
    Apéry set, and decides membership. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Fast.Lists Fast.Sort Fast.Table Fast.Stream Fast.Columns.
Import ListNotations.
Local Open Scope N_scope.

Record apery_table : Type := AperyTable {
  modulus : N;
  classes : table;
  lookup : index;
  (** The largest entry. *)
  peak : N
}.

Definition finish (m : N) (t : table) : apery_table :=
  AperyTable m t (index_of m t) (fold_table (fun top _ w => N.max top w) t 0).

(** The least member that is congruent to [x]. *)
Definition least_like (t : apery_table) (x : N) : N :=
  match seek (x mod modulus t) (lookup t) with
  | Entry _ w _ => w
  | Empty => 0
  end.

Definition member (t : apery_table) (x : N) : bool := least_like t x <=? x.

(** [f r w] for each residue [r] in turn, and its entry [w]. *)
Definition map_classes (f : N -> N -> N) (t : apery_table) : list N :=
  reverse (fold_table (fun acc r w => f r w :: acc) (classes t) []).

Definition conductor_of (t : apery_table) : N := N.succ (peak t) - modulus t.

(** ** Sets that are an interval in each class *)

(** The [x] with [lower r w <= x < upper r w], for the residue [r] of [x] and its entry [w]. *)
Record band : Type := Band { lower : N -> N -> N; upper : N -> N -> N }.

(** The first row in which column [r] has reached [x]. *)
Definition row_reaching (m r x : N) : N := (x + (m - N.succ r)) / m.

Definition column_of (m : N) (b : band) (r w : N) : column :=
  Column r (row_reaching m r (lower b r w)) (row_reaching m r (upper b r w)).

(** Nothing is computed until the first, empty chunk has been read. *)
Definition list_band (t : apery_table) (b : band) : stream :=
  let m := modulus t in
  Chunk [] (fun _ =>
    list_columns m (fold_table (fun acc r w => column_of m b r w :: acc) (classes t) [])).

Definition count_band (t : apery_table) (b : band) : N :=
  let m := modulus t in
  fold_table (fun k r w => let c := column_of m b r w in k + (stop_row c - first_row c)) (classes t) 0.

Definition gaps_band : band := Band (fun _ _ => 0) (fun _ w => w).

Definition members_below (bound : N) : band := Band (fun _ w => w) (fun _ _ => bound).

Definition small_band (t : apery_table) : band := members_below (N.succ (conductor_of t)).

(** A member [x] is in the Apéry set at [n] until [x - n] reaches its own entry. *)
Definition apery_band (t : apery_table) (n : N) : band :=
  let back := modulus t - n mod modulus t in
  Band (fun _ w => w)
       (if n =? modulus t then fun _ w => w + n else fun r _ => least_like t (r + back) + n).

Definition apery_by_residue_of (t : apery_table) (n : N) : list N :=
  if n =? modulus t then map_classes (fun _ w => w) t
  else sort_by_residue n (to_list (list_band t (apery_band t n))).

Definition kunz_coordinates_of (t : apery_table) : list N :=
  tl (map_classes (fun r w => (w - r) / modulus t) t).
