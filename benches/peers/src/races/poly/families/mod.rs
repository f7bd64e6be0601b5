//! FLINT's counterpart of each operation, a file for each kind of ring.

mod integers;
mod wide;
mod words;

pub use integers::OverIntegers;
pub use wide::ModuloWide;
pub use words::ModuloWord;
