//! Averages over the group of products of one class function per block.
//!
//! The multigraded Molien formula and Burnside's lemma both have this form. Their terms are huge
//! but the averages we use are small, so they are computed modulo the prime 2⁶¹ − 1.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use orbitsum_groups::Group;
use std::ops::{AddAssign, Mul, SubAssign};

const PRIME: u64 = (1 << 61) - 1;

/// An integer modulo 2⁶¹ − 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Residue(pub(crate) u64);

impl From<&BigUint> for Residue {
    fn from(number: &BigUint) -> Self {
        Self((number % PRIME).to_u64().unwrap_or_default())
    }
}

impl AddAssign<&Self> for Residue {
    fn add_assign(&mut self, other: &Self) {
        self.0 = (self.0 + other.0) % PRIME;
    }
}

impl SubAssign<&Self> for Residue {
    fn sub_assign(&mut self, other: &Self) {
        self.0 = (self.0 + PRIME - other.0) % PRIME;
    }
}

impl Mul for Residue {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let product = u128::from(self.0) * u128::from(other.0);
        Self(((product as u64 & PRIME) + (product >> 61) as u64) % PRIME)
    }
}

impl std::iter::Sum for Residue {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self(0), |sum, term| Self((sum.0 + term.0) % PRIME))
    }
}

/// The elements with given cycle lengths on each block.
#[derive(Debug)]
pub(crate) struct CycleType {
    pub(crate) cycles: Vec<Vec<u8>>,
    /// Their number, over |G|.
    pub(crate) share: Residue,
}

/// The blocks are the orbits, or else all the points in one.
pub(crate) fn cycle_types(group: &Group, blocks: &[Vec<u8>]) -> Option<Vec<CycleType>> {
    let index = group.cycle_index()?;
    let order = Residue::from(group.order());
    let inverse = (0..61).rev().fold(Residue(1), |power, bit| {
        power * power * if (PRIME - 2) >> bit & 1 == 1 { order } else { Residue(1) }
    });
    let cycle_type = |cycles, count: &BigUint| CycleType { cycles, share: inverse * count.into() };
    Some(match blocks {
        [_] => {
            index.types().into_iter().map(|(all, count)| cycle_type(vec![all], &count)).collect()
        }
        _ => index.types_by_orbit().map(|(own, count)| cycle_type(own.to_vec(), count)).collect(),
    })
}
