//! A basis from its own lower degrees, after Xie and Bowman (2010).
//!
//! The product of two orbit sums is a sum of orbit sums. If all but one of those are known, the last
//! takes one multiplication and a few subtractions, however many terms it has. So the few orbit sums
//! that no product gives are evaluated directly, the shortest first, and each unlocks others.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::ops::Range;

use num_traits::ToPrimitive;
use orbitsum_groups::Monomial;
use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::orbit_sums::Factors;
use super::{MAX_ROWS, Slot, Step};
use crate::{Document, Family};

/// The most monomials to list, and to multiply in finding the products of one degree.
const MAX_MONOMIALS: usize = 2_000_000;
/// The vector of an outer product stays in registers.
const LONGEST_RUN: usize = 8;
/// The least number of products that is worth a loop.
const LEAST_LOOPED: usize = 24;

/// The orbits of a basis that rises from degree 0, if they can be listed.
pub(super) fn orbits(document: &Document, family: &Family) -> Option<Vec<Vec<Factors>>> {
    let monomials: Vec<Monomial> = family.orbit_sums().map(|sum| sum.to_vec().into()).collect();
    let (lowest, highest) = (monomials.first()?.degree(), monomials.last()?.degree());
    let rises = lowest == 0 && monomials.is_sorted_by_key(Monomial::degree);
    (rises && monomials.len() == family.members.len() && highest as usize <= Factors::MAX_DEGREE)
        .then_some(())?;
    let group = document.group();
    let mut left = MAX_MONOMIALS;
    for monomial in &monomials {
        left = left.checked_sub(group.orbit_length(monomial).to_usize()?)?;
    }
    Some(monomials.iter().map(|monomial| Factors::orbit(group, monomial)).collect())
}

/// The product of two members, as a sum of others with their coefficients.
struct Identity {
    factors: [u32; 2],
    terms: Vec<(u32, i32)>,
}

/// The products of two members that have this degree and whose terms are all members.
fn identities(orbits: &[Vec<Factors>], members: Range<usize>) -> Vec<Identity> {
    let of_degree = |degree: usize| {
        let start = |degree| orbits.partition_point(|orbit| orbit[0].degree() < degree);
        start(degree)..start(degree + 1)
    };
    let degree = orbits[members.start][0].degree();
    let own =
        members.flat_map(|member| orbits[member].iter().map(move |&term| (term, member as u32)));
    let member_of: FxHashMap<Factors, u32> = own.collect();
    let pairs = (1..=degree / 2).flat_map(|low| {
        let high = of_degree(degree - low);
        of_degree(low).flat_map(move |a| (high.start.max(a)..high.end).map(move |b| [a, b]))
    });
    let (mut identities, mut work) = (Vec::new(), 0);
    for factors in pairs {
        // By symmetry, one term of the longer factor stands for all of them.
        let [mut short, mut long] = factors.map(|factor| &orbits[factor]);
        if short.len() > long.len() {
            (short, long) = (long, short);
        }
        work += short.len();
        if work > MAX_MONOMIALS {
            break;
        }
        let products = short.iter().map(|term| member_of.get(&term.times(long[0])).copied());
        let Some(mut products) = products.collect::<Option<Vec<u32>>>() else { continue };
        products.sort_unstable();
        let term = |run: &[u32]| {
            let (all, each) =
                (run.len() as u64 * long.len() as u64, orbits[run[0] as usize].len() as u64);
            debug_assert!(all.is_multiple_of(each), "the terms of an orbit occur equally often");
            (run[0], (all / each) as i32)
        };
        let terms = products.chunk_by(u32::eq).map(term).collect();
        identities.push(Identity { factors: factors.map(|factor| factor as u32), terms });
    }
    identities
}

