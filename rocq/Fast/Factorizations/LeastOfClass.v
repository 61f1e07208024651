(** * The least factorization of each class

    The least factorization of [x] that uses [g] is that of [x - g], with [g] added. The least of a
    class is the least of those, over its generators. *)

From Coq Require Import List NArith Sorted Permutation Relations Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Lib.Listing Lib.Components Theory.Factorizations.
From Numsg Require Import Theory.Classes Theory.Presentations Fast.Factorizations.SumSets.
From Numsg Require Import Fast.Factorizations.Enumeration.
Import ListNotations.
Local Open Scope N_scope.

(** ** Sorting a few vectors *)

Fixpoint lex_ltb (y z : list N) : bool :=
  match y, z with
  | j :: y, k :: z => if j =? k then lex_ltb y z else j <? k
  | _, _ => false
  end.

Lemma lex_ltb_spec : forall y z, Bool.reflect (lex_lt y z) (lex_ltb y z).
Proof.
  intros y z. apply Bool.iff_reflect. revert z. induction y as [|j y IH]; intros [|k z]; simpl; try easy.
  rewrite IH. destruct (N.eqb_spec j k); rewrite ?N.ltb_lt; intuition lia.
Qed.

Fixpoint insert_vector (z : list N) (l : list (list N)) : list (list N) :=
  match l with
  | [] => [z]
  | y :: rest => if lex_ltb z y then z :: l else if lex_ltb y z then y :: insert_vector z rest else l
  end.

Definition sort_vectors (l : list (list N)) : list (list N) := fold_right insert_vector [] l.

Lemma insert_vector_spec : forall z l, StronglySorted lex_lt l -> (forall y, In y l -> length y = length z) ->
  lists_vectors (fun y => In y (z :: l)) (insert_vector z l).
Proof.
  intros z. induction l as [|y l IH]; intros Hsorted Hlength; cbn [insert_vector]; [split; [repeat constructor|easy]|].
  pose proof (proj1 (sorted_cons _ _ _) Hsorted) as [Hl Hy].
  destruct (lex_ltb_spec z y) as [Hlt|Hnlt]; [|destruct (lex_ltb_spec y z) as [Hgt|Hngt]].
  - split; [|easy]. apply sorted_cons. split; [exact Hsorted|]. intros u [<-|Hu]; eauto using lex_trans.
  - destruct (IH Hl) as [Hrest Hin]; [auto with datatypes|]. split; [|intros u; simpl; rewrite Hin; simpl; tauto].
    apply sorted_cons. split; [exact Hrest|]. intros u [<-|Hu]%Hin; auto.
  - split; [exact Hsorted|]. destruct (lex_total y z (Hlength y (in_eq _ _))) as [|[->|]]; simpl; tauto.
Qed.

Lemma sort_vectors_spec : forall n l, (forall z, In z l -> length z = n) -> lists_vectors (fun z => In z l) (sort_vectors l).
Proof.
  intros n. induction l as [|z l IH]; intros Hlength; [split; [constructor|easy]|].
  destruct IH as [Hsorted Hin]; [auto with datatypes|]. destruct (insert_vector_spec z _ Hsorted) as [Hall Hnew].
  - intros y Hy%Hin. rewrite !Hlength; simpl; auto.
  - split; [exact Hall|]. intros y. rewrite (Hnew y). simpl. now rewrite Hin.
Qed.

Definition first_of (l : list (list N)) : list N := fold_left (fun y z => if lex_ltb z y then z else y) l (hd [] l).

(** It is the least of them. *)
Lemma first_of_spec : forall n l z, (forall y, In y l -> length y = n) -> In z l ->
  least_vector (fun y => In y l) (first_of l).
Proof.
  intros n [|first l] z Hlength Hz; [easy|]. unfold first_of. cbn [hd fold_left]. clear z Hz.
  replace (if lex_ltb first first then first else first) with first by now destruct (lex_ltb _ _).
  induction l as [|z l IH] using rev_ind; [split; [apply in_eq|intros y [|[]]; auto]|].
  rewrite app_comm_cons in *. rewrite fold_left_app. destruct IH as [Hin Hleast]; [auto using in_or_app|].
  cbn [fold_left]. set (y := fold_left _ l first) in *.
  destruct (lex_ltb_spec z y) as [Hlt|Hnot]; (split; [auto using in_or_app, in_eq|]); intros u [Hu|[<-|[]]]%in_app_or; auto.
  - right. destruct (Hleast u Hu) as [<-|]; eauto using lex_trans.
  - destruct (lex_total y z) as [|[|]]; [rewrite !Hlength; auto using in_or_app, in_eq|tauto..].
Qed.

(** ** The least factorizations *)

Fixpoint index_of (g : N) (a : list N) : nat :=
  match a with
  | [] => O
  | h :: a => if h =? g then O else S (index_of g a)
  end.

Lemma index_of_spec : forall g a, In g a -> (index_of g a < length a)%nat /\ nth (index_of g a) a 0 = g.
Proof.
  intros g. induction a as [|h a IH]; [easy|]. simpl. destruct (N.eqb_spec h g); [lia|]. intros [|[]%IH]; lia.
Qed.

