//! The port against the oracle: each input is a case and a path, and the two answers must agree.

#![no_main]

mod constants;

use std::sync::{LazyLock, Mutex};

use libfuzzer_sys::{Corpus, fuzz_mutator, fuzz_target, fuzzer_mutate};
use numsg_fuzz::{Input, Oracle, Verdict, mutate};

static ORACLE: LazyLock<Mutex<Oracle>> = LazyLock::new(|| Mutex::new(Oracle::start().unwrap()));

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let input = Input::decode(bytes);
    let verdict = ORACLE.lock().unwrap().judge(&input, || input.served());
    match verdict.unwrap() {
        Verdict::Agreed => Corpus::Keep,
        Verdict::NotCompared => Corpus::Reject,
        Verdict::Differs { oracle, port } => panic!(
            "the answers differ\ncase:   {}\npath:   {}\noracle: {oracle:.400}\nport:   {port:.400}",
            input.line(),
            input.path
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
