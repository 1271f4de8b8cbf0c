//! The invariants that products are made of, and the grading by the degree in each block.

use num_bigint::BigInt;
use orbitsum_groups::Group;

use crate::limit::Refusal;
use crate::polynomial::degree_of;

/// The degree in each block of variables.
pub(crate) type Grade = Vec<u8>;

pub(crate) fn grade_of(blocks: &[Vec<u8>], exponents: &[u8]) -> Grade {
    blocks
        .iter()
        .map(|block| block.iter().map(|&point| exponents[usize::from(point)]).sum())
        .collect()
}

/// `a` − `b`, entry by entry, if no entry is negative.
pub(crate) fn difference(a: &[u8], b: &[u8]) -> Option<Vec<u8>> {
    a.iter().zip(b).all(|(a, b)| a >= b).then(|| a.iter().zip(b).map(|(a, b)| a - b).collect())
}

pub(crate) fn sum(a: &[u8], b: &[u8]) -> Result<Grade, Refusal> {
    let sum: Vec<u32> = a.iter().zip(b).map(|(&a, &b)| u32::from(a) + u32::from(b)).collect();
    match u8::try_from(sum.iter().sum::<u32>()) {
        Ok(_) => Ok(sum.into_iter().map(|entry| entry as u8).collect()),
        Err(_) => Err(Refusal::Degree),
    }
}

/// An invariant whose coefficients are all 0 or 1.
pub(crate) struct Factor {
    pub(crate) grade: Grade,
    /// Its greatest monomial.
    pub(crate) leading: Vec<u8>,
    /// Its number of terms.
    pub(crate) length: BigInt,
    /// The variables of an elementary symmetric polynomial; `None` for an orbit sum.
    pub(crate) elementary_in: Option<Vec<u8>>,
}

impl Factor {
    pub(crate) fn orbit_sum(
        group: &Group,
        blocks: &[Vec<u8>],
        exponents: &[u8],
    ) -> Result<Self, Refusal> {
        u8::try_from(degree_of(exponents)).map_err(|_| Refusal::Degree)?;
        let leading = group.canonical(exponents);
        let length = group.orbit_length(&leading).into();
        Ok(Self { grade: grade_of(blocks, &leading), leading, length, elementary_in: None })
    }

    pub(crate) fn elementary(
        group: &Group,
        blocks: &[Vec<u8>],
        block: usize,
        degree: usize,
    ) -> Self {
        let mut points = blocks[block].clone();
        points.sort_unstable();
        let mut leading = vec![0; group.degree()];
        points[..degree].iter().for_each(|&point| leading[usize::from(point)] = 1);
        let length =
            (0..degree).fold(BigInt::from(1), |count, k| count * (points.len() - k) / (k + 1));
        Self { grade: grade_of(blocks, &leading), leading, length, elementary_in: Some(points) }
    }

    pub(crate) fn degree(&self) -> u32 {
        degree_of(&self.grade)
    }
}

/// Calls `visit` with `monomial` divided by each product of `count` distinct variables of `points`.
pub(crate) fn divide_by_subsets<E>(
    monomial: &mut Vec<u8>,
    points: &[u8],
    count: usize,
    visit: &mut impl FnMut(&[u8]) -> Result<(), E>,
) -> Result<(), E> {
    if count == 0 {
        return visit(monomial);
    }
    for (place, &point) in points.iter().enumerate().take((points.len() + 1).saturating_sub(count))
    {
        monomial[usize::from(point)] -= 1;
        divide_by_subsets(monomial, &points[place + 1..], count - 1, visit)?;
        monomial[usize::from(point)] += 1;
    }
    Ok(())
}
