(** * Listing factorizations

    The search fixes one entry after another, and goes deeper only where the later generators can
    make up the rest. So every branch ends in a factorization, and the first is found at once. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Listing Lib.Lists Lib.Stream Theory.Generated.
From Numsg Require Import Theory.Factorizations Fast.Factorizations.SumSets.
Import ListNotations.
Local Open Scope N_scope.

Local Notation later := (unit -> stream (list N)).

(** Tries the counts of [g] from [k] on, where [x] is what [k] copies leave. *)
Fixpoint each_count (deeper : N -> N -> later -> stream (list N)) (g bits : N) (after : later)
    (counts : nat) (k x : N) : stream (list N) :=
  match counts with
  | O => after tt
  | S counts =>
      if N.testbit bits x then deeper k x (fun _ => each_count deeper g bits after counts (k + 1) (x - g))
      else each_count deeper g bits after counts (k + 1) (x - g)
  end.

(** The factorizations of a member [x], each behind the reverse of [chosen], and then [after]. *)
Fixpoint search (levels : list (N * N)) (chosen : list N) (x : N) (after : later) : stream (list N) :=
  match levels with
  | [] => Next (reverse chosen) after
  | [(g, _)] => Next (rev_append chosen [x / g]) after
  | (g, bits) :: levels => each_count (fun k => search levels (k :: chosen)) g bits after (N.to_nat (x / g + 1)) 0 x
  end.

(** The factorizations of [x], given the [suffix_sums] up to [x] or beyond. *)
Definition enumerate (sums : list (N * N) * N) (x : N) : stream (list N) :=
  if N.testbit (snd sums) x then search (fst sums) [] x (fun _ => Done) else Done.

Definition least_factorization (sums : list (N * N) * N) (x : N) : list N :=
  match enumerate sums x with Next z _ => z | Done => [] end.

(** ** Proofs *)

Lemma each_count_spec : forall deeper g bits after (found : N -> list (list N)) x,
  (forall k, if N.testbit bits (x - k * g) then forall rest, to_list (deeper k (x - k * g) rest) = found k ++ to_list (rest tt)
             else found k = []) ->
  forall counts k, to_list (each_count deeper g bits after (N.to_nat counts) k (x - k * g)) =
                   flat_map found (range k counts) ++ to_list (after tt).
Proof.
  intros deeper g bits after found x Hdeeper. induction counts as [|counts IH] using N.peano_ind; intros k; [reflexivity|].
  rewrite N2Nat.inj_succ, range_cons. cbn [each_count flat_map]. replace (x - k * g - g) with (x - (k + 1) * g) by lia.
  specialize (Hdeeper k). rewrite <- app_assoc, <- IH. destruct (N.testbit _ _); now rewrite Hdeeper.
Qed.

Lemma no_factorizations : forall a x, nonzero a -> ~ generated a x -> all_factorizations a x = [].
Proof.
  intros a x Ha Hx. pose proof (proj2 (all_factorizations_spec a x Ha)) as Hin.
  destruct (all_factorizations a x) as [|z l]; [reflexivity|]. destruct Hx. apply generated_factorization. exists z. apply Hin, in_eq.
Qed.

Lemma last_generator : forall g x, nonzero [g] -> generated [g] x -> all_factorizations [g] x = [[x / g]].
Proof.
  intros g x Ha (k & y & ->%generated_nil & ->)%generated_cons. pose proof (Ha g (in_eq _ _)) as Hg.
  rewrite N.add_0_r, N.div_mul by exact Hg. apply (lists_vectors_unique _ _ _ (all_factorizations_spec _ _ Ha)).
  split; [repeat constructor|]. intros z. unfold factorization. split; [intros [<-|[]]; simpl; lia|].
  destruct z as [|j [|]]; try easy. cbn [dot]. intros [_ Hdot]. left. f_equal. nia.
Qed.

Lemma search_spec : forall bound a levels chosen x after, nonzero a -> suffixes_of bound a levels -> x <= bound -> generated a x ->
  to_list (search levels chosen x after) = map (rev_append chosen) (all_factorizations a x) ++ to_list (after tt).
Proof.
  intros bound. induction a as [|g a IH]; intros [|[h bits] levels] chosen x after Ha Hlevels Hbound Hx; try easy.
  { apply generated_nil in Hx as ->. apply to_list_next. }
  destruct Hlevels as (-> & Hbits & Hlevels). destruct levels as [|level levels].
  { destruct a; [|easy]. rewrite last_generator by assumption. apply to_list_next. }
  apply nonzero_cons in Ha as [Hg Ha].
  change (search _ _ _ _) with
    (each_count (fun k => search (level :: levels) (k :: chosen)) g bits after (N.to_nat (x / g + 1)) 0 x).
  rewrite <- (N.sub_0_r x) at 2. change (x - 0) with (x - 0 * g).
  rewrite (each_count_spec _ _ _ _ (fun k => map (rev_append (k :: chosen)) (all_factorizations a (x - k * g)))).
  - f_equal. cbn [all_factorizations]. rewrite !flat_map_concat_map, concat_map, map_map. f_equal.
    apply map_ext. intros k. now rewrite map_map.
  - intros k. specialize (Hbits (x - k * g)). destruct (N.testbit _ _).
    + intros rest. apply IH; tauto.
    + rewrite no_factorizations; [reflexivity|exact Ha|]. intros Hmember. discriminate (proj2 Hbits ltac:(split; [lia|exact Hmember])).
Qed.

(** It gives all the factorizations, in order. *)
Lemma enumerate_spec : forall bound a x, nonzero a -> x <= bound ->
  to_list (enumerate (suffix_sums bound a) x) = all_factorizations a x.
Proof.
  intros bound a x Ha Hx. destruct (suffix_sums_spec bound a Ha) as [Hlevels Hbits]. unfold enumerate.
  specialize (Hbits x). destruct (N.testbit _ _).
  - rewrite (search_spec bound a) by tauto. rewrite app_nil_r. apply map_id.
  - rewrite no_factorizations; [reflexivity|exact Ha|]. intuition discriminate.
Qed.

(** [z] is the least vector of [P]. *)
Definition least_vector (P : list N -> Prop) (z : list N) : Prop := P z /\ forall y, P y -> z = y \/ lex_lt z y.

(** A list of vectors starts with the least. *)
Lemma first_vector : forall P l z, lists_vectors P l -> P z -> least_vector P (hd [] l).
Proof.
  intros P [|first l] z [Hsorted Hin] Hz%Hin; [easy|]. apply sorted_cons in Hsorted as [_ Hfirst].
  split; [apply Hin, in_eq|]. intros y [|]%Hin; auto.
Qed.

(** It is the least factorization of a member. *)
Lemma least_factorization_spec : forall bound a x, nonzero a -> x <= bound -> generated a x ->
  least_vector (factorization a x) (least_factorization (suffix_sums bound a) x).
Proof.
  intros bound a x Ha Hx [z Hz]%generated_factorization.
  replace (least_factorization _ x) with (hd [] (all_factorizations a x)); [eauto using first_vector, all_factorizations_spec|].
  rewrite <- (enumerate_spec bound a x Ha Hx). unfold least_factorization. destruct (enumerate _ _); now rewrite ?to_list_next.
Qed.
