(** * A complete intersection is glued together from single generators

    Split the generators into blocks, at first one each. Some relation must lead out of each block,
    and there are fewer relations left than blocks. So one relation has its sides in two blocks, and
    these are merged. That is a gluing, because the remaining relations merge all the blocks in the
    same way, and so add no relation within a block. *)

From Coq Require Import Bool List NArith ZArith Permutation Relations RelationClasses Lia.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Factorizations Lib.Listing.
From Numsg Require Import Theory.Presentations Theory.Gluings.
Import ListNotations.
Local Open Scope Z_scope.

(** A factorization is here the list of its terms, in any order. *)
Local Notation equation := (list N * list N)%type.

Record congruence (R : list N -> list N -> Prop) : Prop := {
  congruence_equivalence : Equivalence R;
  congruence_permutation : forall u v, Permutation u v -> R u v;
  congruence_app : forall u v w, R u v -> R (u ++ w) (v ++ w)
}.

Definition holds_in (a : list N) (r : equation) : Prop :=
  incl (fst r) a /\ incl (snd r) a /\ value (fst r) = value (snd r).

(** Every equation among the generators [a] follows from [P]. *)
Definition presents (a : list N) (P : list equation) : Prop :=
  (forall r, In r P -> holds_in a r) /\
  forall R, congruence R -> (forall r, In r P -> R (fst r) (snd r)) -> forall u v, holds_in a (u, v) -> R u v.

