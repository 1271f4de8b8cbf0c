use std::fmt;

use serde::{Deserialize, Serialize};

/// A natural number of any size, in decimal, so that the page needs no big-integer arithmetic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Count(String);

impl Count {
    /// The count that `number` prints as.
    pub fn of(number: &impl fmt::Display) -> Self {
        Self(number.to_string())
    }

    /// The decimal digits, with no separators.
    pub fn digits(&self) -> &str {
        &self.0
    }

    /// The value, if it fits.
    pub fn exact(&self) -> Option<u64> {
        self.0.parse().ok()
    }

    /// The value, rounded.
    pub fn approximate(&self) -> f64 {
        self.0.bytes().fold(0.0, |sum, digit| sum * 10.0 + f64::from(digit - b'0'))
    }
}

/// Groups the digits in threes: 40,320.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, digit) in self.0.chars().enumerate() {
            if place > 0 && (self.0.len() - place).is_multiple_of(3) {
                f.write_str(",")?;
            }
            write!(f, "{digit}")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_grouped_in_threes() {
        for (number, text) in [(0, "0"), (720, "720"), (5040, "5,040"), (362_880, "362,880")] {
            assert_eq!(Count::of(&number).to_string(), text);
        }
    }

    #[test]
    fn a_count_past_64_bits_is_only_approximate() {
        let count = Count::of(&10_u128.pow(20));
        assert_eq!((count.exact(), count.approximate()), (None, 1e20));
    }
}
