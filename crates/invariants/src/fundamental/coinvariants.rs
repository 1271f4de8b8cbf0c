//! The coinvariant algebra A = K\[x\] / (invariants of positive degree), one degree at a time.
//!
//! A multidegree of A has a basis of *standard* monomials: those that are not combinations of
//! smaller ones in the reverse lexicographic order. It is built from the two degrees below it:
//! `border` writes every variable times a standard monomial in terms of a few candidates,
//! `syzygies` finds the relations among those, and `action` finds and removes the new invariants.

mod action;
mod border;
mod component;
mod syzygies;

use crate::Estimate;
use crate::factor::Factor;
use crate::sorting::sort_by;
use component::{Component, Layer};
use orbitsum_groups::{Group, Permutation};
use orbitsum_linalg::{Field, padded};

use std::ops::ControlFlow;

/// The size of a degree's work: rows formed, their entries, and multiply-adds.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Work {
    pub(super) rows: f64,
    pub(super) entries: f64,
    pub(super) products: f64,
}

impl Work {
    /// The rates are fitted to the benchmark of `docs/performance.md`.
    pub(super) fn estimate(self) -> Estimate {
        Estimate {
            seconds: 6e-7 * self.rows + 2e-9 * self.entries + 4e-11 * self.products,
            bytes: 4e6 + 300.0 * self.rows + 4.0 * self.entries,
        }
    }
}

pub(super) struct Coinvariants<'a> {
    factor: &'a Factor,
    field: Field,
    /// Generators of the group, none of them redundant.
    generators: Vec<Permutation>,
    /// The block of each variable.
    block_of: Vec<usize>,
    /// The variables that are standard, as bits. From degree 2 on, each block's last is not.
    live: u64,
    /// The last two degrees built.
    before: Layer,
    last: Layer,
}

/// Lets a long computation report the share of it that is done, and be stopped.
type Checkpoint<'a> = &'a mut dyn FnMut(f64) -> ControlFlow<()>;

impl<'a> Coinvariants<'a> {
    /// Degree 0.
    pub(super) fn new(factor: &'a Factor, field: Field) -> Self {
        let n = factor.group.degree();
        let mut generators = Vec::new();
        for generator in factor.group.generators() {
            if !Group::new(n, generators.clone()).is_ok_and(|group| group.contains(generator)) {
                generators.push(generator.clone());
            }
        }
        let mut block_of = vec![0; n];
        for (index, block) in factor.blocks.iter().enumerate() {
            block.iter().for_each(|&variable| block_of[usize::from(variable)] = index);
        }
        let last = Layer::from_iter([(
            vec![0; factor.blocks.len()],
            Component::constants(generators.len()),
        )]);
        Self {
            factor,
            field,
            generators,
            block_of,
            live: u64::MAX >> (64 - n),
            before: Layer::default(),
            last,
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.last.is_empty()
    }

    /// The multidegrees of the next degree that can be non-zero: those with no zero just below.
    fn frontier(&self) -> impl Iterator<Item = Site<'_>> {
        let raised = self.last.keys().flat_map(|multidegree| {
            (0..multidegree.len()).map(|block| {
                let mut raised = multidegree.clone();
                raised[block] += 1;
                raised
            })
        });
        let mut raised: Vec<_> = raised.collect();
        sort_by(&mut raised, Ord::cmp);
        raised.dedup();
        raised.into_iter().filter_map(|multidegree| {
            let below = |block: usize| match lowered(&multidegree, block) {
                Some(lower) => self.last.get(&lower).map(Some),
                None => Some(None),
            };
            let below = (0..multidegree.len()).map(below).collect::<Option<_>>()?;
            Some(Site { algebra: self, multidegree, below })
        })
    }

    /// What the next degree will take.
    pub(super) fn work(&self) -> Work {
        self.frontier().map(|site| site.work()).fold(Work::default(), |sum, own| Work {
            rows: sum.rows + own.rows,
            entries: sum.entries + own.entries,
            products: sum.products + own.products,
        })
    }

