//! Everything that the harness prints.
//!
//! Colour is used on a terminal unless `NO_COLOR` is set. A closed pipe is no error here, since
//! the exit status and the report files still carry the verdict. Any other lost output is one.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind, Write};
use std::sync::OnceLock;

use anstyle::{AnsiColor, Style};
use numsg_cases::Name;
use similar::{Algorithm, DiffTag};

use crate::findings::{
    Difference, Divergence, EngineUse, Kind, KnownDivergence, Report, Sizes, TableReading,
};
use crate::sources::LADDERS;
use crate::text::{count, counted, excerpt, magnitude};

const GOOD: Style = AnsiColor::Green.on_default().bold();
const BAD: Style = AnsiColor::Red.on_default().bold();
/// How much of a case's line is shown.
const CASE_BYTES: usize = 400;
/// How many of the cases before a divergence, and how many lines at each end of standard error, are
/// shown.
const FEW: usize = 5;
const WIDTH: usize = 100;

static FIRST_FAILED_WRITE: OnceLock<io::Error> = OnceLock::new();

/// Text from a case or an engine, with its control characters escaped.
pub fn plain(text: &str) -> String {
    // XML cannot hold these two either.
    numsg_cases::read::printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

/// One line on standard output.
pub fn line(text: &str) {
    print(&format!("{}\n", plain(text)));
}

/// One line on standard error.
pub fn note(text: &str) {
    let _ = writeln!(anstream::stderr(), "{}", plain(text));
}

pub fn error(message: &str) {
    let lines: Vec<_> = message.lines().map(plain).collect();
    let _ = writeln!(
        anstream::stderr(),
        "{BAD}error:{BAD:#} {}",
        lines.join("\n")
    );
}

pub fn divergence(finding: &Divergence) {
    print(&format!("\n{}", styled(finding)));
}

/// What [`divergence`] prints, without colour.
pub fn describe(finding: &Divergence) -> String {
    anstream::adapter::strip_str(&styled(finding)).to_string()
}

/// A known divergence in one line.
pub fn describe_known(known: &KnownDivergence) -> String {
    let state = match known.diverges {
        Some(true) if known.takes_any_value => format!(
            "met in {}; its file gives no wrong value, so any passes",
            counted(known.cases, "case")
        ),
        Some(true) => format!("met in {}", counted(known.cases, "case")),
        Some(false) => "has stopped diverging in this way, and can be taken out".to_owned(),
        None => "not tried, since the options leave its case out".to_owned(),
    };
    let case = excerpt(&known.case.0, CASE_BYTES / 4);
    format!("{}: {} at {case} {state}", known.origin, known.kind)
}

/// The lines that say how a table was read.
pub fn table(table: &TableReading) -> Vec<String> {
    let columns = (table.columns.iter())
        .map(|column| format!("  {:?} is {}", excerpt(&column.title, 60), column.meaning));
    [format!("{}: in this table", table.place)]
        .into_iter()
        .chain(columns)
        .collect()
}

/// The counts of a run, and last its verdict.
pub fn summary(report: &Report) {
    let tally = &report.tally;
    let mut text = String::from("\n");
    text += &wrapped("cases", counts(&tally.sources));
    text += &wrapped(
        "answered",
        engines(&report.engines).filter(|_| tally.compared > 0),
    );
    for (place, rows) in tally.largest.groups() {
        let items = rows
            .iter()
            .enumerate()
            .map(|(index, &(name, value))| match index {
                0 if !place.is_empty() => format!("{place}: {name} {}", count(value)),
                _ => format!("{name} {}", count(value)),
            });
        text += &wrapped(
            if place.is_empty() || place.contains("family") {
                "largest"
            } else {
                "longest"
            },
            items,
        );
    }
    if tally.sources.contains_key(LADDERS) {
        text += &sizes(&tally.sizes);
    }
    if tally.cached > 0 {
        let answers = format!(
            "the oracle's answers to {}",
            counted(tally.cached, "large case")
        );
        text += &row("cached", &answers);
    }
    for (reason, &cases) in &tally.skipped_because {
        text += &row("skipped", &plain(&format!("{}: {reason}", count(cases))));
    }
    text += &wrapped("unchecked", tally.unchecked.iter().cloned());
    if report.prover_sample > 0 {
        text += &row(
            "confirmed",
            &format!(
                "{} of the oracle's answers, by Rocq's kernel",
                count(report.prover_sample)
            ),
        );
    }
    for known in &report.known {
        text += &row("known", &plain(&describe_known(known)));
    }
    for step in &report.left_out {
        text += &row("left out", &plain(step));
    }
    if let Some(reason) = &report.stopped {
        text += &row("incomplete", &plain(reason));
    }
    if tally.compared > 0 {
        text += &row("repeat", &plain(&report.command));
    }

    let compared = extent(report);
    if !report.divergences.is_empty() {
        let found = counted(report.divergences.len() as u64, "divergence");
        text += &format!("{BAD}FAILED{BAD:#}: {found}; {compared}\n");
    } else if report.trouble().is_none() {
        let known = report.known.iter();
        let but = match known.filter(|known| known.diverges == Some(true)).count() {
            0 => String::new(),
            count => format!(" but {count} known"),
        };
        text += &format!("{GOOD}ok{GOOD:#}: no divergence{but}; {compared}\n");
    }
    if text.len() > 1 {
        print(&text);
    }
    if let Some(trouble) = report.trouble() {
        error(&trouble);
    }
}

/// How much was compared, and whatever makes the verdict say less than that of a whole run.
fn extent(report: &Report) -> String {
    let (tally, all) = (&report.tally, Name::ALL.len());
    let cases = counted(tally.compared, "case");
    let mut text = format!("{cases} compared in {:.1} s", report.seconds);
    let is_compared = |name: &&Name| tally.names.contains_key(name.as_str());
    let names = Name::ALL.iter().filter(is_compared).count();
    if names < all {
        text += &format!(", on {names} of {all} invariants");
    }
    if !tally.unchecked.is_empty() {
        let cases = counted(tally.unchecked.len() as u64, "stored case");
        text += &format!("; {cases} not checked, since both engines refused");
    }
    if let Some(shard) = report.shard {
        text += &format!("; shard {shard}");
    }
    if !report.complete {
        text += "; incomplete";
    }
    text
}

/// Text of our own, on standard output.
pub fn print(text: &str) {
    let mut stdout = anstream::stdout();
    if let Err(cause) = (stdout.write_all(text.as_bytes())).and_then(|()| stdout.flush())
        && cause.kind() != ErrorKind::BrokenPipe
    {
        FIRST_FAILED_WRITE.get_or_init(|| cause);
    }
}

/// Why some of the standard output was lost, if it was.
pub fn lost_output() -> Option<&'static io::Error> {
    FIRST_FAILED_WRITE.get()
}

