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

  (** The count, and the steps so far. The node must have at most [genus] gaps. *)
  Definition count_upper_half (limit genus : option N) (steps : N) : N * N :=
    let width := c - half in
    let numbers := all_below width in
    let differences := N.land (members n) numbers in
    let mirrored := N.shiftr (mirror n) half in
    let below y := N.shiftr mirrored (width - 1 - y) in
    let above x := N.shiftl (N.land differences (N.shiftr numbers x)) x in
    count_lower_sets below above limit (N.shiftr (open_numbers all n) half)
                     (option_map (fun g => g - bit_count (gaps n)) genus) steps.

  (** ** Proofs *)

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
    assert (Hsums : forall x y, x <= y -> ~ has_bit (gaps_with D) x -> has_bit (gaps_with D) (y + x) ->
      has_bit (gaps_with D) y).
    { intros x y Hle Hx Hsum. destruct (Hnew _ Hsum) as [Hlt Hnot].
      destruct (decided x) as [Hmember|[Hgap%Hold|[Hlarge _]]]; [lia| |easy|lia].
      revert Hsum. unfold gaps_with. bits. intros [Hsum|[Hfrom Hsum]]; [left; now apply (gaps_closed c n Hn y x)|].
      destruct (decided y) as [Hy|[Hy|[Hlarge Hy]]]; [lia|destruct Hnot; now apply Hn|now left|right].
      split; [exact Hlarge|]. apply (HD _ Hsum); [exact Hy|]. split; [lia|].
      now replace (y + x - half - (y - half)) with x by lia. }
    split; [split|split| |exact Hold].
    - intros [Hc Hzero]%Hnew. apply Hzero, Hn. lia.
    - intros x y Hx Hy Hsum.
      destruct (N.le_gt_cases x y); [rewrite N.add_comm in Hsum; apply Hy, (Hsums x)|apply Hx, (Hsums y)]; auto. lia.
    - exists c. intros x Hx [Hlt _]%Hnew. lia.
    - apply Hnew.
    - intros Hc. now apply Hold, Hn.
    - now intros x Hx Hgap%Hnew.
  Qed.

  (** The node has a semigroup in which every open number is a member. *)
  Lemma fewest_gaps_fit : fits c n (gaps n).
  Proof.
    replace (gaps n) with (gaps_with 0); [now apply lower_set_fits|]. unfold gaps_with.
    now rewrite N.shiftl_0_l, N.lor_0_r.
  Qed.

  Let lower_set_of (G : N) : N := N.land order (N.shiftr G half).

  Lemma lower_set_of_gaps_with : forall D, lower_set le order D -> lower_set_of (gaps_with D) = D.
  Proof.
    intros D HD. apply bits_ext. intros x. unfold lower_set_of, gaps_with. bits.
    rewrite N.add_sub. pose proof (in_order x). specialize (HD x). pose proof (N.le_add_l half x). tauto.
  Qed.

  Lemma fits_lower_set : forall G, fits c n G -> lower_set le order (lower_set_of G) /\ gaps_with (lower_set_of G) = G.
  Proof.
    intros G [HS Hc Hmembers Hgaps]. unfold lower_set_of. split.
    - intros y. bits. intros [Hy Hgap]. split; [exact Hy|]. intros x Hx [Hle Hmember%Hmembers]. bits.
      split; [exact Hx|].
      apply not_complement. intros Hin. apply (has_sums _ HS _ _ Hin Hmember).
      now replace (x + half + (y - x)) with (y + half) by lia.
    - apply bits_ext. intros x. unfold gaps_with. bits. split.
      + intros [Hx|(Hle & _ & Hx)]; [auto|now rewrite N.sub_add in Hx].
      + intros Hx. destruct (decided x) as [Hin%Hmembers|[Hin|[Hle Hin]]]; [now apply Hc|easy|now left|right].
        now rewrite N.sub_add.
  Qed.

  Lemma genus_of_lower_set : forall D,
    lower_set le order D -> bit_count (gaps_with D) = bit_count (gaps n) + bit_count D.
  Proof.
    intros D HD. unfold gaps_with. rewrite bit_count_lor, bit_count_shiftl; [reflexivity|]. intros x Hx. bits.
    intros [Hle [Hopen%in_order _]%HD]. now rewrite N.sub_add in Hopen.
  Qed.

  Lemma count_upper_half_spec : forall limit genus steps, (forall g, genus = Some g -> bit_count (gaps n) <= g) ->
    let (k, after) := count_upper_half limit genus steps in
    is_over limit after = false -> exists l, enumerates (fun G => fits c n G /\ has_size genus G) l /\ k = size l.
  Proof.
    intros limit genus steps Hgenus. unfold count_upper_half. fold order.
    set (below := fun y : N => N.shiftr _ _). set (above := fun x : N => N.shiftl _ _).
    set (wanted := option_map _ genus).
    unshelve epose proof
      (count_lower_sets_spec below above limit (fun x => x + half < c) le _ _ _ _ order wanted steps _)
      as Hcount; cbv beta.
    - intros x y Hx Hy. unfold below, le. bits. rewrite (mirror_spec c n Hn).
      replace (c - 1 - (x + (c - half - 1 - y) + half)) with (y - x) by lia. intuition lia.
    - intros x y Hx Hy. unfold above, le. bits. intuition lia.
    - intros x Hx. split; [lia|]. rewrite N.sub_diag. apply Hn. lia.
    - intros x y z Hz [Hxy Hs] [Hyz Ht]. split; [lia|]. replace (z - x) with (y - x + (z - y)) by lia. apply Hn; auto.
      lia.
    - now intros x Hx%in_order.
    - destruct (count_lower_sets _ _ _ _ _ _) as [k after]. intros (l & Hl & ->)%Hcount. exists (map gaps_with l).
      assert (Hsize : forall D, lower_set le order D -> has_size wanted D <-> has_size genus (gaps_with D)).
      { intros D HD%genus_of_lower_set. destruct genus as [g|]; [specialize (Hgenus g eq_refl); simpl; lia|easy]. }
      split; [|now rewrite size_map]. apply (enumerates_map _ _ _ lower_set_of _ Hl).
      + intros D [HD Hwanted]. rewrite <- (Hsize _ HD). auto using lower_set_fits, lower_set_of_gaps_with.
      + intros G [[HD Hback]%fits_lower_set HG]. rewrite (Hsize _ HD), Hback. auto.
  Qed.
End UpperHalf.
