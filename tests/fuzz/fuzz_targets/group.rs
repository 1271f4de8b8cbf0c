//! Any bytes, as a file, a group and a link: nothing panics, and what is read is read back.

#![no_main]

use libfuzzer_sys::fuzz_target;
use orbitsum_notation::{Link, catalogue, decode_file, parse_group, print_group};

fuzz_target!(|bytes: &[u8]| {
    let text = match (str::from_utf8(bytes), decode_file(bytes)) {
        (Ok(text), _) => text.to_owned(),
        (_, Ok(decoded)) => decoded.text,
        _ => return,
    };
    check_group(&text);
    check_link(&text);
    if let Some(query) = text.strip_prefix('?') {
        catalogue::search(query);
    }
});

fn check_group(text: &str) {
    match parse_group(text, None) {
        Ok(reading) => {
            let mut names = reading.variables.names();
            names.sort();
            names.dedup();
            assert_eq!(names.len(), reading.group.degree());
            assert!(names.iter().all(|name| name.starts_with(char::is_alphabetic)));
            assert_eq!(
                parse_group(&print_group(&reading.group), None).unwrap().group,
                reading.group
            );
        }
        Err(error) => assert!(text.get(error.span).is_some()),
    }
}

fn check_link(text: &str) {
    let mut written = Link::new(text);
    written.polynomial = Some(text.to_owned()).filter(|text| text.len() % 2 == 0);
    for link in Link::parse(text).into_iter().chain([written]) {
        assert_eq!(Link::parse(&link.to_fragment()), Ok(link));
    }
}
