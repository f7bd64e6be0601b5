//! The middle product and the online product.

use exact_ntt::Error;
use exact_ntt::convolve::{self, Online};

use crate::MODULI;
use crate::support::products::{backends, modular_product, random};
use crate::support::{FRIENDLY, assert_same, on_each_backend};

#[test]
fn the_middle_is_a_part_of_the_product() {
    // As (short operand, result): by dot products, whole, in one cycle, and with either in blocks.
    let sizes = [
        (1, 1),
        (90, 6),
        (90, 7),
        (63, 66),
        (64, 65),
        (513, 512),
        (513, 513),
        (100, 3000),
        (3000, 100),
        (3140, 100),
        (5000, 7),
    ];
    for (short, count) in sizes {
        for m in [1, FRIENDLY, (1 << 31) - 1, u64::MAX] {
            let long = short + count - 1;
            for (a, b) in
                [(random(long, 1), random(short, 2)), (vec![m - 1; long], vec![m - 1; short])]
            {
                let expected = &modular_product(&a, &b, m)[short - 1..long];
                for mut context in backends() {
                    assert_same(&context.middle(&a, &b, m).unwrap(), expected, (short, count, m));
                }
                assert_same(&convolve::middle(&b, &a, m).unwrap(), expected, (short, count, m));
            }
        }
    }
    assert_eq!(convolve::middle(&[-1; 200], &[1; 100], 1000), Ok(vec![900; 101]));
    assert_eq!(convolve::middle(&[1], &[], 7), Ok(vec![]));
    assert_eq!(convolve::middle(&[1], &[], 0), Err(Error::ZeroModulus));
}

fn pushed(a: &[u64], b: &[u64], m: u64) -> Vec<u64> {
    let mut product = Online::new(m).unwrap();
    a.iter().zip(b).map(|(&x, &y)| product.push(x, y).unwrap()).collect()
}

#[test]
fn each_online_term_is_the_product_s() {
    on_each_backend(|| {
        for m in MODULI {
            // Long enough for three levels to drop their oldest blocks, and a fourth to start.
            let len = 4700;
            for (a, b) in [(random(len, 1), random(len, 2)), (vec![m - 1; len], vec![m - 1; len])] {
                assert_same(&pushed(&a, &b, m), &modular_product(&a, &b, m)[..len], m);
            }
        }
    });
    assert_eq!(Online::new(7).unwrap().push(-1, 3), Ok(4));
    assert_eq!(Online::new(-7).unwrap_err(), Error::NegativeModulus);
}
