//! `adapters/protocol.py`, line by line.

use std::fs;

use assert_cmd::Command;
use numsg_e2e::{command, root};
use serde_json::{Value, json};
use tempfile::TempDir;

fn replies(engine: &mut Command, lines: &str) -> Vec<Value> {
    let run = engine.write_stdin(lines).assert().success();
    let stdout = str::from_utf8(&run.get_output().stdout).unwrap();
    let parse = |line| serde_json::from_str(line).expect(line);
    stdout.lines().map(parse).collect()
}

/// Python, ready to run `program` as the file `mine.py`. Its line 1 imports the helper.
fn python(folder: &TempDir, program: &str) -> Command {
    let file = folder.path().join("mine.py");
    let import = "from protocol import serve, serve_function";
    fs::write(&file, format!("{import}\n{program}\n")).unwrap();
    let mut python = Command::new("python3");
    python.env("PYTHONPATH", root().join("adapters"));
    python.env_remove("PYTHONUNBUFFERED").arg("-B").arg(file);
    python
}

fn served(program: &str, lines: &str) -> Vec<Value> {
    replies(&mut python(&TempDir::new().unwrap(), program), lines)
}

#[test]
fn it_calls_malformed_what_the_engines_do_and_repeats_the_same_ids() {
    let nested = |open: &str, close: &str, depth| open.repeat(depth) + "0" + &close.repeat(depth);
    let good = [
        r#""\ud83d\ude00""#.to_owned(),
        r#""\\ud800""#.to_owned(),
        format!(r#""\"{}""#, "[".repeat(70)),
        format!("[{}-1]", "[],".repeat(70)),
        nested("[", "]", 63),
        nested(r#"{"a":"#, "}", 63),
    ];
    let bad = [
        r#""\ud800""#.to_owned(),
        r#""\uDC00\ud800""#.to_owned(),
        r#"["\ud800\u0041"]"#.to_owned(),
        r#"{"\udfff":-1}"#.to_owned(),
        nested("[", "]", 64),
        nested(r#"{"a":"#, "}", 64),
        nested("[", "]", 100_000),
        "[".repeat(64),
    ];
    let case = r#""generators":[3,5],"ask":["frobenius"]"#;
    let mut lines = String::new();
    for note in good.iter().chain(&bad) {
        lines += &format!("{{\"id\":\"a\",{case},\"note\":{note}}}\n");
        lines += &format!("{{{case},\"note\":{note},\"id\":\"a\"}}\n");
    }
    lines += &format!("{{\"id\":\"\\ud800\",{case}}}\n");
    let without_messages = |mut replies: Vec<Value>| {
        for reply in &mut replies {
            reply.as_object_mut().unwrap().remove("message");
        }
        replies
    };
    let helper = without_messages(served("serve(lambda case: {'frobenius': 7})", &lines));
    let (accepted, rejected) = helper.split_at(2 * good.len());
    assert!(accepted.iter().all(|reply| reply["frobenius"] == 7));
    assert!(rejected.iter().all(|reply| reply["error"] == "malformed"));
    for engine in ["numsg", "numsg-oracle"] {
        let theirs = replies(command(engine).arg("serve"), &lines);
        assert_eq!(helper, without_messages(theirs), "{engine}");
    }
}

#[test]
fn an_exception_is_an_answer_with_its_type_and_innermost_place() {
    let functions = "def divide(x): return 6 // (x - 1)
def mine(generators):
    if generators[0] == 2: raise ValueError('\\udc80' + 'x' * 9999)
    return divide(generators[0])";
    let lines = r#"{"id":"a","generators":[1],"ask":["genus"]}
        {"generators":[2,3],"ask":["genus"]}
        {"generators":[3,4],"ask":["genus"]}"#;
    for call in [
        "serve_function(genus=mine)",
        "serve(lambda case: {'genus': mine(case.numbers)})",
    ] {
        let replies = served(&format!("{functions}\n{call}"), lines);
        let place = "ZeroDivisionError at mine.py:2 in divide";
        assert_eq!([&replies[0]["id"], &replies[0]["exception"]], ["a", place]);
        assert!(replies[0]["message"].as_str().unwrap().ends_with("by zero"));
        assert_eq!(replies[1]["exception"], "ValueError at mine.py:4 in mine");
        assert!(replies[1]["message"].as_str().unwrap().len() < 400);
        assert_eq!(replies[2], json!({"genus": 3}));
    }
}

#[test]
fn results_come_out_exactly_and_never_through_a_float() {
    let program = "from array import array
from fractions import Fraction
class Integer:
    def __index__(self): return 2**63 + 1
class BooleanTrue: pass
results = iter([
    (3, 1), {100, 8, 1}, {(2, 1), (1, 3)}, (x for x in range(2)), array('q', [5]), Integer(),
    Fraction(6, 2), [False, BooleanTrue()], 43.0, [1, 2.0], None, '43', {1: 2}, Fraction(1, 2),
])
serve_function(gaps=lambda generators: next(results))";
    let line = "{\"generators\":[2,3],\"ask\":[\"gaps\"]}\n";
    let replies = served(program, &line.repeat(14));
    let values: Value = replies[..8].iter().map(|it| it["gaps"].clone()).collect();
    let right = "[[3,1],[1,8,100],[[1,3],[2,1]],[0,1],[5],9223372036854775809,3,[false,true]]";
    assert_eq!(values.to_string(), right);
    let refused = [
        "float 43.0",
        "float 2.0",
        "None",
        "'43'",
        "dict",
        "Fraction",
    ];
    for (reply, cause) in replies[8..].iter().zip(refused) {
        assert!(reply["exception"].is_string(), "{reply}");
        assert!(reply["message"].as_str().unwrap().contains(cause));
    }
}

#[test]
fn a_function_gets_its_own_generators_and_its_argument() {
    let program = "serve_function(
        genus=list.pop, apery=lambda a, n: [n, *a], contains=lambda a, x: x in a)";
    let lines = r#"{"generators":[5,3],"ask":["genus","apery","contains"],"members":[4,5]}
        {"generators":[5,3],"ask":["apery"],"n":0}
        {"generators":[5,3],"ask":["type"]}
        {"gaps":[1],"ask":["genus"]}"#;
    let replies = served(program, lines);
    let first = json!({"genus": 3, "apery": [3, 5, 3], "contains": [false, true]});
    assert_eq!(replies[..2], [first, json!({"apery": [0, 5, 3]})]);
    for (reply, option) in replies[2..].iter().zip(["--ask", "--forms generators"]) {
        assert_eq!(reply["error"], "unsupported");
        assert!(reply["message"].as_str().unwrap().contains(option));
    }
}

#[test]
fn a_family_with_conditions_reaches_only_an_adapter_that_takes_those() {
    let lines = r#"{"family":{"genus":3}}
        {"family":{"genus":3,"where":["is_arf"]}}
        {"family":{"multiplicity":3}}"#;
    let outcomes = |arguments: &str| {
        let replies = served(&format!("serve(None, {arguments})"), lines);
        let outcome = |reply: &Value| reply.get("error").unwrap_or(&reply["count"]).clone();
        Value::from_iter(replies.iter().map(outcome))
    };
    let family = "family=lambda case: {'count': case.value}";
    let conditions = "conditions=lambda case: {'count': len(case.conditions)}";
    assert_eq!(
        outcomes(""),
        json!(["unsupported", "malformed", "malformed"])
    );
    assert_eq!(outcomes(family), json!([3, "malformed", "malformed"]));
    assert_eq!(outcomes(conditions), json!([1, 2, "malformed"]));
}

#[test]
fn a_misspelt_invariant_stops_it_at_once() {
    let folder = TempDir::new().unwrap();
    let run = python(&folder, "serve_function(frobenious=max)").assert();
    let cause = predicates::str::contains("frobenious is no invariant");
    run.failure().stderr(cause);
}

#[test]
fn what_the_implementation_prints_goes_to_standard_error() {
    let program = "import atexit, os
print('loading')
atexit.register(print, 'leaving')
def mine(generators):
    print('python', end='')
    os.write(1, b'library')
    os.system('echo child')
    return 1
serve_function(genus=mine)";
    let folder = TempDir::new().unwrap();
    let mut python = python(&folder, program);
    python.write_stdin(r#"{"generators":[2,3],"ask":["genus"]}"#);
    let run = python.assert().success().stdout("{\"genus\":1}\n");
    let stderr = String::from_utf8_lossy(&run.get_output().stderr);
    for word in ["loading", "python", "library", "child", "leaving"] {
        assert!(stderr.contains(word), "{word}");
    }
}
