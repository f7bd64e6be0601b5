//! The special convolutions, against what a contestant would write instead.

use exact_ntt::convolve::{self, Grid, Online};

use crate::harness::{Duel, Race, Run, Target, Timer, input};

const PRIME: u32 = 998_244_353;

fn residues(len: usize) -> Vec<u32> {
    input::residues(len, PRIME.into()).into_iter().map(|x| x as u32).collect()
}

fn add(x: u32, y: u32) -> u32 {
    if x + y >= PRIME { x + y - PRIME } else { x + y }
}

fn sub(x: u32, y: u32) -> u32 {
    if x >= y { x - y } else { x + PRIME - y }
}

fn mul(x: u32, y: u32) -> u32 {
    (u64::from(x) * u64::from(y) % u64::from(PRIME)) as u32
}

/// The textbook's loops, on slices, so that the compiler may vectorize them.
fn transform<T: Copy>(values: &mut [T], butterfly: impl Fn(T, T) -> (T, T)) {
    for half in (0..values.len().ilog2()).map(|level| 1 << level) {
        for block in values.chunks_exact_mut(2 * half) {
            let (low, high) = block.split_at_mut(half);
            low.iter_mut().zip(high).for_each(|(x, y)| (*x, *y) = butterfly(*x, *y));
        }
    }
}

fn textbook<T: Copy>(
    [mut a, mut b]: [Vec<T>; 2],
    forward: impl Fn(T, T) -> (T, T),
    multiply: impl Fn(T, T) -> T,
    back: impl Fn(T, T) -> (T, T),
) -> Vec<T> {
    transform(&mut a, &forward);
    transform(&mut b, &forward);
    a.iter_mut().zip(b).for_each(|(x, y)| *x = multiply(*x, y));
    transform(&mut a, back);
    a
}

fn textbook_xor(a: &[u32], b: &[u32]) -> Vec<u32> {
    let (butterfly, scale) = (|x, y| (add(x, y), sub(x, y)), PRIME - (PRIME - 1) / a.len() as u32);
    textbook([a.into(), b.into()], butterfly, |x, y| mul(mul(x, y), scale), butterfly)
}

fn textbook_and(a: &[u32], b: &[u32]) -> Vec<u32> {
    textbook([a.into(), b.into()], |x, y| (add(x, y), y), mul, |x, y| (sub(x, y), y))
}

fn textbook_or(a: &[u32], b: &[u32]) -> Vec<u32> {
    textbook([a.into(), b.into()], |x, y| (x, add(x, y)), mul, |x, y| (x, sub(y, x)))
}

/// For up to 20 bits. Each value is a polynomial whose exponent is the size of the set.
fn textbook_subset(a: &[u32], b: &[u32]) -> Vec<u32> {
    use std::array::from_fn;
    let (bits, size) = (a.len().ilog2() as usize, |mask: usize| mask.count_ones() as usize);
    let ranked = |values: &[u32]| -> Vec<[u32; 21]> {
        (0..values.len())
            .map(|mask| from_fn(|i| if i == size(mask) { values[mask] } else { 0 }))
            .collect()
    };
    let product = textbook(
        [ranked(a), ranked(b)],
        |x, y| (x, from_fn(|i| add(x[i], y[i]))),
        |x, y| {
            from_fn(|k| {
                (0..=k).filter(|_| k <= bits).fold(0, |sum, i| add(sum, mul(x[i], y[k - i])))
            })
        },
        |x, y| (x, from_fn(|i| sub(y[i], x[i]))),
    );
    product.iter().enumerate().map(|(mask, ranks)| ranks[size(mask)]).collect()
}

fn duel(timer: Timer, ours: impl Fn() -> Vec<u32>, theirs: impl Fn() -> Vec<u32>) -> Duel {
    let mut results = [Vec::new(), Vec::new()];
    let [left, right] = &mut results;
    let duel = timer.duel(|| *left = ours(), || *right = theirs());
    assert!(left == right, "the two ways disagree");
    duel
}

