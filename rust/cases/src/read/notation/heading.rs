//! The names before a list, as in `S =` and `gaps:`.

use super::function::function;
use super::list::List;
use super::scanner::Scanner;
use super::token::{Bracket, Kind};
use crate::error::excerpt;
use crate::read::options::malformed;
use crate::read::vocabulary;
use crate::{Form, Rejection};

/// The most tokens of a name, as in `Definition my_example`.
const NAME_TOKENS: usize = 12;

/// What stands before `=` or `:`.
#[derive(Clone, Default)]
pub(super) struct Heading {
    pub label: Option<String>,
    pub form: Option<Form>,
    /// Whether the name is that of an invariant, whose value is no semigroup.
    is_invariant: bool,
    /// Whether the name is `G(S)`: the gaps in some papers, and the generators in others.
    is_capital_g: bool,
}

impl Heading {
    /// Takes any names, each with its `=` or `:`.
    pub fn read(scanner: &mut Scanner<'_, '_>) -> Result<Self, Rejection> {
        let mut heading = Self::default();
        while let Some((name, tokens, sign)) = upcoming_name(scanner) {
            for _ in 0..tokens {
                scanner.take();
            }
            let key = vocabulary::key(name.trim_start_matches("Definition "));
            let key = key.trim_end_matches(|c: char| c.is_ascii_digit());
            let key = if name.ends_with("( S )") {
                key.strip_suffix('s').unwrap_or(key)
            } else {
                key
            };
            heading.form = vocabulary::form(key).or(heading.form);
            heading.is_invariant |= heading.form.is_none()
                && (name.contains('(') || vocabulary::invariant(key).is_some());
            heading.is_capital_g |= name.starts_with("G (");
            if heading.label.is_none() && !name.is_empty() {
                heading.label = Some(name);
            }
            // `gaps:` above bare lines may head one of them or all.
            let opens = |kind, _: &str| Some(matches!(kind, Kind::Open(_)));
            if sign == Kind::Equals || matches!(scanner.look_ahead(opens), Some((true, _))) {
                scanner.skip_breaks()?;
            }
        }
        Ok(heading)
    }

    /// Gives the list its name, and the form that the name states if the notation states none.
    pub fn apply(self, mut list: List, scanner: &mut Scanner<'_, '_>) -> Result<List, Rejection> {
        // Gaps start with 1, and generators that do so give only ℕ.
        if self.is_capital_g && list.form.is_none() && list.numbers.first() == Some(&1_u64.into()) {
            scanner.assume("G(S) is taken for the gaps, since its list starts with 1");
            list.form = Some(Form::Gaps);
        }
        if self.is_invariant && list.form.is_none() {
            let name = excerpt(&self.label.unwrap_or_default());
            return Err(malformed(format!(
                "{name} does not name generators, gaps or small elements"
            )));
        }
        list.form = list.form.or(self.form);
        list.label = self.label;
        Ok(list)
    }
}

/// The name that comes next, how many tokens it takes with its sign, and that sign.
fn upcoming_name(scanner: &Scanner<'_, '_>) -> Option<(String, usize, Kind)> {
    let mut words: Vec<&str> = Vec::new();
    let mut numeric = false;
    for token in scanner.upcoming().take(NAME_TOKENS) {
        let text = scanner.text(token);
        match token.kind {
            Kind::Colon if !words.is_empty() => {}
            Kind::Equals if !numeric => {}
            Kind::Open(Bracket::Angle) if !numeric && words.len() == 1 => {
                return Some((words[0].to_owned(), 1, token.kind));
            }
            Kind::Word if !numeric && function(text).is_none() => {
                words.push(text);
                continue;
            }
            Kind::Numeral if !numeric => {
                numeric = words.is_empty();
                words.push(text);
                continue;
            }
            Kind::Open(Bracket::Round)
            | Kind::Close(Bracket::Round)
            | Kind::Period
            | Kind::Other
                if !numeric && !words.is_empty() =>
            {
                words.push(text);
                continue;
            }
            _ => return None,
        }
        return Some((words.join(" "), words.len() + 1, token.kind));
    }
    None
}
