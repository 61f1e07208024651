//! The harness's own arithmetic, by Böcker and Lipták's round robin.
//!
//! It aims cases at boundaries and keeps their answers short. It never judges an answer, so a bug
//! here could blunt a run, but could not make a wrong answer pass.

use numsg_cases::growth::{Counts, Figures};
use numsg_cases::{Form, Name};

use crate::trial::Size;

const MAX_MULTIPLICITY: u128 = 1 << 22;
/// The most that the multiplicity times the embedding dimension may be.
const MAX_WORK: usize = 1 << 27;
/// With these two bounds, no entry of a table passes 2^126.
const MAX_NUMBER: u128 = 1 << 104;
/// Factorizations are counted only up to this `n` times the embedding dimension.
const MAX_COUNTED: f64 = 100_000.0;
const UNKNOWN: u128 = u128::MAX;

/// Why a list has no model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoModel {
    /// It describes no numerical semigroup.
    Invalid,
    TooLarge,
}

/// A numerical semigroup.
#[derive(Clone, Debug)]
pub struct Model {
    /// The least member of each residue class modulo the multiplicity.
    table: Vec<u128>,
    generators: Vec<u128>,
    conductor: u128,
    genus: u128,
}

impl Model {
    pub fn of(form: Form, list: &[u128]) -> Result<Self, NoModel> {
        if form == Form::Generators {
            return Self::generated(list);
        }
        let list = as_set(list);
        let last = list.last().copied().unwrap_or(0);
        let is_member =
            |x: &u128| x > &last || list.binary_search(x).is_ok() != (form == Form::Gaps);
        if list.first().is_some_and(|&x| x == 0) != (form == Form::SmallElements) {
            return Err(NoModel::Invalid);
        }
        let members: Vec<u128> = if form == Form::Gaps {
            (1..=3 * list.len() as u128 + 1).filter(is_member).collect()
        } else {
            let m = list.get(1).copied().unwrap_or(1);
            if m > MAX_MULTIPLICITY || last > MAX_NUMBER {
                return Err(NoModel::TooLarge);
            }
            list.iter().copied().chain(last + 1..=last + m).collect()
        };
        // The set lies in what its members generate, and equals that where it has as few gaps.
        let model = Self::generated(&members)?;
        let is_whole = match form {
            Form::Gaps => !list.iter().any(|&gap| model.contains(gap)),
            _ => model.genus == last + 1 - list.len() as u128,
        };
        if is_whole {
            Ok(model)
        } else {
            Err(NoModel::Invalid)
        }
    }

    pub fn generated(list: &[u128]) -> Result<Self, NoModel> {
        if list.iter().fold(0, |divisor, &x| gcd(divisor, x)) != 1 {
            return Err(NoModel::Invalid);
        }
        let mut list = as_set(list);
        list.retain(|&x| x > 0);
        let m = list[0];
        if m > MAX_MULTIPLICITY {
            return Err(NoModel::TooLarge);
        }
        let mut table = vec![UNKNOWN; m as usize];
        table[0] = 0;
        let mut generators = vec![m];
        for a in list {
            if table[(a % m) as usize] > a {
                if a > MAX_NUMBER || generators.len() * table.len() > MAX_WORK {
                    return Err(NoModel::TooLarge);
                }
                generators.push(a);
                add_generator(&mut table, a);
            }
        }
        let conductor = table.iter().max().map_or(0, |largest| largest + 1 - m);
        let genus = table.iter().map(|least| least / m).sum();
        Ok(Self {
            table,
            generators,
            conductor,
            genus,
        })
    }

    pub fn multiplicity(&self) -> u128 {
        self.table.len() as u128
    }

    pub fn size(&self) -> Size {
        let largest = self.generators[self.generators.len() - 1];
        Size {
            multiplicity: self.multiplicity(),
            dimension: self.generators.len() as u128,
            conductor: Some(self.conductor),
            spread: (largest / self.multiplicity()).try_into().unwrap_or(0),
            digits: u64::from(largest.ilog10()) + 1,
        }
    }

    /// The minimal generators, ascending.
    pub fn generators(&self) -> &[u128] {
        &self.generators
    }

    /// The Apéry set at the multiplicity, by residue.
    pub fn table(&self) -> &[u128] {
        &self.table
    }

    pub fn conductor(&self) -> u128 {
        self.conductor
    }

    pub fn genus(&self) -> u128 {
        self.genus
    }

    pub fn contains(&self, x: u128) -> bool {
        x >= self.apery_element(x)
    }

    /// About how many steps an engine needs for the table.
    pub fn work(&self) -> u128 {
        self.multiplicity() * self.generators.len() as u128
    }

