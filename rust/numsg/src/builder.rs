//! The three ways to describe a semigroup, each reduced to a list of generators.

use std::num::NonZeroUsize;

use crate::arithmetic::gcd;
use crate::generate::Generators;
use crate::kernel::Kernel;
use crate::{EntryWidth, Error, InstructionSet, IntoNumbers, Limit, NumericalSemigroup};

/// Builds semigroups under chosen limits, or on a chosen path through the kernel.
///
/// Every path gives the same semigroup. Forcing one is for tests and benchmarks.
///
/// ```
/// use numsg::{Builder, Error, Limit};
///
/// let builder = Builder::new().max_multiplicity(100);
/// assert_eq!(builder.generated_by([6, 9, 20])?.frobenius(), 43);
/// assert_eq!(builder.generated_by([101, 103]), Err(Error::TooLarge(Limit::Multiplicity(100))));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    max_multiplicity: u64,
    pub(crate) max_work: u64,
    pub(crate) entry_width: EntryWidth,
    pub(crate) kernel: Kernel,
}

impl Default for Builder {
    fn default() -> Self {
        Self::new()
    }
}

impl Builder {
    /// The default of [`max_multiplicity`](Self::max_multiplicity).
    pub const DEFAULT_MAX_MULTIPLICITY: u64 = 200_000_000;

    /// The default of [`max_work`](Self::max_work).
    pub const DEFAULT_MAX_WORK: u64 = 20_000_000_000;

    /// The default limits, and the fastest path that this machine has.
    pub const fn new() -> Self {
        Self {
            max_multiplicity: Self::DEFAULT_MAX_MULTIPLICITY,
            max_work: Self::DEFAULT_MAX_WORK,
            entry_width: EntryWidth::Bits8,
            kernel: Kernel {
                instruction_set: InstructionSet::Avx512,
                threads: None,
            },
        }
    }

    /// Limits the multiplicity, and so the memory: at most 16 bytes for each unit of it.
    pub const fn max_multiplicity(mut self, max: u64) -> Self {
        self.max_multiplicity = max;
        self
    }

    /// Limits the multiplicity times the embedding dimension, and so the time.
    ///
    /// It also limits each search for an invariant of factorizations or for the Hilbert numerator,
    /// to about `max / 5` look-ups in a table and `max / 20` bytes.
    pub const fn max_work(mut self, max: u64) -> Self {
        self.max_work = max;
        self
    }

    /// Uses these instructions or, on a processor that lacks them, the widest that it has.
    pub const fn instruction_set(mut self, set: InstructionSet) -> Self {
        self.kernel.instruction_set = set;
        self
    }

    /// Uses entries at least this wide, even where narrower ones would do.
    pub const fn entry_width(mut self, width: EntryWidth) -> Self {
        self.entry_width = width;
        self
    }

    /// Splits every table among this many threads, in multiples of 64 entries, even at a loss.
    pub const fn threads(mut self, threads: NonZeroUsize) -> Self {
        self.kernel.threads = Some(threads);
        self
    }

    /// As [`NumericalSemigroup::from_generators`], with these settings.
    pub fn generated_by<By>(
        &self,
        generators: impl IntoNumbers<u64, By>,
    ) -> Result<NumericalSemigroup, Error> {
        self.sorted_generators(&sorted(generators))
    }

    /// As [`NumericalSemigroup::from_gaps`], with these settings.
    pub fn with_gaps<By>(
        &self,
        gaps: impl IntoNumbers<u64, By>,
    ) -> Result<NumericalSemigroup, Error> {
        self.sorted_gaps(&sorted(gaps))
    }

    /// As [`NumericalSemigroup::from_small_elements`], with these settings.
    pub fn with_small_elements<By>(
        &self,
        elements: impl IntoNumbers<u64, By>,
    ) -> Result<NumericalSemigroup, Error> {
        self.sorted_small_elements(&sorted(elements))
    }

    /// The multiplicity of [`generated_by`](Self::generated_by), found without its table.
    ///
    /// # Errors
    ///
    /// [`Error::NotCoprime`], or [`Error::TooLarge`] past the limit on the multiplicity.
    pub fn multiplicity_of(&self, generators: &[u64]) -> Result<u64, Error> {
        let mut divisor = 0;
        let is_coprime = generators.iter().any(|&generator| {
            divisor = gcd(generator, divisor);
            divisor == 1
        });
        match generators.iter().copied().filter(|&a| a != 0).min() {
            Some(least) if is_coprime => Ok(self.check_multiplicity(least).map(|()| least)?),
            _ => Err(Error::NotCoprime { gcd: divisor }),
        }
    }

