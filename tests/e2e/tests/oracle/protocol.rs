//! The driver: its command line, and its reading and writing against the port's.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use numsg_e2e::{command, program};
use predicates::str::contains;

use crate::{json, served};

const SOUND: &str = r#"{"id":"é\u00e9\ud83d\ude00\n\u001f\/","generators":[6, 9,20],"n":9,"members":[0,43],"ask":["frobenius","contains","apery"],"note":[-1.5e+3,{"a":null},true]}"#;

const ODD: &[&str] = &[
    r#"{"generators":[1],"ask":[]}"#,
    r#"{"generators":[1],"ask":["type","frobenius","type","pseudo_frobenius"]}"#,
    r#"{"generators":[2,9223372036854775],"ask":["apery"]}"#,
    r#"{"generators":[2,4611686018427387905],"ask":["apery"]}"#,
    r#"{"g\u0061ps":[]}"#,
    "\t{ \"gaps\" : [ 1 , 2 ] } \r",
    r#"{"generators":[4,6],"id":"last"}"#,
    r#"{"gaps":[-0],"id":"after the fault"}"#,
    r#"{"id":"a","id":"b","gaps":[]}"#,
    r#"{"id":7,"gaps":[]}"#,
    r#"{"id":"a","gaps":[],"gaps":[]}"#,
    r#"{"id":"a","gaps":[],"generators":[1]}"#,
    r#"{"id":"a","gaps":[1.0]}"#,
    r#"{"id":"a","gaps":[1e0]}"#,
    r#"{"id":"a","gaps":[01]}"#,
    r#"{"id":"a","gaps":[1,]}"#,
    r#"{"id":"a","gaps":[NaN]}"#,
    r#"{"id":"a","gaps":null}"#,
    r#"{"id":"a","gaps":[],"n":null}"#,
    r#"{"id":"a","gaps":[],"ask":["Gaps"]}"#,
    r#"{"id":"a","gaps":[],"éééééééééééééééééééxééééé":1}"#,
    r#"{"id":"a","gaps":[]} // comment"#,
    r#"{"id":"\ud83d","gaps":[]}"#,
    r#"{"id":"\ud83d\u0041","gaps":[]}"#,
    r#"{"id":"\ude00","gaps":[]}"#,
    r#"{"id":"\u0000\b\f\r\t\"\\\u007f","gaps":[]}"#,
    "\u{feff}{\"gaps\":[]}",
    "{}",
    "[4,7]",
    "\u{c}",
];

/// The answers agree byte for byte, but for the wording of messages.
fn assert_agree(lines: &[Vec<u8>]) {
    let input = lines.join(&b"\n \t\r\n"[..]);
    let oracle = served("numsg-oracle", input.clone());
    let port = served("numsg", input);
    assert_eq!((oracle.len(), port.len()), (lines.len(), lines.len()));
    for ((ours, theirs), line) in oracle.iter().zip(&port).zip(lines) {
        let line = String::from_utf8_lossy(line);
        let unworded = [ours, theirs].map(|answer| answer.split(r#","message":"#).next());
        assert_eq!(unworded[0], unworded[1], "on {line}");
        assert!(json(ours).is_object());
    }
}

#[test]
fn odd_lines_get_the_ports_answers() {
    let nested = |depth: usize| {
        let (open, close) = ("[".repeat(depth), "]".repeat(depth));
        format!(r#"{{"id":"deep","gaps":[],"note":{open}{close}}}"#).into_bytes()
    };
    let named = |id: &[u8]| [br#"{"gaps":[],"id":""#, id, br#""}"#].concat();
    let ids: [&[u8]; 6] = [
        b"\xc0\x80",
        b"\xe0\x9f\xbf",
        b"\xed\xa0\x80",
        b"\xf0\x9f\x98\x80",
        b"\xf4\x90\x80\x80",
        b"\xe2\x82",
    ];
    let mut lines: Vec<_> = ODD.iter().map(|line| line.as_bytes().to_vec()).collect();
    lines.extend([63, 64, 1_000_000].map(nested));
    lines.extend(ids.map(named));
    assert_agree(&lines);
}

#[test]
fn every_one_byte_damage_gets_the_ports_answer() {
    let sound = SOUND.as_bytes();
    let mut lines = vec![sound.to_vec()];
    for at in 1..sound.len() {
        let (before, after) = (&sound[..at], &sound[at + 1..]);
        lines.extend([before.to_vec(), [before, after].concat()]);
        for &byte in b"\"\\{}[]:,-.e07 \t\0\xff" {
            lines.push([before, &[byte], after].concat());
        }
    }
    assert_agree(&lines);
}

fn spawned() -> Child {
    Command::new(program("numsg-oracle"))
        .arg("serve")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

#[test]
fn an_answer_comes_before_more_input_and_a_closed_pipe_is_quiet() {
    let mut oracle = spawned();
    let mut cases = oracle.stdin.take().unwrap();
    let mut answers = BufReader::new(oracle.stdout.take().unwrap());
    writeln!(cases, r#"{{"gaps":[1],"ask":["genus"]}}"#).unwrap();
    let mut answer = String::new();
    answers.read_line(&mut answer).unwrap();
    assert_eq!(answer, "{\"genus\":1}\n");

    drop(answers);
    writeln!(cases, r#"{{"generators":[1001,1002]}}"#).unwrap();
    let output = oracle.wait_with_output().unwrap();
    assert!(output.status.success());
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
}

#[test]
fn the_command_line_explains_itself() {
    let run = |line: &str| command("numsg-oracle").args(line.split(' ')).assert();
    let version = format!("numsg-oracle {}\n", env!("CARGO_PKG_VERSION"));
    run("--version").success().stdout(version);
    run("serve --help").success().stdout(contains("--max-list"));
    run("serve --engine=paper").success().stdout("");
    let mistakes = [
        ("answer", "unknown command 'answer'"),
        ("serve --engine slow", "unknown engine 'slow'"),
        ("serve --max-list", "needs a value"),
        ("serve --max-work -1", "takes a natural number"),
        ("serve cases.jsonl", "unexpected argument 'cases.jsonl'"),
    ];
    for (line, message) in mistakes {
        run(line).code(2).stdout("").stderr(contains(message));
    }
}
