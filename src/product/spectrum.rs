//! Transformed operands, whose memory is recycled.

use crate::backend::memory::Aligned;
use crate::choose::Plan;

/// An operand, transformed once for many products under one plan.
pub struct Spectrum {
    pub(super) plan: Plan,
    pub(super) memory: Aligned,
    /// Takes its memory when it is dropped: `recycle`, or else `drop`.
    pub(super) release: fn(Aligned),
}

impl Spectrum {
    /// The plan that it serves.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }
}

impl Drop for Spectrum {
    fn drop(&mut self) {
        (self.release)(std::mem::take(&mut self.memory));
    }
}
