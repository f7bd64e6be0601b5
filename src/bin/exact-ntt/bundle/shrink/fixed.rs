//! The names that renaming must leave alone, because they may mean something outside the library.
//!
//! Renaming goes by spelling, so a word is renamed only if every use of it in that role is surely
//! the library's own. That excludes words that the library does not declare, those that the
//! solution uses, those in paths such as `std::mem::swap`, and possible methods of standard types.

use std::collections::HashSet;

use proc_macro2::{TokenStream, TokenTree};

use super::declared::Declared;
use super::roles::{Name, Role, qualifier};
use crate::bundle::surface::SurfaceNames;
use crate::bundle::tokens::{
    for_each_level, identifiers, is_punct, is_word, starts_macro_arguments,
};

/// Names that the language or its prelude gives a meaning without an import.
pub const RESERVED: &str = "\
    as do fn if in eq ne ge gt le lt or ok id self union raw bool char str u8 i8 drop size_of size_of_val align_of \
    Option Some None Result Ok Err Vec Box String Clone Copy Send Sync Sized Default Drop Eq Ord \
    Fn From Into Iterator Extend Item IntoIter Output Target Error Owned start end \
    out lateout inout options reg";

/// Only the compiler can tell the library's `reserve` from a vector's, so a method keeps its name
/// if it is short or starts with one of these words, as the standard library's methods do. If a
/// bundle ever fails to compile for lack of a method with a name of two letters, a word is missing
/// here.
const STANDARD_WORDS: &str = "\
    abs add addr align all any append array as binary bit bitand bitor bitxor borrow borrowing by_ref \
    byte bytes capacity carrying cast chain char chars checked chunk chunks clamp clear clone cloned \
    collect compare concat contains copied copy count cycle debug dedup default deref div downcast \
    drain each_mut each_ref ends entries entry enumerate eq exact expect extend extract fetch field \
    fill filter find finish first flat flatten fmt fold for format from get hash ilog ilog10 index \
    insert inspect into is isolate isqrt iter join last layout leading len lines map matches max \
    midpoint min mul_add mul_assign next not nth offset ok or overflowing pad parse partial partition \
    peek peekable pop position precision product push rchunks read reduce rem remainder remove repeat \
    replace reserve resize retain reverse rotate rposition rsplit saturating select shl shr shrink \
    sign signum size skip sort source spare splice split start starts step strict strip sub swap take \
    then to trailing transpose trim truncate try unbounded unsigned_abs unwrap update values widening \
    windows with wrapping write_all write_char write_fmt write_str write_unaligned";
/// No method of the standard library has one of these words in its name, so those that do are ours.
const OWN_WORDS: &str = "\
    alone backend base columns digits enter fits fresh friendly lanes large lazy level limbs local loose \
    low offer pairs pass plan plus products rows scale scaled settings share sharing sides solve splat \
    tight times tiny transform view watch wide words";
/// A method whose name has at most this many characters keeps it.
const SHORT_METHOD: usize = 5;

pub struct FixedNames<'a> {
    declared: &'a Declared,
    surface: &'a SurfaceNames,
    /// The words that are fixed in every role.
    words: HashSet<String>,
    /// The names that occur in paths that lead out of the library.
    foreign: HashSet<Name>,
}

impl<'a> FixedNames<'a> {
    pub fn new(library: &TokenStream, declared: &'a Declared, surface: &'a SurfaceNames) -> Self {
        let mut words: HashSet<_> = RESERVED.split(' ').map(String::from).collect();
        words.extend(declared.causes.iter().cloned());
        words.extend(macro_bound_names(library, &declared.macros));
        Self { declared, surface, words, foreign: foreign_names(library, &declared.names) }
    }

    pub fn contains(&self, name: &Name) -> bool {
        let (role, word) = name;
        let is_own = match role {
            Role::Method => {
                self.declared.methods.contains(word)
                    && !self.surface.methods.contains(word)
                    && !may_be_standard(word)
            }
            Role::Other => {
                self.declared.names.contains(word) && !self.surface.others.contains(word)
            }
        };
        !is_own || self.words.contains(word) || self.foreign.contains(name)
    }
}

fn may_be_standard(method: &str) -> bool {
    let starts_with = |word| {
        method.strip_prefix(word).is_some_and(|rest: &str| !rest.starts_with(char::is_alphabetic))
    };
    let is_own = method.split('_').any(|word| OWN_WORDS.split(' ').any(|own| own == word));
    !is_own && (method.len() <= SHORT_METHOD || STANDARD_WORDS.split(' ').any(starts_with))
}

/// The names in paths that may lead out of the library, found by iterating to a fixed point:
/// `std::mem` makes `mem` foreign, and then `mem::swap` makes `swap` foreign.
fn foreign_names(library: &TokenStream, declared: &HashSet<String>) -> HashSet<Name> {
    let mut foreign =
        HashSet::from(["std", "core", "alloc"].map(|name| (Role::Other, name.to_owned())));
    loop {
        let known = foreign.len();
        for_each_level(library, &mut |tokens| {
            for (index, token) in tokens.iter().enumerate() {
                let Some((is_module, owner)) = qualifier(&tokens[..index]) else { continue };
                // The standard traits' few associated types are reserved; their constants are many.
                let is_projection = owner == ">" && token.to_string().contains(char::is_lowercase);
                let is_bundle =
                    matches!(&tokens[..index], [.., root, _, _, _, _, _] if is_word(root, "crate"));
                let is_own = ["Self", "self", "super", "crate"].contains(&&*owner)
                    || is_bundle
                    || declared.contains(&owner) && !foreign.contains(&(Role::Other, owner));
                if !is_own && !is_projection && !starts_macro_arguments(&tokens[index + 1..]) {
                    foreign.extend(identifiers(&token.clone().into()).into_iter().map(|name| {
                        let is_method = !is_module && name.starts_with(char::is_lowercase);
                        (if is_method { Role::Method } else { Role::Other }, name)
                    }));
                }
            }
        });
        if foreign.len() == known {
            return foreign;
        }
    }
}

/// The names whose role only a macro's expansion would show.
fn macro_bound_names(library: &TokenStream, macros: &HashSet<String>) -> Vec<String> {
    let mut names: Vec<_> = Vec::new();
    for_each_level(library, &mut |tokens| {
        for three in tokens.windows(3) {
            let is_macro = |token: &TokenTree| matches!(token, TokenTree::Ident(name) if macros.contains(&name.to_string()));
            match three {
                [name, bang, arguments] if is_punct(bang, '!') && is_macro(name) => {
                    names.extend(identifiers(&arguments.clone().into()));
                }
                [keyword, name, _] if is_word(keyword, "use") && is_macro(name) => {
                    names.push(name.to_string())
                }
                // Without an impl around them, a macro's functions may be methods or not.
                [bang, TokenTree::Ident(_), TokenTree::Group(rules)]
                    if is_punct(bang, '!')
                        && !identifiers(&rules.stream()).contains(&"impl".into()) =>
                {
                    for_each_level(&rules.stream(), &mut |tokens| {
                        let functions = tokens.windows(2).filter(|pair| is_word(&pair[0], "fn"));
                        names.extend(functions.map(|pair| pair[1].to_string()));
                    });
                }
                _ => {}
            }
        }
    });
    names
}
