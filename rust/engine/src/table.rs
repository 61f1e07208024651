//! A case as the methods that read the table see it. The table is built when one first needs it.

use std::cell::{OnceCell, RefCell};
use std::iter::Take;

use numsg::interrupt::checkpoint;
use numsg::{Builder, Error, NumericalSemigroup, PathTaken};
use numsg_cases::Form;

use crate::limits::{NoValue, check_listing_memory, check_size};
use crate::value::Value;

/// The semigroup that a list describes.
pub fn build(
    builder: &Builder,
    form: Form,
    numbers: Vec<u64>,
) -> Result<NumericalSemigroup, Error> {
    match form {
        Form::Generators => builder.generated_by(numbers),
        Form::Gaps => builder.with_gaps(numbers),
        Form::SmallElements => builder.with_small_elements(numbers),
    }
}

/// All that the lazy values of a case borrow.
pub struct LazyTable {
    builder: Builder,
    form: Form,
    /// The case's list, until the table is built from it.
    numbers: RefCell<Vec<u64>>,
    semigroup: OnceCell<Result<NumericalSemigroup, Error>>,
    pub members: Vec<u64>,
}

impl LazyTable {
    pub fn new(builder: Builder, form: Form, numbers: Vec<u64>, members: Vec<u64>) -> Self {
        Self {
            builder,
            form,
            numbers: numbers.into(),
            semigroup: OnceCell::new(),
            members,
        }
    }

    #[inline]
    pub fn semigroup(&self) -> Result<&NumericalSemigroup, Error> {
        let built =
            (self.semigroup).get_or_init(|| build(&self.builder, self.form, self.numbers.take()));
        built.as_ref().map_err(|&error| error)
    }

    /// How the table was computed, if it has been.
    pub fn path_taken(&self) -> Option<PathTaken> {
        self.semigroup.get()?.as_ref().ok()?.path_taken()
    }
}

#[derive(Clone, Copy)]
pub enum Table<'a> {
    Lazy(&'a LazyTable),
    Built(&'a NumericalSemigroup),
}

/// A semigroup, with what its invariants take and the limit on their size.
pub struct TableCase<'a> {
    table: Table<'a>,
    n: Option<u64>,
    members: &'a [u64],
    max_size: u64,
    listing_memory: OnceCell<Result<(), Error>>,
}

impl<'a> TableCase<'a> {
    pub fn new(table: Table<'a>, n: Option<u64>, members: &'a [u64], max_size: u64) -> Self {
        Self {
            table,
            n,
            members,
            max_size,
            listing_memory: OnceCell::new(),
        }
    }

    /// The semigroup, with its table.
    #[inline]
    pub fn semigroup(&self) -> Result<&'a NumericalSemigroup, Error> {
        match self.table {
            Table::Lazy(table) => table.semigroup(),
            Table::Built(semigroup) => Ok(semigroup),
        }
    }

    /// The same, once it is known that there is memory for its ascending lists.
    pub fn for_listing(&self) -> Result<&'a NumericalSemigroup, Error> {
        let s = self.semigroup()?;
        (self.listing_memory.get_or_init(|| check_listing_memory(s))).map(|()| s)
    }

    pub fn members(&self) -> &'a [u64] {
        self.members
    }

    /// The case's `n`, or else the multiplicity.
    pub fn n(&self) -> Result<u64, Error> {
        Ok(self.n.unwrap_or(self.semigroup()?.multiplicity()))
    }

    /// A lower bound on the multiplicity, for which no table is built.
    pub fn multiplicity_at_least(&self) -> Result<u64, Error> {
        match self.table {
            Table::Lazy(table)
                if table.semigroup.get().is_none() && table.form == Form::Generators =>
            {
                table.builder.multiplicity_of(&table.numbers.borrow())
            }
            _ => Ok(1),
        }
    }

    /// The same for [`n`](Self::n).
    pub fn n_at_least(&self) -> Result<u64, Error> {
        Ok(self.n.unwrap_or(self.multiplicity_at_least()?))
    }

    /// Refuses a value of this size if it is above the limit.
    pub fn check_size(&self, size: u64) -> Result<(), NoValue> {
        check_size(size, self.max_size)
    }

    /// A list whose size is known. It is not started if it is too long.
    pub fn sized<'v>(
        &self,
        size: u64,
        list: impl FnOnce() -> Result<Value<'v>, Error>,
    ) -> Result<Value<'v>, NoValue> {
        self.check_size(size)?;
        Ok(list()?)
    }

    /// A list that may be too long to count, cut after the first entry that is past the limit.
    pub fn to_just_past_limit<I: Iterator>(&self, items: I) -> Take<I> {
        items.take(usize::try_from(self.max_size).map_or(usize::MAX, |max| max.saturating_add(1)))
    }

    /// A flat list. It is counted first, unless its iterator shows that it is short enough.
    pub fn counted<'v, I: Iterator>(
        &self,
        items: impl Fn() -> I,
        list: impl FnOnce(I) -> Value<'v>,
    ) -> Result<Value<'v>, NoValue> {
        let at_most = items().size_hint().1.map_or(u64::MAX, |bound| bound as u64);
        let count = || items().inspect(|_| checkpoint()).count();
        (self.check_size(at_most)).or_else(|_| self.check_size(count() as u64))?;
        Ok(list(items()))
    }
}
