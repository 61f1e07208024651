//! `--only commands`, on scripts around the port that change what some of its commands do.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;

use numsg_e2e::{command, program};
use tempfile::TempDir;

use crate::{Run, check, port, text, with_enough_time};

const ONLY: &[&str] = &["--only", "commands", "--seed", "1"];

/// The port, except that arguments which match a pattern go to a line of shell. There `numsg` is
/// the port itself. The script's name needs quoting.
pub struct Wrapper {
    folder: TempDir,
    path: PathBuf,
}

impl Wrapper {
    pub fn new(pattern: &str, line: &str) -> Self {
        let (folder, numsg) = (TempDir::new().unwrap(), program("numsg"));
        let (path, numsg) = (
            folder.path().join("the port"),
            shell_words::quote(text(&numsg)),
        );
        let script = format!(
            "#!/bin/sh\nnumsg() {{ {numsg} \"$@\"; }}\n\
             case \"$*\" in {pattern}) {line} ;; *) exec {numsg} \"$@\" ;; esac\n"
        );
        fs::write(&path, script).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        Self { folder, path }
    }

    /// The output of the commands that match passes through a `sed -E` script.
    fn edited(pattern: &str, edit: &str) -> Self {
        let edit = shell_words::quote(edit);
        Self::new(pattern, &format!("numsg \"$@\" | sed -u -E {edit}"))
    }

    pub fn check(&self, ask: &str, options: &[&str]) -> Run {
        check(&[ONLY, &["--port", text(&self.path), "--ask", ask], options])
    }
}

