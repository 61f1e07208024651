//! The kernel sample: the oracle's answers, exactly as it wrote them, recomputed by Rocq.
//!
//! The kernel evaluates the very functions that were extracted, with its own numbers. So a
//! disagreement is a fault of what is trusted: extraction, its directives, Zarith or the driver.

use std::fmt;
use std::time::Duration;

use anyhow::{Context, Error, Result, anyhow, ensure};
use numsg_cases::{ErrorCode, Form, Name, Natural};

use super::term::{self, Value};
use super::{Prover, family};
use crate::answer::Answer;
use crate::text::excerpt;
use crate::trial::{Subject, Trial};

const FILE: &str = "Sample.v";

/// A sample takes seconds. A wrong answer can make a costly case look cheap.
const TIMEOUT: Duration = Duration::from_secs(300);

/// The tactic computes nothing, so that `Qed` leaves all the work to the kernel.
const HEADER: &str = "\
From Numsg Require Import Certificate Spec.Case Spec.Limits Spec.Family Spec.Conditions.
From Numsg Require Oracle Paper.Engine.
Local Open Scope N_scope.
Definition fast : case -> answer := Oracle.fast_answer default_limits.
Definition paper : case -> answer := Engine.paper_answer Engine.paper_max_work.
Definition refused (a : answer) : bool := match a with Error (TooLarge _) => true | _ => false end.
Ltac kernel := match goal with |- _ = ?right => vm_cast_no_check (eq_refl right) end.
";

/// Which of the oracle's engines answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    Fast,
    Paper,
}

/// A line that the oracle read, and the line that it wrote.
#[derive(Clone)]
pub struct Sample {
    pub engine: Engine,
    pub trial: Trial,
    pub answer: String,
}

/// Marks the error of a prover that cannot load the proofs, and so has said nothing of the sample.
#[derive(Debug)]
pub struct Unusable;

impl fmt::Display for Unusable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the prover on PATH cannot load the proofs")
    }
}

/// Whether the kernel can check this answer in some hundredths of a second.
///
/// A malformed line is no term of type `case`, and so has no equation.
pub fn is_cheap(sample: &Sample) -> bool {
    // Rocq takes longer to read a numeral than to compute it.
    const MAX_NUMERALS: usize = 120;
    const MAX_LINE_BYTES: usize = 3000;
    const MAX_HUGE_BYTES: usize = 400;
    if sample.trial.line.len().max(sample.answer.len()) > MAX_LINE_BYTES {
        return false;
    }
    if family::PROBES.contains(&sample.trial.line.as_str()) {
        // An oracle of an earlier release may not know it, and the paper's engine answers none.
        let error = Answer::parse(&sample.answer).map(|answer| answer.error());
        return matches!(error, Ok(None | Some(ErrorCode::NotCoprime)))
            && sample.engine == Engine::Fast;
    }
    let Some(case) = sample.trial.case() else {
        return false;
    };
    if case.numbers.len() + case.members.len() + sample.answer.matches(',').count() > MAX_NUMERALS {
        return false;
    }
    let size = |number: &Natural| number.to_u64().unwrap_or(u64::MAX);
    let numbers = case.numbers.iter().map(size).filter(|&number| number > 0);
    let is_refused = Answer::parse(&sample.answer)
        .is_ok_and(|answer| answer.error() == Some(ErrorCode::TooLarge));
    let is_search = (case.names().iter()).any(|name| name.is_search());
    match (sample.engine, case.form) {
        // The cost of a search follows the largest generator and `n`, not the multiplicity.
        (Engine::Fast, _) if is_search => {
            numbers.max() <= Some(20) && case.n.as_ref().map(size) <= Some(100)
        }
        // Far past its limit, a multiplicity gets no table, and the search for a staircase costs
        // about the cube of the digits.
        (Engine::Fast, Form::Generators) => numbers.min().is_none_or(|least| {
            least <= 200 || (least > 100_000_000 && sample.trial.line.len() <= MAX_HUGE_BYTES)
        }),
        (Engine::Fast, _) => true,
        (Engine::Paper, _) if is_refused => true,
        // The paper's numbers are unary in the kernel.
        (Engine::Paper, form) => {
            let (count, largest) = if form == Form::Generators {
                (4, 20)
            } else {
                (60, 60)
            };
            case.numbers.len() <= count
                && numbers.max() <= Some(largest)
                && case.n.as_ref().map(size) <= Some(60)
        }
    }
}

