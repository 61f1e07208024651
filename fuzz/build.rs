//! Has the linker send the traced comparisons of the target `port` to `constants.rs`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // Apple's linker has no --wrap. There libFuzzer keeps the comparisons, and finds fewer constants.
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "linux") {
        for bytes in [2, 4, 8] {
            println!(
                "cargo::rustc-link-arg-bin=port=-Wl,--wrap=__sanitizer_cov_trace_const_cmp{bytes}"
            );
        }
    }
}
