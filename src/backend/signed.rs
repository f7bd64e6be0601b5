//! What an instruction set must offer for the [`Centered`](crate::transform::Centered) arithmetic.
//!
//! Only AVX2 does. AVX-512 has no instruction that copies a sign, and NEON none that sums the
//! products of neighbouring halves.

use std::cell::Cell;

use super::memory::Packed;
use super::{Engine, Lanes, Task};

/// The columns, blocks or leaves that a kernel in assembly takes at a time.
pub const SCHEDULED: usize = 4;

/// Neighbouring vectors of each of four rows.
pub type ScheduledRows<'a, V> = [&'a [Cell<Packed<V>>; SCHEDULED]; 4];

/// Lanes that are read as an `i32`, or as two *halves* of type `i16`.
///
/// The last three methods are whole inner loops in assembly. `scripts/assembly/kernels.py` defines
/// them. It also lists their `constants`.
pub trait SignedLanes: Lanes<Word = u32> {
    /// The bits that differ.
    fn xor(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// x, 0 or −x, as `sign` is positive, zero or negative.
    fn with_sign(self, x: Self::Vector, sign: Self::Vector) -> Self::Vector;
    /// The product of the low halves plus that of the high ones.
    fn dot_halves(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// [`Lanes::convolve`] on signed words, from an empty sum.
    fn convolve_signed(self, window: &[u32], factors: &[u32]) -> Self::Sum;
    /// The high words of `sum` and of m·p, where m is the `i32` that gives both the same low word.
    /// `inverse` is 1/p mod 2^32.
    fn high_words(
        self,
        sum: Self::Sum,
        p: Self::Vector,
        inverse: Self::Vector,
    ) -> [Self::Vector; 2];

    /// Barrett's reduction of unsigned words to [0, 4p), for β/p = 2^(32 − `shift`) + f with f < 1,
    /// and `fraction` = ⌊f·β⌋.
    fn reduce_words(
        self,
        words: Self::Wide,
        p: Self::Vector,
        shift: u32,
        fraction: Self::Vector,
    ) -> Self::Vector;

    /// A pass of radix 4 on columns of one block, given its twiddle and its children's.
    fn pass_on_columns<const INVERSE: bool>(
        self,
        constants: [Self::Vector; 3],
        is_roomy: bool,
        from: ScheduledRows<'_, Self::Vector>,
        to: ScheduledRows<'_, Self::Vector>,
        twiddles: &[[Self::Vector; 2]; 3],
    );

    /// The same on blocks of one column each, given their entries in the table and their children's.
    fn pass_on_blocks<const INVERSE: bool>(
        self,
        constants: [Self::Vector; 3],
        is_roomy: bool,
        values: &mut [Packed<Self::Vector>; 4 * SCHEDULED],
        parents: &[[u32; 2]; SCHEDULED],
        children: &[[u32; 2]; 2 * SCHEDULED],
    );

    /// The reduced [convolution](Self::convolve_signed) of each window with its factors.
    fn multiply_leaves(
        self,
        constants: [Self::Vector; 3],
        products: &mut [Self::Vector; SCHEDULED],
        windows: &[Self::Vector; 2 * SCHEDULED],
        factors: &[Self::Vector; SCHEDULED],
    );
}

/// A task that has a way of its own for [`SignedLanes`].
pub trait SignedTask: Task {
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    fn run_signed<L: SignedLanes>(self, lanes: L) -> Self::Output;
}

impl Engine {
    /// Whether these are [`SignedLanes`].
    #[inline]
    pub fn is_signed(self) -> bool {
        self.backend() == super::Backend::Avx2
    }

    /// [`Self::run`], in the task's way for [`SignedLanes`] if these are such.
    #[inline]
    pub fn run_signed<T: SignedTask>(self, task: T) -> T::Output {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(lanes) => task.run_signed(lanes),
            _ => self.run(task),
        }
    }
}
