//! A certificate about one semigroup.

use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::{Argument, Case, ErrorCode, Name, Natural};

use crate::answer::Answer;
use crate::engine::{Engine, Oracle, Search, with_witness};
use crate::output::terminal;
use crate::prover::{Certificate, MAX_ENTRIES, Value, witness_term};
use crate::text::count;
use crate::trial::Trial;

const DEFAULT_ASK: &[Name] = &[
    Name::Multiplicity,
    Name::Frobenius,
    Name::Genus,
    Name::MinimalGenerators,
    Name::Apery,
    Name::Gaps,
];

/// The longest list that is stated without being asked for.
const MAX_DEFAULT_ENTRIES: usize = 200;

const DEFAULT_MAX_MULTIPLICITY: u64 = 200_000;

/// The options that only one semigroup takes.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct Question {
    /// The number for Apéry sets and factorizations [default: the multiplicity]
    #[arg(short)]
    n: Option<Natural>,
    /// State whether each of these numbers is a member
    #[arg(
        long,
        value_name = "NUMBERS",
        value_delimiter = ',',
        required_if_eq("ask", "contains")
    )]
    members: Vec<Natural>,
    /// Refuse a larger multiplicity; the kernel's time and memory grow with it [default: 200000
    /// for a table, and none for the invariants that need no table]
    #[arg(long, value_name = "N")]
    max_multiplicity: Option<u64>,
}

/// The certificate for the oracle's answers. Nothing here is trusted: the prover checks the text.
pub fn propose(args: &Question, asked: &[Name], mut case: Case, engine: &Engine) -> Result<String> {
    for (list, what) in [(&case.numbers, "generators"), (&args.members, "members")] {
        ensure!(
            list.len() <= MAX_ENTRIES,
            "there are more {what} than a certificate's limit of {MAX_ENTRIES}"
        );
    }
    let mut names = if asked.is_empty() {
        DEFAULT_ASK.to_vec()
    } else {
        asked.to_vec()
    };
    names.extend((!args.members.is_empty()).then_some(Name::Contains));
    let takes_n = |name: &Name| name.argument() == Some(Argument::N);
    ensure!(
        args.n.is_none() || names.iter().any(takes_n),
        "-n is for Apéry sets and factorizations, and --ask names none of those"
    );
    let is_chosen = |name: Name| {
        !asked.is_empty() || name == Name::Contains || (takes_n(&name) && args.n.is_some())
    };

    let limit = args.max_multiplicity.unwrap_or(DEFAULT_MAX_MULTIPLICITY);
    let table = engine.with(&format!("--max-multiplicity {limit}"))?;
    let lattice = engine.with("--method lattice")?.with_our_witnesses()?;
    let (mut oracle, mut witness) = (Oracle::new(&table, Duration::ZERO), None);
    case.members.clone_from(&args.members);
    let needs_table = |name: &Name| !name.takes_huge();
    if args.max_multiplicity.is_none()
        && !names
            .iter()
            .any(|name| is_chosen(*name) && needs_table(name))
        && is_refused(&mut oracle, &mut case)?
    {
        for name in names.extract_if(.., |name| needs_table(name)) {
            terminal::note(&format!("note: {name} needs a table, so it is left out"));
        }
        oracle = Oracle::new(&lattice, Duration::ZERO);
        case.ask = Some(names.clone());
        witness = search(&mut oracle, &case)?;
    }
    let mut ask =
        |case: &mut Case, name, room| ask(&mut oracle, case, witness.as_deref(), name, room);

    let multiplicity =
        ask(&mut case, Name::Multiplicity, 1)?.context("the oracle gives no multiplicity")?;
    let n = args.n.clone().unwrap_or(multiplicity.parse()?);
    case.n = Some(n.clone());
    let mut results = Vec::new();
    for name in names {
        if results.iter().any(|&(stated, _)| stated == name) {
            continue;
        }
        let room = if is_chosen(name) {
            MAX_ENTRIES
        } else {
            MAX_DEFAULT_ENTRIES
        };
        let too_long = format!("{name} has more than {} entries", count(room as u64));
        match ask(&mut case, name, room)? {
            Some(value) => results.push((name, value)),
            None if is_chosen(name) => bail!(
                "{too_long}, a certificate's limit; state a number such as genus or frobenius, or --members"
            ),
            None => terminal::note(&format!("note: {too_long}, so it is left out")),
        }
    }
    Ok(Certificate {
        generators: &case.numbers,
        n: &n,
        members: &args.members,
        results,
        witness: witness.as_deref().map(witness_term).transpose()?,
    }
    .text())
}

/// Whether the multiplicity is past the oracle's limit.
fn is_refused(oracle: &mut Oracle, case: &mut Case) -> Result<bool> {
    case.ask = Some(vec![Name::Multiplicity]);
    let line = oracle.answer(&Trial::from_case(case.clone()))?;
    Ok(Answer::parse(&line)?.error() == Some(ErrorCode::TooLarge))
}

/// The port's witness. With no port the kernel must search, as it can for three generators.
fn search(oracle: &mut Oracle, case: &Case) -> Result<Option<String>> {
    match oracle.search(case)? {
        None => Ok(None),
        Some(Search::Found(witness)) => {
            ensure!(
                witness.matches('[').count() <= MAX_ENTRIES,
                "the witness has more vectors and points than a certificate's limit of {MAX_ENTRIES}"
            );
            Ok(Some(witness))
        }
        Some(Search::Refused(message)) => bail!("there is nothing to certify: {message}"),
        Some(Search::Failed(what)) => bail!("`numsg witness` {what}"),
    }
}

/// The value of a name as a term, or `None` where it has more than `room` entries.
fn ask(
    oracle: &mut Oracle,
    case: &mut Case,
    witness: Option<&str>,
    name: Name,
    room: usize,
) -> Result<Option<String>> {
    case.ask = Some(vec![name]);
    let line = match witness {
        Some(witness) => oracle.answer(&with_witness(case.clone(), witness))?,
        None => oracle.answer(&Trial::from_case(case.clone()))?,
    };
    let answer = Answer::parse(&line)?;
    match answer.error() {
        // The multiplicity is asked first, so a later refusal is for the length of a list, unless
        // it is for the work of a search.
        Some(ErrorCode::TooLarge) if name.is_search() => bail!(
            "{name} is too large to certify: {}",
            answer.string("message").unwrap_or_default()
        ),
        Some(ErrorCode::TooLarge) if name != Name::Multiplicity => Ok(None),
        Some(code) => bail!(
            "there is nothing to certify: {}",
            answer.string("message").unwrap_or(code.as_str().into())
        ),
        None => {
            let value = Value::parse(name, answer.get(name.as_str()).unwrap_or_default())?;
            Ok((value.entry_count() <= room).then(|| value.bare()))
        }
    }
}
