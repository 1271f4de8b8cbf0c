//! The group's action on a component Q, and the invariants in it.
//!
//! As p does not divide |G|, Q is the direct sum of its invariants and the span of all g·v − v, and
//! the Reynolds operator is the projection. So monomials that are independent modulo that span have
//! independent orbit sums.

use super::component::Component;
use super::{Checkpoint, Site};
use crate::sorting::sort_by;
use orbitsum_groups::Permutation;
use orbitsum_linalg::RowEchelon;
use std::ops::ControlFlow;

impl Site<'_> {
    /// Divides by the invariants, and returns monomials whose orbit sums are a basis of them.
    pub(super) fn remove_invariants(
        &self,
        component: &mut Component,
        checkpoint: Checkpoint,
    ) -> ControlFlow<(), Vec<Vec<u8>>> {
        let (field, size) = (self.algebra.field, component.standard.len());
        let generators = &self.algebra.generators;
        let mut moved = RowEchelon::new(field);
        for (number, generator) in generators.iter().enumerate() {
            let mut images = Vec::with_capacity(size);
            for index in 0..size {
                if index % 256 == 255 {
                    checkpoint((number * size + index) as f64 / (generators.len() * size) as f64)?;
                }
                images.push(self.image(component, number, generator, index));
                if moved.rank() < size {
                    moved.insert(self.minus_unit(images[index].clone(), index));
                }
            }
            component.action.push(images);
        }
        if moved.rank() == size {
            return ControlFlow::Continue(Vec::new());
        }

        // Monomials in few variables read best, and tend to have short orbits.
        let mut order: Vec<usize> = (0..size).rev().collect();
        let variables = |index: usize| component.standard[index].divisors.len();
        sort_by(&mut order, |&a, &b| variables(a).cmp(&variables(b)));
        order.retain(|&index| moved.rank() < size && moved.insert(component.unit(index)).is_some());
        let n = self.algebra.block_of.len();
        let monomials =
            order.iter().map(|&index| component.standard[index].monomial.exponents(n)).collect();
        let invariants = self.invariants(component, order.len());
        component.divide(field, invariants.into_reduced());
        ControlFlow::Continue(monomials)
    }

    fn minus_unit(&self, mut row: Vec<i16>, index: usize) -> Vec<i16> {
        row[index] = self.algebra.field.reduce(i32::from(row[index]) - 1);
        row
    }

    /// g · (x · b) = g(x) · (g · b)
    fn image(
        &self,
        component: &Component,
        number: usize,
        generator: &Permutation,
        index: usize,
    ) -> Vec<i16> {
        let algebra = self.algebra;
        let is_live = |variable: u8| algebra.live >> variable & 1 == 1;
        let moved = |variable: u8| generator.images()[usize::from(variable)];
        let divisors = &component.standard[index].divisors;
        let divisor = divisors
            .iter()
            .min_by_key(|divisor| (!is_live(moved(divisor.variable)), moved(divisor.variable)));
        let divisor = divisor.expect("a monomial of positive degree has a variable");
        let lower = self
            .source(divisor.variable)
            .map_or(&[][..], |lower| &lower.action[number][divisor.index as usize]);
        let variable = moved(divisor.variable);
        if is_live(variable) {
            return component.times(algebra.field, variable, lower);
        }
        // A block's last variable is minus the sum of its others.
        let mut image = component.zero();
        let block = &algebra.factor.blocks[algebra.block_of[usize::from(variable)]];
        for &other in block.iter().filter(|&&other| is_live(other)) {
            algebra
                .field
                .combine(&mut image, &[(-1, &component.times(algebra.field, other, lower))]);
        }
        image
    }

    /// The solutions of g·v = v, whose dimension is known.
    fn invariants(&self, component: &Component, dimension: usize) -> RowEchelon {
        let (field, size) = (self.algebra.field, component.standard.len());
        let mut equations = RowEchelon::new(field);
        for (images, column) in
            component.action.iter().flat_map(|images| (0..size).map(move |column| (images, column)))
        {
            if equations.rank() + dimension == size {
                break;
            }
            let mut equation = component.zero();
            equation.iter_mut().zip(images).for_each(|(entry, image)| *entry = image[column]);
            equations.insert(self.minus_unit(equation, column));
        }
        let equations = equations.into_reduced();
        let mut is_free = vec![true; size];
        equations.iter().for_each(|&(pivot, _)| is_free[pivot] = false);
        let mut invariants = RowEchelon::new(field);
        for free in (0..size).filter(|&column| is_free[column]) {
            let mut solution = component.unit(free);
            equations.iter().for_each(|(pivot, equation)| solution[*pivot] = -equation[free]);
            invariants.insert(solution);
        }
        invariants
    }
}
