//! `numsg 4 7 10` and the subcommands for one result.

use std::io::Read;
use std::process::Stdio;

use numsg_e2e::{command, program};
use serde_json::Value;

use crate::{Run, assert_has, run};

/// Every name, with its value for ⟨3, 5, 7⟩.
const VALUES: [(&str, &str); 18] = [
    ("gaps", "1 2 4"),
    ("small-elements", "0 3 5"),
    ("apery", "0 5 7"),
    ("apery-by-residue", "0 7 5"),
    ("multiplicity", "3"),
    ("conductor", "5"),
    ("frobenius", "4"),
    ("genus", "3"),
    ("contains --members 4,5", "false true"),
    ("minimal-generators", "3 5 7"),
    ("embedding-dimension", "3"),
    ("pseudo-frobenius", "2 4"),
    ("type", "2"),
    ("special-gaps", "4"),
    ("kunz-coordinates", "2 1"),
    ("is-symmetric", "false"),
    ("is-pseudo-symmetric", "true"),
    ("wilf-number", "1"),
];

fn numsg(arguments: &str) -> Run {
    run(command("numsg").args(arguments.split(' ')))
}

#[test]
fn every_name_is_a_subcommand_in_every_form() {
    for (subcommand, value) in VALUES {
        for semigroup in [
            "3 5 7",
            "--gaps 1 2 4",
            "--small-elements 0,3,5",
            "--gaps=4,2,1",
        ] {
            let plain = numsg(&format!("{subcommand} {semigroup}"));
            assert_eq!(
                plain.ended(0),
                format!("{value}\n"),
                "{subcommand} {semigroup}"
            );
        }
        let name = subcommand.split(' ').next().unwrap().replace('-', "_");
        let json = numsg(&format!("{subcommand} 3 5 7 --json"))
            .out
            .replace(['[', ']'], "");
        assert_eq!(
            json,
            format!("{{\"{name}\":{}}}\n", value.replace(' ', ","))
        );
    }
}

#[test]
fn options_may_stand_anywhere() {
    for arguments in [
        "apery -n 5 4 7 10 --json",
        "--json -n 5 apery 4 7 10",
        "apery 4 7 --json 10 -n5",
    ] {
        assert_eq!(
            numsg(arguments).ended(0),
            "{\"apery\":[0,4,7,8,10,11,14,18]}\n"
        );
    }
}

#[test]
fn arguments_take_the_notations_of_files() {
    for list in [
        "<6, 9, 20>",
        "⟨6,9,20⟩",
        "S = \\langle 6, 9, 20 \\rangle.",
        "[6; 9; 20]",
    ] {
        assert_eq!(numsg(&format!("frobenius {list}")).ended(0), "43\n");
        assert_eq!(
            run(command("numsg").args(["frobenius", list])).ended(0),
            "43\n"
        );
    }
    assert_eq!(numsg("frobenius 15..19").ended(0), "59\n");
    let gaps = numsg("gaps 6 9 20").out;
    let back = run(command("numsg")
        .args(["minimal-generators", "--gaps", "-"])
        .write_stdin(gaps));
    assert_eq!(back.ended(0), "6 9 20\n");
}

#[test]
fn the_summary_tells_the_four_kinds_apart_without_colour() {
    let summary = numsg("4 7 10");
    assert_has(summary.ended(0), "Frobenius number     13\n");
    assert_has(&summary.out, "  (8)    9   [10]* (11)\n");
    assert!(!summary.out.contains('\u{1b}'));
    let json: Value = serde_json::from_str(numsg("4 7 10 --json").ended(0)).unwrap();
    assert_eq!(json["apery"].to_string(), "[0,7,10,17]");
}

#[test]
fn the_summary_shortens_lists_that_could_never_be_printed() {
    let summary = numsg("100003 100004");
    // Sylvester: the genus is (a - 1)(b - 1) / 2, and the Frobenius number is ab - a - b.
    assert_has(summary.ended(0), "…, 10000500005 (5000250003 in all)");
    assert!(summary.out.len() < 1000);
    assert!(summary.out.lines().all(|line| line.chars().count() <= 80));
}

