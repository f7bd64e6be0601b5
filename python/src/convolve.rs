//! Linear convolution and correlation in any number of dimensions, and convolution of bit masks.

use std::ops::Range;

use exact_ntt::convolve::{self as library, Grid};
use exact_ntt::{Error, Ring};
use pyo3::prelude::*;

use crate::call::run;
use crate::failure::{Result, value_error};
use crate::input::{Input, common_modulus};
use crate::interrupt::{Progress, STRIDE};
use crate::modulus::Mod;
use crate::object::Object;
use crate::output::Form;
use crate::scalar::choice;
use crate::values::{Values, collect, reduce_all, with_elements};

/// Which part of the full product is wanted, as in `scipy.signal`.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Full,
    Same,
    Valid,
}

impl Mode {
    fn parse(name: &str) -> Result<Self> {
        match name {
            "full" => Ok(Self::Full),
            "same" => Ok(Self::Same),
            "valid" => Ok(Self::Valid),
            _ => Err(value_error(format!(
                "mode is '{name:.40}'; it must be 'full', 'same' or 'valid'"
            ))),
        }
    }

    /// The indices that are kept on an axis where the operands have the lengths m and n.
    fn window(self, m: usize, n: usize) -> Range<usize> {
        match self {
            _ if m == 0 || n == 0 => 0..0,
            Self::Full => 0..m + n - 1,
            Self::Same => (n - 1) / 2..(n - 1) / 2 + m,
            Self::Valid => m.min(n) - 1..m.max(n),
        }
    }

    fn check(self, a: &[usize], b: &[usize]) -> Result<()> {
        if a.len() != b.len() {
            let (a, b) = (a.len(), b.len());
            return Err(value_error(format!("a and b have different dimensions, {a} and {b}")));
        }
        let covers = |a: &[usize], b: &[usize]| a.iter().zip(b).all(|(m, n)| m >= n);
        let is_empty = a.contains(&0) || b.contains(&0);
        if self == Self::Valid && !is_empty && !covers(a, b) && !covers(b, a) {
            return Err(value_error(format!(
                "in 'valid' mode, one operand must be at least as large as the other on every \
                 axis; their shapes are {a:?} and {b:?}"
            )));
        }
        Ok(())
    }
}

/// The exact convolution of `a` and `b`: c[k] is the sum of a[i] * b[k - i].
///
/// The operands are sequences or arrays of integers, with the same number of dimensions. `mode` is
/// "full", "same" (the shape of `a`, centred) or "valid" (where they overlap wholly), as in
/// scipy.signal. With `mod`, any positive integer, the results lie in range(mod).
///
/// Lists give lists. Arrays give int64 arrays; uint64 or object ones where `mod` needs them; and
/// object ones from object input. `dtype` asks for an array of another integer type, or of object.
/// A value that does not fit raises OverflowError. Residues from galois or python-flint bring their
/// own `mod`.
///
/// >>> convolve([1, 2, 3], [4, 5])
/// [4, 13, 22, 15]
/// >>> convolve([1, 2, 3], [-4, 5], "valid", mod=7)
/// [4, 5]
/// >>> convolve([[1, 1], [0, 10**20]], [[1, -1]])
/// [[1, 0, -1], [0, 100000000000000000000, -100000000000000000000]]
#[pyfunction]
#[pyo3(signature = (a, b, mode="full", *, r#mod=None, dtype=None))]
pub fn convolve<'py>(
    a: &Object<'py>,
    b: &Object<'py>,
    #[pyo3(from_py_with = choice)] mode: &str,
    r#mod: Option<Mod>,
    dtype: Option<&Object<'py>>,
) -> Result<Object<'py>> {
    Linear { mode: Mode::parse(mode)?, reverses: false }.call(a, b, r#mod, dtype)
}

/// The exact cross-correlation: the dot product of `b` with `a` at every shift.
///
/// It is `convolve` with `b` reversed on every axis, and takes the same arguments. The default
/// mode is "full", as in scipy.signal and unlike numpy's.
///
/// >>> correlate([1, 2, 3, 4], [1, 10], "valid")
/// [21, 32, 43]
#[pyfunction]
#[pyo3(signature = (a, b, mode="full", *, r#mod=None, dtype=None))]
pub fn correlate<'py>(
    a: &Object<'py>,
    b: &Object<'py>,
    #[pyo3(from_py_with = choice)] mode: &str,
    r#mod: Option<Mod>,
    dtype: Option<&Object<'py>>,
) -> Result<Object<'py>> {
    Linear { mode: Mode::parse(mode)?, reverses: true }.call(a, b, r#mod, dtype)
}

/// A convolution, or a correlation if it `reverses` its second operand.
struct Linear {
    mode: Mode,
    reverses: bool,
}

impl Linear {
    fn call<'py>(
        &self,
        a: &Object<'py>,
        b: &Object<'py>,
        modulus: Option<Mod>,
        dtype: Option<&Object<'py>>,
    ) -> Result<Object<'py>> {
        let py = a.py();
        // One object for both is read once, and the library then sees a square.
        let second = if a.is(b) { None } else { Some(b) };
        let a = Input::new(a, "a")?;
        let b = second.map(|b| Input::new(b, "b")).transpose()?;
        let b = b.as_ref().unwrap_or(&a);
        self.mode.check(&a.shape, &b.shape)?;
        let (modulus, form) = Form::of_product(py, [&a, b], modulus, dtype)?;
        let modulus = modulus.as_ref();

        let (x, y, shapes) = (a.values(), b.values(), [&a.shape[..], &b.shape[..]]);
        let axes = || shapes[0].iter().zip(shapes[1]);
        let shape: Vec<usize> = axes().map(|(&m, &n)| self.mode.window(m, n).len()).collect();
        // The full product of a row and a column is far larger than either.
        let volume = axes().fold(1usize, |volume, (m, n)| volume.saturating_mul(m + n));
        let words = volume.max(x.words() + y.words()).saturating_mul(modulus.map_or(1, Mod::words));
        let product = run(py, words, || {
            let y = if self.reverses { y.reversed()? } else { y };
            let mut product = full_product(&x, &y, shapes, modulus)?;
            if self.mode != Mode::Full {
                with_elements!(&mut product, values => crop(values.to_mut(), shapes, self.mode)?);
            }
            Ok(product)
        })?;
        form.build(py, product, &shape)
    }
}

