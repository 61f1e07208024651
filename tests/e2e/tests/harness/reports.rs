//! What a run shows: on a terminal, in a log, and in files.

use std::io::{self, Write};
use std::process::Command;

use numsg_e2e::{command, program};
use serde_json::{Value, json};

use crate::{Corpus, check, planted, port, text};

/// What a run of a wrong candidate writes to a terminal.
fn on_a_terminal(no_color: &str) -> String {
    let corpus = Corpus::of_pairs();
    let candidate = planted(
        "count == 3 or gens == [4, 5]",
        "time.sleep(0.3 * (count == 3)); answer.get('gaps', []).append(99)",
    );
    let output = Command::new("python3")
        .args(["-c", "import pty, sys; pty.spawn(sys.argv[1:])"])
        .arg(program("numsg-harness"))
        .args(["check", "--fail-fast", "--candidate", &candidate])
        .args(corpus.options())
        .env_clear()
        .envs(std::env::var("PATH").map(|path| ("PATH", path)))
        .envs([("TERM", "xterm"), ("NO_COLOR", no_color)])
        .output()
        .unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_terminal_gets_a_bar_and_colour_unless_no_color_is_set() {
    let terminal = Command::new("python3")
        .args(["-c", "import os; os.openpty()"])
        .output();
    if !terminal.unwrap().status.success() {
        // The test runner hides what `eprintln!` writes in a test that passes.
        let notice = "SKIPPED: the test of a terminal, since none can be opened; mount /dev/pts\n";
        return io::stderr().write_all(notice.as_bytes()).unwrap();
    }
    let (coloured, plain) = (on_a_terminal(""), on_a_terminal("1"));
    assert!(coloured.contains("\x1b[31m99\x1b[0m"), "{coloured:?}");
    assert!(
        plain.contains("99") && !plain.contains("\x1b[31m") && !plain.contains("\x1b[1m"),
        "{plain:?}"
    );
    assert!(
        coloured.contains('░') && coloured.contains("of 12 cases"),
        "{coloured:?}"
    );
}

#[test]
fn a_log_gets_plain_lines_of_progress() {
    let corpus = Corpus::of_pairs();
    let run = check(&[
        &corpus.options(),
        &["--candidate", &planted("count == 12", "time.sleep(2.5)")],
    ])
    .exits(0);
    assert!(
        run.stderr.contains(" of 12 cases, 0 divergences\n"),
        "{}",
        run.stderr
    );
    assert!(!(run.stdout + &run.stderr).contains(['\x1b', '\r']));
}

/// The attributes of a JUnit file's suite and its texts of failure, as an XML parser reads them.
fn read_junit(path: &str) -> Value {
    let script = "import json, sys, xml.etree.ElementTree as xml
suite = xml.parse(sys.argv[1]).find('testsuite')
print(json.dumps({**suite.attrib, 'texts': [failure.text for failure in suite.iter('failure')]}))";
    let output = Command::new("python3")
        .args(["-c", script, path])
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn junit_passes_a_right_port() {
    let corpus = Corpus::of_pairs();
    let junit = corpus.beside("new/report.xml");
    check(&[
        &corpus.options(),
        &["--candidate", &port(), "--junit", text(&junit)],
    ])
    .exits(0);
    let suite = read_junit(text(&junit));
    assert_eq!(
        [&suite["tests"], &suite["failures"], &suite["errors"]],
        ["1", "0", "0"]
    );
}

#[test]
fn text_from_cases_and_engines_stays_text() {
    let hostile = "]]></failure>&\u{1b}[2J\u{9b}\u{202e}\u{ffff}\0";
    let corpus = Corpus::new(json!({"id": hostile, "generators": [2, 3]}).to_string());
    let junit = corpus.beside("report.xml");
    for fault in [
        "sys.exit(case['id'])",
        "text = case['id'] + '\\n'",
        "answer[case['id']] = case['id']",
    ] {
        let run = check(&[
            &corpus.options(),
            &[
                "--candidate",
                &planted("'id' in case", fault),
                "--junit",
                text(&junit),
            ],
        ])
        .exits(1);
        assert!(
            !run.stdout.contains(['\x1b', '\u{9b}', '\u{202e}', '\0']),
            "{:?}",
            run.stdout
        );
        let suite = read_junit(text(&junit));
        assert_eq!(suite["failures"], "1");
        assert!(
            suite["texts"][0]
                .as_str()
                .unwrap()
                .contains("]]></failure>&")
        );
    }
}

#[test]
fn the_report_counts_by_source_name_and_size() {
    let corpus = Corpus::new("4 7 10\n4 6\n");
    let report = check(&[&corpus.options(), &["--seed", "7", "--candidate", &port()]])
        .exits(0)
        .report;
    for (key, value) in [
        ("format", json!(1)),
        ("seed", json!(7)),
        ("compared", json!(2)),
        ("skipped", json!(0)),
        ("complete", json!(true)),
        ("divergences", json!([])),
        ("sources", json!({"stored": 2})),
        ("names", json!({"gaps": 1, "small_elements": 1, "apery": 1})),
        (
            "histogram",
            json!([{"multiplicity_bits": 3, "frobenius_bits": 4, "cases": 1}]),
        ),
    ] {
        assert_eq!(report[key], value, "{key}");
    }
}

#[test]
fn the_manual_page_and_the_completions_know_the_options() {
    for (arguments, option) in [
        (&["man"][..], r"\-\-fail\-fast"),
        (&["completions", "bash"], "--fail-fast"),
    ] {
        command("numsg-harness")
            .args(arguments)
            .assert()
            .success()
            .stdout(predicates::str::contains(option));
    }
}
