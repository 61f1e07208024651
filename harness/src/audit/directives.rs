//! The extraction directives in force: ours, and those of the library modules that we load.

use std::ops::Range;

use anyhow::{Context, Result};

use super::checkout::{Checkout, Excerpt};
use super::theorems;

pub fn in_force(checkout: &Checkout) -> Result<Vec<Excerpt>> {
    // A directive in a proof file would be in force too.
    let mut files = checkout.files("extraction", &["v"])?;
    files.extend(checkout.files("rocq", &["v"])?);
    let (mut directives, mut loaded) = (Vec::new(), Vec::new());
    files.reverse();
    while let Some(file) = files.pop() {
        for range in sentences(&file.text) {
            let words: Vec<_> = file.text[range.clone()]
                .trim_end_matches('.')
                .split_whitespace()
                .collect();
            if words.contains(&"Require") {
                for module in words.iter().filter_map(|word| extraction_module(word)) {
                    if !loaded.iter().any(|known| known == module) {
                        loaded.push(module.to_owned());
                        files.push(library_source(checkout, module)?);
                    }
                }
            } else if words
                .iter()
                .take(3)
                .any(|word| matches!(*word, "Extract" | "Extraction"))
            {
                directives.push(file.part(range.start, range.end));
            }
        }
    }
    Ok(directives)
}

/// The standard library keeps its directives in modules named `ExtrOcaml…`.
fn extraction_module(path: &str) -> Option<&str> {
    let module = path.rsplit('.').next()?;
    module
        .to_lowercase()
        .starts_with("extrocaml")
        .then_some(module)
}

fn library_source(checkout: &Checkout, module: &str) -> Result<Excerpt> {
    let answer = theorems::prover_output(&format!(
        "From Coq Require {module}.\nLocate Library {module}.\n"
    ))?;
    let compiled = answer.find('/').zip(answer.rfind(".vo"));
    let (start, end) =
        compiled.with_context(|| format!("the prover cannot locate {module}: {answer}"))?;
    Ok(Excerpt {
        file: format!("{module}.v, in the standard library"),
        ..checkout.read(&format!("{}.v", &answer[start..end]))?
    })
}

/// The sentences of a Rocq file, each without the comments before it.
pub fn sentences(text: &str) -> Vec<Range<usize>> {
    let bytes = text.as_bytes();
    let (mut sentences, mut start) = (Vec::new(), None);
    let (mut at, mut comments, mut in_string) = (0, 0, false);
    while at < bytes.len() {
        match &bytes[at..] {
            [b'"', ..] => in_string = !in_string,
            _ if in_string => {}
            [b'(', b'*', ..] => (at, comments) = (at + 1, comments + 1),
            [b'*', b')', ..] if comments > 0 => (at, comments) = (at + 1, comments - 1),
            _ if comments > 0 => {}
            [b'.'] | [b'.', b' ' | b'\n' | b'\r' | b'\t', ..] => {
                sentences.extend(start.take().map(|start| start..at + 1));
            }
            [byte, ..] if byte.is_ascii_whitespace() => {}
            _ => start = start.or(Some(at)),
        }
        at += 1;
    }
    sentences
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_full_stop_in_a_comment_a_string_or_a_name_ends_no_sentence() {
        let text =
            "(** One. (* Two. *) \"*)\" *)\nExtract Constant N.mul => \"( * ). \".\nCheck 1.";
        let found: Vec<_> = super::sentences(text)
            .into_iter()
            .map(|range| &text[range])
            .collect();
        assert_eq!(
            found,
            ["Extract Constant N.mul => \"( * ). \".", "Check 1."]
        );
    }
}
