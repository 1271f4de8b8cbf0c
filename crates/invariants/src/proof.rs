//! Proving over Q that no generator can be dropped.
//!
//! Suppose that k generators of some multidegree were found modulo p. They are all needed if k
//! independent functionals on the invariants of that multidegree vanish on every product. In the
//! basis of the averages of monomials, the products are a sparse matrix of small integers. Its
//! kernel is found modulo several primes, lifted to the integers, and checked there exactly.

mod kernel;

use crate::factor::Factor;
use crate::grading::Multidegree;
use crate::series::giant_index;
use crate::{Fundamental, Minimality, OrbitSum, Ring, Secondaries};
use orbitsum_groups::{Group, Monomial, Permutation, factorial};
use rustc_hash::FxHashMap;

/// The effort that a proof is worth: monomials listed, terms multiplied, and the cube of the
/// dimension of each elimination. Together they take a few tenths of a second at most.
const MAX_MONOMIALS: f64 = 150_000.0;
const MAX_TERMS: usize = 1_500_000;
const MAX_CUBES: usize = 600_000_000;

impl Ring {
    /// Proves over Q that none of these generators can be dropped, if that takes little time, and
    /// then says so in their `minimality`.
    ///
    /// ```
    /// use orbitsum_invariants::{Minimality, Options, Primaries, Ring};
    /// use std::ops::ControlFlow::Continue;
    ///
    /// let group = orbitsum_notation::parse_group("D5", None).unwrap().group;
    /// let ring = Ring::new(group, Primaries::Orbits);
    /// let mut found = ring.fundamental(&Options::default(), &mut |_| Continue(())).unwrap();
    /// ring.prove_minimality(&mut found);
    /// assert_eq!(found.minimality, Minimality::Proved);
    /// ```
    pub fn prove_minimality(&self, found: &mut Fundamental) {
        prove(self.direct_factors(), &found.generators, false, &mut found.minimality);
    }

    /// The same, for the claim that the irreducible secondary invariants are irreducible.
    pub fn prove_irreducibility(&self, found: &mut Secondaries) {
        prove(self.factors(), &found.irreducibles, true, &mut found.minimality);
    }
}

fn prove(factors: &[Factor], sums: &[OrbitSum], has_primaries: bool, standing: &mut Minimality) {
    let is_proved = |factor: &Factor| {
        let own = |sum: &OrbitSum| {
            let own: Monomial =
                factor.variables.iter().map(|&x| sum.exponents[usize::from(x)]).collect();
            (own.degree() == sum.degree()).then_some(own)
        };
        let generators: Vec<Monomial> = sums.iter().filter_map(own).collect();
        // Sₙ and Aₙ need n and n + 1 generators, of which the primaries are n.
        let primaries = if has_primaries { 0 } else { factor.group.degree() };
        let needed = giant_index(&factor.group).map(|index| primaries + usize::from(index) - 1);
        let needed =
            needed.or_else(|| two_symmetric_blocks(&factor.group, &generators, has_primaries));
        needed == Some(generators.len())
            || Proof::new(factor, &generators)
                .and_then(|own| own.run(&generators, has_primaries))
                .is_some()
    };
    if *standing != Minimality::Proved && factors.iter().all(is_proved) {
        *standing = Minimality::Proved;
    }
}

/// If the group is Sₖ wr S₂, how many generators it needs up to the top degree of those `found`.
///
/// The sums sⱼ and differences dⱼ of the two blocks' first k power sums are independent, and the
/// exchange negates the dⱼ. So the sⱼ and the dᵢdⱼ are minimal generators. Modulo products, the j-th
/// power sum of all the variables is sⱼ, or for k < j ≤ 2k a non-zero combination of the dᵢdⱼ₋ᵢ by
/// Newton's identities. So each primary invariant takes the place of one generator.
fn two_symmetric_blocks(group: &Group, found: &[Monomial], has_primaries: bool) -> Option<usize> {
    let (n, k) = (group.degree(), group.degree() / 2);
    let is_swapped_with_first = |&point: &usize| {
        let mut images: Vec<u8> = (0..n as u8).collect();
        images.swap(0, point);
        Permutation::from_images(images).is_some_and(|swap| group.contains(&swap))
    };
    // In a transitive group the transpositions part the points into blocks of one size, and generate
    // the blocks' symmetric groups.
    let is_wreath = n == 2 * k
        && group.orbits().len() == 1
        && *group.order() == factorial(k) * factorial(k) * 2u8
        && (0..n).filter(is_swapped_with_first).count() == k;
    let top = found.iter().map(Monomial::degree).max()? as usize;
    let products: usize = (1..=k).map(|j| j.min(top.saturating_sub(j))).sum();
    is_wreath.then(|| k.min(top) + products - if has_primaries { n.min(top) } else { 0 })
}

