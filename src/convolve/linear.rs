//! Products of sequences of words, as residues, low words or true values: ask, and run the answer.

use std::borrow::Cow;

use super::norms::sharp_bound;
use super::word::{self, Word};
use crate::backend::Quad;
use crate::backend::memory::{collect, result_buffer, zeros};
use crate::cancel::poll_step;
use crate::choose::sequences::{Bounding, Magnitudes, SequenceMethod, SequenceShape};
use crate::choose::{Method, Wanted};
use crate::context::Context;
use crate::direct::window::{self, Groups};
use crate::direct::{bits, karatsuba, low_words, plain, residues};
use crate::error::{Error, Result};
use crate::modular::{Int192, Modulus};
use crate::product::{Operand, Output};

/// A sequence with the range of its values. With a modulus they are reduced: the caller's own, if
/// they were already.
pub struct Measured<'a, W: Clone> {
    pub values: Cow<'a, [W]>,
    pub max: u64,
    pub signed: bool,
}

impl<'a, W: Word> Measured<'a, W> {
    pub fn new(context: &Context, values: &'a [W], modulus: Option<Modulus>) -> Result<Self> {
        let Operand { max, signed, .. } = word::operand(context.settings.engines.wide, values);
        let Some(modulus) = modulus else { return Ok(Self { values: values.into(), max, signed }) };
        if !signed && max < modulus.value() {
            // Rounded up, so that similar operands ask for the same strategy.
            let max = (u64::MAX >> (max | 1).leading_zeros()).min(modulus.value() - 1);
            return Ok(Self { values: values.into(), max, signed });
        }
        let residues = values.iter().map(|&x| W::from_low_bits(word::residue(x, modulus)));
        Ok(Self { values: collect(residues)?.into(), max: modulus.value() - 1, signed: false })
    }

    pub fn operand(&self) -> Operand<'_> {
        Operand { signed: self.signed, ..Operand::unsigned(word::words(&self.values), self.max) }
    }
}

/// Both factors of a product, measured.
pub struct MeasuredProduct<'a, W: Clone> {
    long: Measured<'a, W>,
    /// `None` in a square.
    short: Option<Measured<'a, W>>,
    pub shape: SequenceShape,
    pub terms: Magnitudes,
}

impl<'a, W: Word> MeasuredProduct<'a, W> {
    pub fn new(
        context: &Context,
        [long, short]: [&'a [W]; 2],
        mut shape: SequenceShape,
    ) -> Result<Self> {
        let modulus = shape.wanted.modulus();
        let long = Measured::new(context, long, modulus)?;
        let short =
            (!shape.is_square).then(|| Measured::new(context, short, modulus)).transpose()?;
        let (a, b) = (long.operand(), short.as_ref().unwrap_or(&long).operand());
        let bound = match shape.bounding() {
            Bounding::Norms => sharp_bound::<W>(context.settings.engines, &a, &b),
            _ => a.bound(&b),
        };
        if shape.wanted == Wanted::Whole && bound.magnitude.narrow::<W>().is_some() {
            shape = shape.fitting_words();
        }
        Ok(Self { terms: Magnitudes { max: a.max.max(b.max), bound }, long, short, shape })
    }

    fn sides(&self) -> [&Measured<'a, W>; 2] {
        [&self.long, self.short.as_ref().unwrap_or(&self.long)]
    }

    /// Writes the product by a method that was offered for it.
    pub fn write(
        &self,
        context: &mut Context,
        method: &Method<SequenceMethod>,
        product: &mut [W],
    ) -> Result<()> {
        let ([a, b], wanted) = (self.sides(), self.shape.wanted);
        match method {
            Method::Direct(method) => {
                write_directly(context, *method, product, [&a.values, &b.values], wanted)
            }
            Method::Transform(strategy) if wanted == Wanted::Whole => {
                let mut triples = zeros(product.len())?;
                strategy.convolve(
                    context,
                    a.operand(),
                    b.operand(),
                    Output::Whole(&mut triples),
                )?;
                for (index, (word, triple)) in product.iter_mut().zip(triples).enumerate() {
                    *word = narrow(Int192::from_limbs(triple), index)?;
                    poll_step(index, size_of_val(&triple))?;
                }
                Ok(())
            }
            Method::Transform(strategy) => {
                let output = word::output(product, wanted.modulus());
                strategy.convolve(context, a.operand(), b.operand(), output).map(drop)
            }
        }
    }
}

/// The length of a·b.
#[inline]
pub fn product_len<T>(a: &[T], b: &[T]) -> usize {
    if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 }
}

