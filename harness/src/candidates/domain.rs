//! The cases that a candidate is declared to take. Others are rewritten to fit, or skipped.

use std::collections::HashSet;

use anyhow::Result;
use numsg_cases::{Case, ConditionsCase, Form, Name, Natural};

use super::additions::{Additions, NOT_KNOWN};
use crate::answer::Answer;
use crate::engine::Oracle;
use crate::options::{GENERATORS, Options};
use crate::trial::{Semigroup, Subject, Trial};

const OTHER_FORM: &str = "its form is not in --forms, and it cannot be rewritten";
const AN_ERROR: &str = "its right answer is an error, and the candidate takes valid input only";
const EMPTY_ASK: &str = "it asks for nothing";
const MANY_GENERATORS: &str = "it has more generators than --max-generators";
const ZERO_OR_REPEAT: &str = "its family has a zero or a repeat among the generators";
const HAS_N: &str = "it needs its n, and --command has no {n}";
const LONG_COMMAND: &str = "its generators do not fit on a command line";

/// The longest list of gaps or small elements that a case is rewritten to.
const MAX_REWRITTEN: u64 = 100_000;
/// Linux takes 128 KiB for one word, and no less for all the words of a command.
const MAX_COMMAND_BYTES: u64 = 100_000;

/// What `--command` gives its program.
#[derive(Clone, Copy, PartialEq)]
enum Passed {
    AsArguments,
    OnStandardInput,
}

pub struct Domain {
    forms: Vec<Form>,
    valid_only: bool,
    max_generators: Option<u64>,
    needs_ask: bool,
    /// Where the candidate sees only the generators of a case, how it gets them.
    generators_only: Option<Passed>,
    /// Whether it is asked only at the default `n`.
    lacks_n: bool,
    pub additions: Additions,
}

impl Domain {
    pub fn new(options: &Options, additions: Additions) -> Self {
        let passed = |command: &String| match command.contains(GENERATORS) {
            true => Passed::AsArguments,
            false => Passed::OnStandardInput,
        };
        Self {
            forms: options.forms(),
            valid_only: options.valid_only || options.command.is_some(),
            max_generators: options.max_generators,
            needs_ask: options.has_ask(),
            generators_only: options.command.as_ref().map(passed),
            lacks_n: options.lacks_n(),
            additions,
        }
    }

    /// What takes the place of a trial outside the domain: one that is rewritten, or skipped.
    pub fn replacement(&self, trial: &Trial, oracle: &mut Oracle) -> Result<Option<Trial>> {
        let mut rewritten = None;
        let reason = match &trial.subject {
            Subject::Skipped(_) => None,
            Subject::Malformed(_) if self.valid_only => Some(AN_ERROR),
            Subject::Malformed(_) => Form::ALL
                .iter()
                .any(|form| !self.forms.contains(form))
                .then_some(OTHER_FORM),
            _ if trial.keys().next().is_none() && (self.needs_ask || self.valid_only) => {
                Some(EMPTY_ASK)
            }
            Subject::Family(case) => self.excludes_family(case, trial, oracle)?,
            Subject::Semigroup(given)
                if self.lacks_n
                    && given.n.is_some()
                    && (trial.is_large || !trial.expected.is_empty()) =>
            {
                Some(HAS_N)
            }
            Subject::Semigroup(given) | Subject::Huge(given) => {
                rewritten = self.rewrite(trial, given, oracle)?;
                self.excludes(rewritten.as_ref().unwrap_or(trial), oracle)?
            }
        };
        Ok(reason.map(Trial::skipped).or(rewritten))
    }

    fn rewrite(
        &self,
        trial: &Trial,
        given: &Semigroup,
        oracle: &mut Oracle,
    ) -> Result<Option<Trial>> {
        // The large cases come in every form, and are too long to rewrite.
        let may_change = !trial.is_large && (self.valid_only || !self.forms.contains(&given.form));
        let Some(original) = may_change.then(|| trial.case()).flatten() else {
            return Ok(None);
        };
        let mut case = Case::clone(&original);
        if !self.forms.contains(&case.form)
            && let Some((form, numbers)) = self.in_our_form(&case, oracle)?
        {
            (case.form, case.numbers) = (form, numbers);
        }
        if self.lacks_n {
            case.n = None;
        }
        if self.valid_only && case.form == Form::Generators {
            let mut seen = HashSet::from([Natural::from(0_u64)]);
            case.numbers.retain(|x| seen.insert(x.clone()));
        }
        Ok((case != *original).then(|| {
            let Trial { line, subject, .. } = Trial::from_case(case);
            Trial {
                line,
                subject,
                ..trial.clone()
            }
        }))
    }

