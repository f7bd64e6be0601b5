//! From words to residues modulo one prime.
//!
//! Words are first made *loose* residues of [`Lazy`](crate::transform::Lazy), below 4p, so those that
//! small are only copied. A `u32` takes two conditional subtractions, and a `u64` the arithmetic's own
//! reduction. A signed word is first made unsigned by adding 2^31 or 2^63, which is subtracted again
//! modulo p.

use super::{Operand, Words};
use crate::backend::Lanes;
use crate::backend::memory::{Plain, STREAM_AHEAD_BYTES, cast, prefetch, read};
use crate::choose::sequences::MIN_SPLIT_PRIME;
use crate::modular::Modulus;
use crate::transform::{Arithmetic, ProductField, Twiddle};

/// Reads operands modulo one prime.
#[derive(Clone, Copy)]
pub struct Splitter<F: ProductField> {
    field: F,
    prime: Modulus,
    /// β mod p.
    radix: Twiddle<<F::Lanes as Lanes>::Word>,
}

impl<L: Lanes, F: ProductField<Lanes = L>> Splitter<F> {
    pub fn new(field: F, prime: Modulus) -> Self {
        let radix = Twiddle::new::<L>(prime.reduce_wide(1 << L::BITS), prime.value());
        Self { field, prime, radix }
    }

    /// Fills `residues` with the operand from vector `start` on, then with zeros. The residues are
    /// loose. Unless the words are below 4p, the prime must be a built-in one, or for `u32` words
    /// at least `MIN_SPLIT_PRIME`.
    pub fn split(self, residues: &mut [L::Vector], operand: &Operand<'_>, start: usize) {
        let (Self { prime, radix, .. }, field) = (self, self.field.lazy());
        let lanes = field.lanes();
        let leading = operand.leading_zeros / L::COUNT;
        let (zeros, values) =
            residues.split_at_mut(leading.saturating_sub(start).min(residues.len()));
        // Outside a kernel, making even this one vector takes calls.
        if leading > 0 {
            zeros.fill(self.field.loosen(lanes.constant(0)));
        }
        let window = operand.window(start.saturating_sub(leading) * L::COUNT..usize::MAX);
        debug_assert!(window.window(0..values.len() * L::COUNT).is_as_stated());
        // Small words are loose as they are, or if signed after adding 2p to their low halves.
        let offset = if operand.signed { 2 * field.modulus() } else { 0 };
        let loose = operand.max <= field.max_loose() - offset && (offset == 0 || L::BITS == 32);
        debug_assert!(loose || L::BITS > 32 || field.modulus() >= MIN_SPLIT_PRIME);
        // Flipping the sign bit adds its weight to a signed word, and makes it unsigned.
        let sign_weight = |bits: u32| (operand.signed as u64) << (bits - 1);
        match window.words {
            Words::Narrow(words) if loose => self.fill(
                values,
                words,
                #[inline(always)]
                move |words| lanes.add(lanes.load_u32(words), lanes.constant(offset)),
            ),
            Words::Wide(words) if loose => self.fill(
                values,
                words,
                #[inline(always)]
                move |words| lanes.add(lanes.halves(read(words)).0, lanes.constant(offset)),
            ),
            Words::Narrow(words) => {
                let (flip, excess) = (sign_weight(32) as u32, prime.neg(sign_weight(32)));
                self.fill(
                    values,
                    words,
                    #[inline(always)]
                    move |words| {
                        let unsigned = lanes.load_u32(&flipped::<_, L>(words, flip));
                        let unsigned = field.tighten(lanes.correct(unsigned, field.multiple(4)));
                        field.add(unsigned, lanes.constant(excess))
                    },
                );
            }
            Words::Wide(words) if operand.signed => {
                let (flip, excess) = (sign_weight(64), prime.neg(sign_weight(64)));
                self.fill(
                    values,
                    words,
                    #[inline(always)]
                    move |words| {
                        let unsigned =
                            self.field.reduce_words(read(&flipped::<_, L>(words, flip)), radix);
                        field.add(field.tighten(unsigned), lanes.constant(excess))
                    },
                );
            }
            Words::Wide(words) => self.fill(
                values,
                words,
                #[inline(always)]
                move |words| self.field.reduce_words(read(words), radix),
            ),
        }
        debug_assert!(self.field.in_range(cast(residues), false));
    }

    /// Converts the words a vector at a time, padded with zeros.
    fn fill<T: Plain + Default>(
        self,
        residues: &mut [L::Vector],
        words: &[T],
        convert: impl Fn(&[T]) -> L::Vector,
    ) {
        let (field, lanes) = (self.field, self.field.lazy().lanes());
        kernel!(lanes, {
            let whole = (words.len() / L::COUNT).min(residues.len());
            let (filled, rest) = residues.split_at_mut(whole);
            for (residue, words) in filled.iter_mut().zip(words.chunks_exact(L::COUNT)) {
                prefetch(words, STREAM_AHEAD_BYTES);
                prefetch(residue, STREAM_AHEAD_BYTES);
                *residue = field.import(convert(words));
            }
            if let Some((partial, padding)) = rest.split_first_mut() {
                let (mut padded, last) = ([T::default(); MAX_COUNT], &words[whole * L::COUNT..]);
                padded[..last.len()].copy_from_slice(last);
                *partial = field.import(convert(&padded));
                padding.fill(field.loosen(lanes.constant(0)));
            }
        });
    }
}

/// The most lanes in any vector.
const MAX_COUNT: usize = 16;

#[inline(always)]
fn flipped<T: Copy + std::ops::BitXorAssign, L: Lanes>(words: &[T], flip: T) -> [T; MAX_COUNT] {
    let mut flipped = [flip; MAX_COUNT];
    for (flipped, &word) in flipped.iter_mut().zip(&words[..L::COUNT]) {
        *flipped ^= word;
    }
    flipped
}
