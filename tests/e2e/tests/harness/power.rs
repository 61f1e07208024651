//! Wrong ports fail, and right ones pass.

use std::fs;
use std::process::Command;

use numsg_e2e::program;
use serde_json::json;

use crate::{Corpus, FEW, check, planted, port, script, text};

#[test]
fn a_wrong_list_is_reported_by_its_name_and_position() {
    for name in ["gaps", "apery", "small_elements"] {
        let candidate = planted(
            &format!("len(answer.get('{name}', [])) > 3"),
            &format!("answer['{name}'][3] += 1"),
        );
        let run = check(&[FEW, &["--candidate", &candidate, "--fail-fast"]]);
        let finding = run.finding();
        assert_eq!(
            [&finding["kind"], &finding["name"], &finding["position"]],
            [&json!("mismatch"), &json!(name), &json!(3)]
        );
        assert!(
            run.stdout
                .contains(&format!("{name} differs at position 3"))
        );
    }
}

#[test]
fn every_name_is_compared() {
    let names = check(&[FEW, &["--candidate", &port()]]).exits(0).report["names"].clone();
    let names: Vec<_> = names
        .as_object()
        .unwrap()
        .keys()
        .map(String::as_str)
        .collect();
    assert_eq!(names.len(), 18);
    let lines = names
        .iter()
        .map(|name| json!({"id": name, "generators": [1], "ask": names, "members": [0]}));
    let corpus = Corpus::new(lines.map(|line| format!("{line}\n")).collect::<String>());
    let fault = "answer[case['id']] = 99";
    let run = check(&[
        &corpus.options(),
        &["--candidate", &planted("case.get('id') in answer", fault)],
    ])
    .exits(1);
    let found: Vec<_> = run
        .divergences()
        .iter()
        .map(|finding| &finding["name"])
        .collect();
    assert_eq!(found, names);
}

/// The tests above show that any wrong answer is caught, so a bug is caught if a case shows it.
#[test]
fn the_random_cases_of_a_default_run_show_every_plausible_bug() {
    let (bugs, folder) = (script("bugs.py"), tempfile::tempdir().unwrap());
    let log = folder.path().join("shown");
    let candidate = shell_words::join([
        "python3",
        "-B",
        text(&bugs),
        text(&program("numsg")),
        text(&log),
    ]);
    let run = check(&[&[
        "--seed",
        "1",
        "--only",
        "random",
        "--oracle",
        &port(),
        "--candidate",
        &candidate,
        "--timeout",
        "300",
    ]])
    .exits(0);
    assert!(run.report["compared"].as_u64().unwrap() >= 20_000);

    let all = Command::new("python3")
        .arg("-B")
        .arg(&bugs)
        .output()
        .unwrap()
        .stdout;
    let (all, shown) = (
        String::from_utf8(all).unwrap(),
        fs::read_to_string(log).unwrap(),
    );
    let missed: Vec<_> = all
        .lines()
        .filter(|&bug| !shown.lines().any(|line| line == bug))
        .collect();
    assert!(all.lines().count() > 200 && missed.is_empty(), "{missed:?}");
}

#[test]
fn numbers_that_went_through_a_float_are_caught() {
    let candidate = planted(
        "'frobenius' in answer",
        "answer['frobenius'] = int(float(answer['frobenius']))",
    );
    let run = check(&[&[
        "--seed",
        "3",
        "--only",
        "random",
        "--cases",
        "200",
        "--ask",
        "frobenius",
        "--fail-fast",
        "--candidate",
        &candidate,
    ]]);
    let right: u64 = run.finding()["oracle"][0]
        .as_str()
        .unwrap()
        .parse()
        .unwrap();
    assert!(right > 1 << 53);
}

#[test]
fn one_wrong_semigroup_of_genus_18_is_caught() {
    let candidate = planted(
        "answer.get('genus') == 18 and gens == [4, 13]",
        "answer['genus'] = 17",
    );
    let run = check(&[&[
        "--only",
        "exhaustive",
        "--ask",
        "genus",
        "--candidate",
        &candidate,
    ]]);
    assert_eq!(run.finding()["minimal"]["generators"], json!([4, 13]));
    assert_eq!(run.report["compared"], 33_282);
}

#[test]
fn a_wrong_error_or_a_missing_one_is_a_mismatch() {
    for fault in [
        "answer['error'] = 'not_coprime'",
        "del answer['error'], answer['message']",
    ] {
        let candidate = planted("answer.get('error') == 'not_a_semigroup'", fault);
        let run = check(&[FEW, &["--candidate", &candidate, "--fail-fast"]]);
        assert_eq!(
            [&run.finding()["kind"], &run.finding()["name"]],
            ["mismatch", "error"]
        );
    }
}

