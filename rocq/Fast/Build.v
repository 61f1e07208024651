(** * From a description to its table

    Generators go to [table_of_generators]. Gaps and small elements give their Apéry
    set at once, as a difference of two sorted lists; what costs time there is the
    check that they describe a semigroup. *)

From Coq Require Import List NArith.
From Numsg Require Import Spec.Case Spec.Limits.
From Numsg Require Import Fast.Lists Fast.Sort Fast.Table Fast.Doubling Fast.Apery Fast.Structure.
From Numsg Require Import Fast.Draft Fast.Estimates Fast.Census.
Import ListNotations.
Local Open Scope N_scope.

(** A numerical semigroup as its table and its minimal generators, or why there is none. *)
Inductive outcome : Type :=
| Built (t : apery_table) (atoms : list N)
| Failed (e : error).

Definition without_zero (l : list N) : list N :=
  match l with
  | x :: rest => if x =? 0 then rest else l
  | [] => []
  end.

Definition is_by_residue (q : name) : bool := match q with AperyByResidue => true | _ => false end.

(** The number that must be a member for [c] to have an answer. Until it is seen to be one, the
    answer may be an error, which has no list to be too long. *)
Definition needed_member (c : case) : option N := if existsb is_by_residue (case_ask c) then case_n c else None.

Definition evidently_too_long (limit : N) (c : case) (m : N) (others : list N) : bool :=
  match needed_member c with
  | Some _ => false
  | None => existsb (fun q => limit <? evident_length m others q) (case_ask c)
  end.

Definition length_alarm (limit : N) (c : case) (m : N) (d : draft) (pending : list N) : bool :=
  let answerable := match needed_member c with
                    | Some n => if n =? 0 then false else draft_known m d n
                    | None => true
                    end in
  if answerable then seen_too_long m limit (case_n c) (case_ask c) d pending else false.

(** [weight] is that of the description. [c] serves only to refuse a list that is too long
    before the table is finished. *)
Definition from_generators (bounds : limits) (weight : N) (c : case) (l : list N) : outcome :=
  let limit := max_list bounds / weight in
  match without_zero (sort l), fold_left N.gcd l 0 =? 1 with
  | (m :: others) as generators, true =>
      if max_multiplicity bounds <? m * weight then Failed (TooLarge MaxMultiplicity)
      else if evidently_too_much (max_work bounds) m (length_of others) (maximum others) generators
      then Failed (TooLarge MaxWork)
      else if evidently_too_long limit c m others then Failed (TooLarge MaxList)
      else match table_of_generators m (length_alarm limit c m) others with
           | Some entries => let t := finish m entries in Built t (atoms_among t generators)
           | None => Failed (TooLarge MaxList)
           end
  | _, _ => Failed NotCoprime
  end.

Definition table_of_entries (m : N) (entries : list N) : table :=
  fold_left (fun t w => Entry (w mod m) w t) (reverse (sort_by_residue m entries)) Empty.

(** From the ascending Apéry set of a set that holds 0 and is closed under adding [m].
    With a conductor of at most [2m] there is no sum to check, and the only work is
    to find out which entries from [2m] on are minimal generators. *)
Definition from_apery (bounds : limits) (m : N) (entries : list N) : outcome :=
  let t := finish m (table_of_entries m entries) in
  let candidates := sort (m :: without_zero entries) in
  let scans := if conductor_of t <=? m + m then length_of (filtered (N.leb (m + m)) entries) else m in
  if evidently_too_much (max_work bounds) m scans m candidates then Failed (TooLarge MaxWork)
  else let atoms := atoms_among t candidates in
       if closed_under t atoms entries then Built t atoms else Failed NotASemigroup.

(** The least number from [x] on that an ascending list of such numbers lacks. *)
Fixpoint first_missing (x : N) (l : list N) : N :=
  match l with
  | y :: rest => if y =? x then first_missing (N.succ x) rest else x
  | [] => x
  end.

Definition has_zero_first (l : list N) : bool := match l with x :: _ => x =? 0 | [] => false end.

Definition from_gaps (bounds : limits) (l : list N) : outcome :=
  let gaps := sort l in
  if has_zero_first gaps then Failed NotASemigroup
  else let m := first_missing 1 gaps in
       if max_multiplicity bounds <? m then Failed (TooLarge MaxMultiplicity)
       else if m <=? maximum (difference 0 m gaps gaps) then Failed NotASemigroup
       else from_apery bounds m (0 :: difference m 0 gaps gaps).

Definition from_small_elements (bounds : limits) (l : list N) : outcome :=
  let small := sort l in
  if has_zero_first small then
    let m := hd 1 (without_zero small) in
    if max_multiplicity bounds <? m then Failed (TooLarge MaxMultiplicity)
    else let longer := rev_append (reverse small) (progression 1 (N.succ (maximum l)) m []) in
         match difference m 0 small longer with
         | [] => from_apery bounds m (difference 0 m longer longer)
         | _ :: _ => Failed NotASemigroup
         end
  else Failed NotASemigroup.

Definition build (bounds : limits) (weight : N) (c : case) : outcome :=
  match case_description c with
  | ByGenerators l => from_generators bounds weight c l
  | ByGaps l => from_gaps bounds l
  | BySmallElements l => from_small_elements bounds l
  end.
