//! What `extraction/build.sh` refuses and what it rebuilds, on a development of one small file.

use std::fs;

use assert_cmd::Command;
use assert_cmd::assert::Assert;
use numsg_e2e::root;
use predicates::str::contains;
use tempfile::TempDir;

const SOUND: &str = "Theorem sound : True. Proof. exact I. Qed.\n";

struct Development(TempDir);

impl Development {
    fn new(text: &str) -> Self {
        let development = Self(TempDir::new().unwrap());
        for file in ["extraction/build.sh", "rocq/_CoqProject"] {
            development.write(file, &fs::read_to_string(root().join(file)).unwrap());
        }
        development.write("rocq/Oracle.v", &format!("{SOUND}{text}\n"));
        development
    }

    fn write(&self, file: &str, text: &str) {
        let path = self.0.path().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn run(&self, script: &str) -> Assert {
        let mut shell = Command::new("sh");
        shell.current_dir(&self.0).args(["-c", script]);
        shell.env("COQPATH", self.0.path().join("lib")).assert()
    }

    fn build(&self, step: &str) -> Assert {
        self.run(&format!("sh extraction/build.sh {step} built"))
    }

    /// Compiles a library outside the development, as the standard one is.
    fn install_library(&self, text: &str) {
        self.write("lib/Outside/Library.v", text);
        let prover = "$(command -v rocq >/dev/null && echo rocq compile || echo coqc)";
        self.run(&format!("{prover} lib/Outside/Library.v"))
            .success();
    }
}

#[test]
fn nothing_is_admitted_inside_a_module() {
    let admitted = "Lemma hidden : False. Admitted.";
    for text in [
        format!("Module Type T. End T. Module F (X : T). {admitted} End F."),
        format!("Module Type T. {admitted} End T."),
        format!("Module M. {admitted} End M."),
    ] {
        let refused = Development::new(&text).build("check").failure();
        refused.stderr(contains("declares a module"));
    }
}

#[test]
fn a_theorem_is_checked_however_it_is_introduced() {
    for opening in [
        "#[local] Theorem",
        "Local Theorem",
        "(* first *) Theorem\n\t",
    ] {
        let development = Development::new(&format!("{opening} hidden : False. Admitted."));
        let refused = development.build("oracle").failure();
        refused.stderr(contains("rests on an axiom or an admitted proof"));
    }
    let commented = Development::new("(*\nTheorem unstated *)").build("check");
    commented.success().stdout(contains("1 theorems"));
}

#[test]
fn an_unused_assumption_fails_the_check() {
    let development = Development::new("#[local] Lemma unused : False. Admitted.");
    let refused = development.build("check").failure();
    refused.stderr(contains("coqchk finds an axiom"));
}

#[test]
fn a_changed_library_rebuilds_the_proofs() {
    let development = Development::new("From Outside Require Import Library.\nCheck old.");
    development.install_library("Definition old := 0.");
    development.build("proofs").success();
    development.install_library("Definition new := 0.");
    let rebuilt = development.build("proofs").failure();
    rebuilt.stderr(contains("old was not found"));
}

#[test]
fn changed_options_rebuild_the_proofs() {
    let development = Development::new("");
    development.build("proofs").success();
    development.write("rocq/_CoqProject", "-Q . Numsg\n-arg -noinit\n");
    let rebuilt = development.build("proofs").failure();
    rebuilt.stderr(contains("True was not found"));
}
