//! The Python example that takes every form.

use numsg_e2e::{command, read_json, root};
use tempfile::TempDir;

#[test]
fn the_example_agrees_with_the_oracle() {
    let folder = TempDir::new().unwrap();
    let json = folder.path().join("report.json");
    let mut check = command("numsg-harness");
    check
        .current_dir(root())
        .env("PYTHONDONTWRITEBYTECODE", "1");
    check.args(["check", "--candidate", "python3 adapters/example.py"]);
    check.args(["--ask", "gaps,genus,frobenius", "--max-number", "300"]);
    check.args(["--seed", "1", "--cases", "2000", "--genus", "10", "--json"]);
    check.arg(&json).assert().success();
    assert!(read_json(&json)["compared"].as_u64().unwrap() > 1000);
}
