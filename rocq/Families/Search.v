(** * The search for the semigroups that meet some conditions

    For each conductor in turn, the search makes the least open number a member and then a gap. It
    hands each semigroup to a collector. One that only counts gets all the semigroups of a node at
    once, as soon as the lower half is decided. The search stops early if the collector is full or
    the steps are over their limit. A step is meant to take some tens of nanoseconds. *)

From Coq Require Import Bool List NArith Lia.
From Numsg Require Import Spec.Semigroup Spec.Case Spec.Conditions Lib.Residues Lib.Listing Lib.Lists.
From Numsg Require Import Lib.BitSets Lib.Enumerations Lib.BitAlgebra Lib.LowerSets.
From Numsg Require Import Families.GapSets Families.Node Families.UpperHalf Families.Properties Families.Pruning.
From Numsg Require Import Families.Start.
Import ListNotations.
Local Open Scope N_scope.

(** How to add one semigroup, given by its gaps, to what has been found, and perhaps a number of them. *)
Record collector (A : Type) : Type := Collector {
  add_one : N -> A -> A;
  add_count : option (N -> A -> A);
  is_full : A -> bool
}.
Arguments Collector {A}.
Arguments add_one {A}.
Arguments add_count {A}.
Arguments is_full {A}.

Record state (A : Type) : Type := State { steps_taken : N; found : A }.
Arguments State {A}.
Arguments steps_taken {A}.
Arguments found {A}.

(** How many numbers [start] may have to add for a condition. *)
Definition numbers_in (c : N) (condition : condition) : N :=
  match condition with
  | HasMembers l | HasGaps l => length_of l
  | MultiplicityIs m => N.min m c
  | _ => 0
  end.

