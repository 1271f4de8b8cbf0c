//! Sets of points, as bits.

use std::fmt;
use std::ops::{BitAnd, BitOr, Sub};

/// A set of points. It has a bit for every `u8`, so no point is out of its range.
///
/// ```
/// use orbitsum_groups::PointSet;
///
/// let ends: PointSet = [0, 200].into_iter().collect();
/// assert_eq!((PointSet::below(3) - ends).iter().collect::<Vec<_>>(), [1, 2]);
/// assert_eq!((PointSet::below(3) | ends).len(), 4);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct PointSet([u64; 4]);

impl PointSet {
    /// The set with no points.
    pub const EMPTY: Self = Self([0; 4]);

    /// The points 0, …, `count` − 1.
    #[inline]
    pub fn below(count: usize) -> Self {
        Self(std::array::from_fn(|word| match count.saturating_sub(64 * word) {
            bits @ ..64 => (1 << bits) - 1,
            _ => u64::MAX,
        }))
    }

    /// Whether the point is in the set.
    #[inline]
    pub fn contains(&self, point: u8) -> bool {
        self.0[usize::from(point / 64)] >> (point % 64) & 1 == 1
    }

    /// Adds a point, and says whether it is new.
    #[inline]
    pub fn insert(&mut self, point: u8) -> bool {
        let new = !self.contains(point);
        *self = *self | Self::single(point);
        new
    }

    /// Takes a point out, and says whether it was there.
    #[inline]
    pub fn remove(&mut self, point: u8) -> bool {
        let present = self.contains(point);
        *self = *self - Self::single(point);
        present
    }

    /// The number of points.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Whether there are no points.
    #[inline]
    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    /// The least point.
    #[inline]
    pub fn first(&self) -> Option<u8> {
        let word = self.0.iter().position(|&word| word != 0)?;
        Some(64 * word as u8 + self.0[word].trailing_zeros() as u8)
    }

    /// The points, ascending.
    #[inline]
    pub fn iter(mut self) -> impl Iterator<Item = u8> {
        let mut start = 0;
        std::iter::from_fn(move || {
            while let [0, second, third, fourth] = self.0 {
                (second | third | fourth != 0).then_some(())?;
                (self.0, start) = ([second, third, fourth, 0], start + 64);
            }
            let point = start + self.0[0].trailing_zeros() as u8;
            self.0[0] &= self.0[0] - 1;
            Some(point)
        })
    }

    /// With no index that varies, the words of a set stay in registers.
    #[inline]
    fn single(point: u8) -> Self {
        Self(std::array::from_fn(|word| u64::from(word == usize::from(point / 64)) << (point % 64)))
    }
}

impl FromIterator<u8> for PointSet {
    fn from_iter<I: IntoIterator<Item = u8>>(points: I) -> Self {
        let mut set = Self::EMPTY;
        for point in points {
            set.0[usize::from(point / 64)] |= 1 << (point % 64);
        }
        set
    }
}

/// The union.
impl BitOr for PointSet {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

/// The intersection.
impl BitAnd for PointSet {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

/// The difference.
impl Sub for PointSet {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & !other.0[word]))
    }
}

impl fmt::Debug for PointSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
