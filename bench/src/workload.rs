//! The cases that are timed.

use std::fs::File;
use std::io::Write;

use anyhow::{Context, Result, ensure};

use numsg_cases::{Case, Form, Name};
use tempfile::NamedTempFile;

const STORED: &str = include_str!("../workloads.jsonl");

/// How many semigroups the workload `small` has.
const SMALL: usize = 20_000;

/// Cases that all ask for the same names.
pub struct Workload {
    pub name: String,
    pub cases: Vec<Case<u64>>,
    /// The cases, as an engine reads them.
    file: NamedTempFile,
}

impl Workload {
    fn new(name: &str, cases: Vec<Case<u64>>) -> Result<Self> {
        let mut file = NamedTempFile::new()?;
        file.write_all(
            cases
                .iter()
                .map(|case| format!("{case}\n"))
                .collect::<String>()
                .as_bytes(),
        )?;
        Ok(Self {
            name: name.to_owned(),
            cases,
            file,
        })
    }

    /// The cases as lines, from the start.
    pub fn open(&self) -> Result<File> {
        Ok(self.file.reopen()?)
    }

    pub fn names(&self) -> &[Name] {
        self.cases[0].names()
    }

    /// Whether it asks for an invariant of factorizations, which the baseline and the first release
    /// do not answer, and whose cost does not follow the multiplicity.
    pub fn is_search(&self) -> bool {
        self.names().iter().any(|name| name.is_search())
    }

    /// The largest multiplicity of any case.
    pub fn multiplicity(&self) -> u64 {
        let least = self
            .cases
            .iter()
            .filter_map(|case| case.numbers.iter().min());
        least.fold(0, |largest, &m| m.max(largest))
    }

    /// The same shape with ten times the cases, or one case with ten times the multiplicity.
    pub fn tenfold(&self) -> Result<Self> {
        let [case] = &self.cases[..] else {
            return Self::new(&self.name, small(10 * self.cases.len()));
        };
        // Generators that were merely multiplied would keep their relations, and leave more gaps.
        let mut random = fastrand::Rng::with_seed(1);
        let mut case = case.clone();
        let stored = case.numbers.clone();
        let m = self.multiplicity();
        loop {
            let scale = |&a: &u64| 10 * a + random.u64(0..=a - m + 1);
            case.numbers = stored.iter().map(scale).collect();
            if are_coprime(&case.numbers) {
                return Self::new(&self.name, vec![case]);
            }
        }
    }
}

/// The workloads whose names start with one of `prefixes`, or all if there is none.
pub fn select(prefixes: &[String]) -> Result<Vec<Workload>> {
    let mut all = Vec::new();
    for line in STORED.lines() {
        let case = Case::parse(line.as_bytes())?;
        all.push(Workload::new(
            &case.id.clone().context("a workload has no id")?,
            vec![case],
        )?);
    }
    all.push(Workload::new("small", small(SMALL))?);
    let names: Vec<&str> = all.iter().map(|workload| workload.name.as_str()).collect();
    for prefix in prefixes {
        ensure!(
            names.iter().any(|name| name.starts_with(prefix)),
            "no workload starts with {prefix:?}; they are {}",
            names.join(", ")
        );
    }
    all.retain(|workload| {
        prefixes.is_empty()
            || prefixes
                .iter()
                .any(|prefix| workload.name.starts_with(prefix))
    });
    Ok(all)
}

/// Semigroups of multiplicity 2 to 40 with 2 to 7 generators, the others up to five times as large.
fn small(count: usize) -> Vec<Case<u64>> {
    let mut random = fastrand::Rng::with_seed(1);
    let draw = || {
        let m = random.u64(2..=40);
        let others = (1..random.u32(2..=7)).map(|_| random.u64(m + 1..=5 * m));
        [m].into_iter().chain(others).collect::<Vec<_>>()
    };
    std::iter::repeat_with(draw)
        .filter(|generators| are_coprime(generators))
        .map(|generators| Case::new(Form::Generators, generators))
        .take(count)
        .collect()
}

fn are_coprime(generators: &[u64]) -> bool {
    // The library looks for a common factor before it looks at its limits.
    let outcome = numsg::Builder::new()
        .max_multiplicity(0)
        .generated_by(generators.iter().copied());
    !matches!(outcome, Err(numsg::Error::NotCoprime { .. }))
}
