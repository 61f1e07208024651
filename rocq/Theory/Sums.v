(** * Sums over an initial range, and the cells of a grid that they count *)

From Coq Require Import List NArith Lia.
From Numsg Require Import Spec.Semigroup Theory.Residues Theory.Listing.
Import ListNotations.
Local Open Scope N_scope.

(** [f 0 + ... + f (k - 1)]. *)
Definition sum_below (k : N) (f : N -> N) : N := N.peano_rect _ 0 (fun r sum => sum + f r) k.

Lemma sum_below_succ : forall k f, sum_below (N.succ k) f = sum_below k f + f k.
Proof. intros k f. apply (N.peano_rect_succ (fun _ => N)). Qed.

Lemma sum_below_add : forall k f g h, (forall r, r < k -> f r = g r + h r) ->
  sum_below k f = sum_below k g + sum_below k h.
Proof.
  intros k f g h. induction k as [|k IH] using N.peano_ind; intros Hf; [reflexivity|].
  rewrite !sum_below_succ, IH, Hf; [lia..|]. intros r Hr. apply Hf. lia.
Qed.

Lemma sum_below_ext : forall k f g, (forall r, r < k -> f r = g r) -> sum_below k f = sum_below k g.
Proof.
  intros k f g. induction k as [|k IH] using N.peano_ind; intros Hf; [reflexivity|].
  rewrite !sum_below_succ, IH, Hf; [lia..|]. intros r Hr. apply Hf. lia.
Qed.

Lemma sum_below_split : forall j k f, sum_below (j + k) f = sum_below j f + sum_below k (fun r => f (r + j)).
Proof.
  intros j k f. induction k as [|k IH] using N.peano_ind; [cbn; now rewrite !N.add_0_r|].
  rewrite N.add_succ_r, !sum_below_succ, IH, (N.add_comm k j). lia.
Qed.

Lemma sum_below_zeros : forall j k f, j <= k -> (forall r, j <= r -> f r = 0) -> sum_below k f = sum_below j f.
Proof.
  intros j k f Hle Hzero. replace k with (j + (k - j)) by lia. generalize (k - j). intros more.
  induction more as [|more IH] using N.peano_ind; [now rewrite N.add_0_r|].
  rewrite N.add_succ_r, sum_below_succ, Hzero; lia.
Qed.

Lemma sum_below_le : forall k f g, (forall r, r < k -> f r <= g r) -> sum_below k f <= sum_below k g.
Proof. intros k f g Hle. rewrite (sum_below_add k g f (fun r => g r - f r)); [lia|]. intros r Hr%Hle. lia. Qed.

Lemma sum_below_constant : forall k c, sum_below k (fun _ => c) = k * c.
Proof. intros k c. induction k as [|k IH] using N.peano_ind; [reflexivity|]. rewrite sum_below_succ. lia. Qed.

Lemma sum_below_times : forall k f c, sum_below k (fun r => f r * c) = sum_below k f * c.
Proof. intros k f c. induction k as [|k IH] using N.peano_ind; [reflexivity|]. rewrite !sum_below_succ. lia. Qed.

Lemma sum_below_swap : forall j k (f : N -> N -> N),
  sum_below j (fun r => sum_below k (f r)) = sum_below k (fun i => sum_below j (fun r => f r i)).
Proof.
  intros j k f. induction j as [|j IH] using N.peano_ind; [cbn; rewrite sum_below_constant; lia|].
  rewrite sum_below_succ, IH. symmetry. apply sum_below_add. intros i _. now rewrite sum_below_succ.
Qed.

Lemma sum_below_rotate : forall m f s, (forall r, f (r + m) = f r) -> sum_below m (fun r => f (r + s)) = sum_below m f.
Proof.
  intros m f s Hperiod. pose proof (sum_below_split s m f) as Hsplit.
  rewrite (N.add_comm s m), sum_below_split, (sum_below_ext s _ f) in Hsplit by auto. lia.
Qed.

(** A list that holds some rows of each of [m] columns is as long as those cells are many. *)
Lemma cells_in_list : forall m (lower upper : N -> N) l,
  (forall r i, r < m -> lower r <= i < upper r -> In (r + i * m) l) ->
  sum_below m (fun r => upper r - lower r) <= size l.
Proof.
  intros m lower upper l Hl.
  enough (Hcells : forall k, k <= m -> exists cells, NoDup cells /\
            size cells = sum_below k (fun r => upper r - lower r) /\
            forall x, In x cells -> x mod m < k /\ In x l).
  { destruct (Hcells m (N.le_refl m)) as (cells & Hdistinct & <- & Hin).
    apply size_incl; [exact Hdistinct|]. intros x Hx. now apply Hin. }
  induction k as [|k IH] using N.peano_ind; intros Hk; [exists []; split; [constructor|easy]|].
  destruct IH as (cells & Hdistinct & Hsize & Hin); [lia|].
  exists (cells ++ map (fun i => k + i * m) (range (lower k) (upper k - lower k))). split; [|split].
  - apply distinct_app; [exact Hdistinct| |].
    + apply ascending_NoDup, (sorted_map N.lt); [apply range_lists|clear - Hk; nia].
    + intros x [Hx _]%Hin (i & <- & _)%in_map_iff. rewrite residue_of in Hx; lia.
  - now rewrite size_app, size_map, size_range, sum_below_succ, Hsize.
  - intros x [[Hlt Hx]%Hin|(i & <- & Hi%in_range)%in_map_iff]%in_app_or.
    + split; [now apply N.lt_lt_succ_r|exact Hx].
    + rewrite residue_of by lia. split; [|apply Hl]; lia.
Qed.
