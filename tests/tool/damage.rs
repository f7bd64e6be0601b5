//! Random values are printed in each form, then wrapped, commented and damaged. The tool must read
//! the same values or refuse, and must read them if only promised things were done to the text.

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rug::Integer;

use crate::comments::FAILED_CELLS;
use crate::harness::{feed, random_integers, spaced};

const CASES: u64 = 600;

/// A text, the command that reads it, and what that prints.
struct Sample {
    text: String,
    command: &'static str,
    expected: String,
}

fn pick<T: Copy>(rng: &mut StdRng, choices: &[T]) -> T {
    *choices.choose(rng).unwrap()
}

fn integer(rng: &mut StdRng, value: &Integer) -> Sample {
    let other = rng.random_range(2..50u32);
    let primorial = Integer::from(Integer::primorial(other));
    let text = match rng.random_range(0..6) {
        0 => value.to_string(),
        1 => format!("{value:#x}"),
        2 => format!("({})/{other}", value.clone() * other),
        3 => format!("({} + 1)//{other}", value.clone() * other),
        4 => format!("{other}# + ({})", value - primorial),
        _ => format!("{value} + {other}%{other}"),
    };
    let name = pick(rng, &["", "n = ", "%1 = ", "Out[7]= "]);
    Sample { text: format!("{name}{text}"), command: "mul - 1", expected: value.to_string() }
}

fn polynomial(rng: &mut StdRng, values: &[Integer]) -> Sample {
    let (times, power) = pick(rng, &[("*", "^"), ("*", "**"), ("", "^"), (" ", "^")]);
    let (variable, space) = (pick(rng, &["x", "t"]), pick(rng, &[" ", ""]));
    let mut text = format!("{}{variable}{power}{}", pick(rng, &["", "f := "]), values.len());
    for (degree, value) in values.iter().enumerate().rev() {
        let (sign, magnitude) = (if *value < 0 { '-' } else { '+' }, value.clone().abs());
        text += &format!("{space}{sign}{space}{magnitude}{times}{variable}{power}{degree}");
    }
    Sample { text, command: "poly mul - 1", expected: spaced(values) + " 1" }
}

/// The values as a list or a table, with the `failed` cell among them if there is one.
fn list(rng: &mut StdRng, values: &[Integer], failed: Option<&str>) -> Sample {
    let mut cells: Vec<_> = values.iter().map(Integer::to_string).collect();
    if let Some(failed) = failed {
        cells.insert(rng.random_range(0..=values.len()), failed.into());
    }
    let forms = [
        ("", " ", "", "conv - 1"),
        ("", ", ", "", "conv - 1"),
        ("", ";", "", "conv - 1"),
        ("", "\t", "", "conv - 1"),
        ("", "\n", "", "conv - 1"),
        ("[", ", ", "]", "conv - 1"),
        ("a := [ ", ",\n", " ];", "conv - 1"),
        ("long t[] = {", ", ", "};", "conv - 1"),
        ("array([", " ", "])", "conv - 1"),
        ("a,b\n", ",7\n", ",7", "conv - 1 --column a"),
        ("a;b\n7;", "\n7;", "", "conv - 1 --column b"),
    ];
    let (opening, gap, closing, command) = pick(rng, &forms);
    Sample {
        text: [opening, &cells.join(gap), closing].concat(),
        command,
        expected: spaced(values),
    }
}

fn values(rng: &mut StdRng) -> Vec<Integer> {
    random_integers(rng.random(), rng.random_range(3..9), pick(rng, &[4, 30, 200]))
}

fn sample(rng: &mut StdRng) -> Sample {
    let values = values(rng);
    match rng.random_range(0..4) {
        0 => integer(rng, &values[0]),
        1 => polynomial(rng, &values),
        _ => list(rng, &values, None),
    }
}

/// Puts `insertion` after some of the characters that `is_place` accepts, but not into a name.
fn insert(
    rng: &mut StdRng,
    text: &str,
    is_place: fn(char, char) -> bool,
    insertion: &str,
) -> String {
    let (name, value) = text.split_at(text.find('=').map_or(0, |sign| sign + 2));
    let mut changed = name.to_owned();
    for (c, next) in value.chars().zip(value.chars().skip(1).chain(['\n'])) {
        changed.push(c);
        if is_place(c, next) && rng.random_ratio(1, 4) {
            changed += insertion;
        }
    }
    changed
}

/// Wraps and comments as the manual allows.
fn dress(rng: &mut StdRng, Sample { text, command, .. }: &Sample) -> String {
    let remark = pick(rng, &["# a remark", "// see 2 above", "/* 12 */", "#checked twice"]);
    if command.contains("--column") {
        return insert(rng, text, |c, _| c == '\n', "# a remark\n");
    }
    let text = match rng.random_range(0..3) {
        0 => insert(rng, text, |c, next| c.is_ascii_digit() && next.is_ascii_digit(), "\\\n"),
        1 => insert(rng, text, |c, _| c == '+', &format!(" {remark}\n    ")),
        _ => insert(rng, text, |c, _| c == '\n', &format!("{remark}\n")),
    };
    format!("{remark}\n{text} {remark}\n")
}

#[test]
fn promised_forms_are_read_without_a_note() {
    for seed in 0..CASES {
        let rng = &mut StdRng::seed_from_u64(seed);
        let sample = sample(rng);
        let text = dress(rng, &sample);
        let outcome = feed(&text, &format!("{} --strict", sample.command));
        assert_eq!(outcome.stdout.trim_end(), sample.expected, "{text}\n{outcome:?}");
    }
}

#[test]
fn damaged_text_gives_the_same_values_or_a_refusal() {
    let mut refusals = 0;
    for seed in 0..CASES {
        let rng = &mut StdRng::seed_from_u64(seed);
        let Sample { text, command, expected } = sample(rng);
        let text = match rng.random_range(0..4) {
            0 => insert(rng, &text, |c, _| c != '\n', "\\\n"),
            1 => insert(rng, &text, |c, _| "+-*^/%,(".contains(c), "\n"),
            2 => insert(rng, &text, |_, next| "+*^/)".contains(next), "\n"),
            _ => {
                text + pick(
                    rng,
                    &[" // 2", " // 3 + 1", " % note", " -- note", " ; note", " +", "\\"],
                )
            }
        };
        let outcome = feed(&text, &format!("{command} --strict"));
        if outcome.status == Some(0) {
            assert_eq!(outcome.stdout.trim_end(), expected, "{text}");
        } else {
            outcome.fails("standard input: ");
            refusals += 1;
        }
    }
    assert!((CASES / 10..CASES / 2).contains(&refusals), "{refusals} refusals");
}

#[test]
fn a_failed_cell_never_vanishes() {
    for seed in 0..CASES {
        let rng = &mut StdRng::seed_from_u64(seed);
        let (values, failed) = (values(rng), pick(rng, &FAILED_CELLS));
        let Sample { text, command, .. } = list(rng, &values, Some(failed));
        let outcome = feed(&text, &format!("{command} --strict"));
        assert_eq!((outcome.status, &*outcome.stdout), (Some(1), ""), "{text}");
    }
}
