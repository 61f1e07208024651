//! Every public item of the first release, with its signature and traits. That this compiles is
//! most of the test.

#![allow(dead_code, clippy::all)]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io;
use std::num::NonZeroUsize;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;
use std::sync::Arc;

use numsg::{Builder, EntryWidth, Error, InstructionSet, Limit, NumericalSemigroup as S, paper};
use numsg_cases::read::{self, Claim, Column, Limits, Note, Options, Place, Reader, Row};
use numsg_cases::wire::{self, CaseReader};
use numsg_cases::{
    Case, ErrorCode, Form, Name, Natural, NotANatural, Number, Rejection, UnknownName,
};

trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Auto for T {}

fn traits()
where
    S: Auto + Clone + Debug + Eq + Hash,
    Builder: Auto + Clone + Debug + Default,
    Error: Auto + Copy + Eq + std::error::Error + From<Limit>,
    Limit: Auto + Copy + Debug + Eq,
    InstructionSet: Auto + Copy + Debug + Eq,
    EntryWidth: Auto + Copy + Debug + Ord,
    paper::Semigroup: Auto + Clone + Debug + Eq,
    Form: Auto + Copy + Debug + Display + Ord + Hash,
    Name: Auto + Copy + Debug + Display + Ord + Hash,
    ErrorCode: Auto + Copy + Debug + Display + Ord + Hash,
    Case: Auto + Clone + Debug + Display + Eq + Hash,
    Case<u64>: Auto + Clone + Debug + Display + Eq + Hash,
    Natural: Auto + Clone + Debug + Display + Ord + Hash + Number + From<u128>,
    u64: Number,
    Rejection: Auto + Clone + Eq + std::error::Error,
    UnknownName: Auto + Clone + Eq + std::error::Error,
    NotANatural: Auto + Clone + Eq + std::error::Error,
    Claim: Auto + Clone + Debug + Eq,
    Column: Auto + Clone + Debug + Eq,
    Row: Auto + Clone + Debug + Eq,
    Note: Auto + Clone + Debug + Display + Eq,
    Place: Auto + Clone + Debug + Display + Eq,
    Options: Auto + Copy + Debug + Default,
    Limits: Auto + Clone + Debug + clap::Args,
    read::Error: Send + Sync + std::error::Error,
    Reader<'static>: Iterator<Item = Row>,
{
}

fn yields<T>(_: impl Iterator<Item = T> + Auto) {}

fn semigroup(s: &S) -> Result<(), Error> {
    let _: [fn(Vec<u64>) -> Result<S, Error>; 3] =
        [S::from_generators, S::from_gaps, S::from_small_elements];
    let _: [fn(&S) -> u64; 5] = [
        S::multiplicity,
        S::conductor,
        S::genus,
        S::embedding_dimension,
        S::semigroup_type,
    ];
    let _: [fn(&S) -> bool; 2] = [S::is_symmetric, S::is_pseudo_symmetric];
    let _: fn(&S) -> i64 = S::frobenius;
    let _: fn(&S) -> i128 = S::wilf_number;
    let _: fn(&S) -> &[u64] = S::minimal_generators;
    let _: fn(&S, u64) -> bool = S::contains;
    let _: fn(&S, u64) -> u64 = S::apery_len;
    yields::<u64>(s.gaps());
    yields::<u64>(s.small_elements());
    yields::<u64>(s.apery(1_u64)?);
    yields::<u64>(s.apery_by_residue(1_u64)?);
    yields::<i64>(s.pseudo_frobenius());
    yields::<u64>(s.special_gaps());
    yields::<u64>(s.kunz_coordinates());
    Ok(())
}

