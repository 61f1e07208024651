(** * The catenary degree is reached at a Betti element

    A step from one class to another has no common term, so its distance is the greater length.
    The best such step leaves from a shortest factorization of the class. *)

From Coq Require Import List NArith Relations Lia.
From Numsg Require Import Spec.Semigroup Spec.Factorizations Theory.Factorizations Theory.Classes.
Local Open Scope N_scope.

Section Generators.
  Variable a : list N.
  Hypotheses (Hnonzero : nonzero a) (Hdistinct : NoDup a).

  Lemma leaving_a_class : forall d x y z, joined (fun u v => distance u v <= d) a x y z ->
    same_class a x y z \/ exists u, same_class a x y u /\ terms u <= d.
  Proof.
    intros d x. induction 1 as [y z (Hy & Hz & Hclose)|y|y v z _ IHyv _ IHvz]; [|left; apply rt_refl|].
    - destruct (same_class_decidable a Hnonzero Hdistinct x y z Hy Hz) as [|Hapart]; [now left|right].
      exists y. split; [apply rt_refl|]. rewrite distance_disjoint in Hclose; [lia|].
      intros i Hyi Hzi. apply Hapart, rt_step. eauto.
    - destruct IHyv as [Hyv|], IHvz as [Hvz|(u & Hvu & Hu)]; eauto using same_class_trans.
  Qed.

  (** [d] bounds the steps exactly when each class of each Betti element has a length of at most [d]. *)
  Lemma catenary_bound_iff : forall d, catenary_bound a d <->
    forall x z, betti_element a x -> factorization a x z -> exists y, same_class a x z y /\ terms y <= d.
  Proof.
    intros d. split.
    - intros Hd x z (u & v & Hu & Hv & Hapart) Hz.
      destruct (leaving_a_class d x z u (Hd x z u Hz Hu)) as [Hzu|]; [|assumption].
      destruct (leaving_a_class d x z v (Hd x z v Hz Hv)) as [Hzv|]; [|assumption].
      destruct Hapart. apply same_class_sym in Hzu. eauto using same_class_trans.
    - intros Hshort. unfold catenary_bound. apply (betti_induction a Hnonzero Hdistinct).
      + intros x z. apply rt_refl.
      + intros x u v w. apply rt_trans.
      + intros x y z i Hi. induction 1 as [y z (Hy & Hz & Hclose)| |]; [|apply rt_refl|eapply rt_trans; eauto].
        apply rt_step. rewrite !add_term_factorization, distance_add_term; [auto|..]; destruct Hy, Hz; lia.
      + intros x y z Hx Hy Hz. destruct (Hshort x y Hx Hy) as (u & Hyu & Hu), (Hshort x z Hx Hz) as (v & Hzv & Hv).
        exists u, v. split; [exact Hyu|]. split; [apply rt_step|now apply same_class_sym].
        split; [exact (joined_factorization _ _ _ _ _ Hyu Hy)|]. split; [exact (joined_factorization _ _ _ _ _ Hzv Hz)|].
        unfold distance. lia.
  Qed.
End Generators.
