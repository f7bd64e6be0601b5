//! Each operation of each back end against its definition, with a different value in every lane.
//!
//! `product/hypotheses.rs` takes the modular operations to the ends of their ranges.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::memory::{Plain, cast, read};
use super::{Backend, Emulated64, Engines, LaneWord, Lanes, MultiwordLanes, PairedLanes, Task};

const ROUNDS: u64 = 300;

/// The lanes of a value, taken as words `W`.
fn lanes_of<W: LaneWord, V: Plain>(vectors: &[V]) -> Vec<u64> {
    cast::<_, W>(vectors).iter().map(|&word| word.into()).collect()
}

/// The value whose lanes start with these words.
fn vector<W: LaneWord, V: Plain>(words: &[u64]) -> V {
    read(&words.iter().map(|&word| W::truncate(word)).collect::<Vec<_>>())
}

/// Three lists of `count` words of up to `bits` bits, half of them extreme.
fn operands(seed: u64, count: usize, bits: u32) -> [Vec<u64>; 3] {
    let (mut rng, max) = (StdRng::seed_from_u64(seed), u64::MAX >> (64 - bits));
    let extremes = [0, 1, max >> (bits / 2), max / 2, max / 2 + 1, max];
    let mut word =
        || extremes.get(rng.random_range(0..12)).map_or(rng.random::<u64>() & max, |&x| x);
    [(); 3].map(|()| (0..count).map(|_| word()).collect())
}

fn each(x: &[u64], y: &[u64], formula: impl Fn(u64, u64) -> u64) -> Vec<u64> {
    x.iter().zip(y).map(|(&x, &y)| formula(x, y)).collect()
}

fn zipped(x: &[u64], y: &[u64]) -> Vec<u64> {
    x.iter().zip(y).flat_map(|(&x, &y)| [x, y]).collect()
}

fn unzipped(x: &[u64], y: &[u64]) -> Vec<u64> {
    let both = [x, y].concat();
    [0, 1].iter().flat_map(|&start| both[start..].iter().step_by(2).copied()).collect()
}

/// The words of `values` where x < y, and zeros elsewhere.
fn where_less(x: &[u64], y: &[u64], values: &[u64]) -> Vec<u64> {
    each(&each(x, y, |x, y| (x < y).into()), values, |is_less, value| is_less * value)
}

