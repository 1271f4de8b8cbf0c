//! Any text as a polynomial: nothing panics, spans are in the text, and what is written is read back.

#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use orbitsum_notation::{Reading, parse_group};
use orbitsum_ring::parse_polynomial;

/// Numbered, lettered, doubly indexed and awkward names.
static GROUPS: LazyLock<[Reading; 4]> = LazyLock::new(|| {
    ["(1,2,3)(4,9)", "(a,b,c)(e,o)", "graphs(4)", "(alpha x2 λ)(x_1 X)"]
        .map(|text| parse_group(text, None).unwrap())
});

fuzz_target!(|text: &str| {
    // The first group, whose names the seeds use, gets half of the texts.
    let Reading { group, variables, .. } = GROUPS.get(text.len() % 6).unwrap_or(&GROUPS[0]);
    let names = variables.names();
    let polynomial = match parse_polynomial(text, group, &names) {
        Ok(polynomial) => polynomial,
        Err(error) => return assert!(text.get(error.span).is_some()),
    };
    let average = polynomial.average();
    match polynomial.invariant() {
        Ok(invariant) => assert_eq!(invariant, average),
        Err(witness) => assert_ne!(witness.coefficient, witness.image_coefficient),
    }
    match parse_polynomial(&average.text(&names), group, &names) {
        Ok(again) => assert_eq!(again.invariant(), Ok(average)),
        Err(error) => assert_eq!(error.kind, orbitsum_notation::ErrorKind::Limit, "{error}"),
    }
});
