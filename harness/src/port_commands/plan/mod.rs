//! Which commands run. Small ones come first, so that a finding shows a small one if it can.
//!
//! The others pass the sizes at which a writer or a listing could change its ways: 64 and 256
//! entries of a vector, 2^16 entries or rows, each count of digits, and each width of integer.

mod families;

use dashu_int::UBig;
use fastrand::Rng;
use numsg_cases::Name::*;
use numsg_cases::{Argument, Case, Form, Name, Natural, Shape};

use super::command::{Batch, Command, FILE, Notation, Table, View};
use super::pictures::SUMMARY;
use super::tables::{IDS, MARKED_IDS};
use crate::sources::{Model, Selection};

/// More entries or rows than 16 bits can count.
const MANY: u128 = 70_000;

const MISUSES: [(&str, i32); 7] = [
    ("genus", 2),
    ("genus 4 7 --no-such-option", 2),
    ("batch -", 2),
    ("batch no-such-folder/rows.txt", 2),
    ("count --genus 3 --shard 3/2", 2),
    ("count --genus 1000", 1),
    ("list --containing 4 6", 1),
];

/// The same for the options that came with conditions on a family.
const MISUSED_CONDITIONS: [(&str, i32); 7] = [
    ("count --genus 500 --multiplicity 200", 1),
    ("count --containing 4 6 --avoiding 5", 1),
    ("count --multiplicity 4", 1),
    ("count --genus 5 --where type", 2),
    ("count --genus 5 --where gaps<3", 2),
    ("count --genus 5 --by gaps", 2),
    ("list --frobenius 0 --sample 1 --seed 1", 1),
];

/// The commands of this shard. Without `endless`, none needs its output closed to end.
/// The seed changes their numbers, but not which there are, so shards need not share it.
pub fn plan(selection: &Selection, endless: bool) -> Vec<Command> {
    let mut plan = Plan {
        rng: Rng::with_seed(selection.seed),
        names: &selection.names,
        commands: Vec::new(),
    };
    plan.small_subcommands();
    plan.large_subcommands();
    plan.summaries_and_pictures();
    plan.batches();
    plan.families_with_one_key();
    plan.families_with_conditions();
    plan.counts_by_invariants();
    plan.samples();
    if selection.allows(Name::ORIGINAL.iter().map(|it| it.as_str()).chain(["count"])) {
        (plan.commands).extend(MISUSES.map(|(words, status)| Command::Misuse(words, status)));
        (plan.commands).extend(
            MISUSED_CONDITIONS.map(|(words, status)| Command::MisusedConditions(words, status)),
        );
        let help = ["--help", "man", "completions bash"];
        (plan.commands).extend(help.map(|words| Command::Help(words, selection.names.clone())));
    }
    let is_endless = |command: &Command| {
        matches!(command, Command::List(choice, _) if choice.containing.is_none())
            && command.head().is_some()
    };
    let is_wanted = |it: &Command| selection.allows(it.keys()) && (endless || !is_endless(it));
    let wanted = plan.commands.into_iter().filter(is_wanted);
    selection.shard.deal(wanted).collect()
}

struct Plan<'a> {
    rng: Rng,
    names: &'a [Name],
    commands: Vec<Command>,
}

