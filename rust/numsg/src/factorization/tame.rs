//! Omega primality and the tame degree.
//!
//! Both look at the sums of generators that exceed a generator `a` by a member `w`, but no longer
//! do once any term is dropped. Those are the factorizations of `w + a` that use only generators
//! `b` with `w - b` no member: the generators *absent* from `w`. Omega primality is the greatest
//! length of one. Such a factorization shares no generator with one that uses `a`, so its distance
//! from the nearest of those is its own length or 1 more than the least length of `w`.
//!
//! Every `w` with an absent generator, and every proper part of such a sum, is in the Apéry set at
//! some generator. So the tables of lengths cover just the union of those sets. There is one table
//! for each set of absent generators that occurs, and sets that begin alike share their passes.

use crate::budget::{Budget, filled, reserve};
use crate::{Error, Limit, NumericalSemigroup};

/// The greatest length of a number that has no factorization. It stays negative as it is added to.
const NO_LENGTH: i32 = i32::MIN;

/// The union of the Apéry sets at the generators.
struct AperyUnion<'s> {
    generators: &'s [u64],
    /// Ascending.
    members: Vec<u64>,
    /// For each generator, the index of each member less it. Where that is no member, it is the
    /// index past the last, at which a table of lengths has one more entry.
    less: Vec<Vec<u32>>,
}

impl<'s> AperyUnion<'s> {
    fn new(s: &'s NumericalSemigroup, budget: &mut Budget) -> Result<Self, Limit> {
        let (m, generators) = (s.multiplicity, &s.minimal_generators[..]);
        // Two numbers of four bytes for each generator, and as many again for the rest.
        let bytes = 8 * generators.len() + 24;
        budget.room_for(m.max(generators[generators.len() - 1]), bytes)?;
        let mut members = Vec::new();
        for residue in 0..m {
            let ends = (generators.iter()).map(|a| s.least_member((residue + m - a % m) % m) + a);
            let (start, end) = (s.least_member(residue), ends.fold(0, u64::max));
            let more = (end - start) / m;
            budget.room_for(members.len() as u64 + more, bytes)?;
            budget.spend(more as usize, 4 * generators.len())?;
            reserve(&mut members, more as usize)?;
            members.extend((start..end).step_by(m as usize));
        }
        members.sort_unstable();
        let absent = i32::try_from(members.len()).map_err(|_| Limit::Memory)?;
        let indices = |&a: &u64| {
            let (mut indices, mut from) = (filled(members.len(), absent.cast_unsigned())?, 0);
            for (index, &x) in indices.iter_mut().zip(&members) {
                while members[from] + a < x {
                    from += 1;
                }
                if members[from] + a == x {
                    *index = from as u32;
                }
            }
            Ok(indices)
        };
        let less = generators.iter().map(indices).collect::<Result<_, _>>()?;
        Ok(Self {
            generators,
            members,
            less,
        })
    }

    /// The lengths with no generator: 0 has one.
    fn no_lengths(&self, none: i32) -> Result<Vec<i32>, Limit> {
        let mut lengths = filled(self.members.len() + 1, none)?;
        lengths[0] = 0;
        Ok(lengths)
    }

    /// Lets the factorizations in a table of lengths use one more generator.
    #[inline]
    fn allow(&self, generator: usize, lengths: &mut [i32], best: impl Fn(i32, i32) -> i32) {
        for (index, &rest) in self.less[generator].iter().enumerate() {
            lengths[index] = best(lengths[index], lengths[rest as usize].saturating_add(1));
        }
    }

    fn is_absent(&self, generator: usize, w: u32) -> bool {
        self.less[generator][w as usize] as usize == self.members.len()
    }

    /// The largest `score(w, length)`, over the indices `w` of non-zero members, and the greatest
    /// length of each `w + a` over the generators absent from `w`. It is 0 if there is none.
    fn highest(&self, budget: &mut Budget, score: impl Fn(u32, i32) -> i32) -> Result<u64, Limit> {
        let all: Vec<u32> = (1..self.members.len() as u32).collect();
        let mut pending = vec![(0, all, self.no_lengths(NO_LENGTH)?)];
        let mut highest = 0;
        while let Some((generator, group, lengths)) = pending.pop() {
            if generator == self.generators.len() {
                for w in group {
                    let longest = self.longest(w, &lengths, budget)?;
                    highest = highest.max(longest.map_or(0, |length| score(w, length)));
                }
                continue;
            }
            let (absent, present): (Vec<_>, Vec<_>) =
                group.iter().partition(|&&w| self.is_absent(generator, w));
            if !absent.is_empty() {
                budget.spend(lengths.len(), 1)?;
                let mut longer = filled(lengths.len(), 0)?;
                longer.copy_from_slice(&lengths);
                self.allow(generator, &mut longer, i32::max);
                pending.push((generator + 1, absent, longer));
            }
            if !present.is_empty() {
                pending.push((generator + 1, present, lengths));
            }
        }
        Ok(highest as u64)
    }

    /// The greatest length of any `w + a`, given the lengths over the generators absent from `w`.
    fn longest(&self, w: u32, lengths: &[i32], budget: &mut Budget) -> Result<Option<i32>, Limit> {
        let absent = (0..self.generators.len()).filter(|&generator| self.is_absent(generator, w));
        let absent: Vec<usize> = absent.collect();
        budget.spend(absent.len(), 8 * self.generators.len())?;
        let mut longest = NO_LENGTH;
        for a in self.generators {
            let x = self.members[w as usize] + a;
            let rests = (absent.iter()).map_while(|&b| x.checked_sub(self.generators[b]));
            let indices = rests.filter_map(|rest| self.members.binary_search(&rest).ok());
            longest = indices.fold(longest, |longest, rest| longest.max(lengths[rest]));
        }
        Ok((longest >= 0).then_some(longest + 1))
    }
}

impl NumericalSemigroup {
    /// The least `k` such that, whenever a sum of generators less one generator is a member, so is
    /// the sum of at most `k` of its terms less that generator.
    ///
    /// ```
    /// let s = numsg::NumericalSemigroup::from_generators([5, 8, 11, 12])?;
    /// assert_eq!((s.omega_primality()?, s.tame_degree()?), (6, 6));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn omega_primality(&self) -> Result<u64, Error> {
        let mut budget = self.budget();
        let union = AperyUnion::new(self, &mut budget)?;
        Ok(union.highest(&mut budget, |_, length| length)?.max(1))
    }

    /// The least `d` such that, whenever a member less a generator is a member, each of its
    /// factorizations is within [`distance`](crate::distance) `d` of one that uses that generator.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`max_work`](crate::Builder::max_work).
    pub fn tame_degree(&self) -> Result<u64, Error> {
        let mut budget = self.budget();
        let union = AperyUnion::new(self, &mut budget)?;
        let mut shortest = union.no_lengths(i32::MAX)?;
        for generator in 0..union.generators.len() {
            union.allow(generator, &mut shortest, i32::min);
        }
        let distance = |w: u32, length: i32| length.max(shortest[w as usize] + 1);
        Ok(union.highest(&mut budget, distance)?)
    }
}
