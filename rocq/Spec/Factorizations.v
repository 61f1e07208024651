(** * Factorizations, and the invariants that are defined by them

    A factorization of [x] says how many times each minimal generator occurs in a sum that is [x].
    Throughout, [a] is the ascending list of the minimal generators. *)

From Coq Require Import List NArith Sorted Relations.
From Numsg Require Import Spec.Semigroup Spec.Invariants.
Import ListNotations.
Local Open Scope N_scope.

(** ** Factorizations and their lengths *)

(** The dot product. *)
Fixpoint dot (z a : list N) : N :=
  match z, a with
  | k :: z, g :: a => k * g + dot z a
  | _, _ => 0
  end.

(** [z] has an entry for each generator, and stands for a sum that is [x]. *)
Definition factorization (a : list N) (x : N) (z : list N) : Prop := length z = length a /\ dot z a = x.

(** The length of a factorization: the number of terms in its sum. *)
Definition terms (z : list N) : N := fold_right N.add 0 z.

(** [x] has a factorization of length [k]. *)
Definition has_length (a : list N) (x k : N) : Prop := exists z, factorization a x z /\ terms z = k.

(** [z] uses the generator at index [i]. *)
Definition uses (z : list N) (i : nat) : Prop := nth i z 0 <> 0.

(** [f] of two vectors, entry by entry. *)
Fixpoint entrywise (f : N -> N -> N) (y z : list N) : list N :=
  match y, z with
  | j :: y, k :: z => f j k :: entrywise f y z
  | _, _ => []
  end.

(** The length of the longer of two factorizations, once their common terms are cancelled. *)
Definition distance (y z : list N) : N := N.max (terms y) (terms z) - terms (entrywise N.min y z).

(** The lexicographic order on vectors of one length. *)
Fixpoint lex_lt (y z : list N) : Prop :=
  match y, z with
  | j :: y, k :: z => j < k \/ (j = k /\ lex_lt y z)
  | _, _ => False
  end.

(** [l] holds the vectors of [P], once each, in lexicographic order. *)
Definition lists_vectors (P : list N -> Prop) (l : list (list N)) : Prop :=
  StronglySorted lex_lt l /\ forall z, In z l <-> P z.

(** The factorizations of [n]. *)
Definition spec_factorizations (S : set) (n : N) (l : list (list N)) : Prop :=
  exists a, spec_minimal_generators S a /\ lists_vectors (factorization a n) l.

(** The number of factorizations of [n]. *)
Definition spec_denumerant (S : set) (n : N) (k : N) : Prop :=
  exists l, spec_factorizations S n l /\ k = size l.

(** The lengths of the factorizations of [n]. *)
Definition spec_length_set (S : set) (n : N) (l : list N) : Prop :=
  exists a, spec_minimal_generators S a /\ lists (has_length a n) l.

(** [d] is the difference of two neighbouring lengths of [x]. *)
Definition length_gap (a : list N) (x d : N) : Prop :=
  d <> 0 /\ exists k, has_length a x k /\ has_length a x (k + d) /\ forall j, k < j < k + d -> ~ has_length a x j.

(** Every difference of two neighbouring lengths of a member. *)
Definition spec_delta_set (S : set) (l : list N) : Prop :=
  exists a, spec_minimal_generators S a /\ lists (fun d => exists x, length_gap a x d) l.

(** ** Betti elements and presentations *)

(** A chain of factorizations of [x] joins two vectors, and its neighbours are [close]. *)
Definition joined (close : list N -> list N -> Prop) (a : list N) (x : N) : list N -> list N -> Prop :=
  clos_refl_trans _ (fun y z => factorization a x y /\ factorization a x z /\ close y z).

(** Two factorizations are in one class when a chain joins them whose neighbours share a generator. *)
Definition same_class : list N -> N -> list N -> list N -> Prop :=
  joined (fun y z => exists i, uses y i /\ uses z i).

(** [x] has two or more classes of factorizations. *)
Definition betti_element (a : list N) (x : N) : Prop :=
  exists y z, factorization a x y /\ factorization a x z /\ ~ same_class a x y z.

