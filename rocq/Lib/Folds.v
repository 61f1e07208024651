(** * Folds that test a list, and stop testing once the answer is known *)

From Coq Require Import Bool List NArith.

(** It is [forallb]. *)
Lemma fold_all : forall (p : N -> bool) l,
  fold_right (fun x (so_far : bool) => if so_far then p x else false) true l = forallb p l.
Proof. intros p. induction l as [|x l IH]; [reflexivity|]. simpl. now rewrite IH, andb_comm. Qed.

(** It is [existsb]. *)
Lemma fold_any : forall (p : N -> bool) l,
  fold_right (fun x (found : bool) => if found then true else p x) false l = existsb p l.
Proof. intros p. induction l as [|x l IH]; [reflexivity|]. simpl. now rewrite IH, orb_comm. Qed.
