//! A semigroup that is asked many questions, and keeps its table or its lattice between them.

use std::sync::OnceLock;

use numsg::huge::{self, UBig};
use numsg::{Builder, NumericalSemigroup};
use numsg_cases::{Name, Natural, Rejection};

use crate::huge::offer;
use crate::limits::{huge_rejection, past_64_bits, rejection, to_word};
use crate::table::{Table, TableCase};
use crate::value::Value;
use crate::{Engine, evaluate};

/// A semigroup with generators of any size, from [`Engine::keep`]. Threads may share it.
pub struct Semigroup(Kept);

enum Kept {
    Table(NumericalSemigroup),
    Lattice(Box<Lattice>),
}

/// The table is built when an invariant first needs it.
struct Lattice {
    semigroup: huge::Semigroup,
    builder: Builder,
    table: OnceLock<Result<NumericalSemigroup, Rejection>>,
}

impl From<NumericalSemigroup> for Semigroup {
    fn from(table: NumericalSemigroup) -> Self {
        Self(Kept::Table(table))
    }
}

impl Semigroup {
    pub(crate) fn by_lattice(semigroup: huge::Semigroup, builder: Builder) -> Self {
        Self(Kept::Lattice(Box::new(Lattice {
            semigroup,
            builder,
            table: OnceLock::new(),
        })))
    }

    /// The table, if that is how the semigroup was built.
    pub fn as_table(&self) -> Option<&NumericalSemigroup> {
        match &self.0 {
            Kept::Table(table) => Some(table),
            Kept::Lattice(_) => None,
        }
    }

    /// The table, which is built now if need be.
    pub fn table(&self) -> Result<&NumericalSemigroup, Rejection> {
        let lattice = match &self.0 {
            Kept::Table(table) => return Ok(table),
            Kept::Lattice(lattice) => lattice,
        };
        let table = lattice.table.get_or_init(|| {
            let generators = lattice.semigroup.minimal_generators().iter();
            let words: Result<Vec<_>, _> = generators.map(u64::try_from).collect();
            let words = words.map_err(|_| past_64_bits())?;
            lattice.builder.generated_by(words).map_err(rejection)
        });
        table.as_ref().map_err(Rejection::clone)
    }

    /// The minimal generators, under no limit on lists.
    pub fn minimal_generators(&self) -> Value<'_> {
        match &self.0 {
            Kept::Table(table) => table.minimal_generators().into(),
            Kept::Lattice(lattice) => Value::list(lattice.semigroup.minimal_generators().iter()),
        }
    }

    /// Whether `x` is a member.
    pub fn contains(&self, x: &UBig) -> Result<bool, Rejection> {
        // A table's semigroup holds every number from 2^63 on.
        let by_table =
            |table: &NumericalSemigroup| table.contains(x.try_into().unwrap_or(u64::MAX));
        match &self.0 {
            Kept::Table(table) => Ok(by_table(table)),
            Kept::Lattice(lattice) => match lattice.table.get() {
                Some(Ok(table)) => Ok(by_table(table)),
                _ if x >= lattice.semigroup.conductor() => Ok(true),
                _ => (lattice.semigroup.contains(x)).or_else(|error| {
                    self.table()
                        .map(by_table)
                        .map_err(|_| huge_rejection(error))
                }),
            },
        }
    }

    /// One invariant, within the engine's limit on lists. The other limits are those under which
    /// the semigroup was built. For membership there is [`contains`](Self::contains).
    pub fn value(
        &self,
        engine: &Engine,
        name: Name,
        n: Option<&Natural>,
    ) -> Result<Value<'_>, Rejection> {
        let (n, max_size) = (n.map(to_word).transpose()?, engine.max_list());
        let table = match &self.0 {
            Kept::Table(table) => table,
            Kept::Lattice(lattice) => {
                match evaluate::one_for_huge(&lattice.semigroup, &[], max_size, name) {
                    Ok(Some(value)) => return Ok(value),
                    Ok(None) => self.table().map_err(|mut refusal| {
                        refusal.message = format!("{name}: {}; {}", refusal.message, offer());
                        refusal
                    })?,
                    Err(refusal) => self.table().map_err(|_| refusal)?,
                }
            }
        };
        evaluate::one_by_table(&TableCase::new(Table::Built(table), n, &[], max_size), name)
    }
}