fn styled(finding: &Divergence) -> String {
    let case = |line: &str| plain(&excerpt(line, CASE_BYTES));
    let mut text = format!(
        "{BAD}{}{BAD:#}: {}\n",
        finding.kind,
        plain(&finding.message)
    );
    let hidden = finding.before.len().saturating_sub(FEW);
    if !finding.repeats_alone {
        text += &row(
            "note",
            "it does not repeat alone, as the first case of a fresh engine",
        );
    }
    if hidden > 0 {
        text += &row(
            "after",
            &format!(
                "{}, which the JSON report holds, and",
                counted(hidden as u64, "case")
            ),
        );
    }
    for before in &finding.before[hidden..] {
        text += &row("after", &case(&before.0));
    }
    text += &row("case", &case(&finding.minimal.0));
    if let Some(difference) = &finding.difference {
        text += &diff(
            difference,
            if finding.kind == Kind::Expectation {
                "expected"
            } else {
                "candidate"
            },
        );
    }
    text += &wrapped("also wrong", finding.also_differ.iter().cloned());
    for other in &finding.also_minimal {
        text += &row("or", &case(&other.0));
    }
    let mut stderr: Vec<_> = finding.stderr.lines().collect();
    if stderr.len() > 2 * FEW {
        stderr.splice(FEW..stderr.len() - FEW, ["…"]);
    }
    for line in stderr {
        text += &row("stderr", &plain(&excerpt(line, 200)));
    }
    if finding.minimal != finding.case {
        text += &row(
            "found as",
            &plain(&excerpt(&finding.case.0, CASE_BYTES / 2)),
        );
    }
    for example in &finding.examples {
        text += &row("also at", &plain(&excerpt(&example.0, CASE_BYTES / 2)));
    }
    let place = finding.origin.as_ref().unwrap_or(&finding.source);
    let others = if finding.count > 1 {
        format!(", and {} like it", counted(finding.count - 1, "more case"))
    } else {
        String::new()
    };
    text += &row("from", &plain(&format!("{place}{others}")));
    text += &wrapped("engine", finding.engines.iter().cloned());
    if let Some(path) = &finding.saved {
        text += &row("saved", &plain(path));
    }
    if !finding.replay.is_empty() {
        text += &row("replay", &plain(&finding.replay));
    }
    for hint in &finding.hints {
        text += &row("hint", &plain(hint));
    }
    text
}