impl Plan<'_> {
    fn small_subcommands(&mut self) {
        self.subcommands(Name::ALL, &generated([1]));
        for form in Form::ALL {
            let mut case = self.random(form);
            case.n = (form != Form::Gaps).then(|| self.rng.u64(20..150).into());
            case.members = naturals((0..9).map(|_| self.rng.u128(..60)));
            self.subcommands(Name::ALL, &case);
        }
        self.subcommands(&[EliahouNumber], &generated([14, 22, 23, 57, 61, 62, 63]));
        self.subcommands(&[Factorizations, LengthSet], &at(7, [3, 5]));
        self.subcommands(&[AperyByResidue], &at(7, [3, 5]));
        self.subcommands(&[Genus], &generated([6, 9]));
        self.subcommands(&[Genus], &Case::new(Form::Gaps, naturals([1, 4])));
    }

    fn large_subcommands(&mut self) {
        let lists = select(Name::ALL, |it| is_list(it) && !Name::SEARCHED.contains(&it));
        let (m, more) = (self.rng.u128(400..450), self.rng.u128(..1000));
        let mut long = generated([m, m + 1]);
        long.members = naturals(0..MANY);
        self.subcommands(&lists, &long);
        self.subcommands(&lists, &Case::new(Form::Gaps, naturals(1..m + 700)));
        let m = MANY + more;
        let residues = [Apery, AperyByResidue, KunzCoordinates];
        self.subcommands(&residues, &generated([m, m + 1, 3 * m + 1000]));
        self.subcommands(&[MultiplicitySequence], &generated([2, 2 * m + 1]));
        for (name, case) in [
            (Factorizations, at(160 + more % 30, 70..140)),
            (Factorizations, at(2100, 1030..2060)),
            (Factorizations, at(6 * m, [2, 3])),
            (Factorizations, at(4000, [3, 5, 7])),
            (LengthSet, at(30_000, [2, 3])),
            (Denumerant, at(15_000 + more, 40..80)),
            (MinimalPresentation, generated(66..132)),
            (MinimalPresentation, generated([2, 2 * m + 1])),
            (HilbertNumerator, generated(90..180)),
            (HilbertNumerator, generated([3, (1 << 61) + 2])),
            (Elasticity, generated([3, (1 << 61) + 2])),
        ] {
            self.subcommands(&[name], &case);
        }
        for digits in [4, 7, 10, 13, 15] {
            let large = 1100 * self.rng.u128(1..=5) * 10_u128.pow(digits - 3) + 1;
            self.subcommands(&[Apery], &generated([1100, large]));
        }
        for case in round_numbers() {
            self.add(View::Plain, &[MinimalGenerators], &case);
        }
        for (names, digits) in [(Name::HUGE, 45), (&[Frobenius], 1000)] {
            let case = self.huge(digits, 3);
            self.subcommands(names, &case);
        }
        let mut case = generated([70]);
        (case.numbers).extend((1..70_u8).map(|i| natural((UBig::ONE << 130) * 70_u8 + i)));
        self.subcommands(&[MinimalGenerators, PseudoFrobenius], &case);
    }

    fn summaries_and_pictures(&mut self) {
        let shown = |it| !matches!(it, Contains | AperyByResidue);
        let mut cases = vec![generated([1]), at(5, [4, 7, 10]), generated([3, 4, 5])];
        cases.extend(Form::ALL.map(|form| self.random(form)));
        cases.extend([generated(4..8), generated([70, 71]), generated(70..140)]);
        // The largest pictures that fit on a terminal, the smallest that do not, and an error.
        cases.extend([[2, 49], [2, 51], [17, 18], [18, 19], [6, 9]].map(generated));
        for case in &cases {
            self.add(View::Summary, SUMMARY, case);
            self.add(View::JsonSummary, &select(Name::ORIGINAL, shown), case);
            self.add(View::Svg, &[Gaps, MinimalGenerators], case);
            self.add(View::Graph, &[Apery, MinimalGenerators], case);
        }
        self.add(View::Summary, SUMMARY, &generated([400, 401]));
        for case in [at(60, [6, 9, 20]), at(100, [3, 5, 7]), at(215, 70..140)] {
            self.add(View::Graph, &[Factorizations], &case);
        }
        for (digits, count) in [(12, 2), (45, 3)] {
            let case = self.huge(digits, count);
            self.add(View::Summary, &select(Name::HUGE, shown), &case);
            self.add(View::JsonSummary, &select(Name::HUGE, shown), &case);
        }
        for (digits, count) in [(9, 5), (25, 4), (45, 3)] {
            let case = self.huge(digits, count);
            self.add(
                View::Witness,
                &select(Name::HUGE, |it| self.names.contains(&it)),
                &case,
            );
        }
    }

    fn batches(&mut self) {
        let mut valid = vec![Some(generated([1]))];
        valid.extend((0..60).map(|row| {
            let mut case = self.random(Form::ALL[row % 3]);
            case.id = IDS
                .iter()
                .chain(&MARKED_IDS)
                .nth(row)
                .map(|&id| id.to_owned());
            case.n = (row % 4 == 0).then(|| self.rng.u64(..100).into());
            case.members = naturals((0..row % 5 / 3).map(|_| self.rng.u128(..60)));
            Some(case)
        }));
        let mut mixed = valid[..20].to_vec();
        let invalid = [generated([6, 9]), Case::new(Form::Gaps, naturals([1, 4]))];
        mixed.splice(3..3, invalid.map(Some).into_iter().chain([None]));
        let round: Vec<_> = round_numbers().map(Some).collect();
        let long = [generated([380, 381]), at(700, 300..600)]
            .map(Some)
            .to_vec();
        let tiny = [generated([2, 3]), generated([3, 4, 5])].map(Some).to_vec();
        let (all, generators) = (Some(Name::ALL), Form::Generators);
        let (piped, both): (&[_], &[_]) = (&["-"], &[FILE, "-"]);
        for (rows, repeats, ask, files, form, ids) in [
            (&valid, 1, None, piped, generators, false),
            (&valid, 1, all, piped, Form::Gaps, false),
            (&mixed, 1, None, piped, Form::SmallElements, false),
            (&mixed, 1, all, both, generators, true),
            (&round, 1, Some(Name::HUGE), piped, generators, false),
            (
                &long,
                1,
                Some(&[Factorizations, Gaps]),
                piped,
                generators,
                false,
            ),
            (
                &tiny,
                MANY as usize / 2,
                Some(&[Frobenius]),
                &[FILE],
                generators,
                true,
            ),
        ] {
            for table in self.tables(ask, true) {
                let rows = rows.clone();
                self.commands.push(Command::Batch(Batch {
                    table,
                    rows,
                    repeats,
                    files,
                    form,
                    ids,
                }));
            }
        }
    }

    /// The options for each format. They ask for those of these names that the run compares.
    fn tables(&mut self, ask: Option<&[Name]>, has_n: bool) -> Vec<Table> {
        let mut table = Table::default();
        if let Some(ask) = ask {
            let names = table.ask.insert(select(ask, |it| self.names.contains(&it)));
            self.rng.shuffle(names);
            if names.is_empty() {
                return Vec::new();
            }
            // It is a gap of some semigroups, whose rows may then be errors.
            table.n = (has_n && table.takes(Argument::N)).then(|| self.rng.u64(12..=24).into());
        }
        if table.takes(Argument::Members) {
            table.members = naturals((0..3).map(|_| self.rng.u128(..30)));
        }
        [false, true]
            .map(|is_csv| Table {
                is_csv,
                ..table.clone()
            })
            .into()
    }

    /// Each name's subcommand in both styles, with those numbers of the case that it takes.
    fn subcommands(&mut self, names: &[Name], case: &Case) {
        for &name in names {
            let mut case = case.clone();
            case.n.take_if(|_| name.argument() != Some(Argument::N));
            match name.argument() {
                Some(Argument::Members) => case.members.push(0_u64.into()),
                _ => case.members.clear(),
            }
            self.add(View::Plain, &[name], &case);
            self.add(View::Json, &[name], &case);
        }
    }

    fn add(&mut self, view: View, names: &[Name], case: &Case) {
        let mut case = case.clone();
        case.ask = Some(names.to_vec());
        if !names.contains(&Contains) {
            case.members.clear();
        }
        let notations = [
            Notation::Words,
            Notation::Commas,
            Notation::Brackets,
            Notation::StandardInput,
        ];
        let notation = notations[self.rng.usize(..notations.len())];
        if !names.is_empty() {
            self.commands.push(Command::Single(view, case, notation));
        }
    }

    /// A semigroup that is small enough for every search.
    fn random(&mut self, form: Form) -> Case {
        loop {
            let m = self.rng.u128(3..=12);
            let mut list = vec![m];
            list.extend((0..3).map(|_| self.rng.u128(m + 1..=30)));
            list.sort_unstable();
            list.dedup();
            if let Ok(model) = Model::generated(&list) {
                return Case::new(form, naturals(model.list(form)));
            }
        }
    }

    /// Generators with this many digits, of which two are coprime, and a member and a gap to test.
    fn huge(&mut self, digits: usize, count: usize) -> Case {
        let mut draw = || {
            let rest = (1..digits).map(|_| self.rng.u8(..10));
            rest.fold(UBig::ONE, |number, digit| number * 10_u8 + digit)
        };
        let mut numbers: Vec<_> = (1..count).map(|_| draw()).collect();
        numbers.push(&numbers[0] * 2_u8 - 1_u8);
        let members = [&numbers[0] + &numbers[1], &numbers[0] + 1_u8];
        let mut case = Case::new(Form::Generators, numbers.into_iter().map(natural).collect());
        case.members = members.map(natural).into();
        case
    }
}

