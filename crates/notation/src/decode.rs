//! The text of a file, however it was saved.

use crate::{MAX_FILE_BYTES, MAX_TEXT_BYTES, ParseError};

/// The text of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// The text, without a byte-order mark and with `\n` for every line end.
    pub text: String,
    /// A sentence for the user, if the encoding had to be assumed.
    pub note: Option<String>,
}

/// Windows-1252 differs from Latin-1 in the bytes 0x80 to 0x9F.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

const DOCUMENTS: [(&[u8], &str); 5] = [
    (b"%PDF", "a PDF"),
    (b"{\\rtf", "rich text"),
    (b"PK\x03\x04", "an office document or a zip archive"),
    (b"\xD0\xCF\x11\xE0", "an office document"),
    (b"\x1F\x8B", "compressed"),
];

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Anything else is read as
/// Windows-1252, with a note. Callers need read no more than [`MAX_FILE_BYTES`] + 1 bytes.
pub fn decode_file(bytes: &[u8]) -> Result<Decoded, ParseError> {
    if bytes.len() > MAX_FILE_BYTES {
        let message = format!("The file is beyond the limit of {MAX_TEXT_BYTES} bytes of text.");
        return Err(ParseError::limit(0..0, message));
    }
    let refuse = |what: &str| {
        let message = format!("The file is {what}. Save the group as plain text, in UTF-8.");
        ParseError::new(0..0, message)
    };
    if let Some((_, kind)) = DOCUMENTS.iter().find(|(mark, _)| bytes.starts_with(mark)) {
        return Err(refuse(kind));
    }
    let mut note = None;
    let text = match (wide_encoding(bytes), str::from_utf8(bytes)) {
        (Some((width, big_endian)), _) => decode_wide(bytes, width, big_endian)
            .ok_or_else(|| refuse("not text, or is UTF-16 or UTF-32 that was cut off"))?,
        (None, Ok(text)) => text.to_owned(),
        (None, Err(error)) => {
            let line = unix_lines(&String::from_utf8_lossy(&bytes[..error.valid_up_to()]))
                .split('\n')
                .count();
            note = Some(format!(
                "The file is not UTF-8 (see line {line}), so it was read as Windows-1252."
            ));
            decode_legacy(bytes)
        }
    };
    // DOS editors end a file with Ctrl-Z.
    let text = unix_lines(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}'));
    if text.contains(|c: char| c.is_ascii_control() && !c.is_whitespace() && c != '\u{1b}') {
        return Err(refuse("not text"));
    }
    Ok(Decoded { text, note })
}

fn unix_lines(text: &str) -> String {
    text.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")
}

/// The width of a code unit and its byte order, from the mark or from where the zero bytes are.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    let zeros = |start: usize| bytes.iter().skip(start).step_by(2).filter(|&&b| b == 0).count();
    match bytes {
        [_, _, 0, 0, ..] => Some((4, false)),
        [0, 0, ..] => Some((4, true)),
        [0xFF, 0xFE, ..] => Some((2, false)),
        [0xFE, 0xFF, ..] => Some((2, true)),
        _ => (4 * (zeros(0) + zeros(1)) > bytes.len()).then(|| (2, zeros(0) > zeros(1))),
    }
}

fn decode_wide(bytes: &[u8], width: usize, big_endian: bool) -> Option<String> {
    if !bytes.len().is_multiple_of(width) {
        return None;
    }
    let push = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
    let units = bytes.chunks(width).map(|unit| match big_endian {
        true => unit.iter().fold(0, push),
        false => unit.iter().rev().fold(0, push),
    });
    match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    }
}

fn decode_legacy(bytes: &[u8]) -> String {
    let character = |&byte: &u8| {
        let special = byte.checked_sub(0x80).map(usize::from);
        special.and_then(|index| WINDOWS_1252.chars().nth(index)).unwrap_or(char::from(byte))
    };
    let unmarked = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    unmarked.iter().map(character).collect()
}
