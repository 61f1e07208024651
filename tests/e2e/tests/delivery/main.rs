//! How the product reaches its users: set-up, installing, sweeps, adapters and the manual.

mod action;
mod adapters;
mod archive;
mod cargo;
mod manual;
mod portability;
mod prover;
mod python_helper;
mod setup;
mod shards;
mod sweep;

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, thread};

/// `make` in the checkout, apart from the `make` that runs these tests.
fn make(target: &str) -> Command {
    let mut make = Command::new("make");
    make.current_dir(numsg_e2e::root());
    make.env_remove("MAKEFLAGS").env_remove("MAKELEVEL");
    make.arg(target);
    make
}

fn script(path: &Path, body: &str) {
    // A child writes it: a file that this process holds open while another test forks cannot be run.
    let write = ["-c", r#"printf '#!/bin/sh\n%s\n' "$1" >"$0""#];
    let status = Command::new("sh").args(write).arg(path).arg(body).status();
    assert!(status.unwrap().success());
    fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
}

/// Makes `folder` a whole PATH that holds just these of the machine's programs.
fn path_with(folder: PathBuf, programs: &[&str]) -> PathBuf {
    fs::create_dir_all(&folder).unwrap();
    let path = env::var_os("PATH").unwrap();
    for name in programs {
        let mut places = env::split_paths(&path).map(|folder| folder.join(name));
        let found = places.find(|place| place.is_file()).expect(name);
        symlink(found, folder.join(name)).unwrap();
    }
    folder
}

fn wait_until(what: &str, holds: impl Fn() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed().as_secs() < 300, "still waiting for {what}");
        thread::sleep(Duration::from_millis(50));
    }
}
