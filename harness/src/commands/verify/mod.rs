//! `verify`: the claims in input files, held against the oracle.

mod claims;
mod input;
mod readings;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use numsg_cases::{Form, Name, read};

use self::claims::Outcomes;
pub use self::claims::{Outcome, Statement};
use self::input::Input;
use self::readings::Readings;
use super::family_limits::FamilyLimits;
use crate::engine::{Engine, Oracle, Stream};
use crate::findings::{EngineUse, ExitCode, Report};
use crate::interrupt::{self, Halt};
use crate::output::{Progress, ReportFiles, terminal};
use crate::text::{self, counted};

/// How many rows are sent to one process of the oracle, ahead of its answers.
const BATCH: usize = 20_000;

#[derive(clap::Args)]
#[command(after_help = "\
A table needs a column with the semigroup, and columns titled for invariants:

  Generators,Frobenius number,Genus
  \"6, 9, 20\",43,22

It prints how it read each column. Where that is wrong, say what the column holds:

  numsg-harness verify coins.xlsx --column g=frobenius --column Source=ignore

A table of counts has the columns genus or frobenius, perhaps multiplicity, and count. Without a \
header, as in a b-file of the OEIS, say what its first column is:

  echo 30 5646773 | numsg-harness verify --counts-by genus -")]
pub struct Args {
    /// Tables of claims, or stored cases with `expect`; - for standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// The engine to trust, in place of the project's oracle
    #[arg(long, value_name = "CMD")]
    oracle: Option<String>,
    /// Each line is N COUNT: the number of numerical semigroups of genus N, or with Frobenius number N
    #[arg(long, value_name = "genus|frobenius", value_parser = counted_by)]
    counts_by: Option<Name>,
    #[command(flatten)]
    columns: read::Choices,
    #[command(flatten)]
    files: ReportFiles,
    #[command(flatten)]
    reading: read::Limits,
    #[command(flatten)]
    limits: FamilyLimits,
}

fn counted_by(word: &str) -> Result<Name, &'static str> {
    let name = [Name::Genus, Name::Frobenius]
        .into_iter()
        .find(|name| name.as_str() == word);
    name.ok_or("counts are by genus or by frobenius")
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
        words.extend(self.columns.arguments());
        words.extend(self.reading.arguments());
        words.extend(self.counts_by.map(|name| format!("--counts-by={name}")));
        words.extend(self.limits.arguments());
        shell_words::join(words)
    }

    /// The time that the oracle gets for one row. Who raises its limits is prepared to wait.
    fn timeout(&self) -> Duration {
        match self.limits.arguments().is_empty() {
            true => Duration::from_secs(600),
            false => Duration::from_secs(u32::MAX.into()),
        }
    }
}

fn verify(args: &Args, report: &mut Report) -> Result<()> {
    let mut input = Input::default();
    for path in &args.paths {
        let mut options = args.reading.options(Form::Generators);
        options.counts_by = args.counts_by;
        input.add(
            read::Reader::open_with(path, &options, &args.columns)?,
            report,
        );
    }
    args.columns.check_used().map_err(|cause| anyhow!(cause))?;
    let mut doubts = 0;
    if !input.statements.is_empty() {
        let engine = match args.oracle.as_deref() {
            None => Engine::oracle(None)?.with_our_witnesses()?,
            other => Engine::oracle(other)?,
        };
        let engine = engine.with(&args.limits.arguments().join(" "))?;
        // Until here a signal may simply end us, since standard input may keep us waiting.
        interrupt::install()?;
        let mut oracle = Oracle::new(&engine, args.timeout());
        let mut tally = Judged::default();
        let judged = tally.judge_all(
            &input.statements,
            &engine,
            args.timeout(),
            &mut oracle,
            report,
        );
        report.engines.push(EngineUse {
            name: engine.name.clone(),
            command: engine.to_string(),
            answered: report.tally.compared,
        });
        tally.lines.iter().for_each(|line| terminal::line(line));
        judged?;
        doubts = try_other_readings(&input, &tally, &mut oracle, report)?;
    }
    let cause = match (input.unreadable, doubts) {
        (0, 0) if report.tally.compared > 0 => return Ok(()),
        (0, 0) if !input.statements.is_empty() => {
            bail!("no claim was checked, since all are past the oracle's limits")
        }
        (0, 0) => bail!(
            "no claim was checked; title a table's columns for invariants, such as \"Frobenius \
             number\" or \"Genus\", choose them with --column TITLE=INVARIANT, give stored cases an `expect`, \
             or pass --counts-by for lines that count the semigroups of a genus or a Frobenius number"
        ),
        (0, _) => anyhow!("the reading of {} is in doubt", counted(doubts, "table")),
        (rows, _) => anyhow!("{} could not be read", counted(rows, "row")),
    };
    // A false claim is a verdict, whatever else is wrong with the file.
    if report.divergences.is_empty() {
        return Err(cause);
    }
    report.stop(cause.to_string());
    Ok(())
}

