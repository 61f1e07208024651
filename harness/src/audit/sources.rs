//! Where the sources define a name: in the specification, and in the library.

use numsg_cases::Name;

use super::checkout::Excerpt;
use super::directives::sentences;

/// `Definition spec_NAME`, with the comment above it.
pub fn definition(specification: &[Excerpt], name: Name) -> Option<Excerpt> {
    let opening = format!("Definition spec_{name} ");
    specification.iter().find_map(|file| {
        let mut sentences = sentences(&file.text).into_iter();
        let sentence = sentences.find(|range| file.text[range.clone()].starts_with(&opening))?;
        Some(file.part(paragraph_start(&file.text, sentence.start), sentence.end))
    })
}

/// The method of `NumericalSemigroup` that has this name or this alias, with its documentation.
pub fn method(library: &[Excerpt], name: Name) -> Option<Excerpt> {
    let openings = [
        format!("    pub fn {name}("),
        format!("    #[doc(alias = \"{name}\")]"),
    ];
    library.iter().find_map(|file| {
        let text = &file.text;
        let block = text.find("\nimpl NumericalSemigroup {\n")?;
        let at = block
            + openings
                .iter()
                .find_map(|opening| text[block..].find(opening))?;
        let first_item = block + text[block..].find("{\n")? + 2;
        let end = at + text[at..].find("\n    }\n")? + "\n    }".len();
        let mut method = file.part(paragraph_start(text, at).max(first_item), end);
        method.text = method.text.trim_start().replace("\n    ", "\n");
        Some(method)
    })
}

/// The start of the run of lines, with no blank one, that holds this offset.
fn paragraph_start(text: &str, at: usize) -> usize {
    text[..at].rfind("\n\n").map_or(0, |blank| blank + 2)
}
