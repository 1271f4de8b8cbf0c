//! The evaluation map Φ, modulo a prime.

use crate::factor::Factor;
use crate::{Limit, OrbitSum};
use orbitsum_groups::{Diagram, Group, Permutation};
use orbitsum_linalg::{Circuit, Field, padded};

/// About a second and 400 MB.
pub(crate) const MAX_STEPS: usize = 8_000_000;

pub(crate) fn diagram(group: &Group, exponents: &[u8]) -> Result<Diagram, Limit> {
    let degree = || OrbitSum { exponents: exponents.to_vec() }.degree();
    group
        .diagram(exponents, MAX_STEPS)
        .ok_or_else(|| Limit::OrbitSum { degree: degree(), steps: MAX_STEPS })
}

/// Φ at a list of points.
#[derive(Debug)]
pub(crate) struct Evaluator {
    pub(crate) field: Field,
    pub(crate) points: usize,
    variables: Vec<Variable>,
}

#[derive(Clone, Debug, Default)]
struct Variable {
    /// 1, ρ, ρ², … for its block.
    roots: Vec<i16>,
    /// Its coordinate at each point, as a power of ρ.
    logarithms: Vec<u8>,
    /// Φ(x^e), for the exponents met so far.
    powers: Vec<Vec<i16>>,
}

impl Evaluator {
    /// The field must be one of the factor's.
    pub(crate) fn new(factor: &Factor, field: Field, points: &[Permutation]) -> Self {
        let mut variables = vec![Variable::default(); factor.group.degree()];
        for block in &factor.blocks {
            let roots = field.roots_of_unity(block.len()).expect("the field has these roots");
            for &variable in block {
                let place = |point: &Permutation| {
                    block.partition_point(|&other| other < point.images()[usize::from(variable)])
                        as u8
                };
                let logarithms = points.iter().map(place).collect();
                variables[usize::from(variable)] =
                    Variable { roots: roots.clone(), logarithms, powers: Vec::new() };
            }
        }
        Self { field, points: points.len(), variables }
    }

    /// An orbit sum's values at the first `count` points, padded.
    pub(crate) fn values(&mut self, diagram: &Diagram, count: usize) -> Vec<i16> {
        let n = self.variables.len() as u32;
        let mut circuit = Circuit::default();
        let mut greatest = 0;
        for (variable, edges) in diagram.nodes() {
            let term = |&(exponent, node): &(u8, u32)| {
                greatest = greatest.max(usize::from(exponent));
                (u32::from(exponent) * n + u32::from(variable), node)
            };
            circuit.push(edges.iter().map(term));
        }
        for Variable { roots, logarithms, powers } in &mut self.variables {
            for e in powers.len()..=greatest {
                let raised: Vec<i16> =
                    (0..roots.len()).map(|k| roots[k * e % roots.len()]).collect();
                let mut power: Vec<i16> =
                    logarithms.iter().map(|&k| raised[usize::from(k)]).collect();
                power.resize(padded(power.len()), 0);
                powers.push(power);
            }
        }
        let powers = |e: usize| self.variables.iter().map(move |variable| &variable.powers[e][..]);
        let inputs: Vec<&[i16]> = (0..=greatest).flat_map(powers).collect();
        circuit.run(self.field, &inputs, padded(count))
    }

    /// The value f and the derivative Σ x_i^(1−k) ∂f/∂x_i of an orbit sum at the first point.
    pub(crate) fn tangent(&self, diagram: &Diagram, k: usize) -> [i16; 2] {
        let field = self.field;
        diagram.fold([1, 0], |variable, terms| {
            let Variable { roots, logarithms, .. } = &self.variables[usize::from(variable)];
            let power = |e: usize| i32::from(roots[usize::from(logarithms[0]) * e % roots.len()]);
            let (mut sum, mut slope) = (0, 0);
            for &(e, &[value, derivative]) in terms {
                let own = field.product(e.into(), value);
                sum += power(e.into()) * i32::from(value);
                slope += power(e.into()) * i32::from(derivative);
                slope += power(usize::from(e) + roots.len() - k) * i32::from(own);
            }
            [field.reduce(sum), field.reduce(slope)]
        })
    }
}

/// The values of products of irreducibles. Neighbours in term order share their greatest factors,
/// so the partial products of the last one are kept.
pub(crate) fn products<'a>(
    field: Field,
    irreducibles: &'a [Vec<i16>],
    count: usize,
    monomials: impl Iterator<Item = impl AsRef<[u32]>> + 'a,
) -> impl Iterator<Item = Vec<i16>> + 'a {
    let one = vec![1; padded(count)];
    let mut partial: Vec<(u32, Vec<i16>)> = Vec::new();
    monomials.map(move |monomial| {
        let Some((&least, greater)) = monomial.as_ref().split_first() else {
            return one.clone();
        };
        let times = |partial: &[(u32, Vec<i16>)], factor: u32| {
            field.multiply(
                partial.last().map_or(&one, |last| &last.1),
                &irreducibles[factor as usize],
            )
        };
        let pairs = partial.iter().zip(greater.iter().rev());
        partial.truncate(pairs.take_while(|(kept, factor)| kept.0 == **factor).count());
        for &factor in greater.iter().rev().skip(partial.len()) {
            partial.push((factor, times(&partial, factor)));
        }
        times(&partial, least)
    })
}
