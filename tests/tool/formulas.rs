//! Formulas: in `calc`, as operands, in lists, and as polynomials.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use rug::Integer;
use rug::ops::{DivRounding, Pow, RemRounding};

use crate::harness::{Folder, Outcome, TOOL, feed, run, spaced};

fn calc(formula: &str, options: &str) -> Outcome {
    Outcome::of(Folder::new().command(TOOL, "calc").arg(formula).args(options.split_whitespace()))
}

#[test]
fn precedence_and_spellings() {
    let cases = [
        ("1e9+7", "1000000007"),
        ("2 + 3*5", "17"),
        ("2**10", "1024"),
        ("2^(2^5)+1", "4294967297"),
        ("2^3^2", "512"),
        ("-2^2", "-4"),
        ("(-2)^2", "4"),
        ("-(1-3)*-2", "-4"),
        ("10-3-2", "5"),
        ("2^3!", "64"),
        ("3!^2", "36"),
        ("0!+0^0", "2"),
        ("0xff × 1_000 − 1,000", "254000"),
        ("(1-2)^(10^30+1)", "-1"),
        ("p = 2^7-1;", "127"),
        ("(t+1)(t-1)", "t^2 - 1"),
    ];
    for (formula, value) in cases {
        calc(formula, "").prints(value);
    }
    run("calc 5000!").prints(&Integer::from(Integer::factorial(5000)).to_string());
    run("calc 2^44497-1 --hex").prints(&format!("{:#x}", Integer::from(2).pow(44497) - 1u8));
    feed("2^10\n+ 1 # more\n", "calc -").prints("1025");
}

#[test]
fn functions() {
    let cases = [
        ("factorial(5) + binomial(1000,002)", "499620"),
        ("Binomial (5, 7) + comb(2^3, 2)", "28"),
        ("fibonacci(100)", "354224848179261915075"),
        ("fib(fib(7))/233 + 1,000", "1001"),
        ("next_prime(10^20) - 10^20", "39"),
        ("is_probable_prime(2^521-1) + 2*isprime(3215031751)", "1"),
        ("-jacobi(1001, 9907)", "1"),
        ("iroot(-1030, 5)^2", "16"),
        ("fib(5)x + 1", "5x + 1"),
    ];
    for (formula, value) in cases {
        calc(formula, "").prints(value);
    }
    calc("fibonacci(10^18)", "--mod 1e9+7").prints("209783453");
    calc("next_prime(100) * binomial(30, 15)", "--mod 7").prints("1");
    assert_eq!(run("mul fibonacci(10^5)%1000 1 --check").stdout, "875\n");
    run("mul fibonacci(10) binomial(5,2)").prints("550");
    let refusals = [
        ("fibonacci(1,000)", "wrong number of operands"),
        ("binomial(5)", "wrong number of operands"),
        ("binomial(-5, 2)", "from 0 to 2^64 - 1"),
        ("jacobi(3, 8)", "odd and positive"),
        ("iroot(-8, 2)", "is no root"),
        ("fib(x)", "takes only integers"),
        ("fibonacci(10^18)", "too large"),
        ("binomial(10^18, 10^17)", "too large"),
        ("next_prime(10^100000)", "too large"),
    ];
    for (formula, cause) in refusals {
        calc(formula, "").fails(cause);
    }
}

/// A formula with brackets around every part, and its value.
fn random_formula(rng: &mut StdRng, depth: u32) -> (String, Integer) {
    let n: u32 = rng.random_range(0..30);
    if depth == 0 {
        return match rng.random_range(0..3) {
            0 => (format!("{n}!"), Integer::factorial(n).into()),
            1 => (format!("{n}#"), Integer::primorial(n).into()),
            _ => (n.to_string(), n.into()),
        };
    }
    let ((a, x), (b, y)) = (random_formula(rng, depth - 1), random_formula(rng, depth - 1));
    match rng.random_range(0..8) {
        0 => (format!("({a}+{b})"), x + y),
        1 => (format!("({a}-{b})"), x - y),
        2 => (format!("({a}*{b})"), x * y),
        3 => (format!("(-{a})"), -x),
        4 if y != 0 => (format!("({a}//{b})"), x.div_floor(y)),
        5 if y != 0 => (format!("({a}%{b})"), x.rem_floor(y)),
        6 if y != 0 => (format!("({a}*{b}/{b})"), x),
        _ => (format!("({a}^{})", n / 3), x.pow(n / 3)),
    }
}

