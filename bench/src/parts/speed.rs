//! The four programs side by side. Each is first held to the port's answers, then timed.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use crate::engine::{Engine, Observation, best_time};
use crate::workload::Workload;
use crate::{Finding, gap, table};

/// GAP starts slowly, so it gets this many runs, and only one if that takes longer than `GAP_LONG`.
const GAP_RUNS: usize = 3;
const GAP_LONG: Duration = Duration::from_secs(3);

enum Cost {
    Measured {
        time: Duration,
        peak: Option<u64>,
    },
    /// The program was stopped at the cap on this.
    Capped(&'static str),
    /// The program does not answer this workload.
    NotRun,
}

impl Cost {
    fn time(&self) -> String {
        match self {
            Self::Measured { time, .. } => table::milliseconds(*time),
            Self::Capped(what) => format!("hit the {what} cap"),
            Self::NotRun => "–".to_owned(),
        }
    }

    fn memory(&self) -> String {
        match self {
            Self::Measured { peak, .. } => table::megabytes(*peak),
            Self::Capped(_) | Self::NotRun => self.time(),
        }
    }

    fn speed_over(&self, other: &Self) -> String {
        match (self, other) {
            (Self::Measured { time, .. }, Self::Measured { time: other, .. }) => {
                table::times(other.div_duration_f64(*time))
            }
            _ => "–".to_owned(),
        }
    }
}

pub fn run(programs: &Path, gap: &Path, cap: Duration, workloads: &[Workload]) -> Result<()> {
    let port = Engine::table(&programs.join("numsg"), &[]);
    let oracle = Engine::serve(&programs.join("numsg-oracle"));
    let baseline = Engine::new(
        &std::env::current_exe()?.with_file_name("numsg-round-robin"),
        &[],
    );
    let gap = Engine::new(gap, &["--quitonbreak"]);
    let columns = ["workload", "port", "oracle", "GAP", "round robin"];
    let ratios = ["port over GAP", "oracle over GAP", "port over round robin"];
    let title = format!(
        "Best times in milliseconds, with a cap of {} s.",
        cap.as_secs()
    );
    table::head(&title, &[&columns[..], &ratios].concat());
    let mut memory = Vec::new();
    for workload in workloads {
        let mut answers = Vec::new();
        let peak = port.answer(workload, &mut answers)?;
        let trial = Trial {
            workload,
            answers,
            cap,
        };
        let costs = [
            Cost::Measured {
                time: best_time(|| port.time(workload.open()?))?,
                peak,
            },
            trial.engine("the oracle", &oracle)?,
            trial.gap(&gap)?,
            match workload.is_search() {
                true => Cost::NotRun,
                false => trial.engine("the round robin", &baseline)?,
            },
        ];
        let name = std::slice::from_ref(&workload.name);
        let ratios =
            [(0, 2), (1, 2), (0, 3)].map(|(ours, theirs)| costs[ours].speed_over(&costs[theirs]));
        table::row(&[name, &costs.each_ref().map(Cost::time), &ratios].concat());
        memory.push([name, &costs.each_ref().map(Cost::memory)].concat());
    }
    table::head(
        "Peak memory in MB. All programs that finished gave the same answers.",
        &columns,
    );
    memory.iter().for_each(|cells| table::row(cells));
    Ok(())
}

/// A workload, with the port's answers.
struct Trial<'a> {
    workload: &'a Workload,
    answers: Vec<u8>,
    cap: Duration,
}

impl Trial<'_> {
    fn disagreement(&self, who: &str) -> Finding {
        Finding(format!(
            "{who} and the port answer {} differently",
            self.workload.name
        ))
    }

    fn engine(&self, who: &str, engine: &Engine) -> Result<Cost> {
        let (workload, mut answers) = (self.workload, Vec::new());
        let start = Instant::now();
        let peak = match engine.observe(
            workload.open()?,
            workload.cases.len(),
            self.cap,
            &mut answers,
        )? {
            Observation::Answered { peak } => peak,
            Observation::TimedOut => return Ok(Cost::Capped("time")),
            Observation::Ended(errors) => bail!("{who} ended in {}: {errors}", workload.name),
        };
        let mut time = start.elapsed();
        ensure!(answers == self.answers, self.disagreement(who));
        // Beside a run this long, what observing it costs is lost in the noise.
        if time < self.cap / 10 {
            time = best_time(|| engine.time(workload.open()?))?;
        }
        Ok(Cost::Measured { time, peak })
    }

    fn gap(&self, gap: &Engine) -> Result<Cost> {
        let workload = self.workload;
        let (program, digests) = (
            gap::program(workload),
            gap::digests(&self.answers, workload)?,
        );
        let (mut time, mut peak) = (Duration::MAX, None);
        for _ in 0..GAP_RUNS {
            let mut output = Vec::new();
            peak = match gap.observe(
                program.as_bytes(),
                workload.cases.len() + 1,
                self.cap,
                &mut output,
            )? {
                Observation::Answered { peak } => peak,
                Observation::TimedOut => return Ok(Cost::Capped("time")),
                Observation::Ended(errors) if errors.contains("memory") => {
                    return Ok(Cost::Capped("memory"));
                }
                Observation::Ended(errors) => bail!("GAP ended in {}: {errors}", workload.name),
            };
            let clock = output
                .strip_prefix(digests.as_bytes())
                .ok_or_else(|| self.disagreement("GAP"))?;
            let nanoseconds = String::from_utf8_lossy(clock)
                .trim()
                .parse()
                .context("GAP gave no time")?;
            time = time.min(Duration::from_nanos(nanoseconds));
            if time > GAP_LONG {
                break;
            }
        }
        Ok(Cost::Measured { time, peak })
    }
}
