//! The flags that force one path through the library, and the list of those paths.

use std::io::{self, Write};
use std::num::NonZeroUsize;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use numsg::huge::Method;
use numsg::{EntryWidth, InstructionSet};
use numsg_engine::{Answer, Settings};

const METHODS: [(&str, Method); 2] = [("table", Method::Table), ("lattice", Method::Lattice)];

const INSTRUCTION_SETS: [(&str, InstructionSet); 3] = [
    ("portable", InstructionSet::Portable),
    ("avx2", InstructionSet::Avx2),
    ("avx512", InstructionSet::Avx512),
];

const ENTRY_WIDTHS: [(&str, EntryWidth); 4] = [
    ("8", EntryWidth::Bits8),
    ("16", EntryWidth::Bits16),
    ("32", EntryWidth::Bits32),
    ("64", EntryWidth::Bits64),
];

/// A method, and a path through the table's kernel. What is not forced is chosen for speed.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Forcing a path of the fast engine", about = None, long_about = None)]
pub struct Path {
    /// Use the table alone, or the lattice wherever it can answer
    #[arg(long, value_parser = one_of(&METHODS))]
    method: Option<Method>,

    /// Use these vector instructions
    #[arg(long, value_name = "SET", value_parser = one_of(&INSTRUCTION_SETS).try_map(available))]
    instruction_set: Option<InstructionSet>,

    /// Use table entries of at least this many bits
    #[arg(long, value_name = "BITS", value_parser = one_of(&ENTRY_WIDTHS))]
    entry_bits: Option<EntryWidth>,

    /// Split every table of more than 64 entries among this many threads, and count a family in as
    /// many shards, each on as many threads
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

impl Path {
    /// Keeps an engine to this path.
    pub fn force(&self, settings: &mut Settings) {
        settings.method = self.method;
        settings.instruction_set = self.instruction_set;
        settings.entry_width = self.entry_bits;
        settings.threads = self.threads;
    }
}

fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|&(word, _)| word)).try_map(|word| {
        let choice = choices.iter().find(|(known, _)| *known == word);
        choice.map(|&(_, value)| value).ok_or("not a choice")
    })
}

fn available(set: InstructionSet) -> Result<InstructionSet, &'static str> {
    set.is_available()
        .then_some(set)
        .ok_or("this processor lacks it; `numsg paths` lists what it has")
}

/// Writes the path of an answer, if it had a choice, as a line of the arguments that would force it.
pub fn write_path(answer: &Answer, out: &mut impl Write) -> io::Result<()> {
    let Some(method) = answer.method() else {
        return Ok(());
    };
    write!(out, "--method {}", format!("{method:?}").to_lowercase())?;
    if let Some(path) = answer.kernel() {
        let set = format!("{:?}", path.instruction_set).to_lowercase();
        let (bits, threads) = (path.entry_bits, path.threads);
        write!(
            out,
            " --instruction-set {set} --entry-bits {bits} --threads {threads}"
        )?;
    }
    writeln!(out)
}

/// Prints the arguments of `serve` for each compiled kernel that this machine can run, for threads
/// and for each method, one path a line.
pub fn print_paths() -> io::Result<()> {
    let mut out = io::stdout().lock();
    for (set, _) in INSTRUCTION_SETS
        .iter()
        .filter(|(_, set)| set.is_available())
    {
        for (bits, _) in ENTRY_WIDTHS {
            writeln!(out, "--instruction-set {set} --entry-bits {bits}")?;
        }
    }
    writeln!(out, "--threads 3")?;
    (METHODS.iter()).try_for_each(|(method, _)| writeln!(out, "--method {method}"))
}
