//! The stabiliser chain G = G₀ ≥ G₁ ≥ … ≥ Gₙ = 1, where G_k fixes the first k points of the base.
//!
//! It is built by the Schreier–Sims method, arranged as in Knuth, "Efficient representation of
//! perm groups" (1991). Inside a chain every point is renamed by its place in the base.

mod sampled;

pub(crate) use sampled::order_bound;

use crate::structure::orbits;
use crate::{Group, LONG, MEDIUM, Permutation, Random};
use num_bigint::BigUint;

/// The group G_k and its cosets of G_{k+1}.
#[derive(Debug)]
pub(crate) struct Level {
    /// With those of the later levels, they generate G_k.
    generators: Vec<Permutation>,
    /// For each point j in the orbit of k, an element that sends k to j. The identity is first.
    pub(crate) transversal: Vec<Permutation>,
    /// At index j, the inverse of that element.
    inverses: Vec<Option<Permutation>>,
}

#[derive(Debug)]
pub(crate) struct Chain {
    /// All the points, in the order in which they get fixed.
    pub(crate) base: Vec<u8>,
    pub(crate) levels: Vec<Level>,
    /// The first level whose group is trivial.
    pub(crate) depth: usize,
}

impl Chain {
    /// `bound` gives a number that the order cannot pass. If they are equal, much work is saved.
    pub(crate) fn new(
        generators: &[Permutation],
        base: Vec<u8>,
        bound: impl Fn() -> BigUint,
    ) -> Self {
        // On few points the Schreier generators are soon checked.
        if base.len() > MEDIUM
            && let Some(chain) = Self::sampled(generators, &base, &bound())
        {
            return chain;
        }
        let mut chain = Self::trivial(base);
        for generator in generators {
            chain.adjoin(0, generator.restricted(&chain.base));
        }
        chain
    }

    fn trivial(base: Vec<u8>) -> Self {
        let n = base.len();
        let trivial = |k: usize| {
            let mut inverses = vec![None; n];
            inverses[k] = Some(Permutation::identity(n));
            Level { generators: Vec::new(), transversal: vec![Permutation::identity(n)], inverses }
        };
        Self { base, levels: (0..n).map(trivial).collect(), depth: 0 }
    }

    /// Generators of G_k.
    pub(crate) fn generators(&self, k: usize) -> Vec<&Permutation> {
        self.levels.iter().skip(k).flat_map(|level| &level.generators).collect()
    }

    /// A chain that always fixes a point of a shortest orbit next. It finishes one block before it
    /// starts another, so that orbit sums share many of their tails.
    pub(crate) fn adapted(group: &Group) -> Self {
        let degree = group.degree();
        let with_base = |base| Self::new(group.generators(), base, || group.order().clone());
        let mut chain = with_base((0..degree as u8).collect());
        for k in 0..degree {
            let mut left = orbits(&chain.generators(k), degree);
            left.retain(|orbit| usize::from(orbit[0]) >= k);
            if left.iter().any(|orbit| orbit.len() < left[0].len()) {
                tiny_sort::stable::sort_by_key(&mut left, Vec::len);
                let tail = left.iter().flatten().map(|&place| chain.base[usize::from(place)]);
                let base = chain.base[..k].iter().copied().chain(tail).collect();
                chain = with_base(base);
            }
        }
        chain
    }

    fn adjoin(&mut self, k: usize, generator: Permutation) {
        if self.sifts(k, generator.images()) {
            return;
        }
        self.depth = self.depth.max(k + 1);
        let level = &mut self.levels[k];
        let mut pending: Vec<_> = level.transversal.iter().map(|t| t.then(&generator)).collect();
        level.generators.push(generator);
        while let Some(element) = pending.pop() {
            let level = &mut self.levels[k];
            let image = usize::from(element.0[k]);
            if let Some(inverse) = &level.inverses[image] {
                // Two elements send k to one point, so their quotient fixes k. By Schreier's lemma
                // these quotients generate G_{k+1}.
                let schreier_generator = element.then(inverse);
                self.adjoin(k + 1, schreier_generator);
            } else {
                pending.extend(level.generators.iter().map(|next| element.then(next)));
                level.inverses[image] = Some(element.inverse());
                level.transversal.push(element);
            }
        }
    }

