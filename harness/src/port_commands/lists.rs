//! What `list` must print, as lines of JSON or as CSV.

use std::collections::HashMap;

use anyhow::Result;
use numsg_cases::{Case, FamilyName, Form, Name};

use super::answers::{Answers, Reply, compact};
use super::bias;
use super::choice::Choice;
use super::command::{Extent, List, Table, joined};
use super::tables::{Expected, spaced};

pub fn list(
    choice: &Choice,
    list: &List,
    printed: &str,
    answers: &mut Answers,
) -> Result<Expected> {
    let (table, mut out) = (&list.table, Expected::default());
    let printed: Vec<_> = printed.lines().skip(table.is_csv.into()).collect();
    let shown: Vec<_> = (printed.iter())
        .map(|line| compact(line.split(['[', ']']).nth(1).unwrap_or_default()))
        .collect();
    let places: HashMap<_, _> = shown.iter().zip(0..).collect();
    let semigroups = match list.extent {
        Extent::Whole | Extent::Shards(_) => listed(choice, answers)?,
        Extent::Head(_) => places.keys().map(|&it| it.clone()).collect(),
        Extent::Sample { size, .. } => shown.iter().take(size).cloned().collect(),
    };
    let mut names = vec![Name::MinimalGenerators];
    names.extend((table.ask.iter().flatten()).filter(|&&it| it != Name::MinimalGenerators));
    let is_listed = matches!(list.extent, Extent::Whole | Extent::Shards(_));
    // All that is printed is then known, and one Frobenius number leaves the order open.
    let is_bare = is_listed
        && names.len() == 1
        && matches!(choice.families(), (one, true) if one.len() == 1 && one[0].frobenius.is_some());

    let mut rows = Vec::new();
    for generators in &semigroups {
        let row = match is_bare {
            true => Some((0, Ok([(names[0], format!("[{generators}]"))].into()))),
            false => chosen(generators, choice, table, &names, answers)?,
        };
        if let Some((frobenius, reply)) = row
            && (is_listed || has_members_and_gaps(generators, choice, answers)?)
        {
            let place = places.get(generators).copied().unwrap_or(usize::MAX);
            rows.push((frobenius, place, generators, reply));
        }
    }
    match list.extent {
        Extent::Whole | Extent::Head(_) => {
            rows.sort_by_key(|&(frobenius, place, ..)| (frobenius, place))
        }
        Extent::Shards(_) => rows.sort_by_key(|&(_, place, ..)| place),
        Extent::Sample { .. } => {}
    }

    if table.is_csv {
        let n = if table.n.is_some() { ",n" } else { "" };
        out.text = format!("{}{n}\n", joined(&names, ","));
    }
    let case = table.completed(Case::new(Form::Generators, Vec::new()), &names);
    for (_, place, generators, reply) in &rows {
        if table.is_csv {
            csv_row(&mut out, &case, reply);
        } else {
            let name = format!("[{}]: ", spaced(generators));
            out.json(&case, reply, &name, printed.get(*place).unwrap_or(&""));
        }
    }
    if let Extent::Head(lines) | Extent::Sample { size: lines, .. } = list.extent
        && rows.len() + usize::from(table.is_csv) < lines
    {
        out.text += "(another semigroup of the family)\n";
    }
    if let Extent::Sample { size, .. } = list.extent {
        // Draws that are not all in the family are wrong already.
        if rows.len() == size {
            let bias = match size >= bias::LARGE_SAMPLE {
                true => bias::in_semigroups(&semigroups, &kept(choice, answers)?),
                false => bias::in_members(&semigroups, choice, answers)?,
            };
            out.text += &bias.unwrap_or_default();
        }
        out.text = out.text.repeat(2);
    }
    Ok(out)
}

fn csv_row(out: &mut Expected, case: &Case, reply: &Reply) {
    let Ok(values) = reply else {
        out.status = 1;
        return;
    };
    let cells = case.names().iter().map(|name| match &values[name] {
        list if list.starts_with('[') => format!("\"{}\"", spaced(list)),
        value => value.clone(),
    });
    out.text += &(joined(cells.chain(case.n.iter().map(ToString::to_string)), ",") + "\n");
}

/// The generators of each semigroup that the choice keeps.
fn kept(choice: &Choice, answers: &mut Answers) -> Result<Vec<String>> {
    let mut kept = Vec::new();
    for generators in listed(choice, answers)? {
        if chosen(&generators, choice, &Table::default(), &[], answers)?.is_some() {
            kept.push(generators);
        }
    }
    Ok(kept)
}

/// The generators of each semigroup in the choice's families, of which its filters may keep only some.
pub fn listed(choice: &Choice, answers: &mut Answers) -> Result<Vec<String>> {
    let mut all = Vec::new();
    for family in choice.families().0 {
        let listed = answers.of_family(&family, FamilyName::Semigroups)?;
        let lists = listed.trim_matches(['[', ']']).split_terminator("],[");
        all.extend(lists.map(str::to_owned));
    }
    Ok(all)
}

/// The Frobenius number and the answer of a semigroup, if the choice's ranges and filters keep it.
pub fn chosen(
    generators: &str,
    choice: &Choice,
    table: &Table,
    names: &[Name],
    answers: &mut Answers,
) -> Result<Option<(i64, Reply)>> {
    let Some(case) = generated(generators) else {
        return Ok(None);
    };
    let mut deciding = vec![Name::Frobenius, Name::Genus, Name::Multiplicity];
    deciding.extend(choice.names());
    let mut ask = |names: &[Name]| answers.of(&table.completed(case.clone(), names));
    let reply = ask(&[names, &deciding].concat())?;
    let values = match &reply {
        Ok(_) => reply.clone(),
        Err(_) => ask(&deciding)?,
    };
    match values {
        Ok(values) if choice.keeps(&values) => Ok(Some((values[&Name::Frobenius].parse()?, reply))),
        _ => Ok(None),
    }
}

fn has_members_and_gaps(generators: &str, choice: &Choice, answers: &mut Answers) -> Result<bool> {
    let members = choice.containing.iter().flatten().map(|&x| (x, true));
    let (numbers, wanted): (Vec<_>, Vec<_>) = members
        .chain(choice.avoiding.iter().map(|&x| (x, false)))
        .unzip();
    let Some(mut case) = generated(generators).filter(|_| !numbers.is_empty()) else {
        return Ok(numbers.is_empty());
    };
    case.members = numbers.into_iter().map(Into::into).collect();
    case.ask = Some(vec![Name::Contains]);
    Ok((answers.of(&case)?)
        .is_ok_and(|it| it[&Name::Contains] == format!("[{}]", joined(wanted, ","))))
}

fn generated(generators: &str) -> Option<Case> {
    let numbers = generators.split(',').map(|word| word.parse().ok());
    Some(Case::new(Form::Generators, numbers.collect::<Option<_>>()?))
}
