//! The *horizon* of a library module: the types that its code can have a value of.
//!
//! The bundler does not infer types, so `a.mul(b)` could call any method named `mul`. But it cannot
//! call `Context::mul` in a module where nothing yields a `Context`. A module gets its values from
//! the items that it names, from their fields, from the methods that it calls on them, and so on.
//! The horizon is that transitive closure.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use super::macros::expansion;
use super::subjects::Subjects;
use super::tokens::identifiers;
use super::tree::{Id, NodeKind, Tree};

/// Each module's horizon, found when it is first needed.
#[derive(Default)]
pub struct Horizons(RefCell<HashMap<Id, HashSet<Id>>>);

impl Horizons {
    pub fn holds(&self, tree: &Tree, subjects: &Subjects, module: Id, of_type: Id) -> bool {
        let mut known = self.0.borrow_mut();
        known.entry(module).or_insert_with(|| horizon(tree, subjects, module)).contains(&of_type)
    }
}

fn horizon(tree: &Tree, subjects: &Subjects, module: Id) -> HashSet<Id> {
    let (mut words, mut pending) = (HashSet::new(), Vec::new());
    for id in tree.ids().filter(|&id| tree.module_of(id) == module && id != module) {
        let source = expansion(tree, id);
        words.extend(identifiers(&source));
        pending.extend(tree.resolve(id, &source));
    }
    let mut seen = HashSet::new();
    while let Some(id) = pending.pop() {
        if !seen.insert(id) {
            continue;
        }
        let node = &tree[id];
        match node.kind {
            NodeKind::Module | NodeKind::Import { .. } | NodeKind::Macro => continue,
            NodeKind::Type | NodeKind::Trait => pending.extend(subjects.impls_of(id)),
            _ => {}
        }
        let is_used = |&&id: &&Id| {
            !matches!(tree[id].kind, NodeKind::Member { .. }) || words.contains(&tree[id].name)
        };
        pending.extend(node.children.iter().filter(is_used));
        pending.extend(match node.kind {
            NodeKind::Plain | NodeKind::Member { .. } => tree.resolve(id, &node.interface),
            // The header of an impl gives no value: only its members do.
            NodeKind::Impl { .. } => Vec::new(),
            _ => tree.resolve(id, &expansion(tree, id)),
        });
    }
    seen
}
