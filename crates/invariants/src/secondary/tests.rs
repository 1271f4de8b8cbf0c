//! Mishaps too rare to wait for, brought about by tampering with the tasks.

use super::task::{Finding, Work};
use super::*;
use crate::{Minimality, Primaries};
use orbitsum_groups::Group;

/// The events and the answer for C₆, with each task passed through `solve`.
fn run(mut solve: impl FnMut(&mut Solver, Task) -> Outcome) -> (Vec<Event>, Secondaries) {
    let rotation = Permutation::from_images(vec![1, 2, 3, 4, 5, 0]).unwrap();
    let ring = Ring::new(Group::new(6, vec![rotation]).unwrap(), Primaries::Orbits);
    let mut schedule = Schedule::new(&ring, &Options::default(), 1).unwrap();
    let mut solver = Solver::new(&ring);
    let mut events = Vec::new();
    while let Some(task) = schedule.next_task(0) {
        events.extend(schedule.finish(solve(&mut solver, task)));
    }
    (events, schedule.into_answer())
}

#[test]
fn an_unlucky_prime_is_outvoted() {
    let (_, honest) = run(Solver::solve);
    for unlucky in [0, 1] {
        let mut primes = Vec::new();
        let (events, answer) = run(|solver, mut task| {
            primes.push(task.setup.prime);
            // The second product of degree 4 comes out dependent on the first.
            if let Work::Products(products) = &mut task.work
                && task.setup.prime == unlucky
                && products[0] == [0, 0]
            {
                products[1] = vec![0, 0];
            }
            solver.solve(task)
        });
        assert_eq!(answer.irreducibles.len(), honest.irreducibles.len());
        assert_eq!((answer.complete, answer.minimality), (true, Minimality::Confirmed));
        assert_eq!(events.contains(&Event::Restart), unlucky == 0);
        assert_eq!(primes.last(), Some(&2));
    }
}

#[test]
fn a_stall_changes_nothing_but_the_points() {
    let (_, honest) = run(Solver::solve);
    let (events, answer) = run(|solver, task| {
        let outcome = solver.solve(task);
        let stalls = outcome.setup.attempt == 0 && outcome.piece == 4;
        if stalls { Outcome { result: Ok(Finding::Stalled), ..outcome } } else { outcome }
    });
    assert_eq!(answer, honest);
    let degrees = events.iter().filter(|event| matches!(event, Event::Secondaries { .. }));
    assert_eq!(degrees.count(), honest.through_degree as usize + 1);
}

#[test]
fn a_failed_allocation_keeps_the_finished_degrees() {
    let (_, honest) = run(Solver::solve);
    let (_, answer) = run(|solver, task| match solver.solve(task) {
        outcome if outcome.piece == 4 => Outcome { result: Err(Limit::Memory), ..outcome },
        outcome => outcome,
    });
    assert_eq!((answer.complete, answer.through_degree), (false, 4));
    assert_eq!(answer.limit, Some(Limit::Memory));
    assert!(honest.secondaries.starts_with(&answer.secondaries));
}