#[test]
fn other_spacing_order_escapes_and_messages_pass() {
    let fault = "answer.update({'message': 'no'} if 'error' in answer else {})
text = ' ' + json.dumps(dict(reversed(answer.items())), separators=(' ,\\t', ' : ')) + ' \\r\\n'";
    let run = check(&[&[
        "--seed",
        "7",
        "--cases",
        "1000",
        "--genus",
        "5",
        "--max-number",
        "2000",
        "--candidate",
        &planted("True", fault),
    ]])
    .exits(0);
    assert!(run.report["sources"]["protocol"].as_u64().unwrap() > 0);
}

#[test]
fn a_refusal_is_a_finding_just_inside_the_guaranteed_range_and_a_skip_just_outside() {
    let refuses = planted(
        "gens != [2, 3]",
        "answer = {'error': 'too_large', 'message': 'no'}",
    );
    let last = (1_u64 << 63) - 3;
    for (case, is_inside) in [
        (json!({"generators": [2, last]}), true),
        (json!({"generators": [2, last + 2]}), false),
        (json!({"generators": [2, last], "n": 3}), false),
        (json!({"generators": [3, 4], "n": 10_000_000}), true),
        (json!({"generators": [3, 4], "n": 10_000_001}), false),
        (json!({"generators": [3, 4, last + 2]}), true),
        (json!({"generators": [3, 4, last + 3]}), false),
        (json!({"generators": [3, 4], "members": [last + 3]}), false),
        (json!({"gaps": [1, 4]}), true),
    ] {
        let mut case = case;
        case["ask"] = json!(["genus"]);
        let corpus = Corpus::new(format!("{{\"generators\":[2,3]}}\n{case}\n"));
        let run = check(&[&corpus.options(), &["--candidate", &refuses]]);
        if is_inside {
            assert_eq!(run.finding()["kind"], "refused", "{case}");
        } else {
            assert_eq!(run.exits(0).report["skipped"], 1, "{case}");
        }
    }
}

#[test]
fn unsupported_is_a_finding_unless_the_name_is_left_out() {
    let fault =
        "answer = {'error': 'unsupported', **{k: v for k, v in answer.items() if k == 'id'}}";
    let candidate = planted(
        "set(case.get('ask', ['apery'])) - {'gaps', 'genus'} and answer.get('error') != 'malformed'",
        fault,
    );
    assert_eq!(
        check(&[FEW, &["--candidate", &candidate, "--fail-fast"]]).finding()["kind"],
        "refused"
    );
    // This seed draws generators with a common factor where a source hopes for coprime ones.
    let run = check(&[&[
        "--seed",
        "1906231095",
        "--cases",
        "500",
        "--genus",
        "4",
        "--max-number",
        "2000",
        "--ask",
        "gaps,genus",
        "--candidate",
        &candidate,
    ]])
    .exits(0);
    assert!(
        run.report["names"]
            .as_object()
            .unwrap()
            .keys()
            .eq(["gaps", "genus"])
    );
}

/// A `numsg` that is wrong only when `serve` is given these arguments.
fn port_wrong_on(arguments: &str, corpus: &Corpus) -> String {
    use std::os::unix::fs::PermissionsExt;
    let wrong = planted("answer.get('gaps')", "answer['gaps'].pop()");
    let right = shell_words::quote(text(&program("numsg"))).into_owned();
    let path = corpus.beside("numsg");
    fs::write(
        &path,
        format!(
            "#!/bin/sh\n[ \"$*\" = 'serve {arguments}' ] && exec {wrong}\nexec {right} \"$@\"\n"
        ),
    )
    .unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    text(&path).to_owned()
}

#[test]
fn each_path_of_the_port_and_its_paper_engine_are_checked() {
    let paths = numsg_e2e::command("numsg")
        .arg("paths")
        .output()
        .unwrap()
        .stdout;
    let paths: Vec<_> = str::from_utf8(&paths)
        .unwrap()
        .lines()
        .chain(["--engine paper"])
        .collect();
    let run = check(&[FEW, &["--prover-sample", "0"]]).exits(0);
    let engines = run.report["engines"].as_array().unwrap();
    for name in paths
        .iter()
        .map(|path| format!("port {path}"))
        .chain(["oracle --engine paper".into()])
    {
        let engine = engines
            .iter()
            .find(|engine| engine["name"] == name)
            .unwrap();
        assert!(engine["answered"].as_u64().unwrap() > 0, "{name}");
    }
    for path in &paths[paths.len() - 5..] {
        let corpus = Corpus::of_pairs();
        let run = check(&[
            &corpus.options(),
            &[
                "--port",
                &port_wrong_on(path, &corpus),
                "--prover-sample",
                "0",
                "--fail-fast",
            ],
        ]);
        assert_eq!(run.finding()["engines"], json!([format!("port {path}")]));
    }
}