/// The factors with the longer first, and their shape.
#[inline]
pub fn ordered<'a, W: Word>(
    a: &'a [W],
    b: &'a [W],
    wanted: Wanted,
) -> ([&'a [W]; 2], SequenceShape) {
    let (is_square, is_narrow, is_signed) = (std::ptr::eq(a, b), size_of::<W>() == 4, W::SIGNED);
    let shape = SequenceShape::new(a.len(), b.len(), wanted);
    let shape = SequenceShape { is_square, is_narrow, is_signed, ..shape };
    (if a.len() < b.len() { [b, a] } else { [a, b] }, shape)
}

/// The size of the larger first term.
#[inline(always)]
pub fn sample<W: Word>(sides: [&[W]; 2]) -> u64 {
    let size = |side: &[W]| side[0].to_i128().unsigned_abs() as u64;
    size(sides[0]).max(size(sides[1]))
}

/// [`write`], into a new vector.
#[inline(always)]
pub fn product<W: Word>(context: &mut Context, a: &[W], b: &[W], wanted: Wanted) -> Result<Vec<W>> {
    let mut product = result_buffer(product_len(a, b))?;
    write(context, &mut product, a, b, wanted).map(|()| product)
}

/// Fills `product`, of [`product_len`] words, with what is `wanted` of a·b. A true value that does
/// not fit is an error.
#[inline(always)]
pub fn write<W: Word>(
    context: &mut Context,
    product: &mut [W],
    a: &[W],
    b: &[W],
    wanted: Wanted,
) -> Result<()> {
    if product.is_empty() {
        return Ok(());
    }
    let (sides, shape) = ordered(a, b, wanted);
    let fastest = shape.method_for_any_terms(&context.settings, sample(sides));
    write_by(context, fastest.map(|fastest| fastest.method), product, sides, wanted)
}

/// [`write`], given the answer of [`SequenceShape::method_for_any_terms`].
#[inline(always)]
pub fn write_by<W: Word>(
    context: &mut Context,
    method: Option<SequenceMethod>,
    product: &mut [W],
    sides: [&[W]; 2],
    wanted: Wanted,
) -> Result<()> {
    match method {
        Some(method) => write_directly(context, method, product, sides, wanted),
        None => measure_and_write(context, product, sides, wanted),
    }
}

/// The rest of [`write`], kept apart so that the path of short products stays short.
#[inline(never)]
fn measure_and_write<W: Word>(
    context: &mut Context,
    product: &mut [W],
    [a, b]: [&[W]; 2],
    wanted: Wanted,
) -> Result<()> {
    let (sides, shape) = ordered(a, b, wanted);
    #[cfg(not(exact_ntt_bundle))]
    if let Some(strategy) = shape.strategy_for_any_words(&context.settings) {
        let [a, b] = sides.map(|side| Operand::unsigned(word::words(side), u32::MAX.into()));
        return strategy.convolve(context, a, b, word::output(product, wanted.modulus())).map(drop);
    }
    let measured = MeasuredProduct::new(context, sides, shape)?;
    let fastest = measured.shape.method(&context.settings, measured.terms)?;
    measured.write(context, &fastest.method, product)
}

/// [`write`], by a method that was offered for these factors.
#[inline(always)]
pub fn write_directly<W: Word>(
    context: &mut Context,
    method: SequenceMethod,
    product: &mut [W],
    sides @ [long, short]: [&[W]; 2],
    wanted: Wanted,
) -> Result<()> {
    match (method, wanted) {
        (SequenceMethod::LaneWindow(engine), Wanted::Residues(modulus)) => {
            residues::on_lanes(engine, groups(context, product, sides)?, modulus)
        }
        (SequenceMethod::WordWindow, Wanted::Residues(modulus)) => {
            residues::on_words(groups(context, product, sides)?, modulus)
        }
        (SequenceMethod::TwoTerms, Wanted::Residues(modulus)) => {
            residues::by_two_terms(product, long, short, modulus);
            Ok(())
        }
        (SequenceMethod::Carryless(multiplier), _) => {
            bits::mul(context.settings.engines.narrow, multiplier, product, sides)
        }
        (SequenceMethod::HalfWords(engine), _) => {
            low_words::mul(engine, groups(context, product, sides)?, true)
        }
        (SequenceMethod::LowWords(engine), _) => {
            low_words::mul(engine, groups(context, product, sides)?, false)
        }
        (SequenceMethod::Karatsuba(quads), _) => {
            let quads_needed = karatsuba::scratch_quads(karatsuba::terms::runs(long.len()));
            let scratch = context.work_space(quads_needed * size_of::<Quad>())?;
            match wanted.modulus() {
                Some(modulus) => {
                    karatsuba::terms::mul(quads, scratch, product, sides, |sum| modulus.reduce(sum))
                }
                None => karatsuba::terms::mul(quads, scratch, product, sides, |sum| sum),
            }
            Ok(())
        }
        (SequenceMethod::Rows, Wanted::Residues(modulus)) => {
            plain::mul_by_rows(product, sides, |sum, x, y| {
                word::product(x, y).plus(Int192::signed(sum.to_i128())).residue(modulus)
            })
        }
        (SequenceMethod::Rows, _) => plain::mul_by_rows(product, sides, |sum, x, y| {
            let [sum, x, y] = [sum, x, y].map(|word| word.to_i128() as u64);
            x.wrapping_mul(y).wrapping_add(sum)
        }),
        // What is left is `SequenceMethod::Plain`.
        (_, Wanted::Residues(modulus)) => {
            plain::mul(product, sides, |sum, _| Ok(W::from_low_bits(sum.residue(modulus))))
        }
        (_, Wanted::Whole) => plain::mul(product, sides, narrow),
        (_, _) => plain::mul(product, sides, |sum, _| Ok(W::from_low_bits(sum.low as u64))),
    }
}

#[inline(always)]
fn groups<'a, W>(
    context: &'a mut Context,
    product: &'a mut [W],
    [long, short]: [&'a [W]; 2],
) -> Result<Groups<'a, W>> {
    Ok(Groups {
        product,
        long,
        short,
        scratch: context.work_space(window::scratch_bytes(long.len()))?,
    })
}

