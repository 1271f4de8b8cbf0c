//! Runs a schedule on native threads. They share memory, so any thread can take any class.

use super::{Schedule, Solver};
use crate::Event;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc;
use std::thread;

/// A transitive group has at most this many residue classes to work on.
const MAX_THREADS: usize = 64;

/// Works until the schedule is done or `report` says to stop. Returns false, having done nothing,
/// if the system gives no thread.
pub(super) fn run(
    schedule: &mut Schedule,
    solver: &Solver,
    threads: usize,
    report: &mut dyn FnMut(Vec<Event>) -> bool,
) -> bool {
    schedule.owners = None;
    thread::scope(|scope| {
        let (outbox, outcomes) = mpsc::channel();
        let spawn = |worker: usize| {
            let (inbox, tasks) = mpsc::channel();
            let (mut solver, outbox) = (solver.partner(), outbox.clone());
            let work = move || {
                let solve = |task| catch_unwind(AssertUnwindSafe(|| solver.solve(task)));
                tasks.into_iter().map(solve).all(|outcome| outbox.send((worker, outcome)).is_ok())
            };
            thread::Builder::new().spawn_scoped(scope, work).ok().map(|_| inbox)
        };
        let inboxes: Vec<_> = (0..threads.min(MAX_THREADS)).map_while(spawn).collect();
        let mut idle: Vec<usize> = (0..inboxes.len()).rev().collect();
        let mut events = Vec::new();
        loop {
            while let Some(&worker) = idle.last()
                && let Some(task) = schedule.next_task(worker)
                && inboxes[worker].send(task).is_ok()
            {
                idle.pop();
            }
            let going = report(events) && idle.len() < inboxes.len();
            let Some((worker, outcome)) = going.then(|| outcomes.recv().ok()).flatten() else {
                return !inboxes.is_empty();
            };
            idle.push(worker);
            events = schedule.finish(outcome.unwrap_or_else(|panic| resume_unwind(panic)));
        }
    })
}
