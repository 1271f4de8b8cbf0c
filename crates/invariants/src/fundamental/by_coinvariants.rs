//! Generators from the coinvariant algebra: a first pass that names them, and then a pass at a
//! second prime that only counts them.
//!
//! Generating modulo p proves generating over Q. Minimality is what the second prime confirms.

mod cost;
mod names;
mod odds;
mod second;
mod split;
#[cfg(test)]
mod tests;

pub(super) use cost::{estimate, uncorrected_seconds};
pub use second::{SecondCounts, SecondPass};
pub(crate) use split::Split;

use super::naming::{self, Naming};
use super::{Generators, Tell, progress};
use crate::factor::Factor;
use crate::{Certificate, Estimate, Event, Minimality, Options};
use names::Names;
use orbitsum_groups::Monomial;
use orbitsum_linalg::{Field, SecondPrime};
use orbitsum_quotient::Coinvariants;
use std::ops::ControlFlow;

/// A pass that takes less than this many seconds is not worth new variables.
const TOO_SHORT_TO_SPLIT: f64 = 2e-3;

pub(super) enum Ending {
    Finished,
    /// The secondaries are cheaper after all.
    Overran,
}

#[derive(Debug)]
pub(super) struct ByCoinvariants {
    naming: Naming,
    top: usize,
    expected: Estimate,
    /// The seconds after which the secondaries would be cheaper.
    patience: f64,
    /// The number of primes tried, and the pass at the last.
    primes: usize,
    pass: Option<Pass>,
    /// The seconds of each degree of the naming pass, and of all passes so far.
    seconds: Vec<f64>,
    spent: f64,
    bytes: f64,
    /// What a trial has been charged, and the degrees that wait for its verdict.
    charged: f64,
    withheld: Vec<Vec<Monomial>>,
    /// The counts at the second prime, if they were found elsewhere.
    pub(super) second: SecondCounts,
}

#[derive(Debug)]
struct Pass {
    field: Field,
    algebra: Coinvariants<Field>,
    /// The orbit of each part of the variables.
    orbits: Vec<usize>,
    is_confirming: bool,
    /// The degree under way, its price, and the choice of its generators once they are counted.
    degree: usize,
    price: Option<f64>,
    names: Option<Names>,
}

impl ByCoinvariants {
    pub(super) fn new(naming: Naming, top: usize, expected: Estimate, patience: f64) -> Self {
        let (seconds, withheld) = (Vec::new(), Vec::new());
        let [spent, bytes, charged] = [0.0; 3];
        Self {
            naming,
            top,
            expected,
            patience,
            primes: 0,
            pass: None,
            seconds,
            spent,
            bytes,
            charged,
            withheld,
            second: SecondCounts::default(),
        }
    }

    /// Whether a second prime is needed, and costs enough to be worth a worker.
    pub(super) fn can_share(&self, factor: &Factor) -> bool {
        self.naming == Naming::Shapes && !is_abelian(factor)
    }

    pub(super) fn second_pass(&self, factor: &Factor, bytes: f64) -> Option<SecondPass> {
        SecondPass::new(factor, self.top, bytes)
    }

    /// Begins a pass at the prime of this number, if there is one.
    fn start(
        &mut self,
        factor: &Factor,
        prime: usize,
        is_confirming: bool,
        threads: usize,
    ) -> bool {
        self.pass = None;
        let is_split =
            self.naming == Naming::Shapes || is_confirming && self.spent > TOO_SHORT_TO_SPLIT;
        let Some(field) = split::field(factor, self.naming, prime) else { return false };
        let (representation, orbits) = split::representation(factor, field, is_split);
        let algebra = Coinvariants::new(representation, threads);
        self.primes = prime + 1;
        self.pass = Some(Pass {
            field,
            algebra,
            orbits,
            is_confirming,
            degree: 1,
            price: None,
            names: None,
        });
        true
    }

    pub(super) fn resume(
        &mut self,
        factor: &Factor,
        options: &Options,
        found: &mut Generators,
        tell: Tell,
    ) -> ControlFlow<(), Ending> {
        if self.primes == 0 && self.top > 0 {
            self.start(factor, 0, false, options.threads);
        }
        while let Some(pass) = &mut self.pass {
            let (degree, is_confirming) = (pass.degree, pass.is_confirming);
            // If those counts differ, the pass here finds which prime is at fault.
            if is_confirming && self.primes == 2 && self.second.confirm(&found.degrees) {
                (found.minimality, self.pass) = (Minimality::Confirmed, None);
                break;
            }
            if pass.price.is_none()
                && let Some(ending) = self.price(factor, options, found)
            {
                return ControlFlow::Continue(ending);
            }
            let news = if is_confirming {
                self.confirm(factor, options, found, tell)?
            } else {
                self.name(factor, options, found, tell)?
            };
            tell(found, news.unwrap_or(progress(degree + 1, self.fraction(0.0))))?;
        }
        ControlFlow::Continue(Ending::Finished)
    }

    fn fraction(&self, more: f64) -> f64 {
        let pass =
            self.pass.as_ref().map_or(1.0, |pass| if pass.is_confirming { 1.2 } else { 2.0 });
        ((self.spent + more) / self.expected.seconds.max(pass * (self.spent + more))).min(0.99)
    }

