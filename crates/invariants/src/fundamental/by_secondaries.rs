//! The irreducible secondary invariants, with the primaries that they leave necessary, are a
//! minimal generating set. Power sums stand in for the primaries.

use super::primaries::Constituent;
use super::{Generators, Observer};
use crate::factor::Factor;
use crate::{Estimate, Event, Limit, Minimality, Options, OrbitSum};
use std::ops::ControlFlow;

pub(super) fn estimate(factor: &Factor, top: usize) -> Result<Estimate, Limit> {
    factor.check_multidegrees(top)?;
    factor.ring().estimate(Some(top as u32))
}

struct Collector<'a> {
    constituents: Vec<Constituent<'a>>,
    found: Generators,
    /// How sure it is that the primaries kept are needed.
    minimality: Minimality,
}

impl<'a> Collector<'a> {
    fn new(factor: &'a Factor) -> Self {
        let constituents =
            factor.blocks.iter().map(|block| Constituent::new(factor, block)).collect();
        Self { constituents, found: Generators::none(), minimality: Minimality::Proved }
    }

    fn add_degree(
        &mut self,
        irreducibles: Vec<OrbitSum>,
        secondaries: &[Vec<u32>],
        observer: &mut Observer,
    ) -> ControlFlow<()> {
        let mut generators = Vec::new();
        for constituent in &mut self.constituents {
            match constituent.add_degree(&irreducibles, secondaries) {
                Ok(None) => {}
                Ok(Some((power_sum, minimality))) => {
                    generators.push(power_sum);
                    self.minimality = self.minimality.min(minimality);
                }
                Err(limit) => {
                    self.found.limit = Some(limit);
                    return ControlFlow::Break(());
                }
            }
        }
        generators.extend(irreducibles.into_iter().map(|sum| sum.exponents));
        self.found.degrees.push(generators);
        observer.finished(&self.found.degrees)
    }
}

pub(super) fn run(
    factor: &Factor,
    top: usize,
    options: &Options,
    observer: &mut Observer,
) -> Generators {
    let mut collector = Collector::new(factor);
    let options = Options { max_degree: Some(top as u32), ..options.clone() };
    let answer = factor.ring().secondaries(&options, &mut |event| match event {
        Event::Secondaries { degree: 0, .. } => ControlFlow::Continue(()),
        Event::Secondaries { irreducibles, secondaries, .. } => {
            collector.add_degree(irreducibles, &secondaries, observer)
        }
        Event::Restart => {
            collector = Collector::new(factor);
            observer.tell(event)
        }
        _ => observer.tell(event),
    });
    let answer = match answer {
        Ok(answer) => answer,
        Err(limit) => return Generators { limit: Some(limit), ..Generators::none() },
    };
    // The primaries can go on past the last secondary invariant.
    let listed = answer.complete && collector.found.degrees.len() == answer.through_degree as usize;
    while listed
        && !observer.stopped
        && collector.found.degrees.len() < top
        && collector.add_degree(Vec::new(), &[], observer).is_continue()
    {}
    let Collector { found, minimality, .. } = collector;
    Generators {
        minimality: minimality.min(answer.minimality),
        limit: found.limit.or(answer.limit),
        ..found
    }
}
