//! Both echelon forms, against schoolbook elimination.

use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn schoolbook(field: Field, rows: &[Vec<i16>]) -> Vec<bool> {
    let mut kept: Vec<(usize, Vec<i16>)> = Vec::new();
    let verdict = |row: &Vec<i16>| {
        let mut row = row.clone();
        for (pivot, other) in &kept {
            let (scale, by) = (i32::from(other[*pivot]), i32::from(row[*pivot]));
            for (entry, &other) in row.iter_mut().zip(other).filter(|_| by != 0) {
                *entry = field.reduce(scale * i32::from(*entry) - by * i32::from(other));
            }
        }
        row.iter().position(|&entry| entry != 0).map(|pivot| kept.push((pivot, row))).is_some()
    };
    rows.iter().map(verdict).collect()
}

/// A third of the rows are sums of earlier ones. Sparse rows miss the window.
fn matrix(field: Field, columns: usize, sparseness: u64, mut seed: u64) -> Vec<Vec<i16>> {
    let mut below = |bound: u64| {
        seed = seed.wrapping_mul(2_862_933_555_777_941_757).wrapping_add(3_037_000_493);
        (seed >> 33) % bound
    };
    let mut rows: Vec<Vec<i16>> = Vec::new();
    for count in 0..2 * columns as u64 {
        let mut row = vec![0; padded(columns)];
        if count > 0 && below(3) == 0 {
            let terms = [0; 3].map(|_| (below(9) as i16 - 4, &rows[below(count) as usize][..]));
            field.combine(&mut row, &terms);
        } else {
            for entry in &mut row[..columns] {
                *entry = field.reduce((below(4096) * u64::from(below(sparseness) == 0)) as i32);
            }
        }
        rows.push(row);
    }
    rows
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(2), ..ProptestConfig::default() })]

    #[test]
    fn verdicts_do_not_depend_on_batches(
        columns in prop_oneof![1..70usize, 250..400usize],
        batch in prop::sample::select(vec![32, 64, 256]),
        at_once in prop::sample::select(vec![1, 7, 1000]),
        sparseness in prop::sample::select(vec![1, 20, 150]),
        seed: u64,
    ) {
        let field = Field::all(1).nth(seed as usize % 500).unwrap();
        let rows = matrix(field, columns, sparseness, seed);
        let expected = schoolbook(field, &rows);

        let mut batched = Echelon::with_batch(field, columns, batch);
        let offer = |rows: &[Vec<i16>]| batched.insert(rows.iter().cloned(), usize::MAX).unwrap();
        prop_assert_eq!(&rows.chunks(at_once).flat_map(offer).collect::<Vec<_>>(), &expected);

        let mut simple = RowEchelon::new(field);
        let verdicts: Vec<_> = rows.iter().map(|row| simple.insert(row.clone()).is_some()).collect();
        prop_assert_eq!(&verdicts, &expected);
        let reduced = simple.into_reduced();
        for (pivot, row) in &reduced {
            prop_assert!(row[..*pivot].iter().all(|&entry| entry == 0));
            prop_assert!(reduced.iter().all(|(other, _)| row[*other] == i16::from(other == pivot)));
        }
    }
}
