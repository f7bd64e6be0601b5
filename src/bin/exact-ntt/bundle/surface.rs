//! The *surface*: the part of the library that a solution can name or have a value of.
//!
//! A solution with a `Modint` of its own calls `.pow(n)` too. That can mean the method of a library
//! type only if the solution names that type, or something in whose interface it appears. So the
//! surface limits which methods the solution's calls keep. Its nodes are also exempt from renaming,
//! since the solution's text is not rewritten.

use std::collections::{BTreeSet, HashSet};

use super::subjects::Subjects;
use super::tokens::identifiers;
use super::tree::{Access, Id, NodeKind, Tree};

/// The library's nodes that the solution can name, call or hold a value of.
#[derive(Default)]
pub struct Surface(BTreeSet<Id>);

/// The names that a bundle must leave as they are.
#[derive(Default)]
pub struct SurfaceNames {
    pub methods: HashSet<String>,
    pub others: HashSet<String>,
    /// The solution's own words, if it imports the library's by a glob. No item may take one.
    pub taken: HashSet<String>,
}

impl Surface {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Adds a node, and the types and traits in its interface.
    pub fn add(&mut self, tree: &Tree, id: Id) {
        if tree.is_solution(id) || !self.0.insert(id) || matches!(tree[id].kind, NodeKind::Module) {
            return;
        }
        let is_type_or_trait = |id: Id| {
            !matches!(tree[id].kind, NodeKind::Import { .. })
                && tree[id].name.starts_with(char::is_uppercase)
        };
        for named in
            tree.resolve(id, &tree[id].interface).into_iter().filter(|&id| is_type_or_trait(id))
        {
            self.add(tree, named);
        }
    }

    /// Adds what can be used through a type or trait of the surface without a call that names it:
    /// variants, associated types, and members that macros write.
    pub fn add_attachments(&mut self, tree: &Tree, subjects: &Subjects, live: &[bool]) {
        for id in (0..tree.solution).filter(|&id| live[id]) {
            let parent = tree[id].parent;
            let is_attached = match (&tree[id].kind, &tree[parent].kind) {
                (NodeKind::Variant | NodeKind::Fixture, NodeKind::Type | NodeKind::Trait) => {
                    self.0.contains(&parent)
                }
                (NodeKind::Fixture | NodeKind::Invocation, NodeKind::Impl { .. }) => {
                    subjects.own_type(tree, parent).is_some()
                        && subjects.all(parent, |id| self.0.contains(&id))
                }
                _ => false,
            };
            if is_attached {
                self.add(tree, id);
            }
        }
    }

    /// Whether the solution can call this `member` of a type or trait.
    pub fn offers(&self, tree: &Tree, holder: Id, member: Id) -> bool {
        tree[member].access == Access::Public && self.0.contains(&holder)
    }

    /// Whether this is a trait that a type of the surface implements.
    pub fn may_lend(&self, tree: &Tree, subjects: &Subjects, id: Id) -> bool {
        let is_for_surface =
            |block| subjects.own_type(tree, block).is_some_and(|id| self.0.contains(&id));
        matches!(tree[id].kind, NodeKind::Trait) && subjects.impls_of(id).any(is_for_surface)
    }

    pub fn names(&self, tree: &Tree) -> SurfaceNames {
        let mut names = SurfaceNames::default();
        for node in self.0.iter().map(|&id| &tree[id]) {
            match node.kind {
                NodeKind::Member { .. } if node.name.starts_with(char::is_lowercase) => {
                    names.methods.insert(node.name.clone())
                }
                _ => names.others.insert(node.name.clone()),
            };
            if matches!(node.kind, NodeKind::Type | NodeKind::Variant) {
                names.others.extend(identifiers(&node.interface));
            }
        }
        let solution = tree.solution..tree.ids().end;
        for id in solution.clone() {
            let NodeKind::Import { path, .. } = &tree[id].kind else { continue };
            if tree.follow(id).into_iter().any(|target| !tree.is_solution(target)) {
                names.others.extend(path.iter().cloned());
                if tree[id].name == "*" {
                    names
                        .taken
                        .extend(solution.clone().flat_map(|id| identifiers(&tree[id].tokens)));
                }
            }
        }
        names
    }
}
