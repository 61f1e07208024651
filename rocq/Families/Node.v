(** * What is known of a semigroup of a given conductor

    A node has some members and some gaps below the conductor. The other numbers there are open.
    The members are closed under addition, and a gap less a member is a gap. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Lib.Enumerations Lib.BitAlgebra Families.GapSets.
Import ListNotations.
Local Open Scope N_scope.

(** [mirror] has the Frobenius number less each member. *)
Record node : Type := Node { members : N; mirror : N; gaps : N }.

Section Conductor.
  (** The conductor, and the numbers below it. *)
  Variables c all : N.

  Definition root : node := let last := N.shiftr (single c) 1 in Node (N.land (single 0) all) last last.

  Definition open_numbers (n : node) : N := without all (N.lor (members n) (gaps n)).

  (** Adds the multiples of [x] to the members, by doubling. *)
  Fixpoint add_multiples (fuel : nat) (x : N) (n : node) : node :=
    if c <=? x then n else
    match fuel with
    | O => n
    | S fuel => add_multiples fuel (x + x)
        (Node (N.lor (members n) (N.land (N.shiftl (members n) x) all))
              (N.lor (mirror n) (N.shiftr (mirror n) x)) (N.lor (gaps n) (N.shiftr (gaps n) x)))
    end.

  Definition with_member (n : node) (x : N) : node :=
    if N.testbit (members n) x then n else add_multiples (N.to_nat (N.log2 c + 1)) x n.

  Definition with_gap (n : node) (x : N) : node :=
    Node (members n) (mirror n) (N.lor (gaps n) (N.shiftr (mirror n) (c - 1 - x))).

  Definition assume (n : node) (new_members new_gaps : list N) : node :=
    fold_left with_gap new_gaps (fold_left with_member new_members n).

  (** ** Proofs *)

  Hypothesis Hall : all = all_below c.

  Record valid_node (n : node) : Prop := {
    zero_member : c <> 0 -> has_bit (members n) 0;
    last_gap : c <> 0 -> has_bit (gaps n) (c - 1);
    members_below : forall x, has_bit (members n) x -> x < c;
    gaps_below : forall x, has_bit (gaps n) x -> x < c;
    mirror_spec : forall x, has_bit (mirror n) x <-> x < c /\ has_bit (members n) (c - 1 - x);
    members_closed : forall x y, has_bit (members n) x -> has_bit (members n) y -> x + y < c ->
      has_bit (members n) (x + y);
    gaps_closed : forall x s, has_bit (gaps n) (x + s) -> has_bit (members n) s -> has_bit (gaps n) x
  }.

  (** [G] is the set of gaps of a semigroup of this conductor that agrees with the node. *)
  Record fits (n : node) (G : N) : Prop := {
    fits_semigroup : numerical_semigroup (complement G);
    fits_conductor : has_conductor G c;
    fits_members : forall x, has_bit (members n) x -> ~ has_bit G x;
    fits_gaps : forall x, has_bit (gaps n) x -> has_bit G x
  }.

  Lemma has_bit_open : forall n x,
    has_bit (open_numbers n) x <-> x < c /\ ~ has_bit (members n) x /\ ~ has_bit (gaps n) x.
  Proof. intros n x. unfold open_numbers. rewrite Hall. bits. tauto. Qed.

  Lemma root_valid : valid_node root.
  Proof. unfold root. rewrite Hall. split; cbn [members mirror gaps]; intros *; bits; lia. Qed.

  Lemma root_fits : forall G, fits root G <-> numerical_semigroup (complement G) /\ has_conductor G c.
  Proof.
    intros G. split; [intros HG; split; apply HG|]. intros [HS Hc].
    split; [exact HS|exact Hc|..]; intros x; cbn [root members gaps]; bits.
    - intros [<- _]. apply HS.
    - intros Hx. replace x with (c - 1) by lia. apply Hc. lia.
  Qed.

  (** The members and gaps of [n] are among those of [next]. *)
  Definition extends (n next : node) : Prop :=
    (forall x, has_bit (members n) x -> has_bit (members next) x) /\
    (forall x, has_bit (gaps n) x -> has_bit (gaps next) x).

  (** [next] is [n] with the further knowledge [Q]. *)
  Record refines (n next : node) (Q : N -> Prop) : Prop := {
    refined_valid : valid_node next;
    refined_extends : extends n next;
    refined_keeps : forall G, fits n G -> Q G -> fits next G
  }.

  Lemma extends_fits : forall n next G, extends n next -> fits next G -> fits n G.
  Proof. intros n next G [Hmembers Hgaps] [HS Hc Hm Hg]. split; auto. Qed.

  Lemma extends_open : forall n next x, extends n next -> has_bit (open_numbers next) x -> has_bit (open_numbers n) x.
  Proof. intros n next x [Hmembers Hgaps]. rewrite !has_bit_open. intuition. Qed.

  Lemma refines_refl : forall n Q, valid_node n -> refines n n Q.
  Proof. intros n Q Hn. now split. Qed.

  Lemma refines_trans : forall n mid next (P Q R : N -> Prop), refines n mid P -> refines mid next Q ->
    (forall G, R G -> P G /\ Q G) -> refines n next R.
  Proof.
    intros n mid next P Q R [_ [Hm Hg] HP] [Hnext [Hm' Hg'] HQ] HR. split; [exact Hnext|split; auto|].
    intros G HG []%HR. auto.
  Qed.

  (** *** A new gap *)

  Lemma with_gap_spec : forall n x, valid_node n ->
    refines n (with_gap n x) (fun G => has_bit G x) /\ (x < c -> has_bit (gaps (with_gap n x)) x).
  Proof.
    intros n x Hn. set (top := N.min x (c - 1)).
    assert (Hgaps : forall y, has_bit (gaps (with_gap n x)) y <->
      has_bit (gaps n) y \/ y <= top < c /\ has_bit (members n) (top - y)).
    { intros y. cbn [with_gap gaps]. bits. rewrite (mirror_spec n Hn).
      replace (c - 1 - (y + (c - 1 - x))) with (top - y) by lia. intuition lia. }
    split; [split; [split; try apply Hn| |]|].
    - intros Hc. apply Hgaps. left. now apply Hn.
    - intros y [Hy|Hy]%Hgaps; [now apply (gaps_below n Hn)|lia].
    - intros y s [Hy|[Hle Hy]]%Hgaps Hs; apply Hgaps; [left; now apply (gaps_closed n Hn y s)|right].
      split; [lia|]. replace (top - y) with (top - (y + s) + s) by lia. apply (members_closed n Hn); auto. lia.
    - split; [auto|]. intros y Hy. apply Hgaps. now left.
    - intros G [HS Hc Hm Hg] Hx. split; auto. intros y [Hy|[Hle Hy]]%Hgaps; [auto|]. pose proof (proj1 Hc x Hx).
      apply not_complement. intros Hmember. apply (has_sums _ HS y (top - y) Hmember (Hm _ Hy)).
      now replace (y + (top - y)) with x by lia.
    - intros Hx. apply Hgaps. right. split; [lia|]. replace (top - x) with 0 by lia. apply Hn. lia.
  Qed.

  (** *** A new member *)

  (** [next] is [n] with the first [j] multiples of [x] added to each member. *)
  Record has_multiples (n : node) (x j : N) (next : node) : Prop := {
    members_plus : forall y, has_bit (members next) y <->
      y < c /\ exists i s, i < j /\ has_bit (members n) s /\ y = s + i * x;
    mirror_less : forall y, has_bit (mirror next) y <-> exists i, i < j /\ has_bit (mirror n) (y + i * x);
    gaps_less : forall y, has_bit (gaps next) y <-> exists i, i < j /\ has_bit (gaps n) (y + i * x)
  }.

  Lemma doubling_down : forall (P : set) bits x j, (forall y, has_bit bits y <-> exists i, i < j /\ P (y + i * x)) ->
    forall y, has_bit (N.lor bits (N.shiftr bits (j * x))) y <-> exists i, i < j + j /\ P (y + i * x).
  Proof.
    intros P b x j Hb y. bits. rewrite !Hb. split.
    - intros [(i & Hi & Hy)|(i & Hi & Hy)]; [exists i|exists (j + i); rewrite N.mul_add_distr_r, N.add_assoc]; split;
        auto; lia.
    - intros (i & Hi & Hy). destruct (N.le_gt_cases j i); [right; exists (i - j)|left; now exists i].
      split; [lia|]. now replace (y + j * x + (i - j) * x) with (y + i * x) by nia.
  Qed.

  Lemma add_multiples_spec : forall n x fuel j next, has_multiples n x j next -> c <= j * x * 2 ^ N.of_nat fuel ->
    exists k, c <= k * x /\ has_multiples n x k (add_multiples fuel (j * x) next).
  Proof.
    intros n x. induction fuel as [|fuel IH]; intros j next Hnext Hfuel; cbn [add_multiples].
    all: destruct (N.leb_spec c (j * x)) as [Hpast|Hsmall]; [now exists j|].
    { simpl in Hfuel. lia. }
    rewrite <- N.mul_add_distr_r. apply IH; [|rewrite Nat2N.inj_succ, N.pow_succ_r' in Hfuel; lia].
    split; cbn [members mirror gaps]; [|apply doubling_down, Hnext..].
    intros y. rewrite Hall. bits. rewrite !(members_plus _ _ _ _ Hnext). split.
    - intros [(Hy & i & s & Hi & Hs & Heq)|[(Hle & _ & i & s & Hi & Hs & Heq) Hy]]; (split; [exact Hy|]).
      + exists i, s. repeat split; auto. lia.
      + exists (j + i), s. repeat split; auto; lia.
    - intros (Hy & i & s & Hi & Hs & Heq). destruct (N.le_gt_cases j i); [right|left; eauto 7].
      repeat split; [nia|lia| |exact Hy]. exists (i - j), s. repeat split; auto; nia.
  Qed.

  Lemma all_multiples : forall n x, valid_node n -> x <> 0 -> let next := add_multiples (N.to_nat (N.log2 c + 1)) x n in
    (forall y, has_bit (members next) y <-> y < c /\ exists i s, has_bit (members n) s /\ y = s + i * x) /\
    (forall y, has_bit (mirror next) y <-> exists i, has_bit (mirror n) (y + i * x)) /\
    (forall y, has_bit (gaps next) y <-> exists i, has_bit (gaps n) (y + i * x)).
  Proof.
    intros n x Hn Hx. destruct (add_multiples_spec n x (N.to_nat (N.log2 c + 1)) 1 n) as (k & Hk & [Hm Hr Hg]).
    - assert (Hfirst : forall (P : set) y, P y <-> exists i, i < 1 /\ P (y + i * x)).
      { intros P y. split; [exists 0|intros (i & ->%N.lt_1_r & Hy)]; now rewrite N.add_0_r in *. }
      split; [|apply Hfirst..]. intros y. split.
      + intros Hy. split; [now apply (members_below n Hn)|]. exists 0, y. repeat split; auto. lia.
      + intros (_ & i & s & ->%N.lt_1_r & Hs & ->). now rewrite N.add_0_r.
    - rewrite N2Nat.id, N.add_1_r. pose proof (N.log2_spec c). nia.
    - rewrite N.mul_1_l in *. split; [|split]; intros y; [rewrite Hm|rewrite Hr|rewrite Hg].
      + split; [intros (Hy & i & s & _ & Hs)|intros (Hy & i & s & Hs & Heq)]; (split; [exact Hy|]); exists i, s; auto.
        split; [nia|auto].
      + split; intros (i & Hi); exists i; [tauto|]. split; [apply (mirror_spec n Hn) in Hi; nia|exact Hi].
      + split; intros (i & Hi); exists i; [tauto|]. split; [apply (gaps_below n Hn) in Hi; nia|exact Hi].
  Qed.

  Lemma with_member_spec : forall n x, valid_node n ->
    refines n (with_member n x) (fun G => ~ has_bit G x) /\ (x < c -> has_bit (members (with_member n x)) x).
  Proof.
    intros n x Hn. unfold with_member. destruct (N.testbit (members n) x) eqn:Hknown; [auto using refines_refl|].
    destruct (N.leb_spec c x) as [Hpast|Hx].
    { replace (add_multiples _ x n) with n; [split; [now apply refines_refl|lia]|].
      apply N.leb_le in Hpast. destruct (N.to_nat _); simpl; now rewrite Hpast. }
    assert (Hzero : has_bit (members n) 0) by (apply Hn; lia).
    destruct (all_multiples n x Hn) as (Hm & Hr & Hg); [congruence|]. set (next := add_multiples _ x n) in *.
    clearbody next.
    assert (Hextends : extends n next).
    { split; intros y Hy; [apply Hm; split; [now apply (members_below n Hn)|exists 0, y]|apply Hg; exists 0];
        now rewrite N.add_0_r. }
    split; [split; [split|exact Hextends|]|].
    - intros _. now apply Hextends.
    - intros Hc. now apply Hextends, Hn.
    - now intros y Hy%Hm.
    - intros y [i Hy%(gaps_below n Hn)]%Hg. lia.
    - intros y. rewrite Hr, Hm. setoid_rewrite (mirror_spec n Hn). split.
      + intros (i & Hy & Hs). repeat split; try lia. exists i, (c - 1 - (y + i * x)). split; [exact Hs|lia].
      + intros (Hy & _ & i & s & Hs & Heq). exists i. split; [lia|]. now replace (c - 1 - (y + i * x)) with s by lia.
    - intros y z (_ & i & s & Hs & ->)%Hm (_ & j & t & Ht & ->)%Hm Hsum. apply Hm. split; [exact Hsum|].
      exists (i + j), (s + t). split; [apply (members_closed n Hn); auto|]; lia.
    - intros y z [i Hi]%Hg (_ & j & s & Hs & ->)%Hm. apply Hg. exists (i + j).
      apply (gaps_closed n Hn _ s); [|exact Hs].
      now replace (y + (i + j) * x + s) with (y + (s + j * x) + i * x) by lia.
    - intros G [HS Hc Hmembers Hgaps] Hmember.
      assert (Hplus : forall y i, complement G y -> complement G (y + i * x)).
      { intros y i Hy. induction i as [|i IH] using N.peano_ind; [now rewrite N.add_0_r|].
        rewrite N.mul_succ_l, N.add_assoc. now apply HS. }
      split; auto.
      + intros y (_ & i & s & Hs%Hmembers & ->)%Hm. now apply Hplus.
      + intros y [i Hi%Hgaps]%Hg. apply not_complement. intros Hy. exact (Hplus y i Hy Hi).
    - intros _. apply Hm. split; [exact Hx|]. exists 1, 0. split; [exact Hzero|lia].
  Qed.

  (** *** Several of each *)

  Lemma with_each : forall (add : node -> N -> node) (field : node -> N) (Q : N -> N -> Prop),
    (forall n next x, extends n next -> has_bit (field n) x -> has_bit (field next) x) ->
    (forall n x, valid_node n -> refines n (add n x) (Q x) /\ (x < c -> has_bit (field (add n x)) x)) ->
    forall l n, valid_node n -> refines n (fold_left add l n) (fun G => forall x, In x l -> Q x G) /\
      forall x, In x l -> x < c -> has_bit (field (fold_left add l n)) x.
  Proof.
    intros add field Q Hfield Hadd. induction l as [|a l IH]; intros n Hn; simpl; [now split; [apply refines_refl|]|].
    destruct (Hadd n a Hn) as [Hfirst Ha]. destruct (IH (add n a)) as [Hrest Hl]; [apply Hfirst|].
    split; [apply (refines_trans _ _ _ _ _ _ Hfirst Hrest); auto|]. intros x [<-|Hx] Hlt; [|auto].
    apply (Hfield (add n a)); [apply Hrest|auto].
  Qed.

  (** The semigroup has these members and these gaps. *)
  Definition agrees (new_members new_gaps : list N) (G : N) : Prop :=
    (forall x, In x new_members -> ~ has_bit G x) /\ (forall x, In x new_gaps -> has_bit G x).

  Lemma assume_spec : forall n ms gs, valid_node n -> refines n (assume n ms gs) (agrees ms gs) /\
    ((forall x, In x gs -> x < c) -> forall G, fits (assume n ms gs) G -> agrees ms gs G).
  Proof.
    intros n ms gs Hn.
    destruct (with_each with_member members _ (fun a b x (H : extends a b) => proj1 H x) with_member_spec ms n Hn)
      as [Hfirst Hms].
    destruct (with_each with_gap gaps _ (fun a b x (H : extends a b) => proj2 H x) with_gap_spec gs _
      (refined_valid _ _ _ Hfirst)) as [Hrest Hgs].
    split; [now apply (refines_trans _ _ _ _ _ _ Hfirst Hrest)|]. intros Hbelow G HG. split; intros x Hx.
    - intros Hgap. apply (fits_members _ _ HG x); [|exact Hgap]. apply Hrest, Hms; [exact Hx|now apply HG].
    - apply HG; auto.
  Qed.
End Conductor.
