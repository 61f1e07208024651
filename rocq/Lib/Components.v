(** * The connected components of a graph on numbers

    The vertices are added one at a time. Each joins up the components that it has an edge to. *)

From Coq Require Import Bool List NArith Permutation Relations.
Import ListNotations.

Lemma partition_filters : forall {A : Type} (p : A -> bool) l,
  partition p l = (filter p l, filter (fun x => negb (p x)) l).
Proof. induction l as [|x l IH]; [reflexivity|]. simpl. rewrite IH. now destruct (p x). Qed.

Lemma concat_filters : forall {A : Type} (p : list A -> bool) l,
  Permutation (concat (filter p l) ++ concat (filter (fun x => negb (p x)) l)) (concat l).
Proof.
  induction l as [|x l IH]; [constructor|]. simpl. destruct (p x); simpl.
  - rewrite <- app_assoc. now apply Permutation_app_head.
  - rewrite Permutation_app_swap_app. now apply Permutation_app_head.
Qed.

(** Lists that join up with no repeat, and are not empty, are distinct and share no entry. *)
Lemma distinct_parts : forall {A : Type} (parts : list (list A)), NoDup (concat parts) -> ~ In [] parts ->
  NoDup parts /\ forall C D g, In C parts -> In D parts -> In g C -> In g D -> C = D.
Proof.
  induction parts as [|P parts IH]; intros Hall Hfull; [split; [constructor|easy]|].
  assert (Hsplit : NoDup (concat parts) /\ forall g C, In g P -> In C parts -> ~ In g C).
  { clear - Hall. simpl in Hall. induction P as [|h P IH]; [easy|]. apply NoDup_cons_iff in Hall as [Hh [Hrest Hapart]%IH].
    split; [exact Hrest|]. intros g C [<-|Hg] HC Hin; [|now apply (Hapart g C)]. apply Hh, in_or_app. right. apply in_concat. eauto. }
  destruct Hsplit as [Hrest Hapart]. destruct (IH Hrest) as [Hdistinct Hdisjoint]; [auto with datatypes|]. split.
  - constructor; [|exact Hdistinct]. intros HP. destruct P as [|g P]; [apply Hfull, in_eq|]. apply (Hapart g (g :: P)); auto using in_eq.
  - intros C D g [<-|HC] [<-|HD] HgC HgD; eauto; exfalso; eapply Hapart; eauto.
Qed.

Section Graph.
  Variable adjacent : N -> N -> bool.

  Fixpoint components (vertices : list N) : list (list N) :=
    match vertices with
    | [] => []
    | g :: rest =>
        let (near, far) := partition (existsb (adjacent g)) (components rest) in (g :: concat near) :: far
    end.

  (** Each vertex is in one component. *)
  Lemma components_partition : forall vertices, Permutation (concat (components vertices)) vertices.
  Proof.
    induction vertices as [|g rest IH]; [constructor|]. cbn [components]. rewrite partition_filters.
    simpl. constructor. now rewrite concat_filters.
  Qed.

  (** The entries of the components are the vertices. *)
  Lemma in_components : forall vertices g, In g vertices <-> exists C, In C (components vertices) /\ In g C.
  Proof. intros vertices g. rewrite <- in_concat. split; apply Permutation_in; now rewrite components_partition. Qed.

  (** No component is empty. *)
  Lemma components_nonempty : forall vertices, ~ In [] (components vertices).
  Proof.
    induction vertices as [|g rest IH]; [easy|]. cbn [components]. rewrite partition_filters. now intros [|[Hin _]%filter_In].
  Qed.

  (** An equivalence that holds along each edge holds within each component. *)
  Lemma components_connected : forall (R : N -> N -> Prop) vertices,
    (forall g h, R g h -> R h g) -> (forall g h k, R g h -> R h k -> R g k) ->
    (forall g h, In g vertices -> In h vertices -> g = h \/ adjacent g h = true -> R g h) ->
    forall C g h, In C (components vertices) -> In g C -> In h C -> R g h.
  Proof.
    intros R vertices Hsym Htrans. induction vertices as [|v rest IH]; intros Hedge; [easy|].
    specialize (IH ltac:(auto with datatypes)). cbn [components]. rewrite partition_filters.
    intros C g h [HC|[HC _]%filter_In]; [|now apply IH]. enough (forall k, In k C -> R v k) by eauto.
    subst C. intros k [<-|(D & [HD (u & Hu & Hvu)%existsb_exists]%filter_In & Hk)%in_concat]; [auto using in_eq|].
    apply (Htrans v u k); [|now apply (IH D)]. apply Hedge; [apply in_eq|right; apply in_components; eauto|auto].
  Qed.

  (** No edge leaves a component. *)
  Lemma components_closed : (forall g h, adjacent g h = adjacent h g) -> forall vertices C g h,
    In C (components vertices) -> In g C -> In h vertices -> adjacent g h = true -> In h C.
  Proof.
    intros Hsym. induction vertices as [|v rest IH]; [easy|]. cbn [components]. rewrite partition_filters.
    intros C g h [<-|[HC Hfar]%filter_In] Hg Hh Hgh.
    - destruct Hh as [<-|Hh]; [apply in_eq|right]. apply in_concat. destruct Hg as [<-|(D & HD & Hg)%in_concat].
      + apply in_components in Hh as (D & HD & Hh). exists D. rewrite filter_In, existsb_exists. eauto 6.
      + exists D. split; [exact HD|]. apply filter_In in HD as [HD _]. now apply (IH D g).
    - destruct Hh as [<-|Hh]; [|now apply (IH C g)]. rewrite Hsym in Hgh.
      now rewrite (proj2 (existsb_exists _ _)) in Hfar by eauto.
  Qed.
End Graph.
