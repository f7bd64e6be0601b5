//! Makes one file for a contest judge: a solution, then the parts of the library that it uses.
//!
//! The library's own source is embedded in the tool. There is no compiler here, so every stage
//! works on names alone, and keeps whatever it is not sure about. The stages are:
//!
//! 1. **Read** (`source`, `expand`, `configure`, `chains`, `solution`). Parse both, and drop what
//!    an optimised build without features would not compile.
//! 2. **Cut** (`build`, `templates`, `tree`). Make a *node* of each item, method and import.
//! 3. **Prune** (`reach`, with `mentions`, `names`, `macros`, `subjects`, `horizon`, `surface`).
//!    Find the *live* nodes, which the solution can reach.
//! 4. **Join** (`emit`). Put those together again, as one module.
//! 5. **Shrink** (`shrink/`). Shorten names and abbreviate frequent words, unless the bundle is to
//!    be readable.
//! 6. **Write** (`writer`, `layout`). Print the tokens minified, or with their own comments and
//!    layout.

mod build;
mod chains;
mod configure;
mod emit;
mod expand;
mod horizon;
mod layout;
mod macros;
mod mentions;
mod names;
mod reach;
mod shrink;
mod solution;
mod source;
mod subjects;
mod surface;
mod templates;
mod tokens;
mod tree;
mod writer;

use anyhow::Result;

use emit::ImportStyle;
use layout::SourceLayout;
use solution::{NOTICE_END, Solution};

/// How a bundle's copy of the library looks.
#[derive(Clone, Copy, PartialEq)]
pub enum BundleStyle {
    /// As short as can be.
    Minified,
    /// With the source's names, layout and comments.
    Readable,
}

/// The bundle of a solution's source.
pub fn bundle(solution: &str, style: BundleStyle) -> Result<String> {
    let (solution, library) = (Solution::parse(solution)?, source::library()?);
    let tree = build::tree(library.items, &solution);
    let reached = reach::search(&tree)?;
    let module = solution.module();
    let code = match style {
        BundleStyle::Minified => {
            let tokens = emit::library(&tree, &reached.live, module, ImportStyle::Merged);
            writer::write(shrink::shrink(tokens, &reached.surface.names(&tree))?, None)
        }
        BundleStyle::Readable => {
            let tokens = emit::library(&tree, &reached.live, module, ImportStyle::BySource);
            writer::write(tokens, Some(&SourceLayout::new(&library.files)))
        }
    };
    // A solution's own `#![deny(…)]` must not judge the library.
    Ok(format!(
        "{}// exact-ntt {}, MIT licence. Copyright (c) 2026 The exact-ntt contributors.\n\
         // `mod {module}` below holds {NOTICE_END}\n\n{}\n\n\
         #[allow(warnings, unused, unsafe_code, nonstandard_style, clippy::all)]\n\
         #[rustfmt::skip]\nmod {module} {{\n{}\n}}\n",
        solution.shebang(),
        env!("CARGO_PKG_VERSION"),
        solution.redirected().trim_end(),
        code.trim()
    ))
}
