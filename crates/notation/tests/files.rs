//! The ordinary ways of saving a file.

use orbitsum_notation::{ErrorKind, MAX_FILE_BYTES, decode_file};

const TEXT: &str = "# Würfel – “faces”\n(1,2)\u{a0}× (1,2,3)\n";

#[test]
fn every_unicode_encoding_and_line_end_gives_the_same_text() {
    for mark in ["", "\u{feff}"] {
        for end in ["\n", "\r\n", "\r", "\r\r\n", "\u{85}"] {
            let text = format!("{mark}{}", TEXT.replace('\n', end));
            let encodings: [Vec<u8>; 5] = [
                text.bytes().collect(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in encodings {
                let decoded = decode_file(&bytes).unwrap();
                assert_eq!((decoded.text.as_str(), decoded.note), (TEXT, None));
            }
        }
    }
}

#[test]
fn a_legacy_code_page_is_read_with_a_note() {
    let decoded =
        decode_file(b"# W\xfcrfel \x96 \x93faces\x94\r\n(1,2)\xa0\xd7 (1,2,3)\r\n\x1a").unwrap();
    assert_eq!(decoded.text, TEXT);
    assert!(decoded.note.unwrap().contains("Windows-1252"));
}

#[test]
fn what_is_not_plain_text_is_refused() {
    for bytes in
        [&b"%PDF-1.7 (1,2)"[..], b"{\\rtf1 (1,2)}", b"\x89PNG\r\n\x1a\n\0\0", b"\xff\xfe(\x001"]
    {
        assert!(decode_file(bytes).unwrap_err().message.contains("plain text"));
    }
    assert_eq!(decode_file(&vec![b' '; MAX_FILE_BYTES + 1]).unwrap_err().kind, ErrorKind::Limit);
}
