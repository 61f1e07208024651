//! The forms in which findings are shown. Nothing else in the harness prints.

mod files;
mod html;
mod junit;
mod progress;
pub mod terminal;

pub use files::ReportFiles;
pub use progress::Progress;
