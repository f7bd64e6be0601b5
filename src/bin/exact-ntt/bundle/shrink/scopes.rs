//! Which names could be confused if they were spelled alike.
//!
//! Without following scopes exactly, two names are rivals if
//! - they occur in one function or type, the header of its impl included;
//! - both are items, or one is a constant that a pattern would match, and they occur in one module;
//! - both are methods, variants or associated items, since any two may meet on one type; or
//! - one occurs in a macro, and so may turn up anywhere.

use std::collections::{HashMap, HashSet};

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Item, UseTree};

use super::declared::Declared;
use super::roles::{Enclosure, Name, Role, replace};

pub struct Rivals<'a> {
    declared: &'a Declared,
    /// For each name, the numbers of the functions and types that it occurs in.
    units: HashMap<Name, HashSet<usize>>,
    /// For each name, the numbers of the modules that it occurs in.
    modules: HashMap<Name, HashSet<usize>>,
    in_macros: HashSet<Name>,
    /// For each module's name, the numbers of the modules that import all of it.
    globs: HashMap<String, Vec<usize>>,
    /// The last number given out.
    count: usize,
}

/// Each occurrence of a name among the tokens.
pub fn occurrences(tokens: TokenStream, enclosure: Enclosure) -> Vec<Name> {
    let mut names = Vec::new();
    replace(tokens, enclosure, &mut |name| {
        names.push(name);
        None
    });
    names
}

impl<'a> Rivals<'a> {
    pub fn new(items: &[Item], declared: &'a Declared) -> Self {
        let (units, modules, in_macros, globs) = Default::default();
        let mut rivals = Self { declared, units, modules, in_macros, globs, count: 0 };
        // A glob may stand after the module that it imports, so a first pass finds them all.
        for _ in 0..2 {
            rivals.count = 0;
            rivals.add_module(items, &[0]);
        }
        rivals
    }

    pub fn are_rivals(&self, a: &Name, b: &Name) -> bool {
        let meet = |places: &HashMap<Name, HashSet<usize>>| {
            places.get(a).zip(places.get(b)).is_some_and(|(a, b)| !a.is_disjoint(b))
        };
        let is_member =
            |(role, word): &Name| *role == Role::Method || self.declared.members.contains(word);
        let is_anywhere = |name: &Name| self.in_macros.contains(name);
        let Declared { items, constants, .. } = self.declared;
        let share_module = || {
            let are_items = items.contains(&a.1) && items.contains(&b.1);
            (are_items || constants.contains(&a.1) || constants.contains(&b.1))
                && meet(&self.modules)
        };
        is_member(a) && is_member(b)
            || a.0 != Role::Method
                && b.0 != Role::Method
                && (is_anywhere(a) || is_anywhere(b) || meet(&self.units) || share_module())
    }

    /// `scopes` are the numbers of this module and of those that see its names through globs.
    fn add_module(&mut self, items: &[Item], scopes: &[usize]) {
        for item in items {
            if let Item::Use(import) = item {
                for source in glob_sources(&import.tree) {
                    self.globs.entry(source).or_default().push(scopes[0]);
                }
            }
        }
        for item in items {
            let (header, members): (_, Vec<_>) = match item.clone() {
                Item::Mod(mut module) => {
                    self.count += 1;
                    let importers = self.globs.get(&module.ident.to_string());
                    let inner = [&[self.count][..], importers.map_or(&[], Vec::as_slice)].concat();
                    self.add_module(&module.content.take().unwrap_or_default().1, &inner);
                    (module.to_token_stream(), Vec::new())
                }
                Item::Impl(mut block) => {
                    let members =
                        block.items.drain(..).map(|member| member.to_token_stream()).collect();
                    (block.to_token_stream(), members)
                }
                Item::Trait(mut block) => {
                    let members =
                        block.items.drain(..).map(|member| member.to_token_stream()).collect();
                    (block.to_token_stream(), members)
                }
                item => (item.to_token_stream(), Vec::new()),
            };
            let header = occurrences(header, Enclosure::Code);
            if matches!(item, Item::Macro(definition) if definition.ident.is_some()) {
                self.in_macros.extend(header.iter().cloned());
            }
            for member in members.into_iter().chain([TokenStream::new()]) {
                self.count += 1;
                for name in
                    occurrences(member, Enclosure::Members).into_iter().chain(header.clone())
                {
                    self.modules.entry(name.clone()).or_default().extend(scopes);
                    self.units.entry(name).or_default().insert(self.count);
                }
            }
        }
    }
}

/// The modules that it imports all the names of.
fn glob_sources(import: &UseTree) -> Vec<String> {
    let is_glob = |tree: &UseTree| matches!(tree, UseTree::Glob(_));
    match import {
        UseTree::Path(path) => {
            let is_source = match &*path.tree {
                UseTree::Group(group) => group.items.iter().any(is_glob),
                tree => is_glob(tree),
            };
            glob_sources(&path.tree)
                .into_iter()
                .chain(is_source.then(|| path.ident.to_string()))
                .collect()
        }
        UseTree::Group(group) => group.items.iter().flat_map(glob_sources).collect(),
        _ => Vec::new(),
    }
}
