//! AVX2 and AVX-512 registers, chosen when the program runs.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

use super::Kernels;
use super::vector::{Lanes, kernels};
use crate::Field;
use std::arch::x86_64::*;

pub(super) fn detected() -> impl Iterator<Item = Kernels> {
    let avx2 = is_x86_feature_detected!("avx2");
    let avx512 = is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vnni");
    let avx2 = avx2.then_some(kernels!("avx2", "avx2", __m256i, pairs = 2, registers = 2));
    let avx512 = avx512.then_some(kernels!(
        "avx512",
        "avx512bw,avx512vnni",
        __m512i,
        pairs = 4,
        registers = 1
    ));
    avx2.into_iter().chain(avx512)
}

impl Lanes for __m256i {
    #[inline(always)]
    unsafe fn splat(lane: i32) -> Self {
        _mm256_set1_epi32(lane)
    }
    #[inline(always)]
    unsafe fn dot_add(self, a: Self, b: Self) -> Self {
        _mm256_add_epi32(self, _mm256_madd_epi16(a, b))
    }
    #[inline(always)]
    unsafe fn minus(self, other: Self) -> Self {
        _mm256_sub_epi32(self, other)
    }
    #[inline(always)]
    unsafe fn and(self, other: Self) -> Self {
        _mm256_and_si256(self, other)
    }
    #[inline(always)]
    unsafe fn low(self) -> Self {
        _mm256_slli_epi32::<16>(self).high()
    }
    #[inline(always)]
    unsafe fn high(self) -> Self {
        _mm256_srai_epi32::<16>(self)
    }
    #[inline(always)]
    unsafe fn pack(low: Self, high: Self) -> Self {
        _mm256_blend_epi16::<0xaa>(low, _mm256_slli_epi32::<16>(high))
    }
    #[inline(always)]
    unsafe fn reduce(self, field: Field) -> Self {
        let quotient = _mm256_mul_ps(_mm256_cvtepi32_ps(self), _mm256_set1_ps(field.reciprocal));
        self.dot_add(_mm256_cvtps_epi32(quotient), Self::splat(-field.prime & 0xffff))
    }
    #[inline(always)]
    unsafe fn prefetch(address: *const i16) {
        _mm_prefetch::<_MM_HINT_T1>(address.cast());
    }
}

impl Lanes for __m512i {
    #[inline(always)]
    unsafe fn splat(lane: i32) -> Self {
        _mm512_set1_epi32(lane)
    }
    #[inline(always)]
    unsafe fn dot_add(self, a: Self, b: Self) -> Self {
        _mm512_dpwssd_epi32(self, a, b)
    }
    #[inline(always)]
    unsafe fn minus(self, other: Self) -> Self {
        _mm512_sub_epi32(self, other)
    }
    #[inline(always)]
    unsafe fn and(self, other: Self) -> Self {
        _mm512_and_si512(self, other)
    }
    #[inline(always)]
    unsafe fn low(self) -> Self {
        _mm512_slli_epi32::<16>(self).high()
    }
    #[inline(always)]
    unsafe fn high(self) -> Self {
        _mm512_srai_epi32::<16>(self)
    }
    #[inline(always)]
    unsafe fn pack(low: Self, high: Self) -> Self {
        _mm512_mask_blend_epi16(0xaaaa_aaaa, low, _mm512_slli_epi32::<16>(high))
    }
    #[inline(always)]
    unsafe fn reduce(self, field: Field) -> Self {
        let quotient = _mm512_mul_ps(_mm512_cvtepi32_ps(self), _mm512_set1_ps(field.reciprocal));
        self.dot_add(_mm512_cvtps_epi32(quotient), Self::splat(-field.prime & 0xffff))
    }
    #[inline(always)]
    unsafe fn prefetch(address: *const i16) {
        _mm_prefetch::<_MM_HINT_T1>(address.cast());
    }
}
