//! Builds the embedded sources into the user's cache folder.
//!
//! A finished build is `numsg/SOURCES/STEP-PROVER`, where the keys name the content of the sources
//! and the prover with its standard library. It is made under another name and renamed when whole, so a folder
//! with that name is never half built. A lock lets one run build while the others wait.

use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::time::Duration;
use std::{env, thread};

use anyhow::{Context, Result, bail, ensure};
use tempfile::TempDir;

use super::embedded;
use super::tools::{INSTALL, prover};
use crate::interrupt::Halt;

const UNFINISHED: &str = "unfinished-";

/// Loads the main parts of the standard library.
const STANDARD_LIBRARY: &str = "From Coq Require List NArith ZArith Lia Sorted Extraction.\n";

/// Runs a script, and ends it with all that it started once standard input closes. The harness
/// holds the other end, so no prover outlives it, however it dies.
const RUN_UNTIL_STDIN_CLOSES: &str = r#"
exec 3<&0
{ read -r _ <&3; kill 0; } &
sh "$@" </dev/null 3<&-
status=$?
kill $!
exit $status"#;

static ANNOUNCE: OnceLock<fn(&str)> = OnceLock::new();

/// Has `announce` called with a message before each build, since one takes minutes.
pub fn on_build(announce: fn(&str)) {
    ANNOUNCE.get_or_init(|| announce);
}

pub(super) fn oracle() -> Result<PathBuf> {
    let folder = folder()?;
    // A built oracle runs without the prover that built it, so any will do.
    let built = match entries(&folder, "oracle-").next() {
        Some(built) => built,
        None => {
            let key = prover_key()?;
            require(&["make", "dune", "ocamlfind"])?;
            let zarith = duct::cmd!("ocamlfind", "query", "zarith").stderr_null();
            ensure!(zarith.read().is_ok(), "Zarith is missing; {INSTALL}");
            build(&folder, "oracle", &key)?
        }
    };
    Ok(built.join("numsg-oracle"))
}

pub(super) fn library() -> Result<PathBuf> {
    let (folder, key) = (folder()?, prover_key()?);
    let mut built = folder.join(format!("oracle-{key}"));
    if !built.is_dir() {
        require(&["make"])?;
        built = build(&folder, "proofs", &key)?;
    }
    Ok(built.join("rocq"))
}

fn folder() -> Result<PathBuf> {
    Ok(root()?.join(embedded::sources_key()))
}

pub(super) fn root() -> Result<PathBuf> {
    let cache = env::var_os("XDG_CACHE_HOME")
        .map(PathBuf::from)
        .filter(|path| path.is_absolute())
        .or_else(|| env::var_os("HOME").map(|home| Path::new(&home).join(".cache")))
        .context("there is no cache folder; set XDG_CACHE_HOME or HOME")?;
    Ok(cache.join("numsg"))
}

fn entries(folder: &Path, prefix: &'static str) -> impl Iterator<Item = PathBuf> {
    let all = fs::read_dir(folder).into_iter().flatten().flatten();
    all.filter(move |entry| entry.file_name().to_string_lossy().starts_with(prefix))
        .map(|entry| entry.path())
}

/// Compiled proofs load only in the prover that compiled them, and only with the same standard
/// library. A compiled file records a digest of each library that it loads, so it tells them apart.
fn prover_key() -> Result<String> {
    let words = prover()?;
    let scratch = TempDir::with_prefix("numsg-").context("cannot make a temporary folder")?;
    fs::write(scratch.path().join("Key.v"), STANDARD_LIBRARY)?;
    let run = |argument| {
        let command = duct::cmd(words[0], words[1..].iter().chain(&[argument]));
        let command = command.dir(scratch.path()).stdin_null().stderr_null();
        command.read()
    };
    let key = || {
        run("Key.v")?;
        let compiled = fs::read(scratch.path().join("Key.vo"))?;
        anyhow::Ok(embedded::key(&(run("--version")?, compiled)))
    };
    key().with_context(|| format!("{} cannot load its standard library; {INSTALL}", words[0]))
}

fn require(programs: &[&str]) -> Result<()> {
    match programs.iter().find(|name| which::which(name).is_err()) {
        Some(name) => bail!("{name} is not on PATH; {INSTALL}"),
        None => Ok(()),
    }
}

/// The finished build of `step`, made now unless it is there.
fn build(folder: &Path, step: &str, prover_key: &str) -> Result<PathBuf> {
    let finished = folder.join(format!("{step}-{prover_key}"));
    if finished.is_dir() {
        return Ok(finished);
    }
    let unwritable = || {
        let folder = folder.display();
        format!("cannot write to {folder}; set XDG_CACHE_HOME to a folder that you can write to")
    };
    let _lock = lock(folder).with_context(unwritable)?;
    if finished.is_dir() {
        return Ok(finished);
    }
    for abandoned in entries(folder, UNFINISHED) {
        // What cannot be removed only takes room, and the next build tries again.
        let _ = fs::remove_dir_all(abandoned);
    }
    if let Some(announce) = ANNOUNCE.get() {
        announce(&format!(
            "building the {step}, once, in {}",
            folder.display()
        ));
    }
    let scratch = TempDir::with_prefix_in(UNFINISHED, folder).with_context(unwritable)?;
    let output = scratch.path().join("build");
    let script = embedded::unpack_sources(scratch.path())?;
    run(&script, step, &output, &folder.join("build.log"))?;
    fs::rename(&output, &finished).with_context(unwritable)?;
    Ok(finished)
}

fn lock(folder: &Path) -> std::io::Result<File> {
    fs::create_dir_all(folder)?;
    let file = File::create(folder.join("lock"))?;
    file.lock()?;
    Ok(file)
}

fn run(script: &Path, step: &str, output: &Path, log_path: &Path) -> Result<()> {
    let log = File::create(log_path)?;
    let mut child = Command::new("sh")
        .args(["-c", RUN_UNTIL_STDIN_CLOSES, "sh"])
        .args([script, Path::new(step), output])
        .stdin(Stdio::piped())
        .stdout(log.try_clone()?)
        .stderr(log)
        .process_group(0)
        .spawn()
        .context("cannot run sh")?;
    let status = loop {
        Halt::default().check()?;
        match child.try_wait()? {
            Some(status) => break status,
            None => thread::sleep(Duration::from_millis(50)),
        }
    };
    let log_path = log_path.display();
    ensure!(status.success(), "the build failed; see {log_path}");
    Ok(())
}
