//! Runs Rocq, which checks a sample of the oracle's answers, and certificates.

mod certificate;
mod family;
mod process;
mod sample;
mod term;

pub use certificate::{Certificate, MAX_ENTRIES, family_certificate};
pub use process::{Prover, is_installed, utf8};
pub use sample::{Engine, Sample, Unusable, confirm, is_cheap, probes};
pub use term::{Value, name as constructor, witness as witness_term};
