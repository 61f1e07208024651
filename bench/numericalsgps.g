# Times numericalsgps by GAP's own clock. The clock stops before any digest is made or printed.

if LoadPackage("numericalsgps") <> true then
    Error("numericalsgps cannot be loaded");
fi;
SetPrintFormattingStatus("*stdout*", false);

BenchNames := rec(
    frobenius := FrobeniusNumber,
    genus := Genus,
    gaps := Gaps,
    small_elements := SmallElements,
    apery := AperyList);;

# A number itself. For a list, its length and the sum of each entry times its place when sorted.
BenchDigest := function(value)
    if IsInt(value) then
        return String(value);
    elif IsEmpty(value) then
        return "0:0";
    fi;
    return Concatenation(String(Length(value)), ":", String(Set(value) * [1 .. Length(value)]));
end;;

# Prints a line of digests for each list of generators, then the nanoseconds that all of them took.
BenchRun := function(cases, names)
    local functions, total, generators, start, s, values;
    functions := List(names, name -> BenchNames.(name));
    total := 0;
    for generators in cases do
        start := NanosecondsSinceEpoch();
        s := NumericalSemigroup(generators);
        values := List(functions, f -> f(s));
        total := total + NanosecondsSinceEpoch() - start;
        Print(JoinStringsWithSeparator(List(values, BenchDigest), " "), "\n");
    od;
    Print(total, "\n");
end;;
