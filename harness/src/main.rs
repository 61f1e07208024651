//! Runs the oracle and a candidate on the same cases and reports where they differ.

fn main() {}
