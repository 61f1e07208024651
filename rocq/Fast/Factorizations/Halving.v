(** * Counting factorizations by halving

    The count is the coefficient of [x^n] in [1 / ∏ (1 - x^g)]. Multiplying above and below by
    [1 + x^g] for each odd [g] leaves a denominator in [x^2]. Only the numerator's terms with the
    parity of [n] then matter, and every exponent can be halved. *)

From Coq Require Import List NArith ZArith Permutation Lia.
From Numsg Require Import Spec.Semigroup Lib.Residues Theory.Factorizations Theory.Denumerants.
Import ListNotations.
Local Open Scope N_scope.

(** Each pass reverses the order of the terms. Only the speed depends on that order. *)
Inductive numerator : Type :=
| NoTerm
| Term (exponent weight : N) (rest : numerator).

(** Puts the terms of [p + x^g q] onto [acc], but none of [x^g q] past [x^n]. *)
Fixpoint add_shifted (up : bool) (n g : N) (p q acc : numerator) {struct q} : numerator :=
  (fix along (p acc : numerator) {struct p} : numerator :=
     match q, p with
     | NoTerm, NoTerm => acc
     | NoTerm, Term j c p' => along p' (Term j c acc)
     | Term k d q', NoTerm =>
         add_shifted up n g p q' (if n <? k + g then acc else Term (k + g) d acc)
     | Term k d q', Term j c p' =>
         let k := k + g in
         if j =? k then add_shifted up n g p' q' (Term j (c + d) acc)
         else if (if up then j <? k else k <? j) then along p' (Term j c acc)
         else add_shifted up n g p q' (if n <? k then acc else Term k d acc)
     end) p acc.

(** The terms of one parity, with their exponents halved. *)
Fixpoint halve (parity : N) (p acc : numerator) : numerator :=
  match p with
  | NoTerm => acc
  | Term k c p => halve parity p (if k mod 2 =? parity then Term (k / 2) c acc else acc)
  end.

(** A numerator over the product of the [1 - x^g], and whether its exponents ascend. *)
Record fraction : Type := Fraction { above : numerator; below : list N; ascends : bool }.

(** Halves the fraction whose denominator has the generators [a], and twice each of [halves]. *)
Fixpoint halve_fraction (n : N) (a halves : list N) (up : bool) (p : numerator) : fraction :=
  match a with
  | [] => Fraction (halve (n mod 2) p NoTerm) halves (negb up)
  | g :: a =>
      if n <? g then halve_fraction n a halves up p
      else if g mod 2 =? 0 then halve_fraction n a (g / 2 :: halves) up p
      else halve_fraction n a (g :: halves) (negb up) (add_shifted up n g p p NoTerm)
  end.

Fixpoint constant_term (p : numerator) (acc : N) : N :=
  match p with
  | NoTerm => acc
  | Term k c p => constant_term p (if k =? 0 then acc + c else acc)
  end.

Fixpoint coefficient_of (rounds : nat) (n : N) (f : fraction) : N :=
  match rounds with
  | O => constant_term (above f) 0
  | S rounds => coefficient_of rounds (n / 2) (halve_fraction n (below f) [] (ascends f) (above f))
  end.

Definition denumerant (a : list N) (n : N) : N :=
  coefficient_of (N.to_nat (N.succ (N.log2 n))) n (Fraction (Term 0 1 NoTerm) a true).

(** ** Proofs *)

(** The coefficient of [x^n] in the product of [p] and the series [f]. *)
Fixpoint product_at (f : Z -> N) (n : Z) (p : numerator) : N :=
  match p with
  | NoTerm => 0
  | Term k c p => c * f (n - Z.of_N k)%Z + product_at f n p
  end.

Local Notation value a n p := (product_at (coefficient a) (Z.of_N n) p).

Lemma product_at_ext : forall f h n p, (forall x, (x <= n)%Z -> f x = h x) ->
  product_at f n p = product_at h n p.
Proof. intros f h n p Hsame. induction p as [|k c p IH]; [easy|]. simpl. now rewrite IH, Hsame by lia. Qed.

Lemma add_shifted_spec : forall a up n g q p acc, value a n (add_shifted up n g p q acc) =
  value a n acc + value a n p + product_at (coefficient a) (Z.of_N n - Z.of_N g) q.
Proof.
  intros a up n g. induction q as [|k d q IHq].
  { induction p as [|j c p IHp]; intros acc; cbn [add_shifted] in *; rewrite ?IHp; cbn [product_at]; lia. }
  assert (Hshift : (Z.of_N n - Z.of_N g - Z.of_N k = Z.of_N n - Z.of_N (k + g))%Z) by lia.
  assert (Hkeep : forall acc, value a n (if n <? k + g then acc else Term (k + g) d acc) =
                              value a n (Term (k + g) d acc)).
  { intros acc. destruct (N.ltb_spec n (k + g)); [|easy]. cbn [product_at]. rewrite coefficient_negative; lia. }
  induction p as [|j c p IHp]; intros acc; cbn [add_shifted] in *.
  2: destruct (N.eqb_spec j (k + g)) as [->|_]; [|destruct (if up then _ else _); [rewrite IHp|]].
  all: rewrite ?IHq, ?Hkeep; cbn [product_at]; rewrite ?Hshift; lia.
Qed.

