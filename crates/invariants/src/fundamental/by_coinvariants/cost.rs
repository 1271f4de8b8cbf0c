//! What the coinvariants will cost, from the series and the grading alone.

use super::Naming;
use crate::factor::Factor;
use crate::{Estimate, series};
use num_traits::ToPrimitive;
use orbitsum_linalg::Field;
use orbitsum_quotient::{Quotient, Work};

pub(super) const BASE_BYTES: f64 = 4e6;
/// The share of its growth that a degree keeps, for a large group and for a small one. They are
/// fitted to transitive groups of degree 11 to 15, and to molecules.
const SLOWING: [f64; 2] = [0.7, 0.55];
/// The growth does not fall below this.
const TAIL: f64 = 0.45;
/// A degree's rows are the variables times the degree below. The rates take the two degrees to be of
/// a size, and so hold up to about this growth. That of a molecule with more distances is far higher.
const MAX_GROWTH: f64 = 3.0;
const FEW_DISTANCES: usize = 64;

fn order(factor: &Factor) -> f64 {
    factor.group.order().to_f64().unwrap_or(f64::MAX)
}

/// Such a group has so many invariants of low degree that its algebra ends abruptly.
fn is_small(factor: &Factor) -> bool {
    order(factor) <= 10.0 * factor.group.degree() as f64
}

/// The expected dimensions of the algebra by degree, up to `top` or until it ends.
fn dimensions(factor: &Factor, top: usize) -> Vec<f64> {
    let mut sizes = vec![0.0; top + 1];
    sizes[0] = 1.0;
    for block in &factor.blocks {
        (1..=block.len()).for_each(|j| series::multiply(&mut sizes, j));
        block.iter().for_each(|_| series::divide(&mut sizes, 1));
    }
    let counts = factor.counts().map_or(vec![1.0], series::approximate);
    // H_K[x] / H_R is the series until the first syzygies, and falls too soon after them. From there
    // each degree is taken to grow by a fixed share of the last one's growth.
    let (mut ratio, mut expected, mut growth) = (vec![1.0], vec![1.0], 0.0);
    let slowing = SLOWING[usize::from(is_small(factor))];
    for (d, size) in sizes.iter().enumerate().skip(1) {
        if ratio.len() == d {
            let ideal: f64 =
                counts.iter().skip(1).zip(ratio.iter().rev()).map(|(s, q)| s * q).sum();
            ratio.extend(Some(size - ideal).filter(|&own| own > 0.0));
        }
        let least = expected[d - 1] * (slowing * growth).max(TAIL);
        let own = ratio.get(d).map_or(least, |own| own.max(least.min(*size)));
        if !(1.0..1e30).contains(&own) {
            break;
        }
        growth = own / expected[d - 1];
        expected.push(own);
    }
    expected
}

/// One pass over these pieces, as its bookkeeping and its arithmetic. Naming by shapes multiplies out
/// many more monomials in them. The rates are fitted to the sweep in `docs/performance.md`.
fn shares(work: &Work, names_by_shapes: bool) -> [f64; 2] {
    let [piece, row, entry] =
        if names_by_shapes { [5e-6, 7.5e-7, 1.3e-9] } else { [3e-6, 3e-7, 6e-10] };
    [piece * work.pieces + row * work.rows, entry * work.entries + 4e-12 * work.products]
}

pub(super) fn seconds(work: &Work, names_by_shapes: bool) -> f64 {
    shares(work, names_by_shapes).iter().sum()
}

/// The memory in use once the quotient has done this work.
pub(super) fn bytes(quotient: &Quotient<Field>, work: &Work) -> f64 {
    BASE_BYTES + quotient.bytes() as f64 + work.bytes()
}

pub(in crate::fundamental) fn estimate(factor: &Factor, top: usize, naming: Naming) -> Estimate {
    at_growth(factor, top, naming, if is_steep(factor) { MAX_GROWTH } else { f64::INFINITY })
}

/// The seconds to compare with those of the secondaries, which overprice a large molecule as well.
/// `None` if the estimate has no correction.
pub(in crate::fundamental) fn uncorrected_seconds(factor: &Factor, top: usize) -> Option<f64> {
    is_steep(factor).then(|| at_growth(factor, top, Naming::Shapes, f64::INFINITY).seconds)
}

fn is_steep(factor: &Factor) -> bool {
    factor.blocks.len() > 1 && factor.group.degree() > FEW_DISTANCES
}

fn at_growth(factor: &Factor, top: usize, naming: Naming, growth: f64) -> Estimate {
    let sizes = dimensions(factor, top);
    let (parts, characters) = if naming == Naming::Shapes {
        let split = &factor.splitting().representation;
        (split.dimensions(), split.characters() as f64)
    } else {
        (factor.blocks.iter().map(|block| block.len() - 1).collect(), 1.0)
    };
    // The algebra is spread over the multidegrees about as the polynomials are.
    let monomials = |&dimension: &usize| {
        let mut own = vec![0.0; sizes.len()];
        own[0] = 1.0;
        (0..dimension).for_each(|_| series::divide(&mut own, 1));
        own
    };
    let trivial = if naming == Naming::Shapes { factor.blocks.len() } else { 0 };
    let [all, squares, _] =
        series::moments(parts[trivial..].iter().map(monomials), sizes.len() - 1);
    let variables = (factor.group.degree() - factor.blocks.len()) as f64;
    let degree = |(d, &size): (usize, &f64)| {
        let dimension = (size * squares[d] / (all[d] * all[d] * characters)).max(1.0);
        let share = (growth * sizes[d.saturating_sub(1)] / size).min(1.0);
        Work::of(size / dimension, dimension, share * variables)
    };
    let work: Work = sizes.iter().enumerate().map(degree).sum();
    let is_split = naming == Naming::Shapes;
    // An abelian group needs no second prime.
    let second = if is_split && factor.splitting().beside == 0 { 0.0 } else { 1.0 };
    let (first, later) = (shares(&work, is_split), shares(&work, false));
    let [bookkeeping, arithmetic] = [0, 1].map(|share| first[share] + second * later[share]);
    // A large transitive group has many generators to name, and its algebra tends to last longer
    // than expected, above all if the pieces are small.
    let seconds = if factor.blocks.len() == 1 && !is_small(factor) {
        (order(factor).min(1e9) / 1e3).sqrt().sqrt().sqrt() * (3.0 * bookkeeping + arithmetic)
    } else {
        bookkeeping + arithmetic
    };
    Estimate { seconds, bytes: BASE_BYTES + work.bytes() }.finite()
}
