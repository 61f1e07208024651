//! Adding a compared case to the histogram, and to the largest values of the run.

use anyhow::Result;
use numsg_cases::{ErrorCode, Name};

use crate::answer::Answer;
use crate::findings::{Tally, raise};
use crate::judge::Reference;
use crate::trial::Trial;

/// Takes each figure from the oracle's answer where that has it, and otherwise from the source.
pub fn measure(tally: &mut Tally, trial: &Trial, reference: &Reference) -> Result<()> {
    let Some(given) = trial.semigroup() else {
        return Ok(());
    };
    let largest = &mut tally.largest;
    let form = given.form.as_str();
    match reference.error {
        None => raise(&mut largest.case_lists, form, given.entries),
        Some(ErrorCode::NotCoprime | ErrorCode::NotASemigroup) => {
            raise(&mut largest.invalid_lists, form, given.entries);
            return Ok(());
        }
        Some(_) => return Ok(()),
    }
    largest.number = largest.number.max(given.largest);
    for &(name, length) in &reference.lengths {
        raise(&mut largest.answer_lists, name.as_str(), length);
        match (name, given.n) {
            (Name::Contains, _) => raise(&mut largest.case_lists, "members", length),
            // An Apéry set has n elements exactly when n is a member.
            (Name::Apery | Name::AperyByResidue, Some(n)) if n == length => {
                largest.n_member = largest.n_member.max(n);
            }
            (Name::Apery, Some(n)) => largest.n_gap = largest.n_gap.max(n),
            _ => {}
        }
    }

    let Some(size) = trial.size else {
        return Ok(());
    };
    // A source that knows the conductor has computed all three figures.
    let (mut multiplicity, mut dimension, mut conductor) =
        (size.multiplicity, size.dimension, size.conductor);
    if conductor.is_none() {
        let answer = Answer::parse(&reference.line)?;
        let figure = |name: Name| answer.get(name.as_str())?.parse().ok();
        multiplicity = figure(Name::Multiplicity).unwrap_or(multiplicity);
        dimension = figure(Name::EmbeddingDimension).unwrap_or(dimension);
        conductor = figure(Name::Conductor);
    }
    for (most, value) in [
        (&mut largest.multiplicity, multiplicity),
        (&mut largest.embedding_dimension, dimension),
        (&mut largest.work, multiplicity * dimension),
        (
            &mut largest.number,
            conductor.map_or(0, |c| c + multiplicity - 1),
        ),
    ] {
        *most = u64::try_from(value).unwrap_or(u64::MAX).max(*most);
    }
    if let Some(conductor) = conductor {
        tally.plot(multiplicity, conductor);
    }
    Ok(())
}
