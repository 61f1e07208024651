//! A chroot may have no pseudo-terminals. The test that needs one is then listed as ignored.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(no_terminal)");
    println!("cargo::rerun-if-changed=build.rs");
    if std::fs::File::open("/dev/ptmx").is_err() {
        println!("cargo::rustc-cfg=no_terminal");
        println!("cargo::rerun-if-changed=/dev/ptmx");
    }
}
