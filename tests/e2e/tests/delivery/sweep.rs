//! `make sweep`: shards under GNU parallel.

use std::fs;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use assert_cmd::prelude::*;
use numsg_e2e::{program, read_json, root};
use predicates::str::contains;
use tempfile::TempDir;

use crate::{make, script, wait_until};

/// There are this many numerical semigroups of genus at most 12.
const UP_TO_GENUS_12: u64 = 1413;

fn sweep(folder: &TempDir) -> Command {
    let mut sweep = Command::new(root().join("scripts/sweep.sh"));
    sweep.arg("12").env("SHARDS", "6");
    sweep.env("SWEEP_DIR", folder.path().join("sweeps"));
    sweep
}

/// The folder of the only sweep so far.
fn results(folder: &TempDir) -> Option<PathBuf> {
    let mut sweeps = fs::read_dir(folder.path().join("sweeps")).ok()?;
    Some(sweeps.next()?.unwrap().path())
}

fn compared(folder: &TempDir) -> u64 {
    let whole = read_json(&results(folder).unwrap().join("report.json"));
    whole["compared"].as_u64().unwrap()
}

/// The rows of parallel's job log for the shards that finished.
fn finished(folder: &TempDir) -> Vec<String> {
    let log = results(folder).and_then(|path| fs::read_to_string(path.join("jobs.log")).ok());
    let log = log.unwrap_or_default();
    let good = |row: &&str| row.split('\t').skip(6).take(2).eq(["0", "0"]);
    log.lines().filter(good).map(str::to_owned).collect()
}

fn candidate(path: &Path, body: &str) -> [String; 2] {
    script(path, body);
    ["--candidate".into(), path.display().to_string()]
}

#[test]
fn resumes_after_a_kill() {
    let folder = TempDir::new().unwrap();
    let hold = folder.path().join("hold");
    fs::write(&hold, "").unwrap();
    // While that file is there, every shard but the first two waits.
    let body = format!(
        "while [ $PARALLEL_SEQ -gt 2 ] && [ -e '{}' ]; do sleep 0.1; done\nexec '{}' serve",
        hold.display(),
        program("numsg").display()
    );
    let options = candidate(&folder.path().join("engine"), &body);

    let mut first = sweep(&folder);
    first.args(&options).process_group(0);
    let mut first = first.stdout(Stdio::null()).spawn().unwrap();
    wait_until("two shards", || finished(&folder).len() == 2);
    let group = format!("kill -TERM -{}", first.id());
    Command::new("sh").args(["-c", &group]).assert().success();
    assert!(!first.wait().unwrap().success());
    let before = finished(&folder);
    assert!(!results(&folder).unwrap().join("report.json").exists());

    fs::remove_file(&hold).unwrap();
    sweep(&folder).args(&options).assert().success();
    let after = finished(&folder);
    assert_eq!(after.len(), 6, "each shard runs to its end once");
    assert_eq!(after[..2], before[..2]);
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
}

#[test]
fn runs_on_the_hosts_of_sshlogin() {
    let folder = TempDir::new().unwrap();
    // This ssh connects to nothing: its host is a folder, where it runs the command.
    let (ssh, host) = (folder.path().join("ssh"), folder.path().join("host"));
    fs::create_dir(&host).unwrap();
    let body = format!(
        "while [ \"$1\" != far ]; do shift; done; shift; [ \"$1\" != -- ] || shift\n\
         export HOME='{}' SHELL=/bin/sh; cd; exec sh -c \"$*\"",
        host.display()
    );
    script(&ssh, &body);

    let mut sweep = make("sweep");
    sweep.args(["GENUS=12", "SHARDS=3"]);
    sweep.arg(format!("SSHLOGIN=2/{} far", ssh.display()));
    sweep.env("SWEEP_DIR", folder.path().join("sweeps"));
    sweep.assert().success();
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
    assert!(finished(&folder).iter().all(|row| row.contains(" far\t")));
}

#[test]
fn a_divergence_in_one_shard_fails_the_sweep() {
    let folder = TempDir::new().unwrap();
    let body = format!(
        "'{}' serve | sed -u 's/\"gaps\":\\[1,2,3,5,6,9,13]/\"gaps\":[1,2,3,5,6,9]/'",
        program("numsg").display()
    );
    let options = candidate(&folder.path().join("engine"), &body);
    sweep(&folder).args(options).assert().code(1);
    let whole = read_json(&results(&folder).unwrap().join("report.json"));
    assert_eq!(whole["divergences"].as_array().unwrap().len(), 1);
    assert_eq!(whole["divergences"][0]["name"], "gaps");
}

#[test]
fn needs_a_genus() {
    let run = make("sweep").env_remove("GENUS").assert().failure();
    run.stderr(contains("GENUS must be a number"));
}
