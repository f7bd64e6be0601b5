//! The names that the bundled library declares, and as what.

use std::collections::HashSet;

use proc_macro2::Ident;
use syn::visit_mut::{self, VisitMut};
use syn::{Fields, Item};

#[derive(Default)]
pub struct Declared {
    /// All names, except those of macros and of functions in traits and impls.
    pub names: HashSet<String>,
    /// The names of modules and their items.
    pub items: HashSet<String>,
    /// The names that a pattern would match instead of binding: constants and the like.
    pub constants: HashSet<String>,
    /// The names of variants, associated types and associated constants.
    pub members: HashSet<String>,
    /// The names of the functions in traits and in inherent impls.
    pub methods: HashSet<String>,
    pub macros: HashSet<String>,
    /// The variants of errors, whose names say what went wrong when one is unwrapped.
    pub causes: Vec<String>,
}

impl Declared {
    fn declare_member(&mut self, name: &Ident) {
        self.names.insert(name.to_string());
        self.members.insert(name.to_string());
    }
}

impl VisitMut for Declared {
    fn visit_item_mut(&mut self, item: &mut Item) {
        let (name, is_constant) = match &*item {
            Item::Const(item) => (Some(&item.ident), true),
            Item::Static(item) => (Some(&item.ident), true),
            Item::Struct(item) => (Some(&item.ident), !matches!(item.fields, Fields::Named(_))),
            Item::Enum(item) => (Some(&item.ident), false),
            Item::Fn(item) => (Some(&item.sig.ident), false),
            Item::Mod(item) => (Some(&item.ident), false),
            Item::Trait(item) => (Some(&item.ident), false),
            Item::Type(item) => (Some(&item.ident), false),
            // The statics of a `thread_local!` are items like any other.
            Item::Macro(item)
                if item.mac.path.segments.iter().any(|name| name.ident == "thread_local") =>
            {
                let mut statics = item.mac.parse_body::<syn::File>().map(|file| file.items);
                return statics.iter_mut().flatten().for_each(|item| self.visit_item_mut(item));
            }
            Item::Macro(item) => {
                return self.macros.extend(item.ident.iter().map(Ident::to_string));
            }
            _ => (None, false),
        };
        if let Some(name) = name.map(Ident::to_string).filter(|name| name != "_") {
            self.constants.extend(is_constant.then(|| name.clone()));
            self.items.insert(name.clone());
            self.names.insert(name);
        }
        visit_mut::visit_item_mut(self, item);
    }

    fn visit_trait_item_type_mut(&mut self, item: &mut syn::TraitItemType) {
        self.declare_member(&item.ident);
    }

    fn visit_trait_item_const_mut(&mut self, item: &mut syn::TraitItemConst) {
        self.declare_member(&item.ident);
        visit_mut::visit_trait_item_const_mut(self, item);
    }

    fn visit_type_param_mut(&mut self, parameter: &mut syn::TypeParam) {
        self.names.insert(parameter.ident.to_string());
    }

    fn visit_const_param_mut(&mut self, parameter: &mut syn::ConstParam) {
        self.constants.insert(parameter.ident.to_string());
        self.names.insert(parameter.ident.to_string());
    }

    fn visit_field_mut(&mut self, field: &mut syn::Field) {
        self.names.extend(field.ident.iter().map(Ident::to_string));
    }

    fn visit_pat_ident_mut(&mut self, pattern: &mut syn::PatIdent) {
        let name = pattern.ident.to_string();
        self.names.extend((!name.starts_with(char::is_uppercase)).then_some(name));
        visit_mut::visit_pat_ident_mut(self, pattern);
    }

    fn visit_trait_item_fn_mut(&mut self, item: &mut syn::TraitItemFn) {
        self.methods.insert(item.sig.ident.to_string());
        visit_mut::visit_trait_item_fn_mut(self, item);
    }

    fn visit_item_impl_mut(&mut self, block: &mut syn::ItemImpl) {
        for member in block.items.iter().filter(|_| block.trait_.is_none()) {
            match member {
                syn::ImplItem::Fn(item) => _ = self.methods.insert(item.sig.ident.to_string()),
                syn::ImplItem::Const(item) => self.declare_member(&item.ident),
                _ => {}
            }
        }
        visit_mut::visit_item_impl_mut(self, block);
    }

    fn visit_item_enum_mut(&mut self, item: &mut syn::ItemEnum) {
        if item.ident.to_string().ends_with("Error") {
            self.causes.extend(item.variants.iter().map(|variant| variant.ident.to_string()));
        }
        visit_mut::visit_item_enum_mut(self, item);
    }

    fn visit_variant_mut(&mut self, variant: &mut syn::Variant) {
        self.declare_member(&variant.ident);
        visit_mut::visit_variant_mut(self, variant);
    }
}
