//! What the group field's text means.

use orbitsum_notation::{ParseError, parse_group};
use orbitsum_protocol::{
    Count,
    reading::{Read, Summary},
};

use crate::subject::resolve;

/// Describes the group that the text names.
pub fn read(Read(subject): Read) -> Result<Summary, ParseError> {
    let reading = &resolve(&subject)?.reading;
    let group = &reading.group;
    let least_degree = (subject.degree)
        .and_then(|_| parse_group(&subject.text, None).ok())
        .map_or(group.degree(), |plain| plain.group.degree());
    Ok(Summary {
        degree: group.degree(),
        least_degree,
        order: Count::of(group.order()),
        orbits: group.orbits().to_vec(),
        generators: group.generators().to_vec(),
        points: (0..group.degree() as u8).map(|point| reading.variables.point(point)).collect(),
        variables: reading.variables.names(),
        notes: reading.notes.clone(),
        alternatives: reading.alternatives.clone(),
    })
}
