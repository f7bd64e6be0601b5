//! Whatever one command prints, another reads back right, or refuses by name.

use crate::harness::{Outcome, feed, run};

fn pipe(first: &str, second: &str) -> Outcome {
    let printed = run(first);
    assert_eq!(printed.status, Some(0), "{printed:?}");
    feed(printed.stdout, second)
}

#[test]
fn factors_multiply_to_their_polynomial() {
    let polynomials = ["4 0 0 1", "3 3", "0 0 1", "0 2", "0 0 0 1 1", "2", "1 0 0 0 1", "1 2 1"];
    for polynomial in polynomials {
        for form in ["", "--pretty", "--hex"] {
            let factor = format!("poly factor {} --mod 5 {form}", polynomial.replace(' ', ","));
            pipe(&factor, "poly product - --mod 5 --strict").prints(polynomial);
        }
    }
    feed("1\n2\n3\n", "poly product - 1,1").prints("1 3 5 3");
    feed("1 1\n1 1\n", "poly product - 2").prints_noting("2 4 2", "a factor each");
    feed("2 3\n1 2\n3 4 5\n", "poly product -").fails("--line");
    feed("a,b\n1,2\n3,4\n", "poly product -").fails("--column");
}

#[test]
fn several_results_are_not_one_list() {
    let commands = [
        "poly div 5,0,0,1 -1,1",
        "poly div 1,2,3,4,5,6 1,2,1",
        "poly div 1,2,3 1,2,1",
        "poly div 1,0,1 0,1",
        "poly div 1,0,1,-1 0,0,1",
        "poly gcd 2,3,1,2,3,1 1,2,2,2,2,1 --extended --mod 101",
        "poly factor -1,0,0,0,0,0,1 --mod 5",
        "poly factor 0,0,0,3,3 --mod 5",
    ];
    for command in commands {
        for form in ["", "--pretty", "--hex"] {
            let command = format!("{command} {form}");
            pipe(&command, "conv - 1").fails("--line");
            let lists = run(command.trim_end_matches(form)).stdout;
            pipe(&command, "poly add - 0 --line 2").prints(lists.lines().nth(1).unwrap());
        }
    }
    pipe("div 17 5", "mul - 1").fails("--line");
    pipe("crt 7,13 12,18", "mul - 1 --line 2").prints("36");
}

#[test]
fn a_list_is_not_silently_one_integer() {
    let primes = "primes --bits 30 --length 2^20 --count 3";
    pipe(primes, "mul - 1").prints_noting(&run(primes).stdout.trim().replace(' ', ""), "joined");
    pipe(primes, "mul - 1 --strict").fails("joined");
    pipe(&format!("{primes} --hex"), "mul - 1").fails("line 1");
    pipe("poly pow 1,1 2 --pretty", "mul - 1").fails("variable");
}

#[test]
fn formulas_read_back() {
    for list in [
        "0",
        "-7",
        "0 1",
        "0 -1",
        "0 0 3",
        "1 -2 3",
        "-1 0 0 -1",
        "5 0 123456789012345678901234567890123456789012",
    ] {
        let print = format!("poly add [{}] 0 --pretty", list.replace(' ', ","));
        pipe(&print, "conv - 1 --strict").prints(list);
    }
    let power = "poly pow 1,2,3 5000 --mod 998244353";
    pipe(&format!("{power} --pretty"), "conv - 1").prints(run(power).stdout.trim_end());
}
