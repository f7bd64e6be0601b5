//! Choosing a method for sequences whose terms are about equally wide.
//!
//! Costs are estimates in instructions, as those of the transforms are.

use super::extent::Extent;
use super::many_primes::ManyPrimes;
use super::schoolbook::UNROLLED_LIMBS;
use super::weights::{BLOCK, INPUT_DIGIT_BITS, TILE_TERMS, result_digit_bits};
use crate::backend::memory::collect;
use crate::bigint::BigInt;
use crate::context::{Algorithm, Context};
use crate::convolve::wide::{self, Wide};
use crate::error::Result;
use crate::modular::Int192;
use crate::product::Plan;

/// How two sequences are multiplied.
#[derive(Clone, Copy)]
#[allow(clippy::large_enum_variant, reason = "a box would cost each product an allocation")]
pub enum DenseMethod {
    Schoolbook,
    /// Every term fits an `i64`.
    Words,
    ManyPrimes(ManyPrimes),
    Kronecker,
}

impl Wide for BigInt {
    fn negative(&self) -> bool {
        self.is_negative()
    }

    fn width(&self) -> u64 {
        self.bits()
    }

    fn limb(&self, index: usize) -> u64 {
        self.limbs().get(index).copied().unwrap_or(0)
    }

    fn write_limbs(&self, limbs: &mut [u64]) {
        let (own, above) = limbs.split_at_mut(self.limbs().len());
        own.copy_from_slice(self.limbs());
        above.fill(0);
    }
}

/// The cost of multiplying numbers of these many limbs.
pub fn limb_product_cost(a: u128, b: u128) -> u128 {
    let levels = u128::from(a.min(b).max(1).ilog2());
    (a * b * if a.min(b) < 32 { 5 } else { 3 }).min((a + b) * (13 * levels + 70)) + 40
}

/// The cost of making and reducing the coefficients of a product, after their limbs are known.
fn output_cost(a: &Extent, b: &Extent, modulus: Option<&BigInt>) -> u128 {
    let len = modulus.map_or(0, |modulus| modulus.limbs().len() as u128);
    let division = modulus.map_or(0, |_| 2 * limb_product_cost(len, len) + 60 * len + 200);
    (a.span + b.span) as u128 * (division + 60)
}

fn schoolbook_cost(a: &Extent, b: &Extent) -> u128 {
    let (x, y) = (a.width.div_ceil(64), b.width.div_ceil(64));
    let per_pair = match u128::from(x.max(y)) {
        limbs if x.max(y) <= UNROLLED_LIMBS => 5 * limbs * limbs + 6 * limbs,
        _ => limb_product_cost(x.into(), y.into()) + 5 * u128::from(x + y),
    };
    a.span as u128 * b.span as u128 * per_pair
}

fn kronecker_cost(a: &Extent, b: &Extent) -> u128 {
    let slot = u128::from(a.product_bits(b) + 1);
    let [x, y] = [a, b].map(|side| (side.span as u128 * slot).div_ceil(64));
    limb_product_cost(x, y) + 30 * (x + y) + 100 * (a.span + b.span) as u128
}

impl Context {
    /// The cost of reducing these operands modulo `count` primes and recombining `terms` results.
    fn conversion_cost(
        &self,
        count: usize,
        operands: &[Extent],
        terms: usize,
        modulus: Option<&BigInt>,
    ) -> u128 {
        // Each row of a matrix costs a vector four instructions for each column.
        let lanes = self.engines.narrow.layout().count;
        let per_tile = |rows: usize, columns: usize| {
            4 * (rows + 6) * columns.next_multiple_of(BLOCK) * TILE_TERMS / lanes + 100 * rows + 600
        };
        let tiles = |terms: usize| terms.div_ceil(TILE_TERMS) as u128;
        let inputs = operands.iter().map(|side| {
            tiles(side.span)
                * per_tile(side.width.div_ceil(INPUT_DIGIT_BITS) as usize, count) as u128
        });
        let result_bits = modulus.map_or(30 * count as u64, BigInt::bits);
        let digits = result_bits.div_ceil(result_digit_bits(count)) as usize;
        inputs.sum::<u128>() + tiles(terms) * per_tile(count, digits + BLOCK) as u128 + 2000
    }

