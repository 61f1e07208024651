# Which function of numericalsgps answers each name. Every value is printed as the package returns
# it, and the package alone decides whether a list describes a semigroup.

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
    is_med := case -> IsMED(case.s));;

# A range would print as [ 1 .. 5 ], and GAP prints a large integer in full only through String.
NumsgJson := function(value)
    if IsList(value) then
        return Concatenation("[", JoinStringsWithSeparator(List(value, String), ","), "]");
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
