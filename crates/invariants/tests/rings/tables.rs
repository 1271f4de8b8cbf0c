//! The reference tables of `tests/data`, with the points as given and renamed at random.

use crate::{by_degree, counts, fundamental, ring, secondaries};
use orbitsum_groups::{Group, Permutation, Random};
use orbitsum_invariants::{Minimality, Primaries, Ring};
use std::ops::Range;

const QUICK: f64 = 0.25;

/// Each row's group, twice, and its counts.
fn rows(table: &str) -> Vec<(String, Ring, String)> {
    let path = format!("{}/../../tests/data/{table}-counts.tsv", env!("CARGO_MANIFEST_DIR"));
    let mut random = Random::new(2);
    let mut rows = Vec::new();
    for line in
        std::fs::read_to_string(path).unwrap().lines().filter(|line| !line.starts_with('#')).skip(1)
    {
        let cells: Vec<&str> = line.split('\t').collect();
        let given = ring(cells[0]);
        let mut images: Vec<u8> = (0..given.group().degree() as u8).collect();
        random.shuffle(&mut images);
        let names = Permutation::from_images(images).unwrap();
        let generators =
            given.group().generators().iter().map(|g| names.inverse().then(g).then(&names));
        let renamed =
            Ring::new(Group::new(names.degree(), generators.collect()).unwrap(), Primaries::Orbits);
        rows.extend([given, renamed].map(|ring| (cells[0].into(), ring, cells[1].into())));
    }
    rows
}

#[test]
fn series() {
    let rows = rows("secondary");
    assert_eq!(rows.len(), 2 * 166);
    for (name, ring, expected) in rows {
        let found: Vec<_> =
            ring.secondary_counts().unwrap().iter().map(ToString::to_string).collect();
        assert_eq!(found.join(","), expected, "{name}");
    }
}

/// Checks the rows whose estimated seconds lie in the range, and returns how many they were.
fn check_all(seconds: Range<f64>) -> usize {
    let mut checked = 0;
    for table in ["secondary", "irreducible", "fundamental"] {
        for (name, ring, expected) in rows(table) {
            let estimate = if table == "fundamental" {
                ring.estimate_fundamental(None)
            } else {
                ring.estimate(None)
            };
            if !seconds.contains(&estimate.unwrap().seconds) {
                continue;
            }
            let (found, complete, minimality) = if table == "fundamental" {
                let all = fundamental(&ring, None);
                (by_degree(&all.generators), all.certificate.is_some(), all.minimality)
            } else {
                let all = secondaries(&ring, None);
                let degree = |factors: &Vec<u32>| {
                    factors.iter().map(|&i| all.irreducibles[i as usize].degree()).sum()
                };
                let found = match table {
                    "secondary" => counts(all.secondaries.iter().map(degree), 0),
                    _ => by_degree(&all.irreducibles),
                };
                (found, all.complete, all.minimality)
            };
            assert_eq!(found, expected, "{table} counts of {name}");
            assert!(complete && minimality != Minimality::Unconfirmed, "{name}");
            checked += 1;
        }
    }
    checked
}

#[test]
fn quick_rows() {
    assert!(check_all(0.0..QUICK) > 480);
}

#[test]
#[ignore = "takes minutes: make test-slow"]
fn slow_rows() {
    assert!(check_all(QUICK..20.0) > 30);
}

#[test]
#[ignore = "takes hours: make test-slowest"]
fn slowest_rows() {
    assert!(check_all(20.0..f64::INFINITY) > 0);
}

#[test]
fn the_example_of_the_paper_and_its_extremes() {
    let cyclic = secondaries(&ring("(1,2,3)"), None);
    assert_eq!(cyclic.irreducibles[0].exponents, [2, 1, 0]);
    assert_eq!(cyclic.secondaries, [vec![], vec![0]]);
    assert_eq!(secondaries(&ring("S5"), None).secondaries, [[0; 0]]);
    let trivial =
        secondaries(&Ring::new(Group::new(4, vec![]).unwrap(), Primaries::Symmetric), None);
    assert_eq!((by_degree(&trivial.irreducibles), trivial.secondaries.len()), ("3".into(), 24));
}

#[test]
fn one_point_per_double_coset() {
    for (text, points) in [("C7", 108), ("14T61", 128), ("A3", 2), ("S9", 0)] {
        assert_eq!(ring(text).used_points(None).unwrap().len(), points, "{text}");
    }
}

#[test]
fn graphs_on_six_nodes_to_degree_eight() {
    let found = fundamental(&ring("graphs(6)"), Some(8));
    assert_eq!(by_degree(&found.generators), "1,2,5,10,21,41,74,121");
    assert_eq!((found.certificate, found.through_degree), (None, 8));
}
