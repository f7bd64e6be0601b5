//! The quadratic product on vectors, in digits small enough that a column needs no carries.
//!
//! The limbs are cut into digits of 28 bits, or 52 with IFMA, and multiplied as polynomials: each
//! vector of the short factor's digits adds a *row* of products to the sums of the columns. Only
//! then do carries run along the columns. A long factor passes through in parts.

use super::SHORT_LIMBS;
use super::packing::{RUN_DIGITS, pack, unpack};
use crate::backend::memory::{CacheAligned, cast, cast_mut, read};
use crate::backend::{Engine, Lanes, Task};

/// The most digits in the shorter factor, on any lanes.
const MAX_SHORT: usize = 512;
/// The most digits of the longer factor that are multiplied at a time.
const MAX_LONG: usize = 768;
/// This many digits, of any width used here, are a whole number of limbs and of vectors.
const GROUP: usize = 16;

/// The words in each buffer.
const ROOM: usize = MAX_LONG + MAX_SHORT + 2 * GROUP;
/// The same for two factors below [`SHORT_LIMBS`], whose 52-bit digits fill three groups each.
const SHORT_ROOM: usize = 7 * GROUP;
/// The sums take two buffers, and columns, limbs and digits one each.
const BUFFERS: usize = 5;

/// The scratch that [`mul`] takes.
pub const fn scratch_bytes(long: usize) -> usize {
    if long < SHORT_LIMBS { 0 } else { BUFFERS * ROOM * 8 }
}

const fn digit_bits(lane_bits: u32) -> usize {
    if lane_bits == 32 { 28 } else { 52 }
}

/// The most limbs in the shorter factor. A column and its carry must fit 64 bits, which holds for
/// 256 products of 28-bit digits, and for the halves of far more than 512 of 52-bit ones.
const fn max_short(lane_bits: u32) -> usize {
    (if lane_bits == 32 { 256 } else { MAX_SHORT }) * digit_bits(lane_bits) / 64
}

/// Whether [`mul`] takes factors of these lengths on these lanes.
#[inline]
pub fn accepts(engine: Engine, long: usize, short: usize) -> bool {
    let bits = engine.layout().bits;
    (bits == 52 || bits == 32 && long >= SHORT_LIMBS) && short <= max_short(bits)
}

/// How many vectors the digits of so many limbs fill.
#[inline]
pub fn vectors(engine: Engine, limbs: u64) -> u64 {
    let (layout, bits) = (engine.layout(), limbs.saturating_mul(64));
    let digits = if layout.bits == 32 { bits.div_ceil(28) } else { bits.div_ceil(52) };
    (digits + layout.count as u64 - 1) >> layout.count.ilog2()
}

/// Writes long·short to `product`.
pub fn mul(engine: Engine, scratch: &mut [u64], product: &mut [u64], long: &[u64], short: &[u64]) {
    debug_assert!(accepts(engine, long.len(), short.len()));
    let mut on_stack;
    let scratch = match scratch_bytes(long.len()) {
        0 => {
            on_stack = CacheAligned([0; BUFFERS * SHORT_ROOM]);
            &mut on_stack.0
        }
        bytes => &mut scratch[..bytes / 8],
    };
    engine.run(RowProduct { scratch, product, long, short });
}

struct RowProduct<'a> {
    scratch: &'a mut [u64],
    product: &'a mut [u64],
    long: &'a [u64],
    short: &'a [u64],
}