/// The whole product of arrays of these `shapes`, in the narrowest arithmetic that is exact.
fn full_product(
    a: &Values<'_>,
    b: &Values<'_>,
    shapes: [&[usize]; 2],
    modulus: Option<&Mod>,
) -> exact_ntt::Result<Values<'static>> {
    fn grids<'a, T>(
        a: &'a [T],
        b: &'a [T],
        shapes: [&'a [usize]; 2],
    ) -> exact_ntt::Result<(Grid<'a, T>, Grid<'a, T>)> {
        Ok((Grid::new(a, shapes[0])?, Grid::new(b, shapes[1])?))
    }
    let is_flat = shapes[0].len() <= 1;

    Ok(match modulus {
        None => {
            if let (Some(a), Some(b)) = (a.signed()?, b.signed()?) {
                let product = match is_flat {
                    true => library::exact(&a, &b),
                    false => grids(&a, &b, shapes).and_then(|(a, b)| a.exact(b)),
                };
                // A value beyond `i64` is no error yet: it may be cropped, or fit the result's form.
                if !matches!(product, Err(Error::Overflow { .. })) {
                    return Ok(product?.into());
                }
            }
            grids(&a.as_big()?, &b.as_big()?, shapes).and_then(|(a, b)| a.exact(b))?.into()
        }
        Some(&Mod::Word(modulus)) => match (a, b, i64::try_from(modulus.value())) {
            (Values::I64(a), Values::I64(b), Ok(signed)) if is_flat => {
                library::modular(a, b, signed)?.into()
            }
            _ => {
                let (a, b) = (a.congruent::<u64>(modulus)?, b.congruent(modulus)?);
                grids(&a, &b, shapes).and_then(|(a, b)| a.modular(b, modulus.value()))?.into()
            }
        },
        Some(modulus) if is_flat && modulus.is_wrapping() => {
            library::wrapping(&a.wrapped()?, &b.wrapped()?)?.into()
        }
        Some(Mod::Big(ring)) => {
            let (a, b) = (a.reduced(ring)?, b.reduced(ring)?);
            if is_flat {
                return Ok(ring.convolve(&a, &b)?.into());
            }
            let product = grids(&a, &b, shapes).and_then(|(a, b)| a.exact(b))?;
            reduce_all(product, ring)?.into()
        }
    })
}

/// Keeps the part of a full product that the mode asks for, one axis after another.
fn crop<T>(values: &mut Vec<T>, [a, b]: [&[usize]; 2], mode: Mode) -> Result<()> {
    if values.is_empty() {
        return Ok(());
    }
    // The number of values for each index of the current axis.
    let mut stride = 1;
    let mut progress = Progress::default();
    for (&m, &n) in a.iter().zip(b).rev() {
        let (window, block) = (mode.window(m, n), (m + n - 1) * stride);
        let kept = window.start * stride..window.end * stride;
        let mut end = 0;
        for start in (0..values.len()).step_by(block) {
            for part in kept.clone().step_by(STRIDE) {
                let part = part..kept.end.min(part + STRIDE);
                progress.add(part.len())?;
                for index in part {
                    values.swap(end, start + index);
                    end += 1;
                }
            }
        }
        values.truncate(end);
        stride = kept.len();
    }
    // An array takes over the vector, so a small part must not hold on to the whole.
    if values.len() < values.capacity() / 3 {
        *values = collect(values.drain(..))?;
    }
    Ok(())
}

/// A convolution over bit masks: c[k] is the sum of a[i] * b[j], modulo `mod`, where i op j is k.
///
/// `op` is "xor", "and", "or", or "subset" for the "or" of masks that share no bit. The operands
/// are padded with zeros to a power of two. `mod` is below 2**64.
///
/// >>> bitwise_convolve([1, 2, 3, 4], [5, 6, 7, 8], "xor", mod=998244353)
/// [70, 68, 62, 60]
#[pyfunction]
#[pyo3(signature = (a, b, op, *, r#mod))]
pub fn bitwise_convolve<'py>(
    a: &Object<'py>,
    b: &Object<'py>,
    #[pyo3(from_py_with = choice)] op: &str,
    r#mod: Mod,
) -> Result<Object<'py>> {
    let product = match op {
        "xor" => library::xor::<u64>,
        "and" => library::and,
        "or" => library::or,
        "subset" => library::subset,
        _ => {
            return Err(value_error(format!(
                "op is '{op:.40}'; it must be 'xor', 'and', 'or' or 'subset'"
            )));
        }
    };
    let Mod::Word(modulus) = r#mod else {
        return Err(value_error("mod must be below 2**64 for a bitwise convolution"));
    };
    let (py, a, b) = (a.py(), Input::flat(a, "a")?, Input::flat(b, "b")?);
    common_modulus(Some(Mod::Word(modulus)), &[&a, &b])?;
    let (x, y) = (a.values(), b.values());
    let values = run(py, x.words() + y.words(), || {
        Ok(product(&x.congruent(modulus)?, &y.congruent(modulus)?, modulus.value())?)
    })?;
    Form::usual(py, a.origin.max(b.origin), Some(&r#mod)).build_flat(py, values.into())
}
