//! Every public item that the second release added, as in `first.rs`.

#![allow(dead_code, clippy::all)]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::{self, Read};
use std::num::NonZeroUsize;
use std::path::Path;

use numsg::huge::{self, IBig, UBig};
use numsg::{
    Builder, Error, Family, InstructionSet, Integer, Limit, NumericalSemigroup as S, PathTaken,
};
use numsg_cases::read::{self, Choices, Column, Note, Options, Reader, Role, Row, Table};
use numsg_cases::wire::CaseReader;
use numsg_cases::{Argument, Case, FamilyCase, FamilyName, Form, Name, Natural, Number};
use numsg_cases::{Rejection, Request, Shape, SizedCase};

fn traits()
where
    Family: Send + Sync + Clone + Debug,
    Integer: Send + Sync + Clone + Debug + Display + Eq + Hash,
    PathTaken: Send + Sync + Copy + Debug,
    huge::Semigroup: Send + Sync + Clone + Debug + Eq,
    huge::Builder: Send + Sync + Clone + Debug + Default,
    huge::Method: Send + Sync + Copy + Debug + Eq,
    huge::Error: Send + Sync + Clone + Eq + std::error::Error,
    huge::Witness: Send + Sync + Clone + Debug + Eq,
    Shape: Send + Sync + Copy + Debug + Eq + Hash,
    Argument: Send + Sync + Copy + Debug + Eq + Hash,
    numsg_cases::Family: Send + Sync + Clone + Debug + Eq + Hash,
    FamilyName: Send + Sync + Copy + Debug + Ord + Hash,
    FamilyCase: Send + Sync + Clone + Debug + Display + Eq + Hash,
    Request: Send + Sync + Clone + Debug + Eq + Hash,
    SizedCase: Send + Sync + Clone + Debug + Eq + From<Case>,
    Role: Send + Sync + Copy + Debug + Display + Eq,
    Table: Send + Sync + Clone + Debug + Eq,
    Choices: Send + Sync + Clone + Debug + Default + clap::Args,
{
}

fn yields<T>(_: impl Iterator<Item = T> + Send + Sync) {}

fn semigroup(s: &S, path: PathTaken) -> Result<(), Error> {
    let _: [fn(&S) -> bool; 6] = [
        S::is_med,
        S::is_arf,
        S::is_irreducible,
        S::is_almost_symmetric,
        S::is_telescopic,
        S::is_complete_intersection,
    ];
    let _: [fn(&S) -> u64; 3] = [
        S::small_elements_len,
        S::fundamental_gaps_len,
        S::multiplicity_sequence_len,
    ];
    let _: [fn(&S) -> Result<u64, Error>; 4] = [
        S::minimal_presentation_len,
        S::catenary_degree,
        S::tame_degree,
        S::omega_primality,
    ];
    let _: fn(&S) -> i128 = S::eliahou_number;
    let _: fn(&S) -> (u64, u64) = S::elasticity;
    let _: fn(&S) -> Result<Vec<u64>, Error> = S::delta_set;
    let _: fn(&S, u64) -> Result<Integer, Error> = S::denumerant;
    let _: fn(&S) -> Option<PathTaken> = S::path_taken;
    let _: (InstructionSet, usize, usize) = (path.instruction_set, path.entry_bits, path.threads);
    let _: fn(&Integer) -> Option<i128> = Integer::to_i128;
    let _: fn(&[u64], &[u64]) -> u64 = numsg::distance;
    let _: fn(&Builder, &[u64]) -> Result<u64, Error> = Builder::multiplicity_of;
    let _ = [
        Limit::SearchWork(1_u64),
        Limit::FamilyConductor(1_u64),
        Limit::Count,
    ];
    yields::<(u64, u64)>(s.apery_covers(1_u64)?);
    yields::<u64>(s.multiplicity_sequence());
    yields::<u64>(s.arf_closure());
    yields::<u64>(s.fundamental_gaps());
    yields::<u64>(s.betti_elements()?);
    let _: usize = s.betti_elements()?.len();
    yields::<[Vec<u64>; 2]>(s.minimal_presentation()?);
    Ok(())
}

