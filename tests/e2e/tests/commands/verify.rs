//! `numsg-harness verify`.

use std::fs;

use numsg_e2e::{command, read_json, root};

use crate::{Run, assert_has, run};

fn verify(table: &str) -> Run {
    run(command("numsg-harness")
        .args(["verify", "-"])
        .write_stdin(table))
}

#[test]
fn a_true_table_passes_and_says_what_it_left_alone() {
    let result = verify(
        "Name,Generators,Frobenius number,Genus,Apéry set,Symmetric?,Castelnuovo number\n\
         first,\"4, 7, 10\",13,7,\"{0, 17, 10, 7}\",yes,1\n\
         nuggets,\"6, 9, 20\",43,,,,\n\
         none,\"3, 5\",,,,,\n",
    );
    assert_has(
        result.ended(0),
        "the columns \"Name\", \"Castelnuovo number\"",
    );
    assert_has(&result.out, "1 row, where no claim is made");
    assert_has(&result.out, "5 claims checked in 2 rows");
}

#[test]
fn each_false_claim_is_named_with_its_row_and_the_true_value() {
    let folder = tempfile::tempdir().unwrap();
    let table = "gens;F;g;gaps\n4 7 10;13;7\n6 9 20;44;21\n3 5 7;4;3;1 2 5\n4 6;1;1\n";
    fs::write(folder.path().join("t.csv"), table).unwrap();
    let arguments = ["verify", "t.csv", "--json", "r.json", "--junit", "r.xml"];
    let result = run(command("numsg-harness")
        .args(arguments)
        .current_dir(&folder));
    for line in [
        "t.csv:3: frobenius is 43, not 44\n",
        "t.csv:3: genus is 22, not 21\n",
        "t.csv:4: gaps is [1,2,4], not [1,2,5]",
        "t.csv:5: frobenius has no value (not_coprime)",
    ] {
        assert_has(result.ended(1), line);
    }
    let report = read_json(&folder.path().join("r.json"));
    assert_eq!(
        (&report["format"], &report["compared"]),
        (&1.into(), &4.into())
    );
    let findings = report["divergences"].as_array().unwrap();
    assert_eq!(findings.len(), 4);
    assert!(
        findings
            .iter()
            .all(|finding| finding["kind"] == "expectation")
    );
    assert_eq!(findings[0]["case"]["generators"].to_string(), "[6,9,20]");
    assert_has(
        &fs::read_to_string(folder.path().join("r.xml")).unwrap(),
        "failures=\"4\"",
    );
}

#[test]
fn stored_cases_are_claims() {
    run(command("numsg-harness")
        .arg("verify")
        .arg(root().join("tests/corpus/core.jsonl")))
    .ended(0);
    for (case, truth) in [
        (
            r#"{"generators":[4,7],"expect":{"genus":8}}"#,
            "genus is 9, not 8",
        ),
        (
            r#"{"generators":[4,7],"expect":{"error":"not_coprime"}}"#,
            "has an answer",
        ),
        (
            r#"{"generators":[4,6],"expect":{"error":"malformed"}}"#,
            "not_coprime",
        ),
        (
            r#"{"generators":[2,9007199254740995],"expect":{"frobenius":9007199254740992}}"#,
            "is 9007199254740993",
        ),
    ] {
        assert_has(verify(case).ended(1), truth);
    }
}

#[test]
fn checking_nothing_is_no_pass() {
    for table in [
        "",
        "4 7 10\n",
        "generators,colour\n4 7,red\n",
        "generators,genus\n4 7,\n",
    ] {
        let result = verify(table);
        result.ended(2);
        assert_has(&result.err, "no claim was checked");
    }
}

#[test]
fn a_row_that_cannot_be_read_is_no_pass() {
    for row in ["4.7,9", "4 7,1.2E+07"] {
        let result = verify(&format!("generators,genus\n{row}\n3 5,4\n"));
        assert_has(result.ended(2), "1 claim checked");
        assert_has(&result.err, "standard input:2: ");
    }
    assert_has(
        verify("generators,genus\n4.7,9\n3 5,5\n").ended(1),
        "genus is 4, not 5",
    );
}

