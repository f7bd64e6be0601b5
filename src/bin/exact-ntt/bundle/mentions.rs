//! Finds the paths, macros and methods that a piece of source uses.
//!
//! It reads tokens rather than syntax, so that it also works inside macros. `a::f(x).g(1)` mentions
//! the paths `a::f` and `x`, and a member `g` of one argument. Variables thus count as paths, which
//! at worst keeps an item of the same name.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, Token};

use super::tokens::{
    captured_names, ends_with_colons, ends_with_dot, for_each_level, is_keyword, is_punct, is_word,
    starts_macro_arguments, starts_with_colons,
};

pub enum Mention {
    /// `a` or `a::b::c`.
    Path(Vec<String>),
    /// `name!`.
    Macro(String),
    /// `.name(…)` or `<…>::name`: a member of a type that only the compiler knows.
    Member { name: String, arity: Option<usize>, on_self: bool },
}

pub fn mentions(tokens: &TokenStream) -> Vec<Mention> {
    let mut found = Vec::new();
    for_each_level(tokens, &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Ident(_) => found.extend(mention_at(tokens, index)),
                _ => {
                    found.extend(captured_names(token).into_iter().map(|n| Mention::Path(vec![n])))
                }
            }
        }
    });
    found
}

/// The paths among the [`mentions`].
pub fn paths(tokens: &TokenStream) -> impl Iterator<Item = Vec<String>> + use<> {
    mentions(tokens).into_iter().filter_map(|mention| match mention {
        Mention::Path(path) => Some(path),
        _ => None,
    })
}

/// Whether the tokens end in a path's segment and `::`. After a keyword, `::` starts a path.
pub fn continues_path(before: &[TokenTree]) -> bool {
    let [.., TokenTree::Ident(segment), _, _] = before else { return false };
    let starts_paths = ["crate", "self", "super", "Self"].iter().any(|word| segment == word);
    ends_with_colons(before) && (starts_paths || !is_keyword(segment))
}

/// What the identifier at `index` uses, unless it declares something or continues a path.
fn mention_at(tokens: &[TokenTree], index: usize) -> Option<Mention> {
    let (before, name, after) = (&tokens[..index], tokens[index].to_string(), &tokens[index + 1..]);
    let member = |arity, on_self| Some(Mention::Member { name: name.clone(), arity, on_self });
    match (before, after) {
        ([receiver @ .., _], _) if ends_with_dot(before) => {
            let on_self = receiver.last().is_some_and(|last| is_word(last, "self"));
            return match after.first()? {
                TokenTree::Group(arguments) if arguments.delimiter() == Delimiter::Parenthesis => {
                    member(count_arguments(arguments.stream()), on_self)
                }
                _ if starts_with_colons(after) => member(None, on_self),
                _ => None,
            };
        }
        ([earlier @ .., owner, _, _], _) if ends_with_colons(before) => {
            let follows = |c| earlier.last().is_some_and(|last| is_punct(last, c));
            let is_arrow = follows('-') || follows('=');
            if is_punct(owner, '>') && !is_arrow || follows('$') && !is_word(owner, "crate") {
                return member(None, false);
            } else if continues_path(before) {
                return None;
            }
        }
        ([.., last], _) if is_punct(last, '$') && name != "crate" || is_word(last, "fn") => {
            return None;
        }
        (_, [colon, ..]) if is_punct(colon, ':') && !starts_with_colons(after) => return None,
        _ if starts_macro_arguments(after) => return Some(Mention::Macro(name)),
        _ => {}
    }
    let segments = after.chunks_exact(3).map_while(|link| match &link[2] {
        TokenTree::Ident(segment) if starts_with_colons(link) => Some(segment.to_string()),
        _ => None,
    });
    Some(Mention::Path(std::iter::once(name).chain(segments).collect()))
}

fn count_arguments(arguments: TokenStream) -> Option<usize> {
    Punctuated::<Expr, Token![,]>::parse_terminated.parse2(arguments).ok().map(|list| list.len())
}
