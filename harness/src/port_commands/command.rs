//! A command of the port: what it asks, and how it is typed.

use numsg_cases::{Argument, Case, FamilyName, Form, Name, Natural};

use super::choice::Choice;
use crate::sources::families::{self, Family};

/// The file that a batch reads.
pub const FILE: &str = "numsg-rows.txt";

#[derive(Clone)]
pub enum Command {
    Single(View, Case, Notation),
    Batch(Batch),
    /// A batch whose one row is a family.
    FamilyRow(Family, FamilyName),
    List(Choice, List),
    Count(Choice, Count),
    /// Words that must print nothing, and the exit status that they must give.
    Misuse(&'static str, i32),
    /// The same, for options that an earlier release lacks.
    MisusedConditions(&'static str, i32),
    /// Words whose output must name the subcommand of each of these invariants.
    Help(&'static str, Vec<Name>),
}

/// What is printed of one semigroup. Its case asks for the invariants that this shows.
#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Plain,
    Json,
    Summary,
    JsonSummary,
    Graph,
    Svg,
    Witness,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Words,
    Commas,
    /// As in a paper.
    Brackets,
    StandardInput,
}

/// The options that `batch` and `list` share.
#[derive(Clone, Default)]
pub struct Table {
    pub ask: Option<Vec<Name>>,
    pub n: Option<Natural>,
    pub members: Vec<Natural>,
    pub is_csv: bool,
}

#[derive(Clone)]
pub struct Batch {
    pub table: Table,
    /// `None` is a row that cannot be read.
    pub rows: Vec<Option<Case>>,
    pub repeats: usize,
    /// [`FILE`] or `-`. Each holds all the rows.
    pub files: &'static [&'static str],
    /// The form of the rows that are bare lists.
    pub form: Form,
    pub ids: bool,
}

#[derive(Clone)]
pub struct List {
    pub table: Table,
    pub extent: Extent,
}

/// How much of a family is listed.
#[derive(Clone, Copy)]
pub enum Extent {
    Whole,
    /// This many lines are read of a family that is too large to list.
    Head(usize),
    /// The whole, in this many shards.
    Shards(usize),
    /// Uniform draws. They are made twice, on different numbers of threads.
    Sample {
        size: usize,
        seed: u64,
    },
}

#[derive(Clone)]
pub struct Count {
    pub by: Vec<Name>,
    pub is_csv: bool,
    /// More than one only without `by`.
    pub shards: usize,
}

impl Command {
    /// What a finding calls it.
    pub fn title(&self) -> &'static str {
        match self {
            Self::Single(View::Plain | View::Json, ..) => "an invariant's subcommand",
            Self::Single(View::Summary | View::JsonSummary, ..) => "the summary",
            Self::Single(View::Graph | View::Svg, ..) => "a picture",
            Self::Single(View::Witness, ..) => "`witness`",
            Self::Batch(_) | Self::FamilyRow(..) => "`batch`",
            Self::List(..) => "`list`",
            Self::Count(..) => "`count`",
            Self::Misuse(..) | Self::MisusedConditions(..) => "a command that must fail",
            Self::Help(..) => "the help",
        }
    }

