//! The relations among the candidates that follow from lower degrees: y · (z · b) = z · (y · b).
//!
//! For a monomial m, take the variables y with m/y not standard, and join two when m/yz is not
//! standard either. Joined variables rewrite m alike, by the lower degrees. So one relation is
//! needed for each further connected part, as in Gebauer and Möller's criteria.

use super::border::Definitions;
use super::component::{Component, Form, Monomial};
use super::{Checkpoint, Site, lowered, variables};
use crate::sorting::sort_by;
use orbitsum_linalg::RowEchelon;
use std::ops::ControlFlow;

/// m = y · z · b, where neither y · b nor z · b is standard.
struct Pair {
    monomial: Monomial,
    variables: [u8; 2],
    b: u32,
    /// Variables known to be joined to y, and to z.
    joined: [u64; 2],
}

impl Site<'_> {
    pub(super) fn syzygies(
        &self,
        component: &Component,
        definitions: &Definitions,
        checkpoint: Checkpoint,
    ) -> ControlFlow<(), RowEchelon> {
        let field = self.algebra.field;
        let mut relations = RowEchelon::new(field);
        let pairs = if component.standard.is_empty() { Vec::new() } else { self.pairs() };
        let mut done = 0;
        // Small monomials first: their relations are short.
        for (index, same) in pairs.chunk_by(|a, b| a.monomial == b.monomial).rev().enumerate() {
            if relations.rank() == component.standard.len() {
                break;
            }
            if index % 256 == 255 {
                checkpoint(done as f64 / pairs.len() as f64)?;
            }
            done += same.len();
            // Each connected part met so far, and the way in which it rewrites m.
            let mut parts: Vec<(u64, Vec<i16>)> = Vec::new();
            if let Ok(form) =
                definitions.binary_search_by_key(&same[0].monomial, |definition| definition.0)
                && let (Some(y), Form::Combination(row)) =
                    (definitions[form].1, &component.forms[form])
            {
                parts.push((1 << y, if row.is_empty() { component.zero() } else { row.clone() }));
            }
            for pair in same {
                let [y, z] = pair.variables;
                let mut part = |joined: u64, y: u8, z: u8| {
                    parts.iter().position(|part| part.0 & joined != 0).unwrap_or_else(|| {
                        parts.push((joined, self.through(component, y, z, pair.b)));
                        parts.len() - 1
                    })
                };
                let (first, second) = (part(pair.joined[0], y, z), part(pair.joined[1], z, y));
                parts[first].0 |= pair.joined[0] | pair.joined[1];
                if first != second {
                    parts[first].0 |= parts[second].0;
                    let mut difference = std::mem::take(&mut parts[second].1);
                    field.combine(&mut difference, &[(-1, &parts[first].1)]);
                    relations.insert(difference);
                    parts.swap_remove(second);
                }
            }
        }
        ControlFlow::Continue(relations)
    }

    /// The pairs that no variable of b joins, by monomial.
    fn pairs(&self) -> Vec<Pair> {
        let algebra = self.algebra;
        let sets: Vec<u64> = (algebra.factor.blocks.iter())
            .map(|block| block.iter().fold(0, |set, variable| set | 1 << variable) & algebra.live)
            .collect();
        let mut pairs = Vec::new();
        for (i, j) in (0..sets.len()).flat_map(|i| (i..sets.len()).map(move |j| (i, j))) {
            let lower = lowered(&self.multidegree, i).and_then(|lower| lowered(&lower, j));
            let Some(lower) = lower.and_then(|lower| algebra.before.get(&lower)) else { continue };
            for (b, standard) in (0..).zip(&lower.standard) {
                // The variables w of b for which y · b/w is not standard are joined to z.
                let spare = |y: u8| {
                    standard.divisors.iter().filter(move |divisor| divisor.leading >> y & 1 == 1)
                };
                let joined = |y: u8, z: u8| {
                    spare(z).fold(1 << y, |set: u64, divisor| set | 1 << divisor.variable)
                };
                for y in variables(standard.leading & sets[i]) {
                    let later = if i == j { u64::MAX << y << 1 } else { u64::MAX };
                    let apart = spare(y)
                        .fold(standard.leading & sets[j] & later, |set, divisor| {
                            set & !divisor.leading
                        });
                    for z in variables(apart) {
                        let joined = [joined(y, z), joined(z, y)];
                        if joined[0] & joined[1] == 0 {
                            pairs.push(Pair {
                                monomial: standard.monomial.times(y).times(z),
                                variables: [y, z],
                                b,
                                joined,
                            });
                        }
                    }
                }
            }
        }
        sort_by(&mut pairs, |a, b| a.monomial.cmp(&b.monomial));
        pairs
    }
}
