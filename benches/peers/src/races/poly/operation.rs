//! One race for any operation over any ring, with FLINT's counterpart on the other side.

use exact_ntt::{Poly, Result, Ring};

use crate::harness::{Duel, Timer};

/// What is computed from two operands a and b, and a size n. A list of points or values, or a
/// single element, travels as the coefficients of a polynomial.
#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Add,
    Sub,
    Neg,
    Scale,
    Derivative,
    Integral,
    Shift,
    Evaluate,
    EvaluateMany,
    FromRoots,
    Interpolate,
    DivRem,
    Gcd,
    ExtendedGcd,
    /// a^n.
    Pow,
    /// This one and those below give n terms.
    PowSeries(u64),
    Inverse,
    DivSeries,
    Log,
    Exp,
    Sqrt,
}

pub type Element<F> = <<F as Family>::Ring as Ring>::Element;

/// A ring in both libraries.
pub trait Family {
    type Ring: Ring;
    /// FLINT's polynomial.
    type Theirs;
    /// Which of a case's lists of sizes is for this kind of ring.
    const COLUMN: usize;

    /// The ring, for a title.
    fn name(&self) -> String;
    fn ring(&self) -> Self::Ring;
    /// An element other than zero.
    fn random(&self) -> Element<Self>;
    fn export(&self, coefficients: &[Element<Self>]) -> Self::Theirs;
    fn import(&self, poly: &Self::Theirs) -> Vec<Element<Self>>;
    /// Runs FLINT's counterpart. The first result starts with as many terms as b.
    fn call(
        &self,
        operation: Operation,
        n: usize,
        operands: &[Self::Theirs; 2],
        results: &mut [Self::Theirs; 3],
    );
}

impl Operation {
    /// The call's name, for a title.
    pub fn name(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Sub | Self::Neg => "-",
            Self::Scale => "*",
            Self::Derivative => "derivative",
            Self::Integral => "integral",
            Self::Shift => "taylor_shift",
            Self::Evaluate => "evaluate",
            Self::EvaluateMany => "evaluate_many",
            Self::FromRoots => "from_roots",
            Self::Interpolate => "interpolate",
            Self::DivRem => "div_rem",
            Self::Gcd => "gcd",
            Self::ExtendedGcd => "extended_gcd",
            Self::Pow => "pow",
            Self::PowSeries(_) => "pow_series",
            Self::Inverse => "inverse_series",
            Self::DivSeries => "div_series",
            Self::Log => "log_series",
            Self::Exp => "exp_series",
            Self::Sqrt => "sqrt_series",
        }
    }

    fn run<R: Ring>(
        self,
        n: usize,
        [a, b]: &[Poly<R>; 2],
        results: &mut [Poly<R>; 3],
    ) -> Result<()> {
        let ring = || a.ring().clone();
        let [first, second, third] = results;
        *first = match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Neg => -a,
            Self::Scale => a * b,
            Self::Derivative => a.derivative()?,
            Self::Integral => a.integral()?,
            Self::Shift => a.taylor_shift(&b.coefficients()[0])?,
            Self::Evaluate => Poly::new(ring(), vec![a.evaluate(&b.coefficients()[0])]),
            Self::EvaluateMany => Poly::new(ring(), a.evaluate_many(b.coefficients())?),
            Self::FromRoots => Poly::from_roots(ring(), a.coefficients())?,
            Self::Interpolate => Poly::interpolate(ring(), a.coefficients(), b.coefficients())?,
            Self::DivRem => return a.div_rem(b).map(|pair| (*first, *second) = pair),
            Self::Gcd => a.gcd(b)?,
            Self::ExtendedGcd => {
                return a.extended_gcd(b).map(|all| (*first, *second, *third) = all);
            }
            Self::Pow => a.pow(n as u64)?,
            Self::PowSeries(exponent) => a.pow_series(exponent, n)?,
            Self::Inverse => a.inverse_series(n)?,
            Self::DivSeries => a.div_series(b, n)?,
            Self::Log => a.log_series(n)?,
            Self::Exp => a.exp_series(n)?,
            Self::Sqrt => a.sqrt_series(n)?,
        };
        Ok(())
    }

    /// Times both sides, and compares their results. FLINT reuses the memory of its own.
    pub fn duel<F: Family>(
        self,
        family: &F,
        timer: Timer,
        n: usize,
        operands: [Vec<Element<F>>; 2],
    ) -> Duel {
        let ring = family.ring();
        let ours = operands.map(|coefficients| Poly::new(ring.clone(), coefficients));
        let theirs = [0, 1].map(|i| family.export(ours[i].coefficients()));
        let mut found = [(); 3].map(|()| Poly::zero(ring.clone()));
        let mut expected = [ours[1].coefficients(), &[], &[]].map(|start| family.export(start));
        let duel = timer.duel(
            || self.run(n, &ours, &mut found).unwrap(),
            || family.call(self, n, &theirs, &mut expected),
        );
        let expected = expected.map(|poly| Poly::new(ring.clone(), family.import(&poly)));
        assert!(found == expected, "FLINT disagrees on {self:?} at {n}");
        duel
    }
}
