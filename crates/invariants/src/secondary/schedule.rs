//! The coordinator's side: it hands out tasks and assembles the answer, but eliminates nothing.

use super::cost::FITTED;
use super::job::{Job, News};
use super::listing::Listing;
use super::task::{Outcome, Task};
use crate::factor::Factor;
use crate::{Event, Limit, Minimality, Options, Ring, Secondaries};

/// A computation of secondary invariants by workers that share no memory.
///
/// Give each worker a [`Solver`](super::Solver) and one task at a time. After every
/// [`finish`](Self::finish), offer [`next_task`](Self::next_task) to all the idle ones. The answer
/// does not depend on their number or their timing.
#[derive(Debug)]
pub struct Schedule {
    ring: Ring,
    options: Options,
    /// Residue class c belongs to worker c modulo this, if the workers cannot swap eliminations.
    pub(super) owners: Option<usize>,
    jobs: Vec<Job>,
    pub(super) listing: Listing,
    top: usize,
    pub(crate) limit: Option<Limit>,
    /// Degrees that needed no work, and are not reported yet.
    pub(super) unreported: Vec<Event>,
}

impl Schedule {
    /// Refuses a job that is expected to pass the budget.
    pub fn new(ring: &Ring, options: &Options, workers: usize) -> Result<Self, Limit> {
        let (estimate, costs) = ring.costs(&FITTED, options.max_degree)?;
        estimate.within(&options.budget)?;
        let job = |(index, cost)| {
            let factor: &Factor = &ring.factors()[index];
            Job::new(factor, index, factor.top(options.max_degree)?, cost)
        };
        let mut schedule = Self {
            ring: ring.clone(),
            options: options.clone(),
            owners: Some(workers.max(1)),
            jobs: costs.into_iter().enumerate().map(job).collect::<Result<_, _>>()?,
            listing: Listing::default(),
            top: crate::series::top(ring.secondary_counts()?, options.max_degree),
            limit: None,
            unreported: Vec::new(),
        };
        schedule.unreported = schedule.list();
        Ok(schedule)
    }

    /// Work for an idle worker, counted from 0, if any of its work is ready.
    pub fn next_task(&mut self, worker: usize) -> Option<Task> {
        let owners = self.owners;
        let mut passes: Vec<_> = self.jobs.iter_mut().filter_map(|job| job.pass.as_mut()).collect();
        tiny_sort::stable::sort_by(&mut passes, |a, b| {
            (a.setup.prime, a.closed).cmp(&(b.setup.prime, b.closed))
        });
        let owns = |class: usize| owners.is_none_or(|owners| class % owners == worker);
        passes.into_iter().find_map(|pass| pass.next_task(worker, owns))
    }

    /// Takes in what a worker found.
    pub fn finish(&mut self, outcome: Outcome) -> Vec<Event> {
        let mut events = std::mem::take(&mut self.unreported);
        let was_listed = self.jobs.iter().all(Job::is_listed);
        let index = outcome.setup.factor;
        match self.jobs[index].finish(&self.ring.factors()[index], outcome, &self.options.budget) {
            Ok(News::Nothing) => {}
            Ok(News::Progress(degree)) => {
                events.push(self.jobs[index].progress(degree, self.fraction()))
            }
            Ok(News::Withdrawn) => {
                self.listing = Listing::default();
                events.push(Event::Restart);
            }
            Err(limit) => {
                self.limit = Some(limit);
                self.jobs.iter_mut().for_each(|job| job.pass = None);
            }
        }
        events.extend(self.list());
        if !was_listed && self.jobs.iter().all(Job::is_listed) && !self.is_done() {
            events.push(Event::Confirming);
        }
        events
    }

    fn list(&mut self) -> Vec<Event> {
        let unlisted = self.jobs.iter().filter(|job| !job.is_listed());
        let ready = unlisted.map(|job| job.degrees.len()).min().unwrap_or(self.top + 1);
        let (factors, n) = (self.ring.factors(), self.ring.group().degree());
        (self.listing.degrees..ready).map(|_| self.listing.extend(factors, &self.jobs, n)).collect()
    }

    fn fraction(&self) -> f64 {
        let whole = |job: &Job| job.cost.estimate.seconds;
        let spent = |job: &Job| {
            if job.pass.is_some() { job.spent.min(0.99 * whole(job)) } else { whole(job) }
        };
        self.jobs.iter().map(spent).sum::<f64>() / self.jobs.iter().map(whole).sum::<f64>()
    }

    /// Whether no work is left. A job that theorems settle is done from the start.
    pub fn is_done(&self) -> bool {
        self.jobs.iter().all(|job| job.pass.is_none())
    }

    /// The finished degrees.
    pub fn into_answer(mut self) -> Secondaries {
        let listing = std::mem::take(&mut self.listing);
        self.answer(listing)
    }

    pub(super) fn answer(&self, listing: Listing) -> Secondaries {
        Secondaries {
            through_degree: listing.degrees.saturating_sub(1) as u32,
            complete: self.ends_at(listing.degrees),
            irreducibles: listing.irreducibles,
            secondaries: listing.secondaries,
            minimality: self.minimality(),
            limit: self.limit.clone(),
        }
    }

    fn ends_at(&self, degrees: usize) -> bool {
        self.ring.secondary_counts().map(<[_]>::len) == Ok(degrees)
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.ends_at(self.listing.degrees)
    }

    pub(crate) fn minimality(&self) -> Minimality {
        self.jobs.iter().map(|job| job.minimality).min().unwrap_or(Minimality::Proved)
    }
}