    /// The oracle's list for the same semigroup, in the first of our forms that is short enough.
    fn in_our_form(
        &self,
        case: &Case,
        oracle: &mut Oracle,
    ) -> Result<Option<(Form, Vec<Natural>)>> {
        let mut ask = |name| oracle.numbers(case, &[name]);
        if self.forms.contains(&Form::Generators) {
            return Ok(ask(Name::MinimalGenerators)?.map(|list| (Form::Generators, list)));
        }
        let mut figure = |name| anyhow::Ok(ask(name)?.and_then(|list| list.first()?.to_u64()));
        let (Some(genus), Some(conductor)) = (figure(Name::Genus)?, figure(Name::Conductor)?)
        else {
            return Ok(None);
        };
        let lists = [
            (Form::Gaps, Name::Gaps, genus),
            (Form::SmallElements, Name::SmallElements, conductor - genus),
        ];
        let fits = |(form, _, length): &_| self.forms.contains(form) && *length <= MAX_REWRITTEN;
        match lists.into_iter().find(fits) {
            Some((form, name, _)) => Ok(ask(name)?.map(|list| (form, list))),
            None => Ok(None),
        }
    }

    fn excludes(&self, trial: &Trial, oracle: &mut Oracle) -> Result<Option<&'static str>> {
        let Some(given) = trial.semigroup() else {
            return Ok(None);
        };
        let generators = match given.form {
            Form::Generators => u128::from(given.entries),
            _ => trial.size.map_or(0, |size| size.dimension),
        };
        let digits = u64::from(given.largest.checked_ilog10().unwrap_or(0)) + 1;
        let is_passed = |how| self.generators_only == Some(how);
        Ok(if !self.forms.contains(&given.form) {
            Some(OTHER_FORM)
        } else if (self.max_generators).is_some_and(|most| generators > most.into()) {
            Some(MANY_GENERATORS)
        } else if is_passed(Passed::AsArguments) && given.entries * (digits + 1) > MAX_COMMAND_BYTES
        {
            Some(LONG_COMMAND)
        } else if self.valid_only && is_error(trial, oracle)? {
            Some(AN_ERROR)
        } else {
            None
        })
    }

    fn excludes_family(
        &self,
        case: &ConditionsCase,
        trial: &Trial,
        oracle: &mut Oracle,
    ) -> Result<Option<&'static str>> {
        let generators = case.conditions.containing.as_deref().unwrap_or_default();
        let mut seen = HashSet::from([Natural::from(0_u64)]);
        Ok(
            if (self.max_generators).is_some_and(|most| generators.len() as u64 > most) {
                Some(MANY_GENERATORS)
            } else if self.additions.exclude(trial, oracle)? {
                Some(NOT_KNOWN)
            } else if self.valid_only && is_error(trial, oracle)? {
                Some(AN_ERROR)
            } else if self.valid_only && !generators.iter().all(|x| seen.insert(x.clone())) {
                Some(ZERO_OR_REPEAT)
            } else {
                None
            },
        )
    }

    /// What the domain leaves out, for the reports.
    pub fn left_out(&self) -> Vec<String> {
        let others = Form::ALL.iter().filter(|form| !self.forms.contains(form));
        let others: Vec<_> = others.map(|form| form.as_str()).collect();
        let parts = [
            (!others.is_empty())
                .then(|| format!("cases given by {} (--forms)", others.join(" or "))),
            (self.valid_only).then(|| {
                "invalid cases, and zeros and repeats among generators (--valid-only)".into()
            }),
            (self.max_generators)
                .map(|most| format!("cases with more than {most} generators (--max-generators)")),
            (self.lacks_n)
                .then(|| "every n but the multiplicity, since --command has no {n}".into()),
        ];
        parts.into_iter().flatten().collect()
    }
}

fn is_error(trial: &Trial, oracle: &mut Oracle) -> Result<bool> {
    if trial.is_large {
        return Ok(trial.is_invalid);
    }
    Ok(Answer::parse(&oracle.answer(trial)?)?.error().is_some())
}
