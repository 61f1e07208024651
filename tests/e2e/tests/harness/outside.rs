//! Checking other people's code: a declared domain, `--command`, known divergences, and bugs that
//! must not hide one another.

use std::fs;
use std::process::Command;

use numsg_e2e::program;
use serde_json::{Value, json};

use crate::{Corpus, FEW, Run, check, planted, port, script, text, with_enough_time};

const DOMAIN: &[&str] = &[
    "--ask",
    "frobenius",
    "--forms",
    "generators",
    "--valid-only",
];
/// Two crashes that look the same: at ℕ, and at any generator past 1,000.
const TWO_CRASHES: &str = "if 1 in gens or max(gens) > 1000: os._exit(1)";

/// The command of `coins.py` with these bugs.
fn coins(bugs: &str) -> String {
    shell_words::join(["python3", "-SB", text(&script("coins.py")), bugs])
}

fn minimal_lists(run: &Run) -> Vec<&Value> {
    let findings = run.divergences().iter();
    findings.map(|it| &it["minimal"]["generators"]).collect()
}

/// The cases that a candidate is sent under these options.
fn sent(options: &[&[&str]]) -> (Run, Vec<Value>) {
    let corpus = Corpus::new("");
    let log = json!(corpus.path);
    let candidate = planted(
        "True",
        &format!("print(json.dumps(case), file=open({log}, 'a'))"),
    );
    let run = check(&[
        &options.concat(),
        &["--jobs", "1", "--candidate", &candidate],
    ])
    .exits(0);
    let log = fs::read_to_string(&corpus.path).unwrap();
    (
        run,
        log.lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect(),
    )
}

#[test]
fn a_generators_only_candidate_passes_in_its_domain_and_is_told_of_it_outside() {
    let candidate = ["--candidate", &coins("pass")];
    let run = check(&[FEW, DOMAIN, &candidate]).exits(0);
    assert!(run.report["compared"].as_u64().unwrap() > 150);
    for said in [
        "gaps or small_elements (--forms)",
        "(--valid-only)",
        "its right answer is an error",
    ] {
        assert!(
            run.stdout.contains(said) && run.report.to_string().contains(said),
            "{said}"
        );
    }
    let run = check(&[FEW, &["--ask", "frobenius"], &candidate]).exits(1);
    for option in ["pass --valid-only", "pass --forms generators"] {
        assert!(run.stdout.contains(option), "{}", run.stdout);
    }
}

#[test]
fn nothing_outside_the_domain_is_sent() {
    let (_, cases) = sent(&[FEW, DOMAIN, &["--max-generators", "3", "--only", "stored"]]);
    assert!(cases.len() > 100);
    for case in cases {
        let mut list: Vec<u64> = serde_json::from_value(case["generators"].clone()).unwrap();
        list.sort_unstable();
        assert!(
            list.len() <= 3 && list[0] > 0 && list.is_sorted_by(|a, b| a < b),
            "{case}"
        );
        assert_eq!(case["ask"], json!(["frobenius"]));
    }
}

#[test]
fn a_case_is_rewritten_where_it_is_a_semigroup_and_otherwise_skipped() {
    let corpus = Corpus::new("{\"gaps\":[4,1,2]}\n{\"gaps\":[2]}\n{\"generators\":[2,5]}\n");
    for (form, lists) in [
        ("generators", json!([[3, 5, 7], [2, 5]])),
        ("small_elements", json!([[0, 3, 5], [0, 2, 4]])),
    ] {
        let (run, cases) = sent(&[&corpus.options(), &["--forms", form]]);
        assert_eq!(
            cases.iter().map(|it| it[form].clone()).collect::<Value>(),
            lists
        );
        assert_eq!(run.report["skipped"], 1);
    }
}

#[test]
fn an_empty_ask_is_not_sent_with_ask_and_an_empty_domain_is_no_pass() {
    let corpus = Corpus::new("{\"generators\":[2,3],\"ask\":[]}\n{\"generators\":[2,5]}\n");
    assert_eq!(sent(&[&corpus.options()]).1.len(), 2);
    assert_eq!(sent(&[&corpus.options(), &["--ask", "genus"]]).1.len(), 1);
    check(&[
        &corpus.options(),
        &["--max-generators", "1", "--candidate", &port()],
    ])
    .exits(2);
}

#[test]
fn the_shrinker_stays_inside_the_domain() {
    // Every list outside the domain crashes too, and would be smaller.
    let bugs = "import math\nif 0 in gens or math.gcd(*gens) != 1 or min(gens) > 6: os._exit(1)";
    let corpus = Corpus::new("40 50 61\n");
    let run = check(&[&corpus.options(), DOMAIN, &["--candidate", &coins(bugs)]]);
    assert_eq!(run.finding()["minimal"]["generators"], json!([7, 8]));
}

