(** * Counting the lower sets of a finite partial order

    A lower set holds everything below each of its elements. Give it the weight [2 ^ (digit * k)]
    for its [k] elements. With [digit = 0] the total weight is the number of lower sets, and with a
    large [digit] the total's digits are the numbers of lower sets of each size.

    The total for an order is the product of those for its connected components. In a component, a
    lower set either lacks a chosen element, and so all above it, or holds it, and so all below it. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Lib.Lists Lib.BitSets Lib.Enumerations Lib.BitAlgebra.
Import ListNotations.
Local Open Scope N_scope.

(** Whether a computation has taken more steps than its limit, if it has one. *)
Definition is_over (limit : option N) (steps : N) : bool :=
  match limit with Some most => most <? steps | None => false end.

Section LowerSets.
  (** The elements below and above each element, itself included. *)
  Variables (below above : N -> N).
  (** The limit on steps, and the steps that each element of an order counts for. *)
  Variables (digit : N) (limit : option N) (cost : N).

  (** Grows a component from [frontier], and gives what is left of [rest]. It also chooses an element
      that is comparable to the most others. Ties go to the middle, which cuts a path in two. *)
  Fixpoint grow (fuel : nat) (order frontier rest chosen degree : N) : N * N :=
    match fuel with
    | O => (0, chosen)
    | S fuel =>
        if frontier =? 0 then (rest, chosen) else
        let x := N.log2 frontier in
        let comparable := N.land order (N.lor (below x) (above x)) in
        let frontier := N.lor (without frontier (single x)) (N.land rest comparable) in
        let k := bit_count comparable in
        if if k =? degree then bit_count order <=? 2 * bit_count rest else degree <? k
        then grow fuel order frontier (without rest comparable) x k
        else grow fuel order frontier (without rest comparable) chosen degree
    end.

  (** The total weight, and the steps so far. The total means nothing if those are over the limit. *)
  Fixpoint total_weight (fuel : nat) (order steps : N) : N * N :=
    if order =? 0 then (1, steps) else
    let steps := steps + cost * bit_count order in
    if is_over limit steps then (0, steps) else
    match fuel with
    | O => (0, steps)
    | S less =>
        let top := N.log2 order in
        let (rest, x) := grow (S fuel) order (single top) (without order (single top)) top 0 in
        let component := without order rest in
        let (lacking, steps) := total_weight less (without component (above x)) steps in
        let (holding, steps) := total_weight less (without component (below x)) steps in
        let (others, steps) := total_weight less rest steps in
        ((lacking + N.shiftl holding (digit * bit_count (N.land component (below x)))) * others, steps)
    end.

  (** ** Proofs *)

  Variables (universe : set) (le : N -> N -> Prop).
  Hypothesis Hbelow : forall x y, universe x -> universe y -> has_bit (below y) x <-> le x y.
  Hypothesis Habove : forall x y, universe x -> universe y -> has_bit (above x) y <-> le x y.
  Hypothesis Hrefl : forall x, universe x -> le x x.
  Hypothesis Htrans : forall x y z, universe z -> le x y -> le y z -> le x z.

  Definition lower_set (order D : N) : Prop :=
    forall y, has_bit D y -> has_bit order y /\ forall x, has_bit order x -> le x y -> has_bit D x.

  Let weight (D : N) : N := 2 ^ (digit * bit_count D).

  Definition weighs (order total : N) : Prop :=
    exists l, enumerates (lower_set order) l /\ size l <= 2 ^ bit_count order /\ total = sum_of weight l.

  Definition in_universe (order : N) : Prop := forall x, has_bit order x -> universe x.

  Lemma weight_lor : forall a b, (forall x, has_bit a x -> ~ has_bit b x) -> weight (N.lor a b) = weight a * weight b.
  Proof. intros a b Hapart. unfold weight. now rewrite bit_count_lor, N.mul_add_distr_l, N.pow_add_r. Qed.

  Lemma weighs_empty : weighs 0 1.
  Proof.
    exists [0]. split; [|split; [easy|unfold weight; simpl; now rewrite N.mul_0_r]].
    apply (enumerates_ext _ _ _ (lists_enumerates _ _ (lists_one 0))). intros D. split; [now intros ->|].
    intros HD. apply bits_ext. intros x. split; [apply HD|easy].
  Qed.

  Section Split.
    Variables order x : N.
    Hypotheses (Horder : in_universe order) (Hx : has_bit order x).

    Let is_above : forall y, has_bit order y -> has_bit (above x) y <-> le x y.
    Proof. intros y Hy%Horder. auto. Qed.

    Let is_below : forall y, has_bit order y -> has_bit (below x) y <-> le y x.
    Proof. intros y Hy%Horder. auto. Qed.

    Lemma lower_sets_lacking : forall D, lower_set (without order (above x)) D <-> lower_set order D /\ ~ has_bit D x.
    Proof.
      intros D. unfold lower_set. setoid_rewrite has_bit_without. split.
      - intros HD. split; [|intros [[_ Hnot] _]%HD; apply Hnot, is_above; auto].
        intros y [[Hy Hnot] Hlower]%HD. split; [exact Hy|]. intros z Hz Hle. apply Hlower; [|exact Hle].
        rewrite is_above in * by assumption. split; eauto.
      - intros [HD Hlacks] y [Hy Hlower]%HD. rewrite is_above by exact Hy. split; [auto|]. intros z [Hz _]. auto.
    Qed.

    Lemma lower_sets_holding : forall l, enumerates (lower_set (without order (below x))) l ->
      enumerates (fun D => lower_set order D /\ has_bit D x) (map (N.lor (N.land order (below x))) l).
    Proof.
      intros l Hl. apply (enumerates_map _ _ _ (fun D => without D (below x)) _ Hl); unfold lower_set.
      - intros D HD. setoid_rewrite has_bit_without in HD. split; [split|].
        + intros y. bits. intros [[Hy Hle]|[[Hy _] Hlower]%HD]; (split; [exact Hy|]); intros z Hz Hzy; bits.
          * left. rewrite is_below in * by assumption. eauto.
          * destruct (has_bit_or_not (below x) z); auto.
        + bits. rewrite is_below; auto.
        + apply bits_ext. intros y. bits. specialize (HD y). tauto.
      - intros D [HD Hholds]. split.
        + intros y. bits. intros [[Hy Hlower]%HD Hnot]. split; [easy|]. intros z. bits. intuition.
        + apply bits_ext. intros y. bits. pose proof (proj2 (HD x Hholds) y). pose proof (is_below y).
          specialize (HD y). destruct (has_bit_or_not (below x) y); tauto.
    Qed.

    Lemma fewer_without : forall part, has_bit part x -> bit_count (without order part) < bit_count order.
    Proof. intros part Hpart. apply (bit_count_lt _ _ x); [intros y|exact Hx|]; bits; tauto. Qed.

    Lemma fewer_on_both_sides :
      bit_count (without order (above x)) < bit_count order /\ bit_count (without order (below x)) < bit_count order.
    Proof. split; apply fewer_without; [apply is_above|apply is_below]; auto. Qed.

    Lemma weighs_split : forall lacking holding,
      weighs (without order (above x)) lacking -> weighs (without order (below x)) holding ->
      weighs order (lacking + N.shiftl holding (digit * bit_count (N.land order (below x)))).
    Proof.
      intros ? ? (l & Hl & Hlsize & ->) (r & Hr & Hrsize & ->).
      exists (l ++ map (N.lor (N.land order (below x))) r). split; [|split].
      - eapply enumerates_ext; [apply (enumerates_app _ _ _ _ Hl (lower_sets_holding r Hr))|];
          intros D; cbv beta; rewrite lower_sets_lacking; destruct (has_bit_or_not D x); tauto.
      - destruct fewer_on_both_sides as [Hleft%N.le_succ_l Hright%N.le_succ_l].
        apply (N.pow_le_mono_r 2) in Hleft, Hright; [|easy..]. rewrite N.pow_succ_r' in Hleft, Hright.
        rewrite size_app, size_map. lia.
      - rewrite sum_of_app, N.shiftl_mul_pow2, (sum_of_map _ _ (weight (N.land order (below x))));
          [unfold weight; lia|].
        intros D HD%Hr. apply weight_lor. intros y Hy [Hout _]%HD. revert Hy Hout. bits. tauto.
    Qed.
  End Split.

  Section Product.
    Variables a b : N.
    Hypothesis Hdisjoint : forall x, has_bit a x -> ~ has_bit b x.
    Hypothesis Hapart : forall x y, has_bit a x -> has_bit b y -> ~ le x y /\ ~ le y x.

    Lemma lower_set_lor : forall D, lower_set (N.lor a b) D <->
      lower_set a (N.land D a) /\ lower_set b (without D a).
    Proof.
      intros D. unfold lower_set. setoid_rewrite has_bit_lor. setoid_rewrite has_bit_land.
      setoid_rewrite has_bit_without. split.
      - intros HD. split; intros y [[Hy Hlower]%HD Ha]; (split; [tauto|]); intros x Hx Hle; split; auto.
        intros Hin. exact (Hdisjoint x Hin Hx).
      - intros [Ha Hb] y Hy. destruct (has_bit_or_not a y) as [Hin|Hout].
        + split; [now left|]. intros x [Hx|Hx] Hle; [now apply (Ha y)|now destruct (Hapart y x)].
        + destruct (Hb y) as [Hin Hlower]; [easy|]. split; [now right|].
          intros x [Hx|Hx] Hle; [now destruct (Hapart x y)|now apply Hlower].
    Qed.

    Lemma lower_sets_beside : forall A r, lower_set a A -> enumerates (lower_set b) r ->
      enumerates (fun D => N.land D a = A /\ lower_set b (without D a)) (map (N.lor A) r).
    Proof.
      intros A r HA Hr. apply (enumerates_map _ _ _ (fun D => without D a) _ Hr).
      - intros B HB. assert (N.land (N.lor A B) a = A /\ without (N.lor A B) a = B) as [-> ->]; [|easy].
        split; apply bits_ext; intros x; bits; specialize (HA x); specialize (HB x); specialize (Hdisjoint x); tauto.
      - intros D [<- HD]. split; [exact HD|]. apply bits_ext. intros x. bits. destruct (has_bit_or_not a x); tauto.
    Qed.

    Lemma weighs_product : forall u v, weighs a u -> weighs b v -> weighs (N.lor a b) (u * v).
    Proof.
      intros ? ? (l & [Hdistinct Hl] & Hlsize & ->) (r & Hr & Hrsize & ->).
      assert (Hpairs : exists p, enumerates (fun D => In (N.land D a) l /\ lower_set b (without D a)) p /\
        size p = size l * size r /\ sum_of weight p = sum_of weight l * sum_of weight r).
      { assert (Hlower : Forall (lower_set a) l) by apply Forall_forall, Hl. clear Hl Hlsize.
        induction Hlower as [|A l HA _ IH]; [exists []; split; [split; [constructor|simpl; tauto]|easy]|].
        apply NoDup_cons_iff in Hdistinct as [Hnew Hdistinct]. destruct (IH Hdistinct) as (p & Hp & Hsize & Hsum).
        exists (map (N.lor A) r ++ p).
        rewrite size_app, size_map, size_cons, sum_of_app, (sum_of_map _ _ (weight A)), Hsize, Hsum.
        - split; [|simpl; lia].
          eapply enumerates_ext; [apply (enumerates_app _ _ _ _ (lower_sets_beside A r HA Hr) Hp)|];
            intros D; simpl; intuition congruence.
        - intros B HB%Hr. apply weight_lor. intros x [Hx _]%HA [Hin _]%HB. exact (Hdisjoint x Hx Hin). }
      destruct Hpairs as (p & Hp & Hsize & Hsum). exists p. split; [|split; [|easy]].
      - apply (enumerates_ext _ _ _ Hp). intros D. now rewrite lower_set_lor, Hl.
      - rewrite Hsize, bit_count_lor, N.pow_add_r by exact Hdisjoint. now apply N.mul_le_mono.
    Qed.
  End Product.

  (** Only elements of [frontier] may be comparable to those of [rest]. *)
  Record cut (order frontier rest chosen : N) : Prop := {
    rest_inside : forall x, has_bit rest x -> has_bit order x;
    frontier_reached : forall x, has_bit frontier x \/ x = chosen -> has_bit order x /\ ~ has_bit rest x;
    rest_apart : forall x y, has_bit order x -> ~ has_bit rest x -> ~ has_bit frontier x -> has_bit rest y ->
      ~ le x y /\ ~ le y x
  }.

  Lemma grow_spec : forall order, in_universe order -> forall fuel frontier rest chosen degree,
    cut order frontier rest chosen ->
    let (left, x) := grow fuel order frontier rest chosen degree in cut order 0 left x.
  Proof.
    intros order Horder. induction fuel as [|fuel IH]; intros frontier rest chosen degree Hcut; cbn [grow].
    { split; [easy| |easy]. intros x [Hx|Hx]; [easy|]. split; [apply (frontier_reached _ _ _ _ Hcut); now right|easy]. }
    destruct (N.eqb_spec frontier 0) as [->|Hx%N.bit_log2]; [exact Hcut|]. set (x := N.log2 frontier) in *.
    destruct Hcut as [Hinside Hreached Hapart]. change (has_bit frontier x) in Hx. clearbody x.
    set (comparable := N.land order _).
    enough (Hnext : forall next, next = x \/ next = chosen ->
      cut order (N.lor (without frontier (single x)) (N.land rest comparable)) (without rest comparable) next)
      by (destruct (if bit_count comparable =? degree then _ else _); apply IH; auto).
    intros next Hnext. split.
    - intros y. bits. intros [Hy _]. auto.
    - intros y. bits. specialize (Hreached y). specialize (Hinside y). intuition (subst; tauto).
    - intros y z Hy. bits. intros Hreach Hdone [Hz Hfar]. destruct (N.eq_dec x y) as [<-|Hne].
      + revert Hfar. unfold comparable. bits. rewrite Hbelow, Habove by auto. specialize (Hinside z). tauto.
      + apply Hapart; tauto.
  Qed.

  Lemma is_over_add : forall steps more, is_over limit (steps + more) = false -> is_over limit steps = false.
  Proof. intros steps more. destruct limit; simpl; [rewrite !N.ltb_ge; lia|easy]. Qed.

  Lemma total_weight_spec : forall fuel order steps, in_universe order -> bit_count order <= N.of_nat fuel ->
    let (total, after) := total_weight fuel order steps in
    is_over limit after = false -> is_over limit steps = false /\ weighs order total.
  Proof.
    induction fuel as [|fuel IH]; intros order steps Horder Hfuel; cbn [total_weight].
    all: destruct (N.eqb_spec order 0) as [->|Htop%N.bit_log2]; [auto using weighs_empty|].
    all: destruct (is_over limit (steps + _)) eqn:Hover; [congruence|]; apply is_over_add in Hover.
    all: set (top := N.log2 order) in *; change (has_bit order top) in Htop; clearbody top.
    { pose proof (bit_count_lt 0 order top ltac:(easy) Htop ltac:(easy)). lia. }
    assert (Hcut : cut order (single top) (without order (single top)) top).
    { split; [intros x|intros x|intros x y]; bits; intuition (subst; tauto). }
    apply (grow_spec order Horder (S (S fuel)) _ _ _ 0) in Hcut. destruct (grow _ _ _ _ _ _) as [rest x].
    destruct Hcut as [Hinside Hreached Hapart]. destruct (Hreached x) as [Hx Hout]; [now right|].
    set (component := without order rest).
    assert (Hcomponent : forall y, has_bit component y <-> has_bit order y /\ ~ has_bit rest y)
      by apply has_bit_without.
    assert (Hwithin : in_universe component) by (intros y [Hy _]%Hcomponent; auto).
    assert (Hchosen : has_bit component x) by now apply Hcomponent.
    pose proof (fewer_on_both_sides component x Hwithin Hchosen) as Hfewer.
    pose proof (bit_count_le component order (fun y Hy => proj1 (proj1 (Hcomponent y) Hy))) as Hsmaller.
    pose proof (bit_count_lt rest order x Hinside Hx Hout) as Hrest.
    assert (Hparts : forall part, in_universe (without component part)) by (intros part y [Hy _]%has_bit_without; auto).
    generalize (steps + cost * bit_count order). intros first.
    pose proof (IH _ first (Hparts (above x)) ltac:(lia)) as Hlacking.
    destruct (total_weight _ _ first) as [lacking second].
    pose proof (IH _ second (Hparts (below x)) ltac:(lia)) as Hholding.
    destruct (total_weight _ _ second) as [holding third].
    pose proof (IH rest third (fun y Hy => Horder y (Hinside y Hy)) ltac:(lia)) as Hothers.
    destruct (total_weight _ _ third) as [others last].
    intros [[[_ Hl]%Hlacking Hh]%Hholding Ho]%Hothers. split; [exact Hover|].
    replace order with (N.lor component rest).
    - apply weighs_product; [now intros y Hy%Hcomponent| |now apply weighs_split|exact Ho].
      intros y z [Hy Hnot]%Hcomponent. now apply Hapart.
    - apply bits_ext. intros y. bits. rewrite Hcomponent. specialize (Hinside y).
      destruct (has_bit_or_not rest y); tauto.
  Qed.
End LowerSets.

(** ** The number of lower sets, of any size or of one *)

Section Count.
  Variables (below above : N -> N) (limit : option N).

  (** An element costs more steps as the sets, and the totals, outgrow a machine word. *)
  Definition weigh (digit order steps : N) : N * N :=
    let cost := 5 + N.log2 order / 32 + digit * digit / 4096 in
    total_weight below above digit limit cost (N.to_nat (bit_count order)) order steps.

  (** The elements that a lower set of size [k] can hold. *)
  Definition low_elements (order k : N) : N :=
    let drop y left :=
      if N.testbit order y && (k <? bit_count (N.land order (below y))) then without left (single y) else left in
    fold_range drop 0 (N.log2 order + 1) order.

  Definition count_lower_sets (order : N) (wanted : option N) (steps : N) : N * N :=
    match wanted with
    | None => weigh 0 order steps
    | Some k =>
        let steps := steps + bit_count order * (1 + N.log2 order / 32) in
        if is_over limit steps then (0, steps) else
        let order := low_elements order k in
        if bit_count order =? k then (1, steps) else
        let digit := bit_count order + 1 in
        let (total, steps) := weigh digit order steps in
        (N.land (N.shiftr total (digit * k)) (all_below digit), steps)
    end.

  Variables (universe : set) (le : N -> N -> Prop).
  Hypothesis Hbelow : forall x y, universe x -> universe y -> has_bit (below y) x <-> le x y.
  Hypothesis Habove : forall x y, universe x -> universe y -> has_bit (above x) y <-> le x y.
  Hypothesis Hrefl : forall x, universe x -> le x x.
  Hypothesis Htrans : forall x y z, universe z -> le x y -> le y z -> le x z.

  Definition has_size (wanted : option N) (D : N) : Prop :=
    match wanted with Some k => bit_count D = k | None => True end.

  Lemma weigh_spec : forall digit order steps, in_universe universe order ->
    let (total, after) := weigh digit order steps in is_over limit after = false -> weighs digit le order total.
  Proof.
    intros digit order steps Horder. unfold weigh. set (cost := 5 + _ + _).
    pose proof (total_weight_spec below above digit limit cost universe le Hbelow Habove Hrefl Htrans
                  (N.to_nat (bit_count order)) order steps Horder ltac:(lia)) as Htotal.
    destruct (total_weight _ _ _ _ _ _ _ _). tauto.
  Qed.

  Lemma has_bit_low_elements : forall order k y,
    has_bit (low_elements order k) y <-> has_bit order y /\ bit_count (N.land order (below y)) <= k.
  Proof.
    intros order k y. unfold low_elements. rewrite fold_range_spec.
    transitivity (has_bit order y /\ (In y (range 0 (N.log2 order + 1)) -> bit_count (N.land order (below y)) <= k)).
    - induction (range _ _) as [|x l IH]; cbn [fold_right In]; [tauto|]. destruct (_ && _) eqn:Hdrop; bits; rewrite IH.
      + apply andb_prop in Hdrop as [_ Hmany%N.ltb_lt]. destruct (N.eq_dec x y) as [->|]; intuition lia.
      + rewrite andb_false_iff, N.ltb_ge in Hdrop. unfold has_bit. intuition congruence.
    - rewrite in_range. pose proof (proj1 (log2_le_iff order _) (N.le_refl _) y). unfold has_bit. intuition lia.
  Qed.

  Lemma low_elements_suffice : forall order k D, in_universe universe order -> bit_count D = k ->
    lower_set le (low_elements order k) D <-> lower_set le order D.
  Proof.
    intros order k D Horder Hsize. unfold lower_set, in_universe in *. setoid_rewrite has_bit_low_elements. split.
    - intros HD y [[Hy Hfew] Hlower]%HD. split; [exact Hy|]. intros x Hx Hle.
      apply Hlower; [split; [exact Hx|]|exact Hle].
      eapply N.le_trans; [apply bit_count_le|exact Hfew]. intros z. bits. intros [Hz Hzx]. rewrite Hbelow in * by auto.
      eauto.
    - intros HD y [Hy Hlower]%HD. split; [split; [exact Hy|]|intros x [Hx _]; auto]. rewrite <- Hsize.
      apply bit_count_le.
      intros x. bits. intros [Hx Hle%Hbelow]; auto.
  Qed.

  Lemma whole_lower_set : forall order D, lower_set le order D /\ bit_count D = bit_count order <-> D = order.
  Proof.
    intros order D. split; [|intros ->; now repeat split]. intros [HD Hsize]. apply bits_ext. intros x.
    split; [apply HD|].
    intros Hx. destruct (has_bit_or_not D x) as [|Hout]; [assumption|].
    pose proof (bit_count_lt D order x (fun y Hy => proj1 (HD y Hy)) Hx Hout). lia.
  Qed.

  Lemma count_lower_sets_spec : forall order wanted steps, in_universe universe order ->
    let (count, after) := count_lower_sets order wanted steps in is_over limit after = false ->
    exists l, enumerates (fun D => lower_set le order D /\ has_size wanted D) l /\ count = size l.
  Proof.
    intros order [k|] steps Horder; cbn [count_lower_sets has_size].
    - generalize (steps + bit_count order * (1 + N.log2 order / 32)). clear steps. intros steps.
      destruct (is_over limit steps) eqn:Hover; [congruence|].
      assert (Hsame : forall D, lower_set le (low_elements order k) D /\ bit_count D = k <->
        lower_set le order D /\ bit_count D = k)
        by (intros D; pose proof (low_elements_suffice order k D Horder); tauto).
      assert (Hlow : in_universe universe (low_elements order k)) by (intros y [Hy _]%has_bit_low_elements; auto).
      set (low := low_elements order k) in *. clearbody low. destruct (N.eqb_spec (bit_count low) k) as [<-|_].
      { intros _. exists [low]. split; [|reflexivity].
        apply (enumerates_ext _ _ _ (lists_enumerates _ _ (lists_one low))).
        intros D. now rewrite <- Hsame, whole_lower_set. }
      pose proof (weigh_spec (bit_count low + 1) low steps Hlow) as Htotal. destruct (weigh _ _ _) as [total after].
      intros (l & Hl & Hsize & ->)%Htotal. exists (filter (fun D => bit_count D =? k) l). split.
      + apply (enumerates_ext _ _ _ (enumerates_filter _ _ _ Hl)). intros D. now rewrite N.eqb_eq.
      + unfold all_below, single. rewrite N.sub_1_r. fold (N.ones (bit_count low + 1)).
        rewrite N.land_ones, N.shiftr_div_pow2.
        apply digit_of_sum, (N.le_lt_trans _ _ _ Hsize), N.pow_lt_mono_r; lia.
    - pose proof (weigh_spec 0 order steps Horder) as Htotal. destruct (weigh _ _ _) as [total after].
      intros (l & Hl & _ & ->)%Htotal. exists l. split; [apply (enumerates_ext _ _ _ Hl); tauto|].
      clear. induction l as [|D l IH]; [reflexivity|]. rewrite size_cons, <- IH. apply N.add_1_l.
  Qed.
End Count.
