//! Stored cases. All are read before the run starts, so a bad line stops it at once.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::read::{Claim, Reader, Row, Table};
use numsg_cases::{Case, ConditionsCase, ErrorCode, Form, Name, Shape};

use super::selection::{ABOVE_MAX_NUMBER, Batches, Selection, TOO_LONG, in_batches};
use super::{Model, NoModel, NumericCase};
use crate::answer::Answer;
use crate::digest::Digest;
use crate::installation;
use crate::text::excerpt;
use crate::trial::{Expected, Subject, Trial, expected, is_binding};

/// The key of a stored case that holds, as a string, the very line to send.
pub const VERBATIM: &str = "verbatim";

const STORED: &str = "stored";
const NOT_ASKED: &str = "--ask leaves out what it asks for";
/// The files of the project's cases that are past what an outside engine owes.
const HUGE: [&str; 3] = [
    "tests/corpus/families.jsonl",
    "tests/corpus/huge.jsonl",
    "tests/corpus/thresholds.jsonl",
];
const BATCH: usize = 10_000;
/// The longest list that `--ask` adds to a case which does not ask for it.
const MAX_LENGTH: u128 = 1_000_000;

/// One shard's stored cases.
pub struct Corpus {
    trials: Vec<Trial>,
    /// Of the cases of all shards.
    pub digest: Digest,
    pub notes: Vec<String>,
    /// What the files of `--corpus` claim, and the run does not check.
    pub left_out: Vec<String>,
}

impl Corpus {
    pub fn read(selection: &Selection) -> Result<Self> {
        let mut corpus = Self {
            trials: Vec::new(),
            digest: Digest::of(STORED),
            notes: Vec::new(),
            left_out: Vec::new(),
        };
        match selection.corpus.as_deref() {
            None => {}
            Some([]) => {
                let folder = installation::corpus()?;
                corpus.add(&folder, selection, &mut Vec::new())?;
                corpus.left_out.clear();
                // They have one name, wherever they were unpacked.
                for origin in corpus
                    .trials
                    .iter_mut()
                    .filter_map(|trial| trial.origin.as_mut())
                {
                    *origin = origin.replacen(&*folder.to_string_lossy(), "tests/corpus", 1);
                }
                let is_huge = |trial: &Trial| {
                    trial
                        .origin
                        .iter()
                        .any(|at| HUGE.iter().any(|file| at.starts_with(file)))
                };
                (corpus.trials).retain(|trial| selection.allows_huge || !is_huge(trial));
            }
            Some(paths) => {
                for (index, path) in paths.iter().enumerate() {
                    let first = corpus.trials.len();
                    corpus.add(path, selection, &mut Vec::new())?;
                    for trial in &mut corpus.trials[first..] {
                        trial.corpus = Some(index);
                    }
                }
            }
        }
        selection.columns.check_used().map_err(anyhow::Error::msg)?;
        corpus.trials = selection.shard.deal(corpus.trials.into_iter()).collect();
        Ok(corpus)
    }

    pub fn total(&self) -> u64 {
        self.trials.len() as u64
    }

    pub fn batches(self) -> Batches {
        in_batches(self.trials.into_iter(), BATCH, |trials| trials)
    }

    /// Adds a file, or all that a folder holds. `folders` are those read so far.
    fn add(
        &mut self,
        path: &Path,
        selection: &Selection,
        folders: &mut Vec<PathBuf>,
    ) -> Result<()> {
        if !path.is_dir() {
            return self.add_file(path, selection);
        }
        let context = || format!("cannot read the folder {}", path.display());
        let real = path.canonicalize().with_context(context)?;
        if folders.contains(&real) {
            return Ok(());
        }
        folders.push(real);
        let mut entries = fs::read_dir(path)
            .and_then(Iterator::collect::<Result<Vec<_>, _>>)
            .with_context(context)?;
        entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
        entries.sort_by_key(fs::DirEntry::file_name);
        for path in entries.iter().map(fs::DirEntry::path) {
            if path
                .extension()
                .is_some_and(|extension| extension.eq_ignore_ascii_case("md"))
            {
                self.notes
                    .push(format!("{}: passed over, as prose", path.display()));
            } else {
                self.add(&path, selection, folders)?;
            }
        }
        Ok(())
    }