#[test]
fn a_claim_past_the_oracles_limits_leaves_the_others_checked() {
    let result = verify("generators,gaps,frobenius\n2 1000000000001,1 3,5\n");
    assert_has(result.ended(1), "not checked: standard input:2: gaps");
    assert_has(&result.out, "frobenius is 999999999999, not 5");
}

#[test]
fn a_failing_oracle_is_no_false_claim() {
    let arguments = ["verify", "-", "--oracle", "false"];
    let result = run(command("numsg-harness")
        .args(arguments)
        .write_stdin("gens,genus\n4 7,9\n"));
    result.ended(2);
    assert_has(&result.err, "the oracle");
}

#[test]
fn a_files_text_cannot_steer_the_terminal() {
    let result = verify("name,generators,genus,\u{1b}]0;t\u{7}\n\u{1b}[2J\u{202e},4 7,1\n");
    assert_has(result.ended(1), "genus is 9");
    assert!(!(result.out + &result.err).contains(['\u{1b}', '\u{7}', '\u{202e}']));
}

#[test]
fn every_report_says_how_each_column_was_read() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = "verify - --json r.json --junit r.xml --html r.html";
    let result = run(command("numsg-harness")
        .args(arguments.split(' '))
        .write_stdin("a,b,F,<i>\n4,9,23,1\n")
        .current_dir(&folder));
    let lines = "standard input:1: in this table\n  \"a\" is a generator\n  \"b\" is a generator\n  \
                 \"F\" is a claim of frobenius\n  \"<i>\" is not checked\n";
    assert_has(result.ended(0), lines);
    let table = &read_json(&folder.path().join("r.json"))["tables"][0];
    let roles: Vec<_> = table["columns"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| &it["role"])
        .collect();
    assert_eq!(roles, ["generator", "generator", "frobenius", "ignore"]);
    for file in ["r.xml", "r.html"] {
        let report = fs::read_to_string(folder.path().join(file)).unwrap();
        assert_has(&report, "a claim of frobenius");
        assert!(
            report.contains("&lt;i&gt;") && !report.contains("<i>"),
            "{file}"
        );
    }
}

#[test]
fn doubt_is_an_error_that_names_each_remedy() {
    for (table, remedies) in [
        (
            "Lücken,genus\n\"1,2,4\",3\n",
            ["Lücken=gaps", "Lücken=generator"],
        ),
        ("g1,g2,F,g3\n4,9,23,13\n", ["g3=ignore", "g3=generator"]),
        (
            "a,b,,F\n4,9,13,23\n",
            ["column 3=ignore", "column 3=generator"],
        ),
        ("S,F,T,F\n<4,9>,23,<5,8>,27\n", ["T=generator", "T=ignore"]),
        ("a,b,c,F\n4,9,25,23\n", ["c=generator", "c=conductor"]),
    ] {
        let result = verify(table);
        result.ended(2);
        remedies
            .iter()
            .for_each(|remedy| assert_has(&result.err, remedy));
        let chosen = |remedy| {
            run(command("numsg-harness")
                .args(["verify", "-", "--column", remedy])
                .write_stdin(table))
        };
        chosen(remedies[0]).ended(0);
        assert_ne!(chosen(remedies[1]).code, 2, "{table}");
    }
}

#[test]
fn a_generator_that_changes_no_claim_is_listed_as_not_checked() {
    // Under "d" stands a false Frobenius number, which is a member.
    let result = verify("a,b,c,d,genus\n5,8,11,18,10\n");
    let listed: Vec<_> = result
        .ended(0)
        .lines()
        .filter(|it| it.starts_with("not checked"))
        .collect();
    assert_eq!(listed.len(), 1, "{listed:?}");
    assert_has(listed[0], "the column \"d\"");
    let no_claim = verify("S,F\n4 9,23\n\na,b,c,d\n5,8,11,18\n");
    assert_has(
        no_claim.ended(0),
        ":4: the columns \"a\", \"b\", \"c\", \"d\"",
    );
}

