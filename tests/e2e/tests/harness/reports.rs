//! What a run shows: on a terminal, in a log, and in files.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;
use std::process::{Command, Stdio};

use numsg_e2e::{command, program};
use serde_json::{Value, json};

use crate::{Corpus, check, planted, port, text};

/// A statement for a planted fault, which waits until the file exists.
fn wait_for(file: &Path) -> String {
    format!(
        "while not os.path.exists({}): time.sleep(0.02)",
        json!(file)
    )
}

/// What a run of a wrong candidate writes to a terminal. It answers once progress has been shown.
fn on_a_terminal(no_color: &str) -> String {
    let corpus = Corpus::of_pairs();
    let shown = corpus.beside("shown");
    let fault = wait_for(&shown) + "\nanswer.get('gaps', []).append(99)";
    let candidate = planted("gens == [4, 5]", &fault);
    let terminal = "import os, pty, sys
seen = bytearray()
def read(terminal):
    data = os.read(terminal, 4096)
    seen.extend(data)
    if b'of 12 cases' in seen: open(sys.argv[1], 'w').close()
    return data
pty.spawn(sys.argv[2:], read)";
    let output = Command::new("python3")
        .args(["-c", terminal, text(&shown)])
        .arg(program("numsg-harness"))
        .args(["check", "--fail-fast", "--candidate", &candidate])
        .args(corpus.options())
        .env_clear()
        .envs(std::env::var("PATH").map(|path| ("PATH", path)))
        .envs([("TERM", "xterm"), ("NO_COLOR", no_color)])
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[cfg_attr(no_terminal, ignore = "no pseudo-terminal opens; mount /dev/pts")]
fn a_terminal_gets_a_bar_and_colour_unless_no_color_is_set() {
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
    let shown = corpus.beside("shown");
    let candidate = planted("count == 12", &wait_for(&shown));
    let mut harness = Command::new(program("numsg-harness"))
        .args(["check", "--timeout", "300", "--candidate", &candidate])
        .args(corpus.options())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stderr = BufReader::new(harness.stderr.take().unwrap());
    let mut log = String::new();
    stderr.read_line(&mut log).unwrap();
    fs::write(shown, "").unwrap();
    let output = harness.wait_with_output().unwrap();
    assert!(log.ends_with(" of 12 cases, 0 divergences\n"), "{log}");
    assert!(output.status.success(), "{output:?}");
    stderr.read_to_string(&mut log).unwrap();
    log += &String::from_utf8(output.stdout).unwrap();
    assert!(!log.contains(['\x1b', '\r']), "{log:?}");
}

/// The attributes of a JUnit file's suite, its tests' names and its texts of failure, as an XML parser reads them.
fn read_junit(path: &str) -> Value {
    let script = "import json, sys, xml.etree.ElementTree as xml
suites = xml.parse(sys.argv[1]).getroot()
assert set(suites.attrib) <= {'name', 'time', 'tests', 'failures', 'errors'}, 'the schema of xUnit'
suite = suites.find('testsuite')
names = [test.get('name') for test in suite]
texts = [failure.text for failure in suite.iter('failure')]
print(json.dumps({**suite.attrib, 'names': names, 'texts': texts}))";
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
        &["--candidate", &port(), "--ask=all", "--junit", text(&junit)],
    ])
    .exits(0);
    let suite = read_junit(text(&junit));
    assert_eq!(
        [&suite["tests"], &suite["failures"], &suite["errors"]],
        ["1", "0", "0"]
    );
}

#[test]
fn junit_counts_what_was_left_out_and_gives_each_test_its_own_name() {
    let corpus = Corpus::of_pairs();
    let mut report = check(&[&corpus.options(), &["--candidate", &port()]]).report;
    report["left_out"] = json!(["one step", "another"]);
    report["sources"]["left out: another"] = json!(1);
    let [json, junit] = ["report.json", "report.xml"].map(|name| corpus.beside(name));
    fs::write(&json, report.to_string()).unwrap();
    crate::harness("merge", &[&[text(&json), "--junit", text(&junit)]]).exits(0);
    let suite = read_junit(text(&junit));
    assert_eq!([&suite["tests"], &suite["skipped"]], ["4", "2"]);
    let names = [
        "left out: another",
        "stored",
        "left out: one step",
        "left out: another (2)",
    ];
    assert_eq!(suite["names"], json!(names));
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
#[cfg(target_os = "linux")]
fn output_that_cannot_be_written_is_no_pass() {
    let corpus = Corpus::new(r#"{"generators":[3,5],"expect":{"genus":4}}"#);
    let candidate = port();
    for arguments in [
        &["verify", text(&corpus.path)][..],
        &[&["check", "--candidate", &candidate][..], &corpus.options()].concat(),
        &["man"],
    ] {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        let mut harness = Command::new(program("numsg-harness"));
        let output = harness.args(arguments).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{arguments:?}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("standard output"));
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
