//! Shrinking, grouping, replaying and saving.

use std::fs;
use std::process::Command;

use numsg_e2e::read_json;
use serde_json::json;

use crate::{Corpus, FEW, check, planted, port, text};

fn drops_a_gap() -> String {
    planted("len(answer.get('gaps', [])) > 3", "answer['gaps'].pop()")
}

#[test]
fn many_cases_of_one_bug_shrink_to_one_small_finding() {
    let run = check(&[FEW, &["--candidate", &drops_a_gap()]]);
    assert_eq!(
        run.finding()["minimal"],
        json!({"generators": [3, 5], "ask": ["gaps"]})
    );
    assert!(run.finding()["count"].as_u64().unwrap() > 50);
}

#[test]
fn shrinking_keeps_what_the_bug_needs() {
    let corpus = Corpus::new(
        r#"{"generators":[5000,0,7001,9002,7001,12001,31003],"n":7001,"ask":["genus","apery","type"]}"#,
    );
    let candidate = planted(
        "0 in gens and answer.get('apery') and min(set(gens) - {0}) >= 300",
        "answer['apery'][0] = 1",
    );
    let run = check(&[&corpus.options(), &["--candidate", &candidate]]);
    assert_eq!(
        run.finding()["minimal"],
        json!({"generators": [0, 300, 301], "ask": ["apery"]})
    );
}

#[test]
fn a_second_bug_in_one_invariant_is_a_finding_of_its_own() {
    let corpus = Corpus::new("1\n1 2\n5 7\n1 3\n");
    let options = ["--ask", "special_gaps", "--candidate"];
    for (when, findings) in [("1 in gens", 1), ("1 in gens or gens == [5, 7]", 2)] {
        let run = check(&[
            &corpus.options(),
            &options,
            &[&planted(when, "answer['special_gaps'] = [-1]")],
        ]);
        assert_eq!(run.divergences().len(), findings);
    }
}

#[test]
fn one_bug_that_shrinks_to_several_cases_is_one_finding_that_shows_them() {
    let candidate = planted(
        "answer.get('frobenius', 0) % 29 == 12",
        "answer['frobenius'] += 1",
    );
    let run = check(&[FEW, &["--ask", "frobenius", "--candidate", &candidate]]);
    let others = run.finding()["also_minimal"].as_array().unwrap();
    assert!(!others.is_empty(), "{}", run.stdout);
    for other in others {
        assert!(run.stdout.contains(&other["generators"].to_string()));
    }
}

#[test]
fn a_bug_that_the_naturals_share_with_other_small_semigroups_is_one_finding() {
    let candidate = planted("answer.get('genus', 1) % 5 == 0", "answer['genus'] += 1");
    let run = check(&[FEW, &["--ask", "genus", "--candidate", &candidate]]);
    assert_eq!(run.finding()["minimal"]["generators"], json!([1]));
}

#[test]
fn the_replay_command_shows_the_divergence_again() {
    let run = check(&[FEW, &["--candidate", &drops_a_gap(), "--fail-fast"]]);
    let replay = run.finding()["replay"].as_str().unwrap();
    assert!(run.stdout.contains(replay));
    for command in [replay, run.report["command"].as_str().unwrap()] {
        let output = Command::new("sh").args(["-c", command]).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stdout).contains("gaps differs at position 3"));
    }
}

