//! Cyclic products in several dimensions whose terms overflow before they are folded.

use crate::backend::memory::{collect, try_collect};
use crate::bigint::BigInt;
use crate::convolve::{Grid, Summand};
use crate::error::{Error, Result};

macro_rules! summands {
    ($($integer:ty),*) => {$(
        impl Summand for $integer {
            #[inline]
            fn checked_copy(&self) -> Result<Self> {
                Ok(*self)
            }
            #[inline]
            fn checked_sum(&self, other: &Self) -> Result<Option<Self>> {
                Ok(self.checked_add(*other))
            }
            fn cyclic_unbounded(grids: [Grid<'_, Self>; 2], shape: &[usize]) -> Result<Vec<Self>> {
                cyclic_widened(grids, shape)
            }
        }
    )*};
}
summands!(u32, u64, usize, i32, i64, i128, u128);

impl Summand for BigInt {
    fn checked_copy(&self) -> Result<Self> {
        self.try_clone()
    }

    fn checked_sum(&self, other: &Self) -> Result<Option<Self>> {
        self.try_add(other).map(Some)
    }

    fn cyclic_unbounded([a, b]: [Grid<'_, Self>; 2], shape: &[usize]) -> Result<Vec<Self>> {
        a.exact_cyclic(b, shape)
    }
}

fn cyclic_widened<T>([a, b]: [Grid<'_, T>; 2], shape: &[usize]) -> Result<Vec<T>>
where
    T: Copy + Into<BigInt> + TryFrom<BigInt>,
{
    let widened = |grid: Grid<'_, T>| collect::<BigInt>(grid.values.iter().map(|&x| x.into()));
    let (x, y) = (widened(a)?, widened(b)?);
    let whole = Grid::new(&x, a.shape)?.exact_cyclic(Grid::new(&y, b.shape)?, shape)?;
    let narrow = |(index, value)| T::try_from(value).map_err(|_| Error::Overflow { index });
    try_collect(whole.into_iter().enumerate().map(narrow))
}