/// Cases for every sample, so that none lacks an invariant, a form, an error, or numbers at which a
/// machine integer would wrap.
pub fn probes() -> Vec<(Engine, String)> {
    const FORMS: [&str; 4] = [
        r#""generators":[10,4,0,7,4]"#,
        r#""gaps":[4,1,2,1]"#,
        r#""small_elements":[0,5,3,6,7]"#,
        r#""generators":[1]"#,
    ];
    const ERRORS: [&str; 8] = [
        r#"{"generators":[4,6]}"#,
        r#"{"generators":[]}"#,
        r#"{"gaps":[1,4]}"#,
        r#"{"small_elements":[2,3]}"#,
        r#"{"generators":[3,5],"ask":["apery_by_residue"],"n":7}"#,
        r#"{"generators":[3,5],"ask":["genus","type"]}"#,
        r#"{"generators":[1000000000000,1000000000001]}"#,
        r#"{"generators":[2,1000000000001],"ask":["gaps"]}"#,
    ];
    let ask = |names: &[Name]| {
        format!(
            "{:?}",
            names.iter().map(|name| name.as_str()).collect::<Vec<_>>()
        )
    };

    let mut probes = Vec::from_iter(
        family::PROBES
            .iter()
            .map(|&case| (Engine::Fast, case.to_owned())),
    );
    for (engine, names) in [(Engine::Fast, Name::ORIGINAL), (Engine::Paper, Name::CORE)] {
        let ask = ask(names);
        for form in FORMS {
            probes.push((
                engine,
                format!(r#"{{{form},"ask":{ask},"members":[0,1,4,13]}}"#),
            ));
            probes.push((
                engine,
                format!(r#"{{{form},"ask":["apery","apery_by_residue"],"n":8}}"#),
            ));
            probes.push((engine, format!(r#"{{{form},"ask":["apery"],"n":2}}"#)));
        }
        probes.extend(ERRORS.map(|case| (engine, case.to_owned())));
    }
    // A few at a time, since an answer with many numerals is left out.
    for names in Name::ALL[Name::ORIGINAL.len()..].chunks(7) {
        let ask = ask(names);
        probes
            .extend(FORMS.map(|form| (Engine::Fast, format!(r#"{{{form},"ask":{ask},"n":20}}"#))));
    }
    let long = [
        Name::Gaps,
        Name::SmallElements,
        Name::MultiplicitySequence,
        Name::FundamentalGaps,
    ];
    let mut short = Name::ALL.to_vec();
    short.retain(|name| !long.contains(name) && !name.is_search());
    let ask = ask(&short);
    for bits in [30, 31, 32, 53, 61, 62, 63, 64, 127] {
        let (a, b) = ((1_u128 << bits) - 1, (1_u128 << bits) + 1);
        probes.push((
            Engine::Fast,
            format!(
                r#"{{"generators":[7,{a},{b}],"ask":{ask},"members":[{a},{}]}}"#,
                a + 1
            ),
        ));
    }
    let ask =
        r#"["frobenius","genus","contains","minimal_generators","pseudo_frobenius","wilf_number"]"#;
    for generators in [
        "4294967297,4294967311",
        "18446744073709551629,18446744073709551630,36893488147419103257",
        "1000036000099,1000040000111,1000070001221,2000076000210",
    ] {
        let members = "[0,8589934608,36893488147419103259,2000106001320]";
        let case = format!(r#"{{"generators":[{generators}],"ask":{ask},"members":{members}}}"#);
        probes.push((Engine::Fast, case));
    }
    probes
}

/// Has the kernel confirm every answer, and returns how many there were.
pub fn confirm(samples: &[Sample]) -> Result<usize> {
    let mut text = HEADER.to_owned();
    for sample in samples {
        let equation =
            equation(sample).with_context(|| format!("Rocq cannot state {}", describe(sample)))?;
        text += &format!("Goal {equation}. Proof. kernel. Qed.\n");
    }
    let prover = Prover::find().context(Unusable)?;
    let verdict = prover.check(FILE, &text, TIMEOUT);
    if verdict.as_ref().is_ok_and(|verdict| verdict.accepted) {
        return Ok(samples.len());
    }
    load_proofs(&prover).context(Unusable)?;
    let verdict = verdict.context("the sample of the oracle's answers is not confirmed")?;
    let culprit = failed_line(&verdict.output)
        .and_then(|line| samples.get(line.checked_sub(HEADER.lines().count() + 1)?));
    Err(match culprit {
        Some(sample) => refutation(&prover, sample),
        None => anyhow!(
            "the prover cannot check a sample of the oracle's answers:\n{}",
            excerpt(&verdict.output, 1000)
        ),
    })
}

fn load_proofs(prover: &Prover) -> Result<()> {
    let verdict = prover.check(FILE, "From Numsg Require Certificate.\n", TIMEOUT)?;
    ensure!(verdict.accepted, "{}", excerpt(&verdict.output, 300));
    Ok(())
}

fn equation(sample: &Sample) -> Result<String> {
    let (call, answer) = (call(sample)?, Answer::parse(&sample.answer)?);
    if let Subject::Family(case) = &sample.trial.subject {
        return Ok(format!("{call} = {}", family::reply(case, &answer)?));
    }
    Ok(match answer.error() {
        // The protocol does not say which limit was passed.
        Some(ErrorCode::TooLarge) => format!("refused ({call}) = true"),
        Some(code) => format!("{call} = Error {}", term::camel_case(code.as_str())),
        None => {
            let value = |&name: &Name| -> Result<String> {
                let json = answer
                    .get(name.as_str())
                    .with_context(|| format!("{name} is missing"))?;
                Ok(Value::parse(name, json)?.tagged())
            };
            let values: Result<Vec<_>> = sample.trial.names().iter().map(value).collect();
            format!("{call} = Values {}", term::list(values?))
        }
    })
}

fn call(sample: &Sample) -> Result<String> {
    if let Subject::Family(case) = &sample.trial.subject {
        return Ok(family::call(case));
    }
    let function = match sample.engine {
        Engine::Fast => "fast",
        Engine::Paper => "paper",
    };
    let case = sample.trial.case().context("the line is no case")?;
    Ok(format!("{function} {}", term::case(&case)))
}

/// The line of the prover's error. Any warning comes before it.
fn failed_line(output: &str) -> Option<usize> {
    let (_, place) = output.rsplit_once(&format!("{FILE}\", line "))?;
    place.split(',').next()?.parse().ok()
}

/// The error for a sample that was not confirmed, with the kernel's own answer beside it.
fn refutation(prover: &Prover, sample: &Sample) -> Error {
    let evaluate = |call| {
        prover.check(
            FILE,
            &format!("{HEADER}Eval vm_compute in {call}.\n"),
            TIMEOUT,
        )
    };
    match call(sample).and_then(evaluate) {
        Ok(verdict) => {
            let words: Vec<_> = verdict.output.split_whitespace().collect();
            let own = words.join(" ");
            let own = excerpt(
                own.trim_start_matches("= ").trim_end_matches(" : answer"),
                1000,
            );
            anyhow!(
                "Rocq's kernel does not confirm {}\n  kernel  {own}",
                describe(sample)
            )
        }
        Err(error) => error.context(format!(
            "Rocq's kernel does not confirm {}",
            describe(sample)
        )),
    }
}

fn describe(sample: &Sample) -> String {
    let engine = if sample.engine == Engine::Paper {
        "paper"
    } else {
        "fast"
    };
    format!(
        "an answer of the oracle's {engine} engine:\n  case    {}\n  oracle  {}",
        sample.trial.line, sample.answer
    )
}