#[test]
fn random_formulas_equal_rugs_values() {
    let rng = &mut StdRng::seed_from_u64(13);
    let (formulas, values): (Vec<_>, Vec<_>) = (0..300).map(|_| random_formula(rng, 5)).unzip();
    let list = formulas.iter().map(|formula| format!("{formula}+0\n")).collect::<String>();
    feed(&list, "conv - 1 --check").prints_noting(&spaced(&values), "agrees");
    for modulus in [1.into(), 12.into(), 998_244_353.into(), Integer::from(1) << 200] {
        for (formula, value) in formulas.iter().zip(&values).take(10) {
            calc(formula, &format!("--mod {modulus}"))
                .prints(&value.clone().modulo(&modulus).to_string());
        }
    }
}

#[test]
fn a_modulus_reduces_every_step_but_the_exponents() {
    calc("2^136279841-1", "--mod 10^10").prints("9486871551");
    calc("3^(2^255-20)", "--mod 2^255-19").prints("1");
    calc("2^(7+1)", "--mod 7").prints("4");
    calc("1000002!", "--mod 1000003").prints("1000002");
    calc("(10^100)!", "--mod 1e9+7").prints("0");
    calc("5*3^-1", "--mod 7").prints("4");
    calc("2^-1", "--mod 8").fails("no inverse");
    calc("(x+1)^65537", "--mod 65537").prints("x^65537 + 1");
}

#[test]
fn division_is_pythons_and_comes_before_the_modulus() {
    let cases = [
        ("100 // 5 + 1", "", "21"),
        ("-7//2", "", "-4"),
        ("7 % -2", "", "-1"),
        ("2*7//4*3", "", "9"),
        ("100/5/2", "", "10"),
        ("(3x+5)//2", "", "x + 2"),
        ("(x^3+5) % (x-1)", "", "6"),
        ("(4t^2-9)/(2t+3)", "", "2t - 3"),
        ("(x^100000-1)/(x-1) % (x-1)", "", "100000"),
        ("100//3", "--mod 7", "5"),
        ("100%30", "--mod 7", "3"),
        ("14/7*3^(10^18)", "--mod 7", "1"),
        ("3^((998244353-1)//2)", "--mod 998244353", "998244352"),
    ];
    for (formula, options, value) in cases {
        calc(formula, &format!("--strict {options}")).prints(value);
    }
    calc("1/2", "--mod 7").fails("^-1 inverts");
    run("pow 3 (998244353-1)//2 --mod 998244353 --strict").prints("998244352");
    run("mul (7-1)//2 5 --check").prints_noting("15", "agrees");
    run("mul 5 5 --mod 15//2").prints("4");
    run("conv 1,2,(9-1)//2,4 1 --strict").prints("1 2 4 4");
    run("poly mul (x^2-1)//(x-1) 1 --strict").prints("1 1");
    feed("[6/2, 7%4, (9 // 2)]", "conv - 1 --strict").prints("3 3 4");
    feed("100 % 7", "mul - 1").prints_noting("2", "for a remainder");
    for column in ["12/4/3\n2", "120/60\n2", "50%\n20%\n30", "10+\n20"] {
        feed(column, "conv - 1").fails("line 1");
    }
}

#[test]
fn primorials() {
    run("mul 13#+1 1 --strict").prints("30031");
    feed("n = 2*13# - 1 # a twin\n", "mul - 1 --strict").prints("60059");
    feed("0#\n1#\n2#\n9#\n(2+3)#\n", "conv - 1 --strict").prints("1 1 2 210 30");
    run("calc 100000#").prints(&Integer::from(Integer::primorial(100_000)).to_string());
    calc("13#", "--mod 4").prints("2");
}

