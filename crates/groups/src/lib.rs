//! Permutation groups and their action on monomials, for Orbitsum.