Definition least_using (sums : list (N * N) * N) (a : list N) (x g : N) : list N :=
  add_term (index_of g a) (least_factorization sums (x - g)).

Definition class_minimum (sums : list (N * N) * N) (a : list N) (x : N) (C : list N) : list N :=
  first_of (map (least_using sums a x) C).

Definition class_minima (member : N -> bool) (minimum : list N -> list N) (a : list N) (x : N) : list (list N) :=
  sort_vectors (map minimum (classes member a x)).

Section Element.
  Variables (member : N -> bool) (a : list N) (x : N).
  Hypotheses (Hnonzero : nonzero a) (Hdistinct : NoDup a) (Hmember : forall y, member y = true <-> generated a y) (Hx : x <> 0).

  Lemma least_using_spec : forall bound C g, x <= bound -> In C (classes member a x) -> In g C ->
    least_vector (fun z => factorization a x z /\ occurs a z g) (least_using (suffix_sums bound a) a x g).
  Proof.
    intros bound C g Hbound HC HgC. destruct (proj1 (in_classes a member Hmember x g)) as (Hg & Hle & Hrest); [eauto|].
    destruct (least_factorization_spec bound a (x - g) Hnonzero) as [Hy Hleast]; [lia|exact Hrest|].
    destruct (index_of_spec g a Hg) as [Hi Hnth]. unfold least_using. set (i := index_of g a) in *. clearbody i. subst g.
    destruct (restore_term a x _ i Hi Hle Hy) as (Hz & Huses & _). split; [split; [exact Hz|now exists i]|].
    intros z (Hzx & j & Hzj & Hsame). destruct (remove_term a x z j Hzx Hzj) as (y & -> & Hj & _ & Hyx).
    apply NoDup_nth in Hsame as ->; [|assumption..]. rewrite lex_add_term. destruct (Hleast y Hyx) as [->|]; auto.
  Qed.

  (** It is the least factorization of the class. *)
  Lemma class_minimum_spec : forall bound C, x <= bound -> In C (classes member a x) ->
    least_vector (in_class a x C) (class_minimum (suffix_sums bound a) a x C).
  Proof.
    intros bound C Hbound HC. destruct (class_inhabited a member Hmember x C HC) as (_ & _ & g0 & Hg0 & _).
    pose proof (fun g => least_using_spec bound C g Hbound HC) as Husing. unfold class_minimum.
    edestruct (first_of_spec (length a) (map (least_using (suffix_sums bound a) a x) C)) as [Hin Hleast].
    { intros z (g & <- & Hg)%in_map_iff. apply (Husing g Hg). }
    { apply in_map, Hg0. }
    split; [apply in_map_iff in Hin as (g & <- & Hg); destruct (Husing g Hg) as [[Hz Hzg] _]; split; eauto|].
    intros z (Hz & g & Hg & Hzg). destruct (proj2 (Husing g Hg) z (conj Hz Hzg)) as [<-|Hsecond]; [auto using in_map|].
    right. destruct (Hleast _ (in_map _ _ _ Hg)) as [->|]; eauto using lex_trans.
  Qed.

  Variable minimum : list N -> list N.
  Hypothesis Hminimum : forall C, In C (classes member a x) -> least_vector (in_class a x C) (minimum C).

  Lemma minimum_is_least : forall C, In C (classes member a x) -> in_class a x C (minimum C) /\ least_of_class a x (minimum C).
  Proof.
    intros C HC. destruct (Hminimum C HC) as [Hclass Hleast]. split; [exact Hclass|]. split; [apply Hclass|].
    intros z Hz%(in_class_iff a Hdistinct member Hmember x C _ z HC Hclass) Hlt. apply (lex_asym _ _ Hlt).
    destruct (Hleast z Hz); congruence.
  Qed.

  (** They are the least factorizations of the classes, in order, one for each component. *)
  Lemma class_minima_spec : lists_vectors (least_of_class a x) (class_minima member minimum a x) /\
                       length (class_minima member minimum a x) = length (classes member a x).
  Proof.
    destruct (sort_vectors_spec (length a) (map minimum (classes member a x))) as [Hsorted Hin].
    { intros z (C & <- & HC)%in_map_iff. apply (minimum_is_least C HC). }
    split; [split; [exact Hsorted|]|].
    - intros r. unfold class_minima. rewrite Hin, in_map_iff. split; [intros (C & <- & HC); now apply minimum_is_least|]. intros Hr.
      destruct (class_of a member Hmember x r Hx (proj1 Hr)) as (C & HC & HrC). destruct (minimum_is_least C HC) as [Hclass Hleast].
      exists C. split; [|exact HC]. apply (least_of_class_unique a x _ _ Hleast Hr).
      now apply (in_class_iff a Hdistinct member Hmember x C).
    - rewrite <- (map_length minimum (classes member a x)).
      apply Permutation_length, NoDup_Permutation; [now apply lex_sorted_NoDup| |exact Hin].
      destruct (classes_disjoint a Hdistinct member Hmember x) as [Hnodup Hapart]. apply NoDup_map_in; [exact Hnodup|].
      intros C D HC HD Hsame. apply (Hapart C D (minimum C) HC HD); [|rewrite Hsame]; now apply minimum_is_least.
  Qed.
End Element.