(** The members with two or more classes of factorizations. *)
Definition spec_betti_elements (S : set) (l : list N) : Prop :=
  exists a, spec_minimal_generators S a /\ lists (betti_element a) l.

(** [r] is the least factorization of its class. *)
Definition least_of_class (a : list N) (x : N) (r : list N) : Prop :=
  factorization a x r /\ forall z, same_class a x r z -> ~ lex_lt z r.

(** The first vector paired with each later one. *)
Definition paired_with_first (l : list (list N)) : list (list (list N)) :=
  match l with
  | [] => []
  | first :: later => map (fun r => [first; r]) later
  end.

(** For each Betti element in turn, the least factorizations of its classes: the first of them
    paired with each later one. *)
Definition spec_minimal_presentation (S : set) (p : list (list (list N))) : Prop :=
  exists a betti firsts, spec_minimal_generators S a /\ lists (betti_element a) betti /\
    Forall2 (fun x => lists_vectors (least_of_class a x)) betti firsts /\ p = flat_map paired_with_first firsts.

(** The congruence that the pairs of [p] generate: the least equivalence that holds each pair,
    with any one vector added to both sides. *)
Definition follows_from (p : list (list (list N))) : list N -> list N -> Prop :=
  clos_refl_sym_trans _ (fun u v => exists y z w, In [y; z] p /\ length w = length y /\
                                     u = entrywise N.add y w /\ v = entrywise N.add z w).

(** [p] is a presentation: it holds relations, which are pairs of factorizations of one member,
    and every relation follows from them. *)
Definition presentation (a : list N) (p : list (list (list N))) : Prop :=
  (forall pair, In pair p -> exists x y z, pair = [y; z] /\ factorization a x y /\ factorization a x z) /\
  forall x y z, factorization a x y -> factorization a x z -> follows_from p y z.

(** Whether a minimal presentation has one pair fewer than there are minimal generators. *)
Definition spec_is_complete_intersection (S : set) (b : bool) : Prop :=
  exists e p, spec_embedding_dimension S e /\ spec_minimal_presentation S p /\ (b = true <-> size p + 1 = e).

(** ** Distances between factorizations *)

(** Steps of distance at most [d] join any two factorizations of any member. *)
Definition catenary_bound (a : list N) (d : N) : Prop :=
  forall x y z, factorization a x y -> factorization a x z -> joined (fun u v => distance u v <= d) a x y z.

(** The least [d] such that steps of distance at most [d] join any two factorizations of any member. *)
Definition spec_catenary_degree (S : set) (d : N) : Prop :=
  exists a, spec_minimal_generators S a /\ least (catenary_bound a) d.

(** [x - g] is a member of [S]. *)
Definition precedes (S : set) (g x : N) : Prop := g <= x /\ S (x - g).

(** Whenever [x] less a generator is a member, each factorization of [x] is within [d] of one that
    uses that generator. *)
Definition tame_bound (S : set) (a : list N) (d : N) : Prop :=
  forall i x z, (i < length a)%nat -> precedes S (nth i a 0) x -> factorization a x z ->
    exists y, factorization a x y /\ uses y i /\ distance z y <= d.

(** The least [d] such that, whenever [x] less a generator is a member, each factorization of [x] is
    within [d] of one that uses that generator. *)
Definition spec_tame_degree (S : set) (d : N) : Prop :=
  exists a, spec_minimal_generators S a /\ least (tame_bound S a) d.

(** Whenever a sum of generators less a generator is a member, so is the sum of at most [k] of its
    terms less that generator. *)
Definition omega_bound (S : set) (a : list N) (k : N) : Prop :=
  forall g x z, In g a -> precedes S g x -> factorization a x z ->
    exists y, Forall2 N.le y z /\ terms y <= k /\ precedes S g (dot y a).

(** The least [k] such that, whenever a sum of generators less a generator is a member, so is the sum
    of at most [k] of its terms less that generator. *)
Definition spec_omega_primality (S : set) (k : N) : Prop :=
  exists a, spec_minimal_generators S a /\ least (omega_bound S a) k.
