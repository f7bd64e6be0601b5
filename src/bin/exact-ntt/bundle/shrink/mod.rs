//! Makes the bundled library two fifths shorter without changing what it compiles to.

mod abbreviate;
mod declared;
mod fixed;
mod rename;
mod roles;
mod scopes;

use anyhow::Result;
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Meta, ReturnType, Stmt, Visibility};

use super::surface::SurfaceNames;
use super::tokens::replace_captures;

pub fn shrink(library: TokenStream, surface: &SurfaceNames) -> Result<TokenStream> {
    let mut file = syn::parse2(library)?;
    Simplifier.visit_file_mut(&mut file);
    Ok(abbreviate::abbreviate(syn::parse2(rename::shorten(file, surface))?))
}

/// Shortens `pub(crate)` and `pub(super)` to `pub`, and drops each plain `#[inline]`. A bundle is
/// one crate, so it has no need to hide items, or to offer them to another crate for inlining.
/// It also respells what is needlessly long.
struct Simplifier;

impl VisitMut for Simplifier {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<syn::Attribute>) {
        attributes.retain(
            |attribute| !matches!(&attribute.meta, Meta::Path(name) if name.is_ident("inline")),
        );
    }

    /// A closure's body of one expression goes without braces.
    fn visit_expr_closure_mut(&mut self, closure: &mut syn::ExprClosure) {
        if let (ReturnType::Default, Expr::Block(body)) = (&closure.output, &*closure.body)
            && let (None, [Stmt::Expr(only, None)]) = (&body.label, &body.block.stmts[..])
        {
            *closure.body = only.clone();
        }
        visit_mut::visit_expr_closure_mut(self, closure);
    }

    /// Integers go without underscores, and in decimal where that is shorter.
    fn visit_lit_int_mut(&mut self, literal: &mut syn::LitInt) {
        let plain = literal.to_string().replace('_', "");
        let decimal = [literal.base10_digits(), literal.suffix()].concat();
        let shorter = if decimal.len() < plain.len() { decimal } else { plain };
        *literal = syn::LitInt::new(&shorter, literal.span());
    }

    /// `write!(f, "{x}")` becomes `write!(f, "{0}", x)`, since a captured word can't be abbreviated.
    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let is_write = call.path.segments.last().is_some_and(|name| name.ident == "write");
        let tokens: Vec<_> = call.tokens.clone().into_iter().collect();
        if let (true, [target, _, TokenTree::Literal(text)]) = (is_write, &tokens[..]) {
            let mut names = Vec::new();
            let text = replace_captures(&text.to_string(), &mut |name| {
                names.push(format_ident!("{name}"));
                (names.len() - 1).to_string()
            });
            if let Ok(text) = text.parse::<TokenStream>() {
                call.tokens = quote!(#target, #text #(, #names)*);
            }
        }
    }

    /// Imports keep their visibility, since a macro can't be imported as `pub`.
    fn visit_item_use_mut(&mut self, _: &mut syn::ItemUse) {}

    fn visit_visibility_mut(&mut self, visibility: &mut Visibility) {
        if matches!(visibility, Visibility::Restricted(_)) {
            *visibility = Visibility::Public(Default::default());
        }
    }
}
