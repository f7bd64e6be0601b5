//! Running a plan: prime by prime from operands to residues, then to coefficients.
//!
//! The unit of work is a sum of products Σ a·b, whose factors are plain words or stored spectra.
//! For each prime the top levels cut the fresh factors into rows ([`Columns`]). Each row is then
//! split to its leaves, multiplied and joined again while it is in the cache, and the top levels
//! are undone. The result takes the place of one factor; other fresh factors need a *spare* buffer,
//! which all primes share. Only the results are kept for every prime, until [`PrimeResidues`] joins
//! them.

use super::columns::Columns;
use super::garner::PrimeResidues;
use super::split::Splitter;
use super::{Operand, Output, Spectrum};
use crate::backend::memory::{Aligned, Packed, Plain, cast, cast_mut};
use crate::backend::{Lanes, SignedLanes, SignedTask, Task};
use crate::choose::{Geometry, Plan, Prime, Values};
use crate::context::{Context, Scratch, Tables, Workers, recycle, recycled};
use crate::error::Result;
use crate::transform::{
    Centered, Directions, Lazy, LeafFactors, ProductField, Slot, Transform, Visit,
};

/// Threads share short rows in runs of at least this many vectors.
const MIN_RUN: usize = 256;
/// How much of the next row is fetched during work on this one. Both, of two operands, must fit the
/// second-level cache.
const ROW_AHEAD_BYTES: usize = 256 << 10;

/// One side of a product.
#[derive(Clone, Copy)]
pub enum Factor<'a> {
    /// At most [`Plan::len`] words.
    Words(Operand<'a>),
    /// Made with the plan that the product runs on.
    Spectrum(&'a Spectrum),
}

/// The terms of a sum of products, by index, until `None`. There is at least one.
pub(super) type Terms<'a, 'b> = &'b dyn Fn(usize) -> Option<[Factor<'a>; 2]>;

/// Where a factor's transform is: in the result's buffer, in a spare buffer, or in a spectrum.
#[derive(Clone, Copy)]
enum Place<'a, V> {
    Result,
    Spare(usize),
    Stored(&'a [V]),
}

impl<'a, V: Plain> Place<'a, V> {
    /// The factor's leaves in the current block, or `None` if they are in the result's buffer.
    fn leaves(&self, spares: [&'a [Packed<V>]; 2], offset: usize, len: usize) -> Option<&'a [V]> {
        match *self {
            Self::Result => None,
            Self::Spare(index) => Some(cast(spares[index])),
            Self::Stored(leaves) => Some(&leaves[offset..][..len]),
        }
    }
}

impl<'a, L: Lanes, F: ProductField<Lanes = L>> Columns<'a, F> {
    pub(super) fn new(
        field: F,
        prime: &Prime,
        geometry: Geometry,
        twiddles: &'a [F::Entry],
        workers: &'a Workers,
    ) -> Self {
        let transform = Transform { field, twiddles, leaf: geometry.leaf };
        let splitter = Splitter::new(field, prime.modulus);
        Self { transform, splitter, geometry, skipped: 0, workers }
    }

    /// [`Self::new`] with the context's table of twiddles.
    fn cached(
        lanes: L,
        prime: &Prime,
        geometry: Geometry,
        tables: &'a mut Tables,
        workers: &'a Workers,
    ) -> Result<Self> {
        let field = F::new(Lazy::new(lanes, prime.modulus.value()));
        let twiddles = tables.get(field, prime.modulus, geometry.twiddles())?;
        Ok(Self::new(field, prime, geometry, twiddles, workers))
    }

    /// Multiplies the leaves that a traversal has reached.
    pub(super) fn multiply(
        &self,
        values: &mut [Slot<F>],
        [a, b]: [Option<&[L::Vector]>; 2],
        accumulate: bool,
        offset: usize,
    ) {
        let ahead = (self.geometry.row * size_of::<L::Vector>()).min(ROW_AHEAD_BYTES);
        self.transform.multiply_leaves(
            cast_mut(values),
            LeafFactors { a, b, accumulate, ahead },
            offset,
        );
    }

    /// Traverses the kept rows of `values` and of the `spares`, which may be empty.
    pub(super) fn rows<'b>(
        &self,
        values: &mut [L::Vector],
        spares: [&'b mut [L::Vector]; 2],
        directions: Directions,
        visit: Visit<'_, Slot<F>>,
    ) -> Result<()> {
        let (Geometry { size, kept, row, top, .. }, transform) = (self.geometry, self.transform);
        let run = if self.workers.count() == 1 { kept } else { row.max(MIN_RUN) };
        let [one, other] = spares;
        let (mut one, mut other) = (one.chunks_mut(run), other.chunks_mut(run));
        let jobs =
            values[..kept - self.skipped].chunks_mut(run).enumerate().map(|(index, values)| {
                let len = values.len();
                let front = |run: Option<&'b mut [L::Vector]>| {
                    run.map(|run| &mut run[..len]).unwrap_or_default()
                };
                (
                    top * size + self.skipped + index * run,
                    values,
                    [front(one.next()), front(other.next())],
                )
            });
        self.workers.share(jobs, |(offset, values, spares)| {
            let (values, spares) = (cast_mut(values), spares.map(cast_mut));
            transform.traverse(values, spares, offset, row, directions, visit)
        })
    }
}

/// Work that is written once, for any arithmetic. It returns the carry of [`Output::Limbs`].
pub(super) trait Job {
    fn run_on<L: Lanes, F: ProductField<Lanes = L>>(self, lanes: L) -> Result<u128>;
}

impl<J: Job> Task for J {
    type Output = Result<u128>;

