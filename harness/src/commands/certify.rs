//! `certify`: the oracle proposes results, and a file that states them is kept if Rocq accepts it.

use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::{Argument, Case, ErrorCode, Form, Name, Natural, read};
use tempfile::NamedTempFile;

use super::verify::{Outcome, Statement};
use crate::answer::Answer;
use crate::engine::{Engine, Oracle, Search, with_witness};
use crate::findings::ExitCode;
use crate::interrupt;
use crate::output::terminal;
use crate::prover::{Certificate, Prover, Value, utf8, witness_term};
use crate::text::{count, excerpt};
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

/// The longest list in a certificate. Rocq reads a list by recursion, on a stack of 8 MB.
const MAX_ENTRIES: usize = 5000;

const DEFAULT_MAX_MULTIPLICITY: u64 = 200_000;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  numsg-harness certify 6 9 20 --out Nuggets.v
  numsg-harness certify 6 9 20 --ask frobenius --members 43,44 --out Nuggets.v --force
  numsg-harness certify 999999937 999999929 --out Coins.v")]
pub struct Args {
    /// The generators, as numbers or in a notation such as '<6, 9, 20>'
    #[arg(
        required = true,
        value_name = "GENERATOR",
        allow_negative_numbers = true
    )]
    generators: Vec<String>,
    /// The file to write; Rocq needs its name to be an identifier
    #[arg(long, value_name = "FILE.v")]
    out: PathBuf,
    /// The results to state, separated by commas [default: multiplicity, frobenius, genus and,
    /// where they are short, minimal_generators, apery, gaps]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    ask: Vec<Name>,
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
    /// Replace the file if it holds something else
    #[arg(long)]
    force: bool,
    /// Refuse a larger multiplicity; the kernel's time and memory grow with it [default: 200000
    /// for a table, and none for the invariants that need no table]
    #[arg(long, value_name = "N")]
    max_multiplicity: Option<u64>,
    /// The time that the prover gets
    #[arg(long, value_name = "SECONDS", default_value_t = 600)]
    timeout: u64,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let name = module_file(&args.out)?;
    let written = args.generators.join(" ");
    let case = read::semigroup(&written, Some(Form::Generators), &read::Options::default())?;
    for (list, what) in [(&case.numbers, "generators"), (&args.members, "members")] {
        ensure!(
            list.len() <= MAX_ENTRIES,
            "there are more {what} than a certificate's limit of {MAX_ENTRIES}"
        );
    }
    let prover = Prover::find().context("a certificate needs a prover to check it")?;
    // The oracle need not list what is sure to be too long.
    let engine = Engine::oracle(None)?.with(&format!("--max-list {}", 200 * MAX_ENTRIES))?;
    interrupt::install()?;
    if let Some(truth) = false_claim(&written, &engine)? {
        terminal::error(&format!("{truth}; no certificate is written"));
        return Ok(ExitCode::Diverged);
    }
    let text = propose(args, case, &engine)?;

    // What could keep the file from being written is found before the long wait.
    let out = utf8(&args.out)?;
    let cannot_write = || format!("cannot write {out}");
    let may_replace = args.force || fs::read(out).is_ok_and(|old| old == text.as_bytes());
    ensure!(!args.out.is_dir(), "{out} is a folder");
    ensure!(
        may_replace || args.out.symlink_metadata().is_err(),
        "{out} exists; --force replaces it"
    );
    let draft = draft(&args.out, &text).with_context(cannot_write)?;

    let verdict = prover
        .check(name, &text, Duration::from_secs(args.timeout))
        .with_context(|| format!("{out} is not written"))?;
    if !verdict.accepted || !verdict.output.contains("Closed under the global context") {
        bail!(
            "{out} is not written, since the prover does not accept it:\n{}",
            excerpt(&verdict.output, 1000)
        );
    }
    if may_replace {
        draft.persist(out)
    } else {
        draft.persist_noclobber(out)
    }
    .map_err(|failure| failure.error)
    .with_context(cannot_write)?;

    terminal::line(&format!(
        "wrote {out}; the prover accepts it, with no assumption. To check it again:"
    ));
    let file = if out.starts_with('-') {
        format!("./{out}")
    } else {
        out.to_owned()
    };
    terminal::line(&format!("    {}", prover.command(&file)));
    Ok(ExitCode::Agreed)
}

/// What is false in an argument that says more than its generators, as `<3, 5> = {0, 3, 5, →}` does.
fn false_claim(written: &str, engine: &Engine) -> Result<Option<String>> {
    let engine = engine.clone().with_our_witnesses()?;
    let mut oracle = Oracle::new(&engine, Duration::ZERO);
    for row in read::Reader::new("argument", written.as_bytes(), &read::Options::default())? {
        if let Some(cause) = row.unreadable.first() {
            bail!("{cause}");
        } else if row.claims.is_empty() && row.equal_to.is_empty() {
            continue;
        }
        for (key, outcome) in Statement::new(row, 0)?.judge(None, &mut oracle)? {
            match outcome {
                Outcome::True => terminal::note(&format!(
                    "note: the claim about {key} is true; `--ask {key}` states it in the certificate"
                )),
                Outcome::False(finding) => return Ok(Some(finding.message)),
                Outcome::Unchecked(why) => bail!("cannot check {why}; give the generators alone"),
            }
        }
    }
    Ok(None)
}

/// The file's own name, if Rocq can make a module of it.
fn module_file(path: &Path) -> Result<&str> {
    let name = utf8(Path::new(path.file_name().unwrap_or_default()))?;
    let is_inner = |c: char| c.is_alphabetic() || c.is_ascii_digit() || c == '_' || c == '\'';
    let stem = name.strip_suffix(".v").unwrap_or(name);
    let mut fit: String = stem
        .chars()
        .map(|c| if is_inner(c) { c } else { '_' })
        .collect();
    if !fit.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        fit.insert(0, 'S');
    }
    fit += ".v";
    ensure!(
        fit == name,
        "Rocq cannot check a file called {name:?}: the name must be a letter, then letters, digits or _, then .v; try {}",
        path.with_file_name(&fit).display()
    );
    Ok(name)
}

/// The certificate for the oracle's answers. Nothing here is trusted: the prover checks the text.
fn propose(args: &Args, mut case: Case, engine: &Engine) -> Result<String> {
    let mut names = if args.ask.is_empty() {
        DEFAULT_ASK.to_vec()
    } else {
        args.ask.clone()
    };
    names.extend((!args.members.is_empty()).then_some(Name::Contains));
    let takes_n = |name: &Name| name.argument() == Some(Argument::N);
    ensure!(
        args.n.is_none() || names.iter().any(takes_n),
        "-n is for Apéry sets and factorizations, and --ask names none of those"
    );
    let is_chosen = |name: Name| {
        !args.ask.is_empty() || name == Name::Contains || (takes_n(&name) && args.n.is_some())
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

/// The text in a temporary file beside `out`, so that `out` appears whole or not at all.
fn draft(out: &Path, text: &str) -> std::io::Result<NamedTempFile> {
    let folder = out.parent().unwrap_or(Path::new(""));
    fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new()
        .permissions(Permissions::from_mode(0o666))
        .tempfile_in(folder)?;
    file.write_all(text.as_bytes())?;
    Ok(file)
}
