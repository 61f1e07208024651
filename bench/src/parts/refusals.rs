//! How soon, and in how much memory, a case past a limit is refused.

use std::io::{self, Read};
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use serde_json::{Value, json};

use crate::Finding;
use crate::engine::{Engine, Observation};
use crate::table;

/// The first prime past the largest guaranteed multiplicity.
const M: u64 = 10_000_019;

const HUGE: u64 = 1_000_000_000_000_000_000;

/// A line, and what follows it for ever if it has no end.
struct Trial {
    title: String,
    start: String,
    repeated: &'static str,
}

pub fn run(programs: &Path, cap: Duration) -> Result<()> {
    let capped = |name: &str, arguments: &str| {
        let script = format!("ulimit -v 2097152; exec \"$0\" {arguments}");
        let program = programs.join(name);
        Engine::new(
            Path::new("sh"),
            &["-c", &script, &program.to_string_lossy()],
        )
    };
    let engines = [
        capped("numsg", "serve"),
        capped("numsg-oracle", "serve"),
        capped("numsg", "batch -"),
    ];
    table::head(
        "Seconds from the start to the refusal, and peak memory, under a cap of 2 GiB.",
        &[
            "case",
            "`numsg serve`",
            "`numsg-oracle serve`",
            "`numsg batch`",
        ],
    );
    for trial in huge_cases().chain(long_lists()).chain(endless_lines()) {
        let mut row = vec![trial.title.clone()];
        for engine in &engines {
            row.push(measure(engine, &trial, cap)?);
        }
        table::row(&row);
    }
    Ok(())
}

fn measure(engine: &Engine, trial: &Trial, cap: Duration) -> Result<String> {
    let block = trial.repeated.repeat(1 << 16);
    let input = trial.start.as_bytes().chain(Cycle(io::Cursor::new(block)));
    // An engine that answers is stopped by the end of this room.
    let mut answer = io::Cursor::new([b' '; 1024]);
    let start = Instant::now();
    let seen = engine.observe(input, 1, cap, &mut answer);
    let seconds = start.elapsed().as_secs_f64();
    let peak = match seen {
        Ok(Observation::TimedOut) => return Ok(format!("over {} s", cap.as_secs())),
        Ok(Observation::Answered { peak }) => peak,
        Err(error) if answer.position() == 0 => return Err(error),
        _ => None,
    };
    let refused = serde_json::from_slice(answer.get_ref());
    ensure!(
        refused.is_ok_and(|answer: Value| answer["error"].is_string()),
        Finding(format!(
            "{:?} gave no refusal of {}",
            engine.command(),
            trial.title
        ))
    );
    Ok(format!("{seconds:.2} s, {} MB", table::megabytes(peak)))
}

fn line(title: impl Into<String>, text: impl ToString) -> Trial {
    Trial {
        title: title.into(),
        start: text.to_string() + "\n",
        repeated: "",
    }
}

fn huge_cases() -> impl Iterator<Item = Trial> {
    [
        line("huge generators", json!({"generators": [HUGE, HUGE + 1]})),
        line("one huge generator", json!({"generators": [3, HUGE]})),
        line("a huge `n`", json!({"generators": [2, 3], "n": HUGE})),
        line("a huge lone gap", json!({"gaps": [HUGE]})),
        line(
            "a huge lone small element",
            json!({"small_elements": [0, HUGE]}),
        ),
        line("a huge range", format!("[1 .. {HUGE}]")),
        line(
            "deep nesting",
            r#"{"note":"#.to_owned() + &"[".repeat(1 << 20),
        ),
        line(
            "too much work",
            json!({"generators": random(3000, 3 * M..6 * M), "ask": ["genus"]}),
        ),
    ]
    .into_iter()
}

fn long_lists() -> impl Iterator<Item = Trial> {
    let all = ["gaps", "small_elements", "apery"];
    let in_steps = |step: u64| (0..1000).map(|i| M + step * i).collect();
    let semigroups = [
        ("5 random generators", random(5, M..10 * M), &all[..]),
        // Its Apéry set is within the limit.
        ("100 random generators", random(100, M..100 * M), &all[..2]),
        ("an interval of 1,000", in_steps(1), &all),
        ("1,000 in steps of 7,919", in_steps(7919), &all),
    ];
    let mut trials = Vec::new();
    for (title, generators, names) in semigroups {
        trials.extend(names.iter().map(|name| {
            let case = json!({"generators": generators, "ask": [name], "n": M / 2});
            line(format!("`{name}`, {title}"), case)
        }));
    }
    trials.into_iter()
}

fn endless_lines() -> impl Iterator<Item = Trial> {
    [
        ("an endless number", r#"{"gaps":["#, "7"),
        ("an endless list of digits", r#"{"gaps":["#, "7,"),
        (
            "an endless list of 7-digit numbers",
            r#"{"gaps":["#,
            "1234567,",
        ),
        ("endless spaces", "", " "),
    ]
    .into_iter()
    .map(|(title, start, repeated)| Trial {
        title: title.to_owned(),
        start: start.to_owned(),
        repeated,
    })
}

/// [`M`], and others from `range`.
fn random(count: usize, range: std::ops::Range<u64>) -> Vec<u64> {
    let mut rng = fastrand::Rng::with_seed(1);
    (1..count)
        .map(|_| rng.u64(range.clone()))
        .chain([M])
        .collect()
}

/// A text again and again, or nothing if it is empty.
struct Cycle(io::Cursor<String>);

impl Read for Cycle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.0.position() == self.0.get_ref().len() as u64 {
            self.0.set_position(0);
        }
        self.0.read(buffer)
    }
}
