//! Tables, and the claims in them.

use numsg_cases::Name;
use numsg_cases::read::{Claim, Options, Reader};

use crate::{assert_reads, rows};

fn notes(text: &str) -> Vec<String> {
    let reader = Reader::new("f", text.as_bytes(), &Options::default()).unwrap();
    reader.notes().iter().map(ToString::to_string).collect()
}

#[test]
fn every_layout_gives_the_same_rows() {
    let texts = [
        "generators\n4 7 10\n6 9 20",
        "GENERATORS\n\"4,7,10\"\n\"6,9,20\"",
        "Generators\n4,7,10\n6,9,20",
        "\"4, 7, 10\"\n\"6, 9, 20\"",
        "name,generators\na,\"4,7,10\"\nb,\"6,9,20\"",
        "name,generators\na,4,7,10\nb,6,9,20",
        "name,generators,genus\na,4;7;10,7\nb,6;9;20,22",
        "name,semigroup,genus\na,<4, 7, 10>,7\nb,<6, 9, 20>,22",
        "Genus\tGens\n7\t[4, 7, 10]\n22\t[6, 9, 20]",
        ",generators\n0,\"[4, 7, 10]\"\n1,\"[6, 9, 20]\"",
        "#;Generators\n1;4 7 10\n2;6 9 20",
        "\"\",\"g1\",\"g2\",\"g3\"\n\"1\",4,7,10\n\"2\",6,9,20",
        ",0,1,2,3\n0,4,7,10,\n1,6,9,20,",
        "Of multiplicity 4, 6, 15\ngenerators\n4 7 10\n6 9 20",
        "g1,g2,g3,g4\n4,7,10,NaN\n6.0,9.0,20.0,NaN",
        "id,Generator 1,Generator 2,Generator 3,Frobenius\n17,4,7,10,13\n3,6,9,20,43",
        "a,b,c,F\n4,7,10,13\n6,9,20,43",
        "n_1\tn_2\tn_3\n4\t7\t10\n6\t9\t20",
        "Generators,,,Genus\n4,7,10,7\n6,9,20,22",
        "a,b,c,d,e,F\n4,7,10,,,13\n6,9,20,,,43",
        "V1,V2,V3\n4,7,10\n6,9,20",
        "g1 g2 g3\n4 7 10\n6 9 20",
        "first,4,7,10\nnuggets,6,9,20",
        "S1,4,7,10\nS2,6,9,20",
        "1,4,7,10\n2,6,9,20",
        "1;4, 7, 10\n2;6, 9, 20",
        "1,\"4,7,10\"\n2,\"6,9,20\"",
        "4|7|10\n6|9|20",
        ",4,7,10\n,6,9,20",
        "My semigroups,,\n,,\n4,7,10\n,,\n6,9,20",
        "Table 1: examples\n\nName;Generators\n;\na;4, 7, 10\n\nb;6, 9, 20\n;",
        "Table 1\ng1,g2,g3\n4,7,10\n6,9,20",
        "Generators\nName;Generators\na;4 7 10\nb;6 9 20",
        "sep=;\nname;generators\na;4,7,10\nb;6,9,20",
        "Name;Halbgruppe\na;<4, 7, 10>\nb;<6, 9, 20>",
        "a b c F\n4 7 10 13\n6 9 20 43",
        "c,a,b,Generators\n14,1,2,4 7 10\n44,3,4,6 9 20",
        "S,x1,x2\n<4,7,10>,4,2\n<6,9,20>,8,3",
        "Generators,#generators\n4 7 10,3\n6 9 20,3",
        "name,S,F,,name,S,F\na,4 7 10,13,,b,6 9 20,43",
        "a,b,c,F,a,b,c,F\n4,7,10,13,,,,\n,,,,6,9,20,43",
        "S,F\n4 7 10,13\nTable 2\ng;a;b;c\n22;6;9;20",
        "<4, 7, 10>\n\nAnd a table:\n\n| S | g |\n|-|-|\n| <6, 9, 20> | 22 |",
        r"\hline $S$ & $F$ \\ \hline $\langle 4,7,10 \rangle$ & 13 \\[2pt] 6, 9, 20 & 43 \\",
        "\\multicolumn{3}{c}{Generators} & $F$ \\\\ \\cline{1-3}\n4 & 7 & 10 & 13 \\\\\n6 & 9 & 20 & 43",
        r#"[{"name": "a", "gens": [4, 7, 10]}, {"generators": [6, 9, 20], "gaps": null}]"#,
        "name,generators,note\na,4 7 10,\"two\nlines\"\nb,6 9 20,\"say \"\"hi\"\"\"",
        "name,generators\na,4 7 10\nname,generators\nb,6 9 20",
        "name,generators\n#1,4 7 10\n# a comment, with a comma\n#2,6 9 20",
        "| S | genus |\n|---|--:|\n| ⟨4, 7, 10⟩ | 7 |\n| ⟨6, 9, 20⟩ | 22 |",
        "\\begin{tabular}{lr}\n$S$ & $F(S)$ \\\\ \\hline\n$\\langle 4,7,10 \\rangle$ & 13 \\\\\n\
         $\\langle 6,9,20 \\rangle$ & 43 \\\\\n\\end{tabular}",
        "generators   genus\n4, 7, 10     7\n6, 9, 20     22",
    ];
    assert_reads(texts.map(|text| (text, "4 7 10 | 6 9 20")));
}

