//! The entry to the engine, and its choice between the table of residues and the lattice.

use numsg::huge::{Method, Semigroup, Witness};
use numsg::{Builder, Error, Limit, NumericalSemigroup};
use numsg_cases::{Case, ErrorCode, Form, Name, Natural, Rejection, SizedCase};

use crate::answer::Answer;
use crate::evaluate::{self, Known};
use crate::family::{self, Query, Search, Selection};
use crate::huge::{self, needs_no_table};
use crate::limits::{past_64_bits, rejection};
use crate::request::{Request, Subject};
use crate::settings::{Algorithms, Settings};
use crate::table::{self, LazyTable, Table, TableCase};
use crate::value::Named;

/// Where the table can answer, even a forced lattice leaves it a longer list of generators.
const MAX_GENERATORS: usize = 12;

/// Where the table can answer, the lattice is given up after this many steps for each of its entries.
const STEPS_PER_ENTRY: u64 = 64;

/// A semigroup that is kept gets a table up to this multiplicity, where that takes microseconds.
const ALWAYS_TABLE: u64 = 4096;

/// Answers cases within the limits of its [`Settings`].
#[derive(Clone, Debug, Default)]
pub struct Engine {
    settings: Settings,
    /// For the table of machine words.
    builder: Builder,
}

impl Engine {
    /// The engine with these settings.
    pub fn new(settings: Settings) -> Self {
        let builder = settings.builder();
        Self { settings, builder }
    }

    /// The values that a case asks for, or the error that stands in for them. Both have its id.
    pub fn answer(&self, request: impl Into<Request>) -> Result<Answer, Rejection> {
        let Request { id, subject } = request.into();
        match self.answer_subject(subject) {
            Ok(mut answer) => {
                answer.id = id;
                Ok(answer)
            }
            Err(rejection) => Err(rejection.with_id(id)),
        }
    }

    /// The family that a case gives, to count or to go through lazily.
    pub fn family(&self, request: impl Into<Request>) -> Result<numsg::Family, Rejection> {
        let Request { id, subject } = request.into();
        let family = match subject {
            Subject::Family(case) => family::admit(&case.conditions, &self.settings),
            Subject::Narrow(_) | Subject::Wide(_) => Err(malformed("one semigroup", "a family")),
        };
        family.map_err(|rejection| rejection.with_id(id))
    }

    /// The semigroups that meet a query, unless they are infinitely many or past a limit.
    pub fn search(&self, query: &Query) -> Result<Search, Rejection> {
        query.admit(&self.settings)
    }

