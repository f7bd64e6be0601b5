//! Helpers on token streams. The bundler works on tokens wherever it must see inside macros, whose
//! bodies `syn` does not parse.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};

/// Visits the tokens, and those inside each pair of brackets among them.
pub fn for_each_level(tokens: &TokenStream, visit: &mut impl FnMut(&[TokenTree])) {
    let tokens: Vec<_> = tokens.clone().into_iter().collect();
    visit(&tokens);
    for token in &tokens {
        if let TokenTree::Group(group) = token {
            for_each_level(&group.stream(), visit);
        }
    }
}

/// The same brackets, at the same place in the source, around other tokens.
pub fn regroup(group: &Group, inside: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), inside);
    new.set_span(group.span());
    new.into()
}

pub fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

pub fn is_keyword(word: &Ident) -> bool {
    syn::parse2::<syn::Ident>(TokenTree::from(word.clone()).into()).is_err()
}

pub fn starts_with_colons(tokens: &[TokenTree]) -> bool {
    let [TokenTree::Punct(first), second, ..] = tokens else { return false };
    first.as_char() == ':' && first.spacing() == Spacing::Joint && is_punct(second, ':')
}

pub fn ends_with_colons(tokens: &[TokenTree]) -> bool {
    starts_with_colons(&tokens[tokens.len().saturating_sub(2)..])
}

/// Whether the tokens end in the dot of a field or method, rather than in that of a range.
pub fn ends_with_dot(tokens: &[TokenTree]) -> bool {
    tokens.iter().rev().take_while(|token| is_punct(token, '.')).count() == 1
}

/// Whether these tokens follow the name in a macro call.
pub fn starts_macro_arguments(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [bang, TokenTree::Group(_), ..] if is_punct(bang, '!'))
}

/// Every identifier among the tokens.
pub fn identifiers(tokens: &TokenStream) -> Vec<String> {
    let mut found = Vec::new();
    for_each_level(tokens, &mut |tokens| {
        let idents = tokens.iter().filter(|token| matches!(token, TokenTree::Ident(_)));
        found.extend(idents.map(TokenTree::to_string));
    });
    found
}

/// Whether a macro uses a parameter as the name of a member: `.$name`, `::$name` or `fn $name`.
pub fn takes_members(definition: &TokenStream) -> bool {
    let mut found = false;
    for_each_level(definition, &mut |tokens| {
        let mut parameters = (1..tokens.len()).filter(|&index| is_punct(&tokens[index], '$'));
        found |= parameters.any(|index| {
            let before = &tokens[..index];
            ends_with_colons(before) || ends_with_dot(before) || is_word(&before[index - 1], "fn")
        });
    });
    found
}

/// Rewrites the variables that a format string captures, as in `{NAME}` and `{:WIDTH$}`.
pub fn replace_captures(literal: &str, replace: &mut impl FnMut(&str) -> String) -> String {
    let (mut text, mut rest) = (String::new(), literal);
    while let Some((plain, field)) = rest.split_once('{') {
        text.extend([plain, "{"]);
        rest = field;
        if let Some(after) = field.strip_prefix('{') {
            text.push('{');
            rest = after;
        } else if let Some(end) = field.find('}').filter(|_| !plain.ends_with("\\u")) {
            let is_separator = |c: char| !c.is_alphanumeric() && c != '_';
            for (index, piece) in field[..=end].split_inclusive(is_separator).enumerate() {
                let name = piece.trim_end_matches(is_separator);
                let is_name = name.starts_with(|c: char| c.is_alphabetic() || c == '_');
                if is_name && (index == 0 || piece.ends_with('$')) {
                    text.extend([&replace(name), &piece[name.len()..]]);
                } else {
                    text += piece;
                }
            }
            rest = &field[end + 1..];
        }
    }
    text + rest
}

/// The names that the token captures if it is a format string.
pub fn captured_names(token: &TokenTree) -> Vec<String> {
    let mut names = Vec::new();
    if let TokenTree::Literal(literal) = token {
        replace_captures(&literal.to_string(), &mut |name| {
            names.push(name.to_owned());
            String::new()
        });
    }
    names
}
