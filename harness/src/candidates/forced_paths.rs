//! The port's forced paths: which there are, and whether it really takes them.

use std::collections::BTreeSet;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

use crate::engine::{Engine, Fault, Limit, Process};
use crate::interrupt::Halt;

/// The paths that force a method. The others force a path through the table.
pub const TABLE: &str = "--method table";
pub const LATTICE: &str = "--method lattice";

const MAX_PATHS: usize = 256;
const LIMIT: Limit = Limit {
    bytes: 1 << 20,
    time: Duration::from_secs(60),
};

/// Its table fits the narrowest entries and is long enough to split, so every path is open to it.
const CASE: &str = r#"{"generators":[1000,1001,1010,1100],"ask":["genus"]}"#;

/// The arguments of `serve` that force each path which this machine has.
pub fn list(program: &Path) -> Result<Vec<String>> {
    let command = shell_words::join([&program.to_string_lossy(), "paths"]);
    let mut process = Process::start(&Engine::parse("port", &command)?, &Halt::default())?;
    process.close();
    let mut paths = Vec::new();
    loop {
        let line = process.receive(LIMIT);
        match line.context("cannot list the port's paths")? {
            Ok(path) if paths.len() < MAX_PATHS => paths.push(path),
            Ok(_) => bail!("`{command}` lists too many paths"),
            Err(Fault::Missing) => return Ok(paths),
            Err(fault) => bail!("`{command}` {fault}\n{}", process.stderr()),
        }
    }
}

/// Fails unless the port takes each of `paths`, and they include the path that it chooses itself.
/// False for a port that cannot report its path.
pub fn confirm(port: &Engine, paths: &[String]) -> Result<bool> {
    let Some(chosen) = path_taken(port)? else {
        return Ok(false);
    };
    for path in paths {
        let taken = path_taken(&port.with(path)?)?.unwrap_or_default();
        ensure!(
            settings(path).is_subset(&settings(&taken)),
            "the port does not take a forced path: given `{path}`, it reports `{taken}`"
        );
    }
    let forced: BTreeSet<_> = paths.iter().flat_map(|path| settings(path)).collect();
    for (flag, value) in settings(&chosen) {
        // The port chooses one thread for a small table, so more have to be forced.
        let is_tried = forced.iter().any(|&(other_flag, other)| {
            other_flag == flag && (other == value) != (flag == "--threads")
        });
        ensure!(
            is_tried,
            "the port's list of forced paths does not try `{flag}`; unforced, it takes `{chosen}`"
        );
    }
    let has = |method| paths.iter().any(|path| path == method);
    ensure!(
        has(TABLE) == has(LATTICE),
        "the port's list of forced paths does not try `{LATTICE}`"
    );
    Ok(true)
}

/// The path that the kernel reports for [`CASE`], as the arguments that would force it.
fn path_taken(engine: &Engine) -> Result<Option<String>> {
    let mut process = Process::start(&engine.with("--show-path")?, &Halt::default())?;
    process.send(CASE);
    process.close();
    Ok(match process.receive(LIMIT)? {
        Ok(_answer) => process.receive(LIMIT)?.ok(),
        Err(_) => None,
    })
}

/// Each flag with its value.
fn settings(path: &str) -> BTreeSet<(&str, &str)> {
    let words = path.split_whitespace();
    words.clone().zip(words.skip(1)).step_by(2).collect()
}