    /// Builds the next degree, and returns monomials whose orbit sums are its new generators.
    pub(super) fn advance(&mut self, checkpoint: Checkpoint) -> ControlFlow<(), Vec<Vec<u8>>> {
        let sites: Vec<_> =
            self.frontier().map(|site| (site.work().estimate().seconds, site)).collect();
        let total: f64 = sites.iter().map(|(seconds, _)| seconds).sum();
        let (mut next, mut generators, mut done) = (Layer::default(), Vec::new(), 0.0);
        for (seconds, site) in sites {
            let mut stage = |start: f64, share: f64| {
                checkpoint((done + seconds * (start + share) / 3.0) / total)
            };
            let (mut component, definitions) = site.border(&mut |share| stage(0.0, share))?;
            let relations =
                site.syzygies(&component, &definitions, &mut |share| stage(1.0, share))?;
            component.divide(self.field, relations.into_reduced());
            generators
                .extend(site.remove_invariants(&mut component, &mut |share| stage(2.0, share))?);
            if !component.standard.is_empty() {
                next.insert(site.multidegree, component);
            }
            done += seconds;
        }
        if self.before.is_empty() {
            let last_variables = self.factor.blocks.iter().filter_map(|block| block.last());
            last_variables.for_each(|variable| self.live ^= 1 << variable);
        }
        self.mark_leading(&mut next);
        self.last.values_mut().for_each(Component::forget_products);
        self.before = std::mem::replace(&mut self.last, next);
        ControlFlow::Continue(generators)
    }

    /// Tells each monomial of the new degree which multiples of its divisors are standard.
    fn mark_leading(&mut self, next: &mut Layer) {
        for telling in [false, true] {
            for (multidegree, component) in next.iter_mut() {
                for block in 0..multidegree.len() {
                    let Some(lower) =
                        lowered(multidegree, block).and_then(|lower| self.last.get_mut(&lower))
                    else {
                        continue;
                    };
                    let divisors =
                        component.standard.iter_mut().flat_map(|monomial| &mut monomial.divisors);
                    for divisor in divisors
                        .filter(|divisor| self.block_of[usize::from(divisor.variable)] == block)
                    {
                        let leading = &mut lower.standard[divisor.index as usize].leading;
                        if telling {
                            divisor.leading = *leading;
                        } else {
                            *leading &= !(1 << divisor.variable);
                        }
                    }
                }
            }
        }
    }
}

fn lowered(multidegree: &[u32], block: usize) -> Option<Vec<u32>> {
    let mut lower = multidegree.to_vec();
    lower[block] = lower[block].checked_sub(1)?;
    Some(lower)
}

/// The members of a set of variables.
fn variables(mut set: u64) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let least = (set != 0).then(|| set.trailing_zeros() as u8);
        set &= set.wrapping_sub(1);
        least
    })
}

/// A multidegree about to be built.
struct Site<'a> {
    algebra: &'a Coinvariants<'a>,
    multidegree: Vec<u32>,
    /// For each block that the multidegree involves, the component one lower in it.
    below: Vec<Option<&'a Component>>,
}

impl<'a> Site<'a> {
    /// The live variables that lead here, each with the component that it multiplies.
    fn sources(&self) -> impl Iterator<Item = (u8, &'a Component)> {
        variables(self.algebra.live).filter_map(|variable| Some((variable, self.source(variable)?)))
    }

    fn source(&self, variable: u8) -> Option<&'a Component> {
        self.below[self.algebra.block_of[usize::from(variable)]]
    }

    fn work(&self) -> Work {
        let (mut rows, mut squares, mut candidates) = (0.0, 0.0, 0);
        for (variable, lower) in self.sources() {
            let size = lower.standard.len() as f64;
            (rows, squares) = (rows + size, squares + size * size);
            // Count each candidate once, at its least variable.
            let is_counted = |monomial: &&component::Standard| {
                monomial.divisors.iter().all(|divisor| {
                    divisor.variable >= variable && divisor.leading >> variable & 1 == 0
                })
            };
            candidates += lower.standard.iter().filter(is_counted).count();
        }
        let width = padded(candidates) as f64;
        let acting = self.algebra.generators.len() as f64 * candidates as f64;
        Work {
            rows: rows + acting,
            entries: (rows + acting) * width,
            products: (squares + acting * width) * width,
        }
    }
}
