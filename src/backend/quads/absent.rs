//! The same names on other architectures, where nothing can call them.

use crate::backend::{Engine, EntryPoints};

pub type Quad = [i64; 4];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quads {}

impl Engine {
    pub fn quads(self) -> Option<Quads> {
        None
    }
}

impl Quads {
    pub fn enter<R>(self, _: impl EntryPoints, _: impl FnOnce() -> R) -> R {
        match self {}
    }

    intrinsics! {
        pub fn zero(self) -> Quad { match self {} }
        pub fn add(self, _: Quad, _: Quad) -> Quad { match self {} }
        pub fn sub(self, _: Quad, _: Quad) -> Quad { match self {} }
        pub fn mul(self, _: Quad, _: Quad) -> Quad { match self {} }
        pub fn neighbours(self, _: Quad) -> Quad { match self {} }
        pub fn one_lane_up(self, _: Quad, _: Quad) -> Quad { match self {} }
        pub fn zip_lanes(self, _: Quad, _: Quad) -> [Quad; 2] { match self {} }
        pub fn zip_halves(self, _: Quad, _: Quad) -> [Quad; 2] { match self {} }
        pub fn digits(self, _: &[u8]) -> Quad { match self {} }
        pub fn one_digit_up(self, _: Quad) -> [Quad; 2] { match self {} }
    }
}
