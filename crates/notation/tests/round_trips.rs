//! Printing and parsing are inverse, on seeded random groups and links.

use orbitsum_groups::{Group, Permutation};
use orbitsum_notation::{Link, parse_group, print_group};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Generators that move few points, often leave the last ones fixed, and are never the identity.
fn groups() -> impl Strategy<Value = Group> {
    let swaps = prop::collection::vec((0..64usize, 0..64usize), 1..8);
    (1..=64usize, prop::collection::vec(swaps, 0..4)).prop_map(|(degree, generators)| {
        let generator = |swaps: Vec<(usize, usize)>| {
            let mut images: Vec<u8> = (0..degree as u8).collect();
            swaps.iter().for_each(|(i, j)| images.swap(i % degree, j % degree));
            Permutation::from_images(images).filter(|generator| !generator.is_identity())
        };
        Group::new(degree, generators.into_iter().filter_map(generator).collect()).unwrap()
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_printed_group_is_read_back(group in groups(), separator in "[,;] ?|[ \t\u{a0}\u{2009}]") {
        let text = print_group(&group);
        prop_assert_eq!(&parse_group(&text, None).unwrap().group, &group);
        let respelled = text.replace(", ", " and ").replace(',', &separator);
        prop_assert_eq!(parse_group(&respelled, None).unwrap().group, group);
    }

    #[test]
    fn lists_of_images_are_read_back(group in groups(), first in 0..2u8) {
        prop_assume!(!group.generators().is_empty());
        let images = |g: &Permutation| g.images().iter().map(|image| image + first).collect();
        let lists: Vec<Vec<u8>> = group.generators().iter().map(images).collect();
        prop_assert_eq!(parse_group(&format!("{lists:?}"), None).unwrap().group, group);
    }

    #[test]
    fn a_written_link_is_read_back(
        group in "[ -~\n⟨é]{0,40}",
        polynomial in prop::option::of("[ -~²]{0,20}"),
        max_degree: Option<u32>,
        textbook: bool,
    ) {
        let mut link = Link::new(group);
        (link.polynomial, link.max_degree, link.textbook) = (polynomial, max_degree, textbook);
        prop_assert_eq!(Link::parse(&link.to_fragment()), Ok(link));
    }
}
