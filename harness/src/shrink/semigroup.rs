//! Making a divergent case small: one name, few numbers, and small ones.
//!
//! The effort is counted in work and not in time, so the result is the same on every machine.
//! Only the shrinking of a timeout goes by the clock.

use std::collections::HashSet;
use std::time::Instant;

use anyhow::Result;
use numsg_cases::{Form, Name};

use super::reproduce::{Reproducer, Shrunk};
use crate::digest::Digest;
use crate::findings::Kind;
use crate::judge::Symptom;
use crate::sources::{Model, NoModel, NumericCase, tree};
use crate::trial::Trial;

/// The work allowed for one finding. A unit is about one table entry or one listed number.
const EFFORT: u128 = 30_000_000;
const COST_OF_ATTEMPT: u128 = 10_000;
const COST_OF_START: u128 = 150_000;
const COST_OF_TIMEOUT: u128 = 6_000_000;
/// A shrunk timeout must outlast this many time limits, so that a replay is sure to time out.
const TIMEOUT_MARGIN: u32 = 2;
/// No further try at shrinking a timeout starts after this many time limits.
const TIMEOUT_EFFORT: u32 = 3;
/// Every semigroup up to this genus is tried outright, so that one bug tends to one minimal case.
const SMALLEST_GENUS: u32 = 5;

/// A smaller case in the candidate's domain with the same symptom as a fresh process's first, if
/// one is found. It is none of the semigroups with the minimal generators in `excluded`.
pub fn shrink(
    reproducer: &mut Reproducer,
    trial: &Trial,
    wanted: &Symptom,
    excluded: &[Vec<u128>],
) -> Result<Option<Shrunk>> {
    let Some(original) = numeric(trial) else {
        return Ok(None);
    };
    let run = |reproducer: &mut Reproducer, fresh_each_time| {
        let work = measure(&original).map_or(0, |(work, _)| work);
        let shrinker = Shrinker {
            deadline: (wanted.kind == Kind::Timeout)
                .then(|| Instant::now() + reproducer.timeout / TIMEOUT_MARGIN * TIMEOUT_EFFORT),
            reproducer,
            wanted,
            excluded,
            fresh_each_time,
            best: original.clone(),
            seen: None,
            tried: HashSet::new(),
            max_work: work.saturating_mul(2).max(1_000_000),
            spent: 0,
        };
        shrinker.run()
    };
    match wanted.kind {
        Kind::Timeout => {
            reproducer.timeout *= TIMEOUT_MARGIN;
            let shrunk = run(reproducer, true);
            reproducer.timeout /= TIMEOUT_MARGIN;
            // The message gives the limit that the options set.
            let message = wanted.message.clone();
            Ok(shrunk?.map(|(trial, seen)| (trial, Symptom { message, ..seen })))
        }
        // A kept process cannot show a missing or extra line.
        Kind::Garbage => run(reproducer, true),
        // It is quicker for the rest, though its state may mislead.
        _ => {
            if let Some((shrunk, _)) = run(reproducer, false)?
                && let Some(seen) = reproducer.alone(&shrunk)?
                && seen.is_like(wanted)
            {
                return Ok(Some((shrunk, seen)));
            }
            run(reproducer, true)
        }
    }
}

fn numeric(trial: &Trial) -> Option<NumericCase> {
    NumericCase::from_case(trial.case().as_deref()?)
}

/// The minimal generators of a trial's semigroup, if it has one that can be modelled.
pub fn minimal_generators(trial: &Trial) -> Option<Vec<u128>> {
    let case = numeric(trial)?;
    Some(Model::of(case.form, &case.list).ok()?.generators().to_vec())
}

