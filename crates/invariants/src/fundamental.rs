//! Minimal generating sets of orbit sums.
//!
//! Each direct factor takes the cheaper of two routes: through the coinvariant algebra, which is
//! tiny for small groups, or through the secondary invariants, which are few for large ones.

mod by_coinvariants;
mod by_secondaries;
mod coinvariants;
mod primaries;
mod route;
#[cfg(test)]
mod tests;

use crate::factor::Factor;
use crate::sorting::sort_by;
use crate::{
    Budget, Certificate, Estimate, Event, Fundamental, Limit, Minimality, Options, OrbitSum, Ring,
};
use route::Route;
use std::ops::ControlFlow;

/// The generators of one factor, in its own variables.
#[derive(Debug)]
struct Generators {
    /// The finished degrees, from degree 1.
    degrees: Vec<Vec<Vec<u8>>>,
    certificate: Option<Certificate>,
    minimality: Minimality,
    limit: Option<Limit>,
}

impl Generators {
    fn none() -> Self {
        Self {
            degrees: Vec::new(),
            certificate: None,
            minimality: Minimality::Unconfirmed,
            limit: None,
        }
    }
}

/// Passes on a factor's events, and remembers being told to stop.
struct Observer<'a> {
    observe: &'a mut dyn FnMut(Event) -> ControlFlow<()>,
    stopped: bool,
}

impl Observer<'_> {
    fn tell(&mut self, event: Event) -> ControlFlow<()> {
        self.stopped = self.stopped || (self.observe)(event).is_break();
        if self.stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn finished(&mut self, degrees: &[Vec<Vec<u8>>]) -> ControlFlow<()> {
        let generators =
            degrees.last().into_iter().flatten().cloned().map(|exponents| OrbitSum { exponents });
        self.tell(Event::Generators {
            degree: degrees.len() as u32,
            generators: generators.collect(),
        })
    }
}

impl Ring {
    /// Finds a minimal generating set, degree by degree. It does not depend on the primaries.
    ///
    /// If `observe` breaks, or a limit is met on the way, the answer holds the finished degrees.
    pub fn fundamental(
        &self,
        options: &Options,
        observe: &mut dyn FnMut(Event) -> ControlFlow<()>,
    ) -> Result<Fundamental, Limit> {
        let mut routes = self.routes(options.max_degree)?;
        total(&routes).within(&options.budget)?;
        // No degree is finished until the last factor has reached it, so the costliest goes last.
        sort_by(&mut routes, |a, b| a.estimate.seconds.total_cmp(&b.estimate.seconds));
        let n = self.group().degree();
        let mut found: Vec<(&Factor, Generators)> = Vec::new();
        let (mut reported, mut stopped) = (0, false);
        for (index, route) in routes.iter().enumerate() {
            let reach = reach(&found);
            let mut relay = |event: Event| match event {
                _ if index + 1 < routes.len() => observe(Event::Progress {
                    degree: 1,
                    products: 0,
                    irreducibles: 0,
                    fraction: 0.0,
                }),
                Event::Generators { degree, generators } if degree as usize <= reach => {
                    reported = degree as usize;
                    let own = generators.iter().map(|sum| route.factor.embedded(&sum.exponents, n));
                    observe(Event::Generators {
                        degree,
                        generators: merged(&found, reported, n, own),
                    })
                }
                Event::Generators { .. } => ControlFlow::Continue(()),
                Event::Restart => {
                    reported = 0;
                    observe(event)
                }
                _ => observe(event),
            };
            let mut observer = Observer { observe: &mut relay, stopped };
            let own =
                if stopped { Generators::none() } else { route.follow(options, &mut observer) };
            stopped = observer.stopped;
            found.push((route.factor, own));
        }

        let (_, last) =
            found.iter().max_by_key(|(_, own)| own.degrees.len()).expect("a ring has a factor");
        let through = reach(&found).min(last.degrees.len());
        let mut generators = Vec::new();
        for degree in 1..=through {
            let own = merged(&found, degree, n, std::iter::empty());
            generators.extend(own.iter().cloned());
            if degree > reported && !stopped {
                stopped = observe(Event::Generators { degree: degree as u32, generators: own })
                    .is_break();
            }
        }
        Ok(Fundamental {
            generators,
            through_degree: through as u32,
            certificate: last.certificate.filter(|_| reach(&found) == usize::MAX),
            minimality: found
                .iter()
                .map(|(_, own)| own.minimality)
                .min()
                .unwrap_or(Minimality::Proved),
            limit: found.iter().find_map(|(_, own)| own.limit.clone()),
        })
    }

    /// The expected cost of [`Ring::fundamental`] up to a degree, or in full.
    pub fn estimate_fundamental(&self, max_degree: Option<u32>) -> Result<Estimate, Limit> {
        Ok(total(&self.routes(max_degree)?))
    }

    /// The highest degree up to which [`Ring::fundamental`] is expected to fit the budget.
    pub fn highest_fundamental_cap(&self, budget: &Budget) -> Option<u32> {
        let bounds = self.direct_factors().iter().map(|factor| route::bound(factor).0);
        budget
            .highest_degree(bounds.max()? as u32, |degree| self.estimate_fundamental(Some(degree)))
    }

    fn routes(&self, max_degree: Option<u32>) -> Result<Vec<Route<'_>>, Limit> {
        self.direct_factors().iter().map(|factor| Route::choose(factor, max_degree)).collect()
    }
}

fn total(routes: &[Route]) -> Estimate {
    let seconds = routes.iter().map(|route| route.estimate.seconds).sum();
    let bytes = routes.iter().map(|route| route.estimate.bytes).fold(0.0, f64::max);
    Estimate { seconds, bytes }.finite()
}

/// The last degree in which all these factors' generators are known.
fn reach(found: &[(&Factor, Generators)]) -> usize {
    let partial = found.iter().filter(|(_, own)| own.certificate.is_none());
    partial.map(|(_, own)| own.degrees.len()).min().unwrap_or(usize::MAX)
}

/// The generators of one degree, from the greatest monomial down.
fn merged(
    found: &[(&Factor, Generators)],
    degree: usize,
    n: usize,
    more: impl Iterator<Item = OrbitSum>,
) -> Vec<OrbitSum> {
    let mut all: Vec<OrbitSum> = more.collect();
    for (factor, own) in found {
        all.extend(
            own.degrees
                .get(degree - 1)
                .into_iter()
                .flatten()
                .map(|monomial| factor.embedded(monomial, n)),
        );
    }
    sort_by(&mut all, |a, b| b.exponents.cmp(&a.exponents));
    all
}
