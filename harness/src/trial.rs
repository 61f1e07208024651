//! A case that is ready to be sent, with what is needed to judge and count its answers.

use std::borrow::Cow;

use numsg_cases::read::Claim;
use numsg_cases::{
    AnyCase, Case, ConditionsCase, ErrorCode, FamilyName, Form, Name, Natural, Number,
};

/// The largest multiplicity and the largest number for which a table is guaranteed.
pub const MAX_MULTIPLICITY: u64 = 10_000_000;
pub const MAX_NUMBER: u64 = (1 << 63) - 1;

/// The lists of a longer line are held as its text alone, which is far smaller.
const MAX_PARSED_BYTES: usize = 1 << 20;

/// One line for the engines.
#[derive(Clone, Debug)]
pub struct Trial {
    pub line: String,
    pub subject: Subject,
    pub source: &'static str,
    pub size: Option<Size>,
    /// Whether its answers are abridged. A batch holds only such cases, or none.
    pub is_large: bool,
    /// Whether it is a large case whose right answer is an error.
    pub is_invalid: bool,
    /// Whether the oracle's answer is kept for later runs.
    pub is_cached: bool,
    /// Whether it is the top of a ladder, without which the run must not pass.
    pub is_top: bool,
    /// Whether the paper engines take it too.
    pub for_paper: bool,
    pub paths: Paths,
    /// The file and line of a stored case.
    pub origin: Option<String>,
    /// Which of the paths of `--corpus` holds it.
    pub corpus: Option<usize>,
    /// What a stored case expects.
    pub expected: Vec<Expected>,
}

