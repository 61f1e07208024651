//! Going through a family on several threads, with the results in the order of its list.
//!
//! Threads take parts in turn, and send what they find in chunks. The channel of each job is queued
//! as the job is taken, so the caller reads them in order. Jobs and chunks grow or shrink to last
//! about [`INTERVAL`], whatever a semigroup costs.

use std::mem::take;
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::{Duration, Instant};

use super::Part;
use crate::family::{Family, Progress, Shard};
use crate::{Error, NumericalSemigroup};

const INTERVAL: Duration = Duration::from_millis(10);
/// The most parts of a job, which are in memory together.
const MOST_PARTS: usize = 4096;
/// The most semigroups that are tried for a chunk, in case they suddenly cost more.
const MOST_TRIED: usize = 1 << 17;
/// The most chunks of a job that wait for the caller, and the most jobs of a thread.
const MOST_WAITING: usize = 16;

/// How many items take about an [`INTERVAL`].
struct Pace {
    items: usize,
    /// How many there have been since `start`.
    done: usize,
    most: usize,
    start: Instant,
}

impl Pace {
    fn new(most: usize) -> Self {
        Self {
            most,
            items: 1,
            done: 0,
            start: Instant::now(),
        }
    }

    /// Counts one item, and adjusts after that many.
    #[inline]
    fn is_due(&mut self) -> bool {
        self.done += 1;
        let is_due = self.done >= self.items;
        if is_due {
            self.adjust();
        }
        is_due
    }

    fn adjust(&mut self) {
        self.done = 0;
        let elapsed = std::mem::replace(&mut self.start, Instant::now()).elapsed();
        self.items = match elapsed < INTERVAL {
            true => self.most.min(2 * self.items),
            false => self.items.div_ceil(2),
        };
    }
}

impl Family {
    /// Goes through a shard of the family on all its threads. `add` folds semigroups that follow one
    /// another into a chunk, and `receive` gets the chunks on this thread, in the order of
    /// [`semigroups`](Self::semigroups). A chunk is passed on within moments, even if it is empty,
    /// and at once when `add` says that it is full.
    ///
    /// ```
    /// use numsg::{Error, Family, Shard};
    ///
    /// let mut found = Vec::new();
    /// Family::of_genus(20)?.fold_chunks(
    ///     Shard::default(),
    ///     |chunk: &mut Vec<_>, s| {
    ///         chunk.extend((s.embedding_dimension() == 2).then(|| s.to_string()));
    ///         chunk.len() == 100
    ///     },
    ///     |chunk| Ok::<_, Error>(found.extend(chunk)),
    /// )?;
    /// assert_eq!(found, ["⟨2, 41⟩", "⟨5, 11⟩"]);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The first error of `receive`, or [`Error::Stopped`].
    pub fn fold_chunks<T: Default + Send, E: From<Error>>(
        &self,
        shard: Shard,
        add: impl Fn(&mut T, &NumericalSemigroup) -> bool + Sync,
        mut receive: impl FnMut(T) -> Result<(), E>,
    ) -> Result<(), E> {
        self.progress.restart();
        let (parts, counting) = (Mutex::new(self.parts(shard)), Progress::default());
        let threads = self.thread_count();
        thread::scope(|scope| {
            let _stop_counting = StopOnDrop(&counting);
            if self.is_watched && !self.bounds.prunes_list() {
                // The search goes on without its total if no thread can be started for that.
                let _ = thread::Builder::new()
                    .spawn_scoped(scope, || self.find_total(shard, &counting));
            }
            let (queue, jobs) = sync_channel(MOST_WAITING * threads);
            let start = |_| {
                let (parts, add, queue) = (&parts, &add, queue.clone());
                let work = move || self.take_jobs(parts, &queue, add);
                thread::Builder::new().spawn_scoped(scope, work).ok()
            };
            let started = if threads > 1 {
                (0..threads).map_while(start).count()
            } else {
                0
            };
            drop(queue);
            if started > 0 {
                return jobs.into_iter().flatten().try_for_each(receive);
            }
            let mut outcome = Ok(());
            let _ = self.fold_parts(
                self.parts(shard),
                &mut Pace::new(MOST_TRIED),
                &add,
                |chunk| {
                    outcome = receive(chunk);
                    outcome.is_ok()
                },
            );
            outcome
        })?;
        Ok(self.progress.spend(0)?)
    }

    /// Tells the progress about how many semigroups a shard tries.
    fn find_total(&self, shard: Shard, counting: &Progress) {
        let unfiltered = Self::new(self.bounds.clone()).with_progress(counting);
        if let Ok(total) = unfiltered.threads(std::num::NonZeroUsize::MIN).count() {
            let share = total / u128::from(shard.count());
            self.progress
                .set_total(share.try_into().unwrap_or(u64::MAX));
        }
    }

    /// The work of one thread. It ends when there is no part left, or nobody takes its results.
    fn take_jobs<T: Default>(
        &self,
        parts: &Mutex<impl Iterator<Item = Part>>,
        queue: &SyncSender<Receiver<T>>,
        add: &impl Fn(&mut T, &NumericalSemigroup) -> bool,
    ) -> Option<()> {
        let (mut job_pace, mut chunk_pace) = (Pace::new(MOST_PARTS), Pace::new(MOST_TRIED));
        loop {
            let (sender, chunks) = sync_channel(MOST_WAITING);
            let mut parts = parts.lock().ok()?;
            let job: Vec<_> = parts.by_ref().take(job_pace.items).collect();
            job.first()?;
            queue.send(chunks).ok()?;
            drop(parts);
            let send = |chunk| sender.send(chunk).is_ok();
            (self.fold_parts(job.into_iter(), &mut chunk_pace, add, send)).ok()?;
            job_pace.adjust();
        }
    }

    /// `send` says whether to go on.
    fn fold_parts<T: Default>(
        &self,
        mut parts: impl Iterator<Item = Part>,
        pace: &mut Pace,
        add: &impl Fn(&mut T, &NumericalSemigroup) -> bool,
        mut send: impl FnMut(T) -> bool,
    ) -> Result<(), Error> {
        let (mut chunk, mut tried) = (T::default(), 0);
        let mut pass_on = |chunk: &mut T, tried: &mut usize| {
            self.progress.advance(take(tried) as u64);
            send(take(chunk)).then_some(()).ok_or(Error::Stopped)?;
            self.progress.spend(0)
        };
        parts.try_for_each(|part| {
            part(&mut |semigroup| {
                tried += 1;
                let is_full = self.filters.keep(semigroup) && add(&mut chunk, semigroup);
                if pace.is_due() || is_full {
                    pass_on(&mut chunk, &mut tried)?;
                }
                Ok(())
            })?;
            // Parts may be few and far between.
            if pace.start.elapsed() > INTERVAL {
                pace.adjust();
                pass_on(&mut chunk, &mut tried)?;
            }
            Ok::<_, Error>(())
        })?;
        pass_on(&mut chunk, &mut tried)
    }
}

struct StopOnDrop<'a>(&'a Progress);

impl Drop for StopOnDrop<'_> {
    fn drop(&mut self) {
        self.0.stop();
    }
}
