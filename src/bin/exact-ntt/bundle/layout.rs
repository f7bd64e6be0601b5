//! Recovers the spaces and comments of the library's source, for a readable bundle.
//!
//! Tokenizing drops them, but each token's span gives its file and offset. This maps that place to
//! the *gap*, the text between the token and the one before. The writer prints each token after its
//! gap, so the comments of a dropped item vanish with it.

use std::collections::HashMap;

use proc_macro2::{Span, TokenTree};

use super::configure::idle_attribute_len;
use super::source::SourceFile;

/// A file, and an offset in it.
type SourcePlace = (String, usize);

#[derive(Default)]
pub struct SourceLayout {
    /// What stands between each token and the one before.
    gaps: HashMap<SourcePlace, String>,
    /// The `//!` lines of each module, by the place of its name.
    openings: HashMap<SourcePlace, String>,
}

fn place(span: Span) -> SourcePlace {
    (span.file(), span.byte_range().start)
}

impl SourceLayout {
    pub fn new(files: &[SourceFile]) -> Self {
        let mut layout = Self::default();
        for file in files {
            let opening: String = file
                .text
                .split_inclusive('\n')
                .take_while(|line| line.starts_with("//!"))
                .collect();
            let mut scan = GapScan { text: file.text, end: opening.len(), gap: "\n".into() };
            scan.record(&file.tokens.clone().into_iter().collect::<Vec<_>>(), &mut layout.gaps);
            layout.openings.extend(file.name.map(|name| (place(name), opening)));
        }
        layout
    }

    /// What stood before the token; `None` if the bundler made it.
    pub fn gap(&self, token: Span) -> Option<&str> {
        self.gaps.get(&place(token)).map(String::as_str)
    }

    /// The opening comment, if these are the braces of a module that had a file.
    pub fn opening(&self, braces: Span) -> Option<&str> {
        self.openings.get(&place(braces)).map(String::as_str)
    }
}

struct GapScan {
    text: &'static str,
    /// Where the last token ended.
    end: usize,
    /// The comments before attributes that a bundle leaves out.
    gap: String,
}

impl GapScan {
    fn record(&mut self, mut tokens: &[TokenTree], gaps: &mut HashMap<SourcePlace, String>) {
        while let [token, rest @ ..] = tokens {
            if let Some(len) = idle_attribute_len(tokens) {
                // A doc comment is an attribute among tokens, but it stays in the gap as text.
                let (start, end) =
                    (token.span().byte_range().start, tokens[len - 1].span().byte_range().end);
                if self.text[start..].starts_with('#') {
                    self.gap += &self.text[self.end..start];
                    self.end = self.text.len() - self.text[end..].trim_start().len();
                }
                tokens = &tokens[len..];
                continue;
            }
            if let TokenTree::Group(group) = token {
                self.pass(group.span_open(), gaps);
                self.record(&group.stream().into_iter().collect::<Vec<_>>(), gaps);
                self.pass(group.span_close(), gaps);
            } else {
                self.pass(token.span(), gaps);
            }
            tokens = rest;
        }
    }

    fn pass(&mut self, token: Span, gaps: &mut HashMap<SourcePlace, String>) {
        let range = token.byte_range();
        gaps.insert(
            place(token),
            std::mem::take(&mut self.gap) + &self.text[self.end..range.start],
        );
        self.end = range.end;
    }
}
