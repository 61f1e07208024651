//! A sweep by the harness with two jobs, against one oracle process alone on the same cases.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use crate::engine::{Engine, best_time};
use crate::table;

const GENUS: &str = "22";

pub fn run(programs: &Path) -> Result<()> {
    let programs = programs.canonicalize()?;
    let folder = tempfile::tempdir()?;
    // The harness runs in `folder`, where the port's name needs no quoting.
    fs::copy(programs.join("numsg"), folder.path().join("numsg")).context("cannot copy numsg")?;
    let sweep = |options: &[&str]| -> Result<Duration> {
        let mut harness = Command::new(programs.join("numsg-harness"));
        harness.args([
            "check",
            "--only",
            "exhaustive",
            "--genus",
            GENUS,
            "--prover-sample",
            "0",
        ]);
        let start = Instant::now();
        let output = harness
            .args(options)
            .current_dir(&folder)
            .output()
            .context("cannot start the harness")?;
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        ensure!(output.status.success(), "the sweep failed:\n{text}");
        Ok(start.elapsed())
    };
    sweep(&[
        "--jobs",
        "1",
        "--candidate",
        "sh -c 'tee -a cases | ./numsg serve'",
    ])?;
    let cases = folder.path().join("cases");
    let count = fs::read_to_string(&cases)?.lines().count();
    let oracle = Engine::serve(&programs.join("numsg-oracle"));
    let alone = best_time(|| oracle.time(File::open(&cases)?))?;
    table::head(
        &format!("All {count} semigroups of genus at most {GENUS}."),
        &["run", "time, ms", "over the oracle alone"],
    );
    let row = |name: &str, time: Duration| {
        table::row(&[
            name,
            &table::milliseconds(time),
            &table::times(time.div_duration_f64(alone)),
        ]);
    };
    row("one oracle process alone", alone);
    row(
        "two jobs, the port's own path",
        best_time(|| sweep(&["--jobs", "2", "--candidate", "./numsg serve"]))?,
    );
    row(
        "two jobs, the harness's default engines",
        best_time(|| sweep(&["--jobs", "2"]))?,
    );
    Ok(())
}
