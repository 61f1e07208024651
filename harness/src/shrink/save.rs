//! Findings as stored cases, so that each is a regression test from then on.

use std::fs;
use std::io::{ErrorKind, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::json;

use crate::answer::Answer;
use crate::digest::Digest;
use crate::findings::{Divergence, Kind};
use crate::judge::Reference;
use crate::sources::VERBATIM;
use crate::trial::{Subject, Trial};

/// How the note of a saved case begins. `--known` reads the rest: "KIND", or "KIND in NAME".
const NOTE: &str = "saved from a finding: ";
/// What comes before the wrong value in a note.
const WRONG_VALUE: &str = ", with the wrong value ";

/// The kind of the finding that a note was written for, the invariant that differed, and its value.
pub fn read_note(note: &str) -> Option<(Kind, Option<String>, Option<String>)> {
    let mut words = note.strip_prefix(NOTE)?.split(|c| " .,;".contains(c));
    let kind = serde_json::from_value(json!(words.next()?)).ok()?;
    let name = words.next().filter(|&word| word == "in").and(words.next());
    let value = note.split_once(WRONG_VALUE).and_then(|(_, rest)| {
        let word = rest.split_whitespace().next()?;
        Some(word.trim_end_matches(['.', ',', ';']).to_owned())
    });
    Some((kind, name.map(str::to_owned), value))
}

/// Makes the folder, so that a bad one stops the run before it starts.
pub fn prepare(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))
}

/// One line of a corpus: the case, with the oracle's answer as `expect`.
pub fn stored_case(trial: &Trial, reference: &Reference, finding: &Divergence) -> Result<String> {
    // An engine may fail on the exact text of a line, so that is kept.
    let usual = match &trial.subject {
        Subject::Family(case) => Some(case.to_string()),
        _ => trial.case().map(|case| case.to_string()),
    };
    let mut text = (usual.filter(|line| *line == trial.line))
        .unwrap_or_else(|| json!({ VERBATIM: trial.line }).to_string());
    if !reference.is_refusal() {
        text.pop();
        let answer = Answer::parse(&reference.line)?;
        let results: Vec<_> = answer
            .results()
            .map(|(key, value)| format!("{}:{value}", json!(key)))
            .collect();
        text += &format!(",\"expect\":{{{}}}}}", results.join(","));
    }
    Ok(with_note(&text, finding))
}

/// One line of a corpus: this object, with a note on the finding that it comes from.
pub fn with_note(object: &str, finding: &Divergence) -> String {
    let text = object.strip_suffix('}').unwrap_or(object);
    let name = finding
        .name()
        .map_or(String::new(), |name| format!(" in {name}"));
    let value = (finding.wrong_value.as_ref())
        .map_or(String::new(), |value| format!("{WRONG_VALUE}{value}"));
    let note = format!("{NOTE}{}{name}{value}", finding.kind);
    format!("{text},\"note\":{}}}\n", json!(note))
}

/// Writes a file that is named after its content. No file that exists is ever changed.
pub fn write(folder: &Path, kind: Kind, text: &str) -> Result<PathBuf> {
    let context = || format!("cannot save a finding in {}", folder.display());
    let mut builder = tempfile::Builder::new();
    let mut file = builder
        .permissions(fs::Permissions::from_mode(0o666))
        .tempfile_in(folder)
        .with_context(context)?;
    file.write_all(text.as_bytes()).with_context(context)?;
    let mut digest = Digest::of(text);
    loop {
        let path = folder.join(format!("{kind}-{}.jsonl", digest.hex()));
        match file.persist_noclobber(&path) {
            Ok(_) => return Ok(path),
            Err(failure) if failure.error.kind() != ErrorKind::AlreadyExists => {
                return Err(failure.error).with_context(context);
            }
            Err(_) if fs::read(&path).is_ok_and(|old| old == text.as_bytes()) => return Ok(path),
            Err(failure) => (file, digest) = (failure.file, digest.and("again")),
        }
    }
}