#[test]
fn a_header_may_give_another_form() {
    assert_reads([
        ("gaps,genus\n1 2 4,3\n,0", "gaps 1 2 4 | gaps"),
        ("Small elements\n0 3 5", "small_elements 0 3 5"),
        ("Semigroup,Gaps\nS1,1 2 4", "gaps 1 2 4"),
        ("Gaps,Generators\n1 2 4,3 5 7", "3 5 7"),
    ]);
}

#[test]
fn a_bad_row_is_an_error_on_its_own_line() {
    assert_reads([
        ("g1,g2\n4,7\n1.2E+07,3\n3,5", "4 7 | !3 | 3 5"),
        ("g1,g2,g3\nNaN,7,10\n3,5,", "!2 | 3 5"),
        ("g1,g2,g3\n#N/A,7,10\n3,5,", "!2 | 3 5"),
        ("g1;g2\n4,7;9\n3;5", "!2 | 3 5"),
        ("name,generators\na,\nb,3 5", "!2 | 3 5"),
        ("generators,genus\n4,7,10,7\n3 5,4", "!2 | 3 5"),
        ("name,generators\na,\"4 7\nb,3 5", "!2 | 3 5"),
        ("genus,frobenius\n7,13", "!2"),
        ("name,gens\na,4 7\nb,x\ngens,F\n3 5,7", "4 7 | !3 | 3 5"),
        ("Name;Erzeuger\na;4, 7, 10", "!2"),
        ("F,a,b\n23,4,9,13", "!2"),
        (r#"{"generators": [3, 5], "expct": {}}"#, "!1"),
        ("name,generators\na,4.7\nb,3 5", "!2 | 3 5"),
    ]);
}

#[test]
fn what_is_assumed_of_a_file_is_noted() {
    assert!(notes("4,7,10\n6,9,20").is_empty());
    assert!(
        notes("Notes\n\ngenerators\n4 7")[0].starts_with("f:1: \"Notes\" is taken for a title")
    );
    assert!(notes("1,4,7,10\n2,6,9,20")[0].contains("index"));
    assert!(notes("1,4,7,10\n3,6,9,20")[0].contains("taken for a generator"));
    assert!(notes("0,1,2\n4,7,10")[0].contains("header"));
}

#[test]
fn claims_come_in_the_spelling_of_an_answer() {
    let rows = rows(
        "Generators;Frobenius number F(S);Apéry set;Symmetric?;Genus;PF;Type\n\
         4 7 10;1 013;{0, 17, 10, 7};yes;-;{-1};one",
    );
    let claim = |name, value: &str| Claim::Value(name, value.into());
    let expected = [
        claim(Name::Frobenius, "1013"),
        claim(Name::Apery, "[0,7,10,17]"),
        claim(Name::IsSymmetric, "true"),
        claim(Name::PseudoFrobenius, "[-1]"),
    ];
    assert_eq!(rows[0].claims, expected);
    assert_eq!(
        rows[0].unreadable,
        ["under \"Type\": \"one\" is not a natural number"]
    );
}

#[test]
fn a_title_may_give_the_n_of_an_apery_set() {
    for title in [
        "Ap(S, 7)",
        "Apéry set (n = 7)",
        "Apery set of 7",
        "Apéry set w.r.t. 7",
    ] {
        let rows = rows(format!("generators;{title}\n4 7 10;0 4 8 10 12 16 20"));
        assert_eq!(
            rows[0].case.as_ref().unwrap().n,
            Some(7_u64.into()),
            "{title}"
        );
        assert!(
            matches!(rows[0].claims[..], [Claim::Value(Name::Apery, _)]),
            "{title}"
        );
    }
}
