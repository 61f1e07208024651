//! `numsg 4 7 10`: the main invariants of one semigroup, on one screen.

use std::fmt::Display;
use std::io::Write;
use std::path::{Path, PathBuf};

use anstyle::Style;
use numsg::{Error, NumericalSemigroup, huge};
use numsg_cases::read::printable;
use numsg_cases::{Name, Natural};
use numsg_engine::picture::Picture;
use numsg_engine::{check_listing_memory, rejection};

use crate::failure::Failure;
use crate::input::{self, Input};
use crate::invariant;
use crate::picture;

/// The most characters of a list, beside its label.
const LIST_WIDTH: usize = 58;
const BOLD: Style = Style::new().bold();

/// The arguments of the program when it has no subcommand.
#[derive(clap::Args)]
pub struct Summary {
    /// Take the Apéry set at this number [default: the multiplicity]
    #[arg(short, value_parser = input::parse_n, allow_negative_numbers = true)]
    n: Option<u64>,

    /// Draw the picture into this file too
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,

    #[command(flatten)]
    input: Input,
}

impl Summary {
    pub fn first_word(&self) -> Option<&str> {
        self.input.numbers.first().map(String::as_str)
    }

    pub fn run(&self) -> Result<(), Failure> {
        let mut case = self.input.case()?;
        case.n = self.n.map(Natural::from).or(case.n);
        let huge = self.input.limits.engine().huge_semigroup(&mut case);
        let huge = huge.map_err(|fault| self.input.reject(&fault))?;
        if let Some(path) = &self.svg {
            self.draw(&self.input.semigroup(case.clone())?.0, path)?;
        }
        if self.input.json {
            let names = huge.map_or(Name::ORIGINAL, |_| Name::HUGE);
            // These two need a further number, or refuse some.
            let in_summary = |name: &Name| !matches!(name, Name::Contains | Name::AperyByResidue);
            case.ask = Some(names.iter().copied().filter(in_summary).collect());
            return invariant::print_answer(case, &self.input);
        }
        if let Some(s) = huge {
            return Ok(anstream::stdout().write_all(describe_huge(&s).as_bytes())?);
        }
        let (s, n) = self.input.semigroup(case)?;
        let text = describe(&s, n);
        let mut text = text.map_err(|error| self.input.reject(&rejection(error)))?;
        if let Some(picture) = picture::text::draw(&Picture::new(&s)) {
            text = format!("{text}\n{picture}");
        }
        Ok(anstream::stdout().write_all(text.as_bytes())?)
    }

    fn draw(&self, s: &NumericalSemigroup, path: &Path) -> Result<(), Failure> {
        let svg = Picture::svg(s).map_err(|fault| self.input.reject(&fault))?;
        std::fs::write(path, svg).map_err(|error| {
            let path = printable(&path.to_string_lossy());
            Failure::Trouble(format!("cannot write {path}: {error}"))
        })
    }
}

fn describe(s: &NumericalSemigroup, n: u64) -> Result<String, Error> {
    check_listing_memory(s)?;
    let (frobenius, generators) = (s.frobenius(), s.minimal_generators());
    let symmetry = match (s.is_symmetric(), s.is_pseudo_symmetric()) {
        (true, _) => "symmetric",
        (_, true) => "pseudo-symmetric",
        _ if s.is_almost_symmetric() => "almost symmetric",
        _ => "none",
    };
    let (longest, shortest) = s.elasticity();
    let apery = s.apery(n)?;
    let apery = shortened(apery, s.apery_len(n), i128::from(frobenius) + i128::from(n));
    let members = s.small_elements_len();
    let semigroup_type = s.semigroup_type();
    let special_gaps = s.special_gaps().count() as u64;
    let rows = [
        ("multiplicity", s.multiplicity().to_string()),
        ("embedding dimension", s.embedding_dimension().to_string()),
        ("Frobenius number", frobenius.to_string()),
        ("conductor", s.conductor().to_string()),
        ("genus", s.genus().to_string()),
        ("type", semigroup_type.to_string()),
        ("Wilf number", s.wilf_number().to_string()),
        ("Eliahou number", s.eliahou_number().to_string()),
        ("elasticity", format!("{longest}/{shortest}")),
        ("symmetry", symmetry.to_owned()),
        ("structure", structure(s)),
        ("gaps", shortened(s.gaps(), s.genus(), frobenius)),
        (
            "small elements",
            shortened(s.small_elements(), members, s.conductor()),
        ),
        (&format!("Apéry set at {n}"), apery),
        (
            "pseudo-Frobenius",
            shortened(s.pseudo_frobenius(), semigroup_type, frobenius),
        ),
        (
            "special gaps",
            shortened(s.special_gaps(), special_gaps, frobenius),
        ),
    ];
    Ok(layout(generators, &rows))
}