fn check_lanes<L: Lanes>(lanes: L, seed: u64) {
    let (word_bits, radix) = (8 * size_of::<L::Word>() as u32, 1u128 << L::BITS);
    let (get, put) = (lanes_of::<L::Word, L::Vector>, vector::<L::Word, L::Vector>);
    let wrap = |word: u64| word & u64::MAX >> (64 - word_bits);

    let [a, b, c] = operands(seed, L::COUNT, word_bits);
    let [x, y, z] = [&a, &b, &c].map(|words| put(words));
    assert_eq!(get(&[lanes.add(x, y)]), each(&a, &b, |a, b| wrap(a.wrapping_add(b))));
    assert_eq!(get(&[lanes.sub(x, y)]), each(&a, &b, |a, b| wrap(a.wrapping_sub(b))));
    assert_eq!(get(&[lanes.min(x, y)]), each(&a, &b, u64::min));
    let larger = each(&a, &b, u64::max);
    let excess = each(&get(&[lanes.max_of_halves(x, y)]), &larger, u64::wrapping_sub);
    assert!(excess.iter().all(|excess| excess >> 32 == 0));
    let chosen = lanes.where_less(lanes.comparable(x), lanes.comparable(y), z);
    assert_eq!(get(&[chosen]), where_less(&a, &b, &c));

    assert_eq!(get(&lanes.zip(x, y)), zipped(&a, &b));
    assert_eq!(get(&lanes.unzip(x, y)), unzipped(&a, &b));
    let words: Vec<_> = a.iter().map(|&word| L::Word::truncate(word)).collect();
    for period in (1..=L::COUNT.ilog2()).map(|log| 1 << log) {
        assert_eq!(get(&[lanes.repeat(&words[..period])]), a[..period].repeat(L::COUNT / period));
    }
    let narrow: Vec<_> = a.iter().map(|&word| word as u32).collect();
    assert_eq!(get(&[lanes.load_u32(&narrow)]), lanes_of::<u32, _>(&narrow));
    let [wide, ..] = operands(seed, L::COUNT, 64);
    let (low, high) = lanes.halves(read(&wide));
    assert_eq!(get(&[low]), each(&wide, &wide, |x, _| (u128::from(x) % radix) as u64));
    assert_eq!(get(&[high]), each(&wide, &wide, |x, _| (u128::from(x) / radix) as u64));

    let [a, b, _] = operands(seed, L::COUNT, L::BITS);
    let (x, y, product) = (put(&a), put(&b), |a: u64, b: u64| u128::from(a) * u128::from(b));
    assert_eq!(get(&[lanes.mul_low(x, y)]), each(&a, &b, |a, b| (product(a, b) % radix) as u64));
    assert_eq!(get(&[lanes.mul_high(x, y)]), each(&a, &b, |a, b| (product(a, b) / radix) as u64));

    // Products this short stay within each lane's low part, in every layout of a sum.
    let [low, high, factors] = operands(seed, L::COUNT, 24);
    let window = [low, high].concat();
    let as_words = |values: &[u64]| Vec::from_iter(values.iter().map(|&x| L::Word::truncate(x)));
    let sum = lanes.convolve(lanes.zero_sum(), &as_words(&window), &as_words(&factors));
    let column = |i| factors.iter().enumerate().map(|(j, y)| y * window[L::COUNT + i - j]).sum();
    let columns: Vec<u64> = (0..L::COUNT).map(column).collect();
    assert_eq!(lanes_of::<u64, _>(&[lanes.sum_to_wide(sum, lanes.zero_sum())]), columns);
}

fn check_digits<L: MultiwordLanes>(lanes: L, seed: u64) {
    let (get, put) = (lanes_of::<L::Word, L::Vector>, vector::<L::Word, L::Vector>);
    let [a, ..] = operands(seed, L::COUNT, 8 * size_of::<L::Word>() as u32);
    let [digit, carry] = lanes.split_digit(put(&a));
    assert_eq!(get(&[digit]), each(&a, &a, |a, _| a & L::DIGIT_MASK));
    assert_eq!(get(&[carry]), each(&a, &a, |a, _| a >> L::DIGIT_BITS));

    let [a, b, _] = operands(seed, L::COUNT, L::DIGIT_BITS);
    let low = lanes.mul_add(lanes.zero_sum(), put(&a), put(&b));
    for (sum, shift) in [(low, 0), (lanes.carry_into(lanes.zero_sum(), low), L::DIGIT_BITS)] {
        let expected = |a, b| ((u128::from(a) * u128::from(b)) >> shift) as u64 & L::DIGIT_MASK;
        assert_eq!(get(&[lanes.split_digit(lanes.low_word(sum))[0]]), each(&a, &b, expected));
    }
}

