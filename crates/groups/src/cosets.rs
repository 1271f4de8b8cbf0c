//! The cosets σG of a group inside W, the product of the symmetric groups on some blocks.
//!
//! The least element of a coset is the σ with σ(k) < σ(j) for all other j in the G_k-orbit of k.
//! Those orbits are nested, so they are the subtrees of a forest, and the representatives are its
//! increasing labellings. The hook formula counts them, which lets us jump to any one.

use crate::{Group, MAX_DEGREE, Permutation, factorial};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// The cosets {σ ∘ g : g ∈ G} in W, numbered from 0.
#[derive(Clone, Debug)]
pub struct Cosets {
    group: Group,
    blocks: Vec<Vec<u8>>,
    count: BigUint,
    /// Sets of points, as bits.
    roots: u64,
    children: Vec<u64>,
}

impl Cosets {
    /// The blocks must be ascending unions of orbits that partition the points.
    pub fn new(group: &Group, blocks: &[Vec<u8>]) -> Self {
        let mut parents = vec![None; group.degree()];
        for (k, level) in group.chain().levels.iter().enumerate() {
            for step in &level.transversal[1..] {
                parents[usize::from(step.0[k])] = Some(k);
            }
        }
        let (mut roots, mut children) = (0, vec![0; group.degree()]);
        for (point, parent) in parents.into_iter().enumerate() {
            *parent.map_or(&mut roots, |parent| &mut children[parent]) |= 1 << point;
        }
        let whole: BigUint = blocks.iter().map(|block| factorial(block.len())).product();
        let count = whole / group.order();
        Self { group: group.clone(), blocks: blocks.to_vec(), count, roots, children }
    }

    /// The index of G in W.
    pub fn count(&self) -> &BigUint {
        &self.count
    }

    /// The least element of the coset with this number, taken modulo the count.
    /// Number 0 gives the identity.
    pub fn representative(&self, index: &BigUint) -> Permutation {
        self.unrank(index % &self.count, self.count.clone())
    }

    /// The representatives in order, or the first 2⁵⁷ of them.
    pub fn representatives(&self) -> impl Iterator<Item = Permutation> {
        let small = self.count.to_u64().filter(|&count| count <= 1 << 57);
        (0..small.unwrap_or(1 << 57)).map(move |index| match small {
            Some(count) => self.unrank(index, count),
            None => self.representative(&index.into()),
        })
    }

    fn unrank<N: Integer + Clone + From<u8>>(&self, mut index: N, mut count: N) -> Permutation {
        let levels = &self.group.chain().levels;
        let mut images = vec![0; levels.len()];
        for block in &self.blocks {
            let mut free = block.iter().fold(0, |set, &point| set | 1 << point) & self.roots;
            for (used, &label) in block.iter().enumerate() {
                // The least label left goes to a root, in proportion to the size of its subtree.
                let left = N::from((block.len() - used) as u8);
                let mut candidates = free;
                loop {
                    let root = candidates.trailing_zeros() as usize;
                    let size = N::from(levels[root].transversal.len() as u8);
                    let share = count.clone() * size / left.clone();
                    if index < share {
                        images[root] = label;
                        free ^= 1 << root | self.children[root];
                        count = share;
                        break;
                    }
                    index = index - share;
                    candidates &= candidates - 1;
                }
            }
        }
        Permutation(images)
    }

    /// The representative of the coset of `element`.
    pub fn normal(&self, element: &Permutation) -> Permutation {
        let chain = self.group.chain();
        let mut word: [u8; MAX_DEGREE] = chain.renamed(element.images());
        for (k, level) in chain.levels[..chain.depth].iter().enumerate() {
            let lead = |step: &&Permutation| word[usize::from(step.0[k])];
            if let Some(step) = level.transversal.iter().min_by_key(lead) {
                word = crate::chain::pull(&word, step, k);
            }
        }
        Permutation(word[..chain.base.len()].to_vec())
    }
}
