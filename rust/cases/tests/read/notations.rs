//! Lists as papers and programs write them.

use numsg_cases::Name;
use numsg_cases::read::Claim;

use crate::{assert_reads, digest, rows};

#[test]
fn every_notation_gives_the_same_list() {
    let texts = [
        "4 7 10",
        "4,7,10",
        "4; 7; 10",
        "4\t7\t10",
        "  4,  7 ,10 ",
        "4, 7 and 10",
        "4, 7, and 10.",
        "4.0 7.0 10.0",
        "<4,7,10>",
        "< 4 7 10 >;",
        "⟨4, 7, 10⟩.",
        "\u{2329}4, 7, 10\u{232a}",
        "\u{3008}４，７，１０\u{3009}",
        "‹4,\u{a0}7,\u{2009}10›",
        "\u{200b}〈4,\u{202f}7, 10〉\u{200b},",
        "4\u{a0}7\u{a0}10",
        "&lt;4, 7, 10&gt;",
        "S = <4, 7, 10>",
        "S1 <4, 7, 10>",
        "<4, 7, 10>:",
        "<4, 7, 10>?",
        "S_1 = ⟨4, 7, 10⟩,",
        "S₁ := ⟨4, 7, 10⟩",
        "Γ' = (4, 7, 10)",
        "Let S = ⟨4, 7, 10⟩.",
        "Example 2.1: <4, 7, 10>",
        "generators: 4, 7, 10",
        "1. <4, 7, 10>",
        "(a) <4, 7, 10>",
        "- <4, 7, 10>",
        "* `<4, 7, 10>`",
        r"\langle4,7,10\rangle",
        r"$S=\langle 4,7,10\rangle$,",
        r"\[ S_{1} = \left\langle 4,\, 7,\, 10 \right\rangle. \]",
        r"$\mathcal{S} = \left< 4, 7, 10 \right>$ % from section 2",
        r"\item $\{4, 7, 10\}$",
        r"S &= \langle 4, 7, 10 \rangle \\",
        r"$\langle \{4, 7, 10\} \rangle$",
        "⟨{4, 7, 10}⟩",
        "\\begin{equation}\n  \\langle 4, 7,\n 10 \\rangle\n\\end{equation}",
        "gap> s := NumericalSemigroup( 4, 7, 10 );;",
        "gap> s := NumericalSemigroup( 4, 7, 10 );\n<Numerical semigroup with 3 generators>",
        "gap> NumericalSemigroup(4,\n> 7, 10);",
        "LoadPackage(\"numericalsgps\");\nNumericalSemigroupByGenerators([4,7,10]);",
        "NumericalSemigroup(\"generators\", [4, 7, 10]);",
        "[ 4, 7, 1\\\n0 ]",
        "[ 4, 7 .. 10 ]",
        "s :=\n  NumericalSemigroup(4, 7, 10);",
        "sage: S = NumericalSemigroup([4, 7, 10])",
        "S = gap.NumericalSemigroup([4, 7, 10])  # Sage",
        "range(4, 11, 3)",
        "**⟨4, 7, 10⟩**",
        "⟨4, *7*, __10__⟩",
        r"\langle \mathbf{4}, {\bf 7}, \textcolor{red}{10} \rangle",
        "np.array([np.int64(4), Integer(7), 10])",
        "FrobeniusNumber[{4, 7, 10}]",
        "Genus(NumericalSemigroup(4, 7, 10));",
        "l := [4, 7, 10];; s := NumericalSemigroup(l);; FrobeniusNumber(s);",
        "4\n7\n10\n",
        "4,\n\n7,\n\n10",
        "[4; 7; 10]",
        "[4; 7; 10]%N",
        "4 :: 7 :: 10 :: nil",
        "(4 :: 7 :: 10 :: [])",
        "Definition gens : list nat := [4; 7; 10].",
        "Definition s := [4%nat; 7%nat; 10%nat]. (* three (* nested *)\n generators *)",
        "     = [4; 7; 10]\n     : list nat",
        "4 7 10 // a comment",
        "\"4\",\"7\",\"10\",\"\",\"\"",
        "\u{1b}[32m<4, 7, 10>\u{1b}[0m",
        "{\"generators\": [4, 7, 10]}",
        "{\n  \"generators\": [\n    4,\n    7,\n    10\n  ]\n}",
    ];
    assert_reads(texts.map(|text| (text, "4 7 10")));
}

