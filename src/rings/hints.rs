//! Facts about the built-in rings that let generic algorithms run faster or fail sooner.
//!
//! Generic code that asks only for elements `E` and words never names [`BigInt`], so a bundle that
//! computes modulo a word carries no code for big integers.

use crate::bigint::BigInt;
use crate::error::Result;
use crate::modular::Modulus;
use crate::rings::checked::CheckedArithmetic;

/// What generic code may know about a ring with elements `E`. Every default means "nothing".
pub trait RingHints<E> {
    /// The ring in words, as a plural, for error messages.
    fn name(&self) -> Option<String> {
        None
    }

    /// The elements as words, if this ring is a [`Modulus`].
    #[inline]
    fn words(&self) -> Option<WordElements<E>> {
        None
    }

    /// The elements as big integers, if this ring is the integers or their residues.
    #[inline]
    fn integers(&self) -> Option<BigElements<'_, E>> {
        None
    }

    /// The arithmetic with errors, if elements own memory.
    #[inline]
    fn checked(&self) -> Option<&dyn CheckedArithmetic<E>> {
        None
    }

    /// What becomes of elements in a long computation.
    #[inline]
    fn kind(&self) -> Kind {
        Kind::Unknown
    }

    /// The length of `element` in bits, where elements grow; otherwise 0.
    fn bits(&self, _element: &E) -> u64 {
        0
    }

    /// The length of the modulus in bits, if the ring is the residues of an integer; otherwise 0.
    #[inline]
    fn modulus_bits(&self) -> u64 {
        0
    }

    /// That modulus, if a word holds it.
    fn word_modulus(&self) -> Option<u64> {
        None
    }

    /// Each prime factor p of that modulus, and the modulus with all factors p removed. Empty
    /// unless all the primes are words and are easy to find.
    fn prime_parts(&self) -> Result<Vec<(u64, E)>> {
        Ok(Vec::new())
    }

    /// An integer or a residue, reduced modulo a word; 0 for other elements.
    fn word_residue(&self, _element: &E, _modulus: Modulus) -> u64 {
        0
    }

    /// Over the integers, the greatest common divisor of `values`, with the sign of the last.
    fn content(&self, _values: &[E]) -> Result<Option<E>> {
        Ok(None)
    }

    /// The smaller square root that is not negative, if `element` is a square. Only the integers
    /// and the residues modulo an odd prime may be asked, and not about zero.
    fn square_root(&self, _element: &E) -> Result<Option<E>> {
        Ok(None)
    }

    /// A key by which to sort and search points. Points that [`Ring::same`](crate::Ring::same)
    /// accepts have equal or nearby keys.
    fn sort_key(&self, _element: &E) -> u64 {
        0
    }

    /// Fails if the ring is known not to be an exact field.
    fn check_field(&self) -> Result<()> {
        Ok(())
    }

    // Fast paths for whole polynomials. `quick_sums` is called only by `slices::sums`, and so on. A
    // result of `None` or `false` makes that function run its generic loop.

    fn quick_sums(&self, _a: &[E], _b: &[E], _subtract: bool) -> Result<Option<Vec<E>>> {
        Ok(None)
    }

    fn quick_horner(&self, _f: &[E], _x: &E) -> Result<Option<E>> {
        Ok(None)
    }

    fn quick_shift(&self, _f: &mut [E], _shift: &E) -> Result<bool> {
        Ok(false)
    }

    fn quick_add_sparse(&self, _: &mut [E], _: (&[usize], &[E]), _: &[E]) -> Result<bool> {
        Ok(false)
    }
}

/// What becomes of elements in a long computation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// They stay exact and keep their size.
    Finite,
    /// They are integers, which grow, so intermediate results may dwarf the final one.
    Growing,
    /// They lose digits.
    Rounded,
    /// The ring is a user's, or is built on one or on the integers.
    Unknown,
}

/// The hints of a user's ring.
pub struct NoHints;

impl<E> RingHints<E> for NoHints {}

/// Casts between `E` and `u64`, for generic code in a ring where they are one type. Each function
/// is the identity.
pub struct WordElements<E> {
    pub modulus: Modulus,
    pub view: fn(&[E]) -> &[u64],
    pub view_mut: fn(&mut [E]) -> &mut [u64],
    pub word: fn(&E) -> u64,
    pub element: fn(u64) -> E,
}

/// The same casts, where `E` is [`BigInt`].
pub struct BigElements<'a, E> {
    /// `None` for the integers themselves.
    pub modulus: Option<&'a BigInt>,
    pub view: fn(&[E]) -> &[BigInt],
    pub view_mut: fn(&mut [E]) -> &mut [BigInt],
}
