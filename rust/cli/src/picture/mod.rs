//! Pictures for a terminal, and graphs for Graphviz.

pub mod dot;
pub mod text;
