//! The library and the solution as one tree of nodes that can each be kept or dropped.

use std::collections::HashMap;
use std::ops::{Index, Range};

use proc_macro2::TokenStream;

pub type Id = usize;

/// The library's root module.
pub const ROOT: Id = 0;

pub enum NodeKind {
    Module,
    /// A struct, enum or union.
    Type,
    /// A function, constant, static or type alias.
    Plain,
    /// Its children are its impls, if it is a template.
    Macro,
    /// A macro call that stands for items or members.
    Invocation,
    Trait,
    Impl {
        of_trait: Option<TokenStream>,
        self_type: TokenStream,
    },
    /// A function or constant of a trait or an impl. `arity` counts the arguments after `self`,
    /// and is `None` where there is no `self`, so that only a path can name it.
    Member {
        arity: Option<usize>,
    },
    /// A variant of an error type. The errors of the whole library meet in one type, and their
    /// messages are long, so each is kept only where it can occur.
    Variant,
    /// The arm for such a variant, in a method that is one `match self`.
    Arm,
    /// An associated type, or anything else that stays with whatever holds it.
    Fixture,
    /// One leaf of a `use`. Its name is `*` for a glob; its tokens are what precedes `use`.
    /// One inside a function counts for the whole module, which can only keep too much.
    Import {
        path: Vec<String>,
        is_nested: bool,
    },
}

/// Who may name a node.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Access {
    /// Its module, and those inside it.
    Private,
    /// Other modules of its crate, too.
    Crate,
    Public,
}

pub struct Node {
    pub kind: NodeKind,
    pub name: String,
    pub access: Access,
    /// Its own source. If it has children, the braces around them are empty.
    pub tokens: TokenStream,
    /// What its users see of it: the source without bodies and private fields.
    pub interface: TokenStream,
    pub parent: Id,
    pub children: Vec<Id>,
}

#[derive(Default)]
pub struct Tree {
    nodes: Vec<Node>,
    /// What each name stands for in a module.
    scopes: HashMap<(Id, String), Vec<Id>>,
    /// The definitions of macros.
    pub macros: Vec<Id>,
    /// The solution's root module. Its nodes come after all of the library's.
    pub solution: Id,
    /// The names by which the solution knows the library.
    pub crate_names: Vec<String>,
}

impl Index<Id> for Tree {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id]
    }
}

impl Tree {
    pub fn ids(&self) -> Range<Id> {
        0..self.nodes.len()
    }

    pub fn is_solution(&self, id: Id) -> bool {
        id >= self.solution
    }

    /// The node, its parent, and so on. A root is its own parent, and comes once.
    pub fn ancestors(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| Some(self[id].parent).filter(|&parent| parent != id))
    }

    /// The innermost module that is or holds the node.
    pub fn module_of(&self, id: Id) -> Id {
        self.ancestors(id).find(|&id| matches!(self[id].kind, NodeKind::Module)).unwrap_or(ROOT)
    }

    /// The nodes that a module declares or imports under this name, or the members of another node.
    pub fn named(&self, parent: Id, name: &str) -> &[Id] {
        self.scopes.get(&(parent, name.to_owned())).map_or(&[], Vec::as_slice)
    }

    /// Adds a node under its parent.
    pub fn push(&mut self, node: Node) -> Id {
        let (id, parent, name) = (self.nodes.len(), node.parent, node.name.clone());
        self.macros.extend(matches!(node.kind, NodeKind::Macro).then_some(id));
        self.nodes.push(node);
        if parent != id {
            self.nodes[parent].children.push(id);
            self.bind(id, name);
        }
        id
    }

    /// Makes `name` stand for the node, in the scope of its parent.
    pub fn bind(&mut self, id: Id, name: String) {
        self.scopes.entry((self[id].parent, name)).or_default().push(id);
    }
}
