//! A case and a path, as the bytes that libFuzzer stores.
//!
//! Any bytes are an input. The first [`HEADER`] hold the form, the path, whether there is an n, the
//! number of members, the question about a family, and the invariants asked for. Words of 64 bits
//! follow: n, the members, and the list.

use std::fmt;
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;

use numsg::huge::Method;
use numsg::{EntryWidth, InstructionSet};
use numsg_cases::{Case, Conditions, ConditionsCase, Family, FamilyName, Form, Name, Shape};
use numsg_engine::{Engine, Settings};

const HEADER: usize = 16;
/// Where the invariants start in the header. Each is its place in the catalogue, counted from 1.
const FIRST_NAME: usize = 5;

/// The largest genus of a family, and half its largest Frobenius number.
pub const MAX_GENUS: u64 = 12;

/// A forced lattice would otherwise spend seconds on a case that the table answers at once.
const MAX_LATTICE_WORK: u64 = 20_000_000;

/// One run of the port.
#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    pub case: Case<u64>,
    pub path: Path,
    /// One of [`Input::FAMILY_QUESTIONS`] asks about a family that is made from the case's list.
    pub family: u8,
}

impl Input {
    /// The most invariants that the bytes can ask for.
    pub const MAX_NAMES: usize = HEADER - FIRST_NAME;

    /// Each of the three kinds of family, with its count, its semigroups or both. From 10 on
    /// they come again, with conditions that are made from the rest of the case.
    pub const FAMILY_QUESTIONS: RangeInclusive<u8> = 1..=18;

    /// The case about a family that stands in for [`case`](Self::case), if one does.
    pub fn family_case(&self) -> Option<ConditionsCase<u64>> {
        let question = Self::FAMILY_QUESTIONS
            .clone()
            .position(|byte| byte == self.family)?;
        let first = self.case.numbers.first().copied().unwrap_or(0);
        let mut family = Conditions::from(match question % 3 {
            0 => Family::Genus(first % (MAX_GENUS + 1)),
            1 => Family::Frobenius(first % (2 * MAX_GENUS + 1)),
            _ => Family::Containing(self.case.numbers.clone()),
        });
        if question >= 9 {
            self.add_conditions(&mut family);
        }
        let mut case = ConditionsCase::new(family);
        let (count, semigroups) = FamilyName::ALL.split_at(1);
        case.ask = Some([count, semigroups, FamilyName::ALL][question / 3 % 3].to_vec());
        Some(case)
    }

    /// The list's other numbers are members, `members` are gaps, and `n` is the multiplicity.
    fn add_conditions(&self, family: &mut Conditions<u64>) {
        let small = |number: &u64| number % (2 * MAX_GENUS + 3);
        let others = self.case.numbers.iter().skip(1).map(small);
        family.containing.get_or_insert_with(|| others.collect());
        family.avoiding = self.case.members.iter().map(small).collect();
        family.multiplicity = self.case.n.as_ref().map(small);
        let names = self.case.names().iter().copied();
        family.properties = names
            .filter(|name| name.shape() == Shape::Boolean)
            .collect();
    }

    /// The line that both engines are sent, with no ending.
    pub fn line(&self) -> String {
        (self.family_case()).map_or_else(|| self.case.to_string(), |case| case.to_string())
    }

    /// What `numsg serve` answers, when it is forced to the path.
    pub fn served(&self) -> String {
        let (engine, mut answer) = (Engine::new(self.path.settings()), Vec::new());
        numsg_cli::serve(&engine, self.line().as_bytes(), &mut answer).unwrap();
        String::from_utf8(answer).unwrap()
    }

    pub fn decode(bytes: &[u8]) -> Self {
        let (start, rest) = bytes.split_at(bytes.len().min(HEADER));
        let mut header = [0; HEADER];
        header[..start.len()].copy_from_slice(start);
        let [form, path, has_n, members, family, names @ ..] = header;
        let mut words = rest.as_chunks().0.iter().copied().map(u64::from_le_bytes);

        let mut case = Case::new(Form::ALL[usize::from(form) % Form::ALL.len()], Vec::new());
        case.n = words.next().filter(|_| has_n % 2 == 1);
        case.members = words.by_ref().take(members.into()).collect();
        case.numbers = words.collect();
        let mut ask = Vec::new();
        for index in names.iter().filter_map(|byte| byte.checked_sub(1)) {
            let name = Name::ALL[usize::from(index) % Name::ALL.len()];
            if !ask.contains(&name) {
                ask.push(name);
            }
        }
        case.ask = Some(ask);
        let path = Path(path);
        Self { case, path, family }
    }

