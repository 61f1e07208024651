//! The check on another prover, where its root cannot be made.

use std::fs;
use std::process::Command;

use numsg_e2e::root;
use tempfile::TempDir;

use crate::assert_ends;

#[test]
fn a_root_that_cannot_be_made_is_skipped_and_said_so() {
    let roots = TempDir::new().unwrap();
    let precious = roots.path().join("sid/notes.txt");
    fs::create_dir(roots.path().join("sid")).unwrap();
    fs::write(&precious, "not a root").unwrap();
    let run = |may_skip| {
        let mut script = Command::new(root().join("scripts/check-in-root.sh"));
        script
            .args(["9", "sid"])
            .env("ROOTS", roots.path())
            .env("MAY_SKIP", may_skip)
            .output()
            .unwrap()
    };
    assert_ends(&run("1"), 0, &["SKIPPED", "was not made by this script"]);
    assert!(roots.path().join("sid.skipped").is_file());
    assert_ends(&run("0"), 1, &["SKIPPED"]);
    assert!(precious.is_file());
}
