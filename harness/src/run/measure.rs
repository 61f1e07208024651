//! Adding a compared case to the histogram, and to the largest values of the run.

use anyhow::Result;
use numsg_cases::{Argument, Conditions, ErrorCode, FamilyName, Name};

use crate::answer::Answer;
use crate::findings::{Largest, Sizes, Tally, raise};
use crate::judge::Reference;
use crate::trial::{Paths, Subject, Trial};

/// Takes each figure from the oracle's answer where that has it, and otherwise from the source.
pub fn measure(tally: &mut Tally, trial: &Trial, reference: &Reference) -> Result<()> {
    if let Subject::Family(case) = &trial.subject {
        return measure_family(&mut tally.largest, &case.conditions, reference);
    }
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

    reach(tally, trial, given.n, reference);
    let Some(size) = trial.size.filter(|size| size.multiplicity > 0) else {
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
    let largest = &mut tally.largest;
    for (most, value) in [
        (&mut largest.multiplicity, multiplicity),
        (&mut largest.embedding_dimension, dimension),
        (&mut largest.work, multiplicity * dimension),
        (
            &mut largest.number,
            conductor.map_or(0, |c| c.saturating_add(multiplicity - 1)),
        ),
    ] {
        *most = u64::try_from(value).unwrap_or(u64::MAX).max(*most);
    }
    if let Some(conductor) = conductor {
        tally.plot(multiplicity, conductor);
    }
    Ok(())
}

/// An empty family shows nothing about its sizes.
fn measure_family(largest: &mut Largest, family: &Conditions, reference: &Reference) -> Result<()> {
    let count = Answer::parse(&reference.line)?.get(FamilyName::Count.as_str());
    let Some(count @ 1..) = count.and_then(|count| count.parse::<u128>().ok()) else {
        return Ok(());
    };
    let sizes = match family.to_family() {
        Some(_) => &mut largest.families,
        None => &mut largest.families_with_conditions,
    };
    raise(sizes, "count_bits", (count.ilog2() + 1).into());
    for (key, number) in [("genus", &family.genus), ("frobenius", &family.frobenius)] {
        if let Some(number) = number.as_ref().and_then(|number| number.to_u64()) {
            raise(sizes, key, number);
        }
    }
    Ok(())
}

/// Raises the sizes of each invariant that the case asks for.
fn reach(tally: &mut Tally, trial: &Trial, n: Option<u64>, reference: &Reference) {
    /// No number of 64 bits has more.
    const WORD_DIGITS: u64 = 20;
    let size = trial.size.unwrap_or_default();
    let word = |x: u128| x.try_into().unwrap_or(u64::MAX);
    let mut sizes = Sizes {
        multiplicity: word(size.multiplicity),
        generators: word(size.dimension),
        spread: size.spread,
        ..Sizes::default()
    };
    if matches!(trial.paths, Paths::Lattice) {
        sizes.digits.insert(size.dimension.to_string(), size.digits);
    } else if size.digits > WORD_DIGITS {
        sizes.big_table = sizes.multiplicity;
    }
    for &name in trial.names() {
        let listed = reference.lengths.iter().find(|listed| listed.0 == name);
        sizes.length = listed.map_or(0, |listed| listed.1);
        sizes.n = n
            .filter(|_| name.argument() == Some(Argument::N))
            .unwrap_or(0);
        tally.reach(name.as_str(), &sizes);
    }
}
