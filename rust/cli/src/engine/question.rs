//! One case in the fast engine. Its semigroup's table is built when a method first needs it.

use std::cell::{OnceCell, RefCell};
use std::iter::Take;
use std::{io, mem};

use numsg::{Builder, Error, NumericalSemigroup, PathTaken};
use numsg_cases::{Case, ErrorCode, Form, Name, Rejection};

use super::limits::{check_listing_memory, rejection, semigroup, too_long};
use super::methods::method;
use super::value::{Value, write_answer};
use super::{Limits, Output, Style};

/// Why a method gives no value.
pub enum NoValue {
    Library(Error),
    /// The value has at least this size, which is above the limit.
    TooLong(u64),
    NoMethod,
}

impl From<Error> for NoValue {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

/// A case, and what has been computed for it.
pub struct Question<'a> {
    case: Case<u64>,
    /// The case's list, until the table is built from it.
    numbers: RefCell<Vec<u64>>,
    builder: &'a Builder,
    max_size: u64,
    semigroup: OnceCell<Result<NumericalSemigroup, Error>>,
    listing_memory: OnceCell<Result<(), Error>>,
    /// The values that another method has found, in the order of the case.
    pub(super) known: RefCell<Vec<Option<Value<'static>>>>,
}

impl<'a> Question<'a> {
    /// The case, with nothing computed yet.
    pub fn new(mut case: Case<u64>, builder: &'a Builder, limits: &Limits) -> Self {
        Self {
            numbers: mem::take(&mut case.numbers).into(),
            case,
            builder,
            max_size: limits.max_list,
            semigroup: OnceCell::new(),
            listing_memory: OnceCell::new(),
            known: RefCell::default(),
        }
    }

    /// The same question, where its semigroup has been built already.
    pub fn with_table(mut self, semigroup: NumericalSemigroup) -> Self {
        self.semigroup = Ok(semigroup).into();
        self
    }

    /// Whether a yes-or-no invariant holds, whatever the case asks for.
    pub fn holds(&self, name: Name) -> Result<bool, Rejection> {
        let value = method(name).and_then(|method| {
            method.check.map_or(Ok(()), |check| check(self))?;
            (method.compute)(self)
        });
        let value = value.map_err(|cause| self.rejection(name, cause))?;
        Ok(matches!(value, Value::Boolean(true)))
    }

    /// Writes the answer. Every check comes first, so nothing is written for a rejected case.
    pub fn answer(&self, style: Style, out: &mut Output<'_>) -> Result<io::Result<()>, Rejection> {
        match self.values() {
            Ok(values) => Ok(write_answer(&self.case, values, style, out)),
            Err(rejection) => Err(rejection.with_id(self.case.id.clone())),
        }
    }

    /// How the table was computed, if it has been.
    pub(super) fn path_taken(&self) -> Option<PathTaken> {
        self.semigroup.get()?.as_ref().ok()?.path_taken()
    }

    fn values(&self) -> Result<Vec<Value<'_>>, Rejection> {
        let names = self.case.names();
        if names.is_empty() {
            // No method will find out whether the case describes a semigroup.
            self.semigroup().map_err(rejection)?;
        }
        for &name in names {
            let checked = method(name).and_then(|it| it.check.map_or(Ok(()), |check| check(self)));
            checked.map_err(|cause| self.rejection(name, cause))?;
        }
        let mut values = Vec::with_capacity(names.len());
        let mut known = self.known.take().into_iter();
        for &name in names {
            let value = match known.next().flatten() {
                Some(value) => Ok(value),
                None => method(name).and_then(|it| (it.compute)(self)),
            };
            values.push(value.map_err(|cause| self.rejection(name, cause))?);
        }
        Ok(values)
    }

    fn rejection(&self, name: Name, cause: NoValue) -> Rejection {
        match cause {
            NoValue::Library(error) => rejection(error),
            NoValue::TooLong(size) => too_long(name, size, self.max_size),
            NoValue::NoMethod => {
                Rejection::new(ErrorCode::Unsupported, format!("{name} has no method"))
            }
        }
    }

    /// The semigroup, with its table.
    #[inline]
    pub(super) fn semigroup(&self) -> Result<&NumericalSemigroup, Error> {
        let build = || semigroup(self.builder, self.case.form, self.numbers.take());
        self.semigroup
            .get_or_init(build)
            .as_ref()
            .map_err(|&error| error)
    }

    /// The same, once it is known that there is memory for its ascending lists.
    pub(super) fn for_listing(&self) -> Result<&NumericalSemigroup, Error> {
        let s = self.semigroup()?;
        (self.listing_memory.get_or_init(|| check_listing_memory(s))).map(|()| s)
    }

    pub(super) fn members(&self) -> &[u64] {
        &self.case.members
    }

    /// The case's `n`, or else the multiplicity.
    pub(super) fn n(&self) -> Result<u64, Error> {
        Ok(self.case.n.unwrap_or(self.semigroup()?.multiplicity()))
    }

    /// A lower bound on the multiplicity, for which no table is built.
    pub(super) fn multiplicity_at_least(&self) -> Result<u64, Error> {
        match (self.semigroup.get(), self.case.form) {
            (None, Form::Generators) => self.builder.multiplicity_of(&self.numbers.borrow()),
            _ => Ok(1),
        }
    }

    /// The same for [`n`](Self::n).
    pub(super) fn n_at_least(&self) -> Result<u64, Error> {
        Ok(self.case.n.unwrap_or(self.multiplicity_at_least()?))
    }

    /// Refuses a value of this size if it is above the limit. The size of a list is the number of
    /// integers and booleans in it, at all depths.
    pub(super) fn check_size(&self, size: u64) -> Result<(), NoValue> {
        if size > self.max_size {
            return Err(NoValue::TooLong(size));
        }
        Ok(())
    }

    /// A list whose size is known. It is not started if it is too long.
    pub(super) fn sized<'v>(
        &self,
        size: u64,
        list: impl FnOnce() -> Result<Value<'v>, Error>,
    ) -> Result<Value<'v>, NoValue> {
        self.check_size(size)?;
        Ok(list()?)
    }

    /// A list that may be too long to count, cut after the first entry that is past the limit.
    pub(super) fn to_just_past_limit<I: Iterator>(&self, items: I) -> Take<I> {
        items.take(usize::try_from(self.max_size).map_or(usize::MAX, |max| max.saturating_add(1)))
    }

    /// A flat list. It is counted first, unless its iterator shows that it is short enough.
    pub(super) fn counted<'v, I: Iterator>(
        &self,
        items: impl Fn() -> I,
        list: impl FnOnce(I) -> Value<'v>,
    ) -> Result<Value<'v>, NoValue> {
        let at_most = items().size_hint().1.map_or(u64::MAX, |bound| bound as u64);
        (self.check_size(at_most)).or_else(|_| self.check_size(items().count() as u64))?;
        Ok(list(items()))
    }
}
