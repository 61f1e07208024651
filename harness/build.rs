//! `include_dir!` cannot tell cargo which files it read, so this does.

fn main() {
    for folder in ["rocq", "extraction", "corpus"] {
        println!("cargo::rerun-if-changed=embedded/{folder}/");
    }
}
