(** * Boxes of points

    The number of points in a box, the sum of their weights and the largest of them have closed
    forms. Only the proofs list the points. *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Lib.Listing Staircase.Points.
Import ListNotations.
Local Open Scope N_scope.

(** For each coordinate, its least value and how far it may exceed that. *)
Definition box : Type := list (N * N).

Definition bottom (b : box) : point := map fst b.

Definition top (b : box) : point := map (fun side => fst side + snd side) b.

Definition volume (b : box) : N := fold_right (fun side v => N.succ (snd side) * v) 1 b.

(** Twice the sum of the weights. *)
Definition double_weight (w : list N) (b : box) : N := volume b * (weigh w (bottom b) + weigh w (top b)).

Definition sum_over {A : Type} (f : A -> N) (l : list A) : N := fold_left (fun sum x => sum + f x) l 0.

(** ** Proofs *)

Definition within (b : box) (x : point) : Prop := Forall2 (fun side c => fst side <= c <= fst side + snd side) b x.

Fixpoint points_of (b : box) : list point :=
  match b with
  | [] => [[]]
  | side :: b => flat_map (fun c => map (cons c) (points_of b)) (range (fst side) (N.succ (snd side)))
  end.

(** A sum over two lists is the sum of the two sums. *)
Lemma sum_over_app : forall {A : Type} (f : A -> N) l r, sum_over f (l ++ r) = sum_over f l + sum_over f r.
Proof.
  intros A f l r. unfold sum_over. induction r as [|x r IH] using rev_ind; [rewrite app_nil_r; simpl; lia|].
  rewrite app_assoc, fold_left_app, IH, (fold_left_app _ r). simpl. lia.
Qed.

(** The first term of a sum. *)
Lemma sum_over_cons : forall {A : Type} (f : A -> N) x l, sum_over f (x :: l) = f x + sum_over f l.
Proof. intros A f x l. exact (sum_over_app f [x] l). Qed.

(** A map before a sum can be done within it. *)
Lemma sum_over_map : forall {A B : Type} (f : B -> N) (g : A -> B) l, sum_over f (map g l) = sum_over (fun x => f (g x)) l.
Proof. induction l as [|x l IH]; [reflexivity|]. cbn [map]. now rewrite !sum_over_cons, IH. Qed.

(** The list holds the points of the box. *)
Lemma in_points_of : forall b x, In x (points_of b) <-> within b x.
Proof.
  induction b as [|side b IH]; intros x; cbn [points_of].
  - split; [intros [<-|[]]; constructor|inversion 1; now left].
  - rewrite in_flat_map. split.
    + intros (c & Hc%in_range & (y & <- & Hy%IH)%in_map_iff). constructor; [lia|exact Hy].
    + inversion 1 as [|? c ? y Hc Hy]. exists c. split; [apply in_range; lia|now apply in_map, IH].
Qed.

Lemma size_points_of : forall b, size (points_of b) = volume b.
Proof.
  induction b as [|side b IH]; [reflexivity|]. cbn [points_of volume fold_right]. fold (volume b). rewrite <- IH.
  generalize (N.succ (snd side)). intros n. induction n as [|n IHn] using N.peano_ind; [reflexivity|].
  rewrite range_succ, flat_map_app, size_app. cbn [flat_map]. rewrite app_nil_r, size_map. unfold point in *. lia.
Qed.

Lemma weigh_layer : forall a w c (l : list point),
  sum_over (weigh (a :: w)) (map (cons c) l) = size l * c * a + sum_over (weigh w) l.
Proof.
  induction l as [|x l IH]; [reflexivity|]. cbn [map]. rewrite !sum_over_cons, size_cons, IH. cbn [weigh]. lia.
Qed.

Lemma weigh_points_of : forall b w, 2 * sum_over (weigh w) (points_of b) = double_weight w b.
Proof.
  unfold double_weight. induction b as [|[low extent] b IH]; intros [|a w]; try reflexivity.
  { cbn [weigh]. rewrite N.mul_0_r. clear IH. induction (points_of _) as [|x l IHl]; [reflexivity|now rewrite sum_over_cons]. }
  specialize (IH w). cbn [points_of volume fold_right bottom top map weigh fst snd].
  fold (volume b) (bottom b) (top b). set (layer := fun c => map (cons c) (points_of b)).
  assert (Hgrow : forall n, sum_over (weigh (a :: w)) (flat_map layer (range low (N.succ n))) =
    sum_over (weigh (a :: w)) (flat_map layer (range low n)) + (volume b * (low + n) * a + sum_over (weigh w) (points_of b))).
  { intros n. rewrite range_succ, flat_map_app, sum_over_app. cbn [flat_map]. rewrite app_nil_r, <- size_points_of.
    f_equal. apply weigh_layer. }
  cbn [weigh] in Hgrow. induction extent as [|n IHn] using N.peano_ind; rewrite Hgrow; clear Hgrow; [|unfold point in *; lia].
  change (sum_over _ (flat_map _ (range low 0))) with 0. lia.
Qed.

(** The volumes add up to the number of points. *)
Lemma size_all_points : forall boxes, size (flat_map points_of boxes) = sum_over volume boxes.
Proof.
  induction boxes as [|b boxes IH]; [reflexivity|]. cbn [flat_map]. now rewrite size_app, sum_over_cons, IH, size_points_of.
Qed.

(** The closed forms add up to twice the weight of all points. *)
Lemma weigh_all_points : forall w boxes,
  2 * sum_over (weigh w) (flat_map points_of boxes) = sum_over (double_weight w) boxes.
Proof.
  induction boxes as [|b boxes IH]; [reflexivity|]. cbn [flat_map].
  rewrite sum_over_app, sum_over_cons, <- IH, <- weigh_points_of. lia.
Qed.

(** The top is in the box. *)
Lemma top_within : forall b, within b (top b).
Proof. induction b; constructor; [lia|assumption]. Qed.

(** No point of the box weighs more. *)
Lemma top_heaviest : forall b x, within b x -> forall w, weigh w x <= weigh w (top b).
Proof.
  induction 1 as [|side c b x Hc _ IH]; intros [|a w]; try reflexivity.
  apply N.add_le_mono; [now apply N.mul_le_mono_r|apply IH].
Qed.

(** From a lighter point than the top, some generator leads on within the box. *)
Lemma below_top : forall b x, within b x -> forall w,
  weigh w x = weigh w (top b) \/ exists a y, In a w /\ within b y /\ weigh w y = weigh w x + a.
Proof.
  induction 1 as [|side c b x Hc Hx IH]; intros [|a w]; try now left.
  destruct (N.eq_dec c (fst side + snd side)) as [Htop|Hbelow].
  - destruct (IH w) as [Hsame|(g & y & Hg & Hy & Hweight)]; [left; cbn [top map weigh]; now rewrite Hsame, Htop|].
    right. exists g, (c :: y). repeat split; [now right|now constructor|cbn [weigh]; lia].
  - right. exists a, (c + 1 :: x). repeat split; [now left|constructor; [lia|exact Hx]|cbn [weigh]; lia].
Qed.

(** A box whose bottom is above a point lies wholly above it. *)
Lemma above_bottom : forall b x, within b x -> forall lead, above lead (bottom b) = true -> above lead x = true.
Proof.
  induction 1 as [|side c b x Hc _ IH]; intros [|a lead]; try easy. cbn [bottom map above].
  destruct (N.leb_spec a (fst side)); [|easy]. destruct (N.leb_spec a c); [apply IH|lia].
Qed.
