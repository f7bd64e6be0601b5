//! Drops what an optimised build without features would not compile, and what only people read.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Meta, Stmt, Token};

use super::mentions::paths;
use super::tokens::is_punct;

/// The one `cfg` flag that is set. The library uses it to leave out back ends and some
/// fast paths.
const BUNDLE_FLAG: &str = "exact_ntt_bundle";
/// Attributes that change no result of a program that already compiles.
const IDLE_ATTRIBUTES: [&str; 9] = [
    "doc",
    "allow",
    "expect",
    "warn",
    "deny",
    "must_use",
    "non_exhaustive",
    "rustfmt",
    "track_caller",
];

/// The number of tokens in the attribute that these start with, if a bundle can do without it.
pub fn idle_attribute_len(tokens: &[TokenTree]) -> Option<usize> {
    let len = 2 + usize::from(is_punct(tokens.get(1)?, '!'));
    let [hash, .., TokenTree::Group(attribute)] = tokens.get(..len)? else { return None };
    (is_punct(hash, '#') && is_idle(&syn::parse2(attribute.stream()).ok()?)).then_some(len)
}

fn is_idle(attribute: &Meta) -> bool {
    let name = attribute.path().segments.first().map(|segment| &segment.ident);
    name.is_some_and(|name| IDLE_ATTRIBUTES.iter().any(|idle| name == idle))
        || condition_of(attribute) == Some(true)
}

/// The value of a `cfg` attribute, unless it is another attribute or depends on the judge.
fn condition_of(attribute: &Meta) -> Option<bool> {
    let list = attribute.require_list().ok().filter(|list| list.path.is_ident("cfg"))?;
    evaluate(&list.parse_args().ok()?)
}

fn evaluate(condition: &Meta) -> Option<bool> {
    let name = condition.path().get_ident()?.to_string();
    let Meta::List(list) = condition else {
        let depends_on_judge = name.starts_with("target_") || name == "unix" || name == "windows";
        return (!depends_on_judge).then_some(name == BUNDLE_FLAG);
    };
    let operands = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).ok()?;
    let values: Vec<_> = operands.iter().map(evaluate).collect();
    let decided_by = |decisive: bool| match values.contains(&Some(decisive)) {
        true => Some(decisive),
        false => (!values.contains(&None)).then_some(!decisive),
    };
    match name.as_str() {
        "all" => decided_by(false),
        "any" => decided_by(true),
        _ => values.first()?.map(|value| !value),
    }
}

/// Whether no attribute in front of this piece of syntax switches it off.
fn is_enabled(syntax: &impl ToTokens) -> bool {
    let leading = |input: ParseStream| {
        let attributes = Attribute::parse_outer(input)?;
        input.parse::<TokenStream>().map(|_| attributes)
    };
    let attributes = leading.parse2(syntax.to_token_stream()).unwrap_or_default();
    attributes.iter().all(|attribute| condition_of(&attribute.meta) != Some(false))
}

fn is_debug_assertion(statement: &Stmt) -> bool {
    let Stmt::Macro(call) = statement else { return false };
    call.mac.path.get_ident().is_some_and(|name| name.to_string().starts_with("debug_assert"))
}

fn retain_enabled<T: ToTokens>(list: &mut Punctuated<T, Token![,]>) {
    *list = std::mem::take(list).into_pairs().filter(|pair| is_enabled(pair.value())).collect();
}

/// It also drops each `match` arm for a variant that it has dropped, so those need no `cfg`.
#[derive(Default)]
pub struct Configure {
    /// Each as its enum's name and its own.
    dropped_variants: Vec<[String; 2]>,
    /// What `Self` stands for, without its generic arguments.
    own_type: String,
}

impl Configure {
    fn names_dropped_variant(&self, pattern: &syn::Pat) -> bool {
        paths(&pattern.to_token_stream()).any(|path| {
            let [.., owner, variant] = &path[..] else { return false };
            let owner = if owner == "Self" { &self.own_type } else { owner };
            self.dropped_variants.contains(&[owner.clone(), variant.clone()])
        })
    }
}

impl VisitMut for Configure {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        attributes.retain(|attribute| !is_idle(&attribute.meta));
    }

    fn visit_file_mut(&mut self, file: &mut syn::File) {
        file.items.retain(is_enabled);
        visit_mut::visit_file_mut(self, file);
    }

    fn visit_item_mod_mut(&mut self, module: &mut syn::ItemMod) {
        if let Some((_, items)) = &mut module.content {
            items.retain(is_enabled);
        }
        visit_mut::visit_item_mod_mut(self, module);
    }

    fn visit_item_impl_mut(&mut self, block: &mut syn::ItemImpl) {
        let name = block.self_ty.to_token_stream().into_iter().next();
        self.own_type = name.map_or_else(String::new, |name| name.to_string());
        block.items.retain(is_enabled);
        visit_mut::visit_item_impl_mut(self, block);
    }

    fn visit_item_trait_mut(&mut self, block: &mut syn::ItemTrait) {
        block.items.retain(is_enabled);
        visit_mut::visit_item_trait_mut(self, block);
    }

    fn visit_item_enum_mut(&mut self, item: &mut syn::ItemEnum) {
        for variant in item.variants.iter().filter(|variant| !is_enabled(variant)) {
            self.dropped_variants.push([&item.ident, &variant.ident].map(ToString::to_string));
        }
        retain_enabled(&mut item.variants);
        visit_mut::visit_item_enum_mut(self, item);
    }

    fn visit_fields_named_mut(&mut self, fields: &mut syn::FieldsNamed) {
        retain_enabled(&mut fields.named);
        visit_mut::visit_fields_named_mut(self, fields);
    }

    fn visit_expr_struct_mut(&mut self, value: &mut syn::ExprStruct) {
        retain_enabled(&mut value.fields);
        visit_mut::visit_expr_struct_mut(self, value);
    }

    fn visit_pat_struct_mut(&mut self, pattern: &mut syn::PatStruct) {
        retain_enabled(&mut pattern.fields);
        visit_mut::visit_pat_struct_mut(self, pattern);
    }

    fn visit_expr_match_mut(&mut self, choice: &mut syn::ExprMatch) {
        choice.arms.retain(|arm| is_enabled(arm) && !self.names_dropped_variant(&arm.pat));
        visit_mut::visit_expr_match_mut(self, choice);
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        block.stmts.retain(|statement| is_enabled(statement) && !is_debug_assertion(statement));
        visit_mut::visit_block_mut(self, block);
    }
}
