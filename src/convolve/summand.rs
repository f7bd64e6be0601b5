//! Sums of coefficients, for products that are folded afterwards.

use super::Grid;
use crate::error::Result;

/// What every [`Coefficient`](super::Coefficient) can do besides convolving. Its default is 0.
/// It is implemented beside [`BigInt`](crate::BigInt), which its last method needs.
pub trait Summand: Default + Sized {
    /// A copy, or an error where `clone` would abort for want of memory.
    fn checked_copy(&self) -> Result<Self>;
    /// self + other, if the type holds it.
    fn checked_sum(&self, other: &Self) -> Result<Option<Self>>;
    /// [`Grid::exact_cyclic`] by way of big integers, so that only the result can overflow.
    fn cyclic_unbounded(grids: [Grid<'_, Self>; 2], shape: &[usize]) -> Result<Vec<Self>>;
}
