//! Making a divergent huge case small: one name, few numbers, and short ones.
//!
//! No table of such a case can be made, so its numbers are cut with no regard to its semigroup.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use anyhow::Result;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use numsg_cases::{Case, Form, Name, Natural};

use super::reproduce::{Reproducer, Shrunk};
use super::semigroup::halvings;
use crate::findings::Kind;
use crate::judge::Symptom;
use crate::sources::naturals;
use crate::trial::{MAX_MULTIPLICITY, Trial};

/// The bytes of all the cases that are tried for one finding. Each also counts [`COST_OF_ATTEMPT`].
const EFFORT: usize = 400_000;
const COST_OF_ATTEMPT: usize = 500;
/// For these multiplicities the oracle would make a table that takes long.
const SLOW_TABLES: RangeInclusive<u64> = 100_000..=MAX_MULTIPLICITY;

/// A smaller case with the same symptom, if one is found. A timeout is left as it is.
pub fn shrink(
    reproducer: &mut Reproducer,
    trial: &Trial,
    wanted: &Symptom,
) -> Result<Option<Shrunk>> {
    let Some(case) = trial.case().filter(|_| wanted.kind != Kind::Timeout) else {
        return Ok(None);
    };
    let mut shrinker = Shrinker {
        reproducer,
        wanted,
        best: case.into_owned(),
        shrunk: None,
        tried: HashSet::new(),
        spent: 0,
    };
    shrinker.reduce_question()?;
    loop {
        let before = shrinker.best.clone();
        shrinker.reduce(|case| &mut case.numbers)?;
        shrinker.reduce(|case| &mut case.members)?;
        if shrinker.best == before {
            return Ok(shrinker.shrunk);
        }
    }
}

/// One of the two lists of a case.
type List = fn(&mut Case) -> &mut Vec<Natural>;

struct Shrinker<'a, 'b> {
    reproducer: &'a mut Reproducer<'b>,
    wanted: &'a Symptom,
    best: Case,
    /// The trial of `best` and its symptom, once that is not the original.
    shrunk: Option<Shrunk>,
    tried: HashSet<String>,
    spent: usize,
}

impl Shrinker<'_, '_> {
    fn reduce_question(&mut self) -> Result<()> {
        let differing = self.wanted.name().and_then(|name| name.parse().ok());
        for name in differing.map_or(self.best.names().to_vec(), |name| vec![name]) {
            let mut case = Case::new(Form::Generators, self.best.numbers.clone());
            case.ask = Some(vec![name]);
            if name == Name::Contains {
                case.members.clone_from(&self.best.members);
            }
            if self.attempt(case)? {
                break;
            }
        }
        Ok(())
    }

    /// Makes a list as short and as low as it can: all its entries together, and then each alone.
    fn reduce(&mut self, which: List) -> Result<()> {
        let digits = which(&mut self.best).iter().map(Natural::to_string);
        let list = &mut digits
            .map(|x| x.parse())
            .collect::<Result<Vec<UBig>, _>>()?;
        let least = |list: &[UBig]| {
            let non_zero = list.iter().filter(|x| !x.is_zero());
            non_zero.min().cloned().unwrap_or(UBig::ONE)
        };
        let shifts = |x: &UBig| halvings(x.bit_len() as u128).map(|shift| shift as usize);

        // Consecutive numbers are coprime however they are moved, and none is redundant.
        for length in 1..=list.len() {
            let run = (0..length).map(|offset| least(list) + offset).collect();
            if self.replace(list, run, which)? {
                break;
            }
        }
        for index in (0..list.len()).rev() {
            self.replace(list, [&list[..index], &list[index + 1..]].concat(), which)?;
        }
        for shift in shifts(&least(list)) {
            let step = least(list) - (least(list) >> shift);
            let moved = list.iter().map(|x| x - x.min(&step)).collect();
            // The index keeps the entries apart, and often coprime.
            let scaled = (list.iter().zip(0_usize..)).map(|(x, index)| (x >> shift) + index);
            let scaled = scaled.collect();
            if !self.replace(list, moved, which)? {
                self.replace(list, scaled, which)?;
            }
        }
        for index in 0..list.len() {
            for shift in shifts(&list[index]) {
                for offset in [0_u8, 1] {
                    let mut lower = list.clone();
                    lower[index] = (&list[index] >> shift) + offset;
                    self.replace(list, lower, which)?;
                }
            }
        }
        // The leading bits of the least entry are the ones that show where a fault begins.
        for bit in (0..least(list).bit_len()).rev().take(u128::BITS as usize) {
            let step = UBig::ONE << bit;
            let moved = list.iter().map(|x| x - x.min(&step)).collect();
            self.replace(list, moved, which)?;
        }
        Ok(())
    }

    /// Takes another list if it is smaller and keeps the symptom. Says whether.
    fn replace(&mut self, list: &mut Vec<UBig>, other: Vec<UBig>, which: List) -> Result<bool> {
        let size = |list: &[UBig]| (list.len(), list.iter().sum::<UBig>());
        if self.spent >= EFFORT || size(&other) >= size(list) {
            return Ok(false);
        }
        let mut case = self.best.clone();
        *which(&mut case) = naturals(&other);
        let is_taken = self.attempt(case)?;
        if is_taken {
            *list = other;
        }
        Ok(is_taken)
    }

    fn attempt(&mut self, case: Case) -> Result<bool> {
        let trial = Trial::from_case(case.clone());
        self.spent += trial.line.len();
        let is_slow = (trial.semigroup().and_then(|given| given.least))
            .is_some_and(|least| SLOW_TABLES.contains(&least));
        if is_slow || !self.tried.insert(trial.line.clone()) {
            return Ok(false);
        }
        self.spent += COST_OF_ATTEMPT;
        let Some(seen) = self.reproducer.shows(&trial, self.wanted)? else {
            return Ok(false);
        };
        (self.best, self.shrunk) = (case, Some((trial, seen)));
        Ok(true)
    }
}
