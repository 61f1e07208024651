//! A case whose numbers can be computed with.

use numsg_cases::{Case, Form, Name, Natural};

/// The fields of a [`Case`], in 128 bits. A `Case` holds either 64 bits, which cannot pass the
/// guaranteed range, or numbers that have no arithmetic.
#[derive(Clone, Debug)]
pub struct NumericCase {
    pub id: Option<String>,
    pub form: Form,
    pub list: Vec<u128>,
    pub ask: Option<Vec<Name>>,
    pub n: Option<u128>,
    pub members: Vec<u128>,
}

impl NumericCase {
    pub fn new(form: Form, list: Vec<u128>) -> Self {
        Self {
            id: None,
            form,
            list,
            ask: None,
            n: None,
            members: Vec::new(),
        }
    }

    /// `None` where a number does not fit.
    pub fn from_case(case: &Case) -> Option<Self> {
        let narrow = |x: &Natural| {
            x.to_u64()
                .map(u128::from)
                .or_else(|| x.to_string().parse().ok())
        };
        Some(Self {
            id: case.id.clone(),
            form: case.form,
            list: case.numbers.iter().map(narrow).collect::<Option<_>>()?,
            ask: case.ask.clone(),
            n: case
                .n
                .as_ref()
                .map_or(Some(None), |n| narrow(n).map(Some))?,
            members: case.members.iter().map(narrow).collect::<Option<_>>()?,
        })
    }

    pub fn to_case(&self) -> Case {
        let widen = |list: &[u128]| list.iter().map(|&x| Natural::from(x)).collect();
        let mut case = Case::new(self.form, widen(&self.list));
        (case.id, case.ask) = (self.id.clone(), self.ask.clone());
        (case.n, case.members) = (self.n.map(Natural::from), widen(&self.members));
        case
    }

    pub fn names(&self) -> &[Name] {
        self.ask.as_deref().unwrap_or(Name::DEFAULT)
    }

    /// The largest number in the case.
    pub fn largest(&self) -> u128 {
        self.list
            .iter()
            .chain(&self.members)
            .chain(&self.n)
            .copied()
            .max()
            .unwrap_or(0)
    }
}
