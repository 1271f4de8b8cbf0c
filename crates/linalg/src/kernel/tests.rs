//! Every kernel that this processor can run, against the plain one.

use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Entries of the greatest size allowed, of one sign or both, or of any size.
fn source(field: Field, style: u8, mut seed: u64) -> impl FnMut() -> i16 {
    let greatest = field.prime / 2 + field.prime / 16;
    move || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let draw = (seed >> 33) as i32;
        [greatest, greatest * (draw % 2 * 2 - 1), draw % (2 * greatest) - greatest][style as usize]
            as i16
    }
}

/// The outputs of all five kernels on seeded inputs.
fn outputs(kernels: Kernels, field: Field, sizes: [usize; 2], style: u8, seed: u64) -> Vec<i16> {
    let [width, depth] = sizes;
    let mut next = source(field, style, seed);
    let mut vector = |length: usize| -> Vec<i16> { (0..length).map(|_| next()).collect() };
    let mut pairs = |count: usize| -> Vec<Pair> {
        (0..count).map(|_| Pair(vector(2 * CHUNK).as_chunks().0.try_into().unwrap())).collect()
    };
    let (mut c, b) = (pairs(width), pairs(depth / 2));
    let a: Vec<Coefficients> = vector(2 * width * DEPTH).as_chunks().0.to_vec();
    (kernels.subtract_product)(field, &mut c, &a, &b, &b);

    let (mut product, factor) = (vector(width * CHUNK), vector(width * CHUNK));
    let dot = (kernels.dot)(field, &product, &factor);
    (kernels.multiply)(field, &mut product, &factor);

    let rows: Vec<_> = (0..depth).map(|_| (vector(1)[0], vector(width * CHUNK))).collect();
    let terms: Vec<_> = rows.iter().map(|(coefficient, row)| (*coefficient, &row[..])).collect();
    let mut sum = vector(width * CHUNK);
    (kernels.combine)(field, &mut sum, &terms);

    let inputs: Vec<Chunk> = vector(3 * CHUNK).as_chunks().0.iter().copied().map(Chunk).collect();
    let mut circuit = Circuit::default();
    for gate in 0..width as u32 {
        circuit.push((0..depth as u32).map(|term| (term % 3, term % (gate + 1))));
    }
    let mut values = vec![inputs[0]; width + 1];
    (kernels.run)(field, &circuit, &inputs, &mut values);

    let c = c.iter().flat_map(|pair| pair.0).flatten();
    c.chain([dot])
        .chain(product)
        .chain(sum)
        .chain(values.iter().flat_map(|chunk| chunk.0))
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn simd_agrees_with_plain(
        prime in prop_oneof![Just(0), 0..500usize],
        width in prop_oneof![0..12usize, Just(DEPTH / 8)],
        depth in prop_oneof![0..=DEPTH, Just(DEPTH)],
        style in 0..3u8,
        seed: u64,
    ) {
        let field = Field::all(1).nth(prime).unwrap();
        let reduced = |all: Vec<i16>| all.into_iter().map(|x| field.reduce(x.into())).collect::<Vec<_>>();
        let expected = reduced(outputs(plain::KERNELS, field, [width, depth], style, seed));
        for kernels in available() {
            let found = outputs(kernels, field, [width, depth], style, seed);
            prop_assert!(found.iter().all(|x| i32::from(x.abs()) <= field.prime / 2 + field.prime / 16));
            prop_assert!(reduced(found) == expected, "{} differs", kernels.name);
        }
    }
}
