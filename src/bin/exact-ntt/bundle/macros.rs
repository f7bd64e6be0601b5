//! What a macro call may expand to, judged from its arguments and the macros' definitions.
//!
//! Macros are not expanded here. The tokens of the call and of every definition that it reaches
//! stand in for the expansion, which overestimates it. For example, `fn $name` in a definition is
//! taken to declare every identifier of the call.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::mentions::{Mention, mentions};
use super::tokens::{
    for_each_level, identifiers, is_group, is_punct, is_word, regroup, takes_members,
};
use super::tree::{Id, NodeKind, Tree};

const ITEM_KEYWORDS: [&str; 7] = ["struct", "enum", "trait", "type", "const", "static", "fn"];

/// The definitions of the macros that the node calls, directly or not.
pub fn definitions(tree: &Tree, id: Id) -> Vec<Id> {
    let (mut found, mut searched) = (vec![id], 0);
    while let Some(&caller) = found.get(searched) {
        searched += 1;
        let is_macro = |&id: &Id| matches!(tree[id].kind, NodeKind::Macro);
        for mention in mentions(&tree[caller].tokens) {
            let mut new = match &mention {
                Mention::Macro(name) => tree.lookup(tree.module_of(caller), name),
                Mention::Path(path) if path.len() > 1 => tree.resolve_path(caller, path),
                _ => continue,
            };
            new.retain(is_macro);
            // A macro is in scope in the text after it, whatever the module.
            if let (Mention::Macro(name), []) = (&mention, &new[..]) {
                let is_in_crate = |id: Id| tree.is_solution(id) == tree.is_solution(caller);
                new.extend(
                    tree.macros.iter().filter(|&&id| tree[id].name == *name && is_in_crate(id)),
                );
            }
            new.dedup();
            new.retain(|id| !found.contains(id));
            found.extend(new);
        }
    }
    found.split_off(1)
}

/// The tokens of a macro call and of the macros behind it.
pub fn expansion(tree: &Tree, id: Id) -> TokenStream {
    let sources = std::iter::once(id).chain(definitions(tree, id));
    sources.flat_map(|source| tree[source].tokens.clone()).collect()
}

/// The names of the items and members that a macro call may declare.
pub fn declared_names(tree: &Tree, id: Id) -> Vec<String> {
    declared_by(&expansion(tree, id), &tree[id].tokens)
}

/// The identifiers in a node's macro arguments, if a macro may use them as members: `x.$name()`.
pub fn passed_members(tree: &Tree, id: Id) -> Vec<String> {
    let mut names = Vec::new();
    if takes_members(&expansion(tree, id)) {
        for_each_level(&tree[id].tokens, &mut |tokens| {
            for pair in tokens.windows(2).filter(|pair| is_punct(&pair[0], '!')) {
                names.extend(identifiers(&pair[1].clone().into()));
            }
        });
    }
    names
}

/// The names that a node puts in its module's scope, if it is a macro call.
pub fn defined_names(tree: &Tree, id: Id) -> Vec<String> {
    match tree[id].kind {
        NodeKind::Invocation => declared_by(&without_impls(expansion(tree, id)), &tree[id].tokens),
        _ => Vec::new(),
    }
}

/// The names after `fn`, `struct` and the like. A `$parameter` there may be any of the `arguments`.
fn declared_by(expansion: &TokenStream, arguments: &TokenStream) -> Vec<String> {
    let mut names = Vec::new();
    for_each_level(expansion, &mut |tokens| {
        for (index, pair) in tokens.windows(2).enumerate() {
            let is_parameter = index > 0 && is_punct(&tokens[index - 1], '$');
            if !is_parameter && ITEM_KEYWORDS.iter().any(|keyword| is_word(&pair[0], keyword)) {
                match &pair[1] {
                    TokenTree::Ident(name) => names.push(name.to_string()),
                    name if is_punct(name, '$') => names.extend(identifiers(arguments)),
                    _ => {}
                }
            }
        }
    });
    names
}

/// The header of each impl that a macro call may expand to.
pub fn impl_headers(tree: &Tree, id: Id) -> Vec<TokenStream> {
    let (mut headers, first) = (Vec::new(), first_binding(tree, id));
    for_each_level(&expansion(tree, id), &mut |tokens| {
        for start in (0..tokens.len()).filter(|&start| starts_impl(tokens, start)) {
            // Skip `<…>` and `where`: a trait in a bound is no subject of the impl.
            let mut depth = 0;
            let is_in_parameters = |token: &&TokenTree| {
                let was_inside = depth > 0;
                depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
                was_inside || depth > 0
            };
            let is_before_end =
                |t: &&TokenTree| !is_group(t, Delimiter::Brace) && !is_word(t, "where");
            let header =
                tokens[start + 1..].iter().skip_while(is_in_parameters).take_while(is_before_end);
            let mut header: Vec<_> = header.cloned().collect();
            if let Some((parameter, argument)) = &first {
                let is_parameter =
                    |pair: &[TokenTree]| is_punct(&pair[0], '$') && is_word(&pair[1], parameter);
                if let Some(index) = header.windows(2).position(is_parameter) {
                    header.splice(index..index + 2, [argument.clone()]);
                }
            }
            headers.push(header.into_iter().collect());
        }
    });
    headers
}

/// The first parameter of the macro's first rule and its argument, if the call starts with a type.
fn first_binding(tree: &Tree, call: Id) -> Option<(String, TokenTree)> {
    let inside = |token: TokenTree| match token {
        TokenTree::Group(group) => Some(group.stream().into_iter().collect::<Vec<_>>()),
        _ => None,
    };
    let arguments = tree[call].tokens.clone().into_iter().find_map(inside)?;
    let rules =
        tree[*definitions(tree, call).first()?].tokens.clone().into_iter().find_map(inside)?;
    let is_type = |word: &TokenTree| {
        let found = tree.lookup(tree.module_of(call), &word.to_string());
        found.into_iter().any(|id| matches!(tree[id].kind, NodeKind::Type))
    };
    match (&rules.into_iter().find_map(inside)?[..], &arguments[..]) {
        ([dollar, TokenTree::Ident(parameter), ..], [argument @ TokenTree::Ident(_), next, ..])
            if is_punct(dollar, '$')
                && (is_punct(next, ',') || is_punct(next, '<'))
                && is_type(argument) =>
        {
            Some((parameter.to_string(), argument.clone()))
        }
        _ => None,
    }
}

/// Whether an impl block starts here, rather than an `impl Trait` type.
fn starts_impl(tokens: &[TokenTree], index: usize) -> bool {
    is_word(&tokens[index], "impl")
        && tokens[..index].last().is_none_or(|before| {
            !matches!(before, TokenTree::Punct(punct) if matches!(punct.as_char(), ':' | '>' | '&'))
        })
}

fn without_impls(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut is_in_impl = false;
    let outside = tokens.iter().enumerate().filter_map(|(index, token)| {
        let is_dropped = is_in_impl || starts_impl(&tokens, index);
        is_in_impl = is_dropped && !is_group(token, Delimiter::Brace);
        match token {
            _ if is_dropped => None,
            TokenTree::Group(group) => Some(regroup(group, without_impls(group.stream()))),
            _ => Some(token.clone()),
        }
    });
    outside.collect()
}
