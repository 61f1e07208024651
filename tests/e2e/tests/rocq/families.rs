//! The manual's proof of Wilf's conjecture up to a genus, by computation.

use std::fs;
use std::process::{Command, Output};

use numsg_e2e::root;

use crate::assert_ends;

fn compile(text: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("Example.v"), text).unwrap();
    let script =
        r#"if command -v rocq >/dev/null; then exec rocq compile "$@"; else exec coqc "$@"; fi"#;
    let mut shell = Command::new("sh");
    shell
        .args(["-c", script, "sh", "-Q"])
        .arg(root().join("target/rocq/rocq"));
    shell
        .args(["Numsg", "Example.v"])
        .current_dir(&folder)
        .output()
        .unwrap()
}

#[test]
fn the_kernel_accepts_the_manuals_example() {
    let page = fs::read_to_string(root().join("docs/families.md")).unwrap();
    let (_, rest) = page.rsplit_once("```coq\n").unwrap();
    let (example, _) = rest.split_once("```").unwrap();
    let output = compile(&format!("{example}Print Assumptions wilf.\n"));
    assert_ends(&output, 0, &["Closed under the global context"]);
}

#[test]
fn a_test_fails_from_the_genus_of_its_first_counterexample() {
    // The semigroup <3, 5> has genus 4.
    let text = "From Coq Require Import List NArith.\nFrom Numsg Require Import Families.Claims.\n\
        Local Open Scope N_scope.\n\
        Definition test (generators gaps : list N) := match generators with 3 :: 5 :: nil => false | _ => true end.\n\
        Goal (all_up_to_genus test 3, all_up_to_genus test 4) = (true, false). Proof. vm_compute. reflexivity. Qed.\n";
    assert_ends(&compile(text), 0, &[]);
}