#[test]
fn a_refusal_names_the_option_that_allows_it() {
    let candidate = planted(
        "len(gens) > 2",
        "answer = {'id': case.get('id'), 'error': 'too_large'}\nif 'id' not in case: del answer['id']",
    );
    let run = check(&[FEW, DOMAIN, &["--candidate", &candidate, "--fail-fast"]]).exits(1);
    for said in [
        "--allow-refusals",
        "--max-generators 2",
        "where the oracle gives frobenius ",
    ] {
        assert!(run.stdout.contains(said), "{}", run.stdout);
    }
    let run = check(&[
        FEW,
        DOMAIN,
        &["--candidate", &candidate, "--allow-refusals"],
    ])
    .exits(0);
    assert!(run.stdout.contains("which --allow-refusals allows"));
}

#[test]
fn an_error_against_a_value_shows_both() {
    let corpus = Corpus::new("3 5\n");
    let candidate = planted(
        "gens == [3, 5]",
        "answer = {'error': 'not_coprime', 'message': 'why'}",
    );
    let run = check(&[
        &corpus.options(),
        &["--ask", "genus", "--candidate", &candidate],
    ]);
    let message = "the oracle gives genus 4, and the engine not_coprime (why)";
    assert_eq!(run.finding()["message"], message);
}

#[test]
fn a_program_is_checked_with_no_adapter() {
    let corpus = Corpus::new("3 5\n6 9 20\n1\n4 6\n0 2 3 3\n");
    let numsg = program("numsg");
    let numsg = shell_words::quote(text(&numsg));
    for (command, name) in [
        (coins("pass") + " {generators}", "frobenius"),
        (format!("{numsg} gaps {{generators}}"), "gaps"),
        (format!("xargs {numsg} is_symmetric"), "is_symmetric"),
    ] {
        let run = check(&[&corpus.options(), &["--ask", name, "--command", &command]]).exits(0);
        assert_eq!([&run.report["compared"], &run.report["skipped"]], [4, 1]);
    }
    for options in [
        &["--command", "true"][..],
        &["--command", "true", "--ask", "gaps,genus"],
        &["--command", "true", "--ask", "contains"],
        &["--command", "./absent", "--ask", "genus"],
    ] {
        check(&[&corpus.options(), options]).exits(2);
    }
}

