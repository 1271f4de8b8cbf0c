//! What finding the secondary invariants will cost, from the series alone.
//!
//! The rates are fitted to the sweep of `docs/performance.md`. They steer refusals, routes and
//! progress bars, so they use only arithmetic that every machine rounds alike. Tune the rates freely;
//! the counts of work that they multiply also enter `fundamental::naming`, whose test pins them.

use super::envelope::module_generators;
use super::plan::Piece;
use crate::evaluation::MAX_STEPS;
use crate::factor::Factor;
use crate::points::Sample;
use crate::shapes::{shapes, sorted_monomial};
use crate::{Budget, Estimate, Limit, Ring, series};
use num_traits::ToPrimitive;
use orbitsum_groups::Random;

/// Seconds for each unit of work.
pub(crate) struct Rates {
    /// A multiply-add of the elimination, an entry of a candidate, and a whole candidate.
    pub(crate) multiply_add: f64,
    pub(crate) entry: f64,
    pub(crate) candidate: f64,
    pub(crate) multidegree: f64,
    /// An edge of an orbit sum's diagram, to build and to run at a point.
    pub(crate) edge: f64,
    pub(crate) edge_at_point: f64,
    pub(crate) orbit_sum: f64,
    /// An entry in the list of secondaries.
    pub(crate) listed: f64,
}

pub(super) const FITTED: Rates = Rates {
    multiply_add: 1.05e-11,
    entry: 2.5e-9,
    candidate: 2e-6,
    multidegree: 5e-6,
    edge: 9e-8,
    edge_at_point: 1e-10,
    orbit_sum: 3e-5,
    listed: 6e-7,
};
const EDGE_BYTES: f64 = 150.0;
const LISTED_BYTES: f64 = 250.0;

/// The cost of one factor.
#[derive(Debug)]
pub(super) struct Cost {
    pub(super) estimate: Estimate,
    /// By degree, the seconds for one secondary invariant in one pass.
    each: Vec<f64>,
}

impl Cost {
    pub(super) fn of(
        rates: &Rates,
        factor: &Factor,
        top: usize,
        attempt: u32,
    ) -> Result<Self, Limit> {
        let mut cost =
            Self { estimate: Estimate { seconds: 1e-5, bytes: 0.0 }, each: vec![0.0; top + 1] };
        if factor.is_known(top)? {
            return Ok(cost);
        }
        factor.fields().next().ok_or(Limit::Primes(factor.root_order()))?;
        let counts = series::approximate(&factor.counts()?[..=top]);
        let irreducibles = expected_irreducibles(&counts);
        let last = irreducibles.iter().rposition(|&count| count > 0.0).unwrap_or(0);

        // Degrees that agree modulo this can share a class, and each of them has so many classes.
        let period = factor.blocks.iter().fold(0, |gcd, block| num_integer::gcd(gcd, block.len()));
        let spreads = factor.multidegree_counts(top);
        let mut ranks = vec![vec![0.0]; period];
        let mut classes = vec![1.0; period];
        cost.estimate.seconds += rates.multidegree * spreads.iter().sum::<f64>();
        for (d, (count, spread)) in counts.iter().zip(spreads).enumerate() {
            let ranks = &mut ranks[d % period];
            ranks.push(ranks[ranks.len() - 1] + count);
            // Most secondaries lie in a few central multidegrees.
            let central = (spread / 3.0).min(*count).min(factor.turns() / period as f64);
            classes[d % period] = central.max(classes[d % period]);
        }
        let columns = |residue: usize| {
            let rank = ranks[residue][ranks[residue].len() - 1] / classes[residue];
            let wanted = rank.max(Sample::count_for(rank.min(1e8) as usize, attempt) as f64);
            wanted.min(rank.max(factor.index() / factor.turns()) + 24.0)
        };
        let points = (0..period).map(columns).fold(0.0, f64::max);
        let orbit_sum =
            |edges: f64| rates.orbit_sum + edges * (rates.edge + points * rates.edge_at_point);
        let busiest = (0..=top).max_by(|&a, &b| irreducibles[a].total_cmp(&irreducibles[b]));
        let edges = typical_edges(factor, busiest.unwrap_or(0));
        let tries = rare_tries(factor, &counts);
        let latest = tries.iter().rposition(|&count| count > 0.0);
        let each_try = latest.map_or(0.0, |degree| orbit_sum(typical_edges(factor, degree)));
        for (d, &count) in counts.iter().enumerate().filter(|&(_, &count)| count > 0.0) {
            let (residue, n) = (d % period, columns(d % period));
            let rank = (ranks[residue][d / period] + count / 2.0) / classes[residue];
            let eliminating = 2.0 * rank * (n - rank + 150.0) * rates.multiply_add
                + n * rates.entry
                + rates.candidate;
            let searching = irreducibles[d] * orbit_sum(edges) + tries[d] * each_try;
            cost.each[d] = eliminating + searching / count;
            cost.estimate.seconds += count * cost.each[d] * if d <= last { 2.0 } else { 1.0 };
        }
        let matrices = (0..period).map(|r| classes[r] * columns(r) * (columns(r) / 2.0 + 1000.0));
        cost.estimate.bytes = matrices.sum::<f64>()
            + 6.0 * points * irreducibles.iter().sum::<f64>()
            + EDGE_BYTES * edges;
        Ok(cost)
    }