    /// The values for one semigroup of a family, or `None` if the selection leaves it out.
    pub fn select<'a>(
        &self,
        semigroup: &'a NumericalSemigroup,
        selection: &'a Selection,
    ) -> Result<Option<Vec<Named<'a>>>, Rejection> {
        selection.values(semigroup, self.settings.max_list)
    }

    /// The semigroup that a case gives, with its table. Every number of the case must fit in 64 bits.
    pub fn semigroup(&self, request: impl Into<Request>) -> Result<NumericalSemigroup, Rejection> {
        let Request { id, subject } = request.into();
        match subject {
            Subject::Narrow(case) => {
                table::build(&self.builder, case.form, case.numbers).map_err(rejection)
            }
            Subject::Wide(_) => Err(past_64_bits().with_id(id)),
            Subject::Family(_) => Err(malformed("a family", "one semigroup").with_id(id)),
        }
    }

    /// The semigroup that a list describes, to ask many questions of. Unless it is small, it is
    /// built by the method that would find its Frobenius number.
    #[doc(hidden)]
    pub fn keep(&self, case: &SizedCase) -> Result<crate::Semigroup, Rejection> {
        let by_lattice = |builder: numsg::huge::Builder, case: &Case| {
            let s = huge::build(&builder, &case.numbers, &self.settings)?;
            Ok(crate::Semigroup::by_lattice(s, self.builder.clone()))
        };
        let words = match case {
            SizedCase::Narrow(words) => words,
            SizedCase::Wide(case) if case.form == Form::Generators => {
                return by_lattice(self.settings.huge_builder(), case);
            }
            SizedCase::Wide(_) => return Err(past_64_bits()),
        };
        let has_generators = words.form == Form::Generators;
        if has_generators
            && let Ok(m) = self.builder.multiplicity_of(&words.numbers)
            && m > ALWAYS_TABLE
            && let Some(max_work) = self.lattice_work(m, words)
            && let builder = self.settings.huge_builder().max_work(max_work)
            && let Ok(s) = by_lattice(builder.method(Method::Lattice), &widened(words))
        {
            return Ok(s);
        }
        match table::build(&self.builder, words.form, words.numbers.clone()) {
            Err(Error::TooLarge(Limit::Multiplicity(_) | Limit::Magnitude)) if has_generators => {
                by_lattice(self.settings.huge_builder(), &widened(words))
            }
            table => table.map(Into::into).map_err(rejection),
        }
    }

    /// The builder of tables within this engine's limits.
    #[doc(hidden)]
    pub fn builder(&self) -> &Builder {
        &self.builder
    }

    pub(crate) fn max_list(&self) -> u64 {
        self.settings.max_list
    }

    /// The semigroup of a case, if it has no table. If only redundant generators stand in the way
    /// of one, the case loses them.
    pub fn huge_semigroup(&self, case: &mut Case) -> Result<Option<Semigroup>, Rejection> {
        let is_beyond_table = |words: Case<u64>| match self.builder.multiplicity_of(&words.numbers)
        {
            Ok(m) => {
                may_overflow(m, &words)
                    && self.builder.generated_by(words.numbers) == Err(Limit::Magnitude.into())
            }
            Err(error) => matches!(error, Error::TooLarge(_)),
        };
        if case.form != Form::Generators || !in_words(case).is_none_or(is_beyond_table) {
            return Ok(None);
        }
        let s = huge::build(&self.settings.huge_builder(), &case.numbers, &self.settings)?;
        let words: Result<Vec<_>, _> = s.minimal_generators().iter().map(u64::try_from).collect();
        let Ok(Ok(table)) = words.map(|words| self.builder.generated_by(words)) else {
            return Ok(Some(s));
        };
        case.numbers = Vec::from_iter(table.minimal_generators().iter().map(|&a| a.into()));
        Ok(None)
    }

    /// The witness from which the oracle confirms the answer to a case, with no table.
    pub fn witness(&self, case: &Case) -> Result<Witness, Rejection> {
        huge::witness(case, &self.settings)
    }

    fn answer_subject(&self, subject: Subject) -> Result<Answer, Rejection> {
        let values = match (self.settings.algorithms, subject) {
            (Algorithms::Fast, Subject::Narrow(words)) => return self.by_best_method(words, None),
            (Algorithms::Fast, Subject::Wide(case)) => {
                return match in_words(&case) {
                    Some(words) => self.by_best_method(words, Some(&case)),
                    None => self.without_table(&case),
                };
            }
            (Algorithms::Fast, Subject::Family(case)) => family::values(&case, &self.settings),
            (Algorithms::Paper, Subject::Narrow(case)) => evaluate::by_paper(&case, &self.settings),
            (Algorithms::Paper, Subject::Wide(_)) => Err(past_64_bits()),
            (Algorithms::Paper, Subject::Family(case)) => {
                Err(family::unsupported(&case.conditions))
            }
        };
        Ok(Answer::new(values?, None))
    }

    /// `wide` is the same case with its exact members, where those are past 64 bits.
    fn by_best_method(&self, words: Case<u64>, wide: Option<&Case>) -> Result<Answer, Rejection> {
        let settings = &self.settings;
        let exact = |words: &Case<u64>| wide.cloned().unwrap_or_else(|| widened(words));
        let may_skip_table = needs_no_table(&words) && !settings.forces_kernel();
        let forces_lattice =
            settings.method == Some(Method::Lattice) && words.form == Form::Generators;
        if !may_skip_table && !forces_lattice {
            return self.by_table(words, Vec::new(), None);
        }
        let m = match self.builder.multiplicity_of(&words.numbers) {
            Ok(m) => m,
            Err(Error::TooLarge(_)) if may_skip_table && settings.method != Some(Method::Table) => {
                return self.without_table(&exact(&words));
            }
            Err(error) => return Err(rejection(error)),
        };
        let known = self.lattice_work(m, &words).and_then(|max_work| {
            let builder = settings.huge_builder().max_work(max_work);
            let case = exact(&words);
            let s = huge::build(&builder.method(Method::Lattice), &case.numbers, settings);
            evaluate::for_huge(&s.ok()?, &case, settings.max_list).ok()
        });
        match known {
            Some(known) if may_skip_table => Ok(all_known(words.names(), known, Method::Lattice)),
            _ => {
                let on_overflow =
                    (may_skip_table && may_overflow(m, &words)).then(|| exact(&words));
                self.by_table(words, known.unwrap_or_default(), on_overflow)
            }
        }
    }

    /// The steps that the lattice is given before the table takes over, if it is worth trying. Each
    /// generator makes it about eight times as slow.
    fn lattice_work(&self, m: u64, case: &Case<u64>) -> Option<u64> {
        let (generators, limit) = (case.numbers.len(), self.settings.max_lattice_work());
        let is_faster = || m >> (3 * generators + 2) > case.members.len() as u64 / 4;
        match self.settings.method {
            _ if generators > MAX_GENERATORS => None,
            Some(Method::Lattice) => Some(limit),
            None if is_faster() => Some(m.saturating_mul(STEPS_PER_ENTRY).min(limit)),
            _ => None,
        }
    }

    /// Takes from the table what is not `known`. If its numbers overflow, `on_overflow` is answered
    /// without it.
    #[inline]
    fn by_table(
        &self,
        case: Case<u64>,
        known: Known,
        on_overflow: Option<Case>,
    ) -> Result<Answer, Rejection> {
        let table = LazyTable::new(self.builder.clone(), case.form, case.numbers, case.members);
        if let Some(case) = on_overflow
            && table.semigroup().err() == Some(Limit::Magnitude.into())
        {
            return self.without_table(&case);
        }
        let (names, max_size) = (
            case.ask.as_deref().unwrap_or(Name::DEFAULT),
            self.settings.max_list,
        );
        Answer::from_table(table, |table| {
            let case = TableCase::new(Table::Lazy(table), case.n, &table.members, max_size);
            evaluate::by_table(&case, names, known)
        })
    }

    /// Answers a case that is past the table of machine words.
    fn without_table(&self, case: &Case) -> Result<Answer, Rejection> {
        let settings = &self.settings;
        if !needs_no_table(case) || !in_range(case.n.as_slice()) || settings.forces_kernel() {
            let mut refusal = past_64_bits();
            if let (Form::Generators, Some(name)) = (case.form, huge::first_needing_table(case)) {
                refusal.message += &format!(" for {name}; {}", huge::offer());
            }
            return Err(refusal);
        }
        let builder = settings.huge_builder();
        let builder = (settings.method.into_iter()).fold(builder, numsg::huge::Builder::method);
        let s = huge::build(&builder, &case.numbers, settings)?;
        let known = evaluate::for_huge(&s, case, settings.max_list)?;
        Ok(all_known(case.names(), known, s.method()))
    }
}

/// The answer to a case that needs no table.
fn all_known(names: &[Name], known: Known, method: Method) -> Answer {
    let values = (names.iter().map(|name| name.as_str())).zip(known.into_iter().flatten());
    Answer::new(values.collect(), Some(method))
}

fn malformed(given: &str, needed: &str) -> Rejection {
    let message = format!("this case gives {given}, where {needed} is needed");
    Rejection::new(ErrorCode::Malformed, message)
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
