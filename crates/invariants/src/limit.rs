//! What a job may cost, and why one is refused.

use serde::{Deserialize, Serialize};
use std::fmt;

/// In seconds.
const YEAR: f64 = 31_557_600.0;
const TIME: &[(f64, &str)] = &[
    (1e-3, "ms"),
    (1.0, "s"),
    (60.0, "minutes"),
    (3600.0, "hours"),
    (86_400.0, "days"),
    (YEAR, "years"),
];
const MEMORY: &[(f64, &str)] = &[(1e6, "MB"), (1e9, "GB"), (1e12, "TB")];

/// The estimated cost that a job may have. It decides whether a job runs, never what it finds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Budget {
    /// Time on one native core.
    pub seconds: f64,
    /// Peak memory.
    pub bytes: f64,
}

impl Budget {
    /// Two hours and 12 GB.
    pub const NATIVE: Self = Self { seconds: 7200.0, bytes: 12e9 };
    /// Ten minutes and 2 GB.
    #[deprecated(note = "a caller chooses its budget; the page's is `orbitsum::Means::browser`")]
    pub const BROWSER: Self = Self { seconds: 600.0, bytes: 2e9 };

    /// Its limits, without one that has been lifted.
    fn in_words(&self) -> String {
        match (self.seconds < f64::MAX, self.bytes < f64::MAX) {
            (true, false) => rounded(self.seconds, TIME),
            (false, true) => rounded(self.bytes, MEMORY),
            _ => Estimate { seconds: self.seconds, bytes: self.bytes }.to_string(),
        }
    }

    /// The highest degree from 1 to `top` whose cost fits. Costs grow with the degree.
    pub(crate) fn highest_degree(
        &self,
        top: u32,
        cost: impl Fn(u32) -> Result<Estimate, Limit>,
    ) -> Option<u32> {
        let (mut fits, mut fails) = (0, top.max(1) + 1);
        while fits + 1 < fails {
            // Low degrees are quick to estimate, so climb rather than start from the middle.
            let degree = fits.midpoint(fails).min(2 * fits + 4);
            *if cost(degree).is_ok_and(|cost| cost.fits(self)) { &mut fits } else { &mut fails } =
                degree;
        }
        (fits > 0).then_some(fits)
    }
}

/// The expected cost of a job.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// Time on one native core with AVX-512.
    pub seconds: f64,
    /// Peak memory.
    pub bytes: f64,
}

impl Estimate {
    pub(crate) const UNBOUNDED: Self = Self { seconds: f64::MAX, bytes: f64::MAX };

    /// Whether both time and memory are within the budget.
    pub fn fits(&self, budget: &Budget) -> bool {
        self.seconds <= budget.seconds && self.bytes <= budget.bytes
    }

    /// Whether it passes a thousand years or an exabyte, so that no budget would help.
    pub fn is_hopeless(&self) -> bool {
        !self.fits(&Budget { seconds: 1000.0 * YEAR, bytes: 1e18 })
    }

    /// What a job with this estimate needs, in words. A hopeless figure would say nothing.
    fn need(&self) -> String {
        if self.is_hopeless() {
            "far more than any computer has".into()
        } else {
            format!("about {self}")
        }
    }

    pub(crate) fn within(self, budget: &Budget) -> Result<(), Limit> {
        self.fits(budget).then_some(()).ok_or(Limit::Cost { estimate: self, budget: *budget })
    }

    pub(crate) fn finite(self) -> Self {
        Self { seconds: self.seconds.min(f64::MAX), bytes: self.bytes.min(f64::MAX) }
    }
}

impl fmt::Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} and {}", rounded(self.seconds, TIME), rounded(self.bytes, MEMORY))
    }
}

/// A whole number of the largest unit that fits at least twice.
fn rounded(value: f64, units: &[(f64, &str)]) -> String {
    let (size, name) = units.iter().rfind(|(size, _)| value >= 2.0 * size).unwrap_or(&units[0]);
    match (value / size).round().max(1.0) {
        count if count < 1e6 => format!("{} {name}", count as u32),
        count => format!("10^{} {name}", count.log10().round() as u32),
    }
}

/// A stated limit that a request goes past.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    /// Molien's formula is out of reach.
    #[error(
        "the series needs the group's cycle types, and both the group and its index are past \
         the limit of 20 million permutations to count, or there are over 40,000 types"
    )]
    CycleTypes,
    /// Too many terms of the series were asked for.
    #[error("the limit is {0} terms of the series")]
    Terms(usize),
    /// The job is expected to cost more than the budget.
    #[error("this needs {}, and the limit is {}", estimate.need(), budget.in_words())]
    Cost {
        /// The expected cost.
        estimate: Estimate,
        /// What was allowed.
        budget: Budget,
    },
    /// There are too many multidegrees to list.
    #[error("the orbits split this job into more multidegrees than the limit of {0}")]
    Multidegrees(usize),
    /// No small prime has the roots of unity needed.
    #[error(
        "the orbits need roots of unity of order {0}, and no prime below the limit of 4096 has them"
    )]
    Primes(u64),
    /// One orbit sum is too large to evaluate.
    #[error(
        "an orbit sum of degree {degree} takes more than the limit of {steps} steps to evaluate"
    )]
    OrbitSum {
        /// Its degree.
        degree: u32,
        /// The limit.
        steps: usize,
    },
    /// An allocation failed.
    #[error("the machine ran out of memory")]
    Memory,
    /// The numerator of the series is too long.
    #[error("the numerator of the series may pass the limit of degree {0}")]
    Numerator(usize),
    /// Molien's sum has too many terms.
    #[error("Molien's sum for the series passes the limit of {0} additions")]
    Molien(usize),
}
