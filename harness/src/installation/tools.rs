//! Finding the prover, and saying how to install it.

use anyhow::{Result, bail};

/// How to get the tools that build the oracle.
pub const INSTALL: &str = "on Debian run\n    \
    sudo apt-get install coq ocaml-dune ocaml-findlib libzarith-ocaml-dev make\n\
    and elsewhere\n    \
    opam install coq dune ocamlfind zarith";

/// The words of the command that checks a `.v` file.
pub fn prover() -> Result<Vec<&'static str>> {
    if which::which("rocq").is_ok() {
        Ok(vec!["rocq", "compile"])
    } else if which::which("coqc").is_ok() {
        Ok(vec!["coqc"])
    } else {
        bail!("neither rocq nor coqc is on PATH; {INSTALL}")
    }
}
