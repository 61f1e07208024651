//! The shell steps of `action.yml`, with a pretended cargo and harness.

use std::process::Command;
use std::{env, fs};

use assert_cmd::assert::Assert;
use assert_cmd::prelude::*;
use numsg_e2e::root;
use predicates::str::contains;
use tempfile::TempDir;

use crate::script;

/// Its cargo installs a harness that prints its arguments and finds a divergence.
struct Runner(TempDir);

impl Runner {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let harness = r#"printf '<%s>' "$@"; exit 1"#;
        script(&folder.path().join("numsg-harness"), harness);
        let cargo = r#"while [ "$1" != --root ]; do shift; done
            mkdir -p "$2/bin" && cp "$RUNNER_TEMP/numsg-harness" "$2/bin" && echo built"#;
        script(&folder.path().join("cargo"), cargo);
        Self(folder)
    }

    fn step(&self, name: &str, [candidate, arguments]: [&str; 2]) -> Assert {
        let folder = self.0.path();
        let path = format!("{}:{}", folder.display(), env::var("PATH").unwrap());
        let mut step = Command::new(root().join("scripts/action.sh"));
        step.current_dir(folder).env("PATH", path);
        step.envs([("XDG_CACHE_HOME", folder), ("RUNNER_TEMP", folder)]);
        step.envs(["GITHUB_OUTPUT", "GITHUB_PATH"].map(|file| (file, folder.join(file))));
        step.envs([("NUMSG_CANDIDATE", candidate), ("NUMSG_COMMAND", "")]);
        step.envs([("NUMSG_ASK", "genus"), ("NUMSG_ARGUMENTS", arguments)]);
        step.arg(name).assert()
    }
}

#[test]
fn it_installs_once_and_passes_its_inputs_on_as_text() {
    let runner = Runner::new();
    let inputs = ["./a 'b' $(c)", "--save 'my $HOME'\n  --junit *;`d`\n"];
    runner.step("name-cache", inputs).success();
    runner.step("install", inputs).success().stdout("built\n");
    runner.step("install", inputs).success().stdout("");
    runner
        .step("check", inputs)
        .code(1)
        .stdout("<check><--candidate=./a 'b' $(c)><--ask=genus><--save><my $HOME><--junit><*;`d`>");
    let run = runner.step("check", ["./a", ""]);
    run.stdout("<check><--candidate=./a><--ask=genus>");

    let outputs = fs::read_to_string(runner.0.path().join("GITHUB_OUTPUT")).unwrap();
    let folder = format!("folder={}/numsg\n", runner.0.path().display());
    assert!(outputs.starts_with(&folder) && outputs.ends_with("verdict=1\n"));
}

#[test]
fn bad_inputs_are_named() {
    let runner = Runner::new();
    let run = runner.step("name-cache", ["", ""]).code(2);
    run.stderr(contains("candidate or command"));
    let run = runner.step("check", ["./a", "--save it's"]).code(2);
    run.stderr(contains("a quote that is not closed"));
}

#[test]
fn no_expression_is_interpolated_into_a_shell_step() {
    let action = fs::read_to_string(root().join("action.yml")).unwrap();
    let steps: Vec<_> = action.lines().filter(|it| it.contains(" run:")).collect();
    assert!(!steps.is_empty());
    for step in steps {
        assert!(
            step.contains("action.sh") && !step.contains("${{"),
            "{step}"
        );
    }
}