#[test]
fn ranges_are_written_out() {
    assert_reads([
        ("[15 .. 19]", "15 16 17 18 19"),
        ("15..17", "15 16 17"),
        ("5, 7..9, 12..13", "5 7 8 9 12 13"),
        ("⟨3, 5⟩₇", "3 5 7 8 9"),
        (r"$\langle 9 \rangle_2$", "9 2 3"),
        (r"\langle 2 \rangle \cup \{5, 6, \to\}", "2 5 6"),
        ("<2> ∪ {5, 9, →}", "!1"),
        ("[5, 7 .. 11]", "5 7 9 11"),
        (r"\langle 5, 6, \dots, 9 \rangle", "5 6 7 8 9"),
        ("⟨5, …, 9⟩", "5 6 7 8 9"),
        ("[[3 .. 5], [ 4, 7 .. 10 ]]", "3 4 5 | 4 7 10"),
    ]);
}

#[test]
fn a_notation_may_give_another_form() {
    assert_reads([
        ("NumericalSemigroupByGaps([1, 2, 4]);", "gaps 1 2 4"),
        ("NumericalSemigroup(\"gaps\", [1, 2, 4]);", "gaps 1 2 4"),
        ("gaps = [1, 2, 4]", "gaps 1 2 4"),
        ("G(S) = {1, 2, 4}", "gaps 1 2 4"),
        ("G(S) = {3, 5, 7}", "!1"),
        (r"ℕ\{1, 2, 4}", "gaps 1 2 4"),
        (r"ℕ₀ \ {1, 2, 4}", "gaps 1 2 4"),
        ("NumericalSemigroupByAperyList([0, 7, 5])", "gaps 1 2 4"),
        ("NumericalSemigroupByAperyList([0, 5, 7])", "!1"),
        (r"\mathbb{N} \setminus \{1, 2, 4\}", "gaps 1 2 4"),
        ("S = {0, 3, 5, →}", "small_elements 0 3 5"),
        (r"\{0, 3, 5, \rightarrow\}", "small_elements 0 3 5"),
        (
            "NumericalSemigroupBySmallElements([0, 3, 5])",
            "small_elements 0 3 5",
        ),
    ]);
}

#[test]
fn a_file_holds_many_lists() {
    let texts = [
        "[[4,7],[3,5]]",
        "l := [ [ 4, 7 ], [ 3,\n 5 ] ];;",
        "[\n  [\n    4,\n    7\n  ],\n  [\n    3,\n    5\n  ]\n]",
        "[[4; 7]; [3; 5]].",
        "[(4, 7), (3, 5)]",
        "<4, 7>, <3, 5>",
        "$S = \\langle 4,7 \\rangle$ and $T = \\langle 3,5 \\rangle$.",
        "s := NumericalSemigroup(4,7);; t := NumericalSemigroup(3,5);;",
        "[NumericalSemigroup(4, 7), NumericalSemigroup(3, 5)]",
        "[{\"generators\":[4,7]},{\"generators\":[3,5]}]",
        "[\n {\"generators\": [4, 7]},\n {\n  \"generators\": [3, 5]\n }\n]",
        "4 7\r3 5\r",
        "4 7\u{2028}3 5",
        "4 7\u{85}3 5",
        "\u{feff}4 7\r\n\u{feff}3 5\r\n\u{1a}",
    ];
    assert_reads(texts.map(|text| (text, "4 7 | 3 5")));
}

#[test]
fn what_has_two_readings_is_refused_with_its_cause() {
    for (text, cause) in [
        ("1,000 1,476", "thousands"),
        ("1,001, 1,476", "thousands"),
        ("1,476", "thousands"),
        ("<1 000, 1 476>", "thousands"),
        ("1.000 1.476", "ambiguous"),
        (r"\langle 1{,}000, 1{,}476 \rangle", "ambiguous"),
        ("4.7", "ambiguous"),
        ("4,7;6,9", "mixes"),
        ("1.2E+07 5", "scientific"),
        ("15-19", "range"),
        ("2^31 3", "arithmetic"),
        ("4 -7", "negative"),
        ("4 7!", "a number"),
        ("<4, 7> = {0, 4, 7}", "ambiguous"),
        ("NumericalSemigroup(\"modular\", 4, 23);", "unsupported"),
        ("{0, 4, 7, 8, ...}", "dots"),
        ("[19 .. 15]", "descends"),
        ("[3, 5 .. 10]", "step"),
        ("<4, 7> / 2", "nothing more"),
        ("<4, 7]", "bracket"),
        ("[4,,7]", "a number"),
        ("ModularNumericalSemigroup(3, 7)", "a list"),
        ("Frobenius = 13", "does not name"),
        ("4,#N/A,10", "#N/A"),
        ("#DIV/0!,7,10", "#DIV/0!"),
    ] {
        let rows = rows(format!("3 5\n{text}\n2 9\n"));
        assert_eq!(
            digest(format!("3 5\n{text}\n2 9\n")),
            "3 5 | !2 | 2 9",
            "{text}"
        );
        let message = &rows[1].case.as_ref().unwrap_err().message;
        assert!(message.contains(cause), "{text}: {message}");
        assert_eq!(digest(text), "!1", "{text} alone");
    }
}

