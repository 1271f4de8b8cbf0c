//! Seeded random groups. Crates include this file by `#[path]`.

use orbitsum_groups::{Group, Permutation, Random};

/// Products of a few short cycles generate groups of every size, intransitive ones too.
pub(crate) fn random_group(random: &mut Random, degree: usize) -> Group {
    let generator = |random: &mut Random| {
        let mut images: Vec<u8> = (0..degree as u8).collect();
        let mut points = images.clone();
        random.shuffle(&mut points);
        let cycles = points.chunks(2 + random.below(4) as usize).take(1 + random.below(4) as usize);
        cycles
            .flat_map(|cycle| cycle.windows(2))
            .for_each(|pair| images.swap(pair[0].into(), pair[1].into()));
        Permutation::from_images(images).unwrap()
    };
    let generators = (0..1 + random.below(2)).map(|_| generator(random)).collect();
    Group::new(degree, generators).unwrap()
}
