//! The bar that stays at the top: links, exports and the theme.

mod masthead;
mod theme;

pub use masthead::Masthead;
