//! Tables in Markdown, and the figures in them.

use std::time::Duration;

/// Prints a title and a table's head. Its rows follow as they are measured.
pub fn head(title: &str, columns: &[&str]) {
    println!("\n{title}\n");
    row(columns);
    println!("|---|{}", "--:|".repeat(columns.len() - 1));
}

pub fn row(cells: &[impl AsRef<str>]) {
    let cells: Vec<&str> = cells.iter().map(AsRef::as_ref).collect();
    println!("| {} |", cells.join(" | "));
}

/// Three significant digits, or a whole number with more.
pub fn figure(value: f64) -> String {
    let decimals = usize::from(value < 99.95) + usize::from(value < 9.995);
    format!("{value:.decimals$}")
}

pub fn milliseconds(time: Duration) -> String {
    figure(time.as_secs_f64() * 1e3)
}

pub fn times(ratio: f64) -> String {
    format!("{}×", figure(ratio))
}

pub fn megabytes(bytes: Option<u64>) -> String {
    bytes.map_or_else(|| "unknown".to_owned(), |bytes| figure(bytes as f64 / 1e6))
}

pub fn gigabytes_a_second(bytes: usize, time: Duration) -> String {
    figure(bytes as f64 / 1e9 / time.as_secs_f64())
}
