//! The extraction directives in force: ours, and those of the library modules that we load.

use anyhow::{Context, Result};

use super::checkout::{Checkout, Excerpt};
use super::sentences::sentences;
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
            } else if is_directive(&words) {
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

/// Whether the sentence is a command about extraction, whatever attributes or prefixes it has.
fn is_directive(words: &[&str]) -> bool {
    let mut words = words.iter().flat_map(|word| word.split(']'));
    words.any(|word| matches!(word, "Extract" | "Extraction"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_prefix_hides_a_directive() {
        let is_directive = |text: &str| super::is_directive(&text.split(' ').collect::<Vec<_>>());
        assert!(is_directive("#[ global ] Time Extract Constant f"));
        assert!(is_directive("#[global]Extraction Inline f"));
        assert!(!is_directive("Definition Extracted := 1"));
    }
}
