//! The commands about families.

use numsg_cases::Name::*;
use numsg_cases::{FamilyName, Name};

use super::{Plan, select};
use crate::port_commands::bias::LARGE_SAMPLE;
use crate::port_commands::choice::Choice;
use crate::port_commands::command::{Command, Count, Extent, List};
use crate::sources::families::properties;

const TABLE: &[Name] = &[
    KunzCoordinates,
    Apery,
    Genus,
    Type,
    WilfNumber,
    Factorizations,
];

impl Plan<'_> {
    pub(super) fn families_with_one_key(&mut self) {
        let small = [
            "--genus 0".to_owned(),
            "--frobenius 0".to_owned(),
            format!("--genus {}", self.rng.u64(6..=8)),
            format!("--frobenius {}", self.rng.u64(11..=14)),
            "--containing 6 9 20".to_owned(),
        ];
        for family in &small {
            self.lists(family, None, Extent::Whole);
            self.lists(family, Some(Name::ALL), Extent::Whole);
            self.rows(family);
        }
        let properties: Vec<_> = properties().filter(|it| self.names.contains(it)).collect();
        for (index, property) in properties.iter().enumerate() {
            let other = properties[self.rng.usize(..properties.len())];
            let (family, options) = (&small[2 + index % 3], ["--where", "--where-not"]);
            for option in options {
                self.lists(
                    &format!("{family} {option} {property}"),
                    None,
                    Extent::Whole,
                );
            }
            let both = format!(
                "{family} --where-not {property} {} {other}",
                options[index % 2]
            );
            self.lists(&both, Some(TABLE), Extent::Whole);
        }
        // The first is past the oracle's limit on a family, and has quotients past eight bits.
        let cheap = select(Name::ALL, |it| !Name::SEARCHED.contains(&it));
        self.lists("--containing 2 601", Some(&cheap), Extent::Head(301));
        self.lists("--containing 3 70", Some(&cheap), Extent::Whole);
        self.lists("--containing 4 23", Some(&cheap), Extent::Whole);
        self.lists("--genus 17", Some(TABLE), Extent::Whole);
        // It has over 2^16 semigroups.
        self.lists("--frobenius 32", None, Extent::Whole);
        self.lists("--frobenius 32", Some(&[Type]), Extent::Whole);
        let (g, f) = (self.rng.u64(30..70), self.rng.u64(50..120));
        for (key, number) in [
            ("genus", g),
            ("genus", 70),
            ("frobenius", f),
            ("frobenius", 120),
        ] {
            self.lists(&format!("--{key} {number}"), Some(TABLE), Extent::Head(200));
        }
        let larger = [
            "--genus 20".to_owned(),
            format!("--frobenius {}", self.rng.u64(25..=29)),
            "--containing 9 10".to_owned(),
        ];
        for family in small.iter().chain(&larger) {
            self.counts(family);
        }
        self.count("--genus 20", &[], false, 70);
        // It has as many parts as a count is ever divided into.
        self.count("--genus 36 --avoiding 1", &[], false, 9);
    }

    pub(super) fn families_with_conditions(&mut self) {
        let (g, f) = (self.rng.u64(9..=11), self.rng.u64(17..=21));
        let (m, member, gap) = (
            self.rng.u64(4..=6),
            self.rng.u64(7..=8),
            self.rng.u64(9..=11),
        );
        for family in [
            format!("--genus {g} --multiplicity {m}"),
            format!("--genus {g} --frobenius {}", g + 5),
            format!("--frobenius {f} --containing {member} 12 --avoiding {gap} 5"),
            format!("--containing 6,9,20 --avoiding {gap},3 --multiplicity {m}"),
            format!("--genus {g} --avoiding 0"),
            "--frobenius 44 --multiplicity 9 --where is_irreducible".to_owned(),
        ] {
            self.whole(&family);
            self.rows(&family);
        }
        for family in [
            format!("--genus 0..{m}"),
            format!("--frobenius 0..{gap}"),
            format!("--genus {g} --multiplicity 3..{m}"),
            format!("--genus 5..{g} --frobenius 9..14 --multiplicity {m}..7 --avoiding {gap}"),
            format!("--genus 0..{member} --where is_symmetric"),
            format!("--frobenius {f} --where is_almost_symmetric,type>2 --where-not is_med"),
            format!("--genus {g} --where type=embedding_dimension"),
            format!("--genus 0..{member} --where frobenius<=-1"),
            format!("--genus {g} --where wilf_number<0"),
            format!("--genus {g} --where eliahou_number<wilf_number --where multiplicity>{m}"),
            format!("--containing 5 7 --where catenary_degree>={m} --where-not genus>10"),
            format!("--frobenius 35..37 --where is_arf --where multiplicity!={m}"),
        ] {
            self.whole(&family);
        }
        for (index, sign) in ["=", "!=", "<", "<=", ">", ">="].into_iter().enumerate() {
            let name = [EmbeddingDimension, Multiplicity, Type][index % 3];
            for option in ["--where", "--where-not"] {
                let family = format!("--genus {member} {option} {name}{sign}{m}");
                self.list(&family, None, Extent::Whole);
                self.count(&family, &[], false, 1);
            }
        }
        for property in properties() {
            self.count(
                &format!("--frobenius {f} --where {property}"),
                &[],
                false,
                1,
            );
            self.count(
                &format!("--genus {g} --where-not {property}"),
                &[],
                false,
                1,
            );
        }
        // Quotients past four and eight bits, and the widest sets of bits.
        for family in [
            "--genus 100 --multiplicity 3",
            "--frobenius 1025 --multiplicity 3",
        ] {
            self.lists(family, Some(&TABLE[..5]), Extent::Whole);
        }
        for family in [
            "--genus 130 --multiplicity 4",
            "--genus 26..30 --multiplicity 9..12",
            "--frobenius 61 --where is_telescopic",
        ] {
            self.counts(family);
        }
        // They are written in many full chunks.
        self.list("--frobenius 30", None, Extent::Shards(2));
        self.list("--frobenius 71 --where is_irreducible", None, Extent::Whole);
        self.lists(
            "--genus 60 --multiplicity 20 --avoiding 21 50",
            Some(TABLE),
            Extent::Head(100),
        );
    }

    pub(super) fn counts_by_invariants(&mut self) {
        let (g, f) = (self.rng.u64(9..=11), self.rng.u64(17..=21));
        for (family, by) in [
            (format!("--genus {g}"), &[Multiplicity][..]),
            (format!("--genus 0..{g}"), &[Frobenius]),
            (format!("--genus 0..{g}"), &[Multiplicity, Genus]),
            (format!("--frobenius {f}"), &[Genus, Type]),
            (format!("--frobenius {f} --where-not is_med"), &[WilfNumber]),
            (
                format!("--genus {g} --where type>3"),
                &[IsAlmostSymmetric, EmbeddingDimension],
            ),
            (format!("--genus {g} --avoiding 0"), &[Type]),
            ("--containing 6 9 20".to_owned(), &[Genus]),
            ("--genus 0..26".to_owned(), &[Genus]),
            ("--frobenius 0..45".to_owned(), &[Frobenius]),
            (
                "--genus 24 --multiplicity 1..25".to_owned(),
                &[Multiplicity],
            ),
            (
                "--frobenius 40..41 --genus 20..41".to_owned(),
                &[Genus, Frobenius],
            ),
            ("--frobenius 40..50 --where is_arf".to_owned(), &[Frobenius]),
        ] {
            for is_csv in [false, true] {
                self.count(&family, by, is_csv, 1);
            }
        }
    }

    pub(super) fn samples(&mut self) {
        let (g, f) = (self.rng.u64(26..=30), self.rng.u64(66..=70));
        for (family, size) in [
            ("--genus 0".to_owned(), 3),
            ("--genus 6".to_owned(), LARGE_SAMPLE),
            ("--frobenius 10".to_owned(), LARGE_SAMPLE),
            ("--containing 4 7".to_owned(), LARGE_SAMPLE),
            ("--genus 0..5 --avoiding 3".to_owned(), LARGE_SAMPLE),
            (
                "--genus 8 --where-not is_med --where type=3".to_owned(),
                LARGE_SAMPLE,
            ),
            (
                "--frobenius 19 --where is_symmetric".to_owned(),
                LARGE_SAMPLE,
            ),
            (format!("--genus {g}"), 1000),
            // The counts of these two are past 2^32 and 2^64.
            (format!("--frobenius {f}"), 1000),
            ("--frobenius 141 --multiplicity 68".to_owned(), 500),
            (
                format!("--genus {g} --frobenius 45 --containing 20 --avoiding 23 41"),
                100,
            ),
            ("--genus 150 --multiplicity 4".to_owned(), 100),
        ] {
            let ask = (size < LARGE_SAMPLE).then_some(&TABLE[..5]);
            let seed = self.rng.u64(..);
            self.list(&family, ask, Extent::Sample { size, seed });
        }
    }

    /// A small family, listed and counted, whole and in shards.
    fn whole(&mut self, family: &str) {
        self.lists(family, None, Extent::Whole);
        let shards = self.rng.usize(2..=5);
        self.list(family, Some(&[Type]), Extent::Shards(shards));
        self.counts(family);
    }

    fn counts(&mut self, family: &str) {
        for shards in [1, self.rng.usize(2..=7)] {
            self.count(family, &[], false, shards);
        }
    }

    fn count(&mut self, family: &str, by: &[Name], is_csv: bool, shards: usize) {
        let by = by.to_vec();
        let count = Count { by, is_csv, shards };
        self.commands
            .push(Command::Count(Choice::new(family), count));
    }

    /// The family as the one row of a batch.
    fn rows(&mut self, family: &str) {
        let families = Choice::new(family).families().0;
        let row = |&name| Command::FamilyRow(families[0].clone(), name);
        self.commands.extend(FamilyName::ALL.iter().map(row));
    }

    /// A listing in each format.
    fn lists(&mut self, family: &str, ask: Option<&[Name]>, extent: Extent) {
        for table in self.tables(ask, ask == Some(Name::ALL)) {
            (self.commands).push(Command::List(Choice::new(family), List { table, extent }));
        }
    }

    /// A listing in JSON.
    fn list(&mut self, family: &str, ask: Option<&[Name]>, extent: Extent) {
        let table = self
            .tables(ask, false)
            .into_iter()
            .next()
            .unwrap_or_default();
        (self.commands).push(Command::List(Choice::new(family), List { table, extent }));
    }
}
