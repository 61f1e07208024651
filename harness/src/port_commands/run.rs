//! Running a command, and comparing what it prints with what it must.

use std::fs;
use std::process::ExitStatus;
use std::time::Duration;

use anyhow::Result;
use numsg_cases::{Name, Natural};

use super::answers::{Answers, Refused};
use super::command::{Command, FILE, View};
use super::expected::expected;
use super::pictures;
use super::tables::Expected;
use crate::engine::{Engine, Limit, Oracle, Process};
use crate::findings::{COMMANDS, Difference, Divergence, Kind};
use crate::interrupt::Halt;
use crate::sources::ABOVE_MAX_NUMBER;
use crate::sources::families::{self, Family};

/// The output is closed after this much, which no right command prints.
const MAX_BYTES: usize = 32 << 20;
/// The same for a listing of which only the first rows are read.
const HEAD_BYTES: usize = 2 << 20;
/// How much of a line a finding shows on each side of the difference.
const CONTEXT_BYTES: usize = 40;

pub enum Verdict {
    Agreed,
    Skipped(&'static str),
    Diverged(Box<Divergence>),
}

/// What came of a command.
#[derive(Default)]
struct Printed {
    text: String,
    stderr: String,
    /// Where [`FILE`] was.
    file: String,
    /// `None` if it did not end in time.
    status: Option<ExitStatus>,
}

pub struct Runner<'a> {
    port: &'a str,
    answers: Answers<'a>,
    timeout: Duration,
    max_number: Option<u64>,
}

impl<'a> Runner<'a> {
    pub fn new(
        port: &'a str,
        oracle: &'a Engine,
        timeout: Duration,
        max_number: Option<u64>,
        halt: &'a Halt,
    ) -> Self {
        let answers = Answers::new(Oracle::new(oracle, timeout), halt);
        Self {
            port,
            answers,
            timeout,
            max_number,
        }
    }

    pub fn verdict(&mut self, command: &Command) -> Result<Verdict> {
        match self.compare(command) {
            Err(error) if error.is::<Refused>() => {
                Ok(Verdict::Skipped("the oracle refuses a case of its command"))
            }
            verdict => verdict,
        }
    }

    fn compare(&mut self, command: &Command) -> Result<Verdict> {
        if self.is_past_max_number(command)? {
            return Ok(Verdict::Skipped(ABOVE_MAX_NUMBER));
        }
        let mut printed = self.run(command)?;
        let mut expected = expected(command, &printed.text, &printed.file, &mut self.answers)?;
        let is_shared = fault(&printed, &expected).is_some_and(|it| it.0 == Kind::Mismatch)
            && self.agrees_with_serve(command, &printed);
        if printed.file != FILE {
            for text in [&mut expected.text, &mut printed.text, &mut printed.stderr] {
                *text = text.replace(&printed.file, FILE);
            }
        }
        let Some((kind, what, difference)) = fault(&printed, &expected) else {
            return Ok(Verdict::Agreed);
        };
        let line = command.for_shell(self.port);
        let mut finding = Divergence::new(kind, &line, format!("{} {what}", command.title()));
        finding.cause = command.title().to_owned();
        if is_shared {
            finding.cause = "a value".to_owned();
            finding.message += "; `serve` has the same wrong value";
        }
        finding.differences_met.extend(difference.clone());
        finding.difference = difference;
        finding.source = COMMANDS.to_owned();
        finding.engines = vec!["port".to_owned()];
        finding.stderr = printed.stderr;
        finding.replay = line;
        Ok(Verdict::Diverged(Box::new(finding)))
    }

    /// Whether the command prints just what the port's engine answers. The bug then lies in code
    /// that all the commands share.
    fn agrees_with_serve(&self, command: &Command, printed: &Printed) -> bool {
        let agrees = || {
            let serve =
                Engine::serve("port", self.port.as_ref())?.with("--max-contained-genus 1000")?;
            let mut answers = Answers::new(Oracle::new(&serve, self.timeout), self.answers.halt);
            let expected = expected(command, &printed.text, &printed.file, &mut answers)?;
            anyhow::Ok(fault(printed, &expected).is_none())
        };
        // The port's engine takes any witness.
        !matches!(command, Command::Single(View::Witness, ..)) && agrees().unwrap_or(false)
    }

