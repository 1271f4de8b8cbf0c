//! The passes that settle one factor: a first, again if its points were too few, and then one at
//! another prime to confirm the irreducibles.
//!
//! Independence modulo p proves independence over Q. But a product may be dependent only modulo p,
//! and so leave one irreducible too many.

use super::cost::{Cost, FITTED};
use super::pass::{Degree, Pass};
use super::plan::Plan;
use super::task::{Finding, Outcome, Setup};
use crate::factor::Factor;
use crate::{Budget, Event, Limit, Minimality};
use orbitsum_linalg::SecondPrime;

#[derive(Debug)]
pub(super) struct Job {
    pub(super) top: usize,
    /// The finished degrees.
    pub(super) degrees: Vec<Degree>,
    /// The pass under way, if the job is not done.
    pub(super) pass: Option<Pass>,
    pub(super) minimality: Minimality,
    pub(super) cost: Cost,
    /// The share of `cost` that is done, in seconds.
    pub(super) spent: f64,
}

/// What an outcome meant for the job.
pub(super) enum News {
    Nothing,
    Progress(usize),
    Withdrawn,
}

impl Job {
    pub(super) fn new(
        factor: &Factor,
        index: usize,
        top: usize,
        cost: Cost,
    ) -> Result<Self, Limit> {
        let minimality = Minimality::Unconfirmed;
        let mut job = Self { top, degrees: Vec::new(), pass: None, minimality, cost, spent: 0.0 };
        if factor.is_known(top)? {
            job.fill_by_theorem(factor)?;
        } else {
            job.start(factor, [index, 0], 0, top)?;
        }
        Ok(job)
    }

    /// Over the primaries, the invariants of Aₙ are 1 and the orbit sum of x₁ⁿ⁻¹ x₂ⁿ⁻² ⋯ xₙ₋₁.
    fn fill_by_theorem(&mut self, factor: &Factor) -> Result<(), Limit> {
        self.degrees = vec![Degree::default(); self.top + 1];
        self.degrees[0].secondaries.push(Vec::new());
        if self.top > 0 && self.top + 1 == factor.counts()?.len() {
            let staircase = (0..factor.group.degree() as u8).rev().collect();
            self.degrees[self.top] =
                Degree { irreducibles: vec![staircase], secondaries: vec![vec![0]] };
        }
        self.minimality = Minimality::Proved;
        self.spent = self.cost.estimate.seconds;
        Ok(())
    }

    fn start(
        &mut self,
        factor: &Factor,
        [index, prime]: [usize; 2],
        attempt: u32,
        top: usize,
    ) -> Result<(), Limit> {
        let plan = Plan::new(factor, top)?;
        let pass = self.pass.as_ref().map_or(0, |last| last.setup.pass + 1);
        let setup =
            Setup { factor: index, prime, pass, attempt, sample: plan.sample(factor, attempt) };
        let known = self.degrees.iter().flat_map(|degree| &degree.irreducibles);
        let hints = known.map(|monomial| (factor.multidegree(monomial), monomial.clone()));
        self.pass = Some(Pass::new(setup, plan, hints));
        Ok(())
    }

    pub(super) fn is_listed(&self) -> bool {
        self.degrees.len() > self.top
    }

    pub(super) fn finish(
        &mut self,
        factor: &Factor,
        outcome: Outcome,
        budget: &Budget,
    ) -> Result<News, Limit> {
        let confirming = self.is_listed();
        let Some(pass) = self.pass.as_mut().filter(|pass| pass.setup == outcome.setup) else {
            return Ok(News::Nothing);
        };
        let Setup { factor: index, prime, attempt, .. } = pass.setup;
        let (finding, top) = (outcome.result?, pass.plan.top);
        if finding == Finding::Stalled {
            Cost::of(&FITTED, factor, top, attempt + 1)?.estimate.within(budget)?;
            self.start(factor, [index, prime], attempt + 1, top)?;
            return Ok(News::Nothing);
        }
        let (first, before) = (pass.closed, pass.found(outcome.piece));
        let closed = pass.record(outcome.piece, finding);
        let piece = &pass.plan.pieces[outcome.piece];
        self.spent += self.cost.of_invariants(piece, pass.found(outcome.piece) - before);
        let (worked_on, is_done) = (piece.degree, pass.is_done());
        for (d, degree) in (first..).zip(closed) {
            let Some(known) = self.degrees.get(d) else {
                self.degrees.push(degree);
                continue;
            };
            match SecondPrime::compare(&known.irreducibles.len(), &degree.irreducibles.len()) {
                SecondPrime::Agrees => {}
                SecondPrime::IsUnlucky => return self.confirm(factor, [index, prime + 1], attempt),
                SecondPrime::Overrules => {
                    self.degrees.clear();
                    self.spent = 0.0;
                    self.start(factor, [index, prime], attempt, self.top)?;
                    return Ok(News::Withdrawn);
                }
            }
        }
        if is_done && confirming {
            (self.pass, self.minimality) = (None, Minimality::Confirmed);
        } else if is_done {
            self.confirm(factor, [index, prime + 1], attempt)?;
        }
        Ok(News::Progress(worked_on))
    }

    fn confirm(
        &mut self,
        factor: &Factor,
        [index, prime]: [usize; 2],
        attempt: u32,
    ) -> Result<News, Limit> {
        let has_irreducibles = |degree: &Degree| !degree.irreducibles.is_empty();
        let first = self.degrees.iter().position(has_irreducibles).unwrap_or(1);
        let last = self.degrees.iter().rposition(has_irreducibles).unwrap_or(0);
        if last < 2 * first {
            // There are no products in those degrees.
            (self.pass, self.minimality) = (None, Minimality::Proved);
        } else if factor.fields().nth(prime).is_some() {
            self.start(factor, [index, prime], attempt, last)?;
        } else {
            self.pass = None;
        }
        Ok(News::Nothing)
    }

    /// The progress in a degree of this factor, with the share of all jobs that is done.
    pub(super) fn progress(&self, degree: usize, fraction: f64) -> Event {
        let tally = match (self.degrees.get(degree), &self.pass) {
            (Some(Degree { irreducibles, secondaries }), _) => {
                [secondaries.len() - irreducibles.len(), irreducibles.len()]
                    .map(|count| count as u64)
            }
            (None, pass) => pass.as_ref().map_or([0; 2], |pass| pass.tallies[degree]),
        };
        Event::Progress {
            degree: degree as u32,
            products: tally[0],
            irreducibles: tally[1],
            fraction,
        }
    }
}
