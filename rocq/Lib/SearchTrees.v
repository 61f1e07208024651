(** * Search trees that halve a range of keys

    A node holds the first key that reached it, and sends the later ones to one side of a pivot, the
    middle of its range. So no tree is deeper than the range has bits, whatever the order of the
    keys. The range affects only the depth, and no proof depends on it. *)

From Coq Require Import NArith Lia.
Local Open Scope N_scope.

(** ** A value for each key *)

Inductive dictionary (A : Type) : Type :=
| NoKeys
| Keys (key : N) (value : A) (pivot : N) (low high : dictionary A).
Arguments NoKeys {A}.
Arguments Keys {A}.

Section Dictionary.
  Context {A : Type} (default : A).

  Fixpoint value_at (x : N) (t : dictionary A) : A :=
    match t with
    | NoKeys => default
    | Keys key value pivot low high =>
        if x =? key then value else if x <? pivot then value_at x low else value_at x high
    end.

  Fixpoint set_value (x : N) (v : A) (from to : N) (t : dictionary A) : dictionary A :=
    match t with
    | NoKeys => Keys x v ((from + to) / 2) NoKeys NoKeys
    | Keys key value pivot low high =>
        if x =? key then Keys key v pivot low high
        else if x <? pivot then Keys key value pivot (set_value x v from pivot low) high
        else Keys key value pivot low (set_value x v pivot to high)
    end.

  (** It changes the value at [x], and no other. *)
  Lemma set_value_spec : forall x v y t from to,
    value_at y (set_value x v from to t) = if y =? x then v else value_at y t.
  Proof.
    intros x v y. induction t as [|key value pivot low IHlow high IHhigh]; intros from to; cbn [set_value].
    - cbn [value_at]. now destruct (y <? _).
    - destruct (N.eqb_spec x key), (N.ltb_spec x pivot); cbn [value_at]; rewrite ?IHlow, ?IHhigh.
      all: destruct (N.eqb_spec y key), (N.ltb_spec y pivot), (N.eqb_spec y x); reflexivity || lia.
  Qed.
End Dictionary.

(** ** The least value among the keys up to a number *)

Inductive minima : Type :=
| NoMinima
| Minima (key value pivot : N) (least_of_low : option N) (low high : minima).

Definition min_with (o : option N) (v : N) : N := match o with Some u => N.min u v | None => v end.

(** The least of [bound] and the values whose keys are at most [x]. *)
Fixpoint least_up_to (x : N) (t : minima) (bound : N) : N :=
  match t with
  | NoMinima => bound
  | Minima key value pivot least_of_low low high =>
      let bound := if key <=? x then N.min value bound else bound in
      if x <? pivot then least_up_to x low bound else least_up_to x high (min_with least_of_low bound)
  end.

Fixpoint add_value (x v from to : N) (t : minima) : minima :=
  match t with
  | NoMinima => Minima x v ((from + to) / 2) None NoMinima NoMinima
  | Minima key value pivot least_of_low low high =>
      if x <? pivot then Minima key value pivot (Some (min_with least_of_low v)) (add_value x v from pivot low) high
      else Minima key value pivot least_of_low low (add_value x v pivot to high)
  end.

(** A new value counts from its key on. *)
Lemma add_value_spec : forall x v y t from to bound,
  least_up_to y (add_value x v from to t) bound = least_up_to y t (if x <=? y then N.min v bound else bound).
Proof.
  intros x v y. induction t as [|key value pivot least_of_low low IHlow high IHhigh]; intros from to bound; cbn [add_value].
  - cbn [least_up_to]. now destruct (y <? _).
  - destruct (N.ltb_spec x pivot); cbn [least_up_to]; rewrite ?IHlow, ?IHhigh.
    all: destruct (N.ltb_spec y pivot); f_equal.
    all: destruct (N.leb_spec x y), (key <=? y), least_of_low; cbn [min_with]; lia.
Qed.
