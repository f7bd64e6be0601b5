//! Runs the Rust blocks of the manual as doctests. `scripts/lint` checks that no page is missing.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(#[doc = include_str!(concat!("../", $path))] mod $name {})*
    };
}

pages! {
    readme: "README.md",
    architecture: "docs/architecture.md",
    c: "docs/c.md",
    coming_from: "docs/coming-from.md",
    contests: "docs/contests.md",
    conventions: "docs/conventions.md",
    cross_check: "docs/cross-check.md",
    cryptography: "docs/cryptography.md",
    exactness: "docs/exactness.md",
    gmp: "docs/gmp.md",
    integers: "docs/integers.md",
    num_bigint: "docs/num-bigint.md",
    performance: "docs/performance.md",
    polynomials: "docs/polynomials.md",
    python: "docs/python.md",
    tool: "docs/tool.md",
}
