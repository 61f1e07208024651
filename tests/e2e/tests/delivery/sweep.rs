//! `make sweep`: shards under GNU parallel.

use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use assert_cmd::prelude::*;
use numsg_e2e::{program, read_json, root};
use predicates::str::contains;
use tempfile::TempDir;

use crate::{make, script, wait_until};

/// There are this many numerical semigroups of genus at most 12.
const UP_TO_GENUS_12: u64 = 1413;

fn sweep(folder: &TempDir) -> Command {
    let mut sweep = Command::new(root().join("scripts/sweep.sh"));
    sweep
        .args(["12", "--prover-sample", "0"])
        .env("SHARDS", "6");
    sweep.current_dir(folder).env_remove("SSHLOGIN");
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

/// Writes a script, and gives the options that name it by a relative path.
fn candidate(folder: &TempDir, body: &str) -> [String; 2] {
    script(&folder.path().join("engine"), body);
    ["--candidate".into(), "./engine".into()]
}

/// Starts a sweep in a process group of its own. Two of its shards have finished, and the others
/// wait for as long as the file `hold` is there. Gives its options too.
fn held(folder: &TempDir, on_hangup: libc::sighandler_t) -> (Child, Vec<String>) {
    fs::write(folder.path().join("hold"), "").unwrap();
    let body = format!(
        "while [ $PARALLEL_SEQ -gt 2 ] && [ -e hold ]; do sleep 0.1; done\nexec '{}' serve",
        program("numsg").display()
    );
    let mut options = candidate(folder, &body).to_vec();
    options.push("--timeout=600".to_owned());
    let mut sweep = sweep(folder);
    sweep.args(&options).process_group(0).stdout(Stdio::null());
    // SAFETY: `signal` may be called between fork and exec, and neither action runs any code.
    unsafe {
        sweep.pre_exec(move || {
            libc::signal(libc::SIGHUP, on_hangup);
            Ok(())
        })
    };
    let child = sweep.spawn().unwrap();
    wait_until("two shards", || finished(folder).len() == 2);
    (child, options)
}

fn signal_group(sweep: &Child, signal: libc::c_int) {
    // SAFETY: the group's leader is our child and has not been waited for, so the id is its own.
    assert_eq!(unsafe { libc::killpg(sweep.id().cast_signed(), signal) }, 0);
}

/// The SSHLOGIN of a host that is only a folder. Its ssh connects to nothing: it runs the shell
/// code `first`, and then the command there.
fn pretend_host(folder: &TempDir, first: &str) -> String {
    let (ssh, host) = (folder.path().join("ssh"), folder.path().join("host"));
    fs::create_dir_all(&host).unwrap();
    let body = format!(
        "while [ \"$1\" != far ]; do shift; done; shift; [ \"$1\" != -- ] || shift\n\
         cd '{}'\n{first}\n\
         exec env -i HOME=\"$PWD\" PATH=\"$PATH\" SHELL=/bin/sh sh -c \"$*\"",
        host.display()
    );
    script(&ssh, &body);
    format!("1/{} far", ssh.display())
}

#[test]
fn resumes_after_a_kill() {
    let folder = TempDir::new().unwrap();
    let (mut first, options) = held(&folder, libc::SIG_DFL);
    let second = sweep(&folder).args(&options).assert().code(2);
    second.stderr(contains("another sweep is running"));
    signal_group(&first, libc::SIGTERM);
    assert!(!first.wait().unwrap().success());
    let lock = results(&folder).unwrap().join("lock");
    wait_until("the end of parallel", || {
        File::open(&lock).unwrap().try_lock().is_ok()
    });
    let before = finished(&folder);
    assert!(!results(&folder).unwrap().join("report.json").exists());

    fs::remove_file(folder.path().join("hold")).unwrap();
    sweep(&folder).args(&options).assert().success();
    let after = finished(&folder);
    assert_eq!(after.len(), 6, "each shard runs to its end once");
    assert_eq!(after[..2], before[..2]);
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
}

#[test]
fn survives_a_hangup_under_nohup() {
    let folder = TempDir::new().unwrap();
    let (mut sweep, _) = held(&folder, libc::SIG_IGN);
    signal_group(&sweep, libc::SIGHUP);
    fs::remove_file(folder.path().join("hold")).unwrap();
    assert!(sweep.wait().unwrap().success());
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
}

#[test]
fn runs_on_the_hosts_of_sshlogin_which_compile_no_proofs() {
    let folder = TempDir::new().unwrap();
    let mut sweep = make("sweep");
    sweep.args(["GENUS=12", "SHARDS=3"]);
    sweep.arg(format!("SSHLOGIN={}", pretend_host(&folder, "")));
    sweep.env("SWEEP_DIR", folder.path().join("sweeps"));
    sweep.assert().success();
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
    assert!(finished(&folder).iter().all(|row| row.contains(" far\t")));
    let mut cache = fs::read_dir(folder.path().join("host/.cache/numsg"))
        .into_iter()
        .flatten();
    assert!(cache.all(|entry| {
        entry
            .unwrap()
            .file_name()
            .to_string_lossy()
            .starts_with("sweep-")
    }));
}

#[test]
fn this_machine_may_be_one_of_the_hosts() {
    let folder = TempDir::new().unwrap();
    let hosts = format!("1/:,{}", pretend_host(&folder, ""));
    sweep(&folder).env("SSHLOGIN", hosts).assert().success();
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
    for host in ["\t:\t", " far\t"] {
        assert!(finished(&folder).iter().any(|row| row.contains(host)));
    }
}

#[test]
fn a_shard_whose_report_did_not_come_back_runs_again() {
    let folder = TempDir::new().unwrap();
    let lossy = pretend_host(
        &folder,
        r#"case "$*" in *--sender*shard-2*) exit 1 ;; esac"#,
    );
    let mut sweep = sweep(&folder);
    sweep.env("SSHLOGIN", lossy).args(["--junit", "all.xml"]);
    sweep.assert().code(2).stderr(contains("did not finish"));
    let junit = fs::read_to_string(folder.path().join("all.xml")).unwrap();
    assert!(junit.contains("shard 2/6 is missing"), "{junit}");

    pretend_host(&folder, "");
    sweep.assert().success();
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
}

#[test]
fn only_shards_whose_reports_are_lost_cut_short_or_interrupted_run_again() {
    let folder = TempDir::new().unwrap();
    sweep(&folder).assert().success();
    let shard = |index| {
        results(&folder)
            .unwrap()
            .join(format!("shard-{index}.json"))
    };
    let text = |index| fs::read_to_string(shard(index)).unwrap();
    fs::remove_file(shard(1)).unwrap();
    fs::write(shard(2), text(2).trim_end().trim_end_matches('}')).unwrap();
    let interrupted = text(3).replace(r#""interrupted": false"#, r#""interrupted": true"#);
    fs::write(shard(3), interrupted).unwrap();
    sweep(&folder).assert().success();
    assert_eq!(finished(&folder).len(), 6 + 3);
    assert_eq!(compared(&folder), UP_TO_GENUS_12);
}

#[test]
fn shards_may_be_empty() {
    let folder = TempDir::new().unwrap();
    let mut sweep = Command::new(root().join("scripts/sweep.sh"));
    sweep.args(["1", "--prover-sample=0"]).env("SHARDS", "3");
    sweep.env("SWEEP_DIR", folder.path().join("sweeps"));
    sweep.assert().success();
    assert_eq!(compared(&folder), 2);
}

#[test]
fn a_divergence_in_one_shard_is_in_every_report_of_the_sweep() {
    let folder = TempDir::new().unwrap();
    let right = format!("'{}' serve", program("numsg").display());
    let mut sweep = sweep(&folder);
    sweep.args(candidate(&folder, &right)).args(["--seed", "5"]);
    sweep.args([
        "--junit",
        "it's {}.xml",
        "--html=new/all.html",
        "--json",
        "all.json",
    ]);
    sweep.assert().success();

    // The shards that the candidate passed before it changed count for nothing.
    let edit = r#"s/"gaps":\[1,2,3,5,6,9,13]/"gaps":[1,2,3,5,6,9]/"#;
    candidate(&folder, &format!("{right} | sed -u '{edit}'"));
    sweep.assert().code(1);
    let whole = read_json(&folder.path().join("all.json"));
    assert_eq!([&whole["compared"], &whole["seed"]], [UP_TO_GENUS_12, 5]);
    assert_eq!(whole["divergences"].as_array().unwrap().len(), 1);
    assert_eq!(whole["divergences"][0]["name"], "gaps");
    let text = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(text("it's {}.xml").contains(r#"failures="1""#));
    let page = text("new/all.html");
    assert!(page.contains("<h1>Failed") && page.contains("1,413"));
}

#[test]
fn bad_options_stop_it_before_any_shard() {
    let folder = TempDir::new().unwrap();
    for (option, cause) in [
        ("--shard=1/2", "a sweep sets --shard itself"),
        ("--junit", "--junit needs a value"),
        ("--html=/dev/null/all.html", "cannot write the report"),
    ] {
        sweep(&folder)
            .arg(option)
            .assert()
            .code(2)
            .stderr(contains(cause));
    }
    assert!(finished(&folder).is_empty());
}

#[test]
fn needs_a_genus() {
    let run = make("sweep").env_remove("GENUS").assert().failure();
    run.stderr(contains("GENUS must be a number"));
}
