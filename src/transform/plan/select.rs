//! Which arithmetic serves a prime on a back end: the cheapest whose loose values fit a lane.

use std::sync::Arc;

use super::kernel::{Kernel, PlanSpec};
use super::shuffled::GROUP;
use super::tuned::Tuned;
use super::widened::Widened;
use crate::backend::{Emulated64, Engine, Engines, Lanes, PairedLanes, Task};
use crate::error::Result;
use crate::transform::field::{
    Arithmetic, GOLDILOCKS, Goldilocks, Lazy, Lazy2p, Lazy8p, Montgomery, WordOf,
};

/// With fewer 32-bit lanes than this, the CPU's own 64-bit multiplier does more than they can.
const MIN_LANES_TO_PAIR: usize = 8;

type Built<W> = Result<Arc<dyn Kernel<W>>>;

/// The kernel for `u32`.
pub fn narrow_kernel(engines: Engines, spec: &PlanSpec) -> Built<u32> {
    // Shorter vectors serve a ring that would not fill one group of the shuffled levels.
    let is_short = spec.negacyclic && spec.len < 2 * GROUP * engines.narrow.layout().count;
    match if is_short { engines.short } else { engines.narrow }.run(ForU32(spec)) {
        Some(kernel) => kernel,
        None => Ok(Arc::new(Widened { kernel: wide_kernel(engines, spec)?, prime: spec.prime })),
    }
}

/// The kernel for `u64`.
pub fn wide_kernel(engines: Engines, spec: &PlanSpec) -> Built<u64> {
    [engines.wide, engines.narrow, Engine::Portable]
        .into_iter()
        .find_map(|engine| engine.run(ForU64(spec)))
        .expect("the portable lanes take every prime")
}

fn build<A: Arithmetic>(field: A, spec: &PlanSpec) -> Option<Built<WordOf<A>>> {
    Some(Tuned::new(field, spec).map(|kernel| Arc::new(kernel) as _))
}

/// Builds a kernel for `u32`, on lanes that hold one.
struct ForU32<'a>(&'a PlanSpec);

impl Task for ForU32<'_> {
    type Output = Option<Built<u32>>;

    fn run<L: Lanes>(self, _: L) -> Self::Output {
        None
    }

    fn run_32<L: PairedLanes>(self, lanes: L) -> Self::Output {
        let (spec, p) = (self.0, self.0.prime.value());
        if Lazy::<L>::holds(p) {
            build(Lazy::new(lanes, p), spec)
        } else if Lazy2p::<L>::holds(p) {
            build(Lazy2p::new(lanes, p), spec)
        } else {
            build(Montgomery::new(lanes, p), spec)
        }
    }
}

/// Builds a kernel for `u64`, unless other lanes serve the prime better.
struct ForU64<'a>(&'a PlanSpec);

// The `const` conditions keep kernels that would never run from being compiled.
impl Task for ForU64<'_> {
    type Output = Option<Built<u64>>;

    fn run<L: Lanes>(self, _: L) -> Self::Output {
        None
    }

    fn run_32<L: PairedLanes>(self, lanes: L) -> Self::Output {
        let (spec, p) = (self.0, self.0.prime.value());
        if p == GOLDILOCKS {
            build(Goldilocks(lanes), spec)
        } else if const { L::COUNT >= MIN_LANES_TO_PAIR } && Lazy8p::<L>::holds(p) {
            build(Lazy8p::new(lanes, p), spec)
        } else if const { L::COUNT >= MIN_LANES_TO_PAIR } && Lazy::<Emulated64<L>>::holds(p) {
            build(Lazy::new(Emulated64(lanes), p), spec)
        } else {
            None
        }
    }

    fn run_64<L: Lanes<Word = u64>>(self, lanes: L) -> Self::Output {
        let (spec, p) = (self.0, self.0.prime.value());
        if Lazy::<L>::holds(p) {
            build(Lazy::new(lanes, p), spec)
        } else if const { L::BITS == 64 } {
            build(Montgomery::new(lanes, p), spec)
        } else {
            None
        }
    }
}
