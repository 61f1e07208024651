(** * Factorizations over a list of generators

    Most proofs take a factorization apart one term at a time: [add_term] adds one, and a
    factorization that uses a generator is [add_term] of another. *)

From Coq Require Import List NArith Sorted Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Residues Lib.Listing Theory.Generated.
Import ListNotations.
Local Open Scope N_scope.

(** No generator is 0. *)
Definition nonzero (a : list N) : Prop := forall g, In g a -> g <> 0.

(** The same, for a first generator and the rest. *)
Lemma nonzero_cons : forall g a, nonzero (g :: a) -> g <> 0 /\ nonzero a.
Proof. unfold nonzero. auto with datatypes. Qed.

(** No generators give only the empty factorization, of 0. *)
Lemma factorization_nil : forall x z, factorization [] x z <-> z = [] /\ x = 0.
Proof. intros x [|k z]; unfold factorization; simpl; intuition congruence. Qed.

(** A factorization is a count of the first generator, and a factorization of what is left. *)
Lemma factorization_cons : forall g a x z, factorization (g :: a) x z <->
  exists k y, z = k :: y /\ k * g <= x /\ factorization a (x - k * g) y.
Proof.
  intros g a x z. unfold factorization. split.
  - destruct z as [|k y]; [easy|]. simpl. intros [Hlength Hdot]. exists k, y. repeat split; lia.
  - intros (k & y & -> & Hle & Hlength & Hdot). simpl. lia.
Qed.

(** The length of a vector, from its first entry and the rest. *)
Lemma terms_cons : forall k z, terms (k :: z) = k + terms z.
Proof. reflexivity. Qed.

(** ** One term more *)

Fixpoint add_term (i : nat) (z : list N) : list N :=
  match z, i with
  | [], _ => []
  | k :: z, O => k + 1 :: z
  | k :: z, S i => k :: add_term i z
  end.

(** It keeps the number of entries. *)
Lemma add_term_length : forall z i, length (add_term i z) = length z.
Proof. induction z as [|k z IH]; intros [|i]; simpl; auto. Qed.

(** It adds its generator to the sum. *)
Lemma add_term_dot : forall z a i, length z = length a -> dot (add_term i z) a = dot z a + nth i a 0.
Proof.
  induction z as [|k z IH]; intros [|g a] [|i] Hlength; try easy; cbn [add_term dot nth]; [lia|].
  rewrite IH by (simpl in Hlength; lia). lia.
Qed.

(** It adds 1 to the length. *)
Lemma add_term_terms : forall z i, (i < length z)%nat -> terms (add_term i z) = terms z + 1.
Proof.
  induction z as [|k z IH]; intros [|i] Hi; simpl in Hi; try lia; cbn [add_term]; rewrite !terms_cons, ?IH; lia.
Qed.

(** It uses its generator, and those that were used before. *)
Lemma add_term_uses : forall z i j, (i < length z)%nat -> uses (add_term i z) j <-> j = i \/ uses z j.
Proof.
  unfold uses. induction z as [|k z IH]; intros [|i] [|j] Hi; simpl in Hi; try lia; cbn [add_term nth]; rewrite ?IH; lia.
Qed.

(** It turns the factorizations of [x] into those of [x] plus its generator. *)
Lemma add_term_factorization : forall a i x z,
  factorization a (x + nth i a 0) (add_term i z) <-> factorization a x z.
Proof.
  intros a i x z. unfold factorization. rewrite add_term_length.
  split; intros [Hlength Hdot]; rewrite add_term_dot in * by exact Hlength; lia.
Qed.

(** Only an index of the vector can be used. *)
Lemma uses_index : forall z i, uses z i -> (i < length z)%nat.
Proof.
  unfold uses. induction z as [|k z IH]; intros [|i] Hi; simpl in *; try apply IH in Hi; lia.
Qed.

(** A factorization that uses a generator has one term more than a factorization of the difference. *)
Lemma remove_term : forall a x z i, factorization a x z -> uses z i ->
  exists y, z = add_term i y /\ (i < length a)%nat /\ nth i a 0 <= x /\ factorization a (x - nth i a 0) y.
