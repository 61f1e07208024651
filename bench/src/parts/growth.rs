//! How the port's time and memory grow from each workload to one ten times its size.

use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use anyhow::{Result, ensure};

use crate::engine::{Engine, best_time};
use crate::table;
use crate::workload::Workload;

pub fn run(port: &Path, workloads: &[Workload]) -> Result<()> {
    let port = Engine::table(port, &["--max-list", "1000000000"]);
    table::head(
        "The port at ten times the multiplicity, or for `small` ten times the cases. \
         The memory allowed is 16 bytes for each unit of multiplicity, plus 20 MB.",
        &[
            "workload",
            "multiplicity",
            "output grows",
            "time grows",
            "time, ms",
            "memory, MB",
            "allowed, MB",
        ],
    );
    for workload in workloads.iter().filter(|workload| !workload.is_search()) {
        let larger = workload.tenfold()?;
        let (before, after) = (measure(&port, workload)?, measure(&port, &larger)?);
        table::row(&[
            larger.name.clone(),
            larger.multiplicity().to_string(),
            table::times(after.bytes as f64 / before.bytes as f64),
            table::times(after.time.div_duration_f64(before.time)),
            table::milliseconds(after.time),
            table::megabytes(after.peak),
            table::megabytes(Some(16 * larger.multiplicity() + 20_000_000)),
        ]);
    }
    Ok(())
}

struct Size {
    bytes: usize,
    time: Duration,
    peak: Option<u64>,
}

fn measure(port: &Engine, workload: &Workload) -> Result<Size> {
    let mut output = Tally::default();
    let peak = port.answer(workload, &mut output)?;
    let opening = String::from_utf8_lossy(&output.opening);
    ensure!(
        !opening.contains("\"error\""),
        "the port refused {}: {opening}",
        workload.name
    );
    let time = best_time(|| port.time(workload.open()?))?;
    Ok(Size {
        bytes: output.bytes,
        time,
        peak,
    })
}

/// The length of an output too long to keep, and its first piece.
#[derive(Default)]
struct Tally {
    bytes: usize,
    opening: Vec<u8>,
}

impl Write for Tally {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.bytes == 0 {
            self.opening = bytes.to_vec();
        }
        self.bytes += bytes.len();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