pub fn bitwise(run: &mut Run) {
    type Ours = fn(&[u32], &[u32], u32) -> exact_ntt::Result<Vec<u32>>;
    type Theirs = fn(&[u32], &[u32]) -> Vec<u32>;
    let mut race = |title: &str, target, sizes: &[usize], ours: Ours, theirs: Theirs| {
        let race = Race { title, peer: "the textbook loops", unit: "Terms", target };
        run.race(race, sizes, |timer, len| {
            let (a, b) = (residues(len), residues(len));
            duel(timer, || ours(&a, &b, PRIME).unwrap(), || theirs(&a, &b))
        });
    };
    let calls: [(_, Ours, Theirs); 3] = [
        ("xor", convolve::xor, textbook_xor),
        ("and", convolve::and, textbook_and),
        ("or", convolve::or, textbook_or),
    ];
    for (name, ours, theirs) in calls {
        let target = Target::Speedup { mean: 3.0, worst: 2.0 };
        race(&format!("`convolve::{name}` at 2^20"), target, &[1 << 20], ours, theirs);
        race(&format!("`convolve::{name}`, short"), Target::None, &[32, 1 << 11], ours, theirs);
    }
    race(
        "`convolve::subset`",
        Target::None,
        &[32, 1 << 11, 1 << 18],
        convolve::subset,
        textbook_subset,
    );
}

pub fn shapes(run: &mut Run) {
    let product = |a: &[u32], b: &[u32]| convolve::modular(a, b, PRIME).unwrap();
    let race = |title, peer, unit| Race { title, peer, unit, target: Target::None };
    run.race(
        race("`convolve::middle`, 2n by n", "the whole product", "Terms"),
        &[30, 900, 6_000, 230_000],
        |timer, len| {
            let (a, b) = (residues(2 * len), residues(len));
            duel(
                timer,
                || convolve::middle(&a, &b, PRIME).unwrap(),
                || product(&a, &b)[len - 1..2 * len].into(),
            )
        },
    );
    run.race(
        race("`Online`", "one product of known operands", "Terms"),
        &[100, 6_000, 230_000],
        |timer, len| {
            let (a, b) = (residues(len), residues(len));
            let online = || {
                let mut product = Online::new(PRIME).unwrap();
                a.iter().zip(&b).map(|(&x, &y)| product.push(x, y).unwrap()).collect()
            };
            duel(timer, online, || product(&a, &b)[..len].into())
        },
    );
    run.race(
        race("`Grid`, 300 × 300 by a square", "a product for each pair of rows", "Side"),
        &[3, 17, 90],
        |timer, side| {
            let (a, b, width) = (residues(300 * 300), residues(side * side), 299 + side);
            let shape = [side, side];
            let (image, kernel) =
                (Grid::new(&a, &[300, 300]).unwrap(), Grid::new(&b, &shape).unwrap());
            let by_rows = || {
                let mut sums = vec![0; width * width];
                for (i, x) in a.chunks(300).enumerate() {
                    for (j, y) in b.chunks(side).enumerate() {
                        let row = sums[(i + j) * width..].iter_mut();
                        row.zip(product(x, y)).for_each(|(sum, term)| *sum = add(*sum, term));
                    }
                }
                sums
            };
            duel(timer, || image.modular(kernel, PRIME).unwrap(), by_rows)
        },
    );
    let cyclic = race("`Grid::exact_cyclic` of two squares", "the modular product", "Side");
    run.race(cyclic, &[7, 60, 350], |timer, side| {
        // Values this small give the same result either way.
        let small = || residues(side * side).into_iter().map(|x| x % 64).collect::<Vec<_>>();
        let (a, b, shape) = (small(), small(), [side, side]);
        let (a, b) = (Grid::new(&a, &shape).unwrap(), Grid::new(&b, &shape).unwrap());
        duel(timer, || a.exact_cyclic(b, &shape).unwrap(), || a.cyclic(b, &shape, PRIME).unwrap())
    });
}
