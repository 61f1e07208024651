//! What the titles of a table's columns say that they hold.

use super::cells::Cell;
use crate::error::excerpt;
use crate::read::vocabulary::{self, key};
use crate::{Form, Name, Natural};

/// The longest title that is looked up.
const LONGEST_TITLE: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The semigroup's list.
    List,
    /// One more number of that list.
    Number,
    Label,
    N,
    Members,
    Claim(Name),
    Unused,
}

impl Role {
    pub fn needs_n(self) -> bool {
        matches!(self, Self::Claim(Name::Apery | Name::AperyByResidue))
    }
}

pub struct Layout {
    /// The form of the lists, where the header says.
    pub form: Option<Form>,
    /// The n of every row, where a title such as "Ap(S, 7)" gives it.
    pub n: Option<Natural>,
    /// Empty where there is no header.
    pub titles: Vec<String>,
    pub roles: Vec<Role>,
}

impl Layout {
    pub fn without_semigroup(header: &[Cell]) -> Self {
        Self {
            form: None,
            n: None,
            titles: header.iter().map(|cell| cell.text.clone()).collect(),
            roles: vec![Role::Unused; header.len()],
        }
    }

    /// Generators in the last column may run on past it.
    pub fn role(&self, column: usize) -> Option<Role> {
        let runs_on = matches!(self.roles.last(), Some(Role::List | Role::Number));
        (self.roles.get(column).copied()).or(runs_on.then_some(Role::Number))
    }

    pub fn title(&self, column: usize) -> String {
        match self.titles.get(column).filter(|title| !title.is_empty()) {
            Some(title) => title.clone(),
            None => format!("column {}", column + 1),
        }
    }

    pub fn under(&self, column: usize, cause: &str) -> String {
        format!("under {}: {cause}", excerpt(&self.title(column)))
    }
}

/// The layout under this header. `None` if no title names the semigroup.
pub(super) fn layout(header: &[Cell]) -> Option<Layout> {
    let titles: Vec<String> = header.iter().map(|cell| cell.text.clone()).collect();
    let keys: Vec<String> = titles.iter().map(|title| title_key(title)).collect();
    let mut roles = claims_and_labels(&titles, &keys);
    let find = |test: &dyn Fn(&str) -> bool| keys.iter().position(|key| test(key));
    let holding = |form| find(&|key| vocabulary::form(key) == Some(form));
    let plain_generators = |key: &str| {
        vocabulary::form(key) == Some(Form::Generators) && vocabulary::invariant(key).is_none()
    };

    let spread = spread_columns(&titles, &keys);
    let (form, last) = if let [.., last] = spread[..] {
        spread
            .iter()
            .for_each(|&column| roles[column] = Role::Number);
        (Some(Form::Generators), last)
    } else {
        let column = (find(&plain_generators).or_else(|| holding(Form::Generators)))
            .or_else(|| holding(Form::Gaps).filter(|_| find(&vocabulary::is_semigroup).is_none()))
            .or_else(|| find(&vocabulary::is_semigroup))
            .or_else(|| holding(Form::SmallElements))?;
        roles[column] = Role::List;
        (vocabulary::form(&keys[column]), column)
    };
    // A title over merged cells leaves its neighbours' titles empty.
    let untitled =
        |column: &usize| titles[*column].is_empty() || keys[*column].starts_with("unnamed");
    for column in (last + 1..titles.len()).take_while(untitled) {
        roles[column] = Role::Number;
    }
    Some(Layout {
        form,
        n: apery_in_title(&titles, &mut roles),
        titles,
        roles,
    })
}

/// The layout under a header that names no semigroup, once `column` is seen to hold lists.
pub(super) fn layout_with_list(header: &[Cell], column: usize) -> Layout {
    let mut titles: Vec<String> = header.iter().map(|cell| cell.text.clone()).collect();
    titles.resize(titles.len().max(column + 1), String::new());
    let keys: Vec<String> = titles.iter().map(|title| title_key(title)).collect();
    let mut roles = claims_and_labels(&titles, &keys);
    roles[column] = Role::List;
    Layout {
        form: None,
        n: apery_in_title(&titles, &mut roles),
        titles,
        roles,
    }
}

