//! `numsg batch`, on files as people save them.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use numsg_e2e::{command, program, root};

use crate::{Run, assert_has, run};

fn batch(options: &str, input: impl Into<Vec<u8>>) -> Run {
    run(command("numsg")
        .args(["batch", "-"])
        .args(options.split_whitespace())
        .write_stdin(input))
}

/// The files that give the same three semigroups.
fn samples() -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join("tests/inputs")).unwrap();
    let samples: Vec<_> = entries
        .map(|it| it.unwrap().path())
        .filter(|it| it.is_file())
        .collect();
    assert_eq!(samples.len(), 8);
    samples
}

#[test]
fn every_sample_gives_the_same_semigroups_however_it_is_saved() {
    let expected = "{\"frobenius\":13}\n{\"frobenius\":43}\n{\"frobenius\":59}\n";
    for path in samples() {
        let from_file = run(command("numsg")
            .args(["batch", "--ask", "frobenius"])
            .arg(&path));
        assert_eq!(from_file.ended(0), expected, "{path:?}");
        let text = fs::read_to_string(&path)
            .unwrap()
            .replace(['\u{feff}', '\r'], "");
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        for saved in [
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.replace('\n', "\r").into_bytes(),
            windows.into_bytes(),
        ] {
            assert_eq!(
                batch("--ask frobenius", saved).ended(0),
                expected,
                "{path:?}"
            );
        }
    }
}

#[test]
fn an_answer_is_the_line_that_an_engine_writes() {
    let cases =
        "{\"id\":\"a\",\"generators\":[4,7,10]}\n{\"gaps\":[1,2,4],\"ask\":[\"apery\"],\"n\":5}\n";
    let served = run(command("numsg").arg("serve").write_stdin(cases));
    assert_eq!(batch("", cases).ended(0), served.out);
}

#[test]
fn a_bad_row_gets_its_error_and_the_rest_are_answered() {
    let result = batch("--ask genus", "4 7 10\n4.7\n\n6 9\n1.2E+07 3\n6 9 20\n");
    let lines: Vec<_> = result.ended(1).lines().collect();
    assert_eq!(
        (lines.len(), lines[0], lines[4]),
        (5, "{\"genus\":7}", "{\"genus\":22}")
    );
    assert_has(lines[1], "\"malformed\",\"message\":\"standard input:2: ");
    assert_has(lines[2], "\"not_coprime\",\"message\":\"standard input:4: ");
    assert_has(
        &result.err,
        "error: standard input:5: \"1.2E+07\" is in scientific notation",
    );
}

#[test]
fn options_fill_in_what_a_row_leaves_out() {
    let windows_1252 = b"Name;Generators\nAp\xe9ry;3, 5, 7\n;2, 3\n";
    assert_eq!(
        batch(
            "--ids --ask apery,contains,apery -n 3 --members 2..3",
            *windows_1252
        )
        .ended(0),
        "{\"id\":\"Apéry\",\"apery\":[0,5,7],\"contains\":[false,true]}\n\
         {\"id\":\"standard input:3\",\"apery\":[0,2,4],\"contains\":[true,true]}\n"
    );
    assert_eq!(
        batch("--gaps --ask genus", "1 2 4\n<4, 7>\n").ended(0),
        "{\"genus\":3}\n{\"genus\":9}\n"
    );
}

#[test]
fn a_file_with_nothing_to_answer_is_no_success() {
    assert_eq!(batch("", "# a comment\n").ended(2), "");
    let missing = run(command("numsg").args(["batch", "no-such-file"]));
    assert_eq!(missing.ended(2), "");
    assert_has(&missing.err, "no-such-file");
}

/// `numsg batch -` under a memory cap of 2 GiB.
fn capped() -> Child {
    let mut shell = Command::new("sh");
    shell
        .args(["-c", "ulimit -v 2097152; exec \"$0\" batch - --ask genus"])
        .arg(program("numsg"));
    shell
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap()
}

