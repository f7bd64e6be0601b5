//! Cuts the syntax of the library and of the solution into the nodes of a [`Tree`].
//!
//! A node is the unit that is kept or dropped: an item, a member of an impl or a trait, or one name
//! of a `use`. A node with children holds only its own header and empty braces, which `emit` fills
//! again. Error enums are cut finer, into variants and the match arms for them, so that a bundle
//! carries only the messages that it can print.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{ImplItem, Item, TraitItem, UseTree, Visibility};

use super::solution::Solution;
use super::tokens::{for_each_level, is_punct, is_word, regroup};
use super::tree::{Access, Id, Node, NodeKind, Tree};
use super::{macros, templates};

pub fn tree(library: Vec<Item>, solution: &Solution<'_>) -> Tree {
    let mut tree = Tree::default();
    add_crate(&mut tree, library);
    tree.solution = add_crate(&mut tree, solution.items().to_vec());
    tree.crate_names = solution.crate_names().to_vec();
    for id in tree.ids() {
        macros::defined_names(&tree, id).into_iter().for_each(|name| tree.bind(id, name));
    }
    tree
}

fn add_crate(tree: &mut Tree, items: Vec<Item>) -> Id {
    let own_id = tree.ids().end;
    let root = tree.push(node(own_id, NodeKind::Module, "", TokenStream::new()));
    items.into_iter().for_each(|item| add_item(tree, root, item));
    root
}

/// A node that anyone may name, and whose whole source is its interface.
fn node(parent: Id, kind: NodeKind, name: impl ToString, source: impl ToTokens) -> Node {
    let (name, tokens) = (name.to_string(), templates::restore_dollars(source.to_token_stream()));
    let (access, interface) = (Access::Public, tokens.clone());
    Node { kind, name, access, tokens, interface, parent, children: Vec::new() }
}

fn access(visibility: &Visibility) -> Access {
    match visibility {
        Visibility::Public(_) => Access::Public,
        Visibility::Inherited => Access::Private,
        _ => Access::Crate,
    }
}