/// Whether a title is that of an invariant or a label, so that its line is a header.
pub(super) fn is_known(title: &str) -> bool {
    title.len() <= LONGEST_TITLE
        && (vocabulary::column_invariant(title).is_some() || vocabulary::is_label(&key(title)))
}

/// The key of a title, where "Generators (minimal or not)" counts as "Generators".
fn title_key(title: &str) -> String {
    if title.len() > LONGEST_TITLE {
        return "…".into();
    }
    let stem = key(title.split('(').next().unwrap_or(title));
    match vocabulary::form(&stem) {
        Some(Form::Generators) => stem,
        _ => key(title),
    }
}

fn claims_and_labels(titles: &[String], keys: &[String]) -> Vec<Role> {
    let claim = |title: &String| {
        (title.len() <= LONGEST_TITLE).then(|| vocabulary::column_invariant(title))?
    };
    let claims: Vec<_> = titles.iter().map(claim).collect();
    let has_apery =
        (claims.iter()).any(|name| matches!(name, Some(Name::Apery | Name::AperyByResidue)));
    let role = |(column, key): (usize, &String)| match (claims[column], key.as_str()) {
        (Some(name), _) => Role::Claim(name),
        (_, "n") if has_apery || column > 0 => Role::N,
        (_, "members") if claims.contains(&Some(Name::Contains)) => Role::Members,
        (_, "" | "n") if column == 0 => Role::Label,
        (_, key) if vocabulary::is_label(key) || vocabulary::is_semigroup(key) => Role::Label,
        _ => Role::Unused,
    };
    keys.iter().enumerate().map(role).collect()
}

/// Takes the first column such as "Ap(S, 7)" for a claim, and gives its n. A case has one n, so
/// the column stays unused if another has settled that.
fn apery_in_title(titles: &[String], roles: &mut [Role]) -> Option<Natural> {
    if roles.iter().any(|&role| role == Role::N || role.needs_n()) {
        return None;
    }
    let mut unused = titles
        .iter()
        .zip(roles)
        .filter(|(_, role)| **role == Role::Unused);
    unused.find_map(|(title, role)| {
        let n = vocabulary::apery_at(title)?;
        *role = Role::Claim(Name::Apery);
        Some(n)
    })
}

/// The columns that hold one generator each: `g1, g2, g3`, or `a, b, c`, or `0, 1, 2`.
fn spread_columns(titles: &[String], keys: &[String]) -> Vec<usize> {
    let matching = |test: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..keys.len())
            .filter(|&column| test(&keys[column]))
            .collect()
    };
    let titled = matching(&|key| matches!(key, "generator" | "generators" | "gen" | "gens"));
    let numbered = matching(&|key| {
        vocabulary::is_one_generator(key)
            || matches!(key, "generator" | "generators" | "gen" | "gens")
    });
    let stem = |column: usize| keys[column].trim_end_matches(|c: char| c.is_ascii_digit());
    let alike: Vec<_> = (numbered.iter().copied())
        .filter(|&column| stem(column) == stem(titled.first().copied().unwrap_or(numbered[0])))
        .collect();
    if alike.len() > 1 {
        return alike;
    }
    if keys
        .iter()
        .any(|key| vocabulary::form(key) == Some(Form::Generators))
    {
        return Vec::new();
    }
    let run = |names: &mut dyn Iterator<Item = String>| -> Vec<usize> {
        let mut run: Vec<_> = names
            .map_while(|name| keys.iter().position(|key| *key == name))
            .collect();
        // In `a, b, c, d, e, F` the last is the Frobenius number.
        let is_capital = |column: usize| titles[column].contains(char::is_uppercase);
        let alike = run
            .iter()
            .take_while(|&&column| is_capital(column) == is_capital(run[0]));
        run.truncate(alike.count());
        run
    };
    let runs = [
        run(&mut ('a'..='z').map(String::from)),
        run(&mut ('x'..='z').map(String::from)),
        run(&mut (0..).map(|index: usize| index.to_string())),
    ];
    runs.into_iter()
        .find(|run| run.len() > 1)
        .unwrap_or_default()
}
