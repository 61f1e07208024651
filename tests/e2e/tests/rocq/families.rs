//! Claims about families that the kernel settles by computation.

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

#[test]
fn the_kernel_accepts_a_true_count_or_list_and_no_other() {
    let certified = |statement: &str| {
        compile(&format!(
            "From Numsg Require Import Certificate Spec.Case Spec.Conditions.\nLocal Open Scope N_scope.\n\
            Theorem claim : {statement}.\nProof. certify_family. Qed.\nPrint Assumptions claim.\n"
        ))
    };
    let count = "counts_semigroups (meeting [GenusIs 10; Satisfies IsArf])";
    let list = "lists_semigroups (meeting [FrobeniusIs 7; HasMembers [3]; HasGaps [5]])";
    for (claim, right, wrong) in [(count, "21", "20"), (list, "[[3; 8; 10]]", "[[3; 5]]")] {
        let closed = ["Closed under the global context"];
        assert_ends(&certified(&format!("{claim} {right}")), 0, &closed);
        assert_ends(
            &certified(&format!("{claim} {wrong}")),
            1,
            &["FamilyValues"],
        );
    }
}
