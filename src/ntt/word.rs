//! The element types that plans can have.

use std::fmt::Debug;
use std::sync::Arc;

use crate::backend::{Engines, LaneWord};
use crate::context::Context;
use crate::convolve::Word;
use crate::error::Result;
use crate::transform::plan::{Kernel, PlanSpec, narrow_kernel, wide_kernel};

/// A machine integer that transform plans work on: `u32` or `u64`.
///
/// Where the prime fits it, `u32` is several times as fast.
pub trait NttWord: Word + Debug + Into<u64> + Planned {}

/// Seals [`NttWord`], and chooses the kernels for its size of word.
pub trait Planned: LaneWord {
    /// The kernel of `spec`, on the calling thread's back end.
    fn kernel(spec: &PlanSpec) -> Result<Arc<dyn Kernel<Self>>>;
}

/// The lanes of the calling thread.
fn engines() -> Result<Engines> {
    Context::with_local(|context| Ok(context.settings.engines))
}

impl NttWord for u32 {}

impl Planned for u32 {
    fn kernel(spec: &PlanSpec) -> Result<Arc<dyn Kernel<Self>>> {
        narrow_kernel(engines()?, spec)
    }
}

impl NttWord for u64 {}

impl Planned for u64 {
    fn kernel(spec: &PlanSpec) -> Result<Arc<dyn Kernel<Self>>> {
        wide_kernel(engines()?, spec)
    }
}
