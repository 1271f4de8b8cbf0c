//! A direct factor of the group. The ring is the tensor product of its factors' rings, so each
//! factor is computed alone.

use crate::{Limit, series};
use num_bigint::BigUint;
use orbitsum_groups::Group;
use std::sync::OnceLock;

#[derive(Debug)]
pub(crate) struct Factor {
    /// The ring's variables that this factor moves. Below, they are renamed 0, 1, ….
    pub(crate) variables: Vec<u8>,
    pub(crate) group: Group,
    /// The group lies in W, the product of the symmetric groups on these.
    pub(crate) blocks: Vec<Vec<u8>>,
    counts: OnceLock<Result<Vec<BigUint>, Limit>>,
}

impl Factor {
    /// The action on a union of orbits, with primaries for each orbit.
    pub(crate) fn on(whole: &Group, variables: Vec<u8>) -> Self {
        let group = whole.restricted(&variables);
        Self { variables, blocks: group.orbits().to_vec(), group, counts: OnceLock::new() }
    }

    /// The whole group, with primaries symmetric in all the variables.
    pub(crate) fn symmetric(group: &Group) -> Self {
        let variables: Vec<u8> = (0..group.degree() as u8).collect();
        Self { blocks: vec![variables.clone()], ..Self::on(group, variables) }
    }

    pub(crate) fn split(group: &Group) -> Vec<Self> {
        group.direct_factors().into_iter().map(|variables| Self::on(group, variables)).collect()
    }

    /// The number of secondary invariants in each degree, up to the top one.
    pub(crate) fn counts(&self) -> Result<&[BigUint], Limit> {
        let count = || {
            if self.blocks == self.group.orbits() {
                return series::numerator(&self.group);
            }
            let fine = Self::joint_counts(&Self::split(&self.group))?;
            Ok(series::coarsened(&fine, self.group.orbits(), &self.blocks))
        };
        self.counts.get_or_init(count).as_deref().map_err(Limit::clone)
    }

    pub(crate) fn joint_counts(factors: &[Self]) -> Result<Vec<BigUint>, Limit> {
        let times =
            |counts: Vec<BigUint>, factor: &Self| Ok(series::product(&counts, factor.counts()?));
        factors.iter().try_fold(series::one(), times)
    }
}
