//! How near a whole run comes to the kernel's peak rate, and what a second thread adds.

use crate::Outcome;
use crate::measure::{Goal, group, measure};
use orbitsum_invariants::{Primaries, Ring};
use std::io::{Write, stdout};
use std::time::Instant;

const GROUP: &str = "9T1";
const ROUNDS: usize = 5;

/// Multiply-adds a second, on data in the first cache.
fn peak_rate() -> f64 {
    let start = Instant::now();
    orbitsum_linalg::exercise_kernel(100_000) as f64 / start.elapsed().as_secs_f64()
}

pub(crate) fn run() -> Outcome<()> {
    let group = group(GROUP)?;
    let points = Ring::new(group.clone(), Primaries::Orbits).used_points(None)?.len() as f64;
    let multiply_adds = group.degree() as f64 * points.powi(3) / 3.0;
    // Other load only ever slows a run, so each figure is the best of several rounds.
    let (mut peak, mut one, mut two) = (0.0, f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        peak = peak_rate().max(peak);
        one = one.min(measure(Goal::Secondaries, &group, 1)?.seconds);
        two = two.min(measure(Goal::Secondaries, &group, 2)?.seconds);
    }
    writeln!(stdout(), "peak: {:.1} billion multiply-adds a second", peak / 1e9)?;
    writeln!(
        stdout(),
        "{GROUP}, one thread: {one:.2} s, {:.0}% of the peak",
        100.0 * multiply_adds / one / peak
    )?;
    writeln!(stdout(), "{GROUP}, two threads: {two:.2} s, {:.2} times as fast", one / two)?;
    Ok(())
}
