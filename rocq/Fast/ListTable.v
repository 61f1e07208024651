(** * A table as a list

    For a modulus [m], a table holds the least member known so far of each
    residue class, in the order of the residues. A class with no known member has
    no entry, so a table that is mostly empty is cheap. A [pass] improves a table
    by adding one member to all its entries. This form serves for very long numbers, and for a
    case that gives its gaps or small elements. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Theory.Residues Theory.Listing.
Import ListNotations.
Local Open Scope N_scope.

(** A list of pairs, but in one block of memory for each entry instead of two. *)
Inductive table : Type :=
| Empty
| Entry (residue member : N) (rest : table).

(** [t] reversed, in front of [acc]. *)
Fixpoint reverse_onto (t acc : table) : table :=
  match t with
  | Empty => acc
  | Entry r w rest => reverse_onto rest (Entry r w acc)
  end.

(** The entries from residue [k] on. *)
Fixpoint from (k : N) (t : table) : table :=
  match t with
  | Empty => Empty
  | Entry r _ rest => if r <? k then from k rest else t
  end.

(** ** Passes *)

(** A table and a place in it: the entries passed, latest first, and those ahead. *)
Inductive cursor : Type := Cursor (behind ahead : table).

(** Moves on to residue [k], and offers [v] as its member. *)
Fixpoint offer (k v : N) (behind ahead : table) : cursor :=
  match ahead with
  | Empty => Cursor (Entry k v behind) Empty
  | Entry r w rest =>
      if r =? k then Cursor (Entry r (N.min w v) behind) rest
      else if r <? k then offer k v (Entry r w behind) rest
      else Cursor (Entry k v behind) ahead
  end.

(** Offers each member of [source] below residue [stop], plus [s]. [turn] gives
    the residue of the sum. In a full table that residue is always the next one, and
    the first step of [offer] is written out for that case to save building a cursor. *)
Fixpoint offer_all (turn : N -> N) (stop s : N) (source behind ahead : table) : cursor :=
  match source with
  | Empty => Cursor behind ahead
  | Entry r w rest =>
      if r <? stop then
        let k := turn r in
        match ahead with
        | Entry next old later =>
            if next =? k then offer_all turn stop s rest (Entry next (N.min old (w + s)) behind) later
            else let (behind, ahead) := offer k (w + s) behind ahead in
                 offer_all turn stop s rest behind ahead
        | Empty => offer_all turn stop s rest (Entry k (w + s) behind) Empty
        end
      else Cursor behind ahead
  end.

(** The entrywise minimum of [t] and [t + s]. The sums whose residues wrap round
    past [m] come first. *)
Definition pass (m s : N) (t : table) : table :=
  let up := s mod m in
  let down := m - up in
  let (behind, ahead) := offer_all (fun r => r - down) m s (from down t) Empty t in
  let (behind, ahead) := offer_all (fun r => r + up) down s t behind ahead in
  reverse_onto behind ahead.

(** ** Proofs *)

Fixpoint entries (t : table) : list (N * N) :=
  match t with
  | Empty => []
  | Entry r w rest => (r, w) :: entries rest
  end.

Notation by_residue := (StronglySorted (fun e f : N * N => fst e < fst f)).

(** The residues ascend, and each is that of its member. *)
Definition well_formed (m : N) (t : table) : Prop :=
  by_residue (entries t) /\ forall r w, In (r, w) (entries t) -> r = w mod m.

Definition holds (m : N) (t : table) (w : N) : Prop := In (w mod m, w) (entries t).

(** [x] is an entry plus a multiple of [m]. *)
Definition reaches (m : N) (t : table) (x : N) : Prop :=
  exists w, In (x mod m, w) (entries t) /\ w <= x.

Lemma reverse_onto_spec : forall t acc, entries (reverse_onto t acc) = rev (entries t) ++ entries acc.
Proof.
  induction t as [|r w t IH]; intros acc; simpl; [reflexivity|]. now rewrite IH, <- app_assoc.
Qed.

Lemma filter_all : forall {A : Type} (p : A -> bool) (b : bool) l,
  (forall x, In x l -> p x = b) -> filter p l = if b then l else [].
Proof.
  induction l as [|a l IH]; intros Hp; simpl; [now destruct b|].
  rewrite IH, Hp by auto with datatypes. now destruct b.
Qed.

Lemma from_spec : forall k t, by_residue (entries t) ->
  entries (from k t) = filter (fun e => k <=? fst e) (entries t).
Proof.
  induction t as [|r w t IH]; intros Ht; [reflexivity|]. apply sorted_cons in Ht as [Ht Hr].
  simpl in *. rewrite N.ltb_antisym. destruct (N.leb_spec k r) as [Hle|]; simpl; auto.
  rewrite (filter_all _ true); auto. intros e He. apply Hr in He. apply N.leb_le. lia.
Qed.

(** *** Passes

    Offers at ascending residues act like insertions into the whole table. *)

Fixpoint insert (k v : N) (l : list (N * N)) : list (N * N) :=
  match l with
  | [] => [(k, v)]
  | (r, w) :: rest =>
      if r =? k then (r, N.min w v) :: rest
      else if r <? k then (r, w) :: insert k v rest
      else (k, v) :: l
  end.

Definition insert_all (new l : list (N * N)) : list (N * N) :=
  fold_left (fun l e => insert (fst e) (snd e) l) new l.

(** [l] has an entry that is at least as good as [e]. *)
Definition matches (l : list (N * N)) (e : N * N) : Prop :=
  exists w, In (fst e, w) l /\ w <= snd e.

Lemma insert_from : forall k v l e, In e (insert k v l) -> e = (k, v) \/ In e l.
Proof.
  induction l as [|[r w] l IH]; intros e; simpl; [intuition|].
  destruct (N.eqb_spec r k) as [->|_]; [destruct (N.min_dec w v) as [-> | ->]|destruct (r <? k)].
  all: specialize (IH e); simpl; intuition.
Qed.

Lemma insert_sorted : forall k v l, by_residue l -> by_residue (insert k v l).
Proof.
  induction l as [|[r w] l IH]; intros Hl; simpl; [repeat constructor|].
  pose proof (proj1 (sorted_cons _ _ _) Hl) as [Hrest Hr].
  destruct (N.eqb_spec r k) as [|Hne]; [|destruct (N.ltb_spec r k)]; apply sorted_cons; split; auto.
  - intros e He. apply insert_from in He as [->|He]; auto.
  - intros e [<-|He]; [|apply Hr in He]; simpl in *; lia.
Qed.

Lemma insert_matches : forall k v l e, e = (k, v) \/ In e l -> matches (insert k v l) e.
Proof.
  assert (Hself : forall l e, In e l -> matches l e).
  { intros l [r w] He. exists w. split; [exact He|apply N.le_refl]. }
  induction l as [|[r w] l IH]; intros e He; simpl in *; [apply Hself; simpl; intuition|].
  destruct (N.eqb_spec r k) as [->|_]; [|destruct (r <? k); [|apply Hself; simpl; intuition]].
  - destruct He as [->|[<-|He]]; [| |apply Hself; now right].
    all: exists (N.min w v); simpl; split; [now left|lia].
  - destruct He as [He|[<-|He]]; [|apply Hself; now left|].
    all: destruct (IH e) as (u & Hu & Hle); [tauto|]; exists u; simpl; tauto.
Qed.

Lemma insert_all_spec : forall new l, by_residue l ->
  by_residue (insert_all new l) /\
  (forall e, In e (insert_all new l) -> In e new \/ In e l) /\
  (forall e, In e new \/ In e l -> matches (insert_all new l) e).
Proof.
  induction new as [|[k v] new IH]; intros l Hl; simpl.
  - repeat split; auto. intros [r w] [[]|He]. exists w. split; [exact He|apply N.le_refl].
  - destruct (IH _ (insert_sorted k v l Hl)) as (Hsorted & Hfrom & Hmatches). repeat split; auto.
    + intros e He. apply Hfrom in He as [He|He]; [|apply insert_from in He]; intuition.
    + intros e He. assert (Hcases : In e new \/ e = (k, v) \/ In e l) by intuition.
      destruct Hcases as [Hnew|Hold]; auto.
      destruct (insert_matches k v l e Hold) as (u & Hu & Hue).
      destruct (Hmatches _ (or_intror Hu)) as (w & Hw & Hwu). exists w. simpl in *. split; [easy|lia].
Qed.

Lemma insert_behind : forall k v behind l, (forall e, In e behind -> fst e < k) ->
  insert k v (behind ++ l) = behind ++ insert k v l.
Proof.
  induction behind as [|[r w] behind IH]; intros l Hlow; simpl; [reflexivity|].
  pose proof (Hlow _ (in_eq _ _)) as Hr. simpl in Hr. rewrite IH by auto with datatypes.
  destruct (N.eqb_spec r k), (N.ltb_spec r k); (lia || reflexivity).
Qed.

Definition contents (c : cursor) : list (N * N) :=
  let (behind, ahead) := c in rev (entries behind) ++ entries ahead.

Definition before (c : cursor) (k : N) : Prop :=
  let (behind, _) := c in forall e, In e (entries behind) -> fst e < k.

Lemma offer_spec : forall k v ahead behind, before (Cursor behind ahead) k ->
  contents (offer k v behind ahead) = insert k v (contents (Cursor behind ahead)) /\
  forall j, k < j -> before (offer k v behind ahead) j.
Proof.
  intros k v ahead.
  assert (Hstop : forall behind u rest j, before (Cursor behind Empty) k -> k < j ->
    before (Cursor (Entry k u behind) rest) j).
  { intros behind u rest j Hlow Hj e [<-|He]; [|apply Hlow in He]; simpl; lia. }
  induction ahead as [|r w ahead IH]; intros behind Hlow; cbn [offer].
  2: destruct (N.eqb_spec r k) as [->|Hne]; [|destruct (r <? k) eqn:Hr].
  3: { destruct (IH (Entry r w behind)) as [-> Hbefore].
       - intros e [<-|He]; [now apply N.ltb_lt|auto].
       - split; [|exact Hbefore]. simpl. now rewrite <- app_assoc. }
  all: split; [|auto]; simpl; rewrite insert_behind by (intros e He; now apply Hlow, in_rev).
  all: rewrite <- app_assoc; simpl.
  - reflexivity.
  - now rewrite N.eqb_refl.
  - apply N.eqb_neq in Hne. now rewrite Hne, Hr.
Qed.

Definition shifted (turn : N -> N) (stop s : N) (l : list (N * N)) : list (N * N) :=
  map (fun e => (turn (fst e), snd e + s)) (filter (fun e => fst e <? stop) l).

Lemma offer_all_step : forall turn stop s r w rest behind ahead,
  offer_all turn stop s (Entry r w rest) behind ahead =
  if r <? stop
  then let (behind, ahead) := offer (turn r) (w + s) behind ahead in offer_all turn stop s rest behind ahead
  else Cursor behind ahead.
Proof.
  intros turn stop s r w rest behind [|next old later]; [reflexivity|].
  cbn [offer_all offer]. now destruct (next =? turn r).
Qed.

Lemma offer_all_spec : forall turn stop s later source behind ahead,
  let new := shifted turn stop s (entries source) in
  let c := offer_all turn stop s source behind ahead in
  by_residue (entries source) -> by_residue (new ++ later) ->
  (forall e, In e (new ++ later) -> before (Cursor behind ahead) (fst e)) ->
  contents c = insert_all new (contents (Cursor behind ahead)) /\
  forall e, In e later -> before c (fst e).
Proof.
  intros turn stop s later. unfold shifted.
  induction source as [|r w source IH]; intros behind ahead; [now split|].
  rewrite offer_all_step. cbn [entries filter fst].
  intros Hsource. apply sorted_cons in Hsource as [Hsource Hr].
  destruct (N.ltb_spec r stop) as [Hlt|Hle].
  - cbn [map app fst snd]. intros Hnew Hbefore. apply sorted_cons in Hnew as [Hnew Hfirst].
    destruct (offer_spec (turn r) (w + s) ahead behind (Hbefore _ (in_eq _ _))) as [Hone Hnext].
    cbn [insert_all fold_left fst snd]. rewrite <- Hone.
    destruct (offer (turn r) (w + s) behind ahead) as [behind' ahead']. apply IH; auto.
  - rewrite (filter_all _ false); [now split|].
    intros e He. apply Hr in He. apply N.ltb_ge. simpl in He. lia.
Qed.

Lemma in_shifted : forall turn stop s l e, In e (shifted turn stop s l) <->
  exists r w, In (r, w) l /\ r < stop /\ e = (turn r, w + s).
Proof.
  intros turn stop s l e. unfold shifted. rewrite in_map_iff.
  setoid_rewrite filter_In. setoid_rewrite N.ltb_lt. split.
  - intros ([r w] & <- & He & Hr). eauto.
  - intros (r & w & He & Hr & ->). now exists (r, w).
Qed.

Lemma shifted_sorted : forall turn stop s l, by_residue l ->
  (forall e f : N * N, In e l -> fst e < fst f -> turn (fst e) < turn (fst f)) ->
  by_residue (shifted turn stop s l).
Proof.
  intros turn stop s l Hl Hturn. eapply sorted_map; [apply sorted_filter, Hl|].
  intros e f He _. apply filter_In in He. now apply Hturn.
Qed.

Lemma pass_inserts : forall m s t, m <> 0 -> well_formed m t ->
  exists new, entries (pass m s t) = insert_all new (entries t) /\
    forall e, In e new <-> exists w, holds m t w /\ e = ((w + s) mod m, w + s).
Proof.
  intros m s t Hm [Ht Hres]. unfold pass. pose proof (N.mod_lt s m Hm) as Hup.
  pose proof (fun w => residue_add w s m Hm) as Hsum. revert Hup Hsum. generalize (s mod m).
  intros up Hup Hsum. set (down := m - up).
  set (wrapped := shifted (fun r => r - down) m s (entries (from down t))).
  set (straight := shifted (fun r => r + up) down s (entries t)).
  assert (Hfrom : forall r w, In (r, w) (entries (from down t)) <-> In (r, w) (entries t) /\ down <= r).
  { intros r w. now rewrite from_spec, filter_In, N.leb_le. }
  assert (Hsource : by_residue (entries (from down t))) by (rewrite from_spec; auto using sorted_filter).
  assert (Hstraight : by_residue straight) by (apply shifted_sorted; [assumption|lia]).
  assert (Hboth : by_residue (wrapped ++ straight)).
  { apply sorted_app; auto.
    - apply shifted_sorted; auto. intros [r w] f He. apply Hfrom in He. simpl. lia.
    - intros e f He Hf. apply in_shifted in He as (r & w & He & Hr & ->).
      apply in_shifted in Hf as (q & v & _ & _ & ->). apply Hfrom in He. simpl. lia. }
  exists (wrapped ++ straight). split.
  - destruct (offer_all_spec _ m s straight _ Empty t Hsource Hboth) as [Hfirst Hbefore]; [easy|].
    destruct (offer_all _ m s (from down t) Empty t) as [behind ahead].
    destruct (offer_all_spec (fun r => r + up) down s [] t behind ahead Ht) as [Hsecond _];
      rewrite ?app_nil_r; auto.
    destruct (offer_all _ down s t behind ahead) as [behind' ahead']. rewrite Hfirst in Hsecond.
    rewrite reverse_onto_spec. unfold insert_all. now rewrite fold_left_app.
  - assert (Hturn : forall w r, r = w mod m -> r < m /\
      (down <= r -> (w + s) mod m = r - down) /\ (r < down -> (w + s) mod m = r + up)).
    { intros w r Hr. pose proof (N.mod_lt w m Hm) as Hlt. rewrite Hsum. rewrite <- Hr in *.
      repeat split; [exact Hlt|..]; intros Hside; symmetry;
        [apply (N.mod_unique _ _ 1)|apply (N.mod_unique _ _ 0)]; clear Hr; lia. }
    intros e. unfold wrapped, straight, holds. rewrite in_app_iff, !in_shifted. split.
    + intros [(r & w & He & Hr & ->)|(r & w & He & Hr & ->)]; [apply Hfrom in He as [He Hdown]|].
      all: destruct (Hturn w r (Hres _ _ He)) as (_ & Hwrap & Hstay); exists w.
      all: rewrite <- (Hres _ _ He); split; [exact He|f_equal; symmetry; auto].
    + intros (w & Hw & ->). destruct (Hturn w _ eq_refl) as (Hlt & Hwrap & Hstay).
      destruct (N.le_gt_cases down (w mod m)) as [Hside|Hside]; [left|right]; exists (w mod m), w.
      * now rewrite Hfrom, Hwrap.
      * now rewrite Hstay.
Qed.

(** [after] is the entrywise minimum of [t] and [t + s]: it reaches each old entry and
    its sum with [s], and holds nothing else. *)
Definition passed (m s : N) (t after : table) : Prop :=
  well_formed m after /\
  (forall w, holds m after w -> holds m t w \/ exists u, holds m t u /\ w = u + s) /\
  (forall u, holds m t u -> reaches m after u /\ reaches m after (u + s)).

(** A pass gives the entrywise minimum of the table and its shift. *)
Lemma pass_spec : forall m s t, m <> 0 -> well_formed m t -> passed m s t (pass m s t).
Proof.
  intros m s t Hm Hwf. unfold passed. destruct (pass_inserts m s t Hm Hwf) as (new & Hpass & Hnew).
  destruct Hwf as [Ht Hres]. destruct (insert_all_spec new _ Ht) as (Hsorted & Hfrom & Hmatches).
  unfold well_formed, reaches, holds at 1. rewrite Hpass. repeat split; auto.
  - intros r w He. apply Hfrom in He as [He|He]; auto. apply Hnew in He as (u & _ & He). congruence.
  - intros w He. apply Hfrom in He as [He|He]; auto. apply Hnew in He as (u & Hu & He).
    right. exists u. split; congruence.
  - apply (Hmatches (u mod m, u)). now right.
  - apply (Hmatches ((u + s) mod m, u + s)). left. apply Hnew. eauto.
Qed.

(** A table reaches its entries plus the multiples of [m]. *)
Lemma reaches_iff : forall m t x, m <> 0 -> well_formed m t ->
  reaches m t x <-> exists w k, holds m t w /\ x = w + k * m.
Proof.
  intros m t x Hm [_ Hres]. unfold holds. split.
  - intros (w & Hw & Hle). pose proof (Hres _ _ Hw) as Hsame.
    destruct (same_residue w x m) as [k Hk]; auto. exists w, k. now rewrite <- Hsame.
  - intros (w & k & Hw & ->). exists w. rewrite residue_add_multiple by exact Hm. split; [easy|lia].
Qed.

(** With a number, a table reaches the rest of its residue class. *)
Lemma reaches_shift : forall m t x k, m <> 0 -> reaches m t x -> reaches m t (x + k * m).
Proof. intros m t x k Hm (w & Hw & Hle). exists w. rewrite residue_add_multiple by exact Hm. split; [easy|lia]. Qed.
