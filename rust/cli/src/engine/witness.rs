//! A case with the witness that lets the oracle confirm its answer.

use std::io::{self, Write};

use numsg::huge::IBig;
use numsg_cases::wire::{self, CaseReader};
use numsg_cases::{Case, ErrorCode, Name, Rejection};

use super::huge::{big, first_other, huge_rejection, needs_no_table, offer};
use super::{Limits, Output};

/// The line of the case, with the key `witness` and a line ending.
pub fn witnessed(case: &Case, limits: &Limits) -> Result<String, Rejection> {
    if !needs_no_table(case) {
        let what = first_other(case).map_or(case.form.as_str(), |name| name.as_str());
        let message = format!("there is no witness for {what}; {}", offer());
        return Err(Rejection::new(ErrorCode::Unsupported, message));
    }
    limits.check_multiplicity(&case.numbers)?;
    let asks = |name| case.names().contains(&name);
    let members = case.members.iter().filter(|_| asks(Name::Contains));
    let witness = limits.huge_builder().witness(
        case.numbers.iter().map(big),
        &members.map(big).collect::<Vec<_>>(),
        asks(Name::PseudoFrobenius) || asks(Name::Type),
    );
    let witness = witness.map_err(huge_rejection)?;
    let row = |row: &Vec<IBig>| list(row.iter().map(IBig::to_string));
    let mut line = case.to_string();
    line.pop();
    Ok(format!(
        "{line},\"witness\":{{\"generators\":{},\"vectors\":{},\"points\":{}}}}}\n",
        row(&witness.generators),
        list(witness.vectors.iter().map(row)),
        list(witness.points.iter().map(row)),
    ))
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

/// Answers each case on standard input, once `complete` has added to it, with that line or an error.
pub fn serve_witnesses(limits: &Limits, complete: impl Fn(Case) -> Case) -> io::Result<()> {
    let mut cases = CaseReader::new(io::stdin().lock());
    let mut out = Output::stdout();
    while let Some(case) = cases.next_case(|| out.flush())? {
        let line = (case.map(&complete))
            .and_then(|case| witnessed(&case, limits).map_err(|fault| fault.with_id(case.id)));
        match line {
            Ok(line) => out.write_all(line.as_bytes())?,
            Err(rejection) => wire::write_rejection(&rejection, &mut out)?,
        }
    }
    out.flush()
}