Section Search.
  Context {A : Type} (collect : collector A) (limit : option N).

  Definition stopped (s : state A) : bool := is_over limit (steps_taken s) || is_full collect (found s).

  Definition spend (steps : N) (s : state A) : state A := State (steps_taken s + steps) (found s).

  Definition update (f : A -> A) (s : state A) : state A := State (steps_taken s) (f (found s)).

  Section Conductor.
    (** The conductor, the numbers below it, and its half rounded up. *)
    Variables (c all half : N) (genus : option N) (tests : list name) (node_steps : N).

    Definition visit_semigroup (G : N) (s : state A) : state A :=
      let s := spend (c * (1 + c / 1024)) s in
      if stopped s then s else
      match tests with
      | [] => update (add_one collect G) s
      | _ :: _ =>
          let generators := generator_bits G in
          if too_many_generators tests generators then s else
          let l := elements generators in
          let s := spend (sum_of (fun q => 200 + 4 * hd 0 l * length_of l + work_for l c q / 64) tests) s in
          if stopped s then s else if forallb (has_property l c) tests then update (add_one collect G) s else s
      end.

    Definition is_possible (n : node) : bool :=
      (N.land (members n) (gaps n) =? 0) &&
      match genus with
      | Some g => (bit_count (gaps n) <=? g) && (bit_count (members n) + g <=? c)
      | None => true
      end.

    Definition has_all_gaps (n : node) : bool := match genus with Some g => bit_count (gaps n) =? g | None => false end.

    Definition counter : option (N -> A -> A) := match tests with [] => add_count collect | _ :: _ => None end.

    (** [split] is given a node that has to be split, and its least open number. *)
    Definition visit_or (split : node -> N -> state A -> state A) (n : node) (s : state A) : state A :=
      let s := spend node_steps s in
      if stopped s then s else
      let n := fold_left (deduce c all) tests n in
      if negb (is_possible n) then s else
      let open := open_numbers all n in
      let x := lowest open in
      let is_upper := half <=? x in
      if (open =? 0) || is_upper && has_all_gaps n then
        match counter with
        | Some add => update (add 1) s
        | None => visit_semigroup (gaps n) s
        end
      else
        match (if is_upper then counter else None) with
        | Some add =>
            let (k, steps) := count_upper_half c all half n limit genus (steps_taken s) in
            State steps (if is_over limit steps then found s else add k (found s))
        | None => split n x s
        end.

    Fixpoint visit_node (fuel : nat) (n : node) (s : state A) : state A :=
      match fuel with
      | O => s
      | S fuel => visit_or (fun n x s =>
          let s := visit_node fuel (with_member c all n x) s in
          if stopped s then s else visit_node fuel (with_gap c n x) s) n s
      end.
  End Conductor.

  Variable conditions : list condition.

  Definition visit_conductor (c : N) (s : state A) : state A :=
    let tests := tests_of conditions in
    let node_steps := (20 + c / 16) * (1 + sum_of (deduction_steps c) tests) in
    let s := spend (c + (20 + c / 16) * sum_of (numbers_in c) conditions) s in
    if stopped s then s else
    let all := all_below c in
    match start c all conditions with
    | Some (n, genus) => visit_node c all ((c + 1) / 2) genus tests node_steps (N.to_nat (c + 1)) n s
    | None => s
    end.

  Fixpoint visit_conductors (count : nat) (c : N) (s : state A) : state A :=
    match count with
    | O => s
    | S count => let s := visit_conductor c s in if stopped s then s else visit_conductors count (c + 1) s
    end.

  Definition least_conductor (condition : condition) : N :=
    match condition with
    | GenusIs g => g
    | FrobeniusIs f => f + 1
    | _ => 0
    end.

  (** No conductor in the family may be above [top]. *)
  Definition search (top : N) (empty : A) : state A :=
    let first := largest (map least_conductor conditions) in
    visit_conductors (N.to_nat (top + 1 - first)) first (State 0 empty).

  (** ** Proofs *)

  (** What has been found stands for this list of semigroups. *)
  Variable holds : list N -> A -> Prop.
  Hypothesis Hone : forall G l a, holds l a -> holds (G :: l) (add_one collect G a).
  Hypothesis Hcount : forall add more l a,
    add_count collect = Some add -> holds l a -> holds (more ++ l) (add (size more) a).

  (** Between the two states some semigroups of [P] were added once each: all, unless the search stopped. *)
  Definition visited (P : set) (before after : state A) : Prop := forall done, holds done (found before) ->
    exists l, NoDup l /\ (forall G, In G l -> P G) /\ holds (l ++ done) (found after) /\
      (stopped after = false -> forall G, P G -> In G l).

  Lemma visited_ext : forall (P Q : set) s t, visited P s t -> (forall G, P G <-> Q G) -> visited Q s t.
  Proof. intros P Q s t HP Hsame done Hdone%HP. now setoid_rewrite <- Hsame. Qed.

  Lemma visited_none : forall (P : set) s t,
    found t = found s -> (stopped t = false -> forall G, ~ P G) -> visited P s t.
  Proof.
    intros P s t Hsame Hnone done Hdone. exists []. rewrite Hsame.
    repeat split; [constructor|easy|exact Hdone|exact Hnone].
  Qed.

  Lemma visited_all : forall P l s t, enumerates P l ->
    (forall done, holds done (found s) -> holds (l ++ done) (found t)) -> visited P s t.
  Proof. intros P l s t [Hdistinct Hl] Hholds done Hdone%Hholds. exists l. now setoid_rewrite Hl. Qed.

  Lemma visited_then : forall (P Q R : set) s t u, visited P s t -> visited Q t u ->
    (forall G, R G <-> P G \/ Q G) -> (forall G, P G -> ~ Q G) -> visited R s (if stopped t then t else u).
  Proof.
    intros P Q R s t u HP HQ HR Hapart done Hdone. destruct (HP done Hdone) as (l & Hl & HlP & Hholds & HPl).
    setoid_rewrite HR. destruct (stopped t) eqn:Hstopped; [exists l; rewrite Hstopped; repeat split; auto; easy|].
    destruct (HQ _ Hholds) as (r & Hr & HrQ & Hholds' & HQr). exists (r ++ l). rewrite <- app_assoc.
    setoid_rewrite in_app_iff.
    split; [apply NoDup_append; auto; intros G HG%HrQ Hin%HlP; exact (Hapart G Hin HG)|]. intuition.
  Qed.

  Lemma visited_spending : forall P steps s u, visited P (spend steps s) u ->
    visited P s (if stopped (spend steps s) then spend steps s else u).
  Proof.
    intros P steps s u Hu. destruct (stopped _) eqn:Hstopped; [apply visited_none; [reflexivity|congruence]|exact Hu].
  Qed.

  Section Node.
    Variables (c all half : N) (genus : option N) (tests : list name) (node_steps : N).
    Hypotheses (Hall : all = all_below c) (Hhalf : c <= 2 * half).

    Let passes (G : N) : Prop := forall q, In q tests -> satisfies (complement G) q.

    Definition wanted (n : node) (G : N) : Prop := (fits c n G /\ has_size genus G) /\ passes G.

    Lemma visit_semigroup_spec : forall n G s, fits c n G ->
      visited (fun H => H = G /\ passes G) s (visit_semigroup c tests G s).
    Proof.
      intros n G s HG. apply visited_spending.
      assert (Hadd : forall t, passes G -> visited (fun H => H = G /\ passes G) t (update (add_one collect G) t)).
      { intros t Hpasses. apply (visited_all _ [G]); [|exact (fun done => Hone G done _)].
        apply (enumerates_ext _ _ _ (lists_enumerates _ _ (lists_one G))). tauto. }
      assert (Htests : forallb (has_property (generators_of G) c) tests = true <-> passes G).
      { rewrite forallb_forall.
        now setoid_rewrite (has_property_spec G c _ (fits_semigroup c n G HG) (fits_conductor c n G HG)). }
      assert (Hfew : passes G -> too_many_generators tests (generator_bits G) = false)
        by apply few_enough_generators, HG.
      clearbody passes. destruct tests; [now apply Hadd, Htests|]. cbv zeta. fold (generators_of G).
      destruct (too_many_generators _ _); [apply visited_none; [reflexivity|now intros _ H [_ Hpasses%Hfew]]|].
      apply visited_spending.
      destruct (forallb _ _); [now apply Hadd, Htests|]. apply visited_none; [reflexivity|].
      now intros _ H [_ Hpasses%Htests].
    Qed.

    Lemma counter_spec : forall add, counter tests = Some add -> add_count collect = Some add /\ forall G, passes G.
    Proof. unfold counter, passes. clear passes. now destruct tests. Qed.

    Lemma members_and_gaps : forall n G, valid_node c n -> fits c n G -> bit_count (members n) + bit_count G <= c.
    Proof.
      intros n G Hn HG. rewrite <- bit_count_lor by apply HG. rewrite <- (bit_count_all_below c). apply bit_count_le.
      intros x. bits. intros [Hx|Hx]; [now apply (members_below c n Hn)|now apply HG].
    Qed.

    Lemma wanted_is_possible : forall n G, valid_node c n -> wanted n G -> is_possible c genus n = true.
    Proof.
      intros n G Hn [[HG Hgenus] _]. apply andb_true_iff. split.
      - destruct (is_empty_spec (N.land (members n) (gaps n))) as [|[]]; [reflexivity|]. intros x. bits.
        intros [Hmember Hgap]. now apply (fits_members c n G HG x Hmember), HG.
      - destruct genus as [g|]; [|reflexivity]. rewrite <- Hgenus, andb_true_iff, !N.leb_le.
        split; [apply bit_count_le, HG|now apply members_and_gaps].
    Qed.

    (** A node with no open number, or with all its gaps, has one semigroup. *)
    Lemma only_semigroup : forall n, valid_node c n -> is_possible c genus n = true ->
      (forall x, has_bit (open_numbers all n) x -> half <= x) ->
        open_numbers all n = 0 \/ has_all_gaps genus n = true ->
      forall G, fits c n G /\ has_size genus G <-> G = gaps n.
    Proof.
      intros n Hn [Hconsistent Hsizes]%andb_prop Hupper Hlast.
      destruct (is_empty_spec (N.land (members n) (gaps n))) as [Hapart|]; [|easy].
      assert (Hdecided : open_numbers all n = 0 -> forall x, x < c -> has_bit (members n) x \/ has_bit (gaps n) x).
      { intros Hopen x Hx. pose proof (has_bit_open c all Hall n x) as Hiff. rewrite Hopen, has_bit_zero in Hiff.
        destruct (has_bit_or_not (members n) x), (has_bit_or_not (gaps n) x); tauto. }
      intros G. split.
      - intros [HG Hgenus]. apply bits_ext. intros x. split; [intros Hx|apply HG]. destruct Hlast as [Hopen|Hfull].
        + destruct (Hdecided Hopen x) as [Hmember|]; [now apply HG|now destruct (fits_members c n G HG x)|assumption].
        + destruct genus as [g|]; [|easy]. apply N.eqb_eq in Hfull.
          destruct (has_bit_or_not (gaps n) x) as [|Hnew]; [assumption|].
          pose proof (bit_count_lt _ _ x (fits_gaps c n G HG) Hx Hnew). simpl in Hgenus. lia.
      - intros ->. split; [now apply (fewest_gaps_fit c all half)|]. destruct genus as [g|]; [simpl|exact I].
        destruct Hlast as [Hopen|Hfull]; [|now apply N.eqb_eq].
        apply andb_prop in Hsizes as [Hfew%N.leb_le Hroom%N.leb_le].
        enough (c <= bit_count (members n) + bit_count (gaps n)) by lia.
        rewrite <- bit_count_lor by (intros x; generalize (Hapart x); bits; tauto).
        rewrite <- (bit_count_all_below c) at 1. apply bit_count_le. intros x. bits. now apply Hdecided.
    Qed.

    Lemma wanted_refined : forall n next Q, refines c n next Q -> (forall G, fits c next G -> Q G) ->
      forall G, wanted next G <-> wanted n G /\ Q G.
    Proof.
      intros n next Q [_ Hextends Hkeeps] HQ G. unfold wanted. specialize (Hkeeps G). specialize (HQ G).
      pose proof (extends_fits c n next G Hextends). tauto.
    Qed.

    (** Every open number splits a node in two, each with fewer open numbers. *)
    Lemma split_node : forall n x, valid_node c n -> has_bit (open_numbers all n) x ->
      let smaller next := valid_node c next /\ bit_count (open_numbers all next) < bit_count (open_numbers all n) in
      smaller (with_member c all n x) /\ smaller (with_gap c n x) /\
      (forall G, wanted (with_member c all n x) G <-> wanted n G /\ ~ has_bit G x) /\
      (forall G, wanted (with_gap c n x) G <-> wanted n G /\ has_bit G x).
    Proof.
      intros n x Hn Hx smaller. pose proof (proj1 (proj1 (has_bit_open c all Hall n x) Hx)) as Hlt.
      destruct (with_member_spec c all Hall n x Hn) as [Hmember Hin]. specialize (Hin Hlt).
      destruct (with_gap_spec c all Hall n x Hn) as [Hgap Hout]. specialize (Hout Hlt).
      assert (Hsmaller : forall next Q,
        refines c n next Q -> has_bit (members next) x \/ has_bit (gaps next) x -> smaller next).
      { intros next Q [Hvalid Hextends _] Hdecided. split; [exact Hvalid|].
        apply (bit_count_lt _ _ x); [intros y; now apply (extends_open c all Hall)|exact Hx|].
        rewrite (has_bit_open c all Hall). tauto. }
      split; [eauto|]. split; [eauto|]. split; [apply (wanted_refined _ _ _ Hmember)|apply (wanted_refined _ _ _ Hgap)].
      all: intros G HG; now apply HG.
    Qed.

    Lemma visit_or_spec : forall split n s, valid_node c n ->
      (forall next x t, valid_node c next -> extends n next -> has_bit (open_numbers all next) x ->
         visited (wanted next) t (split next x t)) ->
      visited (wanted n) s (visit_or c all half genus tests node_steps split n s).
    Proof.
      intros split given before Hgiven Hsplit. apply visited_spending. generalize (spend node_steps before). intros s.
      destruct (deduce_all_spec c all Hall tests given Hgiven) as [Hn Hextends Hkeeps].
      set (n := fold_left _ tests given) in *.
      apply (visited_ext (wanted n)).
      2: { intros G. specialize (Hkeeps G). pose proof (extends_fits c _ _ G Hextends). unfold wanted, passes. tauto. }
      cbv zeta. destruct (is_possible c genus n) eqn:Hpossible; cbn [negb].
      2: { apply visited_none; [reflexivity|]. intros _ G HG%wanted_is_possible; congruence. }
      set (open := open_numbers all n). set (x := lowest open).
      assert (Hupper : open = 0 \/ (half <=? x) = true -> forall y, has_bit open y -> half <= y).
      { intros Hcase y Hy. destruct (N.eq_dec open 0) as [Hempty|[_ Hleast]%lowest_spec]; [now rewrite Hempty in Hy|].
        specialize (Hleast y Hy). fold x in Hleast. rewrite N.leb_le in Hcase.
        destruct Hcase as [Hempty|]; [now rewrite Hempty in Hy|lia]. }
      destruct (_ || _) eqn:Hlast.
      - rewrite orb_true_iff, andb_true_iff, N.eqb_eq in Hlast.
        pose proof (only_semigroup n Hn Hpossible (Hupper ltac:(tauto)) ltac:(tauto)) as Honly.
        destruct (counter tests) as [add|] eqn:Hcounter.
        + apply counter_spec in Hcounter as [Hadd Hpasses].
          apply (visited_all _ [gaps n]); [|intros done; now apply (Hcount add [_])].
          apply (enumerates_ext _ _ _ (lists_enumerates _ _ (lists_one _))). intros G. unfold wanted. rewrite Honly.
          intuition.
        + eapply visited_ext; [now apply (visit_semigroup_spec n), Honly|]. intros G. unfold wanted. rewrite Honly.
          split; now intros [-> Hpasses].
      - apply orb_false_elim in Hlast as [Hopen%N.eqb_neq%lowest_spec _].
        destruct (if half <=? x then _ else _) as [add|] eqn:Hcounter; [|apply Hsplit; [assumption..|apply Hopen]].
        destruct (half <=? x); [|easy]. apply counter_spec in Hcounter as [Hadd Hpasses].
        apply andb_prop in Hpossible as [Hconsistent Hsizes].
        destruct (is_empty_spec (N.land (members n) (gaps n))) as [Hapart|]; [|easy].
        unshelve epose proof (count_upper_half_spec c all half n Hall Hhalf Hn Hapart _ limit genus (steps_taken s) _)
          as Hupper_half.
        { apply Hupper. now right. }
        { intros g Hg. rewrite Hg in Hsizes. now apply andb_prop in Hsizes as [Hfew%N.leb_le _]. }
        destruct (count_upper_half _ _ _ _ _ _ _) as [k steps]. destruct (is_over limit steps) eqn:Hover.
        + apply visited_none; [reflexivity|]. unfold stopped. simpl. now rewrite Hover.
        + destruct (Hupper_half eq_refl) as (l & Hl & ->). apply (visited_all _ l); [|intros done; now apply Hcount].
          apply (enumerates_ext _ _ _ Hl). intros G. unfold wanted. intuition.
    Qed.

    Lemma visit_node_spec : forall fuel n s, valid_node c n -> bit_count (open_numbers all n) < N.of_nat fuel ->
      visited (wanted n) s (visit_node c all half genus tests node_steps fuel n s).
    Proof.
      induction fuel as [|fuel IH]; intros n s Hn Hfuel; [lia|]. apply visit_or_spec; [exact Hn|].
      intros next x t Hnext Hextends Hx. destruct (split_node next x Hnext Hx) as ([? ?] & [? ?] & Hmember & Hgap).
      pose proof (bit_count_le _ _ (fun y => extends_open c all Hall n next y Hextends)).
      apply (visited_then (wanted (with_member c all next x)) (wanted (with_gap c next x)));
        [apply IH; [assumption|lia]..| |].
      all: intros G; rewrite Hmember, Hgap; destruct (has_bit_or_not G x); tauto.
    Qed.
  End Node.

  Lemma visit_conductor_spec : forall c s,
    visited (fun G => solutions conditions G /\ has_conductor G c) s (visit_conductor c s).
  Proof.
    intros c s. apply visited_spending. pose proof (start_spec c _ eq_refl conditions) as Hstart. cbv zeta.
    destruct (start _ _ _) as [[n genus]|]; [destruct Hstart as [Hn Hstart]|].
    - eapply visited_ext; [apply visit_node_spec; [reflexivity| |exact Hn|]|].
      + pose proof (division (c + 1) 2 ltac:(easy)) as Hparity. revert Hparity.
        generalize ((c + 1) / 2) ((c + 1) mod 2). lia.
      + rewrite N2Nat.id, N.add_1_r. apply N.lt_succ_r. rewrite <- (bit_count_all_below c) at 2. apply bit_count_le.
        intros x. unfold open_numbers. bits. tauto.
      + intros G. unfold wanted. now rewrite solutions_iff, Hstart.
    - apply visited_none; [reflexivity|]. now intros _ G [HG%Hstart _]%solutions_iff.
  Qed.

  Lemma visit_conductors_spec : forall count c s,
    visited (fun G => solutions conditions G /\ c <= conductor_after G < c + N.of_nat count) s
      (visit_conductors count c s).
  Proof.
    assert (Hconductor : forall G c, has_conductor G c <-> conductor_after G = c).
    { intros G c. split; [apply has_conductor_unique|intros <-]; apply conductor_after_spec. }
    induction count as [|count IH]; intros c s; [apply visited_none; [reflexivity|lia]|].
    eapply visited_then; [apply visit_conductor_spec|apply IH|..]; intros G; cbv beta; rewrite Hconductor; [|lia].
    destruct (N.eq_dec (conductor_after G) c); intuition lia.
  Qed.

  Lemma least_conductor_spec : forall G condition,
    meets (complement G) condition -> least_conductor condition <= conductor_after G.
  Proof.
    intros G [g|f| | | |]; simpl; try lia; pose proof (conductor_after_spec G) as Hc.
    - intros <-%complement_genus. rewrite <- (bit_count_all_below (conductor_after G)). apply bit_count_le. intros x.
      bits. apply Hc.
    - intros (d & Hd%complement_conductor & Hf). pose proof (has_conductor_unique _ _ _ Hc Hd). lia.
  Qed.

  (** No semigroup that meets the conditions has a conductor above [top]. *)
  Definition conductors_within (top : N) : Prop := forall G, solutions conditions G -> conductor_after G <= top.

  (** The search finds some of the semigroups, once each, and all of them unless it stops. *)
  Lemma search_spec : forall top empty, conductors_within top -> holds [] empty ->
    exists l, holds l (found (search top empty)) /\ NoDup l /\ (forall G, In G l -> solutions conditions G) /\
      (stopped (search top empty) = false -> enumerates (solutions conditions) l).
  Proof.
    intros top empty Htop Hempty. unfold search. set (first := largest _).
    destruct (visit_conductors_spec (N.to_nat (top + 1 - first)) first (State 0 empty) [] Hempty)
      as (l & Hl & Honly & Hholds & Hall).
    exists l. rewrite app_nil_r in Hholds. split; [exact Hholds|]. split; [exact Hl|]. split; [apply Honly|].
    intros Hfinished. split; [exact Hl|]. intros G. split; [apply Honly|]. intros HG. apply (Hall Hfinished).
    split; [exact HG|].
    specialize (Htop G HG). enough (first <= conductor_after G) by lia.
    apply largest_le. intros ? (condition & <- & Hin)%in_map_iff. now apply least_conductor_spec, HG.
  Qed.
End Search.