    fn run(&self, command: &Command) -> Result<Printed> {
        let (lines, repeats) = command.input();
        let input = vec![lines.join("\n"); repeats].join("\n");
        let mut printed = Printed {
            file: FILE.to_owned(),
            ..Printed::default()
        };
        let has_file = matches!(command, Command::Batch(it) if it.files.contains(&FILE));
        let folder = has_file.then(tempfile::tempdir).transpose()?;
        if let Some(folder) = &folder {
            printed.file = folder.path().join(FILE).to_string_lossy().into_owned();
            fs::write(&printed.file, &input)?;
        }
        let limit = Limit {
            bytes: command.head().map_or(MAX_BYTES, |_| HEAD_BYTES),
            time: self.timeout * (1 + repeats / 1000) as u32,
        };
        for arguments in command.arguments() {
            let words = arguments
                .split_whitespace()
                .map(|it| if it == FILE { &printed.file } else { it });
            let words = shell_words::join([self.port].into_iter().chain(words));
            let mut process = Process::start(&Engine::parse("port", &words)?, self.answers.halt)?;
            if repeats > 0 {
                process.send(&input);
            }
            let (output, status) = process.run_to_end(limit)?;
            printed.text += &String::from_utf8_lossy(&output);
            (printed.stderr, printed.status) = (process.stderr(), status);
            if !status.is_some_and(|it| it.success()) {
                break;
            }
        }
        let text = &printed.text;
        printed.text = match (command, command.head()) {
            (_, Some(rows)) => text.split_inclusive('\n').take(rows).collect(),
            (Command::Single(View::Summary, ..), _) => {
                anstream::adapter::strip_str(text).to_string()
            }
            (Command::Single(View::Graph, ..), _) => pictures::read_graph(text),
            (Command::Single(View::Svg, ..), _) => pictures::read_svg(text),
            _ => return Ok(printed),
        };
        Ok(printed)
    }

    /// Whether a number of the command, or a conductor, is above `--max-number`.
    fn is_past_max_number(&mut self, command: &Command) -> Result<bool> {
        let Some(max) = self.max_number else {
            return Ok(false);
        };
        let is_family_past = |family: &Family| families::largest_number(family) > max.into();
        let cases = match command {
            Command::Single(_, case, _) => vec![case.clone()],
            Command::Batch(batch) => batch.rows.iter().flatten().cloned().collect(),
            Command::FamilyRow(family, _) => return Ok(is_family_past(family)),
            Command::List(choice, _) | Command::Count(choice, _) => {
                return Ok(choice.families().0.iter().any(is_family_past));
            }
            Command::Misuse(..) | Command::MisusedConditions(..) | Command::Help(..) => Vec::new(),
        };
        let is_past = |number: &Natural| *number > max.into();
        for case in cases {
            let mut numbers = case.numbers.iter().chain(&case.n).chain(&case.members);
            if numbers.any(is_past)
                || (self.answers.oracle.numbers(&case, &[Name::Conductor])?)
                    .is_some_and(|it| it.iter().any(is_past))
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// What is wrong, in words that follow the command's title.
fn fault(printed: &Printed, expected: &Expected) -> Option<(Kind, String, Option<Difference>)> {
    let Some(status) = printed.status else {
        return Some((Kind::Timeout, "did not end in time".to_owned(), None));
    };
    let ended = format!(
        "ended with {status}, where the right status is {}",
        expected.status
    );
    if !matches!(status.code(), Some(0..=2)) {
        Some((Kind::Crash, ended, None))
    } else if let Some((line, difference)) = difference(&expected.text, &printed.text) {
        Some((
            Kind::Mismatch,
            format!("prints a wrong line {line}"),
            Some(difference),
        ))
    } else if status.code() != Some(expected.status) {
        Some((Kind::Mismatch, ended, None))
    } else if !status.success() && printed.stderr.is_empty() {
        Some((Kind::Mismatch, "fails with no message".to_owned(), None))
    } else {
        None
    }
}

/// The number of the first line that differs, and both lines around the place.
fn difference(expected: &str, printed: &str) -> Option<(usize, Difference)> {
    if expected == printed {
        return None;
    }
    let common = (expected.bytes().zip(printed.bytes())).take_while(|(a, b)| a == b);
    let common = &expected[..expected.floor_char_boundary(common.count())];
    let line_start = common.rfind('\n').map_or(0, |end| end + 1);
    let start =
        line_start.max(common.floor_char_boundary(common.len().saturating_sub(CONTEXT_BYTES)));
    let window = |text: &str| {
        let line = text[start..].split_inclusive('\n').next()?;
        let shown = &line[..line.floor_char_boundary(2 * CONTEXT_BYTES)];
        let dots = |is_cut| if is_cut { "…" } else { "" };
        Some(format!(
            "{}{}{}",
            dots(start > line_start),
            shown.replace('\n', "\\n"),
            dots(shown != line)
        ))
    };
    let difference = Difference {
        name: "output".to_owned(),
        position: None,
        window_start: 0,
        oracle: window(expected).into_iter().collect(),
        candidate: window(printed).into_iter().collect(),
        oracle_length: None,
        candidate_length: None,
    };
    Some((common.matches('\n').count() + 1, difference))
}
