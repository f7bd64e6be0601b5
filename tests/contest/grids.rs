//! Convolution in several dimensions.

use exact_ntt::convolve::Grid;
use exact_ntt::{BigInt, Error};

use crate::support::products::random;
use crate::support::{FRIENDLY, assert_same, check, message};

fn values(shape: &[usize], seed: u64) -> Vec<i64> {
    random(shape.iter().product(), seed).into_iter().map(|x| x as i64 >> 40).collect()
}

/// The product of the shape `wrap`, in which the indices wrap around.
fn by_definition(a: (&[i64], &[usize]), b: (&[i64], &[usize]), wrap: &[usize]) -> Vec<i64> {
    let mut product = vec![0; wrap.iter().product()];
    for (i, x) in a.0.iter().enumerate() {
        for (j, y) in b.0.iter().enumerate() {
            let (mut i, mut j, mut position, mut stride) = (i, j, 0, 1);
            for axis in (0..wrap.len()).rev() {
                position += (i % a.1[axis] + j % b.1[axis]) % wrap[axis] * stride;
                (i, j, stride) = (i / a.1[axis], j / b.1[axis], stride * wrap[axis]);
            }
            product[position] += x * y;
        }
    }
    product
}

fn agrees(left: &[usize], right: &[usize], wrap: &[usize], m: i64) {
    let (x, y) = (values(left, 1), values(right, 2));
    let (a, b) = (Grid::new(&x, left).unwrap(), Grid::new(&y, right).unwrap());
    let reduced = |values: &[i64]| values.iter().map(|x| x.rem_euclid(m)).collect::<Vec<_>>();
    let full = by_definition((&x, left), (&y, right), &a.full_shape(b).unwrap());
    assert_same(&a.exact(b).unwrap(), &full, (left, right));
    assert_same(&a.modular(b, m).unwrap(), &reduced(&full), (left, right, m));
    let cyclic = by_definition((&x, left), (&y, right), wrap);
    assert_same(&a.exact_cyclic(b, wrap).unwrap(), &cyclic, (left, right, wrap));
    assert_same(&a.cyclic(b, wrap, m).unwrap(), &reduced(&cyclic), (left, right, wrap, m));
}

#[test]
fn any_shapes_match_the_definition() {
    fn property(axes: Vec<(u8, u8, u8)>, rank: u8, modulus: u8) {
        let axes = &axes[..axes.len().min(usize::from(rank % 6))];
        let shape = |pick: fn(&(u8, u8, u8)) -> u8| {
            axes.iter().map(|axis| usize::from(pick(axis) % 4) + 1).collect::<Vec<_>>()
        };
        let m = [1, 7, 13, 12, FRIENDLY as i64][usize::from(modulus % 5)];
        agrees(&shape(|axis| axis.0), &shape(|axis| axis.1), &shape(|axis| axis.2), m);
    }
    check(150, property as fn(_, _, _));
    agrees(&[40, 51], &[9, 30], &[40, 51], i64::MAX);
    agrees(&[3, 0], &[2, 2], &[2, 2], 7);
    agrees(&[0, 2, 2, 2], &[2; 4], &[2; 4], 7);
    agrees(&[2, 5, 2, 65], &[2, 2, 1, 3], &[2, 5, 4, 65], FRIENDLY as i64);
}

#[test]
fn many_short_axes_stay_small() {
    // The full product would have 3^17 terms.
    let (x, y, m) = (values(&[2; 17], 1), values(&[2; 17], 2), FRIENDLY as i64);
    let (a, b) = (Grid::new(&x, &[2; 17]).unwrap(), Grid::new(&y, &[2; 17]).unwrap());
    assert!(a.cyclic(b, &[2; 17], m) == exact_ntt::convolve::xor(&x, &y, m));
}

#[test]
fn only_a_true_coefficient_overflows() {
    let grid = |values| Grid::new(values, &[1, 2]).unwrap();
    let (a, b) = (grid(&[i128::MAX, i128::MAX]), grid(&[2, -2]));
    assert_eq!(a.exact(b), Err(Error::Overflow { index: 0 }));
    assert_eq!(a.exact_cyclic(b, &[1, 2]), Ok(vec![0, 0]));
    let (a, b) =
        (Grid::new(&[0, 0, u32::MAX, 1], &[2, 2]).unwrap(), Grid::new(&[1], &[1, 1]).unwrap());
    assert_eq!(a.exact_cyclic(b, &[2, 1]), Err(Error::Overflow { index: 1 }));
    let big = [BigInt::from(u128::MAX), BigInt::from(1)];
    let column = Grid::new(&big, &[2, 1]).unwrap();
    let square = (&big[0] + &big[1]) * (&big[0] + &big[1]);
    assert_eq!(column.exact_cyclic(column, &[1, 1]), Ok(vec![square]));
}

#[test]
fn bad_shapes_are_refused() {
    assert_eq!(
        Grid::new(&[1; 5], &[2, 3]).unwrap_err(),
        Error::WrongLength { expected: 6, found: 5 }
    );
    assert!(Grid::<u32>::new(&[], &[1 << 31, 1 << 31, 1 << 31]).is_err());
    let (a, b) = (Grid::new(&[1, 2], &[2]).unwrap(), Grid::new(&[1, 2], &[1, 2]).unwrap());
    assert!(message(a.exact(b)).ends_with("numbers of axes: 1 and 2"));
    assert!(message(b.cyclic(b, &[2], 7)).ends_with("numbers of axes: 2 and 1"));
    assert_eq!(a.exact_cyclic(a, &[0]), Err(Error::ZeroLength));
    assert_eq!(a.modular(a, 0), Err(Error::ZeroModulus));
    assert!(message(b.cyclic(b, &[usize::MAX, 3], 7)).starts_with("out of memory"));
}
