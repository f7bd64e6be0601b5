//! The state that all stages of the reader share.

use std::mem::{Discriminant, discriminant};

use super::fault::quote;
use super::messages::Note;
use super::options::Options;

/// What a text is read as.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Goal {
    #[default]
    Integer,
    List,
    Formula,
}

/// The parser's state for one input: its options, and what the stages have found out so far.
#[derive(Default)]
pub struct Reading<'o> {
    pub(super) options: Options<'o>,
    pub(super) goal: Goal,
    notes: Vec<(Discriminant<Note>, String)>,
    /// The variable, if the input was a polynomial written as a formula.
    pub variable: Option<char>,
    /// The last title above the data.
    pub(super) header: Option<String>,
    /// Whether the data has backslashes, which mark the lines that continue in the next.
    pub(super) has_backslashes: bool,
    /// Whether the values stand in brackets or after a name, where `1ULL` is no typing slip.
    pub(super) in_source_code: bool,
    /// The estimated size of all that the input's formulas have computed.
    pub(super) formula_bits: f64,
}

impl<'o> Reading<'o> {
    pub fn new(options: Options<'o>) -> Self {
        Self { options, ..Self::default() }
    }

    /// What was assumed about the input, for the user to confirm.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        self.notes.iter().map(|(_, message)| message.clone())
    }

    /// Records a note that quotes `text`, unless the input has one of that kind already.
    pub(super) fn note(&mut self, note: Note, text: &str) {
        if self.notes.iter().all(|&(kind, _)| kind != discriminant(&note)) {
            self.notes.push((discriminant(&note), note.message(&quote(text, 0))));
        }
    }

    /// Whether the text is an argument or a formula for `calc`, where an operator always computes.
    /// In other files, `10-3` may be a range and `7 // 2` a value with a comment.
    pub(super) fn is_typed(&self) -> bool {
        self.options.is_literal || self.goal == Goal::Formula
    }
}
