//! The figure that `make mutants` leaves behind.

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use super::checkout::Checkout;

const SUMMARY: &str = "target/mutants/summary.json";

#[derive(Debug, Serialize, Deserialize)]
pub struct Mutants {
    commit: String,
    #[serde(skip_serializing)]
    dirty: bool,
    total: u64,
    caught: u64,
    timeout: u64,
    unviable: u64,
    /// They pass `check`, and each is listed with the reason.
    excused: u64,
    missed: u64,
    /// By the port's own tests of its limits and messages.
    #[serde(default)]
    caught_by_tests: u64,
    /// They compile to the unchanged program.
    #[serde(default)]
    identical: u64,
    /// The written faults, which `total` does not count.
    #[serde(default)]
    faults: u64,
    #[serde(default)]
    faults_missed: u64,
}

impl Mutants {
    /// The figure, if it was measured on exactly this commit.
    pub fn of_commit(checkout: &Checkout, commit: Option<&str>) -> Result<Option<Self>> {
        if commit.is_none() || !checkout.path(SUMMARY).exists() {
            return Ok(None);
        }
        let summary: Self = serde_json::from_str(&checkout.read(SUMMARY)?.text)
            .with_context(|| format!("cannot read {SUMMARY}; remove it, or run `make mutants`"))?;
        Ok((!summary.dirty && Some(summary.commit.as_str()) == commit).then_some(summary))
    }
}
