//! Distinct-degree factorization, by Kaltofen and Shoup's baby steps and giant steps.
//!
//! An irreducible of degree d divides x^(p^i) − x^(p^j) exactly if d divides i − j. Call x^(p^i)
//! for i < ℓ the *babies*, and x^(p^top) the *giant*. Then every factor of a degree from
//! top − ℓ + 1 to top divides the *interval polynomial* Π (giant − baby), and one gcd with f finds
//! them all. A giant step adds ℓ to top. Factors are removed in rising order of degree, so none of
//! degree d is found again at a multiple of d.
//!
//! The search runs in rounds. ℓ starts at 1 and grows from round to round up to about √(n/2), so
//! that small factors are removed early and cheaply. It ends at half the degree of what is left,
//! which is then irreducible.

use crate::backend::memory::push;
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::factor::frobenius::{Frobenius, x, x_to_the_p};
use crate::poly::factor::{FieldPoly, FieldResidues};

/// A gcd costs some tens of modular products, and each degree searched costs one. So the intervals
/// of this many degrees share one gcd.
const DEGREES_PER_GCD: usize = 96;
/// Each round of the search by degree has this many times the baby steps of the last. Every round
/// needs new tables, so there should be few.
const FACTOR_STEP_GROWTH: usize = 6;

/// For each degree that occurs in the square-free, monic `f`, the product of its factors of
/// that degree.
pub fn split(f: FieldPoly) -> Result<Vec<(FieldPoly, usize)>> {
    let mut search = DegreeSearch::new(f)?;
    let mut steps = 1;
    while !search.is_finished() {
        search.round(steps)?;
        // ℓ grows once degree ℓ² is reached. Within a factor of 2 of its final value it jumps
        // there, but never below the number of babies already computed.
        let enough = (search.rest.len() / 2).isqrt() + 1;
        if search.searched >= steps * steps {
            steps *= FACTOR_STEP_GROWTH;
        }
        steps = if 2 * steps > enough { enough.max(search.babies.len() - 1) } else { steps };
    }
    let DegreeSearch { rest, mut parts, .. } = search;
    add_irreducible(&mut parts, rest)?;
    Ok(parts)
}

/// The state of the search between rounds.
struct DegreeSearch {
    /// f without the factors found so far.
    rest: FieldPoly,
    /// `rest` has no factor of this degree or less.
    searched: usize,
    /// The results so far: products of factors of one degree, each with that degree.
    parts: Vec<(FieldPoly, usize)>,
    /// Arithmetic modulo an earlier value of `rest`, and so a multiple of it. `babies` and `giant`
    /// are residues of it.
    residues: FieldResidues,
    /// x^(p^i), for i from 0 to ℓ. A giant step is a composition with the last.
    babies: Vec<FieldPoly>,
    /// x^(p^searched).
    giant: FieldPoly,
}

/// The degrees from top − ℓ + 1 to top, which one giant step covers.
struct Interval {
    top: usize,
    /// x^(p^top).
    giant: FieldPoly,
    /// The product of the interval polynomials, of this and the earlier intervals that share its
    /// gcd.
    product: FieldPoly,
}

impl DegreeSearch {
    fn new(f: FieldPoly) -> Result<Self> {
        let residues = FieldResidues::new(f.try_clone()?)?;
        let (giant, babies) = (x(&residues)?, vec![x(&residues)?]);
        Ok(Self { rest: f, searched: 0, parts: Vec::new(), residues, babies, giant })
    }

    /// Whether `rest` is irreducible or 1: two factors would have degree 2·(searched + 1) or more.
    fn is_finished(&self) -> bool {
        self.rest.len() <= 2 * (self.searched + 1)
    }

    /// Takes giant steps of length ℓ = `steps` up to degree ℓ², or to the end if that is already
    /// passed. It stops early when `rest` has become much shorter than the modulus.
    fn round(&mut self, steps: usize) -> Result<()> {
        self.prepare(steps)?;
        let half = self.residues.degree() / 2;
        let goal = if steps * steps > self.searched { half.min(steps * steps) } else { half };
        let uses = (goal - self.searched).div_ceil(steps);
        let stride = Frobenius::new(&self.residues, steps, &self.babies[steps], uses)?;
        // Once `rest` has lost a quarter of the modulus's degree, new tables modulo `rest` pay,
        // provided that more than half of the search is left.
        let is_wasteful = |search: &Self| {
            let degree = search.rest.len() - 1;
            4 * degree < 3 * search.residues.degree() && 4 * search.searched < degree
        };
        while self.searched < goal && !self.is_finished() && !is_wasteful(self) {
            let end = goal.min((self.rest.len() - 1) / 2).min(self.searched + DEGREES_PER_GCD);
            let intervals = self.intervals(&stride, end)?;
            self.remove(intervals)?;
        }
        Ok(())
    }

