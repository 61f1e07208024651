//! What is asked of each semigroup of a family.

use numsg::NumericalSemigroup;
use numsg_cases::{Name, Rejection};

use crate::evaluate;
use crate::table::{Table, TableCase};
use crate::value::Named;

/// Which semigroups of a family are kept, and what is asked of each.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// The invariants wanted, in the order of the answer.
    pub ask: Vec<Name>,
    /// The number for the invariants that take one, where it is not the multiplicity.
    pub n: Option<u64>,
    /// The numbers that `contains` tests.
    pub members: Vec<u64>,
    /// Yes-or-no invariants that must hold.
    pub required: Vec<Name>,
    /// Those that must not.
    pub excluded: Vec<Name>,
}

impl Selection {
    pub(crate) fn values<'a>(
        &'a self,
        semigroup: &'a NumericalSemigroup,
        max_size: u64,
    ) -> Result<Option<Vec<Named<'a>>>, Rejection> {
        let case = TableCase::new(Table::Built(semigroup), self.n, &self.members, max_size);
        for (properties, wanted) in [(&self.required, true), (&self.excluded, false)] {
            for &property in properties {
                if evaluate::holds(&case, property)? != wanted {
                    return Ok(None);
                }
            }
        }
        evaluate::by_table(&case, &self.ask, Vec::new()).map(Some)
    }
}
