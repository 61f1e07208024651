//! The oracle as a child process, and the comparison of its answers with the port's.

use std::fmt::Display;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};
use numsg_cases::{Case, ErrorCode, Name};

use crate::Input;
use crate::input::MAX_GENUS;

/// Limits that keep each answer to a few milliseconds. The port's are all higher.
const LIMITS: &str = "--max-multiplicity 200000 --max-list 100000 --max-work 2000000";

/// The largest multiplicity and n of the guaranteed range.
const GUARANTEED: u64 = 10_000_000;

/// A running oracle. It ends when its input is closed.
pub struct Oracle {
    _process: Child,
    cases: ChildStdin,
    answers: BufReader<ChildStdout>,
}

#[derive(Debug, PartialEq)]
pub enum Verdict {
    Agreed,
    /// The case is past the oracle's limits, or the port refuses it outside the guaranteed range.
    NotCompared,
    Differs {
        oracle: String,
        port: String,
    },
}

impl Oracle {
    /// Starts the program in `NUMSG_ORACLE`, or else the one that `make build` builds.
    pub fn start() -> Result<Self> {
        let built = concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/../target/release/numsg-oracle"
        );
        let program = std::env::var("NUMSG_ORACLE").unwrap_or_else(|_| built.into());
        let mut process = Command::new(&program)
            .arg("serve")
            .args(LIMITS.split(' '))
            .args(["--max-frobenius", &(2 * MAX_GENUS).to_string()])
            .args(["--max-contained-genus", &(2 * MAX_GENUS).to_string()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .with_context(|| format!("cannot start {program}; `make build` builds it"))?;
        Ok(Self {
            cases: process.stdin.take().context("no pipe to the oracle")?,
            answers: BufReader::new(process.stdout.take().context("no pipe from the oracle")?),
            _process: process,
        })
    }

    /// The answer, as a stored case's `expect` holds it. `None` past the oracle's limits.
    pub fn expect(&mut self, case: impl Display) -> Result<Option<String>> {
        self.cases.write_all(format!("{case}\n").as_bytes())?;
        let mut line = String::new();
        self.answers.read_line(&mut line)?;
        ensure!(line.ends_with('\n'), "the oracle ended on {case}");
        Ok(Some(without_message(&line)).filter(|answer| !is_refusal(answer)))
    }

    /// Compares the oracle's answer with the line that `port` gives. Both engines write a value in
    /// one way, so the bytes must agree.
    pub fn judge(&mut self, input: &Input, port: impl FnOnce() -> String) -> Result<Verdict> {
        let Some(oracle) = self.expect(input.line())? else {
            return Ok(Verdict::NotCompared);
        };
        let port = without_message(&port());
        Ok(if port == oracle {
            Verdict::Agreed
        } else if is_refusal(&port) && !self.is_guaranteed(input)? {
            Verdict::NotCompared
        } else {
            Verdict::Differs { oracle, port }
        })
    }

    /// The value of an invariant of the case's semigroup, if it has one that fits in 64 bits.
    pub fn number(&mut self, case: &Case<u64>, name: Name) -> Result<Option<u64>> {
        let mut question = Case::new(case.form, case.numbers.clone());
        question.ask = Some(vec![name]);
        let answer = self.expect(&question)?.unwrap_or_default();
        let answer: serde_json::Value = serde_json::from_str(&answer).unwrap_or_default();
        Ok(answer[name.as_str()].as_u64())
    }

    /// Whether a case that is within [`LIMITS`] is in the guaranteed range of docs/format.md.
    fn is_guaranteed(&mut self, input: &Input) -> Result<bool> {
        let case = &input.case;
        if input.family_case().is_some() {
            return Ok(case.numbers.iter().all(|&number| number <= GUARANTEED));
        }
        // The range of the searches is left to the harness.
        if (case.names().iter()).any(|name| name.is_search()) {
            return Ok(false);
        }
        let numbers = case.numbers.iter().chain(&case.members);
        let largest = numbers.chain(&case.n).copied().max().unwrap_or(0);
        let conductor = self.number(case, Name::Conductor)?;
        let Some((conductor, multiplicity)) = conductor.zip(self.number(case, Name::Multiplicity)?)
        else {
            return Ok(largest <= GUARANTEED);
        };
        let n = case.n.unwrap_or(multiplicity);
        let sum = conductor.saturating_add(multiplicity).saturating_add(n);
        Ok(n <= GUARANTEED && sum <= 1 << 63 && largest < 1 << 63)
    }
}

fn without_message(line: &str) -> String {
    match line.split_once(r#","message":"#) {
        Some((error, _)) => format!("{error}}}"),
        None => line.trim_end().to_owned(),
    }
}

fn is_refusal(answer: &str) -> bool {
    answer.strip_prefix(r#"{"error":""#) == Some(&format!("{}\"}}", ErrorCode::TooLarge))
}

#[cfg(test)]
mod tests {
    use numsg_cases::Form;

    use super::*;

    #[test]
    fn a_wrong_value_a_wrong_error_and_an_early_refusal_all_differ() {
        let mut oracle = Oracle::start().unwrap();
        let refusal = r#"{"error":"too_large","message":"no"}"#;
        let not_coprime = r#"{"error":"not_coprime","message":"no"}"#;
        for (generators, port, verdict) in [
            ([4, 7], r#"{"genus":9}"#, "Agreed"),
            ([4, 7], r#"{"genus":8}"#, "Differs"),
            ([4, 6], not_coprime, "Agreed"),
            ([4, 7], not_coprime, "Differs"),
            ([4, 6], refusal, "Differs"),
            ([2, (1 << 63) - 3], refusal, "Differs"),
            ([2, (1 << 63) - 1], refusal, "NotCompared"),
            ([1 << 40, (1 << 40) + 1], r#"{"genus":8}"#, "NotCompared"),
        ] {
            let mut case = Case::new(Form::Generators, generators.to_vec());
            case.ask = Some(vec![Name::Genus]);
            let input = Input {
                case: case.clone(),
                path: crate::Path(0),
                family: 0,
            };
            let found = oracle.judge(&input, || port.to_owned()).unwrap();
            assert!(
                format!("{found:?}").starts_with(verdict),
                "{case}: {found:?}"
            );
        }
    }
}