    fn run<L: Lanes>(self, lanes: L) -> Result<u128> {
        self.run_on::<L, Lazy<L>>(lanes)
    }
}

impl<J: Job> SignedTask for J {
    fn run_signed<L: SignedLanes>(self, lanes: L) -> Result<u128> {
        self.run_on::<L, Centered<L>>(lanes)
    }
}

/// Transforms an operand into a spectrum, modulo each prime of its plan.
struct Forward<'a> {
    context: &'a mut Context,
    spectrum: &'a mut Spectrum,
    operand: Operand<'a>,
}

impl Job for Forward<'_> {
    fn run_on<L: Lanes, F: ProductField<Lanes = L>>(self, lanes: L) -> Result<u128> {
        let Context { scratch: Scratch { work, tables, .. }, workers, .. } = self.context;
        let Spectrum { plan: Plan { basis, geometry, .. }, memory, .. } = self.spectrum;
        let workers = workers.only_if(geometry.is_worth_sharing());
        let dropped = geometry.dropped(workers.count());
        work.reserve(dropped.max(1) * size_of::<L::Vector>())?;
        for (index, prime) in basis.primes().iter().enumerate() {
            let columns = Columns::<F>::cached(lanes, prime, *geometry, tables, workers)?;
            let values = &mut memory.view_mut()[index * geometry.stride()..];
            columns.forward(values, &self.operand, &mut work.view_mut()[..dropped])?;
            let directions = Directions { forward: true, inverse: false };
            columns.rows(values, [&mut [], &mut []], directions, &|_, _, _| {})?;
        }
        Ok(0)
    }
}

/// The arguments of [`Plan::evaluate`], which runs the whole pipeline.
struct SumOfProducts<'a, 'b, 'c> {
    context: &'b mut Context,
    plan: &'b Plan,
    terms: Terms<'a, 'b>,
    first: usize,
    output: Output<'c>,
}

