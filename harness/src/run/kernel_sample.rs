//! The oracle's answers that Rocq's kernel is to confirm.

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::Result;

use crate::candidates::Engines;
use crate::digest::Digest;
use crate::engine::Oracle;
use crate::prover::{self, Engine, Sample};
use crate::trial::Trial;

/// Keeps the cheap answers whose cases hash lowest, so the sample is spread over the whole run
/// and does not depend on the order in which batches end.
#[derive(Clone)]
pub struct Sampler {
    size: usize,
    seed: Digest,
    kept: BTreeMap<u64, Sample>,
}

impl Sampler {
    pub fn new(size: usize, seed: u64) -> Self {
        Self {
            size,
            seed: Digest::of("sample").and_number(seed),
            kept: BTreeMap::new(),
        }
    }

    pub fn offer(&mut self, trial: &Trial, answer: &str, is_paper: bool) {
        if self.size == 0 {
            return;
        }
        let key = self
            .seed
            .and(trial.id().unwrap_or(&trial.line))
            .and([u8::from(is_paper)])
            .value();
        // The exhaustive cases are many and all alike, and would otherwise fill the sample.
        let key = if trial.source == crate::sources::EXHAUSTIVE || is_paper {
            key
        } else {
            key >> 2
        };
        if self.kept.len() < self.size
            || self
                .kept
                .last_key_value()
                .is_some_and(|(&last, _)| key < last)
        {
            let sample = Sample {
                engine: if is_paper {
                    Engine::Paper
                } else {
                    Engine::Fast
                },
                trial: trial.clone(),
                answer: answer.to_owned(),
            };
            if prover::is_cheap(&sample) {
                self.keep(key, sample);
            }
        }
    }

    pub fn absorb(&mut self, other: Self) {
        for (key, entry) in other.kept {
            self.keep(key, entry);
        }
    }

    /// Has the kernel confirm the sample and the prover's own fixed cases. Returns how many.
    pub fn confirm(self, engines: &Engines, timeout: Duration) -> Result<usize> {
        let mut samples: Vec<_> = self.kept.into_values().collect();
        let mut fast = Oracle::new(&engines.oracle, timeout);
        let mut paper = engines
            .paper_oracle()
            .map(|engine| Oracle::new(engine, timeout));
        for (engine, case) in prover::probes() {
            let oracle = match engine {
                Engine::Fast => Some(&mut fast),
                Engine::Paper => paper.as_mut(),
            };
            if let Some(oracle) = oracle {
                let trial = Trial::from_line(&case);
                let answer = oracle.answer(&trial)?;
                let probe = Sample {
                    engine,
                    trial,
                    answer,
                };
                samples.extend(Some(probe).filter(prover::is_cheap));
            }
        }
        prover::confirm(&samples)
    }

    fn keep(&mut self, key: u64, sample: Sample) {
        self.kept.insert(key, sample);
        if self.kept.len() > self.size {
            self.kept.pop_last();
        }
    }
}
