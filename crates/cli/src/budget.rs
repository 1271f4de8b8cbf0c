//! The time and memory that a job may be expected to take.

use std::fs::read_to_string;

use orbitsum_invariants::Budget;

use crate::arguments::Common;

pub(crate) fn of(common: &Common) -> Budget {
    let at_hand = machine_memory().fold(Budget::NATIVE.bytes, f64::min);
    Budget {
        seconds: common.time_limit.unwrap_or(Budget::NATIVE.seconds),
        bytes: common.memory_limit.unwrap_or(at_hand),
    }
}

/// What Linux says of the machine's memory and of its container's. Elsewhere, nothing.
fn machine_memory() -> impl Iterator<Item = f64> {
    let total = read_to_string("/proc/meminfo").ok().and_then(|text| {
        let kilobytes = text.strip_prefix("MemTotal:")?.split_whitespace().next()?;
        Some(1024.0 * kilobytes.parse::<f64>().ok()?)
    });
    let container = read_to_string("/sys/fs/cgroup/memory.max").ok();
    total.into_iter().chain(container.and_then(|text| text.trim().parse().ok()))
}

pub(crate) fn seconds(text: &str) -> Result<f64, String> {
    let units = [("", 1.0), ("s", 1.0), ("m", 60.0), ("min", 60.0), ("h", 3600.0), ("d", 86_400.0)];
    quantity(text, &units)
        .ok_or_else(|| "expected a time such as 90s, 30m, 12h or 2d, or none".to_owned())
}

pub(crate) fn bytes(text: &str) -> Result<f64, String> {
    let units = [("m", 1e6), ("mb", 1e6), ("g", 1e9), ("gb", 1e9), ("t", 1e12), ("tb", 1e12)];
    quantity(text, &units)
        .ok_or_else(|| "expected a size such as 500MB or 64GB, or none".to_owned())
}

fn quantity(text: &str, units: &[(&str, f64)]) -> Option<f64> {
    let text = text.trim().to_ascii_lowercase();
    if text == "none" {
        return Some(f64::MAX);
    }
    let number = text.trim_end_matches(char::is_alphabetic);
    let (_, size) = units.iter().find(|(unit, _)| *unit == &text[number.len()..])?;
    let number: f64 = number.trim().parse().ok()?;
    Some(number * size).filter(|&quantity| quantity > 0.0 && quantity.is_finite())
}
