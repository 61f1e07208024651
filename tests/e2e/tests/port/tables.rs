//! The tables of `batch` and the lines of `list`, where they are long or slow to come.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use assert_cmd::prelude::*;

use crate::capped;

/// The cell has 35 MB, so it cannot be held, nor be read again for each piece that is written.
#[test]
fn a_long_cell_is_written_as_it_is_computed() {
    let mut batch = assert_cmd::Command::from(capped(32, &["batch", "-"]));
    batch.args(["--format", "csv", "--ask", "gaps,genus"]);
    let run = batch.write_stdin("2801 2803").assert().success();
    let table = std::str::from_utf8(&run.get_output().stdout).unwrap();
    let start = "name,semigroup,gaps,genus,error\n,\"<2801, 2803>\",\"[1, 2, 3, ";
    assert!(table.starts_with(start));
    assert!(table.ends_with(", 7845599]\",3922800,\n"));
    assert_eq!(table.matches(", ").count(), 3_922_800);
}

#[test]
fn a_cell_is_quoted_where_a_spreadsheet_could_split_its_row() {
    let mut batch = assert_cmd::Command::from(capped(2048, &["batch", "-"]));
    batch.args(["--format", "csv", "--ask", "gaps,genus,is_med"]);
    batch.write_stdin(
        r#"{"id":"a","generators":[2,3]}
           {"id":"a;b","generators":[2,3]}
           {"id":"7","generators":[2,5]}"#,
    );
    batch.assert().success().stdout(
        r#"name,semigroup,gaps,genus,is_med,error
a,"<2, 3>",[1],1,true,
"a;b","<2, 3>","[1]",1,"true",""
7,"<2, 5>","[1, 3]",2,true,
"#,
    );
}

#[test]
fn a_nested_list_is_one_cell() {
    let mut list = capped(2048, &["list", "--genus", "1", "--format", "csv"]);
    list.args(["-n", "6", "--ask", "factorizations,gaps,is_med"]);
    list.assert().success().stdout(
        "minimal_generators,factorizations,gaps,is_med,n\n\
         \"[2, 3]\",\"[[0, 2], [3, 0]]\",\"[1]\",true,6\n",
    );
}

/// The family would take days, and has too few matches to fill a buffer.
#[test]
fn a_rare_match_is_shown_before_the_listing_ends() {
    let mut list = capped(2048, &["list", "--genus", "60"]);
    list.args(["--where", "is_almost_symmetric,is_arf"]);
    let mut child = list.stdout(Stdio::piped()).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    let start = r#"{"minimal_generators":[61,62,"#;
    assert!(first.unwrap().unwrap().starts_with(start));
}

/// The rows that `numsg batch` writes for these cases and options, without the titles.
fn rows(cases: String, options: &str) -> Vec<String> {
    let mut numsg = numsg_e2e::command("numsg");
    numsg.args(["batch", "-", "--format", "csv"]);
    let run = numsg.args(options.split(' ')).write_stdin(cases).assert();
    let table = String::from_utf8(run.success().get_output().stdout.clone()).unwrap();
    table.lines().skip(1).map(String::from).collect()
}

/// The first list ends around the end of the output buffer, or in its first half.
#[test]
fn a_cell_after_a_long_one_is_quoted_only_if_it_has_a_comma() {
    let seconds = (76_001..77_001).step_by(50);
    let cases = seconds.clone().map(|b| format!("<2, {b}>\n")).collect();
    let found = rows(cases, "--ask gaps,special_gaps");
    assert_eq!(found.len(), seconds.len());
    for (row, b) in found.iter().zip(seconds) {
        assert!(row.ends_with(&format!("]\",[{}],", b - 2)), "{b}");
    }
    let found = rows("<2, 30001>".into(), "--ask gaps,apery_by_residue -n 30000");
    assert_eq!(found[0].matches('"').count(), 6);
}
