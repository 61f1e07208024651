//! The size of a workbook once it is unpacked, measured before any of it is held in memory.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::Result;

/// What a cell takes in memory besides its text.
pub const CELL_BYTES: u64 = 64;

/// The bytes that are left of a limit.
pub struct Budget {
    limit: usize,
    left: u64,
}

impl Budget {
    pub fn new(limit: usize) -> Self {
        let left = limit as u64;
        Self { limit, left }
    }

    pub fn spend(&mut self, bytes: u64) -> Result<()> {
        let limit = self.limit;
        self.left = self.left.checked_sub(bytes).ok_or_else(|| {
            format!("the workbook unpacks to more than the limit of {limit} bytes (--max-line)")
        })?;
        Ok(())
    }
}

/// The workbook's archive, if it is within the limit. The sizes that it declares may be false, so
/// each part is unpacked to count it.
pub fn checked_archive(workbook: &[u8], limit: usize) -> Result<ZipArchive<Cursor<&[u8]>>> {
    let mut budget = Budget::new(limit);
    Budget::new(limit).spend(workbook.len() as u64)?;
    let mut archive = ZipArchive::new(Cursor::new(workbook))
        .map_err(|cause| format!("this workbook or archive is damaged: {cause}"))?;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index)?.take(budget.left.saturating_add(1));
        budget.spend(io::copy(&mut part, &mut io::sink())?)?;
    }
    if let Ok(content) = archive.by_name("content.xml") {
        check_repeats(BufReader::new(content), &mut Budget::new(limit))?;
    }
    Ok(archive)
}

/// An `.ods` file writes equal rows, cells and spaces once, with a count. calamine expands them all,
/// into a rectangle that reaches the last filled cell.
fn check_repeats(content: impl BufRead, budget: &mut Budget) -> Result<()> {
    let count = |element: &BytesStart, key| {
        let attribute = element.try_get_attribute(key).ok().flatten();
        attribute.map_or(1, |count| count.value.parse().unwrap_or(u64::MAX))
    };
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(content), Vec::new());
    let (mut rows, mut columns, mut width, mut area) = (0_u64, 0_u64, 0, 0);
    let (mut row_copies, mut cell_copies) = (1, 0_u64);
    loop {
        buffer.clear();
        let bytes = match reader.read_event_into(&mut buffer)? {
            Event::Eof => return Ok(()),
            Event::Start(element) | Event::Empty(element) => {
                match element.name().as_ref() {
                    "table:table" => (rows, width, area) = (0, 0, 0),
                    "table:table-row" => {
                        row_copies = count(&element, "table:number-rows-repeated");
                        (rows, columns, cell_copies) = (rows.saturating_add(row_copies), 0, 0);
                    }
                    "table:table-cell" | "table:covered-table-cell" => {
                        let copies = count(&element, "table:number-columns-repeated");
                        columns = columns.saturating_add(copies);
                        cell_copies = 0;
                        if element.contains("value") || element.contains("formula") {
                            cell_copies = copies.saturating_mul(row_copies);
                            width = columns.max(width);
                            let before = std::mem::replace(&mut area, rows.saturating_mul(width));
                            budget.spend((area - before).saturating_mul(CELL_BYTES))?;
                        }
                    }
                    _ => {}
                }
                count(&element, "text:c").saturating_add(element.len() as u64)
            }
            event => event.len() as u64,
        };
        budget.spend(bytes.saturating_mul(cell_copies))?;
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use zip::write::{SimpleFileOptions, ZipWriter};

    use super::*;

    fn is_within(limit: usize, content: &str) -> bool {
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        writer
            .start_file("content.xml", SimpleFileOptions::default())
            .unwrap();
        writer.write_all(content.as_bytes()).unwrap();
        let archive = writer.finish().unwrap().into_inner();
        assert!(archive.len() < limit);
        checked_archive(&archive, limit).is_ok()
    }

    #[test]
    fn the_limit_is_on_what_is_unpacked() {
        assert!(is_within(100_000, &" ".repeat(100_000)));
        assert!(!is_within(100_000, &" ".repeat(100_001)));
    }

    #[test]
    fn repeats_count_where_they_are_filled() {
        let rows = |cell: &str| {
            format!(
                r#"<table:table-row table:number-rows-repeated="1000000"><table:table-cell
                   table:number-columns-repeated="16000" {cell}/></table:table-row>"#
            )
        };
        let filled = r#"office:value="1""#;
        assert!(is_within(1 << 29, &rows("")));
        assert!(!is_within(1 << 29, &rows(filled)));
        let corner = format!(
            r#"<table:table-row><table:table-cell table:number-columns-repeated="99" {filled}/></table:table-row>"#
        );
        assert!(is_within(1 << 29, &(corner.clone() + &rows(""))));
        assert!(!is_within(1 << 29, &(rows("") + &corner)));
    }
}
