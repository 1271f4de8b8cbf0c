//! Adds steps to a program, each only once.

use num_rational::BigRational;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::orbit_sums::Factors;
use super::{MAX_STEPS, Product, Program, Slot, Step};
use crate::{Definition, Document, Family, Symbol, Term};

/// Compilers limit the length of a statement, and short sums can run side by side.
const LONGEST_SUM: usize = 64;

pub(super) struct Builder<'a> {
    pub document: &'a Document<'a>,
    pub program: Program,
    /// The number of products so far.
    pub cost: usize,
    sums: FxHashMap<Vec<Product>, Slot>,
    /// Sums of distinct monomials, ascending.
    pub polynomials: FxHashMap<Vec<Factors>, Slot>,
    /// The members of earlier families.
    members: FxHashMap<(usize, usize), Slot>,
}

impl<'a> Builder<'a> {
    pub(super) fn new(document: &'a Document<'a>, outputs: usize) -> Self {
        let (variables, outputs) = (document.degree() as u32, outputs as u32);
        Self {
            document,
            program: Program { variables, outputs, values: outputs, ..Program::default() },
            cost: 0,
            sums: FxHashMap::default(),
            polynomials: FxHashMap::default(),
            members: FxHashMap::default(),
        }
    }

    /// `None` once the program has passed the limit.
    pub(super) fn steps_left(&self) -> Option<usize> {
        MAX_STEPS.checked_sub(self.cost)
    }

    /// Makes `target` the sum of the terms.
    pub(super) fn assign(&mut self, target: u32, mut terms: Vec<Product>) -> Slot {
        while terms.len() > LONGEST_SUM {
            let parts = terms.chunks(LONGEST_SUM).map(|part| [self.sum(part.to_vec()), Slot::ONE]);
            terms = parts.collect();
        }
        if terms.is_empty() {
            terms.push([Slot::Integer(0), Slot::ONE]);
        }
        // The order of slots puts constants last.
        terms.iter_mut().for_each(|product| product.sort_unstable());
        self.cost += terms.len();
        self.program.steps.push(Step::Sum { target, terms });
        Slot::Value(target)
    }

    /// The sum of the terms, in a new step unless an earlier one has it.
    pub(super) fn sum(&mut self, terms: Vec<Product>) -> Slot {
        if let [[only, Slot::ONE] | [Slot::ONE, only]] = terms[..] {
            return only;
        } else if let Some(&known) = self.sums.get(&terms) {
            return known;
        }
        let target = self.reserve(1);
        let slot = self.assign(target, terms.clone());
        self.sums.insert(terms, slot);
        slot
    }

    /// The first of so many places for new results.
    pub(super) fn reserve(&mut self, count: usize) -> u32 {
        self.program.values += count as u32;
        self.program.values - count as u32
    }

    pub(super) fn power(&mut self, base: Slot, exponent: u32) -> Slot {
        (0..exponent).fold(Slot::ONE, |power, _| self.sum(vec![[power, base]]))
    }

    /// Makes each member an output.
    pub(super) fn family(&mut self, family: &Family) -> Option<()> {
        for (member, target) in family.members.iter().zip(0..) {
            match &member.definition {
                Definition::OrbitSum(exponents) => self.orbit_sum(exponents, Some(target))?,
                other => {
                    let terms = self.terms(other)?;
                    self.assign(target, terms)
                }
            };
            self.steps_left()?;
        }
        Some(())
    }

    fn terms(&mut self, definition: &Definition) -> Option<Vec<Product>> {
        Some(match definition {
            Definition::OrbitSum(exponents) => vec![[self.orbit_sum(exponents, None)?, Slot::ONE]],
            Definition::Elementary { degree, points } => {
                // eₖ(x₁, …, xⱼ) = eₖ(x₁, …, xⱼ₋₁) + xⱼ · eₖ₋₁(x₁, …, xⱼ₋₁)
                let mut sums = vec![Slot::ONE];
                for &point in points {
                    for k in (1..=sums.len().min(*degree)).rev() {
                        let mut terms = vec![[sums[k - 1], Slot::Variable(point)]];
                        terms.extend(sums.get(k).map(|&without| [without, Slot::ONE]));
                        sums.resize(sums.len().max(k + 1), Slot::ONE);
                        sums[k] = self.sum(terms);
                    }
                }
                sums.get(*degree).map(|&sum| [sum, Slot::ONE]).into_iter().collect()
            }
            Definition::Product { family, factors } => {
                let factor = |&k: &u32| (Symbol::Member { family: *family, member: k as usize }, 1);
                vec![[self.product(&factors.iter().map(factor).collect::<Vec<_>>())?, Slot::ONE]]
            }
            Definition::Polynomial(terms) => {
                let term = |term: &Term| {
                    Some([self.product(&term.factors)?, self.rational(&term.coefficient)])
                };
                terms.iter().map(term).collect::<Option<_>>()?
            }
            Definition::Vector(_) | Definition::Short { .. } => {
                unreachable!("numerical code is written from Document::for_numbers")
            }
            Definition::OverField(terms) => {
                let term = |(number, factors): &crate::FieldTerm| {
                    let constant = Definition::OverField(vec![(number.clone(), Vec::new())]);
                    Some([self.product(factors)?, self.constant(constant)])
                };
                terms.iter().map(term).collect::<Option<_>>()?
            }
        })
    }

    fn rational(&mut self, number: &BigRational) -> Slot {
        match number.to_i32().filter(|&whole| number.is_integer() && whole != i32::MIN) {
            Some(whole) => Slot::Integer(whole),
            None => {
                let term = Term { coefficient: number.clone(), factors: Vec::new() };
                self.constant(Definition::Polynomial(vec![term]))
            }
        }
    }

    fn constant(&mut self, constant: Definition) -> Slot {
        self.program.constants.push(constant);
        Slot::Constant(self.program.constants.len() as u32 - 1)
    }

    fn product(&mut self, factors: &[(Symbol, u32)]) -> Option<Slot> {
        factors.iter().try_fold(Slot::ONE, |product, &(symbol, exponent)| {
            let base = match symbol {
                Symbol::Variable(point) => Slot::Variable(point),
                Symbol::Member { family, member } => self.member(family, member)?,
            };
            let power = self.power(base, exponent);
            self.steps_left().map(|_| self.sum(vec![[product, power]]))
        })
    }

    fn member(&mut self, family: usize, member: usize) -> Option<Slot> {
        if let Some(&known) = self.members.get(&(family, member)) {
            return Some(known);
        }
        let terms = self.terms(&self.document.families[family].members[member].definition)?;
        let slot = self.sum(terms);
        self.members.insert((family, member), slot);
        Some(slot)
    }
}
