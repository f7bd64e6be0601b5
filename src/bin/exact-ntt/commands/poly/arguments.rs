//! The subcommands of `poly`.

use clap::{Args, Subcommand};

use crate::input::Operand;

#[derive(Subcommand)]
pub enum PolyOperation {
    /// Add two polynomials
    #[command(after_help = "Example:\n  exact-ntt poly add 1,2,3 4,5")]
    Add(Two),
    /// Subtract the second polynomial from the first
    #[command(after_help = "Example:\n  exact-ntt poly sub 1,2,3 4,5")]
    Sub(Two),
    /// Multiply two polynomials
    #[command(after_help = "Example:\n  exact-ntt poly mul 1,1 -1,1 --pretty")]
    Mul(Two),
    /// Multiply many polynomials
    #[command(after_help = "Example:\n  exact-ntt poly product 1,1 2,1 [-3,1]")]
    Product {
        /// The factors. A file may hold one a line, as `factor` prints them. Put a literal
        /// that starts with a minus in brackets, or after --
        #[arg(required = true, allow_negative_numbers = true)]
        factors: Vec<Operand>,
    },
    /// Divide two polynomials: the quotient, then the remainder
    #[command(after_help = "Example:\n  exact-ntt poly div 5,0,0,1 -1,1")]
    Div(Two),
    /// Raise a polynomial to a power
    #[command(after_help = "\
Examples:
  exact-ntt poly pow 1,1 5
  exact-ntt poly pow 1,1 10^18 --terms 3 --mod 10^9+7")]
    Pow {
        #[command(flatten)]
        base: One,
        /// From 0 to 2^64 − 1
        #[arg(allow_hyphen_values = true)]
        exponent: Operand,
        /// Compute only the first N coefficients
        #[arg(long, value_name = "N", allow_hyphen_values = true)]
        terms: Option<Operand>,
    },
    /// Evaluate a polynomial at a list of points
    #[command(
        alias = "evaluate",
        after_help = "Example:\n  exact-ntt poly eval 0,18,-15,3 0,1,2,3"
    )]
    Eval {
        #[command(flatten)]
        polynomial: One,
        /// A list
        #[arg(allow_hyphen_values = true)]
        points: Operand,
    },
    /// Find the polynomial of least degree that has these values at these points
    #[command(after_help = "Example:\n  exact-ntt poly interpolate 0,1,2,3 0,6,0,0 --pretty")]
    Interpolate {
        /// A list of distinct points
        #[arg(allow_hyphen_values = true)]
        points: Operand,
        /// A list of as many values
        #[arg(allow_hyphen_values = true)]
        values: Operand,
    },
    /// Differentiate a polynomial
    #[command(after_help = "Example:\n  exact-ntt poly derivative 0,18,-15,3")]
    Derivative(One),
    /// Integrate a polynomial, with constant term 0
    #[command(after_help = "Example:\n  exact-ntt poly integral 18,-30,9")]
    Integral(One),
    /// Shift a polynomial f(x) to f(x + C)
    #[command(after_help = "Example:\n  exact-ntt poly shift 0,0,1 3")]
    Shift {
        #[command(flatten)]
        polynomial: One,
        /// An integer
        #[arg(value_name = "C", allow_hyphen_values = true)]
        shift: Operand,
    },
    /// Find the greatest common divisor of two polynomials
    #[command(after_help = "Example:\n  exact-ntt poly gcd -1,0,1 1,2,1 --mod 101 --extended")]
    Gcd {
        #[command(flatten)]
        polynomials: Two,
        /// Also print s and t, a line each, for which s·A + t·B is the divisor. Needs --mod
        #[arg(long)]
        extended: bool,
    },
    /// List the distinct roots of a polynomial, modulo a prime below 2^64
    #[command(after_help = "Example:\n  exact-ntt poly roots 1,0,1 --mod 13")]
    Roots(One),
    /// Factor a polynomial modulo a prime below 2^64: the lines multiply to it
    #[command(after_help = "Example:\n  exact-ntt poly factor 1,1,0,1,1 --mod 2 --pretty")]
    Factor(One),
    /// Invert a power series
    #[command(alias = "inv", after_help = "Example:\n  exact-ntt poly inverse 1,-1,-1 --terms 10")]
    Inverse(Series),
    /// Take the logarithm of a power series that starts with 1
    #[command(after_help = "Example:\n  exact-ntt poly log 1,1 --terms 5 --mod 998244353")]
    Log(Series),
    /// Take the exponential of a power series that starts with 0
    #[command(after_help = "Example:\n  exact-ntt poly exp 0,1 --terms 5 --mod 998244353")]
    Exp(Series),
    /// Take the square root of a power series
    #[command(after_help = "Example:\n  exact-ntt poly sqrt 1,-4 --terms 5")]
    Sqrt(Series),
    /// Substitute one polynomial into another: A(B(x))
    #[command(after_help = "\
Examples:
  exact-ntt poly compose x^2+1 x-1 --pretty
  exact-ntt poly compose 1,1,1,1 0,1,1 --terms 4 --mod 998244353")]
    Compose {
        #[command(flatten)]
        polynomials: Two,
        /// Compute only the first N coefficients
        #[arg(long, value_name = "N", allow_hyphen_values = true)]
        terms: Option<Operand>,
    },
    /// Revert a power series that starts with 0: find the B for which A(B(x)) = x
    #[command(after_help = "Example:\n  exact-ntt poly revert x-x^2 --terms 6")]
    Revert(Series),
    /// Find the shortest recurrence c(0), c(1), … of a sequence, modulo a prime
    #[command(
        after_help = "Example:\n  exact-ntt poly find-recurrence 0,1,1,2,3,5 --mod 998244353"
    )]
    FindRecurrence {
        /// The list a(0), a(1), …; a recurrence of order d needs 2d terms to be certain
        #[arg(allow_hyphen_values = true)]
        sequence: Operand,
    },
    /// Find the term a(K) of the recurrence a(n) = c(0)·a(n − 1) + c(1)·a(n − 2) + …
    #[command(after_help = "Example:\n  exact-ntt poly recurrence 1,1 0,1 10^18 --mod 10^9+7")]
    Recurrence {
        /// The list c(0), c(1), …
        #[arg(allow_hyphen_values = true)]
        coefficients: Operand,
        /// The list a(0), a(1), …, of the same length
        #[arg(allow_hyphen_values = true)]
        initial: Operand,
        /// From 0 to 2^64 − 1
        #[arg(value_name = "K", allow_hyphen_values = true)]
        index: Operand,
    },
}

#[derive(Args)]
pub struct One {
    /// A formula in x or a list of coefficients from x^0 up; or a file that holds one, or - for
    /// standard input
    #[arg(allow_hyphen_values = true)]
    pub a: Operand,
}

#[derive(Args)]
pub struct Two {
    #[command(flatten)]
    pub first: One,
    /// The other polynomial
    #[arg(allow_hyphen_values = true)]
    pub b: Operand,
}

#[derive(Args)]
pub struct Series {
    #[command(flatten)]
    pub series: One,
    /// Compute N coefficients [default: as many as A has]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    pub terms: Option<Operand>,
}