/// The spare buffers that the term at `index` needs: one for each distinct factor that is not yet
/// transformed, less one for the first term, which can use the result's buffer.
fn spares(index: usize, term: [Factor<'_>; 2]) -> usize {
    let fresh: usize = match term {
        [Factor::Words(a), Factor::Words(b)] if !a.is(&b) => 2,
        [Factor::Spectrum(_), Factor::Spectrum(_)] => 0,
        _ => 1,
    };
    fresh.saturating_sub((index == 0).into())
}

impl Job for SumOfProducts<'_, '_, '_> {
    fn run_on<L: Lanes, F: ProductField<Lanes = L>>(self, lanes: L) -> Result<u128> {
        let Self { context, plan, terms, first, output } = self;
        let Context { scratch: Scratch { work, tables, .. }, workers, .. } = context;
        let (geometry, primes) = (plan.geometry, plan.basis.primes());
        let workers = workers.only_if(geometry.is_worth_sharing());
        let each_term = || (0..).map_while(|index| Some((index, terms(index)?)));
        let spare_count = each_term().map(|(index, term)| spares(index, term)).max().unwrap_or(0);
        work.reserve(plan.work_bytes(spare_count, workers.count()))?;
        // The scratch holds a result for each prime, then the spares, then the dropped rows'
        // strips.
        let (residues, rest) =
            work.view_mut::<L::Vector>().split_at_mut(primes.len() * geometry.stride());
        let (spare_space, rest) = rest.split_at_mut(spare_count * geometry.stride());
        let dropped = &mut rest[..geometry.dropped(workers.count())];

        for (position, prime) in primes.iter().enumerate() {
            let columns = Columns::<F>::cached(lanes, prime, geometry, tables, workers)?;
            let start = position * geometry.stride();
            for (index, term) in each_term() {
                let result = &mut residues[start..];
                let used = &mut spare_space[..spares(index, term) * geometry.stride()];
                let (one, other) = used.split_at_mut(used.len().min(geometry.stride()));
                let mut spares = [one, other];
                // The first term may transform a factor where its product will be.
                let mut free = [Place::Result, Place::Spare(0), Place::Spare(1)]
                    .into_iter()
                    .skip(index.min(1));
                let mut place = |factor| match factor {
                    Factor::Spectrum(spectrum) => {
                        debug_assert_eq!(spectrum.plan, *plan);
                        Ok(Place::Stored(&spectrum.memory.view()[start..]))
                    }
                    Factor::Words(operand) => {
                        let place = free.next().unwrap_or(Place::Result);
                        let buffer = match place {
                            Place::Spare(index) => &mut *spares[index],
                            _ => &mut *result,
                        };
                        columns.forward(buffer, &operand, dropped).map(|()| place)
                    }
                };
                let a = place(term[0])?;
                let b = match term {
                    [Factor::Words(one), Factor::Words(other)] if one.is(&other) => a,
                    _ => place(term[1])?,
                };
                // The rows of the result are transformed forward only if they hold a factor. The
                // terms add up in the leaves, and only the last is followed by the inverse.
                let forward = matches!(a, Place::Result) || matches!(b, Place::Result);
                let directions = Directions { forward, inverse: terms(index + 1).is_none() };
                columns.rows(result, spares, directions, &|values, spares, offset| {
                    let len = values.len();
                    let at = offset - geometry.top * geometry.size;
                    let factors = [a.leaves(spares, at, len), b.leaves(spares, at, len)];
                    columns.multiply(values, factors, index > 0, offset);
                })?;
            }
            columns.inverse(&mut residues[start..], dropped)?;
        }
        PrimeResidues::new::<F>(lanes, plan, cast(residues)).recombine(first, output, workers)
    }
}

impl Plan {
    pub(super) fn run(&self, job: impl Job) -> Result<u128> {
        match self.values() {
            Values::Unsigned => self.engine.run(job),
            Values::Centered => self.engine.run_signed(job),
        }
    }

    /// Transforms an operand of at most [`Plan::len`] words.
    pub fn transform(&self, context: &mut Context, operand: Operand<'_>) -> Result<Spectrum> {
        self.make_room(context, self.work_bytes(0, context.threads()), 0);
        let mut spectrum =
            self.transform_into(context, operand, recycled(self.spectrum_bytes()))?;
        if context.memory_limit().is_none() {
            spectrum.release = recycle;
        }
        Ok(spectrum)
    }

    pub(super) fn transform_into(
        &self,
        context: &mut Context,
        operand: Operand<'_>,
        mut memory: Aligned,
    ) -> Result<Spectrum> {
        memory.reserve(self.spectrum_bytes())?;
        let mut spectrum = Spectrum { plan: *self, memory, release: drop };
        self.run(Forward { context, spectrum: &mut spectrum, operand })?;
        Ok(spectrum)
    }

    /// Writes the coefficients of Σ a·b from index `first` on, up to [`Plan::len`] at most, with
    /// one inverse transform. There is at least one term. Returns the carry of [`Output::Limbs`].
    pub fn sum_of_products(
        &self,
        context: &mut Context,
        terms: &[[Factor<'_>; 2]],
        first: usize,
        output: Output<'_>,
    ) -> Result<u128> {
        if context.memory_limit().is_some() {
            let spares = terms.iter().enumerate().map(|(index, &term)| spares(index, term)).max();
            self.make_room(context, self.work_bytes(spares.unwrap_or(0), context.threads()), 0);
        }
        self.evaluate(context, &|index| terms.get(index).copied(), first, output)
    }

    pub(super) fn evaluate(
        &self,
        context: &mut Context,
        terms: Terms<'_, '_>,
        first: usize,
        output: Output<'_>,
    ) -> Result<u128> {
        debug_assert!(terms(0).is_some() && first + output.len() <= self.len());
        self.run(SumOfProducts { context, plan: self, terms, first, output })
    }
}