    /// The fastest method for operands of these extents, and its cost.
    pub(super) fn dense_method(
        &self,
        a: &Extent,
        b: &Extent,
        modulus: Option<&BigInt>,
    ) -> (u128, DenseMethod) {
        let (output, terms) = (output_cost(a, b, modulus), a.span + b.span - 1);
        let quadratic = (schoolbook_cost(a, b) + output, DenseMethod::Schoolbook);
        let mut best = match self.algorithm {
            Algorithm::Schoolbook => return quadratic,
            Algorithm::Transform => (u128::MAX, DenseMethod::Schoolbook),
            Algorithm::Auto => quadratic,
        };
        let mut consider = |cost, method| {
            if cost < best.0 {
                best = (cost, method);
            }
        };
        if a.product_bits(b) < 64 {
            let per_term = a.span.min(b.span).min(100) as u128;
            consider(terms as u128 * per_term + output + 300, DenseMethod::Words);
            return best;
        }
        let kronecker = kronecker_cost(a, b) + output;
        // A forced transform takes many primes wherever there are enough.
        let is_forced = self.algorithm == Algorithm::Transform;
        consider(if is_forced { u128::MAX - 1 } else { kronecker }, DenseMethod::Kronecker);
        if let Some(plan) = self.plan_many_primes(a, b) {
            let conversions = self.conversion_cost(plan.count, &[*a, *b], terms, modulus);
            let products = plan.count as u128 * (plan.cost_per_prime + 500);
            // The products of words take as many primes, and convert them faster.
            let are_words = a.width.max(b.width) < 64 && modulus.is_none() && plan.transforms();
            let method = if are_words { DenseMethod::Words } else { DenseMethod::ManyPrimes(plan) };
            consider(conversions + products + output_cost(a, b, None), method);
        }
        best
    }

    /// Whether a sum of products of these factors is faster by `plan` on `count` primes, with
    /// transforms that other products share, than one product at a time.
    pub(super) fn shared_transforms_pay(
        &self,
        plan: &Plan,
        count: usize,
        pairs: &[[Extent; 2]],
        modulus: Option<&BigInt>,
    ) -> bool {
        let apart = pairs.iter().map(|[a, b]| self.product_cost(a, b, modulus));
        let fresh = pairs.iter().map(|[a, _]| self.conversion_cost(count, &[*a], 0, None));
        let together = count as u128 * plan.cost(1 + pairs.len())
            + fresh.sum::<u128>()
            + self.conversion_cost(count, &[], plan.len() * 3 / 4, modulus);
        self.algorithm == Algorithm::Transform || together < apart.sum::<u128>()
    }

    /// All coefficients of a·b, modulo `modulus` if there is one. Neither operand is all zeros.
    pub(super) fn mul_dense(
        &mut self,
        method: DenseMethod,
        mut sides: [(&[BigInt], &Extent); 2],
        modulus: Option<&BigInt>,
    ) -> Result<Vec<BigInt>> {
        if sides[0].0.len() < sides[1].0.len() {
            sides.swap(0, 1);
        }
        let [(a, x), (b, y)] = sides;
        let blank = || super::zero_terms(a.len() + b.len() - 1);
        let mut product;
        match method {
            DenseMethod::Words => product = self.mul_as_words(a, b, x.product_bits(y))?,
            DenseMethod::Schoolbook => {
                product = blank()?;
                self.mul_by_schoolbook([(a, x.width), (b, y.width)], &mut product)?;
            }
            DenseMethod::Kronecker => {
                product = blank()?;
                wide::for_each_coefficient(self, a, b, |index, negative, limbs| {
                    product[index] = BigInt::from_slice(negative, limbs)?;
                    Ok(())
                })?;
            }
            DenseMethod::ManyPrimes(plan) => {
                product = blank()?;
                self.mul_by_many_primes(&plan, sides, modulus, &mut product)?;
                return Ok(product);
            }
        }
        super::reduce_all(product, modulus)
    }

    /// For a product whose coefficients are below 2^`bits` in absolute value.
    fn mul_as_words(&mut self, a: &[BigInt], b: &[BigInt], bits: u64) -> Result<Vec<BigInt>> {
        let words = |values: &[BigInt]| collect(values.iter().map(|x| x.to_word(&mut 0)));
        let (first, second) = (words(a)?, (!std::ptr::eq(a, b)).then(|| words(b)).transpose()?);
        let (a, b) = (&first, second.as_ref().unwrap_or(&first));
        if bits < 64 {
            return collect(self.wrapping(a, b)?.iter().map(|&word| word.into()));
        }
        let triples = self.whole_coefficients(a, b)?;
        collect(triples.iter().map(|&limbs| BigInt::from_triple(Int192::from_limbs(limbs))))
    }
}
