//! `scripts/shards.sh`, with no scheduler. `make check-cluster` runs it on real ones.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use assert_cmd::prelude::*;
use numsg_e2e::{program, read_json, root};
use predicates::str::contains;
use tempfile::TempDir;

use crate::script;

/// A folder to plan a job in. Its `bin` comes first on PATH, before the built programs.
struct Site(TempDir);

impl Site {
    fn new() -> Self {
        let folder = TempDir::with_prefix("it's a site").unwrap();
        fs::create_dir(folder.path().join("bin")).unwrap();
        Self(folder)
    }

    /// A site whose `numsg` is this script, which gets `count --shard I/N --threads T`.
    fn with_port(body: &str) -> Self {
        let site = Self::new();
        script(&site.path("bin/numsg"), body);
        site
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn command(&self, words: &str) -> Command {
        let built = program("numsg-harness").parent().unwrap().to_owned();
        let mut path = vec![self.path("bin"), built];
        path.extend(std::env::split_paths(&std::env::var_os("PATH").unwrap()));
        let mut command = Command::new(root().join("scripts/shards.sh"));
        command.env("PATH", std::env::join_paths(path).unwrap());
        command.env_remove("SLURM_ARRAY_TASK_ID");
        command.current_dir(&self.0).args(words.split(' '));
        command
    }

    fn output(&self, words: &str) -> String {
        String::from_utf8(self.command(words).unwrap().stdout).unwrap()
    }

    fn refuses(&self, words: &str, cause: &str) {
        let run = self.command(words).assert().code(2);
        run.stdout("").stderr(contains(cause));
    }
}

#[test]
fn there_is_no_total_while_a_result_is_lost_damaged_or_misplaced() {
    let site = Site::new();
    for (job, genus) in [("job", 30), ("other", 29)] {
        site.output(&format!("plan {job} 7 count --genus {genus}"));
        site.output(&format!("parallel {job}"));
    }
    assert_eq!(site.output("total job"), "5646773\n");

    let result = |index| site.path(&format!("job/results/{index}"));
    let text = |index| fs::read_to_string(result(index)).unwrap();
    fs::remove_file(result(1)).unwrap();
    fs::write(result(2), &text(2)[..text(2).len() - 2]).unwrap();
    fs::write(result(3), "").unwrap();
    fs::copy(result(4), result(5)).unwrap();
    fs::copy(site.path("other/results/7"), result(7)).unwrap();
    assert_eq!(site.output("missing job"), "1-3,5,7\n");
    site.refuses("total job", "these have no result: 1-3,5,7;");

    site.output("parallel job");
    site.output("run job 4");
    assert_eq!(site.output("missing job"), "");
    assert_eq!(site.output("total job"), "5646773\n");
}

#[test]
fn the_total_of_a_table_is_the_unsharded_table() {
    let site = Site::new();
    let count = "count --frobenius 1..15 --by frobenius,is_symmetric";
    site.output(&format!("plan job 3 {count}"));
    site.output("parallel job");
    let mut whole = Command::new(program("numsg"));
    let whole = whole.args(count.split(' ')).assert().success();
    whole.stdout(site.output("total job"));
}

#[test]
fn a_shard_that_fails_after_it_prints_has_no_result() {
    let site = Site::with_port(r#"echo 5; [ "$3" != 2/3 ]"#);
    site.output("plan job 3 count");
    site.refuses("parallel job", "shard 2/3 ended with status 1");
    site.refuses("total job", "these have no result: 2;");
}

#[test]
fn totals_are_exact_past_128_bits_and_ascend_by_value() {
    let site = Site::with_port(&format!(
        "case $3 in\n\
         1/3) echo 9 true {0}; echo 10 false 1 ;;\n\
         2/3) echo -2 true 999; echo 9 false 7; echo 9 true {0} ;;\n\
         esac",
        u128::MAX
    ));
    site.output("plan job 3 count");
    site.output("parallel job");
    assert_eq!(
        site.output("total job"),
        "-2 true 999\n9 false 7\n9 true 680564733841876926926749214863536422910\n10 false 1\n"
    );
}

#[test]
fn an_array_task_runs_its_shard_of_the_planned_program_on_its_processors() {
    let site = Site::with_port(r#"echo "$@""#);
    site.output("plan job 2 list --where wilf_number<0");
    script(&site.path("bin/numsg"), "echo upgraded");
    let mut task = site.command("run job");
    task.envs([("SLURM_ARRAY_TASK_ID", "2"), ("SLURM_CPUS_ON_NODE", "3")]);
    task.assert().success();
    site.output("run job 1");
    assert_eq!(
        site.output("total job"),
        "list --where wilf_number<0 --shard 1/2 --threads 1\n\
         list --where wilf_number<0 --shard 2/2 --threads 3\n"
    );
}

#[test]
fn a_divergence_is_a_result_that_the_total_reports() {
    let site = Site::new();
    let edit = r#"s/"gaps":\[1,2,3,5,6,9,13]/"gaps":[1,2,3,5,6,9]/"#;
    let engine = format!("numsg serve | sed -u '{edit}'");
    site.output("plan right 2 check --only exhaustive --genus 7");
    site.output("plan wrong 2 check --only exhaustive --genus 7 --candidate ../engine");
    script(&site.path("engine"), &engine);
    for (job, status) in [("right", 0), ("wrong", 1)] {
        site.output(&format!("parallel {job}"));
        let mut total = site.command(&format!("total {job} --json {job}.json"));
        total.assert().code(status);
        let report = read_json(&site.path(&format!("{job}.json")));
        assert_eq!(report["compared"], 89);
    }
}

#[test]
fn mistakes_are_named() {
    let site = Site::new();
    site.output("plan job 2 count --genus 5");
    for (words, cause) in [
        ("plan job 2 count --genus 6", "a job needs a new folder"),
        ("plan new 0 count", "N must be a number"),
        ("plan new 2 gaps", "count, list or check"),
        ("plan new 2 count --shard=1/2", "--shard is set"),
        ("plan new 2 count --format csv", "cannot be joined"),
        ("run job 0", "there is no shard '0'"),
        ("run job 3", "there is no shard '3'"),
        ("run job", "use sbatch --array"),
        ("total new", "new holds no job"),
        ("total job --json all.json", "only the total of a check"),
        ("total", "shards.sh total FOLDER"),
    ] {
        site.refuses(words, cause);
    }
}
