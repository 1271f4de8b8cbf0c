//! The answer is the same however the work is shared out, capped or stopped.

use crate::{fundamental, ring, secondaries};
use orbitsum_groups::Random;
use orbitsum_invariants::{Event, Options, Ring, Schedule, Secondaries, Solver};
use std::ops::ControlFlow;

const GROUPS: [&str; 6] = ["7T1", "8T25", "10T20", "A3B2", "C4 x C5 x A9", "(1,2,3,4)(5,6,7,8)"];

/// Workers finish in a random order. Also returns the most that were busy at once.
fn pooled(ring: &Ring, workers: usize) -> (Secondaries, usize) {
    let mut random = Random::new(workers as u64);
    let mut schedule = Schedule::new(ring, &Options::default(), workers).unwrap();
    let mut solvers: Vec<_> = (0..workers).map(|_| Solver::new(ring)).collect();
    let (mut out, mut most) = (Vec::new(), 0);
    while !schedule.is_done() {
        for (worker, solver) in solvers.iter_mut().enumerate() {
            if out.iter().all(|&(busy, _)| busy != worker) {
                out.extend(schedule.next_task(worker).map(|task| (worker, solver.solve(task))));
            }
        }
        most = most.max(out.len());
        schedule.finish(out.swap_remove(random.below(out.len() as u64) as usize).1);
    }
    (schedule.into_answer(), most)
}

#[test]
fn any_number_of_workers_or_threads() {
    for ring in GROUPS.map(ring) {
        let alone = secondaries(&ring, None);
        for count in [2, 3, 8] {
            assert_eq!(pooled(&ring, count).0, alone);
            let options = Options { threads: count, ..Options::default() };
            assert_eq!(
                ring.secondaries(&options, &mut |_| ControlFlow::Continue(())).unwrap(),
                alone
            );
        }
    }
}

#[test]
fn eight_workers_are_busy_at_once() {
    assert_eq!(pooled(&ring("8T1"), 8).1, 8);
}

#[test]
fn a_cap_gives_the_start_of_the_whole_answer() {
    for ring in GROUPS.map(ring) {
        let whole = secondaries(&ring, None);
        for cap in [0, 1, 4, 7] {
            let part = secondaries(&ring, Some(cap));
            let count: num_bigint::BigUint =
                ring.secondary_counts().unwrap()[..=cap as usize].iter().sum();
            assert_eq!(
                (part.complete, part.through_degree, count),
                (false, cap, part.secondaries.len().into())
            );
            assert!(whole.secondaries.starts_with(&part.secondaries));
            assert!(whole.irreducibles.starts_with(&part.irreducibles));
        }
    }
}

#[test]
fn events_list_the_generators_and_a_stop_keeps_them() {
    for ring in GROUPS.map(ring) {
        let whole = fundamental(&ring, None);
        for stop in [2, u32::MAX] {
            let mut seen = Vec::new();
            let found = ring.fundamental(&Options::default(), &mut |event| match event {
                Event::Generators { degree, generators } => {
                    seen.push(generators);
                    assert_eq!(seen.len(), degree as usize);
                    if degree == stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
                }
                _ => ControlFlow::Continue(()),
            });
            let found = found.unwrap();
            assert_eq!(found.generators, seen.concat());
            assert!(whole.generators.starts_with(&found.generators));
            assert_eq!(found.certificate.is_some(), stop == u32::MAX);
        }
        assert_eq!(fundamental(&ring, Some(0)).generators, []);
    }
}
