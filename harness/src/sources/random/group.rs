//! A few related cases under construction.

use numsg_cases::{Form, Name};

use super::draw::Draw;
use super::slot::Slot;
use super::{description, question};
use crate::sources::selection::{Selection, TOO_LONG};
use crate::sources::{Model, NoModel, NumericCase};
use crate::trial::{Paths, Trial};

pub struct Group<'a> {
    pub draw: Draw,
    /// The longest list that a case holds or asks for.
    pub max_length: u128,
    /// The names that a case may ask for.
    pub names: Vec<Name>,
    pub for_paper: bool,
    selection: &'a Selection,
    slot: &'a Slot,
    trials: Vec<Trial>,
}

impl<'a> Group<'a> {
    pub(super) fn new(selection: &'a Selection, slot: &'a Slot, draw: Draw) -> Self {
        Self {
            draw,
            max_length: slot.source.max_length,
            names: selection.names_with(slot.turn.is_multiple_of(slot.source.searches_every)),
            for_paper: false,
            selection,
            slot,
            trials: Vec::new(),
        }
    }

    pub fn choices(&mut self) -> question::Choices<'_> {
        question::Choices {
            draw: &mut self.draw,
            names: &self.names,
            max_length: self.max_length,
            for_paper: self.for_paper,
        }
    }

    pub fn is_full(&self) -> bool {
        self.trials.len() as u64 >= self.slot.cases
    }

    pub fn into_trials(self) -> Vec<Trial> {
        self.trials
    }

    /// From here on asks only for these names, unless `--ask` allows none of them. Says whether.
    pub fn narrow_to(&mut self, names: &[Name]) -> bool {
        let is_possible = self.names.iter().any(|name| names.contains(name));
        self.names
            .retain(|name| !is_possible || names.contains(name));
        is_possible
    }

    /// Adds the semigroup of these generators, as [`Group::add_three`] does.
    pub fn add_generated(&mut self, generators: &[u128]) {
        match Model::generated(generators) {
            Ok(model) => self.add_three(&model),
            Err(_) => self.add(
                NumericCase::new(Form::Generators, generators.to_vec()),
                None,
            ),
        }
    }

    /// Adds three cases of one semigroup: one that asks for all that fits, and one each by its
    /// gaps and its small elements, where those are short enough.
    pub fn add_three(&mut self, model: &Model) {
        self.add_asking_all(model, Form::Generators);
        let mut forms = [Form::Gaps, Form::SmallElements];
        self.draw.shuffle(&mut forms);
        for form in forms {
            self.add_in_form(model, form);
        }
    }

    /// Adds one case that asks for every name that fits, at the multiplicity.
    pub fn add_asking_all(&mut self, model: &Model, form: Form) {
        if !self.is_full() {
            let mut case = self.describe(model, form);
            question::everything(&mut self.choices(), &mut case, model);
            self.add(case, Some(model));
        }
    }

    /// Adds one case with any question.
    pub fn add_in_form(&mut self, model: &Model, form: Form) {
        if !self.is_full() {
            let case = self.describe(model, form);
            self.ask(case, Some(model));
        }
    }

    /// Adds this very list, valid or not, with any question. One too large to model is left out.
    pub fn add_list(&mut self, form: Form, list: Vec<u128>) {
        if !self.is_full() {
            let model = Model::of(form, &list);
            if !matches!(model, Err(NoModel::TooLarge)) {
                self.ask(NumericCase::new(form, list), model.as_ref().ok());
            }
        }
    }

    /// One of the many lists that describe a semigroup: in this form, if that fits.
    pub fn describe(&mut self, model: &Model, form: Form) -> NumericCase {
        let form = if model.length_as(form) <= self.max_length {
            form
        } else {
            Form::Generators
        };
        NumericCase::new(
            form,
            description::any(&mut self.draw, model, form, self.for_paper),
        )
    }

    pub fn ask(&mut self, mut case: NumericCase, model: Option<&Model>) {
        question::any(&mut self.choices(), &mut case, model);
        self.add(case, model);
    }

    /// Adds a finished case, unless the group is full.
    pub fn add(&mut self, case: NumericCase, model: Option<&Model>) {
        self.add_rewritten(case, model, |_, _| None);
    }

    /// Adds a case, or the line that `rewrite` makes of its line.
    pub fn add_rewritten(
        &mut self,
        mut case: NumericCase,
        model: Option<&Model>,
        rewrite: impl FnOnce(&mut Draw, &str) -> Option<String>,
    ) {
        if self.is_full() {
            return;
        }
        // No two cases in a row lack an id, so a lost line always shows as one.
        let position = self.slot.first + self.trials.len() as u64;
        if self.trials.len() != 1 || !self.draw.one_in(4) {
            case.id.get_or_insert(format!("r{position}"));
        }
        // A case that asks for nothing gets the default names, which `--ask` may rule out.
        let is_allowed = |name: &Name| self.selection.names.contains(name);
        if !case.names().iter().all(is_allowed) {
            case.ask = Some(self.names.clone());
        }
        let source = self.slot.source.name;
        let mut trial = match case.names() {
            [] => Trial::skipped(TOO_LONG),
            _ => self.selection.trial(source, &case, model),
        };
        if trial.skip().is_none()
            && let Some(line) = rewrite(&mut self.draw, &trial.line)
        {
            trial = Trial {
                source,
                size: trial.size,
                ..Trial::from_line(&line)
            };
        }
        if !self.slot.source.on_all_paths {
            trial.paths = Paths::One(position);
        }
        trial.for_paper = self.for_paper;
        self.trials.push(trial);
    }
}
