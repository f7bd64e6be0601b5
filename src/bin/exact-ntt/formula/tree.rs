//! A formula as the reader hands it over. Each part keeps its text, for messages.

pub struct Formula<'a> {
    pub text: &'a str,
    pub operation: Operation<'a>,
}

pub enum Operation<'a> {
    /// The index of a number, among those that come with the formula.
    Number(usize),
    Variable,
    /// Each term comes with whether it is subtracted.
    Sum(Vec<(bool, Formula<'a>)>),
    /// Each factor multiplies all before it, or divides them.
    Product(Vec<(Option<Division>, Formula<'a>)>),
    Power(Box<[Formula<'a>; 2]>),
    Factorial(Box<Formula<'a>>),
    Primorial(Box<Formula<'a>>),
}

#[derive(Clone, Copy)]
pub enum Division {
    Exact,
    Floor,
    Remainder,
}
