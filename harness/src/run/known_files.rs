//! Reading the files of `--known`, and trying each of their cases before the run.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use numsg_cases::read::{Reader, Row};

use crate::answer::Answer;
use crate::candidates::known::{self, Known};
use crate::candidates::{Candidate, Engines};
use crate::findings::{CaseLine, KnownDivergence};
use crate::options::Options;
use crate::shrink::{Reproducer, save};
use crate::sources::{Model, NumericCase, Selection, verbatim};
use crate::trial::Trial;

/// Gives every candidate the known divergences, and returns their entries for the report.
pub fn load_known(options: &Options, engines: &mut Engines) -> Result<Vec<KnownDivergence>> {
    let (selection, first) = (options.selection(0), &engines.candidates[0]);
    let mut loaded = Vec::new();
    for path in &options.known {
        let files = files(path).with_context(|| format!("cannot read {}", path.display()))?;
        for file in files {
            for row in Reader::open(&file, &selection.reading)? {
                let origin = row.place.to_string();
                let entry = entry(row, first, &selection, options.timeout());
                loaded.push(entry.context(origin)?);
            }
        }
    }
    let (known, reported): (Vec<_>, _) = loaded.into_iter().unzip();
    let known: Arc<[Known]> = known.into();
    for candidate in &mut engines.candidates {
        candidate.known = Arc::clone(&known);
    }
    Ok(reported)
}

/// The file itself, or the `.jsonl` files of a folder.
fn files(path: &Path) -> Result<Vec<PathBuf>> {
    if !fs::metadata(path)?.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
    let mut files = entries.collect::<Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|ending| ending == "jsonl"));
    files.sort();
    Ok(files)
}

fn entry(
    row: Row,
    candidate: &Candidate,
    asked: &Selection,
    timeout: Duration,
) -> Result<(Known, KnownDivergence)> {
    let mut trial = match (row.json.as_deref().and_then(verbatim), &row.case) {
        (Some(line), _) => Trial::from_line(&line),
        (None, Ok(case)) => Trial::from_case(case.clone()),
        (None, Err(rejection)) => {
            Trial::from_family(row.conditions.clone().context(rejection.message.clone())?)
        }
    };
    let case = row.case.as_ref().ok().and_then(NumericCase::from_case);
    trial.size = case.and_then(|case| Some(Model::of(case.form, &case.list).ok()?.size()));

    let mut reproducer = Reproducer::new(candidate, timeout);
    let is_tried = asked.allows(trial.keys()) && reproducer.admits(&trial)?;
    let seen = if is_tried {
        reproducer.alone(&trial)?
    } else {
        None
    };
    let note = row.json.as_deref().and_then(|json| {
        let note = Answer::parse(json).ok()?.string("note")?;
        save::read_note(&note)
    });
    // A case with no note from `--save` stands for whatever it shows today.
    let Some((kind, name, wrong_value)) = note.or_else(|| {
        let seen = seen.as_ref()?;
        Some((seen.kind, seen.name().map(str::to_owned), None))
    }) else {
        bail!("this case has no note from --save, and does not diverge; take it out");
    };
    let seen = seen.filter(|seen| {
        (seen.kind, seen.name()) == (kind, name.as_deref())
            && (wrong_value.is_none() || seen.wrong_value == wrong_value)
    });
    let reported = KnownDivergence {
        origin: row.place.to_string(),
        case: CaseLine(trial.line.clone()),
        kind,
        cases: 0,
        diverges: is_tried.then_some(seen.is_some()),
        takes_any_value: name.is_some() && wrong_value.is_none(),
    };
    let known = Known {
        identity: known::identity(&trial, reproducer.oracle())?,
        multiplicity: trial.size.map(|size| size.multiplicity),
        kind,
        name,
        wrong_value,
        cause: seen.map(|seen| seen.cause),
    };
    Ok((known, reported))
}