impl Task for RowProduct<'_> {
    type Output = ();

    fn run<L: Lanes>(self, lanes: L) {
        let Self { scratch, mut product, mut long, short } = self;
        let room = scratch.len() / BUFFERS;
        let short_digits = (short.len() * 64).div_ceil(digit_bits(L::BITS)).next_multiple_of(GROUP);
        let (sums, rest) = scratch.split_at_mut(2 * room);
        let (columns, rest) = rest.split_at_mut(room);
        let (limbs, rest) = rest.split_at_mut(room);
        let (factors, window) = cast_mut::<_, L::Word>(rest).split_at_mut(short_digits);
        let (sums, columns) = (cast_mut::<_, L::Sum>(sums), cast_mut::<_, L::Wide>(columns));
        debug_assert!(short.len() <= max_short(L::BITS).min(long.len()));
        let is_square = std::ptr::eq(long, short);
        kernel!(lanes, {
            let (group_limbs, group) = (GROUP * digit_bits(L::BITS) / 64, GROUP / L::COUNT);
            let rows = cut::<L>(factors, short);
            let factors = &cast::<_, L::Vector>(factors)[..rows];
            let (mut carry, mut below) = (0, lanes.zero_sum());
            sums[..rows].fill(lanes.zero_sum());
            while !long.is_empty() {
                let part;
                (part, long) = long.split_at(long.len().min(MAX_LONG / GROUP * group_limbs));
                let vectors =
                    if is_square { rows } else { cut::<L>(&mut window[L::COUNT..], part) };
                let window = &mut cast_mut::<_, L::Vector>(window)[..vectors + 2];
                (window[0], window[vectors + 1]) = (lanes.constant(0), lanes.constant(0));
                sums[rows..][..vectors + group].fill(lanes.zero_sum());
                if is_square {
                    add_square(lanes, sums, window, factors);
                } else {
                    // IFMA's unaligned loads take longer than its products, unless two rows
                    // share them. Other lanes lack the registers for that.
                    let paired = if L::BITS == 52 { rows & !1 } else { 0 };
                    for (pair, factors) in factors[..paired].as_chunks().0.iter().enumerate() {
                        add_two_rows(lanes, &mut sums[2 * pair..], window, *factors);
                    }
                    for row in paired..rows {
                        add_row(lanes, &mut sums[row..], window, factors[row]);
                    }
                }
                let len = if long.is_empty() { product.len() } else { part.len() };
                let columns = &mut columns[..len.div_ceil(group_limbs) * group];
                for (column, &sum) in columns.iter_mut().zip(&*sums) {
                    (*column, below) = (lanes.sum_to_wide(sum, below), sum);
                }
                carry = pack(limbs, cast(columns), digit_bits(L::BITS), carry);
                let output;
                (output, product) = product.split_at_mut(len);
                output.copy_from_slice(&limbs[..len]);
                if !long.is_empty() {
                    // The sums above a part go on into the next one.
                    sums.copy_within(vectors..vectors + rows, 0);
                }
            }
        });
    }
}

/// Adds the product of one vector of digits and of `window`, which has a zero vector at each end.
#[inline(always)]
fn add_row<L: Lanes>(lanes: L, sums: &mut [L::Sum], window: &[L::Vector], factors: L::Vector) {
    for (sum, window) in sums.iter_mut().zip(window.windows(2)) {
        *sum = lanes.convolve(*sum, cast(window), cast(&[factors]));
    }
}

/// [`add_row`] for two successive vectors of digits.
#[inline(always)]
fn add_two_rows<L: Lanes>(
    lanes: L,
    sums: &mut [L::Sum],
    window: &[L::Vector],
    factors: [L::Vector; 2],
) {
    let (sums, mut next) = (&mut sums[..window.len()], lanes.zero_sum());
    for (sum, window) in sums.iter_mut().zip(window.windows(2)) {
        let own = lanes.convolve(*sum, cast(window), cast(&factors[..1]));
        *sum = add_sums(lanes, own, next);
        next = lanes.convolve(lanes.zero_sum(), cast(window), cast(&factors[1..]));
    }
    sums[window.len() - 1] = add_sums(lanes, sums[window.len() - 1], next);
}

/// The sum of two of IFMA's sums, each of which is two vectors of words.
#[inline(always)]
fn add_sums<L: Lanes>(lanes: L, x: L::Sum, y: L::Sum) -> L::Sum {
    let ([a, b], [c, d]): ([L::Vector; 2], [L::Vector; 2]) = (read(&[x]), read(&[y]));
    read(&[lanes.add(a, c), lanes.add(b, d)])
}

/// Sets zero sums to twice the products of different vectors of digits, plus the vectors' squares.
#[inline(always)]
fn add_square<L: Lanes>(
    lanes: L,
    sums: &mut [L::Sum],
    window: &mut [L::Vector],
    digits: &[L::Vector],
) {
    let zero = lanes.constant(0);
    window[1..=digits.len()].copy_from_slice(digits);
    for row in 1..digits.len() {
        window[row] = zero;
        add_row(lanes, &mut sums[2 * row - 1..], &window[row..], digits[row - 1]);
    }
    // Sums of these back ends consist of words that don't overflow, whatever their layout.
    for word in cast_mut::<_, u64>(&mut sums[..2 * digits.len()]) {
        *word *= 2;
    }
    // Vectors two apart have zeros between them, so every second square can be laid out at once.
    for parity in 0..2 {
        for (index, vector) in window[1..=digits.len()].iter_mut().enumerate() {
            *vector = if index % 2 == parity { digits[index] } else { zero };
        }
        for row in (parity..digits.len()).step_by(2) {
            add_row(lanes, &mut sums[2 * row..], &window[row..row + 3], digits[row]);
        }
    }
}

/// Cuts the limbs into whole vectors of digits, and returns how many those are.
#[inline(always)]
fn cut<L: Lanes>(digits: &mut [L::Word], limbs: &[u64]) -> usize {
    let count = (limbs.len() * 64).div_ceil(digit_bits(L::BITS));
    unpack(
        &mut digits[..count.next_multiple_of(L::COUNT.max(RUN_DIGITS))],
        limbs,
        digit_bits(L::BITS),
    );
    count.div_ceil(L::COUNT)
}
