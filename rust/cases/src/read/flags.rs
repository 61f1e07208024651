//! The flags that the reader's messages name, for every program that has a reader.

use super::options::Options;
use crate::Form;

/// The reader's limits, as options of a command line.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Limits", about = None, long_about = None)]
#[group(id = "reading")]
pub struct Limits {
    /// Refuse to read a longer line
    #[arg(long, value_name = "BYTES", default_value_t = Options::default().max_line)]
    max_line: usize,

    /// Refuse to read a longer list, with its ranges written out
    #[arg(long, value_name = "N", default_value_t = Options::default().max_entries)]
    max_entries: usize,
}

impl Limits {
    /// The arguments that set the limits which are not at their defaults.
    pub fn arguments(&self) -> Vec<String> {
        let default = Options::default();
        let limits = [
            ("--max-line", self.max_line, default.max_line),
            ("--max-entries", self.max_entries, default.max_entries),
        ];
        let moved = limits
            .into_iter()
            .filter(|(_, value, default)| value != default);
        moved
            .map(|(flag, value, _)| format!("{flag}={value}"))
            .collect()
    }

    /// The options of a reader within these limits, which takes a bare list in this form.
    pub fn options(&self, form: Form) -> Options {
        Options {
            form,
            max_line: self.max_line,
            max_entries: self.max_entries,
            counts_by: None,
        }
    }
}
