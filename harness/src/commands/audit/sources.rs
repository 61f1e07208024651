//! Where the sources define an invariant: in the specification, and in the library.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use numsg_cases::Name;
use syn::spanned::Spanned;
use syn::{Attribute, ImplItem, Item, LitStr, Type, Visibility};

use super::checkout::Excerpt;
use super::sentences::sentences;

/// `Definition spec_NAME` or `Fixpoint spec_NAME`, with the comment above it.
pub fn definition(specification: &[Excerpt], name: Name) -> Option<Excerpt> {
    let spec = format!("spec_{name}");
    let defines = |text: &str| {
        let opens_with = |keyword| identifiers(text).take(2).eq([keyword, spec.as_str()]);
        ["Definition", "Fixpoint"].into_iter().any(opens_with)
    };
    specification.iter().find_map(|file| {
        let mut sentences = sentences(&file.text).into_iter();
        let sentence = sentences.find(|range| defines(&file.text[range.clone()]))?;
        let blank_line = file.text[..sentence.start].rfind("\n\n");
        Some(file.part(blank_line.map_or(0, |at| at + 2), sentence.end))
    })
}

/// The identifiers and numbers in Rocq text.
pub fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '\''))
        .filter(|word| !word.is_empty())
}

/// The public methods of `NumericalSemigroup` with their documentation, by name and by alias.
pub fn methods(library: &[Excerpt]) -> Result<BTreeMap<String, Excerpt>> {
    let mut methods = BTreeMap::new();
    for file in library {
        let syntax: syn::File =
            syn::parse_str(&file.text).with_context(|| format!("cannot parse {}", file.file))?;
        for item in syntax.items.iter().flat_map(semigroup_items) {
            if let ImplItem::Fn(method) = item
                && let Visibility::Public(_) = method.vis
            {
                let span = method.span();
                let mut excerpt = file.part(span.byte_range().start, span.byte_range().end);
                let indented = format!("\n{}", " ".repeat(span.start().column));
                excerpt.text = excerpt.text.replace(&indented, "\n");
                let aliases = method.attrs.iter().filter_map(alias);
                for name in aliases.chain([method.sig.ident.to_string()]) {
                    methods.insert(name, excerpt.clone());
                }
            }
        }
    }
    Ok(methods)
}

/// What the item holds, if it is an `impl NumericalSemigroup`.
fn semigroup_items(item: &Item) -> &[ImplItem] {
    if let Item::Impl(block) = item
        && let Type::Path(ty) = &*block.self_ty
        && ty
            .path
            .segments
            .last()
            .is_some_and(|segment| segment.ident == "NumericalSemigroup")
    {
        return &block.items;
    }
    &[]
}

/// The name in `#[doc(alias = "NAME")]`.
fn alias(attribute: &Attribute) -> Option<String> {
    let mut alias = None;
    let parsed = attribute.parse_nested_meta(|entry| {
        if attribute.path().is_ident("doc") && entry.path.is_ident("alias") {
            alias = Some(entry.value()?.parse::<LitStr>()?.value());
        }
        Ok(())
    });
    parsed.ok().and(alias)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(text: &str) -> [Excerpt; 1] {
        [Excerpt {
            file: "a".to_owned(),
            line: 1,
            text: text.to_owned(),
        }]
    }

    #[test]
    fn a_method_is_found_whatever_surrounds_it() {
        let text = r#"impl Table { pub fn gaps(&self) {} }
impl crate::NumericalSemigroup {
  // pub fn apery(&self) {}
  fn conductor(&self) {}
  /// Of ⟨2, 3⟩.
  #[doc(alias = "type")]
  pub const fn kind<T>(&self) -> &str {
    "}"
  }
  pub fn genus(&self) -> u64 { 1 }
}"#;
        let methods = methods(&file(text)).unwrap();
        assert!(methods.keys().eq(["genus", "kind", "type"]));
        assert_eq!(methods["genus"].text, "pub fn genus(&self) -> u64 { 1 }");
        let kind = &methods["type"];
        assert_eq!(kind.line, 5);
        assert!(kind.text.starts_with("/// Of ⟨2, 3⟩.\n#[doc"));
        assert!(kind.text.ends_with("{\n  \"}\"\n}"));
    }

    #[test]
    fn a_definition_is_not_found_in_a_comment_or_a_longer_name() {
        let text = "(* Definition spec_genus := 0. *)\nDefinition spec_genus' := 1.\n\n\
                    (** It. *)\nDefinition\n  spec_genus:= 2.\n";
        let found = definition(&file(text), Name::Genus).unwrap();
        assert_eq!(found.text, "(** It. *)\nDefinition\n  spec_genus:= 2.");
        assert!(definition(&file("Fixpoint spec_genus := 0.\n"), Name::Genus).is_some());
    }
}