/// Whether a trial's semigroup is about as small as a shrunk case. Generators that shrinking kept
/// count even where they are redundant, since the failure needs them.
pub fn is_near(trial: &Trial, shrunk: &Trial) -> bool {
    let kept = match numeric(shrunk) {
        Some(case) if case.form == Form::Generators => Some(case.list),
        _ => minimal_generators(shrunk),
    };
    (minimal_generators(trial).zip(kept)).is_some_and(|(other, kept)| {
        let largest = kept
            .iter()
            .max()
            .map(|x| x.saturating_mul(2).saturating_add(1));
        other.len() <= kept.len() + 1 && other.last() <= largest.as_ref()
    })
}

/// Whether a trial is about ℕ, and no other of the smallest semigroups shows its symptom. Programs
/// often have a convention of their own there, which is another matter than a bug elsewhere.
pub fn is_only_at_naturals(
    reproducer: &mut Reproducer,
    trial: &Trial,
    wanted: &Symptom,
) -> Result<bool> {
    let is_naturals = |case: &NumericCase| {
        Model::of(case.form, &case.list).is_ok_and(|model| model.multiplicity() == 1)
    };
    let Some(mut case) = numeric(trial).filter(is_naturals) else {
        return Ok(false);
    };
    for node in tree::walk(SMALLEST_GENUS).filter(|node| node.genus() > 0) {
        if let Ok(model) = Model::generated(&node.generators()) {
            case.list = model.list(case.form);
            if (reproducer.shows(&Trial::from_case(case.to_case()), wanted)?).is_some() {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// Makes a whole case of a list that is being reduced.
type Rebuild<'a> = &'a dyn Fn(&NumericCase, &[u128]) -> Option<NumericCase>;

struct Shrinker<'a, 'b> {
    reproducer: &'a mut Reproducer<'b>,
    wanted: &'a Symptom,
    excluded: &'a [Vec<u128>],
    fresh_each_time: bool,
    deadline: Option<Instant>,
    best: NumericCase,
    /// The symptom of `best`, once that is not the original.
    seen: Option<Symptom>,
    tried: HashSet<u64>,
    /// No attempt may be much more work than the case that was found.
    max_work: u128,
    spent: u128,
}

impl Shrinker<'_, '_> {
    fn run(mut self) -> Result<Option<Shrunk>> {
        loop {
            let before = size(&self.best);
            self.reduce_question()?;
            self.try_smallest()?;
            self.reduce_semigroup()?;
            self.reduce(self.best.members.clone(), &|best, members| {
                Some(NumericCase {
                    members: members.to_vec(),
                    ..best.clone()
                })
            })?;
            self.reduce(self.best.n.into_iter().collect(), &|best, n| {
                Some(NumericCase {
                    n: n.first().copied(),
                    ..best.clone()
                })
            })?;
            if size(&self.best) == before {
                return Ok(self
                    .seen
                    .map(|seen| (Trial::from_case(self.best.to_case()), seen)));
            }
        }
    }

    fn reduce_question(&mut self) -> Result<()> {
        let differing: Option<Name> = self.wanted.name().and_then(|name| name.parse().ok());
        let names = self.best.names().to_vec();
        // The largest reduction comes first, since each success of a hanging engine costs a timeout.
        for name in
            differing
                .iter()
                .chain(&names)
                .take(if differing.is_some() { 1 } else { names.len() })
        {
            let single = NumericCase {
                ask: Some(vec![*name]),
                ..self.best.clone()
            };
            if self.attempt(NumericCase {
                id: None,
                n: None,
                members: Vec::new(),
                ..single.clone()
            })? || self.attempt(single)?
            {
                break;
            }
        }
        for name in names {
            let rest: Vec<_> = self
                .best
                .names()
                .iter()
                .copied()
                .filter(|&other| other != name)
                .collect();
            if !rest.is_empty() {
                self.attempt(NumericCase {
                    ask: Some(rest),
                    ..self.best.clone()
                })?;
            }
        }
        self.attempt(NumericCase {
            id: None,
            ..self.best.clone()
        })?;
        self.attempt(NumericCase {
            n: None,
            ..self.best.clone()
        })?;
        self.attempt(NumericCase {
            members: Vec::new(),
            ..self.best.clone()
        })?;
        let mut sorted = self.best.clone();
        sorted.list.sort_unstable();
        self.attempt(sorted).map(drop)
    }

    /// Tries the smallest semigroups, and then ⟨m, m + 1⟩ for a bug that needs some multiplicity.
    fn try_smallest(&mut self) -> Result<()> {
        let mut nodes: Vec<_> = tree::walk(SMALLEST_GENUS).collect();
        nodes.sort_by_key(tree::Node::genus);
        let pairs = (4..=33)
            .chain([63, 64, 65, 127, 128, 129, 255, 256, 257])
            .map(|m| vec![m, m + 1]);
        for generators in nodes.iter().map(tree::Node::generators).chain(pairs) {
            let Some(case) = described_like(&self.best, &generators) else {
                continue;
            };
            let reach = 3 * generators[0] + 2;
            let members = if case.members.is_empty() {
                Vec::new()
            } else {
                (0..reach).collect()
            };
            let mut values_of_n = vec![case.n];
            values_of_n.extend(
                (0..reach)
                    .map(Some)
                    .filter(|_| case.n.is_some() && generators[0] <= 3),
            );
            for n in values_of_n {
                if self.attempt(NumericCase {
                    n,
                    members: members.clone(),
                    ..case.clone()
                })? {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    fn reduce_semigroup(&mut self) -> Result<()> {
        if let Ok(model) = Model::of(self.best.form, &self.best.list) {
            let generators = model.generators().to_vec();
            self.attempt(NumericCase {
                form: Form::Generators,
                list: generators.clone(),
                ..self.best.clone()
            })?;
            if self.best.form != Form::Generators {
                self.reduce(generators, &described_like)?;
            }
        }
        self.reduce(self.best.list.clone(), &|best, list| {
            Some(NumericCase {
                list: list.to_vec(),
                ..best.clone()
            })
        })
    }

    /// Drops entries of a list, then lowers them all together, and then each by itself.
    fn reduce(&mut self, mut list: Vec<u128>, rebuild: Rebuild) -> Result<()> {
        for width in halvings(list.len() as u128).map(|width| width as usize) {
            let mut end = list.len();
            while end >= width && self.has_effort() {
                let shorter = [&list[..end - width], &list[end..]].concat();
                self.replace(&mut list, shorter, rebuild)?;
                end -= width;
            }
        }
        let least = |list: &[u128]| list.iter().copied().filter(|&x| x > 0).min().unwrap_or(1);
        if list.len() > 1 {
            let pair = vec![least(&list), least(&list).saturating_add(1)];
            self.replace(&mut list, pair, rebuild)?;
            for step in halvings(least(&list)) {
                let shifted = list.iter().map(|x| x.saturating_sub(step)).collect();
                self.replace(&mut list, shifted, rebuild)?;
            }
        }
        for index in (0..list.len()).rev() {
            // Steps of the multiplicity keep a generator's residue, and so keep the list coprime.
            // The number just above the multiplicity is coprime to it too.
            let (x, m) = (list[index], least(&list));
            let to_neighbour = x.checked_sub(m.saturating_add(1));
            let by_residue = halvings(x / m).map(|multiple| multiple * m);
            for step in to_neighbour
                .into_iter()
                .chain(by_residue)
                .chain(halvings(x))
            {
                if !self.has_effort() {
                    return Ok(());
                } else if let Some(lower) = list[index].checked_sub(step) {
                    let mut lowered = list.clone();
                    lowered[index] = lower;
                    self.replace(&mut list, lowered, rebuild)?;
                }
            }
        }
        Ok(())
    }

    fn replace(&mut self, list: &mut Vec<u128>, other: Vec<u128>, rebuild: Rebuild) -> Result<()> {
        self.spent += self.best.list.len() as u128;
        if self.has_effort()
            && let Some(case) = rebuild(&self.best, &other)
            && self.attempt(case)?
        {
            *list = other;
        }
        Ok(())
    }

    /// Takes the case as the best so far if it is smaller and has the symptom.
    fn attempt(&mut self, case: NumericCase) -> Result<bool> {
        if !self.has_effort() || size(&case) >= size(&self.best) {
            return Ok(false);
        }
        let mut trial = Trial::from_case(case.to_case());
        if !self.tried.insert(Digest::of(&trial.line).value()) {
            return Ok(false);
        }
        // A case too large to model is safe only where it asks less of the same semigroup.
        let asks_less = case.list == self.best.list && case.n == self.best.n;
        let measured = measure(&case).or(asks_less.then_some((self.max_work, None)));
        let Some((work, model)) = measured.filter(|&(work, _)| work <= self.max_work) else {
            return Ok(false);
        };
        trial.size = model.as_ref().map(Model::size);
        let is_excluded =
            model.is_some_and(|model| self.excluded.iter().any(|list| list == model.generators()));
        if is_excluded || !self.reproducer.admits(&trial)? {
            return Ok(false);
        }
        let starts = self.reproducer.starts;
        let seen = if self.fresh_each_time {
            self.reproducer.alone(&trial)?
        } else {
            self.reproducer.quickly(&trial)?
        };
        let timed_out = seen.as_ref().is_some_and(|seen| seen.kind == Kind::Timeout);
        self.spent += work
            + COST_OF_ATTEMPT
            + COST_OF_START * u128::from(self.reproducer.starts - starts)
            + COST_OF_TIMEOUT * u128::from(timed_out);
        let is_same = seen.as_ref().is_some_and(|seen| seen.is_like(self.wanted));
        if is_same {
            (self.best, self.seen) = (case, seen);
        }
        Ok(is_same)
    }

    fn has_effort(&self) -> bool {
        self.spent < EFFORT && self.deadline.is_none_or(|end| Instant::now() < end)
    }
}

/// The order in which cases are smaller. Each success descends in it, so shrinking ends.
fn size(case: &NumericCase) -> impl Ord + use<> {
    let total = |list: &[u128]| {
        (
            list.len(),
            list.iter().fold(0u128, |sum, &x| sum.saturating_add(x)),
        )
    };
    let is_plain = case.list.is_sorted();
    (
        case.names().len(),
        case.form,
        total(&case.list),
        case.n,
        total(&case.members),
        !is_plain,
        case.id.is_some(),
    )
}

/// About how much the engines must do for a case, and its semigroup. `None` if it is too large.
fn measure(case: &NumericCase) -> Option<(u128, Option<Model>)> {
    let model = match Model::of(case.form, &case.list) {
        Err(NoModel::TooLarge) => return None,
        model => model.ok(),
    };
    let answer = model.as_ref().map_or(0, |model| {
        let lengths = case
            .names()
            .iter()
            .map(|&name| model.length_of(name, case.n));
        lengths.fold(model.work(), u128::saturating_add)
    });
    Some((answer.saturating_add(case.list.len() as u128), model))
}

/// The semigroup with these generators, in the form of `like`, and out of order if that is.
fn described_like(like: &NumericCase, generators: &[u128]) -> Option<NumericCase> {
    let mut list = generators.to_vec();
    if like.form != Form::Generators {
        let model = Model::of(Form::Generators, generators).ok()?;
        list = (model.length_as(like.form) <= like.list.len() as u128)
            .then(|| model.list(like.form))?;
    }
    if !like.list.is_sorted() {
        list.reverse();
    }
    Some(NumericCase {
        list,
        ..like.clone()
    })
}

/// The powers of two up to `x`, from the largest down.
pub fn halvings(x: u128) -> impl Iterator<Item = u128> {
    (0..u128::BITS - x.leading_zeros())
        .rev()
        .map(|exponent| 1 << exponent)
}
