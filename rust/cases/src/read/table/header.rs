//! What the titles of a table, and a sample of its cells, say that its columns hold.
//!
//! Every column gets one role. The user's choice comes first, then the title. The columns that give
//! the semigroup stand together, and where their title comes again a second table starts. Where two
//! readings would give different cases, the table gets a doubt and none of its rows is read.

use std::ops::Range;

use super::field::Field;
use crate::error::excerpt;
use crate::read::columns::{Column, Role};
use crate::read::vocabulary;
use crate::{Argument, Form, Name, Natural};

const GENERATOR: Role = Role::Entry(Form::Generators);

/// The columns whose titles say that they give the semigroup.
pub fn semigroup_columns(fields: &[Field]) -> Option<Range<usize>> {
    let one = |test: &dyn Fn(&Field) -> bool| fields.iter().position(test).map(|at| at..at + 1);
    let run = |starts: &dyn Fn(&Field) -> bool, continues: &dyn Fn(&Field, &Field) -> bool| {
        let pairs = || fields.windows(2).map(|pair| (&pair[0], &pair[1]));
        let start = pairs().position(|(a, b)| starts(a) && continues(a, b))?;
        Some(
            start
                ..start
                    + 1
                    + pairs()
                        .skip(start)
                        .take_while(|(a, b)| continues(a, b))
                        .count(),
        )
    };
    let numbered = |starts: &dyn Fn(&Field) -> bool| {
        run(starts, &|a, b| a.stem().is_some() && a.stem() == b.stem())
    };
    let lettered = |first: &str| {
        run(&|f| f.key == first && f.may_be_entry(), &|a, b| {
            b.follows(a)
        })
    };
    let rare = || {
        let stem = vocabulary::rare_generator_stem;
        run(&|f| stem(&f.key).is_some() && f.may_be_entry(), &|a, b| {
            stem(&a.key) == stem(&b.key) && b.may_be_entry()
        })
        .or_else(|| ["r", "s", "k", "m"].into_iter().find_map(lettered))
        .filter(|_| !fields.iter().any(|f| f.holds.lists && !f.is_claim()))
    };
    let in_form = |form| one(&|f| f.form() == Some(form));
    let says_generators = |f: &Field| f.form() == Some(Form::Generators) && f.claim.is_none();
    (numbered(&says_generators).or_else(|| one(&says_generators)))
        .or_else(|| one(&|f| f.is_titled_semigroup() && f.holds.lists))
        .or_else(|| numbered(&|_| true))
        .or_else(|| in_form(Form::Generators))
        .or_else(|| ["a", "x", "p", "u", "0"].into_iter().find_map(lettered))
        .or_else(|| in_form(Form::Gaps))
        .or_else(|| in_form(Form::SmallElements))
        .or_else(rare)
        .or_else(|| one(&Field::is_titled_semigroup))
}

/// How many of the fields belong to the first of the tables that stand side by side.
pub fn first_table_width(fields: &[Field]) -> usize {
    let is_chosen_list = |f: &Field| f.chosen == Some(GENERATOR) && f.holds.lists;
    let chosen = || fields.iter().position(is_chosen_list).map(|at| at..at + 1);
    let Some(first) = semigroup_columns(fields).or_else(chosen) else {
        return fields.len();
    };
    let (key, mut after_claim) = (&fields[first.start].key, false);
    let second = (first.end..fields.len()).find(|&at| {
        after_claim |= fields[at].claim.is_some();
        let repeats = !key.is_empty() && fields[at].key == *key && fields[at].chosen.is_none();
        repeats || (after_claim && is_chosen_list(&fields[at]))
    });
    second.map_or(fields.len(), |second| {
        // The columns before the semigroup, such as a name, come again too.
        let before = fields[..first.start]
            .iter()
            .rev()
            .zip(fields[first.end..second].iter().rev());
        second - before.take_while(|(a, b)| a.key == b.key).count()
    })
}