/// Coefficient number `index` as a word, if that holds it.
#[inline]
fn narrow<W: Word>(value: Int192, index: usize) -> Result<W> {
    match value.narrow() {
        Some(word) => Ok(word),
        None => Err(Error::Overflow { index }),
    }
}

/// The true coefficients of a·b, each as three limbs in two's complement. Neither factor is empty.
pub fn whole_coefficients<W: Word>(
    context: &mut Context,
    a: &[W],
    b: &[W],
) -> Result<Vec<[u64; 3]>> {
    let (sides, shape) = ordered(a, b, Wanted::Whole);
    let measured = MeasuredProduct::new(context, sides, shape)?;
    let method = measured.shape.method(&context.settings, measured.terms)?.method;
    let mut triples = zeros(product_len(a, b))?;
    match method {
        Method::Transform(strategy) => {
            let [a, b] = measured.sides().map(Measured::operand);
            strategy.convolve(context, a, b, Output::Whole(&mut triples))?;
        }
        Method::Direct(SequenceMethod::Plain) => {
            plain::mul(&mut triples, sides, |sum, _| Ok(sum.limbs()))?
        }
        Method::Direct(_) => {
            let mut words = zeros::<W>(triples.len())?;
            measured.write(context, &method, &mut words)?;
            triples
                .iter_mut()
                .zip(words)
                .for_each(|(triple, word)| *triple = Int192::signed(word.to_i128()).limbs());
        }
    }
    Ok(triples)
}
