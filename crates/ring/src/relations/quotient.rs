//! Q = K[f]/(primaries, the relations so far) modulo a prime, built one degree at a time.
//!
//! A grade of Q is spanned by its *border*: the products fᵢ·u of a generator and a standard word of a
//! lower grade. Before new relations are imposed, the only dependencies among these come from
//! fᵢ·(fⱼ·u) = fⱼ·(fᵢ·u).

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use crate::expression::{Word, divisors, times};
use crate::limit::{MAX_UNKNOWNS, Meter, Refusal};
use crate::modular::{Accumulator, Echelon, Prime};
use crate::polynomial::degree_of;
use crate::span::{Grade, difference, sum};

/// One grade of Q.
struct Piece {
    /// The words that span it, ascending. Closing the piece leaves a basis: the standard words.
    words: Vec<Word>,
    /// The border, then any other word asked for, as a vector over `words`.
    vectors: Vec<Vec<u32>>,
    places: FxHashMap<Word, usize>,
    /// For each generator, the places of its products with the standard words below.
    products: FxHashMap<u32, Vec<usize>>,
    dependencies: Echelon,
}

impl Piece {
    fn dimension(&self) -> usize {
        self.words.len() - self.dependencies.rank()
    }

    /// Adds `sign` · generator · (a vector of the grade below) to `total`.
    fn add_product(
        &self,
        total: &mut Accumulator,
        generator: u32,
        below: &[u32],
        sign: impl Fn(u32) -> u32,
    ) {
        for (&place, &entry) in self.products.get(&generator).into_iter().flatten().zip(below) {
            total.add(sign(entry), &self.vectors[place]);
        }
    }

    /// Rewrites every vector over the words that lead no dependency.
    fn close(&mut self, prime: Prime) {
        let mut standard = vec![true; self.words.len()];
        self.dependencies.pivots().for_each(|pivot| standard[pivot] = false);
        for vector in &mut self.vectors {
            *vector = kept(self.dependencies.reduce(vector).0, &standard);
        }
        self.words = kept(std::mem::take(&mut self.words), &standard);
        self.dependencies = Echelon::new(prime);
    }
}

fn kept<T>(items: Vec<T>, keep: &[bool]) -> Vec<T> {
    let mut kept: Vec<T> =
        items.into_iter().zip(keep).filter_map(|(item, &keep)| keep.then_some(item)).collect();
    kept.shrink_to_fit();
    kept
}

pub(super) struct Quotient {
    pub(super) prime: Prime,
    /// The generators' grades, without those that are primaries themselves and so zero in Q.
    generators: BTreeMap<u32, Grade>,
    /// Only the grades that are not zero.
    pieces: BTreeMap<Grade, Piece>,
    degree: u32,
}

impl Quotient {
    /// Q in degree 0.
    pub(super) fn new(prime: Prime, blocks: usize, generators: BTreeMap<u32, Grade>) -> Self {
        let one = Piece {
            words: vec![Word::new()],
            vectors: vec![vec![1]],
            places: [(Word::new(), 0)].into_iter().collect(),
            products: FxHashMap::default(),
            dependencies: Echelon::new(prime),
        };
        Self { prime, generators, pieces: BTreeMap::from([(vec![0; blocks], one)]), degree: 0 }
    }

    /// The grades of the current degree that are not zero.
    pub(super) fn grades(&self) -> Vec<Grade> {
        self.current().map(|(grade, _)| grade.clone()).collect()
    }

    /// The dimension of the current degree.
    pub(super) fn dimension(&self) -> usize {
        self.current().map(|(_, piece)| piece.dimension()).sum()
    }

    fn current(&self) -> impl Iterator<Item = (&Grade, &Piece)> {
        self.pieces
            .iter()
            .filter(|(grade, piece)| degree_of(grade) == self.degree && piece.dimension() > 0)
    }

