//! What the build does with a changed proof. Each test changes a late file in a copy of the built
//! tree, so that little is compiled again.

use std::fs::{self, File};
use std::time::SystemTime;

use assert_cmd::Command;
use numsg_e2e::root;
use predicates::prelude::PredicateBooleanExt;
use predicates::str::contains;
use tempfile::TempDir;

use crate::{json, lines};

struct Checkout(TempDir);

impl Checkout {
    fn copied() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("target");
        fs::create_dir(&target).unwrap();
        let copy = |parts: &[&str], to| {
            let mut cp = Command::new("cp");
            cp.current_dir(root()).arg("-a").args(parts).arg(to);
            cp.assert().success();
        };
        copy(&["Makefile", "mk", "scripts"], folder.path());
        copy(&["rocq", "extraction"], folder.path());
        copy(&["target/rocq"], &target);
        Self(folder)
    }

    /// The file gets an old date, as it would from an archive.
    fn replace(&self, file: &str, old: &str, new: &str) {
        let path = self.0.path().join(file);
        let text = fs::read_to_string(&path).unwrap();
        assert!(text.contains(old), "{file} no longer holds {old:?}");
        fs::write(&path, text.replacen(old, new, 1)).unwrap();
        let file = File::options().write(true).open(path).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }

    fn make(&self, target: &str) -> assert_cmd::assert::Assert {
        let mut make = Command::new("make");
        make.current_dir(self.0.path()).env_remove("MAKEFLAGS");
        make.args(["AUTO_SETUP=0", target]).assert()
    }
}

#[test]
fn an_admitted_lemma_fails_the_proofs_and_gives_no_oracle() {
    let checkout = Checkout::copied();
    checkout.replace("rocq/Fast/Engine.v", "Qed.", "Admitted.");
    for target in ["proofs", "target/release/numsg-oracle"] {
        checkout
            .make(target)
            .failure()
            .stderr(contains("rests on an axiom or an admitted proof"))
            .stderr(contains("weight_of_spec"));
    }
    assert!(!checkout.0.path().join("target/release").exists());
}

#[test]
fn a_changed_source_reaches_the_oracle() {
    let case = r#"{"generators":[4,7,10],"ask":["gaps"]}"#;
    let flags = ["--max-list", "3"];
    assert_eq!(json(&crate::capped(&flags, case)[0])["error"], "too_large");

    // The theorems allow a refusal and never demand one, so they outlive this change.
    let checkout = Checkout::copied();
    let limited = "if size_is_limited q && too_long bounds weight k then";
    let lenient = "if size_is_limited q && too_long bounds weight (k - 100) then";
    checkout.replace("rocq/Fast/Engine.v", limited, lenient);
    checkout.make("target/release/numsg-oracle").success();
    let mut changed = Command::new(checkout.0.path().join("target/release/numsg-oracle"));
    let answers = lines(changed.arg("serve").args(flags).write_stdin(case));
    assert_eq!(answers, [r#"{"gaps":[1,2,3,5,6,9,13]}"#]);
}

#[test]
fn an_invariant_that_is_left_out_anywhere_fails_the_build() {
    for (file, row, instead, complaint) in [
        (
            "rocq/Fast/Table/Membership.v",
            "#[export] Instance genus_method",
            "Definition genus_method",
            "instance",
        ),
        (
            "extraction/names.ml",
            r#"| Genus -> "genus""#,
            "",
            "exhaustive",
        ),
    ] {
        let checkout = Checkout::copied();
        checkout.replace(file, row, instead);
        let build = checkout.make("target/release/numsg-oracle").failure();
        build.stderr(contains(complaint).and(contains("Genus")));
    }
}
