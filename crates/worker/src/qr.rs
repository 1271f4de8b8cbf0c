//! QR codes, made here so that no link leaves the machine.

use orbitsum_protocol::Refusal;
use orbitsum_protocol::qr::{EncodeQr, QrCode};
use qrcodegen::QrCodeEcc;

/// The capacity of the largest code at the lowest level of error correction.
const MAX_BYTES: usize = 2953;

pub fn encode(EncodeQr(text): EncodeQr) -> Result<QrCode, Refusal> {
    // The lowest level gives the largest modules, which matters most from the back of a room.
    let code = qrcodegen::QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).map_err(|_| {
        Refusal(format!(
            "A QR code is limited to {MAX_BYTES} characters, and this link has {}. \
             Name the group by a label or by fewer generators, or copy the link.",
            text.len()
        ))
    })?;
    let size = code.size();
    let modules = (0..size).flat_map(|y| (0..size).map(move |x| (x, y)));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    Ok(QrCode { size, path: dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect() })
}
