//! Algorithm 1 of Borie and Thiéry.
//!
//! Φ sends every primary invariant to 0, except the top one of each block, which it sends to ±1.
//! So E_d = Φ(R_d) has as a basis the vectors of the secondary invariants of degree d and of those
//! that powers of the top primaries raise to degree d. With one block, of size n, the latter span
//! E_{d−n}. An invariant of degree d is a new secondary exactly when its vector enlarges E_d.
//!
//! Unlike the paper we keep partitions among the candidates (A₃ needs x₁²x₂), and we do not count
//! 1 as irreducible.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use orbitsum_invariants::{Event, Minimality, Options, OrbitSum, Ring, Secondaries};

use crate::limit::{MAX_SECONDARIES, MAX_WORK, TextbookLimit};
use crate::span::Span;
use crate::staircase::{self, Search};
use crate::step::Candidate;
use crate::table::{Point, Table};

/// Refuses at once a ring with more points than the textbook method takes on.
pub fn check(ring: &Ring) -> Result<(), TextbookLimit> {
    table(ring).map(drop)
}

/// The secondary invariants, in exact arithmetic on all points, which proves that the irreducible
/// ones are as few as possible. Of the options only the degree cap applies.
///
/// Breaking from `events` gives the finished degrees, marked as partial.
pub fn secondaries(
    ring: &Ring,
    options: &Options,
    events: &mut dyn FnMut(Event) -> ControlFlow<()>,
) -> Result<Secondaries, TextbookLimit> {
    Ok(Run::new(ring, options.max_degree, events)?.answer)
}

fn table(ring: &Ring) -> Result<Table, TextbookLimit> {
    let table = Table::new(ring)?;
    if *table.point_count() > BigUint::from(MAX_SECONDARIES) {
        return Err(TextbookLimit::Secondaries(table.point_count().clone()));
    }
    Ok(table)
}

/// What happened in one degree.
pub(crate) struct Round {
    /// The secondary invariants that E_d inherits.
    pub(crate) inherited: Vec<usize>,
    /// Those of this degree.
    pub(crate) found: std::ops::Range<usize>,
    /// The candidates in order, each with whether it was new.
    pub(crate) tried: Vec<(Candidate, bool)>,
}

/// A run of the algorithm, and its record.
pub(crate) struct Run {
    pub(crate) answer: Secondaries,
    pub(crate) rounds: Vec<Round>,
    pub(crate) table: Table,
    pub(crate) points: Vec<Point>,
    /// Vectors of different [classes](Self::class) are independent, so each has its own span.
    pub(crate) spans: BTreeMap<Vec<usize>, Span>,
    blocks: Vec<Vec<u8>>,
    /// Each irreducible's degree and place among the secondary invariants.
    irreducibles: Vec<(usize, usize)>,
    work: u64,
}

impl Run {
    pub(crate) fn new(
        ring: &Ring,
        max_degree: Option<u32>,
        events: &mut dyn FnMut(Event) -> ControlFlow<()>,
    ) -> Result<Self, TextbookLimit> {
        let table = table(ring)?;
        let counts = ring.secondary_counts()?;
        let mut run = Self {
            answer: Secondaries {
                irreducibles: Vec::new(),
                secondaries: Vec::new(),
                through_degree: 0,
                complete: false,
                minimality: Minimality::Proved,
                limit: None,
            },
            rounds: Vec::new(),
            points: table.points(BigUint::ZERO).collect(),
            table,
            spans: BTreeMap::new(),
            blocks: ring.blocks().to_vec(),
            irreducibles: Vec::new(),
            work: 0,
        };
        for (degree, count) in (0..=max_degree.unwrap_or(u32::MAX)).zip(counts) {
            let (irreducibles, secondaries) =
                (run.irreducibles.len(), run.answer.secondaries.len());
            let round = run.round(ring, count.to_usize().unwrap_or(MAX_SECONDARIES))?;
            run.rounds.push(round);
            run.answer.through_degree = degree;
            let event = Event::Secondaries {
                degree,
                irreducibles: run.answer.irreducibles[irreducibles..].to_vec(),
                secondaries: run.answer.secondaries[secondaries..].to_vec(),
            };
            if events(event).is_break() {
                break;
            }
        }
        run.answer.complete = run.rounds.len() == counts.len();
        Ok(run)
    }

