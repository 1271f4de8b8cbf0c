//! What a run's events add up to.

use std::rc::Rc;

use orbitsum_invariants::{Event, Fundamental, Minimality, Secondaries};
use orbitsum_protocol::{Count, run::Goal};

use super::Listing;

#[derive(Clone, Default, PartialEq)]
pub struct Findings {
    /// The finished degrees, once there is one.
    pub listing: Option<Listing>,
    /// The products and irreducibles seen so far in each degree, finished or not.
    seen: Vec<(usize, usize)>,
    /// The share of the work that is done.
    pub fraction: f64,
    /// Whether the irreducibles are being checked at a second prime.
    pub is_confirming: bool,
    pub seconds: f64,
    pub bytes: f64,
    pub workers: usize,
}

/// One degree of the chart.
#[derive(Clone, PartialEq)]
pub struct Bar {
    pub degree: u32,
    pub total: Count,
    pub products: usize,
    pub irreducibles: usize,
    pub is_finished: bool,
}

impl Findings {
    pub(super) fn record(&mut self, goal: Goal, event: Event) {
        match (event, goal) {
            (Event::Progress { degree, products, irreducibles, fraction }, _) => {
                self.fraction = self.fraction.max(fraction).min(1.0);
                let degree = degree as usize;
                if self.seen.len() <= degree {
                    self.seen.resize(degree + 1, (0, 0));
                }
                self.seen[degree] = (products as usize, irreducibles as usize);
            }
            (Event::Secondaries { degree, irreducibles, secondaries }, Goal::Secondaries) => {
                let mut found = match self.listing.take() {
                    Some(Listing::Secondaries(found)) => Rc::unwrap_or_clone(found),
                    _ => Secondaries {
                        irreducibles: Vec::new(),
                        secondaries: Vec::new(),
                        through_degree: 0,
                        complete: false,
                        minimality: Minimality::Unconfirmed,
                        limit: None,
                    },
                };
                found.irreducibles.extend(irreducibles);
                found.secondaries.extend(secondaries);
                found.through_degree = degree;
                self.listing = Some(Listing::Secondaries(Rc::new(found)));
            }
            (Event::Generators { degree, generators }, Goal::Generators) => {
                let earlier = self.listing.as_ref().map_or(&[][..], Listing::orbit_sums);
                self.listing = Some(Listing::Generators(Rc::new(Fundamental {
                    generators: [earlier, &generators].concat(),
                    through_degree: degree,
                    certificate: None,
                    minimality: Minimality::Unconfirmed,
                    limit: None,
                })));
            }
            (Event::Confirming, _) => self.is_confirming = true,
            (Event::Restart, _) => *self = Self { workers: self.workers, ..Self::default() },
            _ => {}
        }
    }

    /// Forgets the unfinished degrees.
    pub(super) fn settle(&mut self) {
        self.seen.clear();
    }

    pub(super) fn bars(&self, totals: Option<&[Count]>) -> Vec<Bar> {
        let listing = self.listing.as_ref();
        let top = |listing: &Listing| match listing.orbit_sums().last() {
            Some(last) if listing.is_complete() => last.degree(),
            _ => listing.through_degree(),
        };
        let degrees = match totals {
            Some(totals) => 0..totals.len() as u32,
            None => 1..listing.map_or(0, top) + 1,
        };
        let bar = |degree: u32| {
            let finished = listing.filter(|listing| degree <= listing.through_degree());
            let (products, irreducibles) = match finished {
                Some(listing) => {
                    let below =
                        |degree| listing.orbit_sums().partition_point(|sum| sum.degree() < degree);
                    let irreducibles = below(degree + 1) - below(degree);
                    (
                        listing.start_of(degree + 1) - listing.start_of(degree) - irreducibles,
                        irreducibles,
                    )
                }
                None => self.seen.get(degree as usize).copied().unwrap_or_default(),
            };
            let total =
                totals.map_or(Count::of(&irreducibles), |totals| totals[degree as usize].clone());
            Bar { degree, total, products, irreducibles, is_finished: finished.is_some() }
        };
        degrees.map(bar).collect()
    }
}
