//! Flat JSON records, such as `{"generators": [5, 8, 11], "frobenius": 17}`: a table whose titles come
//! with each row.

use std::collections::{HashMap, HashSet};

use serde_json::value::RawValue;

use super::cells::Cell;
use super::content::Holds;
use super::field::Field;
use super::header;
use super::layout::Layout;
use crate::Form;
use crate::read::context::Context;
use crate::read::json_text::{members, string};
use crate::read::row::Row;

/// The most keys of a record.
const MAX_KEYS: usize = 1 << 14;

/// The layout for each list of keys that has been met.
#[derive(Default)]
pub struct Records(HashMap<Vec<String>, Option<Layout>>);

impl Records {
    /// The row for an object that is no case, if it is a record.
    pub fn row(&mut self, object: &str, line: u64, cx: &mut Context<'_>) -> Option<Row> {
        serde_json::from_str::<&RawValue>(object).ok()?;
        let cell = |value: &str| match value.as_bytes().first() {
            // In JSON no comma is a thousands separator.
            Some(b'[') => value.replace(',', ", "),
            Some(b'n') => String::new(),
            _ => string(value),
        };
        let members = members(object).take(MAX_KEYS + 1);
        let (keys, cells): (Vec<_>, Vec<_>) =
            members.map(|(key, value)| (key, cell(value))).unzip();
        let layout = self
            .0
            .entry(keys)
            .or_insert_with_key(|keys| layout(keys, &cells, line, cx));
        layout.as_ref()?.row(&cells, line, cx)
    }
}

/// `None` for the keys of a case, or of a case with a misspelt key, so that it keeps its error.
fn layout(keys: &[String], cells: &[String], line: u64, cx: &mut Context<'_>) -> Option<Layout> {
    let is_stored = |key: &String| ["ask", "expect", "verbatim"].contains(&key.as_str());
    if keys.len() > MAX_KEYS
        || keys.iter().any(is_stored)
        || keys.iter().collect::<HashSet<_>>().len() < keys.len()
    {
        return None;
    }
    let mut fields = Field::all(keys, &cx.choices);
    for (field, text) in fields.iter_mut().zip(cells) {
        let cell = Cell {
            text: text.clone(),
            quoted: true,
        };
        field.set_holds(Holds::of([&cell].into_iter()));
    }
    let is_list = |key: &str| Form::ALL.iter().any(|form| form.as_str() == key);
    let lists = keys.iter().filter(|key| is_list(key)).count();
    let says_more =
        |field: &Field| field.is_known() && field.title != "id" && !is_list(&field.title);
    if lists < 2
        && !fields.iter().any(says_more)
        && (lists == 1 || header::semigroup_columns(&fields).is_none())
    {
        return None;
    }
    let [layout] = Layout::all(&fields, line, cx).try_into().ok()?;
    cx.choices.mark_used(keys);
    cx.tables.push(layout.table().clone());
    Some(layout)
}
