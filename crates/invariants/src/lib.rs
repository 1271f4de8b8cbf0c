//! Hilbert series, secondary and fundamental invariants of permutation groups, for Orbitsum.