/// A monomial with each exponent in a field of bits, so that a product is a sum.
type Packed = u128;

/// The monomials of one multidegree.
#[derive(Default)]
struct Orbits {
    number: FxHashMap<Packed, u32>,
    representatives: Vec<Packed>,
}

struct Proof<'a> {
    factor: &'a Factor,
    bits: usize,
    /// Each power of each variable, as shifting 128 bits is slow.
    powers: Vec<Packed>,
    orbits: FxHashMap<Multidegree, Orbits>,
    terms: usize,
    cubes: usize,
}

impl<'a> Proof<'a> {
    /// `None` if there are too many monomials.
    fn new(factor: &'a Factor, generators: &[Monomial]) -> Option<Self> {
        let bits = (128 / factor.group.degree()).min(8);
        let top = generators.iter().map(Monomial::degree).max().unwrap_or(0);
        let variables = 1..factor.group.degree() as u32;
        let count = variables.fold(1.0, |count, k| count * f64::from(top + k) / f64::from(k));
        let power = |place: usize| ((place % (1 << bits)) as Packed) << (bits * (place >> bits));
        (top < 1 << bits && count <= MAX_MONOMIALS).then(|| Self {
            factor,
            bits,
            powers: (0..factor.group.degree() << bits).map(power).collect(),
            orbits: FxHashMap::default(),
            terms: 0,
            cubes: 0,
        })
    }

    fn power(&self, x: u8, exponent: u32) -> Packed {
        self.powers[usize::from(x) << self.bits | exponent as usize]
    }

    fn moved(&self, mut monomial: Packed, permutation: &Permutation) -> Packed {
        let mut image = 0;
        for &y in permutation.images() {
            image += self.power(y, monomial as u32 & ((1 << self.bits) - 1));
            // With a count that is seen to be small, this is no call in WebAssembly.
            monomial >>= self.bits % 16;
        }
        image
    }

    /// `None` if the proof fails, or costs too much.
    fn run(mut self, generators: &[Monomial], has_primaries: bool) -> Option<()> {
        let mut multidegrees: Vec<_> =
            generators.iter().map(|own| self.factor.multidegree(own)).collect();
        tiny_sort::stable::sort(&mut multidegrees);
        // The last are the costliest, so a proof that is too long is given up before much is done.
        for alike in multidegrees.chunk_by(PartialEq::eq).rev() {
            let multidegree = &alike[0];
            let degree: u32 = multidegree.iter().sum();
            // Every product has a factor of at most half the degree.
            let mut factors = Vec::new();
            for generator in generators.iter().filter(|own| 2 * own.degree() <= degree) {
                let pack =
                    |term: Vec<u8>| Monomial::from(term).factors().map(|x| self.power(x, 1)).sum();
                let terms = self.factor.group.orbit(generator).map(pack).collect();
                factors.push((self.factor.multidegree(generator), terms));
            }
            for (index, block) in self.factor.blocks.iter().enumerate().filter(|_| has_primaries) {
                for k in 1..=multidegree[index].min(block.len() as u32) {
                    let mut own = vec![0; multidegree.len()];
                    own[index] = k;
                    factors.push((own, block.iter().map(|&x| self.power(x, k)).collect()));
                }
            }
            let rows = self.products(multidegree, &factors)?;
            let columns = self.orbits[multidegree].representatives.len();
            // Too few products to span leave room enough without any algebra.
            if rows.len() + alike.len() > columns {
                self.cubes = self.cubes.saturating_add(columns.saturating_pow(3));
                (self.cubes <= MAX_CUBES && kernel::has_dimension(&rows, columns, alike.len()))
                    .then_some(())?;
            }
        }
        Some(())
    }

