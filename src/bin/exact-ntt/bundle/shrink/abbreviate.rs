//! Spells each frequent word once, by making the whole library the body of a macro.
//!
//! ```text
//! before:  fn f(self)->usize{self.0}
//! after:   macro_rules!m{($a:tt$b:tt)=>{fn f($a)->$b{$a.0}}}m!{self usize}
//! ```
//!
//! This reaches what renaming cannot: keywords, attributes and the standard library's names. A word
//! is replaced everywhere or nowhere, so a variable and its uses agree in hygiene. The library's
//! own macros need a `$` that the outer one leaves alone, and get it as one more argument. Frequent
//! types, such as `Result<()>`, become arguments whole.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::{self, VisitMut};

use super::rename::short_names;
use crate::bundle::tokens::{captured_names, for_each_level, is_group, is_punct, is_word, regroup};

/// The bytes of `$a:tt` in the pattern, and of a space in the call.
const PARAMETER_COST: usize = 6;

/// Offers each type to a function, which may put it in invisible brackets, to count as one word.
/// If it does not, the types inside are offered.
struct Types<F>(F);

impl<F: FnMut(&TokenStream) -> bool> VisitMut for Types<F> {
    fn visit_type_mut(&mut self, node: &mut syn::Type) {
        let tokens = node.to_token_stream();
        if self.0(&tokens) {
            *node = syn::Type::Verbatim(Group::new(Delimiter::None, tokens).into_token_stream());
        } else {
            visit_mut::visit_type_mut(self, node);
        }
    }
}

/// The library, with each type that is worth a parameter made one word.
fn join_types(mut file: syn::File) -> TokenStream {
    let mut counts = HashMap::<String, usize>::new();
    Types(|tokens: &TokenStream| {
        *counts.entry(tokens.to_string()).or_default() += 1;
        false
    })
    .visit_file_mut(&mut file);
    Types(|tokens: &TokenStream| {
        let text = tokens.to_string();
        // Its words would shrink to about two bytes anyway, and its parameter takes three.
        let len: usize = text
            .split(' ')
            .map(|word| {
                if word.chars().all(char::is_alphanumeric) { word.len().min(2) } else { word.len() }
            })
            .sum();
        counts[&text] * len.saturating_sub(3) > text.len() + 2 * PARAMETER_COST
    })
    .visit_file_mut(&mut file);
    file.into_token_stream()
}

pub fn abbreviate(file: syn::File) -> TokenStream {
    let library = join_types(file);
    // A format string would look for the word itself, and not find the argument.
    let mut captured = HashSet::new();
    // A word that follows another needs a space before it, and a `$` does not.
    let mut spaces = HashMap::<String, usize>::new();
    for_each_level(&library, &mut |tokens| {
        captured.extend(tokens.iter().flat_map(captured_names));
        for pair in tokens.windows(2) {
            if let [TokenTree::Ident(_), TokenTree::Ident(word)] = pair {
                *spaces.entry(word.to_string()).or_default() += 1;
            }
        }
    });
    let mut uses = BTreeMap::<String, (usize, TokenTree)>::new();
    substitute(library.clone(), &mut |token| {
        uses.entry(spelling(token)).or_insert((0, token.clone())).0 += 1;
        None
    });
    let mut candidates: Vec<_> =
        uses.into_iter().filter(|(word, _)| !captured.contains(word)).collect();
    candidates.sort_by_key(|(word, (count, _))| (word != "$", Reverse(*count)));

    let mut names = short_names().filter(|name| syn::parse_str::<Ident>(name).is_ok()).peekable();
    let (mut parameters, mut pattern, mut arguments) = (HashMap::new(), Vec::new(), Vec::new());
    for (word, (count, token)) in candidates {
        let is_type = is_group(&token, Delimiter::None);
        let pays = |name: &String| {
            word == "$"
                || is_type
                || count * word.len() + spaces.get(&word).unwrap_or(&0)
                    > count * (name.len() + 1) + word.len() + PARAMETER_COST
        };
        if let Some(name) = names.next_if(pays).map(|name| format_ident!("{name}")) {
            match token {
                TokenTree::Group(group) if is_type => {
                    let tokens = group.stream();
                    pattern.push(quote!($#name:ty;));
                    arguments.push(quote!(#tokens;));
                }
                _ => {
                    pattern.push(quote!($#name:tt));
                    arguments.push(token.into());
                }
            }
            parameters.insert(word, name);
        }
    }
    let body = substitute(library, &mut |token| parameters.get(&spelling(token)).cloned());
    quote! { macro_rules! xntt { (#(#pattern)*) => { #body } } xntt! { #(#arguments)* } }
}

fn spelling(token: &TokenTree) -> String {
    // A space can part two words of a type.
    if is_group(token, Delimiter::None) {
        token.to_string()
    } else {
        token.to_string().replace(' ', "")
    }
}

/// Replaces each word, `$` or attribute by `$name`, where `parameter` gives a name for it.
fn substitute(
    tokens: TokenStream,
    parameter: &mut impl FnMut(&TokenTree) -> Option<Ident>,
) -> TokenStream {
    let (tokens, mut result): (Vec<_>, _) = (tokens.into_iter().collect(), TokenStream::new());
    for (index, token) in tokens.iter().enumerate() {
        let follows = |c| tokens[..index].last().is_some_and(|last| is_punct(last, c));
        let name = match token {
            // `$crate` becomes `crate`, since a bundle is one crate.
            _ if is_punct(token, '$')
                && tokens.get(index + 1).is_some_and(|next| is_word(next, "crate")) =>
            {
                continue;
            }
            _ if is_group(token, Delimiter::None) => parameter(token),
            TokenTree::Group(group) if !follows('#') || spelling(token).contains('$') => {
                result.extend([regroup(group, substitute(group.stream(), parameter))]);
                continue;
            }
            TokenTree::Ident(_) if follows('\'') => None,
            // `1.$a` would start with a float. Hygiene does not apply to methods and fields.
            _ if follows('.') && matches!(&tokens[..index], [.., TokenTree::Literal(_), _]) => None,
            TokenTree::Group(_) | TokenTree::Ident(_) => parameter(token),
            _ if is_punct(token, '$') => parameter(token),
            _ => None,
        };
        result.extend(name.map_or_else(|| token.clone().into(), |name| quote!($#name)));
    }
    result
}
