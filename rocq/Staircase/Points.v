(** * Points, their order, and relations

    With generators [m] and [w], a point says how often each of [w] is taken, and its weight is
    that sum. Points are ordered by weight; of two with one weight, that with more of an earlier
    generator comes first. A relation is a pair of points with congruent weights modulo [m], the
    leading one after the trailing one. Exchanging them moves a point down the order within its
    residue class, so each class holds a standard point: one that is above no leading point. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Lib.Lists Theory.Generated.
Import ListNotations.
Local Open Scope N_scope.

Definition point : Type := list N.

Fixpoint weigh (w : list N) (x : point) : N :=
  match w, x with
  | a :: w, c :: x => c * a + weigh w x
  | _, _ => 0
  end.

(** [x] has more than [y] at the first place where they differ. *)
Fixpoint earlier (x y : point) : bool :=
  match x, y with
  | a :: x, b :: y => if a =? b then earlier x y else b <? a
  | _, _ => false
  end.

Definition before (w : list N) (x y : point) : Prop :=
  weigh w x < weigh w y \/ weigh w x = weigh w y /\ earlier x y = true.

(** [x] has the length of [lead], and is nowhere less. *)
Fixpoint above (lead x : point) : bool :=
  match lead, x with
  | [], [] => true
  | a :: lead, b :: x => if a <=? b then above lead x else false
  | _, _ => false
  end.

(** The leading point and the trailing point. *)
Definition exchange : Type := point * point.

Definition is_relation (m : N) (w : list N) (r : exchange) : bool :=
  let heavy := weigh w (fst r) in
  let light := weigh w (snd r) in
  (length_of (snd r) =? length_of (fst r)) && (light mod m =? heavy mod m) &&
  (if light =? heavy then earlier (snd r) (fst r) else light <? heavy).

(** [existsb], which the kernel too leaves at the first success. *)
Fixpoint some {A : Type} (p : A -> bool) (l : list A) : bool :=
  match l with
  | [] => false
  | x :: rest => if p x then true else some p rest
  end.

Definition above_some (leads : list point) (x : point) : bool := some (fun lead => above lead x) leads.

Definition is_standard (m : N) (w : list N) (leads : list point) (x : point) : bool :=
  if above_some leads x then false else (length_of x =? length_of w) && forallb (fun c => c <? m) x.

(** ** Proofs *)

(** It is [existsb]. *)
Lemma some_spec : forall {A : Type} (p : A -> bool) l, some p l = true <-> exists x, In x l /\ p x = true.
Proof.
  intros A p l. rewrite <- existsb_exists. enough (some p l = existsb p l) as -> by reflexivity.
  induction l as [|x l IH]; simpl; now rewrite ?IH.
Qed.

Lemma same_length : forall (x y : list N), (length_of x =? length_of y) = true <-> length x = length y.
Proof. intros x y. rewrite N.eqb_eq, !length_of_spec. unfold size. lia. Qed.

(** What it takes to be standard. *)
Lemma is_standard_spec : forall m w leads x, is_standard m w leads x = true <->
  above_some leads x = false /\ length x = length w /\ forallb (fun c => c <? m) x = true.
Proof.
  intros m w leads x. unfold is_standard. destruct (above_some leads x); [easy|].
  rewrite andb_true_iff, same_length. tauto.
Qed.

(** The weight of a point is generated. *)
Lemma weigh_generated : forall w x, generated w (weigh w x).
Proof.
  induction w as [|a w IH]; intros [|c x]; [constructor..|].
  apply generated_cons. now exists c, (weigh w x).
Qed.

(** What is generated is the weight of a point. *)
Lemma generated_weigh : forall w s, generated w s -> exists x, length x = length w /\ weigh w x = s.
Proof.
  induction w as [|a w IH]; intros s Hs; [exists []; now rewrite (generated_nil s Hs)|].
  apply generated_cons in Hs as (c & y & (x & Hlength & <-)%IH & ->). exists (c :: x). simpl. auto.
Qed.

Lemma earlier_irreflexive : forall x, earlier x x = false.
Proof. induction x as [|a x IH]; simpl; now rewrite ?N.eqb_refl. Qed.

Lemma earlier_transitive : forall x y z, earlier x y = true -> earlier y z = true -> earlier x z = true.
Proof.
  induction x as [|a x IH]; intros [|b y] [|c z]; try easy. cbn [earlier].
  destruct (N.eqb_spec a b), (N.eqb_spec b c), (N.eqb_spec a c); rewrite ?N.ltb_lt; try lia. apply IH.
Qed.

(** The order is strict. *)
Lemma before_irreflexive : forall w x, ~ before w x x.
Proof. intros w x [Hless|[_ Hearlier]]; [lia|now rewrite earlier_irreflexive in Hearlier]. Qed.

(** It is transitive. *)
Lemma before_transitive : forall w x y z, before w x y -> before w y z -> before w x z.
Proof.
  intros w x y z [Hxy|[Hxy Hx]] [Hyz|[Hyz Hy]]; [left; lia..|right].
  split; [lia|exact (earlier_transitive x y z Hx Hy)].
Qed.

(** Among the points of one weight no entry passes that weight, so no descent is endless. *)
Lemma earlier_induction : forall w, ~ In 0 w -> forall n (P : point -> Prop),
  (forall x, length x = length w -> weigh w x = n ->
     (forall y, length y = length w -> weigh w y = n -> earlier y x = true -> P y) -> P x) ->
  forall x, length x = length w -> weigh w x = n -> P x.
Proof.
  induction w as [|a w IH]; intros Hw n P Hstep.
  { intros x Hx Hn. apply Hstep; [assumption..|]. now intros [|b y]. }
  apply not_in_cons in Hw as [Ha Hw]. intros [|c x]; [easy|]. revert x.
  remember (n - c) as room eqn:Hroom. revert c Hroom.
  induction room as [room IHroom] using strong_induction. intros c -> x [= Hx] Hn. cbn [weigh] in Hn.
  apply (IH Hw (weigh w x) (fun y => P (c :: y))); [|exact Hx|reflexivity].
  intros y Hy Hsame IHtail. apply Hstep; cbn [length weigh]; [congruence..|].
  intros [|b z]; [easy|]. cbn [length weigh earlier]. intros Hz Hweight. destruct (N.eqb_spec b c) as [->|_].
  - apply IHtail; lia.
  - intros Hmore%N.ltb_lt. assert (b <= b * a) by nia. apply (IHroom (n - b)); auto. lia.
Qed.

Lemma before_induction : forall w, ~ In 0 w -> forall P : point -> Prop,
  (forall x, length x = length w -> (forall y, length y = length w -> before w y x -> P y) -> P x) ->
  forall x, length x = length w -> P x.
Proof.
  intros w Hw P Hstep x. remember (weigh w x) as n eqn:Hn. revert x Hn.
  induction n as [n IH] using strong_induction. intros x Hn Hx.
  apply (earlier_induction w Hw n); [|exact Hx|now symmetry]. intros y Hy <- Htied.
  apply Hstep; [exact Hy|]. intros z Hz [Hless|[Hsame Hearlier]]; eauto.
Qed.

Lemma exchange_spec : forall lead trail x, above lead x = true -> length trail = length lead ->
  exists y, length y = length x /\ (earlier trail lead = true -> earlier y x = true) /\
            forall w, weigh w y + weigh w lead = weigh w x + weigh w trail.
Proof.
  induction lead as [|a lead IH]; intros [|b trail] [|c x]; try easy; [now exists []|].
  cbn [above]. destruct (N.leb_spec a c) as [[d Hd]%N.le_exists_sub|]; [|easy]. destruct Hd as [-> _].
  intros Habove [= Hlength]. destruct (IH trail x Habove Hlength) as (y & Hy & Hearlier & Hweight).
  exists (d + b :: y). cbn [length earlier]. split; [congruence|split].
  - destruct (N.eqb_spec b a), (N.eqb_spec (d + b) (d + a)); rewrite ?N.ltb_lt; auto; lia.
  - intros [|g w]; [reflexivity|]. specialize (Hweight w). cbn [weigh]. lia.
Qed.

(** A point above the lead of a relation is not the first of its class. It is not the lightest,
    either, unless the two sides of the relation weigh the same. *)
Lemma relation_spec : forall m w r x, m <> 0 -> is_relation m w r = true -> above (fst r) x = true ->
  exists y k, length y = length x /\ before w y x /\ weigh w x = weigh w y + k * m /\
              (k = 0 -> weigh w (snd r) = weigh w (fst r)).
Proof.
  intros m w [lead trail] x Hm. unfold is_relation, before. cbn [fst snd].
  rewrite !andb_true_iff, same_length, N.eqb_eq. intros [[Hlength Hsame] Horder] Habove.
  destruct (exchange_spec lead trail x Habove Hlength) as (y & Hy & Hearlier & Hweight). specialize (Hweight w).
  destruct (N.eqb_spec (weigh w trail) (weigh w lead)) as [Htie|_].
  - clear Hsame. exists y, 0. repeat split; [exact Hy|right; split; [lia|auto]|lia..].
  - apply N.ltb_lt in Horder. destruct (same_residue _ _ m Hm Hsame) as [k Hk]; clear Hsame; [lia|].
    exists y, k. repeat split; [exact Hy|lia|lia|intros ->; lia].
Qed.

(** Taking one generator [m] times changes no residue. *)
Lemma large_entry : forall m w x, m <> 0 -> ~ In 0 w -> length x = length w ->
  forallb (fun c => c <? m) x = false ->
  exists y k, length y = length w /\ k <> 0 /\ weigh w x = weigh w y + k * m.
Proof.
  intros m w x Hm. revert x. induction w as [|a w IH]; intros [|c x]; try easy.
  intros [Ha Hw]%not_in_cons [= Hx]. cbn [forallb]. destruct (N.ltb_spec c m) as [_|[d [-> _]]%N.le_exists_sub].
  - intros (y & k & Hy & Hk & Hweight)%IH; [|assumption..]. exists (c :: y), k. cbn [length weigh]. lia.
  - intros _. exists (d :: x), a. cbn [length weigh]. lia.
Qed.

(** The class of each point holds a standard point that is no later. *)
Lemma standard_point : forall m w relations, m <> 0 -> ~ In 0 w -> forallb (is_relation m w) relations = true ->
  forall x, length x = length w ->
  exists y k, is_standard m w (map fst relations) y = true /\ (y = x \/ before w y x) /\
              weigh w x = weigh w y + k * m.
Proof.
  intros m w relations Hm Hw Hrelations. apply (before_induction w Hw (fun x => exists y k, _)). intros x Hx IH.
  assert (Hstep : is_standard m w (map fst relations) x = true \/
                  exists y k, length y = length w /\ before w y x /\ weigh w x = weigh w y + k * m).
  { rewrite is_standard_spec. destruct (above_some _ x) eqn:Habove; [right|].
    - apply some_spec in Habove as (lead & (r & <- & Hr)%in_map_iff & Habove).
      rewrite forallb_forall in Hrelations.
      destruct (relation_spec m w r x Hm (Hrelations r Hr) Habove) as (y & k & Hy & Hbefore & Hk & _).
      exists y, k. now rewrite Hy.
    - destruct (forallb _ x) eqn:Hsmall; [now left|right].
      destruct (large_entry m w x Hm Hw Hx Hsmall) as (y & k & Hy & Hk & Hweight).
      exists y, k. repeat split; [exact Hy|left; nia|exact Hweight]. }
  destruct Hstep as [Hstandard|(y & k & Hy & Hbefore & Hk)].
  - exists x, 0. repeat split; [exact Hstandard|now left|lia].
  - destruct (IH y Hy Hbefore) as (z & j & Hz & Horder & Hj). exists z, (j + k).
    repeat split; [exact Hz|right|lia]. destruct Horder as [->|Horder]; eauto using before_transitive.
Qed.
