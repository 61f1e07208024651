(** Consecutive-Values finds the first run of [m] consecutive numbers, if it starts early enough. *)

From Coq Require Import Arith Bool Lia List.
From Numsg.Paper Require Import Lists Definitions Generators.
Import ListNotations.

(** [s] holds the [m] consecutive numbers from [c] on. *)
Definition run (s : list nat) (m c : nat) : Prop := forall j, j < m -> In (c + j) s.

(** What Consecutive-Values should return. *)
Definition first_run (s : list nat) (m limit : nat) (result : option nat) : Prop :=
  match result with
  | Some p => exists c, nth_error s p = Some c /\ c <= limit /\ least (run s m) c
  | None => forall c, run s m c -> limit < c
  end.

Section Scan.
  Variables (s : list nat) (m limit : nat).

  (** The loop's invariant: the last [count] elements read, up to index [i], are the numbers from
      [start] on; no run begins before them; and [rest] is what remains. *)
  Record scanned (rest : list nat) (start count i : nat) : Prop := {
    count_le : count <= i;
    start_le : start <= limit;
    streak : forall j, j < count -> nth_error s (i - count + j) = Some (start + j);
    no_earlier_run : forall c, run s m c -> start <= c;
    rest_at : forall j, nth_error s (i + j) = nth_error rest j;
    rest_ascends : ascending rest;
    rest_is : forall y, In y rest <-> In y s /\ start + count <= y
  }.

  (** Where the streak stops short, the next run begins in what remains. *)
  Lemma run_in_rest : forall rest start count i c,
    scanned rest start count i -> count < m -> ~ In (start + count) rest -> run s m c -> In c rest.
  Proof.
    intros rest start count i c Hscan Hcount Hhole Hrun.
    pose proof (no_earlier_run _ _ _ _ Hscan c Hrun). rewrite (rest_is _ _ _ _ Hscan) in *.
    destruct (le_lt_dec (start + count) c).
    - split; [|easy]. rewrite (plus_n_O c). apply Hrun. lia.
    - destruct Hhole. split; [|easy]. replace (start + count) with (c + (start + count - c)) by lia.
      apply Hrun. lia.
  Qed.

  Lemma scanned_extend : forall x rest start count i,
    scanned (x :: rest) start count i -> x = start + count -> scanned rest start (count + 1) (i + 1).
  Proof.
    intros x rest start count i [Hi Hstart Hstreak Hruns Hat [Hasc Hx]%ascending_cons Hin] ->.
    split; auto; [lia|..].
    - intros j Hj. destruct (Nat.eq_dec j count) as [->|Hne].
      + etransitivity; [|apply (Hat 0)]. f_equal. lia.
      + rewrite <- Hstreak by lia. f_equal. lia.
    - intros j. rewrite <- Nat.add_assoc. apply (Hat (S j)).
    - intros y. specialize (Hin y). specialize (Hx y). simpl in Hin. split; [intuition lia|].
      intros [Hy Hle]. destruct (proj2 Hin); [split; [easy|]|..]; easy || lia.
  Qed.

  Lemma scanned_skip : forall x rest start count i,
    scanned (x :: rest) start count i -> x <= limit -> (forall c, run s m c -> x <= c) ->
    scanned (x :: rest) x 0 i.
  Proof.
    intros x rest start count i [_ _ _ _ Hat Hasc Hin] Hx Hruns. split; auto; [lia..|]. intros y.
    pose proof (ascending_hd _ y Hasc) as Hhd. destruct (proj1 (Hin x) (or_introl eq_refl)).
    split; [intros Hy; split; [now apply Hin|apply Hhd in Hy; simpl in Hy; lia]|].
    intros [Hy Hle]. apply Hin. split; [easy|lia].
  Qed.

  Lemma scanned_full : forall rest start i,
    m <> 0 -> scanned rest start m i -> first_run s m limit (Some (i - m)).
  Proof.
    intros rest start i Hm [_ Hstart Hstreak Hruns _ _ _]. exists start. repeat split; auto.
    - specialize (Hstreak 0). rewrite !Nat.add_0_r in Hstreak. apply Hstreak. lia.
    - intros j Hj%Hstreak. now apply nth_error_In in Hj.
  Qed.

  Lemma scan_spec : forall rest start count i, scanned rest start count i -> count < m ->
    first_run s m limit (scan rest m limit (start + count) count i).
  Proof.
    induction rest as [|x rest IH]; intros start count i Hscan Hcount.
    - intros c Hrun. now destruct (run_in_rest [] start count i c).
    - assert (Hgo : forall from k, scanned (x :: rest) from k i -> x = from + k -> k < m ->
                first_run s m limit
                  (if k + 1 =? m then Some (i + 1 - m) else scan rest m limit (x + 1) (k + 1) (i + 1))).
      { intros from k Hfrom Ex Hk. apply scanned_extend in Hfrom; [|easy].
        destruct (Nat.eqb_spec (k + 1) m) as [E|Hne].
        - rewrite E in Hfrom. apply (scanned_full rest from); [lia|easy].
        - rewrite Ex, <- Nat.add_assoc. apply IH; [easy|lia]. }
      cbn [scan]. destruct (Nat.eqb_spec x (start + count)) as [E|Hne]; [now apply (Hgo start)|].
      pose proof (fun y => ascending_hd _ y (rest_ascends _ _ _ _ Hscan)) as Hhd. cbn [hd] in Hhd.
      assert (Hruns : forall c, run s m c -> x <= c).
      { intros c Hrun. apply Hhd, (run_in_rest _ start count i); auto. intros Hle%Hhd.
        destruct (proj1 (rest_is _ _ _ _ Hscan x) (or_introl eq_refl)). lia. }
      destruct (Nat.leb_spec x limit).
      + apply (Hgo x 0); [now apply (scanned_skip _ _ start count)|lia..].
      + intros c Hrun%Hruns. lia.
  Qed.
End Scan.

(** Consecutive-Values returns the index of the first run if that begins at [limit] or before, and
    nothing otherwise. *)
Theorem find_seq_spec : forall s m limit,
  ascending s -> m <> 0 -> first_run s m limit (find_seq s m limit).
Proof.
  intros s m limit Hs Hm. apply (scan_spec s m limit s 0 0 0); [|lia].
  split; auto; intros; intuition lia.
Qed.
