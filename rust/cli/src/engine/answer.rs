//! The fast engine: one row for each name.

use std::io::{self, Write};

use numsg::{Builder, NumericalSemigroup};
use numsg_cases::{Case, ErrorCode, Name, Rejection};

use super::limits::{check_listing_memory, rejection, semigroup};
use super::{Limits, Output, Style, forecast};

/// A case that has passed every check, so that nothing but the output can fail its answer.
pub struct Answer {
    case: Case<u64>,
    semigroup: NumericalSemigroup,
    n: u64,
}

impl Answer {
    /// Builds the semigroup with `builder`, and checks every name that the case asks for.
    pub fn new(mut case: Case<u64>, builder: &Builder, limits: &Limits) -> Result<Self, Rejection> {
        let built = forecast::check(&case, limits)
            .and_then(|()| semigroup(builder, case.form, std::mem::take(&mut case.numbers)));
        let semigroup = match built {
            Ok(semigroup) => semigroup,
            Err(rejection) => return Err(rejection.with_id(case.id)),
        };
        let n = case.n.unwrap_or(semigroup.multiplicity());
        let answer = Self { case, semigroup, n };
        match answer.check(limits) {
            Ok(()) => Ok(answer),
            Err(rejection) => Err(rejection.with_id(answer.case.id)),
        }
    }

    fn check(&self, limits: &Limits) -> Result<(), Rejection> {
        let (s, names) = (&self.semigroup, self.case.names());
        if names.contains(&Name::AperyByResidue) {
            s.apery_by_residue(self.n).map(drop).map_err(rejection)?;
        }
        let is_sorted_list = |name: &Name| {
            use Name::*;
            matches!(
                name,
                Gaps | SmallElements | Apery | PseudoFrobenius | SpecialGaps
            )
        };
        if names.iter().any(is_sorted_list) {
            check_listing_memory(s)?;
        }
        for &name in names {
            let length = match name {
                Name::Gaps => s.genus(),
                Name::SmallElements => s.conductor() - s.genus() + 1,
                Name::Apery | Name::AperyByResidue => s.apery_len(self.n),
                Name::Contains => self.case.members.len() as u64,
                Name::MinimalGenerators => s.embedding_dimension(),
                Name::KunzCoordinates => s.multiplicity() - 1,
                // These two are no longer than the multiplicity, which saves counting them.
                Name::PseudoFrobenius if s.multiplicity() > limits.max_list => s.semigroup_type(),
                Name::SpecialGaps if s.multiplicity() > limits.max_list => {
                    s.special_gaps().count() as u64
                }
                _ => 0,
            };
            limits.check_length(name, length)?;
        }
        if names.contains(&Name::Apery) {
            s.apery(self.n).map(drop).map_err(rejection)?;
        }
        Ok(())
    }

    /// Writes the answer as a line of JSON.
    pub fn write_line(&self, out: &mut Output<impl Write>) -> io::Result<()> {
        out.answer(self.case.id.as_deref(), self.case.names(), |out, name| {
            self.write_value(name, Style::Json, out)
        })
    }

    /// Writes the value of one of the names that the case asks for, with no line ending.
    pub fn write_value(
        &self,
        name: Name,
        style: Style,
        out: &mut Output<impl Write>,
    ) -> io::Result<()> {
        let s = &self.semigroup;
        match name {
            Name::Gaps => out.naturals(style, s.gaps()),
            Name::SmallElements => out.naturals(style, s.small_elements()),
            Name::Apery => out.naturals(style, s.apery(self.n).map_err(io::Error::other)?),
            Name::AperyByResidue => {
                out.naturals(style, s.apery_by_residue(self.n).map_err(io::Error::other)?)
            }
            Name::Multiplicity => out.integer(s.multiplicity()),
            Name::Conductor => out.integer(s.conductor()),
            Name::Frobenius => out.integer(s.frobenius()),
            Name::Genus => out.integer(s.genus()),
            Name::Contains => out.list(
                style,
                self.case.members.iter().map(|&x| s.contains(x)),
                Output::boolean,
            ),
            Name::MinimalGenerators => out.naturals(style, s.minimal_generators().iter().copied()),
            Name::EmbeddingDimension => out.integer(s.embedding_dimension()),
            Name::PseudoFrobenius => out.list(style, s.pseudo_frobenius(), Output::integer),
            Name::Type => out.integer(s.semigroup_type()),
            Name::SpecialGaps => out.naturals(style, s.special_gaps()),
            Name::KunzCoordinates => out.naturals(style, s.kunz_coordinates()),
            Name::IsSymmetric => out.boolean(s.is_symmetric()),
            Name::IsPseudoSymmetric => out.boolean(s.is_pseudo_symmetric()),
            Name::WilfNumber => out.integer(s.wilf_number()),
            _ => Err(io::Error::other(Rejection::new(
                ErrorCode::Unsupported,
                format!("{name} has no method"),
            ))),
        }
    }
}
