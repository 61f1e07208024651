//! The written faults of `make mutants` still fit the sources.

use assert_cmd::Command;
use numsg_e2e::root;

#[test]
fn each_written_fault_still_applies() {
    let script = "import changes\n\
        faults = changes.faults()\n\
        assert len(faults) >= 25\n\
        for fault in faults: compile(fault.recipe, fault.label, 'eval')";
    let mut python = Command::new("python3");
    python.current_dir(root().join("scripts/mutants"));
    python.args(["-B", "-c", script]).assert().success();
}
