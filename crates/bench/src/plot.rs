//! The log-log plot of time against the number of secondary invariants.

use crate::singular::Method;
use crate::table::{self, Row};
use crate::{Outcome, comparison, sweep};

const FILE: &str = "docs/performance.svg";
const DAY: f64 = 86_400.0;
/// The powers of ten on each axis, and the pixels that they span.
const ACROSS: ([i32; 2], [f64; 2]) = ([0, 6], [70.0, 740.0]);
const UP: ([i32; 2], [f64; 2]) = ([-6, 5], [470.0, 90.0]);

/// Secondaries, seconds, and whether the run finished.
type Point = (f64, f64, bool);

fn pixel(([low, high], [from, to]): ([i32; 2], [f64; 2]), value: f64) -> f64 {
    from + (to - from) * (value.log10() - f64::from(low)) / f64::from(high - low)
}

fn series() -> Outcome<[(&'static str, &'static str, Vec<Point>); 4]> {
    let points = |path: &str, point: &dyn Fn(&Row) -> Option<Point>| -> Outcome<Vec<Point>> {
        Ok(table::read(path)?.iter().filter_map(point).collect())
    };
    let secondaries = |row: &Row| {
        let entry = sweep::groups().find(|entry| entry.label == row.text("group"))?;
        Some(entry.secondaries as f64)
    };
    let paper = |row: &Row| {
        let seconds = row.number("seconds");
        Some((row.number("secondaries")?, seconds.unwrap_or(DAY), seconds.is_some()))
    };
    let singular = |row: &Row| {
        let point = (
            secondaries(row)?,
            row.number("singular_seconds")?,
            row.text("singular_finished") == "true",
        );
        (row.text("method") == Method::SamePrimaries.name()).then_some(point)
    };
    let browser = |row: &Row| Some((secondaries(row)?, row.number("seconds")?, true));
    let native = |row: &Row| Some((secondaries(row)?, sweep::core_seconds(row)?, true));
    Ok([
        (
            "Borie and Thiéry, Sage, on other hardware (2011)",
            "#888888",
            points("tests/data/paper-times.tsv", &paper)?,
        ),
        (
            "Singular, secondary_char0 on the same primaries",
            "#d55e00",
            points(comparison::DATA, &singular)?,
        ),
        ("Orbitsum in Chromium", "#009e73", points("docs/data/browser.tsv", &browser)?),
        ("Orbitsum, native, one core", "#0072b2", points(sweep::DATA, &native)?),
    ])
}

pub(crate) fn write() -> Outcome<()> {
    let text = |x: f64, y: f64, anchor: &str, words: &str| {
        format!("<text x='{x:.0}' y='{y:.0}' text-anchor='{anchor}'>{words}</text>\n")
    };
    let power = |exponent: i32| {
        format!(
            "10<tspan dy='-5' font-size='10'>{}</tspan>",
            exponent.to_string().replace('-', "−")
        )
    };
    let ([left, right], [bottom, top]) = (ACROSS.1, UP.1);
    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 770 520' font-family='sans-serif' font-size='13'>\n\
         <title>Seconds against the number of secondary invariants</title>\n\
         <rect width='770' height='520' fill='white'/>\n",
    );
    for exponent in ACROSS.0[0]..=ACROSS.0[1] {
        let x = pixel(ACROSS, 10f64.powi(exponent));
        svg += &format!("<path d='M{x:.0} {top}V{bottom}' stroke='#e4e4e4'/>\n");
        svg += &text(x, bottom + 20.0, "middle", &power(exponent));
    }
    for exponent in UP.0[0]..=UP.0[1] {
        let y = pixel(UP, 10f64.powi(exponent));
        svg += &format!("<path d='M{left} {y:.0}H{right}' stroke='#e4e4e4'/>\n");
        svg += &text(left - 10.0, y + 4.0, "end", &power(exponent));
    }
    svg += &text(left.midpoint(right), bottom + 42.0, "middle", "secondary invariants");
    svg += &text(left - 10.0, top - 18.0, "end", "seconds");
    svg += &text(right, top - 18.0, "end", "A hollow mark is a run that was cut off.");
    for (place, (name, colour, points)) in series()?.into_iter().enumerate() {
        let mark = |x: f64, y: f64, finished: bool| {
            let fill = if finished { colour } else { "none" };
            format!(
                "<circle cx='{x:.1}' cy='{y:.1}' r='3' stroke='{colour}' fill='{fill}' fill-opacity='.6'/>\n"
            )
        };
        let (x, y) = (left + 10.0 + 400.0 * (place / 2) as f64, 20.0 + 20.0 * (place % 2) as f64);
        svg += &(mark(x, y, true) + &text(x + 10.0, y + 4.0, "start", name));
        for (secondaries, seconds, finished) in points {
            svg += &mark(pixel(ACROSS, secondaries), pixel(UP, seconds.max(1e-6)), finished);
        }
    }
    Ok(std::fs::write(FILE, svg + "</svg>\n")?)
}
