//! A case and a path, as the bytes that libFuzzer stores.
//!
//! Any bytes are an input. The first [`HEADER`] hold the form, the path, whether there is an n, the
//! number of members, and the invariants asked for. Words of 64 bits follow: n, the members, and
//! the list.

use std::fmt;
use std::num::NonZeroUsize;

use numsg::{Builder, EntryWidth, InstructionSet};
use numsg_cases::{Case, Form, Name};

const HEADER: usize = 16;
/// Where the invariants start in the header. Each is its place in the catalogue, counted from 1.
const FIRST_NAME: usize = 4;

/// One run of the port.
#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    pub case: Case<u64>,
    pub path: Path,
}

impl Input {
    /// The most invariants that the bytes can ask for.
    pub const MAX_NAMES: usize = HEADER - FIRST_NAME;

    pub fn decode(bytes: &[u8]) -> Self {
        let (start, rest) = bytes.split_at(bytes.len().min(HEADER));
        let mut header = [0; HEADER];
        header[..start.len()].copy_from_slice(start);
        let [form, path, has_n, members, names @ ..] = header;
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
        Self { case, path }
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

/// A path through the library. Its digits in base 4 choose the instructions, the width of an entry
/// and the threads, and a digit 0 forces nothing. It displays as the arguments of `numsg serve`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Path(pub u8);

impl Path {
    fn choice<T: Copy>(self, digit: u32, choices: [T; 3]) -> Option<T> {
        let index = (self.0 / 4_u8.pow(digit) % 4).checked_sub(1)?;
        Some(choices[usize::from(index)])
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

    /// The builder, kept to this path.
    pub fn force(self, mut builder: Builder) -> Builder {
        if let Some((set, _)) = self.instruction_set() {
            builder = builder.instruction_set(set);
        }
        if let Some((width, _)) = self.entry_width() {
            builder = builder.entry_width(width);
        }
        if let Some(threads) = self.threads() {
            builder = builder.threads(threads);
        }
        builder
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("serve")?;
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
            let input = Input { case, path };
            assert_eq!(Input::decode(&input.encode()), input);
        }
    }
}