#[test]
fn formulas_are_operands_and_entries() {
    run("mul 3*5 2**10").prints("15360");
    run("crt 1,2 10^9+7,998244353").prints("993328913953302350\n998244359987710471");
    run("conv (1+2)*3,-4!,1e3-1 1").prints("9 -24 999");
    feed("[10^9 + 7, 2 ** 3, 2^3, -1]", "conv - 1").prints("1000000007 8 8 -1");
    feed("2^3 -1 2^3 - 1", "conv - 1").prints("8 -1 7");
    feed("2^61 - 1\n", "mul - 1").prints("2305843009213693951");
}

#[test]
fn polynomials_as_programs_print_them() {
    let texts = [
        "3x^2 - 2x + 1",
        "3*x^2 - 2*x + 1",
        "3*x**2 - 2*x + 1",
        "1 - 2 x + 3 x^2",
        "Poly(3*x**2 - 2*x + 1, x, domain='ZZ')",
        "%4 = 3*t^2 - 2*t + 1",
        "f(x) = 3x^2 - 2x + 1;",
        "3x^2 -\n2x\n+ 1",
        "0x^3 + 2x^2 + (x - 1)^2",
    ];
    for text in texts {
        feed(text, "poly add - 0 --strict").prints("1 -2 3");
    }
    feed("q - 1", "poly add - 0").prints("-1 1");
    run("poly mul x+1 x-1").prints("-1 0 1");
    run("poly mul -x+1 x --pretty").prints("-x^2 + x");
    run("poly mul 2(z+1) 1,1 --pretty").prints("2z^2 + 4z + 2");
    run("poly mul x+1 y+1").fails("variable");
    run("poly eval x x+1").fails("variable");
    run("conv x 1").fails("cannot read x");
    Folder::new().with("x", "5").run("poly mul x 2").prints("10");
    for text in ["12k", "1+2i", "x^2 + 1 = 0", "x + O(x^5)", "x^2 + 1.5"] {
        feed(text, "poly add - 0").fails("line 1");
    }
}

#[test]
fn a_bad_formula_is_refused_by_name() {
    let refusals = [
        ("2^-1", "negative exponent"),
        ("7/2", "divides with a remainder"),
        ("(x^2+1)/(x-1)", "divides with a remainder"),
        ("(x^2+1)//(2x+1)", "would need fractions"),
        ("1//0", "divides by zero"),
        ("x%(x-x)", "divides by zero"),
        ("6/2x", "add brackets"),
        ("200*5%+1", "percentage"),
        ("(-1)#", "primorial"),
        ("1+", "lacks a number"),
        ("(1+2", "never closed"),
        ("1+2)", "needs an operator"),
        ("1 2", "needs an operator"),
        ("12(3)", "needs an operator"),
        ("5!!", "double factorial"),
        ("(-1)!", "factorial"),
        ("x*y", "second variable"),
        ("2^x", "exponent"),
        ("1.5*2", "fraction"),
        ("", "no number"),
    ];
    for (formula, cause) in refusals {
        calc(formula, "").fails(cause);
    }
    run("mul 2^-1 1").fails("negative exponent");
}

/// Computing any of these would take minutes, or all the memory.
#[test]
fn the_limits_are_tested_before_the_work() {
    let huge = "3^600000000";
    let formulas = [
        "9^9^9",
        "2^2^2^2^2^2",
        "(10^9)!",
        "(100!)!",
        "(10^10)#",
        "x^(10^6) // (x-1000)",
        "x^(10^9)",
        "(x+1)^(10^6)",
        &format!("{huge} + 10^10^10"),
        &format!("{huge} * {huge}"),
        &format!("1^({huge})"),
        &[huge; 6].join("+"),
    ];
    for formula in formulas {
        calc(formula, "").fails("too large");
    }
    calc("(10^12)!", "--mod 2^61-1").fails("too large");
    calc("3^2^4000000", "--mod 10^9999+1").fails("too large");

    let nest = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    calc(&nest(100), "").prints("1");
    for formula in [nest(101), nest(100_000), "-".repeat(100_000), "1^".repeat(100_000)] {
        feed(formula, "calc -").fails("limit of 100 levels");
    }
    feed(["1"; 100_000].join("+"), "calc -").prints("100000");
    feed(["1"; 100_000].join("//"), "calc -").prints("1");
    feed(["1"; 100_000].join("*"), "calc -").prints("1");
}
