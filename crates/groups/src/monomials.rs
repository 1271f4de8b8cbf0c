//! The orbit of a monomial: its greatest element, its length, and its terms in order.
//!
//! All three walk down the stabiliser chain with a frontier: the monomials reached so far that
//! agree on the first k variables. Its G_k-orbits hold every term that starts that way.

use crate::chain::{Chain, pull};
use crate::{Group, MAX_DEGREE};
use num_bigint::BigUint;
use num_traits::One;
use std::collections::BTreeMap;

type Word = [u8; MAX_DEGREE];

/// Each word, with the number of cosets of G_k that lead to it.
type Frontier = BTreeMap<Word, BigUint>;

impl Chain {
    fn start(&self, exponents: &[u8]) -> Frontier {
        Frontier::from([(self.renamed(exponents), BigUint::one())])
    }

    /// The exponents that variable k can take, ascending.
    fn choices(&self, k: usize, frontier: &Frontier) -> Vec<u8> {
        let steps = &self.levels[k].transversal;
        let mut choices: Vec<u8> = frontier
            .keys()
            .flat_map(|word| steps.iter().map(move |step| word[usize::from(step.0[k])]))
            .collect();
        choices.sort_unstable();
        choices.dedup();
        choices
    }

    fn descend(&self, k: usize, frontier: &Frontier, exponent: u8) -> Frontier {
        let mut next = Frontier::new();
        for (word, weight) in frontier {
            for step in &self.levels[k].transversal {
                if word[usize::from(step.0[k])] == exponent {
                    *next.entry(self.greedy(k + 1, pull(word, step, k))).or_default() += weight;
                }
            }
        }
        next
    }

    /// The greatest word of the orbit, and the number of elements that lead to it.
    fn greatest(&self, exponents: &[u8]) -> (Word, BigUint) {
        let mut frontier = self.start(exponents);
        for k in 0..self.depth {
            let exponent = self.choices(k, &frontier).pop().unwrap_or(0);
            frontier = self.descend(k, &frontier, exponent);
        }
        frontier.pop_last().expect("an orbit is not empty")
    }
}

impl Group {
    /// The lexicographically greatest monomial in the orbit.
    pub fn canonical(&self, exponents: &[u8]) -> Vec<u8> {
        self.chain().greatest(exponents).0[..self.degree()].to_vec()
    }

    /// The number of terms of the orbit sum.
    pub fn orbit_length(&self, exponents: &[u8]) -> BigUint {
        self.order() / self.adapted_chain().greatest(exponents).1
    }

    /// The terms of the orbit sum, one at a time, in descending lexicographic order.
    pub fn orbit(&self, exponents: &[u8]) -> impl Iterator<Item = Vec<u8>> + use<> {
        let group = self.clone();
        let start = self.chain().start(exponents);
        // The frontier of each level on the way down, and its choices not yet visited.
        let mut path = vec![(self.chain().choices(0, &start), start)];
        let mut ready = Frontier::new();
        std::iter::from_fn(move || {
            let chain = group.chain();
            loop {
                if let Some((word, _)) = ready.pop_last() {
                    return Some(word[..group.degree()].to_vec());
                }
                let k = path.len().checked_sub(1)?;
                let (choices, frontier) = &mut path[k];
                let Some(exponent) = choices.pop() else {
                    path.pop();
                    continue;
                };
                let next = chain.descend(k, frontier, exponent);
                if k + 1 >= chain.depth {
                    ready = next;
                } else {
                    path.push((chain.choices(k + 1, &next), next));
                }
            }
        })
    }
}
