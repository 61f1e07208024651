(** * A table that is being built

    It starts in bit planes. Their number grows with the length of the entries, so a very
    long shift turns it into a list, where an entry costs only its own words. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Fast.Table.ListTable Fast.Table.ListIndex Fast.Table.PlaneTable.
Import ListNotations.
Local Open Scope N_scope.

Inductive partial_table : Type :=
| InPlanes (t : plane_table)
| InList (t : table) (i : index).

(** The table that knows only 0. *)
Definition only_zero : partial_table := InPlanes (PlaneTable 1 nil).

Definition table_of (m : N) (d : partial_table) : table :=
  match d with
  | InPlanes t => list_of_planes m t
  | InList t _ => t
  end.

Definition in_list (m : N) (t : table) : partial_table := InList t (index_of m t).

Definition partial_pass (m s : N) (d : partial_table) : partial_table :=
  match d, N.log2 (s / m) <? 64 with
  | InPlanes t, true => InPlanes (planes_pass m s t)
  | InPlanes t, false => in_list m (pass m s (index_of m (list_of_planes m t)))
  | InList _ i, _ => in_list m (pass m s i)
  end.

Definition partial_known (m : N) (d : partial_table) (x : N) : bool :=
  match d with
  | InPlanes t => planes_known m t x
  | InList _ i => known m i x
  end.

(** ** Proofs *)

(** A list is in order, and its index is its own. Planes need no condition. *)
Definition valid (m : N) (d : partial_table) : Prop :=
  match d with
  | InPlanes _ => True
  | InList t i => well_formed m t /\ indexes i t
  end.

Section Forms.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.

  (** In either form, the table is a well-formed list. *)
  Lemma valid_formed : forall d, valid m d -> well_formed m (table_of m d).
  Proof. intros [t|t i] Hd; [now apply list_of_planes_formed|apply Hd]. Qed.

  (** The first table holds 0 alone. *)
  Lemma only_zero_spec : forall w, holds m (table_of m only_zero) w <-> w = 0.
  Proof.
    intros w. split.
    - intros (_ & Hpresent & ->)%in_list_of_planes; [|exact m_nonzero]. now destruct (w mod m).
    - intros ->. apply (list_of_planes_holds m m_nonzero (PlaneTable 1 nil) 0); [lia|reflexivity].
  Qed.

  (** In either form, a pass gives the entrywise minimum of the table and its shift. *)
  Lemma partial_pass_spec : forall s d, valid m d ->
    valid m (partial_pass m s d) /\ passed m s (table_of m d) (table_of m (partial_pass m s d)).
  Proof.
    assert (Hlist : forall s i t, well_formed m t -> indexes i t ->
      valid m (in_list m (pass m s i)) /\ passed m s t (pass m s i)).
    { intros s i t Ht Hi. pose proof (pass_spec m s i t m_nonzero Ht Hi) as Hpass.
      split; [split; [|apply index_of_spec]|]; apply Hpass. }
    intros s [t|t i] Hd; unfold partial_pass; [destruct (_ <? _)|apply Hlist; apply Hd].
    - split; [exact I|now apply planes_pass_spec].
    - apply Hlist; [|apply index_of_spec]; now apply list_of_planes_formed.
  Qed.

  (** The table reaches every number that it is said to know. *)
  Lemma partial_known_sound : forall d x, valid m d -> partial_known m d x = true -> reaches m (table_of m d) x.
  Proof. intros [t|t i] x Hd; [now apply planes_known_sound|apply known_sound; apply Hd]. Qed.
End Forms.
