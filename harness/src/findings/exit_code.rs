//! The three exit statuses.

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitCode {
    /// Cases were compared, and all agreed.
    Agreed = 0,
    /// There is a divergence or a false claim.
    Diverged = 1,
    /// The harness could not do its job.
    Trouble = 2,
}

impl From<ExitCode> for std::process::ExitCode {
    fn from(code: ExitCode) -> Self {
        Self::from(code as u8)
    }
}