    fn sorted_generators(&self, generators: &[u64]) -> Result<NumericalSemigroup, Error> {
        let positive = generators.strip_prefix(&[0]).unwrap_or(generators);
        let Some((&multiplicity, others)) = positive.split_first() else {
            return Err(Error::NotCoprime { gcd: 0 });
        };
        let (mut divisor, mut lower_bound) = (multiplicity, 0);
        for (index, &generator) in others.iter().enumerate() {
            if divisor == 1 {
                break;
            }
            // The generators so far are multiples of `divisor`, so the rest must meet every
            // residue modulo it, and none of them is below this one.
            let summands = summands_needed(divisor, others[index..].len());
            lower_bound = lower_bound.max(summands.saturating_mul(generator));
            divisor = gcd(divisor, generator);
        }
        if divisor != 1 {
            return Err(Error::NotCoprime { gcd: divisor });
        }
        Ok(self.generate(multiplicity, others.iter().copied(), lower_bound)?)
    }

    /// The set is a semigroup exactly when its members generate none of its gaps.
    fn sorted_gaps(&self, gaps: &[u64]) -> Result<NumericalSemigroup, Error> {
        if gaps.first() == Some(&0) {
            return Err(Error::LacksZero);
        }
        let leading = (1..).zip(gaps).take_while(|&(x, &gap)| x == gap).count();
        let multiplicity = leading as u64 + 1;
        let mut later_gaps = gaps[leading..].iter().peekable();
        // A semigroup's conductor is at most twice its genus, so later members generate nothing new.
        let others = (multiplicity..)
            .take(2 * gaps.len())
            .filter(move |x| later_gaps.next_if_eq(&x).is_none())
            .skip(1);
        let closure = self.generate(multiplicity, others, 0)?;
        match gaps.iter().find(|&&gap| closure.contains(gap)) {
            Some(&sum) => Err(not_closed(&closure, sum)),
            None => Ok(closure),
        }
    }

    /// The set is a semigroup exactly when its members generate nothing else below the largest.
    fn sorted_small_elements(&self, elements: &[u64]) -> Result<NumericalSemigroup, Error> {
        let (positive, largest) = match elements {
            [0] => return self.sorted_generators(&[1]),
            [0, positive @ ..] => (positive, elements[positive.len()]),
            _ => return Err(Error::LacksZero),
        };
        let multiplicity = positive[0];
        // Without this, a set with a huge lone element would be refused for the size of its closure.
        let mut later = positive.iter().copied();
        let sums = positive.iter().map_while(|b| b.checked_add(multiplicity));
        for (sum, &b) in sums.take_while(|&sum| sum <= largest).zip(positive) {
            if later.find(|&x| x >= sum) != Some(sum) {
                return Err(Error::NotClosed { a: multiplicity, b });
            }
        }
        let beyond = (largest..largest.checked_add(multiplicity).ok_or(Limit::Magnitude)?).skip(1);
        let others = positive[1..].iter().copied().chain(beyond);
        let closure = self.generate(multiplicity, others, 0)?;
        let extra = closure
            .members()
            .zip(elements)
            .find(|(member, listed)| member != *listed);
        match extra {
            Some((sum, _)) => Err(not_closed(&closure, sum)),
            None => Ok(closure),
        }
    }

    fn generate(
        &self,
        multiplicity: u64,
        others: impl Iterator<Item = u64> + Clone,
        lower_bound: u64,
    ) -> Result<NumericalSemigroup, Limit> {
        self.check_multiplicity(multiplicity)?;
        let generators = Generators {
            multiplicity,
            others,
            lower_bound,
        };
        generators.generate(self)
    }

    fn check_multiplicity(&self, multiplicity: u64) -> Result<(), Limit> {
        if multiplicity > self.max_multiplicity {
            return Err(Limit::Multiplicity(self.max_multiplicity));
        }
        Ok(())
    }

    pub(crate) fn check_work(
        &self,
        multiplicity: u64,
        embedding_dimension: u64,
    ) -> Result<(), Limit> {
        if multiplicity.saturating_mul(embedding_dimension) > self.max_work {
            return Err(Limit::Work(self.max_work));
        }
        Ok(())
    }
}

fn sorted<By>(numbers: impl IntoNumbers<u64, By>) -> Vec<u64> {
    let mut numbers: Vec<u64> = numbers.into_numbers().collect();
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// A lower bound on the longest sum needed to meet two or more residues with this many generators.
/// Sums of at most `t` terms number at most `(t + 1) ^ generators`.
fn summands_needed(residues: u64, generators: usize) -> u64 {
    let square_roots = generators.next_power_of_two().ilog2();
    (0..square_roots)
        .fold(residues, |root, _| root.isqrt())
        .max(2)
        - 1
}

/// Splits `sum`, the least member of `closure` that the set lacks, into two members of the set.
fn not_closed(closure: &NumericalSemigroup, sum: u64) -> Error {
    let (a, b) = closure.split(sum);
    Error::NotClosed { a, b }
}

impl NumericalSemigroup {
    /// A non-zero member as a minimal generator plus a member.
    pub(crate) fn split(&self, sum: u64) -> (u64, u64) {
        let mut generators = self.minimal_generators().iter().copied();
        let a = generators
            .find(|&a| self.contains(sum - a))
            .expect("a non-zero member is a generator plus a member");
        (a, sum - a)
    }
}
