//! Turns gzip files and workbooks into text, for the reader in `numsg-cases`. It is no interface for
//! other programs.
//!
//! It is a crate of its own, with no generic function, so that a change to the reader or the engine
//! never compiles these libraries' code again.

#![warn(missing_docs)]

mod size;

use std::collections::BTreeMap;
use std::error::Error;
use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, SheetType, Xlsx};
use size::Budget;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

/// A spreadsheet keeps 15 digits of a number.
const ROUNDED_FROM: f64 = 1e15;

/// What a gzip stream holds, unpacked as it is read.
pub fn gunzip<'a>(source: Box<dyn Read + 'a>) -> Box<dyn Read + 'a> {
    Box::new(flate2::read::MultiGzDecoder::new(source))
}

/// One sheet of a workbook.
pub struct Sheet {
    /// The name on its tab.
    pub name: String,
    /// Its cells as tab-separated values in UTF-8, with row n on line n.
    pub text: Vec<u8>,
}

/// Every sheet of an `.xlsx` or `.ods` workbook, which may unpack to at most `limit` bytes.
pub fn sheets(workbook: &[u8], limit: usize) -> Result<Vec<Sheet>> {
    let archive = size::checked_archive(workbook, limit)?;
    let budget = &mut Budget::new(limit);
    if archive.index_for_name("xl/workbook.xml").is_some() {
        xlsx(workbook, budget)
    } else if archive.index_for_name("content.xml").is_some() {
        ods(workbook, budget)
    } else {
        Err("this is a zip archive, but no .xlsx or .ods workbook; unpack it first".into())
    }
}

fn xlsx(workbook: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(workbook))?;
    let mut sheets = Vec::new();
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet {
            continue;
        }
        let mut cells = Cells::default();
        let mut reader = workbook.worksheet_cells_reader(&sheet.name)?;
        while let Some(cell) = reader.next_cell_with_formula()? {
            match (Data::from(cell.value), cell.formula) {
                (Data::Empty, Some(formula)) => {
                    cells.add(cell.pos, format!("={formula}"), budget)?
                }
                (value, _) => cells.add(cell.pos, text(&value), budget)?,
            }
        }
        sheets.push(cells.into_sheet(sheet.name, budget)?);
    }
    Ok(sheets)
}

fn ods(workbook: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>> {
    let mut workbook = Ods::new(Cursor::new(workbook))?;
    let place = |start: Option<(u32, u32)>, row: usize, column: usize| {
        let (top, left) = start.unwrap_or_default();
        (top + row as u32, left + column as u32)
    };
    let mut sheets = Vec::new();
    for name in workbook.sheet_names() {
        let mut cells = Cells::default();
        // A formula stays only where the file holds no value for it.
        let formulas = workbook.worksheet_formula(&name)?;
        for (row, column, formula) in formulas.used_cells() {
            cells.add(
                place(formulas.start(), row, column),
                formula.clone(),
                budget,
            )?;
        }
        let values = workbook.worksheet_range(&name)?;
        for (row, column, value) in values.used_cells() {
            cells.add(place(values.start(), row, column), text(value), budget)?;
        }
        sheets.push(cells.into_sheet(name, budget)?);
    }
    Ok(sheets)
}

/// What may not be the number that was typed is written so that it cannot be read as a number.
fn text(value: &Data) -> String {
    match value {
        Data::Float(number) if number.abs() >= ROUNDED_FROM => format!("{number:E}"),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => "a date or time".into(),
        value => value.to_string(),
    }
}

/// The filled cells of a sheet, by row and column.
#[derive(Default)]
struct Cells(BTreeMap<(u32, u32), String>);

impl Cells {
    fn add(&mut self, place: (u32, u32), text: String, budget: &mut Budget) -> Result<()> {
        if text.is_empty() {
            self.0.remove(&place);
        } else {
            budget.spend(text.len() as u64 + size::CELL_BYTES)?;
            self.0.insert(place, text.replace(['\n', '\r'], " "));
        }
        Ok(())
    }

    fn into_sheet(self, name: String, budget: &mut Budget) -> Result<Sheet> {
        let mut writer = csv::WriterBuilder::new()
            .delimiter(b'\t')
            .flexible(true)
            .from_writer(Vec::new());
        let mut cells = self.0.into_iter().peekable();
        for row in 0.. {
            let mut record = Vec::new();
            while let Some(((_, column), text)) = cells.next_if(|((at, _), _)| *at == row) {
                record.resize(column as usize, String::new());
                record.push(text);
            }
            budget.spend(record.len() as u64 + 1)?;
            writer.write_record(record)?;
            if cells.peek().is_none() {
                break;
            }
        }
        let text = writer.into_inner()?;
        Ok(Sheet { name, text })
    }
}
