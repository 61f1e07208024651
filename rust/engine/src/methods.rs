//! How each invariant is computed: one row for each, and the only place that a new one needs here.

use numsg::{Error, paper};
use numsg_cases::Name;

use crate::huge::{HugeCase, big};
use crate::limits::{LISTING_BYTES, NoValue, check_memory};
use crate::naturals::Source;
use crate::table::TableCase;
use crate::value::Notation::{Equation, Fraction, Polynomial, Rows, Sequence};
use crate::value::Value;

type Check = fn(&TableCase<'_>) -> Result<(), NoValue>;
type ByTable = for<'a> fn(&TableCase<'a>) -> Result<Value<'a>, NoValue>;
type ForHuge = fn(&HugeCase<'_>) -> Result<Value<'static>, NoValue>;
/// It takes the semigroup and `n`.
type ByPaper = fn(&paper::Semigroup, u64) -> Result<Value<'static>, Error>;

/// The ways to compute one invariant.
pub struct Methods {
    /// Runs before any value is taken from the table. It refuses what the case itself shows to be
    /// too large, and finds the errors that take precedence over `too_large`.
    pub check: Option<Check>,
    pub table: ByTable,
    pub huge: Option<ForHuge>,
    pub paper: Option<ByPaper>,
}

fn table(table: ByTable) -> Methods {
    Methods {
        check: None,
        table,
        huge: None,
        paper: None,
    }
}

impl Methods {
    fn checked(mut self, check: Check) -> Self {
        self.check = Some(check);
        self
    }

    fn huge(mut self, huge: ForHuge) -> Self {
        self.huge = Some(huge);
        self
    }

    fn paper(mut self, paper: ByPaper) -> Self {
        self.paper = Some(paper);
        self
    }
}

#[deny(clippy::wildcard_enum_match_arm)]
#[inline]
pub fn methods(name: Name) -> Result<Methods, NoValue> {
    Ok(match name {
        Name::Gaps => table(|q| {
            let s = q.for_listing()?;
            q.sized(s.genus(), || Ok(Source::Gaps(s).into()))
        })
        .paper(|s, _| Ok(s.gaps().to_vec().into())),
        Name::SmallElements => table(|q| {
            let s = q.for_listing()?;
            q.sized(s.small_elements_len(), || {
                Ok(Source::SmallElements(s).into())
            })
        })
        .paper(|s, _| Ok(s.small_elements().into())),
        Name::Apery => table(|q| {
            let (s, n) = (q.for_listing()?, q.n()?);
            q.sized(s.apery_len(n), || {
                s.apery(n).map(|_| Source::Apery(s, n).into())
            })
        })
        .checked(check_n)
        .paper(|s, n| Ok(s.apery(n)?.into())),
        Name::AperyByResidue => table(|q| {
            let (s, n) = (q.semigroup()?, q.n()?);
            q.sized(n, || Ok(Value::naturals(s.apery_by_residue(n)?)))
        })
        .checked(check_member_n)
        .paper(|s, n| Ok(s.apery_2(n)?.into())),
        Name::Multiplicity => table(|q| Ok(q.semigroup()?.multiplicity().into()))
            .huge(|q| Ok(q.semigroup.multiplicity().into()))
            .paper(|s, _| Ok(s.multiplicity().into())),
        Name::Conductor => table(|q| Ok(q.semigroup()?.conductor().into()))
            .huge(|q| Ok(q.semigroup.conductor().into()))
            .paper(|s, _| Ok(s.conductor().into())),
        Name::Frobenius => table(|q| Ok(q.semigroup()?.frobenius().into()))
            .huge(|q| Ok(q.semigroup.frobenius().into()))
            .paper(|s, _| Ok(s.frobenius().into())),
        Name::Genus => table(|q| Ok(q.semigroup()?.genus().into()))
            .huge(|q| Ok(q.semigroup.genus().into()))
            .paper(|s, _| Ok((s.gaps().len() as u64).into())),
        Name::Contains => table(|q| {
            let (s, members) = (q.semigroup()?, q.members());
            let answers = members.iter().map(|&x| s.contains(x));
            q.sized(members.len() as u64, || Ok(Value::list(answers)))
        })
        .huge(|q| {
            let answers = q.members.iter().map(|x| q.semigroup.contains(&big(x)));
            q.list(answers.collect::<Result<Vec<_>, _>>()?)
        }),
        Name::MinimalGenerators => table(|q| {
            let generators = q.semigroup()?.minimal_generators();
            q.sized(generators.len() as u64, || Ok(generators.into()))
        })
        .huge(|q| q.list(q.semigroup.minimal_generators())),
        Name::EmbeddingDimension => table(|q| Ok(q.semigroup()?.embedding_dimension().into()))
            .huge(|q| Ok(q.semigroup.embedding_dimension().into())),
        Name::PseudoFrobenius => table(|q| {
            let s = q.for_listing()?;
            q.sized(s.semigroup_type(), || Ok(Value::list(s.pseudo_frobenius())))
        })
        .huge(|q| q.list(q.semigroup.pseudo_frobenius()?.iter().cloned())),
        Name::Type => table(|q| Ok(q.semigroup()?.semigroup_type().into()))
            .huge(|q| Ok(q.semigroup.semigroup_type()?.into())),
        Name::SpecialGaps => table(|q| {
            let s = q.for_listing()?;
            q.counted(|| s.special_gaps(), Value::naturals)
        }),
        Name::KunzCoordinates => table(|q| {
            let s = q.semigroup()?;
            q.counted(|| s.kunz_coordinates(), Value::naturals)
        })
        .checked(check_kunz),
        Name::IsSymmetric => table(|q| Ok(q.semigroup()?.is_symmetric().into()))
            .huge(|q| Ok(q.semigroup.is_symmetric().into())),
        Name::IsPseudoSymmetric => table(|q| Ok(q.semigroup()?.is_pseudo_symmetric().into()))
            .huge(|q| Ok(q.semigroup.is_pseudo_symmetric().into())),
        Name::WilfNumber => table(|q| Ok(q.semigroup()?.wilf_number().into()))
            .huge(|q| Ok(q.semigroup.wilf_number().into())),
        Name::IsMed => table(|q| Ok(q.semigroup()?.is_med().into())),
        Name::Factorizations => table(|q| {
            let (s, n) = (q.semigroup()?, q.n()?);
            let count = s
                .denumerant(n)?
                .to_i128()
                .and_then(|count| count.try_into().ok());
            let size = u64::saturating_mul(count.unwrap_or(u64::MAX), s.embedding_dimension());
            q.sized(size, || Ok(Value::written_as(Rows, s.factorizations(n)?)))
        }),
        Name::Denumerant => table(|q| Ok(q.semigroup()?.denumerant(q.n()?)?.into())),
        Name::LengthSet => table(|q| {
            let lengths = q.semigroup()?.length_set(q.n()?)?;
            q.counted(|| q.to_just_past_limit(lengths.clone()), Value::naturals)
        }),
        Name::BettiElements => table(|q| {
            let elements = q.semigroup()?.betti_elements()?;
            q.sized(elements.len() as u64, || Ok(Value::naturals(elements)))
        }),
        Name::MinimalPresentation => table(|q| {
            let s = q.semigroup()?;
            let size = (s.minimal_presentation_len()?).saturating_mul(2 * s.embedding_dimension());
            let relation = |[left, right]: [Vec<u64>; 2]| Value::pair(Equation, left, right);
            q.sized(size, || {
                Ok(Value::written_as(
                    Rows,
                    s.minimal_presentation()?.map(relation),
                ))
            })
        }),
        Name::IsCompleteIntersection => {
            table(|q| Ok(q.semigroup()?.is_complete_intersection().into()))
        }
        Name::CatenaryDegree => table(|q| Ok(q.semigroup()?.catenary_degree()?.into())),
        Name::TameDegree => table(|q| Ok(q.semigroup()?.tame_degree()?.into())),
        Name::OmegaPrimality => table(|q| Ok(q.semigroup()?.omega_primality()?.into())),
        Name::Elasticity => table(|q| {
            let (longest, shortest) = q.semigroup()?.elasticity();
            q.sized(2, || Ok(Value::pair(Fraction, longest, shortest)))
        }),
        Name::DeltaSet => table(|q| {
            let gaps = q.semigroup()?.delta_set()?;
            q.sized(gaps.len() as u64, || Ok(gaps.into()))
        }),
        Name::HilbertNumerator => table(|q| {
            let terms = q.for_listing()?.hilbert_numerator()?;
            let terms = terms.map(|(power, coefficient)| Value::pair(Sequence, power, coefficient));
            q.sized(2 * terms.len() as u64, || {
                Ok(Value::written_as(Polynomial, terms))
            })
        }),
        Name::IsIrreducible => table(|q| Ok(q.semigroup()?.is_irreducible().into())),
        Name::IsAlmostSymmetric => table(|q| Ok(q.semigroup()?.is_almost_symmetric().into())),
        Name::IsTelescopic => table(|q| Ok(q.semigroup()?.is_telescopic().into())),
        Name::IsArf => table(|q| Ok(q.semigroup()?.is_arf().into())),
        Name::ArfClosure => table(|q| {
            let s = q.for_listing()?;
            q.sized(s.multiplicity(), || Ok(Value::naturals(s.arf_closure())))
        })
        .checked(check_arf_closure),
        Name::MultiplicitySequence => table(|q| {
            let s = q.semigroup()?;
            q.sized(s.multiplicity_sequence_len(), || {
                Ok(Value::naturals(s.multiplicity_sequence()))
            })
        }),
        Name::FundamentalGaps => table(|q| {
            let s = q.semigroup()?;
            q.sized(s.fundamental_gaps_len(), || {
                // It sorts a second list as long as the Apéry set.
                check_memory(s, 8 + LISTING_BYTES)?;
                Ok(Source::FundamentalGaps(s).into())
            })
        }),
        Name::EliahouNumber => table(|q| Ok(q.semigroup()?.eliahou_number().into())),
        // `Name` is not exhaustive outside its crate. The lint above and a test keep this unreached.
        _ => return Err(NoValue::NoMethod),
    })
}

/// An Apéry set has an entry for each residue modulo `n`.
fn check_n(q: &TableCase<'_>) -> Result<(), NoValue> {
    q.check_size(q.n_at_least()?)
}

fn check_member_n(q: &TableCase<'_>) -> Result<(), NoValue> {
    check_n(q)?;
    Ok(q.semigroup()?.apery_by_residue(q.n()?).map(drop)?)
}

/// There is a Kunz coordinate for each non-zero residue.
fn check_kunz(q: &TableCase<'_>) -> Result<(), NoValue> {
    q.check_size(q.multiplicity_at_least()? - 1)
}

/// The Arf closure has a generator for each residue.
fn check_arf_closure(q: &TableCase<'_>) -> Result<(), NoValue> {
    q.check_size(q.multiplicity_at_least()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_invariant_has_the_methods_that_the_catalogue_gives_it() {
        for &name in Name::ALL {
            let row = methods(name).unwrap_or_else(|_| panic!("{name} has no row"));
            assert_eq!(row.huge.is_some(), name.takes_huge(), "{name}");
            assert_eq!(row.paper.is_some(), Name::CORE.contains(&name), "{name}");
        }
    }
}
