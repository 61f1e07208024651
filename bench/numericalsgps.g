# Times numericalsgps by the processor time that GAP reports. The clock stops before any digest is made or printed.

if LoadPackage("numericalsgps") <> true then
    Error("numericalsgps cannot be loaded");
fi;
SetPrintFormattingStatus("*stdout*", false);

BenchNames := rec(
    frobenius := FrobeniusNumber,
    genus := Genus,
    gaps := Gaps,
    small_elements := SmallElements,
    apery := AperyList,
    betti_elements := BettiElements,
    minimal_presentation := MinimalPresentation,
    catenary_degree := CatenaryDegree,
    tame_degree := TameDegree,
    omega_primality := OmegaPrimality,
    delta_set := DeltaSet);;

BenchValue := function(name, s, n)
    if name = "factorizations" then
        return Factorizations(n, s);
    fi;
    return BenchNames.(name)(s);
end;;

BenchClock := function()
    local times;
    times := Runtimes();
    return times.user_time + times.system_time;
end;;

# A number itself. For a list, how many numbers it has and the sum of each times its place when the
# list is sorted. A presentation is not unique, so each relation stands for its member.
BenchDigest := function(name, s, value)
    if IsInt(value) then
        return String(value);
    elif IsEmpty(value) then
        return "0:0";
    elif name = "minimal_presentation" then
        value := List(value, pair -> pair[1] * MinimalGenerators(s));
    fi;
    value := Flat(SortedList(value));
    return Concatenation(String(Length(value)), ":", String(value * [1 .. Length(value)]));
end;;

# Prints a line of digests for each list of generators, then the nanoseconds that all of them took.
BenchRun := function(cases, names, n)
    local total, generators, start, s, values;
    total := 0;
    for generators in cases do
        start := BenchClock();
        s := NumericalSemigroup(generators);
        values := List(names, name -> BenchValue(name, s, n));
        total := total + BenchClock() - start;
        values := List([1 .. Length(names)], i -> BenchDigest(names[i], s, values[i]));
        Print(JoinStringsWithSeparator(values, " "), "\n");
    od;
    Print(total * 10^6, "\n");
end;;
