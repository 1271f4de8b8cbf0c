//! Quantities in words. Whole numbers only, since printing floats costs 20 KB of code.

use std::fmt::Display;

use orbitsum_protocol::Count;

/// "1 term", "5,040 terms".
pub fn counted(count: &impl Display, one: &str, many: &str) -> String {
    let digits = count.to_string().replace(',', "");
    let noun = if digits == "1" { one } else { many };
    format!("{} {noun}", Count::of(&digits))
}

/// A message from the mathematical crates, with a capital and a full stop.
pub fn sentence(message: &impl Display) -> String {
    let mut text = message.to_string();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    if !text.ends_with(['.', '?']) {
        text.push('.');
    }
    text
}

/// An expected time, rounded as befits an estimate.
pub fn rough_duration(seconds: f64) -> String {
    const UNITS: [(f64, f64, &str, &str); 5] = [
        (1.0, 90.0, "second", "seconds"),
        (60.0, 90.0, "minute", "minutes"),
        (3600.0, 48.0, "hour", "hours"),
        (86_400.0, 730.0, "day", "days"),
        (31_557_600.0, 1000.0, "year", "years"),
    ];
    UNITS.iter().find(|(unit, most, ..)| seconds / unit < *most).map_or(
        "more than a thousand years".into(),
        |(unit, _, one, many)| {
            format!("about {}", counted(&two_figures(seconds / unit), one, many))
        },
    )
}

/// A measured time: "12 ms", "3.4 s", "2 min 5 s".
pub fn duration(seconds: f64) -> String {
    let milliseconds = (seconds * 1000.0).ceil() as u64;
    match milliseconds {
        0..1000 => format!("{milliseconds} ms"),
        1000..60_000 => format!("{}.{} s", milliseconds / 1000, milliseconds / 100 % 10),
        _ => format!("{} min {} s", milliseconds / 60_000, milliseconds / 1000 % 60),
    }
}

/// An amount of memory, to two figures.
pub fn memory(bytes: f64) -> String {
    [(1e6, "MB"), (1e9, "GB"), (1e12, "TB")]
        .iter()
        .find(|(unit, _)| bytes / unit < 9950.0)
        .map_or("over 10,000 TB".into(), |(unit, name)| {
            format!("{} {name}", Count::of(&two_figures(bytes / unit)))
        })
}

fn two_figures(value: f64) -> u64 {
    let whole = (value.round() as u64).max(1);
    let step = 10_u64.pow(whole.ilog10().saturating_sub(1));
    (whole + step / 2) / step * step
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nouns_agree_with_their_count() {
        assert_eq!(counted(&1, "term", "terms"), "1 term");
        assert_eq!(counted(&Count::of(&5040), "term", "terms"), "5,040 terms");
    }

    #[test]
    fn estimates_are_rounded() {
        assert_eq!(rough_duration(0.01), "about 1 second");
        assert_eq!(rough_duration(1790.0), "about 30 minutes");
        assert_eq!(rough_duration(f64::INFINITY), "more than a thousand years");
        assert_eq!(memory(437e6), "440 MB");
        assert_eq!(memory(2.6e10), "26 GB");
        assert_eq!(memory(f64::INFINITY), "over 10,000 TB");
    }

    #[test]
    fn measured_times_change_unit() {
        assert_eq!([0.012, 3.45, 125.0].map(duration), ["12 ms", "3.4 s", "2 min 5 s"]);
    }
}