fn builder() {
    const _: Builder = Builder::new()
        .max_multiplicity(Builder::DEFAULT_MAX_MULTIPLICITY)
        .max_work(Builder::DEFAULT_MAX_WORK)
        .instruction_set(InstructionSet::Portable)
        .entry_width(EntryWidth::Bits8)
        .threads(NonZeroUsize::MIN);
    let _: [fn(Builder, u64) -> Builder; 2] = [Builder::max_multiplicity, Builder::max_work];
    let _: [fn(&Builder, Vec<u64>) -> Result<S, Error>; 3] = [
        Builder::generated_by,
        Builder::with_gaps,
        Builder::with_small_elements,
    ];
    let _: [bool; 2] =
        [InstructionSet::Avx2, InstructionSet::Avx512].map(InstructionSet::is_available);
    let _ = [EntryWidth::Bits16, EntryWidth::Bits32, EntryWidth::Bits64];
}

fn errors(x: u64) {
    let _ = [
        Error::NotCoprime { gcd: x },
        Error::NotClosed { a: x, b: x },
        Error::LacksZero,
    ];
    let _ = [
        Error::NotMember { n: x },
        Error::TooLarge(Limit::Magnitude),
        Limit::Memory.into(),
    ];
    let _: [fn(u64) -> Limit; 4] = [
        Limit::Multiplicity,
        Limit::Work,
        Limit::PaperNumber,
        Limit::PaperWork,
    ];
}

fn the_paper() {
    use paper::Semigroup as P;
    let _: u64 = paper::DEFAULT_MAX_WORK;
    let _: fn(Vec<u64>, u64) -> Result<P, Error> = P::from_generators;
    let _: [fn(Vec<u64>) -> Result<P, Error>; 2] = [P::from_gaps, P::from_small_elements];
    let _: fn(&P) -> &[u64] = P::gaps;
    let _: [fn(&P) -> u64; 2] = [P::conductor, P::multiplicity];
    let _: fn(&P) -> i64 = P::frobenius;
    let _: fn(&P) -> Vec<u64> = P::small_elements;
    let _: [fn(&P, u64) -> Result<Vec<u64>, Error>; 2] = [P::apery, P::apery_2];
    yields::<Vec<usize>>(paper::lgen(1_usize));
    yields::<u128>(paper::mgen(&[1_u64][..]));
}

fn cases<N: Number>(case: Case<N>, rejection: Rejection) {
    let _: (Option<String>, Form, Vec<N>) = (case.id, case.form, case.numbers);
    let _: (Option<Vec<Name>>, Option<N>, Vec<N>) = (case.ask, case.n, case.members);
    let _: fn(Form, Vec<N>) -> Case<N> = Case::new;
    let _: fn(&[u8]) -> Result<Case<N>, Rejection> = Case::parse;
    let _: fn(&Case<N>) -> &[Name] = Case::names;
    let _: fn(&Case<N>, &mut Vec<u8>) = Case::write;
    let _ = (N::from(1_u64), N::try_from(Natural::from(1_u64)));
    let _: [Form; 3] = Form::ALL;
    let (Form::Generators | Form::Gaps | Form::SmallElements) = case.form;
    const _: [&str; 2] = [Form::Gaps.as_str(), ErrorCode::Malformed.as_str()];
    const _: [&str; 2] = [Name::Gaps.as_str(), Name::Gaps.meaning()];
    let _: [&[Name]; 3] = [Name::ALL, Name::CORE, Name::DEFAULT];
    let _: Result<Name, UnknownName> = "".parse();
    let _: Result<Natural, NotANatural> = "".parse();
    let _: fn(&Natural) -> Option<u64> = Natural::to_u64;
    let _: fn(&str) -> Option<ErrorCode> = ErrorCode::parse;
    let _: (Option<String>, ErrorCode, String) = (rejection.id, rejection.code, rejection.message);
    let _: Rejection = Rejection::new(rejection.code, "").with_id(None::<String>);
}

fn the_wire<N: Number>(out: &mut impl io::Write, source: impl io::Read) {
    const _: [usize; 4] = [
        wire::MAX_ENTRIES,
        wire::MAX_DIGITS,
        wire::MAX_STRING_BYTES,
        wire::MAX_DEPTH,
    ];
    const _: u64 = wire::MAX_LINE_BYTES;
    let _: io::Result<()> = wire::write_id("", out);
    let _: fn(&Rejection, &mut Vec<u8>) -> io::Result<()> = wire::write_rejection;
    let _: io::Result<Option<Result<Case<N>, Rejection>>> =
        CaseReader::new(source).next_case(|| out.flush());
}

