//! Lists of natural numbers, which a front can read with no dynamic call for each number.

use std::borrow::Cow;

use numsg::NumericalSemigroup;

/// How many numbers of a [`Source::Lazy`] take one dynamic call.
const CHUNK: usize = 128;

const CHECKED: &str = "n was checked when the list was made";

/// A lazy list of numbers below 2^64. It iterates, and [`feed`](Self::feed) is faster.
pub struct Naturals<'a>(pub(crate) Source<'a>);

/// The lists that get longest are named, so that a sink's loop is compiled into theirs.
pub enum Source<'a> {
    Gaps(&'a NumericalSemigroup),
    SmallElements(&'a NumericalSemigroup),
    FundamentalGaps(&'a NumericalSemigroup),
    /// At a number that the library takes.
    Apery(&'a NumericalSemigroup, u64),
    Stored(Cow<'a, [u64]>),
    Lazy(Box<dyn Chunked + Send + 'a>),
}

/// What [`Naturals::feed`] hands a list to.
pub trait Sink {
    /// Why it can take no more.
    type Error;

    /// Takes the next part of the list.
    fn take(&mut self, numbers: impl Iterator<Item = u64>) -> Result<(), Self::Error>;
}

impl Naturals<'_> {
    /// Hands the list to `sink` in parts, until that fails.
    #[inline(always)]
    pub fn feed<S: Sink>(self, sink: &mut S) -> Result<(), S::Error> {
        match self.0 {
            Source::Gaps(s) => out_of_line(sink, || s.gaps()),
            Source::SmallElements(s) => out_of_line(sink, || s.small_elements()),
            Source::FundamentalGaps(s) => out_of_line(sink, || s.fundamental_gaps()),
            Source::Apery(s, n) => out_of_line(sink, || s.apery(n).expect(CHECKED)),
            Source::Stored(numbers) => sink.take(numbers.iter().copied()),
            Source::Lazy(numbers) => {
                let mut outcome = Ok(());
                numbers.in_chunks(&mut |chunk| {
                    outcome = sink.take(chunk.iter().copied());
                    outcome.is_ok()
                });
                outcome
            }
        }
    }
}

/// In a function of its own, a loop has all the registers.
#[inline(never)]
fn out_of_line<S: Sink, I: Iterator<Item = u64>>(
    sink: &mut S,
    numbers: impl FnOnce() -> I,
) -> Result<(), S::Error> {
    sink.take(numbers())
}

impl<'a> IntoIterator for Naturals<'a> {
    type Item = u64;
    type IntoIter = Box<dyn Iterator<Item = u64> + Send + 'a>;

    fn into_iter(self) -> Self::IntoIter {
        match self.0 {
            Source::Gaps(s) => Box::new(s.gaps()),
            Source::SmallElements(s) => Box::new(s.small_elements()),
            Source::FundamentalGaps(s) => Box::new(s.fundamental_gaps()),
            Source::Apery(s, n) => Box::new(s.apery(n).expect(CHECKED)),
            Source::Stored(numbers) => Box::new(numbers.into_owned().into_iter()),
            Source::Lazy(numbers) => numbers,
        }
    }
}

/// An iterator that takes one dynamic call for many numbers.
pub trait Chunked: Iterator<Item = u64> {
    /// Hands the numbers to `read` in chunks, for as long as it returns true.
    fn in_chunks(self: Box<Self>, read: &mut dyn FnMut(&[u64]) -> bool);
}

impl<I: Iterator<Item = u64>> Chunked for I {
    fn in_chunks(self: Box<Self>, read: &mut dyn FnMut(&[u64]) -> bool) {
        // Out of its box, the iterator can keep its state in registers.
        let (numbers, mut chunk, mut count) = (*self, [0; CHUNK], 0);
        for number in numbers {
            if count >= CHUNK {
                if !read(&chunk) {
                    return;
                }
                count = 0;
            }
            chunk[count] = number;
            count += 1;
        }
        read(&chunk[..count]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Sink for Vec<u64> {
        type Error = ();

        fn take(&mut self, numbers: impl Iterator<Item = u64>) -> Result<(), ()> {
            self.extend(numbers);
            Ok(())
        }
    }

    #[test]
    fn a_list_feeds_what_it_iterates() {
        let s = NumericalSemigroup::from_generators([3, 5]).unwrap();
        let sources = || {
            let lazy = [0, CHUNK, CHUNK + 1].map(|end| Source::Lazy(Box::new(0..end as u64)));
            let named = [
                Source::Gaps(&s),
                Source::SmallElements(&s),
                Source::FundamentalGaps(&s),
                Source::Apery(&s, 4),
            ];
            (lazy.into_iter().chain(named)).chain([Source::Stored(vec![2, 1].into())])
        };
        for (fed, iterated) in sources().zip(sources()) {
            let mut numbers = Vec::new();
            Naturals(fed).feed(&mut numbers).unwrap();
            assert_eq!(numbers, Vec::from_iter(Naturals(iterated)));
        }
    }
}
