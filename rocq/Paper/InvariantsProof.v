(** The conductor, the Frobenius number, the small elements and the multiplicity are right. *)

From Coq Require Import Arith Lia List ZArith.
From Numsg.Paper Require Import Lists Definitions Monoid Invariants.
Import ListNotations.

(** * [find_gap] *)

Lemma find_gap_le : forall x l, x <= find_gap x l.
Proof.
  intros x l. revert x. induction l as [|h t IH]; intros x; simpl; [easy|].
  specialize (IH (x + 1)). destruct (h =? x); lia.
Qed.

Lemma find_gap_notin : forall x l,
  ascending l -> count_ge x l = length l -> ~ In (find_gap x l) l.
Proof.
  intros x l Hl Hcount. pose proof (count_ge_all x l Hcount) as Hall. clear Hcount.
  revert x Hall. induction l as [|h t IH]; intros x Hall; [easy|].
  apply ascending_cons in Hl as [Ht Hh]. simpl. destruct (Nat.eqb_spec h x) as [->|Hne].
  - intros [E|Hin]; [pose proof (find_gap_le (x + 1) t); lia|].
    revert Hin. apply (IH Ht). intros y Hy%Hh. lia.
  - intros [E|Hin%Hh]; [easy|]. specialize (Hall h (or_introl eq_refl)). lia.
Qed.

(** The paper asks for an ascending list; any list will do. *)
Lemma find_gap_le_lt_in : forall x n l, x <= n < find_gap x l -> In n l.
Proof.
  intros x n l. revert x. induction l as [|h t IH]; intros x; simpl; [lia|].
  destruct (Nat.eqb_spec h x) as [->|_]; [|lia]. intros Hn.
  destruct (Nat.eq_dec x n); [now left|right; apply (IH (x + 1)); lia].
Qed.

(** Every gap is below the conductor. *)
Lemma gap_lt_conductor : forall gaps x, In x gaps -> x < conductor gaps.
Proof.
  intros [|g gaps] x Hx; [easy|]. apply list_max_ge in Hx. unfold conductor. lia.
Qed.

Lemma conductor_follows_gap : forall gaps, conductor gaps = 0 \/ exists g, In g gaps /\ conductor gaps = g + 1.
Proof.
  intros [|g gaps]; [now left|right]. exists (list_max (g :: gaps)). split; [now apply list_max_in|easy].
Qed.

Section Semigroup.
  Variables (M : nat -> Prop) (gaps : list nat).
  Hypothesis HM : numerical_semigroup M gaps.

  (** The gaps are the non-members. *)
  Lemma gap_iff : forall x, In x gaps <-> ~ M x.
  Proof. intros x. rewrite (member_iff _ _ HM). destruct (mem_spec x gaps); tauto. Qed.

  (** [find_gap 1] of the gaps is the least non-zero member. *)
  Theorem multiplicity_min : is_multiplicity M (find_gap 1 gaps).
  Proof.
    split; [split|].
    - apply (member_iff _ _ HM), find_gap_notin; [apply HM|]. apply count_ge_length.
      intros [|x] Hx; [|lia]. apply gap_iff in Hx. destruct Hx. apply HM.
    - pose proof (find_gap_le 1 gaps). lia.
    - intros n [Hn Hpos]. apply Nat.nlt_ge. intros Hlt.
      apply (member_iff _ _ HM n); [easy|]. apply (find_gap_le_lt_in 1). lia.
  Qed.

  Theorem conductor_spec : is_conductor M (conductor gaps).
  Proof.
    split.
    - intros x Hx. apply (member_iff _ _ HM). intros Hin%gap_lt_conductor. lia.
    - intros c Hc. destruct (conductor_follows_gap gaps) as [E|(g & Hg & E)]; [lia|].
      apply gap_iff in Hg. destruct (le_lt_dec c g); [destruct Hg; auto|lia].
  Qed.

  (** [frobenius] is the greatest integer outside [M]. *)
  Theorem frobenius_spec : is_frobenius M (frobenius gaps).
  Proof.
    unfold frobenius. split.
    - intros (x & Hx & Ex). destruct (conductor_follows_gap gaps) as [E|(g & Hg & E)]; [lia|].
      apply gap_iff in Hg. now replace x with g in Hx by lia.
    - intros z Hz. exists (Z.to_nat z). split; [apply conductor_spec|]; lia.
  Qed.

  Theorem small_elements_spec : is_small_elements M (small_elements gaps).
  Proof.
    exists (conductor gaps). split; [apply conductor_spec|]. split.
    - apply ascending_filter, ascending_seq.
    - intros x. unfold small_elements. rewrite in_without, in_seq, (member_iff _ _ HM). intuition lia.
  Qed.
End Semigroup.

(** * From small elements back to gaps *)

(** The members are the small elements and all that is above them. *)
Lemma in_gaps_of_small : forall small x,
  ~ In x (gaps_of_small small) <-> In x small \/ list_max small < x.
Proof.
  intros small x. unfold gaps_of_small. rewrite in_without, in_seq.
  destruct (mem_spec x small) as [Hin|Hout]; [tauto|]. split.
  - intros Hnot. right. apply Nat.nle_gt. intros Hle. apply Hnot. split; [lia|easy].
  - intros [Hin|Hlt]; [easy|lia].
Qed.

(** The small elements determine the set. *)
Lemma small_elements_members : forall M small, is_small_elements M small ->
  forall x, M x <-> In x small \/ list_max small < x.
Proof.
  intros M small (c & [Hc _] & _ & Hin) x.
  assert (Hlast : In c small) by (apply Hin; auto).
  assert (list_max small = c) as ->.
  { apply Nat.le_antisymm; [|now apply list_max_ge]. apply Hin, list_max_in. now intros ->. }
  rewrite Hin. split; [destruct (le_lt_dec x c); auto|]. intros [[Hx _]|Hlt]; [easy|apply Hc; lia].
Qed.

Theorem gaps_of_small_spec : forall M small,
  submonoid M -> is_small_elements M small -> numerical_semigroup M (gaps_of_small small).
Proof.
  intros M small HM Hsmall. split; [easy|apply ascending_filter, ascending_seq|].
  intros x. rewrite in_gaps_of_small. now apply small_elements_members.
Qed.
