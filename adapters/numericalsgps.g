# Which function of numericalsgps answers each name. Every value is printed as the package returns
# it, except where a function below says otherwise, and the package alone decides whether a list
# describes a semigroup.

if LoadPackage("numericalsgps") <> true then
    ForceQuitGap(2);
fi;
SetPrintFormattingStatus("*stdout*", false);

# Gaps and small elements are sets, and a set in GAP is a sorted list without repeats.
NumsgForms := rec(
    generators := NumericalSemigroup,
    gaps := list -> NumericalSemigroupByGaps(Set(list)),
    small_elements := list -> NumericalSemigroupBySmallElements(Set(list)));;

NumsgN := function(case)
    if case.n = fail then
        return Multiplicity(case.s);
    fi;
    return case.n;
end;;

# The package raises an error at a gap, where the format has an empty list.
NumsgAtMember := function(case, f)
    if not NumsgN(case) in case.s then
        return [];
    fi;
    return SortedList(f(NumsgN(case), case.s));
end;;

# A minimal presentation is not unique. Where the package's relations of a member are a tree on
# some of its classes, they are rewritten as the format's star on those classes. Others are kept.
NumsgPresentation := function(s)
    local generators, relations, result, x, classes, pairs, joined;
    generators := MinimalGenerators(s);
    relations := MinimalPresentation(s);
    result := [];
    for x in Set(relations, pair -> pair[1] * generators) do
        classes := RClassesOfSetOfFactorizations(Factorizations(x, s));
        pairs := List(Filtered(relations, pair -> pair[1] * generators = x),
            pair -> Set(pair, z -> Minimum(First(classes, class -> z in class))));
        joined := pairs[1];
        Perform(pairs, function(round)
            joined := Union(Filtered(pairs, pair -> Intersection(pair, joined) <> []));
        end);
        if Length(joined) = Length(pairs) + 1 then
            pairs := List(joined{[2 .. Length(joined)]}, z -> [joined[1], z]);
        fi;
        Append(result, pairs);
    od;
    return result;
end;;

# The package gives the series in lowest terms, so it is multiplied by the format's denominator.
NumsgHilbertNumerator := function(s)
    local x, product, coefficients;
    x := Indeterminate(Rationals, 1);
    product := HilbertSeriesOfNumericalSemigroup(s, x) * Product(MinimalGenerators(s), a -> 1 - x^a);
    coefficients := CoefficientsOfUnivariatePolynomial(product);
    return List(PositionsProperty(coefficients, c -> c <> 0), i -> [i - 1, coefficients[i]]);
end;;

NumsgFraction := ratio -> [NumeratorRat(ratio), DenominatorRat(ratio)];;

NumsgNames := rec(
    gaps := case -> Gaps(case.s),
    small_elements := case -> SmallElements(case.s),
    apery := case -> AperyListOfNumericalSemigroupWRTInteger(case.s, NumsgN(case)),
    apery_by_residue := case -> AperyListOfNumericalSemigroupWRTElement(case.s, NumsgN(case)),
    multiplicity := case -> Multiplicity(case.s),
    conductor := case -> Conductor(case.s),
    frobenius := case -> FrobeniusNumber(case.s),
    genus := case -> Genus(case.s),
    contains := case -> List(case.members, x -> x in case.s),
    minimal_generators := case -> MinimalGenerators(case.s),
    embedding_dimension := case -> EmbeddingDimension(case.s),
    pseudo_frobenius := case -> PseudoFrobenius(case.s),
    type := case -> TypeOfNumericalSemigroup(case.s),
    special_gaps := case -> SpecialGaps(case.s),
    kunz_coordinates := case -> KunzCoordinates(case.s),
    is_symmetric := case -> IsSymmetric(case.s),
    is_pseudo_symmetric := case -> IsPseudoSymmetric(case.s),
    wilf_number := case -> WilfNumber(case.s),
    is_med := case -> IsMED(case.s),
    factorizations := case -> NumsgAtMember(case, Factorizations),
    denumerant := case -> DenumerantOfElementInNumericalSemigroup(NumsgN(case), case.s),
    length_set := case -> NumsgAtMember(case, LengthsOfFactorizationsElementWRTNumericalSemigroup),
    betti_elements := case -> BettiElements(case.s),
    minimal_presentation := case -> NumsgPresentation(case.s),
    is_complete_intersection := case -> IsCompleteIntersection(case.s),
    catenary_degree := case -> CatenaryDegree(case.s),
    tame_degree := case -> TameDegree(case.s),
    omega_primality := case -> OmegaPrimality(case.s),
    elasticity := case -> NumsgFraction(Elasticity(case.s)),
    delta_set := case -> DeltaSet(case.s),
    hilbert_numerator := case -> NumsgHilbertNumerator(case.s),
    is_irreducible := case -> IsIrreducible(case.s),
    is_almost_symmetric := case -> IsAlmostSymmetric(case.s),
    is_telescopic := case -> IsTelescopic(case.s),
    is_arf := case -> IsArf(case.s),
    arf_closure := case -> MinimalGenerators(ArfClosure(case.s)),
    multiplicity_sequence := case -> MultiplicitySequence(case.s),
    fundamental_gaps := case -> FundamentalGaps(case.s),
    eliahou_number := case -> EliahouNumber(case.s));;

# A range would print as [ 1 .. 5 ], and GAP prints a large integer in full only through String.
DeclareGlobalName("NumsgJson");
NumsgJson := function(value)
    if IsList(value) then
        return Concatenation("[", JoinStringsWithSeparator(List(value, NumsgJson), ","), "]");
    fi;
    return String(value);
end;;

# Prints one line of JSON: the values in order, or the form or name at which GAP raised an error.
NumsgAnswer := function(form, list, names, n, members)
    local result, case, values, name;
    result := CALL_WITH_CATCH(NumsgForms.(form), [list]);
    if not result[1] then
        Print("{\"rejected\":\"", form, "\"}\n");
        return;
    fi;
    case := rec(s := result[2], n := n, members := members);
    values := [];
    for name in names do
        result := CALL_WITH_CATCH(NumsgNames.(name), [case]);
        if not result[1] then
            Print("{\"failed\":\"", name, "\"}\n");
            return;
        fi;
        Add(values, NumsgJson(result[2]));
    od;
    Print("{\"values\":[", JoinStringsWithSeparator(values, ","), "]}\n");
end;;

NumsgFamilies := rec(
    genus := NumericalSemigroupsWithGenus,
    frobenius := NumericalSemigroupsWithFrobeniusNumber,
    containing := list -> OverSemigroups(NumericalSemigroup(list)));;

# Prints one line of JSON: the minimal generators of each semigroup, or that GAP raised an error.
NumsgFamily := function(kind, value)
    local result;
    result := CALL_WITH_CATCH(NumsgFamilies.(kind), [value]);
    if not result[1] then
        Print("{\"rejected\":\"", kind, "\"}\n");
        return;
    fi;
    result := List(result[2], s -> NumsgJson(MinimalGenerators(s)));
    Print("{\"semigroups\":[", JoinStringsWithSeparator(result, ","), "]}\n");
end;;
