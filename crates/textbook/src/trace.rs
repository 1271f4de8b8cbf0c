//! A run of the algorithm as numbered steps.

use std::ops::ControlFlow;

use num_traits::Signed;
use orbitsum_invariants::{Ring, Secondaries};

use crate::algorithm::Run;
use crate::entry::Entry;
use crate::limit::TextbookLimit;
use crate::staircase;
use crate::step::{Action, Candidate, Step, Summand, Verdict};

/// The steps of the textbook method. Each degree has one to begin, one per candidate and one to
/// end; one more finishes the run.
///
/// Only verdicts are stored. Vectors and combinations are worked out for the step that is asked for.
pub struct Trace {
    run: Run,
    heights: Vec<u8>,
}

impl Trace {
    pub fn new(ring: &Ring, max_degree: Option<u32>) -> Result<Self, TextbookLimit> {
        let run = Run::new(ring, max_degree, &mut |_| ControlFlow::Continue(()))?;
        Ok(Self { run, heights: staircase::heights(ring.blocks()) })
    }

    pub fn answer(&self) -> &Secondaries {
        &self.run.answer
    }

    /// The staircase: the highest exponent that a candidate may give to each variable.
    pub fn staircase(&self) -> &[u8] {
        &self.heights
    }

    /// The number of the step that begins each degree, and then that of the last step.
    pub fn milestones(&self) -> Vec<usize> {
        let mut milestones = vec![0];
        for (degree, round) in self.run.rounds.iter().enumerate() {
            milestones.push(milestones[degree] + round.tried.len() + 2);
        }
        milestones
    }

    /// The step with this number, from 0. Any number past the end gives the last step.
    pub fn step(&mut self, number: usize) -> Result<Step, TextbookLimit> {
        let milestones = self.milestones();
        let rounds = &self.run.rounds;
        let degree =
            (milestones.partition_point(|&first| first <= number) - 1).min(rounds.len() - 1);
        let round = &rounds[degree];
        let done = number - milestones[degree];
        let accepted = round.tried.iter().take(done).filter(|(_, is_new)| *is_new).count();
        let mut step = Step {
            degree: degree as u32,
            action: Action::Begin,
            inherited: round.inherited.clone(),
            found: round.found.clone().take(accepted).collect(),
            target: round.inherited.len() + round.found.len(),
        };
        if let Some(place) = done.checked_sub(1) {
            step.action = match round.tried.get(place).cloned() {
                Some((candidate, is_new)) => {
                    self.trial(candidate, step.found.last().copied().filter(|_| is_new))?
                }
                None if place == round.tried.len() => Action::Full,
                None => Action::Finish,
            };
        }
        Ok(step)
    }

    fn trial(
        &mut self,
        candidate: Candidate,
        name: Option<usize>,
    ) -> Result<Action, TextbookLimit> {
        let run = &mut self.run;
        let factors = run.factors(&candidate);
        let vector = run.table.values(&factors, &run.points)?;
        let verdict = name.map(Verdict::New).unwrap_or_else(|| {
            // The span has grown since, but a combination of a basis is unique.
            let span = run.spans.entry(run.class(&factors)).or_default();
            let combination = span.combination(&vector).expect("a rejected vector lies in E_d");
            let summands = combination.into_iter().map(|(secondary, coefficient)| Summand {
                negative: coefficient.is_negative(),
                numerator: coefficient.numer().magnitude().to_string(),
                denominator: coefficient.denom().to_string(),
                secondary,
            });
            Verdict::Dependent(summands.collect())
        });
        Ok(Action::Try { candidate, vector: vector.iter().map(Entry::new).collect(), verdict })
    }
}
