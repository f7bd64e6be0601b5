//! Reassembles the live nodes into source, as a module inside the solution's crate.
//!
//! The move from a crate to a module changes three things. `crate::a` becomes `crate::xntt::a`.
//! Macro calls get a path, such as `std::vec!`, so that the solution's macros cannot shadow them.
//! And the imports, which were cut into one node for each name, are merged again.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::configure::idle_attribute_len;
use super::templates;
use super::tokens::{
    ends_with_colons, identifiers, is_keyword, is_word, regroup, starts_macro_arguments,
    starts_with_colons,
};
use super::tree::{Id, NodeKind, ROOT, Tree};

#[derive(Clone, Copy, PartialEq)]
pub enum ImportStyle {
    /// One `use` for a whole module.
    Merged,
    /// One `use` for each module that is imported from.
    BySource,
}

/// The contents of the library's root, for a module of this name.
pub fn library(tree: &Tree, live: &[bool], module: &str, style: ImportStyle) -> TokenStream {
    Emitter { tree, live, module: format_ident!("{module}"), style }.contents(ROOT)
}

struct Emitter<'a> {
    tree: &'a Tree,
    live: &'a [bool],
    module: Ident,
    style: ImportStyle,
}

impl Emitter<'_> {
    /// The source of a node's live children, imports first.
    fn contents(&self, parent: Id) -> TokenStream {
        let (tree, mut items) = (self.tree, TokenStream::new());
        let mut imports: BTreeMap<_, (TokenStream, Imports)> = BTreeMap::new();
        for &id in tree[parent].children.iter().filter(|&&id| self.live[id]) {
            let tokens = self.adapted(id, tree[id].tokens.clone());
            match &tree[id].kind {
                NodeKind::Import { is_nested: true, .. } => {}
                // It re-exports a macro, which must be defined above it.
                NodeKind::Import { path, .. } if *path == [&*tree[id].name] => {
                    let name = format_ident!("{}", path[0]);
                    items.extend(quote!(#tokens use #name;));
                }
                NodeKind::Import { path, .. } => {
                    let mut path = path.clone();
                    if path[0] == "crate" {
                        path.insert(1, self.module.to_string());
                    }
                    let source = (self.style == ImportStyle::BySource)
                        .then(|| path[..path.len() - 1].to_vec());
                    let alike = imports.entry((tokens.to_string(), source));
                    alike.or_insert((tokens, Imports::default())).1.insert(&path, &tree[id].name);
                }
                _ if tree[id].children.is_empty() => items.extend(tokens),
                NodeKind::Macro => {
                    items.extend(templates::replace_body(&tokens, &mut |_| self.contents(id)))
                }
                _ => {
                    let mut tokens: Vec<_> = tokens.into_iter().collect();
                    if let Some(TokenTree::Group(braces)) = tokens.pop() {
                        tokens.push(regroup(&braces, self.contents(id)));
                    }
                    items.extend(tokens);
                }
            }
        }
        let imports = imports.values().map(|(visibility, imports)| {
            let imports = imports.to_tokens();
            quote!(#visibility use #imports;)
        });
        quote!(#(#imports)* #items)
    }

    /// A node's tokens as they must be in their new place.
    fn adapted(&self, id: Id, tokens: TokenStream) -> TokenStream {
        let (tokens, mut adapted): (Vec<_>, _) = (tokens.into_iter().collect(), TokenStream::new());
        let mut index = 0;
        while let Some(token) = tokens.get(index) {
            // Attributes inside macros, which `configure` does not see.
            if let Some(len) = idle_attribute_len(&tokens[index..]) {
                index += len;
                continue;
            }
            let (before, after, module) = (&tokens[..index], &tokens[index + 1..], &self.module);
            adapted.extend(match token {
                TokenTree::Group(group) => regroup(group, self.adapted(id, group.stream())).into(),
                _ if is_word(token, "crate") && starts_with_colons(after) => {
                    quote!(#token::#module)
                }
                TokenTree::Ident(name)
                    if starts_macro_arguments(after) && !ends_with_colons(before) =>
                {
                    self.macro_path(id, name)
                }
                _ => TokenStream::from(token.clone()),
            });
            index += 1;
        }
        adapted
    }

    /// The path to call a macro by. The solution's macros are in scope in all the text after them,
    /// the library too, and would shadow an imported or standard macro that is called by its bare
    /// name.
    fn macro_path(&self, user: Id, name: &Ident) -> TokenStream {
        let (tree, text) = (self.tree, name.to_string());
        let is_import =
            |&id: &Id| matches!(tree[id].kind, NodeKind::Import { is_nested: false, .. });
        let in_module = tree.named(tree.module_of(user), &text);
        let is_own = tree.macros.iter().any(|&id| !tree.is_solution(id) && tree[id].name == text);
        let is_defined_here = in_module.iter().any(|&id| matches!(tree[id].kind, NodeKind::Macro))
            || identifiers(&tree[user].tokens)
                .windows(2)
                .any(|pair| pair == ["macro_rules", &text]);
        let in_macro = tree.ancestors(user).any(|id| matches!(tree[id].kind, NodeKind::Macro));
        let prefix = match (is_own, in_module.iter().any(is_import)) {
            _ if is_keyword(name) || is_defined_here => return quote!(#name),
            (false, _) if text == "asm" => "std::arch",
            (false, _) => "std",
            (true, true) if !in_macro => "self",
            (true, _) => return quote!(#name),
        };
        // The path takes the name's place in the layout.
        let spans = std::iter::once(name.span()).chain(std::iter::repeat(Span::call_site()));
        let segments = prefix
            .split("::")
            .chain([&*text])
            .zip(spans)
            .map(|(word, span)| Ident::new(word, span));
        quote!(#(#segments)::*)
    }
}

/// A prefix tree of import paths, which prints as `a::{b, c::d}`.
#[derive(Default)]
struct Imports {
    leaves: Vec<TokenStream>,
    branches: BTreeMap<String, Imports>,
}

impl Imports {
    fn insert(&mut self, path: &[String], name: &str) {
        match path {
            [] => self.leaves.push(quote!(*)),
            [last] if name != "*" => {
                let (last, name) = (format_ident!("{last}"), format_ident!("{name}"));
                self.leaves.push(if last == name { quote!(#name) } else { quote!(#last as #name) });
            }
            [first, rest @ ..] => {
                self.branches.entry(first.clone()).or_default().insert(rest, name)
            }
        }
    }

    fn to_tokens(&self) -> TokenStream {
        let branches = self.branches.iter().map(|(name, branch)| {
            let (name, branch) = (format_ident!("{name}"), branch.to_tokens());
            quote!(#name::#branch)
        });
        match &self.leaves.iter().cloned().chain(branches).collect::<Vec<_>>()[..] {
            [only] => only.clone(),
            several => quote!({ #(#several),* }),
        }
    }
}
