//! Linear algebra modulo small primes on integer SIMD kernels, for Orbitsum.
