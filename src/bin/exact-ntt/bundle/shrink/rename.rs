//! Gives the library's own names one or two letters.
//!
//! A word gets one new name everywhere for each [`Role`], so nothing needs resolving. Words that
//! never meet can share a name, which makes this a colouring of the graph of [`Rivals`]: the most
//! frequent word goes first, and takes the shortest name that none of its rivals has.
//!
//! `declared` collects the library's own names, and `fixed` says which of them must not change.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit_mut::VisitMut;

use super::declared::Declared;
use super::fixed::{FixedNames, RESERVED};
use super::roles::{Enclosure, Name, Role, replace};
use super::scopes::{Rivals, occurrences};
use crate::bundle::surface::SurfaceNames;

/// The library with new names.
pub fn shorten(mut file: syn::File, surface: &SurfaceNames) -> TokenStream {
    let (library, mut declared) = (file.to_token_stream(), Declared::default());
    declared.visit_file_mut(&mut file);
    let fixed = FixedNames::new(&library, &declared, surface);
    let rivals = Rivals::new(&file.items, &declared);

    let mut counts = BTreeMap::<Name, usize>::new();
    for name in occurrences(library.clone(), Enclosure::Code) {
        *counts.entry(name).or_default() += 1;
    }
    let (mut own, kept): (Vec<_>, Vec<_>) =
        counts.into_iter().partition(|(name, _)| !fixed.contains(name));
    own.sort_by_key(|&(_, count)| Reverse(count));
    let kept: HashSet<_> =
        kept.iter().map(|((_, word), _)| &**word).chain(RESERVED.split(' ')).collect();
    let free = short_names().filter(|name| !kept.contains(&**name));
    let mut holders: Vec<(String, Vec<&Name>)> = free.map(|name| (name, Vec::new())).collect();

    let mut new_names = HashMap::new();
    for (name, _) in &own {
        let is_item = name.0 == Role::Other && declared.items.contains(&name.1);
        let place = holders.iter_mut().find(|(short, holders)| {
            !(is_item && surface.taken.contains(short))
                && holders.iter().all(|other| !rivals.are_rivals(name, other))
        });
        if let Some((short, holders)) = place {
            holders.push(name);
            new_names.insert(name, short.clone());
        }
    }
    replace(library, Enclosure::Code, &mut |name| new_names.get(&name).cloned())
}

/// All names of one letter, then all of two.
pub fn short_names() -> impl Iterator<Item = String> {
    let letters = || ('a'..='z').chain('A'..='Z');
    let pairs = letters().flat_map(move |a| letters().map(move |b| String::from_iter([a, b])));
    letters().map(String::from).chain(pairs)
}