Section Blocks.
  Variables (a : list N) (P : list equation).
  Hypotheses (Ha : spec_minimal_generators (generated a) a) (HP : presents a P).

  Let nonzero : forall g, In g a -> g <> 0%N.
  Proof. intros g Hg%Ha. apply Hg. Qed.

  Let value_zero : forall u, incl u a -> value u = 0 <-> u = [].
  Proof.
    intros [|g u] Hu; [easy|]. pose proof (nonzero g (Hu g (in_eq _ _))). pose proof (value_nonnegative u).
    simpl. split; [lia|easy].
  Qed.

  (** A block is the generators that have one label. *)
  Definition block (label : N -> N) (i : N) : list N := filter (fun g => N.eqb (label g) i) a.
  Definition inside (label : N -> N) (i : N) (u : list N) : Prop := Forall (fun g => label g = i) u.
  Definition internal (label : N -> N) (r : equation) : Prop :=
    exists i, inside label i (fst r) /\ inside label i (snd r).

  Lemma in_block : forall label i g, In g (block label i) <-> In g a /\ label g = i.
  Proof. intros label i g. unfold block. now rewrite filter_In, N.eqb_eq. Qed.

  Lemma incl_block : forall label i u, incl u (block label i) <-> incl u a /\ inside label i u.
  Proof. intros label i u. unfold inside, incl. rewrite Forall_forall. setoid_rewrite in_block. clear. firstorder. Qed.

  (** The equations other than [unused] lie within blocks. *)
  Record stage (label : N -> N) (labels : list N) (unused : list equation) : Prop := {
    labels_distinct : NoDup labels;
    labels_spec : forall i, In i labels <-> exists g, In g a /\ label g = i;
    unused_given : incl unused P;
    unused_fewer : (length unused < length labels)%nat;
    used_internal : forall r, In r P -> In r unused \/ internal label r
  }.

  (** Some equation leads out of a block that is not the only one. *)
  Lemma block_not_closed : forall label g h, In g a -> In h a -> label g <> label h ->
    ~ forall r, In r P -> inside label (label g) (fst r) <-> inside label (label g) (snd r).
  Proof.
    intros label g h Hg Hh Hdiffer Hclosed.
    assert (Hboth : inside label (label g) (repeat g (N.to_nat h)) <-> inside label (label g) (repeat h (N.to_nat g))).
    { apply (proj2 HP (fun u v => inside label (label g) u <-> inside label (label g) v)); [|exact Hclosed|].
      - unfold inside. split; [split; red; tauto| |intros u v w; rewrite !Forall_app; tauto].
        intros u v Hsame. split; now apply Permutation_Forall.
      - split; [|split]; simpl; [now intros ? ->%repeat_spec..|rewrite !value_repeat; lia]. }
    destruct Hboth as [Hboth _]. destruct (N.to_nat g) eqn:Hcopies; [specialize (nonzero g Hg); lia|].
    apply Hdiffer. symmetry. refine (Forall_inv (Hboth _)). apply Forall_forall. now intros ? ->%repeat_spec.
  Qed.

  Lemma joining_equation : forall label labels unused, stage label labels unused -> (2 <= length labels)%nat ->
    exists y z i j, In (y, z) unused /\ y <> [] /\ z <> [] /\ inside label i y /\ inside label j z /\ i <> j.
  Proof.
    intros label labels unused [Hdistinct Hlabels Hgiven Hfewer Hused] Hseveral.
    set (first := fun u => label (hd 0%N u)).
    assert (uniform : forall u, {inside label (first u) u} + {~ inside label (first u) u})
      by (intros u; apply Forall_dec; intros g; apply N.eq_dec).
    assert (Hfirst : forall i u, u <> [] -> inside label i u -> first u = i)
      by (intros i [|g u] Hu Hin; [easy|exact (Forall_inv Hin)]).
    assert (Hempty : forall r, In r P -> fst r = [] /\ snd r = [] \/ fst r <> [] /\ snd r <> []).
    { intros r (Hy%value_zero & Hz%value_zero & Hsame)%HP. rewrite Hsame in Hy.
      destruct (list_eq_dec N.eq_dec (fst r) []); tauto. }
    destruct (Exists_dec (fun r => inside label (first (fst r)) (fst r) /\ inside label (first (snd r)) (snd r) /\
                                   first (fst r) <> first (snd r)) unused)
                                     as [([y z] & Hr & Hy & Hz & Hdiffer)%Exists_exists|Hnone].
    { intros [y z]. simpl. destruct (uniform y), (uniform z), (N.eq_dec (first y) (first z)); tauto. }
    { exists y, z, (first y), (first z). destruct (Hempty _ (Hgiven _ Hr)) as [[Hnil Hnil']|]; [congruence|tauto]. }
    exfalso. set (owner := fun r : equation => if uniform (fst r) then first (fst r) else first (snd r)).
    enough (Howned : incl labels (map owner unused))
      by (apply NoDup_incl_length in Howned; [rewrite map_length in Howned; lia|easy]).
    intros i Hi. destruct (in_dec N.eq_dec i (map owner unused)) as [|Hout]; [assumption|exfalso].
    assert (Hother : exists j, In j labels /\ i <> j).
    { destruct labels as [|j [|k rest]]; simpl in Hseveral; [lia..|]. apply NoDup_cons_iff in Hdistinct as [Hnew _].
      destruct (N.eq_dec i j) as [->|]; [exists k|exists j]; simpl in *; intuition. }
    destruct Hother as (j & (h & Hh & <-)%Hlabels & Hdiffer). apply Hlabels in Hi as (g & Hg & <-).
    apply (block_not_closed label g h Hg Hh Hdiffer). intros r Hr. destruct (Hempty r Hr) as [[-> ->]|[Hy Hz]]; [easy|].
    pose proof (fun i => Hfirst i _ Hy) as Hleft. pose proof (fun i => Hfirst i _ Hz) as Hright.
    destruct (Hused r Hr) as [Hunused|(k & Hk & Hk')].
    - assert (Howner : owner r <> label g) by (intros Hsame; apply Hout; rewrite <- Hsame; now apply in_map).
      unfold owner in Howner.
      split; intros Hin; exfalso; destruct (uniform (fst r)) as [Huniform|Hmixed]; auto.
      + apply Hmixed. now rewrite (Hleft _ Hin).
      + apply Hnone, Exists_exists. exists r. now rewrite (Hright _ Hin).
    - split; intros Hin; [rewrite <- (Hleft _ Hin), (Hleft _ Hk)|rewrite <- (Hright _ Hin), (Hright _ Hk')]; assumption.
  Qed.

  Definition respects (f : N -> Z) (M : Z) (r : equation) : Prop := (M | total f (fst r) - total f (snd r)).

  (** What the used equations respect, modulo [M], every equation within a block respects. *)
  Definition blocks_presented (label : N -> N) (unused : list equation) : Prop :=
    forall f M, (forall r, In r P -> In r unused \/ internal label r /\ respects f M r) ->
    forall r, holds_in a r -> internal label r -> respects f M r.

  Lemma all_presented : forall label, blocks_presented label [].
  Proof.
    intros label f M Hused [u v] Hr _.
    apply (proj2 HP (fun u v => respects f M (u, v))); [|now intros r [[]|[_ ?]]%Hused|exact Hr].
    unfold respects. simpl. split; [split|..].
    - intros y. exists 0. lia.
    - intros y z [k Hk]. exists (- k). lia.
    - intros x y z [j Hj] [k Hk]. exists (j + k). lia.
    - intros y z Hsame. exists 0. induction Hsame; simpl; lia.
    - intros y z w [k Hk]. exists k. rewrite !total_app. lia.
  Qed.

  Section Merge.
    Variables (label : N -> N) (y z : list N) (i j : N) (unused rest : list equation).
    Hypotheses (Hyz : In (y, z) P) (Hsome : y <> []) (Hy : inside label i y) (Hz : inside label j z) (Hdiffer : i <> j).
    Hypothesis Hrest : forall r, In r unused -> (y, z) = r \/ In r rest.

    Definition merged (g : N) : N := if N.eqb (label g) j then i else label g.

    Lemma merged_inside : forall k u, inside label k u -> inside merged (if N.eqb k j then i else k) u.
    Proof. intros k u. apply Forall_impl. now intros g <-. Qed.

    Lemma merged_internal : forall r, internal label r -> internal merged r.
    Proof. intros r (k & Hleft%merged_inside & Hright%merged_inside). eexists. eauto. Qed.

    Lemma merged_joins : forall u v, inside label i u -> inside label j v -> internal merged (u, v).
    Proof.
      intros u v Hu%merged_inside Hv%merged_inside. rewrite N.eqb_refl in Hv. exists i. now destruct (N.eqb i j).
    Qed.

    Lemma merged_used : forall Q : equation -> Prop,
      Q (y, z) -> (forall r, In r P -> In r unused \/ internal label r /\ Q r) ->
      forall r, In r P -> In r rest \/ internal merged r /\ Q r.
    Proof. intros Q HQ Hused r [[<-|Hr]%Hrest|[Hr%merged_internal HQr]]%Hused; auto using merged_joins. Qed.

    (** [k] times [f], plus [t] times the value on the block [j]. *)
    Let adjusted (f : N -> Z) (k t : Z) (g : N) : Z := k * f g + if N.eqb (label g) j then t * Z.of_N g else 0.

    Let total_adjusted : forall f k t b u, inside label b u ->
      total (adjusted f k t) u = k * total f u + if N.eqb b j then t * value u else 0.
    Proof.
      intros f k t b u.
      induction 1 as [|g u Hg _ IH]; simpl; [|rewrite IH; unfold adjusted; rewrite Hg]; destruct (N.eqb b j); lia.
    Qed.

    Let adjusted_within : forall f k t r, holds_in a r -> internal label r ->
      total (adjusted f k t) (fst r) - total (adjusted f k t) (snd r) = k * (total f (fst r) - total f (snd r)).
    Proof.
      intros f k t r (_ & _ & Hsame) (b & Hu & Hv). rewrite !(total_adjusted _ _ _ b), Hsame by assumption. lia.
    Qed.

    Let adjusted_across : forall f k t u v, inside label i u -> inside label j v ->
      total (adjusted f k t) u - total (adjusted f k t) v = k * (total f u - total f v) - t * value v.
    Proof.
      intros f k t u v Hu Hv. rewrite (total_adjusted _ _ _ i u), (total_adjusted _ _ _ j v), N.eqb_refl by assumption.
      destruct (N.eqb_spec i j); [easy|lia].
    Qed.

    Let degree : incl y a /\ incl z a /\ value y = value z := proj1 HP _ Hyz.

    Let degree_nonzero : value z <> 0.
    Proof. destruct degree as (Hincl%value_zero & _ & <-). tauto. Qed.

    Hypothesis Hmerged : blocks_presented merged rest.

    Lemma presented_before_merge : blocks_presented label unused.
    Proof.
      intros f M Hused r Hr Hinternal. apply (Z.mul_divide_cancel_l _ _ _ degree_nonzero).
      rewrite <- (adjusted_within f _ (total f y - total f z) r Hr Hinternal).
      apply Hmerged; [apply merged_used|exact Hr|now apply merged_internal]; unfold respects.
      - simpl. rewrite adjusted_across by assumption. exists 0. lia.
      - intros s Hs. destruct (Hused s Hs) as [|[Hin Hrespects]]; [now left|right]. split; [exact Hin|].
        rewrite adjusted_within by (assumption || now apply HP). now apply Z.mul_divide_mono_l.
    Qed.

    Lemma merge_is_gluing : (forall r, In r P -> In r unused \/ internal label r) ->
      gluing (block label i) (block label j) (value z).
    Proof.
      intros Hused. assert (Hleft : is_sum (block label i) (value z)) by (exists y; rewrite incl_block; tauto).
      assert (Hright : is_sum (block label j) (value z)) by (exists z; rewrite incl_block; tauto).
      split; [pose proof (value_nonnegative z); lia|exact Hleft|exact Hright| |].
      - intros x (u & [Hu Hi]%incl_block & Hsame) (v & [Hv Hj]%incl_block & <-).
        replace (value v) with (total (adjusted Z.of_N 0 (-1)) u - total (adjusted Z.of_N 0 (-1)) v)
          by (rewrite adjusted_across by assumption; lia).
        apply (Hmerged _ _) with (r := (u, v)); [apply merged_used|easy|now apply merged_joins]; unfold respects.
        + cbn [fst snd]. rewrite adjusted_across by assumption. exists 1. lia.
        + intros r Hr. destruct (Hused r Hr) as [|Hin]; [now left|right]. split; [exact Hin|].
          rewrite adjusted_within by (assumption || now apply HP). now exists 0.
      - apply (common_sum_new a); auto; intros g; rewrite ?in_block; intuition congruence.
    Qed.

    Lemma merged_blocks : forall k, k <> j -> (k <> i -> block merged k = block label k) /\
      (forall g, In g (block merged i) <-> In g (block label i) \/ In g (block label j)) /\
      length (block merged i) = (length (block label i) + length (block label j))%nat.
    Proof.
      clear - Hdiffer. intros k Hk.
      split; [intros Hother; apply filter_ext; intros g|split; [intros g; rewrite !in_block|]]; unfold block, merged.
      - destruct (N.eqb_spec (label g) j) as [->|]; [|reflexivity]. now rewrite !(proj2 (N.eqb_neq _ k)) by congruence.
      - destruct (N.eqb_spec (label g) j); intuition congruence.
      - clear - Hdiffer. induction a as [|g l IH]; [reflexivity|]. simpl.
        destruct (N.eqb_spec (label g) j); rewrite ?N.eqb_refl; destruct (N.eqb_spec (label g) i); simpl; lia.
    Qed.
  End Merge.

  Lemma stage_glued : forall n label labels unused, length labels = S n -> stage label labels unused ->
    blocks_presented label unused /\ ((forall i, In i labels -> glued (block label i)) -> glued a).
  Proof.
    induction n as [|n IH]; intros label labels unused Hlength Hstage;
      pose proof Hstage as [Hdistinct Hlabels Hgiven Hfewer Hused].
    { destruct labels as [|i [|]], unused; simpl in *; try lia. split; [apply all_presented|]. intros Hglued.
      replace a with (block label i); [auto|]. apply (filter_all _ true). intros g Hg. apply N.eqb_eq.
      destruct (proj2 (Hlabels (label g))) as [|[]]; eauto. }
    destruct (joining_equation _ _ _ Hstage) as (y & z & i & j & Hyz & Hsome & Hsome' & Hy & Hz & Hdiffer); [lia|].
    assert (Hlabel : forall k u, u <> [] -> incl u a -> inside label k u -> In k labels).
    { intros k [|g u] Hu Hincl Hin; [easy|]. apply Hlabels. exists g.
      split; [apply Hincl, in_eq|exact (Forall_inv Hin)]. }
    destruct (proj1 HP _ (Hgiven _ Hyz)) as (Hi%(Hlabel i y Hsome) & Hj%(Hlabel j z Hsome') & _); [|assumption..].
    destruct (Add_inv _ _ Hyz) as [rest Hrest]. destruct (Add_inv _ _ Hj) as [others Hothers].
    assert (Hunused : forall r, In r unused -> (y, z) = r \/ In r rest) by (intros r; apply (Add_in Hrest)).
    apply (NoDup_Add Hothers) in Hdistinct as [Hdistinct Hgone].
    assert (Hin : forall k, In k others <-> In k labels /\ k <> j)
      by (intros k; rewrite (Add_in Hothers); simpl; intuition congruence).
    pose proof (Add_length Hrest). pose proof (Add_length Hothers).
    destruct (IH (merged label i j) others rest) as [Hpresented Hglued]; [lia|split; [exact Hdistinct| | |lia|]|].
    - intros k. rewrite Hin. unfold merged. split.
      + intros [(g & Hg & <-)%Hlabels Hk%N.eqb_neq]. exists g. now rewrite Hk.
      + intros (g & Hg & <-). destruct (N.eqb_spec (label g) j); [easy|]. rewrite Hlabels. eauto.
    - intros r Hr. apply Hgiven, (Add_in Hrest). now right.
    - intros r [[<-|Hr]%Hunused|Hr]%Hused; auto using merged_joins, merged_internal.
    - split; [now apply (presented_before_merge label y z i j unused rest); auto|]. intros Hblocks. apply Hglued.
      intros k [Hk Hkept]%Hin.
      destruct (merged_blocks label i j Hdiffer k Hkept) as (Hsame & Hunion & Hsizes).
      destruct (N.eq_dec k i) as [->|Hother]; [|rewrite Hsame; auto].
      apply (glued_union (block label i) (block label j) _ (value z)); auto.
      apply (merge_is_gluing label y z i j unused rest); auto.
  Qed.

  Lemma few_equations_glued : (length P + 1 = length a)%nat -> glued a.
  Proof.
    intros Hlength. pose proof (ascending_NoDup _ (proj1 Ha)) as Hdistinct.
    apply (stage_glued (length P) (fun g => g) a P); [lia|split; auto using incl_refl; [|lia]|].
    - intros i. split; [eauto|now intros (g & Hg & <-)].
    - intros g Hg. replace (block _ g) with [g]; [now apply glued_one, nonzero|].
      apply (lists_unique _ _ _ (lists_one g)), (lists_ext _ _ _ (lists_filter _ _ _ Ha)).
      intros h. rewrite N.eqb_eq, <- (proj2 Ha). intuition congruence.
  Qed.
End Blocks.

(** ** From vectors to lists of terms *)

Fixpoint terms_of (z a : list N) : list N :=
  match z, a with
  | k :: z, g :: a => repeat g (N.to_nat k) ++ terms_of z a
  | _, _ => []
  end.

Lemma terms_of_spec : forall z a, incl (terms_of z a) a /\ value (terms_of z a) = Z.of_N (dot z a).
Proof.
  induction z as [|k z IH]; intros [|g a]; try easy. destruct (IH a) as [Hincl Hvalue]. cbn [terms_of dot].
  rewrite total_app, value_repeat. split; [|lia].
  apply incl_app; [intros h ->%repeat_spec; apply in_eq|now apply incl_tl].
Qed.

Lemma terms_of_plus : forall y w a, length w = length y ->
  Permutation (terms_of (entrywise N.add y w) a) (terms_of y a ++ terms_of w a).
Proof.
  induction y as [|j y IH]; intros [|k w] [|g a] [=]; try reflexivity. cbn [entrywise terms_of].
  rewrite IH, N2Nat.inj_add, repeat_app, <- !app_assoc by assumption.
  apply Permutation_app_head, Permutation_app_swap_app.
Qed.

Lemma vector_of_terms : forall a u, incl u a -> exists z, length z = length a /\ Permutation (terms_of z a) u.
Proof.
  induction a as [|g a IH]; intros u Hu; [exists []; now rewrite (incl_l_nil Hu)|].
  assert (Hsplit : exists k v, incl v a /\ Permutation (repeat g k ++ v) u).
  { induction u as [|h u IHu]; [now exists O, []|]. apply incl_cons_inv in Hu as [Hh Hu].
    destruct (IHu Hu) as (k & v & Hv & Hsame).
    destruct Hh as [<-|Hh]; [exists (S k), v|exists k, (h :: v); rewrite <- Permutation_middle]; simpl;
      auto using incl_cons. }
  destruct Hsplit as (k & v & (z & Hz & Hv)%IH & Hsame). exists (N.of_nat k :: z). simpl. now rewrite Nat2N.id, Hz, Hv.
Qed.

Definition equation_of (a : list N) (pair : list (list N)) : equation :=
  (terms_of (nth 0 pair []) a, terms_of (nth 1 pair []) a).

Lemma presentation_presents : forall a p, presentation a p -> presents a (map (equation_of a) p).
Proof.
  intros a p [Hpairs Hfollows]. split.
  - intros ? (? & <- & (x & y & z & -> & [_ Hy] & [_ Hz])%Hpairs)%in_map_iff.
    destruct (terms_of_spec y a), (terms_of_spec z a). repeat split; simpl; auto. congruence.
  - intros R [Hequivalence Hpermutation Happ] HR u v
      ((y & Hy & Hu)%vector_of_terms & (z & Hz & Hv)%vector_of_terms & Hsame).
    simpl in Hu, Hv, Hsame. rewrite <- (Hpermutation _ _ Hu), <- (Hpermutation _ _ Hv).
    assert (Hvalue : forall s t, Permutation s t -> value s = value t) by (induction 1; simpl; lia).
    rewrite <- (Hvalue _ _ Hu), <- (Hvalue _ _ Hv), !(proj2 (terms_of_spec _ a)) in Hsame. apply N2Z.inj in Hsame.
    specialize (Hfollows (dot z a) y z (conj Hy Hsame) (conj Hz eq_refl)). clear Hy Hz Hu Hv Hsame.
    induction Hfollows as [? ? (y & z & w & Hpair & Hw & -> & ->)| | |];
      [|reflexivity|now symmetry|etransitivity; eassumption].
    destruct (Hpairs _ Hpair) as (x & ? & ? & [= <- <-] & [Hy _] & [Hz _]).
    rewrite (Hpermutation _ _ (terms_of_plus y w a Hw)), (Hpermutation _ _ (terms_of_plus z w a ltac:(congruence))).
    exact (Happ _ _ _ (HR _ (in_map (equation_of a) _ _ Hpair))).
Qed.

Lemma complete_intersection_glued : forall a, spec_minimal_generators (generated a) a ->
  spec_is_complete_intersection (generated a) true -> glued a.
Proof.
  intros a Ha (e & p & (r & Hr & ->) & Hp & [Hsize _]). destruct (lists_unique _ _ _ Ha Hr). specialize (Hsize eq_refl).
  apply (few_equations_glued a (map (equation_of a) p) Ha); [|rewrite map_length; unfold size in Hsize; lia].
  apply presentation_presents, (minimal_presentation_spec _ a p Ha Hp).
Qed.
