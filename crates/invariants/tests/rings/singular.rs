//! Degrees of minimal generators, against Singular's `invariant_algebra_perm`.

use crate::groups::random_group;
use crate::{by_degree, counts, fundamental, peers};
use orbitsum_groups::{Group, Random};
use orbitsum_invariants::{Primaries, Ring};

#[test]
fn generators_of_random_groups() {
    let mut random = Random::new(5);
    let groups = std::iter::repeat_with(|| {
        let n = 4 + random.below(6) as usize;
        random_group(&mut random, n)
    });
    let groups: Vec<Group> =
        groups.filter(|group| (2..=6).contains(&group.order().bits())).take(40).collect();
    let mut script = String::from("LIB \"finvar.lib\"; option(noredefine); int i;\n");
    for (index, group) in groups.iter().enumerate() {
        let lists = group
            .generators()
            .iter()
            .map(|g| format!("list({})", g.to_string().replace(")(", "),(").replace('(', "list(")));
        script += &format!(
            "ring r{index} = 0, x(1..{}), dp; ideal found = invariant_algebra_perm(list({}));
             string line = \"degrees\";
             for (i = 1; i <= ncols(found); i++) {{ line = line + \" \" + string(deg(found[i])); }}
             line;\n",
            group.degree(),
            lists.collect::<Vec<_>>().join(","),
        );
    }
    let printed = peers::run(&["Singular", "-q"], &script);
    let answers: Vec<&str> =
        printed.lines().filter_map(|line| line.strip_prefix("degrees ")).collect();
    assert_eq!(answers.len(), groups.len(), "{printed}");
    for (group, answer) in groups.into_iter().zip(answers) {
        let ours = fundamental(&Ring::new(group.clone(), Primaries::Orbits), None);
        let theirs = counts(answer.split(' ').map(|degree| degree.parse().unwrap()), 1);
        assert_eq!(by_degree(&ours.generators), theirs, "{:?}", group.generators());
        assert!(ours.certificate.is_some());
    }
}
