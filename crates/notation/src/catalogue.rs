//! The transitive groups of degree 1 to 15, by their labels nTk. The data file gives the credit.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

/// The largest degree in the catalogue.
pub const MAX_DEGREE: usize = 15;

/// One transitive group.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// nTk, which is also a text for the group.
    pub label: String,
    /// The number n of points.
    pub degree: usize,
    /// The order; at most 15!, so below 2⁵³.
    pub order: u64,
    /// The name given by Conway, Hulpke and McKay. Synonyms are joined by `=`.
    pub name: String,
    /// Generators in cycle notation.
    pub generators: String,
    /// The number n!/|G| of secondary invariants.
    pub secondaries: u64,
}

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let table = include_str!("../data/transitive-groups.tsv");
    table.lines().filter_map(entry).collect()
});

/// Reads a row; comments and the heading give `None`.
fn entry(line: &str) -> Option<Entry> {
    let mut fields = line.split('\t');
    let label = fields.next()?;
    let degree: usize = label.split_once('T')?.0.parse().ok()?;
    let order: u64 = fields.next()?.parse().ok()?;
    Some(Entry {
        label: label.to_owned(),
        degree,
        order,
        name: fields.next()?.to_owned(),
        generators: fields.next()?.to_owned(),
        secondaries: (1..=degree as u64).product::<u64>() / order,
    })
}

/// Every entry, by degree and then by number.
pub fn all() -> &'static [Entry] {
    &ENTRIES
}

/// The entries of one degree: nTk is at index k − 1.
pub fn of_degree(degree: usize) -> &'static [Entry] {
    let start = all().partition_point(|entry| entry.degree < degree);
    let end = all().partition_point(|entry| entry.degree <= degree);
    &all()[start..end]
}

/// The entries that match every term of a query, exact names first.
///
/// A term is a label or its beginning (`8T5`, `8T`), part of a name (`PSL(2,7)`, `Q8`), a family
/// (`cyclic`), a number (the degree or the order), or a condition such as `degree 8`, `order=24`
/// or `secondaries <= 1000`.
pub fn search(query: &str) -> Vec<&'static Entry> {
    let terms = terms(query);
    let whole = folded(query);
    let is_named = |entry: &Entry| entry.name.split('=').any(|name| folded(name) == whole);
    let (mut found, others): (Vec<&Entry>, Vec<&Entry>) =
        all().iter().partition(|entry| is_named(entry));
    found.extend(others.into_iter().filter(|entry| terms.iter().all(|term| term.matches(entry))));
    found
}

enum Term {
    Within(fn(&Entry) -> u64, std::ops::RangeInclusive<u64>),
    Number(u64),
    Text(String),
}

impl Term {
    fn matches(&self, entry: &Entry) -> bool {
        match self {
            Self::Within(field, range) => range.contains(&field(entry)),
            Self::Number(number) => entry.degree as u64 == *number || entry.order == *number,
            Self::Text(text) => matches_text(entry, text),
        }
    }
}

fn matches_text(entry: &Entry, text: &str) -> bool {
    let label = entry.label.to_lowercase();
    let name = folded(&entry.name);
    let is = |family: &str| name.split('=').next() == Some(&format!("{family}{}", entry.degree));
    match text {
        "cyclic" => is("c") || matches!(&*entry.label, "1T1" | "2T1" | "3T1"),
        "dihedral" => {
            let dihedral = name.starts_with('d') && entry.order == 2 * entry.degree as u64;
            dihedral || entry.label == "3T2"
        }
        "symmetric" => entry.secondaries == 1,
        "alternating" => entry.secondaries == 2,
        "mathieu" => name.starts_with('m'),
        "klein" | "v4" => entry.label == "4T2",
        "quaternion" => entry.label == "8T5",
        "wreath" => name.contains("wr"),
        "group" | "groups" | "of" | "and" => true,
        _ => label == text || text.ends_with('t') && label.starts_with(text) || name.contains(text),
    }
}

fn terms(query: &str) -> Vec<Term> {
    let mut spaced = query.to_lowercase().replace('≤', "<=").replace('≥', ">=");
    for sign in ["<", ">", "=", ", "] {
        spaced = spaced.replace(sign, &format!(" {sign} "));
    }
    for key in ["degree", "order", "secondaries"] {
        spaced = spaced.replace(&format!("{key}:"), key).replace(key, &format!("{key} "));
    }
    let mut words = spaced.split_whitespace().filter(|&w| w != ",").peekable();
    let mut terms = Vec::new();
    while let Some(word) = words.next() {
        let field: fn(&Entry) -> u64 = match word {
            "degree" | "deg" | "n" => |entry| entry.degree as u64,
            "order" | "size" => |entry| entry.order,
            "secondaries" | "index" => |entry| entry.secondaries,
            _ => {
                terms.push(number(word).map_or_else(|| Term::Text(folded(word)), Term::Number));
                continue;
            }
        };
        let mut sign = String::new();
        while let Some(part) = words.next_if(|word| matches!(*word, "<" | ">" | "=")) {
            sign.push_str(part);
        }
        // A condition that is still being typed excludes nothing.
        if let Some(bound) = words.peek().and_then(|word| number(word)) {
            words.next();
            let range = match sign.as_str() {
                "<" => 0..=bound.saturating_sub(1),
                "<=" => 0..=bound,
                ">" => bound.saturating_add(1)..=u64::MAX,
                ">=" => bound..=u64::MAX,
                _ => bound..=bound,
            };
            terms.push(Term::Within(field, range));
        }
    }
    terms
}

fn number(word: &str) -> Option<u64> {
    word.replace(',', "").parse().ok()
}

/// Lower case without the marks that spellings differ in, so that `Q8` finds `Q_8(8)`.
fn folded(text: &str) -> String {
    text.chars()
        .map(crate::parse::plain_character)
        .filter(|c| !c.is_whitespace() && !"_()[]{}".contains(*c))
        .flat_map(char::to_lowercase)
        .collect()
}
