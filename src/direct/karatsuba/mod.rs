//! Karatsuba's method on polynomials with small coefficients, which needs no carries or primes.
//!
//! With a = a₀ + a₁·X and b likewise, the middle term a₀b₁ + a₁b₀ is a₀b₀ + a₁b₁ less
//! (a₀ − a₁)(b₀ − b₁): three products of halves in place of four. Each level of differences makes a
//! coefficient one bit wider, and the multiplier takes 32. The products may wrap modulo 2^64.
//!
//! Four coefficients in a row are a [`Quad`], so lane i holds a polynomial aᵢ in x⁴. Two levels of
//! the method turn the 16 products aᵢ·bⱼ into nine, and a third cuts the last of those in three.
//! They fill the lanes of three [`lanewise`] products, which need no shuffles:
//!
//! | Product | Lane 0 | Lane 1 | Lane 2 | Lane 3 |
//! |---|---|---|---|---|
//! | corners | a₀ | a₁ | a₂ | a₃ |
//! | edges | a₀ − a₁ | a₁ − a₃ | a₂ − a₀ | a₃ − a₂ |
//! | centre, of c = a₀ − a₁ − a₂ + a₃ | even terms of c | odd terms | even − odd | unused |

mod lanewise;
pub mod limbs;
pub mod terms;

use crate::backend::{Quad, Quads};
use lanewise::{BASE_LENS, levels};

/// The coefficients in a *run*: two quads, which give one term of the centre.
pub const RUN_TERMS: usize = 8;

/// The fewest runs in a factor. Shorter ones are padded.
pub const MIN_RUNS: usize = *BASE_LENS.start();

/// The most runs in a factor whose coefficients lie less than 2^`bits` from each other and from 0.
pub const fn max_runs(bits: u32) -> usize {
    // Three levels go to the lanes.
    if bits > 32 - 3 { 0 } else { *BASE_LENS.end() << (32 - 3 - bits) }
}

/// The quads of scratch: 5 for each run of each factor, 10 for the products, and the middle terms.
pub const fn scratch_quads(runs: usize) -> usize {
    20 * runs + lanewise::scratch_quads(2 * runs)
}

/// How many schoolbook products the halving ends in, and their length in runs.
#[inline]
pub fn base_products(runs: usize) -> (u64, u64) {
    (3u64.pow(levels(runs)), runs.div_ceil(1 << levels(runs)) as u64)
}

/// A product of two factors of the same number of runs.
pub struct Karatsuba<'a> {
    quads: Quads,
    runs: usize,
    /// The corners, edges and centre of each factor.
    factors: [&'a mut [Quad]; 2],
    products: &'a mut [Quad],
    scratch: &'a mut [Quad],
}

impl<'a> Karatsuba<'a> {
    /// For [`MIN_RUNS`] to [`max_runs`] runs, and [`scratch_quads`] of any contents.
    #[inline(always)]
    pub fn new(quads: Quads, runs: usize, scratch: &'a mut [Quad]) -> Self {
        debug_assert!(runs >= MIN_RUNS);
        let (a, scratch) = scratch.split_at_mut(5 * runs);
        let (b, scratch) = scratch.split_at_mut(5 * runs);
        let (products, scratch) = scratch.split_at_mut(10 * runs);
        Self { quads, runs, factors: [a, b], products, scratch }
    }

    /// Sets factor 0 or 1, which stays for any number of products, from the run at each index.
    #[inline(always)]
    pub fn load(&mut self, factor: usize, run: impl Fn(usize) -> [Quad; 2]) {
        let (quads, runs) = (self.quads, self.runs);
        let (corners, rest) = self.factors[factor].split_at_mut(2 * runs);
        let (edges, centre) = rest.split_at_mut(2 * runs);
        let places = corners.as_chunks_mut().0.iter_mut().zip(edges.as_chunks_mut().0).zip(centre);
        for (index, ((corners, edges), centre)) in places.enumerate() {
            let [x, y] = run(index);
            *corners = [x, y];
            *edges = [quads.sub(x, quads.neighbours(x)), quads.sub(y, quads.neighbours(y))];
            // A term of c is the sum of edges 0 and 3.
            let [evens, odds] = quads.zip_lanes(edges[0], edges[1]);
            let terms = quads.add(evens, quads.zip_halves(odds, odds)[1]);
            let [even, odd] = quads.zip_lanes(terms, terms);
            *centre = quads.zip_halves(terms, quads.sub(even, odd))[0];
        }
    }

    /// Multiplies the factors, or squares factor 0. `store` gets the coefficients modulo 2^64 in
    /// `runs` blocks of 16, each after its index: coefficient 4i + j is lane i of quad j.
    #[inline(always)]
    pub fn multiply(&mut self, is_square: bool, mut store: impl FnMut(usize, [Quad; 4])) {
        let (quads, runs, [a, b]) = (self.quads, self.runs, &self.factors);
        for (start, len) in [(0, 2 * runs), (2 * runs, 2 * runs), (4 * runs, runs)] {
            let (product, a) = (&mut self.products[2 * start..], &a[start..][..len]);
            if is_square {
                lanewise::multiply::<true>(quads, product, a, a, self.scratch);
            } else {
                lanewise::multiply::<false>(quads, product, a, &b[start..], self.scratch);
            }
        }
        let (corners, rest) = self.products.split_at(4 * runs);
        let (edges, centre) = rest.split_at(4 * runs);
        let blocks =
            corners.as_chunks().0.iter().zip(edges.as_chunks().0).zip(centre.as_chunks().0);
        let (mut own_below, mut below) = (quads.zero(), [quads.zero(); 3]);
        for (index, ((&corners, &edges), &[first, second])) in blocks.enumerate() {
            // Lay out the terms of even·even and odd·odd in turn. Each term of c's product is one
            // of those plus the one before, and each odd one less the product of the differences.
            let [own, differences] = quads.zip_halves(first, second);
            let sums = quads.add(own, quads.one_lane_up(own_below, own));
            let centre = quads.sub(sums, quads.zip_lanes(quads.zero(), differences)[0]);
            let powers =
                join_lanes(quads, quads.transpose(corners), quads.transpose(edges), centre);
            // The powers from x⁴ on belong to the next lane.
            let mut block = [powers[0], powers[1], powers[2], powers[3]];
            for j in 0..3 {
                block[j] = quads.add(block[j], quads.one_lane_up(below[j], powers[4 + j]));
            }
            (own_below, below) = (own, [powers[4], powers[5], powers[6]]);
            store(index, block);
        }
    }
}

/// The coefficients of x⁰ to x⁶ in Σ aᵢ·xⁱ · Σ bⱼ·xʲ, from the nine products.
#[inline(always)]
fn join_lanes(quads: Quads, corners: [Quad; 4], edges: [Quad; 4], centre: Quad) -> [Quad; 7] {
    let ([c0, c1, c2, c3], [e01, e13, e02, e23]) = (corners, edges);
    let (first, fifth) = (quads.sub(quads.add(c0, c1), e01), quads.sub(quads.add(c2, c3), e23));
    let inner = quads.add(c1, c2);
    let second = quads.add(inner, quads.sub(c0, e02));
    let fourth = quads.add(inner, quads.sub(c3, e13));
    let third = quads.sub(quads.add(quads.add(first, fifth), centre), quads.add(e02, e13));
    [c0, first, second, third, fourth, fifth, c3]
}
