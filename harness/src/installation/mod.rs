//! Where the project's own parts are: the two engines, the stored cases and the compiled proofs.
//!
//! The harness may run from a checkout, from an unpacked archive, or alone after `cargo install`.
//! It uses the programs in its own folder, and builds the rest from the sources that are embedded in it.

mod cache;
mod embedded;
mod tools;

use std::env;
use std::ops::Deref;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tempfile::TempDir;

pub use self::cache::on_build;
pub use self::tools::{has_prover, prover};

/// The checkout whose `target` folder holds this program, if there is one.
pub fn checkout() -> Option<PathBuf> {
    let program = this_program()?;
    let root = program.ancestors().nth(3)?;
    let is_checkout = program.starts_with(root.join("target"))
        && root.join("rocq/Oracle.v").is_file()
        && root.join("tests/corpus").is_dir();
    is_checkout.then(|| root.to_owned())
}

/// The `numsg-oracle` program, built into the user's cache if there is none.
pub fn oracle() -> Result<PathBuf> {
    match find_program("numsg-oracle") {
        Some(program) => Ok(program),
        None => cache::oracle().context("numsg-oracle is not installed, and cannot be built"),
    }
}

/// The `numsg` program.
pub fn port() -> Result<PathBuf> {
    find_program("numsg").context(
        "numsg is neither beside numsg-harness nor on PATH; \
         install the crate numsg-cli, or name another engine with --candidate",
    )
}

/// The folder of compiled proofs, for `-Q FOLDER Numsg`. Outside a built checkout they are
/// compiled into the user's cache.
pub fn library() -> Result<PathBuf> {
    let built = checkout().map(|root| root.join("target/rocq/rocq"));
    match built.filter(|folder| folder.join("Oracle.vo").is_file()) {
        Some(folder) => Ok(folder),
        None => cache::library(),
    }
}

/// The folder for the oracle's answers to the large cases.
pub fn oracle_answers() -> Result<PathBuf> {
    match checkout() {
        Some(root) => Ok(root.join("target/oracle-answers")),
        None => Ok(cache::root()?.join("oracle-answers")),
    }
}

/// A folder that lasts at least as long as this value.
pub struct Folder {
    path: PathBuf,
    _scratch: Option<TempDir>,
}

impl Deref for Folder {
    type Target = Path;

    fn deref(&self) -> &Path {
        &self.path
    }
}

/// The project's stored cases. A checkout's are read afresh, so a case saved there counts at once.
pub fn corpus() -> Result<Folder> {
    if let Some(root) = checkout() {
        return Ok(Folder {
            path: root.join("tests/corpus"),
            _scratch: None,
        });
    }
    let scratch = TempDir::with_prefix("numsg-").context("cannot make a temporary folder")?;
    Ok(Folder {
        path: embedded::unpack_corpus(scratch.path())?,
        _scratch: Some(scratch),
    })
}

fn this_program() -> Option<PathBuf> {
    env::current_exe().and_then(|path| path.canonicalize()).ok()
}

/// The program beside this one, which was built with it, or else the one on PATH.
fn find_program(name: &str) -> Option<PathBuf> {
    this_program()
        .map(|program| program.with_file_name(name))
        .filter(|beside| beside.is_file())
        .or_else(|| which::which(name).ok())
}