/// The rows that need no table.
fn describe_huge(s: &huge::Semigroup) -> String {
    let symmetry = match (s.is_symmetric(), s.is_pseudo_symmetric()) {
        (true, _) => "symmetric",
        (_, true) => "pseudo-symmetric",
        _ => "neither symmetric nor pseudo-symmetric",
    };
    let (semigroup_type, pseudo_frobenius) = match s.pseudo_frobenius() {
        Ok(all) => (
            all.len().to_string(),
            shortened(all.iter(), all.len() as u64, s.frobenius()),
        ),
        Err(error) => (format!("unknown: {error}"), "unknown".to_owned()),
    };
    let rows = [
        ("multiplicity", s.multiplicity().to_string()),
        ("embedding dimension", s.embedding_dimension().to_string()),
        ("Frobenius number", s.frobenius().to_string()),
        ("conductor", s.conductor().to_string()),
        ("genus", s.genus().to_string()),
        ("type", semigroup_type),
        ("Wilf number", s.wilf_number().to_string()),
        ("symmetry", symmetry.to_owned()),
        ("pseudo-Frobenius", pseudo_frobenius),
    ];
    layout(s.minimal_generators(), &rows)
        + "\nThe rest is left out: the generators are too large for a table.\n"
}

/// A title that gives the minimal generators, and then the rows.
fn layout(generators: &[impl Display], rows: &[(&str, String)]) -> String {
    let largest = &generators[generators.len() - 1];
    let (title, _) = first_and_last(
        generators.iter(),
        generators.len() as u64,
        largest,
        LIST_WIDTH,
    );
    let mut text = format!("{BOLD}S = ⟨{title}⟩{BOLD:#}\n\n");
    for (label, value) in rows {
        text += &format!("{label:<20} {value}\n");
    }
    text
}

/// The classes that the semigroup is in.
fn structure(s: &NumericalSemigroup) -> String {
    let classes = [
        ("irreducible", s.is_irreducible()),
        ("complete intersection", s.is_complete_intersection()),
        ("telescopic", s.is_telescopic()),
        ("MED", s.is_med()),
        ("Arf", s.is_arf()),
    ];
    let held = (classes.iter()).filter_map(|&(class, holds)| holds.then_some(class));
    match held.collect::<Vec<_>>() {
        held if held.is_empty() => "none".to_owned(),
        held => held.join(", "),
    }
}

/// A list on one line. Only its start is walked, so the caller gives its length and its end.
fn shortened(list: impl Iterator<Item: Display>, length: u64, last: impl Display) -> String {
    match first_and_last(list, length, last, LIST_WIDTH) {
        _ if length == 0 => "none".to_owned(),
        (text, true) => text,
        (text, false) => format!("{text} ({length} in all)"),
    }
}

/// The entries that fit in `width`, and whether those are all. One that is cut short leaves room
/// for its length.
fn first_and_last(
    list: impl Iterator<Item: Display>,
    length: u64,
    last: impl Display,
    width: usize,
) -> (String, bool) {
    let mut entries: Vec<String> = list.take(width).map(|entry| entry.to_string()).collect();
    let whole = entries.join(", ");
    if length <= 3 || (entries.len() as u64 == length && whole.len() <= width) {
        return (whole, true);
    }
    let room = width.saturating_sub(format!(", …, {last} ({length} in all)").chars().count());
    entries.pop();
    while entries.len() > 2 && entries.join(", ").len() > room {
        entries.pop();
    }
    (format!("{}, …, {last}", entries.join(", ")), false)
}
