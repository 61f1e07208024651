(** * A draft behaves as its table, in either form *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Fast.Table Fast.TableProof Fast.Sliced Fast.SlicedProof Fast.Draft.
Local Open Scope N_scope.

Definition valid (m : N) (d : draft) : Prop :=
  match d with
  | InPlanes _ => True
  | InList t i => well_formed m t /\ indexes i t
  end.

Section Draft.
  Variable m : N.
  Hypothesis m_nonzero : m <> 0.

  Lemma valid_formed : forall d, valid m d -> well_formed m (table_of m d).
  Proof. intros [t|t i] Hd; [now apply unsliced_formed|apply Hd]. Qed.

  Lemma first_draft_spec : forall w, holds m (table_of m first_draft) w <-> w = 0.
  Proof.
    intros w. split.
    - intros (_ & Hpresent & ->)%in_unsliced; [|exact m_nonzero]. now destruct (w mod m).
    - intros ->. apply (unsliced_holds m m_nonzero (Sliced 1 nil) 0); [lia|reflexivity].
  Qed.

  Lemma draft_pass_spec : forall s d, valid m d ->
    valid m (draft_pass m s d) /\ passed m s (table_of m d) (table_of m (draft_pass m s d)).
  Proof.
    intros s d Hd. pose proof (pass_spec m s _ m_nonzero (valid_formed d Hd)) as Hpass.
    pose proof (index_of_spec m _ (proj1 Hpass)) as Hindex. pose proof (proj1 Hpass) as Hformed.
    unfold draft_pass. destruct d as [t|t i]; [destruct (_ <? _)|]; [|easy..].
    split; [exact I|now apply sliced_pass_spec].
  Qed.

  Lemma draft_known_sound : forall d x, valid m d -> draft_known m d x = true -> reaches m (table_of m d) x.
  Proof. intros [t|t i] x Hd; [now apply sliced_known_sound|apply known_sound; apply Hd]. Qed.
End Draft.
