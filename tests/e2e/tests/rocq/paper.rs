//! Both paper engines, at the edges of their size and of their limits.

use numsg_e2e::command;
use serde_json::{Value, json};

const PROGRAMS: [&str; 2] = ["numsg", "numsg-oracle"];

/// The answers, without their messages.
fn serve(program: &str, options: &[&str], cases: &[Value]) -> Vec<Value> {
    let input: String = cases.iter().map(|case| format!("{case}\n")).collect();
    let run = command(program)
        .arg("serve")
        .args(options)
        .write_stdin(input)
        .assert()
        .success();
    let answers =
        serde_json::Deserializer::from_slice(&run.get_output().stdout).into_iter::<Value>();
    let mut answers: Vec<_> = answers.map(Result::unwrap).collect();
    for answer in &mut answers {
        answer.as_object_mut().unwrap().remove("message");
    }
    assert_eq!(answers.len(), cases.len());
    answers
}

#[test]
fn the_largest_promised_cases_get_the_fast_oracles_answers() {
    let ask = [
        "gaps",
        "small_elements",
        "apery",
        "apery_by_residue",
        "multiplicity",
        "conductor",
        "frobenius",
        "genus",
    ];
    let generators = [
        json!([70, 69, 14, 28]),
        json!([13, 70]),
        json!([2, 68, 69, 70]),
        json!([1, 70, 0, 1]),
    ];
    let mut cases = Vec::from(generators.map(|list| json!({"generators": list, "ask": ask})));
    for answer in serve("numsg-oracle", &[], &cases) {
        cases
            .extend(["gaps", "small_elements"].map(|form| json!({form: answer[form], "ask": ask})));
    }
    let expected = serve("numsg-oracle", &[], &cases);
    assert!(expected.iter().all(|answer| answer["genus"].is_u64()));
    for program in PROGRAMS {
        assert_eq!(
            serve(program, &["--engine", "paper"], &cases),
            expected,
            "{program}"
        );
    }
}

#[test]
fn both_refuse_just_past_each_limit_and_go_on() {
    let (cases, expected): (Vec<_>, Vec<_>) = [
        (
            json!({"generators": [2, 3, 128], "ask": ["genus"]}),
            json!({"genus": 1}),
        ),
        (
            json!({"generators": [2, 3, 129]}),
            json!({"error": "too_large"}),
        ),
        (
            json!({"generators": [2, 3, 4, 70], "ask": ["genus"]}),
            json!({"genus": 1}),
        ),
        (
            json!({"generators": [2, 3, 4, 71]}),
            json!({"error": "too_large"}),
        ),
        (
            json!({"generators": Vec::from_iter(64..=128)}),
            json!({"error": "too_large"}),
        ),
        (
            json!({"gaps": [10_000]}),
            json!({"error": "not_a_semigroup"}),
        ),
        (json!({"gaps": [10_001]}), json!({"error": "too_large"})),
        (
            json!({"small_elements": [0, u64::MAX]}),
            json!({"error": "too_large"}),
        ),
        (
            json!({"gaps": [1], "n": 100_001}),
            json!({"error": "too_large"}),
        ),
        (
            json!({"gaps": [1], "n": 100_001, "ask": ["genus"]}),
            json!({"genus": 1}),
        ),
        (
            json!({"gaps": [1], "ask": ["genus", "type"]}),
            json!({"error": "unsupported"}),
        ),
        (
            json!({"gaps": [1], "ask": ["type", "apery_by_residue"], "n": 1}),
            json!({"error": "n_not_member"}),
        ),
    ]
    .into_iter()
    .unzip();
    for program in PROGRAMS {
        assert_eq!(
            serve(program, &["--engine", "paper"], &cases),
            expected,
            "{program}"
        );
    }
}

#[test]
fn both_count_work_alike() {
    // C(10 + 3, 3) = 286.
    let case = [json!({"generators": [4, 7, 10], "ask": ["genus"]})];
    for program in PROGRAMS {
        let answer = |work| serve(program, &["--engine", "paper", "--max-work", work], &case);
        assert_eq!(answer("286"), [json!({"genus": 7})], "{program}");
        assert_eq!(answer("285"), [json!({"error": "too_large"})], "{program}");
    }
}
