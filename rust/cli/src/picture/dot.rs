//! Graphs in the language of Graphviz.

use std::fmt::Display;

use numsg::NumericalSemigroup;
use numsg_cases::{ErrorCode, Rejection};
use numsg_engine::rejection;

/// The most vertices that `--dot` writes. Graphviz cannot lay out many more.
const MAX_FACTORIZATIONS: usize = 200;
const MAX_APERY_ELEMENTS: usize = 2_000;

/// Among more factorizations, a label would not show which edge it belongs to, and a circular layout
/// would soon take minutes.
const MAX_LABELLED: usize = 7;

/// The most generators that a title shows.
const TITLE_GENERATORS: usize = 12;

/// Draws a graph of a semigroup and a number.
pub type Draw = fn(&NumericalSemigroup, u64) -> Result<String, Rejection>;

/// The factorizations of `n`. Two that share a generator are joined, and labelled with their
/// distance, so the components are the classes.
pub fn factorization_graph(s: &NumericalSemigroup, n: u64) -> Result<String, Rejection> {
    let all = s.factorizations(n).map_err(rejection)?;
    let all = at_most(MAX_FACTORIZATIONS, all)?;
    let mut text = opening("graph", &format!("Factorizations of {n} in"), s);
    let (layout, key) = match all.len() {
        ..=MAX_LABELLED => ("layout=circo; mindist=0.8", "label"),
        _ => ("layout=neato; overlap=scale", "tooltip"),
    };
    text += &format!("  {layout}; outputorder=edgesfirst;\n");
    text += "  node [shape=box, style=\"rounded,filled\", fillcolor=white];\n";
    for (index, z) in all.iter().enumerate() {
        text += &format!("  {index} [label=\"({})\"];\n", with_commas(z));
        for (earlier, y) in all[..index].iter().enumerate() {
            if y.iter().zip(z).any(|(a, b)| a.min(b) != &0) {
                text += &format!(
                    "  {earlier} -- {index} [{key}={}];\n",
                    numsg::distance(y, z)
                );
            }
        }
    }
    Ok(text + "}\n")
}

/// The Hasse diagram of the Apéry set at `n`, where `x` is below `y` if `y - x` is a member. Each
/// edge is labelled with that difference, which is a generator.
pub fn apery_order(s: &NumericalSemigroup, n: u64) -> Result<String, Rejection> {
    let elements = at_most(MAX_APERY_ELEMENTS, s.apery(n).map_err(rejection)?)?;
    let mut text = opening("digraph", &format!("Apéry set at {n} of"), s);
    text += "  rankdir=BT;\n  node [shape=box, style=rounded, width=0.4, height=0.3];\n";
    text += "  edge [arrowhead=none];\n";
    text.extend(elements.iter().map(|x| format!("  {x};\n")));
    let covers = s.apery_covers(n).map_err(rejection)?;
    text.extend(covers.map(|(x, y)| format!("  {x} -> {y} [label=\" {}\"];\n", y - x)));
    Ok(text + "}\n")
}

fn opening(kind: &str, subject: &str, s: &NumericalSemigroup) -> String {
    let generators = match s.minimal_generators().split_at_checked(TITLE_GENERATORS) {
        Some((shown, [_, ..])) => with_commas(shown) + ", …",
        _ => with_commas(s.minimal_generators()),
    };
    format!(
        "{kind} {{\n  label=\"{subject} ⟨{generators}⟩\";\n  labelloc=t;\n  \
         edge [color=gray50, fontsize=10];\n"
    )
}

fn with_commas(list: &[impl Display]) -> String {
    let entries: Vec<String> = list.iter().map(ToString::to_string).collect();
    entries.join(", ")
}

fn at_most<T>(max: usize, vertices: impl Iterator<Item = T>) -> Result<Vec<T>, Rejection> {
    let vertices: Vec<T> = vertices.take(max + 1).collect();
    if vertices.len() > max {
        let message = format!("the graph would have more than the limit of {max} vertices");
        return Err(Rejection::new(ErrorCode::TooLarge, message));
    }
    Ok(vertices)
}
