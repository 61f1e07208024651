//! A semigroup from an Apéry set or from Kunz coordinates.

use crate::generate::check_magnitude;
use crate::{Builder, Error, IntoNumbers, Limit, NumericalSemigroup};

impl NumericalSemigroup {
    /// The semigroup whose Apéry set at `n` is these `n` numbers, which may come in any order.
    ///
    /// ```
    /// use numsg::{Error, NumericalSemigroup};
    ///
    /// assert_eq!(NumericalSemigroup::from_apery([0, 7, 10, 17])?.minimal_generators(), [4, 7, 10]);
    /// let fault = Error::AperyInequality { a: 4, b: 4, least: 11 };
    /// assert_eq!(NumericalSemigroup::from_apery([0, 4, 11]), Err(fault));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::LacksZero`], [`Error::SameResidue`], [`Error::AperyInequality`], or
    /// [`Error::TooLarge`] past the limits of [`Builder::new`].
    pub fn from_apery<By>(elements: impl IntoNumbers<u64, By>) -> Result<Self, Error> {
        Builder::new().with_apery(elements)
    }

    /// The semigroup with these [`kunz_coordinates`](Self::kunz_coordinates). Its multiplicity is
    /// one more than their number.
    ///
    /// ```
    /// use numsg::NumericalSemigroup;
    ///
    /// assert_eq!(NumericalSemigroup::from_kunz([4, 2, 1])?.minimal_generators(), [4, 7, 10]);
    /// let fault = NumericalSemigroup::from_kunz([1, 3]).unwrap_err();
    /// assert_eq!(fault.to_string(), "the Kunz coordinates fail the inequality k1 + k1 >= k2");
    /// # Ok::<(), numsg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroKunzCoordinate`], [`Error::KunzInequality`], or [`Error::TooLarge`] past the
    /// limits of [`Builder::new`].
    pub fn from_kunz<By>(coordinates: impl IntoNumbers<u64, By>) -> Result<Self, Error> {
        Builder::new().with_kunz(coordinates)
    }
}

impl Builder {
    /// As [`NumericalSemigroup::from_apery`], with these settings.
    pub fn with_apery<By>(
        &self,
        elements: impl IntoNumbers<u64, By>,
    ) -> Result<NumericalSemigroup, Error> {
        let mut least: Vec<u64> = elements.into_numbers().collect();
        let n = least.len() as u64;
        if !least.contains(&0) {
            return Err(Error::LacksZero);
        }
        least.sort_unstable_by_key(|&w| (w % n, w));
        if let Some(&[a, b]) = least.array_windows().find(|[a, b]| a % n == b % n) {
            return Err(Error::SameResidue { a, b, n });
        }
        // The numbers are an Apéry set exactly when they and n generate no lesser one of a residue.
        let closure = self.generated_by(least.iter().copied().chain([n]))?;
        let pairs = closure.apery_by_residue(n)?.zip(least);
        let Some((sum, least)) = pairs.filter(|(sum, least)| sum < least).min() else {
            return Ok(closure);
        };
        // Both parts of the first such sum are less than it, and so are among the numbers.
        let (a, b) = closure.split(sum);
        Err(Error::AperyInequality { a, b, least })
    }

    /// As [`NumericalSemigroup::from_kunz`], with these settings.
    pub fn with_kunz<By>(
        &self,
        coordinates: impl IntoNumbers<u64, By>,
    ) -> Result<NumericalSemigroup, Error> {
        let mut least: Vec<u64> = [0].into_iter().chain(coordinates.into_numbers()).collect();
        let m = least.len() as u64;
        for (i, entry) in (1..).zip(&mut least[1..]) {
            if *entry == 0 {
                return Err(Error::ZeroKunzCoordinate { i });
            }
            let multiple = entry.checked_mul(m).ok_or(Limit::Magnitude)?;
            check_magnitude(multiple)?;
            *entry = multiple + i;
        }
        self.with_apery(least).map_err(|error| match error {
            Error::AperyInequality { a, b, .. } => {
                let (i, j) = ((a % m).min(b % m), (a % m).max(b % m));
                Error::KunzInequality { i, j, m }
            }
            other => other,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coordinates_are_accepted_exactly_when_every_inequality_holds() {
        for code in 0..5_u64.pow(4) {
            let k = [1, 5, 25, 125].map(|unit| code / unit % 5 + 1);
            let at = |i: u64| k[i as usize % 5 - 1];
            let fails = |i: u64, j: u64| i + j != 5 && at(i) + at(j) + (i + j) / 5 < at(i + j);
            match NumericalSemigroup::from_kunz(k) {
                Ok(s) => {
                    assert!((1..5).all(|i| (1..5).all(|j| !fails(i, j))));
                    assert!(s.kunz_coordinates().eq(k));
                    for n in s.members().skip(1).take(4) {
                        let again = NumericalSemigroup::from_apery(s.apery(n).unwrap());
                        assert_eq!(again.as_ref(), Ok(&s));
                    }
                }
                Err(Error::KunzInequality { i, j, m: 5 }) => assert!(fails(i, j), "{k:?}"),
                Err(other) => panic!("{k:?}: {other}"),
            }
        }
    }

    #[test]
    fn each_other_fault_is_named() {
        let apery = |list: &[u64]| NumericalSemigroup::from_apery(list).map(|s| s.genus());
        let kunz = |list: &[u64]| NumericalSemigroup::from_kunz(list).map(|s| s.genus());
        assert_eq!((apery(&[0]), kunz(&[])), (Ok(0), Ok(0)));
        assert_eq!(apery(&[]), Err(Error::LacksZero));
        assert_eq!(apery(&[3, 4, 5]), Err(Error::LacksZero));
        let same = Error::SameResidue { a: 4, b: 7, n: 3 };
        assert_eq!(apery(&[7, 0, 4]), Err(same));
        assert_eq!(kunz(&[1, 0]), Err(Error::ZeroKunzCoordinate { i: 2 }));
        assert_eq!(kunz(&[1 << 62]), Err(Limit::Magnitude.into()));
        assert_eq!(kunz(&[u64::MAX]), Err(Limit::Magnitude.into()));
    }
}
