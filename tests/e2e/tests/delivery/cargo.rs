//! `cargo install` and `cargo package`, from a repository that is gone when its products run.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use assert_cmd::prelude::*;
use numsg_e2e::root;
use predicates::prelude::*;
use predicates::str::contains;
use tempfile::TempDir;

use crate::wait_until;

/// Commits the working tree in `$1/numsg`. `$1/cargo` shares the user's downloads and settings.
const PREPARE: &str = r#"
set -eu
mkdir -p "$1/numsg" "$1/cargo"
git ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read -T - -c | tar -x -C "$1/numsg"
for part in registry config config.toml; do
    shared=${CARGO_HOME:-$HOME/.cargo}/$part
    [ ! -e "$shared" ] || ln -s "$shared" "$1/cargo"
done
cd "$1/numsg"
git init -q && git add .
git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test
"#;

fn workshop() -> TempDir {
    let folder = TempDir::new().unwrap();
    let mut prepare = Command::new("sh");
    prepare.args(["-c", PREPARE, "sh"]).arg(folder.path());
    prepare.current_dir(root()).assert().success();
    folder
}

fn cargo(workshop: &Path) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(workshop);
    cargo.env("CARGO_HOME", workshop.join("cargo"));
    cargo.env("CARGO_TARGET_DIR", workshop.join("target"));
    cargo
}

/// A user with the two crates installed, an empty folder and an empty cache.
struct User(TempDir);

impl User {
    fn install() -> Self {
        let (user, workshop) = (Self(TempDir::new().unwrap()), workshop());
        fs::create_dir(user.path("empty")).unwrap();
        let url = format!("file://{}/numsg", workshop.path().display());
        let mut install = cargo(workshop.path());
        install.args(["install", "--locked", "--git", &url]);
        // Optimising would take most of this test's time.
        install.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0");
        install.args(["numsg-cli", "numsg-harness", "--root"]);
        install.arg(user.0.path()).assert().success();
        user
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn harness(&self, arguments: &str) -> Command {
        let path = env::var_os("PATH").unwrap();
        let path = env::split_paths(&path).filter(|folder| !folder.join("numsg-oracle").exists());
        let mut harness = Command::new(self.path("bin/numsg-harness"));
        harness.env("PATH", env::join_paths(path).unwrap());
        harness.env("XDG_CACHE_HOME", self.path("cache"));
        harness.current_dir(self.path("empty"));
        harness.args(arguments.split(' '));
        harness
    }

    /// The paths in the cache that match a pattern of `find`.
    fn cached(&self, pattern: &str) -> usize {
        let mut find = Command::new("find");
        find.arg(self.path("cache")).args(["-name", pattern]);
        let found = find.output().unwrap().stdout;
        found.iter().filter(|&&byte| byte == b'\n').count()
    }

    /// Whether any process has its working folder in the cache.
    fn is_building(&self) -> bool {
        let processes = fs::read_dir("/proc").unwrap().flatten();
        let mut folders = processes.flat_map(|process| fs::read_link(process.path().join("cwd")));
        folders.any(|folder| folder.starts_with(self.path("cache")))
    }
}

#[test]
fn an_installed_harness_builds_its_own_oracle() {
    // The port is unoptimised here, and would take minutes over the families.
    const CHECK: &str = "check --seed 1 --only random --cases 500";
    let user = User::install();

    let run = user.harness(CHECK).env("PATH", "/nowhere").assert();
    run.code(2).stderr(contains("apt-get install coq"));

    // A killed build ends with its harness, and leaves nothing that passes for an oracle.
    let mut killed = user.harness(CHECK).stdout(Stdio::null()).spawn().unwrap();
    wait_until("a first compiled proof", || user.cached("*.vo") > 0);
    killed.kill().unwrap();
    killed.wait().unwrap();
    wait_until("the end of the build", || !user.is_building());
    assert_eq!(user.cached("numsg-oracle"), 0);

    // Of two runs at once, one builds and both pass.
    let start = || {
        let mut run = user.harness(CHECK);
        run.stdout(Stdio::piped()).stderr(Stdio::piped());
        run.spawn().unwrap()
    };
    let runs = [start(), start()].map(|run| run.wait_with_output().unwrap().assert().success());
    let builds = |run: &&assert_cmd::assert::Assert| {
        String::from_utf8_lossy(&run.get_output().stderr).contains("building the oracle")
    };
    assert_eq!(runs.iter().filter(builds).count(), 1);
    assert_eq!(user.cached("numsg-oracle"), 1);
    assert_eq!(user.cached("unfinished-*"), 0);

    let run = user.harness("certify 6 9 20 --out Nuggets.v").assert();
    run.success().stderr(contains("building").not());
    let certificate = fs::read_to_string(user.path("empty/Nuggets.v")).unwrap();
    assert!(certificate.contains("43"));
}

#[test]
fn an_outside_crate_uses_the_packaged_library() {
    let workshop = workshop();
    let folder = workshop.path();
    let mut package = cargo(folder);
    package.args(["package", "--workspace", "--locked"]);
    package.current_dir(folder.join("numsg")).assert().success();
    fs::remove_dir_all(folder.join("numsg")).unwrap();

    let library = format!("numsg-{}", env!("CARGO_PKG_VERSION"));
    let mut tar = Command::new("tar");
    tar.args(["-xzf", &format!("target/package/{library}.crate")]);
    tar.current_dir(folder).assert().success();
    fs::create_dir_all(folder.join("outside/src")).unwrap();
    let manifest = format!(
        "[package]\nname = 'outside'\nedition = '2024'\n\
         [dependencies]\nnumsg = {{ path = '../{library}' }}\n"
    );
    let main = "fn main() {
        let s = numsg::NumericalSemigroup::from_generators([6, 9, 20]).unwrap();
        print!(\"{} {}\", s.frobenius(), s.gaps().count());
    }";
    fs::write(folder.join("outside/Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("outside/src/main.rs"), main).unwrap();
    let mut run = cargo(folder);
    run.arg("run").current_dir(folder.join("outside"));
    run.assert().success().stdout("43 22");
}