/// The kinds of case. `judge::range` gives each its guaranteed range, and `shrink` its shrinking.
#[derive(Clone, Debug)]
pub enum Subject {
    Semigroup(Semigroup),
    /// A case that takes a witness, with numbers for which no table is guaranteed.
    Huge(Semigroup),
    Family(ConditionsCase),
    /// A line that is no case, with its id if that can be read.
    Malformed(Option<String>),
    /// No engine is to see it, for this reason.
    Skipped(&'static str),
}

/// A well-formed case about one semigroup. Its figures stop at 2^64 - 1.
#[derive(Clone, Debug)]
pub struct Semigroup {
    pub form: Form,
    /// The length of its list.
    pub entries: u64,
    /// The least non-zero entry of its list, if there is one, and the greatest entry.
    pub least: Option<u64>,
    pub greatest: u64,
    /// The length of its `members`.
    pub members: u64,
    /// The largest number in either list.
    pub largest: u64,
    pub n: Option<u64>,
    /// Its lists are empty unless `has_lists`.
    case: Case,
    has_lists: bool,
}

/// The size of a case's semigroup, as far as its source knows it. A figure that it does not is 0.
#[derive(Clone, Copy, Debug, Default)]
pub struct Size {
    pub multiplicity: u128,
    /// The embedding dimension.
    pub dimension: u128,
    pub conductor: Option<u128>,
    /// The largest minimal generator over the multiplicity.
    pub spread: u64,
    /// The digits of the largest minimal generator.
    pub digits: u64,
}

/// Which of the port's forced paths take a case. The port as it runs by itself takes every one.
#[derive(Clone, Copy, Debug)]
pub enum Paths {
    All,
    /// The one whose turn this is.
    One(u64),
    /// The lattice alone, whatever the number of generators.
    Lattice,
    None,
}

/// A key of an answer, and the JSON text of its value.
pub type Expected = (&'static str, String);

/// What an answer must hold for a claim to be true.
pub fn expected(claim: &Claim) -> Expected {
    match claim {
        Claim::Value(name, value) => (name.as_str(), value.clone()),
        Claim::Error(code) => ("error", format!("\"{code}\"")),
    }
}

/// An expected refusal binds nobody: past the range an engine may also answer.
pub fn is_binding(claim: &Claim) -> bool {
    *claim != Claim::Error(ErrorCode::TooLarge)
}

impl Semigroup {
    /// Whether a staircase can answer it.
    pub fn takes_witness(&self) -> bool {
        self.form == Form::Generators && self.case.names().iter().all(|name| name.takes_huge())
    }
}

impl Subject {
    fn of<N: Clone + Into<Natural>>(mut case: Case<N>, line: &str) -> Self {
        let word = |x: &N| x.clone().into().to_u64().unwrap_or(u64::MAX);
        let numbers = case.numbers.iter().map(word);
        let greatest = numbers.clone().max().unwrap_or(0);
        let has_lists = line.len() <= MAX_PARSED_BYTES;
        let given = Semigroup {
            form: case.form,
            entries: case.numbers.len() as u64,
            least: numbers.filter(|&x| x > 0).min(),
            greatest,
            members: case.members.len() as u64,
            largest: case.members.iter().map(word).fold(greatest, u64::max),
            n: case.n.as_ref().map(word),
            has_lists,
            case: {
                if !has_lists {
                    (case.numbers, case.members) = (Vec::new(), Vec::new());
                }
                case.map(Into::into)
            },
        };
        let is_past_tables = given.least > Some(MAX_MULTIPLICITY) || given.largest > MAX_NUMBER;
        match is_past_tables && given.takes_witness() {
            true => Self::Huge(given),
            false => Self::Semigroup(given),
        }
    }
}

impl Trial {
    pub fn new(line: String, subject: Subject) -> Self {
        Self {
            line,
            subject,
            source: "",
            size: None,
            is_large: false,
            is_invalid: false,
            is_cached: false,
            is_top: false,
            for_paper: false,
            paths: Paths::All,
            origin: None,
            corpus: None,
            expected: Vec::new(),
        }
    }

    pub fn skipped(reason: &'static str) -> Self {
        Self::new(String::new(), Subject::Skipped(reason))
    }

    pub fn from_case<N: Number + Clone + Into<Natural>>(case: Case<N>) -> Self {
        let mut line = Vec::new();
        case.write(&mut line);
        let line = String::from_utf8(line).expect("a case is written as UTF-8");
        let subject = Subject::of(case, &line);
        Self::new(line, subject)
    }

    pub fn from_family(case: ConditionsCase) -> Self {
        Self::new(case.to_string(), Subject::Family(case))
    }

    /// The trial that sends this very line, which may be malformed.
    pub fn from_line(line: &str) -> Self {
        let subject = match <AnyCase>::parse(line.as_bytes()) {
            Ok(AnyCase::Semigroup(case)) => Subject::of(case, line),
            Ok(AnyCase::Family(case)) => Subject::Family(case),
            Ok(_) => Subject::Skipped("it is a kind of case that the harness does not know"),
            Err(rejection) => Subject::Malformed(rejection.id),
        };
        Self::new(line.to_owned(), subject)
    }

    /// Why no engine is to see it.
    pub fn skip(&self) -> Option<&'static str> {
        match self.subject {
            Subject::Skipped(reason) => Some(reason),
            _ => None,
        }
    }

    pub fn id(&self) -> Option<&str> {
        match &self.subject {
            Subject::Semigroup(given) | Subject::Huge(given) => given.case.id.as_deref(),
            Subject::Family(case) => case.id.as_deref(),
            Subject::Malformed(id) => id.as_deref(),
            Subject::Skipped(_) => None,
        }
    }

    /// What it gives, where it is about one semigroup, huge or not.
    pub fn semigroup(&self) -> Option<&Semigroup> {
        match &self.subject {
            Subject::Semigroup(given) | Subject::Huge(given) => Some(given),
            _ => None,
        }
    }

    /// The whole case of [`Self::semigroup`]. That of a long line is read again, and not kept.
    pub fn case(&self) -> Option<Cow<'_, Case>> {
        match self.semigroup()? {
            given if given.has_lists => Some(Cow::Borrowed(&given.case)),
            _ => Case::parse(self.line.as_bytes()).ok().map(Cow::Owned),
        }
    }

    /// The same, where a staircase can answer it.
    pub fn case_for_witness(&self) -> Option<Cow<'_, Case>> {
        self.semigroup()?.takes_witness().then(|| self.case())?
    }

    /// The invariants that it asks of one semigroup.
    pub fn names(&self) -> &[Name] {
        self.semigroup().map_or(&[], |given| given.case.names())
    }

    /// The keys of an answer that is no error.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> + Clone {
        let of_family: &[FamilyName] = match &self.subject {
            Subject::Family(case) => case.names(),
            _ => &[],
        };
        let names = self.names().iter().map(|name| name.as_str());
        names.chain(of_family.iter().map(|name| name.as_str()))
    }

    /// About how many entries an engine must read and compute before it can answer.
    pub fn work(&self) -> u128 {
        let table = (self.size).map_or(0, |size| size.multiplicity * (100 + size.dimension) / 100);
        table
            + self
                .semigroup()
                .map_or(0, |given| u128::from(given.entries))
    }
}
