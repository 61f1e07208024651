//! The `numsg` program.

fn main() -> std::process::ExitCode {
    numsg_cli::main()
}
