//! Published values of ML-KEM, ML-DSA and two-adic fields, from the folder `EXACT_NTT_VECTORS`.

use std::path::Path;

use exact_ntt::{Negacyclic, Ntt, WideNtt};
use rug::Integer;

use crate::support::transforms::*;

type Polys = Vec<Vec<u64>>;

fn read(name: &str) -> String {
    let folder = std::env::var("EXACT_NTT_VECTORS").expect("EXACT_NTT_VECTORS names the folder");
    std::fs::read_to_string(Path::new(&folder).join(name)).unwrap()
}

fn polys(coefficients: impl Iterator<Item = u64>) -> Polys {
    coefficients.collect::<Vec<_>>().chunks_exact(256).map(<[_]>::to_vec).collect()
}

fn assert_maps<W: TestWord>(plan: &Negacyclic<W>, inputs: &Polys, outputs: &Polys) {
    assert!(inputs.len() >= 3 && inputs.len() == outputs.len());
    for (input, output) in inputs.iter().zip(outputs) {
        assert_eq!(&after(input, |values| plan.forward(values)), output);
        assert_eq!(&after(output, |values| plan.inverse(values)), input);
    }
}

/// `sums` + `matrix`·`vector`, all transformed.
fn add_product<W: TestWord>(
    plan: &Negacyclic<W>,
    sums: Polys,
    matrix: &Polys,
    vector: &Polys,
) -> Polys {
    let add_row = |sum: &mut [W], row: &[Vec<u64>]| {
        let mut terms = row.iter().zip(vector);
        terms.try_for_each(|(a, b)| plan.mul_add_transformed(sum, &words(a), &words(b)))
    };
    let rows = sums.iter().zip(matrix.chunks(vector.len()));
    rows.map(|(sum, row)| after(sum, |sum| add_row(sum, row))).collect()
}

fn reproduces_ml_kem<W: TestWord>(q: u64, text: &str) {
    let line = |number: usize| {
        let hex = text.lines().nth(number - 1).unwrap().rsplit(' ').next().unwrap();
        polys((0..hex.len()).step_by(6).flat_map(|at| {
            let pair = u32::from_str_radix(&hex[at..at + 6], 16).unwrap().swap_bytes() >> 8;
            [pair & 0xfff, pair >> 12].map(u64::from)
        }))
    };
    let plan = Negacyclic::new(256, W::of(q)).unwrap();
    for (input, output) in [(7, 9), (10, 11), (23, 24), (35, 36)] {
        assert_maps(&plan, &line(input), &line(output));
    }
    assert_eq!(add_product(&plan, line(11), &line(5), &line(9)), line(12));
}

#[test]
#[ignore = "needs EXACT_NTT_VECTORS"]
fn ml_kem_768() {
    on_each_kernel!(reproduces_ml_kem(3329u64, &read("ML-KEM-768.txt")));
}

fn reproduces_ml_dsa<W: TestWord>(q: u64, text: &str) {
    let field = |name: &str| {
        let rest = text.split_once(&format!("\n{name}: ")).unwrap().1;
        let numbers = rest.split_once("]]\n").unwrap().0.split(['[', ']', ',', ' ', '\n']);
        let numbers = numbers.filter(|number| !number.is_empty());
        polys(numbers.map(|number| number.parse::<i64>().unwrap().rem_euclid(q as i64) as u64))
    };
    let (plan, product) = (Negacyclic::new(256, W::of(q)).unwrap(), field("aHat * s1Hat"));
    assert_maps(&plan, &field("s1"), &field("s1Hat"));
    assert_maps(&plan, &field("NTTInverse(aHat * s1Hat)"), &product);
    assert_eq!(add_product(&plan, vec![vec![0; 256]; 4], &field("aHat"), &field("s1Hat")), product);
}

#[test]
#[ignore = "needs EXACT_NTT_VECTORS"]
fn ml_dsa_44() {
    on_each_kernel!(reproduces_ml_dsa(8_380_417u64, &read("keygen-ML-DSA-44.txt")));
}

#[test]
#[ignore = "needs EXACT_NTT_VECTORS"]
fn two_adic_roots() {
    let text = read("two_adic_roots.txt");
    for (name, p) in
        [("Goldilocks", GOLDILOCKS), ("BabyBear", BABY_BEAR), ("KoalaBear", KOALA_BEAR)]
    {
        let record = text.split_once(&format!("field = {name}\n")).unwrap().1;
        for bits in 0..=(p - 1).trailing_zeros() {
            let rest = record.split_once(&format!("root[{bits}] = ")).unwrap().1;
            let root: u64 = rest.lines().next().unwrap().parse().unwrap();
            assert_eq!(exact_ntt::modular::root_of_unity(1 << bits, p), Ok(root));
            if (1..=16).contains(&bits) {
                let mut x = vec![0; 1 << bits];
                x[1] = 1;
                assert_eq!(after(&x, |x| Ntt::new(1 << bits, p)?.forward(x))[1], root);
            }
        }
    }
}

#[test]
#[ignore = "needs EXACT_NTT_VECTORS"]
fn two_adic_roots_of_curves() {
    let text = read("two_adic_roots.txt");
    for name in ["BN254_Fr", "BLS12_381_Fr"] {
        let record = text.split_once(&format!("field = {name}\n")).unwrap().1;
        let number = |key: &str| -> Integer {
            let rest = record.split_once(&format!("{key} = ")).unwrap().1;
            rest.lines().next().unwrap().parse().unwrap()
        };
        for bits in 0..=number("two_adicity").to_u32().unwrap() {
            let plan = WideNtt::<4>::new(1 << bits, to_limbs(&number("modulus"))).unwrap();
            assert_eq!(plan.root(), to_limbs(&number(&format!("root[{bits}]"))));
        }
    }
}