    /// Prices the next degree. A naming pass ends before one that costs too much.
    fn price(
        &mut self,
        factor: &Factor,
        options: &Options,
        found: &mut Generators,
    ) -> Option<Ending> {
        let pass = self.pass.as_mut()?;
        let quotient = pass.algebra.quotient();
        let work = quotient.work();
        pass.price =
            Some(cost::seconds(&work, self.naming == Naming::Shapes && !pass.is_confirming));
        if pass.is_confirming {
            return None;
        }
        if let Naming::Standard { trial: Some(trial) } = self.naming {
            self.charged +=
                naming::next_degree(factor, quotient, split::irredundant(&factor.group).len());
            if self.charged > trial {
                return Some(Ending::Overran);
            }
        }
        self.bytes = cost::bytes(quotient, &work);
        let estimate = Estimate { seconds: self.spent + pass.price?, bytes: self.bytes };
        if estimate.seconds > self.patience {
            return Some(Ending::Overran);
        }
        found.limit = estimate.within(&options.budget).err();
        found.limit.is_some().then_some(Ending::Finished)
    }

    /// Builds the degree under way, and gives the number of its generators.
    fn count(&mut self, found: &Generators, tell: Tell) -> ControlFlow<(), usize> {
        let price = self.pass.as_ref().and_then(|pass| pass.price).unwrap_or(0.0);
        let (from, to) = (self.fraction(0.0), self.fraction(price));
        let Some(Pass { algebra, degree, .. }) = &mut self.pass else {
            return ControlFlow::Continue(0);
        };
        let count = algebra
            .advance(&mut |done| tell(found, progress(*degree, from + done * (to - from))))?;
        algebra.divide_by_invariants();
        self.spent += price;
        ControlFlow::Continue(count)
    }

    /// Finishes a degree of the naming pass.
    fn name(
        &mut self,
        factor: &Factor,
        options: &Options,
        found: &mut Generators,
        tell: Tell,
    ) -> ControlFlow<(), Option<Event>> {
        if self.pass.as_ref().is_some_and(|pass| pass.names.is_none()) {
            self.count(found, tell)?;
        }
        let (fraction, bytes) = (self.fraction(0.0), self.bytes - cost::BASE_BYTES);
        let Some(pass) = &mut self.pass else { return ControlFlow::Continue(None) };
        let names = pass.names.get_or_insert_with(|| match self.naming {
            Naming::Shapes => {
                Names::by_shapes(factor, pass.field, &pass.algebra, &pass.orbits, bytes)
            }
            _ => Names::standard(factor, pass.field, &pass.algebra),
        });
        while names.choose_more(factor, &pass.algebra, &pass.orbits) {
            tell(found, progress(pass.degree, fraction))?;
        }
        self.withheld.extend(pass.names.take().map(Names::into_chosen));
        self.seconds.extend(pass.price.take());
        let (is_zero, degree) = (pass.algebra.is_zero(), pass.degree);
        pass.degree += 1;

        // A trial must run to the end, whatever the cap, before its names can be trusted.
        let is_trial = matches!(self.naming, Naming::Standard { trial: Some(_) });
        let is_last =
            is_zero || degree == if is_trial { super::route::bound(factor).0 } else { self.top };
        if is_last || !is_trial {
            found.degrees.append(&mut self.withheld);
            found.degrees.truncate(self.top);
        }
        if !is_last {
            return ControlFlow::Continue(None);
        }
        found.certificate = (is_zero && degree <= self.top).then_some(Certificate::Coinvariants);
        if is_plainly_minimal(factor, found) {
            (found.minimality, self.pass) = (Minimality::Proved, None);
            return ControlFlow::Continue(None);
        }
        let goes_on = self.start(factor, self.primes, true, options.threads);
        ControlFlow::Continue(goes_on.then_some(Event::Confirming))
    }

    /// Finishes a degree of a confirming pass.
    fn confirm(
        &mut self,
        factor: &Factor,
        options: &Options,
        found: &mut Generators,
        tell: Tell,
    ) -> ControlFlow<(), Option<Event>> {
        let count = self.count(found, tell)?;
        let Some(pass) = &mut self.pass else { return ControlFlow::Continue(None) };
        let later = &found.degrees[pass.degree - 1..];
        (pass.degree, pass.price) = (pass.degree + 1, None);
        match SecondPrime::compare(&later[0].len(), &count) {
            SecondPrime::Agrees if later[1..].iter().all(Vec::is_empty) => {
                (found.minimality, self.pass) = (Minimality::Confirmed, None);
            }
            SecondPrime::Agrees => {}
            SecondPrime::IsUnlucky => drop(self.start(factor, self.primes, true, options.threads)),
            SecondPrime::Overrules => {
                let prime = self.primes - 1;
                (*self, *found) = (
                    Self::new(self.naming, self.top, self.expected, self.patience),
                    Generators::none(),
                );
                self.start(factor, prime, false, options.threads);
                return ControlFlow::Continue(Some(Event::Restart));
            }
        }
        ControlFlow::Continue(None)
    }

    /// The cost with one more degree, if that grows as the last did.
    pub(super) fn next_degree(&self) -> Option<Estimate> {
        let [.., before, last] = self.seconds[..] else { return None };
        let (all, growth) = (self.seconds.iter().sum::<f64>(), last / before);
        let seconds = self.spent * (all + last * growth) / all;
        (self.seconds.len() == self.top)
            .then_some(Estimate { seconds, bytes: self.bytes * growth.max(1.0) })
    }
}

/// Orbit sums of degree 1 are independent, and there are no fewer generators than variables. An
/// abelian group is diagonal over an extension, where the same monomials generate for any prime.
fn is_plainly_minimal(factor: &Factor, found: &Generators) -> bool {
    let count: usize = found.degrees.iter().map(Vec::len).sum();
    found.degrees.len() <= 1
        || found.certificate.is_some() && count == factor.group.degree()
        || is_abelian(factor)
}

fn is_abelian(factor: &Factor) -> bool {
    let generators = factor.group.generators();
    generators.iter().all(|g| generators.iter().all(|h| g.then(h) == h.then(g)))
}
