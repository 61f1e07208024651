//! A certificate about a family: how many semigroups it has, or which.

use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use numsg_cases::{Conditions, ConditionsCase, FamilyName, Form, Name, Natural, Shape, read};

use crate::answer::Answer;
use crate::engine::{Engine, Oracle};
use crate::prover::{MAX_ENTRIES, family_certificate};
use crate::sources::families::properties;
use crate::trial::Trial;

/// The options that give a family, as `numsg count` has them.
#[derive(clap::Args)]
#[command(next_help_heading = "A family, in place of the generators", about = None, long_about = None)]
#[group(id = "family", conflicts_with_all = ["generators", "n", "members", "max_multiplicity"])]
pub struct Choice {
    /// The numerical semigroups with this many gaps
    #[arg(long, value_name = "G", value_parser = read::number)]
    genus: Option<Natural>,
    /// Those with this Frobenius number
    #[arg(long, value_name = "F", value_parser = read::number)]
    frobenius: Option<Natural>,
    /// Those of this multiplicity
    #[arg(long, value_name = "M", value_parser = read::number)]
    multiplicity: Option<Natural>,
    /// Those that have each of these numbers as a member
    #[arg(long, value_name = "NUMBERS", num_args = 1..)]
    containing: Vec<String>,
    /// Those that have each of these numbers as a gap
    #[arg(long, value_name = "NUMBERS", num_args = 1..)]
    avoiding: Vec<String>,
    /// Those for which each of these yes-or-no invariants holds
    #[arg(long = "where", value_name = "NAMES", value_delimiter = ',', value_parser = property)]
    properties: Vec<Name>,
}

impl Choice {
    pub fn case(&self) -> Result<ConditionsCase> {
        let options = read::Options::default();
        let mut family = Conditions::default();
        family.genus.clone_from(&self.genus);
        family.frobenius.clone_from(&self.frobenius);
        family.multiplicity.clone_from(&self.multiplicity);
        family.properties.clone_from(&self.properties);
        if !self.containing.is_empty() {
            let members =
                read::semigroup(&self.containing.join(" "), Some(Form::Generators), &options);
            family.containing = Some(members.context("in --containing")?.numbers);
        }
        if !self.avoiding.is_empty() {
            family.avoiding =
                read::numbers(&self.avoiding.join(" "), &options).context("in --avoiding")?;
        }
        ensure!(
            family.genus.is_some() || family.frobenius.is_some() || family.containing.is_some(),
            "a family needs --genus, --frobenius or --containing, or it would be infinite"
        );
        Ok(ConditionsCase::new(family))
    }
}

fn property(word: &str) -> Result<Name, String> {
    let name = word.parse::<Name>().ok();
    name.filter(|name| name.shape() == Shape::Boolean)
        .ok_or_else(|| {
            let names: Vec<_> = properties().map(Name::as_str).collect();
            format!("the yes-or-no invariants are {}", names.join(", "))
        })
}

/// The certificate for the oracle's answer. Nothing here is trusted: the prover checks the text.
pub fn propose(case: &ConditionsCase, engine: &Engine, timeout: Duration) -> Result<String> {
    let family = &case.conditions;
    ensure!(
        family
            .containing
            .iter()
            .flatten()
            .count()
            .max(family.avoiding.len())
            <= MAX_ENTRIES,
        "there are more members or gaps than a certificate's limit of {MAX_ENTRIES}"
    );
    let line = Oracle::new(engine, timeout).answer(&Trial::from_family(case.clone()))?;
    let answer = Answer::parse(&line)?;
    if let Some(code) = answer.error() {
        let cause = answer.string("message").unwrap_or(code.as_str().into());
        bail!("there is nothing to certify: {cause}");
    }
    let listed = answer
        .get(FamilyName::Semigroups.as_str())
        .unwrap_or_default();
    ensure!(
        listed.matches(',').count() < MAX_ENTRIES,
        "semigroups has more entries than a certificate's limit of {MAX_ENTRIES}; state the count"
    );
    family_certificate(case, &answer)
}
