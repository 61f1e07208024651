(** * Values and their shapes, and the list of all invariants *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Semigroup Spec.Case Spec.Limits Lib.Listing.
Import ListNotations.
Local Open Scope N_scope.

Fixpoint encode {A : Type} (s : shape A) : A -> value :=
  match s with
  | NaturalShape => Natural
  | IntegerShape => Integer
  | BooleanShape => Boolean
  | NaturalsShape => Naturals
  | IntegersShape => Integers
  | BooleansShape => Booleans
  | NestedShape entry => fun l => Nested (map (encode entry) l)
  end.

(** A value stands for something exactly when it is the encoding of that. *)
Lemma stands_for_iff : forall {A : Type} (s : shape A) (P : A -> Prop) v,
  stands_for s P v <-> exists x, v = encode s x /\ P x.
Proof.
  induction s as [| | | | | |A entry IH]; intros P v.
  1-6: split; [destruct v; simpl; easy || eauto|now intros (x & -> & Hx)].
  split.
  - destruct v as [| | | | | |l]; try easy. cbn [stands_for encode]. revert P.
    induction l as [|v l IHl]; intros P Hl; [now exists []|].
    apply IH in Hl as (x & -> & (xs & [= ->] & Hxs)%IHl). now exists (x :: xs).
  - intros (l & -> & Hl). cbn [stands_for encode]. revert P Hl.
    induction l as [|x l IHl]; intros P Hl; [exact Hl|]. apply IH. exists x.
    split; [reflexivity|now apply IHl].
Qed.

(** Values of one size make a value of that size times their number. *)
Lemma nested_size : forall {A : Type} (f : A -> value) k l, (forall x, In x l -> value_size (f x) = k) ->
  value_size (Nested (map f l)) = size l * k.
Proof.
  intros A f k. induction l as [|x l IH]; intros Hall; [reflexivity|].
  rewrite size_cons, N.mul_succ_l, <- IH, <- (Hall x) by auto with datatypes. apply N.add_comm.
Qed.

(** The proof gathers the list, so a new invariant needs no edit here. *)
Definition enumerated_names : {l : list name | forall q, In q l}.
Proof.
  unshelve (eexists; intros []; repeat lazymatch goal with
                                       | |- In _ (_ :: _) => apply in_cons
                                       | |- In _ _ => apply in_eq
                                       end).
  exact [].
Defined.

(** Every invariant, in the order of [name]. *)
Definition all_names : list name := Eval cbv in proj1_sig enumerated_names.
