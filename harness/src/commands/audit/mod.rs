//! `make audit`: a run of `check`, with the facts about what is proved and what is trusted.
//!
//! Each fact is read from the checkout, or is what a tool printed during the run.

mod checkout;
mod directives;
mod mutants;
mod sentences;
mod sources;
mod theorems;

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow};
use numsg_cases::Name;
use serde::Serialize;

use self::checkout::{Checkout, Excerpt, Tool};
use self::mutants::Mutants;
use self::theorems::Theorem;
use super::check;
use crate::findings::{ExitCode, Report};
use crate::options::Options;
use crate::output::terminal;

/// What an audit adds to the report of its run.
#[derive(Debug, Serialize)]
pub struct Audit {
    passed: bool,
    /// Why the audit fails, apart from any divergence.
    objections: Vec<String>,
    commit: Option<String>,
    /// Whether the checkout differs from the commit.
    dirty: bool,
    /// False where another program stood in for the checkout's port.
    of_the_port: bool,
    tools: Vec<Tool>,
    theorems: Vec<Theorem>,
    specification: Vec<Excerpt>,
    names: Vec<InvariantFacts>,
    /// What `Print Assumptions` printed.
    assumptions: String,
    closed_theorems: usize,
    coqchk: String,
    directives: Vec<Excerpt>,
    /// The lines of each file of the unproved driver.
    driver: BTreeMap<String, usize>,
    driver_lines: usize,
    mutants: Option<Mutants>,
}

/// An invariant's definition, theorem and method, and how many cases compared it.
#[derive(Debug, Serialize)]
struct InvariantFacts {
    name: &'static str,
    definition: Option<Excerpt>,
    theorem: Option<String>,
    rust: Option<Excerpt>,
    compared: u64,
}

pub fn run(args: &check::Args) -> Result<ExitCode> {
    let checkout = Checkout::find()?;
    let mut audit = Audit::gather(
        &checkout,
        !args.options.is_outside() && args.options.port.is_none(),
    )?;
    let mut report = check::compare(args)?;
    report.command = make_command(&report)?;
    audit.judge(&report, &args.options);
    if !audit.objections.is_empty() && report.divergences.is_empty() {
        let objections = audit.objections.join("\n  ");
        report.fail(&anyhow!("the audit fails:\n  {objections}"));
    }
    report.audit = Some(serde_json::to_value(audit)?);
    terminal::summary(&report);
    args.files.write(&report)?;
    Ok(report.exit_code())
}

/// The run's command as `make audit` takes it.
fn make_command(report: &Report) -> Result<String> {
    let mut options = shell_words::split(&report.command)?.split_off(2);
    let seed = options.iter().position(|word| word == "--seed");
    options.drain(seed.map_or(0..0, |at| at..at + 2));
    let mut command = format!("make audit SEED={}", report.seed);
    if !options.is_empty() {
        let options = shell_words::join(options).replace('$', "$$");
        command += &format!(" ARGS={}", shell_words::quote(&options));
    }
    Ok(command)
}

impl Audit {
    fn gather(checkout: &Checkout, of_the_port: bool) -> Result<Self> {
        let (assumptions, coqchk) = checkout.check_proofs()?;
        let specification = checkout.files("rocq/Spec", &["v"])?;
        let mut methods = sources::methods(&checkout.files("rust/numsg/src", &["rs"])?)?;
        let mut statements = theorems::ask_prover(checkout)?;
        let names = Name::ALL.iter().map(|&name| InvariantFacts {
            name: name.as_str(),
            definition: sources::definition(&specification, name),
            theorem: statements.by_name.remove(&name),
            rust: methods.remove(name.as_str()).filter(|_| of_the_port),
            compared: 0,
        });
        let names = names.collect();
        let driver = checkout.files("extraction", &["ml", "mli"])?.into_iter();
        let driver: BTreeMap<_, _> = driver
            .map(|source| (source.file, source.text.lines().count()))
            .collect();
        let (commit, dirty) = checkout.commit();
        Ok(Self {
            passed: false,
            objections: Vec::new(),
            mutants: Mutants::of_commit(checkout, commit.as_deref().filter(|_| !dirty))?,
            commit,
            dirty,
            of_the_port,
            tools: checkout.tools(),
            theorems: statements.headline,
            specification,
            names,
            closed_theorems: assumptions.matches(theorems::CLOSED).count(),
            assumptions,
            coqchk,
            directives: directives::in_force(checkout)
                .context("cannot list the extraction directives")?,
            driver_lines: driver.values().sum(),
            driver,
        })
    }

    fn judge(&mut self, report: &Report, args: &Options) {
        self.objections.extend(report.trouble());
        if let Some(reason) = &report.stopped {
            self.objections
                .push(format!("the run is incomplete: {reason}"));
        }
        if args.oracle.is_some() {
            let objection = "--oracle names a program that the theorems are not about";
            self.objections.push(objection.to_owned());
        }
        if args.is_lenient() && self.of_the_port {
            let objection = "--known and --allow-refusals let the port's divergences pass";
            self.objections.push(objection.to_owned());
        }
        for facts in &mut self.names {
            facts.compared = report.tally.names.get(facts.name).copied().unwrap_or(0);
        }
        self.require("no definition in Spec/", |facts| facts.definition.is_some());
        self.require("no theorem", |facts| facts.theorem.is_some());
        self.require("no comparison", |facts| facts.compared > 0);
        if self.of_the_port {
            self.require("no Rust function", |facts| facts.rust.is_some());
        }
        self.passed = self.objections.is_empty() && report.divergences.is_empty();
    }

    fn require(&mut self, lack: &str, holds: fn(&InvariantFacts) -> bool) {
        let lacking = self.names.iter().filter(|facts| !holds(facts));
        let lacking: Vec<_> = lacking.map(|facts| facts.name).collect();
        if !lacking.is_empty() {
            self.objections
                .push(format!("there is {lack} for {}", lacking.join(", ")));
        }
    }
}
