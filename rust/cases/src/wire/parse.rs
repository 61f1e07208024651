//! From the JSON of one line to a case.
//!
//! A line that is JSON but no case is read to its end all the same, because its answer repeats an
//! id that may stand after the fault.

use std::io;

use super::MAX_DEPTH;
use super::input::{Input, Stop};
use super::json::{NAME_BYTES, RUN};
use crate::error::excerpt;
use crate::sized::LongNumber;
use crate::{
    AnyCase, Case, Conditions, ConditionsCase, ErrorCode, FamilyName, Form, Name, Natural, Number,
    Rejection, Shape,
};

const ONE_KIND: &str = "family must be an object with one of genus, frobenius and containing";

/// The first three each make a family finite.
const FAMILY_KEYS: [&str; 6] = [
    "genus",
    "frobenius",
    "containing",
    "multiplicity",
    "avoiding",
    "where",
];

/// The keys that a reader lets `family` have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FamilyKeys {
    /// Just one of `genus`, `frobenius` and `containing`.
    One,
    /// At least one of those, and any others.
    Any,
}

const KEYS: [&str; 11] = [
    "generators",
    "gaps",
    "small_elements",
    "family",
    "ask",
    "n",
    "members",
    "id",
    "expect",
    "note",
    "witness",
];

/// Reads the current line. `None` if it is blank. A generator or member that `N` cannot hold goes to
/// `long`, if there is such a list, and is 0 in the case.
pub(super) fn line<N: Number>(
    input: &mut Input<'_>,
    long: Option<&mut Vec<LongNumber>>,
    family_keys: FamilyKeys,
) -> io::Result<Option<Result<AnyCase<N>, Rejection>>> {
    let mut partial = PartialCase {
        case: Case::new(Form::Generators, Vec::new()),
        form: None,
        family: None,
        family_keys,
        family_names: Vec::new(),
        seen: [false; KEYS.len()],
        fault: None,
        long,
    };
    match partial.read(input) {
        Ok(false) => return Ok(None),
        Ok(true) => {}
        Err(Stop::Io(error)) => return Err(error),
        Err(Stop::NotJson(cause)) => {
            let message = format!("not JSON: {cause}");
            return Ok(Some(Err(Rejection::new(ErrorCode::Malformed, message))));
        }
        Err(Stop::TooDeep) => partial.malformed(format!(
            "lists and objects are nested deeper than the limit of {MAX_DEPTH}"
        )),
        Err(Stop::Limit(message)) => partial.reject(ErrorCode::TooLarge, message),
    }
    let case = partial.case;
    Ok(Some(match (partial.fault, partial.family) {
        (Some(fault), _) => Err(fault.with_id(case.id)),
        (None, None) => Ok(AnyCase::Semigroup(case)),
        (None, Some(conditions)) => Ok(AnyCase::Family(ConditionsCase {
            id: case.id,
            conditions,
            ask: case.ask.map(|_| partial.family_names),
        })),
    }))
}

fn push_once<T: PartialEq>(names: &mut Vec<T>, name: T) {
    if !names.contains(&name) {
        names.push(name);
    }
}

/// A case as far as it has been read.
struct PartialCase<'l, N> {
    case: Case<N>,
    form: Option<Form>,
    family: Option<Conditions<N>>,
    family_keys: FamilyKeys,
    /// Those of `ask` that only a family has.
    family_names: Vec<FamilyName>,
    seen: [bool; KEYS.len()],
    /// The first fault of the highest precedence.
    fault: Option<Rejection>,
    long: Option<&'l mut Vec<LongNumber>>,
}

