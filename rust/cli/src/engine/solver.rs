//! The fast engine's choice between the table of residues and the lattice.

use std::io;

use numsg::huge::{self as library, Method, Semigroup};
use numsg::{Builder, Error, Limit};
use numsg_cases::{Case, ErrorCode, Form, Natural, Number, Rejection, SizedCase};

use super::huge::{self, big, huge_rejection, needs_no_table};
use super::limits::rejection;
use super::paths::{Path, Taken};
use super::value::{Value, write_answer};
use super::{Limits, Output, Question, Style};

/// Where the table can answer, even a forced lattice leaves it a longer list of generators.
const MAX_GENERATORS: usize = 12;

/// Where the table can answer, the lattice is given up after this many steps for each of its entries.
const STEPS_PER_ENTRY: u64 = 64;

type Answered = Result<io::Result<Taken>, Rejection>;

/// The fast engine, with its limits and its forced path.
pub struct Solver<'a> {
    /// For the table of machine words.
    pub builder: Builder,
    limits: &'a Limits,
    path: Path,
}

impl<'a> Solver<'a> {
    /// The engine that chooses its own path.
    pub fn new(limits: &'a Limits) -> Self {
        Self::on_path(limits, Path::default())
    }

    pub(super) fn on_path(limits: &'a Limits, path: Path) -> Self {
        Self {
            builder: path.force(limits.builder()),
            limits,
            path,
        }
    }

    /// Writes the answer. Nothing is written for a rejected case.
    pub fn answer(&self, case: SizedCase, style: Style, out: &mut Output<'_>) -> Answered {
        let (words, wide) = match case {
            SizedCase::Narrow(case) => (case, None),
            SizedCase::Wide(case) => match in_words(&case) {
                Some(words) => (words, Some(case)),
                None => return self.without_table(&case, style, out),
            },
        };
        let exact = |words: &Case<u64>| (wide.clone()).unwrap_or_else(|| widened(words));
        let is_free = needs_no_table(&words) && !self.path.forces_kernel();
        let is_forced = self.path.method == Some(Method::Lattice) && words.form == Form::Generators;
        if !is_free && !is_forced {
            return self.by_table(words, Vec::new(), None, style, out);
        }
        let m = match self.builder.multiplicity_of(&words.numbers) {
            Ok(m) => m,
            Err(Error::TooLarge(_)) if is_free && self.path.method != Some(Method::Table) => {
                return self.without_table(&exact(&words), style, out);
            }
            Err(error) => return Err(rejection(error).with_id(words.id)),
        };
        let known = self.lattice_work(m, &words).and_then(|max_work| {
            let builder = self.limits.huge_builder().max_work(max_work);
            let case = exact(&words);
            let s = self.semigroup(&builder.method(Method::Lattice), &case.numbers);
            huge::values(&s.ok()?, &case, self.limits).ok()
        });
        match known {
            Some(known) if is_free => write(&words, known, Method::Lattice, style, out),
            _ => {
                let spare = (is_free && may_overflow(m, &words)).then(|| exact(&words));
                self.by_table(words, known.unwrap_or_default(), spare, style, out)
            }
        }
    }

    /// The steps that the lattice is given before the table takes over, if it is worth trying. Each
    /// generator makes it about eight times as slow.
    fn lattice_work(&self, m: u64, case: &Case<u64>) -> Option<u64> {
        let (generators, limit) = (case.numbers.len(), self.limits.max_lattice_work());
        let is_faster = || m >> (3 * generators + 2) > case.members.len() as u64 / 4;
        match self.path.method {
            _ if generators > MAX_GENERATORS => None,
            Some(Method::Lattice) => Some(limit),
            None if is_faster() => Some(m.saturating_mul(STEPS_PER_ENTRY).min(limit)),
            _ => None,
        }
    }

