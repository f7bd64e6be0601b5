//! Arithmetic on elements that own memory, with an error where that memory runs out.
//!
//! The methods of [`Ring`](crate::Ring) return bare elements, so they can only panic. Algorithms
//! that return a `Result` compute through [`Elementwise`](super::elementwise::Elementwise), which
//! turns to this trait wherever a ring's hints offer it.

use crate::error::Result;

/// The factors of the products in a sum.
pub type Factors<'a, 'e, E> = &'a mut dyn Iterator<Item = (&'e E, &'e E)>;

/// A ring's arithmetic on reduced elements `E`. Every result is reduced too.
///
/// Results are written into place, since moving a fresh `BigInt` costs as much as adding two.
pub trait CheckedArithmetic<E> {
    /// A copy in standard form. This method alone also takes an unreduced element.
    fn reduced_copy(&self, a: &E) -> Result<E>;

    /// out = a.
    fn set_copy(&self, out: &mut E, a: &E) -> Result<()> {
        self.reduced_copy(a).map(|copy| *out = copy)
    }

    /// out = a + b, or a − b.
    fn set_sum(&self, out: &mut E, a: &E, b: &E, subtract: bool) -> Result<()>;

    /// sum += a, or sum −= a.
    fn add_in(&self, sum: &mut E, a: &E, subtract: bool) -> Result<()>;

    /// out = a · b, where `out` is 0.
    fn set_product(&self, out: &mut E, a: &E, b: &E) -> Result<()> {
        self.add_product_in(out, a, b)
    }

    /// sum += a · b.
    fn add_product_in(&self, sum: &mut E, a: &E, b: &E) -> Result<()> {
        self.accumulate(sum, &mut std::iter::once((a, b)))
    }

    /// sum += Σ a · b over fewer than 2^63 pairs, with one reduction in all.
    fn accumulate(&self, sum: &mut E, pairs: Factors<'_, '_, E>) -> Result<()>;

    /// 1 / a, if the ring has it.
    fn inverse_of(&self, a: &E) -> Result<Option<E>>;

    /// Replaces a by the only q with q · b = a, and tells whether there is one.
    fn divide_in(&self, a: &mut E, b: &E) -> Result<bool>;
}
