//! Vectors of words on each instruction set, CPU detection, and memory. All `unsafe` is here.
//!
//! An instruction set is a type without size that implements [`Lanes`]. Only CPU detection makes
//! a value of it, so holding one proves that its methods are safe to call. Everything above this
//! module is written once, over `Lanes`, and [`Engine::run`] picks the instance at run time.
#![allow(unsafe_code)]

#[macro_use]
mod kernel;

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(all(target_arch = "x86_64", not(exact_ntt_bundle)))]
mod avx512;
pub mod carry;
mod carryless;
#[cfg(test)]
mod definitions;
mod detect;
#[cfg(all(target_arch = "x86_64", not(exact_ntt_bundle)))]
mod ifma;
mod lanes;
pub mod memory;
mod multiword;
#[cfg(all(target_arch = "aarch64", target_endian = "little", not(exact_ntt_bundle)))]
mod neon;
mod pages;
mod paired;
mod portable;
mod quads;
#[cfg(not(exact_ntt_bundle))]
mod signed;

pub use carryless::Carryless;
pub use detect::{Backend, Engine, Engines, Task};
pub use kernel::EntryPoints;
pub use lanes::{LaneWord, Lanes};
pub use multiword::MultiwordLanes;
pub use paired::{Emulated64, PairedLanes};
pub use quads::{Quad, Quads};
pub use signed::{SCHEDULED, Scheduled, ScheduledPass, SignedLanes, SignedTask, Windows};
