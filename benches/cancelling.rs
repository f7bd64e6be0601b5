//! How long each slow call can keep a user waiting after it is cancelled.
//!
//! A call runs for some seconds under a check that notes the time. The longest gap between two
//! checks, or between the last and the return, must stay below half a second. It needs about 8 GB.
//!
//! `cargo bench --bench cancelling [-- WORD]` runs the calls whose text holds the word.

use std::process::ExitCode;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use exact_ntt::complex::{Dft, Shape, check_convolution, check_product};
use exact_ntt::modular::ntt_primes;
use exact_ntt::{
    BigInt, BigModulus, CollapsibleSet, Context, Error, Grid, Integers, Modulus, Negacyclic, Ntt,
    Order, Poly, Result, RnsRing, WideNtt, convolve, crt, find_recurrence, recurrence_term,
    shift_samples,
};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

const TARGET: Duration = Duration::from_millis(500);
const CANCELLED_AFTER: Duration = Duration::from_secs(4);
const FRIENDLY: u64 = 998_244_353;
const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;
const MERSENNE: u64 = (1 << 61) - 1;

/// The longest time that `call` went without a check.
fn longest_gap(call: impl FnOnce() -> Result<()>) -> Duration {
    let start = Instant::now();
    let gaps = Arc::new(Mutex::new((start, Duration::ZERO)));
    let note = move |gaps: &Mutex<(Instant, Duration)>| {
        let (last, longest) = &mut *gaps.lock().unwrap();
        (*last, *longest) = (Instant::now(), last.elapsed().max(*longest));
        *longest
    };
    let (mut context, shared) = (Context::new().unwrap(), Arc::clone(&gaps));
    context.set_cancel_check(Some(Arc::new(move || {
        note(&shared);
        start.elapsed() > CANCELLED_AFTER
    })));
    context.install();
    let result = call();
    let longest = note(&gaps);
    assert!(matches!(result, Ok(()) | Err(Error::Cancelled)), "{result:?}");
    Context::new().unwrap().install();
    longest
}

/// Prints each call's longest gap, and counts those over the target.
macro_rules! time {
    ($late:ident; $($call:expr;)+) => {$(
        let text = stringify!($call);
        if std::env::args().skip(1).all(|word| word == "--bench" || text.contains(&word)) {
            let mut result = None;
            let gap = longest_gap(|| $call.map(|value| result = Some(value)));
            println!("{:5} ms  {text}", gap.as_millis());
            $late += usize::from(gap > TARGET);
        }
    )+};
}

fn words(len: usize, modulus: u64) -> Vec<u64> {
    let mut rng = StdRng::seed_from_u64(len as u64);
    (0..len).map(|_| rng.next_u64() % modulus).collect()
}

fn integer(limbs: usize) -> BigInt {
    BigInt::from_limbs(words(limbs, u64::MAX)) | 1
}

fn integers(count: usize, limbs: usize) -> Vec<BigInt> {
    let all = words(count * limbs, u64::MAX);
    all.chunks(limbs).map(|limbs| BigInt::from_limbs(limbs.to_vec())).collect()
}

fn on_integers() -> Result<usize> {
    let [huge, long, medium, short, few, word] =
        [50_000_000, 5_000_000, 3000, 300, 20, 1].map(integer);
    let (text, three, mut late) = ("7".repeat(500_000_000), BigInt::from(3), 0);
    let (moduli, product) = (integers(2_000_000, 1), long.pow(2)?);
    time! { late;
        huge.try_mul(&huge);
        huge.try_mul(&short);
        huge.try_mul(&few);
        huge.div_rem(&long);
        huge.div_rem(&few);
        huge.div_rem(&word);
        huge.to_str_radix(10);
        huge.to_str_radix(8);
        text.parse::<BigInt>();
        BigInt::from_str_radix(&text, 8);
        huge.isqrt();
        huge.gcd(&long);
        three.pow(2_000_000_000);
        three.pow_mod(&long, &medium);
        three.pow_mod(&long, &few);
        three.pow_mod(&long, &word);
        BigInt::factorial(300_000_000);
        BigInt::binomial(3_000_000_000, 1_000_000_000);
        BigInt::binomial(1 << 60, 50_000_000);
        BigInt::fibonacci(5_000_000_000);
        ((BigInt::ONE << 216_091) - 1).is_probable_prime();
        (BigInt::ONE << 200_000).next_prime();
        long.iroot(5);
        BigInt::try_product((1..100_000_000).map(BigInt::from));
        crt::solve_big(&vec![BigInt::ZERO; moduli.len()], &moduli);
        check_product(&long, &long, &product);
    }
    Ok(late)
}

fn on_sequences() -> Result<usize> {
    let (long, small, mut late) = (words(1 << 26, u64::MAX), words(1 << 26, 1000), 0);
    let (part, wide, wider) = (&small[..1 << 23], integers(2_000_000, 8), integers(100_000, 200));
    let doubles: Vec<i128> = part.iter().map(|&x| i128::from(x) << 60).collect();
    let (square, cube) = (Grid::new(part, &[2048, 4096])?, Grid::new(part, &[2; 23])?);
    let full = convolve::exact(part, part)?;
    time! { late;
        convolve::modular(&long, &long, MERSENNE);
        convolve::modular(&long, &long[..30], MERSENNE);
        convolve::modular(&long, &long[..200_000], 2);
        convolve::exact(&small, &small);
        convolve::exact(&small, &small[..60]);
        convolve::wrapping(&long, &long[..30]);
        convolve::middle(&long, &long[5..], MERSENNE);
        convolve::negacyclic(&long, &long, 1000, MERSENNE);
        convolve::xor(&long, &long, u64::MAX - 1);
        convolve::subset(part, part, FRIENDLY);
        convolve::exact(&doubles, &vec![1 << 20; 1 << 23]);
        convolve::exact(&wide, &wide);
        convolve::exact(&wide, &wide[..5]);
        convolve::exact(&wider, &wider);
        square.exact_cyclic(square, &[2000, 2000]);
        cube.cyclic(cube, &[2; 23], FRIENDLY);
        check_convolution(part, part, &full, Shape::Linear, None);
    }
    Ok(late)
}

