//! Splitting a run, and joining its reports.

use std::fs;
use std::path::Path;

use numsg_e2e::read_json;
use serde_json::json;
use tempfile::TempDir;

use crate::{Corpus, Run, check, harness, planted, port, text};

const SMALL: &[&str] = &["--genus", "7", "--cases", "200", "--max-number", "1000"];

/// Keeps a run's report in a file, and gives its path.
fn keep(folder: &TempDir, name: &str, run: &Run) -> String {
    let path = folder.path().join(name.replace('/', "-"));
    fs::write(&path, run.report.to_string()).unwrap();
    text(&path).to_owned()
}

fn sorted_lines(path: &Path) -> Vec<String> {
    let mut lines: Vec<_> = fs::read_to_string(path)
        .unwrap()
        .lines()
        .map(str::to_owned)
        .collect();
    fs::remove_file(path).unwrap();
    lines.sort();
    lines
}

#[test]
fn shards_have_the_cases_of_the_whole_run_once_and_merge_to_its_counts() {
    let folder = TempDir::new().unwrap();
    let log = folder.path().join("cases");
    let recorder = shell_words::join([
        "sh",
        "-c",
        &format!("tee -a \"$0\" | {}", port()),
        text(&log),
    ]);
    let options = ["--seed", "4", "--jobs", "1", "--candidate", &recorder];
    let whole = check(&[SMALL, &options]).exits(0).report;
    let cases = sorted_lines(&log);

    let [a, b, c] = ["1/3", "2/3", "3/3"].map(|shard| {
        keep(
            &folder,
            shard,
            &check(&[SMALL, &options, &["--shard", shard]]).exits(0),
        )
    });
    assert_eq!(sorted_lines(&log), cases);
    let merged = harness("merge", &[&[&c, &a, &b]]).exits(0).report;
    for key in [
        "seed",
        "command",
        "complete",
        "compared",
        "skipped",
        "sources",
        "names",
        "histogram",
        "engines",
    ] {
        assert_eq!(merged[key], whole[key], "{key}");
    }
}

#[test]
fn merge_refuses_what_is_not_each_shard_of_one_run() {
    let folder = TempDir::new().unwrap();
    let shard = |name, seed, shard, more: &[&str]| {
        let options = [
            "--only",
            "random",
            "--cases",
            "30",
            "--candidate",
            &port(),
            "--seed",
            seed,
            "--shard",
            shard,
        ];
        keep(&folder, name, &check(&[&options, more]).exits(0))
    };
    let (first, second) = (
        shard("first", "1", "1/2", &[]),
        shard("second", "1", "2/2", &[]),
    );
    let mut cut_short = harness("merge", &[&[&first, &second]]).exits(0);
    cut_short.report = read_json(second.as_ref());
    cut_short.report["complete"] = json!(false);
    for (others, cause) in [
        (vec![], "2/2 is missing"),
        (vec![second.clone(), second], "2/2 is repeated"),
        (vec![shard("seed", "2", "2/2", &[])], "foreign"),
        (vec![shard("count", "1", "2/3", &[])], "foreign"),
        (
            vec![shard("names", "1", "2/2", &["--ask", "genus"])],
            "foreign",
        ),
        (vec![keep(&folder, "short", &cut_short)], "incomplete"),
        (vec!["no-such-report".to_owned()], "no-such-report"),
    ] {
        let others: Vec<_> = others.iter().map(String::as_str).collect();
        let run = harness("merge", &[&[&first], &others]).exits(2);
        assert!(run.stderr.contains(cause), "{}", run.stderr);
    }
}

#[test]
fn a_shard_may_compare_a_name_or_a_corpus_in_no_case_but_the_whole_run_may_not() {
    let folder = TempDir::new().unwrap();
    let asking = |name| Corpus::new(json!({"generators": [3, 5], "ask": [name]}).to_string());
    let (genus, frobenius, empty) = (asking("genus"), asking("frobenius"), Corpus::new(""));
    for (more, missed) in [
        (["--ask", "genus"], None),
        (["--ask", "type"], Some("--ask type")),
        (["--corpus", text(&empty.path)], Some(text(&empty.path))),
    ] {
        let [a, b] = ["1/2", "2/2"].map(|shard| {
            let options = [
                "--ask",
                "genus,frobenius",
                "--shard",
                shard,
                "--candidate",
                &port(),
            ];
            let run = check(&[&genus.options(), &frobenius.options(), &options, &more]);
            keep(&folder, shard, &run.exits(0))
        });
        let merged = harness("merge", &[&[&a, &b]]).exits(if missed.is_some() { 2 } else { 0 });
        assert!(merged.stderr.contains(missed.unwrap_or_default()));
    }
}

#[test]
fn merge_groups_the_findings_of_the_shards() {
    let folder = TempDir::new().unwrap();
    let candidate = planted("answer.get('genus') == 4", "answer['genus'] = 0");
    let options = [
        "--only",
        "exhaustive",
        "--genus",
        "5",
        "--candidate",
        &candidate,
    ];
    let [a, b] = ["1/2", "2/2"].map(|shard| {
        keep(
            &folder,
            shard,
            &check(&[&options, &["--shard", shard]]).exits(1),
        )
    });
    let merged = harness("merge", &[&[&a, &b]]);
    assert_eq!(
        [&merged.finding()["count"], &merged.report["compared"]],
        [7, 27]
    );

    let part = harness("merge", &[&[&b]]).exits(2);
    assert_eq!(part.divergences().len(), 1);
    assert_eq!(
        part.report["failure"],
        "shard 1/2 is missing: 1 of 2 were given"
    );
}