Proof.
  intros a x z i [Hlength Hdot] Hi. pose proof (uses_index z i Hi) as Hindex.
  assert (exists y, z = add_term i y) as [y ->].
  { clear - Hi. revert i Hi. unfold uses. induction z as [|k z IH]; intros [|i] Hi; try easy; simpl in Hi.
    - exists (k - 1 :: z). cbn [add_term]. f_equal. lia.
    - destruct (IH i Hi) as [y ->]. now exists (k :: y). }
  rewrite add_term_length in *. rewrite add_term_dot in Hdot by exact Hlength. exists y. repeat split; lia.
Qed.

(** A factorization of the difference gives one that uses the generator. *)
Lemma restore_term : forall a x y i, (i < length a)%nat -> nth i a 0 <= x -> factorization a (x - nth i a 0) y ->
  factorization a x (add_term i y) /\ uses (add_term i y) i /\ terms (add_term i y) = terms y + 1.
Proof.
  intros a x y i Hi Hle Hy. rewrite <- (proj1 Hy) in Hi. rewrite add_term_uses, add_term_terms by exact Hi.
  apply (add_term_factorization a i) in Hy. rewrite N.sub_add in Hy by exact Hle. auto.
Qed.

(** A vector uses some generator, or has only zeros. *)
Lemma uses_or_zero : forall z, (exists i, uses z i) \/ (z = repeat 0 (length z)).
Proof.
  induction z as [|k z IH]; [now right|]. destruct (N.eq_dec k 0) as [->|Hk]; [|left; now exists O].
  destruct IH as [[i Hi]|Hzero]; [left; now exists (S i)|right; simpl; congruence].
Qed.

(** Zeros are a factorization of 0, of length 0. *)
Lemma zeros_spec : forall n a, dot (repeat 0 n) a = 0 /\ terms (repeat 0 n) = 0.
Proof. induction n as [|n IH]; intros [|g a]; simpl; auto. split; [reflexivity|apply (IH [])]. Qed.

(** A factorization of any number but 0 uses some generator. *)
Lemma uses_some : forall a x z, factorization a x z -> x <> 0 -> exists i, uses z i.
Proof.
  intros a x z [_ <-] Hx. destruct (uses_or_zero z) as [|Hzero]; [assumption|].
  destruct Hx. rewrite Hzero. apply zeros_spec.
Qed.

(** 0 has one factorization. *)
Lemma factorization_zero : forall a z, nonzero a -> factorization a 0 z -> z = repeat 0 (length a).
Proof.
  intros a z Ha Hz. destruct (uses_or_zero z) as [[i Hi]|Hzero]; [|now rewrite <- (proj1 Hz)].
  destruct (remove_term a 0 z i Hz Hi) as (_ & _ & Hindex & Hle & _). destruct (Ha _ (nth_In a 0 Hindex)). lia.
Qed.

(** The numbers with a factorization are those that are generated. *)
Lemma generated_factorization : forall a x, generated a x <-> exists z, factorization a x z.
Proof.
  induction a as [|g a IH]; intros x.
  - split; [intros ->%generated_nil; now exists []|intros (z & [_ ->]%factorization_nil); constructor].
  - rewrite generated_cons. split.
    + intros (k & y & (z & Hlength & <-)%IH & ->). exists (k :: z). split; simpl; congruence.
    + intros (z & (k & y & _ & Hle & Hy)%factorization_cons). exists k, (x - k * g). split; [apply IH; eauto|lia].
Qed.

(** ** Lengths *)

(** Only 0 has the length 0. *)
Lemma has_length_zero : forall a x, has_length a x 0 <-> x = 0.
Proof.
  intros a x. split.
  - intros (z & Hz & Hterms). destruct (N.eq_dec x 0) as [|Hx]; [assumption|].
    destruct (uses_some a x z Hz Hx) as [i Hi]. destruct (remove_term a x z i Hz Hi) as (y & -> & Hindex & _ & Hy & _).
    rewrite add_term_terms in Hterms; lia.
  - intros ->. exists (repeat 0 (length a)). repeat split; [apply repeat_length|apply zeros_spec|apply (zeros_spec _ a)].
Qed.

(** A sum of [k + 1] terms is a generator and a sum of [k]. *)
Lemma has_length_succ : forall a x k,
  has_length a x (k + 1) <-> exists g, In g a /\ g <= x /\ has_length a (x - g) k.
