//! The simd128 register of WebAssembly. A module that uses it loads only where it exists.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use super::Kernels;
use super::vector::{Lanes, kernels};
use crate::Field;
use std::arch::wasm32::*;

pub(super) const KERNELS: Kernels = kernels!("simd128", "simd128", v128, pairs = 2, registers = 4);

impl Lanes for v128 {
    #[inline(always)]
    unsafe fn splat(lane: i32) -> Self {
        i32x4_splat(lane)
    }
    #[inline(always)]
    unsafe fn dot_add(self, a: Self, b: Self) -> Self {
        i32x4_add(self, i32x4_dot_i16x8(a, b))
    }
    #[inline(always)]
    unsafe fn minus(self, other: Self) -> Self {
        i32x4_sub(self, other)
    }
    #[inline(always)]
    unsafe fn and(self, other: Self) -> Self {
        v128_and(self, other)
    }
    #[inline(always)]
    unsafe fn low(self) -> Self {
        i32x4_shl(self, 16).high()
    }
    #[inline(always)]
    unsafe fn high(self) -> Self {
        i32x4_shr(self, 16)
    }
    #[inline(always)]
    unsafe fn pack(low: Self, high: Self) -> Self {
        v128_or(low.and(Self::splat(0xffff)), i32x4_shl(high, 16))
    }
    #[inline(always)]
    unsafe fn reduce(self, field: Field) -> Self {
        let quotient = f32x4_mul(f32x4_convert_i32x4(self), f32x4_splat(field.reciprocal));
        // Adding 1.5 · 2²³ leaves the rounded quotient in the low bits, faster than a conversion.
        let rounded = f32x4_add(quotient, f32x4_splat(12_582_912.0));
        self.dot_add(rounded, Self::splat(-field.prime & 0xffff))
    }
}
