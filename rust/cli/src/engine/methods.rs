//! The fast engine's method for each invariant.

use numsg_cases::Name;

use super::limits::{LISTING_BYTES, check_memory};
use super::question::{NoValue, Question};
use super::value::Value;

type Check = fn(&Question<'_>) -> Result<(), NoValue>;
type Compute = for<'a> fn(&'a Question<'_>) -> Result<Value<'a>, NoValue>;

/// How one invariant is answered.
pub struct Method {
    /// Runs before any value of the case is computed. It refuses what the case itself shows to be
    /// too large, and finds the errors that take precedence over `too_large`.
    pub check: Option<Check>,
    pub compute: Compute,
}

/// The method for an invariant.
#[deny(clippy::wildcard_enum_match_arm)]
pub fn method(name: Name) -> Result<Method, NoValue> {
    let plain = |compute| Method {
        check: None,
        compute,
    };
    let checked = |check, compute| Method {
        check: Some(check),
        compute,
    };
    Ok(match name {
        Name::Gaps => plain(|q| {
            let s = q.for_listing()?;
            q.sized(s.genus(), || Ok(Value::naturals(s.gaps())))
        }),
        Name::SmallElements => plain(|q| {
            let s = q.for_listing()?;
            q.sized(s.small_elements_len(), || {
                Ok(Value::naturals(s.small_elements()))
            })
        }),
        Name::Apery => checked(check_n, |q| {
            let (s, n) = (q.for_listing()?, q.n()?);
            q.sized(s.apery_len(n), || Ok(Value::naturals(s.apery(n)?)))
        }),
        Name::AperyByResidue => checked(check_member_n, |q| {
            let (s, n) = (q.semigroup()?, q.n()?);
            q.sized(n, || Ok(Value::naturals(s.apery_by_residue(n)?)))
        }),
        Name::Multiplicity => plain(|q| Ok(q.semigroup()?.multiplicity().into())),
        Name::Conductor => plain(|q| Ok(q.semigroup()?.conductor().into())),
        Name::Frobenius => plain(|q| Ok(q.semigroup()?.frobenius().into())),
        Name::Genus => plain(|q| Ok(q.semigroup()?.genus().into())),
        Name::Contains => plain(|q| {
            let s = q.semigroup()?;
            q.counted(|| q.members().iter().map(|&x| s.contains(x)), Value::list)
        }),
        Name::MinimalGenerators => plain(|q| {
            let generators = q.semigroup()?.minimal_generators();
            q.counted(|| generators.iter().copied(), Value::naturals)
        }),
        Name::EmbeddingDimension => plain(|q| Ok(q.semigroup()?.embedding_dimension().into())),
        Name::PseudoFrobenius => plain(|q| {
            let s = q.for_listing()?;
            q.counted(|| s.pseudo_frobenius(), Value::list)
        }),
        Name::Type => plain(|q| Ok(q.semigroup()?.semigroup_type().into())),
        Name::SpecialGaps => plain(|q| {
            let s = q.for_listing()?;
            q.counted(|| s.special_gaps(), Value::naturals)
        }),
        Name::KunzCoordinates => checked(check_kunz, |q| {
            let s = q.semigroup()?;
            q.counted(|| s.kunz_coordinates(), Value::naturals)
        }),
        Name::IsSymmetric => plain(|q| Ok(q.semigroup()?.is_symmetric().into())),
        Name::IsPseudoSymmetric => plain(|q| Ok(q.semigroup()?.is_pseudo_symmetric().into())),
        Name::WilfNumber => plain(|q| Ok(q.semigroup()?.wilf_number().into())),
        Name::IsMed => plain(|q| Ok(q.semigroup()?.is_med().into())),
        Name::Factorizations => plain(|q| {
            let (s, n) = (q.semigroup()?, q.n()?);
            let count = s.denumerant(n)?.to_i128().and_then(|it| it.try_into().ok());
            let size = u64::saturating_mul(count.unwrap_or(u64::MAX), s.embedding_dimension());
            q.sized(size, || Ok(Value::vectors(s.factorizations(n)?)))
        }),
        Name::Denumerant => plain(|q| Ok(q.semigroup()?.denumerant(q.n()?)?.into())),
        Name::LengthSet => plain(|q| {
            let lengths = q.semigroup()?.length_set(q.n()?)?;
            q.counted(|| q.to_just_past_limit(lengths.clone()), Value::naturals)
        }),
        Name::BettiElements => plain(|q| {
            let elements = q.semigroup()?.betti_elements()?;
            q.sized(elements.len() as u64, || Ok(Value::naturals(elements)))
        }),
        Name::MinimalPresentation => plain(|q| {
            let s = q.semigroup()?;
            let size = (s.minimal_presentation_len()?).saturating_mul(2 * s.embedding_dimension());
            q.sized(size, || Ok(Value::relations(s.minimal_presentation()?)))
        }),
        Name::IsCompleteIntersection => {
            plain(|q| Ok(q.semigroup()?.is_complete_intersection().into()))
        }
        Name::CatenaryDegree => plain(|q| Ok(q.semigroup()?.catenary_degree()?.into())),
        Name::TameDegree => plain(|q| Ok(q.semigroup()?.tame_degree()?.into())),
        Name::OmegaPrimality => plain(|q| Ok(q.semigroup()?.omega_primality()?.into())),
        Name::Elasticity => plain(|q| {
            let s = q.semigroup()?;
            q.sized(2, || Ok(Value::fraction(s.elasticity())))
        }),
        Name::DeltaSet => plain(|q| {
            let gaps = q.semigroup()?.delta_set()?;
            q.sized(gaps.len() as u64, || Ok(Value::naturals(gaps.into_iter())))
        }),
        Name::HilbertNumerator => plain(|q| {
            let terms = q.for_listing()?.hilbert_numerator()?;
            q.sized(2 * terms.len() as u64, || Ok(Value::polynomial(terms)))
        }),
        Name::IsIrreducible => plain(|q| Ok(q.semigroup()?.is_irreducible().into())),
        Name::IsAlmostSymmetric => plain(|q| Ok(q.semigroup()?.is_almost_symmetric().into())),
        Name::IsTelescopic => plain(|q| Ok(q.semigroup()?.is_telescopic().into())),
        Name::IsArf => plain(|q| Ok(q.semigroup()?.is_arf().into())),
        Name::ArfClosure => checked(check_arf_closure, |q| {
            let s = q.for_listing()?;
            q.sized(s.multiplicity(), || Ok(Value::naturals(s.arf_closure())))
        }),
        Name::MultiplicitySequence => plain(|q| {
            let s = q.semigroup()?;
            q.sized(s.multiplicity_sequence_len(), || {
                Ok(Value::naturals(s.multiplicity_sequence()))
            })
        }),
        Name::FundamentalGaps => plain(|q| {
            let s = q.semigroup()?;
            q.sized(s.fundamental_gaps_len(), || {
                // It sorts a second list as long as the Apéry set.
                check_memory(s, 8 + LISTING_BYTES)?;
                Ok(Value::naturals(s.fundamental_gaps()))
            })
        }),
        Name::EliahouNumber => plain(|q| Ok(q.semigroup()?.eliahou_number().into())),
        // `Name` is not exhaustive outside its crate. The lint above and a test keep this unreached.
        _ => return Err(NoValue::NoMethod),
    })
}

/// An Apéry set has an entry for each residue modulo `n`.
fn check_n(q: &Question<'_>) -> Result<(), NoValue> {
    q.check_size(q.n_at_least()?)
}

fn check_member_n(q: &Question<'_>) -> Result<(), NoValue> {
    check_n(q)?;
    Ok(q.semigroup()?.apery_by_residue(q.n()?).map(drop)?)
}

/// There is a Kunz coordinate for each non-zero residue.
fn check_kunz(q: &Question<'_>) -> Result<(), NoValue> {
    q.check_size(q.multiplicity_at_least()? - 1)
}

/// The Arf closure has a generator for each residue.
fn check_arf_closure(q: &Question<'_>) -> Result<(), NoValue> {
    q.check_size(q.multiplicity_at_least()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_invariant_has_a_method() {
        for &name in Name::ALL {
            assert!(method(name).is_ok(), "{name}");
        }
    }
}
