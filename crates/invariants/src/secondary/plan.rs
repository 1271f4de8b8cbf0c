//! How one factor's work splits: into multidegrees, which share an elimination when they agree
//! modulo the sizes of the blocks.

use crate::Limit;
use crate::factor::Factor;
use crate::grading::Multidegree;
use crate::points::Sample;
use rustc_hash::FxHashMap;

/// The secondary invariants of one multidegree.
#[derive(Debug)]
pub(super) struct Piece {
    pub(super) multidegree: Multidegree,
    pub(super) degree: usize,
    pub(super) count: usize,
    pub(super) class: usize,
    /// The rank of its class before it.
    pub(super) inherited: usize,
    /// The next piece of its class.
    pub(super) next: Option<usize>,
}

#[derive(Debug)]
pub(super) struct Plan {
    /// By degree, from the constants.
    pub(super) pieces: Vec<Piece>,
    /// The final rank of each residue class.
    pub(super) dimensions: Vec<usize>,
    pub(super) top: usize,
}

impl Plan {
    pub(super) fn new(factor: &Factor, top: usize) -> Result<Self, Limit> {
        let mut plan = Self { pieces: Vec::new(), dimensions: Vec::new(), top };
        let mut last_of_class = FxHashMap::default();
        for (index, (multidegree, count)) in factor.graded_counts(top)?.into_iter().enumerate() {
            let sizes = factor.blocks.iter().map(|block| block.len() as u32);
            let residue: Vec<u32> = multidegree.iter().zip(sizes).map(|(d, n)| d % n).collect();
            let class = if let Some(last) = last_of_class.insert(residue, index) {
                plan.pieces[last].next = Some(index);
                plan.pieces[last].class
            } else {
                plan.dimensions.push(0);
                plan.dimensions.len() - 1
            };
            let degree = multidegree.iter().sum::<u32>() as usize;
            let inherited = plan.dimensions[class];
            plan.dimensions[class] += count;
            plan.pieces.push(Piece { multidegree, degree, count, class, inherited, next: None });
        }
        Ok(plan)
    }

    /// The least positive degree of a secondary invariant.
    pub(super) fn lowest(&self) -> usize {
        self.pieces.get(1).map_or(self.top + 1, |piece| piece.degree)
    }

    pub(super) fn sample(&self, factor: &Factor, attempt: u32) -> Sample {
        let largest = self.dimensions.iter().copied().max().unwrap_or(0);
        Sample::new(factor, largest, self.dimensions.iter().sum(), attempt)
    }
}
