//! Which nodes of the library a solution can reach.
//!
//! This is a mark phase, as in a garbage collector, whose roots are the solution's nodes. A node is
//! marked, or *kept*, in one of two ways:
//!
//! - **A path leads to it.** `convolve::modular` is resolved as the compiler does it, and every
//!   import and module on the way is kept too. See [`Search::keep`].
//! - **It is wanted**, although no path names it: an impl once its type and trait are kept, or a
//!   method once it may be called. See [`Search::wants`]. Keeping those may make others wanted, so
//!   the search repeats until nothing changes.
//!
//! The type of a receiver is not known, so `x.pow(3)` wants every method `pow` of one argument on
//! a kept type that the caller can have a value of: see [`Horizons`] for the library's calls, and
//! [`Surface`] for the solution's. Doubt always keeps a node: too much costs bytes, but too little
//! would not compile.

use std::collections::{HashMap, HashSet};

use anyhow::{Result, bail};

use super::horizon::Horizons;
use super::macros;
use super::mentions::{Mention, mentions};
use super::subjects::Subjects;
use super::surface::Surface;
use super::tree::{Id, NodeKind, Tree};

/// Frequent imports from `std` that are no traits.
const STANDARD_TYPES: [&str; 7] =
    ["Arc", "AtomicBool", "Cow", "Mutex", "Ordering", "Range", "Relaxed"];

/// The type whose member a call may mean. A trait's member matches whatever the owner.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Owner {
    Any,
    Type(Id),
    /// A type parameter, or a type from another crate.
    Foreign,
}

/// A use of a method, an associated constant or a variant.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Call {
    owner: Owner,
    arity: Option<usize>,
    module: Id,
}

/// What a solution needs of the library.
pub struct Reached {
    /// For each node, whether it is kept.
    pub live: Vec<bool>,
    pub surface: Surface,
}

pub fn search(tree: &Tree) -> Result<Reached> {
    let (live, surface) = (vec![false; tree.ids().len()], Surface::default());
    let mut search = Search {
        tree,
        live,
        surface,
        calls: HashMap::new(),
        subjects: Subjects::new(tree),
        horizons: Horizons::default(),
    };
    (tree.solution..tree.ids().end).for_each(|id| search.keep(id));
    loop {
        let has_grown = search.widen_surface();
        let wanted: Vec<_> =
            tree.ids().filter(|&id| !search.live[id] && search.wants(id)).collect();
        if wanted.is_empty() && !has_grown {
            break;
        }
        wanted.into_iter().for_each(|id| search.keep(id));
    }
    let mut kept = (0..tree.solution).filter(|&id| search.live[id]);
    if let Some(name) = kept.find_map(|id| tree.missing_crate(id)) {
        bail!("it uses a part of the library that needs the crate `{name}`, which a judge lacks");
    }
    Ok(Reached { live: search.live, surface: search.surface })
}

struct Search<'a> {
    tree: &'a Tree,
    live: Vec<bool>,
    surface: Surface,
    /// The uses of each member name so far.
    calls: HashMap<String, HashSet<Call>>,
    subjects: Subjects,
    horizons: Horizons,
}

