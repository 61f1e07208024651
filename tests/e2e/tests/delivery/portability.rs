//! Checkouts, scripts and packages on machines that are set up otherwise than ours.

use std::fs;
use std::process::Command;

use assert_cmd::prelude::*;
use numsg_e2e::root;
use predicates::str::contains;
use tempfile::TempDir;

use crate::{make, path_with};

/// The lines that a command prints in the checkout.
fn lines(command: &mut Command) -> Vec<String> {
    let output = String::from_utf8(command.current_dir(root()).unwrap().stdout).unwrap();
    output.lines().map(str::to_owned).collect()
}

#[test]
fn a_checkout_with_autocrlf_has_scripts_that_run() {
    let folder = TempDir::new().unwrap();
    let mut git = Command::new("git");
    git.args(["-c", "core.autocrlf=true", "checkout-index", "--all"]);
    lines(git.arg(format!("--prefix={}/", folder.path().display())));
    for file in ["Makefile", "scripts/setup.sh", "extraction/build.sh"] {
        let text = fs::read_to_string(folder.path().join(file)).unwrap();
        assert!(!text.contains('\r'), "{file}");
    }
}

/// macOS has bash 3.2 and no GNU tools. This reads the scripts, and does not run them there.
#[test]
fn scripts_avoid_what_macos_lacks() {
    const LACKING: [&str; 9] = [
        "@Q}",
        "declare -A",
        "mapfile",
        "readarray",
        "flock --",
        "install -D",
        "--one-file-system",
        "sha256sum",
        "sed -i",
    ];
    let files = ["*.sh", "*.mk", "Makefile", ":!scripts/debian-root.sh"];
    let files = lines(Command::new("git").arg("ls-files").args(files));
    assert!(files.iter().any(|file| file == "scripts/setup.sh"));
    for file in files {
        let text = fs::read_to_string(root().join(&file)).unwrap();
        for word in LACKING {
            assert!(!text.contains(word), "{file} uses {word}");
        }
        // Under `set -u` an empty array is an error, unless its use has a default.
        let arrays = text
            .split_whitespace()
            .filter_map(|word| word.strip_suffix("=()"));
        for array in arrays {
            let all = format!("${{{array}[@]}}");
            let unguarded = text.replace(&format!("${{{array}[@]+\"{all}\"}}"), "");
            for bare in [all, format!("${{{array}[*]}}"), format!("${{{array}[@]#")] {
                assert!(!unguarded.contains(&bare), "{file} uses {bare}");
            }
        }
    }
}

#[test]
fn make_install_needs_no_build_tools_once_all_is_built() {
    let folder = TempDir::new().unwrap();
    let tools = "bash sh env dirname make sed uname tr ls mkdir mktemp install rm";
    let tools: Vec<_> = tools.split(' ').collect();
    let mut install = make("install");
    install.env("PATH", path_with(folder.path().join("tools"), &tools));
    install.arg(format!("PREFIX={}", folder.path().display()));
    let run = install.assert().success();
    run.stdout(contains("installed as last built"));
    let mut numsg = Command::new(folder.path().join("bin/numsg"));
    numsg
        .args(["frobenius", "6", "9", "20"])
        .assert()
        .stdout("43\n");
}

#[test]
fn each_package_holds_the_readme_and_the_licence() {
    for package in [
        "numsg",
        "numsg-cases",
        "numsg-cli",
        "numsg-engine",
        "numsg-harness",
        "numsg-unpack",
    ] {
        let list = ["package", "--list", "--allow-dirty", "--package", package];
        let files = lines(Command::new(env!("CARGO")).args(list));
        for file in ["README.md", "LICENSE"] {
            assert!(files.iter().any(|it| it == file), "{package} lacks {file}");
        }
    }
}