impl Builder<'_> {
    /// Makes each orbit sum an output.
    pub(super) fn basis(&mut self, orbits: &[Vec<Factors>], subtracts: bool) -> Option<()> {
        let (mut start, mut known) = (0, vec![false; orbits.len()]);
        for own in orbits.chunk_by(|a, b| a[0].degree() == b[0].degree()) {
            let members = start..start + own.len();
            start = members.end;
            let mut identities = identities(orbits, members.clone());
            self.plain_products(&identities, &mut known);
            identities.retain(|_| subtracts);
            self.solve(orbits, members.clone(), &identities, &mut known)?;
            for member in members {
                self.polynomials.insert(orbits[member].clone(), Slot::Value(member as u32));
            }
        }
        Some(())
    }

    /// The members that are products and no more. Neighbours often have a factor in common and
    /// neighbours as cofactors, so that they form outer products.
    fn plain_products(&mut self, identities: &[Identity], known: &mut [bool]) {
        let mut ways = BTreeMap::<u32, Vec<[u32; 2]>>::new();
        for &Identity { factors: [a, b], ref terms } in identities {
            if let [(member, 1)] = terms[..] {
                ways.entry(member).or_default().extend([[a, b], [b, a]]);
            }
        }
        let mut runs = BTreeMap::<[u32; 2], Vec<[u32; 2]>>::new();
        for (&member, own) in &ways {
            let run = |&[factor, first]: &[u32; 2]| {
                let goes_on = |k: &u32| {
                    ways.get(&(member + k)).is_some_and(|next| next.contains(&[factor, first + k]))
                };
                ((0..LONGEST_RUN as u32).take_while(goes_on).count(), first, factor)
            };
            if !known[member as usize]
                && let Some((length, first, factor)) = own.iter().map(run).max()
            {
                known[member as usize..][..length].fill(true);
                runs.entry([first, length as u32]).or_default().push([member, factor]);
            }
        }
        let mut loose = Vec::new();
        for ([first, length], rows) in runs {
            for rows in rows.chunks(MAX_ROWS) {
                let (step, size) = (
                    Step::Outer { first, length, rows: rows.to_vec() },
                    rows.len() * length as usize,
                );
                if length > 1 && size >= LEAST_LOOPED {
                    self.cost += size;
                    self.program.steps.push(step);
                } else {
                    loose.extend(
                        step.sums().into_iter().map(|(target, terms)| (target, terms.into_owned())),
                    );
                }
            }
        }
        for (target, terms) in loose {
            self.assign(target, terms);
        }
    }

    /// The other members of one degree, always the cheapest next.
    fn solve(
        &mut self,
        orbits: &[Vec<Factors>],
        members: Range<usize>,
        identities: &[Identity],
        known: &mut [bool],
    ) -> Option<()> {
        // An identity with one unknown gives it without a division if its coefficient is 1.
        let offer = |index: usize, known: &[bool]| {
            let terms = &identities[index].terms;
            let mut unknown = terms.iter().filter(|&&(member, _)| !known[member as usize]);
            let (Some(&(member, 1)), None) = (unknown.next(), unknown.next()) else { return None };
            let cost =
                terms.len() + terms.iter().filter(|&&(_, coefficient)| coefficient > 1).count();
            Some(Reverse((cost, Ok::<usize, ()>(index), member)))
        };
        let mut uses = vec![Vec::new(); members.len()];
        for (index, identity) in identities.iter().enumerate() {
            for &(member, _) in &identity.terms {
                uses[member as usize - members.start].push(index);
            }
        }
        let directly =
            members.clone().map(|member| Reverse((orbits[member].len(), Err(()), member as u32)));
        let mut offers: BinaryHeap<_> = directly.collect();
        offers.extend((0..identities.len()).filter_map(|index| offer(index, known)));
        while let Some(Reverse((_, way, member))) = offers.pop() {
            if std::mem::replace(&mut known[member as usize], true) {
                continue;
            }
            match way.map(|index| &identities[index]) {
                Ok(Identity { factors, terms }) => {
                    let others = terms.iter().filter(|&&(other, _)| other != member);
                    let others =
                        others.map(|&(other, times)| [Slot::Value(other), Slot::Integer(-times)]);
                    self.assign(
                        member,
                        [factors.map(Slot::Value)].into_iter().chain(others).collect(),
                    )
                }
                Err(()) => self.listed(&orbits[member as usize], Some(member)),
            };
            self.steps_left()?;
            let unlocked = uses[member as usize - members.start].iter();
            offers.extend(unlocked.filter_map(|&index| offer(index, known)));
        }
        Some(())
    }
}