impl Search<'_> {
    /// Whether a node that no path leads to is needed all the same.
    fn wants(&self, id: Id) -> bool {
        let (tree, parent) = (self.tree, self.tree[id].parent);
        let has_live_subjects = |id| self.subjects.all(id, |subject| self.live[subject]);
        match (&tree[id].kind, &tree[parent].kind) {
            (NodeKind::Impl { of_trait: Some(_), .. }, _) => has_live_subjects(id),
            (NodeKind::Invocation, NodeKind::Module) => {
                let writes_impl = |id: Id| tree[id].children.iter().any(|&id| self.live[id]);
                has_live_subjects(id) || macros::definitions(tree, id).into_iter().any(writes_impl)
            }
            // A `const _` is only a compile-time assertion.
            (NodeKind::Fixture, NodeKind::Module) => false,
            (NodeKind::Fixture | NodeKind::Invocation, _) => self.live[parent],
            // The first variant always stays: an empty enum cannot be matched through a reference.
            (NodeKind::Variant, _) => {
                self.live[parent]
                    && (tree[parent].children[0] == id || self.calls_of(id).next().is_some())
            }
            (NodeKind::Arm, _) => {
                let error = tree.ancestors(id).find_map(|id| self.subjects.own_type(tree, id));
                let variants = error.map_or(&[][..], |error| tree.named(error, &tree[id].name));
                self.live[parent] && variants.iter().all(|&variant| self.live[variant])
            }
            (NodeKind::Member { .. }, NodeKind::Trait) => {
                self.live[parent] && self.calls_of(id).next().is_some()
            }
            (NodeKind::Member { .. }, NodeKind::Impl { of_trait: None, .. }) => {
                has_live_subjects(parent) && self.calls_of(id).next().is_some()
            }
            (NodeKind::Member { .. }, _) => self.live[parent] && self.is_required(id),
            (NodeKind::Import { is_nested: false, .. } | NodeKind::Trait, _) => {
                self.lends_methods(id)
            }
            _ => false,
        }
    }

    /// The calls that may mean this member or variant.
    fn calls_of(&self, member: Id) -> impl Iterator<Item = &Call> {
        let (tree, node) = (self.tree, &self.tree[member]);
        self.calls.get(&node.name).into_iter().flatten().filter(move |call| {
            let holder = self.subjects.own_type(tree, node.parent).unwrap_or(node.parent);
            let fits_owner = match (&node.kind, &tree[holder].kind, call.owner) {
                // The library's calls on a type with such a member of its own mean that one.
                (_, NodeKind::Trait, Owner::Type(owner)) if !tree.is_solution(call.module) => {
                    !self.has_inherent(owner, &node.name)
                }
                (_, NodeKind::Trait, _) | (_, _, Owner::Any) => true,
                (_, _, Owner::Type(owner)) => owner == holder,
                (_, _, Owner::Foreign) => false,
            };
            let fits_arity = match node.kind {
                NodeKind::Member { arity } => call.arity.is_none() || call.arity == arity,
                NodeKind::Variant => true,
                _ => false,
            };
            let is_at_hand = || match (&tree[holder].kind, call.owner) {
                _ if tree.is_solution(call.module) => self.surface.offers(tree, holder, member),
                (NodeKind::Type, Owner::Any) => {
                    self.horizons.holds(tree, &self.subjects, call.module, holder)
                }
                _ => true,
            };
            fits_owner && fits_arity && is_at_hand()
        })
    }

    /// Whether the type has a member of this name that belongs to no trait.
    fn has_inherent(&self, owner: Id, name: &str) -> bool {
        self.subjects.impls_of(owner).any(|id| {
            matches!(self.tree[id].kind, NodeKind::Impl { of_trait: None, .. })
                && !self.tree.named(id, name).is_empty()
        })
    }

    /// Whether an impl must keep this member: its trait keeps it, or is not the library's own.
    fn is_required(&self, member: Id) -> bool {
        let tree = self.tree;
        let own_trait = self.subjects.own_trait(tree, tree[member].parent);
        own_trait
            .is_none_or(|id| tree.named(id, &tree[member].name).iter().any(|&id| self.live[id]))
    }

    /// Whether this may be a trait, or an import of one, that must be in scope for its module's
    /// method calls, though no path names it. Any capitalized import from `std` may be one,
    /// but for the [`STANDARD_TYPES`].
    fn lends_methods(&self, id: Id) -> bool {
        let (tree, module) = (self.tree, self.tree[id].parent);
        if !self.live[module] {
            return false;
        }
        if tree.is_standard_import(id) {
            let name = &*tree[id].name;
            return !name.starts_with(char::is_lowercase) && !STANDARD_TYPES.contains(&name);
        }
        let targets = tree.follow(id).into_iter().chain([id]);
        let traits = targets.filter(|&id| matches!(tree[id].kind, NodeKind::Trait));
        let mut members = traits.flat_map(|id| &tree[id].children);
        members.any(|&member| self.calls_of(member).any(|call| call.module == module))
    }

    /// Adds to the surface what the solution's calls may mean. Returns whether it grew.
    fn widen_surface(&mut self) -> bool {
        let (tree, before) = (self.tree, self.surface.len());
        let from_solution = |call: &Call| tree.is_solution(call.module);
        for id in 0..tree.solution {
            if self.live[id] && self.calls_of(id).any(from_solution) {
                self.surface.add(tree, id);
            } else if self.surface.may_lend(tree, &self.subjects, id) {
                // A glob brings a trait's methods into scope without naming the trait.
                let calls =
                    tree[id].children.iter().filter_map(|&id| self.calls.get(&tree[id].name));
                let callers = calls.flatten().filter(|call| from_solution(call));
                let route: Vec<_> =
                    callers.flat_map(|call| tree.lookup(call.module, &tree[id].name)).collect();
                if route.contains(&id) {
                    self.keep_for(tree.solution, &route);
                }
            }
        }
        self.surface.add_attachments(tree, &self.subjects, &self.live);
        self.surface.len() > before
    }

    /// Keeps a node, what holds it, and what its paths lead to; and notes its calls.
    fn keep(&mut self, id: Id) {
        let tree = self.tree;
        if std::mem::replace(&mut self.live[id], true) {
            return;
        }
        self.keep(tree[id].parent);
        match &tree[id].kind {
            NodeKind::Module => return,
            NodeKind::Import { path, .. } => return self.keep_import(id, path),
            _ => {}
        }
        // A macro's names are looked up where it is called.
        for source in macros::definitions(tree, id).into_iter().chain([id]) {
            self.keep(source);
            mentions(&tree[source].tokens).into_iter().for_each(|mention| self.note(id, mention));
        }
        for name in macros::passed_members(tree, id) {
            self.call(id, name, Owner::Any, None);
        }
        // A trait must keep the members that a macro or the solution implements.
        let is_library_trait =
            |id: Id| matches!(tree[id].kind, NodeKind::Trait) && !tree.is_solution(id);
        let implements = match tree.is_solution(id) {
            true => [id, tree[id].parent].iter().any(|&id| {
                tree.resolve(id, &macros::expansion(tree, id)).into_iter().any(is_library_trait)
            }),
            false => matches!(tree[id].kind, NodeKind::Invocation),
        };
        if implements {
            for name in macros::declared_names(tree, id) {
                self.call(id, name, Owner::Foreign, None);
            }
        }
    }

    fn keep_import(&mut self, import: Id, path: &[String]) {
        let (tree, targets) = (self.tree, self.tree.follow(import));
        self.keep_for(import, &targets);
        // It may import one variant, or all.
        for variant in targets.iter().flat_map(|&id| &tree[id].children) {
            let is_imported = tree[import].name == "*" || path.last() == Some(&tree[*variant].name);
            if matches!(tree[*variant].kind, NodeKind::Variant) && is_imported {
                self.keep(*variant);
            }
        }
    }

    /// Keeps the nodes that `user` names.
    fn keep_for(&mut self, user: Id, named: &[Id]) {
        for &id in named {
            self.keep(id);
            if self.tree.is_solution(user) {
                self.surface.add(self.tree, id);
            }
        }
    }

    /// Records a use of a member, for `calls_of` to match.
    fn call(&mut self, caller: Id, name: String, owner: Owner, arity: Option<usize>) {
        let module = self.tree.module_of(caller);
        self.calls.entry(name).or_default().insert(Call { owner, arity, module });
    }

    fn note(&mut self, user: Id, mention: Mention) {
        match mention {
            Mention::Macro(name) => self.note_path(user, &[name]),
            Mention::Path(path) => self.note_path(user, &path),
            Mention::Member { name, arity, on_self } => {
                let owner = if on_self { self.owner_of_self(user, &name) } else { Owner::Any };
                self.call(user, name, owner, arity);
            }
        }
    }

    /// Keeps the nodes along a path. A segment after a type, as in `Poly::new`, is recorded as a
    /// call.
    fn note_path(&mut self, user: Id, path: &[String]) {
        let tree = self.tree;
        let mut reached = tree.lookup(tree.module_of(user), &path[0]);
        for (owner_name, name) in path.iter().zip(&path[1..]) {
            let modules = tree.modules_among(&reached);
            if owner_name.starts_with(char::is_lowercase) {
                reached.retain(|&id| !matches!(tree[id].kind, NodeKind::Plain));
            }
            if modules.is_empty() {
                let owner = reached.iter().find_map(|&id| match tree[id].kind {
                    NodeKind::Type => Some(Owner::Type(id)),
                    NodeKind::Plain | NodeKind::Invocation => Some(Owner::Any),
                    _ => None,
                });
                let owner = match owner {
                    _ if owner_name == "Self" => self.owner_of_self(user, name),
                    // An alias inside a function is no node.
                    None if macros::declared_names(tree, user).contains(owner_name) => Owner::Any,
                    _ => owner.unwrap_or(Owner::Foreign),
                };
                self.call(user, name.clone(), owner, None);
            }
            self.keep_for(user, &reached);
            reached = modules.iter().flat_map(|&module| tree.lookup(module, name)).collect();
        }
        // No path ends in a module, so that was a variable of the same name.
        let is_item = |id: Id| !matches!(tree[id].kind, NodeKind::Module | NodeKind::Import { .. });
        if tree.modules_among(&reached).is_empty() || reached.iter().any(|&id| is_item(id)) {
            self.keep_for(user, &reached);
        }
    }

    /// Whose member `self.name` or `Self::name` is, inside the node.
    fn owner_of_self(&self, user: Id, name: &str) -> Owner {
        let tree = self.tree;
        let own_type = tree.ancestors(user).find_map(|id| self.subjects.own_type(tree, id));
        let has_member = |owner: Id| {
            let mut holders = self.subjects.impls_of(owner).chain([owner]);
            holders.any(|id| !tree.named(id, name).is_empty())
        };
        match own_type {
            _ if matches!(tree[tree[user].parent].kind, NodeKind::Trait) => Owner::Foreign,
            Some(id) if has_member(id) => Owner::Type(id),
            _ => Owner::Any,
        }
    }
}