#[test]
fn a_program_is_given_n_where_it_asks_for_it_and_otherwise_the_run_says_so() {
    let corpus = Corpus::new(
        r#"{"generators":[9,6,20],"n":60,"ask":["denumerant"]}
           {"generators":[5,3],"ask":["denumerant"]}"#,
    );
    let numsg = program("numsg");
    let numsg = shell_words::quote(text(&numsg));
    let run =
        |name, command: &str| check(&[&corpus.options(), &["--ask", name, "--command", command]]);
    for (name, command) in [
        (
            "denumerant",
            format!("{numsg} denumerant -n {{n}} {{generators}}"),
        ),
        ("apery", format!("xargs {numsg} apery -n={{n}}")),
        // The genus takes no n, so these braces are the program's own.
        (
            "genus",
            format!(r#"sh -c 'n={numsg}; ${{n}} genus "$@"' sh {{generators}}"#),
        ),
    ] {
        let run = run(name, &command).exits(0);
        assert_eq!(run.report["compared"], 2);
        assert!(!run.stdout.contains("has no {n}"));
    }
    let wrong = run("denumerant", "sh -c 'echo 1' {n}");
    assert!(wrong.finding()["minimal"]["n"].is_u64());

    let at_default = run("denumerant", "echo 1").exits(0);
    assert_eq!(at_default.report["compared"], 2);
    assert!(
        at_default
            .stdout
            .contains("every n but the multiplicity, since --command has no {n}")
    );
}

#[test]
fn a_programs_wrong_value_and_its_crash_are_findings_that_replay() {
    let corpus = Corpus::new("5 7\n11 12 13\n");
    let bugs = "if gens == [5, 7]: print('about')\nif len(gens) > 2: sys.exit('first\\nlast')";
    let command = coins(bugs) + " {generators}";
    let run = check(&[
        &corpus.options(),
        &["--ask", "frobenius", "--command", &command],
    ])
    .exits(1);
    let [wrong, crash] = run.divergences() else {
        panic!("{}", run.stdout)
    };
    assert_eq!(wrong["candidate"], json!([r#""about\n23""#]));
    assert_eq!([&crash["kind"], &crash["stderr"]], ["crash", "first\nlast"]);
    for finding in [wrong, crash] {
        let replay = ["-c", finding["replay"].as_str().unwrap()];
        assert_eq!(
            Command::new("sh")
                .args(replay)
                .output()
                .unwrap()
                .status
                .code(),
            Some(1)
        );
    }
}

#[test]
fn an_exception_is_a_finding_with_its_type_and_needs_no_restart() {
    let corpus = Corpus::new("2 3\n".repeat(150) + "7 9 11 13\n");
    let candidate = coins("1 / (min(gens) - 2), [0][len(gens) // 4]");
    let run = check(&[&corpus.options(), DOMAIN, &["--candidate", &candidate]]).exits(1);
    let causes: Vec<_> = (run.divergences().iter())
        .map(|it| it["cause"].as_str().unwrap().split_once(" at ").unwrap().0)
        .collect();
    assert_eq!(causes, ["ZeroDivisionError", "IndexError"]);
    assert_eq!(run.report["complete"], true);
}

#[test]
fn two_unrelated_crashes_are_two_findings() {
    for cases in [
        "1\n".repeat(8) + "1 2\n5 7\n1201 1301 5003\n",
        "1201 1301 5003\n".to_owned(),
    ] {
        let corpus = Corpus::new(cases);
        let run = check(&[
            &corpus.options(),
            DOMAIN,
            &["--candidate", &coins(TWO_CRASHES)],
        ]);
        let lists = minimal_lists(&run);
        assert_eq!((lists.len(), lists[0]), (2, &json!([1])), "{}", run.stdout);
        assert!(lists[1][1].as_u64().unwrap() > 1000);
    }
}

#[test]
fn a_finding_shows_its_largest_case_and_all_its_invariants() {
    let lines = [
        (9, "genus"),
        (500, "frobenius"),
        (7, "genus"),
        (8, "conductor"),
        (10, "genus"),
        (11, "genus"),
    ];
    let lines =
        lines.map(|(m, name)| format!("{}\n", json!({"generators": [m, m + 1], "ask": [name]})));
    let corpus = Corpus::new(lines.concat());
    let candidate = planted("min(gens, default=0) > 6", "answer[case['ask'][0]] = 0");
    let run = check(&[
        &corpus.options(),
        &["--candidate", &candidate, "--valid-only"],
    ]);
    let finding = run.finding();
    assert_eq!(finding["also_differ"], json!(["frobenius", "conductor"]));
    assert_eq!(finding["examples"][2]["generators"], json!([500, 501]));
    assert!(run.stdout.contains("[500,501]"));
}

#[test]
fn a_known_crash_hides_no_other_and_is_reported_when_it_is_gone() {
    let corpus = Corpus::new("1 5\n".repeat(101) + "5 7\n");
    let known = corpus.beside("known");
    let run = |corpus: &Corpus, bugs: &str, option: &str| {
        check(&[
            &corpus.options(),
            DOMAIN,
            &["--candidate", &coins(bugs), option, text(&known)],
        ])
    };
    run(&Corpus::new("1\n"), TWO_CRASHES, "--save").exits(1);

    let passed = run(&corpus, TWO_CRASHES, "--known").exits(0);
    assert_eq!(
        [
            &passed.report["known"][0]["cases"],
            &passed.report["compared"]
        ],
        [101, 102]
    );
    assert!(passed.stdout.contains("no divergence but 1 known"));

    let other = run(&Corpus::new("1201 1301\n"), TWO_CRASHES, "--known");
    assert_ne!(other.finding()["minimal"]["generators"], json!([1]));

    let mended = run(&corpus, "pass", "--known").exits(0);
    assert!(mended.stdout.contains("has stopped diverging"));
}

#[test]
fn a_known_value_covers_every_form_and_no_other_invariant() {
    let saved =
        r#"{"generators":[3,5],"ask":["genus"],"note":"saved from a finding: mismatch in genus"}"#;
    let known = Corpus::new(saved);
    let corpus = Corpus::new(
        [
            r#""generators":[8,5,3]"#,
            r#""gaps":[7,4,2,1]"#,
            r#""small_elements":[0,3,5,6,8]"#,
        ]
        .map(|list| format!("{{{list},\"ask\":[\"genus\",\"type\"]}}\n"))
        .concat(),
    );
    let run = |fault| {
        let candidate = planted("answer.get('genus', 4) == 4", fault);
        check(&[
            &corpus.options(),
            &["--candidate", &candidate, "--known", text(&known.path)],
        ])
    };
    assert_eq!(
        run("answer['genus'] = 0").exits(0).report["known"][0]["cases"],
        3
    );
    let both = run("answer.update({name: 0 for name in case['ask']})").exits(1);
    assert!(both.divergences().iter().all(|it| it["name"] == "type"));
    run("os._exit(1)").exits(1);
}

#[test]
fn a_timeout_is_shrunk_only_to_a_case_that_outlasts_the_limit_by_far() {
    let corpus = Corpus::new("5 7\n");
    let run = with_enough_time(
        |timeout| {
            let bugs =
                format!("import time; time.sleep(600 if gens == [5, 7] else 1.2 * {timeout})");
            check(&[
                &corpus.options(),
                DOMAIN,
                &["--candidate", &coins(&bugs), "--timeout", timeout],
            ])
        },
        |run| minimal_lists(run) == [&json!([5, 7])],
    );
    assert_eq!(run.finding()["kind"], "timeout");
    assert_eq!(run.finding()["minimal"]["generators"], json!([5, 7]));
}
