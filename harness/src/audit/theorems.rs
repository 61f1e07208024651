//! The theorems, as the prover prints them.
//!
//! The headline theorem speaks of all names at once. For each name the prover derives the case of
//! it that mentions the name's own definition, so a name that the theorem leaves out has none.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::time::Duration;

use anyhow::{Result, ensure};
use numsg_cases::Name;
use serde::Serialize;

use super::checkout::{Checkout, Excerpt, PROOFS};
use crate::prover::Prover;

/// What `Print Assumptions` says of a theorem that has none.
pub const CLOSED: &str = "Closed under the global context";

const TIMEOUT: Duration = Duration::from_secs(300);
/// Parts the prover's output.
const MARK: &str = "-----";

const PRELUDE: &str = "\
From Coq Require Import List NArith ZArith.
From Numsg Require Import Oracle.
Set Printing Width 72.

Lemma each_value_is_right : forall q bounds c values v,
  fast_answer bounds c = Values values -> In (q, v) (combine (case_ask c) values) ->
  right_value c q v.
Proof.
  intros q bounds c values v Hanswer. pose proof (fast_answer_correct bounds c) as Hright.
  rewrite Hanswer in Hright. destruct Hright as (_ & _ & _ & Hall). clear Hanswer.
  induction Hall as [|q' v' names rest Hfirst _ IH]; cbn [combine In]; [tauto|].
  intros [Heq|Hin]; [inversion Heq; subst|]; auto.
Qed.
";

#[derive(Debug, Serialize)]
pub struct Theorem {
    name: String,
    statement: String,
}

pub struct Statements {
    pub headline: Vec<Theorem>,
    pub by_name: BTreeMap<Name, String>,
}

pub fn ask_prover(checkout: &Checkout, specification: &[Excerpt]) -> Result<Statements> {
    let listed = checkout.read(&format!("{PROOFS}/audit/theorems.txt"))?.text;
    let mut headline: Vec<_> = listed
        .lines()
        .filter_map(|line| line.split_once(' '))
        .collect();
    headline.retain(|&(module, theorem)| {
        module == "Numsg.Oracle" || theorem.ends_with("_answer_correct")
    });
    headline.sort_by_key(|(_, theorem)| !theorem.ends_with("_answer_correct"));
    let corollaries = Name::ALL
        .iter()
        .filter_map(|&name| Some((name, corollary(specification, name)?)));
    let corollaries: Vec<_> = corollaries.collect();

    let mut text = PRELUDE.to_owned();
    let mark = format!("Goal True. idtac \"{MARK}\". Abort.");
    for (module, theorem) in &headline {
        writeln!(text, "Require Import {module}.\n{mark}\nCheck {theorem}.")?;
    }
    for (name, corollary) in &corollaries {
        writeln!(text, "{corollary}\n{mark}\nCheck {name}_is_right.")?;
    }
    // One question covers them all, since each costs a walk through the whole development.
    let all: String = corollaries
        .iter()
        .map(|(name, _)| format!("({name}_is_right, "))
        .collect();
    let close = ")".repeat(corollaries.len());
    writeln!(
        text,
        "Definition every_corollary := {all}tt{close}.\n{mark}\nPrint Assumptions every_corollary."
    )?;
    let output = prover_output(&text)?;
    let (output, assumptions) = output.rsplit_once(MARK).unwrap_or_default();
    ensure!(
        assumptions.trim() == CLOSED,
        "a name's theorem has assumptions:{assumptions}"
    );
    let mut printed = output.split(MARK).skip(1).map(str::trim);
    let headline = headline
        .iter()
        .zip(&mut printed)
        .map(|(&(_, name), statement)| Theorem {
            name: name.to_owned(),
            statement: statement.to_owned(),
        });
    let headline = headline.collect();
    let by_name = corollaries
        .iter()
        .map(|(name, _)| *name)
        .zip(printed.map(str::to_owned));
    Ok(Statements {
        headline,
        by_name: by_name.collect(),
    })
}

/// The corollary for the row of `right_value` that uses `spec_NAME`, such as
/// `| Genus, Natural g => spec_genus S g`.
fn corollary(specification: &[Excerpt], name: Name) -> Option<String> {
    let rows = specification
        .iter()
        .find_map(|file| Some(file.text.split_once("Definition right_value")?.1))?;
    let definition = format!("spec_{name}");
    let mut rows = rows.split_once(" end.")?.0.split('|');
    let row = rows.find(|row| row.split_whitespace().any(|word| word == definition))?;
    let (pattern, meaning) = row.split_once("=>")?;
    let (constructor, value) = pattern.split_once(',')?;
    let variable = value.split_whitespace().last()?;
    let meaning = meaning.replace(" S ", " (case_set c) ");
    Some(format!(
        "Corollary {name}_is_right : forall bounds c values v,
           fast_answer bounds c = Values values ->
           In ({constructor}, v) (combine (case_ask c) values) ->
           exists {variable}, v = {value} /\\ ({meaning}).
         Proof.
           intros bounds c values v Hanswer Hin.
           pose proof (each_value_is_right _ _ _ _ _ Hanswer Hin) as Hright.
           destruct v; try contradiction. eexists. split; [reflexivity | exact Hright].
         Qed."
    ))
}

/// What the prover prints for a file that it accepts.
pub fn prover_output(text: &str) -> Result<String> {
    let verdict = Prover::find()?.check("Audit.v", text, TIMEOUT)?;
    ensure!(
        verdict.accepted,
        "the prover rejects the audit's file:\n{}",
        verdict.output
    );
    Ok(verdict.output)
}
