//! The orbit of a monomial: its greatest element, its length, and its terms in order.
//!
//! All three walk down the stabiliser chain with a frontier: the monomials reached so far that
//! agree on the first k variables. Its G_k-orbits hold every term that starts that way.

use crate::chain::{Chain, pull};
use crate::{Group, MAX_DEGREE};
use num_bigint::BigUint;

/// Ascending words, each with the number of cosets of G_k that lead to it, if that is wanted.
type Frontier<const W: usize> = Vec<([u8; W], Option<BigUint>)>;

impl Chain {
    /// The exponents that variable k can take, with repeats.
    fn choices<const W: usize>(
        &self,
        k: usize,
        frontier: &Frontier<W>,
    ) -> impl Iterator<Item = u8> {
        let steps = &self.levels[k].transversal;
        frontier
            .iter()
            .flat_map(move |(word, _)| steps.iter().map(move |step| word[usize::from(step.0[k])]))
    }

    fn descend<const W: usize>(
        &self,
        k: usize,
        frontier: &Frontier<W>,
        exponent: u8,
    ) -> Frontier<W> {
        let mut next = Frontier::new();
        for (word, weight) in frontier {
            for step in &self.levels[k].transversal {
                if word[usize::from(step.0[k])] == exponent {
                    next.push((self.greedy(k + 1, pull(word, step, k)), weight.clone()));
                }
            }
        }
        next.sort_unstable_by_key(|&(word, _)| word);
        next.dedup_by(|repeat, first| {
            let equal = repeat.0 == first.0;
            if let (true, Some(more), Some(weight)) = (equal, &repeat.1, &mut first.1) {
                *weight += more;
            }
            equal
        });
        next
    }

    /// The greatest word of the orbit, and `weight` times the number of elements that lead to it.
    fn greatest<const W: usize>(
        &self,
        exponents: &[u8],
        weight: Option<BigUint>,
    ) -> ([u8; W], Option<BigUint>) {
        let mut frontier = vec![(self.renamed(exponents), weight)];
        for k in 0..self.depth {
            frontier = self.descend(k, &frontier, self.choices(k, &frontier).max().unwrap_or(0));
        }
        frontier.pop().expect("an orbit is not empty")
    }
}

impl Group {
    /// The lexicographically greatest monomial in the orbit.
    pub fn canonical(&self, exponents: &[u8]) -> Vec<u8> {
        match self.degree() {
            n @ ..=16 => self.chain().greatest::<16>(exponents, None).0[..n].to_vec(),
            n => self.chain().greatest::<MAX_DEGREE>(exponents, None).0[..n].to_vec(),
        }
    }

    /// The number of terms of the orbit sum.
    pub fn orbit_length(&self, exponents: &[u8]) -> BigUint {
        let (_, stabiliser) =
            self.adapted_chain().greatest::<MAX_DEGREE>(exponents, Some(1u8.into()));
        self.order() / stabiliser.expect("a weight was given")
    }

    /// The terms of the orbit sum, one at a time, in descending lexicographic order.
    pub fn orbit(&self, exponents: &[u8]) -> impl Iterator<Item = Vec<u8>> + use<> {
        let group = self.clone();
        // The frontier of each level on the way down, and the last exponent taken there.
        let start: Frontier<MAX_DEGREE> = vec![(self.chain().renamed(exponents), None)];
        let mut path = vec![(start, u16::MAX)];
        let mut ready = Frontier::new();
        std::iter::from_fn(move || {
            let chain = group.chain();
            loop {
                if let Some((word, _)) = ready.pop() {
                    return Some(word[..group.degree()].to_vec());
                }
                let k = path.len().checked_sub(1)?;
                let (frontier, last) = &mut path[k];
                let Some(exponent) =
                    chain.choices(k, frontier).filter(|&e| u16::from(e) < *last).max()
                else {
                    path.pop();
                    continue;
                };
                *last = exponent.into();
                let next = chain.descend(k, frontier, exponent);
                if k + 1 >= chain.depth {
                    ready = next;
                } else {
                    path.push((next, u16::MAX));
                }
            }
        })
    }
}
