//! Tables of counts.

use numsg_cases::Name;
use numsg_cases::read::{Options, Reader, Row};

/// Each row's family and count, or `!` and its line.
fn counts(text: &str, by: Option<Name>) -> Vec<String> {
    let mut options = Options::default();
    options.counts_by = by;
    let short = |row: Row| match row.conditions {
        Some(case) => {
            let claims = row.family_claims.into_iter().map(|(_, count)| count);
            format!("{case}{}", claims.collect::<String>()).replace(['"', '{'], "")
        }
        None => format!("!{}", row.place.line),
    };
    let reader = Reader::new("f", text.as_bytes(), &options).unwrap();
    reader.map(short).collect()
}

#[test]
fn two_columns_are_read_however_they_are_set_apart() {
    for text in [
        "# A007323\n\n14 1693\n",
        "14\t1693",
        "  14   1,693 # proved\r\n",
        "14, 1693\n",
        "n;a(n)\n14;1 693\n",
        "\"14\",\"1,693\"\n",
        "| n | a(n) |\n|--|--:|\n| 14 | 1,693 |\n",
        "\\begin{tabular}{rr}\n14 & $1693$ \\\\\n\\end{tabular}\n",
    ] {
        let by_genus = counts(text, Some(Name::Genus));
        assert_eq!(by_genus, ["family:genus:14}}1693"], "{text:?}");
    }
    let by_frobenius = counts("7 11\n", Some(Name::Frobenius));
    assert_eq!(by_frobenius, ["family:frobenius:7}}11"]);
}

#[test]
fn a_header_names_the_columns() {
    let text = "Count,Multiplicity,Frobenius number,g\n1,3,5,3\n?,3,7,4\n";
    let rows = [
        "family:genus:3,frobenius:5,multiplicity:3}}1",
        "family:genus:4,frobenius:7,multiplicity:3}}",
    ];
    assert_eq!(counts(text, None), rows);
    assert_eq!(counts(text, Some(Name::Genus)), rows);
    let titled = "The counts of our paper\n\ngenus,,count\n3,,4\n";
    assert_eq!(counts(titled, None), ["family:genus:3}}4"]);
    let wider = "g,count,ratio,source\n3,4,2.0\n";
    assert_eq!(counts(wider, Some(Name::Genus)), ["family:genus:3}}4"]);
}

#[test]
fn a_column_of_another_invariant_is_never_dropped() {
    assert_eq!(
        counts("genus,type,count\n3,1,2\n", Some(Name::Genus)),
        ["!2"]
    );
    let rows = counts("genus,type,count\n3,1,2\n", None);
    assert!(rows.iter().all(|row| row.starts_with('!')), "{rows:?}");
}

#[test]
fn a_bad_row_spoils_only_itself() {
    let rows = counts("1\n2 x\n-1 1\n5 1.2E+07\n3 4 5\n3 4\n", Some(Name::Genus));
    assert_eq!(rows, ["!1", "!2", "!3", "!4", "!5", "family:genus:3}}4"]);
}
