//! Σ cₖpₖ and its gradient, by reverse differentiation (Baur and Strassen, 1983).
//!
//! The *adjoint* of a result is the derivative of the sum by it. A step v = Σ a·b adds
//! adjoint(v)·b to the adjoint of a, and adjoint(v)·a to that of b. No adjoint uses a result that is
//! never a factor, and in a basis most are not, as they have the top degree. Those are never computed.

use super::builder::Builder;
use super::{Product, Program, Slot, Step};
use crate::Document;

/// The terms of one adjoint. Those that are `counted` also give the sum itself: it is the total of
/// result · counted part over the results that are computed and the variables. So of a product that is
/// not computed, just one factor counts it; and nothing is counted twice by way of one that is.
#[derive(Clone, Default)]
struct Adjoint {
    counted: Vec<Product>,
    other: Vec<Product>,
}

impl Program {
    /// The program whose outputs are Σ cₖpₖ over this one's outputs, and then its derivatives.
    pub(crate) fn gradient(&self, document: &Document) -> Self {
        let sums: Vec<_> = self.steps.iter().flat_map(Step::sums).collect();
        let mut needed = vec![false; self.values as usize];
        for (target, terms) in sums.iter().rev() {
            // A constant term has no factor that could count it.
            needed[*target as usize] |= terms.iter().any(|[a, _]| a.is_constant());
            for product in terms.iter() {
                let is_needed = needed[*target as usize] || !product[1].is_constant();
                for slot in product {
                    if let Slot::Value(value) = *slot {
                        needed[value as usize] |= is_needed;
                    }
                }
            }
        }

        let mut builder = Builder::new(document, 1 + self.variables as usize);
        builder.program.weights = self.outputs;
        builder.program.constants.clone_from(&self.constants);
        let places: Vec<u32> = needed.iter().map(|&own| builder.reserve(own.into())).collect();
        let renamed = |slot: Slot| match slot {
            Slot::Value(value) => Slot::Value(places[value as usize]),
            other => other,
        };
        for (target, terms) in sums.iter().filter(|(target, _)| needed[*target as usize]) {
            let terms = terms.iter().map(|product| product.map(renamed));
            builder.assign(places[*target as usize], terms.collect());
        }

        let mut adjoints = vec![Adjoint::default(); (self.values + self.variables) as usize];
        for output in 0..self.outputs {
            adjoints[output as usize].counted.push([Slot::Weight(output), Slot::ONE]);
        }
        // The weights C of an outer product add factors·C·vector to the sum, so one loop passes them
        // straight to the factors and the vector. Whatever else its members get goes the usual way.
        for step in &self.steps {
            // A member is made before it is a factor, so its weight is all that it has so far.
            let Step::Outer { first, length, ref rows } = *step else { continue };
            let (first, length) = (first as usize, length as usize);
            let target = builder.reserve(rows.len() + length);
            let mut results = (target..).map(|result| [Slot::Value(result), Slot::ONE]);
            for &[member, factor] in rows {
                adjoints[member as usize..][..length]
                    .iter_mut()
                    .for_each(|own| own.counted.clear());
                adjoints[factor as usize].counted.extend(results.next());
            }
            adjoints[first..][..length].iter_mut().for_each(|own| own.other.extend(results.next()));
            builder.program.steps.push(Step::Contraction {
                target,
                vector: places[first..][..length].to_vec(),
                rows: rows
                    .iter()
                    .map(|&[member, factor]| [member, places[factor as usize]])
                    .collect(),
            });
        }
        let mut total = Vec::new();
        let mut count = |builder: &mut Builder, Adjoint { counted, mut other }, result: Slot| {
            if !counted.is_empty() {
                let part = builder.sum(counted);
                total.push([part, result]);
                other.push([part, Slot::ONE]);
            }
            other
        };
        for (target, terms) in sums.iter().rev() {
            let (target, is_needed) = (*target as usize, needed[*target as usize]);
            let own = std::mem::take(&mut adjoints[target]);
            debug_assert!(is_needed || own.other.is_empty(), "it is only ever added to others");
            let result = Slot::Value(places[target]);
            let own = if is_needed { count(&mut builder, own, result) } else { own.counted };
            if own.is_empty() {
                continue;
            }
            let adjoint = builder.sum(own);
            for &[a, b] in terms.iter() {
                // Each result that counts anything adds a term to the sum, and the variables are few.
                let (a, b) = if matches!(b, Slot::Variable(_)) { (b, a) } else { (a, b) };
                for (factor, cofactor, counts) in [(a, b, !is_needed), (b, a, false)] {
                    let Adjoint { counted, other } = match factor {
                        Slot::Value(value) => &mut adjoints[value as usize],
                        Slot::Variable(point) => {
                            &mut adjoints[self.values as usize + usize::from(point)]
                        }
                        _ => continue,
                    };
                    if counts { counted } else { other }.push([adjoint, renamed(cofactor)]);
                }
            }
        }
        for (point, adjoint) in (0..=u8::MAX).zip(adjoints.split_off(self.values as usize)) {
            let terms = count(&mut builder, adjoint, Slot::Variable(point));
            builder.assign(1 + u32::from(point), terms);
        }
        builder.assign(0, total);
        builder.program
    }
}