/// These do not borrow from what made them.
fn owned(s: S, family: Family) -> Result<(), Error> {
    let (lengths, factorizations) = (s.length_set(1_u64)?, s.factorizations(1_u64)?);
    let (numerator, semigroups) = (s.hilbert_numerator()?, family.semigroups());
    drop((s, family));
    let _: usize = numerator.len();
    yields::<u64>(lengths.clone().chain(lengths));
    yields::<Vec<u64>>(factorizations);
    yields::<(u128, Integer)>(numerator);
    let _: Box<dyn Iterator<Item = S> + Send> = Box::new(semigroups);
    Ok(())
}

fn family() {
    let _: u64 = Family::MAX_CONDUCTOR;
    let _: [fn(u64) -> Result<Family, Error>; 2] = [Family::of_genus, Family::of_frobenius];
    let _: fn(&S) -> Result<Family, Error> = Family::containing;
    let _: fn(Family, NonZeroUsize) -> Family = Family::threads;
    let _: fn(Family, &Builder) -> Family = Family::with_settings;
    let _: fn(&Family) -> Result<u128, Error> = Family::count;
    let _: fn(&Family, u64, u64) -> Result<u128, Error> = Family::count_shard;
}

fn huge_generators(witness: huge::Witness) {
    use huge::{Builder, Error, Method, Semigroup as H, Witness};
    const _: Builder = Builder::new()
        .max_work(Builder::DEFAULT_MAX_WORK)
        .method(Method::Table);
    let _: fn(Builder, u64) -> Builder = Builder::max_work;
    let _: fn(&Builder, Vec<UBig>) -> Result<H, Error> = Builder::generated_by;
    let _: fn(&Builder, Vec<UBig>, &[UBig], bool) -> Result<Witness, Error> = Builder::witness;
    let _: fn(Vec<UBig>) -> Result<H, Error> = H::from_generators;
    let _ = [
        H::from_generators([]),
        H::from_generators([2_u8, 3].map(Into::into)),
    ];
    let _: (fn(&H) -> Method, Method) = (H::method, Method::Lattice);
    let _: [fn(&H) -> &UBig; 3] = [H::multiplicity, H::conductor, H::genus];
    let _: [fn(&H) -> IBig; 2] = [H::frobenius, H::wilf_number];
    let _: [fn(&H) -> bool; 2] = [H::is_symmetric, H::is_pseudo_symmetric];
    let _: fn(&H) -> &[UBig] = H::minimal_generators;
    let _: fn(&H) -> u64 = H::embedding_dimension;
    let _: fn(&H, &UBig) -> Result<bool, Error> = H::contains;
    let _: fn(&H) -> Result<&[IBig], Error> = H::pseudo_frobenius;
    let _: fn(&H) -> Result<u64, Error> = H::semigroup_type;
    let _ = [
        Error::NotCoprime { gcd: UBig::ONE },
        Error::Work(1_u64),
        Error::Multiplicity(1_u64),
    ];
    let _: (Vec<IBig>, [Vec<Vec<IBig>>; 2]) =
        (witness.generators, [witness.vectors, witness.points]);
}

