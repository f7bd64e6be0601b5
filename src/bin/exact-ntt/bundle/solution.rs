//! The user's program, which a bundle keeps as written but for its paths into the library.
//!
//! `exact_ntt::Poly` becomes `crate::xntt::Poly`, and `extern crate exact_ntt` becomes
//! `use crate::xntt as exact_ntt`. These are edits to byte ranges of the text, found from the
//! tokens' spans, so comments, strings and layout are untouched.

use std::ops::Range;

use anyhow::{Result, anyhow, bail, ensure};
use proc_macro2::{TokenStream, TokenTree};
use syn::Item;

use super::mentions::continues_path;
use super::tokens::{ends_with_colons, identifiers, is_punct, is_word, starts_with_colons};
use crate::limits::SOLUTION_BYTES;

/// The name by which a solution knows the library.
const CRATE: &str = "exact_ntt";
/// The module that holds the library in a bundle. Every import spells it, so it is short.
const MODULE: &str = "xntt";
/// How the notice at the top of every bundle ends.
pub const NOTICE_END: &str = "the parts of it that this program uses, from `exact-ntt bundle`.";

pub struct Solution<'a> {
    shebang: &'a str,
    text: &'a str,
    items: Vec<Item>,
    /// [`CRATE`], and what `extern crate` at the root calls it.
    crate_names: Vec<String>,
    module: String,
    /// Pieces of the text and what replaces them, in order.
    edits: Vec<(Range<usize>, String)>,
}

/// Where a token stands with respect to `use`.
#[derive(Clone, Copy, PartialEq)]
enum UsePosition {
    Outside,
    /// In an import, where a path may begin.
    Start,
    /// In the braces of `path::{…}`.
    AfterPrefix,
}

impl<'a> Solution<'a> {
    pub fn parse(whole: &'a str) -> Result<Self> {
        ensure!(
            whole.len() <= SOLUTION_BYTES,
            "it is over the limit of {SOLUTION_BYTES} bytes for a solution"
        );
        ensure!(!whole.contains(NOTICE_END), "it holds the library already; is it a bundle?");
        let has_shebang =
            whole.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('['));
        let first_line = whole.split_inclusive('\n').next().filter(|_| has_shebang);
        let (shebang, text) = whole.split_at(first_line.map_or(0, str::len));
        let not_rust = |error: syn::Error| {
            let start = error.span().start();
            let line = start.line + usize::from(has_shebang);
            anyhow!("line {line}, column {}: not valid Rust: {error}", start.column + 1)
        };
        let tokens: TokenStream = text.parse().map_err(syn::Error::from).map_err(not_rust)?;
        let items = syn::parse2::<syn::File>(tokens.clone()).map_err(not_rust)?.items;
        check_is_one_file(&items)?;

        let aliases = items.iter().filter_map(|item| match item {
            Item::ExternCrate(import) if import.ident == CRATE => {
                Some(import.rename.as_ref()?.1.to_string())
            }
            _ => None,
        });
        let crate_names = aliases.chain([CRATE.to_owned()]).collect();
        let (words, mut module) = (identifiers(&tokens), MODULE.to_owned());
        while words.contains(&module) {
            module.push('_');
        }
        let mut solution = Self { shebang, text, items, crate_names, module, edits: Vec::new() };
        solution.redirect(tokens, UsePosition::Outside);
        ensure!(
            !solution.edits.is_empty(),
            "it does not use `{CRATE}`, so there is nothing to bundle"
        );
        solution.edits.sort_by_key(|(range, _)| range.start);
        Ok(solution)
    }

    /// Its `#!` line, which must stay the first; or nothing.
    pub fn shebang(&self) -> &str {
        self.shebang
    }

    pub fn items(&self) -> &[Item] {
        &self.items
    }

    pub fn crate_names(&self) -> &[String] {
        &self.crate_names
    }

    /// A name for the library's module that it does not use itself.
    pub fn module(&self) -> &str {
        &self.module
    }

    /// The text, with the library's paths leading into the bundled module.
    pub fn redirected(&self) -> String {
        let (mut text, mut copied) = (String::new(), 0);
        for (range, replacement) in &self.edits {
            text.extend([&self.text[copied..range.start], replacement]);
            copied = range.end;
        }
        text + &self.text[copied..]
    }

    /// Records an edit for each mention of the library among the tokens.
    fn redirect(&mut self, tokens: TokenStream, around: UsePosition) {
        let (tokens, mut position): (Vec<_>, _) = (tokens.into_iter().collect(), around);
        for (index, token) in tokens.iter().enumerate() {
            let (before, after) = (&tokens[..index], &tokens[index + 1..]);
            match token {
                TokenTree::Group(group)
                    if position == UsePosition::Start && continues_path(before) =>
                {
                    self.redirect(group.stream(), UsePosition::AfterPrefix);
                }
                TokenTree::Group(group) => self.redirect(group.stream(), position),
                _ if is_word(token, "use")
                    && !after.first().is_some_and(|next| is_punct(next, '<')) =>
                {
                    position = UsePosition::Start;
                }
                _ if is_punct(token, ';') => position = around,
                // `crate::exact_ntt` goes through the import that replaces `extern crate`.
                _ if position == UsePosition::AfterPrefix || continues_path(before) => {}
                _ if self.crate_names.iter().any(|name| is_word(token, name)) => {
                    self.redirect_name(before, token, after, position);
                }
                _ => {}
            }
        }
    }

    /// Replaces a name of the library, if it starts a path or is imported by itself.
    fn redirect_name(
        &mut self,
        before: &[TokenTree],
        name: &TokenTree,
        after: &[TokenTree],
        position: UsePosition,
    ) {
        let (path, is_renamed) = (format!("crate::{}", self.module), |after: &[TokenTree]| {
            after.first().is_some_and(|next| is_word(next, "as"))
        });
        let imported = if is_renamed(after) { path.clone() } else { format!("{path} as {name}") };
        let first = if ends_with_colons(before) { &before[before.len() - 2] } else { name };
        let (first, replacement) = match before {
            [.., first, last] if is_word(first, "extern") && is_word(last, "crate") => {
                (first, format!("use {imported}"))
            }
            _ if starts_with_colons(after) => (first, path),
            [.., last] if is_word(last, "as") => return,
            _ if position == UsePosition::Start => (first, imported),
            _ => return,
        };
        self.edits
            .push((first.span().byte_range().start..name.span().byte_range().end, replacement));

        // In `use exact_ntt::{self, …}`, `self` would now bring in the module's name.
        let Some(TokenTree::Group(list)) = after.get(2).filter(|_| starts_with_colons(after))
        else {
            return;
        };
        let list: Vec<_> = list.stream().into_iter().collect();
        for leaf in list.split(|token| is_punct(token, ',')) {
            if let [only] = leaf
                && is_word(only, "self")
            {
                self.edits.push((only.span().byte_range(), format!("self as {name}")));
            }
        }
    }
}

fn check_is_one_file(items: &[Item]) -> Result<()> {
    for item in items {
        let Item::Mod(module) = item else { continue };
        let Some((_, items)) = &module.content else {
            bail!("the module `{}` is in another file; move it into this one", module.ident);
        };
        check_is_one_file(items)?;
    }
    Ok(())
}
