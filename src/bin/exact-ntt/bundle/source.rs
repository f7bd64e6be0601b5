//! The library's source, as embedded when the tool was built.

use std::path::Path;

use anyhow::{Context, Result};
use include_dir::{Dir, include_dir};
use proc_macro2::{Span, TokenStream};
use syn::Item;
use syn::visit_mut::VisitMut;

use super::chains::ChainRewriter;
use super::configure::Configure;
use super::expand::MacroExpander;

static SOURCE: Dir = include_dir!("$CARGO_MANIFEST_DIR/src");

pub struct Library {
    /// The configured items of the crate's root, with every module's file read into it.
    pub items: Vec<Item>,
    pub files: Vec<SourceFile>,
}

pub struct SourceFile {
    pub text: &'static str,
    pub tokens: TokenStream,
    /// Where its module is named; `None` for the root.
    pub name: Option<Span>,
}

pub fn library() -> Result<Library> {
    let mut reader = SourceReader::default();
    let mut items = reader.items_of(Path::new("lib.rs"), Path::new(""), None)?;
    // A second pass, now that all dropped enum variants are known, drops their match arms.
    items.iter_mut().for_each(|item| reader.configure.visit_item_mut(item));
    Ok(Library { items, files: reader.files })
}

#[derive(Default)]
struct SourceReader {
    files: Vec<SourceFile>,
    configure: Configure,
}

impl SourceReader {
    fn items_of(&mut self, file: &Path, folder: &Path, name: Option<Span>) -> Result<Vec<Item>> {
        let damaged = || format!("cannot read the embedded source file {}", file.display());
        let text =
            SOURCE.get_file(file).and_then(|file| file.contents_utf8()).with_context(damaged)?;
        let tokens: TokenStream = text.parse().map_err(syn::Error::from).with_context(damaged)?;
        let mut syntax = syn::parse2(tokens.clone()).with_context(damaged)?;
        self.files.push(SourceFile { text, tokens, name });
        MacroExpander.visit_file_mut(&mut syntax);
        self.configure.visit_file_mut(&mut syntax);
        ChainRewriter.visit_file_mut(&mut syntax);
        self.fill_modules(&mut syntax.items, folder)?;
        Ok(syntax.items)
    }

    fn fill_modules(&mut self, items: &mut [Item], folder: &Path) -> Result<()> {
        for item in items {
            let Item::Mod(module) = item else { continue };
            let folder = folder.join(module.ident.to_string());
            if let Some((_, items)) = &mut module.content {
                self.fill_modules(items, &folder)?;
            } else {
                let beside = folder.with_extension("rs");
                let file = if SOURCE.contains(&beside) { beside } else { folder.join("mod.rs") };
                let items = self.items_of(&file, &folder, Some(module.ident.span()))?;
                module.content = Some((Default::default(), items));
            }
        }
        Ok(())
    }
}