    /// Finds the `count` secondary invariants of the next degree.
    fn round(&mut self, ring: &Ring, count: usize) -> Result<Round, TextbookLimit> {
        let degree = self.rounds.len();
        let first = self.answer.secondaries.len();
        let found = first..first + count;
        let is_full = |run: &Self| run.answer.secondaries.len() == found.end;
        let mut tried = Vec::new();

        let products: Vec<Candidate> = (self.irreducibles.iter())
            .flat_map(|&(lower, irreducible)| {
                let secondaries = self.rounds[degree - lower].found.clone();
                secondaries.map(move |secondary| Candidate::Product(secondary, irreducible))
            })
            .collect();
        for product in products {
            // A full E_d is all of Φ(R_d), so it holds the vector.
            let is_new = !is_full(self) && self.insert(&product)?;
            tried.push((product, is_new));
        }

        let heights = staircase::heights(&self.blocks);
        let mut search = Search::new(ring.group(), &heights, degree as u32);
        while !is_full(self) {
            // Finding a canonical form costs about as much as 16·n² additions.
            self.spend(16 * heights.len().pow(2) as u64)?;
            let node =
                search.next().expect("orbit sums under the staircase span R over the primaries");
            if let Some(monomial) = node {
                // Building the diagram costs about as much as ten values.
                let cost = self.table.cost(&monomial);
                self.spend(cost * (self.points.len() as u64 + 10))?;
                let candidate = Candidate::OrbitSum(monomial);
                let is_new = self.insert(&candidate)?;
                tried.push((candidate, is_new));
            }
        }
        Ok(Round { inherited: self.inherited(degree), found, tried })
    }

    fn spend(&mut self, work: u64) -> Result<(), TextbookLimit> {
        self.work += work;
        if self.work > MAX_WORK {
            Err(TextbookLimit::Work(self.rounds.len() as u32))
        } else {
            Ok(())
        }
    }

    /// The basis of the sum of the E_{d−k}, over the sizes k of the blocks.
    fn inherited(&self, degree: usize) -> Vec<usize> {
        let lower = self
            .blocks
            .iter()
            .filter_map(|block| self.rounds.get(degree.checked_sub(block.len())?));
        let basis: BTreeSet<usize> = lower
            .flat_map(|round| round.inherited.iter().copied().chain(round.found.clone()))
            .collect();
        basis.into_iter().collect()
    }

    /// Makes the candidate a secondary invariant if its vector is outside E_d. Tells whether it is.
    fn insert(&mut self, candidate: &Candidate) -> Result<bool, TextbookLimit> {
        let factors = self.factors(candidate);
        let vector = self.table.values(&factors, &self.points)?;
        let name = self.answer.secondaries.len();
        if !self.spans.entry(self.class(&factors)).or_default().insert(name, &vector) {
            return Ok(false);
        }
        let secondary = match candidate {
            Candidate::Product(left, right) => self.product(*left, *right),
            Candidate::OrbitSum(_) if self.rounds.is_empty() => Vec::new(),
            Candidate::OrbitSum(exponents) => {
                self.irreducibles.push((self.rounds.len(), name));
                self.answer.irreducibles.push(OrbitSum { exponents: exponents.clone() });
                vec![self.irreducibles.len() as u32 - 1]
            }
        };
        self.answer.secondaries.push(secondary);
        Ok(true)
    }

    fn product(&self, left: usize, right: usize) -> Vec<u32> {
        let secondaries = &self.answer.secondaries;
        let mut product = [&secondaries[left][..], &secondaries[right]].concat();
        product.sort_unstable();
        product
    }

    /// The monomials whose orbit sums multiply to the candidate.
    pub(crate) fn factors(&self, candidate: &Candidate) -> Vec<Vec<u8>> {
        let monomial = |index: u32| self.answer.irreducibles[index as usize].exponents.clone();
        match candidate {
            Candidate::Product(left, right) => {
                self.product(*left, *right).into_iter().map(monomial).collect()
            }
            Candidate::OrbitSum(exponents) => vec![exponents.clone()],
        }
    }

    /// The degree of a product in each block, modulo the block's size. Turning that block's
    /// coordinates by a root of unity scales its vector by this power of the root.
    pub(crate) fn class(&self, factors: &[Vec<u8>]) -> Vec<usize> {
        let degree = |variable: &u8| -> usize {
            factors.iter().map(|monomial| usize::from(monomial[usize::from(*variable)])).sum()
        };
        self.blocks
            .iter()
            .map(|block| block.iter().map(degree).sum::<usize>() % block.len())
            .collect()
    }
}
