//! `mul`, `div` and `pow`.

use rug::Integer;
use rug::ops::Pow;

use crate::harness::{Folder, random_integers, run};

#[test]
fn results_equal_rugs() {
    for (seed, bits) in [1, 64, 1000, 400_000].into_iter().enumerate() {
        let a = random_integers(seed as u64, 1, 2 * bits).remove(0);
        let b = random_integers(9, 1, bits).remove(0) | 1u8;
        let folder = Folder::new().with("a", a.to_string()).with("b", format!("{b:#x}"));
        let product = Integer::from(&a * &b);
        folder.run("mul a b").prints(&product.to_string());
        folder.run("mul a b --hex --threads 3").prints(&format!("{product:#x}"));
        folder.run("mul a b --check").prints_noting(&product.to_string(), "FFT agrees");
        folder.run("pow b 3").prints(&b.clone().pow(3u32).to_string());
        let (quotient, remainder) = a.div_rem(b);
        folder.run("div a b").prints(&format!("{quotient}\n{remainder}"));
    }
}

#[test]
fn negative_literals_are_operands() {
    run("mul 123 -456").prints("-56088");
    run("mul --hex -1 255").prints("-0xff");
    run("div -17 5").prints("-3\n-2");
    run("pow -2 5").prints("-32");
}

#[test]
fn a_product_may_be_reduced() {
    run("mul 2 3 --mod 5").prints("1");
    run("mul -2 3 --mod 5 --check").prints_noting("4", "agrees");
}

#[test]
fn huge_exponents_work_where_the_power_is_small() {
    run("pow -1 10^30+1").prints("-1");
    run("pow -1 10^30").prints("1");
    run("pow 0 10^30").prints("0");
    run("pow 0 0").prints("1");
    run("pow 3 2^255-20 --mod 2^255-19").prints("1");
}

#[test]
fn impossible_results_are_refused() {
    run("div 1 0").fails("division by zero");
    run("pow 2 -1").fails("negative");
    run("pow 10 100000000000000000").fails("too large");
    run("pow 2 10^30").fails("too large");
    run("pow 2 3 --mod 0").fails("the modulus is 0");
    run("div 2 3 --mod 5").fails("calc");
    run("mul 1").exits(2, "required");
    run("mul 1 2 --threads 0").exits(2, "--threads");
}