    fn add_file(&mut self, path: &Path, selection: &Selection) -> Result<()> {
        let mut reader = Reader::open_with(path, &selection.reading, &selection.columns)?;
        let mut unchecked = BTreeSet::new();
        for row in &mut reader {
            let place = row.place.to_string();
            let binding = row.claims.iter().filter(|claim| is_binding(claim));
            let mut claimed: Vec<_> = binding.map(|claim| expected(claim).0).collect();
            claimed.extend(row.family_claims.iter().map(|(name, _)| name.as_str()));
            claimed.extend((!row.equal_to.is_empty()).then_some("equal lists of generators"));
            let trial = trial(row, selection).with_context(|| place.clone())?;
            claimed.retain(|key| trial.expected.iter().all(|(kept, _)| kept != key));
            unchecked.extend(claimed);
            self.digest = self
                .digest
                .and(&trial.line)
                .and(format!("{:?}", trial.expected));
            self.trials.push(Trial {
                source: STORED,
                origin: Some(place),
                ..trial
            });
        }
        let file = reader.file();
        if !unchecked.is_empty() {
            let keys = Vec::from_iter(unchecked).join(", ");
            (self.left_out).push(format!(
                "claims in {file} about {keys}; `verify` checks them"
            ));
        }
        for column in reader.tables().iter().flat_map(Table::unchecked) {
            let title = excerpt(&column.title, 60);
            (self.left_out).push(format!(
                "the column {title:?} of {file}, which is no invariant"
            ));
        }
        self.notes.extend(reader.take_guesses());
        Ok(())
    }
}

fn trial(row: Row, selection: &Selection) -> Result<Trial> {
    if let Some(cause) = row.unreadable.first() {
        bail!("{cause}");
    }
    let verbatim = row
        .json
        .as_deref()
        .filter(|_| row.case.is_err())
        .and_then(verbatim);
    if let Some(line) = &verbatim {
        ensure!(
            !line.contains('\n') && !line.trim_ascii().is_empty(),
            "{VERBATIM} must be one line that is not blank"
        );
    }
    let subject = match &verbatim {
        Some(line) => Some(Trial::from_line(line).subject),
        None => row.conditions.clone().map(Subject::Family),
    };
    if let Some(Subject::Family(case)) = subject {
        return family_trial(case, verbatim, row, selection);
    }
    if selection.names.is_empty() {
        return Ok(Trial::skipped(NOT_ASKED));
    }
    let expects_malformed = row.expects(ErrorCode::Malformed);
    let case = verbatim
        .as_ref()
        .map_or(row.case, |line| Case::parse(line.as_bytes()));
    match (case, verbatim) {
        (Ok(case), verbatim) => {
            // An engine is not shown the answer that is expected of it.
            let written = verbatim.or(row.json.filter(|_| row.claims.is_empty()));
            Ok(well_formed(case, written, row.claims, selection))
        }
        (Err(rejection), verbatim) => match verbatim.or(row.json) {
            Some(line) if expects_malformed && rejection.code == ErrorCode::Malformed => {
                Ok(Trial {
                    expected: binding(&row.claims),
                    for_paper: true,
                    ..Trial::from_line(&line)
                })
            }
            _ => bail!("{}: {}", rejection.code, rejection.message),
        },
    }
}

/// The trial for a stored family, which is asked for whatever it expects.
fn family_trial(
    mut case: ConditionsCase,
    verbatim: Option<String>,
    row: Row,
    selection: &Selection,
) -> Result<Trial> {
    if let Some(cause) = misplaced_claim(&row.claims) {
        bail!("{cause}");
    }
    let mut names = case.names().to_vec();
    for (name, _) in &row.family_claims {
        if !names.contains(name) {
            names.push(*name);
        }
    }
    let wanted = &selection.family_names;
    if wanted.is_empty() || !names.iter().all(|name| wanted.contains(name)) {
        return Ok(Trial::skipped(NOT_ASKED));
    }
    let written = verbatim.filter(|_| names == case.names());
    if names != case.names() {
        case.ask = Some(names);
    }
    let mut trial = Trial::from_family(case);
    trial.line = written.unwrap_or(trial.line);
    trial.expected = binding(&row.claims);
    let values = row.family_claims.into_iter();
    (trial.expected).extend(values.map(|(name, value)| (name.as_str(), value)));
    Ok(trial)
}