    /// The bytes, without the invariants and members for which there is no room.
    pub fn encode(&self) -> Vec<u8> {
        let case = &self.case;
        let members = u8::try_from(case.members.len()).unwrap_or(u8::MAX);
        let mut bytes = vec![
            case.form as u8,
            self.path.0,
            case.n.is_some().into(),
            members,
            self.family,
        ];
        let places =
            (case.names().iter()).filter_map(|name| Name::ALL.iter().position(|n| n == name));
        bytes.extend(places.map(|index| index as u8 + 1));
        bytes.resize(HEADER, 0);
        let n = [case.n.unwrap_or(0)];
        let words = [&n[..], &case.members[..members.into()], &case.numbers].concat();
        bytes.extend(words.into_iter().flat_map(u64::to_le_bytes));
        bytes
    }
}

/// A path through the library. Below 64, its digits in base 4 choose the instructions, the width of
/// an entry and the threads, and a digit 0 forces nothing. From there on an odd one forces the
/// lattice, and an even one nothing. It displays as the arguments of `numsg serve`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Path(pub u8);

impl Path {
    /// How many paths are drawn from. Two in three force the table's kernel.
    pub const COUNT: u8 = 96;
    const KERNELS: u8 = 64;

    fn forces_lattice(self) -> bool {
        self.0 >= Self::KERNELS && self.0 % 2 == 1
    }

    fn choice<T: Copy>(self, digit: u32, choices: [T; 3]) -> Option<T> {
        let index = (self.0 / 4_u8.pow(digit) % 4).checked_sub(1)?;
        (self.0 < Self::KERNELS).then_some(choices[usize::from(index)])
    }

    fn instruction_set(self) -> Option<(InstructionSet, &'static str)> {
        use InstructionSet::{Avx2, Avx512, Portable};
        let choices = [(Portable, "portable"), (Avx2, "avx2"), (Avx512, "avx512")];
        self.choice(0, choices)
            .filter(|(set, _)| set.is_available())
    }

    fn entry_width(self) -> Option<(EntryWidth, u32)> {
        use EntryWidth::{Bits16, Bits32, Bits64};
        self.choice(1, [(Bits16, 16), (Bits32, 32), (Bits64, 64)])
    }

    fn threads(self) -> Option<NonZeroUsize> {
        self.choice(2, [1, 2, 3]).and_then(NonZeroUsize::new)
    }

    fn settings(self) -> Settings {
        let mut settings = Settings::default();
        settings.instruction_set = self.instruction_set().map(|(set, _)| set);
        settings.entry_width = self.entry_width().map(|(width, _)| width);
        settings.threads = self.threads();
        if self.forces_lattice() {
            (settings.method, settings.max_work) = (Some(Method::Lattice), Some(MAX_LATTICE_WORK));
        }
        settings
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("serve")?;
        if self.forces_lattice() {
            write!(f, " --method lattice --max-work {MAX_LATTICE_WORK}")?;
        }
        if let Some((_, set)) = self.instruction_set() {
            write!(f, " --instruction-set {set}")?;
        }
        if let Some((_, bits)) = self.entry_width() {
            write!(f, " --entry-bits {bits}")?;
        }
        if let Some(threads) = self.threads() {
            write!(f, " --threads {threads}")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_and_invariant_survives_the_bytes() {
        for (form, names) in Form::ALL.into_iter().cycle().zip(Name::ALL.chunks(2)) {
            let mut case = Case::new(form, vec![7, 0, u64::MAX, 7]);
            (case.ask, case.n, case.members) = (Some(names.to_vec()), Some(0), vec![9, 1]);
            let path = Path(27);
            let input = Input {
                case,
                path,
                family: 4,
            };
            assert_eq!(Input::decode(&input.encode()), input);
        }
    }

    #[test]
    fn inputs_reach_the_lattice_and_the_families() {
        let mut case = Case::new(Form::Generators, vec![3, 5]);
        case.ask = Some(vec![Name::Genus]);
        let mut input = Input {
            case,
            path: Path(65),
            family: 0,
        };
        let answer = Engine::new(input.path.settings()).answer(input.case.clone().map(Into::into));
        assert_eq!(answer.unwrap().method(), Some(Method::Lattice));
        assert_eq!(input.served(), "{\"genus\":4}\n");
        input.family = 8;
        assert_eq!(
            input.served(),
            "{\"count\":2,\"semigroups\":[[2,5],[4,5,6,7]]}\n"
        );
        (input.family, input.case.members) = (17, vec![2]);
        assert_eq!(input.served(), "{\"count\":1,\"semigroups\":[[4,5,6,7]]}\n");
    }
}
