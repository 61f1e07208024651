open Extracted

let table =
  [
    ("gaps", Gaps);
    ("small_elements", SmallElements);
    ("apery", Apery);
    ("apery_by_residue", AperyByResidue);
    ("multiplicity", Multiplicity);
    ("conductor", Conductor);
    ("frobenius", Frobenius);
    ("genus", Genus);
    ("contains", Contains);
    ("minimal_generators", MinimalGenerators);
    ("embedding_dimension", EmbeddingDimension);
    ("pseudo_frobenius", PseudoFrobenius);
    ("type", SemigroupType);
    ("special_gaps", SpecialGaps);
    ("kunz_coordinates", KunzCoordinates);
    ("is_symmetric", IsSymmetric);
    ("is_pseudo_symmetric", IsPseudoSymmetric);
    ("wilf_number", WilfNumber);
  ]

let all = List.map fst table
let of_string text = Option.map snd (List.find_opt (fun (key, _) -> String.equal key text) table)
let to_string name = fst (List.find (fun (_, other) -> other == name) table)
let default = [ Gaps; SmallElements; Apery ]
