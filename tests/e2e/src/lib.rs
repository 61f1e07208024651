//! What the end-to-end tests share: the checkout, its built programs and their reports.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use assert_cmd::Command;
use serde_json::Value;

/// Long enough for any test on a busy machine. It only turns a hang into a failure.
const PATIENCE: Duration = Duration::from_secs(600);

/// The root of the checkout.
pub fn root() -> PathBuf {
    let crate_folder = Path::new(env!("CARGO_MANIFEST_DIR"));
    crate_folder.ancestors().nth(2).unwrap().to_owned()
}

/// The path of one of the three programs.
pub fn program(name: &str) -> PathBuf {
    let path = root().join("target/release").join(name);
    assert!(path.exists(), "{name} is not built; run `make build`");
    path
}

/// One of the three programs, ready for its arguments.
pub fn command(name: &str) -> Command {
    let mut command = Command::new(program(name));
    command.timeout(PATIENCE);
    command
}

/// A JSON file that a program must have written.
pub fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

/// Cases that both engines refuse with no table, one or two for each bound that they know. Each
/// comes with the flag of its limit.
pub fn evidently_too_large() -> Vec<(String, &'static str)> {
    const M: u64 = 10_000_020;
    let scattered = |i: u32, span: u64| 7_u64.wrapping_pow(i * i + 30) % span;
    let case = |name: &str, flag, count: u32, other: &dyn Fn(u32) -> u64| {
        let generators: Vec<u64> = (1..=count).map(other).chain([M]).collect();
        let case = format!(r#"{{"ask":["{name}"],"generators":{generators:?}}}"#);
        (case, flag)
    };
    let list = |name, count, other| case(name, "--max-list", count, other);
    let (small, step) = ("small_elements", |i| 7919 * u64::from(i));
    let odd_last = |i| match i {
        300 => M * M + 1,
        _ => M + 2 * scattered(i, M),
    };
    vec![
        case("genus", "--max-work", 3000, &|i| {
            3 * M + scattered(i, 3 * M)
        }),
        list("gaps", 100, &|i| M + scattered(i, 10 * M)),
        list("gaps", 999, &|i| M + M / 3 + 1 + u64::from(i)),
        list("gaps", 300, &odd_last),
        list(small, 300, &odd_last),
        list(small, 4, &|i| M + scattered(i, M)),
        list(small, 999, &|i| M + step(i)),
        list(small, 999, &|i| 2 * M - step(i)),
    ]
}