    /// Each invariant times each average of a monomial, as the numbers of its terms' orbits.
    fn products(
        &mut self,
        whole: &Multidegree,
        factors: &[(Multidegree, Vec<Packed>)],
    ) -> Option<Vec<Vec<u32>>> {
        self.list(whole);
        let mut rows = Vec::new();
        for (own, terms) in factors {
            let rest = whole.iter().zip(own).map(|(whole, own)| whole.checked_sub(*own)).collect();
            let Some(rest) = rest else { continue };
            self.list(&rest);
            let (cofactors, number) =
                (&self.orbits[&rest].representatives, &self.orbits[whole].number);
            self.terms += cofactors.len() * terms.len();
            (self.terms <= MAX_TERMS).then_some(())?;
            let row =
                |cofactor: &Packed| terms.iter().map(|term| number[&(term + cofactor)]).collect();
            rows.extend(cofactors.iter().map(row));
        }
        Some(rows)
    }

    fn list(&mut self, multidegree: &Multidegree) {
        if self.orbits.contains_key(multidegree) {
            return;
        }
        // Each monomial, with the degree that its block's later variables must make up.
        let mut monomials: Vec<(Packed, u32)> = vec![(0, 0)];
        for (block, &degree) in self.factor.blocks.iter().zip(multidegree) {
            monomials.iter_mut().for_each(|own| own.1 = degree);
            for (place, &x) in block.iter().enumerate() {
                for (monomial, left) in std::mem::take(&mut monomials) {
                    let least = if place + 1 == block.len() { left } else { 0 };
                    for e in least..left + 1 {
                        monomials.push((monomial + self.power(x, e), left - e));
                    }
                }
            }
        }
        let mut orbits = Orbits::default();
        orbits.number.reserve(monomials.len());
        monomials.into_iter().for_each(|(monomial, _)| self.add_orbit(monomial, &mut orbits));
        self.orbits.insert(multidegree.clone(), orbits);
    }

    /// Numbers the orbit of a monomial, unless it has a number. A browser optimises a function only
    /// between calls, so this must not become part of one long loop.
    #[inline(never)]
    fn add_orbit(&self, first: Packed, orbits: &mut Orbits) {
        if orbits.number.contains_key(&first) {
            return;
        }
        let (mut pending, number) = (vec![first], orbits.representatives.len() as u32);
        orbits.representatives.push(first);
        orbits.number.insert(first, number);
        while let Some(monomial) = pending.pop() {
            for generator in self.factor.group.generators() {
                let image = self.moved(monomial, generator);
                if orbits.number.insert(image, number).is_none() {
                    pending.push(image);
                }
            }
        }
    }
}

#[test]
fn two_symmetric_blocks_need_what_the_search_finds() {
    use std::ops::ControlFlow::Continue;

    let group = |text| orbitsum_notation::parse_group(text, None).unwrap().group;
    let monomials = |sums: Vec<OrbitSum>| -> Vec<Monomial> {
        sums.into_iter().map(|sum| sum.exponents.into()).collect()
    };
    for (text, max_degree) in [("D4", None), ("S3 wr S2", None), ("S4 wr S2", Some(6))] {
        let ring = Ring::new(group(text), crate::Primaries::Orbits);
        let options = crate::Options { max_degree, ..Default::default() };
        let all = monomials(ring.fundamental(&options, &mut |_| Continue(())).unwrap().generators);
        let own =
            monomials(ring.secondaries(&options, &mut |_| Continue(())).unwrap().irreducibles);
        assert_eq!(two_symmetric_blocks(ring.group(), &all, false), Some(all.len()), "{text}");
        assert_eq!(two_symmetric_blocks(ring.group(), &own, true), Some(own.len()), "{text}");
    }
    for text in ["C2 wr S4", "S4 x S4 x S2"] {
        assert_eq!(two_symmetric_blocks(&group(text), &[vec![1].into()], false), None);
    }
}
