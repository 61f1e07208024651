//! A whole run of the port that lists into a file, against writing the finished bytes there.

use std::io::Write;
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, ensure};
use numsg_cases::Name;

use crate::engine::{Engine, best_time};
use crate::table;
use crate::workload::Workload;

pub fn run(port: &Path, workloads: &[Workload]) -> Result<()> {
    let port = Engine::serve(port);
    table::head(
        "Lists written to a temporary file: the port's whole run, and writing the same bytes from memory.",
        &[
            "workload",
            "MB",
            "port, GB/s",
            "writing alone, GB/s",
            "port's share of that rate",
        ],
    );
    for workload in workloads
        .iter()
        .filter(|workload| workload.names().contains(&Name::Gaps))
    {
        let mut bytes = Vec::new();
        port.answer(workload, &mut bytes)?;
        let listing = best_time(|| {
            let mut command = port.command();
            command
                .stdin(workload.open()?)
                .stdout(tempfile::tempfile()?);
            let start = Instant::now();
            ensure!(
                command.status()?.success(),
                "the port failed on {}",
                workload.name
            );
            Ok(start.elapsed())
        })?;
        let writing = best_time(|| {
            let mut file = tempfile::tempfile()?;
            let start = Instant::now();
            bytes
                .chunks(1 << 16)
                .try_for_each(|chunk| file.write_all(chunk))?;
            Ok(start.elapsed())
        })?;
        table::row(&[
            workload.name.clone(),
            table::megabytes(Some(bytes.len() as u64)),
            table::gigabytes_a_second(bytes.len(), listing),
            table::gigabytes_a_second(bytes.len(), writing),
            format!("{:.0}%", 100.0 * writing.div_duration_f64(listing)),
        ]);
    }
    Ok(())
}