/// The two windows, one above the other, with the entries that only one has in colour.
fn diff(difference: &Difference, other: &str) -> String {
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    for change in
        similar::capture_diff_slices(Algorithm::Myers, &difference.oracle, &difference.candidate)
    {
        let (tag, old, new) = change.as_tag_tuple();
        let paint = |entry: &String, style: Style| match tag {
            DiffTag::Equal => plain(entry),
            _ => format!("{style}{}{style:#}", plain(entry)),
        };
        ours.extend(
            difference.oracle[old]
                .iter()
                .map(|entry| paint(entry, GOOD)),
        );
        theirs.extend(
            difference.candidate[new]
                .iter()
                .map(|entry| paint(entry, BAD)),
        );
    }
    let start = difference.window_start;
    row("oracle", &window(&ours, start, difference.oracle_length))
        + &row(other, &window(&theirs, start, difference.candidate_length))
}

fn window(entries: &[String], start: u64, length: Option<u64>) -> String {
    let shown = entries.join(", ");
    match length {
        None if entries.is_empty() => "(none)".to_owned(),
        None => shown,
        Some(length) if length == entries.len() as u64 => format!("[{shown}]"),
        Some(length) if entries.is_empty() => format!("[…] ({} in all)", count(length)),
        Some(length) => {
            let before = if start > 0 { "…, " } else { "" };
            let after = if start + (entries.len() as u64) < length {
                ", …"
            } else {
                ""
            };
            format!("[{before}{shown}{after}] ({} in all)", count(length))
        }
    }
}

/// The engines with their counts. Those that differ only in the value of an option share an entry.
fn engines(engines: &[EngineUse]) -> impl Iterator<Item = String> {
    fn option(engine: &EngineUse) -> Option<(&str, &str)> {
        engine.name.rsplit_once(' ')
    }
    let alike =
        |a: &EngineUse, b: &EngineUse| option(a).zip(option(b)).is_some_and(|(a, b)| a.0 == b.0);
    engines.chunk_by(alike).map(|group| {
        let least = count(
            group
                .iter()
                .map(|engine| engine.answered)
                .min()
                .unwrap_or(0),
        );
        let values: String = group[1..]
            .iter()
            .filter_map(option)
            .flat_map(|(_, value)| ["|", value])
            .collect();
        let each = if group.len() > 1 { " or more each" } else { "" };
        format!("{}{values}: {least}{each}", group[0].name)
    })
}

/// A table of the largest sizes, with one row for the invariants that have the same.
fn sizes(sizes: &BTreeMap<String, Sizes>) -> String {
    let mut rows: Vec<([u64; 5], Vec<&str>)> = Vec::new();
    for (name, it) in sizes {
        let digits = it.digits.values().copied().max().unwrap_or(0);
        let figures = [it.multiplicity, it.generators, it.spread, it.n, digits];
        match rows.iter_mut().find(|row| row.0 == figures) {
            Some((_, names)) => names.push(name),
            None => rows.push((figures, vec![name])),
        }
    }
    let line = |label, [m, e, spread, n, digits]: [String; 5], names: &str| {
        row(
            label,
            &format!(
                "{m:>12}{e:>11}{spread:>12}{n:>12}{digits:>7}  {}",
                plain(names)
            ),
        )
    };
    let titles = ["multiplicity", "generators", "spread", "n", "digits"];
    let mut text = line("sizes", titles.map(String::from), "for");
    for (figures, names) in rows {
        let figures = figures.map(|size| {
            if size > 0 {
                magnitude(size)
            } else {
                String::new()
            }
        });
        let names = match names[..] {
            [first, _, _, ..] => format!("{first} and {} more", names.len() - 1),
            _ => names.join(", "),
        };
        text += &line("", figures, &names);
    }
    text
}

/// Keys with their counts, the largest first.
fn counts(counts: &BTreeMap<String, u64>) -> impl Iterator<Item = String> {
    let mut entries: Vec<_> = counts.iter().collect();
    entries.sort_by_key(|&(_, &cases)| std::cmp::Reverse(cases));
    entries
        .into_iter()
        .map(|(key, &cases)| format!("{key} {}", count(cases)))
}

/// Items under one label, on as many rows as they need.
fn wrapped(label: &str, items: impl Iterator<Item = String>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in items.map(|item| plain(&item)) {
        match lines.last_mut() {
            Some(line) if line.len() + item.len() + 16 <= WIDTH => *line += &format!("; {item}"),
            _ => lines.push(item),
        }
    }
    let labels = [label].into_iter().chain(std::iter::repeat(""));
    labels
        .zip(lines)
        .map(|(label, line)| row(label, &line))
        .collect()
}

fn row(label: &str, text: &str) -> String {
    format!("  {label:<11}{text}\n")
}