#[test]
fn every_subcommand_is_run_and_agrees() {
    let wrapper = Wrapper::new("*", r#"echo "$1" >> "$0.log"; numsg "$@""#);
    let run = wrapper.check("all", &[]).exits(0);
    assert_eq!(run.report["skipped"], 0);
    assert_eq!(run.report["sources"]["commands"], run.report["compared"]);

    let log = fs::read_to_string(wrapper.path.with_extension("log")).unwrap();
    let help = String::from_utf8(command("numsg").arg("--help").output().unwrap().stdout).unwrap();
    let rows = (help.lines().skip_while(|&line| line != "Commands:"))
        .take_while(|&line| line != "Arguments:");
    let names: Vec<_> = rows
        .filter_map(|row| row.strip_prefix("  ")?.split(' ').next())
        .collect();
    assert!(names.len() > numsg_cases::Name::ALL.len());
    for name in names {
        assert!(log.lines().any(|word| word == name), "{name} is never run");
    }
}

#[test]
fn a_fault_in_one_style_or_past_one_size_is_found() {
    for (pattern, edit, ask, cause) in [
        (
            "type*--json*",
            "s/:2}/:3}/",
            "type",
            "an invariant's subcommand",
        ),
        (
            "elasticity*",
            "s,/,:,",
            "elasticity",
            "an invariant's subcommand",
        ),
        (
            "minimal-pres*",
            r"s/^(([0-9]+ ){64})[0-9 ]+=/\1=/",
            "minimal_presentation",
            "an invariant's subcommand",
        ),
        ("batch*csv*", "s/^'=/=/", "genus", "`batch`"),
        ("batch*--ids*", "65537d", "frobenius", "`batch`"),
        (
            "list*csv*",
            r#"s/\], \[/]", "[/"#,
            "semigroups,factorizations",
            "`list`",
        ),
        (
            "list*",
            r"s/:\[17\]\}/:[1]}/",
            "semigroups,kunz_coordinates",
            "`list`",
        ),
        ("list*--where-not*", "2d", "semigroups,is_arf", "`list`"),
        ("count*--shard?2/*", "s/^[1-9]/&0/", "count", "`count`"),
        ("count*--by*csv*", "s/^26,/27,/", "count,genus", "`count`"),
        ("count*type[!=]=*", "s/$/0/", "count,type", "`count`"),
        ("list*--shard?2/*", "1d", "semigroups,type", "`list`"),
        (
            "list*--sample*--threads?3",
            "1{h;d};2G",
            "semigroups",
            "`list`",
        ),
        (
            "list?--genus?6*--sample*",
            r"s/\[2,13\]/[3,7]/",
            "semigroups",
            "`list`",
        ),
    ] {
        let wrapper = Wrapper::new(
            pattern,
            &format!(
                "numsg \"$@\" > \"$0.$$\"; status=$?; sed -E {} \"$0.$$\"; exit $status",
                shell_words::quote(edit)
            ),
        );
        let run = wrapper.check(ask, &["--fail-fast"]);
        let finding = run.finding();
        assert_eq!([&finding["kind"], &finding["cause"]], ["mismatch", cause]);
        assert_ne!(finding["oracle"], finding["candidate"], "{pattern}");
    }
}

#[test]
fn a_finding_is_in_each_report_with_a_command_that_repeats_it() {
    let wrapper = Wrapper::edited("batch*csv", "s/^plain,/other,/");
    let [junit, html] = ["report.xml", "report.html"].map(|name| wrapper.folder.path().join(name));
    let run = wrapper.check(
        "genus",
        &[
            "--fail-fast",
            "--junit",
            text(&junit),
            "--html",
            text(&html),
        ],
    );
    let finding = run.finding();
    assert_eq!(
        [&finding["source"], &finding["message"]],
        ["commands", "`batch` prints a wrong line 3"]
    );
    let [junit, html] = [junit, html].map(|path| fs::read_to_string(path).unwrap());
    for report in [&run.stdout, &junit, &html] {
        assert!(
            report.contains("other,") && report.contains("--format csv"),
            "{report}"
        );
    }
    let mut shell = assert_cmd::Command::new("sh");
    shell
        .current_dir(&wrapper.folder)
        .args(["-c", finding["replay"].as_str().unwrap()]);
    let output = String::from_utf8(shell.output().unwrap().stdout).unwrap();
    assert!(
        output.lines().nth(2).unwrap().starts_with("other,"),
        "{output}"
    );
}

#[test]
fn a_value_that_serve_gets_wrong_too_is_one_finding() {
    let wrapper = Wrapper::new(
        "serve*|*genus*--json*",
        r#"numsg "$@" | sed -u 's/^{"genus":0}$/{"genus":1}/'"#,
    );
    let run = wrapper.check("genus", &["--fail-fast"]);
    assert_eq!(run.finding()["cause"], "a value");
}

#[test]
fn a_crash_a_hang_and_a_wrong_status_are_findings() {
    for (line, kind) in [
        ("kill -SEGV $$", "crash"),
        ("sleep 600", "timeout"),
        ("numsg \"$@\"; exit 1", "mismatch"),
    ] {
        let wrapper = Wrapper::new("type*", line);
        let run = with_enough_time(
            |limit| wrapper.check("type", &["--fail-fast", "--timeout", limit]),
            |run| run.divergences().iter().any(|it| it["kind"] == kind),
        );
        assert_eq!(run.finding()["kind"], kind);
    }
}

#[test]
fn the_shards_share_the_commands_out() {
    let compared = |shard| {
        let run = check(&[ONLY, &["--ask", "genus", "--shard", shard]]).exits(0);
        run.report["sources"]["commands"].as_u64().unwrap()
    };
    assert_eq!(compared("1/2") + compared("2/2"), compared("1/1"));
}

#[test]
fn they_are_part_of_each_run_on_the_port_and_of_none_on_a_candidate() {
    let short = "--quick --cases 0 --genus 1 --max-number 30 --prover-sample 0";
    let short: Vec<_> = short.split(' ').collect();
    let numsg = program("numsg");
    for (options, has_commands) in [
        (&[][..], true),
        (&["--port", text(&numsg), "--ask", "all"], true),
        (&["--port", text(&numsg)], false),
        (&["--candidate", &port(), "--ask", "all"], false),
    ] {
        let run = check(&[&short, options]).exits(0);
        assert_eq!(
            run.report["sources"]["commands"].is_u64(),
            has_commands,
            "{options:?}"
        );
    }
    let run = check(&[ONLY, &["--candidate", &port()]]).exits(2);
    assert!(run.stderr.contains("--port"), "{}", run.stderr);
}
