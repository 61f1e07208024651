//! Uniform draws. Each is a random rank, and the semigroup of that rank in some order of the family.

use std::iter::successors;

use super::bits::{Bits, Words};
use super::count::counter::Counter;
use super::count::lower::{LowerHalf, Node};
use super::count::parts::{Parts, share};
use super::count::with_half_sets;
use super::list::semigroup::{blank, overwrite};
use super::{Family, Shard, exact};
use crate::{Error, NumericalSemigroup};

/// How many draws that ignore the filters are tried first. Each round then doubles them, within memory.
const TRIED: usize = 1 << 12;
const MOST_TRIED: usize = 1 << 18;
/// They are given up once fewer than one in so many has passed.
const RAREST: usize = 1 << 8;

/// How many semigroups of a list are passed between threads at a time.
const CHUNK: usize = 256;

/// A rank, and the place of its draw.
type Rank = (u128, usize);
/// A semigroup, after the place of its draw.
type Draw = (usize, NumericalSemigroup);

impl Family {
    /// `size` independent draws, each uniform on the family; none if that is empty. With this release,
    /// a seed gives the same draws on any machine. They take a few times as long as a count.
    ///
    /// ```
    /// let draws = numsg::Family::of_genus(40)?.sample(3, 2024)?;
    /// assert!(draws.len() == 3 && draws.iter().all(|s| s.genus() == 40));
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`count`](Self::count).
    pub fn sample(&self, size: usize, seed: u64) -> Result<Vec<NumericalSemigroup>, Error> {
        let (random, mut draws) = (&mut Random(seed), Vec::new());
        if !self.must_visit() {
            return with_half_sets!(draw_unfiltered(self, size, random));
        }
        // The draws that pass the filters are uniform on those that do.
        let mut tried = 0;
        while !self.bounds.prunes_list() && draws.len() < size && tried <= draws.len() * RAREST {
            let more = TRIED.max(tried.min(MOST_TRIED));
            let candidates = with_half_sets!(draw_unfiltered(self, more, random))?;
            let wanted = size - draws.len();
            draws.extend(
                candidates
                    .into_iter()
                    .filter(|s| self.filters.keep(s))
                    .take(wanted),
            );
            tried += more;
        }
        if draws.len() < size {
            draws.extend(self.draw_from_list(size - draws.len(), random)?);
        }
        Ok(draws)
    }

    fn draw_from_list(
        &self,
        size: usize,
        random: &mut Random,
    ) -> Result<Vec<NumericalSemigroup>, Error> {
        let ranks = random.ranks(size, self.count()?);
        let (mut ranks, mut draws) = (
            Ranks {
                left: &ranks,
                passed: 0,
            },
            Vec::new(),
        );
        let add = |chunk: &mut Vec<_>, s: &NumericalSemigroup| {
            chunk.push(s.clone());
            chunk.len() == CHUNK
        };
        self.fold_chunks(Shard::default(), add, |chunk| {
            for s in chunk {
                draws.extend(ranks.next(1).map(|(_, place)| (place, s.clone())));
            }
            Ok::<_, Error>(())
        })?;
        Ok(in_order(draws))
    }
}

/// Counts each part, and goes through those that hold a rank.
fn draw_unfiltered<B: Bits>(
    family: &Family,
    size: usize,
    random: &mut Random,
) -> Result<Vec<NumericalSemigroup>, Error> {
    let parts = Parts::<B>::new(family)?;
    let parts: Vec<_> = parts.iter().enumerate().collect();
    let new = || (Counter::new(family), Vec::new());
    let counted = share(
        family,
        &parts,
        new,
        |(counter, counts), &(index, (search, &node))| {
            counter.add(search, node)?;
            let in_range = counter
                .take()
                .into_iter()
                .skip(family.bounds.genus.start as usize);
            counts.push((index, in_range.fold(0, u128::saturating_add)));
            Ok(())
        },
    )?;
    let counts = in_order(counted.into_iter().flat_map(|(_, counts)| counts).collect());
    let ranks = random.ranks(
        size,
        exact(counts.iter().copied().fold(0, u128::saturating_add))?,
    );

    let mut ranks = Ranks {
        left: &ranks,
        passed: 0,
    };
    let jobs = parts
        .iter()
        .zip(counts)
        .map(|((_, part), count)| (part, ranks.next(count).collect::<Vec<_>>()));
    let jobs: Vec<_> = jobs.filter(|(_, ranks)| !ranks.is_empty()).collect();
    let ways = &ways(family);
    let draws = share(family, &jobs, Vec::new, |draws, ((search, node), ranks)| {
        let ranks = Ranks {
            left: ranks,
            passed: 0,
        };
        Descent {
            family,
            search,
            ways,
            ranks,
            draws,
        }
        .lower(**node)
    })?;
    Ok(in_order(draws.into_iter().flatten().collect()))
}

