//! *Templates*: macros whose body is `$( impl … )*`, the same impls for each of a list of types.
//!
//! Other macros are kept or dropped whole. A template's body is parsed instead, with `$t` disguised
//! as an identifier, so that its impls become nodes and their unused methods can be dropped.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::Item;

use super::tokens::{is_group, is_punct, regroup, takes_members};

/// Stands for the `$` of a macro's parameter while its body is parsed.
const DOLLAR: &str = "__dollar_";

/// The impls of `macro_rules! name { (…) => {$( impl… )*}; }`, if the definition has that form.
pub fn impls(definition: &TokenStream) -> Option<Vec<syn::ItemImpl>> {
    let mut body = None;
    replace_body(definition, &mut |old| body.insert(old).clone());
    let body = body.filter(|body| !takes_members(body))?;
    let items = syn::parse2::<syn::File>(hide_dollars(body)).ok()?.items.into_iter();
    items.map(|item| if let Item::Impl(block) = item { Some(block) } else { None }).collect()
}

/// The definition with other tokens in its repetition.
pub fn replace_body(
    definition: &TokenStream,
    replace: &mut impl FnMut(TokenStream) -> TokenStream,
) -> TokenStream {
    let tokens: Vec<_> = definition.clone().into_iter().collect();
    let [head @ .., TokenTree::Group(rules)] = &tokens[..] else { return definition.clone() };
    let parts: Vec<_> = rules.stream().into_iter().filter(|token| !is_punct(token, ';')).collect();
    let [matcher, equals, arrow, TokenTree::Group(output)] = &parts[..] else {
        return definition.clone();
    };
    match &output.stream().into_iter().collect::<Vec<_>>()[..] {
        [dollar, repeated @ TokenTree::Group(body), times]
            if is_punct(dollar, '$') && is_group(repeated, Delimiter::Parenthesis) =>
        {
            let body = regroup(body, replace(body.stream()));
            let output = regroup(output, quote!(#dollar #body #times));
            let rules = regroup(rules, quote!(#matcher #equals #arrow #output));
            quote!(#(#head)* #rules)
        }
        _ => definition.clone(),
    }
}

fn hide_dollars(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter().peekable();
    let hidden = std::iter::from_fn(|| {
        let token = tokens.next()?;
        let is_parameter = |next: &_| is_punct(&token, '$') && matches!(next, TokenTree::Ident(_));
        Some(match (tokens.next_if(is_parameter), token) {
            (Some(name), dollar) => format_ident!("{DOLLAR}{name}", span = dollar.span()).into(),
            (_, TokenTree::Group(group)) => regroup(&group, hide_dollars(group.stream())),
            (_, token) => token,
        })
    });
    hidden.collect()
}

/// Undoes what `impls` did to the parameters.
pub fn restore_dollars(tokens: TokenStream) -> TokenStream {
    let restore = |token| match token {
        TokenTree::Group(group) => regroup(&group, restore_dollars(group.stream())).into(),
        token => match token.to_string().strip_prefix(DOLLAR).map(|name| format_ident!("{name}")) {
            Some(name) => quote_spanned!(token.span()=> $#name),
            None => TokenStream::from(token),
        },
    };
    tokens.into_iter().flat_map(restore).collect()
}