    /// Takes from the table what is not `known`. If its numbers overflow, it answers `spare` instead.
    fn by_table(
        &self,
        case: Case<u64>,
        known: Vec<Option<Value<'static>>>,
        spare: Option<Case>,
        style: Style,
        out: &mut Output<'_>,
    ) -> Answered {
        let question = Question::new(case, &self.builder, self.limits);
        if let Some(case) = spare
            && question.semigroup().err() == Some(Limit::Magnitude.into())
        {
            return self.without_table(&case, style, out);
        }
        question.known.replace(known);
        let written = question.answer(style, out)?;
        Ok(written.map(|()| Taken {
            method: Method::Table,
            kernel: question.path_taken(),
        }))
    }

    /// Answers a case that is past the table of machine words.
    fn without_table(&self, case: &Case, style: Style, out: &mut Output<'_>) -> Answered {
        let found = || {
            if !needs_no_table(case) || !in_range(case.n.as_slice()) || self.path.forces_kernel() {
                let mut refusal = past_64_bits();
                if let (Form::Generators, Some(name)) = (case.form, huge::first_other(case)) {
                    refusal.message += &format!(" for {name}; {}", huge::offer());
                }
                return Err(refusal);
            }
            let builder = self.limits.huge_builder();
            let builder = (self.path.method.into_iter()).fold(builder, library::Builder::method);
            let s = self.semigroup(&builder, &case.numbers)?;
            Ok((huge::values(&s, case, self.limits)?, s.method()))
        };
        let (values, method) = found().map_err(|fault| fault.with_id(case.id.clone()))?;
        write(case, values, method, style, out)
    }

    fn semigroup(
        &self,
        builder: &library::Builder,
        generators: &[Natural],
    ) -> Result<Semigroup, Rejection> {
        self.limits.check_multiplicity(generators)?;
        let built = builder.generated_by(generators.iter().map(big));
        built.map_err(huge_rejection)
    }

    /// The semigroup of a case by generators, if the table of machine words cannot hold it.
    pub fn beyond_table(&self, case: &Case) -> Option<Result<Semigroup, Rejection>> {
        let is_beyond = |words: Case<u64>| match self.builder.multiplicity_of(&words.numbers) {
            Ok(m) => {
                may_overflow(m, &words)
                    && self.builder.generated_by(words.numbers) == Err(Limit::Magnitude.into())
            }
            Err(error) => matches!(error, Error::TooLarge(_)),
        };
        (case.form == Form::Generators && in_words(case).is_none_or(is_beyond))
            .then(|| self.semigroup(&self.limits.huge_builder(), &case.numbers))
    }
}

fn write(
    case: &Case<impl Number>,
    values: Vec<Option<Value<'_>>>,
    method: Method,
    style: Style,
    out: &mut Output<'_>,
) -> Answered {
    let written = write_answer(case, values.into_iter().flatten().collect(), style, out);
    let kernel = None;
    Ok(written.map(|()| Taken { method, kernel }))
}

fn in_range(numbers: &[Natural]) -> bool {
    numbers.iter().all(|number| number.to_u64().is_some())
}

/// The case for the table, if only its members are long. A table's semigroup holds every number
/// from 2^63 on, so any such number can stand for them.
fn in_words(case: &Case) -> Option<Case<u64>> {
    let fits = in_range(&case.numbers) && in_range(case.n.as_slice());
    fits.then(|| case.clone().map(|x| x.to_u64().unwrap_or(u64::MAX)))
}

fn widened(case: &Case<u64>) -> Case {
    case.clone().map(Natural::from)
}

/// No element of the Apéry set is a sum of as many as m generators.
fn may_overflow(m: u64, case: &Case<u64>) -> bool {
    let overflows = |&a: &u64| i64::try_from(a.saturating_mul(m)).is_err();
    case.numbers.iter().any(overflows)
}

/// The refusal of a case that needs machine words.
pub fn past_64_bits() -> Rejection {
    Rejection::new(
        ErrorCode::TooLarge,
        "a number is past the limit of 2^64 - 1",
    )
}
