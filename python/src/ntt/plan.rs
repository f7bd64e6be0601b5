//! The library's three kinds of cyclic plan behind one interface, along any axis of an array.
//!
//! In row-major order, an array with a chosen axis of length n is a run of *blocks*. Each is a
//! matrix of n rows, as wide as the later axes together, and its columns are what is transformed.
//! Along the last axis, a block is one column.

use exact_ntt::{BigInt, Modulus, Ntt, Order, Result, TransformError, WideNtt};

use crate::interrupt::Progress;
use crate::values::{ResidueWord, Values, collect, reserve, residue, try_collect};

/// What to do to each column.
#[derive(Clone, Copy)]
pub enum Direction {
    Forward,
    Inverse,
    /// From values at the powers of the root to this many values, on a coset.
    Extend(usize),
}

pub struct Request<'a> {
    pub direction: Direction,
    /// The number of columns in a block, at least 1.
    pub width: usize,
    /// The coset's, or none for the powers of the root themselves.
    pub shift: Option<&'a BigInt>,
    /// That of the transformed side.
    pub order: Order,
}

/// A plan, whatever its elements.
pub trait AnyPlan: Send + Sync {
    fn root_value(&self) -> BigInt;

    fn apply(&self, values: &Values<'_>, request: &Request<'_>) -> Result<Values<'static>>;
}

/// A plan for one type of element.
pub trait TypedPlan: Sized + Send + Sync {
    type Element: Copy;

    fn create(len: usize, prime: &BigInt, root: Option<&BigInt>) -> Result<Self>;

    /// Its length, its prime and its root.
    fn parameters(&self) -> (usize, BigInt, BigInt);

    /// Elements that are congruent to the values.
    fn read(&self, values: &Values<'_>) -> Result<Vec<Self::Element>>;

    fn write(elements: Vec<Self::Element>) -> Result<Values<'static>>;

    /// Transforms one column, on a coset or else in the given order.
    fn column(
        &self,
        column: &mut [Self::Element],
        is_inverse: bool,
        shift: Option<Self::Element>,
        order: Order,
    ) -> Result<()>;

    /// Transforms every column of a block at once, if the library can.
    fn block(&self, _: &mut [Self::Element], _: bool, _: &Request<'_>) -> Option<Result<()>> {
        None
    }

    /// Extends every column of a block at once, if the library can.
    fn extend_block(
        &self,
        _: &[Self::Element],
        _: &Self,
        _: Self::Element,
        _: &Request<'_>,
    ) -> Option<Result<Vec<Self::Element>>> {
        None
    }
}

/// The body of [`TypedPlan::column`]. `Ntt` and `WideNtt` have the same methods, but no trait.
macro_rules! transform_column {
    ($plan:ident, $column:ident, $is_inverse:ident, $shift:ident, $order:ident) => {
        match ($is_inverse, $shift, $order == Order::Natural) {
            (false, Some(shift), _) => $plan.forward_coset($column, shift),
            (true, Some(shift), _) => $plan.inverse_coset($column, shift),
            (false, None, true) => $plan.forward($column),
            (true, None, true) => $plan.inverse($column),
            (false, None, false) => $plan.forward_bit_reversed($column),
            (true, None, false) => $plan.inverse_bit_reversed($column),
        }
    };
}

impl<W: ResidueWord> TypedPlan for Ntt<W> {
    type Element = W;

    fn create(len: usize, prime: &BigInt, root: Option<&BigInt>) -> Result<Self> {
        let prime = Modulus::new(prime.try_into()?)?;
        let word = W::low_bits(prime.value());
        match root {
            Some(root) => Self::with_root(len, word, W::low_bits(residue(root, prime))),
            None => Self::new(len, word),
        }
    }

    fn parameters(&self) -> (usize, BigInt, BigInt) {
        (self.len(), BigInt::from(self.prime().into()), BigInt::from(self.root().into()))
    }

    fn read(&self, values: &Values<'_>) -> Result<Vec<W>> {
        values.congruent(Modulus::new(self.prime().into())?)
    }

    fn write(elements: Vec<W>) -> Result<Values<'static>> {
        Ok(W::into_values(elements))
    }

    fn column(
        &self,
        column: &mut [W],
        is_inverse: bool,
        shift: Option<W>,
        order: Order,
    ) -> Result<()> {
        transform_column!(self, column, is_inverse, shift, order)
    }

    fn block(&self, rows: &mut [W], is_inverse: bool, request: &Request<'_>) -> Option<Result<()>> {
        let transform = if is_inverse { Self::inverse_columns } else { Self::forward_columns };
        request.shift.is_none().then(|| transform(self, rows, request.width, request.order))
    }

    fn extend_block(
        &self,
        rows: &[W],
        target: &Self,
        shift: W,
        request: &Request<'_>,
    ) -> Option<Result<Vec<W>>> {
        Some(self.extend_columns(rows, request.width, target, shift, request.order))
    }
}

/// The limbs of a value that is not negative and fits them.
fn padded<const N: usize>(value: &BigInt) -> [u64; N] {
    std::array::from_fn(|index| value.limbs().get(index).copied().unwrap_or(0))
}

/// Limbs that are congruent to the value.
fn congruent_limbs<const N: usize>(value: &BigInt, prime: &BigInt) -> Result<[u64; N]> {
    let fits = !value.is_negative() && value.limbs().len() <= N;
    Ok(if fits { padded(value) } else { padded(&value.rem_euclid(prime)?) })
}

