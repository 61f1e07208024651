//! The large cases: what they reach, and how their long answers are compared.

use std::fs;

use numsg_cases::Name;
use numsg_e2e::program;
use serde_json::json;
use tempfile::TempDir;

use crate::{Run, check, planted, port, text};

/// Runs the one large case with numbers below 10^6: an interval of 68,000 generators from 72,000.
fn interval(candidate: &str, options: &[&str]) -> Run {
    let only = ["--only", "large", "--max-number", "1000000"];
    check(&[&only, &["--candidate", candidate], options])
}

#[test]
fn the_large_cases_reach_the_top_of_the_range_and_stay_inside_it() {
    // A program that is named gets none of the cases past the range. With every invariant named, the
    // others are those of `make check`, so the oracle answers them only once for both.
    let names: Vec<_> = Name::ALL.iter().map(|name| name.as_str()).collect();
    let names = names.join(",");
    let numsg = program("numsg");
    let options = ["--only", "large", "--prover-sample", "0", "--ask", &names];
    let run = check(&[&options, &["--port", text(&numsg), "--allow-uncompared"]]).exits(0);
    assert_eq!(run.report["skipped"], 0);
    let (tenth, quarter) = (|top| (top / 10 * 9, top), |top| (top / 4 * 3, top));
    let long = (5_000_000, 50_000_000);
    let mut bounds: Vec<(String, (u64, u64))> = [
        ("multiplicity", tenth(10_000_000)),
        ("n_member", tenth(10_000_000)),
        ("n_gap", tenth(10_000_000)),
        ("work", quarter(10_000_000_000)),
        ("number", quarter(i64::MAX as u64)),
        ("embedding_dimension", quarter(100_000)),
        ("case_lists/members", long),
        ("answer_lists/minimal_generators", quarter(100_000)),
    ]
    .map(|(key, range)| (key.to_owned(), range))
    .into();
    for form in ["generators", "gaps", "small_elements"] {
        bounds.extend(["case", "invalid"].map(|of| (format!("{of}_lists/{form}"), long)));
    }
    for (names, top) in [
        ("gaps small_elements apery contains", 50_000_000),
        (
            "apery_by_residue kunz_coordinates pseudo_frobenius special_gaps",
            10_000_000,
        ),
    ] {
        bounds.extend(
            names
                .split(' ')
                .map(|name| (format!("answer_lists/{name}"), quarter(top))),
        );
    }
    for (key, (low, high)) in bounds {
        let reached = run.report["largest"].pointer(&format!("/{key}")).unwrap();
        assert!(
            (low..=high).contains(&reached.as_u64().unwrap()),
            "{key}: {reached}"
        );
    }
    assert!(
        run.stdout.contains("multiplicity 10,000,000"),
        "{}",
        run.stdout
    );
}

#[test]
fn the_oracles_answer_is_cached_and_other_spacing_passes() {
    let spaced = planted("False", "pass");
    interval(&spaced, &[]).exits(0);
    let report = interval(&spaced, &[]).exits(0).report;
    assert_eq!(
        (&report["compared"], &report["cached"]),
        (&json!(1), &json!(1))
    );

    // What another oracle's command runs is unknown, so its answers are not kept.
    for _ in 0..2 {
        let report = interval(&spaced, &["--oracle", &port()]).exits(0).report;
        assert_eq!(report["cached"], 0);
    }
}

#[test]
fn one_wrong_entry_in_a_long_list_is_found_at_its_position_and_saved() {
    let folder = TempDir::new().unwrap();
    let candidate = planted("'gaps' in answer", "answer['gaps'][75_000] += 1");
    let run = interval(&candidate, &["--save", text(folder.path())]);
    let finding = run.finding();
    assert_eq!(
        (&finding["name"], &finding["position"]),
        (&json!("gaps"), &json!(75_000))
    );
    assert_eq!(finding["minimal"]["ask"], json!(["gaps"]));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);

    let saved = ["--only", "stored", "--corpus", text(folder.path())];
    check(&[&saved, &["--candidate", &port()]]).exits(0);
    check(&[&saved, &["--candidate", &candidate, "--no-shrink"]]).exits(1);

    // A large case's list is seen only abridged, and is still known by its value.
    let known = ["--known", text(folder.path()), "--no-shrink"];
    interval(&candidate, &known).exits(0);
    let other = planted("'gaps' in answer", "answer['gaps'][75_000] += 2");
    interval(&other, &known).exits(1);
}

#[test]
fn a_large_case_joins_the_finding_of_a_small_one_that_fails_alike() {
    let candidate = planted("answer.get('gaps')", "answer['gaps'].pop()");
    let run = interval(&candidate, &["--only", "exhaustive", "--genus", "1"]);
    assert_eq!(run.finding()["minimal"]["generators"], json!([2, 3]));
    assert_eq!(run.finding()["count"], 2);
}

#[test]
fn a_wrong_membership_is_narrowed_to_its_number() {
    let fault = "answer['contains'] = [x >= 72_000 for x in case['members']]";
    let run = interval(&planted("'contains' in answer", fault), &[]);
    let members = run.finding()["minimal"]["members"].as_array().unwrap();
    assert_eq!(members.len(), 1);
    assert!((140_000..144_000).contains(&members[0].as_u64().unwrap()));
}

#[test]
fn a_difference_that_needs_the_whole_question_is_reported_by_its_lengths() {
    let run = interval(&planted("len(answer) > 2", "answer['gaps'].pop()"), &[]);
    let finding = run.finding();
    assert_eq!(
        (&finding["name"], &finding["position"]),
        (&json!("gaps"), &json!(null))
    );
    let lengths = (&finding["oracle_length"], &finding["candidate_length"]);
    assert_eq!(lengths, (&json!(75_999), &json!(75_998)));
}

#[test]
fn a_refusal_of_a_large_case_is_a_finding() {
    let refusal = "answer = {'id': case['id'], 'error': 'too_large'}";
    assert_eq!(
        interval(&planted("True", refusal), &[]).finding()["kind"],
        "refused"
    );
}

#[test]
fn the_time_limit_grows_with_the_case() {
    let run = interval("sleep 600", &["--timeout", "0.01"]);
    assert_eq!(
        run.finding()["message"],
        "the engine gave no answer in 500ms"
    );
}

#[test]
fn a_shorter_run_says_that_it_leaves_the_large_cases_out() {
    let small = ["--genus", "2", "--max-number", "20", "--candidate", &port()];
    for options in [&["--quick"][..], &["--cases", "10"]] {
        let run = check(&[&small, options]).exits(0);
        let said = format!("left out   the large cases, since {}", options[0]);
        assert!(run.stdout.contains(&said), "{}", run.stdout);
    }
}
