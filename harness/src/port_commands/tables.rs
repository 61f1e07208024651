//! What `batch` must print, as lines of JSON or as CSV.

use anyhow::Result;
use numsg_cases::{Argument, Case, ErrorCode, Name};
use serde_json::json;

use super::answers::{Answers, Reply};
use super::command::{Batch, joined, notation};
use crate::answer::Answer;

/// Names of rows that JSON must escape, that CSV must quote, or that a spreadsheet keeps as they are.
pub const IDS: [&str; 8] = [
    "plain",
    "a, b",
    "\"q\"",
    "a;b",
    "Apéry \\",
    "12",
    "1st",
    "123456789012345",
];
/// Those that a spreadsheet would change, unless an apostrophe comes first.
pub const MARKED_IDS: [&str; 7] = ["=1+1", " @A1", "-x", "007", "1-2", ".5", "1234567890123456"];

/// The text and the exit status that a command must give.
#[derive(Default, PartialEq)]
pub struct Expected {
    pub text: String,
    pub status: i32,
}

impl Expected {
    /// Adds an answer line. An error's message is the one printed, if that opens with `place`.
    pub fn json(&mut self, case: &Case, reply: &Reply, place: &str, printed: &str) {
        let mut fields = Vec::from_iter(case.id.iter().map(|id| format!("\"id\":{}", json!(id))));
        match reply {
            Ok(values) => fields.extend(
                case.names()
                    .iter()
                    .map(|it| format!("\"{it}\":{}", values[it])),
            ),
            Err(code) => {
                let message = Answer::parse(printed)
                    .ok()
                    .and_then(|it| it.string("message"));
                let message = message.filter(|it| it.starts_with(place) && it != place);
                let message = json!(message.unwrap_or(format!("{place}…").into()));
                fields.push(format!("\"error\":\"{code}\",\"message\":{message}"));
                self.status = 1;
            }
        }
        self.text += &format!("{{{}}}\n", fields.join(","));
    }

    /// Adds a row of `batch`. With a semicolon in it, every cell but a number is quoted.
    fn csv(&mut self, cells: &[&String]) {
        let quotes_all = cells.iter().any(|cell| cell.contains(';'));
        let cells = cells.iter().map(|&cell| {
            match cell.contains([',', '"']) || (quotes_all && cell.parse::<f64>().is_err()) {
                true => format!("\"{}\"", cell.replace('"', "\"\"")),
                false => cell.clone(),
            }
        });
        self.text += &(joined(cells, ",") + "\n");
    }
}

pub fn batch(batch: &Batch, printed: &str, file: &str, answers: &mut Answers) -> Result<Expected> {
    let (table, mut out) = (&batch.table, Expected::default());
    let names = table.ask.as_deref().unwrap_or(Name::DEFAULT);
    let (has_n, has_members) = (table.takes(Argument::N), table.takes(Argument::Members));
    let given = |[semigroup, n, members]: [String; 3]| {
        [semigroup]
            .into_iter()
            .chain(has_n.then_some(n))
            .chain(has_members.then_some(members))
    };
    let mut rows = Vec::new();
    for row in &batch.rows {
        let case = row.clone().map(|case| table.completed(case, names));
        let reply = case
            .as_ref()
            .map_or(Ok(Err(ErrorCode::Malformed)), |it| answers.of(it))?;
        let members = |it: &Case| format!("[{}]", joined(&it.members, ", "));
        let cells = case
            .as_ref()
            .map(|it| [notation(it), joined(&it.n, ""), members(it)]);
        let value = |name| reply.as_ref().map_or(String::new(), |it| spaced(&it[name]));
        let cells = Vec::from_iter(given(cells.unwrap_or_default()).chain(names.iter().map(value)));
        rows.push((case.and_then(|it| it.id), reply, cells));
    }
    if table.is_csv {
        let given = joined(given(["semigroup", "n", "members"].map(String::from)), ",");
        out.text = format!("name,{given},{},error\n", joined(names, ","));
    }
    let mut printed = printed.lines().skip(table.is_csv.into());
    let mut case = table.completed(Case::new(batch.form, Vec::new()), names);
    for &given in batch.files {
        let file = if given == "-" { "standard input" } else { file };
        for (line, (id, reply, cells)) in (1..=rows.len() * batch.repeats).zip(rows.iter().cycle())
        {
            let (place, printed) = (format!("{file}:{line}"), printed.next().unwrap_or_default());
            case.id = id.clone().or_else(|| batch.ids.then(|| place.clone()));
            if !table.is_csv {
                out.json(&case, reply, &format!("{place}: "), printed);
                continue;
            }
            let mut error = String::new();
            if let Err(code) = reply {
                let words = printed
                    .split_once(&format!(":{line}: "))
                    .map_or("…", |it| it.1);
                let words = words
                    .strip_suffix('"')
                    .unwrap_or(words)
                    .replace("\"\"", "\"");
                (error, out.status) = (format!("{code}: {place}: {words}"), 1);
            }
            let id = case.id.as_deref().unwrap_or_default();
            let name = format!("{}{id}", if MARKED_IDS.contains(&id) { "'" } else { "" });
            out.csv(&Vec::from_iter(
                [&name].into_iter().chain(cells).chain([&error]),
            ));
        }
    }
    Ok(out)
}

pub fn spaced(json: &str) -> String {
    json.replace(',', ", ")
}
