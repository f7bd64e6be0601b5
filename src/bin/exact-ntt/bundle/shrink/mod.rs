//! Makes the bundled library two fifths shorter without changing what it compiles to.

mod abbreviate;
mod declared;
mod fixed;
mod rename;
mod roles;
mod scopes;

use anyhow::Result;
use proc_macro2::TokenStream;
use syn::Visibility;
use syn::visit_mut::VisitMut;

use super::surface::SurfaceNames;

pub fn shrink(library: TokenStream, surface: &SurfaceNames) -> Result<TokenStream> {
    let mut file = syn::parse2(library)?;
    Publisher.visit_file_mut(&mut file);
    Ok(abbreviate::abbreviate(rename::shorten(file, surface)))
}

/// Shortens `pub(crate)` and `pub(super)` to `pub`. A bundle has no need to hide items.
struct Publisher;

impl VisitMut for Publisher {
    /// Imports keep their visibility, since a macro can't be imported as `pub`.
    fn visit_item_use_mut(&mut self, _: &mut syn::ItemUse) {}

    fn visit_visibility_mut(&mut self, visibility: &mut Visibility) {
        if matches!(visibility, Visibility::Restricted(_)) {
            *visibility = Visibility::Public(Default::default());
        }
    }
}
