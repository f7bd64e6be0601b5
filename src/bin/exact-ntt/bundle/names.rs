//! Name resolution: which nodes a name or a path stands for, through imports and globs.
//!
//! It follows the compiler's rules, except that types, values and macros share one namespace, so a
//! name may have several results. Those include every import on the way, since a bundle must keep
//! these too: after `use a::B;`, looking up `B` gives both that import and the item in `a`.

use super::mentions::paths;
use super::tree::{Access, Id, NodeKind, ROOT, Tree};

/// The crates that every judge has.
const STANDARD_CRATES: [&str; 3] = ["std", "core", "alloc"];

impl Tree {
    /// The nodes that `name` stands for in a module. Each import on the way is among them.
    pub fn lookup(&self, module: Id, name: &str) -> Vec<Id> {
        self.search(module, name, Access::Private, &mut Vec::new())
    }

    /// The nodes that an import leads to, and the imports on the way.
    pub fn follow(&self, import: Id) -> Vec<Id> {
        self.targets(import, &mut vec![import])
    }

    /// The nodes that the paths among the `tokens` pass or end in, read inside the node `user`.
    pub fn resolve(&self, user: Id, tokens: &proc_macro2::TokenStream) -> Vec<Id> {
        paths(tokens).flat_map(|path| self.resolve_path(user, &path)).collect()
    }

    /// [`Self::resolve`], for one path.
    pub fn resolve_path(&self, user: Id, path: &[String]) -> Vec<Id> {
        let (mut found, mut modules) = (Vec::new(), vec![self.module_of(user)]);
        for name in path {
            let reached: Vec<_> = modules.iter().flat_map(|&id| self.lookup(id, name)).collect();
            modules = self.modules_among(&reached);
            found.extend(reached);
        }
        found
    }

    pub fn modules_among(&self, ids: &[Id]) -> Vec<Id> {
        ids.iter().copied().filter(|&id| matches!(self[id].kind, NodeKind::Module)).collect()
    }

    /// Whether this imports from the standard library.
    pub fn is_standard_import(&self, id: Id) -> bool {
        self.source_crate(id).is_some_and(|name| STANDARD_CRATES.contains(&name))
    }

    /// The crate that an import comes from, if a judge lacks it.
    pub fn missing_crate(&self, id: Id) -> Option<&str> {
        self.source_crate(id).filter(|name| !STANDARD_CRATES.contains(name))
    }

    fn source_crate(&self, id: Id) -> Option<&str> {
        let NodeKind::Import { path, .. } = &self[id].kind else { return None };
        // A capital starts the variants of an enum that a function declares.
        let first = path.first().filter(|name| name.starts_with(char::is_lowercase))?;
        self.lookup(self[id].parent, first).iter().all(|&found| found == id).then_some(first)
    }

    /// [`Self::lookup`], among the nodes of at least this access. `route` holds the imports that
    /// are being followed, so that none is followed in a circle.
    fn search(&self, module: Id, name: &str, least: Access, route: &mut Vec<Id>) -> Vec<Id> {
        match name {
            "crate" => return self.ancestors(module).last().into_iter().collect(),
            "self" => return vec![module],
            "super" => return vec![self[module].parent],
            _ if self.is_solution(module) && self.crate_names.iter().any(|known| known == name) => {
                return vec![ROOT];
            }
            _ => {}
        }
        let (mut found, mut is_declared) = (Vec::new(), false);
        for &id in self.named(module, name) {
            if self[id].access >= least && !route.contains(&id) {
                is_declared |= !matches!(
                    self[id].kind,
                    NodeKind::Import { is_nested: true, .. } | NodeKind::Macro
                );
                route.push(id);
                found.push(id);
                found.extend(self.targets(id, route));
                route.pop();
            }
        }
        let has_module = |ids: &[Id]| !self.modules_among(ids).is_empty();
        let declares_module = has_module(&found);
        for &glob in self.named(module, "*") {
            if self[glob].access >= least && !route.contains(&glob) {
                let matches = self.search_glob(glob, name, least, route);
                // A declared name hides a glob's, but a function and a module may share theirs.
                let is_hidden = is_declared && has_module(&matches) == declares_module;
                if !matches.is_empty() && !is_hidden {
                    found.push(glob);
                    found.extend(matches);
                }
            }
        }
        found
    }

    /// Looks `name` up in the modules that a glob imports from, among the nodes visible to the
    /// glob.
    fn search_glob(&self, glob: Id, name: &str, least: Access, route: &mut Vec<Id>) -> Vec<Id> {
        let mut matches = Vec::new();
        route.push(glob);
        for source in self.modules_among(&self.targets(glob, route)) {
            let least =
                if least == Access::Public || self.is_solution(glob) != self.is_solution(source) {
                    Access::Public
                } else if self.ancestors(glob).any(|outer| outer == source) {
                    Access::Private
                } else {
                    Access::Crate
                };
            matches.extend(self.search(source, name, least, route));
        }
        route.pop();
        matches
    }

    fn targets(&self, import: Id, route: &mut Vec<Id>) -> Vec<Id> {
        let NodeKind::Import { path, .. } = &self[import].kind else { return Vec::new() };
        let (mut found, mut reached) = (Vec::new(), vec![self[import].parent]);
        for segment in path {
            let previous = std::mem::take(&mut reached);
            let is_on_way =
                |&&id: &&Id| !matches!(self[id].kind, NodeKind::Module | NodeKind::Plain);
            found.extend(previous.iter().filter(is_on_way));
            for module in self.modules_among(&previous) {
                // To the solution, the library's private modules don't hide its functions.
                let is_outsider = self.is_solution(import) && !self.is_solution(module);
                let least = if is_outsider { Access::Public } else { Access::Private };
                reached.extend(self.search(module, segment, least, route));
            }
        }
        [found, reached].concat()
    }
}
