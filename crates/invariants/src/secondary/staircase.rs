//! The products of irreducibles that are worth trying.
//!
//! Products are ordered lexicographically, later irreducibles being greater. A multiple of a
//! rejected product would be rejected too, so only products whose divisors were all accepted are
//! tried. They come in *stages*: stage j has those whose greatest factor is irreducible j.

use super::plan::Plan;
use orbitsum_groups::Random;
use rustc_hash::{FxHashMap, FxHashSet};

/// Ascending irreducible factors, and the sum of their keys.
pub(super) type Product = (Vec<u32>, u64);

/// A place in the list of a piece's candidates.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cursor {
    pub(super) stage: usize,
    /// The place of the other factor among its piece's products.
    pub(super) cofactor: usize,
}

/// The products accepted so far.
#[derive(Debug)]
pub(super) struct Staircase {
    pieces: FxHashMap<Vec<u32>, usize>,
    /// By piece, ascending.
    pub(super) accepted: Vec<Vec<Product>>,
    /// A clash of keys would only let through a candidate that the elimination then rejects.
    keys: FxHashSet<u64>,
    /// The piece and key of each irreducible.
    irreducibles: Vec<(usize, u64)>,
}

impl Staircase {
    pub(super) fn new(plan: &Plan) -> Self {
        let pieces = plan.pieces.iter().map(|piece| piece.multidegree.clone()).zip(0..).collect();
        let accepted = vec![Vec::new(); plan.pieces.len()];
        Self { pieces, accepted, keys: FxHashSet::default(), irreducibles: Vec::new() }
    }

    pub(super) fn accept(&mut self, piece: usize, product: Product) {
        self.keys.insert(product.1);
        self.accepted[piece].push(product);
    }

    /// Numbers the next irreducible, once all the products of its piece are decided.
    pub(super) fn add_irreducible(&mut self, piece: usize) {
        let number = self.irreducibles.len();
        let key = Random::new(number as u64).below(u64::MAX);
        self.irreducibles.push((piece, key));
        self.accept(piece, (vec![number as u32], key));
    }

    /// Moves the cursor on to the piece's next candidate in a stage below `stages`, if it has one.
    pub(super) fn seek(
        &self,
        plan: &Plan,
        piece: usize,
        cursor: &mut Cursor,
        stages: usize,
    ) -> Option<Product> {
        let stages = stages.min(self.irreducibles.len());
        while cursor.stage < stages {
            let (own, key) = self.irreducibles[cursor.stage];
            let degrees = plan.pieces[piece].multidegree.iter().zip(&plan.pieces[own].multidegree);
            let rest: Option<Vec<u32>> = degrees.map(|(all, own)| all.checked_sub(*own)).collect();
            let Some(&lower) = rest.and_then(|rest| self.pieces.get(&rest)) else {
                let next = self.irreducibles.partition_point(|&(piece, _)| piece <= own);
                *cursor = Cursor { stage: next.min(stages), cofactor: 0 };
                continue;
            };
            for (factors, sum) in &self.accepted[lower][cursor.cofactor..] {
                if factors.last().is_none_or(|&greatest| greatest as usize > cursor.stage) {
                    break;
                }
                let sum = sum.wrapping_add(key);
                let without =
                    |&factor: &u32| sum.wrapping_sub(self.irreducibles[factor as usize].1);
                if factors.iter().all(|factor| self.keys.contains(&without(factor))) {
                    return Some(([&factors[..], &[cursor.stage as u32]].concat(), sum));
                }
                cursor.cofactor += 1;
            }
            *cursor = Cursor { stage: cursor.stage + 1, cofactor: 0 };
        }
        None
    }
}