    pub(super) fn of_invariants(&self, piece: &Piece, count: usize) -> f64 {
        self.each[piece.degree] * count as f64
    }
}

/// The irreducibles that each degree needs if all products are independent.
fn expected_irreducibles(counts: &[f64]) -> Vec<f64> {
    let mut products = vec![0.0; counts.len()];
    products[0] = 1.0;
    let mut irreducibles = vec![0.0; counts.len()];
    for d in 1..counts.len() {
        irreducibles[d] = (counts[d] - products[d]).max(0.0);
        // Multiply by 1/(1 − z^d) to that power.
        for k in (d..counts.len()).rev() {
            let mut binomial = 1.0;
            for j in 1..=k / d {
                binomial *= (irreducibles[d] + (j - 1) as f64) / j as f64;
                products[k] = (products[k] + binomial * products[k - j * d]).min(1e100);
            }
        }
    }
    irreducibles
}

/// By degree, the orbit sums tried for the irreducibles that the series hides. Past degree n few
/// orbit sums tell G from its envelope, and each takes a share of the 2ⁿ⁻¹ shapes. The share is a
/// fit, on groups of up to 16 points.
fn rare_tries(factor: &Factor, counts: &[f64]) -> Vec<f64> {
    let n = factor.group.degree();
    let each = f64::from(1 << n.min(16)) / 22.0;
    let hidden = module_generators(factor, counts).into_iter().enumerate();
    hidden.map(|(d, count)| if d > n { count * each } else { 0.0 }).collect()
}

/// Builds the diagram of one typical candidate to see how large they are.
fn typical_edges(factor: &Factor, degree: usize) -> f64 {
    let order = factor.group.order().to_f64().unwrap_or(f64::MAX);
    if order < 200.0 || factor.blocks.len() > 1 {
        order.min(1e4) * factor.group.degree() as f64 / 4.0
    } else {
        let shapes = shapes(factor, &[degree.min(60) as u32]);
        let sorted = sorted_monomial(factor, &shapes[shapes.len() / 3]);
        let diagram =
            factor.group.diagram(&factor.shuffled(&sorted, &mut Random::new(0)), MAX_STEPS / 16);
        diagram.map_or(MAX_STEPS / 4, |diagram| diagram.edge_count()) as f64
    }
}

impl Ring {
    /// The expected cost of [`Ring::secondaries`] up to a degree, or in full.
    pub fn estimate(&self, max_degree: Option<u32>) -> Result<Estimate, Limit> {
        self.estimate_at(&FITTED, max_degree)
    }

    pub(crate) fn estimate_at(
        &self,
        rates: &Rates,
        max_degree: Option<u32>,
    ) -> Result<Estimate, Limit> {
        Ok(self.costs(rates, max_degree)?.0)
    }

    /// The estimate, and the cost of each factor.
    pub(super) fn costs(
        &self,
        rates: &Rates,
        max_degree: Option<u32>,
    ) -> Result<(Estimate, Vec<Cost>), Limit> {
        let counts = self.secondary_counts()?;
        let listed: f64 =
            series::approximate(&counts[..=series::top(counts, max_degree)]).iter().sum();
        let mut estimate =
            Estimate { seconds: listed * rates.listed, bytes: 6e6 + listed * LISTED_BYTES };
        let mut costs = Vec::new();
        for factor in self.factors() {
            let own = costs.push_mut(Cost::of(rates, factor, factor.top(max_degree)?, 0)?);
            estimate.seconds += own.estimate.seconds;
            estimate.bytes += own.estimate.bytes;
        }
        Ok((estimate.finite(), costs))
    }

    /// The highest degree up to which [`Ring::secondaries`] fits the budget.
    pub fn highest_cap(&self, budget: &Budget) -> Option<u32> {
        let top = series::top(self.secondary_counts().ok()?, None);
        budget.highest_degree(top as u32, |degree| {
            let listable = |factor: &Factor| {
                factor.top(Some(degree)).and_then(|top| factor.check_multidegrees(top))
            };
            self.factors().iter().try_for_each(listable)?;
            self.estimate(Some(degree))
        })
    }
}