Proof.
  intros a x k. split.
  - intros (z & Hz & Hterms). destruct (uses_or_zero z) as [[i Hi]|Hzero].
    2: { rewrite Hzero, (proj2 (zeros_spec _ a)) in Hterms. lia. }
    destruct (remove_term a x z i Hz Hi) as (y & -> & Hindex & Hle & Hy). exists (nth i a 0).
    split; [now apply nth_In|]. split; [exact Hle|]. exists y. split; [exact Hy|].
    rewrite add_term_terms in Hterms; destruct Hy; lia.
  - intros (g & (i & Hi & <-)%(In_nth _ _ 0) & Hle & y & Hy & <-). exists (add_term i y).
    pose proof (restore_term a x y i Hi Hle Hy). tauto.
Qed.

(** A sum of [k] terms lies between [k] times any two bounds on the generators. *)
Lemma has_length_bounds : forall a low high x k, (forall g, In g a -> low <= g <= high) ->
  has_length a x k -> k * low <= x <= k * high.
Proof.
  intros a low high x k Ha. revert x. induction k as [|k IH] using N.peano_ind; intros x.
  - rewrite has_length_zero. lia.
  - rewrite <- N.add_1_r, has_length_succ. intros (g & Hg%Ha & Hle & Hrest%IH). lia.
Qed.

(** ** Distance *)

(** A common term leaves the distance as it is. *)
Lemma distance_add_term : forall y z i, length y = length z -> (i < length y)%nat ->
  distance (add_term i y) (add_term i z) = distance y z.
Proof.
  intros y z i Hlength Hi. unfold distance. rewrite !add_term_terms by lia.
  enough (terms (entrywise N.min (add_term i y) (add_term i z)) = terms (entrywise N.min y z) + 1) by lia.
  revert z i Hlength Hi. induction y as [|j y IH]; intros [|k z] [|i] Hlength Hi; simpl in Hlength, Hi; try lia.
  all: cbn [add_term entrywise]; rewrite !terms_cons, ?IH; lia.
Qed.

(** With no common term, the distance is the greater length. *)
Lemma distance_disjoint : forall y z, (forall i, uses y i -> ~ uses z i) -> distance y z = N.max (terms y) (terms z).
Proof.
  intros y z Hdisjoint. unfold distance. enough (terms (entrywise N.min y z) = 0) by lia.
  revert z Hdisjoint. induction y as [|j y IH]; intros [|k z] Hdisjoint; try reflexivity.
  cbn [entrywise]. rewrite terms_cons, (IH z (fun i => Hdisjoint (S i))).
  specialize (Hdisjoint O). unfold uses in Hdisjoint. simpl in Hdisjoint. lia.
Qed.

(** ** The lexicographic order *)