fn check_pairs<L: PairedLanes>(lanes: L, seed: u64) {
    let (get, put) = (lanes_of::<u64, L::Vector>, vector::<u64, L::Vector>);
    let [a, b, c] = operands(seed, L::COUNT / 2, 64);
    let [x, y, z] = [&a, &b, &c].map(|words| put(words));
    type Formula = fn(u64, u64) -> u64;
    let results: [(L::Vector, Formula); 9] = [
        (lanes.add_pairs(x, y), u64::wrapping_add),
        (lanes.sub_pairs(x, y), u64::wrapping_sub),
        (lanes.mul_pairs(x, y), u64::wrapping_mul),
        (lanes.mul_halves(x, y), |a, b| (a & 0xffff_ffff) * (b & 0xffff_ffff)),
        (lanes.shift_down(x), |a, _| a >> 32),
        (lanes.shift_up(x), |a, _| a << 32),
        (lanes.swap_halves(x), |a, _| a.rotate_left(32)),
        (lanes.and(x, y), |a, b| a & b),
        (lanes.sub_products([x, y], [y, y]), |a, b| a.wrapping_sub(b).wrapping_mul(b)),
    ];
    for (index, (found, formula)) in results.into_iter().enumerate() {
        assert_eq!(get(&[found]), each(&a, &b, formula), "operation {index}");
    }
    let chosen = lanes.where_pair_less(lanes.comparable_pairs(x), lanes.comparable_pairs(y), z);
    assert_eq!(get(&[chosen]), where_less(&a, &b, &c));
    assert_eq!(get(&lanes.zip_pairs(x, y)), zipped(&a, &b));
    assert_eq!(get(&lanes.unzip_pairs(x, y)), unzipped(&a, &b));

    let bounds = each(&b, &b, |b, _| b / 2 + 1);
    let loose = each(&a, &bounds, |a, bound| a.min(bound - 1 + bound));
    let corrected = lanes.correct_pairs(put(&loose), put(&bounds));
    assert_eq!(get(&[corrected]), each(&loose, &bounds, |x, bound| x % bound));
}

struct CheckAll(u64);

impl Task for CheckAll {
    type Output = ();

    fn run<L: MultiwordLanes>(self, lanes: L) {
        check_lanes(lanes, self.0);
        check_digits(lanes, self.0);
    }

    fn run_32<L: PairedLanes>(self, lanes: L) {
        check_pairs(lanes, self.0);
        check_lanes(Emulated64(lanes), self.0);
        self.run(lanes);
    }
}

#[test]
fn lanes_and_their_pairs_do_what_they_say() {
    for backend in Backend::available() {
        println!("on {backend}");
        (0..ROUNDS).for_each(|seed| Engines::detect(backend).unwrap().wide.run(CheckAll(seed)));
    }
}

#[test]
fn quads_do_what_they_say() {
    let engines = Backend::available().map(|backend| Engines::detect(backend).unwrap().wide);
    let (get, put) = (lanes_of::<u64, super::Quad>, vector::<u64, super::Quad>);
    for quads in engines.filter_map(|engine| engine.quads()) {
        for seed in 0..ROUNDS {
            let [a, b, c] = operands(seed, 4, 64);
            let [x, y, z] = [&a, &b, &c].map(|words| put(words));
            assert_eq!(get(&[quads.add(x, y)]), each(&a, &b, u64::wrapping_add));
            assert_eq!(get(&[quads.sub(x, y)]), each(&a, &b, u64::wrapping_sub));
            let signed_product = |a, b| (i64::from(a as i32) * i64::from(b as i32)) as u64;
            assert_eq!(get(&[quads.mul(x, y)]), each(&a, &b, signed_product));
            assert_eq!(get(&[quads.neighbours(x)]), [a[1], a[3], a[0], a[2]]);
            assert_eq!(get(&[quads.one_lane_up(y, x)]), [b[3], a[0], a[1], a[2]]);
            let columns: Vec<_> = (0..4).flat_map(|i| [a[i], b[i], c[i], 0]).collect();
            assert_eq!(get(&quads.transpose([x, y, z, quads.zero()])), columns);

            let number = u128::from(a[1]) << 64 | u128::from(a[0]);
            let digits = [0, 28, 56, 84].map(|start| (number >> start) as u64 % (1 << 28));
            assert_eq!(get(&[quads.digits(&number.to_le_bytes())]), digits);
            let parts = [each(&a, &a, |a, _| (a % (1 << 28)) << 28), each(&a, &a, |a, _| a >> 28)];
            assert_eq!(get(&quads.one_digit_up(x)), parts.concat());
        }
    }
}
