//! The documents for the series, the secondary invariants and a minimal generating set.

use num_bigint::BigUint;
use orbitsum_invariants::{Certificate, Fundamental, Limit, Minimality, OrbitSum, Secondaries};
use serde::Serialize;

use crate::chart::Chart;
use crate::document::Series;
use crate::{Definition, Document, ExportError, Family, Member, Subject};

#[derive(Serialize)]
struct OrbitSumField<'a> {
    degree: u32,
    exponents: &'a [u8],
}

fn strings(numbers: &[BigUint]) -> Vec<String> {
    numbers.iter().map(BigUint::to_string).collect()
}

impl<'a> Document<'a> {
    /// The Hilbert series with its first `terms` terms. The one family is the primary invariants.
    pub fn series(subject: Subject<'a>, terms: usize) -> Result<Self, ExportError> {
        let mut document = Self::over_primaries(subject, "Hilbert series", terms)?;
        document.set_field("dimensions", &strings(&subject.ring.dimensions(terms)?));
        document.chart = Some(Chart::expected(subject.ring.secondary_counts()?));
        document.remarks.push("Proved: the series is exact, by Molien's formula.".to_owned());
        Ok(document)
    }

    /// A Hironaka decomposition. The families are the primary invariants, the irreducible secondary
    /// invariants, and all the secondary invariants.
    pub fn secondaries(subject: Subject<'a>, answer: &Secondaries) -> Result<Self, ExportError> {
        let mut document = Self::over_primaries(subject, "Hironaka decomposition", 0)?;
        document.set_orbit_sums("irreducibles", &answer.irreducibles);
        document.set_field("secondaries", &answer.secondaries);
        document.set_field("complete", &answer.complete);

        let mut irreducibles =
            Family::of_orbit_sums("irreducibles", "", "eta", &answer.irreducibles);
        irreducibles.heading = None;
        let family = document.families.len();
        let mut members = Vec::with_capacity(answer.secondaries.len());
        for (factors, number) in answer.secondaries.iter().zip(1..) {
            // An irreducible is known by its number among all the secondaries.
            if let [only] = factors[..] {
                irreducibles.members[only as usize].number = number;
            }
            let degree =
                factors.iter().map(|&factor| answer.irreducibles[factor as usize].degree()).sum();
            let definition = Definition::Product { family, factors: factors.clone() };
            members.push(Member { number, degree: Some(degree), definition });
        }
        let counts = subject.ring.secondary_counts()?;
        document.chart = Some(Chart::found(counts, &members, &irreducibles.members));
        let (found, total) = (members.len(), counts.iter().sum::<BigUint>());
        let tally = if answer.complete { found.to_string() } else { format!("{found} of {total}") };
        let heading = format!(
            "Secondary invariants: {tally}, with {} irreducible",
            answer.irreducibles.len()
        );
        document.push(irreducibles);
        document.push(Family::new("secondaries", heading, "eta", members));

        if answer.complete {
            document.remarks.push(
                "Proved: over the polynomials in the primary invariants, the secondary invariants are a basis of the invariant ring."
                    .to_owned(),
            );
        } else {
            document.cut_short(answer.through_degree, answer.limit.as_ref());
            document.remarks.push(
                "Proved: through that degree, these are all the secondary invariants.".to_owned(),
            );
        }
        document.conclude(
            answer.through_degree,
            answer.minimality,
            "no irreducible secondary invariant can be dropped",
        );
        Ok(document)
    }

    /// A minimal generating set. The one family is the generators f1, f2, ….
    pub fn fundamental(subject: Subject<'a>, answer: &Fundamental) -> Self {
        let mut document = Self::new(subject, "Minimal generating set");
        document.set_orbit_sums("fundamental", &answer.generators);
        document.set_field("complete", &answer.certificate.is_some());
        document.set_field("certificate", &answer.certificate);

        let mut family = Family::of_orbit_sums("fundamental", "", "f", &answer.generators);
        let chart = Chart::generators(&family.members);
        let top = answer.generators.last().map_or(0, OrbitSum::degree);
        let so_far = if answer.certificate.is_some() { "" } else { " so far" };
        family.heading = Some(format!(
            "Generators: {}{so_far}, of top degree {top}; by degree from 1: {}",
            answer.generators.len(),
            chart.counts_from_one()
        ));
        document.chart = Some(chart);
        document.push(family);

        let degree = answer.through_degree;
        match answer.certificate {
            Some(certificate) => {
                let reason = match certificate {
                    Certificate::Hironaka => {
                        "no primary or secondary invariant lies beyond that degree (Hironaka decomposition)"
                    }
                    Certificate::Noether => {
                        "no generator lies beyond the order of the group (Noether's bound)"
                    }
                    Certificate::Coinvariants => {
                        "their ideal holds every polynomial of higher degree (the coinvariants vanish there)"
                    }
                };
                document.remarks.push(format!(
                    "Proved: these generate the invariant ring. They generate it through degree {degree}, and {reason}."
                ));
            }
            None => {
                document.cut_short(degree, answer.limit.as_ref());
                document.remarks.push("Proved: these generate the invariants through that degree. There may be more generators.".to_owned());
            }
        }
        document.conclude(degree, answer.minimality, "no generator can be dropped");
        document
    }

    /// Sets a field of the JSON to a list of orbit sums, each with its degree and exponents.
    pub fn set_orbit_sums(&mut self, key: &'static str, sums: &[OrbitSum]) {
        let fields: Vec<_> = sums
            .iter()
            .map(|sum| OrbitSumField { degree: sum.degree(), exponents: &sum.exponents })
            .collect();
        self.set_field(key, &fields);
    }

    fn over_primaries(
        subject: Subject<'a>,
        title: &str,
        terms: usize,
    ) -> Result<Self, ExportError> {
        let ring = subject.ring;
        let counts = ring.secondary_counts()?;
        let mut document = Self::new(subject, title);
        document.set_field("primary_degrees", &ring.primary_degrees());
        document.set_field("secondary_counts", &strings(counts));
        document.series =
            Some(Series { counts: counts.to_vec(), dimensions: ring.dimensions(terms)? });

        let polynomials = ring
            .blocks()
            .iter()
            .flat_map(|block| (1..=block.len()).map(move |degree| (degree, block)));
        let member = |((degree, block), number): ((usize, &Vec<u8>), usize)| Member {
            number,
            degree: None,
            definition: Definition::Elementary { degree, points: block.clone() },
        };
        let members = polynomials.zip(1..).map(member).collect();
        let stem = if ring.blocks().len() == 1 { "e" } else { "theta" };
        document.push(Family::new("primaries", "Primary invariants", stem, members));
        Ok(document)
    }

    fn cut_short(&mut self, degree: u32, limit: Option<&Limit>) {
        self.mark_partial(degree);
        let cause = limit.map_or(String::new(), |limit| format!(", because {limit}"));
        self.remarks.push(format!("Partial: the search ended after degree {degree}{cause}."));
    }

    fn conclude(&mut self, through_degree: u32, minimality: Minimality, claim: &str) {
        let (word, verdict) = match minimality {
            Minimality::Proved => ("proved", "Proved"),
            Minimality::Confirmed => ("confirmed", "Confirmed modulo two primes, not proved"),
            Minimality::Unconfirmed => ("unconfirmed", "Seen modulo one prime, not confirmed"),
        };
        self.remarks.push(format!("{verdict}: {claim}."));
        self.set_field("through_degree", &through_degree);
        self.set_field("minimality", &word);
    }
}
