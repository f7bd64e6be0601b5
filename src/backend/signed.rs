//! What an instruction set must offer for the [`Centered`](crate::transform::Centered) arithmetic.
//!
//! Only AVX2 does. AVX-512 has no instruction that copies a sign, and NEON none that sums the
//! products of neighbouring halves.

use std::cell::Cell;

use super::memory::Packed;
use super::{Engine, Lanes, Task};

/// The columns, blocks or leaves that a kernel in assembly takes at a time.
pub const SCHEDULED: usize = 4;

/// An inner loop in assembly, with its operands. `scripts/assembly/kernels.py` defines each.
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub enum Scheduled<'a, V: Copy> {
    /// A pass of radix 4 on columns of one block, given its twiddle and its children's.
    Columns {
        pass: ScheduledPass,
        from: [&'a [Cell<Packed<V>>; SCHEDULED]; 4],
        to: [&'a [Cell<Packed<V>>; SCHEDULED]; 4],
        twiddles: &'a [[V; 2]; 3],
    },
    /// The same on blocks of one column each, given their entries in the table and their children's.
    Blocks {
        pass: ScheduledPass,
        values: &'a mut [Packed<V>; 4 * SCHEDULED],
        parents: &'a [[u32; 2]; SCHEDULED],
        children: &'a [[u32; 2]; 2 * SCHEDULED],
    },
    /// Lays out the factors of leaves, given the entries of their parents.
    Windows {
        a: &'a [V; SCHEDULED],
        b: &'a [V; SCHEDULED],
        parents: &'a [[u32; 2]; SCHEDULED / 2],
        windows: &'a mut Windows<V>,
    },
    /// Multiplies what was laid out.
    Leaves { windows: &'a Windows<V>, products: &'a mut [V; SCHEDULED] },
}

/// Which pass of radix 4.
#[derive(Clone, Copy)]
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub struct ScheduledPass {
    pub is_inverse: bool,
    pub is_roomy: bool,
}

/// w·a and a for each leaf, and then each b.
pub type Windows<V> = [V; 3 * SCHEDULED];

/// Lanes that are read as an `i32`, or as two *halves* of type `i16`.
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

    /// Runs `kernel`, with these `constants` in the registers where it expects them.
    fn run_scheduled(self, constants: [Self::Vector; 3], kernel: Scheduled<'_, Self::Vector>);
}

/// A task that has a way of its own for [`SignedLanes`].
pub trait SignedTask: Task {
    fn run_signed<L: SignedLanes>(self, lanes: L) -> Self::Output;
}

/// Counts as a use of [`SignedTask::run_signed`], and of all that it reaches, on other targets.
#[allow(dead_code)]
fn run_on_signed_lanes<T: SignedTask>(task: T, lanes: impl SignedLanes) -> T::Output {
    task.run_signed(lanes)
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
