//! The *subjects* of each impl: the types and traits in its header.
//!
//! No path names an impl, so a trait's impl is kept when all its subjects are.
//! `impl Ring for Modulus` is needed only if both `Ring` and `Modulus` are.

use quote::quote;

use super::macros;
use super::tree::{Id, NodeKind, Tree};

/// For each node, a list of subjects for each impl that it is or expands to. Imports from crates
/// that a judge lacks count as subjects, so that an impl for their types is left out.
pub struct Subjects(Vec<Vec<Vec<Id>>>);

impl Subjects {
    pub fn new(tree: &Tree) -> Self {
        let is_subject = |&id: &Id| {
            matches!(tree[id].kind, NodeKind::Type | NodeKind::Trait)
                || tree.missing_crate(id).is_some()
        };
        let of_node = |id: Id| {
            let headers = match &tree[id].kind {
                NodeKind::Impl { of_trait, self_type } => vec![quote!(#self_type, #of_trait)],
                NodeKind::Invocation => macros::impl_headers(tree, id),
                _ => Vec::new(),
            };
            headers
                .iter()
                .map(|header| tree.resolve(id, header).into_iter().filter(is_subject).collect())
                .collect()
        };
        Self(tree.ids().map(of_node).collect())
    }

    /// Whether the node has an impl all of whose subjects pass the `test`.
    pub fn all(&self, id: Id, test: impl Fn(Id) -> bool) -> bool {
        self.0[id].iter().any(|subjects| subjects.iter().all(|&subject| test(subject)))
    }

    /// The type that an impl is for, unless it is another crate's.
    pub fn own_type(&self, tree: &Tree, block: Id) -> Option<Id> {
        let first = *self.0[block].first()?.first()?;
        matches!(tree[first].kind, NodeKind::Type).then_some(first)
    }

    /// The trait that an impl is of, unless it is another crate's.
    pub fn own_trait(&self, tree: &Tree, block: Id) -> Option<Id> {
        self.0[block].first()?.iter().copied().rfind(|&id| matches!(tree[id].kind, NodeKind::Trait))
    }

    /// The impls that have this type or trait in their headers.
    pub fn impls_of(&self, subject: Id) -> impl Iterator<Item = Id> {
        (0..self.0.len()).filter(move |&id| self.0[id].iter().any(|all| all.contains(&subject)))
    }
}
