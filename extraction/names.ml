open Extracted

(* Generated from the catalogue by `make generate`. *)
let to_string = function
  | Gaps -> "gaps"
  | SmallElements -> "small_elements"
  | Apery -> "apery"
  | AperyByResidue -> "apery_by_residue"
  | Multiplicity -> "multiplicity"
  | Conductor -> "conductor"
  | Frobenius -> "frobenius"
  | Genus -> "genus"
  | Contains -> "contains"
  | MinimalGenerators -> "minimal_generators"
  | EmbeddingDimension -> "embedding_dimension"
  | PseudoFrobenius -> "pseudo_frobenius"
  | SemigroupType -> "type"
  | SpecialGaps -> "special_gaps"
  | KunzCoordinates -> "kunz_coordinates"
  | IsSymmetric -> "is_symmetric"
  | IsPseudoSymmetric -> "is_pseudo_symmetric"
  | WilfNumber -> "wilf_number"
  | IsMed -> "is_med"
  | Factorizations -> "factorizations"
  | Denumerant -> "denumerant"
  | LengthSet -> "length_set"
  | BettiElements -> "betti_elements"
  | MinimalPresentation -> "minimal_presentation"
  | IsCompleteIntersection -> "is_complete_intersection"
  | CatenaryDegree -> "catenary_degree"
  | TameDegree -> "tame_degree"
  | OmegaPrimality -> "omega_primality"
  | Elasticity -> "elasticity"
  | DeltaSet -> "delta_set"
  | HilbertNumerator -> "hilbert_numerator"
  | IsIrreducible -> "is_irreducible"
  | IsAlmostSymmetric -> "is_almost_symmetric"
  | IsTelescopic -> "is_telescopic"
  | IsArf -> "is_arf"
  | ArfClosure -> "arf_closure"
  | MultiplicitySequence -> "multiplicity_sequence"
  | FundamentalGaps -> "fundamental_gaps"
  | EliahouNumber -> "eliahou_number"

let default = [ Gaps; SmallElements; Apery ]
(* End of the generated lines. *)

let all = List.map to_string all_names
let yes_or_no = List.map to_string (List.filter is_yes_or_no all_names)
let of_string text = List.find_opt (fun name -> String.equal (to_string name) text) all_names