#[test]
fn the_svg_marks_each_number() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("s.svg");
    run(command("numsg").args(["4", "7", "10", "--svg"]).arg(&path)).ended(0);
    let svg = std::fs::read_to_string(&path).unwrap();
    let numbers_with = |mark: &str| -> Vec<u64> {
        let marked = svg.lines().filter(|line| line.contains(mark));
        marked
            .filter_map(|line| {
                line.strip_suffix("</text>")?
                    .rsplit('>')
                    .next()?
                    .parse()
                    .ok()
            })
            .collect()
    };
    assert_eq!(numbers_with("<circle"), [4, 7, 10]);
    assert_eq!(numbers_with("fill=\"#333\""), [0, 7, 10, 17]);
    assert_eq!(numbers_with("stroke=\"#bbb\""), [1, 2, 3, 5, 6, 9, 13]);

    let refused = run(command("numsg").args(["5001", "5002", "--svg"]).arg(&path));
    assert_eq!(refused.ended(1), "");
    assert_has(&refused.err, "limit");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), svg);
}

#[test]
fn an_error_names_its_cause() {
    for (arguments, code, cause) in [
        ("6 9", 1, "divisible by 3"),
        ("genus --gaps 1 4", 1, "not closed"),
        ("apery-by-residue -n 5 4 7", 1, "member"),
        ("1,000 1,476", 1, "thousands"),
        ("genus 4 -7", 1, "negative"),
        ("genus --gaps <4,7>", 1, "written as generators"),
        ("gaps 2 99999999999999999999", 1, "2^64"),
        ("genus 1..1000000000000", 1, "--max-entries"),
        ("gaps 4 7 --max-list 8", 1, "--max-list"),
        ("4 7 --max-multiplicity 3", 1, "--max-multiplicity"),
        ("frobenious 4 7", 2, "'frobenius'"),
        ("genus", 2, "no semigroup"),
        ("contains 4 7", 2, "--members"),
    ] {
        let failed = numsg(arguments);
        assert_eq!(failed.ended(code), "", "{arguments}");
        assert_has(&failed.err, cause);
    }
    assert_has(
        numsg("genus 6 9 --json").ended(1),
        "{\"error\":\"not_coprime\"",
    );
}

#[test]
fn every_example_in_the_help_runs() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("table.csv"), "4,7,10\n").unwrap();
    let help = numsg("--help").out;
    let examples = help
        .lines()
        .filter_map(|line| line.strip_prefix("  numsg ")?.split(" | ").next());
    let examples: Vec<_> = examples
        .map(|line| line.split("  ").next().unwrap().replace('\'', ""))
        .collect();
    assert!(examples.len() > 5);
    for example in examples {
        run(command("numsg")
            .args(example.split(' '))
            .current_dir(&folder))
        .ended(0);
    }
}

#[test]
fn the_manual_and_the_completions_know_every_name() {
    for arguments in [
        "man",
        "completions bash",
        "completions zsh",
        "completions fish",
    ] {
        let text = numsg(arguments).ended(0).replace("\\-", "-");
        for (subcommand, _) in VALUES {
            assert_has(&text, subcommand.split(' ').next().unwrap());
        }
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for arguments in [
        "gaps 5001 5002",
        "4 7 10",
        "man",
        "completions bash",
        "--help",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut numsg = std::process::Command::new(program("numsg"));
        let numsg = numsg
            .args(arguments.split(' '))
            .stdout(writer)
            .stderr(Stdio::piped());
        let mut child = numsg.spawn().unwrap();
        let mut complaint = String::new();
        child
            .stderr
            .take()
            .unwrap()
            .read_to_string(&mut complaint)
            .unwrap();
        assert_eq!(
            (child.wait().unwrap().code(), &*complaint),
            (Some(0), ""),
            "{arguments}"
        );
    }
}
