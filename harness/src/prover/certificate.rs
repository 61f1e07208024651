//! The text of a certificate. `rocq/Certificate.v` has the tactic that proves it.

use anyhow::Result;
use numsg_cases::{Argument, ConditionsCase, FamilyName, Name, Natural};

use super::{family, term};
use crate::answer::Answer;

/// The longest list in a certificate. Rocq reads a list by recursion, on a stack of 8 MB.
pub const MAX_ENTRIES: usize = 5000;

const WIDTH: usize = 80;

const WITNESS_COMMENT: &str = "\
(** Generators, relations among them modulo the first, and points. The proof
    checks them, and the theorem does not mention them. *)";

/// Results about the semigroup that some numbers generate.
pub struct Certificate<'a> {
    pub generators: &'a [Natural],
    /// The number for the invariants that take one.
    pub n: &'a Natural,
    pub members: &'a [Natural],
    /// Each invariant, and its value as a term.
    pub results: Vec<(Name, String)>,
    /// A term of type `witness`, for a semigroup that is too large for a table.
    pub witness: Option<String>,
}

impl Certificate<'_> {
    pub fn text(&self) -> String {
        let version = env!("CARGO_PKG_VERSION");
        let definition = wrap(&format!(
            "Definition S : set := generated {}.",
            term::list(self.generators)
        ));
        let statement = self.statement();
        let (more_files, more_imports) =
            match self.results.iter().any(|&(name, _)| name > Name::IsMed) {
                true => (
                    ", with Spec/Factorizations.v and Spec/Structure.v.\n   ",
                    "From Numsg Require Import Spec.Factorizations Spec.Structure.\n",
                ),
                false => (".", ""),
            };
        let (witness, tactic) = match &self.witness {
            Some(term) => {
                let lines: Vec<_> = term.lines().map(wrap).collect();
                let term = lines.join("\n");
                let text =
                    format!("{WITNESS_COMMENT}\nDefinition staircase : witness := {term}.\n\n");
                (text, "certify_with staircase")
            }
            None => (String::new(), "certify"),
        };
        format!(
            "\
(** A certificate, written by numsg-harness {version}.

    The words of the theorem are defined in numsg's Spec/Semigroup.v and
    Spec/Invariants.v{more_files} Its proof runs numsg's proved algorithm in the kernel. *)

From Numsg Require Import Certificate Spec.Semigroup Spec.Invariants.
{more_imports}Local Open Scope N_scope.

{definition}

{witness}Theorem results :
{statement}.
Proof. {tactic}. Qed.

Print Assumptions results.
"
        )
    }

    fn statement(&self) -> String {
        let claims = self.results.iter().map(|(name, value)| {
            let argument = match name.argument() {
                Some(Argument::N) => format!(" {}", self.n),
                Some(Argument::Members) => format!(" {}", term::list(self.members)),
                None => String::new(),
            };
            format!(
                " /\\\n{}",
                wrap(&format!("  spec_{name} S{argument} {value}"))
            )
        });
        "  numerical_semigroup S".to_owned() + &claims.collect::<String>()
    }
}

/// One theorem for each name that the case asks for, with its value in the answer.
pub fn family_certificate(case: &ConditionsCase, answer: &Answer) -> Result<String> {
    let version = env!("CARGO_PKG_VERSION");
    let mut text = format!(
        "\
(** A certificate, written by numsg-harness {version}.

    The words of each theorem are defined in numsg's Spec/Family.v and
    Spec/Conditions.v. Its proof runs numsg's proved algorithm in the kernel. *)

From Numsg Require Import Certificate Spec.Case Spec.Family Spec.Conditions.
Local Open Scope N_scope.
"
    );
    let family = wrap(&format!(
        "    (meeting {})",
        family::conditions(&case.conditions)
    ));
    for &name in case.names() {
        let (theorem, claim) = match name {
            FamilyName::Count => ("family_count", "counts_semigroups"),
            FamilyName::Semigroups => ("family_semigroups", "lists_semigroups"),
        };
        let value = wrap(&format!("    {}", family::value(name, answer)?));
        text += &format!(
            "
Theorem {theorem} :
  {claim}
{family}
{value}.
Proof. certify_family. Qed.

Print Assumptions {theorem}.
"
        );
    }
    Ok(text)
}

/// Breaks a line between the entries of its lists, leaving room for the conjunction after it.
fn wrap(line: &str) -> String {
    let mut lines = vec![String::new()];
    for piece in line.split_inclusive("; ") {
        match lines.last_mut() {
            Some(last) if last.is_empty() || last.len() + piece.len() + 3 <= WIDTH => {
                last.push_str(piece)
            }
            _ => lines.push(format!("    {piece}")),
        }
    }
    lines
        .iter()
        .map(|line| line.trim_end())
        .collect::<Vec<_>>()
        .join("\n")
}
