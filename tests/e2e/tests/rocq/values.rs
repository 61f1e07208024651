//! Nested values in the specification, and a user's proof in the released words.

use std::fs;

use assert_cmd::Command;
use numsg_e2e::root;
use tempfile::TempDir;

const FILE: &str = r"
From Numsg Require Import Certificate Oracle.
Local Open Scope N_scope.

Definition pairs := Nested [Naturals [1; 2]; Naturals []; Naturals [3]].
Goal value_size (Nested [pairs; pairs]) = 6. reflexivity. Qed.
Goal forall P, stands_for (NestedShape NaturalsShape) P pairs = P [[1; 2]; []; [3]]. reflexivity. Qed.
Goal forall P, ~ stands_for (NestedShape IntegersShape) P pairs. intros P H. exact H. Qed.

Goal forall c g, right_value c Genus (Natural g) = spec_genus (case_set c) g. reflexivity. Qed.
Goal forall c v, right_value c Gaps v -> exists l, v = Naturals l /\ spec_gaps (case_set c) l.
Proof. intros c v H. destruct v; try contradiction. simpl in H. eauto. Qed.
";

#[test]
fn values_nest_and_flat_ones_mean_what_they_did() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("Values.v"), FILE).unwrap();
    let script =
        r#"$(command -v rocq >/dev/null && echo rocq compile || echo coqc) -Q "$0" Numsg Values.v"#;
    let mut shell = Command::new("sh");
    shell.current_dir(&folder).args(["-c", script]);
    let compiled = shell.arg(root().join("target/rocq/rocq")).assert();
    compiled.success();
}
