//! The syntax tree of a formula. Each node keeps its source text, for messages.

use super::Function;

pub struct Formula<'a> {
    pub text: &'a str,
    pub operation: Operation<'a>,
}

pub enum Operation<'a> {
    /// An index into the `numbers` that are passed to `Formula::evaluate`.
    Number(usize),
    Variable,
    /// Each term comes with whether it is subtracted.
    Sum(Vec<(bool, Formula<'a>)>),
    /// Evaluated from left to right. A factor with a `Division` divides the result so far.
    Product(Vec<(Option<Division>, Formula<'a>)>),
    Power(Box<[Formula<'a>; 2]>),
    Factorial(Box<Formula<'a>>),
    Primorial(Box<Formula<'a>>),
    /// With as many operands as the function takes.
    Call(Function, Vec<Formula<'a>>),
}

#[derive(Clone, Copy)]
pub enum Division {
    Exact,
    Floor,
    Remainder,
}
