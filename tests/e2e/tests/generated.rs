//! The lists of invariants that other languages need are made from the catalogue.
//!
//! They are committed, since the oracle is built without cargo and users copy `protocol.py` alone.
//! `make generate` writes them by running these tests with `NUMSG_GENERATE` set.

use std::{env, fs};

use numsg_cases::{Argument, Name, Shape};
use numsg_e2e::root;

const START: &str = "Generated from the catalogue by `make generate`.";
const END: &str = "End of the generated lines.";

/// The file must have `lines` between the line that holds [`START`] and the one that holds [`END`].
#[track_caller]
fn generated(file: &str, lines: &str) {
    let path = root().join(file);
    let text = fs::read_to_string(&path).unwrap();
    let marker = text.find(START).expect(START);
    let start = marker + text[marker..].find('\n').unwrap() + 1;
    let end = text[..text.find(END).expect(END)].rfind('\n').unwrap() + 1;
    if text[start..end] != *lines {
        let may_write = env::var_os("NUMSG_GENERATE").is_some();
        assert!(may_write, "{file} is out of date; run `make generate`");
        fs::write(path, [&text[..start], lines, &text[end..]].concat()).unwrap();
    }
}

fn names(keeps: impl Fn(Name) -> bool) -> Vec<&'static str> {
    let kept = Name::ALL.iter().filter(|&&name| keeps(name));
    kept.map(|name| name.as_str()).collect()
}

#[test]
fn the_oracles_names() {
    // `Type` is a keyword of Rocq.
    let constructor = |name: &Name| match name {
        Name::Type => "SemigroupType".to_owned(),
        _ => format!("{name:?}"),
    };
    let arm = |name| format!("  | {} -> \"{name}\"\n", constructor(name));
    let arms = String::from_iter(Name::ALL.iter().map(arm));
    let default = Vec::from_iter(Name::DEFAULT.iter().map(constructor)).join("; ");
    let lines = format!("let to_string = function\n{arms}\nlet default = [ {default} ]\n");
    generated("extraction/names.ml", &lines);
}

#[test]
fn the_python_helpers_names() {
    let rows = names(|_| true);
    let rows = rows.chunks(4).map(|row| format!("    {}\n", row.join(" ")));
    let set =
        |names: Vec<&str>| String::from_iter(names.iter().map(|name| format!("    \"{name}\",\n")));
    let lines = format!(
        "NAMES = \"\"\"\n{}\"\"\".split()\nTAKE_N = {{\n{}}}\nPROPERTIES = {{\n{}}}\n",
        String::from_iter(rows),
        set(names(|name| name.argument() == Some(Argument::N))),
        set(names(|name| name.shape() == Shape::Boolean)),
    );
    generated("adapters/protocol.py", &lines);
}

#[test]
fn the_python_packages_stubs() {
    fn annotation(shape: Shape) -> String {
        match shape {
            Shape::Natural | Shape::Integer => "int".to_owned(),
            Shape::Boolean => "bool".to_owned(),
            Shape::Set(entry) | Shape::Sequence(entry) => format!("list[{}]", annotation(*entry)),
        }
    }
    let method = |name: &Name| {
        let (parameter, default) = match name.argument() {
            None => ("", ""),
            Some(Argument::N) => (
                ", n: SupportsIndex | None = None",
                " By default n is the multiplicity.",
            ),
            Some(Argument::Members) => return None,
        };
        let (value, meaning) = (annotation(name.shape()), name.meaning());
        Some(format!(
            "    def {name}(self{parameter}) -> {value}:\n        \"\"\"{meaning}.{default}\"\"\"\n"
        ))
    };
    let methods = String::from_iter(Name::ALL.iter().filter_map(method));
    generated("python/numsg/_invariants.pyi", &methods);
}

#[test]
fn the_names_that_gap_is_asked_for() {
    let searches = names(Name::is_search).join(",");
    let others = names(|name| !name.is_search()).join(",");
    let lines = format!("readonly SEARCHES={searches}\nreadonly OTHERS={others}\n");
    generated("scripts/check-gap.sh", &lines);
}
