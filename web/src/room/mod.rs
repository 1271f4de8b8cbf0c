//! For the lecture room: presentation mode and the QR code.

mod presentation;
mod qr;

pub use presentation::PresentationSwitch;
pub use qr::QrButton;
