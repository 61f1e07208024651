//! `certify`: the oracle proposes results, and a file that states them is kept if Rocq accepts it.

mod family;
mod semigroup;

use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::{Case, ConditionsCase, FamilyName, Form, Name, UnknownName, read};
use tempfile::NamedTempFile;

use super::family_limits::FamilyLimits;
use super::verify::{Outcome, Statement};
use crate::engine::{Engine, Oracle};
use crate::findings::ExitCode;
use crate::interrupt;
use crate::output::terminal;
use crate::prover::{MAX_ENTRIES, Prover, utf8};
use crate::text::excerpt;

/// One word of `--ask`.
#[derive(Clone, Copy, PartialEq)]
enum Asked {
    OfSemigroup(Name),
    OfFamily(FamilyName),
}

impl FromStr for Asked {
    type Err = UnknownName;

    fn from_str(word: &str) -> Result<Self, UnknownName> {
        match FamilyName::parse(word) {
            Some(name) => Ok(Self::OfFamily(name)),
            None => word.parse().map(Self::OfSemigroup),
        }
    }
}

/// What a certificate is about.
enum Subject {
    Semigroup(Case, Vec<Name>),
    Family(ConditionsCase),
}

#[derive(clap::Args)]
#[command(after_help = "Examples:
  numsg-harness certify 6 9 20 --out Nuggets.v
  numsg-harness certify 6 9 20 --ask frobenius --members 43,44 --out Nuggets.v --force
  numsg-harness certify 999999937 999999929 --out Coins.v
  numsg-harness certify --genus 20 --out Genus20.v
  numsg-harness certify --frobenius 15 --where is_symmetric --ask count,semigroups --out Symmetric.v")]
pub struct Args {
    /// The generators, as numbers or in a notation such as '<6, 9, 20>'; or a JSON case with a family
    #[arg(
        required_unless_present = "family",
        value_name = "GENERATOR",
        allow_negative_numbers = true
    )]
    generators: Vec<String>,
    /// The file to write; Rocq needs its name to be an identifier
    #[arg(long, value_name = "FILE.v")]
    out: PathBuf,
    /// The results to state, separated by commas [default: multiplicity, frobenius, genus and,
    /// where they are short, minimal_generators, apery, gaps]. Of a family: count, which is the
    /// default, and semigroups
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    ask: Vec<Asked>,
    #[command(flatten)]
    question: semigroup::Question,
    /// Replace the file if it holds something else
    #[arg(long)]
    force: bool,
    /// The time that the prover gets
    #[arg(long, value_name = "SECONDS", default_value_t = 600)]
    timeout: u64,
    #[command(flatten)]
    family: family::Choice,
    #[command(flatten)]
    limits: FamilyLimits,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let name = module_file(&args.out)?;
    let written = args.generators.join(" ");
    let subject = subject(args, &written)?;
    let prover = Prover::find().context("a certificate needs a prover to check it")?;
    // The oracle need not list what is sure to be too long.
    let engine = Engine::oracle(None)?.with(&format!("--max-list {}", 200 * MAX_ENTRIES))?;
    let engine = engine.with(&args.limits.arguments().join(" "))?;
    let timeout = Duration::from_secs(args.timeout);
    interrupt::install()?;
    if let Some(truth) = false_claim(&written, &engine, timeout)? {
        terminal::error(&format!("{truth}; no certificate is written"));
        return Ok(ExitCode::Diverged);
    }
    let text = match subject {
        Subject::Semigroup(case, names) => {
            semigroup::propose(&args.question, &names, case, &engine)?
        }
        Subject::Family(case) => family::propose(&case, &engine, timeout)?,
    };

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
        .check(name, &text, timeout)
        .with_context(|| format!("{out} is not written"))?;
    let closed = verdict.output.matches("Closed under the global context");
    if !verdict.accepted || closed.count() != text.matches("Print Assumptions").count() {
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

fn subject(args: &Args, written: &str) -> Result<Subject> {
    let (mut names, mut of_family) = (Vec::new(), Vec::new());
    let options = read::Options::default();
    let mut family = args
        .generators
        .is_empty()
        .then(|| args.family.case())
        .transpose()?;
    if written.trim_start().starts_with('{') && written.contains("\"family\"") {
        let rows = Vec::from_iter(read::Reader::new("argument", written.as_bytes(), &options)?);
        let [row] = <[_; 1]>::try_from(rows)
            .ok()
            .context("a certificate is about one case")?;
        if let (None, Err(rejection)) = (&row.conditions, row.case) {
            bail!(rejection);
        }
        family = row.conditions;
        of_family.extend(family.iter().flat_map(|case| case.ask.clone()).flatten());
        of_family.extend(row.family_claims.iter().map(|(name, _)| *name));
    }
    for asked in &args.ask {
        match *asked {
            Asked::OfSemigroup(name) => names.push(name),
            Asked::OfFamily(name) => of_family.push(name),
        }
    }
    let Some(mut case) = family else {
        ensure!(
            of_family.is_empty(),
            "count and semigroups are asked only of a family, such as --genus gives"
        );
        let case = read::semigroup(written, Some(Form::Generators), &options)?;
        return Ok(Subject::Semigroup(case, names));
    };
    ensure!(
        names.is_empty(),
        "a family is asked only for count and semigroups"
    );
    of_family.sort_unstable();
    of_family.dedup();
    case.ask = Some(of_family).filter(|names| !names.is_empty());
    Ok(Subject::Family(case))
}

/// What is false in an argument that says more than its generators, as `<3, 5> = {0, 3, 5, →}` does.
fn false_claim(written: &str, engine: &Engine, timeout: Duration) -> Result<Option<String>> {
    let engine = engine.clone().with_our_witnesses()?;
    let mut oracle = Oracle::new(&engine, timeout);
    for row in read::Reader::new("argument", written.as_bytes(), &read::Options::default())? {
        if let Some(cause) = row.unreadable.first() {
            bail!("{cause}");
        } else if row.claims.is_empty() && row.family_claims.is_empty() && row.equal_to.is_empty() {
            continue;
        }
        for (key, outcome) in Statement::new(row, 0)?.judge(None, &mut oracle)? {
            match outcome {
                Outcome::True if FamilyName::parse(key).is_some() => {}
                Outcome::True => terminal::note(&format!(
                    "note: the claim about {key} is true; `--ask {key}` states it in the certificate"
                )),
                Outcome::False(finding) => return Ok(Some(finding.message)),
                Outcome::Unchecked(why) => bail!("cannot check {why}; leave the claim out"),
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
