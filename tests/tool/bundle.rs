//! `bundle`, and the contest examples.

use std::collections::BTreeSet;
use std::fs::File;
use std::path::Path;

use rug::Integer;

use crate::harness::{Folder, Outcome, random_integers, spaced};

const CONVOLUTION: &str = include_str!("../../examples/convolution_mod.rs");
const BIG_INTEGERS: &str = include_str!("../../examples/multiplication_of_big_integers.rs");
const SERIES: &str = include_str!("../../examples/partition_function.rs");
/// What a contestant pastes above every solution.
const TEMPLATE: &str = include_str!("bundle/template.rs");
const MODULUS: u32 = 998_244_353;

fn run(solution: &str, options: &str) -> Outcome {
    Folder::new().with("solution.rs", solution).run(format!("bundle solution.rs {options}").trim())
}

#[track_caller]
fn bundle(solution: &str, options: &str) -> String {
    let outcome = run(solution, options);
    assert_eq!(outcome.status, Some(0), "{solution}\n{}", outcome.stderr);
    outcome.stdout
}

/// The module at the end of a bundle.
fn library(bundle: &str) -> &str {
    &bundle[bundle.find("#[rustfmt::skip]\nmod xntt").unwrap()..]
}

#[track_caller]
fn rustc(source: &str, arguments: &str) -> Folder {
    let folder = Folder::new().with("main.rs", source);
    let built = Outcome::of(
        &mut folder.command("rustc", &format!("{arguments} --error-format short main.rs")),
    );
    let solution = &source[..source.len() - library(source).len()];
    assert_eq!((built.status, &*built.stderr), (Some(0), ""), "{solution}");
    folder
}

/// Whether a bundle compiles is settled by its types, so this skips the slow code generation.
#[track_caller]
fn check(source: &str, edition: u32) {
    rustc(source, &format!("--edition {edition} --crate-type lib --emit metadata -A warnings"));
}

/// Builds a bundle as a judge would, and runs it on the portable back end and on the best.
fn judge(source: &str, edition: u32, input: &str, expected: &str) {
    let folder = rustc(source, &format!("-O --edition {edition}")).with("input", input);
    for backend in ["", "portable"] {
        let mut command = folder.command(folder.path("main"), "");
        command.env("EXACT_NTT_BACKEND", backend).stdin(File::open(folder.path("input")).unwrap());
        Outcome::of(&mut command).prints(expected);
    }
}

#[test]
fn a_convolution_leaves_room_under_a_judges_limit() {
    let Outcome { stdout: source, stderr, .. } = run(CONVOLUTION, "");
    assert!(source.len() + 4000 <= 65_536, "{} bytes", source.len());
    assert!(
        stderr.contains(&format!("{} bytes", source.len())) && !stderr.contains("65536"),
        "{stderr}"
    );
    assert!(source.contains("(\"avx2\")") && !source.contains("_mm512"));
}

#[test]
#[ignore = "slow"]
fn a_readable_bundle_keeps_the_source_and_is_warned_of() {
    let Outcome { stdout: source, stderr, .. } = run(CONVOLUTION, "--readable");
    assert!(stderr.contains("over the 65536 bytes"), "{stderr}");
    for kept in [
        "//! Arithmetic modulo any 64-bit word.\n",
        "    /// x mod m.\n    #[inline]\n    pub const fn reduce(self, x: u64) -> u64 {\n",
    ] {
        assert!(source.contains(kept), "{kept}");
    }
    assert!(!source.contains("struct BigInt") && !source.contains("debug_assert"));
    let header = concat!("// exact-ntt ", env!("CARGO_PKG_VERSION"), ", MIT licence.");
    assert!(source.starts_with(header) && bundle(CONVOLUTION, "").starts_with(header));
}

#[test]
fn what_cannot_be_bundled_is_refused() {
    let refuse = |solution: &str, cause| run(solution, "").fails(cause);
    refuse("fn main() {\n  let x = ;\n}", "line 2, column 11: not valid Rust");
    refuse("#!/bin/sh\nfn main() {\n  let x = ;\n}", "line 3, column 11: not valid Rust");
    refuse("fn main() {", "not valid Rust");
    refuse("fn main() { let exact_ntt = 1; }", "does not use `exact_ntt`");
    refuse("mod a { mod io; } use exact_ntt::BigInt;", "`io` is in another file");
    refuse("fn main() { exact_ntt::complex::Dft::new(4); }", "needs the crate `num_complex`");
    refuse(&bundle(CONVOLUTION, ""), "is it a bundle?");
}

