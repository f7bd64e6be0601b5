//! The same names on other architectures, where nothing can call them.

use crate::backend::{Engine, EntryPoints};

pub type Quad = [i64; 4];

/// It has no values. The private field hides that, or callers would be warned of unreachable code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quads(std::convert::Infallible);

impl Engine {
    pub fn quads(self) -> Option<Quads> {
        None
    }
}

impl Quads {
    pub fn enter<R>(self, _: impl EntryPoints, _: impl FnOnce() -> R) -> R {
        match self.0 {}
    }

    intrinsics! {
        pub fn zero(self) -> Quad { match self.0 {} }
        pub fn add(self, _: Quad, _: Quad) -> Quad { match self.0 {} }
        pub fn sub(self, _: Quad, _: Quad) -> Quad { match self.0 {} }
        pub fn mul(self, _: Quad, _: Quad) -> Quad { match self.0 {} }
        pub fn neighbours(self, _: Quad) -> Quad { match self.0 {} }
        pub fn one_lane_up(self, _: Quad, _: Quad) -> Quad { match self.0 {} }
        pub fn zip_lanes(self, _: Quad, _: Quad) -> [Quad; 2] { match self.0 {} }
        pub fn zip_halves(self, _: Quad, _: Quad) -> [Quad; 2] { match self.0 {} }
        pub fn digits(self, _: &[u8]) -> Quad { match self.0 {} }
        pub fn one_digit_up(self, _: Quad) -> [Quad; 2] { match self.0 {} }
    }
}
