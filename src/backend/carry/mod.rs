//! The loops over limbs whose speed depends on the CPU's carry flag.
//!
//! The compiler cannot keep a carry in a flag from one turn of a loop to the next, so on x86-64
//! long rows run in assembly. Short rows, other CPUs and bundles take the portable twins, which
//! give the same results. All slices of one call have the same length, and hold any limbs.

mod portable;
// The assembly takes pointers and lengths in registers of 64 bits.
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(exact_ntt_bundle)))]
mod x86;

pub use portable::mul_add;
#[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64", not(exact_ntt_bundle))))]
pub use portable::{
    add_mul_fixed, add_mul_limb, add_row, add_rows, divide_words, mul_block, sub_mul_limb, sub_row,
    sub_rows,
};
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(exact_ntt_bundle)))]
pub use x86::{
    add_mul_fixed, add_mul_limb, add_row, add_rows, divide_words, mul_block, sub_mul_limb, sub_row,
    sub_rows,
};

#[cfg(test)]
mod tests {
    use rand::rngs::StdRng;
    use rand::{RngExt, SeedableRng};
    use rug::Integer;
    use rug::integer::Order;

    use super::portable;

    /// A loop that adds a multiple of its second row to its first, and returns the carry.
    type RowLoop = fn(&mut [u64], &[u64], u64) -> u64;

    fn value(limbs: &[u64]) -> Integer {
        Integer::from_digits(limbs, Order::Lsf)
    }

    /// A limb of one of five kinds, the extreme ones among them.
    fn limb(rng: &mut StdRng, kind: usize) -> u64 {
        [0, 1, u64::MAX, rng.random(), if rng.random() { 0 } else { u64::MAX }][kind % 5]
    }

    /// Calls `check` with two rows of each short length, and a source of limbs for a third operand.
    fn for_all_kinds(mut check: impl FnMut(&[u64], &[u64], &mut dyn FnMut() -> u64)) {
        let mut rng = StdRng::seed_from_u64(1);
        for (len, kinds) in (0..50).flat_map(|len| (0..125).map(move |kinds| (len, kinds))) {
            let [a, b] = [kinds, kinds / 5]
                .map(|kind| Vec::from_iter((0..len).map(|_| limb(&mut rng, kind))));
            check(&a, &b, &mut || limb(&mut rng, kinds / 25));
        }
    }

    fn check_blocks<const N: usize, const ADD: bool>() {
        for_all_kinds(|start, a, limb| {
            let block = std::array::from_fn(|_| limb());
            let expected = value(a) * value(&block) + value(start) * u8::from(ADD);
            for twin in [super::mul_block::<N, ADD>, portable::mul_block::<N, ADD>] {
                let mut sum = start.to_vec();
                let top = twin(&mut sum, a, &block);
                assert_eq!(value(&[&sum[..], &top].concat()), expected);
            }
        });
    }

    #[test]
    fn both_twins_of_a_block_agree_with_rug() {
        macro_rules! widths {
            ($($width:literal)+) => {$(
                check_blocks::<$width, false>();
                check_blocks::<$width, true>();
            )+};
        }
        widths!(1 2 3 4 5 6);
    }

    #[test]
    fn both_twins_of_a_division_agree_with_rug() {
        let words = [0, 1, 2, u32::MAX.into(), 1 << 32, 1 << 63, u64::MAX - 1, u64::MAX];
        for (high, low) in words.iter().flat_map(|&high| words.map(|low| (high, low))) {
            for divisor in words.into_iter().filter(|&divisor| high < divisor) {
                for twin in [super::divide_words, portable::divide_words] {
                    let (quotient, rest) = twin(high, low, divisor);
                    let expected = value(&[low, high]).div_rem(divisor.into());
                    assert_eq!((quotient.into(), rest.into()), expected);
                }
            }
        }
    }

    #[test]
    fn both_twins_of_a_row_agree_with_rug() {
        // A loop with a separate output, as one that works in place.
        macro_rules! apart {
            ($twin:path) => {
                |a, b, _| {
                    let before = a.to_vec();
                    a.fill(7);
                    $twin(a, &before, b).into()
                }
            };
        }
        // Each loop's twins, the sign of the multiple, and whether it takes a factor.
        let loops: [([RowLoop; 2], i32, bool); 6] = [
            ([apart!(super::add_rows), apart!(portable::add_rows)], 1, false),
            ([apart!(super::sub_rows), apart!(portable::sub_rows)], -1, false),
            (
                [|a, b, _| super::add_row(a, b).into(), |a, b, _| portable::add_row(a, b).into()],
                1,
                false,
            ),
            (
                [|a, b, _| super::sub_row(a, b).into(), |a, b, _| portable::sub_row(a, b).into()],
                -1,
                false,
            ),
            ([super::add_mul_limb, portable::add_mul_limb], 1, true),
            ([super::sub_mul_limb, portable::sub_mul_limb], -1, true),
        ];
        for_all_kinds(|a, b, limb| {
            for (twins, sign, multiplies) in loops {
                let factor = if multiplies { limb() } else { 1 };
                for twin in twins {
                    let mut row = a.to_vec();
                    let carry = Integer::from(twin(&mut row, b, factor)) << (64 * a.len() as u32);
                    assert_eq!(value(&row) + carry * sign, value(a) + value(b) * factor * sign);
                }
            }
        });
    }
}