/// The patterns are exhaustive, so these enums cannot grow.
fn cases<N: Number>(
    case: FamilyCase<N>,
    request: Request<N>,
    sized: SizedCase,
    argument: Argument,
) {
    use numsg_cases::Family;
    const _: (Shape, Option<Argument>) = (Name::Gaps.shape(), Name::Gaps.argument());
    const _: (Option<&str>, &[&str]) = (Name::Gaps.symbol(), Name::Gaps.titles());
    let _: [&[Name]; 3] = [Name::ORIGINAL, Name::SEARCHED, Name::HUGE];
    let (Argument::N | Argument::Members) = argument;
    let _: Option<&'static Shape> = match Name::Gaps.shape() {
        Shape::Natural | Shape::Integer | Shape::Boolean => None,
        Shape::Set(entry) | Shape::Sequence(entry) => Some(entry),
    };
    let _: Vec<N> = match case.family {
        Family::Genus(x) | Family::Frobenius(x) => vec![x],
        Family::Containing(list) => list,
    };
    let _: (Option<String>, Option<Vec<FamilyName>>) = (case.id, case.ask);
    let (FamilyName::Count | FamilyName::Semigroups) = FamilyName::ALL[0];
    const _: &str = FamilyName::Count.as_str();
    let _: fn(&str) -> Option<FamilyName> = FamilyName::parse;
    let _: fn(Family<N>) -> FamilyCase<N> = FamilyCase::new;
    let _: fn(&FamilyCase<N>) -> &[FamilyName] = FamilyCase::names;
    let _: fn(&[u8]) -> Result<Request<N>, Rejection> = Request::parse;
    let _: Result<Case<N>, FamilyCase<N>> = match request {
        Request::Semigroup(case) => Ok(case),
        Request::Family(case) => Err(case),
    };
    let _: Case<Natural> = match sized {
        SizedCase::Narrow(case) => case.map(|x: u64| x.into()),
        SizedCase::Wide(case) => case,
    };
    let _: io::Result<Option<Result<Request<u64, SizedCase>, Rejection>>> =
        CaseReader::new(io::empty()).next_sized_case(|| Ok(()));
}

fn the_reader(row: Row, column: Column, table: Table) {
    type Opened = Result<Reader<'static>, read::Error>;
    let _: fn(&Path, &Options, &Choices) -> Opened = Reader::open_with;
    let _: fn(&str, Box<dyn Read>, &Options, &Choices) -> Opened = Reader::new_with;
    let _: for<'r> fn(&'r Reader<'static>) -> &'r [Table] = Reader::tables;
    let _: fn(&mut Reader<'static>) -> Vec<String> = Reader::take_guesses;
    let _: fn(&mut Choices, &str) -> Result<(), String> = Choices::add;
    let _: fn(&Choices) -> Vec<String> = Choices::arguments;
    let _: fn(&Choices) -> Result<(), String> = Choices::check_used;
    let _: fn(&Note) -> bool = Note::is_omission;
    let _: fn(&Column, &str) -> String = Column::option;
    let _: (Role, Option<Name>, bool) =
        (column.role, column.symbol_of, column.is_guessed_generator);
    let _: [fn(Form) -> Role; 2] = [Role::List, Role::Entry];
    let _ = [
        Role::Id,
        Role::Argument(Argument::N),
        Role::Claim(Name::Gaps),
        Role::Ignore,
    ];
    let _: fn(Role) -> &'static str = Role::as_str;
    yields::<&Column>(table.unchecked());
    let _: (read::Place, Vec<Column>, Option<String>) = (table.place, table.columns, table.doubt);
    let _: (Option<FamilyCase>, Vec<(FamilyName, String)>) = (row.family, row.family_claims);
    let _: (Vec<Case>, bool, Option<usize>) = (row.equal_to, row.is_repeat, row.table);
}

fn unpack(source: Box<dyn Read + '_>, name: String, text: Vec<u8>) {
    use numsg_unpack::{Sheet, gunzip, sheets};
    let _: Box<dyn Read + '_> = gunzip(source);
    let _: fn(&[u8], usize) -> Result<Vec<Sheet>, Box<dyn std::error::Error + Send + Sync>> =
        sheets;
    let _ = Sheet { name, text };
}

#[test]
fn names_keep_their_order() {
    use Name::*;
    let names = [
        IsMed,
        Factorizations,
        Denumerant,
        LengthSet,
        BettiElements,
        MinimalPresentation,
        IsCompleteIntersection,
        CatenaryDegree,
        TameDegree,
        OmegaPrimality,
        Elasticity,
        DeltaSet,
        HilbertNumerator,
        IsIrreducible,
        IsAlmostSymmetric,
        IsTelescopic,
        IsArf,
        ArfClosure,
        MultiplicitySequence,
        FundamentalGaps,
        EliahouNumber,
    ];
    assert_eq!(Name::ORIGINAL, &Name::ALL[..18]);
    assert!(Name::ALL[18..].starts_with(&names) && names.is_sorted());
}
