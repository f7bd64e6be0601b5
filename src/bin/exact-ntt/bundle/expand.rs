//! Writes out two macros of the library, so that the later stages see plain code, and clears the
//! costs of the back ends that a bundle lacks.

use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ImplItem, ImplItemFn, Stmt, Token, parse_quote};

pub struct MacroExpander;

/// What `kernel!(lanes, body)` does, but under no name of its own.
fn kernel(call: &syn::Macro) -> Option<Expr> {
    let parts = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated).ok();
    let parts = parts.filter(|_| call.path.is_ident("kernel"))?;
    let (lanes, body) = (parts.first()?, parts.last()?);
    Some(parse_quote!(#lanes.enter((), #[inline(always)] move || #body)))
}

/// The methods in `intrinsics! { … }`.
fn intrinsics(member: &ImplItem) -> Option<Vec<ImplItem>> {
    let ImplItem::Macro(syn::ImplItemMacro { mac: call, .. }) = member else { return None };
    let method = |input: ParseStream| {
        let ImplItemFn { vis, sig, block, .. } = input.parse()?;
        Ok(parse_quote!(#[inline(always)] #vis #sig { unsafe #block }))
    };
    let methods = |input: ParseStream| {
        std::iter::from_fn(|| (!input.is_empty()).then(|| method(input))).collect()
    };
    call.parse_body_with(methods).ok().filter(|_| call.path.is_ident("intrinsics"))
}

impl VisitMut for MacroExpander {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if let Expr::Macro(call) = expression
            && let Some(expansion) = kernel(&call.mac)
        {
            *expression = expansion;
        }
        visit_mut::visit_expr_mut(self, expression);
    }

    /// In `const NAME: Price = row([…])`, the first two columns are those of portable and AVX2.
    fn visit_item_const_mut(&mut self, constant: &mut syn::ItemConst) {
        if let Expr::Call(call) = &mut *constant.expr
            && matches!(&*call.func, Expr::Path(function) if function.path.is_ident("row"))
            && let Some(Expr::Array(columns)) = call.args.first_mut()
        {
            columns.elems.iter_mut().skip(2).for_each(|column| *column = parse_quote!(0));
        }
        visit_mut::visit_item_const_mut(self, constant);
    }

    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        if let Stmt::Macro(call) = statement
            && let Some(expansion) = kernel(&call.mac)
        {
            *statement = Stmt::Expr(expansion, call.semi_token);
        }
        visit_mut::visit_stmt_mut(self, statement);
    }

    fn visit_item_impl_mut(&mut self, block: &mut syn::ItemImpl) {
        let members = std::mem::take(&mut block.items).into_iter();
        block.items = members.flat_map(|item| intrinsics(&item).unwrap_or(vec![item])).collect();
        visit_mut::visit_item_impl_mut(self, block);
    }
}
