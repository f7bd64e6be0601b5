//! The command-line tool from end to end: start, read two files, multiply, write a third.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use crate::harness::{Duel, Job, Race, Run, Target, in_checkout};

pub const JOBS: &[Job] = &[Job { name: "tool", run: tool }, Job { name: "tool-conv", run: conv }];

const DIGITS: usize = 10_000_000;
const TERMS: usize = 1_000_000;
const TERM_DIGITS: usize = 40;
/// 2^61 − 1, modulo which the printed convolution is checked.
const PRIME: u128 = (1 << 61) - 1;

fn write_number(path: &Path) {
    let rest = (1..DIGITS).map(|_| fastrand::u8(b'0'..=b'9'));
    fs::write(path, [b'7'].into_iter().chain(rest).chain([b'\n']).collect::<Vec<u8>>()).unwrap();
}

fn execute(command: &mut Command, output: &Path) {
    let status = command.stdout(File::create(output).unwrap()).status().unwrap();
    assert!(status.success(), "{command:?}: {status}");
}

fn tool(run: &mut Run) {
    let folder = tempfile::tempdir().unwrap();
    let [a, b, outputs @ ..] =
        ["a", "b", "all", "one", "gmp", "two"].map(|name| folder.path().join(name));
    write_number(&a);
    write_number(&b);
    let tool = in_checkout("target/release/exact-ntt");
    let rival = std::env::current_exe().unwrap().with_file_name("gmp-mul");
    let mul = |options: &[&str], output| {
        execute(Command::new(&tool).arg("mul").args(options).args([&a, &b]), output);
    };
    let times = run.timer.rounds(&mut [
        &mut || mul(&[], &outputs[0]),
        &mut || mul(&["--threads=1"], &outputs[1]),
        &mut || execute(Command::new(&rival).args([&a, &b]), &outputs[2]),
    ]);
    // A race of their own, since whichever run follows GMP's long one finds the machine cold.
    let two = || mul(&["--threads=2"], &outputs[3]);
    let threads = run.timer.duel(two, || mul(&["--threads=1"], &outputs[1]));
    let [all, one, gmp, two] = outputs.map(|path| fs::read(path).unwrap());
    assert!(all == gmp && one == gmp && two == gmp, "the program on GMP prints another product");

    let titles =
        ["`exact-ntt mul` on two files, all cores", "`exact-ntt mul` on two files, one thread"];
    for (title, ours) in titles.into_iter().zip(&times) {
        let race =
            Race { title, peer: "a program on GMP", unit: "Digits", target: Target::speedup(1.0) };
        run.report(race, [(DIGITS, Duel::from_rounds(ours, &times[2]))]);
    }
    let race = Race {
        title: "`exact-ntt mul` on two files, two threads",
        peer: "itself on one thread",
        unit: "Digits",
        target: Target::speedup(1.6),
    };
    run.report(race, [(DIGITS, threads)]);
    run.text("Whole processes, from two decimal files to a third.");
}

fn write_list(path: &Path, terms: usize) {
    let mut text = Vec::new();
    for _ in 0..terms {
        text.extend(fastrand::bool().then_some(b'-'));
        text.push(fastrand::u8(b'1'..=b'9'));
        text.extend((1..TERM_DIGITS).map(|_| fastrand::u8(b'0'..=b'9')));
        text.push(b'\n');
    }
    fs::write(path, text).unwrap();
}

/// The value at `point`, modulo the prime, of the polynomial whose coefficients the file lists.
fn evaluate(path: &Path, point: u128) -> u128 {
    let residue = |text: &str| {
        let groups = text.trim_start_matches('-').as_bytes().chunks(18);
        let magnitude = groups.fold(0, |high, group| {
            group.iter().fold(high, |all, digit| 10 * all + u128::from(digit - b'0')) % PRIME
        });
        if text.starts_with('-') { PRIME - magnitude } else { magnitude }
    };
    let text = fs::read_to_string(path).unwrap();
    text.split_ascii_whitespace().rfold(0, |high, term| (high * point + residue(term)) % PRIME)
}

fn conv(run: &mut Run) {
    let folder = tempfile::tempdir().unwrap();
    let [a, b, product] = ["a", "b", "product"].map(|name| folder.path().join(name));
    let tool = in_checkout("target/release/exact-ntt");
    run.solo(
        "`exact-ntt conv` on two files of 40-digit terms",
        "Terms",
        &[TERMS],
        |timer, terms| {
            write_list(&a, terms);
            write_list(&b, terms);
            let time =
                timer.time(|| execute(Command::new(&tool).arg("conv").args([&a, &b]), &product));
            let point = fastrand::u128(2..PRIME);
            let expected = evaluate(&a, point) * evaluate(&b, point) % PRIME;
            assert_eq!(evaluate(&product, point), expected, "the convolution is wrong");
            time
        },
    );
    run.text("A whole process on all cores, checked by evaluation modulo a prime.");
}