impl<const N: usize> TypedPlan for WideNtt<N> {
    type Element = [u64; N];

    fn create(len: usize, prime: &BigInt, root: Option<&BigInt>) -> Result<Self> {
        match root {
            Some(root) => Self::with_root(len, padded(prime), congruent_limbs(root, prime)?),
            None => Self::new(len, padded(prime)),
        }
    }

    fn parameters(&self) -> (usize, BigInt, BigInt) {
        (
            self.len(),
            BigInt::from_limbs(self.prime().into()),
            BigInt::from_limbs(self.root().into()),
        )
    }

    fn read(&self, values: &Values<'_>) -> Result<Vec<[u64; N]>> {
        let prime = BigInt::from_limbs(self.prime().into());
        try_collect(values.as_big()?.iter().map(|value| congruent_limbs(value, &prime)))
    }

    fn write(elements: Vec<[u64; N]>) -> Result<Values<'static>> {
        let integer = |limbs: [u64; N]| collect(limbs.into_iter()).map(BigInt::from_limbs);
        Ok(try_collect(elements.into_iter().map(integer))?.into())
    }

    fn column(
        &self,
        column: &mut [[u64; N]],
        is_inverse: bool,
        shift: Option<[u64; N]>,
        order: Order,
    ) -> Result<()> {
        transform_column!(self, column, is_inverse, shift, order)
    }
}

impl<P: TypedPlan> AnyPlan for P {
    fn root_value(&self) -> BigInt {
        self.parameters().2
    }

    fn apply(&self, values: &Values<'_>, request: &Request<'_>) -> Result<Values<'static>> {
        let element = |x: &BigInt| self.read(&std::slice::from_ref(x).into()).map(|one| one[0]);
        let shift = request.shift.map(element).transpose()?;
        let mut elements = self.read(values)?;
        match request.direction {
            Direction::Forward => transform(self, &mut elements, false, shift, request)?,
            Direction::Inverse => transform(self, &mut elements, true, shift, request)?,
            Direction::Extend(len) => {
                let (zero, one) = (element(&BigInt::ZERO)?, element(&1.into())?);
                elements = extend(self, elements, len, [zero, shift.unwrap_or(one)], request)?;
            }
        }
        P::write(elements)
    }
}

/// Transforms every column of every block, in place.
fn transform<P: TypedPlan>(
    plan: &P,
    elements: &mut [P::Element],
    is_inverse: bool,
    shift: Option<P::Element>,
    request: &Request<'_>,
) -> Result<()> {
    let (len, width) = (plan.parameters().0, request.width);
    // The library's cosets are in natural order, so their bit reversal is done here.
    let reverses = shift.is_some() && request.order == Order::BitReversed;
    let transform_column = |column: &mut [P::Element]| {
        if reverses && is_inverse {
            reverse_bits(column)?;
        }
        plan.column(column, is_inverse, shift, request.order)?;
        if reverses && !is_inverse { reverse_bits(column) } else { Ok(()) }
    };
    let mut progress = Progress::default();
    for block in elements.chunks_mut(len * width) {
        progress.add(block.len())?;
        if width == 1 {
            transform_column(block)?;
        } else if let Some(outcome) = plan.block(block, is_inverse, request) {
            outcome?;
        } else {
            for start in 0..width {
                let mut column = collect(block[start..].iter().step_by(width).copied())?;
                transform_column(&mut column)?;
                block[start..].iter_mut().step_by(width).zip(column).for_each(|(to, x)| *to = x);
                progress.add(len)?;
            }
        }
    }
    Ok(())
}

/// Extends every column of every block to `target_len` values.
fn extend<P: TypedPlan>(
    plan: &P,
    mut elements: Vec<P::Element>,
    target_len: usize,
    [zero, shift]: [P::Element; 2],
    request: &Request<'_>,
) -> Result<Vec<P::Element>> {
    let ((len, prime, _), width) = (plan.parameters(), request.width);
    if target_len < len {
        return Err(TransformError::ShortTarget { len, target: target_len }.into());
    }
    let target = P::create(target_len, &prime, None)?;
    let (mut extended, mut progress) = (Vec::new(), Progress::default());
    for block in elements.chunks_mut(len * width) {
        let rows = match plan.extend_block(block, &target, shift, request) {
            Some(rows) => rows?,
            None => {
                // Interpolate, append rows of zeros, and evaluate on the longer coset.
                let plain = Request { shift: None, order: Order::Natural, ..*request };
                transform(plan, block, true, None, &plain)?;
                let indices = 0..target_len.saturating_mul(width);
                let mut rows = collect(indices.map(|index| *block.get(index).unwrap_or(&zero)))?;
                transform(&target, &mut rows, false, Some(shift), request)?;
                rows
            }
        };
        progress.add(rows.len())?;
        if extended.is_empty() {
            extended = rows;
        } else {
            reserve(&mut extended, rows.len())?;
            extended.extend(rows);
        }
    }
    Ok(extended)
}

/// Swaps each value with that at the index whose bits are its own in reverse. The length is a
/// power of two.
fn reverse_bits<T>(values: &mut [T]) -> Result<()> {
    let len = values.len();
    let mut progress = Progress::default();
    for index in 1..len {
        progress.add(1)?;
        let partner = index.reverse_bits() >> (usize::BITS - len.ilog2());
        if index < partner {
            values.swap(index, partner);
        }
    }
    Ok(())
}
