//! Classifies each identifier by its neighbouring tokens, and replaces identifiers.
//!
//! Methods and other names never clash, so they are renamed separately. In `let width = a.width();`
//! the first `width` has the role `Other` and the second the role `Method`.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

use crate::bundle::tokens::{
    ends_with_colons, ends_with_dot, is_group, is_punct, is_word, regroup, replace_captures,
    starts_macro_arguments, starts_with_colons,
};

/// The standard macros whose string is a format.
const FORMATTING: [&str; 8] =
    ["format", "write", "writeln", "panic", "assert", "assert_eq", "unreachable", "format_args"];

/// One word has a new name for each role that it plays.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    /// A function of a trait or an impl.
    Method,
    /// An item, a variable, a field or a parameter.
    Other,
}

pub type Name = (Role, String);

/// What the brackets around some tokens belong to.
#[derive(Clone, Copy, PartialEq)]
pub enum Enclosure {
    /// An impl or a trait.
    Members,
    Attribute,
    /// One of [`FORMATTING`].
    Format,
    Code,
}

/// Replaces each name for which `new_name` gives another, also inside format strings.
pub fn replace(
    tokens: TokenStream,
    enclosure: Enclosure,
    new_name: &mut impl FnMut(Name) -> Option<String>,
) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let replaced = tokens.iter().enumerate().map(|(index, token)| {
        let (before, after) = (&tokens[..index], &tokens[index + 1..]);
        match token {
            TokenTree::Group(group) => regroup(
                group,
                replace(group.stream(), enclosure_after(before, token, enclosure), new_name),
            ),
            TokenTree::Ident(ident) => {
                let name = role(before, ident, after, enclosure)
                    .and_then(|role| new_name((role, ident.to_string())));
                name.map_or(token.clone(), |name| Ident::new(&name, ident.span()).into())
            }
            TokenTree::Literal(literal) if enclosure == Enclosure::Format => {
                let text = replace_captures(&literal.to_string(), &mut |name| {
                    new_name((Role::Other, name.to_owned())).unwrap_or_else(|| name.to_owned())
                });
                text.parse().map_or(token.clone(), TokenTree::Literal)
            }
            _ => token.clone(),
        }
    });
    replaced.collect()
}

/// What the `group` after these tokens belongs to.
fn enclosure_after(before: &[TokenTree], group: &TokenTree, outer: Enclosure) -> Enclosure {
    match before {
        _ if outer == Enclosure::Attribute => outer,
        [.., hash] if is_punct(hash, '#') => Enclosure::Attribute,
        [.., name, bang] if is_punct(bang, '!') && is_word(name, "cfg") => Enclosure::Attribute,
        [.., name, bang] if is_punct(bang, '!') && FORMATTING.iter().any(|f| is_word(name, f)) => {
            Enclosure::Format
        }
        _ if is_group(group, Delimiter::Brace) && opens_members(before) => Enclosure::Members,
        _ => Enclosure::Code,
    }
}

/// Whether the braces after these tokens are those of an impl or a trait.
fn opens_members(before: &[TokenTree]) -> bool {
    let ends_item = |token: &TokenTree| is_punct(token, ';') || is_group(token, Delimiter::Brace);
    let header = before.rsplit(ends_item).next().unwrap_or(before);
    let keyword =
        header.iter().find(|t| ["fn", "impl", "trait"].iter().any(|word| is_word(t, word)));
    keyword.is_some_and(|keyword| !is_word(keyword, "fn"))
}

/// `None` for a macro, a lifetime, a macro's fragment, or a word of an attribute.
fn role(
    before: &[TokenTree],
    name: &Ident,
    after: &[TokenTree],
    enclosure: Enclosure,
) -> Option<Role> {
    const FRAGMENTS: [&str; 10] =
        ["ty", "expr", "ident", "literal", "block", "path", "item", "pat", "vis", "meta"];
    let is_called = after.first().is_some_and(|next| is_group(next, Delimiter::Parenthesis));
    let is_method = match before {
        _ if enclosure == Enclosure::Attribute || starts_macro_arguments(after) => return None,
        [.., keyword, _] if is_word(keyword, "macro_rules") => return None,
        [.., last] if is_punct(last, '\'') => return None,
        [.., dollar, _, colon]
            if is_punct(dollar, '$')
                && is_punct(colon, ':')
                && FRAGMENTS.iter().any(|f| name == f) =>
        {
            return None;
        }
        [.., last] if is_word(last, "fn") => enclosure == Enclosure::Members,
        _ if ends_with_dot(before) => is_called || starts_with_colons(after),
        _ => {
            name.to_string().starts_with(char::is_lowercase)
                && qualifier(before).is_some_and(|(is_module, _)| !is_module)
        }
    };
    Some(if is_method { Role::Method } else { Role::Other })
}

/// What stands before the `::` that ends these tokens, and whether it is named like a module.
pub fn qualifier(before: &[TokenTree]) -> Option<(bool, String)> {
    let [earlier @ .., owner, _, _] = before else { return None };
    if !ends_with_colons(before) {
        return None;
    }
    let name = owner.to_string();
    let is_primitive = ["usize", "isize", "bool", "char"].contains(&&*name)
        || name.strip_prefix(['u', 'i', 'f']).is_some_and(|bits| bits.parse::<u8>().is_ok());
    let is_parameter = name != "crate" && earlier.last().is_some_and(|last| is_punct(last, '$'));
    Some((name.starts_with(char::is_lowercase) && !is_primitive && !is_parameter, name))
}
