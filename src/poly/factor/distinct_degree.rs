//! Parting factors by their degree, with Kaltofen and Shoup's baby steps and giant steps.
//!
//! An irreducible of degree d divides x^(p^i) − x^(p^j) exactly if d divides i − j. So with the
//! babies x^(p^i) for i < ℓ, and a giant x^(p^top), the product of the differences giant − baby
//! holds every factor of a degree from top − ℓ + 1 to top, and one gcd finds them all. The next
//! giant is ℓ further. Degrees are searched in rising order, so none is mistaken for a multiple.
//!
//! ℓ starts at 1 and grows to √(n/2), so that small factors go early and cheaply.

use crate::backend::memory::push;
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::factor::frobenius::{Frobenius, x, x_to_the_p};
use crate::poly::factor::{FieldPoly, FieldResidues};

/// A gcd costs some tens of products, so it waits until this many degrees have taken one each.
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

struct DegreeSearch {
    rest: FieldPoly,
    /// `rest` has no factor of this degree or less.
    searched: usize,
    parts: Vec<(FieldPoly, usize)>,
    /// Modulo a multiple of `rest`, as are the powers of x below.
    residues: FieldResidues,
    /// x^(p^i), for i from 0 to ℓ. The last is the giants' stride.
    babies: Vec<FieldPoly>,
    /// x^(p^searched).
    giant: FieldPoly,
}

/// One giant step.
struct Interval {
    top: usize,
    /// x^(p^top).
    giant: FieldPoly,
    /// The product of giant − baby, over this and the earlier intervals that share its gcd.
    product: FieldPoly,
}

impl DegreeSearch {
    fn new(f: FieldPoly) -> Result<Self> {
        let residues = FieldResidues::new(f.try_clone()?)?;
        let (giant, babies) = (x(&residues)?, vec![x(&residues)?]);
        Ok(Self { rest: f, searched: 0, parts: Vec::new(), residues, babies, giant })
    }

    /// Whether what is left is too short to have two factors.
    fn is_finished(&self) -> bool {
        self.rest.len() <= 2 * (self.searched + 1)
    }

    /// Takes giant steps of length `steps`, until longer steps or a shorter modulus are due.
    fn round(&mut self, steps: usize) -> Result<()> {
        self.prepare(steps)?;
        let half = self.residues.degree() / 2;
        let goal = if steps * steps > self.searched { half.min(steps * steps) } else { half };
        let uses = (goal - self.searched).div_ceil(steps);
        let stride = Frobenius::new(&self.residues, steps, &self.babies[steps], uses)?;
        // A quarter less in the degree repays new tables, if enough of the search is left.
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

    /// Reduces everything modulo what is left, and extends the babies to ℓ = `steps`.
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

    /// The giant steps that reach degree `end`.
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
            // Past half of the degree there is nothing to find.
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

    /// Removes the factors that the `intervals` hold, and parts them by degree.
    fn remove(&mut self, mut intervals: Vec<Interval>) -> Result<()> {
        let Some(last) = intervals.last() else { return Ok(()) };
        let mut found = self.rest.gcd_in_field(&last.product)?;
        if found.len() > 1 {
            self.rest = self.rest.quotient(&found)?;
        }
        // What has no factor below some degree, and less than twice that degree, is irreducible.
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
