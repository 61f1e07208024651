//! The values of a case, with the table that their lists are read from.

use std::mem;

use numsg::PathTaken;
use numsg::huge::Method;
use numsg_cases::Rejection;

use crate::table::LazyTable;
use crate::value::Named;

type Values<'a> = Vec<Named<'a>>;

self_cell::self_cell!(
    struct WithTable {
        owner: LazyTable,
        #[covariant]
        dependent: Values,
    }
);

enum Content {
    Owned(Values<'static>, Option<Method>),
    WithTable(WithTable),
}

/// The answer to a case that has passed every check.
pub struct Answer {
    pub(crate) id: Option<String>,
    content: Content,
}

impl Answer {
    pub(crate) fn new(values: Values<'static>, method: Option<Method>) -> Self {
        let content = Content::Owned(values, method);
        Self { id: None, content }
    }

    pub(crate) fn from_table(
        table: LazyTable,
        values: impl for<'a> FnOnce(&'a LazyTable) -> Result<Values<'a>, Rejection>,
    ) -> Result<Self, Rejection> {
        let content = Content::WithTable(WithTable::try_new(table, values)?);
        Ok(Self { id: None, content })
    }

    /// The id of the case, the first time that it is called.
    #[inline]
    pub fn take_id(&mut self) -> Option<String> {
        self.id.take()
    }

    /// The values in the order of the case, the first time that it is called.
    #[inline]
    pub fn take_values(&mut self) -> impl ExactSizeIterator<Item = Named<'_>> + Send {
        let values: Values<'_> = match &mut self.content {
            Content::Owned(values, _) => mem::take(values),
            Content::WithTable(cell) => cell.with_dependent_mut(|_, values| mem::take(values)),
        };
        values.into_iter()
    }

    /// The method that was chosen. A family and the paper's algorithms have no choice.
    pub fn method(&self) -> Option<Method> {
        match self.content {
            Content::Owned(_, method) => method,
            Content::WithTable(_) => Some(Method::Table),
        }
    }

    /// How the table of machine words was computed, if it was.
    pub fn kernel(&self) -> Option<PathTaken> {
        match &self.content {
            Content::Owned(..) => None,
            Content::WithTable(cell) => cell.borrow_owner().path_taken(),
        }
    }
}