/// The reading of one table's fields.
pub struct Reading {
    pub columns: Vec<Column>,
    /// The form of the lists, where the header says.
    pub form: Option<Form>,
    /// The n of every row, where a title such as "Ap(S, 7)" gives it.
    pub n: Option<Natural>,
    pub doubt: Option<String>,
    pub is_guessed: bool,
}

/// Reads the fields of a table that starts at column `start`. `default` is the form of a bare list.
pub fn read(fields: &[Field], start: usize, default: Form) -> Reading {
    let mut roles: Vec<_> = (0..fields.len())
        .map(|at| role_by_title(fields, at))
        .collect();
    let n = apery_in_title(fields, &mut roles);
    let chosen: Vec<_> = (0..fields.len())
        .filter(|&at| fields[at].chosen == Some(GENERATOR))
        .collect();
    let titled = semigroup_columns(fields);
    let is_unknown_list = |at: &usize| {
        fields[*at].holds.lists && roles[*at] == Role::Ignore && fields[*at].chosen.is_none()
    };
    let unknown: Vec<_> = (0..fields.len()).filter(is_unknown_list).collect();

    let (mut form, mut doubt, mut is_guessed) = (Some(Form::Generators), None, false);
    match (&chosen[..], titled, &unknown[..]) {
        (&[only], titled, _)
            if fields[only].holds.lists || titled.as_ref().is_none_or(|run| run.len() == 1) =>
        {
            roles[only] = Role::List(Form::Generators);
        }
        (_, Some(run), _) if run.len() > 1 => {
            roles[run.clone()].fill(GENERATOR);
            is_guessed = !fields[run.start].key.starts_with('g');
            let is_apart = |at: &usize| {
                !run.contains(at)
                    && fields[*at].stem().is_some()
                    && fields[*at].stem() == fields[run.start].stem()
            };
            let next = (run.end..fields.len())
                .find(|&at| fields[at].chosen != Some(GENERATOR))
                .filter(|&at| fields[at].is_untitled() && fields[at].holds.anything);
            doubt = (0..fields.len())
                .find(is_apart)
                .map(|at| (at, Doubt::Apart))
                .or(next.map(|at| (at, Doubt::Untitled)));
        }
        ([_, ..], ..) => {}
        ([], Some(one), _) => {
            let field = &fields[one.start];
            (form, is_guessed) = (
                field.form(),
                field.form().is_none() && !field.holds.semigroups,
            );
            roles[one.start] = Role::List(form.or(field.holds.form).unwrap_or(default));
            if form.is_none() && default == Form::Generators && field.holds.unlike_generators {
                doubt = Some((one.start, Doubt::UnknownList));
            }
            // A title over merged cells leaves its neighbours' titles empty.
            let merged = (one.end..fields.len()).take_while(|&at| fields[at].is_untitled());
            for at in merged.filter(|_| !field.holds.only_lists) {
                (roles[at], is_guessed) = (Role::Entry(form.unwrap_or(default)), true);
            }
        }
        ([], None, &[only]) if fields[only].holds.semigroups || default != Form::Generators => {
            (roles[only], form, is_guessed) = (
                Role::List(fields[only].holds.form.unwrap_or(default)),
                None,
                true,
            );
        }
        ([], None, &[first, ..]) => doubt = Some((first, Doubt::UnknownList)),
        ([], None, []) => doubt = Some((0, Doubt::NoSemigroup)),
    }
    let doubt = doubt.or_else(|| Some((second_semigroup(fields, &roles)?, Doubt::SecondSemigroup)));
    let column = |((field, role), number): ((&Field, Role), usize)| Column {
        title: if field.title.is_empty() {
            format!("column {number}")
        } else {
            field.title.clone()
        },
        name: if let Role::Claim(name) = role {
            Some(name)
        } else {
            None
        },
        role,
        symbol_of: field.claim.filter(|_| role == GENERATOR),
        is_guessed_generator: role == GENERATOR
            && field.chosen.is_none()
            && !field.key.starts_with("gen"),
        number,
    };
    is_guessed |= fields
        .iter()
        .zip(&roles)
        .any(|(field, role)| field.chosen.is_none() && *role == Role::Argument(Argument::N));
    let columns: Vec<_> = fields
        .iter()
        .zip(roles)
        .zip(start + 1..)
        .map(column)
        .collect();
    let doubt = doubt.map(|(at, doubt)| doubt.message(&columns[at]));
    Reading {
        columns,
        form,
        n,
        doubt,
        is_guessed,
    }
}

