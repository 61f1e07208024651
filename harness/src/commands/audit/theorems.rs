//! The theorems, as the prover prints them.
//!
//! The headline theorem covers all invariants at once. The prover specialises it to each, and the
//! result counts as that invariant's theorem only if it mentions the invariant's own definition.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::time::Duration;

use anyhow::{Result, ensure};
use numsg_cases::Name;
use serde::Serialize;

use super::checkout::{Checkout, PROOFS};
use super::sources::identifiers;
use crate::prover::{self, Prover};

/// What `Print Assumptions` says of a theorem that has none.
pub const CLOSED: &str = "Closed under the global context";

const TIMEOUT: Duration = Duration::from_secs(300);
/// Separates the parts of the prover's output.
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

pub fn ask_prover(checkout: &Checkout) -> Result<Statements> {
    let listed = checkout.read(&format!("{PROOFS}/audit/theorems.txt"))?.text;
    let mut headline: Vec<_> = listed
        .lines()
        .filter_map(|line| line.split_once(' '))
        .collect();
    headline.retain(|&(module, theorem)| {
        module == "Numsg.Oracle" || theorem.ends_with("_answer_correct")
    });
    headline.sort_by_key(|(_, theorem)| !theorem.ends_with("_answer_correct"));

    let mut text = PRELUDE.to_owned();
    let mark = format!("Goal True. idtac \"{MARK}\". Abort.");
    for (module, theorem) in &headline {
        writeln!(text, "Require Import {module}.\n{mark}\nCheck {theorem}.")?;
    }
    for &name in Name::ALL {
        let corollary = corollary(name);
        writeln!(text, "{corollary}\n{mark}\nCheck {name}_is_right.")?;
    }
    // One question covers them all, since each costs a walk through the whole development.
    let all: String = Name::ALL
        .iter()
        .map(|name| format!("({name}_is_right, "))
        .collect();
    let close = ")".repeat(Name::ALL.len());
    writeln!(
        text,
        "Definition every_corollary := {all}tt{close}.\n{mark}\nPrint Assumptions every_corollary."
    )?;
    let output = prover_output(&text)?;
    let (output, assumptions) = output.rsplit_once(MARK).unwrap_or_default();
    ensure!(
        assumptions.trim() == CLOSED,
        "an invariant's theorem has assumptions:{assumptions}"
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
    let by_name = (Name::ALL.iter().zip(printed))
        .filter(|(name, statement)| mentions_definition(statement, **name))
        .map(|(&name, statement)| (name, statement.to_owned()));
    Ok(Statements {
        headline,
        by_name: by_name.collect(),
    })
}

/// `each_value_is_right` for one invariant, with `right_value` reduced to what it says of that one.
fn corollary(name: Name) -> String {
    let constructor = prover::constructor(name);
    format!(
        "Corollary {name}_is_right : forall bounds c values v,
           fast_answer bounds c = Values values ->
           In ({constructor}, v) (combine (case_ask c) values) ->
           ltac:(let claim := eval unfold right_value in (right_value c {constructor} v) in
                 let claim := eval cbn in claim in exact claim).
         Proof. exact (each_value_is_right {constructor}). Qed."
    )
}

fn mentions_definition(statement: &str, name: Name) -> bool {
    identifiers(statement).any(|word| word.strip_prefix("spec_") == Some(name.as_str()))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_theorem_must_mention_the_invariants_own_definition() {
        assert!(mentions_definition("P /\\ (spec_apery S n l)", Name::Apery));
        assert!(!mentions_definition(
            "spec_apery_by_residue S n l",
            Name::Apery
        ));
        assert!(!mentions_definition("apery_is_right : True", Name::Apery));
    }
}
