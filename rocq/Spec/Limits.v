(** * When the fast engine may refuse

    The fast engine answers [too_large] only where [past_limit] holds, and with
    its default limits that is never so in the guaranteed range. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Semigroup Spec.Invariants Spec.Case.
Local Open Scope N_scope.

Record limits : Type := Limits {
  max_multiplicity : N;
  max_list : N;
  max_work : N
}.

Definition default_limits : limits := {|
  max_multiplicity := 12000000;
  max_list := 60000000;
  max_work := 20000000000
|}.

(** Long numbers take more memory. Where a generator has more than 63 bits, each
    entry of a table or list counts this many times against its limit. *)
Definition weight (d : description) : N :=
  match d with
  | ByGenerators l => if largest l <? 2 ^ 63 then 1 else 3 + N.log2 (largest l) / 256
  | _ => 1
  end.

(** How many numbers and truth values there are in a value, at all depths. *)
Fixpoint value_size (v : value) : N :=
  match v with
  | Natural _ | Integer _ | Boolean _ => 1
  | Naturals l => size l
  | Integers l => size l
  | Booleans l => size l
  | Nested l => fold_right (fun entry k => value_size entry + k) 0 l
  end.

(** The limit on lists applies to each invariant that is a list, unless that list only
    answers the case's own [members], one for one. *)
Definition size_is_limited (q : name) : bool :=
  match row_meaning (row_of q), row_shape (row_of q) with
  | OnMembers _, _ | _, (NaturalShape | IntegerShape | BooleanShape) => false
  | _, (NaturalsShape | IntegersShape | BooleansShape | NestedShape _) => true
  end.

(** The right answer to [c] has such a list, of size [k]. *)
Definition answer_has_list (c : case) (k : N) : Prop :=
  numerical_semigroup (case_set c) /\
  exists q v, In q (case_ask c) /\ size_is_limited q = true /\ right_value c q v /\ k = value_size v.

(** [c] asks for an Apéry set at its own number [n]. *)
Definition asks_apery_at (c : case) (n : N) : Prop :=
  case_n c = Some n /\ (In Apery (case_ask c) \/ In AperyByResidue (case_ask c)).

(** [S] has [k] or more minimal generators. *)
Definition has_minimal_generators (S : set) (k : N) : Prop :=
  exists l, NoDup l /\ k = size l /\ forall x, In x l -> minimal_generator S x.

(** The work that an invariant takes beyond the table, for the multiplicity [m], the embedding
    dimension [e], the largest minimal generator [top], the conductor, and the case's [n]. The
    factors are such that the default limit is reached in seconds. *)
Definition invariant_work (q : name) (m e top conductor n : N) : N :=
  let reach := conductor + 2 * top in
  let classes := 20 * e * e * N.min (m * e) reach in
  match q with
  | Factorizations => 400 * e * n
  | Denumerant =>
      let bits := N.log2 n + 1 in
      N.min (350 * e * n / 2 ^ (N.min e (bits / (e + 1)) - 1)) (e * e * top * bits * (100 + e * bits / 3))
  | LengthSet => 120 * e * N.min (n * (top - m) / top) ((top - m) * (top - m)) + 400 * (n / m - n / top)
  | BettiElements | IsCompleteIntersection => classes
  | MinimalPresentation => classes + 5 * e * reach
  | CatenaryDegree => classes + e * reach * (reach / m) / 16
  | TameDegree | OmegaPrimality => e * e * N.min (2 ^ N.min e 64) reach * (reach / m + 1) * (reach / 32 + 100)
  | DeltaSet => (top - m) * N.min (200 * (e + 8) * top) ((top - m + 50 * e) * (top - m))
  | HilbertNumerator => 250 * N.min (m * 2 ^ N.min e 64 * (1 + e / 8)) (e * (conductor + e * top))
  | _ => 0
  end.

(** [c] asks for an invariant that takes the work [w]. *)
Definition asks_work (c : case) (w : N) : Prop :=
  exists q m a conductor n, In q (case_ask c) /\ spec_multiplicity (case_set c) m /\
    spec_minimal_generators (case_set c) a /\ spec_conductor (case_set c) conductor /\ apery_base c n /\
    w = invariant_work q m (size a) (largest a) conductor n.

(** The case [c] is past the limit [l]. *)
Definition past_limit (bounds : limits) (c : case) (l : limit) : Prop :=
  let S := case_set c in
  let w := weight (case_description c) in
  match l with
  | MaxMultiplicity =>
      exists m, spec_multiplicity S m /\ max_multiplicity bounds < m * w
  | MaxList =>
      exists k, (answer_has_list c k \/ asks_apery_at c k) /\ max_list bounds < k * w
  | MaxWork =>
      (exists m k, spec_multiplicity S m /\ has_minimal_generators S k /\ max_work bounds < m * k) \/
      (exists k, asks_work c k /\ max_work bounds < k)
  end.

(** The range in which a fast engine must answer. The Frobenius number and the
    lengths of the case's own lists do not matter here. *)
Record must_answer (c : case) : Prop := {
  multiplicity_in_range : forall m, spec_multiplicity (case_set c) m -> m <= 10 ^ 7;
  n_in_range : forall n, case_n c = Some n -> n < 2 ^ 64;
  apery_in_range : forall n, asks_apery_at c n -> n <= 10 ^ 7;
  work_in_range : forall m k, spec_multiplicity (case_set c) m ->
    has_minimal_generators (case_set c) k -> m * k <= 10 ^ 10;
  lists_in_range : forall k, answer_has_list c k -> k <= 5 * 10 ^ 7;
  generators_in_range : forall l, case_description c = ByGenerators l -> largest l < 2 ^ 63;
  invariant_work_in_range : forall w, asks_work c w -> w <= 10 ^ 10
}.

(** The part of that range in which [n] is small whatever is asked. *)
Record guaranteed (c : case) : Prop := {
  small_multiplicity : forall m, spec_multiplicity (case_set c) m -> m <= 10 ^ 7;
  small_n : forall n, case_n c = Some n -> n <= 10 ^ 7;
  small_work : forall m k, spec_multiplicity (case_set c) m ->
    has_minimal_generators (case_set c) k -> m * k <= 10 ^ 10;
  short_lists : forall k, answer_has_list c k -> k <= 5 * 10 ^ 7;
  short_generators : forall l, case_description c = ByGenerators l -> largest l < 2 ^ 63;
  small_invariant_work : forall w, asks_work c w -> w <= 10 ^ 10
}.