#[test]
fn the_later_sides_of_an_equation_and_a_programs_output_are_claims() {
    for (text, status, said) in [
        (
            "<4, 5, 7, 9> = <4, 5, 7> = {0, 4, 5, 7, 8, ->} = N \\ {1, 2, 3, 6}",
            0,
            "3 claims checked in 1 row",
        ),
        (
            "<4, 5, 7> = <4, 5, 11>",
            1,
            "minimal_generators is [4,5,7], not [4,5,11]",
        ),
        ("<4, 5, 7> = <4, 6>", 1, "not_coprime"),
        (
            "S = <4, 5, 7>\n  = {0, 4, 5, 8, ->}",
            1,
            ":2: small_elements is [0,4,5,7], not [0,4,5,8]",
        ),
        ("S = <4, 5, 7>, F(S) = 6, g = 5", 1, "genus is 4, not 5"),
        (
            "[[[3, 5], [0, 3, 5, 8]]]",
            1,
            "small_elements is [0,3,5,6,8]",
        ),
        (
            "gap> s := NumericalSemigroup(3, 5);;\ngap> Genus(s);\n5",
            1,
            "genus is 4, not 5",
        ),
    ] {
        assert_has(verify(text).ended(status), said);
    }
}

#[test]
fn a_long_table_keeps_each_answer_with_its_row() {
    let row = |k: u64| format!("2,{},{}\n", 2 * k + 1, k + u64::from(k == 20_001));
    let result = verify(&format!(
        "a,b,genus\n{}",
        (1..=20_010).map(row).collect::<String>()
    ));
    assert_has(
        result.ended(1),
        "standard input:20002: genus is 20001, not 20002",
    );
    assert_has(&result.out, "1 false claim; 20,010 claims checked");
}

#[test]
fn claims_about_huge_generators_are_checked() {
    let stored = fs::read_to_string(root().join("tests/corpus/huge.jsonl")).unwrap();
    let result = verify(&stored);
    assert!(!result.ended(0).contains("not checked"), "{}", result.out);

    let result = verify(&stored.replace("15111053020091472900", "15111053020091472901"));
    assert_has(result.ended(1), "is 15111053020091472900, not");
}

#[test]
fn a_table_of_counts_is_checked_as_far_as_the_oracle_reaches() {
    let counts = |options: &str, table: &str| {
        let arguments = ["verify", "-"]
            .into_iter()
            .chain(options.split_whitespace());
        run(command("numsg-harness").args(arguments).write_stdin(table))
    };
    let b_file = "# A007323\n0 1\n14 1693\n60 12841603251351\n";
    let result = counts("--counts-by genus", b_file);
    assert_has(result.ended(0), "not checked: standard input:4: count");
    assert_has(&result.out, "2 claims checked in 2 rows");
    let lowered = counts("--counts-by genus --max-genus 13", b_file);
    assert_has(lowered.ended(0), "1 claim checked in 1 row");
    let result = counts("--counts-by frobenius", b_file);
    assert_has(result.ended(1), "standard input:3: count is 103, not 1693");

    let past = counts("--counts-by genus", "60 12841603251351\n");
    assert!(!past.ended(2).contains("ok"));
    assert_has(&past.err, "past the oracle's limits");
    assert_has(&counts("", b_file).err, "--counts-by");
    let result = verify("genus,multiplicity,count\n3,3,2\n500,4,21083\n3,4,2\n");
    assert_has(result.ended(1), "1 false claim; 3 claims checked");
}

#[test]
fn a_stored_family_is_held_to_each_claim() {
    let family = r#""family":{"genus":3,"multiplicity":3,"where":["is_symmetric"]}"#;
    for (expect, status, part) in [
        (
            r#"{"count":1,"semigroups":[[3, 4]]}"#,
            0,
            "2 claims checked",
        ),
        (
            r#"{"count":1,"semigroups":[[3,5]]}"#,
            1,
            "semigroups is [[3,4]]",
        ),
        (r#"{"error":"not_coprime"}"#, 1, "has an answer"),
        (r#"{"count":"1"}"#, 2, "count is an integer"),
        (r#"{"genus":3}"#, 2, "a family has no genus"),
    ] {
        let result = verify(&format!(r#"{{{family},"expect":{expect}}}"#));
        assert_has(&format!("{}{}", result.ended(status), result.err), part);
    }
}
