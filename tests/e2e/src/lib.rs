//! What the end-to-end tests share: the checkout, its built programs and their reports.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use assert_cmd::Command;
use serde_json::Value;

/// Long enough for any test on a busy machine. It only turns a hang into a failure.
const TIMEOUT: Duration = Duration::from_secs(600);

/// The root of the checkout.
pub fn root() -> PathBuf {
    let crate_folder = Path::new(env!("CARGO_MANIFEST_DIR"));
    crate_folder.ancestors().nth(2).unwrap().to_owned()
}

/// The path of one of the three programs. `make mutants` puts a mutant in the port's place, and
/// `NUMSG_PROFILE=debug` chooses the programs that are quick to build.
pub fn program(name: &str) -> PathBuf {
    if let ("numsg", Some(mutant)) = (name, std::env::var_os("NUMSG_MUTANT")) {
        return mutant.into();
    }
    let profile = std::env::var_os("NUMSG_PROFILE").unwrap_or("release".into());
    let path = root().join("target").join(profile).join(name);
    assert!(path.exists(), "{name} is not built; run `make build`");
    path
}

/// One of the three programs, ready for its arguments.
pub fn command(name: &str) -> Command {
    let mut command = Command::new(program(name));
    command.timeout(TIMEOUT);
    command
}

/// A JSON file that a program must have written.
pub fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}
