//! Tables with no header, whose rows hold a name, an index or further values beside their list.

use super::cells::Delimiter;
use super::content::{self, Content, counts_rows};
use super::layout::{Grid, Layout};
use super::sample::Detector;
use crate::read::columns::Role;
use crate::read::transcript;
use crate::{Form, Name};

/// The table, if the rows hold more than one list each. Other files are left to the notations.
pub fn table(lines: &mut Detector<'_, '_>) -> Option<Grid> {
    let line = lines
        .rows
        .first()
        .filter(|row| !content::is_program(&row.text) && !transcript::has_prompt(&row.text))?
        .number;
    let is_asked = lines.cx.choices.has_number();
    let spaces = is_asked.then_some(Delimiter::Spaces(1));
    let found = lines
        .delimiters
        .iter()
        .copied()
        .chain(spaces)
        .find_map(|delimiter| {
            let rows = lines.cells(delimiter);
            let divided = rows.iter().filter(|row| row.len() > 1).count();
            (2 * divided > lines.rows.len()).then_some((delimiter, rows))
        });
    let Some((delimiter, rows)) = found else {
        if counts_rows(
            lines
                .rows
                .iter()
                .map(|row| row.text.split_whitespace().next().unwrap_or("")),
        ) {
            lines.cx.assume(line, "the first numbers count the lines, but are taken for generators; write 1. or 1: for a line's number");
        }
        return None;
    };
    let width = rows.iter().map(Vec::len).max()?;
    let mut fields = lines.fields(&vec![String::new(); width], &rows);
    let top: Vec<_> = rows[0].iter().map(|cell| cell.text.as_str()).collect();
    let lists = content::list_columns(&rows);
    let named = rows
        .iter()
        .all(|row| row.first().map(content::of) == Some(Content::Text));
    let indexed =
        fields[0].holds.row_numbers && (!lists.is_empty() || rows.iter().all(|row| row.len() > 2));
    match top[..] {
        ["0", _, _, ..] if counts_rows(top.iter().copied()) => {
            lines.cx.assume(
                line,
                "0, 1, 2, … is read as a row; if it is a header, write g1, g2, g3",
            );
        }
        ["1", _, _, ..]
            if lines.cx.options.form == Form::Generators
                && !indexed
                && lists.is_empty()
                && !is_asked =>
        {
            lines.cx.assume(line, "the 1 is taken for a generator; if it numbers the row, add a header such as id,g1,g2");
        }
        _ => {}
    }
    let generator = Role::Entry(Form::Generators);
    let mut roles = match lists[..] {
        [] if named || indexed || is_asked || matches!(delimiter, Delimiter::Char('|' | '&')) => {
            vec![generator; width]
        }
        [0] if delimiter == Delimiter::Arrow && width == 2 => {
            vec![generator, Role::Claim(Name::Frobenius)]
        }
        [column] if is_asked || content::stands_apart(&rows, column, delimiter, named, indexed) => {
            (0..width)
                .map(|at| {
                    if at == column {
                        generator
                    } else {
                        Role::Ignore
                    }
                })
                .collect()
        }
        [_, _, ..] if is_asked => vec![Role::Ignore; width],
        _ => return None,
    };
    if named || indexed {
        roles[0] = Role::Id;
    }
    if indexed && lists.is_empty() {
        lines.cx.assume(line, "the first column counts the rows, so it is taken for an index; a header such as g1,g2,g3 makes it generators");
    }
    for (field, role) in fields.iter_mut().zip(roles) {
        field.chosen.get_or_insert(role);
    }
    let form = lines.cx.options.form;
    let layouts = Layout::all(&fields, line, lines.cx)
        .into_iter()
        .map(|layout| layout.without_header(form));
    Some(Grid {
        delimiter,
        titles: Vec::new(),
        layouts: layouts.collect(),
    })
}
