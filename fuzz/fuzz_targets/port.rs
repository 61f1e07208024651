//! The port against the oracle: each input is a case and a path, and the two answers must agree.

#![no_main]

mod constants;
// The code of `numsg serve`, compiled here so that it needs no public interface.
#[allow(dead_code, unused_imports)]
#[path = "../../rust/cli/src/engine/mod.rs"]
mod engine;

use std::io::Write;
use std::sync::{LazyLock, Mutex};

use engine::{Limits, Output, Question, Style};
use libfuzzer_sys::{Corpus, fuzz_mutator, fuzz_target, fuzzer_mutate};
use numsg_cases::{Case, wire};
use numsg_fuzz::{Input, Oracle, Verdict, mutate};

static ORACLE: LazyLock<Mutex<Oracle>> = LazyLock::new(|| Mutex::new(Oracle::start().unwrap()));

/// The line that `numsg serve` writes, when it is forced to the input's path.
fn port(input: &Input) -> String {
    let limits = Limits::default();
    let builder = input.path.force(limits.builder());
    let mut line = Vec::new();
    let mut out = Output::new(&mut line);
    let case = Case::parse(input.case.to_string().as_bytes());
    let written =
        case.and_then(|case| Question::new(case, &builder, &limits).answer(Style::Json, &mut out));
    let written = written.unwrap_or_else(|rejection| wire::write_rejection(&rejection, &mut out));
    written.and_then(|()| out.flush()).unwrap();
    drop(out);
    String::from_utf8(line).unwrap()
}

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let input = Input::decode(bytes);
    let verdict = ORACLE.lock().unwrap().judge(&input.case, || port(&input));
    match verdict.unwrap() {
        Verdict::Agreed => Corpus::Keep,
        Verdict::NotCompared => Corpus::Reject,
        Verdict::Differs { oracle, port } => panic!(
            "the answers differ\ncase:   {}\npath:   {}\noracle: {oracle:.400}\nport:   {port:.400}",
            input.case, input.path
        ),
    }
});

fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut random = fastrand::Rng::with_seed(seed.into());
    if random.u8(..8) == 0 {
        return fuzzer_mutate(data, size, max_size);
    }
    let mut input = Input::decode(&data[..size]);
    mutate(&mut input, &mut random, constants::pick);
    let bytes = input.encode();
    let size = bytes.len().min(max_size);
    data[..size].copy_from_slice(&bytes[..size]);
    size
});
