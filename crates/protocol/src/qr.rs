//! QR codes.

use serde::{Deserialize, Serialize};

/// Asks for the QR code of a text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EncodeQr(pub String);

/// A QR code, without its margin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QrCode {
    /// The number of modules along a side.
    pub size: i32,
    /// The dark modules, as an SVG path.
    pub path: String,
}