fn add_item(tree: &mut Tree, module: Id, item: Item) {
    if !matches!(item, Item::Mod(_) | Item::Use(_)) {
        add_nested_imports(tree, module, &item.to_token_stream());
    }
    let whole = |kind, name, vis| Node { access: access(vis), ..node(module, kind, name, &item) };
    let node = match &item {
        Item::Mod(syn::ItemMod { attrs, vis, mod_token, ident, content, .. }) => {
            // The braces stand at the name, which is how `layout` finds the module's opening text.
            let braces = quote::quote_spanned!(ident.span()=> {});
            let header = node(
                module,
                NodeKind::Module,
                ident,
                quote!(#(#attrs)* #vis #mod_token #ident #braces),
            );
            let id = tree.push(Node { access: access(vis), ..header });
            let items = content.iter().flat_map(|(_, items)| items);
            return items.for_each(|item| add_item(tree, id, item.clone()));
        }
        Item::Use(import) => return add_imports(tree, module, import, false),
        Item::Impl(block) => return add_impl(tree, module, block),
        Item::Trait(block) => return add_trait(tree, module, block),
        Item::Enum(error) if is_error(&error.ident) && !error.variants.is_empty() => {
            return add_error(tree, module, error);
        }
        Item::Macro(syn::ItemMacro { ident: Some(name), .. }) => {
            return add_macro(tree, module, name, item.to_token_stream());
        }
        Item::Struct(syn::ItemStruct { vis, ident, generics, fields, .. }) => {
            let public = fields.iter().filter(|field| access(&field.vis) == Access::Public);
            Node { interface: quote!(#generics #(#public,)*), ..whole(NodeKind::Type, ident, vis) }
        }
        Item::Fn(syn::ItemFn { vis, sig, .. }) => {
            Node { interface: sig.to_token_stream(), ..whole(NodeKind::Plain, &sig.ident, vis) }
        }
        Item::Enum(syn::ItemEnum { vis, ident, .. })
        | Item::Union(syn::ItemUnion { vis, ident, .. }) => whole(NodeKind::Type, ident, vis),
        Item::Const(syn::ItemConst { ident, .. }) if ident == "_" => {
            node(module, NodeKind::Fixture, "", &item)
        }
        Item::Const(syn::ItemConst { vis, ident, .. })
        | Item::Static(syn::ItemStatic { vis, ident, .. })
        | Item::Type(syn::ItemType { vis, ident, .. }) => whole(NodeKind::Plain, ident, vis),
        Item::Macro(_) => node(module, NodeKind::Invocation, "", &item),
        _ => node(module, NodeKind::Fixture, "", &item),
    };
    tree.push(node);
}

fn add_macro(tree: &mut Tree, module: Id, name: &syn::Ident, definition: TokenStream) {
    let impls = templates::impls(&definition).unwrap_or_default();
    let frame = match impls.is_empty() {
        true => definition,
        false => templates::replace_body(&definition, &mut |_| TokenStream::new()),
    };
    let id = tree.push(node(module, NodeKind::Macro, name, frame));
    impls.iter().for_each(|block| add_impl(tree, id, block));
}

fn add_impl(tree: &mut Tree, parent: Id, block: &syn::ItemImpl) {
    let of_trait = block.trait_.as_ref().map(|(path, _)| path.to_token_stream());
    let kind = NodeKind::Impl { of_trait, self_type: block.self_ty.to_token_stream() };
    let id = tree.push(node(parent, kind, "", emptied(block)));
    for member in &block.items {
        let mut node = match member {
            ImplItem::Fn(item) => {
                Node { access: access(&item.vis), ..function(id, &item.sig, item) }
            }
            ImplItem::Const(item) => {
                let kind = NodeKind::Member { arity: None };
                Node { access: access(&item.vis), ..node(id, kind, &item.ident, item) }
            }
            ImplItem::Macro(_) => node(id, NodeKind::Invocation, "", member),
            _ => node(id, NodeKind::Fixture, "", member),
        };
        let choice = whole_match(member).filter(|_| is_error(&block.self_ty));
        if choice.is_some() {
            node.tokens = emptied(member);
        }
        let function = tree.push(node);
        choice.into_iter().for_each(|choice| add_arms(tree, function, choice));
    }
}

fn add_error(tree: &mut Tree, module: Id, error: &syn::ItemEnum) {
    let header = node(module, NodeKind::Type, &error.ident, emptied(error));
    let id = tree.push(Node { access: access(&error.vis), ..header });
    for variant in &error.variants {
        tree.push(node(id, NodeKind::Variant, &variant.ident, quote!(#variant,)));
    }
}

/// Adds a `match`, with a node for each arm. A `Self::Variant` arm is named after its variant.
fn add_arms(tree: &mut Tree, function: Id, choice: &syn::ExprMatch) {
    let id = tree.push(node(function, NodeKind::Fixture, "", emptied(choice)));
    for arm in &choice.arms {
        let pattern = arm.pat.to_token_stream().to_string();
        let variant = pattern.strip_prefix("Self :: ").filter(|rest| !rest.contains('|'));
        tree.push(match variant.and_then(|rest| rest.split(' ').next()) {
            Some(variant) => node(id, NodeKind::Arm, variant, arm),
            None => node(id, NodeKind::Fixture, "", arm),
        });
    }
}

fn add_trait(tree: &mut Tree, module: Id, block: &syn::ItemTrait) {
    let header = node(module, NodeKind::Trait, &block.ident, emptied(block));
    let id = tree.push(Node { access: access(&block.vis), ..header });
    for member in &block.items {
        tree.push(match member {
            TraitItem::Fn(item) => function(id, &item.sig, item),
            TraitItem::Const(item) => node(id, NodeKind::Member { arity: None }, &item.ident, item),
            TraitItem::Type(item) => node(id, NodeKind::Fixture, &item.ident, item),
            _ => node(id, NodeKind::Fixture, "", member),
        });
    }
}

/// The imports inside an item's functions and macros.
fn add_nested_imports(tree: &mut Tree, module: Id, item: &TokenStream) {
    for_each_level(item, &mut |tokens| {
        let starts = (0..tokens.len())
            .filter(|&i| is_word(&tokens[i], "use") || is_word(&tokens[i], "crate"));
        for start in starts {
            // What follows `extern crate` reads like what follows `use`.
            let leaves = tokens[start + 1..].iter().take_while(|token| !is_punct(token, ';'));
            let is_import = is_word(&tokens[start], "use")
                || tokens[..start].last().is_some_and(|last| is_word(last, "extern"));
            if is_import && let Ok(import) = syn::parse2(quote!(use #(#leaves)*;)) {
                add_imports(tree, module, &import, true);
            }
        }
    });
}

fn add_imports(tree: &mut Tree, module: Id, import: &syn::ItemUse, is_nested: bool) {
    let syn::ItemUse { attrs, vis, .. } = import;
    for (path, name) in leaves(&import.tree, &[]) {
        let leaf =
            node(module, NodeKind::Import { path, is_nested }, name, quote!(#(#attrs)* #vis));
        tree.push(Node { access: access(vis), ..leaf });
    }
}

fn function(parent: Id, signature: &syn::Signature, source: impl ToTokens) -> Node {
    let kind = NodeKind::Member { arity: signature.receiver().map(|_| signature.inputs.len() - 1) };
    Node { interface: signature.to_token_stream(), ..node(parent, kind, &signature.ident, source) }
}

fn is_error(name: &impl ToTokens) -> bool {
    name.to_token_stream().to_string().ends_with("Error")
}

/// The `match` that is all of a method's body.
fn whole_match(member: &ImplItem) -> Option<&syn::ExprMatch> {
    let ImplItem::Fn(function) = member else { return None };
    match &function.block.stmts[..] {
        [syn::Stmt::Expr(syn::Expr::Match(choice), None)] if !choice.arms.is_empty() => {
            Some(choice)
        }
        _ => None,
    }
}

/// The source of something that ends in braces, with nothing between them.
fn emptied(block: &impl ToTokens) -> TokenStream {
    let mut tokens: Vec<_> = block.to_token_stream().into_iter().collect();
    if let Some(TokenTree::Group(braces)) = tokens.pop() {
        tokens.push(regroup(&braces, TokenStream::new()));
    }
    tokens.into_iter().collect()
}

/// The paths that a `use` imports, each with the name that it gets.
fn leaves(tree: &UseTree, prefix: &[String]) -> Vec<(Vec<String>, String)> {
    let extended = |ident: &syn::Ident| match ident == "self" && !prefix.is_empty() {
        true => prefix.to_vec(),
        false => [prefix, &[ident.to_string()]].concat(),
    };
    match tree {
        UseTree::Path(path) => leaves(&path.tree, &extended(&path.ident)),
        UseTree::Group(group) => group.items.iter().flat_map(|tree| leaves(tree, prefix)).collect(),
        UseTree::Glob(_) => vec![(prefix.to_vec(), "*".to_owned())],
        UseTree::Rename(leaf) => vec![(extended(&leaf.ident), leaf.rename.to_string())],
        UseTree::Name(leaf) => {
            let path = extended(&leaf.ident);
            let name = path[path.len() - 1].clone();
            vec![(path, name)]
        }
    }
}