    /// Whether a renamed permutation that fixes the points before `from` lies in the group.
    pub(crate) fn sifts(&self, from: usize, images: &[u8]) -> bool {
        let copy = &mut [0; LONG][..images.len()];
        copy.copy_from_slice(images);
        self.sifts_in_place(from, copy)
    }

    pub(crate) fn sifts_in_place(&self, from: usize, rest: &mut [u8]) -> bool {
        for (k, level) in self.levels.iter().enumerate().skip(from) {
            if usize::from(rest[k]) == k {
                continue;
            }
            let Some(inverse) = &level.inverses[usize::from(rest[k])] else {
                return false;
            };
            // Divide by the element that sends k to the same point: what is left must be in G_{k+1}.
            for image in &mut rest[k..] {
                *image = inverse.0[usize::from(*image)];
            }
        }
        true
    }

    pub(crate) fn order(&self) -> BigUint {
        self.levels.iter().map(|level| BigUint::from(level.transversal.len())).product()
    }

    /// The elements t₀ ∘ t₁ ∘ …, one factor from each transversal.
    pub(crate) fn elements(&self) -> impl Iterator<Item = Permutation> {
        let mut pending = vec![(0, Permutation::identity(self.base.len()))];
        std::iter::from_fn(move || {
            loop {
                let (k, element) = pending.pop()?;
                if k == self.depth {
                    return Some(element);
                }
                let steps = self.levels[k].transversal.iter().rev();
                pending.extend(steps.map(|step| (k + 1, step.then(&element))));
            }
        })
    }

    /// An element drawn uniformly, as each is one product of a factor from each transversal.
    pub(crate) fn random_element(&self, random: &mut Random) -> Permutation {
        self.levels[..self.depth].iter().fold(
            Permutation::identity(self.base.len()),
            |all, level| {
                level.transversal[random.below(level.transversal.len() as u64) as usize].then(&all)
            },
        )
    }

    /// Exponents in the order of the base, padded with zeros.
    pub(crate) fn renamed<const W: usize>(&self, exponents: &[u8]) -> [u8; W] {
        let mut word = [0; W];
        for (entry, &point) in word.iter_mut().zip(&self.base) {
            *entry = exponents.get(usize::from(point)).copied().unwrap_or(0);
        }
        word
    }

    /// Pulls large exponents forward with G_k, one level at a time. The result lies in the same
    /// orbit and is usually, but not always, its greatest monomial: good enough for a memo's key.
    pub(crate) fn greedy<const W: usize>(&self, from: usize, mut word: [u8; W]) -> [u8; W] {
        for k in from..self.depth {
            let steps = &self.levels[k].transversal;
            if word[k..self.base.len()].iter().all(|&exponent| exponent == 0) {
                break;
            }
            // Most words differ early, so they are compared without being written out.
            let exponent = |&point: &u8| word[usize::from(point) % W];
            let mut best = 0;
            for (index, step) in steps.iter().enumerate().skip(1) {
                let [own, other] =
                    [step, &steps[best]].map(|step| step.0[k..].iter().map(exponent));
                if own.gt(other) {
                    best = index;
                }
            }
            if best > 0 {
                word = pull(&word, &steps[best], k);
            }
        }
        word
    }
}

/// The word i ↦ word[step(i)], for a step that fixes the places before `from`.
#[inline]
pub(crate) fn pull<const W: usize>(word: &[u8; W], step: &Permutation, from: usize) -> [u8; W] {
    let mut pulled = *word;
    for (entry, &image) in pulled[from..].iter_mut().zip(&step.0[from..]) {
        *entry = word[usize::from(image) % W];
    }
    pulled
}