    /// The shortest list that describes the semigroup in this form.
    pub fn list(&self, form: Form) -> Vec<u128> {
        let m = self.table.len();
        let mut list: Vec<u128> = match form {
            Form::Generators => return self.generators.clone(),
            Form::Gaps => self
                .table
                .iter()
                .flat_map(|&least| (least % m as u128..least).step_by(m))
                .collect(),
            Form::SmallElements => self
                .table
                .iter()
                .flat_map(|&least| (least..=self.conductor).step_by(m))
                .collect(),
        };
        list.sort_unstable();
        list
    }

    /// The length of [`Model::list`].
    pub fn length_as(&self, form: Form) -> u128 {
        match form {
            Form::Generators => self.generators.len() as u128,
            Form::Gaps => self.genus,
            Form::SmallElements => self.conductor - self.genus + 1,
        }
    }

    /// About how many entries an invariant's value adds to what the table costs.
    pub fn length_of(&self, name: Name, n: Option<u128>) -> u128 {
        let n = n.unwrap_or(self.multiplicity());
        let figures = Figures {
            m: self.table.len() as f64,
            e: self.generators.len() as f64,
            largest: self.generators[self.generators.len() - 1] as f64,
            conductor: self.conductor as f64,
            n: n as f64,
        };
        let cost = name.growth().cost(figures, &AtN(self, n));
        // Only what comes with the table may count as free.
        (cost as u128).max(1 + u128::from(name.is_search()))
    }

    fn apery_element(&self, x: u128) -> u128 {
        self.table[(x % self.multiplicity()) as usize]
    }
}

/// A semigroup with the `n` of its case.
struct AtN<'a>(&'a Model, u128);

impl Counts for AtN<'_> {
    fn genus(&self) -> f64 {
        self.0.genus as f64
    }

    fn apery_length(&self) -> f64 {
        let &Self(model, n) = self;
        if model.contains(n) {
            return n as f64;
        }
        let stretch = |&least: &u128| (least + n).saturating_sub(model.apery_element(least + n));
        (model.table.iter().map(stretch).sum::<u128>() / model.multiplicity()) as f64
    }

    fn denumerant(&self) -> f64 {
        if self.0.generators.len() as f64 * self.1 as f64 > MAX_COUNTED {
            return f64::INFINITY;
        }
        let n = self.1 as usize;
        let mut counts = vec![0.0; n + 1];
        counts[0] = 1.0;
        for a in (self.0.generators.iter()).map_while(|&a| usize::try_from(a).ok()) {
            for x in a..=n {
                counts[x] += counts[x - a];
            }
        }
        counts[n]
    }
}

/// Twice round each cycle of residues passes its least entry, and then reaches all the others.
fn add_generator(table: &mut [u128], a: u128) {
    let m = table.len();
    let (step, cycles) = ((a % m as u128) as usize, gcd(a, m as u128) as usize);
    for start in 0..cycles {
        let (mut residue, mut least) = (start, table[start]);
        for _ in 0..2 * m / cycles {
            residue = if residue + step < m {
                residue + step
            } else {
                residue + step - m
            };
            least = least.saturating_add(a).min(table[residue]);
            table[residue] = least;
        }
    }
}

pub fn gcd(a: u128, b: u128) -> u128 {
    if a == 1 || b == 0 { a } else { gcd(b, a % b) }
}

fn as_set(list: &[u128]) -> Vec<u128> {
    let mut set = list.to_vec();
    set.sort_unstable();
    set.dedup();
    set
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_three_forms_give_one_semigroup() {
        let model = Model::generated(&[10, 0, 7, 14, 4]).unwrap();
        assert_eq!(model.list(Form::Gaps), [1, 2, 3, 5, 6, 9, 13]);
        assert_eq!(
            model.list(Form::SmallElements),
            [0, 4, 7, 8, 10, 11, 12, 14]
        );
        for form in Form::ALL {
            assert_eq!(
                Model::of(form, &model.list(form)).unwrap().generators(),
                [4, 7, 10]
            );
        }
        // The Apéry set at the gap 5 is 0, 4, 7, 8, 10, 11, 14, 18.
        assert_eq!(model.length_of(Name::Apery, Some(5)), 8);
    }

    #[test]
    fn what_is_no_semigroup_has_no_model() {
        for (form, list) in [
            (Form::Generators, &[4, 6][..]),
            (Form::Generators, &[]),
            (Form::Gaps, &[1, 4]),
            (Form::Gaps, &[0, 1]),
            (Form::Gaps, &[1 << 60]),
            (Form::SmallElements, &[0, 3, 7]),
            (Form::SmallElements, &[]),
        ] {
            assert_eq!(
                Model::of(form, list).unwrap_err(),
                NoModel::Invalid,
                "{form} {list:?}"
            );
        }
    }
}
