//! One sort for the whole crate. Each use of the library's is compiled anew, and together they
//! would be a tenth of the page's download.

use std::cmp::Ordering;

/// A stable sort.
pub(crate) fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if items.len() < 2 {
        return;
    }
    let mut sources = order(items.len(), &|i, j| compare(&items[i], &items[j]));
    for start in 0..items.len() {
        let mut place = start;
        while sources[place] != start && sources[place] != place {
            let source = std::mem::replace(&mut sources[place], place);
            items.swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[inline(never)]
fn order(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_by(|&i, &j| compare(i, j));
    order
}

#[test]
fn agrees_with_the_library() {
    let mut random = orbitsum_groups::Random::new(0);
    for length in 0..60 {
        let mut items: Vec<_> = (0..length).map(|index| (random.below(9), index)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by(&mut items, |a, b| a.0.cmp(&b.0));
        assert_eq!(items, expected);
    }
}