fn the_reader(row: Row, column: Column, options: Options, source: impl io::Read) {
    let _: fn(&str, Option<Form>, &Options) -> Result<Case, Rejection> = read::semigroup;
    let _: fn(&str) -> Result<Natural, Rejection> = read::number;
    let _: fn(&str, &Options) -> Result<Vec<Natural>, Rejection> = read::numbers;
    let _: fn(&str) -> String = read::printable;
    let _: (Form, usize, usize) = (options.form, options.max_line, options.max_entries);
    let _: fn(&Limits) -> Vec<String> = Limits::arguments;
    let _: fn(&Limits, Form) -> Options = Limits::options;
    let _: [Result<Reader<'static>, read::Error>; 2] = [
        Reader::open("", &options),
        Reader::open(Path::new(""), &options),
    ];
    let _: Result<Reader<'_>, read::Error> = Reader::new("", source, &options);
    let _: for<'r> fn(&'r Reader<'static>) -> &'r str = Reader::file;
    let _: for<'r> fn(&'r Reader<'static>) -> &'r [Note] = Reader::notes;
    let _: fn(&Reader<'static>) -> Vec<Column> = Reader::columns;
    let _: (String, Option<Name>) = (column.title, column.name);
    let _: fn(&Place, Rejection) -> Rejection = Place::locate;
    let _: fn(&Row, ErrorCode) -> bool = Row::expects;
    let _: (Arc<str>, u64) = (row.place.file, row.place.line);
    let _: (Option<String>, Option<String>, Vec<String>) = (row.label, row.json, row.unreadable);
    let _: Result<Case, Rejection> = row.case;
    let _: (fn(Name, String) -> Claim, fn(ErrorCode) -> Claim) = (Claim::Value, Claim::Error);
    let (Claim::Value(..) | Claim::Error(_)) = row.claims[0];
}

/// A wider bound on the argument could leave the compiler without a type for each of these.
#[test]
fn the_type_of_a_list_is_inferred() -> Result<(), Error> {
    fn generic(numbers: impl IntoIterator<Item = u64>) -> Result<S, Error> {
        S::from_generators(numbers)
    }
    for naturals in [
        S::from_gaps([])?,
        S::from_gaps(vec![])?,
        S::from_gaps(None)?,
        S::from_gaps(std::iter::empty())?,
        S::from_gaps(std::collections::BTreeSet::new())?,
        S::from_generators(1..4)?,
        S::from_generators([1_u8].into_iter().map(Into::into).rev().take(1))?,
        S::from_generators(&mut (1..4))?,
        S::from_generators([1_u8].into_iter().map(Into::into))?,
        S::from_generators("1 2".split(' ').map(|word| word.parse().unwrap()))?,
        S::from_generators("1 x".split(' ').flat_map(str::parse))?,
        generic([1, 1 << 40])?,
    ] {
        assert_eq!(format!("{naturals:?}"), "NumericalSemigroup([1])");
    }
    assert!(paper::Semigroup::from_gaps([])?.gaps().is_empty());
    Ok(())
}

#[test]
fn names_and_codes_keep_their_order() {
    use {ErrorCode::*, Name::*};
    let names = [
        Gaps,
        SmallElements,
        Apery,
        AperyByResidue,
        Multiplicity,
        Conductor,
        Frobenius,
        Genus,
        Contains,
        MinimalGenerators,
        EmbeddingDimension,
        PseudoFrobenius,
        Type,
        SpecialGaps,
        KunzCoordinates,
        IsSymmetric,
        IsPseudoSymmetric,
        WilfNumber,
    ];
    assert!(Name::ALL.starts_with(&names) && names.is_sorted());
    assert_eq!(Name::CORE, &names[..8]);
    assert_eq!(Name::DEFAULT, &names[..3]);
    let codes = [
        Malformed,
        NotCoprime,
        NotASemigroup,
        NNotMember,
        Unsupported,
        TooLarge,
    ];
    assert!(ErrorCode::ALL.starts_with(&codes));
}
