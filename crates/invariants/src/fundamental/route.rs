//! The way to one factor's generators. It decides the cost and the certificate, never the list.

use super::by_blocks::ByBlocks;
use super::by_coinvariants::{self, ByCoinvariants, Ending};
use super::by_secondaries::{self, BySecondaries};
use super::naming::{self, Naming, has_quick_secondaries};
use super::{Generators, Tell};
use crate::factor::Factor;
use crate::{Certificate, Estimate, Event, Limit, Options, series};
use num_traits::ToPrimitive;
use std::ops::ControlFlow;

/// Below this many seconds it is not worth pricing another route.
const NEGLIGIBLE: f64 = 3e-3;
/// An algebra that is named by standard monomials is small, and priced at no more than this.
const STANDARD_BYTES: f64 = 4e8;

#[derive(Debug)]
pub(super) struct Route {
    pub(super) estimate: Estimate,
    /// The cost up to one degree past the cap, if the run has shown it.
    pub(super) next: Option<Estimate>,
    /// The last degree to search, and why, if not because of the cap.
    top: usize,
    certificate: Option<Certificate>,
    state: State,
}

#[derive(Debug)]
enum State {
    Coinvariants(Box<ByCoinvariants>),
    Secondaries(Option<Box<BySecondaries>>),
    Blocks(Box<ByBlocks>),
    Ended,
}

/// A degree that no generator passes, and the reason.
pub(super) fn bound(factor: &Factor) -> (usize, Certificate) {
    let secondaries =
        factor.top(None).unwrap_or_else(|_| series::vandermonde_degree(&factor.blocks));
    let hironaka = factor.blocks.iter().map(Vec::len).fold(secondaries, usize::max);
    match factor.group.order().to_usize() {
        Some(order) if order < hironaka => (order, Certificate::Noether),
        _ => (hironaka, Certificate::Hironaka),
    }
}

impl Route {
    pub(super) fn choose(factor: &Factor, max_degree: Option<u32>) -> Result<Self, Limit> {
        let (bound, certificate) = bound(factor);
        let top = max_degree.map_or(bound, |cap| bound.min(cap as usize));
        let certificate = (top == bound).then_some(certificate);
        let route = |estimate, state| Ok(Self { estimate, next: None, top, certificate, state });
        let coinvariants = |estimate: Estimate, naming, patience| {
            let own = ByCoinvariants::new(naming, top, estimate, patience);
            route(estimate, State::Coinvariants(Box::new(own)))
        };
        match factor.naming() {
            naming @ Naming::Standard { trial } => {
                let through = if trial.is_some() { bound } else { top };
                let Estimate { seconds, bytes } =
                    by_coinvariants::estimate(factor, through, naming);
                // These algebras end early, as the model that chose their naming supposes.
                let seconds = seconds.min(naming::coinvariants(factor));
                let bytes = bytes.min(STANDARD_BYTES);
                coinvariants(Estimate { seconds, bytes }, naming, f64::MAX)
            }
            Naming::Blocks => {
                let own = ByBlocks::new(factor, top, top == bound);
                route(own.estimate()?, State::Blocks(Box::new(own)))
            }
            Naming::Shapes => {
                if factor
                    .top(Some(top as u32))
                    .and_then(|top| factor.is_known(top))
                    .unwrap_or(false)
                {
                    return route(Estimate::default(), State::Secondaries(None));
                }
                let secondaries = by_secondaries::estimate(factor, top)
                    .map_or(Estimate::UNBOUNDED, Estimate::finite);
                if secondaries.seconds > NEGLIGIBLE
                    && !(top == bound && has_quick_secondaries(factor))
                {
                    let estimate = by_coinvariants::estimate(factor, top, Naming::Shapes);
                    let seconds = by_coinvariants::uncorrected_seconds(factor, top);
                    if seconds.unwrap_or(estimate.seconds) <= secondaries.seconds {
                        return coinvariants(estimate, Naming::Shapes, secondaries.seconds);
                    }
                }
                route(secondaries, State::Secondaries(None))
            }
        }
    }

    /// The route's own search, if that is through the coinvariants.
    pub(super) fn coinvariants(&mut self) -> Option<&mut ByCoinvariants> {
        if let State::Coinvariants(own) = &mut self.state { Some(own) } else { None }
    }

    /// Goes on until the route ends, or `tell` pauses it.
    pub(super) fn resume(
        &mut self,
        factor: &Factor,
        options: &Options,
        found: &mut Generators,
        tell: Tell,
    ) -> ControlFlow<()> {
        loop {
            match &mut self.state {
                State::Coinvariants(own) => match own.resume(factor, options, found, tell)? {
                    Ending::Finished => self.next = own.next_degree(),
                    Ending::Overran => {
                        (self.state, *found) = (State::Secondaries(None), Generators::none());
                        tell(found, Event::Restart)?;
                        continue;
                    }
                },
                State::Secondaries(Some(own)) => own.resume(factor, found, tell)?,
                State::Secondaries(own) => match BySecondaries::new(factor, self.top, options) {
                    Ok(new) => {
                        *own = Some(Box::new(new));
                        continue;
                    }
                    Err(limit) => found.limit = Some(limit),
                },
                State::Blocks(own) => own.resume(factor, options, found, tell)?,
                State::Ended => return ControlFlow::Continue(()),
            }
            if found.degrees.len() == self.top {
                found.certificate = found.certificate.or(self.certificate);
            }
            self.state = State::Ended;
        }
    }
}
