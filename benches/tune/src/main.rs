//! Measures the table in `src/choose/costs.rs`, or checks it. Start it with `scripts/tune`.
//!
//! Forcing a method is no part of the public interface, so this program does not link the library.
//! It compiles the library's modules as its own.
#![allow(dead_code, unused_imports, reason = "most of the library is not used here")]
#![allow(clippy::wrong_self_convention, clippy::enum_variant_names, reason = "public names there")]

#[macro_use]
#[path = "../../../src/backend/mod.rs"]
mod backend;
#[path = "../../../src/bigint/mod.rs"]
mod bigint;
#[path = "../../../src/cancel.rs"]
mod cancel;
#[path = "../../../src/choose/mod.rs"]
mod choose;
#[path = "../../../src/context/mod.rs"]
mod context;
#[path = "../../../src/convolve/mod.rs"]
mod convolve;
#[path = "../../../src/direct/mod.rs"]
mod direct;
#[path = "../../../src/error/mod.rs"]
mod error;
#[path = "../../../src/limbs/mod.rs"]
mod limbs;
#[path = "../../../src/modular/mod.rs"]
mod modular;
#[path = "../../../src/operators.rs"]
mod operators;
#[path = "../../../src/poly/mod.rs"]
mod poly;
#[path = "../../../src/product/mod.rs"]
mod product;
#[path = "../../../src/rings/mod.rs"]
mod rings;
#[path = "../../../src/transform/mod.rs"]
mod transform;

mod tuning;

fn main() -> std::process::ExitCode {
    tuning::main()
}
