(** * The fast engine

    Builds the table of a case, checks the lengths of the lists that it asks for,
    and reads each name from the table. *)

From Coq Require Import List NArith ZArith.
From Numsg Require Import Spec.Case Spec.Limits.
From Numsg Require Import Fast.Lists Fast.Stream Fast.Apery Fast.Structure Fast.Build.
Import ListNotations.
Local Open Scope N_scope.

Definition base_of (c : case) (t : apery_table) : N :=
  match case_n c with Some n => n | None => modulus t end.

Definition evaluate (c : case) (t : apery_table) (atoms : list N) (q : name) : item :=
  match q with
  | Gaps => Streamed (list_band t gaps_band)
  | SmallElements => Streamed (list_band t (small_band t))
  | Apery => Streamed (list_band t (apery_band t (base_of c t)))
  | AperyByResidue => Whole (Naturals (apery_by_residue_of t (base_of c t)))
  | Multiplicity => Whole (Natural (modulus t))
  | Conductor => Whole (Natural (conductor_of t))
  | Frobenius => Whole (Integer (Z.of_N (conductor_of t) - 1))
  | Genus => Whole (Natural (count_band t gaps_band))
  | Contains => Whole (Booleans (mapped (member t) (case_members c)))
  | MinimalGenerators => Whole (Naturals atoms)
  | EmbeddingDimension => Whole (Natural (length_of atoms))
  | PseudoFrobenius => Whole (Integers (pseudo_frobenius_of t atoms))
  | SemigroupType => Whole (Natural (length_of (maximal_entries t atoms)))
  | SpecialGaps => Whole (Naturals (special_gaps_of t atoms))
  | KunzCoordinates => Whole (Naturals (kunz_coordinates_of t))
  | IsSymmetric => Whole (Boolean (is_symmetric_of t))
  | IsPseudoSymmetric => Whole (Boolean (is_pseudo_symmetric_of t))
  | WilfNumber => Whole (Integer (wilf_number_of t atoms))
  end.

(** The length of a list that can be longer than the table, and otherwise 0. *)
Definition planned_length (c : case) (t : apery_table) (q : name) : N :=
  match q with
  | Gaps => count_band t gaps_band
  | SmallElements => count_band t (small_band t)
  | Apery => count_band t (apery_band t (base_of c t))
  | _ => 0
  end.

(** [weight], in constant stack. *)
Definition weight_of (d : description) : N :=
  match d with
  | ByGenerators l => let bits := N.log2 (maximum l) in if bits <? 63 then 1 else 3 + bits / 256
  | _ => 1
  end.

Definition asks (c : case) (p : name -> bool) : bool := existsb p (case_ask c).

Definition takes_n (q : name) : bool := match q with Apery | AperyByResidue => true | _ => false end.

(** An Apéry set has at least [n] elements, so a huge [n] is refused unseen. *)
Definition given_n (c : case) : N :=
  match case_n c with Some n => if asks c takes_n then n else 0 | None => 0 end.

Definition n_is_refused (c : case) (t : apery_table) : bool :=
  match needed_member c with
  | Some n => (n =? 0) || negb (member t n)
  | None => false
  end.

Definition fast_reply (bounds : limits) (c : case) : reply :=
  let weight := weight_of (case_description c) in
  let too_long k := max_list bounds <? k * weight in
  if too_long (given_n c) then Rejection (TooLarge MaxList)
  else match build bounds weight c with
       | Failed e => Rejection e
       | Built t atoms =>
           if n_is_refused c t then Rejection NNotMember
           else if asks c (fun q => too_long (planned_length c t q)) then Rejection (TooLarge MaxList)
           else Items (map (evaluate c t atoms) (case_ask c))
       end.
