//! Runs that get a signal or inherit an ignored one, and the processes that they leave.

use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use assert_cmd::prelude::*;
use numsg_e2e::{program, read_json};
use serde_json::json;

use crate::{Corpus, check, planted, port, text};

/// The harness, as it is started by a parent that has this action for the signal.
fn inheriting(signal: libc::c_int, action: libc::sighandler_t) -> Command {
    let mut harness = Command::new(program("numsg-harness"));
    // SAFETY: `signal` may be called between fork and exec, and neither action runs any code.
    unsafe {
        harness.pre_exec(move || {
            libc::signal(signal, action);
            Ok(())
        })
    };
    harness
}

/// A candidate that starts a process in a session of its own at the eighth case, and writes down
/// both ids.
fn with_a_stray(ids: &Path, then: &str) -> String {
    let (ids, draft) = (json!(ids), json!(ids.with_extension("new")));
    let fault = format!(
        "stray = subprocess.Popen(['sleep', '600'], start_new_session=True, stdout=subprocess.DEVNULL)
print(os.getpid(), stray.pid, file=open({draft}, 'w'), flush=True)
os.rename({draft}, {ids})
{then}"
    );
    planted("count == 8", &fault)
}

fn assert_ended(ids: &Path) {
    for id in fs::read_to_string(ids).unwrap().split_whitespace() {
        assert!(!Path::new("/proc").join(id).exists(), "{id} survives");
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore)]
fn no_process_outlives_a_run() {
    let corpus = Corpus::of_pairs();
    let ids = corpus.beside("ids");
    check(&[&corpus.options(), &["--candidate", &with_a_stray(&ids, "")]]).exits(0);
    assert_ended(&ids);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore)]
fn a_signal_leaves_no_process_and_reports_that_are_marked_incomplete() {
    use libc::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGXCPU};
    for signal in [SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGUSR1, SIGXCPU] {
        let corpus = Corpus::of_pairs();
        let [ids, json, junit] =
            ["ids", "report.json", "report.xml"].map(|name| corpus.beside(name));
        let mut harness = inheriting(signal, libc::SIG_DFL)
            .args(["check", "--json", text(&json), "--junit", text(&junit)])
            .args(["--candidate", &with_a_stray(&ids, "time.sleep(600)")])
            .args(corpus.options())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        while !ids.exists() {
            assert!(harness.try_wait().unwrap().is_none());
            thread::sleep(Duration::from_millis(20));
        }
        // SAFETY: the process is our child and has not been waited for, so the id is still its own.
        assert_eq!(unsafe { libc::kill(harness.id().cast_signed(), signal) }, 0);
        assert_eq!(harness.wait().unwrap().code(), Some(2));
        assert_ended(&ids);
        let report = read_json(&json);
        assert_eq!([&report["complete"], &report["interrupted"]], [false, true]);
        assert!(fs::read_to_string(&junit).unwrap().contains("interrupted"));
    }
}

#[test]
fn a_signal_that_was_inherited_as_ignored_changes_nothing() {
    for signal in [libc::SIGHUP, libc::SIGINT, libc::SIGQUIT, libc::SIGCHLD] {
        let corpus = Corpus::of_pairs();
        let candidate = planted("count == 8", &format!("os.kill(os.getppid(), {signal})"));
        let mut harness = inheriting(signal, libc::SIG_IGN);
        harness.args(["check", "--candidate", &candidate]);
        let run = harness.args(corpus.options()).assert().success();
        run.stdout(predicates::str::contains("12 cases compared"));
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore)]
fn orphans_that_have_ended_are_reaped_during_the_run() {
    // Each engine fails if an earlier one's orphan is still there, and then leaves a dead one.
    let engine = r#"
        for id in $(cat "$0"); do [ ! -e /proc/$id ] || exit 9; done
        id=$(setsid sh -c '(while [ -e /proc/$$ ]; do sleep 0.01; done) >&- & echo $!')
        until grep -q ') Z' /proc/$id/stat; do sleep 0.01; done
        echo $id >>"$0"
        exec "$@""#;
    let ids = Corpus::new("");
    let candidate = shell_words::join(["sh", "-c", engine, text(&ids.path)]) + " " + &port();
    let options = "--seed 1 --only random --cases 3000 --max-number 100 --jobs 1 --candidate";
    let options: Vec<_> = options.split(' ').collect();
    check(&[&options, &[&candidate]]).exits(0);
    assert!(fs::read_to_string(&ids.path).unwrap().lines().count() > 1);
}
