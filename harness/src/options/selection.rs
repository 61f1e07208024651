//! The cases and the invariants that the options select, and those that they leave out.

use numsg_cases::{FamilyName, Form, Name};

use super::{Asked, Options};
use crate::shard::Shard;
use crate::sources::{self, Part, Selection};

const CASES_FOR_ONE_HUGE: u64 = 50;
const CASES_FOR_ONE_DRAW: u64 = 50;
/// The port holds all its draws from a family at once, and so does the harness.
const MAX_DRAWS: u64 = 100_000;

impl Options {
    fn runs(&self, part: Part) -> bool {
        let has_names = match part {
            Part::Stored | Part::Commands => true,
            Part::Families => !self.family_names().is_empty(),
            Part::Ladders => self.allows_huge() && !self.names().is_empty(),
            Part::Draws => (self.is_ours() || !self.only.is_empty()) && !self.names().is_empty(),
            Part::Exhaustive | Part::Random | Part::Huge | Part::Large => !self.names().is_empty(),
        };
        has_names && (self.only.is_empty() || self.only.contains(&part))
    }

    /// Whether the candidate gets generators past any table. An engine written for the first release
    /// has never met them, so they must be asked for unless it is this very port.
    pub fn allows_huge(&self) -> bool {
        let is_asked_of_port = self.port.is_some() && self.ask.contains(&Asked::All);
        self.is_ours() || is_asked_of_port || self.names_huge()
    }

    /// Whether the port's own commands run. They take no notice of what a candidate is excused, so
    /// another numsg that has such excuses gets them only if `--only` names them.
    pub fn runs_commands(&self) -> bool {
        let is_excused = self.is_lenient()
            || self.valid_only
            || self.max_generators.is_some()
            || !self.forms.is_empty();
        let is_asked_of_port = self.allows_huge() && self.oracle.is_none() && !is_excused;
        self.only.contains(&Part::Commands)
            || (self.only.is_empty() && (self.is_ours() || is_asked_of_port))
    }

    /// Whether the ladders for counting run, as part of the families or of the ladders. They need
    /// our oracle. Another implementation gets them only where they are all that is asked for.
    fn runs_counting_ladders(&self) -> bool {
        let is_asked = match self.is_outside() {
            true => {
                self.only == [Part::Ladders]
                    && self.ask.contains(&Asked::OfFamily(FamilyName::Count))
            }
            false => self.runs(Part::Families) || self.only.contains(&Part::Ladders),
        };
        is_asked && self.oracle.is_none() && !self.family_names().is_empty()
    }

    /// Whether `--only` names a part with such generators.
    pub(super) fn names_huge(&self) -> bool {
        self.only.contains(&Part::Huge) || self.only.contains(&Part::Ladders)
    }

    fn is_short(&self) -> bool {
        self.quick || (self.only.is_empty() && self.cases < sources::ROUND)
    }

    /// Whether every engine is the project's own.
    pub fn is_ours(&self) -> bool {
        !self.is_outside() && self.port.is_none() && self.oracle.is_none()
    }

    /// What to ask of families. A program from outside may know none, and `all` leaves them out for
    /// one that does not take every form.
    pub(super) fn family_names(&self) -> Vec<FamilyName> {
        let is_general = Form::ALL.iter().all(|form| self.forms().contains(form));
        let is_all = match self.ask[..] {
            [] => self.is_ours(),
            _ => self.ask.contains(&Asked::All),
        };
        let is_asked = |&name: &FamilyName| {
            (is_all && is_general) || self.ask.contains(&Asked::OfFamily(name))
        };
        let names = FamilyName::ALL.iter().copied().filter(is_asked);
        names.filter(|_| self.command.is_none()).collect()
    }

    /// The invariants to compare. A program from outside may know only those of the first release.
    pub(super) fn names(&self) -> Vec<Name> {
        let is_asked = |&name: &Name| match self.ask[..] {
            [] => self.is_ours() || Name::ORIGINAL.contains(&name),
            _ => self.ask.contains(&Asked::All) || self.ask.contains(&Asked::One(name)),
        };
        Name::ALL.iter().copied().filter(is_asked).collect()
    }

    /// The invariants of `--ask` that the run must compare.
    pub fn named(&self) -> Vec<String> {
        let named =
            (self.ask.iter()).filter(|&&asked| asked != Asked::All && !self.allow_uncompared);
        named.map(|asked| asked.as_str().to_owned()).collect()
    }

    /// What these options leave out without saying so themselves, each with its reason.
    pub fn left_out(&self) -> Vec<String> {
        let mut steps = Vec::new();
        if !self.is_outside() && self.oracle.is_some() {
            steps.push("the paper engines, since --oracle names another oracle".to_owned());
        }
        if !self.is_outside() && self.runs(Part::Commands) && !self.runs_commands() {
            steps.push("the port's commands; `--only commands` runs those".to_owned());
        }
        let cause = match self.quick {
            true => "--quick is given",
            false => "--cases asks for a shorter run than the default",
        };
        let has_ladders = self.runs(Part::Ladders) || self.runs_counting_ladders();
        for (runs, step) in [
            (self.runs(Part::Large), "the large cases"),
            (has_ladders, "the high rungs of the ladders"),
        ] {
            if runs && self.is_short() {
                steps.push(format!("{step}, since {cause}"));
            }
        }
        if self.only.is_empty() && !self.allows_huge() {
            let step = "the ladders, which pass the guaranteed range; `--only ladders` runs them";
            steps.push(step.to_owned());
        }
        let runs = |part| self.runs(part) || (part == Part::Ladders && has_ladders);
        for part in self.only.iter().filter(|&&part| !runs(part)) {
            let kind = part.as_str();
            steps.push(format!(
                "--only {kind}, since nothing of that kind is asked for"
            ));
        }
        if self.ask.is_empty() && self.names() != Name::ALL {
            let step = "families and the invariants after the first eighteen; `--ask all` compares those too";
            steps.push(step.to_owned());
        }
        steps
    }

    pub fn selection(&self, seed: u64) -> Selection {
        Selection {
            seed,
            corpus: self.runs(Part::Stored).then(|| self.corpus.clone()),
            columns: self.columns.clone(),
            reading: self.limits.options(Form::Generators),
            genus: self.runs(Part::Exhaustive).then_some(self.genus),
            cases: if self.runs(Part::Random) {
                self.cases
            } else {
                0
            },
            allows_huge: self.allows_huge(),
            huge_cases: match self.runs(Part::Huge) && self.allows_huge() {
                true => self.cases / CASES_FOR_ONE_HUGE,
                false => 0,
            },
            draws: match self.runs(Part::Draws) {
                true => MAX_DRAWS.min(self.cases / CASES_FOR_ONE_DRAW),
                false => 0,
            },
            large: self.runs(Part::Large) && !self.is_short(),
            ladders: self.runs(Part::Ladders).then_some(!self.is_short()),
            ladder_cases: self.cases,
            names: self.names(),
            costly: (self.names().into_iter())
                .filter(|&name| name.is_search() && !self.ask.contains(&Asked::One(name)))
                .collect(),
            families: (self.runs(Part::Families)).then_some(!self.is_short() && !self.is_outside()),
            counting_ladders: self.runs_counting_ladders().then_some(!self.is_short()),
            family_names: self.family_names(),
            max_number: self.max_number.map_or(u128::MAX, u128::from),
            shard: self.shard.unwrap_or(Shard::WHOLE),
        }
    }
}