/// What judging the statements has found, besides what is in the report.
#[derive(Default)]
struct Judged {
    /// What to print once the progress bar has gone.
    lines: Vec<String>,
    /// The invariants with a false claim in each table.
    false_names: BTreeMap<usize, BTreeSet<Name>>,
}

impl Judged {
    fn judge_all(
        &mut self,
        statements: &[Statement],
        engine: &Engine,
        timeout: Duration,
        oracle: &mut Oracle,
        report: &mut Report,
    ) -> Result<()> {
        let (mut progress, halt) = (
            Progress::new(Some(statements.len() as u64)),
            Halt::default(),
        );
        let mut done = 0;
        for batch in statements.chunks(BATCH) {
            let trials: Vec<_> = batch.iter().map(Statement::trial).collect();
            let mut stream = Stream::start(engine, trials.iter().collect(), timeout, &halt)?;
            for (statement, trial) in batch.iter().zip(&trials) {
                if done < 100 || done % 100 == 0 {
                    progress.show(
                        done,
                        &counted(report.divergences.len() as u64, "false claim"),
                    );
                }
                let outcomes = statement.judge(Some((trial, stream.next(trial)?)), oracle)?;
                self.record(statement, outcomes, report);
                done += 1;
            }
        }
        Ok(())
    }

    fn record(&mut self, statement: &Statement, outcomes: Outcomes, report: &mut Report) {
        let mut checked = 0;
        for (key, outcome) in outcomes {
            match outcome {
                Outcome::True => {}
                Outcome::False(mut finding) => {
                    self.lines.push(finding.message.clone());
                    if let Some(table) = statement.table {
                        self.false_names
                            .entry(table)
                            .or_default()
                            .extend(key.parse::<Name>());
                    }
                    finding.replay.clone_from(&report.command);
                    report.divergences.push(*finding);
                }
                Outcome::Unchecked(why) => {
                    self.lines.push(format!("not checked: {why}"));
                    report.left_out.push(why);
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
    }
}

/// Says which other readings would make a false table true, and which true tables are in doubt. Gives
/// the number of the latter.
fn try_other_readings(
    input: &Input,
    judged: &Judged,
    oracle: &mut Oracle,
    report: &mut Report,
) -> Result<u64> {
    let mut rows = vec![Vec::new(); input.tables.len()];
    for statement in &input.statements {
        if let Some(table) = statement.table {
            rows[table].push(statement);
        }
    }
    let mut doubts = 0;
    for (index, (table, rows)) in input.tables.iter().zip(rows).enumerate() {
        let mut readings = Readings {
            table,
            rows,
            oracle,
        };
        if let Some(names) = judged.false_names.get(&index) {
            for hint in readings.that_hold(&Vec::from_iter(names.iter().copied()))? {
                let note = format!("{}: {hint}", table.place);
                terminal::line(&note);
                report.notes.push(note);
            }
        } else if let Some(doubt) = readings.doubt()? {
            input::refuse(format!("{}: {doubt}", table.place), report);
            doubts += 1;
        } else {
            for column in readings.without_effect()? {
                let what = format!(
                    "{}: the column {:?}, which is taken for a generator but was not seen to change a claim; {} confirms it",
                    table.place,
                    text::excerpt(&column.title, 60),
                    column.option("generator")
                );
                terminal::line(&format!("not checked: {what}"));
                report.left_out.push(what);
            }
        }
    }
    Ok(doubts)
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
            terminal::error(&report.trouble().unwrap_or_default());
        }
    }
}