fn on_plans() -> Result<usize> {
    let (mut values, mut late) = (words(1 << 27, u64::MAX), 0);
    let (plan, rows) = (Ntt::new(1 << 27, GOLDILOCKS)?, Ntt::new(1 << 21, GOLDILOCKS)?);
    let bn254 = [
        0x43e1_f593_f000_0001,
        0x2833_e848_79b9_7091,
        0xb850_45b6_8181_585d,
        0x3064_4e72_e131_a029,
    ];
    let ring = RnsRing::new(1 << 18, &ntt_primes(60, 1 << 19, 100)?)?;
    let poly = ring.from_residues(&values[..100 << 18])?;
    time! { late;
        Ntt::new(1 << 27, GOLDILOCKS);
        plan.forward_coset(&mut values, 7);
        plan.inverse(&mut values);
        rows.forward_columns(&mut values, 64, Order::Natural);
        rows.extend(&values[..1 << 21], &plan, 7);
        Ntt::new(3 << 23, GOLDILOCKS)?.forward(&mut values[..3 << 23]);
        Negacyclic::new(1 << 26, GOLDILOCKS)?.mul(&values[..1 << 26], &values[1 << 26..]);
        Negacyclic::new(1 << 25, FRIENDLY)?.mul(&values[..1 << 25], &values[..1 << 25]);
        WideNtt::new(1 << 25, bn254)?.forward_coset(values.as_chunks_mut().0, [5, 0, 0, 0]);
        Dft::new(10_000_000)?.forward(&mut vec![1.0.into(); 10_000_000]);
        poly.try_mul(&poly);
        poly.to_centered();
        poly.scale_rounded(&3.into(), &7.into(), &ring);
    }
    Ok(late)
}

fn on_polynomials() -> Result<usize> {
    let mut late = 0;
    for prime in [FRIENDLY, MERSENNE] {
        let (ring, values) = (Modulus::new(prime)?, words(20_000_000, prime));
        let poly = |len: usize| Poly::new(ring, [&[1], &values[len / 8..len]].concat());
        let [long, part, medium, short] = [20_000_000, 3_000_000, 30_000, 40].map(poly);
        let points: Vec<u64> = (1..=3_000_000).collect();
        time! { late;
            long.log_series(20_000_000)?.exp_series(20_000_000);
            short.inverse_series(50_000_000);
            short.pow_series(1 << 40, 50_000_000);
            long.div_rem(&short);
            long.gcd(&part);
            long.evaluate_many(&points[..30]);
            short.evaluate_many(&values);
            long.taylor_shift(&5);
            long.evaluate_geometric(&3, &5, 20_000_000);
            Poly::interpolate(ring, &points, &values[..points.len()]);
            part.compose_series(&part, 3_000_000);
            medium.factor();
            shift_samples(ring, &values, &5, 20_000_000);
            find_recurrence(ring, &values);
            recurrence_term(ring, &points, &points, u64::MAX);
        }
    }
    let (ring, values) = (Modulus::new(FRIENDLY)?, words(1 << 23, FRIENDLY));
    let root = exact_ntt::modular::root_of_unity(1 << 23, FRIENDLY)?;
    time! { late; CollapsibleSet::from_root(ring, root, 1 << 23)?.interpolate(&values); }
    Ok(late)
}

fn on_big_coefficients() -> Result<usize> {
    let (field, mut late) = (BigModulus::new((BigInt::from(1) << 255) - 19)?, 0);
    let [long, short] = [5_000_000, 20].map(|len| Poly::new(field.clone(), integers(len, 4)));
    let [f, g] =
        [(1_000_000, 1), (3, 1_000_000)].map(|(n, limbs)| Poly::new(Integers, integers(n, limbs)));
    let (line, square) = (Poly::new(Integers, vec![1.into(), (-2).into()]), g.pow(2)?);
    let large_field = BigModulus::new((BigInt::from(1) << 44_497) - 1)?;
    time! { late;
        long.inverse_series(5_000_000);
        long.div_rem(&short);
        long.taylor_shift(&5.into());
        long.evaluate_many(short.coefficients());
        long.integral();
        Poly::new(large_field.clone(), integers(9, 1)).gcd(&Poly::one(large_field));
        f.taylor_shift(&5.into());
        f.evaluate_many(&f.coefficients()[..100]);
        f.gcd(&f.derivative()?);
        square.gcd(&g.try_mul(&line)?);
        line.inverse_series(200_000);
        line.pow(150_000);
        Poly::interpolate(Integers, &f.coefficients()[..3000], &f.coefficients()[..3000]);
    }
    Ok(late)
}

fn main() -> Result<ExitCode> {
    let groups = [on_integers, on_sequences, on_plans, on_polynomials, on_big_coefficients];
    let late = groups.into_iter().map(|group| group()).sum::<Result<usize>>()?;
    println!("{late} calls went more than {TARGET:?} without a check");
    Ok(if late == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
