(** * Listing a set that is an interval in each residue class

    Write the numbers in rows of [m]. The gaps, the small elements and every Apéry
    set take one unbroken stretch of each column, so one algorithm lists them all.
    It halves the range of rows, and drops the columns and rows that a half does
    not use. The cost is the output, plus [m] for each level of halving. *)

From Coq Require Import List NArith.
From Numsg Require Import Fast.Lists Fast.Stream.
Import ListNotations.
Local Open Scope N_scope.

(** The numbers [residue + k * m] with [first_row <= k < stop_row]. *)
Record column : Type := Column { residue : N; first_row : N; stop_row : N }.

(** Row [k], which starts at [base]. The columns descend, so the row ascends. *)
Fixpoint row (k base : N) (columns : list column) (acc : list N) : list N :=
  match columns with
  | [] => acc
  | Column r first stop :: rest =>
      if k <? first then row k base rest acc
      else if k <? stop then row k base rest (r + base :: acc)
      else row k base rest acc
  end.

Fixpoint rows (m : N) (ks : list N) (columns : list column) (after : unit -> stream) : stream :=
  match ks with
  | [] => after tt
  | k :: rest => Chunk (row k (k * m) columns []) (fun _ => rows m rest columns after)
  end.

(** Whether a column reaches into the rows from [a] to before [b]. *)
Definition meets (a b : N) (c : column) : bool :=
  if first_row c <? b then a <? stop_row c else false.

(** The columns that meet a range of rows lie between the rows [lowest] and
    [highest]. They are [used] in number, and the others [unused]. *)
Record survey : Type := Survey { lowest : N; highest : N; used : N; unused : N }.

Fixpoint survey_of (a b : N) (columns : list column) (low high yes no : N) : survey :=
  match columns with
  | [] => Survey low high yes no
  | c :: rest =>
      if meets a b c
      then survey_of a b rest (N.min low (first_row c)) (N.max high (stop_row c)) (N.succ yes) no
      else survey_of a b rest low high yes (N.succ no)
  end.

(** Up to this many rows are read straight from the columns. *)
Definition few_rows : N := 16.

(** The rows from [a] to before [b], then [after]. Any [depth] gives the same list.
    The columns are copied only when that halves them, which keeps memory linear. *)
Fixpoint sweep (depth : nat) (m a b : N) (columns : list column) (after : unit -> stream) : stream :=
  match depth, few_rows <? b - a with
  | S depth, true =>
      let s := survey_of a b columns b a 0 0 in
      let columns := if unused s <? used s then columns else filtered (meets a b) columns in
      let a := N.max a (lowest s) in
      let b := N.min b (highest s) in
      let middle := a + (b - a) / 2 in
      sweep depth m a middle columns (fun _ => sweep depth m middle b columns after)
  | _, _ => rows m (progression 1 a (b - a) []) columns after
  end.

Definition list_columns (m : N) (columns : list column) : stream :=
  let height := fold_left (fun h c => N.max h (stop_row c)) columns 0 in
  sweep (N.to_nat (N.log2 height)) m 0 height columns (fun _ => Done).
