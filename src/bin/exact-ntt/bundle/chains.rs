//! Rewrites `let` chains, since many judges still build with edition 2021, which lacks them.
//!
//! Without `else`, a chain becomes nested `if`s. With `else`, or in a `while`, it becomes a single
//! `let` that binds all its variables, so that no branch is written twice:
//!
//! ```text
//! if a && let P(x) = e { X }  →  if a { if let P(x) = e { X } }
//!
//! if a && let P(x) = e { X } else { Y }  →
//!     if let Some((x,)) = (if a { if let P(x) = e { Some((x,)) } else { None } } else { None })
//!     { X } else { Y }
//! ```

use std::collections::BTreeMap;

use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, parse_quote};

pub struct ChainRewriter;

impl VisitMut for ChainRewriter {
    fn visit_expr_if_mut(&mut self, choice: &mut syn::ExprIf) {
        visit_mut::visit_expr_if_mut(self, choice);
        let Some(mut links) = chain(&choice.cond) else { return };
        if choice.else_branch.is_some() {
            *choice.cond = single_condition(links);
            return;
        }
        *choice.cond = links.remove(0);
        for link in links.iter().rev() {
            let inner = &choice.then_branch;
            choice.then_branch = parse_quote!({ if #link #inner });
        }
    }

    fn visit_expr_while_mut(&mut self, repeat: &mut syn::ExprWhile) {
        visit_mut::visit_expr_while_mut(self, repeat);
        if let Some(links) = chain(&repeat.cond) {
            *repeat.cond = single_condition(links);
        }
    }
}

/// The operands of `a && b && …`, if one of them is a `let`.
fn chain(mut condition: &Expr) -> Option<Vec<Expr>> {
    let mut links = Vec::new();
    while let Expr::Binary(syn::ExprBinary { left, op: BinOp::And(_), right, .. }) = condition {
        links.insert(0, (**right).clone());
        condition = left;
    }
    links.insert(0, condition.clone());
    (links.len() > 1 && links.iter().any(|link| matches!(link, Expr::Let(_)))).then_some(links)
}

/// One `let` that binds all the variables of the chain.
fn single_condition(mut links: Vec<Expr>) -> Expr {
    let mut bindings = Bindings::default();
    for link in &mut links {
        if let Expr::Let(binding) = link {
            bindings.visit_pat_mut(&mut binding.pat);
        }
    }
    let (names, mutability): (Vec<_>, Vec<_>) = bindings.0.into_iter().unzip();
    let all = quote!(Some((#(#names,)*)));
    let value = links.iter().rfold(all, |inner, link| quote!(if #link { #inner } else { None }));
    let choice: syn::ExprIf = parse_quote!(if let Some((#(#mutability #names,)*)) = (#value) {});
    *choice.cond
}

/// The variables of some patterns.
#[derive(Default)]
struct Bindings(BTreeMap<syn::Ident, Option<syn::Token![mut]>>);

impl VisitMut for Bindings {
    fn visit_pat_ident_mut(&mut self, pattern: &mut syn::PatIdent) {
        if !pattern.ident.to_string().starts_with(char::is_uppercase) {
            self.0.insert(pattern.ident.clone(), pattern.mutability);
        }
        visit_mut::visit_pat_ident_mut(self, pattern);
    }
}