#[test]
fn a_row_past_a_limit_is_refused_and_the_next_is_answered() {
    let mut child = capped();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    // Each answer is awaited before the next row is sent, as a person at a terminal would.
    let mut ask = |row: &str| {
        writeln!(input, "{row}").unwrap();
        answers.next().unwrap().unwrap()
    };
    for (row, limit) in [
        ("[1 .. 1000000000000000]".to_owned(), "--max-entries"),
        ("{0, 1000000000000, →}".to_owned(), "--max-multiplicity"),
        ("[".repeat(1_000_000), "64"),
        (format!("{{\"note\":{}", "[".repeat(64)), "64"),
        (format!("2 {}", "9".repeat(1_000_000)), "10000"),
    ] {
        assert_eq!(ask("4 7 10"), "{\"genus\":7}");
        assert_has(&ask(&row), limit);
    }
    // Two generators of that size need no table.
    let genus = ask("1000000000000 1000000000001");
    assert_eq!(genus, "{\"genus\":499999999999500000000000}");
    drop(input);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn an_endless_line_is_refused_while_it_is_still_coming() {
    for piece in ["7", " ", "[", "1,"] {
        let mut child = capped();
        let mut input = child.stdin.take().unwrap();
        let block = piece.repeat(1 << 16);
        let feeder = std::thread::spawn(move || while input.write_all(block.as_bytes()).is_ok() {});
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        let answer = answers.next().unwrap().unwrap();
        child.kill().unwrap();
        child.wait().unwrap();
        feeder.join().unwrap();
        assert_has(&answer, "\"too_large\"");
        assert_has(&answer, "the limit of");
    }
}

/// GAP's way to break a long line. It takes about a second of processor time, and hours if each
/// line were to copy those before it.
#[test]
fn a_list_broken_over_many_lines_is_read_in_linear_time() {
    let script = "ulimit -t 120; exec \"$0\" batch - --ask genus";
    let mut shell = assert_cmd::Command::new("sh");
    shell.args(["-c", script]).arg(program("numsg"));
    shell.write_stdin(format!("[ {}7 ]\n", "4, 1\\\n0, ".repeat(2_000_000)));
    assert_eq!(run(&mut shell).ended(0), "{\"genus\":7}\n");
}

#[test]
fn the_stored_cases_of_check_may_be_any_such_file() {
    let mut check = command("numsg-harness");
    check.args("check --only stored --prover-sample 0".split(' '));
    for sample in samples() {
        check.arg("--corpus").arg(sample);
    }
    assert_has(run(&mut check).ended(0), "24 cases compared");
}

#[test]
fn a_guess_is_shown_and_a_plain_table_needs_none() {
    let guessed = batch("--ask genus", "a,b,F,c\n4,9,23,24\n");
    assert_eq!(guessed.ended(0), "{\"genus\":12}\n");
    assert_has(
        &guessed.err,
        "\"b\" is a generator; \"F\" is a claim of frobenius; \"c\" is a claim",
    );
    assert_eq!(batch("--ask genus", "Name,Generators\nS,4 9\n").err, "");
    let misspelt = batch("--column Gens=generator", "Generators\n4 9\n");
    misspelt.ended(2);
    assert_has(&misspelt.err, "no table has such a column");
}

#[test]
fn results_go_back_to_a_table_that_verify_reads() {
    let cases = r#"{"id":"first","generators":[4,7,10]}
                   {"id":"a, \"b\"","gaps":[1,2,4],"n":5}
                   {"small_elements":[0,2]}"#;
    let table = batch("--format csv --ask frobenius,apery,is_symmetric", cases);
    assert_eq!(
        table.ended(0),
        r#"name,semigroup,n,frobenius,apery,is_symmetric,error
first,"<4, 7, 10>",,13,"[0, 7, 10, 17]",true,
"a, ""b""","N \ {1, 2, 4}",5,4,"[0, 3, 6, 7, 9]",false,
,"{0, 2, ->}",,1,"[0, 3]",true,
"#
    );
    let verified = run(command("numsg-harness")
        .args(["verify", "-"])
        .write_stdin(table.out));
    assert_has(verified.ended(0), "9 claims checked in 3 rows");
}

#[test]
fn a_name_stays_text_in_a_spreadsheet_and_a_bad_row_keeps_its_place() {
    let names = ["=1+1", "+A1", "-2", "@SUM(A1)", "007", "1-2", "1e5"];
    let rows: String = names.iter().map(|name| format!("{name},2 3\n")).collect();
    let table = batch(
        "--format csv --ask genus",
        format!("name,generators\n{rows}12,4 6\n"),
    );
    let lines: Vec<_> = table.ended(1).lines().collect();
    for (name, line) in names.iter().zip(&lines[1..]) {
        assert_eq!(*line, format!("'{name},\"<2, 3>\",1,"));
    }
    assert!(lines[8].starts_with("12,\"<4, 6>\",,"), "{}", lines[8]);
    assert_has(lines[8], "not_coprime: standard input:9: ");
}
