//! The files that are compiled into the harness. `embedded/` holds links to the project's folders,
//! which `cargo package` replaces by copies.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use include_dir::{Dir, DirEntry, include_dir};

static ROCQ: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/embedded/rocq");
static EXTRACTION: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/embedded/extraction");
static CORPUS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/embedded/corpus");

/// Writes the stored cases under `parent`, and gives their folder.
pub(super) fn unpack_corpus(parent: &Path) -> Result<PathBuf> {
    unpack(&CORPUS, parent.join("corpus"))
}

/// Writes the oracle's sources under `parent`, and gives the script that builds them.
pub(super) fn unpack_sources(parent: &Path) -> Result<PathBuf> {
    unpack(&ROCQ, parent.join("rocq"))?;
    Ok(unpack(&EXTRACTION, parent.join("extraction"))?.join("build.sh"))
}

fn unpack(files: &Dir<'_>, folder: PathBuf) -> Result<PathBuf> {
    fs::create_dir_all(&folder)
        .and_then(|()| files.extract(&folder))
        .with_context(|| format!("cannot write to {}", folder.display()))?;
    Ok(folder)
}

/// A name for the content of the oracle's sources.
pub(super) fn sources_key() -> String {
    let mut files = Vec::new();
    list(&ROCQ, &mut files);
    list(&EXTRACTION, &mut files);
    key(&files)
}

fn list(folder: &Dir<'static>, files: &mut Vec<(&'static Path, &'static [u8])>) {
    for entry in folder.entries() {
        match entry {
            DirEntry::Dir(inner) => list(inner, files),
            DirEntry::File(file) => files.push((file.path(), file.contents())),
        }
    }
}

/// A short file name that changes with `content`.
pub(super) fn key(content: &impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
