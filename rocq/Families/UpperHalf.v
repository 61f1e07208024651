(** * Counting the semigroups of a node without visiting them

    Let every open number be at least half the conductor. No sum of two of them is below the
    conductor, so one condition is left: a gap less a member is a gap. The semigroups are then the
    lower sets of a partial order on the open numbers, which are moved down to start from 0. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Lib.Enumerations Lib.BitAlgebra Lib.LowerSets.
From Numsg Require Import Families.GapSets Families.Node.
Import ListNotations.
Local Open Scope N_scope.

Section UpperHalf.
  Variables (c all half : N) (n : node).

  Definition total_of (limit : option N) (digit order steps : N) : N * N :=
    let width := c - half in
    let numbers := all_below width in
    let differences := N.land (members n) numbers in
    let mirrored := N.shiftr (mirror n) half in
    total_weight (fun y => N.shiftr mirrored (width - 1 - y))
                 (fun x => N.shiftl (N.land differences (N.shiftr numbers x)) x)
                 digit limit (1 + width / 64 + digit / 32) (N.to_nat width) order steps.

  (** The count, and the steps so far. The node must have at most [genus] gaps. *)
  Definition count_upper_half (limit genus : option N) (steps : N) : N * N :=
    let order := N.shiftr (open_numbers all n) half in
    match genus with
    | None => total_of limit 0 order steps
    | Some g =>
        let digit := bit_count order + 1 in
        let (total, steps) := total_of limit digit order steps in
        (N.land (N.shiftr total (digit * (g - bit_count (gaps n)))) (all_below digit), steps)
    end.

  (** ** Proofs *)

  Definition has_genus (genus : option N) (G : N) : Prop := match genus with Some g => bit_count G = g | None => True end.

  Hypotheses (Hall : all = all_below c) (Hhalf : c <= 2 * half) (Hn : valid_node c n).
  Hypothesis Hconsistent : forall x, ~ has_bit (N.land (members n) (gaps n)) x.
  Hypothesis Hupper : forall x, has_bit (open_numbers all n) x -> half <= x.

  Let order : N := N.shiftr (open_numbers all n) half.
  Let le (x y : N) : Prop := x <= y /\ has_bit (members n) (y - x).
  Let gaps_with (D : N) : N := N.lor (gaps n) (N.shiftl D half).

  Let in_order : forall x, has_bit order x <->
    x + half < c /\ ~ has_bit (members n) (x + half) /\ ~ has_bit (gaps n) (x + half).
  Proof. intros x. unfold order. bits. apply (has_bit_open c all Hall). Qed.

  Let decided : forall x, x < c -> has_bit (members n) x \/ has_bit (gaps n) x \/ half <= x /\ has_bit order (x - half).
  Proof.
    intros x Hx. destruct (has_bit_or_not (members n) x), (has_bit_or_not (gaps n) x); auto. right. right.
    assert (half <= x) by now apply Hupper, (has_bit_open c all Hall). now rewrite in_order, N.sub_add.
  Qed.

  Lemma lower_set_fits : forall D, lower_set le order D -> fits c n (gaps_with D).
  Proof.
    intros D HD.
    assert (Hnew : forall x, has_bit (gaps_with D) x -> x < c /\ ~ has_bit (members n) x).
    { intros x. unfold gaps_with. bits. intros [Hx|[Hle [Hx%in_order _]%HD]]; [|now rewrite N.sub_add in Hx].
      split; [now apply (gaps_below c n Hn)|]. generalize (Hconsistent x). bits. tauto. }
    assert (Hold : forall x, has_bit (gaps n) x -> has_bit (gaps_with D) x) by (intros x; unfold gaps_with; bits; auto).
    assert (Hsums : forall x y, x <= y -> ~ has_bit (gaps_with D) x -> has_bit (gaps_with D) (y + x) -> has_bit (gaps_with D) y).
    { intros x y Hle Hx Hsum. destruct (Hnew _ Hsum) as [Hlt Hnot].
      destruct (decided x) as [Hmember|[Hgap%Hold|[Hlarge _]]]; [lia| |easy|lia].
      revert Hsum. unfold gaps_with. bits. intros [Hsum|[Hfrom Hsum]]; [left; now apply (gaps_closed c n Hn y x)|].
      destruct (decided y) as [Hy|[Hy|[Hlarge Hy]]]; [lia|destruct Hnot; now apply Hn|now left|right].
      split; [exact Hlarge|]. apply (HD _ Hsum); [exact Hy|]. split; [lia|]. now replace (y + x - half - (y - half)) with x by lia. }
    split; [split|split| |exact Hold].
    - intros [Hc Hzero]%Hnew. apply Hzero, Hn. lia.
    - intros x y Hx Hy Hsum. destruct (N.le_gt_cases x y); [rewrite N.add_comm in Hsum; apply Hy, (Hsums x)|apply Hx, (Hsums y)]; auto. lia.
    - exists c. intros x Hx [Hlt _]%Hnew. lia.
    - apply Hnew.
    - intros Hc. now apply Hold, Hn.
    - now intros x Hx Hgap%Hnew.
  Qed.

  (** The node has a semigroup in which every open number is a member. *)
  Lemma fewest_gaps_fit : fits c n (gaps n).
  Proof.
    replace (gaps n) with (gaps_with 0); [now apply lower_set_fits|]. unfold gaps_with. now rewrite N.shiftl_0_l, N.lor_0_r.
  Qed.

  Lemma lower_sets_enumerate : forall l, enumerates (lower_set le order) l -> enumerates (fits c n) (map gaps_with l).
  Proof.
    intros l Hl. apply (enumerates_map _ _ _ (fun G => N.land order (N.shiftr G half)) _ Hl).
    - intros D HD. split; [now apply lower_set_fits|]. apply bits_ext. intros x. unfold gaps_with. bits.
      rewrite N.add_sub. pose proof (in_order x). specialize (HD x). pose proof (N.le_add_l half x). tauto.
    - intros G [HS Hc Hmembers Hgaps]. split.
      + intros y. bits. intros [Hy Hgap]. split; [exact Hy|]. intros x Hx [Hle Hmember%Hmembers]. bits. split; [exact Hx|].
        apply not_complement. intros Hin. apply (has_sums _ HS _ _ Hin Hmember). now replace (x + half + (y - x)) with (y + half) by lia.
      + apply bits_ext. intros x. unfold gaps_with. bits. split.
        * intros [Hx|(Hle & _ & Hx)]; [auto|now rewrite N.sub_add in Hx].
        * intros Hx. destruct (decided x) as [Hin%Hmembers|[Hin|[Hle Hin]]]; [now apply Hc|easy|now left|right].
          now rewrite N.sub_add.
  Qed.

  Lemma total_of_spec : forall limit digit steps, let (total, after) := total_of limit digit order steps in
    is_over limit after = false -> weighs digit le order total.
  Proof.
    intros limit digit steps. unfold total_of. set (below := fun y : N => _). set (above := fun x : N => _).
    set (cost := 1 + _ + _). set (universe := fun x => x + half < c).
    assert (Horder : forall x, has_bit order x -> universe x) by now intros x Hx%in_order.
    unshelve epose proof (total_weight_spec below above digit limit cost universe le _ _ _ _
                            (N.to_nat (c - half)) order steps Horder _) as Htotal; unfold universe, le in *.
    - intros x y Hx Hy. unfold below. bits. rewrite (mirror_spec c n Hn).
      replace (c - 1 - (x + (c - half - 1 - y) + half)) with (y - x) by lia. intuition lia.
    - intros x y Hx Hy. unfold above. bits. intuition lia.
    - intros x Hx. rewrite N.sub_diag. split; [lia|apply Hn; lia].
    - intros x y z Hz [Hxy Hs] [Hyz Ht]. split; [lia|]. replace (z - x) with (y - x + (z - y)) by lia. apply Hn; auto. lia.
    - rewrite N2Nat.id, <- (bit_count_all_below (c - half)). apply bit_count_le. intros x Hx%Horder. bits. lia.
    - destruct (total_weight _ _ _ _ _ _ _ _). tauto.
  Qed.

  Lemma count_upper_half_spec : forall limit genus steps, (forall g, genus = Some g -> bit_count (gaps n) <= g) ->
    let (k, after) := count_upper_half limit genus steps in
    is_over limit after = false -> exists l, enumerates (fun G => fits c n G /\ has_genus genus G) l /\ k = size l.
  Proof.
    intros limit [g|] steps Hgenus; unfold count_upper_half; fold order.
    - specialize (Hgenus g eq_refl). pose proof (total_of_spec limit (bit_count order + 1) steps) as Htotal.
      destruct (total_of _ _ _ _) as [total after]. intros (l & Hl & Hsize & ->)%Htotal.
      exists (filter (fun G => bit_count G =? g) (map gaps_with l)). split.
      + apply (enumerates_ext _ _ _ (enumerates_filter _ _ _ (lower_sets_enumerate l Hl))). intros G. now rewrite N.eqb_eq.
      + unfold all_below, single. rewrite N.sub_1_r. fold (N.ones (bit_count order + 1)).
        rewrite N.land_ones, N.shiftr_div_pow2, digit_of_sum.
        2: { apply (N.le_lt_trans _ _ _ Hsize), N.pow_lt_mono_r; lia. }
        assert (Hlower : Forall (lower_set le order) l) by apply Forall_forall, Hl. clear Hl Hsize Htotal.
        induction Hlower as [|D l HD _ IH]; [reflexivity|]. cbn [map filter].
        assert (Hcount : bit_count (gaps_with D) = bit_count (gaps n) + bit_count D).
        { unfold gaps_with. rewrite bit_count_lor, bit_count_shiftl; [reflexivity|]. intros x Hx. bits.
          intros [Hle [Hopen%in_order _]%HD]. now rewrite N.sub_add in Hopen. }
        destruct (N.eqb_spec (bit_count D) (g - bit_count (gaps n))), (N.eqb_spec (bit_count (gaps_with D)) g);
          rewrite ?size_cons; lia.
    - pose proof (total_of_spec limit 0 steps) as Htotal. destruct (total_of _ _ _ _) as [total after].
      intros (l & Hl & _ & ->)%Htotal. exists (map gaps_with l). split.
      + apply (enumerates_ext _ _ _ (lower_sets_enumerate l Hl)). simpl. tauto.
      + rewrite size_map. clear. induction l as [|D l IH]; [reflexivity|]. rewrite size_cons, <- IH. apply N.add_1_l.
  Qed.
End UpperHalf.
