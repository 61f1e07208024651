//! `verify`: the claims in input files, held against the oracle.

mod claims;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use numsg_cases::Form;
use numsg_cases::read::{self, Reader};

use self::claims::{Outcome, Statement};
use crate::engine::{Engine, Oracle};
use crate::findings::{EngineUse, ExitCode, Report};
use crate::interrupt;
use crate::output::{ReportFiles, terminal};
use crate::text::{self, counted};

/// The time that the oracle gets for one row.
const TIMEOUT: Duration = Duration::from_secs(600);

#[derive(clap::Args)]
#[command(after_help = "\
A table needs a column with the semigroup, and columns titled for invariants:

  Generators,Frobenius number,Genus
  \"6, 9, 20\",43,22")]
pub struct Args {
    /// Tables of claims, or stored cases with `expect`; - for standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// The engine to trust, in place of the project's oracle
    #[arg(long, value_name = "CMD")]
    oracle: Option<String>,
    #[command(flatten)]
    files: ReportFiles,
    #[command(flatten)]
    reading: read::Limits,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let start = Instant::now();
    args.files.prepare()?;
    let mut report = Report::new(args.command());
    report.claims = Some(0);
    let result = verify(args, &mut report);
    report.conclude(result, start);
    summary(&report);
    args.files.write(&report)?;
    Ok(report.exit_code())
}

impl Args {
    fn command(&self) -> String {
        let mut words = vec![text::this_program(), "verify".to_owned()];
        words.extend(self.paths.iter().map(|path| path.display().to_string()));
        if let Some(oracle) = &self.oracle {
            words.extend(["--oracle".to_owned(), oracle.clone()]);
        }
        words.extend(self.reading.arguments());
        shell_words::join(words)
    }
}

fn verify(args: &Args, report: &mut Report) -> Result<()> {
    let (mut statements, mut unreadable) = (Vec::new(), 0);
    for path in &args.paths {
        unreadable += read_file(path, args, &mut statements, report)?;
    }
    if !statements.is_empty() {
        let engine = Engine::oracle(args.oracle.as_deref())?;
        // Until here a signal may simply end us, since standard input may keep us waiting.
        interrupt::install()?;
        let mut oracle = Oracle::new(&engine, TIMEOUT);
        let judged =
            (statements.iter()).try_for_each(|statement| judge(statement, &mut oracle, report));
        report.engines.push(EngineUse {
            name: engine.name.clone(),
            command: engine.to_string(),
            answered: report.tally.compared,
        });
        judged?;
    }
    if unreadable > 0 {
        let cause = anyhow!("{} could not be read", counted(unreadable, "row"));
        // A false claim is a verdict, whatever else is wrong with the file.
        if report.divergences.is_empty() {
            return Err(cause);
        }
        report.stop(cause.to_string());
    } else if report.tally.compared == 0 {
        bail!(
            "no claim was checked; title a table's columns for invariants, such as \"Frobenius \
             number\" or \"Genus\", or give stored cases an `expect`"
        );
    }
    Ok(())
}

/// Adds a file's rows to `statements`, and gives how many could not be read in full.
fn read_file(
    path: &Path,
    args: &Args,
    statements: &mut Vec<Statement>,
    report: &mut Report,
) -> Result<u64> {
    let reader = Reader::open(path, &args.reading.options(Form::Generators))?;
    for note in reader.notes() {
        terminal::note(&format!("note: {note}"));
    }
    let unchecked = reader
        .columns()
        .into_iter()
        .filter(|column| column.name.is_none());
    let titles: Vec<_> = unchecked
        .map(|column| format!("{:?}", text::excerpt(&column.title, 60)))
        .collect();
    if !titles.is_empty() {
        let noun = if titles.len() == 1 {
            "column"
        } else {
            "columns"
        };
        leave_out(
            format!("{}: the {noun} {}", reader.file(), titles.join(", ")),
            report,
        );
    }
    let mut unreadable = 0;
    for row in reader {
        let (place, mut causes) = (row.place.clone(), row.unreadable.clone());
        match Statement::new(row) {
            Ok(statement) if statement.claims_something() => statements.push(statement),
            Ok(_) if causes.is_empty() => report.tally.skip("no claim is made"),
            Ok(_) => report.tally.skip("the text cannot be read"),
            Err(rejection) => {
                causes = vec![rejection.message];
                report.tally.skip("the text cannot be read");
            }
        }
        unreadable += u64::from(!causes.is_empty());
        for cause in causes {
            terminal::error(&format!("{place}: {cause}"));
            report.left_out.push(format!("{place}: {cause}"));
        }
    }
    Ok(unreadable)
}

fn judge(statement: &Statement, oracle: &mut Oracle, report: &mut Report) -> Result<()> {
    let mut checked = 0;
    for (key, outcome) in statement.judge(oracle)? {
        match outcome {
            Outcome::True => {}
            Outcome::False(mut finding) => {
                terminal::line(&finding.message);
                finding.replay.clone_from(&report.command);
                report.divergences.push(*finding);
            }
            Outcome::Unchecked(why) => {
                leave_out(why, report);
                continue;
            }
        }
        checked += 1;
        report.tally.name(key, 1);
    }
    match checked {
        0 => report.tally.skip("the case is past the oracle's limits"),
        _ => report.tally.compare(statement.file()),
    }
    *report.claims.get_or_insert(0) += checked;
    Ok(())
}

fn leave_out(what: String, report: &mut Report) {
    terminal::line(&format!("not checked: {what}"));
    report.left_out.push(what);
}

fn summary(report: &Report) {
    for (reason, &rows) in &report.tally.skipped_because {
        terminal::line(&format!(
            "not checked: {}, where {reason}",
            counted(rows, "row")
        ));
    }
    let checked = format!(
        "{} checked in {}",
        counted(report.claims.unwrap_or(0), "claim"),
        counted(report.tally.compared, "row")
    );
    let found = counted(report.divergences.len() as u64, "false claim");
    match report.exit_code() {
        ExitCode::Agreed => terminal::line(&format!("ok: no false claim; {checked}")),
        ExitCode::Diverged => terminal::line(&format!("FAILED: {found}; {checked}")),
        ExitCode::Trouble => {
            if report.tally.compared > 0 {
                terminal::line(&format!("incomplete: {checked}"));
            }
            terminal::error(report.trouble().unwrap_or_default());
        }
    }
}
