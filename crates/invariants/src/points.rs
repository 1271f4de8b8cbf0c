//! The evaluation points: roots of unity of each block's size, in some order on its variables.
//!
//! An invariant has one value on a coset σG. Turning one block's coordinates by its root of unity
//! only scales an invariant of one multidegree. So one point from each double coset is enough.

use crate::factor::Factor;
use orbitsum_groups::{Cosets, Permutation, Random};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

/// Drawn points are told apart up to turning only if there are this few ways to turn them.
const MAX_TURNS: f64 = 256.0;

/// Which points a run uses. With a smaller count, it gets the first of the same points.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sample {
    /// Whether to choose from a list of all the double cosets, or to draw at random.
    pub(crate) listed: bool,
    pub(crate) count: usize,
}

impl Sample {
    /// Enough points for a space of this dimension, and more after each attempt that stalled.
    pub(crate) fn count_for(dimension: usize, attempt: u32) -> usize {
        // The invariants of large groups vanish at many points, but they need few points anyway.
        let first = dimension + dimension / 20 + dimension.min(200) + 24;
        (0..attempt).fold(first, |count, _| count.saturating_add(count / 2))
    }

    /// Listing is chosen where it costs little beside finding this many invariants.
    pub(crate) fn new(factor: &Factor, dimension: usize, invariants: usize, attempt: u32) -> Self {
        let affordable = (30.0 * invariants as f64).max(2000.0) * 2f64.powi(attempt as i32);
        Self { listed: factor.index() <= affordable, count: Self::count_for(dimension, attempt) }
    }
}

impl Factor {
    /// The number of ways to turn the blocks, which is also the number of residue classes.
    pub(crate) fn turns(&self) -> f64 {
        self.blocks.iter().map(|block| block.len() as f64).product()
    }

    /// Coset representatives, the identity first. Fewer than asked for means all there are.
    pub(crate) fn points(&self, sample: Sample) -> Vec<Permutation> {
        let cosets = Cosets::new(&self.group, &self.blocks);
        if !sample.listed {
            return self.drawn(&cosets, sample.count);
        }
        let all = self.double_cosets.get_or_init(|| {
            let is_least =
                |point: &Permutation| self.turned(&cosets, point).all(|other| *point <= other);
            let mut all: Vec<Permutation> = cosets.representatives().filter(is_least).collect();
            // Neighbours in the list are alike, and would make the first columns dependent.
            Random::new(0).shuffle(&mut all[1..]);
            all
        });
        all.iter().take(sample.count).cloned().collect()
    }

    fn drawn(&self, cosets: &Cosets, count: usize) -> Vec<Permutation> {
        let mut random = Random::new(0);
        let mut point = Permutation::identity(self.group.degree());
        let (mut points, mut seen, mut repeats) = (Vec::new(), FxHashSet::default(), 0);
        while points.len() < count {
            let turned = (self.turns() <= MAX_TURNS).then(|| self.turned(cosets, &point).min());
            let normal = cosets.normal(&point);
            let least = turned.flatten().into_iter().fold(normal.clone(), Permutation::min);
            // A repeat is useless but harmless, so one is let through rather than draw for ever.
            repeats += 1;
            if seen.insert(least) || repeats > 20 {
                points.push(normal);
                repeats = 0;
            }
            let images = self.shuffled(point.images(), &mut random);
            point = Permutation::from_images(images).expect("a shuffle is a permutation");
        }
        points
    }

    /// The entries, in a random order within each block.
    pub(crate) fn shuffled(&self, entries: &[u8], random: &mut Random) -> Vec<u8> {
        let mut entries = entries.to_vec();
        for block in &self.blocks {
            for (last, &point) in block.iter().enumerate().skip(1) {
                entries.swap(point.into(), block[random.below(last as u64 + 1) as usize].into());
            }
        }
        entries
    }

    /// The representatives of the point's other turnings.
    fn turned(&self, cosets: &Cosets, point: &Permutation) -> impl Iterator<Item = Permutation> {
        let mut turned = point.clone();
        let mut odometer = vec![0; self.blocks.len()];
        std::iter::from_fn(move || {
            for ((block, rotation), digit) in
                self.blocks.iter().zip(&self.rotations).zip(&mut odometer)
            {
                turned = turned.then(rotation);
                *digit = (*digit + 1) % block.len();
                if *digit != 0 {
                    return Some(cosets.normal(&turned));
                }
            }
            None
        })
    }
}