    /// Makes `rest` the modulus, and extends the babies to ℓ = `steps`.
    fn prepare(&mut self, steps: usize) -> Result<()> {
        if self.rest.len() < self.residues.modulus().len() {
            self.residues = FieldResidues::new(self.rest.try_clone()?)?;
            for power in self.babies.iter_mut().chain([&mut self.giant]) {
                *power = self.residues.reduce(power.try_clone()?)?;
            }
        }
        if self.babies.len() == 1 {
            push(&mut self.babies, x_to_the_p(&self.residues)?)?;
        }
        let known = self.babies.len() - 1;
        let step = Frobenius::new(&self.residues, 1, &self.babies[1], steps - known)?;
        for last in known..steps {
            let next = step.apply(&self.residues, &self.babies[last])?;
            push(&mut self.babies, next)?;
        }
        Ok(())
    }

    /// The intervals that cover the degrees after `searched`, up to `end` at least.
    fn intervals(&self, stride: &Frobenius, end: usize) -> Result<Vec<Interval>> {
        let (residues, steps) = (&self.residues, self.babies.len() - 1);
        let (mut intervals, one) = (Vec::<Interval>::new(), Poly::one(self.rest.ring));
        for top in (self.searched..end).step_by(steps).map(|bottom| bottom + steps) {
            let (giant, product) =
                intervals.last().map_or((&self.giant, &one), |last| (&last.giant, &last.product));
            let giant = match self.babies.get(top) {
                Some(baby) => baby.try_clone()?,
                None => stride.apply(residues, giant)?,
            };
            // Baby i tests degree top − i. Skip the degrees above half of that of `rest`.
            let needless = top.saturating_sub((self.rest.len() - 1) / 2);
            let product = self.babies[needless..steps]
                .iter()
                .try_fold(product.try_clone()?, |product, baby| {
                    residues.mul(&product, &giant.try_sub(baby)?)
                })?;
            push(&mut intervals, Interval { top, giant, product })?;
        }
        Ok(intervals)
    }

    /// Moves the factors whose degrees lie in the `intervals` from `rest` to `parts`. One gcd finds
    /// them all, further gcds split them by interval, and then by degree.
    fn remove(&mut self, mut intervals: Vec<Interval>) -> Result<()> {
        let Some(last) = intervals.last() else { return Ok(()) };
        let mut found = self.rest.gcd_in_field(&last.product)?;
        if found.len() > 1 {
            self.rest = self.rest.quotient(&found)?;
        }
        // All factors of `found` have degrees above `bottom`, and those of `group` at least
        // `degree`. Each loop ends when two such factors no longer fit, since what is left is then
        // irreducible or 1.
        let mut bottom = std::mem::replace(&mut self.searched, last.top);
        for Interval { top, giant, product } in &intervals {
            if found.len() <= 2 * (bottom + 1) {
                break;
            }
            let mut group = found.gcd_in_field(product)?;
            found = found.quotient(&group)?;
            for degree in bottom + 1..=*top {
                if group.len() <= 2 * degree {
                    break;
                }
                let part = group.gcd_in_field(&giant.try_sub(&self.babies[top - degree])?)?;
                if part.len() > 1 {
                    group = group.quotient(&part)?;
                    push(&mut self.parts, (part, degree))?;
                }
            }
            add_irreducible(&mut self.parts, group)?;
            bottom = *top;
        }
        add_irreducible(&mut self.parts, found)?;
        self.giant = intervals.swap_remove(intervals.len() - 1).giant;
        Ok(())
    }
}

/// Adds `f` to the parts, unless it is a constant.
fn add_irreducible(parts: &mut Vec<(FieldPoly, usize)>, f: FieldPoly) -> Result<()> {
    f.degree().filter(|&degree| degree > 0).map_or(Ok(()), |degree| push(parts, (f, degree)))
}