    /// Moves on to the next degree, whose dimension is known to be at least `floor`.
    pub(super) fn advance(&mut self, floor: usize, meter: &mut Meter) -> Result<(), Refusal> {
        self.pieces.retain(|_, piece| piece.dimension() > 0);
        for piece in self.pieces.values_mut().filter(|piece| piece.dependencies.rank() > 0) {
            meter.spend(
                (piece.vectors.len() * piece.words.len() * (10 + piece.dependencies.rank() / 2))
                    as u64,
            )?;
            piece.close(self.prime);
        }
        self.degree += 1;
        let mut grades = BTreeSet::new();
        for lower in self.pieces.keys() {
            meter.spend(10 * self.generators.len() as u64)?;
            for own in self
                .generators
                .values()
                .filter(|own| degree_of(lower) + degree_of(own) == self.degree)
            {
                grades.insert(sum(lower, own)?);
            }
        }
        let floor = if grades.len() == 1 { floor } else { 0 };
        for grade in grades {
            let mut piece = self.border(&grade, meter)?;
            self.commute(&mut piece, &grade, floor, meter)?;
            self.pieces.insert(grade, piece);
        }
        Ok(())
    }

    /// Sets a combination of words of the current degree to zero. False if it was zero already.
    pub(super) fn impose(
        &mut self,
        grade: &[u8],
        terms: &[(Word, u32)],
        meter: &mut Meter,
    ) -> Result<bool, Refusal> {
        let Some(length) = self.pieces.get(grade).map(|piece| piece.words.len()) else {
            return Ok(false);
        };
        let mut total = Accumulator::zero(self.prime, length);
        for (word, coefficient) in terms {
            meter.spend(100 + length as u64)?;
            total.add(*coefficient, &self.vector(grade, word, meter)?);
        }
        Ok(self
            .pieces
            .get_mut(grade)
            .is_some_and(|piece| piece.dependencies.insert(&total.finish())))
    }

    /// A word's vector; empty if it is zero for want of a piece or a generator.
    fn vector(
        &mut self,
        grade: &[u8],
        word: &[u32],
        meter: &mut Meter,
    ) -> Result<Vec<u32>, Refusal> {
        let Some(piece) = self.pieces.get(grade) else { return Ok(Vec::new()) };
        if let Some(&place) = piece.places.get(word) {
            return Ok(piece.vectors[place].clone());
        }
        let Some(lower) = self.generators.get(&word[0]).and_then(|own| difference(grade, own))
        else {
            return Ok(Vec::new());
        };
        let below = self.vector(&lower, &word[1..], meter)?;
        let piece = self.pieces.get_mut(grade).expect("it was there above");
        meter.spend((below.len() * piece.words.len()) as u64)?;
        meter.hold(100 + 4 * piece.words.len())?;
        let mut total = Accumulator::zero(self.prime, piece.words.len());
        piece.add_product(&mut total, word[0], &below, |entry| entry);
        let vector = total.finish();
        piece.places.insert(word.to_vec(), piece.vectors.len());
        piece.vectors.push(vector.clone());
        Ok(vector)
    }

    /// The piece below `grade` by one generator, unless it is zero.
    fn below(&self, grade: &[u8], generator: u32) -> Option<(&Grade, &Piece)> {
        self.pieces.get_key_value(&difference(grade, &self.generators[&generator])?)
    }