#[test]
fn a_fault_spoils_one_row_and_drops_none() {
    assert_reads([
        ("<4, 7\n<3, 5>", "!1 | 3 5"),
        ("[4, 7\n3 5\n2 9", "!1 | 3 5 | 2 9"),
        ("[[4, 7], [x], [3, 5]]", "4 7 | !1 | 3 5"),
        ("[[\"n/a\", 7], [3, 5]]", "!1 | 3 5"),
        ("[[4, 7], [3, 5]", "4 7 | 3 5 | !1"),
        ("4 7\n(* open\n3 5", "4 7 | !2"),
        ("oops\n3 5", "!1 | 3 5"),
        ("4 7 x\n3 5", "!1 | 3 5"),
        ("4 7 x\n\n3 5", "!1 | 3 5"),
        ("4.7\n1.2E+07\n3 5", "!1 | !2 | 3 5"),
        ("1\n2,3\n3,5,7", "1 | 2 3 | 3 5 7"),
        ("{\"generators\":[4,7\n{\"gaps\":[1]}", "!1 | gaps 1"),
        ("{\"generators\":[4,7]} x\n{\"gaps\":[1]}", "!1 | gaps 1"),
        ("not json\n{\"gaps\":[1]}", "!1 | gaps 1"),
        ("[\n4 7 10\n6 9 20\n]", "!1"),
    ]);
}

#[test]
fn numbers_are_exact_at_any_size() {
    let text = "9007199254740993 123456789012345678901234567890";
    assert_eq!(digest(text), text);
}

#[test]
fn what_a_program_printed_is_never_input() {
    assert_reads([
        (
            "gap> LoadPackage(\"numericalsgps\");\nLoading 1.3\ntrue\ngap> NumericalSemigroup(3, 5);",
            "3 5",
        ),
        (
            "gap> l := [3, 5];\n[ 3, 5 ]\ngap> s := NumericalSemigroup(l);;\ngap> Factorizations(15, s);\n[ [ 5, 0 ],\n  [ 0, 3 ] ]",
            "3 5",
        ),
        (
            "gap> NumericalSemigroup(3, 5);\n<Numerical semigroup with 2 generators>\n<4, 7>",
            "3 5 | 4 7",
        ),
        (
            "sage: S = NumericalSemigroup([3, 5])\nsage: S.Factorizations(8)\n[[1, 1]]",
            "3 5",
        ),
        (
            "gap> NumericalSemigroup(3.5, 7);\nError, no\ngap> NumericalSemigroup(4, 7);;",
            "!1 | 4 7",
        ),
    ]);
    let claims = |text| {
        rows(text)
            .into_iter()
            .flat_map(|row| row.claims)
            .collect::<Vec<_>>()
    };
    let start = "gap> s := NumericalSemigroup(3, 5);;\n";
    let gaps = Claim::Value(Name::Gaps, "[1,2,4,7]".into());
    assert_eq!(
        claims(format!("{start}gap> Gaps(s);\n[ 1, 2,\n  4, 7 ]")),
        [gaps]
    );
    // The name now stands for a semigroup that the reader does not know.
    assert_eq!(
        claims(format!("{start}gap> s := s / 2;;\ngap> Genus(s);\n2")),
        []
    );
}

#[test]
fn lone_numbers_are_one_semigroup_or_an_error() {
    assert_reads([
        ("Generators\n14\n25\n33", "14 25 33"),
        ("14\n25\n3.3\n33", "!1"),
        ("14\n25\n\n3\n5", "!1"),
        ("4 7\n13\n9", "4 7 | 13 | 9"),
        ("4 7\n5 8 11\t17", "4 7 | !2"),
    ]);
}

#[test]
fn a_pair_in_a_database_is_one_semigroup() {
    assert_reads([
        (
            "[ [ [ 1 ], [ 0 ] ],\n  [ [ 2, 3 ],\n    [ 0, 2 ] ] ]",
            "1 | 2 3",
        ),
        ("[[[2, 5], [1, 3]]]", "2 5"),
        ("[[[2, 5], [3, 4]]]", "2 5 | 3 4"),
        ("[[2, 5], [1], [3, 4]]", "2 5 | 1 | 3 4"),
    ]);
}

#[test]
fn utf_16_is_recognised_by_its_mark_or_by_its_zeros() {
    for text in [
        "\u{feff}Ā = <3,5>",
        "\u{feff}一 = <3,5>",
        "Γ₁ = <3,5>",
        "Ā = <3,5>\n",
    ] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let saved: Vec<_> = text.encode_utf16().flat_map(bytes).collect();
            assert_eq!(digest(saved), "3 5", "{text}");
        }
    }
}