/// By the number of isolated numbers and then of spare gaps, how many ways there are to make gaps
/// of some of them so that the genus is in range. Counts saturate.
fn ways(family: &Family) -> Vec<Vec<u128>> {
    let (genus, conductor) = (&family.bounds.genus, family.bounds.conductors.end());
    let none = (0..genus.end as usize).map(|spare| u128::from(spare < genus.len()));
    let one_more = |row: &Vec<u128>| {
        let as_gap = [0].iter().chain(row);
        Some(
            row.iter()
                .zip(as_gap)
                .map(|(member, &gap)| member.saturating_add(gap))
                .collect(),
        )
    };
    successors(Some(none.collect()), one_more)
        .take(*conductor as usize / 2 + 1)
        .collect()
}

/// The searches of [`count`](super::count), with the sets that they only count.
struct Descent<'a, B> {
    family: &'a Family,
    search: &'a LowerHalf<B>,
    ways: &'a [Vec<u128>],
    ranks: Ranks<'a>,
    draws: &'a mut Vec<Draw>,
}

impl<B: Bits> Descent<'_, B> {
    fn lower(&mut self, node: Node<B>) -> Result<(), Error> {
        let mut pending = vec![node];
        while let Some(mut node) = pending.pop().filter(|_| !self.ranks.left.is_empty()) {
            while node.open != B::EMPTY {
                if let (true, with) = self.search.split(&mut node) {
                    pending.push(with);
                }
            }
            let (open, gaps) = self.search.upper_half(&node);
            if let Some(spare) = self.search.spare(gaps) {
                self.upper(node.members, (open, gaps, B::EMPTY), spare)?;
            }
        }
        Ok(())
    }

    /// Each set has F − y for its numbers y.
    fn upper(
        &mut self,
        members: B,
        (mut open, gaps, mut isolated): (B, B, B),
        spare: u32,
    ) -> Result<(), Error> {
        self.family.progress.spend(1)?;
        let ways = self.ways;
        let genera = self.family.bounds.genus.len() as u32;
        let far = open & B::below(open.end().saturating_sub(members.least_positive()));
        for z in far.elements() {
            if self.ranks.left.is_empty() || (open | isolated).len() + genera <= spare {
                return Ok(());
            }
            let below = open & (members << z);
            if below.len() == 1 {
                isolated = isolated | below;
            } else if below.len() <= spare {
                self.upper(
                    members,
                    (open.minus(below), gaps | below, isolated),
                    spare - below.len(),
                )?;
            }
            open = open.without_lowest();
        }
        let isolated = isolated | open;
        for (rank, place) in self
            .ranks
            .next(ways[isolated.len() as usize][spare as usize])
        {
            let gaps = gaps | choose(ways, isolated, spare, rank);
            self.draws.push((place, self.semigroup(members, gaps)));
        }
        Ok(())
    }

    fn semigroup(&self, members: B, upper_gaps: B) -> NumericalSemigroup {
        let conductor = self.search.conductor;
        // F − s is a gap for each member s of the lower half.
        let upper = (upper_gaps | members).elements().map(|z| conductor - 1 - z);
        let lower = B::below(conductor.div_ceil(2)).minus(members).elements();
        let mut semigroup = blank(self.family.builder.max_work);
        overwrite(&mut semigroup, Words::<32>::of(lower.chain(upper)));
        semigroup
    }
}

/// The gaps among isolated numbers that have this rank in [`ways`].
fn choose<B: Bits>(ways: &[Vec<u128>], isolated: B, mut spare: u32, mut rank: u128) -> B {
    let mut gaps = B::EMPTY;
    for (x, later) in isolated.elements().zip((0..isolated.len() as usize).rev()) {
        if let Some(rest) = rank.checked_sub(ways[later][spare as usize]) {
            (gaps, spare, rank) = (gaps | B::single(x), spare - 1, rest);
        }
    }
    gaps
}

/// The ranks that have not been reached, ascending.
struct Ranks<'a> {
    left: &'a [Rank],
    passed: u128,
}

impl<'a> Ranks<'a> {
    /// Passes `count` semigroups, and gives the ranks among them, from 0.
    fn next(&mut self, count: u128) -> impl Iterator<Item = Rank> + use<'a> {
        let start = self.passed;
        self.passed += count;
        let among = self
            .left
            .iter()
            .take_while(|&&(rank, _)| rank < self.passed)
            .count();
        let (among, later) = self.left.split_at(among);
        self.left = later;
        among
            .iter()
            .map(move |&(rank, place)| (rank - start, place))
    }
}

fn in_order<T>(mut placed: Vec<(usize, T)>) -> Vec<T> {
    placed.sort_unstable_by_key(|&(place, _)| place);
    placed.into_iter().map(|(_, item)| item).collect()
}

/// SplitMix64, by Steele, Lea and Flood. It is here so that the crate has no dependency.
struct Random(u64);

impl Random {
    fn word(&mut self) -> u128 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ (mixed >> 31)).into()
    }

    /// `size` uniform ranks below `count`, ascending; none if that is 0.
    fn ranks(&mut self, size: usize, count: u128) -> Vec<Rank> {
        if count == 0 {
            return Vec::new();
        }
        let bits =
            std::iter::repeat_with(|| (self.word() << 64 | self.word()) >> count.leading_zeros());
        let mut ranks: Vec<_> = bits.filter(|&rank| rank < count).zip(0..size).collect();
        ranks.sort_unstable();
        ranks
    }
}