impl<N: Number> PartialCase<'_, N> {
    #[cold]
    fn reject(&mut self, code: ErrorCode, message: String) {
        if self.fault.as_ref().is_none_or(|fault| code < fault.code) {
            self.fault = Some(Rejection::new(code, message));
        }
    }

    fn malformed(&mut self, message: String) {
        self.reject(ErrorCode::Malformed, message);
    }

    /// Notes a value that does not belong where it stands, and passes over it.
    fn misplaced(&mut self, input: &mut Input<'_>, depth: usize, rule: String) -> Result<(), Stop> {
        self.malformed(format!("{rule} (at byte {})", input.column()));
        input.skip_value(depth)
    }

    /// False for a blank line.
    fn read(&mut self, input: &mut Input<'_>) -> Result<bool, Stop> {
        match input.token()? {
            None => return Ok(false),
            Some(b'{') => input.object(|input, key| self.member(input, key))?,
            Some(_) => return Err(input.expected("a case, which opens with `{`,")),
        }
        if input.token()?.is_some() {
            return Err(input.expected("the end of the line"));
        }
        let invariants = self.case.ask.as_deref().unwrap_or_default();
        let rule = match (self.form, &self.family, invariants, &self.family_names[..]) {
            (Some(form), None, _, []) => {
                self.case.form = form;
                return Ok(true);
            }
            (None, Some(_), [], _) => return Ok(true),
            (None, None, ..) => "a case needs one of generators, gaps and small_elements",
            (Some(_), Some(_), ..) => "a case holds a list or a family, not both",
            (Some(_), None, ..) => "count and semigroups are asked only of a family",
            (None, Some(_), ..) => "a family is asked only for count and semigroups",
        };
        self.malformed(rule.into());
        Ok(true)
    }

    fn member(&mut self, input: &mut Input<'_>, key: &str) -> Result<(), Stop> {
        let opens_with = input.token()?;
        let Some(index) = KEYS.iter().position(|&known| known == key) else {
            let (key, keys) = (excerpt(key), KEYS.join(", "));
            self.malformed(format!("unknown key {key}; the keys are {keys}"));
            return input.skip_value(1);
        };
        if std::mem::replace(&mut self.seen[index], true) {
            self.case.id.take_if(|_| key == "id");
            return self.misplaced(input, 1, format!("{key} is given twice"));
        }
        match (key, opens_with) {
            ("expect" | "note" | "witness", _) => input.skip_value(1)?,
            ("id", Some(b'"')) => self.case.id = Some(input.string(&mut Vec::new())?.into()),
            ("id", _) => self.misplaced(input, 1, "id must be a string".into())?,
            ("n", _) => self.case.n = self.natural(input, key, 1, 0)?,
            ("family", Some(b'{')) => self.family(input)?,
            ("family", _) => self.misplaced(input, 1, ONE_KIND.into())?,
            ("ask", Some(b'[')) => self.case.ask = Some(self.names(input)?),
            ("members", Some(b'[')) => self.case.members = self.naturals(input, key, 2)?,
            (_, Some(b'[')) => {
                let form = Form::ALL.into_iter().find(|form| form.as_str() == key);
                if let Some(first) = std::mem::replace(&mut self.form, form) {
                    self.malformed(format!("a case holds one list, not {first} and {key}"));
                }
                self.case.numbers = self.naturals(input, key, 2)?;
            }
            _ => self.misplaced(input, 1, format!("{key} must be a list"))?,
        }
        Ok(())
    }

    fn family(&mut self, input: &mut Input<'_>) -> Result<(), Stop> {
        let (mut family, mut seen) = (Conditions::default(), [false; FAMILY_KEYS.len()]);
        input.object(|input, key| {
            let opens_with = input.token()?;
            let index = FAMILY_KEYS.iter().position(|&known| known == key);
            if self.family_keys == FamilyKeys::One
                && (seen.contains(&true) || !matches!(index, Some(0..3)))
            {
                return self.misplaced(input, 2, ONE_KIND.into());
            }
            let Some(index) = index else {
                let (key, keys) = (excerpt(key), FAMILY_KEYS.join(", "));
                self.malformed(format!("unknown key {key} in family; its keys are {keys}"));
                return input.skip_value(2);
            };
            if std::mem::replace(&mut seen[index], true) {
                return self.misplaced(input, 2, format!("{key} is given twice"));
            }
            match (key, opens_with) {
                ("genus", _) => family.genus = self.natural(input, key, 2, 0)?,
                ("frobenius", _) => family.frobenius = self.natural(input, key, 2, 0)?,
                ("multiplicity", _) => family.multiplicity = self.natural(input, key, 2, 0)?,
                ("containing", Some(b'[')) => {
                    family.containing = Some(self.naturals(input, key, 3)?);
                }
                ("avoiding", Some(b'[')) => family.avoiding = self.naturals(input, key, 3)?,
                ("where", Some(b'[')) => family.properties = self.properties(input)?,
                _ => self.misplaced(input, 2, format!("{key} must be a list"))?,
            }
            Ok(())
        })?;
        if !seen[..3].contains(&true) {
            self.malformed(match self.family_keys {
                FamilyKeys::One => ONE_KIND.into(),
                FamilyKeys::Any => {
                    "a family needs genus, frobenius or containing, or it would be infinite".into()
                }
            });
        }
        self.family = Some(family);
        Ok(())
    }

    fn properties(&mut self, input: &mut Input<'_>) -> Result<Vec<Name>, Stop> {
        let (mut names, mut text) = (Vec::new(), Vec::with_capacity(NAME_BYTES));
        input.list(|input| {
            if input.token()? != Some(b'"') {
                return self.misplaced(input, 3, "where must hold names in double quotes".into());
            }
            match input.string(&mut text)?.parse::<Name>() {
                Ok(name) if name.shape() == Shape::Boolean => push_once(&mut names, name),
                Ok(name) => self.malformed(format!(
                    "where takes yes-or-no invariants, such as is_symmetric, and {name} is none"
                )),
                Err(unknown) => self.malformed(format!("in where, {unknown}")),
            }
            Ok(())
        })?;
        Ok(names)
    }

    fn names(&mut self, input: &mut Input<'_>) -> Result<Vec<Name>, Stop> {
        let (mut names, mut text) = (Vec::with_capacity(8), Vec::with_capacity(NAME_BYTES));
        input.list(|input| {
            if input.token()? != Some(b'"') {
                return self.misplaced(input, 2, "ask must hold names in double quotes".into());
            }
            let word = input.string(&mut text)?;
            match (word.parse::<Name>(), FamilyName::parse(word)) {
                (Ok(name), _) => push_once(&mut names, name),
                (_, Some(name)) => push_once(&mut self.family_names, name),
                (Err(unknown), None) => self.malformed(unknown.to_string()),
            }
            Ok(())
        })?;
        Ok(names)
    }

    fn naturals(&mut self, input: &mut Input<'_>, key: &str, depth: usize) -> Result<Vec<N>, Stop> {
        let no_memory = |_| Stop::Limit(format!("{key} does not fit in the memory left"));
        let mut numbers = Vec::with_capacity(RUN);
        input.list_in_runs(|input, run| {
            let place = numbers.len() + run.len();
            if let (Some(last), None) = (self.natural(input, key, depth, place)?, &self.fault) {
                numbers.try_reserve(RUN).map_err(no_memory)?;
                numbers.extend(run.iter().map(|&number| N::from(number)));
                numbers.push(last);
            }
            Ok(())
        })?;
        Ok(numbers)
    }

    /// `None` once the fault in the value has been noted.
    #[inline]
    fn natural(
        &mut self,
        input: &mut Input<'_>,
        key: &str,
        depth: usize,
        place: usize,
    ) -> Result<Option<N>, Stop> {
        let opens_with = input.token()?;
        if let Some(value) = input.short_natural() {
            return Ok(Some(value.into()));
        }
        if !matches!(opens_with, Some(b'-' | b'0'..=b'9')) {
            self.misplaced(input, depth, format!("{key} takes natural numbers only"))?;
            return Ok(None);
        }
        let (column, text) = (input.column(), input.number()?);
        let parsed = text.parse::<Natural>();
        if let (Some(long), Ok(number), "generators" | "members", None) =
            (&mut self.long, &parsed, key, &self.fault)
            && number.to_u64().is_none()
        {
            long.push(LongNumber {
                is_member: key == "members",
                place,
                number: number.clone(),
            });
            return Ok(Some(0.into()));
        }
        match parsed.map(N::try_from) {
            Ok(Ok(number)) => return Ok(Some(number)),
            Ok(Err(_)) => self.reject(
                ErrorCode::TooLarge,
                format!("a number in {key} is past the limit of 2^64 - 1 (at byte {column})"),
            ),
            Err(_) => self.malformed(format!(
                "{key} takes natural numbers written in digits, not {} (at byte {column})",
                excerpt(&text)
            )),
        }
        Ok(None)
    }
}
