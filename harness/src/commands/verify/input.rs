//! The statements in the files, and an account of all else that those hold.

use std::collections::HashMap;

use numsg_cases::Case;
use numsg_cases::read::{Reader, Table};

use super::claims::Statement;
use crate::findings::{ColumnReading, Report, TableReading};
use crate::output::terminal;
use crate::text::excerpt;

const NO_CLAIM: &str = "no claim is made";

#[derive(Default)]
pub struct Input {
    pub statements: Vec<Statement>,
    pub tables: Vec<Table>,
    /// How many rows could not be read in full.
    pub unreadable: u64,
}

impl Input {
    /// Reads a file, and says how it was read and what of it is not checked.
    pub fn add(&mut self, mut reader: Reader, report: &mut Report) {
        // The semigroups of which nothing is claimed yet. A later line may, as `F(S) = 13` does.
        let mut waiting = HashMap::<Case, u64>::new();
        while let Some(row) = reader.next() {
            let (place, mut causes) = (row.place.clone(), row.unreadable.clone());
            let in_doubt = row
                .table
                .is_some_and(|index| reader.tables()[index].doubt.is_some());
            let case = row.case.as_ref().ok();
            if let Some(count) = case
                .filter(|_| row.is_repeat)
                .and_then(|case| waiting.get_mut(case))
            {
                *count = count.saturating_sub(1);
            }
            let silent = case
                .filter(|_| row.table.is_none() && row.claims.is_empty())
                .cloned();
            match Statement::new(row, self.tables.len()) {
                Ok(statement) if statement.claims_something() => self.statements.push(statement),
                Ok(_) if causes.is_empty() => match silent {
                    Some(case) => *waiting.entry(case).or_default() += 1,
                    None => report.tally.skip(NO_CLAIM),
                },
                Ok(_) => report.tally.skip("the text cannot be read"),
                Err(rejection) => {
                    causes = vec![rejection.message];
                    report.tally.skip("the text cannot be read");
                }
            }
            self.unreadable += u64::from(!causes.is_empty());
            // A table's doubt is said once, and not for each row.
            for cause in causes.iter().filter(|_| !in_doubt) {
                refuse(format!("{place}: {cause}"), report);
            }
        }
        (0..waiting.values().sum()).for_each(|_: u64| report.tally.skip(NO_CLAIM));
        for note in reader.notes() {
            terminal::note(&format!("note: {note}"));
            let list = if note.is_omission() {
                &mut report.left_out
            } else {
                &mut report.notes
            };
            list.push(note.to_string());
        }
        for table in reader.tables() {
            account_for(table, reader.tables().len() > 1, report);
        }
        self.tables.extend_from_slice(reader.tables());
    }
}

/// Says how each column is read, and which are not checked.
fn account_for(table: &Table, has_others: bool, report: &mut Report) {
    let columns = table.columns.iter().map(|column| ColumnReading {
        title: column.title.clone(),
        role: column.role.as_str().to_owned(),
        meaning: column.role.to_string(),
    });
    let reading = TableReading {
        place: table.place.to_string(),
        columns: columns.collect(),
    };
    terminal::table(&reading)
        .iter()
        .for_each(|line| terminal::line(line));
    report.tables.push(reading);

    let titles: Vec<_> = table
        .unchecked()
        .map(|column| format!("{:?}", excerpt(&column.title, 60)))
        .collect();
    if !titles.is_empty() {
        let place = if has_others {
            table.place.to_string()
        } else {
            table.place.file.to_string()
        };
        let noun = if titles.len() == 1 {
            "column"
        } else {
            "columns"
        };
        let what = format!("{place}: the {noun} {}", titles.join(", "));
        terminal::line(&format!("not checked: {what}"));
        report.left_out.push(what);
    }
    if let Some(doubt) = &table.doubt {
        refuse(format!("{}: {doubt}", table.place), report);
    }
}

/// Says why something cannot be read.
pub fn refuse(cause: String, report: &mut Report) {
    terminal::error(&cause);
    report.left_out.push(cause);
}
