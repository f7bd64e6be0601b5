//! Transformed operands, whose memory is recycled.

use crate::backend::memory::Aligned;
use crate::choose::Plan;
use crate::context::recycle;

/// An operand, transformed once for many products under one plan.
pub struct Spectrum {
    pub(super) plan: Plan,
    pub(super) memory: Aligned,
    /// Under a memory limit, its memory is freed instead.
    pub(super) is_recycled: bool,
}

impl Spectrum {
    /// The plan that it serves.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }
}

impl Drop for Spectrum {
    fn drop(&mut self) {
        if self.is_recycled {
            recycle(std::mem::take(&mut self.memory));
        }
    }
}
