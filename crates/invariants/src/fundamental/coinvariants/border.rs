//! The products x · b of a variable and a standard monomial, in terms of the *candidates*: those
//! products whose divisors are all standard.
//!
//! Any other product m has a variable y for which m/y = x · (b/y) is not standard, and so is a known
//! combination of smaller monomials. Multiplying that by y gives m in terms of smaller products.

use super::component::{Component, Divisor, Form, Monomial, Standard};
use super::{Checkpoint, Site};
use crate::sorting::sort_by;
use std::ops::ControlFlow;

/// For each form, its monomial m, and the variable y through which it was found.
pub(super) type Definitions = Vec<(Monomial, Option<u8>)>;

impl Site<'_> {
    /// A component whose basis is all the candidates.
    pub(super) fn border(
        &self,
        checkpoint: Checkpoint,
    ) -> ControlFlow<(), (Component, Definitions)> {
        let mut component = Component {
            table: vec![Vec::new(); self.algebra.block_of.len()],
            ..Component::default()
        };
        let mut products = Vec::new();
        for (variable, lower) in self.sources() {
            component.table[usize::from(variable)] = vec![0; lower.standard.len()];
            products.extend(
                (0u32..)
                    .zip(&lower.standard)
                    .map(|(index, b)| (b.monomial.times(variable), variable, index)),
            );
        }
        sort_by(&mut products, |a, b| a.0.cmp(&b.0));

        let mut definitions = Definitions::new();
        let mut pending = Vec::new();
        for ways in products.chunk_by(|a, b| a.0 == b.0) {
            let (monomial, x, index) = ways[0];
            for &(_, variable, index) in ways {
                component.table[usize::from(variable)][index as usize] = definitions.len() as u32;
            }
            let divisors =
                self.source(x).map_or(&[][..], |lower| &lower.standard[index as usize].divisors);
            let reducible = divisors.iter().find(|divisor| divisor.leading >> x & 1 == 1);
            if let Some(divisor) = reducible {
                pending.push((definitions.len(), x, *divisor));
                component.forms.push(Form::Combination(Vec::new()));
            } else {
                let divisors = ways
                    .iter()
                    .map(|&(_, variable, index)| Divisor { variable, index, leading: 0 })
                    .collect();
                component.forms.push(Form::Standard(component.standard.len()));
                component.standard.push(Standard { monomial, divisors, leading: u64::MAX });
            }
            definitions.push((monomial, reducible.map(|divisor| divisor.variable)));
        }
        let count = if component.standard.is_empty() { 0 } else { pending.len() };
        for (done, &(form, x, divisor)) in pending[..count].iter().rev().enumerate() {
            if done % 512 == 511 {
                checkpoint(done as f64 / count as f64)?;
            }
            component.forms[form] =
                Form::of(self.through(&component, divisor.variable, x, divisor.index));
        }
        ControlFlow::Continue((component, definitions))
    }

    /// y · (x · b), for a standard monomial b two degrees down such that x · b is not standard.
    pub(super) fn through(&self, component: &Component, y: u8, x: u8, b: u32) -> Vec<i16> {
        let tail = self.source(y).map_or(&[][..], |lower| lower.product(x, b).tail());
        component.times(self.algebra.field, y, tail)
    }
}
