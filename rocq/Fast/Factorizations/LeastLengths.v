(** * The least length of every number, over a list of parts

    With [b] the largest part, a sum [y] of [k] parts gives the sums [y + i * b] of [k + i]. So the
    table holds only the sums that no other gives in that way, usually a few for each residue modulo
    [b]. They are found in order of length, by adding each part to each sum of the length before. A
    sum is stored with [k * b - y], which stays the same as copies of [b] are added. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Residues Lib.Listing Lib.Lists Lib.SearchTrees.
From Numsg Require Import Theory.Factorizations Theory.Lengths Theory.LengthGaps.
Import ListNotations.
Local Open Scope N_scope.

(** A search tree of sums, and a list of sums with their lengths. *)
Definition length_table : Type := dictionary minima * list (N * N).

Section Table.
  (** The table is for the numbers below [count]. *)
  Variables (parts : list N) (b count : N).

  (** The least [k * b - y] for a length [k] of [y], or else [bound]. *)
  Definition shortfall (tree : dictionary minima) (y bound : N) : N :=
    least_up_to y (value_at NoMinima (y mod b) tree) bound.

  Definition add_sum (tree : dictionary minima) (y k : N) : dictionary minima :=
    set_value (y mod b) (add_value y (k * b - y) 0 count (value_at NoMinima (y mod b) tree)) 0 b tree.

  (** [y] is a sum of [k] parts. It is added unless the tree gives it. *)
  Definition visit (k : N) (t : length_table) (y : N) : length_table :=
    let own := k * b - y in
    if (y <? count) && (own <? shortfall (fst t) y (own + 1)) then (add_sum (fst t) y k, (y, k) :: snd t) else t.

  Definition next_level (k : N) (t : length_table) : length_table :=
    fold_left (fun next sum => fold_left (fun next p => visit (k + 1) next (fst sum + p)) parts next) (snd t) (fst t, []).

  (** [t] lists the sums of length [k], and [earlier] the shorter ones. *)
  Fixpoint levels (fuel : nat) (k : N) (t : length_table) (earlier : list (N * N)) : length_table :=
    let all := rev_append (snd t) earlier in
    match fuel, snd t with
    | S fuel, _ :: _ => levels fuel (k + 1) (next_level k t) all
    | _, _ => (fst t, all)
    end.

  Definition tabulate_lengths : length_table := levels (N.to_nat count) 0 (visit 0 (NoKeys, []) 0) [].

  (** The least length of [y], or [cap] or more if it has none below [cap]. *)
  Definition least_length (t : length_table) (cap y : N) : N := (y + shortfall (fst t) y (cap * b) + (b - 1)) / b.

  (** ** Proofs *)

  Hypotheses (Hb : b <> 0) (Hparts : forall p, In p parts -> 0 < p <= b).

  Lemma parts_bounds : forall y k, has_length parts y k -> k * 1 <= y <= k * b.
  Proof. intros y k. apply has_length_bounds. intros p Hp%Hparts. lia. Qed.

  (** One of the [sums], with copies of [b], is [y] in at most [k] parts. *)
  Definition gives (sums : list (N * N)) (y k : N) : Prop :=
    exists z j i, In (z, j) sums /\ y = z + i * b /\ j + i <= k.

  Lemma gives_more : forall sums more y k i l, gives sums y k -> incl sums more -> k + i <= l -> gives more (y + i * b) l.
  Proof. intros sums more y k i l (z & j & n & Hz & -> & Hk) Hmore Hl. exists z, j, (n + i). split; [auto|lia]. Qed.

  (** The tree holds the [sums], and they are sums. *)
  Definition holds (tree : dictionary minima) (sums : list (N * N)) : Prop :=
    (forall y k, In (y, k) sums -> y < count /\ has_length parts y k) /\
    forall y k bound, y + shortfall tree y bound <= k * b <-> y + bound <= k * b \/ gives sums y k.

  Lemma holds_same : forall tree sums same, holds tree sums -> (forall s, In s sums <-> In s same) -> holds tree same.
  Proof. intros tree sums same Htree Hsame. unfold holds, gives. now setoid_rewrite <- Hsame. Qed.

  Lemma add_sum_spec : forall tree sums z j, holds tree sums -> z < count -> has_length parts z j ->
    holds (add_sum tree z j) ((z, j) :: sums).
  Proof.
    intros tree sums z j [Hsums Htree] Hz Hj. split; [intros y k [[= <- <-]|Hin]; auto|].
    apply parts_bounds in Hj as [_ Hj]. intros y k bound.
    assert (Hnew : gives ((z, j) :: sums) y k <->
                   gives sums y k \/ y mod b = z mod b /\ z <= y /\ y + (j * b - z) <= k * b).
    { split.
      - intros (u & n & i & [[= <- <-]|Hin] & -> & Hk); [right|left; now exists u, n, i].
        split; [now apply residue_add_multiple|]. apply (N.mul_le_mono_r _ _ b) in Hk. lia.
      - intros [(u & n & i & Hin & Hrest)|(Hsame & Hle & Hk)]; [exists u, n, i; auto using in_cons|].
        destruct (same_residue z y b Hb (eq_sym Hsame) Hle) as [i ->]. clear Hsame. exists z, j, i.
        repeat split; [apply in_eq|]. apply (N.mul_le_mono_pos_r _ _ b); lia. }
    rewrite Hnew. clear Hnew. unfold shortfall, add_sum in *. rewrite set_value_spec.
    destruct (N.eqb_spec (y mod b) (z mod b)) as [<-|Hother]; [rewrite add_value_spec|]; rewrite Htree; [|tauto].
    clear. destruct (N.leb_spec z y); intuition lia.
  Qed.

  (** [t] lists sums of length [k], and its tree also holds the [earlier] ones. *)
  Definition at_level (earlier : list (N * N)) (k : N) (t : length_table) : Prop :=
    holds (fst t) (snd t ++ earlier) /\ forall y j, In (y, j) (snd t) -> j = k.

  Lemma visit_spec : forall earlier k t y, at_level earlier k t -> has_length parts y k ->
    at_level earlier k (visit k t y) /\ incl (snd t ++ earlier) (snd (visit k t y) ++ earlier) /\
    (y < count -> gives (snd (visit k t y) ++ earlier) y k).
  Proof.
    intros earlier k t y Ht Hy. unfold visit. pose proof (parts_bounds y k Hy) as Hle.
    destruct (N.ltb_spec y count) as [Hcount|]; [|split; [exact Ht|split; [easy|lia]]].
    destruct (N.ltb_spec (k * b - y) (shortfall (fst t) y (k * b - y + 1))); cbn [andb fst snd].
    - split; [split; [now apply add_sum_spec; [apply Ht|..]|]|split; [now apply incl_tl|]].
      + intros z j [[= _ <-]|Hin]; [reflexivity|exact (proj2 Ht z j Hin)].
      + exists y, k, 0. split; [apply in_eq|lia].
    - split; [exact Ht|]. split; [easy|]. intros _.
      destruct (proj1 (proj2 (proj1 Ht) y k (k * b - y + 1))); [lia|lia|assumption].
  Qed.

  Lemma visits_spec : forall earlier k ys t, at_level earlier k t -> (forall y, In y ys -> has_length parts y k) ->
    let next := fold_left (visit k) ys t in
    at_level earlier k next /\ forall y, In y ys -> y < count -> gives (snd next ++ earlier) y k.
  Proof.
    intros earlier k ys t Ht. induction ys as [|y ys IH] using rev_ind; intros Hys; [easy|].
    rewrite fold_left_app. cbn [fold_left]. destruct IH as [Hlevel Hgiven]; [auto with datatypes|].
    destruct (visit_spec earlier k _ y Hlevel) as (Hnext & Hmore & Hy); [auto with datatypes|].
    split; [exact Hnext|]. intros z [Hz|[<-|[]]]%in_app_or Hcount; [|auto].
    destruct (Hgiven z Hz Hcount) as (u & j & i & Hu%Hmore & Hrest). now exists u, j, i.
  Qed.

  Lemma next_level_visits : forall k t, next_level k t =
    fold_left (visit (k + 1)) (flat_map (fun sum => map (N.add (fst sum)) parts) (snd t)) (fst t, []).
  Proof.
    intros k t. unfold next_level. generalize (fst t, @nil (N * N)).
    induction (snd t) as [|sum sums IH]; intros next; [reflexivity|]. cbn [fold_left flat_map].
    rewrite IH, fold_left_app. f_equal. clear. revert next. induction parts; simpl; auto.
  Qed.

  (** The [sums] give every sum of at most [k] parts. *)
  Definition complete (sums : list (N * N)) (k : N) : Prop :=
    forall y j, j <= k -> y < count -> has_length parts y j -> gives sums y j.

  Definition searched (k : N) (t : length_table) (earlier : list (N * N)) : Prop :=
    at_level earlier k t /\ (forall y j, In (y, j) earlier -> j < k) /\ complete (snd t ++ earlier) k.

  Lemma next_level_spec : forall k t earlier, searched k t earlier ->
    searched (k + 1) (next_level k t) (rev_append (snd t) earlier).
  Proof.
    intros k t earlier ([Htree Hlevel] & Hearlier & Hcomplete). set (all := rev_append _ _).
    assert (Hall : forall s, In s (snd t ++ earlier) <-> In s all).
    { intros s. unfold all. now rewrite rev_append_rev, !in_app_iff, <- in_rev. }
    rewrite next_level_visits. set (ys := flat_map _ _).
    destruct (visits_spec all (k + 1) ys (fst t, [])) as [Hnext Hgiven].
    { split; [exact (holds_same _ _ _ Htree Hall)|easy]. }
    { intros y ([z j] & Hz & (p & <- & Hp)%in_map_iff)%in_flat_map. rewrite <- (Hlevel z j Hz).
      apply (has_length_add _ _ _ _ Hp), Htree, in_or_app. now left. }
    set (next := fold_left _ ys _) in *. split; [exact Hnext|].
    split; [intros y j [->%Hlevel|Hj%Hearlier]%Hall%in_app_or; lia|].
    assert (Hold : complete (snd next ++ all) k).
    { intros y j Hj Hy Hsum. destruct (Hcomplete y j Hj Hy Hsum) as (z & n & i & Hz%Hall & Hrest).
      exists z, n, i. auto with datatypes. }
    intros y j Hj Hy Hsum. destruct (N.eq_dec j (k + 1)) as [->|]; [|apply Hold; auto; lia].
    apply has_length_succ in Hsum as (p & Hp & Hle & Hsum).
    destruct (Hcomplete (y - p) k) as (z & j & i & Hz & Hrest & Hi); [lia|lia|exact Hsum|].
    replace y with (z + p + i * b) by lia. apply (gives_more (snd next ++ all) _ _ (j + 1)); [|easy|lia].
    destruct (in_app_or _ _ _ Hz) as [Hlast|Hshort%Hearlier].
    - rewrite (Hlevel z j Hlast). apply Hgiven; [|lia]. apply in_flat_map. exists (z, j). auto using in_map.
    - apply Hold; [lia|lia|]. now apply (has_length_add _ _ _ _ Hp), Htree.
  Qed.

  Lemma levels_spec : forall fuel k t earlier, searched k t earlier ->
    let all := levels fuel k t earlier in holds (fst all) (snd all) /\ complete (snd all) (k + N.of_nat fuel).
  Proof.
    induction fuel as [|fuel IH]; intros k t earlier Ht.
    - destruct Ht as ([Htree _] & _ & Hcomplete). cbn [levels fst snd N.of_nat]. rewrite N.add_0_r.
      assert (Hall : forall s, In s (snd t ++ earlier) <-> In s (rev_append (snd t) earlier)).
      { intros s. now rewrite rev_append_rev, !in_app_iff, <- in_rev. }
      split; [exact (holds_same _ _ _ Htree Hall)|]. unfold complete, gives. now setoid_rewrite <- Hall.
    - replace (k + N.of_nat (S fuel)) with (k + 1 + N.of_nat fuel) by lia.
      replace (levels (S fuel) k t earlier) with (levels fuel (k + 1) (next_level k t) (rev_append (snd t) earlier)).
      + now apply IH, next_level_spec.
      + destruct t as [tree [|sum sums]]; [now destruct fuel|reflexivity].
  Qed.

  Lemma tabulate_lengths_spec : holds (fst tabulate_lengths) (snd tabulate_lengths) /\
    forall y k, y < count -> has_length (0 :: parts) y k -> gives (snd tabulate_lengths) y k.
  Proof.
    destruct (visit_spec [] 0 (NoKeys, []) 0) as (Hstart & _ & Hzero); [|now apply has_length_zero|].
    { split; [split|]; try easy. intros y k bound. split; [now left|]. now intros [|(z & j & i & [] & _)]. }
    destruct (levels_spec (N.to_nat count) 0 (visit 0 (NoKeys, []) 0) []) as [Htree Hcomplete].
    { split; [exact Hstart|]. split; [easy|]. intros y j ->%N.le_0_r Hy ->%has_length_zero. auto. }
    split; [exact Htree|]. intros y k Hy (j & Hj & Hsum)%has_length_padded. pose proof (parts_bounds y j Hsum).
    destruct (Hcomplete y j) as (z & n & i & Hz & Hrest); [lia|assumption..|]. exists z, n, i. split; [exact Hz|lia].
  Qed.

  (** The list has only numbers that the table is for. *)
  Lemma listed_below : forall y k, In (y, k) (snd tabulate_lengths) -> y < count.
  Proof. intros y k Hy. now apply (proj1 (proj1 tabulate_lengths_spec)) in Hy. Qed.

  Hypothesis Hlargest : b < count -> In b parts.

  Lemma with_copies : forall z j i k, In (z, j) (snd tabulate_lengths) -> z + i * b < count -> j + i <= k ->
    has_length (0 :: parts) (z + i * b) k.
  Proof.
    intros z j i k [_ Hz]%(proj1 (proj1 tabulate_lengths_spec)) Hcount Hk. apply has_length_padded. exists (j + i). split; [exact Hk|].
    destruct (N.eq_dec i 0) as [->|]; [now rewrite !N.add_0_r|]. apply has_length_copies; [apply Hlargest; nia|exact Hz].
  Qed.

  Lemma least_length_le : forall t cap y k, least_length t cap y <= k <-> y + shortfall (fst t) y (cap * b) <= k * b.
  Proof. intros t cap y k. now apply rounded_up_le. Qed.

  (** Below [cap], the lengths from the least on are those of [y], with 0 as a part. *)
  Lemma least_length_spec : forall cap y k, y < count -> k < cap ->
    least_length tabulate_lengths cap y <= k <-> has_length (0 :: parts) y k.
  Proof.
    intros cap y k Hy Hk. rewrite least_length_le, (proj2 (proj1 tabulate_lengths_spec)). split.
    - intros [Hcap|(z & j & i & Hz & -> & Hi)]; [nia|now apply (with_copies z j)].
    - right. now apply tabulate_lengths_spec.
  Qed.

  (** A sum is in the list, or can be written with [b] as a part. *)
  Lemma listed_or_uses_largest : forall y k, y < count -> has_length (0 :: parts) y k ->
    (exists j, In (y, j) (snd tabulate_lengths)) \/ uses_largest (0 :: parts) b y k.
  Proof.
    intros y k Hy (z & j & i & Hz & -> & Hi)%(proj2 tabulate_lengths_spec y k Hy).
    destruct i as [|i _] using N.peano_ind; [left; exists j; now rewrite N.add_0_r|right].
    exists (z + i * b), (k - 1). split; [apply (with_copies z j _ _ Hz)|]; lia.
  Qed.
End Table.

(** The parts for a semigroup: the other minimal generators, less the multiplicity [m]. *)
Definition excesses (m : N) (others : list N) : list N := mapped (fun g => g - m) others.

(** With no other generator, only 0 is looked up, and any number will do as the largest. *)
Definition largest_excess (m top : N) : N := N.max 1 (top - m).

Lemma excesses_spec : forall m top others, ascending (m :: others) -> In top (m :: others) ->
  (forall g, In g (m :: others) -> m <= g <= top) ->
  map (fun g => g - m) (m :: others) = 0 :: excesses m others /\ largest_excess m top <> 0 /\
  (forall p, In p (excesses m others) -> 0 < p <= largest_excess m top) /\
  (top <> m -> In (largest_excess m top) (excesses m others)).
Proof.
  intros m top others [_ Habove]%sorted_cons Htop Hbounds. unfold excesses, largest_excess. rewrite mapped_spec.
  split; [cbn [map]; now rewrite N.sub_diag|]. split; [lia|]. split.
  - intros p (g & <- & Hg)%in_map_iff. specialize (Habove g Hg). specialize (Hbounds g (in_cons _ _ _ Hg)). lia.
  - destruct Htop as [->|Htop]; [easy|]. intros _. apply in_map_iff. exists top. split; [apply Habove in Htop; lia|exact Htop].
Qed.
