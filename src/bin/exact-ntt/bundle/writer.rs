//! Prints tokens, either minified or with the spaces and comments of their source.
//!
//! Minified text has a space only where two tokens would otherwise fuse, as in `let x` or `a< -b`.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use super::layout::SourceLayout;
use super::tokens::is_punct;

/// Minified lines end at the first needed space past this width.
const LINE_WIDTH: usize = 160;
/// Two operators that would be read as another one, or as a comment, if they touched.
const FUSING_PAIRS: [&str; 26] = [
    "::", "->", "<-", "=>", "==", "!=", "<=", ">=", "&&", "||", "<<", "..", ".=", "+=", "-=", "*=",
    "/=", "%=", "^=", "&=", "|=", "//", "/*", "*/", "##", "$$",
];

pub fn write(tokens: TokenStream, layout: Option<&SourceLayout>) -> String {
    let mut writer = TokenWriter { layout, ..TokenWriter::default() };
    writer.write(&tokens.into_iter().collect::<Vec<_>>());
    writer.text
}

#[derive(Default)]
struct TokenWriter<'a> {
    layout: Option<&'a SourceLayout>,
    text: String,
    line_start: usize,
    /// Whether the last token is the start of a longer operator.
    is_joint: bool,
    /// Whether the last token is a number that ends in its point.
    is_after_point: bool,
}

impl TokenWriter<'_> {
    fn write(&mut self, tokens: &[TokenTree]) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.write_group(group),
                _ => self.push(&token.to_string(), token.span()),
            }
            self.is_joint =
                matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
            self.is_after_point =
                matches!(token, TokenTree::Literal(_)) && self.text.ends_with('.');
        }
    }

    fn write_group(&mut self, group: &Group) {
        let mut inside: Vec<_> = group.stream().into_iter().collect();
        if let Some(opening) = self.layout.and_then(|layout| layout.opening(group.span())) {
            self.text.extend([" {\n", opening]);
            self.write(&inside);
            return self.text.push_str("\n}\n");
        }
        let (open, close) = match group.delimiter() {
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
        };
        // Drop a trailing comma, unless it may make a tuple, as in `(a,)`, or a macro may demand
        // it.
        let may_be_tuple =
            open == "(" && inside.iter().filter(|token| is_punct(token, ',')).count() < 2;
        if self.layout.is_none() && !may_be_tuple && !self.text.ends_with(['!', '$']) {
            inside.pop_if(|last| is_punct(last, ','));
        }
        self.push(open, group.span_open());
        self.write(&inside);
        self.push(close, group.span_close());
    }

    fn push(&mut self, token: &str, span: Span) {
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        if let Some(layout) = self.layout {
            // The imports are the bundler's own: each gets a line, and spaces after its commas.
            let own = match self.text.chars().next_back() {
                Some(';' | '\n') if token.starts_with(is_word) => "\n",
                Some('}') if token == "use" => "\n",
                Some(',') if token.starts_with(is_word) => " ",
                _ => "",
            };
            self.text += layout.gap(span).unwrap_or(own);
        }
        let needs_space = match (self.text.chars().next_back(), token.chars().next()) {
            _ if self.is_joint => false,
            _ if self.is_after_point => true,
            (Some(last), Some(first)) if is_word(last) => is_word(first) || "\"'#".contains(first),
            (Some('"' | '\''), Some(first)) => is_word(first),
            (Some('|'), Some('|')) => false,
            (Some(last), Some(first)) => FUSING_PAIRS.contains(&&*String::from_iter([last, first])),
            _ => false,
        };
        if needs_space && self.layout.is_none() && self.text.len() - self.line_start > LINE_WIDTH {
            self.text.push('\n');
            self.line_start = self.text.len();
        } else if needs_space {
            self.text.push(' ');
        }
        self.text.push_str(token);
        (self.is_joint, self.is_after_point) = (false, false);
    }
}