Lemma halve_spec : forall a n, nonzero a -> forall p acc,
  value a (n / 2) (halve (n mod 2) p acc) = value a (n / 2) acc + value (map (N.mul 2) a) n p.
Proof.
  intros a n Ha. induction p as [|k c p IH]; intros acc; cbn [halve product_at]; [lia|]. rewrite IH. clear IH.
  generalize (division n 2), (division k 2). generalize (n mod 2), (n / 2), (k mod 2), (k / 2).
  intros r half s j Hn Hk. destruct (N.eqb_spec s r) as [->|Hparity]; cbn [product_at].
  - replace (Z.of_N n - Z.of_N k)%Z with (2 * (Z.of_N half - Z.of_N j))%Z by lia.
    rewrite (proj1 (coefficient_doubles a Ha _)). lia.
  - replace (Z.of_N n - Z.of_N k)%Z with (2 * (Z.of_N half - Z.of_N j - Z.of_N s) + 1)%Z by lia.
    rewrite (proj2 (coefficient_doubles a Ha _)). lia.
Qed.

Lemma halve_fraction_spec : forall n a halves up p, nonzero (a ++ map (N.mul 2) halves) ->
  let f := halve_fraction n a halves up p in
  nonzero (below f) /\ value (below f) (n / 2) (above f) = value (a ++ map (N.mul 2) halves) n p.
Proof.
  intros n. induction a as [|g a IH]; intros halves up p Ha; cbn [halve_fraction app] in *.
  { rewrite nonzero_doubles in Ha. split; [exact Ha|]. now apply halve_spec. }
  destruct (nonzero_cons _ _ Ha) as [Hg Hrest]. set (rest := a ++ _) in *.
  assert (Hmove : forall h up p, h <> 0 -> let f := halve_fraction n a (h :: halves) up p in
    nonzero (below f) /\ value (below f) (n / 2) (above f) = value (2 * h :: rest) n p).
  { intros h u q Hh. assert (Hall : nonzero (2 * h :: rest)) by (intros k [<-|Hk]; [lia|auto]).
    pose proof (Permutation_middle a (map (N.mul 2) halves) (2 * h)) as Hmiddle.
    rewrite (product_at_ext _ _ _ q (fun x _ => coefficient_permutation _ _ Hmiddle Hall x)).
    apply (IH (h :: halves)), (nonzero_permutation _ _ Hmiddle Hall). }
  destruct (N.ltb_spec n g) as [Hlarge|_]; [|destruct (N.eqb_spec (g mod 2) 0) as [Heven|_]].
  - rewrite (product_at_ext _ (coefficient rest) _ p); [now apply IH|]. intros x Hx.
    rewrite (coefficient_cons g rest x Ha), (coefficient_negative (g :: rest)); lia.
  - apply N.div_exact in Heven; [|easy]. revert Heven. generalize (g / 2). intros h ->. apply Hmove. lia.
  - destruct (Hmove g (negb up) (add_shifted up n g p p NoTerm) Hg) as [Hnonzero ->].
    split; [exact Hnonzero|]. rewrite add_shifted_spec. clear - Ha.
    induction p as [|k c p IHp]; [easy|]. cbn [product_at] in *. rewrite <- (coefficient_double g rest Ha).
    replace (Z.of_N n - Z.of_N g - Z.of_N k)%Z with (Z.of_N n - Z.of_N k - Z.of_N g)%Z; lia.
Qed.

Lemma constant_term_spec : forall a, nonzero a -> forall p acc, constant_term p acc = acc + value a 0 p.
Proof.
  intros a Ha. assert (Hone : coefficient a 0 = 1).
  { induction a as [|g a IH]; [easy|]. destruct (nonzero_cons _ _ Ha) as [Hg Hrest].
    rewrite coefficient_cons, IH, coefficient_negative; easy || lia. }
  induction p as [|k c p IH]; intros acc; cbn [constant_term product_at]; [lia|]. rewrite IH.
  destruct (N.eqb_spec k 0) as [->|Hk]; [rewrite Z.sub_diag, Hone|rewrite coefficient_negative]; lia.
Qed.

Lemma coefficient_of_spec : forall rounds n f, nonzero (below f) -> n < 2 ^ N.of_nat rounds ->
  coefficient_of rounds n f = value (below f) n (above f).
Proof.
  induction rounds as [|rounds IH]; intros n f Hf Hn; cbn [coefficient_of].
  { apply N.lt_1_r in Hn as ->. now rewrite (constant_term_spec _ Hf). }
  pose proof (halve_fraction_spec n (below f) [] (ascends f) (above f)) as Hhalf.
  cbn [map] in Hhalf. rewrite app_nil_r in Hhalf. destruct (Hhalf Hf) as [Hnonzero <-].
  rewrite Nat2N.inj_succ, N.pow_succ_r' in Hn. now apply IH, N.div_lt_upper_bound.
Qed.

(** It is the number of factorizations. *)
Lemma denumerant_spec : forall a n, nonzero a -> denumerant a n = size (all_factorizations a n).
Proof.
  intros a n Ha. unfold denumerant. rewrite coefficient_of_spec; [|exact Ha|].
  - cbn [above below product_at]. rewrite N.mul_1_l, N.add_0_r. now destruct n.
  - rewrite N2Nat.id. destruct n; [easy|now apply N.log2_spec].
Qed.
