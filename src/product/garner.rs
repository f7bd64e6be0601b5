//! From residues to mixed-radix digits, by Garner's algorithm.
//!
//! A coefficient c is Σ d_i·W_i, where the digit d_i is below prime i and W_i is the product of the
//! earlier primes. Modulo prime i all later terms vanish, so d_i = (c − Σ_(j<i) d_j·W_j) / W_i
//! there. With the primes 3, 5 and 7 and the residues 2, 3 and 2: d₀ = 2, d₁ = (3 − 2)/3 = 2 modulo
//! 5, d₂ = (2 − 2 − 2·3)/15 = 1 modulo 7, and c = 2 + 2·3 + 1·15 = 23.
//!
//! The divisions are by constants, so each digit is one sum of products and one Montgomery
//! reduction, with a coefficient in each lane. Those constants also undo the factors that the
//! leaves and the inverse transform left. The digits are found a *tile* of vectors at a time, prime
//! by prime, so that they stay in the first-level cache until they are used.
//!
//! For scalar code, neighbouring digits are joined into at most three *columns* of one word each.

use crate::backend::Lanes;
use crate::backend::memory::{Plain, STREAM_AHEAD_BYTES, cast, cast_mut, prefetch, read};
use crate::choose::{MAX_PRIMES, Plan, Prime};
use crate::modular::{Int192, Modulus};
use crate::transform::{Arithmetic, Lazy, ProductField};

/// The vectors in a tile.
pub const TILE: usize = 32;
/// A digit is one long chain of dependent instructions, so this many vectors go side by side.
/// [`Geometry::stride`](crate::choose::Geometry::stride) leaves room to read them past the end.
const ABREAST: usize = 4;

/// For each prime, the digits of a tile, and then a vector of zeros.
type Digits<L> = [[<L as Lanes>::Vector; TILE + 1]; MAX_PRIMES];

/// The output of the inverse transforms: for each prime in turn, tight residues of every
/// coefficient times a known scale.
pub struct PrimeResidues<'a, L: Lanes> {
    pub lanes: L,
    pub plan: &'a Plan,
    pub words: &'a [L::Word],
    /// So many primes are not in `words`. The output holds their digits, from
    /// [`Output::Digits`](super::Output::Digits).
    pub parked: usize,
    /// See [`ProductField::offset`].
    pub offset: u64,
    fields: [Lazy<L>; MAX_PRIMES],
    /// The last Garner constant of each prime, divided by the number of leaves.
    scales: [u64; MAX_PRIMES],
}

impl<'a, L: Lanes> PrimeResidues<'a, L> {
    pub fn new<F: ProductField>(lanes: L, plan: &'a Plan, words: &'a [L::Word]) -> Self {
        let (mut fields, mut scales) = ([Lazy::new(lanes, 1); MAX_PRIMES], [0; MAX_PRIMES]);
        for (index, prime) in plan.basis.primes().iter().enumerate() {
            let p = prime.modulus.value();
            fields[index] = Lazy::new(lanes, p);
            scales[index] =
                prime.modulus.mul(prime.garner[index], reciprocal_of_leaves(plan, prime.modulus));
        }
        let offset = F::offset(fields[0].modulus());
        Self { lanes, plan, words, parked: 0, offset, fields, scales }
    }

    /// How many digits make one of the three columns, which are words below 2^62.
    const DIGITS_PER_COLUMN: usize = 64 / L::BITS as usize;

    /// The weights of the columns: 1, a word and a double word, or zero for an unused one.
    pub fn weights(&self) -> [Int192; 3] {
        let primes = self.plan.basis.primes();
        [0, 1, 2].map(|column| {
            primes
                .get(column * Self::DIGITS_PER_COLUMN)
                .map_or(Int192::unsigned(0), |prime| prime.weight)
        })
    }

    /// [`Self::each_column`], for a function without state.
    pub fn map_columns<T: Plain>(
        &self,
        first: usize,
        output: &mut [T],
        convert: impl Fn([u64; 3]) -> T,
    ) {
        kernel!(self.lanes, self.each_column(first, output, convert));
    }

    /// Writes a function of each coefficient's three columns, in order.
    #[inline(always)]
    pub fn each_column<T: Plain>(
        &self,
        first: usize,
        output: &mut [T],
        mut convert: impl FnMut([u64; 3]) -> T,
    ) {
        let mut columns = [[read::<_, L::Wide>(&[0u64; 16]); TILE]; 3];
        self.each_tile(
            first,
            output,
            #[inline(always)]
            |output, digits| {
                self.join_digits(&mut columns, digits, output.len());
                let [x, y, z] =
                    columns.each_ref().map(|column| &cast::<_, u64>(column)[..output.len()]);
                for (i, value) in output.iter_mut().enumerate() {
                    *value = convert([x[i], y[i], z[i]]);
                }
            },
        );
    }

