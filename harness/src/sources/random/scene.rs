//! A few related cases under construction.

use numsg_cases::{Form, Name};

use super::draw::Draw;
use super::{Slot, question, spelling};
use crate::sources::{Model, NoModel, Selection, Sketch, TOO_LONG};
use crate::trial::{Paths, Trial};

pub struct Scene<'a> {
    pub draw: Draw,
    /// The longest list that a case holds or asks for.
    pub room: u128,
    /// The names that a case may ask for.
    pub names: Vec<Name>,
    pub for_paper: bool,
    selection: &'a Selection,
    slot: &'a Slot,
    trials: Vec<Trial>,
}

impl<'a> Scene<'a> {
    pub(super) fn new(selection: &'a Selection, slot: &'a Slot, draw: Draw) -> Self {
        Self {
            draw,
            room: slot.source.room,
            names: selection.names.clone(),
            for_paper: false,
            selection,
            slot,
            trials: Vec::new(),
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

    /// Adds the semigroup of these generators, as [`Scene::show`] does.
    pub fn show_generated(&mut self, generators: &[u128]) {
        match Model::generated(generators) {
            Ok(model) => self.show(&model),
            Err(_) => self.add(Sketch::new(Form::Generators, generators.to_vec()), None),
        }
    }

    /// Adds three cases of one semigroup: one that asks for all that fits, and one each by its
    /// gaps and its small elements, where those are short enough.
    pub fn show(&mut self, model: &Model) {
        self.show_fully(model, Form::Generators);
        let mut forms = [Form::Gaps, Form::SmallElements];
        self.draw.shuffle(&mut forms);
        for form in forms {
            self.show_as(model, form);
        }
    }

    /// Adds one case that asks for every name that fits, at the multiplicity.
    pub fn show_fully(&mut self, model: &Model, form: Form) {
        if !self.is_full() {
            let mut sketch = self.spell(model, form);
            question::everything(self, &mut sketch, model);
            self.add(sketch, Some(model));
        }
    }

    /// Adds one case with any question.
    pub fn show_as(&mut self, model: &Model, form: Form) {
        if !self.is_full() {
            let sketch = self.spell(model, form);
            self.ask(sketch, Some(model));
        }
    }

    /// Adds this very list, valid or not, with any question. One too large to model is left out.
    pub fn show_list(&mut self, form: Form, list: Vec<u128>) {
        if !self.is_full() {
            let model = Model::of(form, &list);
            if !matches!(model, Err(NoModel::TooLarge)) {
                self.ask(Sketch::new(form, list), model.as_ref().ok());
            }
        }
    }

    /// One of the many lists that describe a semigroup: in this form, if that fits.
    pub fn spell(&mut self, model: &Model, form: Form) -> Sketch {
        let form = if model.length_as(form) <= self.room {
            form
        } else {
            Form::Generators
        };
        Sketch::new(
            form,
            spelling::any(&mut self.draw, model, form, self.for_paper),
        )
    }

    pub fn ask(&mut self, mut sketch: Sketch, model: Option<&Model>) {
        question::any(self, &mut sketch, model);
        self.add(sketch, model);
    }

    /// Adds a finished case, unless the scene is full.
    pub fn add(&mut self, sketch: Sketch, model: Option<&Model>) {
        self.add_rewritten(sketch, model, |_, _| None);
    }

    /// Adds a case, or the line that `rewrite` makes of its line.
    pub fn add_rewritten(
        &mut self,
        mut sketch: Sketch,
        model: Option<&Model>,
        rewrite: impl FnOnce(&mut Draw, &str) -> Option<String>,
    ) {
        if self.is_full() {
            return;
        }
        // No two cases in a row lack an id, so a lost line always shows as one.
        let position = self.slot.first + self.trials.len() as u64;
        if self.trials.len() != 1 || !self.draw.one_in(4) {
            sketch.id.get_or_insert(format!("r{position}"));
        }
        // A case that asks for nothing gets the default names, which `--ask` may rule out.
        let is_allowed = |name: &Name| self.selection.names.contains(name);
        if !sketch.names().iter().all(is_allowed) {
            sketch.ask = Some(self.names.clone());
        }
        let source = self.slot.source.name;
        let mut trial = match sketch.names() {
            [] => Trial::skipped(TOO_LONG),
            _ => self.selection.trial(source, &sketch, model),
        };
        if trial.skip.is_none()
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
