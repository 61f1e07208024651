(** * What it takes to compute an invariant

    A [method q] holds all that the engine needs for the invariant [q]: the algorithm, which also
    gives the size of its value, the proof that both are right, and the proof that the
    specification allows one value only. The folders of [Fast/] have the methods, by topic,
    as instances that the engine finds. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case Spec.Limits Lib.Listing Lib.Lists Lib.Stream.
From Numsg Require Import Fast.Table.AperyTable Fast.Shared.
Import ListNotations.
Local Open Scope N_scope.

(** A value, or a long list that is computed as it is printed. *)
Inductive item : Type :=
| Whole (v : value)
| NaturalStream (s : unit -> stream N)
| BooleanStream (s : unit -> stream bool)
| VectorStream (s : unit -> stream (list N)).

Definition value_of (i : item) : value :=
  match i with
  | Whole v => v
  | NaturalStream s => Naturals (to_list (s tt))
  | BooleanStream s => Booleans (to_list (s tt))
  | VectorStream s => Nested (map Naturals (to_list (s tt)))
  end.

(** An answer as the driver receives it. *)
Inductive reply : Type :=
| Items (items : list item)
| Rejection (e : error).

(** The answer that the driver prints for a reply. *)
Definition answer_of (r : reply) : answer :=
  match r with
  | Items items => Values (map value_of items)
  | Rejection e => Error e
  end.

(** The size comes with the item, so that a list can be refused before it is computed. *)
Inductive result : Type :=
| Computed (size : N) (i : item)
| Refused (l : limit).

Definition right_result (bounds : limits) (c : case) (q : name) (r : result) : Prop :=
  match r with
  | Computed k i => right_value c q (value_of i) /\ k = value_size (value_of i)
  | Refused l => past_limit bounds c l
  end.

(** The definition of [q] allows at most one value. *)
Definition determined (q : name) : Prop :=
  forall c x y, means c (row_meaning (row_of q)) x -> means c (row_meaning (row_of q)) y -> x = y.

Record method (q : name) : Type := Method {
  run : limits -> case -> semigroup -> result;
  run_correct : forall bounds c s, semigroup_of bounds s c -> ~ n_not_member c -> In q (case_ask c) ->
    right_result bounds c q (run bounds c s);
  value_determined : determined q
}.
Existing Class method.

(** ** Methods that read the table *)

(** [f] gives the value of [q] and its size, from the table of any case that asks for [q]. *)
Definition reads (q : name) (f : case -> tabulation -> result) : Prop :=
  forall bounds c t, tabulation_of t (case_set c) -> ~ n_not_member c -> In q (case_ask c) ->
    right_result bounds c q (f c t).

Definition with_table (s : semigroup) (f : tabulation -> result) : result :=
  match force (the_tabulation s) with
  | inl t => f t
  | inr l => Refused l
  end.

Lemma with_table_spec : forall q f, reads q f -> forall bounds c s, semigroup_of bounds s c ->
  ~ n_not_member c -> In q (case_ask c) -> right_result bounds c q (with_table s (f c)).
Proof.
  intros q f Hf bounds c s Ht%right_tabulation. unfold with_table. destruct (force _); auto.
Qed.

Definition on_table (q : name) (f : case -> tabulation -> result) (correct : reads q f) : determined q -> method q :=
  Method q (fun _ c s => with_table s (f c)) (with_table_spec q f correct).

(** ** Values that are held whole *)

(** [value_size], with constant stack for a flat list. *)
Definition size_of (v : value) : N :=
  match v with
  | Naturals l => length_of l
  | Integers l => length_of l
  | _ => value_size v
  end.

Definition whole (v : value) : result := Computed (size_of v) (Whole v).

(** A whole value needs no proof about its size. *)
Lemma whole_spec : forall bounds c q v, right_value c q v -> right_result bounds c q (whole v).
Proof. intros bounds c q v Hv. split; [exact Hv|]. destruct v; reflexivity || apply length_of_spec. Qed.