/// Semigroups with generators on both sides of each power of ten and each width of integer.
fn round_numbers() -> impl Iterator<Item = Case> {
    let tens = (1..=40).map(|exponent| UBig::from(10_u8).pow(exponent));
    let twos = [8, 16, 31, 32, 53, 63, 64, 127, 128].map(|exponent| UBig::ONE << exponent);
    tens.chain(twos).map(|x| {
        let numbers = [7_u8.into(), &x - 1_u8, x.clone(), x + 1_u8];
        Case::new(Form::Generators, numbers.map(natural).into())
    })
}

fn select(names: &[Name], keep: impl Fn(Name) -> bool) -> Vec<Name> {
    names.iter().copied().filter(|&name| keep(name)).collect()
}

fn is_list(name: Name) -> bool {
    matches!(name.shape(), Shape::Set(_) | Shape::Sequence(_))
}

fn natural(number: UBig) -> Natural {
    number.to_string().parse().expect("it is written in digits")
}

fn naturals(numbers: impl IntoIterator<Item = u128>) -> Vec<Natural> {
    numbers.into_iter().map(Natural::from).collect()
}

fn generated(generators: impl IntoIterator<Item = u128>) -> Case {
    Case::new(Form::Generators, naturals(generators))
}

fn at(n: u128, generators: impl IntoIterator<Item = u128>) -> Case {
    let mut case = generated(generators);
    case.n = Some(n.into());
    case
}