    /// A new piece, with its border written over the words whose divisors are all standard.
    fn border(&self, grade: &[u8], meter: &mut Meter) -> Result<Piece, Refusal> {
        let lower: BTreeMap<u32, &Piece> = self
            .generators
            .keys()
            .filter_map(|&generator| Some((generator, self.below(grade, generator)?.1)))
            .collect();
        let products_of =
            |generator: u32| lower[&generator].words.iter().map(move |word| times(word, generator));
        let size: usize = lower.values().map(|piece| piece.words.len()).sum();
        meter.spend(1000 * size as u64 + 50 * self.generators.len() as u64)?;
        let border: BTreeSet<Word> =
            lower.keys().flat_map(|&generator| products_of(generator)).collect();
        let is_standard = |generator: u32, rest: &Word| {
            lower.get(&generator).is_some_and(|piece| piece.words.binary_search(rest).is_ok())
        };
        let reductions: Vec<Option<(u32, Word)>> = border
            .iter()
            .map(|word| divisors(word).find(|(generator, rest)| !is_standard(*generator, rest)))
            .collect();
        let words: Vec<Word> = border
            .iter()
            .zip(&reductions)
            .filter(|(_, by)| by.is_none())
            .map(|(word, _)| word.clone())
            .collect();
        let length = words.len();
        if length > 2 * MAX_UNKNOWNS {
            return Err(Refusal::Unknowns { degree: self.degree, unknowns: length as u64 });
        }
        meter.hold(border.len() * (100 + 4 * length))?;
        let places: FxHashMap<Word, usize> = border.into_iter().zip(0..).collect();
        let products = lower
            .keys()
            .map(|&generator| {
                (generator, products_of(generator).map(|word| places[&word]).collect())
            })
            .collect();
        let vectors = vec![Vec::new(); places.len()];
        let mut piece =
            Piece { words, vectors, places, products, dependencies: Echelon::new(self.prime) };
        // A word with a divisor that is not standard is a combination of smaller border words.
        let mut units = 0;
        for (place, reduction) in reductions.into_iter().enumerate() {
            let mut total = Accumulator::zero(self.prime, units);
            let Some((generator, rest)) = reduction else {
                units += 1;
                piece.vectors[place] = total.finish().into_iter().chain([1]).collect();
                continue;
            };
            if let Some(lower) = lower.get(&generator) {
                meter.spend(((10 + lower.words.len()) * units) as u64)?;
                piece.add_product(
                    &mut total,
                    generator,
                    &lower.vectors[lower.places[&rest]],
                    |entry| entry,
                );
            }
            piece.vectors[place] = total.finish();
        }
        piece.vectors.iter_mut().for_each(|vector| vector.resize(length, 0));
        Ok(piece)
    }

    /// Imposes fᵢ·(fⱼ·u) = fⱼ·(fᵢ·u) for all standard u, or until the dimension is down to `floor`.
    fn commute(
        &self,
        piece: &mut Piece,
        grade: &[u8],
        floor: usize,
        meter: &mut Meter,
    ) -> Result<(), Refusal> {
        let length = piece.words.len();
        for &i in self.generators.keys() {
            let Some((without_i, by_i)) = self.below(grade, i) else { continue };
            meter.spend(50 * by_i.products.len() as u64)?;
            for (j, places) in by_i.products.iter().collect::<BTreeMap<_, _>>() {
                let by_j = self.below(grade, *j).map(|(_, piece)| piece);
                if by_j.is_some() && *j <= i {
                    continue;
                }
                let standard = self.below(without_i, *j).map_or(&[][..], |(_, piece)| &piece.words);
                for (index, (&place, word)) in places.iter().zip(standard).enumerate() {
                    if piece.dimension() <= floor {
                        return Ok(());
                    }
                    let is_standard = |piece: &Piece, generator| {
                        piece.words.binary_search(&times(word, generator)).is_ok()
                    };
                    if is_standard(by_i, *j) && by_j.is_some_and(|by_j| is_standard(by_j, i)) {
                        continue;
                    }
                    meter.spend(
                        (300 + length * (10 + by_i.words.len() + piece.dependencies.rank() / 2))
                            as u64,
                    )?;
                    let mut total = Accumulator::zero(self.prime, length);
                    piece.add_product(&mut total, i, &by_i.vectors[place], |entry| entry);
                    if let Some(by_j) = by_j {
                        let other = &by_j.vectors[by_j.products[&i][index]];
                        piece
                            .add_product(&mut total, *j, other, |entry| self.prime.negative(entry));
                    }
                    piece.dependencies.insert(&total.finish());
                }
            }
        }
        Ok(())
    }
}