    /// The keys of the answers that it compares.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        let (names, of_family) = match self {
            Self::Single(_, case, _) => (case.names().to_vec(), None),
            Self::Batch(it) => (it.table.ask.clone().unwrap_or(Name::DEFAULT.into()), None),
            Self::List(choice, list) => {
                let asked = list.table.ask.clone().unwrap_or_default();
                (
                    [choice.names(), asked].concat(),
                    Some(FamilyName::Semigroups),
                )
            }
            Self::FamilyRow(family, name) => (family.properties.clone(), Some(*name)),
            Self::Count(choice, count) => (
                [choice.names(), count.by.clone()].concat(),
                Some(FamilyName::Count),
            ),
            Self::Misuse(..) | Self::MisusedConditions(..) | Self::Help(..) => (Vec::new(), None),
        };
        (names.into_iter().map(Name::as_str)).chain(of_family.map(FamilyName::as_str))
    }

    pub fn head(&self) -> Option<usize> {
        match self {
            Self::List(
                _,
                List {
                    extent: Extent::Head(lines),
                    ..
                },
            ) => Some(*lines),
            _ => None,
        }
    }

    /// Whether a release without conditions on a family takes it.
    pub fn is_original(&self) -> bool {
        match self {
            Self::FamilyRow(family, _) => family.to_family().is_some(),
            Self::List(choice, list) => {
                choice.is_original(true) && matches!(list.extent, Extent::Whole | Extent::Head(_))
            }
            Self::Count(choice, count) => choice.is_original(false) && count.by.is_empty(),
            Self::MisusedConditions(..) => false,
            Self::Single(..) | Self::Batch(_) | Self::Misuse(..) | Self::Help(..) => true,
        }
    }

    /// The arguments of each run of the program. No argument holds a space.
    pub fn arguments(&self) -> Vec<String> {
        vec![match self {
            Self::Single(view, case, notation) => single(*view, case, *notation),
            Self::Batch(it) => {
                let (files, ids) = (it.files.join(" "), if it.ids { "--ids" } else { "" });
                let (form, table) = (form_option(it.form), it.table.options());
                format!("batch {files} {form} {ids} {table}")
            }
            Self::FamilyRow(..) => "batch - --ids".to_owned(),
            Self::List(choice, list) => {
                let words = format!("list {} {}", family_options(choice), list.table.options());
                match list.extent {
                    Extent::Whole | Extent::Head(_) => words,
                    Extent::Shards(shards) => return in_shards(&words, shards),
                    Extent::Sample { size, seed } => {
                        let draw = |threads| {
                            format!("{words} --sample {size} --seed {seed} --threads {threads}")
                        };
                        return [1, 3].map(draw).into();
                    }
                }
            }
            Self::Count(choice, count) => {
                let mut words = format!("count {}", family_options(choice));
                if !count.by.is_empty() {
                    let format = if count.is_csv { "--format csv" } else { "" };
                    words += &format!(" --by {} {format}", joined(&count.by, ","));
                }
                return in_shards(&words, count.shards);
            }
            Self::Misuse(words, _) | Self::MisusedConditions(words, _) | Self::Help(words, _) => {
                (*words).to_owned()
            }
        }]
    }

    /// The lines of its input, and how many times they come.
    pub fn input(&self) -> (Vec<String>, usize) {
        match self {
            Self::Single(_, case, Notation::StandardInput) => (vec![typed(&case.numbers, " ")], 1),
            Self::Batch(batch) => {
                let line = |row: &Option<Case>| match row {
                    Some(case) if *case == Case::new(batch.form, case.numbers.clone()) => {
                        format!("[{}]", joined(&case.numbers, ", "))
                    }
                    Some(case) if *case == Case::new(case.form, case.numbers.clone()) => {
                        notation(case)
                    }
                    Some(case) => case.to_string(),
                    None => "4.7".to_owned(),
                };
                (batch.rows.iter().map(line).collect(), batch.repeats)
            }
            Self::FamilyRow(family, name) => {
                (vec![families::trial(family, &[*name], None).line], 1)
            }
            _ => (Vec::new(), 0),
        }
    }

    /// The same command for a shell.
    pub fn for_shell(&self, port: &str) -> String {
        let quoted =
            |it: &String| shell_words::join([port].into_iter().chain(it.split_whitespace()));
        let command = joined(self.arguments().iter().map(quoted), "; ");
        let (lines, repeats) = self.input();
        let mut input = format!("printf '%s\\n' {}", shell_words::join(lines));
        if repeats > 1 {
            input = format!("for i in $(seq {repeats}); do {input}; done");
        }
        match (self, self.head()) {
            (_, Some(rows)) => format!("{command} | head -n {rows}"),
            (Self::Batch(it), _) if it.files.contains(&FILE) => {
                format!("{input} > {FILE}; {command} < {FILE}")
            }
            _ if repeats > 0 => format!("{input} | {command}"),
            _ => command,
        }
    }
}

