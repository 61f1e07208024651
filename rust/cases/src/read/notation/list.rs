//! A list of numbers, with what its notation says of it.

use crate::read::options::malformed;
use crate::{Case, Form, Name, Natural, Rejection};

/// A list, with what its notation says of it.
#[derive(Default)]
pub(in crate::read) struct List {
    pub numbers: Vec<Natural>,
    pub form: Option<Form>,
    pub label: Option<String>,
    /// Other descriptions of the same semigroup: the later sides of an equation, or a pair's second.
    pub equal_to: Vec<List>,
    /// The invariant that is asked of it, as in `FrobeniusNumber(S)`.
    pub invariant: Option<Name>,
    /// The text that gives that invariant's value.
    pub value: Option<String>,
    /// Whether it is an earlier semigroup, referred to again.
    pub is_repeat: bool,
    /// Whether a later line builds a semigroup from it, so that it is none itself.
    pub(super) is_variable: bool,
}

impl List {
    pub fn new(form: Option<Form>, numbers: Vec<Natural>) -> Self {
        Self {
            numbers,
            form,
            ..Self::default()
        }
    }

    /// The numbers ascending, each once. Small elements stop where their last run of consecutive
    /// numbers starts, since `{0, 3, 5, 6, →}` is `{0, 3, 5, →}`.
    pub fn into_set(self) -> Vec<Natural> {
        let mut set = self.numbers;
        set.sort_unstable();
        set.dedup();
        while let (Some(Form::SmallElements), [.., a, b]) = (self.form, &set[..])
            && b.to_u64().is_some_and(|b| a.to_u64() == Some(b - 1))
        {
            set.pop();
        }
        set
    }

    pub fn into_case(self, default: Form) -> Case {
        Case::new(self.form.unwrap_or(default), self.numbers)
    }

    /// The case, where the list is known to be in this form.
    pub fn into_case_of(self, form: Form) -> Result<Case, Rejection> {
        match self.form {
            Some(written) if written != form => Err(malformed(format!(
                "the list is written as {written}, where {form} are due"
            ))),
            _ => Ok(Case::new(form, self.numbers)),
        }
    }
}
