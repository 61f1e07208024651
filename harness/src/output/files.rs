//! The reports that are written to files.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::{html, junit};
use crate::findings::Report;

/// The options that ask for reports.
#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub struct ReportFiles {
    /// Write the report as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write the report as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the report as one HTML page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
}

impl ReportFiles {
    /// Fails now, and not after a long run, if a report cannot be written.
    pub fn prepare(&self) -> Result<()> {
        for path in [&self.json, &self.junit, &self.html].into_iter().flatten() {
            let existed = path.symlink_metadata().is_ok();
            make_folder(path)
                .and_then(|()| fs::File::options().append(true).create(true).open(path))
                .with_context(|| cannot_write(path))?;
            if !existed {
                fs::remove_file(path)?;
            }
        }
        Ok(())
    }

    /// Writes each report that can be written, and gives the first failure.
    pub fn write(&self, report: &Report) -> Result<()> {
        let json = write(&self.json, || {
            Ok(serde_json::to_string_pretty(report)? + "\n")
        });
        let junit = write(&self.junit, || junit::render(report));
        let html = write(&self.html, || html::render(report));
        json.and(junit).and(html)
    }
}

fn write(path: &Option<PathBuf>, render: impl FnOnce() -> Result<String>) -> Result<()> {
    let Some(path) = path else {
        return Ok(());
    };
    let text = render()?;
    make_folder(path)
        .and_then(|()| fs::write(path, text))
        .with_context(|| cannot_write(path))
}

fn make_folder(path: &Path) -> std::io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write the report {}", path.display())
}