(** It is strict. *)
Lemma lex_asym : forall y z, lex_lt y z -> ~ lex_lt z y.
Proof.
  induction y as [|j y IH]; intros [|k z]; simpl; try easy.
  intros [Hlt|[Heq Hyz]] [Hgt|[Heq' Hzy]]; try lia. exact (IH z Hyz Hzy).
Qed.

(** It is transitive. *)
Lemma lex_trans : forall x y z, lex_lt x y -> lex_lt y z -> lex_lt x z.
Proof.
  induction x as [|i x IH]; intros [|j y] [|k z]; simpl; try easy.
  intros [Hlt|[-> Hxy]] [Hlt'|[-> Hyz]]; eauto. left. lia.
Qed.

(** It orders any two vectors of one length. *)
Lemma lex_total : forall y z, length y = length z -> lex_lt y z \/ y = z \/ lex_lt z y.
Proof.
  induction y as [|j y IH]; intros [|k z] Hlength; try easy; [auto|]. simpl.
  destruct (N.lt_trichotomy j k) as [|[->|]]; auto. injection Hlength as [|[->|]]%IH; auto.
Qed.

(** A common term leaves the order as it is. *)
Lemma lex_add_term : forall y z i, lex_lt (add_term i y) (add_term i z) <-> lex_lt y z.
Proof.
  induction y as [|j y IH]; intros [|k z] [|i]; cbn [add_term lex_lt]; try easy; [|now rewrite IH].
  now rewrite <- N.add_lt_mono_r, N.add_cancel_r.
Qed.

(** A set of vectors has at most one list. *)
Lemma lists_vectors_unique : forall P l r, lists_vectors P l -> lists_vectors P r -> l = r.
Proof.
  intros P l r [Hl Hinl] [Hr Hinr]. apply (sorted_unique lex_lt lex_asym); auto. intros z. now rewrite Hinl, Hinr.
Qed.

(** ** All factorizations, by the plainest search *)

Fixpoint all_factorizations (a : list N) (x : N) : list (list N) :=
  match a with
  | [] => if x =? 0 then [[]] else []
  | g :: a => flat_map (fun k => map (cons k) (all_factorizations a (x - k * g))) (range 0 (x / g + 1))
  end.

(** The counts [k] of [g] that fit in [x]. *)
Lemma in_counts : forall g x k, g <> 0 -> In k (range 0 (x / g + 1)) <-> k * g <= x.
Proof. intros g x k Hg. rewrite in_range, <- (le_quotient x g k Hg). generalize (x / g). lia. Qed.

(** It lists them in order. *)
Lemma all_factorizations_spec : forall a x, nonzero a -> lists_vectors (factorization a x) (all_factorizations a x).
Proof.
  induction a as [|g a IH]; intros x Ha; cbn [all_factorizations].
  { split; [destruct (x =? 0); repeat constructor|]. intros z. rewrite factorization_nil.
    destruct (N.eqb_spec x 0); simpl; intuition congruence. }
  apply nonzero_cons in Ha as [Hg Ha]. split.
  - induction (proj1 (range_lists 0 (x / g + 1))) as [|k ks _ IHks Hk]; [constructor|].
    apply sorted_app; [|exact IHks|].
    + apply (sorted_map lex_lt); [now apply IH|simpl; auto].
    + intros y z (u & <- & _)%in_map_iff (j & Hj & (v & <- & _)%in_map_iff)%in_flat_map.
      left. rewrite Forall_forall in Hk. auto.
  - intros z. rewrite in_flat_map, factorization_cons. split.
    + intros (k & Hk%in_counts & (y & <- & Hy%IH)%in_map_iff); eauto.
    + intros (k & y & -> & Hk & Hy). exists k. split; [now apply in_counts|now apply in_map, IH].
Qed.

(** A factorization uses the first generator not at all, or once more than a factorization of the difference. *)
Lemma first_generator_cases : forall g a x z, factorization (g :: a) x z <->
  (exists y, z = 0 :: y /\ factorization a x y) \/
  (g <= x /\ exists y, z = add_term 0 y /\ factorization (g :: a) (x - g) y).
Proof.
  intros g a x z. split.
  - intros Hz. destruct z as [|k y]; [now destruct Hz|]. destruct (N.eq_dec k 0) as [->|Hk].
    + left. exists y. destruct Hz as [[= Hlength] Hdot]. now repeat split.
    + right. destruct (remove_term _ _ _ O Hz Hk) as (u & Hu & _ & Hle & Hrest). eauto.
  - intros [(y & -> & Hlength & Hdot)|(Hle & y & -> & Hy)]; [split; simpl; congruence|].
    apply (restore_term (g :: a) x y O); [simpl; lia|exact Hle|exact Hy].
Qed.

(** Those that do not use it come first in the list. *)
Lemma split_factorizations : forall g a x, nonzero (g :: a) -> all_factorizations (g :: a) x =
  map (cons 0) (all_factorizations a x) ++ map (add_term 0) (if g <=? x then all_factorizations (g :: a) (x - g) else []).
Proof.
  intros g a x Hga. pose proof (all_factorizations_spec a x (proj2 (nonzero_cons _ _ Hga))) as [Hsorted Hin].
  pose proof (all_factorizations_spec (g :: a) (x - g) Hga) as [Hsorted' Hin'].
  apply (lists_vectors_unique _ _ _ (all_factorizations_spec _ x Hga)). split.
  - apply sorted_app; [apply (sorted_map lex_lt); simpl; auto| |].
    + destruct (g <=? x); [|constructor]. apply (sorted_map lex_lt); [exact Hsorted'|]. intros y z _ _. apply lex_add_term.
    + intros y z (u & <- & _)%in_map_iff (v & <- & Hv)%in_map_iff. destruct (g <=? x); [|easy].
      apply Hin', factorization_cons in Hv as (k & w & -> & _). left. lia.
  - intros z. rewrite first_generator_cases, in_app_iff, !in_map_iff. split.
    + intros [(y & <- & Hy%Hin)|(y & <- & Hy)]; [eauto|]. destruct (N.leb_spec g x); [apply Hin' in Hy; eauto|easy].
    + intros [(y & -> & Hy%Hin)|(->%N.leb_le & y & -> & Hy%Hin')]; eauto.
Qed.