#[test]
fn the_diff_of_a_million_entries_is_short() {
    let corpus = Corpus::new(r#"{"generators":[1500,1501],"ask":["gaps"]}"#);
    let wrong = planted("gens == [1500, 1501]", "del answer['gaps'][1_000_000]");
    let run = check(&[
        &corpus.options(),
        &["--candidate", &wrong, "--oracle", &port()],
    ]);
    assert_eq!(run.finding()["position"], 1_000_000);
    assert!(run.stdout.len() < 3000 && run.report.to_string().len() < 6000);
}

#[test]
fn a_divergence_that_needs_the_case_before_comes_with_it() {
    let corpus = Corpus::of_pairs();
    let candidate = planted(
        "gens == [9, 10] and previous.get('generators') == [8, 9]",
        "answer['apery'].pop()",
    );
    let run = check(&[&corpus.options(), &["--candidate", &candidate]]);
    assert_eq!(run.finding()["repeats_alone"], false);
    assert_eq!(run.finding()["before"], json!([{"generators": [8, 9]}]));
    assert!(run.stdout.contains("does not repeat alone"));
}

#[test]
fn a_divergence_that_never_comes_again_is_still_reported() {
    let corpus = Corpus::of_pairs();
    let mark = json!(corpus.beside("mark"));
    let candidate = planted(
        &format!("count == 4 and not os.path.exists({mark})"),
        &format!("os.mkdir({mark}); answer['gaps'] = []"),
    );
    let run = check(&[&corpus.options(), &["--candidate", &candidate]]);
    assert_eq!(run.finding()["case"], json!({"generators": [5, 6]}));
    assert_eq!(run.finding()["before"].as_array().unwrap().len(), 3);
}

#[test]
fn a_run_stops_after_the_stated_number_of_findings() {
    let corpus = Corpus::of_pairs();
    let candidate = planted(
        "len(gens) == 2 and gens[0] + 1 == gens[1]",
        "answer[f'extra{gens[0]}'] = 0",
    );
    for (options, findings) in [(&["--max-findings", "3"][..], 3), (&["--fail-fast"], 1)] {
        let run = check(&[&corpus.options(), options, &["--candidate", &candidate]]).exits(1);
        assert_eq!(
            (run.divergences().len(), &run.report["complete"]),
            (findings, &json!(false))
        );
        assert!(run.report["stopped"].as_str().unwrap().contains(options[0]));
    }
}

#[test]
fn a_run_that_one_repeated_difference_cuts_short_says_so() {
    let candidate = planted("True", "answer['genus'] = 'same'");
    let corpus = Corpus::new("2 3\n".repeat(1200));
    let run = check(&[
        &corpus.options(),
        &["--ask", "genus", "--candidate", &candidate],
    ]);
    assert_eq!(
        [&run.finding()["count"], &run.report["complete"]],
        [&json!(1000), &json!(false)]
    );
}

#[test]
fn findings_do_not_depend_on_the_jobs() {
    let candidate = planted(
        "answer.get('genus', 0) % 97 == 96 or count == 2000",
        "answer['genus'] = 0",
    );
    let [one, four] = ["1", "4"].map(|jobs| {
        let options = [
            "--seed",
            "5",
            "--genus",
            "8",
            "--cases",
            "3000",
            "--ask",
            "genus",
            "--max-number",
            "300",
        ];
        let mut run = check(&[
            &options,
            &[
                "--jobs",
                jobs,
                "--oracle",
                &port(),
                "--candidate",
                &candidate,
            ],
        ])
        .exits(1);
        run.report["seconds"].take();
        run.report
    });
    assert_eq!(one, four);
}

#[test]
fn a_saved_finding_is_a_regression_test_and_damages_no_file() {
    let corpus = Corpus::of_pairs();
    let (folder, wrong) = (corpus.beside("saved"), drops_a_gap());
    let save = || {
        let run = check(&[
            &corpus.options(),
            &[
                "--candidate",
                &wrong,
                "--fail-fast",
                "--save",
                text(&folder),
            ],
        ]);
        run.finding()["saved"].as_str().unwrap().to_owned()
    };
    let first = save();
    assert_eq!(
        read_json(first.as_ref())["expect"],
        json!({"gaps": [1, 2, 4, 7]})
    );
    assert_eq!(save(), first);
    let saved = ["--only", "stored", "--corpus", text(&folder)];
    check(&[&saved, &["--candidate", &wrong]]).exits(1);
    check(&[&saved, &["--candidate", &port()]]).exits(0);

    fs::write(&first, "mine").unwrap();
    assert_ne!(save(), first);
    assert_eq!(fs::read_to_string(&first).unwrap(), "mine");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}
