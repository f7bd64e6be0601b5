//! Arithmetic modulo a prime, on vectors.
//!
//! The more room a prime p leaves in a lane of size β, the fewer corrections a butterfly needs:
//! values may grow to a few times p, and are brought back only when they must be. So each range of
//! primes has an arithmetic of its own. All keep values in two ranges. *Tight* values can be added
//! and subtracted. That gives *loose* ones, which can be multiplied or tightened.
//!
//! | Arithmetic | Primes | Tight | Loose | Product by a twiddle | Corrections in a butterfly |
//! |---|---|---|---|---|---|
//! | [`Lazy8p`] | 8p ≤ β, emulated lanes | [0, 4p) | [0, 8p) | Shoup's, with a rough quotient | 1 |
//! | [`Lazy`] | 4p ≤ β | [0, 2p) | [0, 4p) | Shoup's | 1, or 2 on emulated lanes |
//! | [`Centered`] | P·2^16 + 1 < β/4, on AVX2 | [−p, p] | [−2p, 2p] | Montgomery's, on halves | 1 |
//! | [`Lazy2p`] | 2p ≤ β | [0, p) | [0, 2p) | Shoup's | 2 |
//! | [`Montgomery`] | odd p < β | [0, p) | [0, p) | Montgomery's | 3 |
//! | [`Goldilocks`] | 2^64 − 2^32 + 1 | [0, p) | [0, p) | Montgomery's, by shifts | 4 |
//! | [`Multiword`] | several limbs, in a lane for each digit | [0, 2p) | [0, 4p) | Montgomery's | 1 |
//!
//! Products of integers and of sequences run on [`Centered`] where they can, and otherwise on
//! [`Lazy`]: see [`ProductField`]. Public plans take any of the others.

mod arithmetic;
mod butterflies;
#[cfg(not(exact_ntt_bundle))]
pub mod centered;
mod lazy;
mod multiword;
mod products;
mod strict;

pub use arithmetic::{Arithmetic, Twiddle, VectorOf, WordOf};
pub use butterflies::{BATCH_BYTES, Butterflies};
pub use centered::{Centered, HALF_BITS, is_centerable};
pub use lazy::{Lazy, Lazy2p, Lazy8p};
pub use multiword::{Multiword, MultiwordModulus};
pub use products::ProductField;
pub use strict::{GOLDILOCKS, Goldilocks, Montgomery};
