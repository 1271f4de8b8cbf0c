//! The choice of route for one factor. It depends on the request alone, never on the budget or the
//! clock, so that everyone gets the same generators.

use super::{Generators, Observer, by_coinvariants, by_secondaries};
use crate::factor::Factor;
use crate::{Budget, Certificate, Estimate, Event, Limit, Options, series};
use num_traits::ToPrimitive;

/// Below this many seconds the coinvariants are preferred anyway, for their early certificate.
const NEGLIGIBLE: f64 = 1e-3;

pub(super) struct Route<'a> {
    pub(super) factor: &'a Factor,
    pub(super) estimate: Estimate,
    /// The last degree to search, and why, if not because of the cap.
    top: usize,
    certificate: Option<Certificate>,
    /// The seconds to give the coinvariants before turning to the secondaries, if they go first.
    trial: Option<f64>,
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

impl<'a> Route<'a> {
    pub(super) fn choose(factor: &'a Factor, max_degree: Option<u32>) -> Result<Self, Limit> {
        let (bound, certificate) = bound(factor);
        let top = max_degree.map_or(bound, |cap| bound.min(cap as usize));
        let certificate = (top == bound).then_some(certificate);
        let mut route =
            Self { factor, estimate: Estimate::default(), top, certificate, trial: None };
        if factor.top(Some(top as u32)).and_then(|top| factor.is_known(top)).unwrap_or(false) {
            return Ok(route);
        }
        let coinvariants = by_coinvariants::estimate(factor, top);
        let secondaries =
            by_secondaries::estimate(factor, top).map_or(Estimate::UNBOUNDED, Estimate::finite);
        route.estimate = secondaries;
        if coinvariants.seconds <= secondaries.seconds.max(NEGLIGIBLE) {
            route.estimate = coinvariants;
            route.trial = Some(secondaries.seconds.max(3.0 * NEGLIGIBLE));
        }
        Ok(route)
    }

    pub(super) fn follow(&self, options: &Options, observer: &mut Observer) -> Generators {
        let mut found = self.search(options, observer);
        if found.degrees.len() == self.top {
            found.certificate = found.certificate.or(self.certificate);
        }
        found
    }

    fn search(&self, options: &Options, observer: &mut Observer) -> Generators {
        if let Some(trial) = self.trial {
            let allowance = Budget { seconds: trial.min(options.budget.seconds), ..options.budget };
            let found =
                by_coinvariants::run(self.factor, self.top, &allowance, self.estimate, observer);
            let overran = matches!(found.limit, Some(Limit::Cost { estimate, .. }) if estimate.seconds > trial);
            if !overran
                || trial > options.budget.seconds
                || observer.tell(Event::Restart).is_break()
            {
                return found;
            }
        }
        by_secondaries::run(self.factor, self.top, options, observer)
    }
}