impl Table {
    pub fn takes(&self, argument: Argument) -> bool {
        let names = self.ask.as_deref().unwrap_or(Name::DEFAULT);
        names.iter().any(|name| name.argument() == Some(argument))
    }

    /// The case that asks for these names, with what the options add to it.
    pub fn completed(&self, mut case: Case, names: &[Name]) -> Case {
        case.ask = Some(names.to_vec());
        case.n = case.n.or(self.n.clone());
        if case.members.is_empty() {
            case.members.clone_from(&self.members);
        }
        case
    }

    fn options(&self) -> String {
        let ask = (self.ask.as_ref()).map(|names| format!("--ask {}", joined(names, ",")));
        let format = if self.is_csv { "--format csv" } else { "" };
        let numbers = number_options(&self.n, &self.members);
        format!("{} {numbers} {format}", ask.unwrap_or_default())
    }
}

fn single(view: View, case: &Case, given: Notation) -> String {
    let name = subcommand(case.names()[0]);
    let start = match view {
        View::Plain => name,
        View::Json => format!("{name} --json"),
        View::Graph => format!("{name} --dot"),
        View::Summary => String::new(),
        View::JsonSummary => "--json".to_owned(),
        View::Svg => "--svg /dev/stdout".to_owned(),
        View::Witness => format!("witness --ask {}", joined(case.names(), ",")),
    };
    let form = form_option(case.form);
    let list = match given {
        Notation::Words => format!("{form} {}", typed(&case.numbers, " ")),
        Notation::Commas if form.is_empty() => typed(&case.numbers, ","),
        Notation::Commas => format!("{form}={}", typed(&case.numbers, ",")),
        Notation::Brackets => notation(case).replace(' ', ""),
        Notation::StandardInput => format!("{form} -"),
    };
    format!("{start} {} {list}", number_options(&case.n, &case.members))
}

pub fn subcommand(name: Name) -> String {
    name.as_str().replace('_', "-")
}

/// A semigroup as a paper gives it.
pub fn notation(case: &Case) -> String {
    let numbers = joined(&case.numbers, ", ");
    match case.form {
        Form::Generators => format!("<{numbers}>"),
        Form::Gaps => format!("N \\ {{{numbers}}}"),
        Form::SmallElements => format!("{{{numbers}, ->}}"),
    }
}

fn number_options(n: &Option<Natural>, members: &[Natural]) -> String {
    let members = (!members.is_empty()).then(|| format!("--members {}", typed(members, ",")));
    joined(n.iter().map(|n| format!("-n {n}")).chain(members), " ")
}

fn form_option(form: Form) -> &'static str {
    match form {
        Form::Generators => "",
        Form::Gaps => "--gaps",
        Form::SmallElements => "--small-elements",
    }
}

fn family_options(choice: &Choice) -> String {
    match choice.containing {
        Some(_) => format!("--max-contained-genus 1000 {}", choice.options),
        None => choice.options.clone(),
    }
}

/// Shards take one to four threads, and a whole run the default.
fn in_shards(words: &str, shards: usize) -> Vec<String> {
    let shard = |i| match shards {
        1 => words.to_owned(),
        _ => format!("{words} --shard {i}/{shards} --threads {}", 1 + i % 4),
    };
    (1..=shards).map(shard).collect()
}

/// A list in which a long run of consecutive numbers is a range.
fn typed(numbers: &[Natural], separator: &str) -> String {
    let follows = |a: &Natural, b: &Natural| {
        (a.to_u64().zip(b.to_u64())).is_some_and(|(a, b)| a.checked_add(1) == Some(b))
    };
    let runs = numbers.chunk_by(follows).map(|run| match run {
        [first, .., last] if run.len() > 8 => format!("{first}..{last}"),
        _ => joined(run, separator),
    });
    joined(runs, separator)
}

pub fn joined(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(separator)
}
