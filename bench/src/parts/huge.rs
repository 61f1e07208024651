//! Huge generators: the port beside 4ti2 with Frobby, and the oracle's check of the port's witness.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use numsg::huge::{Builder, Error, UBig};

use crate::{Finding, table};

/// How many generators, and of how many digits.
const SIZES: [(usize, usize); 6] = [(3, 1000), (4, 100), (5, 100), (6, 30), (7, 12), (8, 12)];

/// The random cases of each size.
const CASES: usize = 5;

/// 4ti2's 64-bit arithmetic is tried as well, up to this many digits.
const WORD_DIGITS: usize = 12;

/// The oracle's check is timed up to this many generators.
const CHECKED: usize = 6;

pub fn run(programs: &Path) -> Result<()> {
    table::head(
        &format!(
            "The Frobenius number of huge generators. Processor time of whole processes in \
             milliseconds: the mean of {CASES} random cases, on which all programs agree."
        ),
        &[
            "generators × digits",
            "port",
            "4ti2 and Frobby",
            "port over them",
            "on the worst case",
            "4ti2 in 64 bits and Frobby",
            "oracle, given a witness",
        ],
    );
    let mut random = fastrand::Rng::with_seed(1);
    for (generators, digits) in SIZES {
        let cases =
            (0..CASES).map(|_| measure(programs, &coprime(generators, digits, &mut random)));
        let cases: Vec<Times> = cases.collect::<Result<_>>()?;
        let total =
            |time: fn(&Times) -> Option<Duration>| cases.iter().map(time).sum::<Option<Duration>>();
        let mean =
            |time| total(time).map_or("–".into(), |all| table::milliseconds(all / CASES as u32));
        let ratio = |port: Duration, peers: Duration| peers.div_duration_f64(port);
        let overall = ratio(
            cases.iter().map(|times| times.port).sum(),
            cases.iter().map(|times| times.peers).sum(),
        );
        let worst = cases
            .iter()
            .map(|times| ratio(times.port, times.peers))
            .fold(f64::INFINITY, f64::min);
        table::row(&[
            format!("{generators} × {digits}"),
            mean(|times| Some(times.port)),
            mean(|times| Some(times.peers)),
            table::times(overall),
            table::times(worst),
            mean(|times| times.peers_in_words),
            mean(|times| times.oracle),
        ]);
    }
    Ok(())
}

/// Ascending generators with no common factor.
fn coprime(count: usize, digits: usize, random: &mut fastrand::Rng) -> Vec<String> {
    loop {
        let mut digit = |place| random.char(if place == 0 { '1' } else { '0' }..='9');
        let mut generators: Vec<String> = (0..count)
            .map(|_| (0..digits).map(&mut digit).collect())
            .collect();
        generators.sort();
        // The library looks for a common factor before it looks at its limit.
        let numbers = generators.iter().flat_map(|a| a.parse::<UBig>());
        let outcome = Builder::new().max_work(0).generated_by(numbers);
        if !matches!(outcome, Err(Error::NotCoprime { .. })) {
            return generators;
        }
    }
}

struct Times {
    port: Duration,
    peers: Duration,
    peers_in_words: Option<Duration>,
    oracle: Option<Duration>,
}

fn measure(programs: &Path, generators: &[String]) -> Result<Times> {
    let ours = |program: &str, job: &str, input: &str| {
        output(Command::new(programs.join(program)).arg(job), input)
    };
    let case = format!(
        "{{\"generators\":[{}],\"ask\":[\"frobenius\"]}}\n",
        generators.join(",")
    );
    let (answer, port) = timed(|| ours("numsg", "serve", &case))?;
    let agreed = |who: &str, run: &dyn Fn() -> Result<String>| {
        let (theirs, time) = timed(run)?;
        ensure!(
            theirs == answer,
            Finding(format!("{who} and the port answer differently: {case}"))
        );
        Ok(time)
    };
    let peers = |precision| agreed("Frobby", &|| by_4ti2_and_frobby(generators, precision));
    let oracle = || {
        let witnessed = ours("numsg", "witness", &case)?;
        agreed("the oracle", &|| ours("numsg-oracle", "serve", &witnessed))
    };
    Ok(Times {
        port,
        peers: peers("-parbitrary")?,
        peers_in_words: (generators[0].len() <= WORD_DIGITS)
            .then(|| peers("-p64"))
            .transpose()?,
        oracle: (generators.len() <= CHECKED).then(oracle).transpose()?,
    })
}

/// The method of Frobby's manual, with the result as an engine writes it.
fn by_4ti2_and_frobby(generators: &[String], precision: &str) -> Result<String> {
    let folder = tempfile::tempdir()?;
    let (count, list) = (generators.len(), generators.join(" "));
    let file = |ending| folder.path().join("case").with_extension(ending);
    fs::write(file("mat"), format!("1 {count}\n{list}\n"))?;
    fs::write(
        file("cost"),
        format!("1 {count}\n-1{}\n", " 0".repeat(count - 1)),
    )?;
    for program in ["4ti2-zbasis", "4ti2-groebner"] {
        let mut command = Command::new(program);
        output(
            command.args(["-q", precision, "case"]).current_dir(&folder),
            "",
        )?;
    }
    let options = "optimize -chopFirstAndSubtract -maxStandard -iformat 4ti2".split(' ');
    let input = fs::read_to_string(file("gro"))? + &list;
    let value = output(Command::new("frobby").args(options), &input)?;
    Ok(format!("{{\"frobenius\":{}}}\n", value.trim()))
}

fn output(command: &mut Command, input: &str) -> Result<String> {
    let file = tempfile::NamedTempFile::new()?;
    fs::write(&file, input)?;
    let program = command.get_program().to_string_lossy().into_owned();
    let done = command.stdin(Stdio::from(file.reopen()?)).output();
    let done = done.with_context(|| format!("cannot start {program}"))?;
    let errors = String::from_utf8_lossy(&done.stderr);
    ensure!(done.status.success(), "{program} failed: {errors}");
    Ok(String::from_utf8(done.stdout)?)
}

/// What `run` gives, and the processor time of the processes that it waits for.
fn timed(run: impl FnOnce() -> Result<String>) -> Result<(String, Duration)> {
    let before = time_of_children();
    Ok((run()?, time_of_children() - before))
}

fn time_of_children() -> Duration {
    // SAFETY: zeros are a valid `rusage`, and the call writes only to it.
    let usage = unsafe {
        let mut usage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    let duration =
        |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
    duration(usage.ru_utime) + duration(usage.ru_stime)
}
