//! Finding the prover, and saying how to install it.

use anyhow::{Result, bail};

/// The oldest Coq that builds the proofs. `extraction/build.sh` has the same bound.
const OLDEST_COQ: (u32, u32) = (8, 16);

/// How to get the tools that build the oracle.
pub const INSTALL: &str = "on Debian run\n    \
    sudo apt-get install coq ocaml-dune ocaml-findlib libzarith-ocaml-dev make\n\
    and elsewhere\n    \
    opam install coq dune ocamlfind zarith";

/// Whether there is a prover on PATH, of whatever version.
pub fn has_prover() -> bool {
    which::which("rocq").is_ok() || which::which("coqc").is_ok()
}

/// The words of the command that checks a `.v` file. Fails if the prover is missing or too old.
pub fn prover() -> Result<Vec<&'static str>> {
    if which::which("rocq").is_ok() {
        return Ok(vec!["rocq", "compile"]);
    }
    let Ok(coqc) = which::which("coqc") else {
        bail!("neither rocq nor coqc is on PATH; {INSTALL}");
    };
    // A prover that gives no version is tried all the same, and its own error is reported.
    let banner = duct::cmd!(&coqc, "--version").stdin_null().stderr_null();
    let banner = banner.read().unwrap_or_default();
    let mut words = banner.split_whitespace();
    if let Some(version) = words.find(|&word| word == "version").and(words.next())
        && major_and_minor(version).is_some_and(|found| found < OLDEST_COQ)
    {
        let oldest = format!("{}.{}", OLDEST_COQ.0, OLDEST_COQ.1);
        bail!(
            "{} is Coq {version}, and the proofs need Coq {oldest} or later, or Rocq 9; get one with\n    \
             opam install 'coq>={oldest}' dune ocamlfind zarith && eval \"$(opam env)\"",
            coqc.display()
        );
    }
    Ok(vec!["coqc"])
}

/// The first two numbers of a version such as `8.15.2` or `8.16+rc1`.
fn major_and_minor(version: &str) -> Option<(u32, u32)> {
    let mut numbers = version.split(|character: char| !character.is_ascii_digit());
    Some((numbers.next()?.parse().ok()?, numbers.next()?.parse().ok()?))
}
