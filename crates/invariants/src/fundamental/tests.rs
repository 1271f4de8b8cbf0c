//! The two routes share no mathematics, so each checks the other.

use super::*;
use crate::test_groups::random_group;
use orbitsum_groups::Random;

#[test]
fn both_routes_find_the_same_multidegrees() {
    let mut random = Random::new(1);
    let mut compared = 0;
    for _ in 0..150 {
        let degree = 4 + random.below(6) as usize;
        for factor in Factor::split(&random_group(&mut random, degree)) {
            let top = route::bound(&factor).0.min(9);
            if factor.index() == 1.0 || by_coinvariants::estimate(&factor, top).seconds > 0.05 {
                continue;
            }
            let mut observer =
                Observer { observe: &mut |_| ControlFlow::Continue(()), stopped: false };
            let found = [
                by_coinvariants::run(
                    &factor,
                    top,
                    &Budget::NATIVE,
                    Estimate::default(),
                    &mut observer,
                ),
                by_secondaries::run(&factor, top, &Options::default(), &mut observer),
            ];
            let [first, second] = found.map(|found| {
                assert_ne!(found.minimality, Minimality::Unconfirmed);
                let mut all: Vec<_> =
                    found.degrees.iter().flatten().map(|m| factor.multidegree(m)).collect();
                all.sort();
                all
            });
            assert_eq!(first, second, "{:?}", factor.group.generators());
            compared += 1;
        }
    }
    assert!(compared > 80, "only {compared} groups were compared");
}
