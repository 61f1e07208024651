//! `numsg count`: how many semigroups a family has.

use std::io::{self, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use numsg::Family;
use numsg_cases::Rejection;
use numsg_engine::{Settings, sum_of_counts};

use super::{Choice, rejected};
use crate::failure::Failure;
use crate::limits::FamilyLimits;

/// The time of a count is estimated from one of this many shards of it.
const SAMPLED: u64 = 256;
/// A long count is made in steps of about this length, so that its progress is known.
const STEP: Duration = Duration::from_secs(2);
const MAX_STEPS: u128 = 100;
/// The time between two reports. Away from a terminal it doubles up to the longest, so that a log
/// stays short.
const FIRST_PAUSE: Duration = Duration::from_secs(1);
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

/// The arguments of `count`.
#[derive(clap::Args)]
#[command(after_help = "\
A count that takes more than a second shows its progress on standard error.

Examples:
  numsg count --genus 50
  numsg count --containing 6 9 20
  parallel numsg count --genus 60 --threads 1 --shard {}/8 ::: $(seq 8) | paste -sd+ | bc")]
pub struct Count {
    #[command(flatten)]
    choice: Choice,

    /// Count on this many threads [default: one for each processor]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,

    /// Count part I of N, from 1. The parts take about equal work, and their counts add up
    #[arg(long, value_name = "I/N", value_parser = parse_shard, default_value = "1/1")]
    shard: Shard,

    #[command(flatten)]
    limits: FamilyLimits,
}

/// One of `count` parts, numbered from 0.
#[derive(Clone, Copy)]
struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// The count of one of the `parts` that make up this shard.
    fn count_part(self, family: &Family, part: u64, parts: u64) -> Result<u128, numsg::Error> {
        family.count_shard(self.index + self.count * part, self.count * parts)
    }
}

fn parse_shard(text: &str) -> Result<Shard, &'static str> {
    let number = |word: &str| word.parse::<u32>().ok().map(u64::from);
    match text
        .split_once('/')
        .map(|(index, count)| (number(index), number(count)))
    {
        Some((Some(index @ 1..), Some(count))) if index <= count => Ok(Shard {
            index: index - 1,
            count,
        }),
        _ => Err("a shard is I/N with I from 1 to N and N below 2^32, such as 2/8"),
    }
}

impl Count {
    pub fn run(&self) -> Result<(), Failure> {
        let mut family = self
            .choice
            .family(&self.limits.engine(Settings::default()))?;
        if let Some(threads) = self.threads {
            family = family.threads(threads);
        }
        let percent = &AtomicU64::new(0);
        let count = thread::scope(|scope| {
            let (running, ended) = mpsc::channel();
            // The count goes on without its display if no thread can be started for that.
            let _ =
                thread::Builder::new().spawn_scoped(scope, move || show_progress(percent, &ended));
            let count = self.count(&family, percent);
            drop(running);
            count
        });
        Ok(writeln!(io::stdout(), "{}", count.map_err(rejected)?)?)
    }

    fn count(&self, family: &Family, percent: &AtomicU64) -> Result<u128, Rejection> {
        let start = Instant::now();
        let _sample = self.shard.count_part(family, 0, SAMPLED);
        let estimate = start.elapsed().as_micros() * u128::from(SAMPLED);
        let steps = (estimate / STEP.as_micros()).clamp(1, MAX_STEPS) as u64;
        sum_of_counts((0..steps).map(|step| {
            percent.store(100 * step / steps, Ordering::Relaxed);
            self.shard.count_part(family, step, steps)
        }))
    }
}

/// Reports on standard error until the sender of `ended` is dropped.
fn show_progress(percent: &AtomicU64, ended: &Receiver<()>) {
    const ERASE_LINE: &str = "\r\x1b[K";
    let (start, mut pause, mut out) = (Instant::now(), FIRST_PAUSE, io::stderr());
    let mut ending = "";
    while ended.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
        let (percent, seconds) = (percent.load(Ordering::Relaxed), start.elapsed().as_secs());
        let report = format!("counting: {percent}% after {seconds} s");
        let text = if out.is_terminal() {
            ending = ERASE_LINE;
            format!("{ERASE_LINE}{report}")
        } else {
            pause = LONGEST_PAUSE.min(2 * pause);
            format!("{report}\n")
        };
        let _ = out.write_all(text.as_bytes());
    }
    let _ = out.write_all(ending.as_bytes());
}
