//! Library Checker's "Partition Function": reads `N`, and prints the number of partitions of each of
//! 0, 1, …, N modulo 998244353 on one line.

use std::error::Error;
use std::io::{BufWriter, Write, read_to_string, stdin, stdout};

use exact_ntt::{Modulus, Poly};

fn main() -> Result<(), Box<dyn Error>> {
    let n: usize = read_to_string(stdin())?.trim().parse()?;
    let ring = Modulus::new(998_244_353)?;

    // The generating function is 1 / Π (1 − x^k). By Euler's pentagonal theorem that product has
    // the terms (−1)^k · x^(k(3k ± 1)/2).
    let mut euler = vec![0; n + 1];
    for k in 0..=n.isqrt() {
        for exponent in [(3 * k * k - k) / 2, (3 * k * k + k) / 2].into_iter().filter(|&e| e <= n) {
            euler[exponent] = if k % 2 == 0 { 1 } else { ring.neg(1) };
        }
    }
    let partitions = Poly::new(ring, euler).inverse_series(n + 1)?;

    // A polynomial stores no zeros at its top, so its terms are asked for by index.
    let mut output = BufWriter::new(stdout().lock());
    for i in 0..=n {
        write!(output, "{}{}", partitions.coefficient(i), if i < n { ' ' } else { '\n' })?;
    }
    Ok(output.flush()?)
}