/// What is wrong with these claims about a family, if one is about an invariant.
pub fn misplaced_claim(claims: &[Claim]) -> Option<String> {
    claims.iter().find_map(|claim| match claim {
        Claim::Value(name, _) => Some(format!(
            "in expect, a family has no {name}; it has count and semigroups"
        )),
        Claim::Error(_) => None,
    })
}

fn binding(claims: &[Claim]) -> Vec<Expected> {
    claims
        .iter()
        .filter(|claim| is_binding(claim))
        .map(expected)
        .collect()
}

/// The line that a stored case gives under [`VERBATIM`].
pub fn verbatim(json: &str) -> Option<String> {
    Some(Answer::parse(json).ok()?.string(VERBATIM)?.into_owned())
}

/// The trial for a case. It is sent as it was written, unless its `ask` must change.
fn well_formed(
    mut case: Case,
    written: Option<String>,
    mut claims: Vec<Claim>,
    selection: &Selection,
) -> Trial {
    let numeric = NumericCase::from_case(&case);
    let model = numeric.as_ref().map_or(Err(NoModel::TooLarge), |numeric| {
        Model::of(numeric.form, &numeric.list)
    });
    let mut names = case.names().to_vec();
    for claim in &claims {
        if let Claim::Value(name, _) = claim
            && !names.contains(name)
        {
            names.push(*name);
        }
    }
    let is_wanted = |name: &Name| selection.names.contains(name);
    if !names.iter().all(is_wanted) {
        names.retain(is_wanted);
        claims.retain(|claim| match claim {
            Claim::Value(name, _) => names.contains(name),
            Claim::Error(ErrorCode::NNotMember) => names.contains(&Name::AperyByResidue),
            Claim::Error(_) => true,
        });
        if case.ask.is_none() || names.is_empty() {
            let n = numeric.as_ref().and_then(|numeric| numeric.n);
            names = selection
                .names
                .iter()
                .copied()
                .filter(|&name| names.contains(&name) || can_add(name, n, &model))
                .collect();
        }
        if names.is_empty() {
            return Trial::skipped(TOO_LONG);
        }
    }
    let written = written.filter(|_| names == case.names());
    if names != case.names() {
        case.ask = Some(names);
    }

    let size = model.as_ref().ok().map(Model::size);
    let conductor = match &model {
        Ok(model) => model.conductor(),
        Err(NoModel::Invalid) => 0,
        Err(NoModel::TooLarge) => u128::MAX,
    };
    if numeric
        .as_ref()
        .map_or(u128::MAX, NumericCase::largest)
        .max(conductor)
        > selection.max_number
    {
        return Trial::skipped(ABOVE_MAX_NUMBER);
    }
    let trial = Trial::from_case(case);
    let for_paper = numeric.is_some_and(|numeric| is_paper_sized(&numeric, conductor));
    Trial {
        line: written.unwrap_or(trial.line),
        size,
        for_paper,
        expected: binding(&claims),
        ..trial
    }
}

/// Whether a name can be asked of a case without a long wait, and without becoming an error.
fn can_add(name: Name, n: Option<u128>, model: &Result<Model, NoModel>) -> bool {
    match model {
        Ok(model)
            if name == Name::AperyByResidue && n.is_some_and(|n| n == 0 || !model.contains(n)) =>
        {
            false
        }
        Ok(model) => model.length_of(name, n) <= MAX_LENGTH,
        Err(NoModel::Invalid) => true,
        Err(NoModel::TooLarge) => {
            !matches!(name.shape(), Shape::Set(_) | Shape::Sequence(_))
                && !Name::SEARCHED.contains(&name)
        }
    }
}

/// Whether the paper engines answer a case at once.
fn is_paper_sized(numeric: &NumericCase, conductor: u128) -> bool {
    let is_short = match numeric.form {
        Form::Generators => numeric.list.len() <= 8 && numeric.list.iter().all(|&x| x <= 70),
        _ => numeric.largest() <= 1000,
    };
    is_short && conductor <= 1000 && numeric.n.is_none_or(|n| n <= 1000)
}