#[test]
#[ignore = "slow"]
fn a_contestants_template_changes_nothing() {
    let main = "fn main() {
        input! { n: usize, m: usize, a: [u32; n], b: [u32; m] }
        let product = exact_ntt::convolve::modular(&a, &b, MOD).unwrap();
        let mut line = Vec::new();
        rep!(i, product.len(), { line.push((Modint::new(product[i]).pow(1) * 1.into()).value().to_string()) });
        write!(line.join(\" \"));
    }";
    let source = bundle(&format!("#![allow(unused)]\n{TEMPLATE}{main}"), "");
    assert!(library(&source) == library(&bundle(CONVOLUTION, "")));

    let residues = |seed, len| -> Vec<u64> {
        random_integers(seed, len, 40).iter().map(|x| x.mod_u(MODULUS).into()).collect()
    };
    let (a, b) = (residues(1, 3000), residues(2, 2500));
    let mut product = vec![0; a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        for (sum, y) in product[i..].iter_mut().zip(&b) {
            *sum = (*sum + x * y) % u64::from(MODULUS);
        }
    }
    let input = format!("{} {}\n{}\n{}\n", a.len(), b.len(), spaced(&a), spaced(&b));
    judge(&source, 2021, &input, &spaced(&product));
}

#[test]
#[ignore = "slow"]
fn multiplication_of_big_integers() {
    let pairs = [0, 1, 63, 130, 5000, 700_000].map(|bits| random_integers(3, 2, bits));
    let input = format!("{}\n{}\n", pairs.len(), pairs.each_ref().map(|p| spaced(p)).join("\n"));
    let products = pairs.map(|pair| pair.iter().product::<Integer>().to_string());
    judge(&bundle(BIG_INTEGERS, ""), 2024, &input, &products.join("\n"));
}

#[test]
#[ignore = "slow"]
fn partition_function() {
    let mut counts = vec![0; 3001];
    counts[0] = 1;
    for part in 1..counts.len() {
        (part..counts.len()).for_each(|n| counts[n] = (counts[n] + counts[n - part]) % MODULUS);
    }
    judge(&bundle(SERIES, ""), 2021, "3000\n", &spaced(&counts));
}

#[test]
#[ignore = "slow"]
fn any_style_of_import() {
    let solutions = [
        "#!/usr/bin/env rust-script\n#![deny(unsafe_code)]\nuse exact_ntt::{self, Modulus}; fn f(_: Modulus) { exact_ntt::modular::is_prime(7); }",
        "use exact_ntt; use self::exact_ntt::modular; fn f() -> bool { return ::exact_ntt::modular::is_prime(7) && modular::is_prime(5); }",
        "#[macro_use] extern crate exact_ntt; mod a { use crate::{exact_ntt::Modulus}; fn f() { crate::exact_ntt::modular::is_prime(7); } }",
        "fn f() { extern crate exact_ntt; extern crate exact_ntt as e; e::modular::is_prime(7); }",
        "extern crate exact_ntt as e; mod a { fn f(e: u64) { e::modular::is_prime(e); } } struct xntt;",
        "macro_rules! m { () => { use exact_ntt::modular::{is_prime, Modulus as M}; is_prime(M::new(7).unwrap().pow(2, 3)); } } fn f() { m!(); }",
        "use exact_ntt::{Error, Error::ZeroLength}; fn f(e: Error) { if let Error::Overflow { index } = e {} }",
        "use exact_ntt::*; struct Poly; fn modular(m: Modulus) -> bool { modular::is_prime(m.integer(3)) }",
        "use exact_ntt::convolve::{self as c, *}; fn f(a: &[u32], z: u32) { cyclic(a, a, 1, z); c::xor(a, a, z); }",
        "fn f() { use exact_ntt::BigInt; type B = BigInt; B::from(2).pow(9).unwrap().isqrt(); }",
        "#[derive(Clone, Debug, PartialEq)] struct Bits;
         impl exact_ntt::Ring for Bits {
             type Element = bool;
             fn zero(&self) -> bool { false }
             fn one(&self) -> bool { true }
             fn add(&self, a: &bool, b: &bool) -> bool { a ^ b }
             fn sub(&self, a: &bool, b: &bool) -> bool { a ^ b }
             fn mul(&self, a: &bool, b: &bool) -> bool { a & b }
             fn inverse(&self, a: &bool) -> Option<bool> { a.then_some(true) }
         }",
    ];
    solutions.into_iter().for_each(|solution| check(&bundle(solution, ""), 2021));
}

/// The examples in the library's documentation that need no other crate, each as a function.
fn examples(folder: &Path, found: &mut BTreeSet<String>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && !path.ends_with("bin") && !path.ends_with("complex") {
            examples(&path, found);
        } else if path.is_file() {
            let text = std::fs::read_to_string(path).unwrap();
            let lines = text.lines().filter_map(|line| line.trim().strip_prefix("///"));
            let docs: String =
                lines.flat_map(|line| [line.strip_prefix(" # ").unwrap_or(line), "\n"]).collect();
            let needs_crate = |code: &str| {
                ["omplex", "rand", "rug", "num_", "set_threads", "rayon"]
                    .iter()
                    .any(|word| code.contains(word))
            };
            let blocks = docs
                .split(" ```")
                .skip(1)
                .step_by(2)
                .filter(|code| code.starts_with('\n') && !needs_crate(code));
            found.extend(
                blocks.map(|code| format!("const _: fn() = || {{ let _ = || {{ {code} }}; }};\n")),
            );
        }
    }
}

/// So that no new syntax or name in the library can break a bundle unnoticed.
#[test]
#[ignore = "slow"]
fn all_of_the_library_after_a_template() {
    let mut found = BTreeSet::new();
    examples(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut found);
    assert!(found.len() > 80);
    let solution =
        format!("mod examples {{ {} }}\n{TEMPLATE}", found.into_iter().collect::<String>());
    check(&bundle(&solution, ""), 2021);
    check(&bundle(&solution, "--readable"), 2024);
}