    /// Joins the first `len` digits of a tile into its columns.
    fn join_digits(&self, columns: &mut [[L::Wide; TILE]; 3], digits: &Digits<L>, len: usize) {
        kernel!(self.lanes, {
            let primes = self.plan.basis.primes();
            let groups = digits[..primes.len()].chunks(Self::DIGITS_PER_COLUMN);
            for (index, (column, digits)) in columns.iter_mut().zip(groups).enumerate() {
                let column = cast_mut::<_, u64>(column)[..len]
                    .iter_mut()
                    .zip(cast::<_, L::Word>(&digits[0]));
                if let Some(high) = digits.get(1) {
                    let radix = primes[2 * index].modulus.value() as u32;
                    for ((word, &low), &high) in column.zip(cast::<_, u32>(high)) {
                        *word = low.into() + high as u64 * radix as u64;
                    }
                } else {
                    for (word, &digit) in column {
                        *word = digit.into();
                    }
                }
            }
        });
    }

    /// Gives `write` each tile of the output and its digits.
    #[inline(always)]
    pub fn each_tile<T: Plain>(
        &self,
        first: usize,
        output: &mut [T],
        mut write: impl FnMut(&mut [T], &Digits<L>),
    ) {
        let mut digits = [[self.lanes.constant(0); TILE + 1]; MAX_PRIMES];
        for (tile, output) in output.chunks_mut(TILE * L::COUNT).enumerate() {
            prefetch(output, STREAM_AHEAD_BYTES);
            for (index, digits) in digits[..self.parked].iter_mut().enumerate() {
                let len = output.len();
                cast_mut::<_, L::Word>(digits)[..len]
                    .copy_from_slice(&cast(output)[index * len..][..len]);
            }
            self.find_digits(&mut digits, first + tile * TILE * L::COUNT, output.len());
            write(output, &digits);
        }
    }

    /// The digits of `len` coefficients from `first` on, each below its prime.
    fn find_digits(&self, digits: &mut Digits<L>, first: usize, len: usize) {
        kernel!(self.lanes, {
            self.find_digit::<0>(digits, first, len);
            self.find_digit::<1>(digits, first, len);
            self.find_digit::<2>(digits, first, len);
            if Self::DIGITS_PER_COLUMN == 2 {
                self.find_digit::<3>(digits, first, len);
                self.find_digit::<4>(digits, first, len);
                self.find_digit::<5>(digits, first, len);
            }
        });
    }

    /// d_I = (residue − Σ d_j·W_j) / W_I, as one sum of products below (2 + I)·p·β/4.
    #[inline(always)]
    fn find_digit<const I: usize>(&self, digits: &mut Digits<L>, first: usize, len: usize) {
        let Some(&Prime { garner, .. }) = self.plan.basis.primes().get(I) else { return };
        let Some(place) = I.checked_sub(self.parked) else { return };
        let (lanes, field, scale) =
            (self.lanes, self.fields[I], self.lanes.constant(self.scales[I]));
        // A scalar multiplier has enough to do with one vector.
        let (abreast, offset) =
            (if L::BITS == 64 { 1 } else { ABREAST }, field.multiple(self.offset));
        let residues = &self.words[place * self.plan.geometry.stride() * L::COUNT + first..];
        let groups =
            residues.chunks_exact(abreast * L::COUNT).take(len.div_ceil(abreast * L::COUNT));
        for (start, residues) in (0..TILE).step_by(abreast).zip(groups) {
            prefetch(residues, STREAM_AHEAD_BYTES);
            let mut sums = [lanes.zero_sum(); ABREAST];
            let sums = &mut sums[..abreast];
            for (i, sum) in sums.iter_mut().enumerate() {
                let residues = [lanes.add(read(&residues[i * L::COUNT..]), offset)];
                // Past the last coefficient lies the gap, which holds anything.
                debug_assert!(
                    (start + i + 1) * L::COUNT > len
                        || field.within(
                            &residues,
                            field.max_tight().max(2 * self.offset * field.modulus())
                        )
                );
                *sum = lanes.mul_add(*sum, residues[0], scale);
            }
            for j in 0..I {
                for (sum, &digit) in sums.iter_mut().zip(&digits[j][start..]) {
                    *sum = lanes.mul_add(*sum, digit, lanes.constant(garner[j]));
                }
            }
            for (digit, &sum) in digits[I][start..].iter_mut().zip(&*sums) {
                *digit = field.finish(field.reduce_sum(sum));
            }
        }
        debug_assert!(field.within(&cast::<_, L::Word>(&digits[I])[..len], field.modulus() - 1));
    }
}

/// 1/n modulo the prime, for the number of leaves n. As n divides p − 1, that is p − (p − 1)/n.
pub fn reciprocal_of_leaves(plan: &Plan, prime: Modulus) -> u64 {
    prime.value() - (prime.value() >> (plan.geometry.size.ilog2() - plan.geometry.leaf.ilog2()))
}

/// A column times a word of its weight.
#[inline(always)]
pub fn product(x: u64, y: u64) -> u128 {
    x as u128 * y as u128
}