/// A column's role, unless it turns out to give the semigroup.
fn role_by_title(fields: &[Field], at: usize) -> Role {
    let field = &fields[at];
    let is_taken = |argument| {
        fields
            .iter()
            .any(|other| other.claim.and_then(Name::argument) == Some(argument))
    };
    match (field.chosen, field.claim, field.key.as_str()) {
        (Some(role), ..) => role,
        (_, Some(name), _) => Role::Claim(name),
        (.., "n") if at > 0 || (is_taken(Argument::N) && !field.holds.row_numbers) => {
            Role::Argument(Argument::N)
        }
        (.., "members") if is_taken(Argument::Members) => Role::Argument(Argument::Members),
        (.., "" | "n") if at == 0 && !field.holds.lists => Role::Id,
        (.., key) if vocabulary::is_label(key) || vocabulary::is_semigroup(key) => Role::Id,
        _ => Role::Ignore,
    }
}

/// Takes the first column such as "Ap(S, 7)" for a claim, and gives its n. A case has one n, so the
/// column stays unchecked if another has settled that.
fn apery_in_title(fields: &[Field], roles: &mut [Role]) -> Option<Natural> {
    let settles_n = |role: &Role| match role {
        Role::Claim(name) => name.argument() == Some(Argument::N),
        role => *role == Role::Argument(Argument::N),
    };
    if roles.iter().any(settles_n) {
        return None;
    }
    let mut unused = fields
        .iter()
        .zip(roles)
        .filter(|(field, role)| field.chosen.is_none() && **role == Role::Ignore);
    unused.find_map(|(field, role)| {
        let n = vocabulary::apery_at(&field.title)?;
        *role = Role::Claim(Name::Apery);
        Some(n)
    })
}

/// An unread column of lists that the claims after it may be about: one that holds semigroups and
/// comes after other claims, or one after which a claim comes again.
fn second_semigroup(fields: &[Field], roles: &[Role]) -> Option<usize> {
    let is_claim = |role: &Role| matches!(role, Role::Claim(_));
    (0..fields.len()).find(|&at| {
        let (field, before, after) = (&fields[at], &roles[..at], &roles[at + 1..]);
        let is_unread = matches!(roles[at], Role::Ignore | Role::Id) && field.chosen.is_none();
        let is_semigroup =
            field.holds.semigroups || field.is_titled_semigroup() || field.form().is_some();
        let follows =
            |role: &Role| before.contains(role) || (is_semigroup && before.iter().any(is_claim));
        is_unread && field.holds.lists && after.iter().any(|role| is_claim(role) && follows(role))
    })
}

enum Doubt {
    NoSemigroup,
    UnknownList,
    Apart,
    Untitled,
    SecondSemigroup,
}

impl Doubt {
    fn message(&self, column: &Column) -> String {
        let (readings, roles) = match self {
            Self::NoSemigroup => {
                return "no column is titled generators, gaps or small elements; title one so, or title \
                        several g1, g2, g3, or choose each with --column TITLE=generator".into();
            }
            Self::UnknownList => (
                "its lists may be generators, gaps or small elements",
                &["generator", "gaps", "small_elements"][..],
            ),
            Self::Apart => (
                "it is titled like the generators, but stands apart from them",
                &["generator", "ignore"][..],
            ),
            Self::Untitled => (
                "it has no title, and may be a further generator or something else",
                &["generator", "ignore"][..],
            ),
            Self::SecondSemigroup => (
                "it may start a second table, whose claims follow it, or be something else",
                &["generator", "ignore"][..],
            ),
        };
        let options: Vec<_> = roles.iter().map(|role| column.option(role)).collect();
        format!(
            "{} is ambiguous: {readings}; choose with {}",
            excerpt(&column.title),
            options.join(" or ")
        )
    }
}
