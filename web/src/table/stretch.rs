//! The columns that the scroll bar covers.
//!
//! There may be 64! points, and a browser lays out a few million pixels, so the table scrolls
//! through one stretch of columns at a time.

use js_sys::BigInt;
use orbitsum_protocol::Count;

const LENGTH: u32 = 40_320;

/// Consecutive points, out of `count`.
#[derive(Clone, PartialEq)]
pub struct Stretch {
    first: BigInt,
    count: BigInt,
}

fn big(count: &Count) -> BigInt {
    BigInt::new(&count.digits().into()).unwrap_or_default()
}

fn count(number: &BigInt) -> Count {
    Count::of(&String::from(number.to_string(10).unwrap_or_else(|_| "0".into())))
}

impl Stretch {
    pub fn first(count: &Count) -> Self {
        Self { first: 0.into(), count: big(count) }
    }

    pub fn len(&self) -> usize {
        let rest = count(&(&self.count - &self.first)).exact();
        rest.map_or(LENGTH, |rest| rest.min(LENGTH.into()) as u32) as usize
    }

    /// The number of the point in a column, from 0. People count from 1, as the next column does.
    pub fn point(&self, column: usize) -> Count {
        count(&(&self.first + &BigInt::from(column)))
    }

    /// The column of a point, unless the point comes before this stretch.
    pub fn column(&self, point: &Count) -> Option<usize> {
        count(&(&big(point) - &self.first)).digits().parse().ok()
    }

    /// The stretch and column of a point as people number it, if there is such a point.
    pub fn find(&self, text: &str) -> Option<(Self, usize)> {
        let digits: String = text.chars().filter(|c| !c.is_whitespace() && *c != ',').collect();
        if digits.len() > 100 || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
            return None;
        }
        self.containing(&big(&Count::of(&digits)) - &BigInt::from(1))
    }

    /// The stretch after this one, or before it.
    pub fn neighbour(&self, direction: i32) -> Option<Self> {
        Some(self.containing(&self.first + &BigInt::from(direction * LENGTH as i32))?.0)
    }

    fn containing(&self, point: BigInt) -> Option<(Self, usize)> {
        if !(BigInt::from(0)..self.count.clone()).contains(&point) {
            return None;
        }
        let stretch =
            Self { first: &point - &(&point % &BigInt::from(LENGTH)), count: self.count.clone() };
        let column = stretch.column(&count(&point))?;
        Some((stretch, column))
    }
}
