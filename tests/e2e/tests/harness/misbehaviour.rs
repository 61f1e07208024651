//! Engines that break the protocol.

use std::process::Command;

use numsg_e2e::{program, read_json};
use serde_json::json;

use crate::{Corpus, Run, check, planted, port, text, with_enough_time};

/// Runs twelve cases, with a fault at ⟨m, m + 1⟩.
fn with_fault_at(m: u64, fault: &str, timeout: &str) -> Run {
    let when = format!("case == {{'generators': [{m}, {}]}}", m + 1);
    check(&[
        &Corpus::of_pairs().options(),
        &["--candidate", &planted(&when, fault), "--timeout", timeout],
    ])
}

/// Plants a fault at one case of twelve, and sees it pinned there and the rest compared.
#[track_caller]
fn pinned(m: u64, fault: &str, kind: &str) -> Run {
    assert_pinned(with_fault_at(m, fault, "300"), m, fault, kind)
}

/// The same for a fault that shows only once the time limit has passed.
#[track_caller]
fn pinned_after_waiting(m: u64, fault: &str, kind: &str) {
    let run = with_enough_time(
        |timeout| with_fault_at(m, fault, timeout),
        |run| matches!(run.divergences(), [only] if only["kind"] == kind && only["count"] == 1),
    );
    assert_pinned(run, m, fault, kind);
}

#[track_caller]
fn assert_pinned(run: Run, m: u64, fault: &str, kind: &str) -> Run {
    assert_eq!(run.finding()["kind"], kind, "{fault}");
    assert_eq!(
        run.finding()["case"],
        json!({"generators": [m, m + 1]}),
        "{fault}"
    );
    assert_eq!(
        [&run.finding()["count"], &run.report["compared"]],
        [1, 12],
        "{fault}"
    );
    run
}

#[test]
fn a_crash_is_pinned_with_both_ends_of_standard_error() {
    let run = pinned(
        7,
        "sys.exit('first words\\n' + 'x\\n' * 9000 + '\\nlast words')",
        "crash",
    );
    let stderr = run.finding()["stderr"].as_str().unwrap();
    assert!(stderr.ends_with("last words") && stderr.len() <= 2000);
    assert!(run.stdout.contains("first words") && run.stdout.contains("last words"));
    pinned(2, "os.kill(os.getpid(), signal.SIGKILL)", "crash");
    pinned(
        13,
        "print('{\"gaps\":[1,', end='', flush=True); os._exit(0)",
        "crash",
    );
    pinned(
        7,
        "print(json.dumps(answer), flush=True); os._exit(3)",
        "crash",
    );
}

#[test]
fn a_crash_that_loses_buffered_answers_is_pinned_on_its_own_case() {
    let corpus = Corpus::of_pairs();
    // Like the port, it holds its answers back while more input is there.
    let engine = "import os, subprocess, sys
while lines := os.read(0, 65536):
    if b'[7,8]' in lines: os._exit(1)
    subprocess.run([sys.argv[1], 'serve'], input=lines)";
    let candidate = shell_words::join(["python3", "-c", engine, text(&program("numsg"))]);
    let run = check(&[&corpus.options(), &["--candidate", &candidate]]);
    assert_eq!(run.finding()["case"], json!({"generators": [7, 8]}));
}

#[test]
fn a_hang_is_pinned() {
    pinned_after_waiting(7, "time.sleep(600)", "timeout");
}

#[test]
fn garbage_is_pinned() {
    for fault in [
        "text = 'hello\\n'",
        "text = '[1]\\n'",
        "text = '\\n'",
        "os.write(1, b'\\xff\\n'); text = ''",
        "answer['id'] = 'other'",
        "answer = {'error': 'oops'}",
    ] {
        pinned(7, fault, "garbage");
    }
}

#[test]
fn a_missing_or_extra_line_is_pinned() {
    pinned_after_waiting(7, "text = ''", "garbage");
    pinned_after_waiting(13, "text = ''", "garbage");
    for m in [7, 13] {
        pinned(m, "text = 2 * (json.dumps(answer) + '\\n')", "garbage");
    }
}

#[test]
fn endless_output_is_pinned_in_bounded_memory() {
    let corpus = Corpus::of_pairs();
    for fault in [
        "while True: os.write(1, b'1' * 65536)",
        "while True: os.write(1, b'1\\n' * 65536)",
        "while True: os.write(2, b'!' * 65536)",
    ] {
        let candidate = planted("case == {'generators': [7, 8]}", fault);
        let json = corpus.beside("report.json");
        let output = Command::new("sh")
            .args(["-c", "ulimit -d 200000; exec \"$@\"", "sh"])
            .arg(program("numsg-harness"))
            .args([
                "check",
                "--jobs",
                "1",
                "--oracle",
                &port(),
                "--candidate",
                &candidate,
                "--json",
                text(&json),
            ])
            .args(corpus.options())
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(1), "{output:?}");
        let report = read_json(&json);
        assert_eq!(
            report["divergences"][0]["case"],
            json!({"generators": [7, 8]})
        );
        assert_eq!(report["compared"], 12);
    }
}

#[test]
fn much_logging_blocks_nothing() {
    let corpus = Corpus::of_pairs();
    check(&[
        &corpus.options(),
        &[
            "--candidate",
            &planted("True", "sys.stderr.write('log\\n' * 200_000)"),
        ],
    ])
    .exits(0);
}

#[test]
fn programs_that_are_no_engines_fail() {
    let corpus = Corpus::of_pairs();
    for candidate in ["true", "false", "cat", "yes"] {
        check(&[
            &corpus.options(),
            &["--candidate", candidate, "--fail-fast"],
        ])
        .exits(1);
    }
}

#[test]
fn a_failing_oracle_is_exit_2_and_no_finding() {
    let corpus = Corpus::of_pairs();
    for fault in [
        "sys.exit('broken')",
        "text = 'hello\\n'",
        "del answer['gaps']",
        "answer['gaps'] = 'none'",
    ] {
        let broken = planted("gens == [7, 8]", fault);
        // Nor do two engines pass by agreeing on nonsense.
        for candidate in [&port(), &broken] {
            let run = check(&[
                &corpus.options(),
                &["--oracle", &broken, "--candidate", candidate],
            ])
            .exits(2);
            assert!(run.divergences().is_empty() && run.stderr.contains("the oracle"));
        }
    }
}
