//! Makes the bundled library two fifths shorter without changing what it compiles to.

mod abbreviate;
mod declared;
mod fixed;
mod rename;
mod roles;
mod scopes;

use anyhow::Result;
use proc_macro2::TokenStream;
use syn::visit_mut::VisitMut;
use syn::{Meta, Visibility};

use super::surface::SurfaceNames;

pub fn shrink(library: TokenStream, surface: &SurfaceNames) -> Result<TokenStream> {
    let mut file = syn::parse2(library)?;
    Publisher.visit_file_mut(&mut file);
    Ok(abbreviate::abbreviate(syn::parse2(rename::shorten(file, surface))?))
}

/// Shortens `pub(crate)` and `pub(super)` to `pub`, and drops each plain `#[inline]`. A bundle is
/// one crate, so it has no need to hide items, or to offer them to another crate for inlining.
struct Publisher;

impl VisitMut for Publisher {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<syn::Attribute>) {
        attributes.retain(
            |attribute| !matches!(&attribute.meta, Meta::Path(name) if name.is_ident("inline")),
        );
    }

    /// Imports keep their visibility, since a macro can't be imported as `pub`.
    fn visit_item_use_mut(&mut self, _: &mut syn::ItemUse) {}

    fn visit_visibility_mut(&mut self, visibility: &mut Visibility) {
        if matches!(visibility, Visibility::Restricted(_)) {
            *visibility = Visibility::Public(Default::default());
        }
    }
}
